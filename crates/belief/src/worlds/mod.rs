//! The state space: worlds within worlds, and how actions and triggers change them. Every result is remembered.

mod observe;
mod settle;

use std::cell::Cell;
use std::ops::Range;

use hashbrown::HashMap;
use storyplan_belief_model::{Number, Numbering, Value, World, bad_arithmetic};
use storyplan_model::{Halt, IndexVec, Span};

use crate::scene::{Mishap, Scene};
use crate::sieve::Sieve;
use crate::store::{Row, Store, ValuationId, Words, WorldId};
use crate::task::{ActionId, Assignment, Place, Seat, Task, Utility};
use settle::TriggerIndex;

pub struct Worlds<'a> {
    pub world: &'a World,
    pub task: &'a Task,
    pub store: Store,
    fault: Cell<Option<Span>>,
    actions: Sieve<ActionId>,
    triggers: TriggerIndex,
    /// Where each valuation's actions are in `listed_actions`.
    listings: IndexVec<ValuationId, Option<(u32, u32)>>,
    listed_actions: Vec<ActionId>,
    /// What each action makes of each world, before it settles.
    applied: HashMap<(WorldId, ActionId), WorldId>,
}

impl<'a> Worlds<'a> {
    pub fn new(world: &'a World, task: &'a Task) -> Self {
        Self {
            world,
            task,
            store: Store::new(task.words, task.characters.len()),
            fault: Cell::new(None),
            actions: Sieve::new(
                task.actions.iter_enumerated().map(|(id, action)| (id, &action.precondition)),
            ),
            triggers: TriggerIndex::new(task),
            listings: IndexVec::new(),
            listed_actions: Vec::new(),
            applied: HashMap::new(),
        }
    }

    pub fn bytes(&self) -> usize {
        let listings = size_of_val(&self.listings.raw[..]) + size_of_val(&self.listed_actions[..]);
        self.store.bytes() + listings + self.applied.allocation_size()
    }

