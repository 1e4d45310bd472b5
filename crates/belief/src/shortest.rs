//! The search for a shortest story under one horizon, by iterative deepening. It can be paused and resumed.

use storyplan_belief_model::{Horizon, Setting};
use storyplan_model::Halt;

use crate::closure::{Closure, Consent};
use crate::planner::Planner;
use crate::plot::Plot;
use crate::prospects::TargetId;
use crate::store::WorldId;
use crate::task::ActionId;
use crate::tuning::{CLOSURE_SHARE, MAX_STEPS};

#[derive(Clone)]
pub enum Ending {
    /// The actions after the history.
    Story(Vec<ActionId>),
    NoStory,
    /// There is none of [`MAX_STEPS`] or fewer.
    TooLong,
}

pub struct Shortest {
    pub plot: Plot,
    pub start: WorldId,
    /// No story has fewer steps after the history.
    pub least: usize,
    /// The steps that the limit leaves after the history.
    most: Option<usize>,
    /// Until it reaches the target, if the story's steps have no limit.
    closure: Option<Closure>,
    pub ending: Option<Ending>,
}

impl Shortest {
    pub fn new(
        planner: &mut Planner,
        setting: &Setting,
        horizon: Horizon,
        target: TargetId,
    ) -> Result<Self, Halt> {
        let start = planner.start(planner.height(horizon))?;
        Ok(Self::from(start, setting.history.len(), setting.limits.story_steps, horizon, target))
    }

    /// From a world that `history` steps have led to, for stories of at most `limit` steps in all.
    pub fn from(
        start: WorldId,
        history: usize,
        limit: Option<usize>,
        horizon: Horizon,
        target: TargetId,
    ) -> Self {
        let closure =
            limit.is_none().then(|| Closure::new(start, history, Consent::Explained(horizon), target));
        Self {
            plot: Plot::new(horizon, target),
            start,
            least: 0,
            most: limit.map(|limit| limit.saturating_sub(history)),
            closure,
            ending: limit.is_some_and(|limit| limit < history).then_some(Ending::NoStory),
        }
    }

    pub fn advance(&mut self, planner: &mut Planner, effort: u64) -> Result<(), Halt> {
        if self.ending.is_none() {
            self.ending = planner.with_effort(effort, |planner| self.deepen(planner))?;
        }
        let has_no_answer = matches!(self.ending, None | Some(Ending::TooLong));
        if let Some(closure) = self.closure.as_mut().filter(|_| has_no_answer) {
            match planner.with_effort(effort / CLOSURE_SHARE, |planner| closure.reaches_target(planner))? {
                Some(true) => self.closure = None,
                Some(false) => self.ending = Some(Ending::NoStory),
                None => {}
            }
        }
        Ok(())
    }

    fn deepen(&mut self, planner: &mut Planner) -> Result<Ending, Halt> {
        while self.least <= self.most.unwrap_or(MAX_STEPS).min(MAX_STEPS) {
            if let Some(actions) = self.plot.story(planner, self.start, self.least)? {
                return Ok(Ending::Story(actions));
            }
            self.least += 1;
        }
        Ok(if self.most.is_some_and(|most| most < self.least) { Ending::NoStory } else { Ending::TooLong })
    }
}
