//! Workers, their schedule, and what is known. Internal: programs should use `storyplan`.
//!
//! Each method is a `worker` that declares how much of the problem it covers, and reports evidence. The
//! `schedule` gives the workers turns of fixed effort, and `storyplan_claims` alone derives claims from what
//! they report.

mod cache;
mod job;
mod judge;
mod knowledge;
mod lazy_search;
mod loose;
mod padding;
mod phase;
mod possible;
mod round;
mod schedule;
mod sharpening;
mod side_by_side;
mod slot;
mod solver;
mod story_search;
mod tally;
mod tuning;
mod validation;
mod variety;
mod worker;
mod workers;

use storyplan_model::{Answer, Halt, Monitor, Request, Step, World};

pub use crate::cache::Cache;
pub use crate::judge::cannot_happen;
use crate::knowledge::record_halt;
pub use crate::possible::possible_steps;
pub use crate::schedule::Method;
pub use crate::solver::Solver;
pub use crate::validation::{judge, judge_each};
pub use crate::variety::{Variety, solve_varied};

/// Answers a request. Every story in the answer has passed the validator.
pub fn solve(world: &World, request: &Request, cache: &Cache, monitor: &dyn Monitor) -> Answer {
    let mut answer =
        Answer { question: request.wanted.question(), rules: request.setting.rules, ..Answer::default() };
    let history = &request.setting.history;
    let solved = (|| {
        if !history.is_empty() {
            let mut verdict = storyplan_validate::validate(world, &request.setting, history, &[], monitor)?;
            verdict.faults.retain(cannot_happen);
            if !verdict.faults.is_empty() {
                return Ok(Answer { stories: vec![verdict.story], faults: verdict.faults, ..answer.clone() });
            }
        }
        let now = cache.situation_after(world, history, monitor)?;
        Ok(Solver::new(request.clone(), now).run(world, cache, monitor))
    })();
    solved.unwrap_or_else(|halt| {
        record_halt(&mut answer, halt);
        answer
    })
}

/// Gives steps of the whole task, from the opening on, the arguments that the task left open.
pub fn bind_stand_ins(
    world: &World,
    steps: Vec<Step>,
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Result<Vec<Step>, Halt> {
    cache.loose(world).bind(world, cache.opening(world, monitor)?, steps, monitor)
}
