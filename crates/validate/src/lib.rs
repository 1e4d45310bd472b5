//! The rules of a story as a validator, with links, frames and deordering. Internal: programs should
//! use `storyplan`.
//!
//! It works on the lifted world and shares no logic with the grounder or the compilers, so that each
//! checks the other. The steps are played out (`transition`, `derived`, `triggers`), their
//! reasons are found (`reasons`, `branches`), and what is wrong is listed (`judgement`). [`validate`] goes on
//! to loosen the sequence into a partial order (`order`) and to write it all up (`account`).

mod account;
mod branches;
mod constraints;
mod derived;
mod evaluate;
mod fact_set;
mod facts;
mod join;
mod judgement;
mod namesakes;
mod order;
mod reasons;
mod rules;
mod scruples;
mod situation;
mod timeline;
mod transition;
mod triggers;
mod tuning;
mod unmet;
mod values;
mod wide_goals;

use storyplan_model::{Branch, Fault, Halt, Monitor, Setting, Step, Unlimited, Verdict, World};

use crate::evaluate::Evaluator;
use crate::judgement::Judgement;
pub use crate::namesakes::choose_among_namesakes;
pub use crate::scruples::within_scruples;
pub use crate::situation::{advance, advance_if_possible, holds, opening, unmet};
pub use crate::tuning::MAX_DEORDERED_STEPS;

/// Judges `steps`, which start with the history, and gives their reasons, frames, links and partial
/// order. Under the `conflict` rules, `branches` are the imagined branches to try; those that are
/// unsound or of no use are ignored. A sequence with faults keeps its total order.
pub fn validate(
    world: &World,
    setting: &Setting,
    steps: &[Step],
    branches: &[Branch],
    monitor: &dyn Monitor,
) -> Result<Verdict, Halt> {
    let mut evaluator = Evaluator::new(world, monitor);
    let mut judgement = Judgement::new(&mut evaluator, setting, steps, branches)?;
    // The partial order rests on the bits of comparisons, and a state has only those that were met before it.
    while order::meets_new_comparisons(&mut evaluator, &judgement)? {
        judgement = Judgement::new(&mut evaluator, setting, steps, branches)?;
    }
    let story = account::write_up(&mut evaluator, &judgement)?;
    Ok(Verdict { story, faults: judgement.faults })
}

/// The faults that [`validate`] would find, without the rest of its work.
pub fn faults(
    world: &World,
    setting: &Setting,
    steps: &[Step],
    branches: &[Branch],
    monitor: &dyn Monitor,
) -> Result<Vec<Fault>, Halt> {
    Ok(Judgement::new(&mut Evaluator::new(world, monitor), setting, steps, branches)?.faults)
}

/// The place of the first of `steps` that cannot happen, if any, and the false parts of its precondition.
pub fn first_obstacle(world: &World, steps: &[Step]) -> Result<Option<(usize, Vec<String>)>, Halt> {
    let mut evaluator = Evaluator::new(world, &Unlimited);
    let mut state = evaluator.initial_state()?;
    for (index, step) in steps.iter().enumerate() {
        match evaluator.attempt(step, &state)? {
            Ok(event) => state = event.after,
            Err(unmet) => return Ok(Some((index, unmet::texts(unmet)))),
        }
    }
    Ok(None)
}
