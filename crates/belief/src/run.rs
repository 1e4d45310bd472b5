//! One question's work: the planner, the validator that it advises, and what has been found so far.

use std::cell::RefCell;

use storyplan_belief_model::{Fault, Findings, Horizon, Number, Setting, Step, Story, World};
use storyplan_belief_validate::{Judge, Judgement};
use storyplan_model::{Diagnostic, Halt, Limit, Monitor};

use crate::planner::{Planner, SearchAdviser};
use crate::task::ActionId;
use crate::tuning::ASSUMED_STEPS;
use crate::workers::Knowledge;

pub struct Run<'r, 'a> {
    pub world: &'a World,
    pub setting: &'a Setting,
    pub monitor: &'a dyn Monitor,
    pub planner: &'r RefCell<Planner<'a>>,
    pub margin: usize,
    /// Under the horizon of the findings.
    pub known: Knowledge,
    /// What has ended the search, if it ended by itself without an answer.
    pub limit: Option<Limit>,
    pub findings: Findings,
}

/// The margin to search with, for stories of `story_steps`.
pub fn margin(world: &World, setting: &Setting, story_steps: Option<usize>) -> usize {
    let story_steps = story_steps.unwrap_or(setting.history.len() + ASSUMED_STEPS);
    world.margin(story_steps.saturating_add(setting.limits.plan_steps.unwrap_or(ASSUMED_STEPS))).levels
}

impl Run<'_, '_> {
    /// Whether the cut is deep enough for a proof about so many real and imagined steps. `None` is any number.
    pub fn is_exact(&self, story_steps: Option<usize>, plan_steps: Option<usize>) -> bool {
        let steps =
            story_steps.zip(plan_steps).map_or(usize::MAX, |(real, imagined)| real.saturating_add(imagined));
        let needed = self.world.margin(steps);
        needed.is_exact && needed.levels <= self.margin
    }

    pub fn with_judge<T>(
        &self,
        setting: &Setting,
        horizon: Horizon,
        work: impl FnOnce(&mut Judge) -> Result<T, Halt>,
    ) -> Result<T, Halt> {
        let mut adviser = SearchAdviser { planner: self.planner, horizon };
        work(
            &mut Judge::new(self.world, setting, horizon, self.margin, self.monitor)?
                .advised_by(&mut adviser),
        )
    }

    /// The history, and then the actions.
    pub fn steps(&self, actions: &[ActionId]) -> Vec<Step> {
        let task = self.planner.borrow().task();
        let planned = actions.iter().map(|&action| &task.actions[action].step);
        self.setting.history.iter().chain(planned).cloned().collect()
    }

    /// The validator's account of actions that reach `goal`, less any that it finds needless.
    pub fn story(&self, actions: &[ActionId], horizon: Horizon, goal: Option<Number>) -> Result<Story, Halt> {
        let mut steps = self.steps(actions);
        self.with_judge(&Setting { goal, ..self.setting.clone() }, horizon, |judge| {
            while let [Fault::Needless { steps: needless }] = &judge.faults(&steps)?[..] {
                for &step in needless.iter().rev() {
                    steps.remove(step);
                }
            }
            accepted(judge.judge(&steps)?)
        })
    }
}

/// For steps that the search takes to be a story.
pub fn accepted(judgement: Judgement) -> Result<Story, Halt> {
    let Some(fault) = judgement.faults.first() else { return Ok(judgement.story) };
    let message =
        format!("the search found a story that the validator rejects ({fault:?}); please report this");
    Err(Diagnostic::error("internal-error", message).into())
}
