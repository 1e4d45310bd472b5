//! The demands that landmarks bring with them; see [`Space::sequels`].

use crate::landmarks::Landmarks;
use crate::{Lists, Query, Space};

#[derive(Default)]
pub struct Sequels {
    /// By landmark: where its demands end in `demands`.
    ends: Vec<usize>,
    demands: Lists,
}

impl Sequels {
    /// Adds the sequels of `landmarks` to the query. Returns whether any was new to it.
    pub fn add(
        &mut self,
        space: &mut impl Space,
        store: &Landmarks,
        landmarks: &[u32],
        query: &mut Query,
    ) -> bool {
        for landmark in self.ends.len()..store.len() {
            space.sequels(store.steps(landmark as u32), &mut self.demands);
            self.ends.push(self.demands.len());
        }
        let mut is_new = false;
        for &landmark in landmarks {
            let start = (landmark as usize).checked_sub(1).map_or(0, |before| self.ends[before]);
            for demand in start..self.ends[landmark as usize] {
                is_new |= query.demand(self.demands.get(demand));
            }
        }
        is_new
    }
}
