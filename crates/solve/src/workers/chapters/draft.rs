//! A story in chapters, of which the first few are written.

use std::sync::Arc;

use storyplan_model::{Halt, IdSet, Setting, Situation, Step, World};
use storyplan_sketch::{Latitude, Present, Recipes, focus_around};

use super::chapter::Chapter;
use super::threads::{ThreadId, Threads};
use super::writer::{Passage, Writer};
use crate::job::Job;
use crate::judge::{Judge, Ruling, Valid};
use crate::round::Round;
use crate::tally::Stage;
use crate::tuning;

/// What every draft for one request shares.
pub struct Brief {
    pub recipes: Recipes,
    pub threads: Threads,
    /// Without a history, and with rules under which no plan fails.
    pub setting: Setting,
}

impl Brief {
    pub fn new(job: Job) -> Result<Self, Halt> {
        let setting = job.setting_from_now(job.sure_rules());
        // The recipes come first, since they refuse quantifiers that expand too far.
        Ok(Self { recipes: Recipes::new(job.world)?, threads: Threads::of(job.world), setting })
    }

    pub fn present<'a>(&'a self, round: &mut Round, world: &'a World, now: &Situation) -> Present<'a> {
        round.tally.work += tuning::situation_work(now);
        round.during(Stage::Sketch, |_| Present::new(world, &self.recipes, now))
    }
}

#[derive(Clone)]
pub struct Draft {
    pub chapters: Vec<Chapter>,
    /// The situation before each chapter, up to the first that is not written.
    situations: Vec<Arc<Situation>>,
    /// The threads that no chapter may undo, since they are hard to tie.
    pub kept: IdSet<ThreadId>,
}

impl Draft {
    pub fn new(chapters: Vec<Chapter>, now: &Situation) -> Self {
        Self { chapters, situations: vec![Arc::new(now.clone())], kept: IdSet::default() }
    }

    /// How many chapters are written.
    pub fn written(&self) -> usize {
        self.situations.len() - 1
    }

    pub fn is_whole(&self) -> bool {
        self.written() == self.chapters.len()
    }

    /// With the history, and up to the first chapter that is not written.
    pub fn cost(&self) -> u64 {
        self.situations[self.written()].cost
    }

    pub fn cost_of(&self, chapter: usize) -> u64 {
        self.situations[chapter + 1].cost - self.situations[chapter].cost
    }

    /// The written chapters that may have spoilt this one: the first to undo each thing that it relies on, and then
    /// those that have had its cast, last first.
    pub fn culprits(&self, world: &World, chapter: usize) -> Vec<usize> {
        let relied_on = self.chapters[chapter]
            .sketch
            .iter()
            .flat_map(|sketch| sketch.relies_on.iter().chain(&sketch.uses));
        let undoing = |literal| {
            self.situations.windows(2).position(|pair| pair[0].holds(literal) && !pair[1].holds(literal))
        };
        let mut culprits: Vec<_> = relied_on.filter_map(undoing).collect();
        culprits.sort_unstable();
        let cast = self.chapters[chapter].cast(world);
        let has_had_them = |&other: &usize| {
            !self.chapters[other].steps.is_empty() && !self.chapters[other].cast(world).is_disjoint(&cast)
        };
        culprits.extend((0..chapter).rev().filter(has_had_them));
        culprits
    }

    /// Has the chapters from this one on written again.
    pub fn reopen(&mut self, chapter: usize) {
        self.situations.truncate(chapter + 1);
    }

    /// The threads of the written chapters before this one, apart from those that it or a later one will tie again.
    fn tied_before(&self, chapter: usize) -> Vec<ThreadId> {
        let later: IdSet<ThreadId> =
            self.chapters[chapter..].iter().flat_map(|it| it.threads.clone()).collect();
        let earlier = self.chapters[..self.written().min(chapter)].iter().flat_map(|it| &it.threads);
        earlier.copied().filter(|&id| !later.contains(id)).collect()
    }

    pub fn writer<'a>(&self, brief: &'a Brief, now: &'a Situation, chapter: usize) -> Writer<'a> {
        let threads = |ids: &[ThreadId]| ids.iter().map(|&id| &brief.threads.all[id]).collect();
        let told = || self.chapters[..chapter].iter().filter(|it| !it.steps.is_empty());
        // A thread that has been undone gets a second chapter, but no third.
        let is_retied = |id| told().filter(|it| it.threads.contains(&id)).count() > 1;
        let is_loose = |&id: &ThreadId| {
            !self.kept.contains(id) && !is_retied(id) && brief.threads.all[id].ending().is_some()
        };
        let (loose, tied): (Vec<_>, Vec<_>) = self.tied_before(chapter).into_iter().partition(is_loose);
        Writer {
            threads: &brief.threads,
            setting: &brief.setting,
            now,
            due: threads(&self.chapters[chapter].threads),
            tied: threads(&tied),
            loose: threads(&loose),
            level: self.chapters[chapter].level,
            may_borrow: self.chapters[chapter].level > 0
                || self.chapters[chapter].sketch.is_none()
                || self.chapters[chapter].borrows(),
        }
    }

