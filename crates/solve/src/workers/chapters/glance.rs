//! For an ending that has little to split and has no plain sketch. Its story tends to be a short intrigue, in which
//! goals go down a chain of servants, and A* finds that among the objects nearest the outcome.

use storyplan_model::Halt;

use super::chapter::Chapter;
use super::draft::{Brief, Draft};
use super::writer::sketch;
use crate::knowledge::Coverage;
use crate::round::Round;
use crate::tuning::{EASY_SKETCH, FEW_THREADS};
use crate::worker::{Standing, Worker};
use crate::workers::Focused;

pub struct Glance;

impl Worker for Glance {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    fn needs_whole_world(&self) -> bool {
        false
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        if is_intrigue(round)? {
            Focused::glance().advance(round)?;
        }
        Ok(Standing::Finished)
    }
}

fn is_intrigue(round: &mut Round) -> Result<bool, Halt> {
    let job = round.job;
    let brief = Brief::new(job)?;
    let threads = &brief.threads.all;
    if threads.len() > FEW_THREADS || job.is_known_to_be_small() {
        return Ok(false);
    }
    let draft = Draft::new(threads.indices().map(Chapter::of).collect(), job.now);
    let mut present = brief.present(round, job.world, job.now);
    for (id, thread) in threads.iter_enumerated() {
        let writer = draft.writer(&brief, job.now, id.index());
        let mut sketcher = writer.sketcher(&mut present, &[thread.target()])?.with_most_needs(EASY_SKETCH);
        // One that only ran out of needs is left to the chapters, which have more.
        if sketch(round, &mut sketcher)?.is_none() && sketcher.effort().0 < EASY_SKETCH {
            return Ok(true);
        }
    }
    Ok(false)
}
