//! Finds some story quickly, by raising the author's utility one gain at a time. It can miss stories, since a
//! gain may close the way to the goal, so it proves nothing.

use storyplan_belief_model::{Horizon, Setting};
use storyplan_model::Halt;

use crate::planner::Planner;
use crate::prospects::TargetId;
use crate::shortest::{Ending, Shortest};
use crate::store::WorldId;
use crate::task::ActionId;

pub struct Climb {
    pub horizon: Horizon,
    goal: TargetId,
    actions: Vec<ActionId>,
    /// The search for the next gain. `None` once the climb has ended.
    stage: Option<Shortest>,
}

impl Climb {
    pub fn new(
        planner: &mut Planner,
        setting: &Setting,
        horizon: Horizon,
        goal: TargetId,
    ) -> Result<Self, Halt> {
        let mut climb = Self { horizon, goal, actions: Vec::new(), stage: None };
        let start = planner.start(planner.height(horizon))?;
        if !planner.is_met(start, goal)? {
            climb.start_stage(planner, setting, start)?;
        }
        Ok(climb)
    }

    fn start_stage(&mut self, planner: &mut Planner, setting: &Setting, world: WorldId) -> Result<(), Halt> {
        let steps = setting.history.len() + self.actions.len();
        let gain = planner.prospects.gain_on(&planner.minds.worlds, world)?;
        self.stage =
            gain.map(|target| Shortest::from(world, steps, setting.limits.story_steps, self.horizon, target));
        Ok(())
    }

    /// Gives the actions after the history, once they reach the goal.
    pub fn advance(
        &mut self,
        planner: &mut Planner,
        setting: &Setting,
        effort: u64,
    ) -> Result<Option<Vec<ActionId>>, Halt> {
        let last_effort = planner.minds.meter.spent.saturating_add(effort);
        while let Some(stage) = &mut self.stage {
            stage.advance(planner, last_effort.saturating_sub(planner.minds.meter.spent))?;
            let Some(Ending::Story(actions)) = stage.ending.clone() else { break };
            let mut world = stage.start;
            for action in actions {
                world = planner.minds.worlds.after(world, action, planner.height(self.horizon))?;
                self.actions.push(action);
            }
            if planner.is_met(world, self.goal)? {
                self.stage = None;
                return Ok(Some(self.actions.clone()));
            }
            self.start_stage(planner, setting, world)?;
        }
        Ok(None)
    }
}
