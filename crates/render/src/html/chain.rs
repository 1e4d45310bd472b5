//! The chain of reasons that the page lights when a step is chosen.

use std::collections::BTreeSet;

use crate::figure::Node;
use crate::result::Story;

/// The step, the way from it to each goal that it serves, and the motives behind those goals, back to the
/// first. A step without reasons leads to what it directly makes possible or motivates.
pub fn chain(story: &Story, step: usize) -> BTreeSet<Node> {
    let mut lit = BTreeSet::from([Node::Step(step)]);
    let reasons = &story.steps[step].reasons;
    for reason in reasons {
        follow(story, step, reason.frame, &mut lit);
    }
    let mut frames: Vec<_> = reasons.iter().map(|reason| reason.frame).collect();
    while let Some(frame) = frames.pop() {
        if lit.insert(Node::Frame(frame))
            && let Some(cause) = story.frames[frame].motivated_by
        {
            lit.insert(Node::Step(cause));
            frames.extend(story.steps[cause].reasons.iter().map(|reason| reason.frame));
        }
    }
    if reasons.is_empty() {
        let links = story.links.iter().filter(|link| link.from == Some(step));
        lit.extend(links.map(|link| link.to.map_or(Node::Outcome, Node::Step)));
    }
    let motivated = story.frames.iter().enumerate().filter(|(_, frame)| frame.motivated_by == Some(step));
    lit.extend(motivated.map(|(frame, _)| Node::Frame(frame)));
    for (index, plan) in story.failed_plans.iter().enumerate() {
        lit.extend(plan.thwarted.iter().filter(|it| it.step == step).map(|_| Node::Failure(index)));
    }
    lit
}

/// Follows one actor's steps to the goal of `frame`.
fn follow(story: &Story, first: usize, frame: usize, lit: &mut BTreeSet<Node>) {
    let mut next = Some(first);
    while let Some(step) = next {
        lit.insert(Node::Step(step));
        let reasons = &story.steps[step].reasons;
        let Some(reason) = reasons.iter().find(|it| it.actor == story.frames[frame].character) else {
            return;
        };
        lit.extend(reason.delivered_by.map(Node::Step));
        if let Some(index) = reason.failed_plan {
            let plan = &story.failed_plans[index];
            let real = story.frames[plan.frame].steps.iter().filter(|&&it| step < it && it < plan.after);
            lit.extend(real.map(|&it| Node::Step(it)).chain([Node::Failure(index)]));
            lit.extend((0..plan.imagined_steps.len()).map(|nth| Node::Imagined(index, nth)));
            lit.extend(plan.thwarted.iter().map(|it| Node::Step(it.step)));
        }
        next = reason.used_by.filter(|&later| later > step);
    }
}
