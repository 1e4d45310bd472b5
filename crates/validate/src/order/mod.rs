//! Loosens a story's sequence into a partial order, every sequence of which is a story.
//!
//! The plan is to make each step do the same thing wherever it falls. `formulas` grounds conditions
//! over the few facts that this story changes. `footprint` finds what each step then needs and sets,
//! conditional effects and triggers (`waking`) included. `demands` adds what the reasons, imagined branches
//! and constraints need. That leaves a STRIPS plan with some fixed orderings, which the `order` crate loosens.

mod demands;
mod footprint;
mod formulas;
mod waking;

use storyplan_model::Limit;
use storyplan_order::PartialOrder;

use crate::evaluate::Evaluator;
use crate::judgement::Judgement;
use crate::tuning::MAX_DEORDERED_STEPS;

/// `kept` are further orderings to keep. A sequence with faults keeps its total order.
pub fn loosen(
    evaluator: &mut Evaluator<'_>,
    judgement: &Judgement<'_>,
    kept: impl Iterator<Item = (usize, usize)>,
) -> Result<PartialOrder, Limit> {
    let length = judgement.timeline.len();
    if !judgement.faults.is_empty() || length > MAX_DEORDERED_STEPS {
        return Ok(PartialOrder::total(length));
    }
    let mut plan = demands::gather(evaluator, judgement)?;
    for (earlier, later) in kept {
        plan.keep_order(earlier, later);
    }
    plan.deorder(|| evaluator.check())
}
