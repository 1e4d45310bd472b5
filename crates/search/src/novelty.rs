//! How much that is new a state brings, among the states with the same estimate (Lipovetzky and Geffner, 2017).
//!
//! In a crowd, idle steps combine into more states than any search can visit, all with one estimate. Few of those
//! show a fact, or a pair of facts, that no earlier one did. Putting the rest off gets greedy search across the plateau.

use hashbrown::HashSet;

use crate::space::Space;
use crate::states::{NodeId, States};

/// The rank of a state with nothing new. One with a new fact has rank 0, and one with a new pair rank 1.
const STALE: u8 = 2;

#[derive(Default)]
pub struct Novelty {
    /// An estimate, a feature that a step gained, and another that held with it, or the same again.
    seen: HashSet<(u32, u32, u32)>,
    start: Vec<u32>,
    parent: Option<NodeId>,
    parent_features: Vec<u32>,
    features: Vec<u32>,
}

fn read_features(space: &mut impl Space, state: &[u64], features: &mut Vec<u32>) {
    features.clear();
    space.features(state, features);
    features.sort_unstable();
}

impl Novelty {
    /// The first parent must be the start.
    pub fn rank(
        &mut self,
        space: &mut impl Space,
        states: &States,
        parent: NodeId,
        child: NodeId,
        estimate: u64,
    ) -> u8 {
        let Self { seen, start, parent_features, features, .. } = self;
        if self.parent != Some(parent) {
            read_features(space, states.get(parent), parent_features);
            if self.parent.replace(parent).is_none() {
                start.clone_from(parent_features);
            }
        }
        read_features(space, states.get(child), features);
        let gained: Vec<_> =
            features.iter().copied().filter(|it| parent_features.binary_search(it).is_err()).collect();
        // Most of a crowd's facts are as they began, and a pair with one of those says little.
        features.retain(|it| start.binary_search(it).is_err() || gained.contains(it));
        let mut rank = STALE;
        for &new in &gained {
            for &other in &*features {
                if seen.insert((estimate as u32, new, other)) {
                    rank = rank.min(u8::from(new != other));
                }
            }
        }
        rank
    }

    pub fn bytes(&self) -> usize {
        self.seen.allocation_size()
    }
}
