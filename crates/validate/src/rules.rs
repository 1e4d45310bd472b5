//! Triggers and derived rules, indexed by the literals that they read, so that a change wakes only the
//! instances that it can affect.

use hashbrown::HashMap;
use storyplan_model::{Condition, FactId, Literal, ObjectId, Term, Variable};
use storyplan_task::Lit;

use crate::evaluate::{Evaluator, Knowledge};
use crate::facts::{Facts, Slot};
use crate::join::{Join, Requirement};

/// For each binding of `variables` under which all `conditions` hold, `result` comes about.
pub struct Rule<'w, T> {
    pub variables: Vec<Variable>,
    pub conditions: Vec<&'w Condition>,
    pub result: T,
}

impl<T> Rule<'_, T> {
    pub fn join(&self) -> Join<'_> {
        Join::new(&self.variables, self.conditions.iter().map(|&condition| (condition, true)))
    }
}

/// A rule, by its index, and objects for its variables.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Instance {
    pub rule: usize,
    pub objects: Vec<ObjectId>,
}

pub struct Rules<'w, T> {
    pub list: Vec<Rule<'w, T>>,
    readers: Patterns<Occurrence<'w>>,
}

/// A literal within a rule's conditions, and the way down to it.
struct Occurrence<'w> {
    rule: usize,
    literal: &'w Literal,
    /// The rule's condition that holds it, then each part that does, the literal last.
    path: Vec<&'w Condition>,
}

impl<'w> Occurrence<'w> {
    fn quantified(&self) -> Vec<&'w Variable> {
        let mut quantified = Vec::new();
        for condition in &self.path {
            if let Condition::Exists(variables, _) | Condition::Forall(variables, _) = condition {
                quantified.extend(variables);
            }
        }
        quantified
    }

    /// The literal makes a difference only where the other conjuncts on the way to it are true, and the
    /// other disjuncts false.
    fn guards(&self, conditions: &[&'w Condition]) -> Vec<Requirement<'w>> {
        let others = conditions.iter().filter(|&&other| !std::ptr::eq(other, self.path[0]));
        let mut guards: Vec<_> = others.map(|&other| (other, true)).collect();
        for (whole, &taken) in self.path.iter().zip(&self.path[1..]) {
            if let Condition::And(parts) | Condition::Or(parts) = whole {
                let others = parts.iter().filter(|&other| !std::ptr::eq(other, taken));
                guards.extend(others.map(|other| (other, matches!(whole, Condition::And(_)))));
            }
        }
        guards
    }
}

impl<'w, T> Rules<'w, T> {
    pub fn new(list: Vec<Rule<'w, T>>) -> Self {
        let mut readers = Patterns::default();
        for (index, rule) in list.iter().enumerate() {
            for condition in &rule.conditions {
                index_literals(index, condition, &mut Vec::new(), &mut readers);
            }
        }
        Self { list, readers }
    }
}

fn index_literals<'w>(
    rule: usize,
    condition: &'w Condition,
    path: &mut Vec<&'w Condition>,
    readers: &mut Patterns<Occurrence<'w>>,
) {
    path.push(condition);
    match condition {
        Condition::Literal(literal) => {
            readers.insert(literal, Occurrence { rule, literal, path: path.clone() })
        }
        Condition::Equal { .. } => {}
        Condition::And(parts) | Condition::Or(parts) => {
            for part in parts {
                index_literals(rule, part, path, readers);
            }
        }
        Condition::Exists(_, body) | Condition::Forall(_, body) => index_literals(rule, body, path, readers),
    }
    path.pop();
}

/// Items, each filed under the sign and one slot of a lifted literal.
pub struct Patterns<T>(HashMap<(bool, Slot), Vec<T>>);

impl<T> Default for Patterns<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T> Patterns<T> {
    pub fn insert(&mut self, literal: &Literal, item: T) {
        let constant = |term| if let Term::Object(object) = term { Some(object) } else { None };
        let keys = Slot::all_of(&literal.atom, constant).map(|slot| (literal.positive, slot));
        let crowding = |key: &(bool, Slot)| (key.1.is_whole_predicate(), self.0.get(key).map_or(0, Vec::len));
        let key = keys.min_by_key(crowding).expect("only an action has goal-valued parameters");
        self.0.entry(key).or_default().push(item);
    }

    /// Those whose literal may stand for `lit`.
    pub fn matching(&self, facts: &Facts, lit: Lit) -> Vec<&T> {
        facts.slots(lit.fact()).filter_map(|slot| self.0.get(&(lit.is_positive(), slot))).flatten().collect()
    }
}

impl Evaluator<'_> {
    /// Every instance whose conditions may hold, and perhaps others.
    pub fn all_instances<T>(&mut self, rules: &Rules<'_, T>, known: Knowledge<'_>) -> Vec<Instance> {
        let mut instances = Vec::new();
        for (index, rule) in rules.list.iter().enumerate() {
            self.bind([]);
            let tuples = self.tuples(&rule.join(), known, |this| this.may_fire(rule, known));
            instances.extend(tuples.into_iter().map(|objects| Instance { rule: index, objects }));
        }
        instances
    }

    /// The instances, in ascending order, whose conditions may be true with these literals and false without.
    /// Facts that are changing must be unknown.
    pub fn instances_reading<T>(
        &mut self,
        rules: &Rules<'_, T>,
        lits: &[Lit],
        known: Knowledge<'_>,
    ) -> Vec<Instance> {
        let mut instances = Vec::new();
        for &lit in lits {
            for occurrence in rules.readers.matching(&self.facts, lit) {
                let rule = &rules.list[occurrence.rule];
                let quantified = occurrence.quantified();
                if !self.unify(occurrence.literal, lit.fact(), &rule.variables, &quantified) {
                    continue;
                }
                let join = Join::new(&rule.variables, occurrence.guards(&rule.conditions));
                let tuples = self.tuples(&join.guided_by(&quantified), known, |_| true);
                instances
                    .extend(tuples.into_iter().map(|objects| Instance { rule: occurrence.rule, objects }));
            }
        }
        instances.sort_unstable();
        instances.dedup();
        instances
    }

    /// Starts a new scope in which the literal's variables are bound as `fact` asks. False if they cannot be.
    pub fn unify(
        &mut self,
        literal: &Literal,
        fact: FactId,
        outer: &[Variable],
        inner: &[&Variable],
    ) -> bool {
        let mut pairs = Vec::new();
        let has_shape = self.facts.pair_terms(&literal.atom, fact, &mut |term, object| {
            pairs.push((term, object));
            true
        });
        self.bind([]);
        let bind = |(term, object): (Term, ObjectId)| match term {
            Term::Variable(id) if self.value(id).is_none() => {
                self.assign(id, Some(object));
                let variable = outer.iter().chain(inner.iter().copied()).find(|it| it.id == id);
                self.members(variable.expect("it is in scope")).binary_search(&object).is_ok()
            }
            _ => self.object(term) == Some(object),
        };
        has_shape && pairs.into_iter().all(bind)
    }

    /// Starts a new scope with the instance's binding.
    pub fn enter<'r, 'w, T>(&mut self, rules: &'r Rules<'w, T>, instance: &Instance) -> &'r Rule<'w, T> {
        let rule = &rules.list[instance.rule];
        self.bind([]);
        self.assign_all(&rule.variables, &instance.objects);
        rule
    }

    pub fn may_fire<T>(&mut self, rule: &Rule<'_, T>, known: Knowledge<'_>) -> bool {
        rule.conditions.iter().all(|condition| self.may_be(condition, true, known))
    }
}
