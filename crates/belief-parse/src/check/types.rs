//! Types and their entities.

use storyplan_belief_model::{BOOLEAN, ENTITY, Entity, NUMBER, Type, Value};
use storyplan_model::{IdSet, IndexVec, ObjectId, Span, TypeId, did_you_mean, table};
use storyplan_syntax::Kind;
use storyplan_syntax::messages::{error, over_limit, quoted};

use super::Checker;
use super::sorts::constant;
use crate::limits::{MAX_TYPE_MEMBERSHIPS, MAX_TYPES};
use crate::tokens::Token;
use crate::tree::Statement;

/// In the order of their ids.
const BUILT_IN: [&str; 4] = ["boolean", "number", "entity", "character"];
/// What other languages call them.
const SYNONYMS: [(&[&str], &str); 2] =
    [(&["bool"], "boolean"), (&["int", "integer", "float", "double", "real"], "number")];

impl<'t> Checker<'_, 't> {
    /// `None` if a limit is passed.
    pub(super) fn declare_types_and_entities(&mut self, statements: &[Statement<'t>]) -> Option<()> {
        for name in BUILT_IN {
            self.add_type(name);
        }
        let mut links = Vec::new();
        let mut kinds_of: IndexVec<ObjectId, Vec<TypeId>> = IndexVec::new();
        for statement in statements {
            match statement {
                Statement::Type { name, parents } => {
                    let child = self.declare_type(*name)?;
                    for parent in parents {
                        links.push((child, self.declare_type(*parent)?, parent.span));
                    }
                }
                Statement::Entity { name, kinds } => {
                    let entity = self.declare_entity(*name);
                    kinds_of.resize(self.world.entities.len(), Vec::new());
                    for kind in kinds {
                        kinds_of[entity].push(self.declare_type(*kind)?);
                    }
                }
                _ => {}
            }
        }
        self.find_ancestors(&links);
        self.list_members(&kinds_of)
    }

    fn add_type(&mut self, name: &'t str) -> TypeId {
        let new = || self.world.types.push(Type { name: name.to_owned(), members: Vec::new() });
        *self.types.entry(name).or_insert_with(new)
    }

    /// A type that entities can have.
    fn declare_type(&mut self, name: Token<'t>) -> Option<TypeId> {
        self.report.used(name.span, Kind::Type);
        let kind = self.add_type(name.text);
        if self.world.types.len() > MAX_TYPES {
            return self.report.fail(over_limit(name.span, "types", MAX_TYPES));
        }
        if kind == BOOLEAN || kind == NUMBER {
            let message = format!("`{}` has no entities, parents or subtypes", name.text);
            return self.report.fail(error("type-mismatch", name.span, message));
        }
        Some(kind)
    }

    fn declare_entity(&mut self, name: Token<'t>) -> ObjectId {
        if constant(name).is_some() {
            let message = format!("{} is a constant, so it cannot name an entity", quoted(name.text));
            self.report.add(error("malformed", name.span, message));
        }
        let entity = Entity { name: name.text.to_owned(), span: name.span, ..Entity::default() };
        *self.entities.entry(name.text).or_insert_with(|| self.world.entities.push(entity))
    }

    /// `links` join a child to a parent. Parents are finished first, so what is left over is on or below a cycle.
    fn find_ancestors(&mut self, links: &[(TypeId, TypeId, Span)]) {
        let count = self.world.types.len();
        let own = |kind| if kind == BOOLEAN || kind == NUMBER { vec![kind] } else { vec![kind, ENTITY] };
        self.ancestors = self.world.types.indices().map(|kind| own(kind).into_iter().collect()).collect();
        let mut children: IndexVec<TypeId, Vec<TypeId>> = table(count, Vec::new());
        let mut waiting: IndexVec<TypeId, usize> = table(count, 0);
        for &(child, parent, _) in links {
            children[parent].push(child);
            waiting[child] += 1;
        }
        let mut ready: Vec<TypeId> = waiting.indices().filter(|&kind| waiting[kind] == 0).collect();
        while let Some(parent) = ready.pop() {
            let inherited = self.ancestors[parent].clone();
            for &child in &children[parent] {
                self.ancestors[child].union_with(&inherited);
                waiting[child] -= 1;
                if waiting[child] == 0 {
                    ready.push(child);
                }
            }
        }
        let is_cyclic =
            |&&(child, parent, _): &&(TypeId, TypeId, Span)| child == ENTITY || waiting[parent] > 0;
        if let Some(&(child, _, span)) = links.iter().rfind(is_cyclic) {
            let message = format!("the ancestors of {} form a cycle", quoted(&self.world.types[child].name));
            self.report.add(error("type-cycle", span, message));
        }
    }

    fn list_members(&mut self, kinds_of: &IndexVec<ObjectId, Vec<TypeId>>) -> Option<()> {
        self.world.types[BOOLEAN].members = vec![Value::Boolean(false), Value::Boolean(true)];
        let mut memberships = 0;
        for (entity, kinds) in kinds_of.iter_enumerated() {
            let mut all = IdSet::default();
            kinds.iter().for_each(|&kind| all.union_with(&self.ancestors[kind]));
            memberships += all.len();
            if memberships > MAX_TYPE_MEMBERSHIPS {
                let span = self.world.entities[entity].span;
                return self.report.fail(over_limit(
                    span,
                    "pairs of an entity and a type",
                    MAX_TYPE_MEMBERSHIPS,
                ));
            }
            for kind in all.iter() {
                self.world.types[kind].members.push(Value::Entity(entity));
            }
        }
        Some(())
    }

    pub(super) fn kind(&mut self, name: Token) -> Option<TypeId> {
        self.report.used(name.span, Kind::Type);
        if let Some(&kind) = self.types.get(name.text) {
            return Some(kind);
        }
        let Some(&(_, meant)) = SYNONYMS.iter().find(|(words, _)| words.contains(&name.text)) else {
            let known = self.world.types.iter().map(|it| it.name.as_str());
            return self.report.unknown("unknown-type", name, known, "declare it with `type`");
        };
        self.report.unknown::<()>("unknown-type", name, [], &did_you_mean(meant));
        let unknown = self.report.unknowns().iter_mut().find(|it| it.uses[0] == name.span)?;
        unknown.near = Some(meant.to_owned());
        None
    }
}
