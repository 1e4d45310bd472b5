//! How a task's state changes: effects, then triggers and derived facts, then the constraints' memory.

use crate::{ConditionalEffect, Formula, GroundStep, Lit, Task};
use storyplan_model::{ConstraintKind, Diagnostic, Span, StepId};

/// The most rounds for which triggers may fire after one step.
pub const MAX_TRIGGER_ROUNDS: usize = 10_000;

/// The error for triggers that go on for ever. `span` is one of those that still fired.
pub fn triggers_never_settle(span: Span) -> Diagnostic {
    Diagnostic::error("triggers-never-settle", "the triggers never settle: they keep undoing each other")
        .at(span)
        .with_help("make sure that no axiom's :implies brings back the :context of one that undoes it")
}

/// Applies `plain` and those of `conditional` that fire in `before`, deletes first.
fn apply<'a>(
    plain: &[Lit],
    conditional: impl Iterator<Item = &'a ConditionalEffect>,
    before: &[u64],
    after: &mut [u64],
) {
    let mut adds = Vec::new();
    for &lit in conditional.filter(|effect| effect.condition.holds(before)).flat_map(|effect| &effect.lits) {
        if lit.is_positive() { adds.push(lit) } else { lit.make_true(after) }
    }
    plain.iter().chain(&adds).for_each(|lit| lit.make_true(after));
}

impl Task {
    /// Takes an applicable step. `after` must start as a copy of `before`.
    pub fn take(
        &self,
        step: &GroundStep<'_>,
        before: &[u64],
        after: &mut [u64],
    ) -> Result<(), Box<Diagnostic>> {
        apply(step.effects, step.extras.conditional_effects.iter(), before, after);
        self.settle(after)
    }

    /// Brings derived facts up to date and fires triggers until nothing changes.
    pub fn settle(&self, state: &mut [u64]) -> Result<(), Box<Diagnostic>> {
        self.derive(state);
        if self.triggers.is_empty() {
            return Ok(());
        }
        let mut before = state.to_vec();
        for _ in 0..MAX_TRIGGER_ROUNDS {
            apply(&[], self.triggers.iter().map(|trigger| &trigger.effect), &before, state);
            if before == state {
                return Ok(());
            }
            self.derive(state);
            before.copy_from_slice(state);
        }
        let is_restless = |effect: &ConditionalEffect| {
            effect.condition.holds(state) && effect.lits.iter().any(|lit| !lit.holds(state))
        };
        let restless = self.triggers.iter().find(|trigger| is_restless(&trigger.effect));
        Err(Box::new(triggers_never_settle(restless.unwrap_or(&self.triggers[0]).span)))
    }

    fn derive(&self, state: &mut [u64]) {
        for stratum in &self.derived {
            stratum.iter().for_each(|rule| Lit::new(rule.head, false).make_true(state));
            let mut grew = true;
            while std::mem::take(&mut grew) {
                for rule in stratum {
                    let head = Lit::new(rule.head, true);
                    if !head.holds(state) && rule.body.holds(state) {
                        head.make_true(state);
                        grew = true;
                    }
                }
            }
        }
    }

    /// Shows the constraints a new state, and the step and state that led to it unless it is the first.
    /// Returns false if one is broken for good.
    ///
    /// A constraint's memory is true once: `sometime` or a required step has happened; `at-most-once`
    /// has held; the second condition of `sometime-before` has held. For `sometime-after` it is true
    /// while the second condition is owed.
    pub fn observe(&self, from: Option<(StepId, &[u64])>, state: &mut [u64]) -> bool {
        let took = |steps: &[StepId]| from.is_some_and(|(step, _)| steps.binary_search(&step).is_ok());
        self.constraints.iter().all(|constraint| {
            let memory = Lit::new(constraint.memory, true).holds(state);
            let (is_kept, memory) = match &constraint.kind {
                ConstraintKind::Always(condition) => (condition.holds(state), false),
                ConstraintKind::Sometime(condition) => (true, memory || condition.holds(state)),
                ConstraintKind::AtMostOnce(condition) => {
                    let holds = condition.holds(state);
                    let just_held = from.is_some_and(|(_, before)| condition.holds(before));
                    (!holds || !memory || just_held, memory || holds)
                }
                ConstraintKind::SometimeBefore(later, earlier) => {
                    (memory || !later.holds(state), memory || earlier.holds(state))
                }
                ConstraintKind::SometimeAfter(first, then) => {
                    (true, (memory || first.holds(state)) && !then.holds(state))
                }
                ConstraintKind::AtEnd(_) => (true, false),
                ConstraintKind::RequireStep(steps) => (true, memory || took(steps)),
                ConstraintKind::ForbidStep(steps) => (!took(steps), false),
            };
            Lit::new(constraint.memory, memory).make_true(state);
            is_kept
        })
    }

    /// What the last state must satisfy: the outcome, and what the constraints leave to the end.
    pub fn ending(&self) -> Formula {
        let owed = self.constraints.iter().map(|constraint| match &constraint.kind {
            ConstraintKind::Sometime(_) | ConstraintKind::RequireStep(_) => {
                Formula::Lit(Lit::new(constraint.memory, true))
            }
            ConstraintKind::SometimeAfter(..) => Formula::Lit(Lit::new(constraint.memory, false)),
            ConstraintKind::AtEnd(condition) => condition.clone(),
            _ => Formula::TRUE,
        });
        Formula::all([self.outcome.clone()].into_iter().chain(owed))
    }
}
