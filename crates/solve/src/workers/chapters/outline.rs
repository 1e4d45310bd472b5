//! The order of the chapters, and how it changes when one cannot be written.

use hashbrown::HashSet;
use storyplan_model::{Halt, IndexVec, StableSort, World};
use storyplan_sketch::LEVELS;

use super::chapter::Chapter;
use super::draft::{Brief, Draft};
use super::threads::{Thread, ThreadId};
use super::writer::sketch;
use crate::round::Round;
use crate::tuning::{FAILURES_BEFORE_MERGING, MOST_FAILURES, MOST_MERGED};

#[derive(Default)]
pub struct Outline {
    /// Pairs of which the first should come before the second, as failures have shown.
    learnt: HashSet<(ThreadId, ThreadId)>,
    /// The thread of each failure so far.
    failures: Vec<ThreadId>,
    /// The chapters that were merged for no better reason than that another might ride on them.
    lenders: Vec<Chapter>,
    /// The whole drafts that the validator has turned down.
    rejections: usize,
}

impl Outline {
    /// A first draft, in which nothing is written.
    pub fn first_draft(&mut self, round: &mut Round, brief: &Brief) -> Result<Draft, Halt> {
        let job = round.job;
        let threads = &brief.threads.all;
        let mut present = brief.present(round, job.world, job.now);
        let is_open: IndexVec<ThreadId, bool> =
            threads.iter().map(|it| !it.is_tied(job.now, &present)).collect();
        let mut draft = Draft::new(threads.indices().map(Chapter::of).collect(), job.now);
        if is_open.iter().filter(|&&is_open| is_open).count() > 1 {
            for id in threads.indices().filter(|&id| is_open[id]) {
                let writer = draft.writer(brief, job.now, id.index());
                let mut sketcher = writer.sketcher(&mut present, &[threads[id].target()])?;
                let sketch = sketch(round, &mut sketcher)?;
                draft.chapters[id.index()].is_waiting = sketch.is_none();
                draft.chapters[id.index()].sketch = sketch;
            }
        }
        // What holds already comes first, so that it is kept. What must only have held may be undone by the ending.
        draft.chapters.stable_sort_by_key(|chapter| match &threads[chapter.thread()] {
            Thread::Sequel(..) => 4,
            _ if !is_open[chapter.thread()] => 0,
            _ if chapter.is_waiting => 1,
            Thread::Event(..) | Thread::RequiredStep(..) => 2,
            Thread::Ending(_) => 3,
        });
        let is_lender =
            |it: &&Chapter| !it.borrows() && draft.chapters.iter().any(|other| other.rides_on(it));
        self.lenders = draft.chapters.iter().filter(is_lender).cloned().collect();
        merge_borrowers(&mut draft.chapters);
        self.sort(&mut draft);
        // Those that wait have just been tried before all the others.
        if let Some(first) = draft.chapters.iter().position(|chapter| chapter.is_waiting)
            && let Some(next) = draft.chapters[first..].iter().position(|chapter| !chapter.is_waiting)
        {
            draft.chapters[first..=first + next].rotate_right(1);
        }
        Ok(draft)
    }

    /// Keeps the chapters' order, except that each is put after those that it would spoil.
    fn sort(&self, draft: &mut Draft) {
        let mut waiting: Vec<_> = std::mem::take(&mut draft.chapters).into_iter().map(Some).collect();
        for place in 0..waiting.len() {
            self.place(place, &mut waiting, &mut draft.chapters);
        }
    }

    fn place(&self, place: usize, waiting: &mut [Option<Chapter>], placed: &mut Vec<Chapter>) {
        let Some(chapter) = waiting[place].take() else { return };
        for other in 0..waiting.len() {
            if waiting[other].as_ref().is_some_and(|other| self.should_precede(other, &chapter)) {
                self.place(other, waiting, placed);
            }
        }
        placed.push(chapter);
    }

    fn should_precede(&self, one: &Chapter, other: &Chapter) -> bool {
        self.has_learnt(one, other)
            || (other.spoils(one) && !one.spoils(other) && !self.has_learnt(other, one))
    }

    fn has_learnt(&self, one: &Chapter, other: &Chapter) -> bool {
        self.learnt.contains(&(one.thread(), other.thread()))
    }

