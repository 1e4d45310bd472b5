//! What can be said when there is no story: how far the author can get, and who stands in the way.

use storyplan_belief_model::{Horizon, Number, Shortfall};
use storyplan_model::Halt;

use crate::prospects::TargetId;
use crate::run::Run;
use crate::shortest::{Ending, Shortest};
use crate::tuning::SIDE_EFFORT;

impl Run<'_, '_> {
    /// Each of its searches gets as much effort as the failed one took. `target` is `None` if the author's
    /// utility can never be so high.
    pub fn explain_shortfall(
        &mut self,
        initial: Option<Number>,
        target: Option<TargetId>,
        horizon: Horizon,
    ) -> Result<(), Halt> {
        let effort = self.planner.borrow().minds.meter.spent.max(SIDE_EFFORT);
        let mut shortfall =
            Shortfall { initial_utility: initial, is_out_of_reach: target.is_none(), ..Shortfall::default() };
        let mut result =
            target.map_or(Ok(()), |target| self.find_unexplained(target, horizon, effort, &mut shortfall));
        if result.is_ok() {
            result = self.find_best(horizon, effort, &mut shortfall);
        }
        self.findings.shortfall = Some(shortfall);
        // The answer stands even if a limit cuts its explanation short.
        if let Err(Halt::Error(_)) = result { result } else { Ok(()) }
    }

    fn search(&self, target: TargetId, horizon: Horizon, effort: u64) -> Result<Option<Ending>, Halt> {
        let planner = &mut *self.planner.borrow_mut();
        let mut search = Shortest::new(planner, self.setting, horizon, target)?;
        search.advance(planner, effort)?;
        Ok(search.ending)
    }

    fn find_unexplained(
        &self,
        target: TargetId,
        horizon: Horizon,
        effort: u64,
        shortfall: &mut Shortfall,
    ) -> Result<(), Halt> {
        let everybody = self.planner.borrow().task().characters.indices().collect();
        let players = std::mem::replace(&mut self.planner.borrow_mut().players, everybody);
        let ending = self.search(target, Horizon::default(), effort);
        self.planner.borrow_mut().players = players;
        match ending? {
            Some(Ending::Story(actions)) => {
                let steps = self.steps(&actions);
                let judgement = self.judged_with_effort(&steps, horizon, effort)?;
                shortfall.unexplained = judgement.map(|it| (it.story, it.faults));
            }
            Some(Ending::NoStory) => {
                shortfall.is_out_of_reach = self.is_exact(self.setting.limits.story_steps, Some(0))
            }
            Some(Ending::TooLong) | None => {}
        }
        Ok(())
    }

    fn find_best(&self, horizon: Horizon, effort: u64, shortfall: &mut Shortfall) -> Result<(), Halt> {
        let mut best = shortfall.initial_utility;
        let last_effort = self.planner.borrow().minds.meter.spent.saturating_add(effort);
        loop {
            let target = best.and_then(|value| self.planner.borrow_mut().prospects.target(value));
            let effort = last_effort.saturating_sub(self.planner.borrow().minds.meter.spent);
            let ending =
                target.map_or(Ok(Some(Ending::NoStory)), |target| self.search(target, horizon, effort))?;
            let Some(Ending::Story(actions)) = ending else {
                let is_exact = self.is_exact(self.setting.limits.story_steps, Some(horizon.plan_steps));
                shortfall.is_best_proved = is_exact && matches!(ending, Some(Ending::NoStory));
                return Ok(());
            };
            let story = self.story(&actions, horizon, best)?;
            best = story.utility;
            shortfall.best = Some(story);
        }
    }
}
