//! The author's search, under one horizon and for one target.
//!
//! Proving that a step has no reason can cost far more than finding a story. So the search finds a story with no
//! step that is *known* to lack one, and gives its open questions equal, doubling effort until one fails or
//! all hold. Cheap refutations then spare it the dear ones.

use hashbrown::HashMap;
use storyplan_belief_model::Horizon;
use storyplan_model::Halt;

use crate::meter::Bounds;
use crate::outline::Outline;
use crate::planner::Planner;
use crate::prospects::TargetId;
use crate::store::WorldId;
use crate::task::ActionId;
use crate::tuning::{EAGER_EFFORT, FIRST_QUESTION_EFFORT};

/// Each action with the world in which it is taken.
type Candidate = Vec<(WorldId, ActionId)>;

pub struct Plot {
    pub horizon: Horizon,
    pub target: TargetId,
    /// For each real world, the steps that are too few for a story.
    refuted: HashMap<WorldId, Bounds>,
    pub outline: Outline,
}

impl Plot {
    pub fn new(horizon: Horizon, target: TargetId) -> Self {
        Self { horizon, target, refuted: HashMap::new(), outline: Outline::new(horizon.plan_steps, target) }
    }

    /// At most `steps` explained actions from `start`, that end as soon as the target is exceeded.
    pub fn story(
        &mut self,
        planner: &mut Planner,
        start: WorldId,
        steps: usize,
    ) -> Result<Option<Vec<ActionId>>, Halt> {
        while let Some(mut candidate) = self.candidate(planner, start, steps)? {
            candidate.reverse();
            if self.is_explained(planner, &candidate)? {
                return Ok(Some(candidate.into_iter().map(|(_, action)| action).collect()));
            }
        }
        Ok(None)
    }

    /// Whether some story of at most `steps` opens with the action, which leads from `world` to `next`.
    pub fn story_opening_with(
        &mut self,
        planner: &mut Planner,
        world: WorldId,
        action: ActionId,
        next: WorldId,
        steps: usize,
    ) -> Result<bool, Halt> {
        while !self.is_refuted(planner, world, action)?
            && let Some(mut candidate) = self.candidate(planner, next, steps - 1)?
        {
            candidate.push((world, action));
            if self.is_explained(planner, &candidate)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn is_explained(&self, planner: &mut Planner, candidate: &Candidate) -> Result<bool, Halt> {
        let mut open = Vec::new();
        for &(world, action) in candidate {
            open.extend(planner.askers(action).into_iter().map(|character| (world, character, action)));
        }
        let mut effort = FIRST_QUESTION_EFFORT;
        while !open.is_empty() {
            for (world, character, action) in std::mem::take(&mut open) {
                match planner
                    .with_effort(effort, |it| it.is_explained(world, character, action, self.horizon))?
                {
                    Some(true) => {}
                    Some(false) => return Ok(false),
                    None => open.push((world, character, action)),
                }
            }
            effort = effort.saturating_mul(2);
        }
        Ok(true)
    }

    /// Its last step comes first.
    fn candidate(
        &mut self,
        planner: &mut Planner,
        world: WorldId,
        steps: usize,
    ) -> Result<Option<Candidate>, Halt> {
        if planner.is_met(world, self.target)? {
            return Ok(Some(Vec::new()));
        }
        if steps == 0 || self.refuted.get(&world).is_some_and(|it| it.verdict(steps).is_some()) {
            return Ok(None);
        }
        planner.minds.tick()?;
        for place in planner.minds.worlds.listing(world)? {
            let Some(action) = self.outline.step(planner, world, place, steps)? else { continue };
            if self.is_refuted(planner, world, action)? {
                continue;
            }
            let next = planner.minds.worlds.after(world, action, planner.height(self.horizon))?;
            if let Some(mut candidate) = self.candidate(planner, next, steps - 1)? {
                candidate.push((world, action));
                return Ok(Some(candidate));
            }
        }
        self.refuted.entry(world).or_default().record(steps, false);
        Ok(None)
    }

    fn is_refuted(&self, planner: &mut Planner, world: WorldId, action: ActionId) -> Result<bool, Halt> {
        for character in planner.askers(action) {
            if planner
                .with_effort(EAGER_EFFORT, |it| it.is_explained(world, character, action, self.horizon))?
                == Some(false)
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
