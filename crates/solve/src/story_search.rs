//! A search over a task's stories, and the way back from its paths to steps of the world.

use std::sync::Arc;

use storyplan_compile::Compiled;
use storyplan_intent::{Filling, PlotStep, Pruning, Rulebook, StorySpace, story_space};
use storyplan_model::{Diagnostic, GroundLiteral, Halt, Limit, Rules, Setting, Step, StepId, Wanted, tuples};
use storyplan_search::{BestFirst, Event, NodeId, Path, Strategy};
use storyplan_task::Task;

use crate::cache::get_or_make;
use crate::job::Job;
use crate::judge::{Judge, Ruling, Valid};
use crate::knowledge::Coverage;
use crate::round::Round;
use crate::sharpening::Sharpening;
use crate::tally::Stage;
use crate::tuning::{self, MAX_FILLINGS, SLICE};

/// What is searched.
#[derive(Clone)]
pub enum Subject {
    Whole,
    /// A task grounded from the present, with only some of the world's steps.
    Part(Arc<Task>),
    /// The classical compilation that the request names.
    Compiled,
}

impl Subject {
    /// Under the rules that were asked for.
    pub fn coverage(&self) -> Coverage {
        match self {
            Self::Whole => Coverage::Exact,
            Self::Part(_) | Self::Compiled => Coverage::Subset,
        }
    }

    /// `rules` may be stricter than those asked for, which still judge the story.
    pub fn prepare(&self, round: &mut Round, rules: Rules) -> Result<Prepared, Halt> {
        let job = round.job;
        let task = if let Self::Part(task) = self { task } else { round.whole_task()? };
        let wants_all = matches!(job.request.wanted, Wanted::All { .. });
        let make_book = || {
            let setting = job.setting_from_now(rules);
            let pruning = if wants_all { Pruning::NeedlessIfCostly } else { Pruning::Needless };
            Ok(Arc::new(Rulebook::new(
                job.world,
                task.clone(),
                &setting,
                Some(job.now),
                pruning,
                job.monitor,
            )?))
        };
        let mut compiled = None;
        let book = round.during(Stage::Compile, |round| match self {
            Self::Whole if rules == job.setting().rules => get_or_make(&job.shared.book, make_book).cloned(),
            Self::Whole | Self::Part(_) => make_book(),
            Self::Compiled => {
                let (origins, book) = get_or_make(&job.shared.compiled, || compile(job, task))?;
                round.tally.counters.compile.note_task(book.task());
                compiled = Some(origins.clone());
                Ok(book.clone())
            }
        })?;
        round.tally.counters.compile.note_steps(book.step_count());
        Ok(Prepared { book, compiled, judge: Judge::over(task.clone()) })
    }
}

fn compile(job: Job, task: &Task) -> Result<(Arc<Compiled>, Arc<Rulebook>), Halt> {
    if cfg!(feature = "no-compilations") {
        return Err(Diagnostic::error("unsupported-combination", "this build has no compilations").into());
    }
    let mut compiled = storyplan_compile::compile(job.world, task, job.request, job.monitor)?;
    let task = Arc::new(std::mem::take(&mut compiled.task));
    let book = Rulebook::new(job.world, task, &Setting::default(), None, Pruning::Needless, job.monitor)?;
    Ok((Arc::new(compiled), Arc::new(book)))
}

/// A subject's rulebook, and what it takes to read and judge its paths.
pub struct Prepared {
    pub book: Arc<Rulebook>,
    /// What the book's steps stand for, if they are not the world's own.
    pub compiled: Option<Arc<Compiled>>,
    pub judge: Judge,
}

impl Prepared {
    /// The sequences of steps, history first, that a path stands for. There are several if it leaves a
    /// blank open. Unless `every` one is wanted, such a blank that makes no difference takes just a few literals.
    ///
    /// They are visited while `visit` returns true.
    pub fn spell_out(
        &mut self,
        job: Job,
        space: &mut StorySpace,
        path: &Path,
        every: bool,
        mut visit: impl FnMut(&mut Judge, Vec<Step>) -> Result<bool, Halt>,
    ) -> Result<(), Halt> {
        let plot = space.plot(&path.moves);
        let mut open: Vec<_> = plot.iter().map(|step| step.filling).collect();
        open.retain(|filling| matches!(filling, Filling::Open(_) | Filling::Unused(_)));
        open.sort_unstable();
        open.dedup();
        let mut choices: Vec<Vec<GroundLiteral>> = Vec::new();
        for &filling in &open {
            let excusing = match filling {
                Filling::Open(blank) => space.excusing_fillings(&path.goal, blank, job.monitor)?,
                _ => None,
            };
            // Each step can bar only the literal that it hands over itself.
            let enough = if every || space.has_excuses() { MAX_FILLINGS } else { 2 * plot.len() + 2 };
            choices.push(match excusing {
                Some(lits) => lits.into_iter().map(|lit| self.book.task().literal(lit)).collect(),
                None => job.world.delegatable_literals().take(enough).collect(),
            });
        }
        for literals in tuples(choices.iter().map(Vec::as_slice).collect()) {
            let spell = |step: &PlotStep| {
                let literal = match step.filling {
                    Filling::Literal(lit) => Some(self.book.task().literal(lit)),
                    filling => open.binary_search(&filling).ok().map(|place| literals[place].clone()),
                };
                self.origin(step, literal)
            };
            let stand_ins = plot.iter().filter_map(spell).collect();
            let bindings = job.cache.loose(job.world).bindings(job.world, job.now, stand_ins, job.monitor)?;
            for (count, steps) in bindings.enumerate() {
                if count == MAX_FILLINGS {
                    return Err(Limit::Effort.into());
                }
                if !visit(&mut self.judge, job.history().iter().cloned().chain(steps).collect())? {
                    return Ok(());
                }
            }
        }
        let is_cut_short = choices.iter().any(|literals| literals.len() >= MAX_FILLINGS);
        if is_cut_short { Err(Limit::Effort.into()) } else { Ok(()) }
    }

