//! A compiled task as classical PDDL, and another planner's plan for it as steps of the world.
//!
//! The task is first lowered to what planners accept: `events` removes triggers and constraints, `bounded` numbers, and
//! `strips` removes disjunctions, conditional effects and negation where that stays small. Lowering and
//! naming are deterministic, so `decode` repeats them and looks the plan's actions up.

mod arithmetic;
mod bounded;
mod decode;
mod events;
pub mod names;
mod strips;
pub mod text;

use storyplan_model::World;

pub use self::decode::decode;
use crate::Compiled;
use crate::operator::Operator;

/// The text of two PDDL files.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Export {
    pub domain: String,
    pub problem: String,
}

pub fn export(world: &World, compiled: &Compiled) -> Export {
    text::print(world, &lower(world, compiled))
}

fn lower(world: &World, compiled: &Compiled) -> Compiled {
    let mut plain = events::without_events(world, compiled);
    if !plain.task.numbers.is_empty() {
        let Some(lowered) = bounded::with_values_as_facts(world, &plain) else { return plain };
        plain = lowered;
    }
    strips::as_strips(world, &plain).unwrap_or(plain)
}

impl Compiled {
    fn operators(&self) -> impl Iterator<Item = Operator> {
        let steps = &self.task.steps;
        steps.ids().map(|id| Operator::from_step(steps.get(id), &self.task.numbers, self.labels[id].clone()))
    }
}
