//! A shortest story, by A*.

use storyplan_model::Halt;
use storyplan_search::{Event, NodeId, Strategy};

use super::listing::{Lister, Quota};
use crate::knowledge::{Coverage, Evidence};
use crate::round::Round;
use crate::story_search::{StorySearch, Subject};
use crate::worker::{Standing, Worker};

pub struct Shortest {
    subject: Subject,
    search: Option<StorySearch>,
    /// A goal that is still to be judged.
    goal: Option<NodeId>,
    /// Takes over if the first goal is no story: another path, which A* has merged into that one, may be.
    lister: Option<Lister>,
}

impl Shortest {
    pub fn new(subject: Subject) -> Self {
        Self { subject, search: None, goal: None, lister: None }
    }
}

impl Worker for Shortest {
    fn coverage(&self) -> Coverage {
        self.subject.coverage()
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        if let Some(lister) = &mut self.lister {
            return lister.advance(round);
        }
        let search = match &mut self.search {
            Some(search) => search,
            empty => empty.insert(StorySearch::begin(round, &self.subject, Strategy::Optimal)?),
        };
        let goal = loop {
            if let Some(goal) = self.goal {
                break goal;
            }
            if round.is_over() {
                return Ok(Standing::Paused);
            }
            let event =
                round.bound_to_improve().map_or(Ok(Event::Exhausted), |bound| search.slice(round, bound));
            match event {
                Ok(Event::Exhausted) => {
                    round.report(Evidence::Exhausted);
                    return Ok(Standing::Finished);
                }
                Ok(Event::Goal { node, cost }) => {
                    round.report_floor(cost);
                    self.goal = Some(node);
                }
                Ok(Event::Paused) | Err(_) => {
                    // Before the first state is evaluated there is nothing to tell.
                    if let Some(floor) = search.search.lower_bound().filter(|&floor| floor > 0) {
                        round.report_floor(floor);
                    }
                    event?;
                }
            }
        };
        if let Some(story) = search.story_at(round, goal)? {
            round.report(Evidence::Story(story));
            return Ok(Standing::Finished);
        }
        let lister = Lister::taking_over(self.subject.clone(), self.search.take(), Quota::Shortest);
        self.lister.insert(lister).advance(round)
    }

    fn bytes(&self) -> usize {
        self.search.as_ref().map_or(0, |it| it.search.bytes()) + self.lister.as_ref().map_or(0, Lister::bytes)
    }
}