    /// The step of the world that a step of the searched task stands for, if any, with its blank filled.
    fn origin(&self, step: &PlotStep, filling: Option<GroundLiteral>) -> Option<Step> {
        match &self.compiled {
            Some(compiled) => compiled.origin(step.step),
            None => Some(step.to_step(self.book.task(), filling)),
        }
    }
}

pub struct StorySearch {
    pub prepared: Prepared,
    pub search: BestFirst<StorySpace>,
    /// In an exhaustive search, until it reaches a goal.
    sharpening: Option<Sharpening>,
}

pub enum Attempt {
    Story(Valid),
    /// There is none within the bound.
    Exhausted,
    Undecided,
}

impl StorySearch {
    /// An exhaustive search under the rules that were asked for, and already begun.
    pub fn begin(round: &mut Round, subject: &Subject, strategy: Strategy) -> Result<Self, Halt> {
        let prepared = subject.prepare(round, round.job.setting().rules)?;
        let mut search = Self::new(round, prepared)?;
        search.sharpening = Some(Sharpening::new(round));
        search.restart(strategy);
        Ok(search)
    }

    pub fn new(round: &mut Round, prepared: Prepared) -> Result<Self, Halt> {
        let search = best_first(round, &prepared.book, &|_| true)?;
        Ok(Self { prepared, search, sharpening: None })
    }

    /// From now on, only `allowed` steps are taken.
    pub fn restrict(&mut self, round: &mut Round, allowed: &dyn Fn(StepId) -> bool) -> Result<(), Halt> {
        self.search = best_first(round, &self.prepared.book, allowed)?;
        Ok(())
    }

    pub fn restart(&mut self, strategy: Strategy) {
        let start = self.search.space.start();
        self.search.start(strategy, &start);
    }

    /// Searches for a little while. `Event::Paused` means only that the slice is over.
    pub fn slice(&mut self, round: &mut Round, bound: u64) -> Result<Event, Halt> {
        round.check_limits()?;
        round.check_memory(|| self.search.bytes())?;
        let event = round.during(Stage::Search, |round| match &mut self.sharpening {
            Some(sharpening) if sharpening.is_due() => sharpening.apply(&mut self.search, bound, round),
            _ => self.search.advance(bound, SLICE, round.job.monitor),
        });
        let statistics = self.search.take_statistics();
        let work = tuning::lm_cut_work(self.prepared.book.step_count());
        round.tally.note_search(statistics, self.search.space.take_imagined(), work);
        if let Ok(Event::Goal { .. }) = event {
            self.sharpening = None;
        } else if let Some(sharpening) = &mut self.sharpening {
            sharpening.evaluated += statistics.evaluated;
        }
        event
    }

    /// Visits the sequences that the path to a goal stands for, while `visit` returns true.
    pub fn spell_out(
        &mut self,
        job: Job,
        goal: NodeId,
        visit: impl FnMut(&mut Judge, Vec<Step>) -> Result<bool, Halt>,
    ) -> Result<(), Halt> {
        let path = Path { moves: self.search.path_to(goal), goal: self.search.state(goal).to_vec() };
        self.prepared.spell_out(job, &mut self.search.space, &path, false, visit)
    }

    /// The story that the search found on its way to a goal, if that is one.
    pub fn story_at(&mut self, round: &mut Round, goal: NodeId) -> Result<Option<Valid>, Halt> {
        let mut found = None;
        self.spell_out(round.job, goal, |judge, steps| {
            round.tally.spent += 1 + judge.take_effort();
            round.check_limits()?;
            if let Ruling::Story(story) =
                round.during(Stage::Validate, |round| judge.rule_on(round.job, &steps))?
            {
                found = Some(story);
            }
            Ok(found.is_none())
        })?;
        Ok(found)
    }

    /// One search, from the start, for a continuation that costs at most `bound`.
    pub fn attempt(
        &mut self,
        round: &mut Round,
        strategy: Strategy,
        bound: u64,
        effort: u64,
    ) -> Result<Attempt, Halt> {
        self.restart(strategy);
        let deadline = round.tally.spent.saturating_add(effort);
        let mut has_rejected = false;
        while round.tally.spent < deadline {
            match self.slice(round, bound)? {
                Event::Paused => {}
                Event::Exhausted if has_rejected => break,
                Event::Exhausted => return Ok(Attempt::Exhausted),
                Event::Goal { node, .. } => match self.story_at(round, node)? {
                    Some(story) => return Ok(Attempt::Story(story)),
                    None => has_rejected = true,
                },
            }
        }
        Ok(Attempt::Undecided)
    }
}

fn best_first(
    round: &mut Round,
    book: &Arc<Rulebook>,
    allowed: &dyn Fn(StepId) -> bool,
) -> Result<BestFirst<StorySpace>, Halt> {
    round.during(Stage::Compile, |round| {
        let space = story_space(book, allowed, round.job.monitor)?;
        round.tally.work += tuning::setup_work(book.step_count()) / 2;
        let mut search = BestFirst::new(space);
        search.batch_after(if round.job.cache.is_as_if_large {
            0
        } else {
            tuning::unbatched(book.step_count())
        });
        Ok(search)
    })
}
