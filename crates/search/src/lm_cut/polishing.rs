//! Better landmarks for one state, by local search.
//!
//! How ties are broken can change LM-Cut's estimate by several steps. The landmarks of the start are handed down to every
//! other state, so each step that they gain takes most of a layer off the search.

use std::cmp::Reverse;

use storyplan_model::{Limit, Monitor};

use super::landmarks::mix;
use super::{Estimate, LmCut, Memo};
use crate::relaxed::Relaxable;
use crate::tuning::KEPT_PERCENTS;

impl LmCut {
    /// Each try drops some of the best landmarks so far, and finds others with ties broken by lot. Of equal estimates,
    /// that with fewer steps is better, since it leaves more steps a surcharge. `None` for a dead end.
    pub(crate) fn polish(
        &mut self,
        space: &mut impl Relaxable,
        state: &[u64],
        mut best: Memo,
        tries: u32,
        monitor: &dyn Monitor,
    ) -> Result<Option<(Memo, u64)>, Limit> {
        for (lot, &percent) in (0..tries).zip(KEPT_PERCENTS.iter().cycle()) {
            monitor.check()?;
            let start = self.of_states.len();
            for place in best.start..best.end {
                if (mix(lot << 16 ^ (place - best.start) as u32) >> 32) % 100 < percent {
                    self.of_states.push(self.of_states[place]);
                }
            }
            let mut memo = Memo { start, end: self.of_states.len() };
            let estimate = self.evaluate_by_lot(space, state, &mut memo, (u64::MAX, lot));
            if estimate == Estimate::DeadEnd {
                return Ok(None);
            }
            if self.merit(memo) >= self.merit(best) {
                best = memo;
            }
        }
        Ok(Some((best, self.merit(best).0)))
    }

    fn merit(&self, memo: Memo) -> (u64, Reverse<usize>) {
        let landmarks = || self.of_states[memo.start..memo.end].iter().map(|&id| self.landmarks.get(id));
        (landmarks().map(|it| it.worth()).sum(), Reverse(landmarks().map(|it| it.steps.len()).sum()))
    }
}
