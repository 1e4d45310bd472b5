//! Worlds within worlds, down to a cut. Equal ones are stored once, or their number would be exponential.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use storyplan_belief_model::{Expression, FluentId, Number, Numbering, Step, Utility, Value, World};
use storyplan_model::{Halt, Interner, Monitor, ObjectId, ids};

use crate::evaluate::{Evaluator, Place};
use crate::transition::Firing;

ids!(pub StateId);

/// A real or believed world.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct State {
    /// Those that differ from the real ones that the initial statements give.
    pub values: BTreeMap<FluentId, Value>,
    /// One for each character, or none at the cut.
    pub beliefs: Vec<StateId>,
}

pub struct Worlds<'a> {
    pub world: &'a World,
    pub monitor: &'a dyn Monitor,
    pub numbering: Numbering<'a>,
    pub characters: Vec<ObjectId>,
    /// The real values that the initial statements give.
    pub stated: HashMap<FluentId, Value>,
    pub states: Interner<StateId, State>,
    pub applied: HashMap<(StateId, Step), StateId>,
    pub firings: HashMap<StateId, Option<Firing>>,
    /// For each trigger, the conjuncts of its precondition, each with the number of parameters that it needs.
    pub trigger_conjuncts: Vec<Vec<(usize, &'a Expression)>>,
}

impl<'a> Worlds<'a> {
    pub fn new(world: &'a World, monitor: &'a dyn Monitor) -> Self {
        let trigger_conjuncts = world.triggers.iter().map(|trigger| {
            let conjuncts = trigger.precondition.conjuncts().into_iter();
            conjuncts.map(|it| (it.parameters_needed(trigger.parameters.len()), it)).collect()
        });
        Self {
            world,
            monitor,
            numbering: Numbering::new(world),
            characters: world.characters().collect(),
            stated: HashMap::new(),
            states: Interner::default(),
            applied: HashMap::new(),
            firings: HashMap::new(),
            trigger_conjuncts: trigger_conjuncts.collect(),
        }
    }

    pub fn seat(&self, character: ObjectId) -> usize {
        self.characters.binary_search(&character).expect("only characters believe")
    }

    /// At the cut, everybody is taken to believe the world that they are in.
    pub fn believed(&self, state: StateId, character: ObjectId) -> StateId {
        self.states[state].beliefs.get(self.seat(character)).copied().unwrap_or(state)
    }

    /// The levels of belief below it.
    pub fn height(&self, state: StateId) -> usize {
        self.states[state].beliefs.first().map_or(0, |&below| self.height(below) + 1)
    }

    fn stated_value(&self, fluent: FluentId) -> Value {
        let default = || self.world.properties[self.numbering.property(fluent)].default_value();
        self.stated.get(&fluent).copied().unwrap_or_else(default)
    }

    pub fn read(&self, state: StateId, believers: &[ObjectId], fluent: FluentId) -> Value {
        let state = believers.iter().fold(state, |state, &who| self.believed(state, who));
        self.states[state].values.get(&fluent).copied().unwrap_or_else(|| self.stated_value(fluent))
    }

    pub fn evaluate<T>(
        &self,
        state: StateId,
        binding: &[Value],
        work: impl FnOnce(&mut Evaluator) -> T,
    ) -> T {
        work(&mut Evaluator {
            world: self.world,
            numbering: &self.numbering,
            read: &|believers, fluent| self.read(state, believers, fluent),
            binding: binding.to_vec(),
            believers: Vec::new(),
        })
    }

    pub fn is_playable(&self, state: StateId, step: &Step) -> Result<bool, Halt> {
        let event = &self.world.actions[step.action].event;
        Ok(!event.effect.is_empty()
            && self.evaluate(state, &step.arguments, |it| it.holds(&event.precondition, true))?)
    }

    /// `None` is `?`.
    pub fn utility(&self, state: StateId, utility: &Option<Utility>) -> Result<Option<Number>, Halt> {
        let Some(utility) = utility else { return Ok(Value::ZERO.number()) };
        Ok(match self.evaluate(state, &[], |it| it.value(&utility.value))? {
            Value::Boolean(true) => Value::ONE.number(),
            Value::Boolean(false) => Value::ZERO.number(),
            value => value.number(),
        })
    }

    pub fn written(&mut self, state: StateId, assignments: &[(Place, Value)]) -> StateId {
        let write = |state, ((believers, fluent), value): &(Place, Value)| {
            self.write(state, None, believers, *fluent, *value)
        };
        assignments.iter().fold(state, write)
    }

    /// `owner` is the believer that led to `state`. Each believer may repeat.
    fn write(
        &mut self,
        state: StateId,
        owner: Option<ObjectId>,
        believers: &[ObjectId],
        fluent: FluentId,
        value: Value,
    ) -> StateId {
        let mut changed = self.states[state].clone();
        if believers.is_empty() {
            self.set(&mut changed.values, fluent, value);
        }
        let onward = believers.split_first().map(|(&next, rest)| (next, rest));
        let repeated = owner.map(|owner| (owner, believers));
        for (who, rest) in onward.into_iter().chain(repeated) {
            if let Some(belief) = changed.beliefs.get_mut(self.seat(who)) {
                *belief = self.write(*belief, Some(who), rest, fluent, value);
            }
        }
        self.states.intern(changed)
    }

    pub fn set(&self, values: &mut BTreeMap<FluentId, Value>, fluent: FluentId, value: Value) {
        if value == self.stated_value(fluent) {
            values.remove(&fluent);
        } else {
            values.insert(fluent, value);
        }
    }
}
