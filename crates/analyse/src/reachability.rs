//! Relaxed reachability: what can come about if nothing is ever undone.

use storyplan_model::{IdSet, Limit, Monitor, StepId};
use storyplan_task::{Formula, GroundStep, Lit, Task};

#[derive(Clone)]
pub struct Reachability {
    pub lits: IdSet<Lit>,
    pub steps: IdSet<StepId>,
    /// The steps that are not reached, or that have a conditional effect that is not.
    waiting: Vec<StepId>,
}

impl Reachability {
    /// The fixpoint over all the task's steps.
    pub fn find(task: &Task, start: &[u64], monitor: &dyn Monitor) -> Result<Self, Limit> {
        let mut reached = Self::new(task, start, task.steps.ids().collect());
        while reached.spread(task, |_, _| true) {
            monitor.check()?;
        }
        Ok(reached)
    }

    /// Only what holds in `start`, with `steps` still to be tried.
    pub fn new(task: &Task, start: &[u64], steps: Vec<StepId>) -> Self {
        let mut lits: IdSet<Lit> = task.lits().filter(|lit| lit.holds(start)).collect();
        // Facts that are derived from each other can lapse together, so each is taken to.
        lits.extend(task.derived.iter().flatten().map(|rule| Lit::new(rule.head, false)));
        Self { lits, steps: IdSet::default(), waiting: steps }
    }

    /// One pass, which returns whether it reached anything new. A step whose precondition is reached is taken if
    /// `may_take` agrees, and is otherwise offered again in the next pass.
    pub fn spread(&mut self, task: &Task, mut may_take: impl FnMut(StepId, &GroundStep) -> bool) -> bool {
        let Self { lits, steps, waiting } = self;
        let mut has_grown = false;
        waiting.retain(|&id| {
            let step = task.steps.get(id);
            if !steps.contains(id) {
                let is_possible = step.precondition.iter().all(|&lit| lits.contains(lit))
                    && is_reached(&step.extras.condition, lits);
                if !is_possible || !may_take(id, &step) {
                    return true;
                }
                steps.insert(id);
                lits.extend(step.effects.iter().copied());
                has_grown = true;
            }
            let mut has_idle_effect = false;
            for effect in &step.extras.conditional_effects {
                if is_reached(&effect.condition, lits) {
                    has_grown |= reach(&effect.lits, lits);
                } else {
                    has_idle_effect = true;
                }
            }
            has_idle_effect
        });
        for trigger in &task.triggers {
            if is_reached(&trigger.effect.condition, lits) {
                has_grown |= reach(&trigger.effect.lits, lits);
            }
        }
        for rule in task.derived.iter().flatten() {
            if is_reached(&rule.body, lits) {
                has_grown |= lits.insert(Lit::new(rule.head, true));
            }
        }
        has_grown
    }
}

fn is_reached(formula: &Formula, lits: &IdSet<Lit>) -> bool {
    formula.holds_given(&|lit| lits.contains(lit))
}

/// Returns whether any of `effects` is new.
fn reach(effects: &[Lit], lits: &mut IdSet<Lit>) -> bool {
    effects.iter().fold(false, |has_grown, &lit| lits.insert(lit) | has_grown)
}
