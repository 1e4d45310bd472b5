//! What is worked out once for a world.

use std::sync::{Arc, OnceLock};

use storyplan_ground::{Focus, ground};
use storyplan_model::{Halt, Monitor, Situation, Step, World};
use storyplan_task::Task;

/// Keeps one world's opening and its grounding between calls. Use each with one world only.
#[derive(Default)]
pub struct Cache {
    opening: OnceLock<Situation>,
    task: OnceLock<Arc<Task>>,
}

impl Cache {
    pub fn opening(&self, world: &World, monitor: &dyn Monitor) -> Result<&Situation, Halt> {
        get_or_make(&self.opening, || storyplan_validate::opening(world, monitor))
    }

    pub fn situation_after(
        &self,
        world: &World,
        history: &[Step],
        monitor: &dyn Monitor,
    ) -> Result<Situation, Halt> {
        storyplan_validate::advance(world, self.opening(world, monitor)?, history, monitor)
    }

    /// The whole world, grounded from its opening, so that it serves for every later situation too.
    pub fn task(&self, world: &World, monitor: &dyn Monitor) -> Result<&Arc<Task>, Halt> {
        self.task_within(world, u64::MAX, monitor)
    }

    /// Likewise, if there is `room` for its steps.
    pub fn task_within(&self, world: &World, room: u64, monitor: &dyn Monitor) -> Result<&Arc<Task>, Halt> {
        get_or_make(&self.task, || {
            ground(world, self.opening(world, monitor)?, &Focus::everything(world), room, monitor)
                .map(Arc::new)
        })
    }

    /// The task, if it has been grounded.
    pub fn grounded(&self) -> Option<&Task> {
        self.task.get().map(Arc::as_ref)
    }
}

/// A failure is not kept, since it may be only a limit. No lock is held while the value is made.
pub(crate) fn get_or_make<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T, Halt>) -> Result<&T, Halt> {
    if let Some(value) = cell.get() {
        return Ok(value);
    }
    let value = make()?;
    Ok(cell.get_or_init(|| value))
}