    /// Changes the draft, whose next chapter cannot be written. Returns false if there is nothing left to try.
    pub fn rearrange(&mut self, world: &World, draft: &mut Draft) -> bool {
        let place = draft.written();
        if draft.chapters[place].is_waiting {
            wait_longer(draft, place);
            return true;
        }
        if self.part_lenders(draft, place) {
            return true;
        }
        let thread = draft.chapters[place].thread();
        self.failures.push(thread);
        if draft.chapters[..place].iter().any(|earlier| earlier.threads.contains(&thread)) {
            draft.kept.insert(thread);
        }
        let failures = self.failures.iter().filter(|&&other| other == thread).count();
        if failures > MOST_FAILURES {
            return false;
        }
        let culprits = draft.culprits(world, place);
        let chapter = &draft.chapters[place];
        let untried = culprits.iter().copied().find(|&it| !self.has_learnt(&draft.chapters[it], chapter));
        let shares_a_ride = |&other: &usize| {
            chapter.rides_on(&draft.chapters[other]) || draft.chapters[other].rides_on(chapter)
        };
        if let Some(other) = (0..place).rfind(shares_a_ride) {
            merge(draft, other, place);
            return true;
        }
        match (untried, culprits.first()) {
            (Some(culprit), _) => {
                self.learnt.insert((thread, draft.chapters[culprit].thread()));
                self.postpone(draft, culprit, place);
            }
            // Each has spoilt the other, so their steps must interleave.
            (None, Some(&rival)) if failures >= FAILURES_BEFORE_MERGING => merge(draft, rival, place),
            _ => return self.try_harder(draft, place, failures),
        }
        true
    }

    /// A long chapter is hard to write, and its borrowers may find another ride. So those of its threads that need none
    /// are put before it, once. Returns whether there were any.
    fn part_lenders(&mut self, draft: &mut Draft, place: usize) -> bool {
        let threads = &mut draft.chapters[place].threads;
        if threads.len() == 1 {
            return false;
        }
        let mut parted: Vec<_> = self.lenders.extract_if(.., |it| threads.contains(&it.thread())).collect();
        parted.truncate(threads.len() - 1);
        threads.retain(|&thread| parted.iter().all(|lender| lender.thread() != thread));
        let has_parted = !parted.is_empty();
        draft.chapters.splice(place..place, parted);
        has_parted
    }

    /// Moves the culprit to just after the chapter at `place`, with those in between that should follow it.
    fn postpone(&self, draft: &mut Draft, culprit: usize, place: usize) {
        let mut postponed = vec![draft.chapters.remove(culprit)];
        let follows = |chapter: &mut Chapter| {
            let follows = postponed.iter().any(|earlier| self.should_precede(earlier, chapter));
            if follows {
                postponed.push(chapter.clone());
            }
            follows
        };
        let followers = draft.chapters.extract_if(culprit..place - 1, follows).count();
        let after = place - followers;
        draft.chapters.splice(after..after, postponed);
        draft.reopen(culprit);
    }

    /// With nothing to blame, the chapter goes to the front. If it is there already, it gets a wider search, and
    /// every other time goes to the back, in case it needs what another brings about.
    fn try_harder(&mut self, draft: &mut Draft, place: usize, failures: usize) -> bool {
        let thread = draft.chapters[place].thread();
        let is_first = draft.chapters[..place].iter().all(|chapter| chapter.steps.is_empty());
        let is_alone = draft.chapters.len() == 1;
        let chapter = &mut draft.chapters[place];
        if is_first || failures >= FAILURES_BEFORE_MERGING {
            if is_alone && chapter.level + 1 == LEVELS {
                return false;
            }
            chapter.level = (chapter.level + 1).min(LEVELS - 1);
        }
        if place == 0 && failures.is_multiple_of(2) {
            self.learnt.retain(|&(earlier, _)| earlier != thread);
            draft.chapters.rotate_left(1);
        } else {
            draft.chapters[..=place].rotate_right(1);
        }
        draft.reopen(0);
        true
    }

    /// Returns whether another draft is worth trying.
    pub fn note_rejection(&mut self) -> bool {
        self.rejections += 1;
        self.rejections <= MOST_FAILURES
    }
}

/// A chapter that had no sketch at the start is tried again after each of the others. If that does not help, it may
/// have missed a ride that one of them took.
fn wait_longer(draft: &mut Draft, place: usize) {
    if let Some(next) = draft.chapters[place..].iter().position(|chapter| !chapter.is_waiting) {
        return draft.chapters[place..=place + next].rotate_right(1);
    }
    draft.chapters[place].is_waiting = false;
    match draft.chapters[..place].iter().rposition(Chapter::borrows) {
        Some(borrower) => {
            draft.chapters[borrower..=place].rotate_right(1);
            draft.reopen(borrower);
        }
        None => draft.chapters[place].level = 1,
    }
}

/// The merged chapter takes the later one's place.
fn merge(draft: &mut Draft, earlier: usize, later: usize) {
    let absorbed = draft.chapters.remove(earlier);
    draft.chapters[later - 1].absorb(absorbed);
    draft.reopen(earlier);
}

/// A thread that rides on someone's pursuit must be written with every other that has that pursuit, since it is
/// over at the end of a chapter.
fn merge_borrowers(chapters: &mut Vec<Chapter>) {
    let belong_together = |one: &Chapter, other: &Chapter| {
        one.threads.len() + other.threads.len() <= MOST_MERGED && (one.rides_on(other) || other.rides_on(one))
    };
    let mut merged: Vec<Chapter> = Vec::new();
    for mut chapter in chapters.drain(..) {
        while let Some(place) = merged.iter().position(|other| belong_together(&chapter, other)) {
            chapter.absorb(merged.remove(place));
        }
        merged.push(chapter);
    }
    *chapters = merged;
}
