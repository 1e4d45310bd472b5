//! A constraint that the initial state or the history has broken for good.

use storyplan_model::ConstraintKind;

use super::Cause;
use crate::case::Case;
use crate::words::finding;

pub fn explain(case: &Case) -> Option<Cause> {
    case.unmet_constraints.iter().find_map(|&(index, step)| broken_for_good(case, index, step))
}

/// `step` is the one that the validator blames. `None` if the story could yet meet the constraint.
fn broken_for_good(case: &Case, index: usize, mut step: Option<usize>) -> Option<Cause> {
    use ConstraintKind::*;
    const LASTING: &str = "It holds for the whole story, from the initial state on";
    const OVERDUE: &str = "The moment by which it had to be met has come";
    const MISSED: &str = "It had to hold at that moment";
    let constraint = &case.world.problem.constraints[index];
    let elapsed = case.setting.history.len();
    let reason = match &constraint.kind {
        Always(_) | AtMostOnce(_) | SometimeBefore(..) | ForbidStep(_) => LASTING,
        Within(steps, _) | AlwaysWithin(steps, ..) if step.is_some() || *steps == 0 => OVERDUE,
        HoldAfter(..) if step.is_some() => MISSED,
        HoldDuring(span, _) if elapsed > span.start as usize => MISSED,
        // The validator takes the history for a whole story, and blames no step if that ends as the span begins.
        HoldDuring(span, _) if elapsed == span.start as usize && !span.is_empty() => {
            step = elapsed.checked_sub(1);
            MISSED
        }
        _ => return None,
    };
    let culprit = step.map_or("the initial state".to_owned(), |step| case.history_step(step) + ",");
    let summary = format!("{culprit} already breaks the constraint {}.", constraint.text);
    let message = format!("{reason}, so no later step can mend it.");
    let mut cause = Cause::new("broken-constraint", summary, vec![finding(message, constraint.span)]);
    cause
        .advice
        .extend(step.map(|step| format!("Take back the history from step {} on.", case.step_number(step))));
    Some(cause)
}
