//! Deeds that nobody would be the first to do.
//!
//! It is against no scruple to rob someone who has been robbed already, so such a step cannot be dropped at sight. But
//! if everyone who could do the deed has a scruple against it, there is no first time.

use storyplan_model::{IdSet, StepId};
use storyplan_task::Lit;

use crate::laws::{Laws, sure_effects};
use crate::tuning::STEP_TICKS;

/// The steps that would leave a literal true which is false at first, and which nobody may make.
pub fn barred_by_scruples(laws: &Laws) -> IdSet<StepId> {
    if laws.task.scruples.is_empty() {
        return IdSet::default();
    }
    laws.meter.charge(laws.repertoire.steps().len(), 2 * STEP_TICKS);
    let is_plain =
        |lit: Lit| laws.predicate(lit).is_some() && laws.is_direct(lit) && laws.is_direct(lit.negated());
    let lasts = |scruple: Lit| {
        scruple.holds(&laws.start) && is_plain(scruple) && laws.makers(scruple.negated()).is_empty()
    };
    let mut permitted = IdSet::default();
    for (_, step) in laws.steps() {
        step.for_each_effect_lit(|lit| {
            if !laws.task.scruples_against(step.actors, lit).any(lasts) {
                permitted.insert(lit);
            }
        });
    }
    let never_holds = |lit: Lit| !permitted.contains(lit) && is_plain(lit) && !lit.holds(&laws.start);
    laws.steps().filter(|(_, step)| sure_effects(step).any(never_holds)).map(|(id, _)| id).collect()
}
