//! Needless steps.

use storyplan_model::{Fault, Halt, Step};

use crate::job::Job;
use crate::judge::{Judge, Patience, Ruling, Valid};

/// Which steps go with a dropped one if they lose their reason.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dropping {
    Later,
    Any,
}

/// What is left without one step, and without those that then cannot happen or lose their reason, if
/// that is still a story.
pub fn without(
    job: Job,
    judge: &mut Judge,
    steps: &[Step],
    place: usize,
    dropping: Dropping,
) -> Result<Option<Vec<Step>>, Halt> {
    let mut left = steps.to_vec();
    left.remove(place);
    loop {
        job.monitor.check()?;
        let has_outcome = judge.rehearse(job, &mut left)?;
        // Dropping still more could bring the outcome back, but so seldom that trimming need not look.
        if !has_outcome && dropping == Dropping::Any {
            return Ok(None);
        }
        let faults = judge.examine(job, &left, Patience::Little)?.faults;
        if faults.is_empty() {
            return Ok(Some(left));
        }
        let may_go = |fault: &Fault| match fault {
            Fault::NoReason { step, .. } if dropping == Dropping::Any || *step >= place => Some(*step),
            _ => None,
        };
        let Some(first) = faults.iter().find_map(may_go) else { return Ok(None) };
        left.remove(first);
    }
}

/// The story with every needless step removed.
pub fn trim(job: Job, judge: &mut Judge, story: Valid) -> Result<Valid, Halt> {
    let mut steps: Vec<_> = story.steps.iter().map(|it| it.step.clone()).collect();
    let mut has_shrunk = true;
    while std::mem::take(&mut has_shrunk) {
        let mut place = job.history().len();
        while place < steps.len() {
            match without(job, judge, &steps, place, Dropping::Any)? {
                Some(fewer) => {
                    steps = fewer;
                    has_shrunk = true;
                }
                None => place += 1,
            }
        }
    }
    if steps.len() < story.steps.len()
        && let Ruling::Story(shorter) = judge.rule_on(job, &steps)?
    {
        return Ok(shorter);
    }
    Ok(story)
}
