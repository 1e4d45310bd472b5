//! Parameters that only join preconditions, such as the place where two people meet.
//!
//! Such a *venue* multiplies an action's steps by the number of places, and changes nothing that they do. Left open, it
//! becomes a disjunction, which is worked out once for all the steps between the same two people.

use hashbrown::HashMap;
use storyplan_model::{
    Action, ActionId, Condition, CostTerm, IdSet, ObjectId, Range, StepId, Term, VariableId, World,
};
use storyplan_task::{Extras, Formula, Lit, Venues};

use crate::atoms::Binding;
use crate::blanks::{is_in_pattern, is_unconditional};
use crate::schema::{Conjunct, Schema, Values};

pub struct Venue<'w> {
    variable: VariableId,
    objects: IdSet<ObjectId>,
    /// Those that name it. The join does without them.
    conjuncts: Vec<Conjunct<'w>>,
}

/// Whether nothing but the precondition depends on a parameter.
pub fn only_joins(world: &World, id: ActionId, variable: VariableId) -> bool {
    let Action { actors, effects, cost, .. } = &world.domain.actions[id];
    let term = Term::Variable(variable);
    let is_in_effect = effects.iter().any(|effect| {
        let mut calls =
            effect.updates.iter().flat_map(|it| it.amount.fluents().into_iter().chain([&it.target]));
        effect.condition.mentions(variable)
            || effect.literals.iter().any(|literal| literal.mentions(variable))
            || calls.any(|call| call.arguments.contains(&term))
    });
    let is_in_cost =
        cost.iter().any(|cost| matches!(cost, CostTerm::Function(_, terms) if terms.contains(&term)));
    !(actors.contains(&term) || is_in_effect || is_in_cost || is_in_pattern(world, id, variable))
}

/// The parameter of the action that is best left open, if any may be.
pub fn venue_of(world: &World, id: ActionId) -> Option<VariableId> {
    let action = &world.domain.actions[id];
    let has_goal_parameter = action.parameters.iter().any(|it| it.range == Range::Literals);
    // Steps share all that is rare in them, so they must have nothing else of the kind.
    let has_plain_effects = action.effects.iter().all(|it| is_unconditional(it) && it.updates.is_empty());
    if has_goal_parameter || !is_plain(world, &action.precondition) || !has_plain_effects {
        return None;
    }
    let candidates = action.parameters.iter().filter_map(|parameter| {
        let is_compared = is_compared(&action.precondition, Term::Variable(parameter.id));
        (only_joins(world, id, parameter.id) && !is_compared)
            .then_some((world.members(parameter).len(), parameter.id))
    });
    candidates.max().filter(|&(choices, _)| choices > 1).map(|(_, variable)| variable)
}

fn is_plain(world: &World, condition: &Condition) -> bool {
    match condition {
        Condition::And(parts) => parts.iter().all(|part| is_plain(world, part)),
        Condition::Literal(literal) => {
            literal.predicate().is_some_and(|it| !world.domain.predicates[it].is_numeric())
        }
        other => matches!(other, Condition::Equal { .. }),
    }
}

fn is_compared(condition: &Condition, term: Term) -> bool {
    match condition {
        Condition::And(parts) => parts.iter().any(|part| is_compared(part, term)),
        Condition::Equal { left, right, .. } => *left == term || *right == term,
        _ => false,
    }
}

impl<'w> Venue<'w> {
    /// Takes the variable out of the schema's join.
    pub fn open(schema: &mut Schema<'w>, variable: VariableId) -> Self {
        let Values::Objects(objects) =
            std::mem::replace(&mut schema.parameters[variable.index()], Values::Venue)
        else {
            unreachable!("a venue ranges over objects")
        };
        let conjuncts = schema.conjuncts.extract_if(.., |it| it.terms.contains(&Term::Variable(variable)));
        Self { variable, objects, conjuncts: conjuncts.collect() }
    }

    /// The values on which its conjuncts depend.
    pub fn key(&self, binding: &Binding) -> Vec<u32> {
        let terms = self.conjuncts.iter().flat_map(|conjunct| conjunct.terms);
        let value = |term: &Term| match *term {
            Term::Variable(other) if other != self.variable => Some(binding[other.index()]),
            _ => None,
        };
        terms.filter_map(value).collect()
    }

    /// `None` if it has no possible value. `fold` gives a conjunct's literal, or the value that it always has.
    pub fn extras(
        &self,
        binding: &mut Binding,
        fold: impl Fn(&Conjunct, &Binding) -> Result<Lit, bool>,
    ) -> Option<Extras> {
        let mut venues = Venues::new(self.variable.index());
        for object in self.objects.iter() {
            binding[self.variable.index()] = object.raw();
            let open = self.conjuncts.iter().map(|it| fold(it, binding)).filter(|it| *it != Err(true));
            if let Ok(mut lits) = open.collect::<Result<Vec<_>, _>>() {
                // So that A meeting B is the same formula as B meeting A.
                lits.sort_unstable();
                venues.add(object, &lits);
            }
        }
        let clause = |(_, lits): (_, &[Lit])| Formula::all(lits.iter().map(|&lit| Formula::Lit(lit)));
        let condition = Formula::any(venues.cases().map(clause));
        (!condition.is_false()).then(|| Extras {
            condition,
            venues: Some(Box::new(venues)),
            ..Extras::default()
        })
    }
}

/// For each [`Venue::key`] that has come up, the first step with it. `None` if there can be none.
pub type FirstSteps = HashMap<Vec<u32>, Option<StepId>>;
