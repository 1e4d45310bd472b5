//! Fires triggers until none is enabled in any world.

use hashbrown::HashMap;
use storyplan_belief_model::MAX_FIRINGS;
use storyplan_model::Halt;

use super::Worlds;
use crate::sieve::Sieve;
use crate::store::{Row, WorldId};
use crate::task::{Seat, Task, TriggerId};

/// The triggers in groups, so that most can be passed over at once.
pub struct TriggerIndex {
    /// Those that read no belief.
    plain: Sieve<TriggerId>,
    /// Those that need a character to be wrong about something, as most that stand for seeing do.
    corrections: Vec<(Seat, Sieve<TriggerId>)>,
    others: Sieve<TriggerId>,
    /// The depth of the shallowest enabled trigger, for worlds that settle in rounds.
    depths: HashMap<WorldId, Option<(u32, TriggerId)>>,
}

impl TriggerIndex {
    pub fn new(task: &Task) -> Self {
        let dissenters: Vec<_> = task.triggers.iter().map(|it| it.precondition.whole.dissenter()).collect();
        let group = |is_plain: bool, dissenter: Option<Seat>| {
            let members = task.triggers.iter_enumerated();
            let members =
                members.filter(|(id, it)| (it.depth == 0) == is_plain && dissenters[id.index()] == dissenter);
            Sieve::new(members.map(|(id, trigger)| (id, &trigger.precondition)))
        };
        let corrections = task.characters.indices().map(|seat| (seat, group(false, Some(seat))));
        Self {
            plain: group(true, None),
            corrections: corrections.filter(|(_, sieve)| !sieve.is_empty()).collect(),
            others: group(false, None),
            depths: HashMap::new(),
        }
    }
}

/// Notices a sequence of worlds that comes round again, or goes on too long.
struct Watch {
    firings: usize,
    mark: WorldId,
}

impl Watch {
    const NEW: Self = Self { firings: 0, mark: WorldId::NONE };

    fn is_endless(&mut self, world: WorldId) -> bool {
        self.firings += 1;
        let is_endless = world == self.mark || self.firings > MAX_FIRINGS;
        if self.firings.is_power_of_two() {
            self.mark = world;
        }
        is_endless
    }
}

impl Worlds<'_> {
    #[inline]
    pub(super) fn settle(&mut self, world: WorldId) -> Result<WorldId, Halt> {
        let mut settled = self.store.notes(world).settled;
        if settled == WorldId::NONE {
            settled = if self.task.has_feedback {
                self.settle_in_rounds(world)?
            } else {
                self.settle_downward(world)?
            };
            self.store.notes(world).settled = settled;
            self.store.notes(settled).settled = settled;
        }
        Ok(settled)
    }

    /// Without feedback, a world that is quiet stays so, whatever fires in the worlds within it.
    fn settle_downward(&mut self, mut world: WorldId) -> Result<WorldId, Halt> {
        let mut watch = Watch::NEW;
        while let Some(trigger) = self.first_enabled(world)? {
            if watch.is_endless(world) {
                return Err(self.endless(trigger));
            }
            world = self.fire(world, trigger)?;
        }
        let mut row = Row::from_slice(self.store.row(&world));
        for belief in &mut row[1..] {
            *belief = self.settle(*belief)?;
        }
        Ok(if row.iter().eq(self.store.row(&world)) { world } else { self.store.world(&row) })
    }

    /// In each round, the shallowest worlds with an enabled trigger each fire their first.
    fn settle_in_rounds(&mut self, mut world: WorldId) -> Result<WorldId, Halt> {
        let mut watch = Watch::NEW;
        while let Some((depth, trigger)) = self.shallowest_enabled(world)? {
            if watch.is_endless(world) {
                return Err(self.endless(trigger));
            }
            world = self.round(world, depth, &mut HashMap::new())?;
        }
        Ok(world)
    }

    fn round(
        &mut self,
        world: WorldId,
        depth: u32,
        done: &mut HashMap<WorldId, WorldId>,
    ) -> Result<WorldId, Halt> {
        let Some((_, trigger)) = self.shallowest_enabled(world)?.filter(|&(own, _)| own == depth) else {
            return Ok(world);
        };
        if depth == 0 {
            return self.fire(world, trigger);
        }
        if let Some(&known) = done.get(&world) {
            return Ok(known);
        }
        let mut row = Row::from_slice(self.store.row(&world));
        for belief in &mut row[1..] {
            *belief = self.round(*belief, depth - 1, done)?;
        }
        let result = self.store.world(&row);
        done.insert(world, result);
        Ok(result)
    }

    fn shallowest_enabled(&mut self, world: WorldId) -> Result<Option<(u32, TriggerId)>, Halt> {
        if self.store.notes(world).settled == world {
            return Ok(None);
        }
        if let Some(&known) = self.triggers.depths.get(&world) {
            return Ok(known);
        }
        let mut shallowest = self.first_enabled(world)?.map(|trigger| (0, trigger));
        if shallowest.is_none() {
            for belief in Row::from_slice(self.store.beliefs(world)) {
                let within = self.shallowest_enabled(belief)?.map(|(depth, trigger)| (depth + 1, trigger));
                shallowest = shallowest.into_iter().chain(within).min();
            }
        }
        if shallowest.is_none() {
            self.store.notes(world).settled = world;
        } else {
            self.triggers.depths.insert(world, shallowest);
        }
        Ok(shallowest)
    }

    fn first_enabled(&mut self, world: WorldId) -> Result<Option<TriggerId>, Halt> {
        let leaf = WorldId::leaf(self.store.valuation(world));
        let is_leaf_quiet = self.store.notes(leaf).settled == leaf;
        let height = self.store.height(world);
        let scene = self.scene(world);
        let first_of = |sieve: &Sieve<TriggerId>| {
            sieve.candidates(scene.words).find(|&id| {
                let trigger = &self.task.triggers[id];
                let is_ignored = |owner: Seat| scene.beliefs[owner.index()] == WorldId::IGNORED;
                trigger.depth <= height
                    && !trigger.owner.is_some_and(is_ignored)
                    && scene.meets(&trigger.precondition)
            })
        };
        let plain = if is_leaf_quiet { None } else { first_of(&self.triggers.plain) };
        let mut first = plain;
        if height > 0 {
            let is_wrong = |seat: Seat| {
                let believed = scene.beliefs[seat.index()];
                believed != WorldId::IGNORED && self.store.valuation(believed) != self.store.valuation(leaf)
            };
            let corrections =
                self.triggers.corrections.iter().filter(|(seat, _)| is_wrong(*seat)).map(|(_, sieve)| sieve);
            first = corrections.chain([&self.triggers.others]).filter_map(first_of).chain(plain).min();
        }
        if plain.is_none() {
            self.store.notes(leaf).settled = leaf;
        }
        self.check_arithmetic().map(|()| first)
    }

    fn fire(&mut self, world: WorldId, id: TriggerId) -> Result<WorldId, Halt> {
        let trigger = &self.task.triggers[id];
        let mut row = Row::from_slice(self.store.row(&world));
        self.perform(&trigger.effect, world, &mut row).map_err(|mishap| {
            let name = self.world.call_text(&self.world.triggers[trigger.declared].name, &trigger.arguments);
            self.error(mishap, &name, &trigger.effect)
        })?;
        Ok(self.store.world(&row))
    }

    fn endless(&self, id: TriggerId) -> Halt {
        let trigger = &self.task.triggers[id];
        self.world.endless_firing(&self.world.triggers[trigger.declared], &trigger.arguments).into()
    }
}
