//! LM-Cut (Helmert and Domshlak, 2009) as a heuristic that hands its landmarks down.
//!
//! A child inherits each landmark of its parent that does not contain its step. That bounds its estimate before
//! it is evaluated, and leaves few cuts to find when it is.

mod approaches;
mod cuts;
mod exploration;
mod landmarks;
mod lanes;
mod polishing;

use std::ops::Range;
use std::sync::Arc;

use storyplan_model::IndexVec;

use crate::relaxed::{DemandId, Demands, Proposition, Query, Relaxable, StepSets};
use crate::space::Label;
use crate::states::NodeId;
use cuts::{Cutter, Tables};
use landmarks::{LandmarkId, Landmarks, mix};
use lanes::Lanes;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Estimate {
    Exactly(u64),
    /// Work stopped at the limit.
    AtLeast(u64),
    DeadEnd,
}

pub struct LmCut {
    tables: Arc<Tables>,
    /// For surcharges, and for states that are evaluated one by one.
    cutter: Cutter,
    /// The cutters and the sets of steps that [`Lanes`] work with, between two batches.
    lanes: Vec<Option<Cutter>>,
    lanes_sets: StepSets,
    /// They change only while no lanes are lent.
    landmarks: Arc<Landmarks>,
    /// The landmarks of every state, end to end.
    of_states: Vec<LandmarkId>,
    /// The demands that landmarks bring with them; see [`Relaxable::sequels`].
    sequels: Demands,
    sequels_of: IndexVec<LandmarkId, Range<usize>>,
    /// Reused from one state to the next.
    job: Job,
}

/// The evaluation of one state.
#[derive(Default)]
pub struct Job {
    pub node: NodeId,
    /// It may stop as soon as the estimate is past this.
    pub limit: u64,
    care: Care,
    query: Query,
    landmarks: Vec<LandmarkId>,
    /// How many of them have had their sequels added to the query.
    followed: usize,
    /// `None` until its cuts have been found.
    estimate: Option<Estimate>,
}

/// How a state's cuts are chosen.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Care {
    #[default]
    Quick,
    /// A cut keeps out every step that cannot be the first to cross it. That takes a third more time, and pays for
    /// landmarks that are handed down far.
    Narrow,
    /// Likewise, with ties between preconditions broken by this lot.
    Drawn(u32),
}

impl Care {
    /// Of equally late preconditions, a cut follows that for which this is greatest. Few achievers keep a cut narrow, so
    /// half of the lots still lean that way.
    #[inline]
    fn preference(self, fact: Proposition, achievers: usize) -> u64 {
        let achievers = achievers as u64;
        match self {
            Self::Quick | Self::Narrow => !achievers,
            Self::Drawn(lot) if lot.is_multiple_of(2) => mix(fact.raw() ^ lot),
            Self::Drawn(lot) => !(achievers * (1 + (mix(fact.raw() ^ lot) >> 56))),
        }
    }
}

/// Where a state's landmarks are.
#[derive(Clone, Copy, Default)]
pub struct Memo {
    start: usize,
    end: usize,
}

impl LmCut {
    pub fn new(space: &impl Relaxable) -> Self {
        let tables = Arc::new(Tables::new(space.relaxed_task().clone()));
        Self {
            cutter: Cutter::new(tables.clone()),
            lanes: Vec::new(),
            lanes_sets: StepSets::default(),
            tables,
            landmarks: Arc::default(),
            of_states: Vec::new(),
            sequels: Demands::default(),
            sequels_of: IndexVec::new(),
            job: Job::default(),
        }
    }

    /// Bounds the cost from a state. It may stop as soon as that is past `limit`.
    pub fn evaluate(
        &mut self,
        space: &mut impl Relaxable,
        state: &[u64],
        memo: &mut Memo,
        limit: u64,
    ) -> Estimate {
        self.evaluate_with(Care::Narrow, space, state, memo, limit)
    }

    pub(crate) fn evaluate_with(
        &mut self,
        care: Care,
        space: &mut impl Relaxable,
        state: &[u64],
        memo: &mut Memo,
        limit: u64,
    ) -> Estimate {
        let mut job = Job { limit, care, ..std::mem::take(&mut self.job) };
        self.pose(space, state, *memo, &mut job);
        loop {
            job.estimate = Some(self.cutter.evaluate(&mut job, space.step_sets(), &self.landmarks));
            let landmarks = unshared(&mut self.landmarks);
            share_finds(&mut self.cutter, std::slice::from_mut(&mut job), landmarks.len(), landmarks);
            if let Some(estimate) = self.conclude(space, &mut job, memo) {
                self.job = job;
                return estimate;
            }
        }
    }

    /// Makes the job that of this state.
    pub(crate) fn pose(&mut self, space: &mut impl Relaxable, state: &[u64], memo: Memo, job: &mut Job) {
        job.query.clear();
        space.describe(state, &mut job.query);
        job.landmarks.clear();
        job.landmarks.extend(&self.of_states[memo.start..memo.end]);
        job.followed = 0;
        self.demand_sequels(space, job);
    }

