//! Landmarks, each stored once: a set of steps of which every solution takes one, and the cost that it claims.

use hashbrown::HashTable;

use crate::Lists;

#[derive(Default)]
pub struct Landmarks {
    /// Each in ascending order.
    steps: Lists,
    costs: Vec<u32>,
    table: HashTable<(u32, u32)>,
}

fn mix(value: u32) -> u64 {
    let product = (u64::from(value) + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (product ^ (product >> 29)).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

impl Landmarks {
    pub fn len(&self) -> usize {
        self.costs.len()
    }

    #[inline]
    pub fn steps(&self, landmark: u32) -> &[u32] {
        self.steps.get(landmark as usize)
    }

    #[inline]
    pub fn cost(&self, landmark: u32) -> u32 {
        self.costs[landmark as usize]
    }

    /// `steps` may be in any order; `is_member` must be true of them alone. That spares sorting the
    /// many landmarks that have been seen before.
    pub fn intern(&mut self, steps: &mut [u32], cost: u32, is_member: impl Fn(u32) -> bool) -> u32 {
        let hash = (steps.iter().fold(mix(!cost), |hash, &step| hash.wrapping_add(mix(step))) >> 32) as u32;
        let is_same = |&(known_hash, known): &(u32, u32)| {
            known_hash == hash
                && self.cost(known) == cost
                && self.steps(known).len() == steps.len()
                && self.steps(known).iter().all(|&step| is_member(step))
        };
        if let Some(&(_, known)) = self.table.find(mix(hash), is_same) {
            return known;
        }
        steps.sort_unstable();
        self.costs.push(cost);
        let landmark = self.steps.push(steps.iter().copied());
        self.table.insert_unique(mix(hash), (hash, landmark), |&(hash, _)| mix(hash));
        landmark
    }

    pub fn clear(&mut self) {
        self.steps.clear();
        self.costs.clear();
        self.table.clear();
    }
}
