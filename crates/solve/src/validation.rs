//! The answer about sequences of steps that the caller gives.

use storyplan_model::{
    Answer, Limit, Monitor, Question, Request, Rules, Setting, StageStats, Status, Step, World,
};

use crate::cache::Cache;
use crate::job::{Job, Shared};
use crate::judge::{Examination, Judge, Patience};
use crate::knowledge::record_halt;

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
            let found = match setting.rules {
                Rules::Conflict => judge.examine(job, steps, Patience::EveryFault)?,
                _ => Examination::default(),
            };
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
