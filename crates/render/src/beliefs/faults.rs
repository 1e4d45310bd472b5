//! The faults of a judged sequence.

use storyplan_belief_model::{self as model, Findings, World};

use crate::english::sentence;
use crate::excerpt::Locator;
use crate::result::{Fault, FaultKind};

pub fn faults(world: &World, locator: &Locator, findings: &Findings) -> Vec<Fault> {
    let worded = |fault: &model::Fault| {
        let story = &findings.stories[0];
        let (kind, step, unmet) = match fault {
            model::Fault::CannotHappen { step, unmet } => {
                (FaultKind::CannotHappen, Some(*step), unmet.clone())
            }
            model::Fault::NoReason { step, .. } => (FaultKind::NoReason, Some(*step), Vec::new()),
            model::Fault::GoalUnmet { .. } => (FaultKind::OutcomeUnmet, None, Vec::new()),
            model::Fault::TooLong { limit } => {
                (FaultKind::ConstraintBroken, None, vec![format!("atl {limit}")])
            }
            model::Fault::Needless { .. } => (FaultKind::NeedlessSteps, None, Vec::new()),
        };
        let actor = match fault {
            model::Fault::NoReason { character, .. } => Some(world.entities[*character].name.clone()),
            _ => None,
        };
        let span = world.fault_span(story, fault).and_then(|span| locator.span(span));
        let message = sentence(&world.fault_text(story, fault));
        Fault { kind, story: 0, step, actor, goals: Vec::new(), unmet, span, message }
    };
    findings.faults.iter().map(worded).collect()
}