    /// Writes on, up to and including the next chapter that needs steps. Returns false if that one cannot be written.
    pub fn write_next(&mut self, round: &mut Round, brief: &Brief) -> Result<bool, Halt> {
        let now = self.situations[self.written()].clone();
        let mut present = brief.present(round, round.job.world, &now);
        while let Some(chapter) = self.chapters.get_mut(self.situations.len() - 1) {
            if !chapter.threads.iter().all(|&id| brief.threads.all[id].is_tied(&now, &present)) {
                break;
            }
            chapter.steps.clear();
            self.situations.push(now.clone());
        }
        if self.is_whole() || self.reuse(round, brief)? {
            return Ok(true);
        }
        let chapter = self.written();
        let passage =
            self.writer(brief, &now, chapter).write(round, &mut present, &self.chapters[chapter].steps)?;
        if !self.accept(round, passage)? {
            return Ok(false);
        }
        // What the chapter has undone gets a chapter of its own.
        let after = self.situations[chapter + 1].clone();
        let tied = self.tied_before(chapter);
        if !tied.is_empty() {
            let present = brief.present(round, round.job.world, &after);
            for id in tied.into_iter().filter(|&id| !brief.threads.all[id].is_tied(&after, &present)) {
                self.chapters.insert(chapter + 1, Chapter::of(id));
            }
        }
        Ok(true)
    }

    /// Writes the next chapter for less than `to_beat`, in another way than its present steps.
    pub fn rewrite_next(&mut self, round: &mut Round, brief: &Brief, to_beat: u64) -> Result<bool, Halt> {
        let chapter = self.written();
        let now = self.situations[chapter].clone();
        let mut present = brief.present(round, round.job.world, &now);
        let passage = self.writer(brief, &now, chapter).rewrite(
            round,
            &mut present,
            &self.chapters[chapter].steps,
            to_beat,
        )?;
        self.accept(round, passage)
    }

    /// Writes the next chapter for less than `to_beat`, with only the roles and objects of its present steps.
    pub fn tighten_next(&mut self, round: &mut Round, brief: &Brief, to_beat: u64) -> Result<bool, Halt> {
        let chapter = self.written();
        let now = self.situations[chapter].clone();
        let present = brief.present(round, round.job.world, &now);
        let focus = focus_around(&present, &self.chapters[chapter].steps, Latitude::Roles);
        let passage = self.writer(brief, &now, chapter).improve(round, focus, to_beat)?;
        self.accept(round, passage)
    }

    fn accept(&mut self, round: &mut Round, passage: Option<Passage>) -> Result<bool, Halt> {
        let Some(Passage { steps, sketch, .. }) = passage else { return Ok(false) };
        let after = self.play(round, &steps)?.expect("the steps that a search has taken can happen");
        let chapter = self.written();
        let chapter = &mut self.chapters[chapter];
        chapter.steps = steps;
        chapter.sketch = sketch.or(chapter.sketch.take());
        chapter.is_waiting = false;
        self.situations.push(Arc::new(after));
        Ok(true)
    }

    /// Keeps the next chapter's steps if they can still happen and tie the threads. Their reasons are not looked at.
    fn reuse(&mut self, round: &mut Round, brief: &Brief) -> Result<bool, Halt> {
        let chapter = self.written();
        if self.chapters[chapter].steps.is_empty() {
            return Ok(false);
        }
        let Some(after) = self.play(round, &self.chapters[chapter].steps)? else { return Ok(false) };
        let present = brief.present(round, round.job.world, &after);
        let mut threads =
            self.tied_before(chapter).into_iter().chain(self.chapters[chapter].threads.iter().copied());
        let works = !after.is_broken && threads.all(|id| brief.threads.all[id].is_tied(&after, &present));
        if works {
            self.situations.push(Arc::new(after));
        }
        Ok(works)
    }

    fn play(&self, round: &mut Round, steps: &[Step]) -> Result<Option<Situation>, Halt> {
        let Job { world, monitor, .. } = round.job;
        let now = &self.situations[self.written()];
        round.tally.work += tuning::situation_work(now);
        round.during(Stage::Validate, |_| storyplan_validate::advance_if_possible(world, now, steps, monitor))
    }

    /// The whole draft, if the validator accepts it. A chapter that was used again may have lost a reason.
    pub fn story(&self, round: &mut Round) -> Result<Option<Valid>, Halt> {
        let job = round.job;
        let steps: Vec<_> =
            job.history().iter().chain(self.chapters.iter().flat_map(|it| &it.steps)).cloned().collect();
        round.tally.work += tuning::validation_work(job.now, steps.len());
        match round.during(Stage::Validate, |_| Judge::rule_without_branches(job, &steps))? {
            Ruling::Story(story) => Ok(Some(story)),
            Ruling::NotAStory | Ruling::Undecided => Ok(None),
        }
    }
}
