//! Better landmarks for one state, by local search.
//!
//! How ties are broken can change LM-Cut's estimate by several steps. The landmarks of the start are handed down to every
//! other state, so each step that they gain takes most of a layer off the search.

use std::cmp::Reverse;
use std::ops::Range;

use storyplan_model::{Limit, Monitor};

use super::landmarks::mix;
use super::{Care, Estimate, LmCut, Memo};
use crate::relaxed::Relaxable;
use crate::tuning::KEPT_PERCENTS;

impl LmCut {
    /// Each try drops some landmarks, and finds others with ties broken by lot. The next goes on from those unless they are
    /// worth less, so the search can cross a plateau. Of equal estimates, that with fewer steps is best, since it leaves more
    /// steps a surcharge. `None` for a dead end.
    pub(crate) fn polish(
        &mut self,
        space: &mut impl Relaxable,
        state: &[u64],
        mut best: Memo,
        lots: Range<u32>,
        monitor: &dyn Monitor,
    ) -> Result<Option<(Memo, u64)>, Limit> {
        let mut present = best;
        for (lot, &percent) in lots.zip(KEPT_PERCENTS.iter().cycle()) {
            monitor.check()?;
            let start = self.of_states.len();
            for place in present.start..present.end {
                if (mix(lot << 16 ^ (place - present.start) as u32) >> 32) % 100 < percent {
                    self.of_states.push(self.of_states[place]);
                }
            }
            let mut memo = Memo { start, end: self.of_states.len() };
            let care =
                if best.start == best.end { Care::Narrow } else { Care::Drawn((mix(lot) >> 32) as u32) };
            if self.evaluate_with(care, space, state, &mut memo, u64::MAX) == Estimate::DeadEnd {
                return Ok(None);
            }
            if self.merit(memo).0 >= self.merit(present).0 {
                present = memo;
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
