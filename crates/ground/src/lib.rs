//! Grounds a story world by relaxed reachability. Internal: programs should use `storyplan`.
//!
//! A first pass ([`reach`]) finds the facts that can ever be true or false when nothing is lost, by joining
//! preconditions round by round. A second ([`instantiate`]) joins once more and writes out the steps.
//! Motives play no part here: a step that nobody has a reason for may still be a player's, or history.

mod atoms;
mod blanks;
mod focus;
mod instantiate;
mod join;
mod pairs;
mod reach;
mod schema;

pub use focus::{Focus, Survey, survey};
pub use pairs::Pairs;
use storyplan_model::{Diagnostic, Halt, Monitor, Span, World};
use storyplan_task::Task;

/// The most ground steps, triggers and derived rules that a world may have.
pub const MAX_STEPS: u64 = 20_000_000;
/// The most ground facts that a world may have, and the most literals for a goal-valued parameter
/// that has to be spelt out.
pub const MAX_FACTS: usize = 1_000_000;
/// The most literals that the quantifiers of one condition or effect may expand to.
pub const MAX_EXPANSION: u64 = 5_000_000;

/// Every step that is reachable in the relaxed world.
pub fn ground(world: &World, monitor: &dyn Monitor) -> Result<Task, Halt> {
    ground_among(world, &Focus::everything(world), monitor)
}

/// Like [`ground`], with only the steps whose arguments are in focus. A story of this task is a story
/// of the world, but the world may have others.
pub fn ground_among(world: &World, focus: &Focus, monitor: &dyn Monitor) -> Result<Task, Halt> {
    let schemas = schema::Schemas::new(world, focus)?;
    let mut reach = reach::Reach::new(&schemas, world.problem.initial.iter().map(|it| &it.fact), monitor);
    reach.run(|_| false)?;
    instantiate::instantiate(&schemas, &reach, monitor)
}

/// The code of the error for a world past one of these limits.
pub const TOO_LARGE: &str = "too-large";

fn too_large(message: String, span: Span) -> Halt {
    let help = "narrow the parameters with types or preconditions, or use fewer objects";
    Diagnostic::error(TOO_LARGE, message).at(span).with_help(help).into()
}
