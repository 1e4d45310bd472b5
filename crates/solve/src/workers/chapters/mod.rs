//! A long story, one thread of the ending at a time. It never grounds more than one chapter needs.
//!
//! The `outline` puts the `threads` in order, the `writer` finds the steps of each chapter of the `draft`, and
//! `revision` then shortens the whole.

mod chapter;
mod draft;
mod glance;
mod outline;
mod repair;
mod revision;
mod threads;
mod writer;

use storyplan_model::Halt;

use crate::knowledge::{Coverage, Evidence};
use crate::round::Round;
use crate::tuning;
use crate::worker::{Standing, Worker};
use draft::{Brief, Draft};
pub use glance::Glance;
use outline::Outline;
pub use repair::Repair;
use revision::{Revised, Revision};

#[derive(Default)]
pub struct Chapters {
    brief: Option<Brief>,
    outline: Outline,
    draft: Option<Draft>,
    revision: Option<Revision>,
}

impl Worker for Chapters {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    fn needs_whole_world(&self) -> bool {
        false
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        if self.brief.is_none() {
            // A story that came sooner than this is a short one.
            if round.known().best().is_some() {
                return Ok(Standing::Finished);
            }
            self.brief = Some(Brief::new(round.job)?);
        }
        if self.revision.is_some() {
            return self.revise(round, round.effort);
        }
        while self.revision.is_none() {
            if round.is_over() {
                return Ok(Standing::Paused);
            }
            if round.job.now.is_broken || self.draft(round)? == Standing::Finished {
                return Ok(Standing::Finished);
            }
        }
        // This goes past the end of the turn, since with `--fast` there will be no other.
        let steps = round.known().best().map_or(0, |story| story.steps.len() - round.job.history().len());
        self.revise(round, tuning::revision_work(steps))
    }
}

impl Chapters {
    /// Writes one more chapter, or judges the draft if it is whole.
    fn draft(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let brief = self.brief.as_ref().expect("the brief comes first");
        let draft = match &mut self.draft {
            Some(draft) => draft,
            empty => empty.insert(self.outline.first_draft(round, brief)?),
        };
        // In a small world, a search of the whole is better than one chapter for it all, or than a wider sketch.
        let is_hard = draft.chapters.len() == 1 || draft.chapters.iter().any(|chapter| chapter.level > 0);
        if is_hard && !draft.is_whole() && round.job.is_known_to_be_small() {
            return Ok(Standing::Finished);
        }
        let may_go_on = if !draft.is_whole() {
            draft.write_next(round, brief)? || self.outline.rearrange(round.job.world, draft)
        } else if let Some(story) = draft.story(round)? {
            round.report(Evidence::Story(story));
            self.revision = self.draft.take().map(Revision::new);
            true
        } else {
            // Written afresh, each chapter has its reasons.
            draft.chapters.iter_mut().for_each(|chapter| chapter.steps.clear());
            draft.reopen(0);
            self.outline.note_rejection()
        };
        Ok(if may_go_on { Standing::Paused } else { Standing::Finished })
    }

    fn revise(&mut self, round: &mut Round, work: u64) -> Result<Standing, Halt> {
        let (Some(brief), Some(revision)) = (&self.brief, &mut self.revision) else {
            return Ok(Standing::Finished);
        };
        let deadline = round.tally.work.saturating_add(work);
        while round.tally.work < deadline {
            match revision.revise(round, brief)? {
                Revised::Shorter(story) => round.report(Evidence::Story(story)),
                Revised::Unchanged => {}
                Revised::NothingLeftToTry => return Ok(Standing::Finished),
            }
        }
        Ok(Standing::Paused)
    }
}
