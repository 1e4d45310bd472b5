//! Places from which a character can no longer do what they came for.
//!
//! Whoever has a reason for a step goes on to make a goal of theirs, or to hand it over. So they take no step after which
//! their own comings and goings allow neither, as when a road is one-way.

use storyplan_model::{IdSet, ObjectId, StepId};
use storyplan_task::Formula;

use crate::exploration::Exploration;
use crate::flaws::whereabouts_of;
use crate::laws::Laws;
use crate::pattern::Pattern;
use crate::projection::Projection;
use crate::tuning::{STEP_TICKS, TRAP_SLICES};

/// The steps that would leave this actor of theirs stranded.
pub fn stranding(laws: &Laws, who: ObjectId) -> IdSet<StepId> {
    laws.meter.charge(laws.repertoire.steps().len(), STEP_TICKS);
    let mut pattern = Pattern::default();
    let mut closing = IdSet::default();
    let mut preparing = IdSet::default();
    for (id, step) in laws.steps().filter(|(_, step)| step.actors.contains(&who)) {
        let kind = if laws.repertoire.may_be_last(who, &step) { &mut closing } else { &mut preparing };
        kind.insert(id);
        if whereabouts_of(laws, &step) == Some(who) {
            step.effects.iter().for_each(|lit| pattern.add(laws, lit.fact()));
        }
    }
    if preparing.is_empty() || pattern.facts().is_empty() {
        return IdSet::default();
    }
    let mut exploration = Exploration::new(Projection::new(laws, &pattern, &Formula::TRUE));
    if (0..TRAP_SLICES).try_for_each(|_| exploration.go_on(&laws.meter)).is_err()
        || !exploration.is_complete()
    {
        return IdSet::default();
    }
    preparing.difference_with(&exploration.steps_before(&closing, &laws.meter));
    preparing
}
