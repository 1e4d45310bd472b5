//! What an action does to a world, and to the worlds of those who observe it.

use smallvec::SmallVec;
use storyplan_belief_model::Value;
use storyplan_model::Halt;

use super::Worlds;
use crate::store::{Row, WorldId};
use crate::task::{Action, ActionId, Objection, Place, Seat, compare};

impl Worlds<'_> {
    /// Whether or not the precondition holds. The result is not settled.
    pub(super) fn apply(&mut self, world: WorldId, id: ActionId) -> Result<WorldId, Halt> {
        if let Some(&known) = self.applied.get(&(world, id)) {
            return Ok(known);
        }
        let action = &self.task.actions[id];
        let mut row = Row::from_slice(self.store.row(&world));
        let observers = if row.len() > 1 { &action.observers[..] } else { &[] };
        // Characters often believe the same world, and then make the same of what they see.
        let mut last = (WorldId::NONE, WorldId::NONE);
        for (observer, condition) in observers {
            let place = 1 + observer.index();
            if row[place] == WorldId::IGNORED || !self.scene(world).holds(condition) {
                continue;
            }
            if row[place] == last.0 {
                row[place] = last.1;
            } else if self.is_playable(row[place], id)? {
                last = (row[place], self.apply(row[place], id)?);
                row[place] = last.1;
            } else {
                self.surprise(world, action, *observer, &mut row);
                row[place] = self.apply(row[place], id)?;
            }
        }
        let performed = self.perform(&action.effect, world, &mut row);
        performed
            .map_err(|mishap| self.error(mishap, &self.world.step_text(&action.step), &action.effect))?;
        let result = self.store.world(&row);
        self.applied.insert((world, id), result);
        Ok(result)
    }

    /// Repairs, in `row`, the world of an observer who thought the action impossible.
    fn surprise(&mut self, world: WorldId, action: &Action, observer: Seat, row: &mut Row) {
        let real = self.scene(world);
        if !real.meets(&action.precondition) {
            return;
        }
        let believed = self.scene(self.store.believed(world, observer));
        let mut learnt = SmallVec::<[(&Place, Value); 8]>::new();
        for lesson in &action.lessons {
            let truth = real.read(&lesson.target);
            let belief = believed.read(&lesson.target);
            if belief == truth || !lesson.guards.iter().all(|guard| real.holds(guard)) {
                continue;
            }
            let objects = match &lesson.objection {
                Objection::Always => true,
                Objection::Unless(part) => !believed.holds(part),
                Objection::UnlessCompares(comparison, other) => {
                    !compare(*comparison, belief, real.value(other))
                }
            };
            if objects {
                learnt.push((&lesson.target, if lesson.is_definite { truth } else { Value::Unknown }));
            }
        }
        for (target, value) in learnt {
            let mut believers = SmallVec::<[Seat; 4]>::from_slice(&target.believers);
            believers.insert(0, observer);
            self.write_belief(row, &believers, target, value);
        }
    }
}
