//! Shortens a whole draft across its chapters.
//!
//! Two chapters with an actor in common can often share a journey, or be better in the other order.

use std::cmp::Reverse;

use hashbrown::HashSet;
use storyplan_model::{Halt, StableSort, World};

use super::draft::{Brief, Draft};
use super::threads::ThreadId;
use crate::judge::Valid;
use crate::round::Round;
use crate::tuning::FEW_CHAPTERS;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Change {
    /// One chapter is written in another way.
    Rewrite,
    /// The later chapter is written together with the earlier.
    Merge,
    /// The later chapter comes just before the earlier.
    Advance,
    /// The earlier chapter comes just after the later.
    Postpone,
}

pub struct Revision {
    draft: Draft,
    /// Each with the threads of its two chapters.
    tried: HashSet<(Change, Vec<ThreadId>, Vec<ThreadId>)>,
}

pub enum Revised {
    Shorter(Valid),
    Unchanged,
    NothingLeftToTry,
}

impl Revision {
    pub fn new(draft: Draft) -> Self {
        Self { draft, tried: HashSet::new() }
    }

    /// Tries one change.
    pub fn revise(&mut self, round: &mut Round, brief: &Brief) -> Result<Revised, Halt> {
        let Some((change, earlier, later)) = self.next_change(round.job.world) else {
            return Ok(Revised::NothingLeftToTry);
        };
        let Some(draft) = self.changed(round, brief, change, earlier, later)? else {
            return Ok(Revised::Unchanged);
        };
        let Some(story) = draft.story(round)? else { return Ok(Revised::Unchanged) };
        self.draft = draft;
        Ok(Revised::Shorter(story))
    }

    /// Pairs that are close come first, since they are the cheapest to try.
    fn next_change(&mut self, world: &World) -> Option<(Change, usize, usize)> {
        let chapters = &self.draft.chapters;
        let mut casts: Vec<_> = chapters.iter().map(|chapter| chapter.cast(world)).enumerate().collect();
        casts.retain(|&(place, _)| !chapters[place].steps.is_empty());
        // The longest first, since it has the most to lose.
        let mut longest: Vec<_> =
            casts.iter().map(|(place, _)| *place).filter(|&place| chapters[place].level == 0).collect();
        longest.stable_sort_by_key(|&place| Reverse(self.draft.cost_of(place)));
        for place in longest {
            if self.tried.insert((Change::Rewrite, chapters[place].threads.clone(), Vec::new())) {
                return Some((Change::Rewrite, place, place));
            }
        }
        for gap in 1..casts.len() {
            for ((earlier, one), (later, other)) in casts.iter().zip(&casts[gap..]) {
                if one.is_disjoint(other) && casts.len() > FEW_CHAPTERS {
                    continue;
                }
                // Between neighbours, to postpone one is to advance the other.
                let postponement = (gap > 1).then_some(Change::Postpone);
                let threads_of = |place: usize| chapters[place].threads.clone();
                for change in [Change::Merge, Change::Advance].into_iter().chain(postponement) {
                    if self.tried.insert((change, threads_of(*earlier), threads_of(*later))) {
                        return Some((change, *earlier, *later));
                    }
                }
            }
        }
        None
    }

    /// The draft after the change, if it is whole and cheaper.
    fn changed(
        &self,
        round: &mut Round,
        brief: &Brief,
        change: Change,
        earlier: usize,
        later: usize,
    ) -> Result<Option<Draft>, Halt> {
        let mut draft = self.draft.clone();
        draft.reopen(earlier);
        match change {
            Change::Rewrite => {
                if !draft.rewrite_next(round, brief, self.draft.cost_of(earlier))? {
                    return Ok(None);
                }
            }
            Change::Advance => draft.chapters[earlier..=later].rotate_right(1),
            Change::Postpone => draft.chapters[earlier..=later].rotate_left(1),
            Change::Merge => {
                let absorbed = draft.chapters.remove(later);
                draft.chapters[earlier].absorb(absorbed);
                if !draft.tighten_next(
                    round,
                    brief,
                    self.draft.cost_of(earlier) + self.draft.cost_of(later),
                )? {
                    return Ok(None);
                }
            }
        }
        if matches!(change, Change::Advance | Change::Postpone) {
            // Their old steps may still work, but then nothing would be gained.
            draft.chapters[earlier].steps.clear();
            draft.chapters[later].steps.clear();
        }
        while !draft.is_whole() && draft.cost() < self.draft.cost() {
            if !draft.write_next(round, brief)? {
                return Ok(None);
            }
        }
        Ok((draft.is_whole() && draft.cost() < self.draft.cost()).then_some(draft))
    }
}
