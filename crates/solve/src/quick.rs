//! A good story at once: greedy search among the objects nearest the outcome, widening until there is one,
//! then removal of needless steps and a short search for something better.

use storyplan_ground::{ground_among, survey};
use storyplan_model::{Halt, Rules, Setting, Story};
use storyplan_search::{BestFirst, Event, LmCut, Strategy};
use storyplan_task::Task;
use storyplan_validate::State;

use crate::arena::{Arena, Subject};
use crate::padding::trim;
use crate::run::Run;

/// The states that `--fast` evaluates in one attempt before it widens its focus.
const FAST_EFFORT: u64 = 1_500;

/// A world with fewer steps than this is searched whole.
const SMALL_WORLD: u64 = 3_000;

/// Attempts take turns. Greed solves long stories, but dead ends that the estimate cannot see trap it, and there A* is
/// quicker. A taste for novelty crosses plateaus, but makes for detours. The last is for improving on a story.
const STRATEGIES: [Strategy; 4] = [
    Strategy::Optimal,
    Strategy::Greedy { weight: 3, staleness: 3 },
    Strategy::Greedy { weight: 4, staleness: 12 },
    Strategy::Greedy { weight: 2, staleness: 1 },
];

pub enum Attempt {
    Story(Story),
    /// It is proved that there is none within the bound.
    Exhausted,

    Undecided,
}

impl Run<'_> {
    pub fn find_fast(&mut self) -> Result<(), Halt> {
        self.find_quickly(FAST_EFFORT, true)?;
        if self.best_cost().is_none() && !self.is_impossible {
            let subject = Subject::story(self.whole_task()?, &self.request.setting);
            self.in_arena(subject, Self::search_shortest)?;
        }
        self.answer.optimal = false;
        Ok(())
    }

    /// The same for a classical compilation, which has no focus to widen.
    pub fn search_fast(&mut self, arena: &mut Arena, heuristic: &mut LmCut) -> Result<(), Halt> {
        self.try_strategies(arena, heuristic, 4 * FAST_EFFORT)?;
        if self.best_cost().is_none() { self.search_shortest(arena, heuristic) } else { Ok(()) }
    }

    /// Offers a story if a better one is found with about `effort` for each attempt. Under `conflict` it looks first
    /// for one in which no plan fails, and for any other only if `may_imagine`.
    pub fn find_quickly(&mut self, effort: u64, may_imagine: bool) -> Result<(), Halt> {
        let (world, monitor, history) = (self.world, self.monitor, &self.request.setting.history);
        let mut foci = Vec::new();
        if self.cache.grounded().is_none_or(|task| task.steps.len() as u64 > SMALL_WORLD) {
            let survey = self.during("ground", |_| {
                let now = history
                    .iter()
                    .try_fold(State::initial(world)?, |state, step| state.after(world, step))?;
                survey(world, now.facts(), history, monitor)
            })?;
            foci = if survey.steps > SMALL_WORLD { survey.foci } else { foci };
        }
        for focus in foci {
            let task = self.during("ground", |_| ground_among(world, &focus, monitor))?;
            self.note_task("ground", &task);
            let known = self.best_cost();
            self.try_task(&task, effort, may_imagine)?;
            if self.best_cost() != known {
                return Ok(());
            }
        }
        let task = self.whole_task()?;
        self.try_task(task, effort, may_imagine)
    }

    fn try_task(&mut self, task: &Task, effort: u64, may_imagine: bool) -> Result<(), Halt> {
        let asked = &self.request.setting;
        let sure = Setting { rules: asked.rules.min(Rules::Delegate), ..asked.clone() };
        let imagining = (may_imagine && asked.rules != sure.rules).then_some(asked);
        for setting in [&sure].into_iter().chain(imagining) {
            self.in_arena(Subject::story(task, setting), |run, arena, heuristic| {
                let is_exhausted = run.try_strategies(arena, heuristic, effort)?;
                if is_exhausted && run.best_cost().is_none() && run.is_whole_problem(arena.subject) {
                    run.conclude();
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    /// Returns whether it is proved that the arena has no better story than the best so far.
    fn try_strategies(
        &mut self,
        arena: &mut Arena,
        heuristic: &mut LmCut,
        effort: u64,
    ) -> Result<bool, Halt> {
        // States of a small task are cheap, and a wider focus is not.
        let effort = effort * (SMALL_WORLD * 4 / arena.book.step_count().max(1) as u64).clamp(1, 3);
        for strategy in STRATEGIES {
            let Some(bound) = self.bound_to_improve() else { return Ok(true) };
            let has_story = self.best_cost().is_some();
            match self.attempt(
                arena,
                heuristic,
                strategy,
                bound,
                if has_story { effort / 3 } else { effort },
            )? {
                Attempt::Story(story) if strategy.is_greedy() => self.keep_trimmed(arena, story)?,
                Attempt::Story(shortest) => {
                    self.offer(shortest);
                    break;
                }
                Attempt::Exhausted => return Ok(true),

                Attempt::Undecided if has_story || strategy.is_greedy() => {}
                Attempt::Undecided if arena.book.ending_clashes(self.monitor) => return Ok(true),
                Attempt::Undecided => {}
            }
        }
        Ok(false)
    }

    fn keep_trimmed(&mut self, arena: &mut Arena, story: Story) -> Result<(), Halt> {
        // Offered first as it is, in case a limit ends the trimming.
        self.offer(story.clone());
        let trimmed = self.during("validate", |_| trim(&mut arena.judge, story))?;
        if Some(trimmed.cost) <= self.best_cost() {
            self.answer.stories = vec![trimmed];
        }
        Ok(())
    }

    /// One search for a continuation that costs at most `bound`.
    pub fn attempt(
        &mut self,
        arena: &mut Arena,
        heuristic: &mut LmCut,
        strategy: Strategy,
        bound: u64,
        effort: u64,
    ) -> Result<Attempt, Halt> {
        let mut search = BestFirst::new(heuristic, strategy, &arena.space.start());
        let (deadline, mut has_rejected) = (self.spent.saturating_add(effort), false);
        while self.spent < deadline {
            match self.search_slice(&mut arena.space, &mut search, bound)? {
                Event::Paused => {}
                Event::Exhausted if has_rejected => break,
                Event::Exhausted => return Ok(Attempt::Exhausted),
                Event::Goal { node, .. } => match self.story_at(arena, &search, node)? {
                    Some(story) => return Ok(Attempt::Story(story)),
                    None => has_rejected = true,
                },
            }
            if let Some(floor) =
                search.lower_bound().filter(|_| !has_rejected && self.is_whole_problem(arena.subject))
            {
                self.raise_lower_bound(floor.min(bound));
            }
        }
        Ok(Attempt::Undecided)
    }
}
