//! How the worlds within a world can influence each other, which decides the short cuts that are safe.

use storyplan_belief_model::FluentId;
use storyplan_model::IdSet;

use crate::task::{Action, Assignment, Formula, Place, Seat, Trigger};

/// Whether some trigger reads a fluent at a greater depth than some trigger writes it.
pub fn has_feedback(triggers: &[Trigger]) -> bool {
    let mut read_at_depth: Vec<IdSet<FluentId>> = Vec::new();
    let mut note = |place: &Place| {
        read_at_depth.resize(read_at_depth.len().max(place.believers.len() + 1), IdSet::default());
        read_at_depth[place.believers.len()].insert(place.fluent);
    };
    triggers.iter().for_each(|trigger| trigger.precondition.whole.visit_places(&mut note));
    triggers.iter().flat_map(|trigger| &trigger.effect).any(|Assignment { target, .. }| {
        read_at_depth.iter().skip(target.believers.len() + 1).any(|read| read.contains(target.fluent))
    })
}

/// Whether every belief that is read serves only to write a belief of the same character.
pub fn are_minds_separate(actions: &[Action], triggers: &[Trigger]) -> bool {
    let keeps_to_itself = |assignment: &Assignment, precondition: &Formula| {
        let writer = assignment.target.believers.first().copied();
        let mut is_own = reads_only(precondition, writer) && reads_only(&assignment.condition, writer);
        assignment.value.visit_places(&mut |place| is_own &= is_real_or_of(place, writer));
        is_own
    };
    let is_separate = |action: &Action| {
        !action.precondition.reads_beliefs
            && action.observers.iter().all(|(observer, condition)| reads_only(condition, Some(*observer)))
            && action.effect.iter().all(|it| keeps_to_itself(it, &Formula::TRUE))
    };
    actions.iter().all(is_separate)
        && triggers
            .iter()
            .all(|trigger| trigger.effect.iter().all(|it| keeps_to_itself(it, &trigger.precondition.whole)))
}

fn reads_only(formula: &Formula, character: Option<Seat>) -> bool {
    let mut is_own = true;
    formula.visit_places(&mut |place| is_own &= is_real_or_of(place, character));
    is_own
}

fn is_real_or_of(place: &Place, character: Option<Seat>) -> bool {
    place.believers.first().is_none_or(|&believer| Some(believer) == character)
}
