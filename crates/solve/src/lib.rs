//! Workers, their schedule, and what is known. Internal: programs should use `storyplan`.
//!
//! Each method is a `worker` that declares how much of the problem it covers, and reports evidence. The
//! `schedule` gives the workers turns of fixed effort, and `knowledge` alone derives claims from what they report.

mod cache;
mod job;
mod judge;
mod knowledge;
mod lazy_search;
mod loose;
mod padding;
mod phase;
mod round;
mod schedule;
mod sharpening;
mod side_by_side;
mod slot;
mod solver;
mod story_search;
mod tally;
mod tuning;
mod variety;
mod worker;
mod workers;

use storyplan_model::{
    Answer, Halt, IdSet, Limit, Monitor, ObjectId, Question, Request, Setting, Situation, StageStats, Status,
    Step, World,
};

pub use crate::cache::Cache;
use crate::job::{Job, Shared};
pub use crate::judge::cannot_happen;
use crate::judge::{Judge, Patience};
use crate::knowledge::record_halt;
pub use crate::schedule::Method;
pub use crate::solver::Solver;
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

/// Judges a sequence of steps, history included. Under `conflict` it finds the imagined branches itself.
pub fn judge(
    world: &World,
    setting: &Setting,
    steps: &[Step],
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Answer {
    judge_each(world, setting, &[steps], cache, monitor)
}

/// Likewise for several, which are valid only if each is.
pub fn judge_each(
    world: &World,
    setting: &Setting,
    sequences: &[impl AsRef<[Step]>],
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Answer {
    let started = monitor.elapsed();
    let mut answer = Answer { question: Question::Validate, rules: setting.rules, ..Answer::default() };
    let request = Request { setting: setting.clone(), ..Request::default() };
    let judged = cache.situation_after(world, &setting.history, monitor).and_then(|now| {
        let job = Job { world, request: &request, now: &now, cache, shared: &Shared::default(), monitor };
        let mut judge = Judge::default();
        for (index, steps) in sequences.iter().map(AsRef::as_ref).enumerate() {
            let found = judge.examine(job, steps, Patience::EveryFault)?;
            let verdict = storyplan_validate::validate(world, setting, steps, &found.branches, monitor)?;
            answer.stories.push(verdict.story);
            for fault in verdict.faults {
                match index {
                    _ if found.is_undecided(&fault) => answer.undecided.push((index, fault)),
                    0 => answer.faults.push(fault),
                    _ => answer.later_faults.push((index, fault)),
                }
            }
        }
        Ok(())
    });
    answer.limit = (!answer.undecided.is_empty()).then_some(Limit::Effort);
    answer.status = match answer.limit {
        _ if !answer.faults.is_empty() || !answer.later_faults.is_empty() => Status::Impossible,
        Some(_) => Status::GaveUp,
        None => Status::Found,
    };
    if let Err(halt) = judged {
        answer = Answer { question: answer.question, rules: answer.rules, ..Answer::default() };
        record_halt(&mut answer, halt);
    }
    let time = monitor.elapsed().saturating_sub(started);
    let steps = sequences.iter().map(|steps| steps.as_ref().len() as u64).sum();
    answer.stages.push(StageStats { name: "validate", time, sizes: vec![("steps", steps)] });
    answer
}

/// The steps of a character's that can happen now, with or without a reason. An order comes
/// once for each literal that its receiver has a step to bring about.
pub fn possible_steps(
    world: &World,
    now: &Situation,
    character: ObjectId,
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Result<Vec<Step>, Halt> {
    let task = cache.task(world, monitor)?;
    let state = task.state_of(now);
    let steps_of =
        |who| task.steps.ids().map(|id| task.steps.get(id)).filter(move |step| step.actors.contains(&who));
    let mut possible = Vec::new();
    for step in steps_of(character).filter(|step| step.is_applicable(&state)) {
        monitor.check()?;
        if !task.numbers.is_empty() && matches!(task.take(&step, &state, &mut state.clone()), Ok(None)) {
            continue;
        }
        let Some(blank) = step.extras.blank else {
            possible.extend(cache.loose(world).bind(world, now, vec![step.to_step(None)], monitor)?);
            continue;
        };
        let mut lits = IdSet::default();
        steps_of(blank.holder).for_each(|own| own.for_each_effect_lit(|lit| _ = lits.insert(lit)));
        let goals = lits.iter().map(|lit| task.literal(lit)).filter(|it| world.is_delegatable(&it.fact));
        possible.extend(goals.map(|goal| step.to_step(Some(goal))));
    }
    possible.sort_unstable();
    Ok(possible)
}
