//! Landmarks, each stored once: a set of steps of which every solution takes one, and the cost that it claims.

use hashbrown::HashTable;
use storyplan_model::{IndexVec, Lists, ids};

use crate::space::Label;

ids! { pub LandmarkId }

#[derive(Clone, Copy)]
pub struct Landmark<'a> {
    pub steps: &'a [Label],
    pub cost: u32,
    /// How many times every solution takes one of its steps.
    pub repeats: u32,
    /// The same for any order of the steps.
    hash: u32,
}

pub fn mix(value: u32) -> u64 {
    let product = (u64::from(value) + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (product ^ (product >> 29)).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

impl<'a> Landmark<'a> {
    pub fn new(steps: &'a [Label], cost: u32, repeats: u32) -> Self {
        let sum =
            steps.iter().fold(mix(!cost ^ repeats << 16), |sum, step| sum.wrapping_add(mix(step.raw())));
        Self { steps, cost, repeats, hash: (sum >> 32) as u32 }
    }

    /// What it adds to an estimate.
    #[inline]
    pub fn worth(self) -> u64 {
        u64::from(self.cost) * u64::from(self.repeats)
    }
}

#[derive(Default)]
pub struct Landmarks {
    /// Each in ascending order.
    steps: Lists<LandmarkId, Label>,
    /// The rest of each.
    headers: IndexVec<LandmarkId, Landmark<'static>>,
    table: HashTable<LandmarkId>,
}

impl Landmarks {
    pub fn len(&self) -> usize {
        self.headers.len()
    }

    #[inline]
    pub fn get(&self, id: LandmarkId) -> Landmark<'_> {
        Landmark { steps: &self.steps[id], ..self.headers[id] }
    }

    /// The steps of `wanted` may be in any order; `has_its_steps` tells whether as many others are the same. That spares
    /// sorting the many landmarks that have been seen before.
    pub fn find(&self, wanted: Landmark, has_its_steps: impl Fn(&[Label]) -> bool) -> Option<LandmarkId> {
        let outline = |it: Landmark| (it.hash, it.cost, it.repeats, it.steps.len());
        let is_same =
            |&id: &LandmarkId| outline(self.get(id)) == outline(wanted) && has_its_steps(&self.steps[id]);
        self.table.find(mix(wanted.hash), is_same).copied()
    }

    /// Its steps must be in ascending order.
    pub fn intern(&mut self, landmark: Landmark) -> LandmarkId {
        self.find(landmark, |steps| steps == landmark.steps).unwrap_or_else(|| {
            let Landmark { steps, cost, repeats, hash } = landmark;
            self.headers.push(Landmark { steps: &[], cost, repeats, hash });
            let id = self.steps.push(steps.iter().copied());
            self.table.insert_unique(mix(hash), id, |&id| mix(self.headers[id].hash));
            id
        })
    }

    pub fn clear(&mut self) {
        self.steps.clear();
        self.headers.clear();
        self.table.clear();
    }

    pub fn bytes(&self) -> usize {
        self.steps.bytes() + size_of_val(&self.headers.raw[..]) + self.table.allocation_size()
    }
}

/// The landmarks that one cutter has found while the shared ones could not change. They are numbered on from those.
#[derive(Default)]
pub struct Finds(Landmarks);

impl Finds {
    #[inline(always)]
    pub fn get<'a>(&'a self, shared: &'a Landmarks, id: LandmarkId) -> Landmark<'a> {
        if id.index() < shared.len() { shared.get(id) } else { self.0.get(id - shared.len()) }
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// `is_member` must be true of `steps` alone.
    pub fn intern(
        &mut self,
        shared: &Landmarks,
        steps: &mut [Label],
        cost: u32,
        repeats: u32,
        is_member: impl Fn(Label) -> bool,
    ) -> LandmarkId {
        let landmark = Landmark::new(steps, cost, repeats);
        let has_its_steps = |steps: &[Label]| steps.iter().all(|&step| is_member(step));
        if let Some(id) = shared.find(landmark, has_its_steps) {
            return id;
        }
        let hash = landmark.hash;
        let id = self.0.find(landmark, has_its_steps).unwrap_or_else(|| {
            steps.sort_unstable();
            self.0.intern(Landmark { steps, cost, repeats, hash })
        });
        id + shared.len()
    }

    /// Moves them to the shared ones, of which there were `first` when they were numbered. Returns the new numbering.
    pub fn share(&mut self, shared: &mut Landmarks, first: usize) -> impl Fn(&mut LandmarkId) + use<> {
        let ids: Vec<_> = self.0.headers.indices().map(|id| shared.intern(self.0.get(id))).collect();
        if !ids.is_empty() {
            self.0.clear();
        }
        move |id| {
            if let Some(place) = id.index().checked_sub(first) {
                *id = ids[place];
            }
        }
    }
}
