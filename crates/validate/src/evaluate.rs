//! Reads lifted conditions in a state.
//!
//! Quantified variables are bound one at a time, and a partial binding is dropped as soon as the
//! literals that it fixes settle the matter. That keeps wide triggers cheap without any index.

use storyplan_model::{
    Argument, Atom, Condition, IndexVec, Limit, Literal, Monitor, ObjectId, PredicateId, Range, Step, Term,
    Variable, VariableId, World,
};
use storyplan_task::Lit;

use crate::facts::{FactSet, Facts};

const BINDINGS_BETWEEN_POLLS: u32 = 4096;

pub struct Evaluator<'a> {
    pub world: &'a World,
    pub facts: Facts,
    monitor: &'a dyn Monitor,
    binding: IndexVec<VariableId, Option<Value>>,
    key: Vec<u32>,
    bindings_tried: u32,
    /// Once this is set, enumerations end early and their results mean nothing; see [`Self::check`].
    limit: Option<Limit>,
}

/// What a variable stands for.
#[derive(Clone, Copy)]
enum Value {
    Object(ObjectId),
    Literal(Lit),
}

/// What is known of the facts when a partial binding is weighed.
#[derive(Clone, Copy)]
pub struct Knowledge<'a> {
    pub state: &'a FactSet,
    /// If given, these facts and all derived ones are unknown.
    pub unknown: Option<&'a FactSet>,
}

impl<'a> From<&'a FactSet> for Knowledge<'a> {
    fn from(state: &'a FactSet) -> Self {
        Self { state, unknown: None }
    }
}

impl<'a> Evaluator<'a> {
    pub fn new(world: &'a World, monitor: &'a dyn Monitor) -> Self {
        let facts = Facts::default();
        Self {
            world,
            facts,
            monitor,
            binding: IndexVec::new(),
            key: Vec::new(),
            bindings_tried: 0,
            limit: None,
        }
    }

    /// Must be called before any result of evaluation is trusted.
    pub fn check(&self) -> Result<(), Limit> {
        self.limit.map_or_else(|| self.monitor.check(), Err)
    }

    /// Starts a new scope whose first variables stand for these objects.
    pub fn bind(&mut self, objects: impl IntoIterator<Item = ObjectId>) {
        self.binding.clear();
        self.binding.extend(objects.into_iter().map(|object| Some(Value::Object(object))));
    }

    pub fn bind_step(&mut self, step: &Step) {
        self.binding.clear();
        self.binding.extend(step.arguments.iter().map(|argument| match argument {
            Argument::Object(object) => Some(Value::Object(*object)),
            Argument::Literal(literal) => Some(Value::Literal(self.facts.number_literal(literal))),
        }));
    }

    fn assign(&mut self, variable: VariableId, object: Option<ObjectId>) {
        if variable >= self.binding.next_idx() {
            self.binding.resize(variable.index() + 1, None);
        }
        self.binding[variable] = object.map(Value::Object);
    }

    /// By variable, what it stands for now.
    pub fn arguments(&self) -> Vec<Option<Argument>> {
        let argument = |value| match value {
            Value::Object(object) => Argument::Object(object),
            Value::Literal(lit) => Argument::Literal(self.facts.literal(lit)),
        };
        self.binding.iter().map(|value| value.map(argument)).collect()
    }

    pub fn object(&self, term: Term) -> Option<ObjectId> {
        match term {
            Term::Object(object) => Some(object),
            Term::Variable(variable) => match (*self.binding.get(variable)?)? {
                Value::Object(object) => Some(object),
                Value::Literal(_) => unreachable!("the parser lets no goal stand in the place of an object"),
            },
        }
    }

    /// Leaves a plain fact's key in `self.key`, unless a variable is unbound.
    fn spell_key(&mut self, predicate: PredicateId, terms: &[Term]) -> Option<()> {
        self.key.clear();
        self.key.push(predicate.raw());
        for &term in terms {
            self.key.push(self.object(term)?.raw());
        }
        Some(())
    }

    /// `None` if a variable is unbound.
    pub fn ground(&mut self, literal: &Literal) -> Option<Lit> {
        let fact = match &literal.atom {
            Atom::Plain { predicate, terms } => {
                self.spell_key(*predicate, terms)?;
                self.facts.number(&self.key)
            }
            Atom::Intends { who, goal } => {
                let who = self.object(*who)?;
                let goal = goal.iter().map(|part| self.ground(part)).collect::<Option<_>>()?;
                self.facts.number_intention(who, goal)
            }
            Atom::Parameter(variable) => {
                let Value::Literal(lit) = (*self.binding.get(*variable)?)? else { return None };
                return Some(if literal.positive { lit } else { lit.negated() });
            }
        };
        Some(Lit::new(fact, literal.positive))
    }

    fn weigh_literal(&mut self, literal: &Literal, known: Knowledge<'_>) -> Option<bool> {
        let lit = if let Atom::Plain { predicate, terms } = &literal.atom {
            // Most facts that a quantifier asks about are never true, so they get no number.
            self.spell_key(*predicate, terms)?;
            match self.facts.find(&self.key) {
                Some(fact) => Lit::new(fact, literal.positive),
                None if known.unknown.is_some() && self.world.domain.predicates[*predicate].is_derived => {
                    return None;
                }
                None => return Some(!literal.positive),
            }
        } else {
            self.ground(literal)?
        };
        let is_unknown =
            |set: &FactSet| set.contains(lit.fact()) || self.facts.is_derived(self.world, lit.fact());
        (!known.unknown.is_some_and(is_unknown)).then(|| known.state.holds(lit))
    }

