//! A task made ready for search, and the way back from its paths to steps of the world.

use std::sync::OnceLock;

use storyplan_compile::Compiled;
use storyplan_intent::{Filling, PlotStep, Position, Pruning, Rulebook, StorySpace};
use storyplan_model::{GroundLiteral, Halt, Limit, Setting, Step, StepId, Story, World, tuples};
use storyplan_search::{BestFirst, Event, LmCut, Move, NodeId};
use storyplan_task::Task;

use crate::judge::{Judge, Ruling, Source};
use crate::run::Run;

/// How many states are evaluated between looks at the effort and reports of progress.
const SLICE: u64 = 64;

/// The most literals that are tried in a blank that a path leaves open.
const MAX_FILLINGS: usize = 100_000;

/// What is searched.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    /// The story task.
    pub task: &'a Task,
    /// If given, this is searched in its place.
    pub compiled: Option<&'a Compiled>,
    /// The rules to search under. They may be stricter than those asked for, which still judge the story.
    pub setting: &'a Setting,
    pub pruning: Pruning,
}

pub struct Arena<'a> {
    pub subject: Subject<'a>,
    pub book: &'a Rulebook<'a>,
    pub space: StorySpace<'a>,
    pub judge: Judge<'a>,
}

impl<'a> Subject<'a> {
    pub fn story(task: &'a Task, setting: &'a Setting) -> Self {
        Self { task, compiled: None, setting, pruning: Pruning::Needless }
    }

    fn searched(&self) -> &'a Task {
        self.compiled.map_or(self.task, |compiled| &compiled.task)
    }
}

impl Run<'_> {
    /// Compiles the subject and hands it to `work`. `None` if the history is not in the subject's task.
    pub fn in_arena<T>(
        &mut self,
        subject: Subject,
        work: impl FnOnce(&mut Self, &mut Arena, &mut LmCut) -> Result<T, Halt>,
    ) -> Result<Option<T>, Halt> {
        let (world, monitor, task, setting) = (self.world, self.monitor, subject.searched(), subject.setting);
        self.during("compile", |run| {
            let Some(start) = Position::after(task, setting.rules, &setting.history)? else {
                return Ok(None);
            };
            let book = Rulebook::new(world, task, setting, start, subject.pruning, monitor)?;
            let (space, mut heuristic) = StorySpace::new(&book, &|_| true, monitor)?;
            run.note_size("compile", "steps", book.step_count());
            let judges_book = OnceLock::new();
            let judge =
                Judge::new(world, &run.request.setting, Source::Task(subject.task), &judges_book, monitor);
            let mut arena = Arena { subject, book: &book, space, judge };
            run.during("search", |run| work(run, &mut arena, &mut heuristic)).map(Some)
        })
    }

    /// Whether what holds of the subject's stories holds of all the stories asked for.
    pub fn is_whole_problem(&self, subject: Subject) -> bool {
        let is_whole = self.cache.grounded().is_some_and(|task| std::ptr::eq(task, subject.searched()));
        is_whole && subject.setting.rules == self.request.setting.rules
    }

    /// Searches for a little while. `Event::Paused` means only that the slice is over.
    pub fn search_slice(
        &mut self,
        space: &mut StorySpace,
        search: &mut BestFirst,
        bound: u64,
    ) -> Result<Event, Halt> {
        self.check_limits()?;
        let (before, imagined, monitor) = (search.statistics(), space.imagined_states(), self.monitor);
        let is_over = |it: &BestFirst| {
            it.statistics().evaluated >= before.evaluated + SLICE || monitor.limit_reached().is_some()
        };
        let event = search.advance(space, bound, is_over);
        self.note_search(before, search.statistics());
        let imagined = space.imagined_states() - imagined;
        if imagined > 0 {
            *self.size("search", "imagined") += imagined;
            self.spent += imagined;
        }
        event
    }

    /// The story that the search found on its way to a goal, if that is one.
    pub fn story_at(
        &mut self,
        arena: &mut Arena,
        search: &BestFirst,
        goal: NodeId,
    ) -> Result<Option<Story>, Halt> {
        let mut found = None;
        arena.spell_out(self.world, &search.path_to(goal), search.state(goal), false, |judge, steps| {
            self.spent += 1 + judge.take_effort();
            self.check_limits()?;
            if let Ruling::Story(story) = self.during("validate", |_| judge.rule_on(&steps))? {
                found = Some(story);
            }
            Ok(found.is_none())
        })?;
        Ok(found)
    }
}

impl<'a> Arena<'a> {
    /// The step of the world that a step of the searched task stands for, if any, with its blank filled.
    pub fn origin(&self, step: StepId, filling: Option<GroundLiteral>) -> Option<Step> {
        match self.subject.compiled {
            Some(compiled) => compiled.origin(step),
            None => Some(self.subject.task.steps.get(step).to_step(filling)),
        }
    }

    /// Visits the sequences of steps, history first, that a path to `goal` stands for, while `visit` returns
    /// true. There are several if it leaves a blank open. Unless `every` one is wanted, such a blank that
    /// makes no difference takes just a few literals.
    pub fn spell_out(
        &mut self,
        world: &World,
        path: &[Move],
        goal: &[u64],
        every: bool,
        mut visit: impl FnMut(&mut Judge<'a>, Vec<Step>) -> Result<bool, Halt>,
    ) -> Result<(), Halt> {
        let (task, plot) = (self.subject.searched(), self.space.plot(path));
        let mut open: Vec<_> = plot.iter().map(|step| step.filling).collect();
        open.retain(|filling| matches!(filling, Filling::Open(_) | Filling::Unused(_)));
        open.sort_unstable();
        open.dedup();
        let mut choices = Vec::new();
        for filling in &open {
            let excusing = if let Filling::Open(blank) = filling {
                self.space.excusing_fillings(goal, *blank)?
            } else {
                None
            };
            choices.push(match excusing {
                Some(lits) => lits.into_iter().map(|lit| task.literal(lit)).collect(),
                None if every || self.space.has_excuses() => {
                    world.delegatable_literals().take(MAX_FILLINGS).collect()
                }
                // Each step can bar only the literal that it hands over itself.
                None => world.delegatable_literals().take(2 * plot.len() + 2).collect::<Vec<_>>(),
            });
        }
        for literals in tuples(choices.iter().map(Vec::as_slice).collect()) {
            let spell = |&PlotStep { step, filling }: &PlotStep| {
                let literal = match filling {
                    Filling::Literal(lit) => Some(task.literal(lit)),
                    _ => open.binary_search(&filling).ok().map(|place| literals[place].clone()),
                };
                self.origin(step, literal)
            };
            let steps =
                self.judge.setting.history.iter().cloned().chain(plot.iter().filter_map(spell)).collect();
            if !visit(&mut self.judge, steps)? {
                return Ok(());
            }
        }
        if choices.iter().any(|literals| literals.len() >= MAX_FILLINGS) {
            Err(Limit::Effort.into())
        } else {
            Ok(())
        }
    }
}
