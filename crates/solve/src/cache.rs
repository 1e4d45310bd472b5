//! What is worked out once for a world.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use storyplan_ground::{Focus, ground, venue_of};
use storyplan_model::{Halt, Limit, Monitor, Situation, Step, World};
use storyplan_task::Task;

use crate::loose::Loose;
use crate::tuning::SMALL_WORLD;

/// Keeps one world's opening and its grounding between calls. Use each with one world only.
#[derive(Default)]
pub struct Cache {
    opening: OnceLock<Situation>,
    loose: OnceLock<Loose>,
    task: OnceLock<Arc<Task>>,
    compact_task: OnceLock<Arc<Task>>,
    /// Whether the world has turned out to have too many plain steps to be small.
    is_large: AtomicBool,
    pub(crate) is_as_if_large: bool,
}

impl Cache {
    /// Has even a tiny world searched as a large one is, so that tests can hold those methods to an oracle.
    pub fn as_if_large() -> Self {
        Self { is_as_if_large: true, ..Self::default() }
    }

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
            let loose = self.loose(world);
            let loosened = if loose.is_empty() { None } else { Some(loose.loosen(world)?) };
            let now = self.opening(world, monitor)?;
            ground(loosened.as_ref().unwrap_or(world), now, &Focus::everything(world), room, monitor)
                .map(Arc::new)
        })
    }

    /// The same for search: in all but a small world, steps that differ only in their venue are one.
    pub fn compact_task(&self, world: &World, room: u64, monitor: &dyn Monitor) -> Result<&Arc<Task>, Halt> {
        get_or_make(&self.compact_task, || {
            let has_venues = world.domain.actions.indices().any(|it| venue_of(world, it).is_some());
            if !world.has_actors() || !has_venues || !self.loose(world).is_empty() {
                return self.task_within(world, room, monitor).cloned();
            }
            if !self.is_as_if_large && !self.is_large.load(Ordering::Relaxed) {
                match self.task_within(world, room.min(SMALL_WORLD), monitor) {
                    Ok(task) if task.steps.len() as u64 <= SMALL_WORLD => return Ok(task.clone()),
                    Ok(_) | Err(Halt::Limit(Limit::Memory)) => monitor.check()?,
                    Err(halt) => return Err(halt),
                }
                self.is_large.store(room >= SMALL_WORLD, Ordering::Relaxed);
            }
            let focus = Focus { leaves_venues_open: true, ..Focus::everything(world) };
            ground(world, self.opening(world, monitor)?, &focus, room, monitor).map(Arc::new)
        })
    }

    /// The actions for whose steps the whole task has stand-ins.
    pub(crate) fn loose(&self, world: &World) -> &Loose {
        self.loose.get_or_init(|| Loose::of(world))
    }

    /// Either task, if one has been grounded.
    pub fn grounded(&self) -> Option<&Task> {
        self.compact_task.get().or(self.task.get()).map(Arc::as_ref)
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