    /// The condition's value, if the variables bound so far settle it without a look inside quantifiers.
    pub fn weigh(&mut self, condition: &Condition, known: Knowledge<'_>) -> Option<bool> {
        match condition {
            Condition::Literal(literal) => self.weigh_literal(literal, known),
            Condition::Equal { positive, left, right } => {
                Some((self.object(*left)? == self.object(*right)?) == *positive)
            }
            Condition::And(parts) | Condition::Or(parts) => {
                let decisive = matches!(condition, Condition::Or(_));
                let mut value = Some(!decisive);
                for part in parts {
                    match self.weigh(part, known) {
                        None => value = None,
                        Some(found) if found == decisive => return Some(decisive),
                        Some(_) => {}
                    }
                }
                value
            }
            Condition::Exists(..) | Condition::Forall(..) => None,
        }
    }

    pub fn holds(&mut self, condition: &Condition, state: &FactSet) -> bool {
        match condition {
            Condition::Literal(_) | Condition::Equal { .. } => {
                self.weigh(condition, state.into()) == Some(true)
            }
            Condition::And(parts) => parts.iter().all(|part| self.holds(part, state)),
            Condition::Or(parts) => parts.iter().any(|part| self.holds(part, state)),
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                let decisive = matches!(condition, Condition::Exists(..));
                let found = self.find_binding(
                    variables,
                    |this| this.weigh(body, state.into()) != Some(!decisive),
                    |this| this.holds(body, state) == decisive,
                );
                found == decisive
            }
        }
    }

    /// Adds the literals of each satisfied clause of a condition that holds. Of a conjunction that does
    /// not hold, it takes the parts that do, so that one false part does not cost earlier steps their reasons.
    pub fn collect_used(&mut self, condition: &Condition, state: &FactSet, used: &mut Vec<Lit>) {
        match condition {
            Condition::Literal(literal) => used.extend(self.ground(literal).filter(|&lit| state.holds(lit))),
            Condition::Equal { .. } => {}
            Condition::And(parts) => parts.iter().for_each(|part| self.collect_used(part, state, used)),
            Condition::Or(parts) => {
                for part in parts {
                    if self.holds(part, state) {
                        self.collect_used(part, state, used);
                    }
                }
            }
            Condition::Exists(variables, body) => {
                self.for_each_match(variables, body, state, |this| this.collect_used(body, state, used));
            }
            Condition::Forall(variables, body) => {
                self.for_each_binding(variables, |this| this.collect_used(body, state, used));
            }
        }
    }

    pub fn for_each_binding(&mut self, variables: &[Variable], mut visit: impl FnMut(&mut Self)) {
        self.for_each_candidate(variables, &Condition::default(), (&FactSet::default()).into(), &mut visit);
    }

    /// Visits each binding under which `condition` holds.
    pub fn for_each_match(
        &mut self,
        variables: &[Variable],
        condition: &Condition,
        state: &FactSet,
        mut visit: impl FnMut(&mut Self),
    ) {
        self.for_each_candidate(variables, condition, state.into(), |this| {
            if this.holds(condition, state) {
                visit(this);
            }
        });
    }

    /// Visits each binding under which `condition` may hold, and perhaps others.
    pub fn for_each_candidate(
        &mut self,
        variables: &[Variable],
        condition: &Condition,
        known: Knowledge<'_>,
        mut visit: impl FnMut(&mut Self),
    ) {
        let never_stop = |this: &mut Self| {
            visit(this);
            false
        };
        self.find_binding(variables, |this| this.weigh(condition, known) != Some(false), never_stop);
    }

    /// Whether some binding is `wanted`. Partial bindings that are not `viable` are not extended.
    fn find_binding(
        &mut self,
        variables: &[Variable],
        mut viable: impl FnMut(&mut Self) -> bool,
        mut wanted: impl FnMut(&mut Self) -> bool,
    ) -> bool {
        if variables.is_empty() {
            return wanted(self);
        }
        let world = self.world;
        let choices = |variable: &Variable| match variable.range {
            Range::Objects(kind) => world.problem.members[kind].iter(),
            Range::Literals => [].iter(),
        };
        let mut untried = vec![choices(&variables[0])];
        let mut found = false;
        while let Some(depth) = untried.len().checked_sub(1) {
            let next = untried[depth].next().filter(|_| !found && self.may_go_on());
            self.assign(variables[depth].id, next.copied());
            if next.is_none() {
                untried.pop();
            } else if depth + 1 == variables.len() {
                found = wanted(self);
            } else if viable(self) {
                untried.push(choices(&variables[depth + 1]));
            }
        }
        found
    }

    fn may_go_on(&mut self) -> bool {
        self.bindings_tried = self.bindings_tried.wrapping_add(1);
        if self.bindings_tried.is_multiple_of(BINDINGS_BETWEEN_POLLS) {
            self.limit = self.check().err();
        }
        self.limit.is_none()
    }
}
