//! A shortest story, by A*.

use storyplan_intent::{Pruning, StorySpace};
use storyplan_model::{Halt, Rules, Wanted};
use storyplan_search::{BestFirst, Event, LmCut, Strategy};

use crate::arena::{Arena, Subject};
use crate::listing::Quota;
use crate::run::Run;

/// After this much effort A* stops for a quick story: something to show at a limit, and a bound.
pub const FIRST_HEDGE: u64 = 3_000;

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
        let is_crowded = self.world.problem.objects.len() > CROWD && self.cache.grounded().is_none();
        let has_conflict = self.request.setting.rules == Rules::Conflict;
        if self.best_cost().is_none() && (is_crowded || has_conflict) {
            self.find_quickly(FIRST_HEDGE / 2, false)
        } else {
            Ok(())
        }
    }

    /// With `--fast`, it stops at the first story that it or a pause for a quick one finds.
    pub fn search_shortest(&mut self, arena: &mut Arena, heuristic: &mut LmCut) -> Result<(), Halt> {
        let mut search = BestFirst::new(heuristic, Strategy::Optimal, &arena.space.start());
        while let Some(bound) = self.bound_to_improve() {
            if self.request.wanted == Wanted::Fast && self.best_cost().is_some() {
                return Ok(());
            }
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

    /// A slice of A*. Each time the effort has quadrupled with no story known, it looks for a quick one. Under
    /// `conflict` it goes on looking for better ones, since those in which nobody fails are so much cheaper to find.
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
        let floor = search.lower_bound();
        let event = self.search_slice(space, search, bound)?;
        if !self.is_whole_problem(subject) {
            return Ok(event);
        }
        if let Some(floor) = if event == Event::Paused { search.lower_bound() } else { floor } {
            self.raise_lower_bound(floor.min(bound));
        }
        let has_story = self.best_cost().is_some();
        if event == Event::Paused
            && self.spent >= self.next_hedge
            && (!has_story || subject.setting.rules == Rules::Conflict)
        {
            let is_keen = has_story || self.request.wanted == Wanted::Fast;
            self.find_quickly(self.spent / if is_keen { 4 } else { 16 }, !has_story)?;
            self.next_hedge = self.spent * 4;
        }
        Ok(event)
    }
}
