//! An argument that only the precondition names, left open.

use hashbrown::HashSet;
use storyplan_model::ObjectId;

use crate::{Formula, GroundStep, Lit};

/// The step stands for one step for each case, and its [`crate::Extras::condition`] is that some case holds. It has no
/// other extras, and among its objects this one means nothing.
#[derive(Clone, Debug)]
pub struct Venues {
    pub position: usize,
    /// Each object that the argument may be, and where its literals end.
    ends: Vec<(ObjectId, u32)>,
    lits: Vec<Lit>,
}

impl Venues {
    pub fn new(position: usize) -> Self {
        Self { position, ends: Vec::new(), lits: Vec::new() }
    }

    /// With this argument, the step needs `lits` besides its precondition.
    pub fn add(&mut self, venue: ObjectId, lits: &[Lit]) {
        self.lits.extend(lits);
        self.ends.push((venue, self.lits.len() as u32));
    }

    /// With the condition that spells out the same cases.
    pub(crate) fn bytes(&self) -> usize {
        let condition = (self.ends.len() + self.lits.len()) * size_of::<Formula>();
        size_of::<Self>() + size_of_val(&self.ends[..]) + size_of_val(&self.lits[..]) + condition
    }

    /// Those of all the cases.
    #[inline]
    pub fn lits(&self) -> &[Lit] {
        &self.lits
    }

    #[inline]
    pub fn cases(&self) -> impl Iterator<Item = (ObjectId, &[Lit])> {
        let mut start = 0;
        self.ends.iter().map(move |&(venue, end)| {
            (venue, &self.lits[std::mem::replace(&mut start, end as usize)..end as usize])
        })
    }

    /// The cases that hold in a state.
    #[inline]
    pub fn open_in(&self, state: &[u64]) -> impl Iterator<Item = (ObjectId, &[Lit])> {
        self.cases().filter(|(_, lits)| lits.iter().all(|lit| lit.holds(state)))
    }
}

/// For a pass over many steps that need hear of each literal only once. Many steps share each long list of venues.
#[derive(Default)]
pub struct SeenVenues(HashSet<*const Venues>);

impl SeenVenues {
    /// Like [`GroundStep::for_each_condition_lit`], but leaves out the venues of an earlier step.
    #[inline]
    pub fn for_each_condition_lit(&mut self, step: &GroundStep, visit: impl FnMut(Lit)) {
        match step.extras.venues.as_deref() {
            Some(venues) if !self.0.insert(venues) => step.precondition.iter().copied().for_each(visit),
            _ => step.for_each_condition_lit(visit),
        }
    }
}
