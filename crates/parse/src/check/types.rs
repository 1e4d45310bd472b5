//! The hierarchy of types, which may have several parents, and the objects of each.

use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;
use hashbrown::HashMap;
use storyplan_model::{IdSet, IndexVec, Object, Type, TypeId, fold};
use storyplan_syntax::{Kind, Node};

use super::Checker;
use super::typed_list::groups;
use crate::closure::reachable;
use crate::limits::{MAX_TYPE_MEMBERSHIPS, MAX_TYPES};
use crate::outline::Outline;
use crate::report::{Report, expected, over_limit, unsupported, warning};
use crate::steps::all;

pub const OBJECT: TypeId = TypeId::from_raw_unchecked(0);
/// The types of a parameter that stands for a literal.
pub const GOAL_TYPES: &[&str] = &["expression", "fact", "imposable"];

#[derive(Clone, Default)]
pub struct Types {
    entries: Vec<Type>,
    named: HashMap<String, TypeId>,
    unions: HashMap<Vec<TypeId>, TypeId>,
    /// For each unknown name, a type that fits everywhere, as `object` does, but can be told from it.
    stand_ins: HashMap<String, TypeId>,
    /// In a domain without `:types`, using a type declares it.
    is_open: bool,
    is_full: bool,
}

impl Types {
    pub fn declare(outline: &Outline, report: &mut Report) -> Self {
        let mut types = Self { is_open: outline.sections(&[":types"]).next().is_none(), ..Self::default() };
        types.intern(&Node::symbol("object", Default::default()), report);
        // For each type that has any: its parents, and where it was first given one.
        let mut parents_of: BTreeMap<usize, (FixedBitSet, Node)> = BTreeMap::new();
        for group in outline.sections(&[":types"]).flat_map(|it| groups(it.body, report)).collect::<Vec<_>>()
        {
            let parents = group.kind.as_ref().map_or(&[][..], alternatives).iter();
            let parents: FixedBitSet =
                parents.filter_map(|it| types.intern(it, report)).map(TypeId::index).collect();
            let of_type = group.kind.as_ref().map(|it| it.span);
            for name in group.names {
                if name.key() != "object" {
                    report.declared(name.span, Kind::Type, name.span, of_type);
                }
                if let Some(child) = types.intern(&name, report).filter(|_| !parents.is_clear()) {
                    parents_of
                        .entry(child.index())
                        .or_insert((FixedBitSet::new(), name))
                        .0
                        .union_with(&parents);
                }
            }
        }
        let count = types.entries.len();
        let edges = || {
            parents_of
                .iter()
                .flat_map(|(&child, (parents, _))| parents.ones().map(move |parent| (parent, child)))
        };
        let subtypes = reachable(count, edges().chain((0..count).map(|child| (OBJECT.index(), child))));
        // Giving `object` a parent only gives it a second name.
        let is_cycle = |&(parent, child): &(usize, usize)| {
            parent != child && subtypes[child].contains(parent) && !subtypes[child].contains(OBJECT.index())
        };
        if let Some((parent, child)) = edges().find(is_cycle) {
            let name = &parents_of[&child].1;
            let message = format!("{name} and `{}` are each a kind of the other", types.entries[parent].name);
            report.add(warning("type-cycle", name.span, message).with_help("they have the same objects"));
        }
        types
            .entries
            .iter_mut()
            .zip(subtypes)
            .for_each(|(entry, subtypes)| entry.subtypes = subtypes.ones().map(TypeId::new).collect());
        types
    }

    /// The types of a finished world, to which only an `either` can still be added.
    pub fn closed_as(&self, entries: &IndexVec<TypeId, Type>) -> Self {
        let unions = entries.iter_enumerated().filter(|(_, it)| it.alternatives.len() > 1);
        let unions = unions.map(|(id, it)| (it.alternatives.iter().collect(), id)).collect();
        Self { entries: entries.raw.clone(), named: self.named.clone(), unions, ..Self::default() }
    }

    fn intern(&mut self, name: &Node, report: &mut Report) -> Option<TypeId> {
        if !name.is_name() {
            return report.fail(expected(name, "the name of a type"));
        }
        note_use(name, report);
        if let Some(&id) = self.named.get(name.key()) {
            return Some(id);
        }
        let id = TypeId::new(self.entries.len());
        let itself = IdSet::from_iter([id]);
        self.push(
            Type { name: name.text().to_owned(), subtypes: itself.clone(), alternatives: itself },
            name,
            report,
        )?;
        self.named.insert(name.key().to_owned(), id);
        Some(id)
    }

    fn push(&mut self, entry: Type, node: &Node, report: &mut Report) -> Option<TypeId> {
        if self.entries.len() < MAX_TYPES {
            self.entries.push(entry);
            return Some(TypeId::new(self.entries.len() - 1));
        }
        if !std::mem::replace(&mut self.is_full, true) {
            report.add(over_limit(node.span, "types", MAX_TYPES));
        }
        None
    }

    pub fn find(&self, key: &str) -> Option<TypeId> {
        self.named.get(key).copied()
    }

    /// The number of named types within it.
    pub fn breadth(&self, id: TypeId) -> usize {
        self.subtypes(id).len()
    }

    /// Whether `kind` can only mean a literal: the author has no type of that name.
    pub fn is_goal_type(&self, kind: &Node) -> bool {
        GOAL_TYPES.contains(&kind.key()) && self.find(kind.key()).is_none()
    }

