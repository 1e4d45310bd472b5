//! A state that stands on its own, for callers who take one step at a time.

use storyplan_model::{Fact, GroundLiteral, Halt, Step, Unlimited, World};

use crate::evaluate::Evaluator;
use crate::facts::FactSet;
use crate::unmet;

/// The facts that are true at one time, with triggers settled and derived facts included.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State(Vec<Fact>);

impl State {
    pub fn initial(world: &World) -> Result<Self, Halt> {
        let mut evaluator = Evaluator::new(world, &Unlimited);
        let state = evaluator.initial_state()?;
        Ok(Self::from_numbers(&evaluator, &state))
    }

    /// In ascending order.
    pub fn facts(&self) -> &[Fact] {
        &self.0
    }

    pub fn holds(&self, literal: &GroundLiteral) -> bool {
        self.0.binary_search(&literal.fact).is_ok() == literal.positive
    }

    /// The false parts of the step's precondition, as PDDL text. Empty if and only if it can happen.
    pub fn unmet(&self, world: &World, step: &Step) -> Vec<String> {
        let (mut evaluator, state) = self.to_numbers(world);
        unmet::texts(evaluator.unmet_by_step(step, &state))
    }

    /// The state after the step's effects, whether or not it can happen.
    pub fn after(&self, world: &World, step: &Step) -> Result<Self, Halt> {
        let (mut evaluator, state) = self.to_numbers(world);
        let event = evaluator.take(step, &state)?;
        Ok(Self::from_numbers(&evaluator, &event.after))
    }

    fn to_numbers<'a>(&self, world: &'a World) -> (Evaluator<'a>, FactSet) {
        let mut evaluator = Evaluator::new(world, &Unlimited);
        let state = self.0.iter().map(|fact| evaluator.facts.number_fact(fact)).collect();
        (evaluator, state)
    }

    fn from_numbers(evaluator: &Evaluator<'_>, state: &FactSet) -> Self {
        let mut facts: Vec<_> = state.iter().map(|fact| evaluator.facts.fact(fact)).collect();
        facts.sort_unstable();
        Self(facts)
    }
}
