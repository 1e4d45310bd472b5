//! The workers that only a classical compilation needs.

use storyplan_model::Halt;
use storyplan_search::{Event, NodeId, Strategy};

use crate::judge::Ruling;
use crate::knowledge::{Coverage, Evidence};
use crate::round::Round;
use crate::story_search::{StorySearch, Subject};
use crate::tally::Stage;
use crate::worker::{Standing, Worker};

/// A worker on the whole problem, when only the stories of a compilation are asked for.
pub struct Confirming(Box<dyn Worker>);

impl Confirming {
    pub fn new(worker: Box<dyn Worker>) -> Self {
        assert_ne!(worker.coverage(), Coverage::Subset, "only a worker that misses no story can confirm");
        Self(worker)
    }
}

impl Worker for Confirming {
    fn coverage(&self) -> Coverage {
        Coverage::Superset
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        // The sizes that are shown are the compilation's own, so that compilations can be compared.
        let counters = round.tally.counters;
        let standing = round.during(Stage::Confirm, |round| self.0.advance(round));
        round.tally.counters = counters;
        standing
    }

    fn bytes(&self) -> usize {
        self.0.bytes()
    }
}

/// The compilation's cheapest plan, whether or not it is a story.
#[derive(Default)]
pub struct FirstPlan {
    search: Option<StorySearch>,
    goal: Option<NodeId>,
}

impl Worker for FirstPlan {
    fn coverage(&self) -> Coverage {
        Coverage::Subset
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let job = round.job;
        let search = match &mut self.search {
            Some(search) => search,
            empty => empty.insert(StorySearch::begin(round, &Subject::Compiled, Strategy::Optimal)?),
        };
        let Some(goal) = self.goal else {
            while !round.is_over() && self.goal.is_none() {
                match search.slice(round, u64::MAX)? {
                    Event::Paused => {}
                    Event::Exhausted => return Ok(Standing::Finished),
                    Event::Goal { node, .. } => self.goal = Some(node),
                }
            }
            return Ok(Standing::Paused);
        };
        search.spell_out(job, goal, |judge, steps| {
            round.report(match judge.rule_on(job, &steps)? {
                Ruling::Story(story) => Evidence::Story(story),
                _ => Evidence::Flawed(storyplan_validate::validate(
                    job.world,
                    job.setting(),
                    &steps,
                    &[],
                    job.monitor,
                )?),
            });
            Ok(false)
        })?;
        Ok(Standing::Finished)
    }
}