    /// A type that is absent or faulty counts as `object`, which fits everywhere.
    pub fn resolve(&mut self, kind: Option<&Node>, report: &mut Report) -> TypeId {
        kind.and_then(|kind| self.union(kind, report)).unwrap_or(OBJECT)
    }

    fn union(&mut self, kind: &Node, report: &mut Report) -> Option<TypeId> {
        let mut parts = all(alternatives(kind).iter().map(|name| self.lookup(name, report)))?;
        parts.sort_unstable();
        parts.dedup();
        if let [only] = parts[..] {
            return Some(only);
        }
        if let Some(&id) = self.unions.get(&parts) {
            return Some(id);
        }
        let mut subtypes = IdSet::default();
        parts.iter().for_each(|part| subtypes.union_with(&self.entries[part.index()].subtypes));
        let id = self.push(
            Type { name: kind.on_one_line(), subtypes, alternatives: parts.iter().copied().collect() },
            kind,
            report,
        )?;
        self.unions.insert(parts, id);
        Some(id)
    }

    fn lookup(&mut self, name: &Node, report: &mut Report) -> Option<TypeId> {
        note_use(name, report);
        if let Some(&id) = self.named.get(name.key()) {
            Some(id)
        } else if self.is_full {
            None
        } else if self.is_goal_type(name) {
            report.fail(unsupported(name, "goal-valued types outside an action's `:parameters`"))
        } else if matches!(name.key(), "number" | "int" | "integer" | "float") {
            report.fail(unsupported(name, "numeric types"))
        } else if !name.is_name() {
            report.fail(expected(name, "a type or `(either TYPE ...)`"))
        } else if self.is_open {
            let message = format!("the domain has no `:types`, so {name} is taken as a type of its own");
            report.add(
                warning("undeclared-type", name.span, message).with_help("declare it in `(:types ...)`"),
            );
            self.intern(name, report)
        } else {
            let known =
                self.entries[..self.named.len()].iter().map(|it| it.name.as_str()).chain(["expression"]);
            report.unknown::<()>("unknown-type", name, known, "declare it in the domain's `:types`");
            if !report.is_full() && self.stand_in(name.key()).is_none() {
                let entry = Type { name: name.text().to_owned(), ..self.entries[OBJECT.index()].clone() };
                let id = self.push(entry, name, report)?;
                self.stand_ins.insert(name.key().to_owned(), id);
            }
            self.stand_in(name.key())
        }
    }

    pub fn stand_in(&self, key: &str) -> Option<TypeId> {
        self.stand_ins.get(key).copied()
    }

    pub fn is_unknown(&self, id: TypeId) -> bool {
        !self.stand_ins.is_empty() && id != OBJECT && self.stand_in(&fold(self.name(id))) == Some(id)
    }

    /// The narrowest type with a name that holds them all.
    pub fn common_supertype(&self, kinds: impl Iterator<Item = TypeId>) -> TypeId {
        let kinds: IdSet<TypeId> = kinds.collect();
        if let [only] = Vec::from_iter(kinds.iter())[..] {
            return only;
        }
        let holds_all = |&outer: &TypeId| kinds.iter().all(|kind| self.includes(outer, kind));
        self.named
            .values()
            .copied()
            .filter(holds_all)
            .min_by_key(|&it| (self.breadth(it), it))
            .unwrap_or(OBJECT)
    }

    pub fn name(&self, id: TypeId) -> &str {
        &self.entries[id.index()].name
    }

    fn subtypes(&self, id: TypeId) -> &IdSet<TypeId> {
        &self.entries[id.index()].subtypes
    }

    /// Whether one object could be of both types.
    pub fn overlap(&self, a: TypeId, b: TypeId) -> bool {
        a == b || a == OBJECT || b == OBJECT || !self.subtypes(a).is_disjoint(self.subtypes(b))
    }

    pub fn includes(&self, outer: TypeId, inner: TypeId) -> bool {
        self.entries[outer.index()].includes(&self.entries[inner.index()])
    }
}

/// `object` is built in, and so is nothing that an editor could rename.
fn note_use(name: &Node, report: &mut Report) {
    if name.is_name() && name.key() != "object" {
        report.used(name.span, Kind::Type);
    }
}

fn alternatives<'n>(kind: &'n Node<'n>) -> &'n [Node<'n>] {
    if kind.head() == "either" && !kind.rest().is_empty() { kind.rest() } else { std::slice::from_ref(kind) }
}

impl Checker<'_> {
    /// Gives the world the types that it still lacks. No object may be declared after this.
    pub(super) fn list_type_members(&mut self) {
        let new = self.world.domain.types.len()..self.types.entries.len();
        self.world.domain.types.extend(self.types.entries[new.clone()].iter().cloned());
        self.world.problem.members.resize(new.end, Vec::new());
        let mut containers: HashMap<TypeId, Vec<usize>> = HashMap::new();
        let mut memberships = 0;
        for (object, &Object { kind, span, .. }) in self.world.problem.objects.iter_enumerated() {
            let includes = |&outer: &usize| self.types.includes(TypeId::new(outer), kind);
            let containers = containers.entry(kind).or_insert_with(|| new.clone().filter(includes).collect());
            memberships += containers.len();
            if memberships > MAX_TYPE_MEMBERSHIPS {
                let what = "pairs of an object and one of its types";
                return self.report.add(over_limit(span, what, MAX_TYPE_MEMBERSHIPS));
            }
            containers.iter().for_each(|&outer| self.world.problem.members[outer].push(object));
        }
    }
}
