//! Grounds a story world by relaxed reachability. Internal: programs should use `storyplan`.
//!
//! A first pass ([`reach`]) finds the facts that can ever be true or false when nothing is lost, by joining
//! preconditions round by round. A second ([`instantiate`]) joins once more and writes out the steps.
//! Motives play no part here: a step that nobody has a reason for may still be a player's, or history.

pub mod atoms;
mod blanks;
mod dormant;
mod focus;
mod folder;
mod instantiate;
mod join;
mod numbers;
mod reach;
mod schema;
mod scruples;
mod survey;
mod tuning;
mod venues;
mod writer;

pub use focus::Focus;
pub use schema::{any_binding, each_binding, slots_for};
use storyplan_model::{Diagnostic, Halt, Monitor, Situation, Span, World};
use storyplan_task::Task;
pub use survey::{Survey, survey};
pub use venues::{only_joins, venue_of};
pub use writer::step_cost;

/// The most ground steps, triggers and derived rules that a world may have.
pub const MAX_STEPS: u64 = 20_000_000;
/// The most ground facts that a world may have, and the most literals for a goal-valued parameter
/// that has to be spelt out.
pub const MAX_FACTS: usize = 1_000_000;
/// The most literals that the quantifiers of one condition or effect may expand to.
pub const MAX_EXPANSION: u64 = 5_000_000;

/// The steps in focus that are reachable from `now` in the relaxed world. A story of this task is a story of the
/// world, and if the focus is [`Focus::everything`], the world has no others.
///
/// With more than `room` steps it stops at `Limit::Memory`.
pub fn ground(
    world: &World,
    now: &Situation,
    focus: &Focus,
    room: u64,
    monitor: &dyn Monitor,
) -> Result<Task, Halt> {
    let schemas = schema::Schemas::new(world, focus)?;
    let mut reach = reach::Reach::new(&schemas, now, monitor);
    reach.room = room;
    reach.run(|_| false)?;
    instantiate::instantiate(&schemas, &mut reach, now, monitor)
}

/// The code of the error for a world past one of these limits.
pub const TOO_LARGE: &str = "too-large";

fn too_large(message: String, span: Span) -> Halt {
    let help = "narrow the parameters with types or preconditions, or use fewer objects";
    Diagnostic::error(TOO_LARGE, message).at(span).with_help(help).into()
}
