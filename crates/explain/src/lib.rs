//! Says why a world has no story, and warns of likely slips. Internal: programs should use `storyplan`.
//!
//! A diagnosis states only what is proved, by one of three means. Reachability (`reach`) shows that a fact,
//! or a pair of facts, never holds; `gaps` then follows the author's actions (`lifted`) back to what is
//! missing. The refuter counts, or finds an impasse. A `probe` solves an edited world with bounded effort.
//! `cause` argues from those, and `repair` tries edits until some have a story, starting with those that
//! restore the author's `habits`. The warnings (`slips`) use no search.

mod case;
mod cause;
mod demand;
mod gaps;
mod gave_up;
mod habits;
mod lifted;
mod missing_values;
mod probe;
mod reach;
mod repair;
mod slips;
mod tuning;
mod words;

use storyplan_model::{Answer, Diagnosis, Monitor, Request, Setting, Status, World};
use storyplan_solve::Cache;

use crate::case::Case;
pub use crate::slips::warnings;

/// Why `request` has no story and how to get one, or what is known after giving up. `None` for any other
/// answer. At the monitor's limit it returns what it has.
pub fn diagnose(
    world: &World,
    request: &Request,
    answer: &Answer,
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Option<Diagnosis> {
    match answer.status {
        _ if !answer.stories.is_empty() => None,
        Status::GaveUp => Some(gave_up::diagnose(world, request, answer, cache)),
        Status::Impossible => {
            let case = Case::open(world, &request.setting, cache, monitor);
            Some(case.map_or_else(|_| cause::cut_short(), |case| cause::diagnose(&case)))
        }
        _ => None,
    }
}

/// Only the cause, for a setting that is known to have no story. It is much quicker than [`diagnose`], since it
/// looks neither for repairs nor for the step of the history that is to blame.
pub fn cause(world: &World, setting: &Setting, cache: &Cache, monitor: &dyn Monitor) -> Diagnosis {
    Case::open(world, setting, cache, monitor).map_or_else(|_| cause::cut_short(), |case| cause::alone(&case))
}
