//! Loosens a story's sequence into a partial order, every sequence of which is a story.
//!
//! The plan is to make each step do the same thing wherever it falls. `formulas` grounds conditions
//! over the few facts that this story changes. `footprint` finds what each step then needs and sets,
//! conditional effects and triggers included. `demands` adds what the reasons, imagined branches and
//! constraints need. That leaves a STRIPS plan with some fixed orderings, which `deorder` loosens.

mod demands;
mod deorder;
mod footprint;
mod formulas;

use fixedbitset::FixedBitSet;
use storyplan_model::Limit;

use crate::evaluate::Evaluator;
use crate::judgement::Judgement;

/// A longer story keeps its total order, since a partial one takes memory by the square of the length.
pub const MAX_DEORDERED_STEPS: usize = 10_000;

pub struct PartialOrder {
    /// The transitive reduction, in ascending order.
    pub orderings: Vec<(usize, usize)>,
    /// By step: all that come before it. `None` for the total order.
    predecessors: Option<Vec<FixedBitSet>>,
}

impl PartialOrder {
    /// `kept` are further orderings to keep.
    pub fn new(
        evaluator: &mut Evaluator<'_>,
        judgement: &Judgement<'_>,
        kept: impl Iterator<Item = (usize, usize)>,
    ) -> Result<Self, Limit> {
        let length = judgement.timeline.len();
        if !judgement.faults.is_empty() || length > MAX_DEORDERED_STEPS {
            return Ok(Self {
                orderings: (1..length).map(|step| (step - 1, step)).collect(),
                predecessors: None,
            });
        }
        let mut plan = demands::gather(evaluator, judgement)?;
        kept.for_each(|(earlier, later)| plan.keep_order(earlier, later));
        plan.deorder(|| evaluator.check())
    }

    pub fn precedes(&self, earlier: usize, later: usize) -> bool {
        self.predecessors.as_ref().map_or(earlier < later, |all| all[later].contains(earlier))
    }
}
