//! Writes one chapter: sketches it, grounds what the sketch names, and searches that.

use std::sync::Arc;

use storyplan_ground::Focus;
use storyplan_intent::{Pruning, Rulebook, StorySpace, story_space};
use storyplan_model::{Condition, ConstraintKind, Halt, Limit, Setting, Situation, Step};
use storyplan_search::{BestFirst, Event, Move, Space, Strategy};
use storyplan_sketch::{Latitude, Present, Sketch, Sketcher, Target, focus_around};

use super::threads::{Thread, Threads};
use crate::lazy_search::LazySearch;
use crate::round::Round;
use crate::tally::Stage;
use crate::tuning::{
    self, ALTERNATIVES, CHAPTER_EFFORT, CHAPTER_ROOM, EFFORT_PER_STEP, LADDER, LEVEL_GROWTH,
    SHORTENING_EFFORT,
};

/// Some steps, and their cost.
pub struct Passage {
    pub steps: Vec<Step>,
    pub cost: u64,
    /// The one that it came from, if that is news.
    pub sketch: Option<Sketch>,
}

enum Searched {
    Found(Passage),
    Exhausted,
    Undecided,
}

#[derive(Clone)]
pub struct Writer<'a> {
    pub threads: &'a Threads,
    /// Without a history, and with rules under which no plan fails.
    pub setting: &'a Setting,
    pub now: &'a Situation,
    /// The threads of this chapter.
    pub due: Vec<&'a Thread>,
    /// Those of the chapters before it, which must stay tied.
    pub tied: Vec<&'a Thread>,
    /// Those that should, though a later chapter could tie them again.
    pub loose: Vec<&'a Thread>,
    pub level: usize,
    /// Whether by-products are looked for. That makes it many times dearer to find that there is no sketch.
    pub may_borrow: bool,
}

impl Writer<'_> {
    /// `earlier` is a former version of the chapter, which may no longer work.
    pub fn write(
        &self,
        round: &mut Round,
        present: &mut Present,
        earlier: &[Step],
    ) -> Result<Option<Passage>, Halt> {
        let mut prerequisites = self.prerequisites(round, present)?;
        let targets: Vec<_> = self.due.iter().map(|thread| thread.target()).collect();
        let mut sketcher = self.sketcher(present, &targets)?;
        let Some(first) = sketch(round, &mut sketcher)? else { return Ok(None) };
        let effort = (first.steps.len() as u64 * EFFORT_PER_STEP).max(CHAPTER_EFFORT)
            * LEVEL_GROWTH.pow(self.level as u32);
        let mut material = [earlier, &first.steps].concat();
        for (rung, &(is_sketched, latitude)) in LADDER.iter().enumerate().take(3 + self.level) {
            if is_sketched {
                material.extend(sketch(round, &mut sketcher)?.into_iter().flat_map(|other| other.steps));
            }
            if rung > 0 {
                material.append(&mut prerequisites);
            }
            let focus = focus_around(sketcher.present(), &material, latitude);
            let spent = round.tally.spent;
            let mut searched = self.search(round, focus.clone(), effort)?;
            // If the sketch cannot help undoing a thread, that shows within a few states.
            let is_blocked =
                matches!(searched, Searched::Exhausted) && round.tally.spent - spent < CHAPTER_EFFORT / 2;
            if is_blocked && rung == 0 && !self.loose.is_empty() {
                searched = Writer { loose: Vec::new(), ..self.clone() }.search(round, focus, effort)?;
            }
            if let Searched::Found(passage) = searched {
                return Ok(Some(Passage { sketch: Some(first), ..passage }));
            }
        }
        Ok(None)
    }

    /// A version for less than `to_beat`, from other sketches. A sketch counts each errand from where its actor is now,
    /// so the cheapest need not give the shortest chapter.
    pub fn rewrite(
        &self,
        round: &mut Round,
        present: &mut Present,
        steps: &[Step],
        to_beat: u64,
    ) -> Result<Option<Passage>, Halt> {
        let targets: Vec<_> = self.due.iter().map(|thread| thread.target()).collect();
        let mut sketcher = self.sketcher(present, &targets)?;
        let mut tried = steps.to_vec();
        let mut best: Option<Passage> = None;
        for _ in 0..=ALTERNATIVES {
            let Some(other) = sketch(round, &mut sketcher)? else { break };
            let is_new = other.steps.iter().any(|step| !tried.contains(step));
            if is_new && (other.steps.len() < steps.len() || round.job.world.problem.has_cost_metric) {
                let focus = focus_around(sketcher.present(), &other.steps, Latitude::Roles);
                best = self.improve(round, focus, best.as_ref().map_or(to_beat, |it| it.cost))?.or(best);
            }
            tried.extend(other.steps);
        }
        Ok(best)
    }

    pub fn sketcher<'p, 'w>(
        &'p self,
        present: &'p mut Present<'w>,
        targets: &[Target],
    ) -> Result<Sketcher<'p, 'w>, Halt> {
        let kept: Vec<_> = self.tied.iter().chain(&self.loose).filter_map(|thread| thread.ending()).collect();
        Sketcher::new(present, self.setting, targets, &kept, self.level, self.may_borrow)
    }

    /// Steps towards whatever a `sometime-before` may make the chapter wait for.
    fn prerequisites(&self, round: &mut Round, present: &mut Present) -> Result<Vec<Step>, Halt> {
        let mut steps = Vec::new();
        let awaited =
            self.threads.prerequisites.iter().filter(|(instance, _)| !self.now.remembered.contains(instance));
        for (_, condition) in awaited.take(tuning::PREREQUISITES << self.level) {
            let mut sketcher = self.sketcher(present, &[Target::Condition(condition)])?;
            steps.extend(sketch(round, &mut sketcher)?.into_iter().flat_map(|sketch| sketch.steps));
        }
        Ok(steps)
    }

    /// Greedy search for the chapter within the focus, and then a little for a shorter one.
    fn search(&self, round: &mut Round, focus: Focus, effort: u64) -> Result<Searched, Halt> {
        let Some(book) = self.rulebook(round, focus)? else { return Ok(Searched::Undecided) };
        let space = space_of(round, &book)?;
        let mut search = LazySearch::new(round, space);
        let Some(path) = search.find(round, effort)? else {
            return Ok(if search.is_exhausted { Searched::Exhausted } else { Searched::Undecided });
        };
        let found = passage(search.space(), &path.moves);
        Ok(Searched::Found(cheaper(round, &book, found.cost)?.unwrap_or(found)))
    }

    /// The chapter, within the focus and for less than `to_beat`.
    pub fn improve(&self, round: &mut Round, focus: Focus, to_beat: u64) -> Result<Option<Passage>, Halt> {
        self.rulebook(round, focus)?.map_or(Ok(None), |book| cheaper(round, &book, to_beat))
    }

    /// `None` if the focus is too large to be worth it.
    fn rulebook(&self, round: &mut Round, focus: Focus) -> Result<Option<Arc<Rulebook>>, Halt> {
        let job = round.job;
        let threads = || self.tied.iter().chain(&self.loose).chain(&self.due);
        let outcome = Condition::And(threads().filter_map(|thread| thread.ending()).cloned().collect());
        let focus = Focus { outcome: Some(outcome), ..focus };
        let room = CHAPTER_ROOM * LEVEL_GROWTH.pow(self.level as u32);
        round.tally.work += tuning::situation_work(self.now);
        let Some(mut task) = round.ground_part(self.now, &focus, room)? else { return Ok(None) };
        // What a constraint leaves to the end is some thread's business, and perhaps that of a later chapter.
        task.constraints.retain(|constraint| match constraint.kind {
            ConstraintKind::AtEnd(_) => false,
            ConstraintKind::HoldDuring(..) | ConstraintKind::AlwaysWithin(..) => true,
            ConstraintKind::HoldAfter(steps, _) => self.now.clocks.get(&constraint.origin) >= Some(&steps),
            _ => {
                constraint.owed().is_true() || threads().any(|it| it.constraint() == Some(&constraint.origin))
            }
        });
        round.tally.work += tuning::setup_work(task.steps.len() + task.triggers.len());
        let book = round.during(Stage::Compile, |_| {
            Rulebook::new(
                job.world,
                Arc::new(task),
                self.setting,
                Some(self.now),
                Pruning::Needless,
                job.monitor,
            )
        })?;
        round.tally.counters.compile.note_steps(book.step_count());
        Ok(Some(Arc::new(book)))
    }
}

