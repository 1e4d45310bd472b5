//! Visits every world that a story could pass through, to prove that there is none of any length.

use std::collections::VecDeque;

use hashbrown::HashSet;
use storyplan_belief_model::{Horizon, Limits};
use storyplan_model::Halt;

use crate::planner::Planner;
use crate::prospects::TargetId;
use crate::store::WorldId;

/// What counts as a reason.
#[derive(Clone, Copy)]
pub enum Consent {
    Explained(Horizon),
    /// A hope of gain within the limits. Whatever is explained, under any horizon within them, has that.
    Hopeful(Limits),
}

pub struct Closure {
    consent: Consent,
    target: TargetId,
    /// Each with the steps that lead to it, the history's included.
    queue: VecDeque<(WorldId, usize)>,
    seen: HashSet<WorldId>,
}

impl Closure {
    /// `history` steps have led to `start`.
    pub fn new(start: WorldId, history: usize, consent: Consent, target: TargetId) -> Self {
        Self { consent, target, queue: VecDeque::from([(start, history)]), seen: HashSet::from([start]) }
    }

    pub fn reaches_target(&mut self, planner: &mut Planner) -> Result<bool, Halt> {
        while let Some(&(world, steps)) = self.queue.front() {
            if planner.is_met(world, self.target)? {
                return Ok(true);
            }
            let is_at_limit = matches!(self.consent, Consent::Hopeful(limits) if limits.story_steps.is_some_and(|it| steps >= it));
            let view = planner.view(world);
            let minds = &mut planner.minds;
            if !is_at_limit
                && planner.prospects.may_ever_exceed(
                    &minds.worlds.store,
                    &mut minds.meter,
                    view,
                    self.target,
                )?
            {
                self.expand(planner, world, steps)?;
            }
            self.queue.pop_front();
        }
        Ok(false)
    }

    fn expand(&mut self, planner: &mut Planner, world: WorldId, steps: usize) -> Result<(), Halt> {
        planner.minds.tick()?;
        let height = planner.minds.worlds.store.height(world);
        for place in planner.minds.worlds.listing(world)? {
            let Some(action) = planner.minds.worlds.playable_at(world, place)? else { continue };
            let has_consent = match self.consent {
                Consent::Explained(horizon) => planner.is_agreed(world, action, horizon)?,
                Consent::Hopeful(limits) => planner.are_hopeful(world, action, limits.plan_steps)?,
            };
            if has_consent {
                let next = planner.minds.worlds.after(world, action, height)?;
                if self.seen.insert(next) {
                    self.queue.push_back((next, steps + 1));
                }
            }
        }
        Ok(())
    }
}