    #[inline]
    pub fn scene(&self, world: WorldId) -> Scene<'_> {
        Scene {
            store: &self.store,
            words: self.store.words(world),
            beliefs: self.store.beliefs(world),
            fault: &self.fault,
        }
    }

    /// Fails if arithmetic has failed since the last call.
    #[inline]
    pub fn check_arithmetic(&self) -> Result<(), Halt> {
        self.fault.take().map_or(Ok(()), |span| Err(bad_arithmetic(span).into()))
    }

    pub fn utility(&self, world: WorldId, utility: &Utility) -> Result<Option<Number>, Halt> {
        let value = self.scene(world).utility(utility);
        self.check_arithmetic().map(|()| value)
    }

    #[inline]
    pub fn is_playable(&self, world: WorldId, action: ActionId) -> Result<bool, Halt> {
        let is_playable = self.scene(world).meets(&self.task.actions[action].precondition);
        self.check_arithmetic().map(|()| is_playable)
    }

    /// Where to find, with [`Self::playable_at`], the actions that the world's valuation allows.
    pub fn listing(&mut self, world: WorldId) -> Result<Range<usize>, Halt> {
        let valuation = self.store.valuation(world);
        if let Some(&Some((start, end))) = self.listings.get(valuation) {
            return Ok(start as usize..end as usize);
        }
        let start = self.listed_actions.len();
        let scene =
            Scene { store: &self.store, words: self.store.words(world), beliefs: &[], fault: &self.fault };
        let candidates = self.actions.candidates(scene.words);
        self.listed_actions.extend(candidates.filter(|&it| scene.meets(&self.task.actions[it].precondition)));
        self.check_arithmetic()?;
        self.listings.resize(self.listings.len().max(valuation.index() + 1), None);
        self.listings[valuation] = Some((start as u32, self.listed_actions.len() as u32));
        Ok(start..self.listed_actions.len())
    }

    /// The action at a place of the world's listing, unless the world's beliefs rule it out.
    #[inline]
    pub fn playable_at(&self, world: WorldId, place: usize) -> Result<Option<ActionId>, Halt> {
        let action = self.listed_actions[place];
        let is_playable =
            !self.task.actions[action].precondition.reads_beliefs || self.is_playable(world, action)?;
        Ok(is_playable.then_some(action))
    }

    /// The world after the action, with at most `height` levels of belief.
    pub fn after(&mut self, world: WorldId, action: ActionId, height: usize) -> Result<WorldId, Halt> {
        let world = self.store.cut(world, height);
        let unsettled = self.apply(world, action)?;
        self.settle(unsettled)
    }

    /// Settled, and with `height` levels of belief.
    pub fn initial(&mut self, height: usize) -> Result<WorldId, Halt> {
        let statements: Vec<&(Place, Value)> = self.task.initial.iter().collect();
        let unsettled = self.stated(&statements, &[], &Words::from_elem(0, self.task.words), height);
        self.settle(unsettled)
    }

    /// The world of these believers. The `statements` are all those about it or about the worlds within it.
    fn stated(
        &mut self,
        statements: &[&(Place, Value)],
        believers: &[Seat],
        above: &Words,
        height: usize,
    ) -> WorldId {
        let mut words = above.clone();
        let (own, deeper) =
            statements.split_at(statements.partition_point(|it| it.0.believers.len() == believers.len()));
        own.iter().for_each(|(place, value)| place.slot.set(&mut words, *value));
        let mut row = Row::from_elem(self.store.leaf(&words), 1);
        let mut agreeing = None;
        for seat in self.task.characters.indices().filter(|_| height > 0) {
            let mut path = [believers, &[seat]].concat();
            path.dedup();
            let about_it: Vec<_> =
                deeper.iter().copied().filter(|it| it.0.believers.starts_with(&path)).collect();
            let belief = match agreeing {
                Some(known) if about_it.is_empty() => known,
                _ => self.stated(&about_it, &path, &words, height - 1),
            };
            if about_it.is_empty() {
                agreeing = Some(belief);
            }
            row.push(belief);
        }
        self.store.world(&row)
    }

    /// Sets a belief in a world that is being changed. Each believer may repeat. Below the cut nothing is set.
    fn write_belief(&mut self, row: &mut Row, believers: &[Seat], place: &Place, value: Value) {
        let (&believer, rest) = believers.split_first().expect("a belief has a believer");
        let Some(&believed) = row.get(1 + believer.index()).filter(|&&it| it != WorldId::IGNORED) else {
            return;
        };
        let mut within = Row::from_slice(self.store.row(&believed));
        if rest.is_empty() {
            let mut words = Words::from_slice(self.store.words(believed));
            place.slot.set(&mut words, value);
            within[0] = self.store.leaf(&words);
        } else {
            self.write_belief(&mut within, rest, place, value);
        }
        self.write_belief(&mut within, believers, place, value);
        row[1 + believer.index()] = self.store.world(&within);
    }

    /// Reads an effect in `world`, and writes it to `row`.
    fn perform(&mut self, effect: &[Assignment], world: WorldId, row: &mut Row) -> Result<(), Mishap> {
        let scene = self.scene(world);
        let mut words = Words::from_slice(scene.words);
        let mut beliefs = smallvec::SmallVec::<[(&Place, Value); 4]>::new();
        scene.assignments(effect, |target, value| match target.believers[..] {
            [] => target.slot.set(&mut words, value),
            _ => beliefs.push((target, value)),
        })?;
        if !words.iter().eq(scene.words) {
            row[0] = self.store.leaf(&words);
        }
        for (target, value) in beliefs {
            self.write_belief(row, &target.believers, target, value);
        }
        Ok(())
    }

    #[cold]
    fn error(&self, mishap: Mishap, event: &str, effect: &[Assignment]) -> Halt {
        match mishap {
            Mishap::Arithmetic(span) => bad_arithmetic(span).into(),
            Mishap::Conflict(index, values) => {
                let fluent = Numbering::new(self.world).fluent(effect[index].target.fluent);
                self.world.conflict(event, &fluent, values, effect[index].span).into()
            }
        }
    }
}