pub fn sketch(round: &mut Round, sketcher: &mut Sketcher) -> Result<Option<Sketch>, Halt> {
    round.check_limits()?;
    let before = sketcher.effort();
    let sketch = round.during(Stage::Sketch, |round| sketcher.sketch(round.job.monitor));
    let after = sketcher.effort();
    round.tally.note_sketch(after.0 - before.0, after.1 - before.1);
    round.tally.work += tuning::middlemen_work(after.0 - before.0, sketcher.level());
    sketch
}

fn space_of(round: &mut Round, book: &Arc<Rulebook>) -> Result<StorySpace, Limit> {
    round.during(Stage::Compile, |round| story_space(book, &|_| true, round.job.monitor))
}

fn cheaper(round: &mut Round, book: &Arc<Rulebook>, to_beat: u64) -> Result<Option<Passage>, Halt> {
    let Some(bound) = to_beat.checked_sub(1) else { return Ok(None) };
    let mut space = space_of(round, book)?;
    let start = space.start();
    let mut search = BestFirst::new(space);
    for strategy in [Strategy::Optimal, tuning::SHORTENING_SEARCH] {
        search.start(strategy, &start);
        round.check_limits()?;
        let event =
            round.during(Stage::Search, |round| search.advance(bound, SHORTENING_EFFORT, round.job.monitor));
        round.tally.note_search(search.take_statistics(), 0, tuning::lm_cut_work(book.step_count()));
        match event? {
            Event::Goal { node, .. } => return Ok(Some(passage(&search.space, &search.path_to(node)))),
            Event::Exhausted => break,
            Event::Paused => {}
        }
    }
    Ok(None)
}

fn passage(space: &StorySpace, path: &[Move]) -> Passage {
    let task = space.book().task();
    Passage {
        sketch: None,
        steps: space.plot(path).iter().map(|it| it.to_step(task, None)).collect(),
        cost: path.iter().map(|&via| space.cost_of(via)).sum(),
    }
}
