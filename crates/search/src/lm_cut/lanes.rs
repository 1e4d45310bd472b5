//! Finds the cuts of a batch on several threads, with nothing that the search needs meanwhile.

use std::slice::ChunksMut;
use std::sync::Arc;

use rayon::prelude::*;
use storyplan_model::Monitor;

use super::Job;
use super::cuts::{Cutter, Tables};
use super::landmarks::Landmarks;
use crate::relaxed::StepSets;
use crate::tuning::{MOST_LANES, SHORTEST_LANE};

pub struct Lanes {
    pub(super) tables: Arc<Tables>,
    pub(super) landmarks: Arc<Landmarks>,
    /// One for each lane, made when it is first needed.
    pub(super) cutters: Vec<Option<Cutter>>,
    pub(super) sets: StepSets,
}

/// The jobs of each lane. A cutter's ties are broken by what it has seen before, so a job's lane depends on its place in
/// the batch, and never on the threads.
pub(super) fn parts(jobs: &mut [Job]) -> ChunksMut<'_, Job> {
    jobs.chunks_mut(jobs.len().div_ceil(MOST_LANES).max(SHORTEST_LANE))
}

impl Lanes {
    /// Finds the cuts of each job, or of as many as the monitor allows.
    pub fn cut(&mut self, jobs: &mut [Job], monitor: &dyn Monitor) {
        let Self { tables, landmarks, cutters, sets } = self;
        cutters.resize_with(MOST_LANES, || None);
        let lanes: Vec<_> = cutters.iter_mut().zip(parts(jobs)).collect();
        lanes.into_par_iter().with_max_len(1).for_each(|(cutter, jobs)| {
            let cutter = cutter.get_or_insert_with(|| Cutter::new(tables.clone()));
            for job in jobs.iter_mut().take_while(|_| monitor.check().is_ok()) {
                job.estimate = Some(cutter.evaluate(job, sets, landmarks));
            }
        });
    }
}
