//! Mends the story that was planned before a move: keeps each chapter that still works, and writes the others again.

use storyplan_model::{Halt, IndexVec, StableSort, Step, table};

use super::chapter::Chapter;
use super::draft::{Brief, Draft};
use super::threads::ThreadId;
use crate::knowledge::{Coverage, Evidence};
use crate::round::Round;
use crate::worker::{Standing, Worker};

pub struct Repair;

impl Worker for Repair {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    fn needs_whole_world(&self) -> bool {
        false
    }

    /// It does not revise, since a game wants the story that it had.
    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let brief = Brief::new(round.job)?;
        let mut draft = draft_following(round, &brief, &round.job.request.former_story)?;
        while !draft.is_whole() {
            if !draft.write_next(round, &brief)? {
                return Ok(Standing::Finished);
            }
        }
        if let Some(story) = draft.story(round)? {
            round.report(Evidence::Story(story));
        }
        Ok(Standing::Finished)
    }
}

/// A draft whose chapters are those of a former story: each ends where that story ties a thread for good.
fn draft_following(round: &mut Round, brief: &Brief, steps: &[Step]) -> Result<Draft, Halt> {
    let job = round.job;
    let threads = &brief.threads.all;
    // The number of steps after which each thread stays tied.
    let mut ends: IndexVec<ThreadId, usize> = table(threads.len(), 0);
    let mut now = job.now.clone();
    for taken in 0..=steps.len() {
        let present = brief.present(round, job.world, &now);
        for id in threads.indices().filter(|&id| !threads[id].is_tied(&now, &present)) {
            ends[id] = taken + 1;
        }
        now = storyplan_validate::advance(
            job.world,
            &now,
            &steps[taken..steps.len().min(taken + 1)],
            job.monitor,
        )?;
    }
    let mut order: Vec<_> = threads.indices().collect();
    order.stable_sort_by_key(|&id| ends[id]);
    let mut chapters = Vec::new();
    let mut start = 0;
    for &id in &order {
        // Steps after the last thread give earlier ones their reasons.
        let is_last = ends[id] > steps.len() || Some(&id) == order.last();
        let end = if is_last { steps.len() } else { ends[id] };
        chapters.push(Chapter { steps: steps[start..end].to_vec(), ..Chapter::of(id) });
        start = end;
    }
    Ok(Draft::new(chapters, job.now))
}
