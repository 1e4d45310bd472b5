//! Shares effort among the searches under each horizon, and decides what may be claimed from them.
//!
//! Only [`Shortest`] proves a story shortest, and only under its own horizon. That there is no story is proved by
//! the one whose horizon is all that the limits ask for, or by the closure over hopes. Rounds are counted in
//! effort, so the result is the same on every run.

use storyplan_belief_model::Horizon;
use storyplan_model::{Halt, Limit, Progress, Status};

use crate::closure::{Closure, Consent};
use crate::horizons::is_final;
use crate::prospects::TargetId;
use crate::quick::Climb;
use crate::run::Run;
use crate::shortest::{Ending, Shortest};
use crate::task::ActionId;
use crate::tuning::{
    CLIMB_SHARE, CLOSURE_SHARE, FIRST_ROUND_EFFORT, SIDE_EFFORT, WIDENING_EFFORT, WIDENINGS,
    WIDER_HORIZON_SHARE,
};

/// The searches under one horizon.
struct Attempt {
    shortest: Shortest,
    climb: Climb,
}

impl Run<'_, '_> {
    /// Goes on until some horizon has a story or none can. Gives the search that proved its story shortest.
    pub fn deepen(
        &mut self,
        target: TargetId,
        horizons: &[Horizon],
        is_fast: bool,
    ) -> Result<Option<Shortest>, Halt> {
        let planner = self.planner;
        let limits = self.setting.limits;
        let height = planner.borrow().shallow_height();
        let start = planner.borrow_mut().start(height)?;
        let mut hopes =
            Some(Closure::new(start, self.setting.history.len(), Consent::Hopeful(limits), target));
        let mut attempts: Vec<Attempt> = Vec::new();
        let mut effort = FIRST_ROUND_EFFORT;
        loop {
            if let Some(&horizon) = horizons.get(attempts.len()) {
                let shortest = Shortest::new(&mut planner.borrow_mut(), self.setting, horizon, target)?;
                let climb = Climb::new(&mut planner.borrow_mut(), self.setting, horizon, target)?;
                attempts.push(Attempt { shortest, climb });
            }
            let finder = self.round(&mut attempts, effort, is_fast)?;
            if is_fast && !self.findings.stories.is_empty() {
                return Ok(None);
            }
            if let Some(place) = finder {
                return self.widen(attempts.swap_remove(place).shortest, &horizons[place + 1..]).map(Some);
            }
            let is_refuted = |it: &Attempt| {
                is_final(it.climb.horizon, limits) && matches!(it.shortest.ending, Some(Ending::NoStory))
            };
            let mut is_impossible = attempts.iter().any(is_refuted);
            if let Some(closure) = hopes.as_mut().filter(|_| !is_impossible) {
                match planner
                    .borrow_mut()
                    .with_effort(effort / CLOSURE_SHARE, |it| closure.reaches_target(it))?
                {
                    Some(true) => hopes = None,
                    Some(false) => {
                        is_impossible = true;
                        self.findings.horizon =
                            horizons.last().copied().filter(|_| limits.plan_steps.is_some());
                    }
                    None => {}
                }
            }
            let is_over =
                attempts.len() == horizons.len() && attempts.iter().all(|it| it.shortest.ending.is_some());
            if is_impossible || is_over {
                self.end_without_proof_of_length(is_impossible);
                return Ok(None);
            }
            effort = effort.saturating_mul(2);
        }
    }

    /// Gives the place of the attempt that found a shortest story, if one did.
    fn round(
        &mut self,
        attempts: &mut [Attempt],
        mut effort: u64,
        is_fast: bool,
    ) -> Result<Option<usize>, Halt> {
        for place in 0..attempts.len() {
            if attempts[place].shortest.ending.is_some() {
                continue;
            }
            let result = attempts[place].shortest.advance(&mut self.planner.borrow_mut(), effort);
            self.note_progress(attempts);
            result?;
            let Attempt { shortest, climb } = &mut attempts[place];
            if let Some(Ending::Story(actions)) = &shortest.ending {
                self.keep(actions, climb.horizon, !is_fast)?;
                return Ok(Some(place));
            }
            // A long proof also climbs, so that a limit finds a story in hand.
            if shortest.ending.is_none()
                && self.findings.stories.is_empty()
                && (is_fast || effort > SIDE_EFFORT)
            {
                let effort = if is_fast { effort } else { effort / CLIMB_SHARE };
                let actions = climb.advance(&mut self.planner.borrow_mut(), self.setting, effort)?;
                if let Some(actions) = actions {
                    self.keep(&actions, climb.horizon, false)?;
                    self.note_progress(attempts);
                    return Ok(None);
                }
            }
            effort /= WIDER_HORIZON_SHARE;
        }
        Ok(None)
    }

    fn end_without_proof_of_length(&mut self, is_impossible: bool) {
        let limits = self.setting.limits;
        if !self.findings.stories.is_empty() {
            return;
        }
        if is_impossible && self.is_exact(limits.story_steps, limits.plan_steps) {
            self.answer.status = Status::Impossible;
        } else {
            self.answer.status = Status::GaveUp;
            self.answer.limit = Some(Limit::Effort);
        }
        self.answer.lower_bound = None;
    }

    /// The bound is under the horizon of the story in hand, or else the narrowest that is open, or else the widest.
    fn note_progress(&mut self, attempts: &[Attempt]) {
        let mut searches = attempts.iter().map(|attempt| &attempt.shortest);
        let search = match self.findings.stories[..] {
            [] => searches.find(|it| !matches!(it.ending, Some(Ending::NoStory))),
            _ => searches.find(|it| Some(it.plot.horizon) == self.findings.horizon),
        };
        let search = search.unwrap_or(&attempts[attempts.len() - 1].shortest);
        let horizon = search.plot.horizon;
        let least = self.setting.history.len() + search.least;
        self.findings.horizon = Some(horizon);
        self.answer.lower_bound =
            self.is_exact(Some(least), Some(horizon.plan_steps)).then_some(least as u64);
        let mut progress = Progress::new("search", self.planner.borrow().minds.meter.spent);
        progress.lower_bound = self.answer.lower_bound.filter(|_| is_final(horizon, self.setting.limits));
        progress.best = self.findings.stories.first().map(|story| story.steps.len() as u64);
        self.monitor.report(progress);
    }

    /// Prefers the shortest story of a `wider` horizon, if a little effort finds it.
    fn widen(&mut self, mut search: Shortest, wider: &[Horizon]) -> Result<Shortest, Halt> {
        for &horizon in wider.iter().take(WIDENINGS) {
            let mut next =
                Shortest::new(&mut self.planner.borrow_mut(), self.setting, horizon, search.plot.target)?;
            next.advance(&mut self.planner.borrow_mut(), WIDENING_EFFORT)?;
            let Some(Ending::Story(actions)) = &next.ending else { break };
            self.keep(actions, horizon, true)?;
            search = next;
        }
        Ok(search)
    }

    fn keep(&mut self, actions: &[ActionId], horizon: Horizon, is_shortest: bool) -> Result<(), Halt> {
        let story = self.story(actions, horizon, self.setting.goal)?;
        self.answer.status = Status::Found;
        self.answer.optimal = is_shortest && self.is_exact(Some(story.steps.len()), Some(horizon.plan_steps));
        self.answer.lower_bound = self.answer.optimal.then_some(story.steps.len() as u64);
        self.findings.horizon = Some(horizon);
        self.findings.stories = vec![story];
        Ok(())
    }
}
