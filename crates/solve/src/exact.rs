//! A shortest story, by A*.

use storyplan_compile::{Pruning, StorySpace};
use storyplan_model::{Halt, Rules};
use storyplan_search::{BestFirst, Event, LmCut, Strategy};

use crate::arena::{Arena, Subject};
use crate::listing::Quota;
use crate::run::Run;

/// After this many states A* stops for a quick story: something to show at a limit, and a bound.
const FIRST_HEDGE: u64 = 3_000;

/// With more objects than this, grounding alone may outlast a limit, so the quick story comes first.
const CROWD: usize = 64;

impl Run<'_> {
    pub fn find_shortest(&mut self) -> Result<(), Halt> {
        self.hedge_early()?;
        let subject = Subject::story(self.whole_task()?, &self.request.setting);
        self.in_arena(subject, Self::search_shortest).map(drop)
    }

    pub fn find_all(&mut self, slack: u64, limit: Option<usize>) -> Result<(), Halt> {
        self.hedge_early()?;
        let subject = Subject {
            pruning: Pruning::NeedlessIfCostly,
            ..Subject::story(self.whole_task()?, &self.request.setting)
        };
        self.in_arena(subject, |run, arena, heuristic| {
            run.list(arena, heuristic, Quota::All { slack, limit })
        })
        .map(drop)
    }

    /// Under `conflict`, a story in which nobody fails is cheap to find, and its bound spares the costliest layer.
    fn hedge_early(&mut self) -> Result<(), Halt> {
        let is_crowded = self.world.objects.len() > CROWD && self.cache.grounded().is_none();
        let has_conflict = self.request.setting.rules == Rules::Conflict;
        if self.best_cost().is_none() && (is_crowded || has_conflict) {
            self.find_quickly(FIRST_HEDGE / 2, false)
        } else {
            Ok(())
        }
    }

    pub fn search_shortest(&mut self, arena: &mut Arena, heuristic: &mut LmCut) -> Result<(), Halt> {
        let mut search = BestFirst::new(heuristic, Strategy::Optimal, &arena.space.start());
        while let Some(bound) = self.bound_to_improve() {
            match self.prove_slice(arena.subject, &mut arena.space, &mut search, bound)? {
                Event::Paused => {}
                Event::Exhausted => break,
                Event::Goal { node, .. } => {
                    let Some(story) = self.story_at(arena, &search, node)? else {
                        // Another path, which this search has merged into this one, may be a story.
                        drop(search);
                        return self.list(arena, heuristic, Quota::Shortest);
                    };
                    self.offer(story);
                    break;
                }
            }
        }
        self.conclude();
        Ok(())
    }

    /// A slice of A*. Each time its work quadruples with no story known, it looks for a quick one.
    pub fn prove_slice(
        &mut self,
        subject: Subject,
        space: &mut StorySpace,
        search: &mut BestFirst,
        bound: u64,
    ) -> Result<Event, Halt> {
        if self.is_impossible {
            return Ok(Event::Exhausted);
        }
        let hedges_due = |search: &BestFirst| (search.statistics().evaluated / FIRST_HEDGE).checked_ilog(4);
        let (hedges, floor) = (hedges_due(search), search.lower_bound());
        let event = self.search_slice(space, search, bound)?;
        if !self.is_whole_problem(subject) {
            return Ok(event);
        }
        if let Some(floor) = if event == Event::Paused { search.lower_bound() } else { floor } {
            self.raise_lower_bound(floor.min(bound));
        }
        if event == Event::Paused && hedges != hedges_due(search) && self.best_cost().is_none() {
            self.find_quickly(search.statistics().evaluated / 16, true)?;
        }
        Ok(event)
    }
}
