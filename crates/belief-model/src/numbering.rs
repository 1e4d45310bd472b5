//! Gives every fluent a number, without listing them.

use storyplan_model::{IndexVec, PredicateId, ids};

use crate::{Fluent, Value, World};

ids!(pub FluentId);

pub struct Numbering<'w> {
    world: &'w World,
    firsts: IndexVec<PredicateId, usize>,
}

impl<'w> Numbering<'w> {
    pub fn new(world: &'w World) -> Self {
        let mut firsts = IndexVec::new();
        let mut next = 0;
        for property in &world.properties {
            firsts.push(next);
            next += world.instance_count(&property.parameters);
        }
        Self { world, firsts }
    }

    /// The arguments must fit the property.
    pub fn number(&self, property: PredicateId, arguments: impl Iterator<Item = Value>) -> FluentId {
        let mut offset = 0;
        for (parameter, argument) in self.world.properties[property].parameters.iter().zip(arguments) {
            let values = self.world.values_of(parameter);
            offset = offset * values.len() + values.binary_search(&argument).expect("the argument fits");
        }
        FluentId::new(self.firsts[property] + offset)
    }

    pub fn property(&self, id: FluentId) -> PredicateId {
        PredicateId::new(self.firsts.raw.partition_point(|&first| first <= id.index()) - 1)
    }

    pub fn fluent(&self, id: FluentId) -> Fluent {
        let property = self.property(id);
        let mut offset = id.index() - self.firsts[property];
        let mut arguments = Vec::new();
        for parameter in self.world.properties[property].parameters.iter().rev() {
            let values = self.world.values_of(parameter);
            arguments.push(values[offset % values.len()]);
            offset /= values.len();
        }
        arguments.reverse();
        Fluent { property, arguments }
    }
}