    pub(crate) fn lend_lanes(&mut self, space: &impl Relaxable) -> Lanes {
        let mut sets = std::mem::take(&mut self.lanes_sets);
        sets.extend(space.step_sets().raw[sets.len()..].iter().cloned());
        let cutters = std::mem::take(&mut self.lanes);
        Lanes { tables: self.tables.clone(), landmarks: self.landmarks.clone(), cutters, sets }
    }

    /// Learns the landmarks that the lanes have found for these jobs.
    pub(crate) fn take_back(&mut self, lanes: Lanes, jobs: &mut [Job]) {
        let Lanes { cutters, sets, landmarks, .. } = lanes;
        drop(landmarks);
        (self.lanes, self.lanes_sets) = (cutters, sets);
        let landmarks = unshared(&mut self.landmarks);
        let first = landmarks.len();
        for (cutter, jobs) in self.lanes.iter_mut().flatten().zip(lanes::parts(jobs)) {
            share_finds(cutter, jobs, first, landmarks);
        }
    }

    /// The job's result. `None` if it must be cut again, as it was stopped or its new landmarks make new demands.
    pub(crate) fn conclude(
        &mut self,
        space: &mut impl Relaxable,
        job: &mut Job,
        memo: &mut Memo,
    ) -> Option<Estimate> {
        let estimate = job.estimate.take()?;
        if matches!(estimate, Estimate::Exactly(_)) && self.demand_sequels(space, job) {
            return None;
        }
        self.store_landmarks(&job.landmarks, memo);
        Some(estimate)
    }

    /// Adds to the query the sequels of its new landmarks. Returns whether any was new to it.
    fn demand_sequels(&mut self, space: &mut impl Relaxable, job: &mut Job) -> bool {
        while self.sequels_of.len() < self.landmarks.len() {
            let start = self.sequels.len();
            space.sequels(self.landmarks.get(self.sequels_of.next_idx()).steps, &mut self.sequels);
            self.sequels_of.push(start..self.sequels.len());
        }
        let mut is_new = false;
        for &landmark in &job.landmarks[job.followed..] {
            for demand in self.sequels_of[landmark].clone() {
                is_new |= job.query.demand(&self.sequels[DemandId::new(demand)]);
            }
        }
        job.followed = job.landmarks.len();
        is_new
    }

    fn store_landmarks(&mut self, landmarks: &[LandmarkId], memo: &mut Memo) {
        if landmarks.len() == memo.end - memo.start {
            return;
        }
        // Often the state is the newest, and its list can grow in place.
        if memo.end == self.of_states.len() {
            self.of_states.truncate(memo.start);
        }
        memo.start = self.of_states.len();
        self.of_states.extend(landmarks);
        memo.end = self.of_states.len();
    }

    /// What is known of a child before it is evaluated: its memo, and the least that its estimate will be.
    pub(crate) fn inherit(&mut self, parent: Memo, step: Label) -> (Memo, u64) {
        let start = self.of_states.len();
        let mut estimate = 0;
        for place in parent.start..parent.end {
            let id = self.of_states[place];
            let landmark = self.landmarks.get(id);
            if landmark.steps.binary_search(&step).is_err() {
                self.of_states.push(id);
                estimate += landmark.worth();
            } else {
                // One that must be repeated has lost just one of its repeats.
                estimate += landmark.worth() - u64::from(landmark.cost);
            }
        }
        (Memo { start, end: self.of_states.len() }, estimate)
    }

    /// Turns to the state whose steps [`Self::surcharge`] is asked about.
    pub(crate) fn turn_to(&mut self, memo: Memo) {
        self.cutter.charge(&self.landmarks, &self.of_states[memo.start..memo.end]);
    }

    /// The least by which a step raises the sum of the cost so far and the estimate.
    pub(crate) fn surcharge(&self, step: Label) -> u32 {
        self.cutter.spare_cost(step)
    }

    /// Makes every memo void.
    pub(crate) fn forget(&mut self) {
        let cutters = self.lanes.iter_mut().flatten().chain([&mut self.cutter]);
        cutters.for_each(|cutter| cutter.forget_landmarks(&self.landmarks));
        unshared(&mut self.landmarks).clear();
        self.of_states.clear();
        self.sequels.clear();
        self.sequels_of.clear();
    }

    pub(crate) fn bytes(&self) -> usize {
        let cutters: usize = self.lanes.iter().flatten().chain([&self.cutter]).map(Cutter::bytes).sum();
        cutters + self.tables.bytes() + self.landmarks.bytes() + size_of_val(&self.of_states[..])
    }
}

fn unshared(landmarks: &mut Arc<Landmarks>) -> &mut Landmarks {
    Arc::get_mut(landmarks).expect("no lanes are lent")
}

/// Moves what a cutter has found for these jobs to the shared landmarks, of which there were then `first`.
fn share_finds(cutter: &mut Cutter, jobs: &mut [Job], first: usize, shared: &mut Landmarks) {
    let renumber = cutter.share_finds(shared, first);
    jobs.iter_mut().flat_map(|job| &mut job.landmarks[job.followed..]).for_each(renumber);
}
