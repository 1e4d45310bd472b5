//! What the author's searches share: the characters' minds, the author's bound, and where stories start.

use std::cell::RefCell;

use smallvec::SmallVec;
use storyplan_belief_model::{Horizon, Setting, Step, World};
use storyplan_belief_validate::{Adviser, Move, Plan, Question};
use storyplan_model::{Diagnostic, Halt, IdSet, Limit, Monitor};

use crate::minds::{Budget, Minds};
use crate::prospects::{Prospects, TargetId, ViewId};
use crate::store::WorldId;
use crate::task::{ActionId, Seat, Task};

pub struct Planner<'a> {
    pub minds: Minds<'a>,
    pub prospects: Prospects<'a>,
    /// Those whose real steps need no reason.
    pub players: IdSet<Seat>,
    history: &'a [Step],
}

impl<'a> Planner<'a> {
    pub fn new(
        world: &'a World,
        task: &'a Task,
        setting: &'a Setting,
        margin: usize,
        monitor: &'a dyn Monitor,
    ) -> Self {
        Self {
            minds: Minds::new(world, task, margin, monitor),
            prospects: Prospects::new(task, &task.author_utility, true),
            players: setting.players.iter().map(|&player| task.seat_of(player)).collect(),
            history: &setting.history,
        }
    }

    pub fn task(&self) -> &'a Task {
        self.minds.worlds.task
    }

    /// Does `work` with at most this much more effort. `None` if that was not enough.
    pub fn with_effort<T>(
        &mut self,
        effort: u64,
        work: impl FnOnce(&mut Self) -> Result<T, Halt>,
    ) -> Result<Option<T>, Halt> {
        let outer = self.minds.meter.pause_at;
        let own = self.minds.meter.spent.saturating_add(effort);
        self.minds.meter.pause_at = own.min(outer);
        let result = work(self);
        self.minds.meter.pause_at = outer;
        match result {
            Err(Halt::Limit(Limit::Effort)) if own <= outer && self.minds.meter.spent >= own => Ok(None),
            _ => result.map(Some),
        }
    }

    /// The levels of belief that a real world needs.
    pub fn height(&self, horizon: Horizon) -> usize {
        horizon.useful_depth() + self.shallow_height()
    }

    /// Enough to tell what each character believes, but not what they expect of the others.
    pub fn shallow_height(&self) -> usize {
        1 + self.minds.margin
    }

    /// The world after the history, which must be playable.
    pub fn start(&mut self, height: usize) -> Result<WorldId, Halt> {
        let mut world = self.minds.worlds.initial(height)?;
        for step in self.history {
            world = self.take(world, step)?;
        }
        Ok(world)
    }

    fn take(&mut self, world: WorldId, step: &Step) -> Result<WorldId, Halt> {
        let Some(action) = self.task().action_of(step) else {
            let step = self.minds.worlds.world.step_text(step);
            let message = format!(
                "the search and the validator disagree on whether {step} can happen; please report this"
            );
            return Err(Diagnostic::error("internal-error", message).into());
        };
        let height = self.minds.worlds.store.height(world);
        self.minds.worlds.after(world, action, height)
    }

    pub fn is_met(&mut self, world: WorldId, target: TargetId) -> Result<bool, Halt> {
        self.prospects.is_met(&self.minds.worlds, world, target)
    }

    pub fn view(&mut self, world: WorldId) -> ViewId {
        self.prospects.view(&self.minds.worlds.store, world)
    }

    /// Whether the author's utility may exceed the target within `steps` after the action.
    #[inline]
    pub fn may_lead_to(
        &mut self,
        view: ViewId,
        action: ActionId,
        target: TargetId,
        steps: usize,
    ) -> Result<bool, Halt> {
        let store = &self.minds.worlds.store;
        let after = self.prospects.after(store, view, action);
        self.prospects.may_exceed(store, &mut self.minds.meter, after, target, steps)
    }

    /// Those who need a reason for the action.
    #[inline]
    pub fn askers(&self, action: ActionId) -> SmallVec<[Seat; 4]> {
        self.task().actions[action]
            .consenters
            .iter()
            .copied()
            .filter(|&it| !self.players.contains(it))
            .collect()
    }

    /// Whether each who needs a reason could gain by the action within `plan_steps`, if everybody cooperated.
    pub fn are_hopeful(
        &mut self,
        world: WorldId,
        action: ActionId,
        plan_steps: Option<usize>,
    ) -> Result<bool, Halt> {
        for character in self.askers(action) {
            if !self.minds.is_hopeful(world, character, action, plan_steps)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn is_explained(
        &mut self,
        world: WorldId,
        character: Seat,
        action: ActionId,
        horizon: Horizon,
    ) -> Result<bool, Halt> {
        self.minds.is_explained(
            world,
            character,
            action,
            Budget { steps: horizon.plan_steps, levels: horizon.depth },
        )
    }

    pub fn is_agreed(&mut self, world: WorldId, action: ActionId, horizon: Horizon) -> Result<bool, Halt> {
        for character in self.askers(action) {
            if !self.is_explained(world, character, action, horizon)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// Answers the validator's questions, mostly from what the search remembers.
pub struct SearchAdviser<'r, 'a> {
    pub planner: &'r RefCell<Planner<'a>>,
    pub horizon: Horizon,
}

impl Adviser for SearchAdviser<'_, '_> {
    fn plan(&mut self, question: &Question) -> Result<Option<Plan>, Halt> {
        let planner = &mut *self.planner.borrow_mut();
        let task = planner.task();
        let Some(action) = task.action_of(question.step) else { return Ok(None) };
        let mut world = planner.minds.worlds.initial(planner.height(self.horizon))?;
        for next in question.route {
            world = match next {
                Move::Take(step) => planner.take(world, step)?,
                Move::Enter(character) => {
                    planner.minds.worlds.store.believed(world, task.seat_of(*character))
                }
            };
        }
        let budget =
            Budget { steps: question.budget, levels: self.horizon.depth.saturating_sub(question.level - 1) };
        let found = planner.minds.explanation(world, task.seat_of(question.character), action, budget)?;
        Ok(found.map(|(actions, budget)| Plan {
            steps: actions.iter().map(|&it| task.actions[it].step.clone()).collect(),
            budget,
        }))
    }
}
