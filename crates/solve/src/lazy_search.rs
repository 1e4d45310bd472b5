//! Greedy search with FF and landmarks over a story space, and the shortening of what it finds.

use storyplan_intent::StorySpace;
use storyplan_model::Halt;
use storyplan_search::{Event, Ff, LandmarkCount, Lazy, NodeId, Path, eliminate};

use crate::round::Round;
use crate::tally::Stage;
use crate::tuning::{self, SLICE};

pub struct LazySearch {
    search: Lazy<StorySpace, Ff, LandmarkCount>,
    start: Vec<u64>,
    /// A goal whose path is still to be shortened.
    goal: Option<NodeId>,
    pub is_exhausted: bool,
}

impl LazySearch {
    pub fn new(round: &mut Round, mut space: StorySpace) -> Self {
        round.during(Stage::Compile, |_| {
            let start = space.start();
            let ff = Ff::new(&space);
            let landmarks = LandmarkCount::new(&mut space, &start);
            Self { search: Lazy::new(space, ff, landmarks, &start), start, goal: None, is_exhausted: false }
        })
    }

    pub fn space(&mut self) -> &mut StorySpace {
        &mut self.search.space
    }

    pub fn bytes(&self) -> usize {
        self.search.bytes()
    }

    /// Searches on, for about `effort` states, for the next path to a goal.
    pub fn find(&mut self, round: &mut Round, effort: u64) -> Result<Option<Path>, Halt> {
        let monitor = round.job.monitor;
        let deadline = round.tally.spent.saturating_add(effort);
        let work = tuning::ff_work(self.search.space.book().step_count());
        while self.goal.is_none() && !self.is_exhausted && round.tally.spent < deadline {
            round.check_limits()?;
            round.check_memory(|| self.bytes())?;
            let event = round.during(Stage::Search, |_| self.search.advance(SLICE.min(effort), monitor));
            round.tally.note_search(self.search.take_statistics(), 0, work);
            match event? {
                Event::Goal { node, .. } => self.goal = Some(node),
                Event::Exhausted => self.is_exhausted = true,
                Event::Paused => {}
            }
        }
        let Some(goal) = self.goal else { return Ok(None) };
        let path = Path { moves: self.search.path_to(goal), goal: self.search.state(goal).to_vec() };
        let path =
            round.during(Stage::Search, |_| eliminate(&mut self.search.space, &self.start, path, monitor))?;
        self.goal = None;
        Ok(Some(path))
    }
}
