//! The world that the initial statements describe.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use storyplan_belief_model::{FluentId, Value};
use storyplan_model::{Halt, ObjectId};

use crate::evaluate::Evaluator;
use crate::worlds::{State, StateId, Worlds};

/// What is set at each path of believers. No path has one character twice in a row.
type Statements = BTreeMap<Vec<ObjectId>, HashMap<FluentId, Value>>;

fn merged(believers: &[ObjectId]) -> Vec<ObjectId> {
    let mut path = believers.to_vec();
    path.dedup();
    path
}

impl Worlds<'_> {
    /// Settled, and with `depth` levels of belief.
    pub fn initial(&mut self, depth: usize) -> Result<StateId, Halt> {
        let mut statements = Statements::new();
        for statement in &self.world.initial {
            self.monitor.check()?;
            let read = |believers: &[ObjectId], fluent| {
                let path = merged(believers);
                let mut prefixes =
                    (0..=path.len()).rev().filter_map(|length| statements.get(&path[..length]));
                let stated = prefixes.find_map(|values| values.get(&fluent).copied());
                stated
                    .unwrap_or_else(|| self.world.properties[self.numbering.property(fluent)].default_value())
            };
            let numbering = &self.numbering;
            let mut evaluator = Evaluator {
                world: self.world,
                numbering,
                read: &read,
                binding: Vec::new(),
                believers: Vec::new(),
            };
            for ((believers, fluent), value) in
                evaluator.assignments(statement, &|| "this statement".to_owned())?
            {
                statements.entry(merged(&believers)).or_default().insert(fluent, value);
            }
        }
        self.stated = statements.remove(&Vec::new()).unwrap_or_default();
        let unsettled = self.stated_world(&statements, Vec::new(), BTreeMap::new(), depth);
        self.settle(unsettled)
    }

    /// `values` are those of the world above.
    fn stated_world(
        &mut self,
        statements: &Statements,
        path: Vec<ObjectId>,
        mut values: BTreeMap<FluentId, Value>,
        depth: usize,
    ) -> StateId {
        for (&fluent, &value) in statements.get(&path).into_iter().flatten() {
            self.set(&mut values, fluent, value);
        }
        let next = statements.range(path.clone()..).next();
        if !next.is_some_and(|(other, _)| other.starts_with(&path)) {
            // From here down everybody agrees.
            let mut state = self.states.intern(State { values: values.clone(), beliefs: Vec::new() });
            for _ in 0..depth {
                state = self
                    .states
                    .intern(State { values: values.clone(), beliefs: vec![state; self.characters.len()] });
            }
            return state;
        }
        let mut beliefs = Vec::new();
        for character in self.characters.clone().into_iter().filter(|_| depth > 0) {
            let path = merged(&[&path[..], &[character]].concat());
            beliefs.push(self.stated_world(statements, path, values.clone(), depth - 1));
        }
        self.states.intern(State { values, beliefs })
    }
}
