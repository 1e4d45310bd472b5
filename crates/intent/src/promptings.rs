//! Happenings that do nothing but give someone a goal.
//!
//! A story in which such a goal is never reached is still a story without the happening, and is cheaper. So the
//! happening leaves a debt, as a deed does, and the heuristic sees at once what a side plot would cost.

use storyplan_model::{ConstraintKind, IdSet, Rules, StepId};
use storyplan_task::{GroundStep, Lit, SeenVenues};

use crate::ledger::{Debt, Lead, Link};
use crate::premises::Premises;

/// By default there are none.
#[derive(Default)]
pub struct Promptings {
    /// The intentions that are never lost, and that count for nothing but reasons.
    intentions: IdSet<Lit>,
}

impl Promptings {
    pub fn find(premises: &Premises, steps: &[StepId]) -> Self {
        let task = &*premises.task;
        let minds_idle_steps = task.constraints.iter().any(|constraint| {
            use ConstraintKind::*;
            !matches!(
                constraint.kind,
                Always(_) | Sometime(_) | AtEnd(_) | AtMostOnce(_) | SometimeAfter(..) | ForbidStep(_)
            )
        });
        // Under `conflict` a goal can give a reason and never be reached. And it is against no scruple to hand someone a
        // goal that they have already.
        if premises.rules == Rules::Conflict
            || !task.scruples.is_empty()
            || !premises.has_actors
            || minds_idle_steps
        {
            return Self::default();
        }
        let mut intentions: IdSet<Lit> = task.intentions.iter().map(|it| Lit::new(it.fact, true)).collect();
        let mut rule_out = |lit: Lit| intentions.remove(Lit::new(lit.fact(), true));
        let mut venues = SeenVenues::default();
        for step in steps.iter().map(|&id| task.steps.get(id)) {
            venues.for_each_condition_lit(&step, &mut rule_out);
            step.for_each_effect_lit(|lit| {
                if !lit.is_positive() {
                    rule_out(lit);
                }
            });
        }
        for ramification in premises.ramifications.iter() {
            ramification.causes.iter().chain(&ramification.results).for_each(|&lit| rule_out(lit));
        }
        let conditions = task.constraints.iter().flat_map(|constraint| constraint.kind.conditions());
        conditions.chain([&premises.ending]).for_each(|condition| condition.for_each_lit(&mut rule_out));
        Self { intentions }
    }

    /// What the step leaves owing, if it is one of them. `made` is all that it has changed.
    pub fn debt_of(&self, premises: &Premises, step: &GroundStep, made: &[Lit]) -> Option<Debt> {
        let &[intention] = made else { return None };
        if !step.actors.is_empty()
            || step.cost == 0
            || step.extras.blank.is_some()
            || !step.extras.updates.is_empty()
            || !self.intentions.contains(intention)
        {
            return None;
        }
        let lead = Lead::new(Link::Prompted, premises.goals.goal_of(intention.fact())?);
        Debt::alive(premises.task.intender(intention)?, vec![lead])
    }
}
