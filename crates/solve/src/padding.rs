//! Needless steps.

use storyplan_model::{Fault, Halt, Step, Story};

use crate::judge::{Judge, Patience, Ruling};

/// Which steps go with a dropped one if they lose their reason.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dropping {
    Later,
    Any,
}

/// What is left without one step, and without those that then cannot happen or lose their reason, if
/// that is still a story.
pub fn without(
    judge: &mut Judge,
    steps: &[Step],
    place: usize,
    dropping: Dropping,
) -> Result<Option<Vec<Step>>, Halt> {
    let mut left = steps.to_vec();
    left.remove(place);
    loop {
        judge.monitor.check()?;
        let has_outcome;
        (left, has_outcome) = judge.rehearse(left)?;
        // Dropping still more could bring the outcome back, but so seldom that trimming need not look.
        if !has_outcome && dropping == Dropping::Any {
            return Ok(None);
        }
        let faults = judge.examine(&left, Patience::Little)?.faults;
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
pub fn trim(judge: &mut Judge, story: Story) -> Result<Story, Halt> {
    let mut steps: Vec<_> = story.steps.iter().map(|it| it.step.clone()).collect();
    let mut has_shrunk = true;
    while std::mem::take(&mut has_shrunk) {
        let mut place = judge.setting.history.len();
        while place < steps.len() {
            match without(judge, &steps, place, Dropping::Any)? {
                Some(fewer) => (steps, has_shrunk) = (fewer, true),
                None => place += 1,
            }
        }
    }
    if steps.len() < story.steps.len()
        && let Ruling::Story(shorter) = judge.rule_on(&steps)?
    {
        return Ok(shorter);
    }
    Ok(story)
}
