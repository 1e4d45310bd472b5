//! The values that each fluent may have, in any real or believed world.

use std::collections::BTreeMap;

use storyplan_belief_model::{FluentId, NUMBER, Value};

use super::Grounder;
use crate::task::{Operand, Packer, Slot};

/// A fluent that is not here has only its default.
#[derive(Default)]
pub struct Possible(BTreeMap<FluentId, Slot>);

impl Possible {
    /// Gives every fluent with several values its own bits. Returns the number of words.
    pub fn pack(&mut self) -> usize {
        let mut packer = Packer::default();
        for slot in self.0.values_mut().filter(|slot| only_value(slot).is_none()) {
            *slot = packer.slot(slot.values.take());
        }
        // An empty valuation would be a special case for every table.
        packer.words.max(1)
    }

    pub fn changing(&self) -> impl Iterator<Item = (FluentId, &Slot)> {
        self.0.iter().filter(|(_, slot)| only_value(slot).is_none()).map(|(&fluent, slot)| (fluent, slot))
    }
}

fn only_value(slot: &Slot) -> Option<Value> {
    if let Some(&[only]) = slot.values.as_deref() { Some(only) } else { None }
}

/// Until the fluents are packed, a slot only lists values.
pub fn unplaced(values: Option<Vec<Value>>) -> Slot {
    Slot { word: 0, mask: u64::MAX, values: values.map(Into::into) }
}

impl Grounder<'_> {
    pub(super) fn default_value(&self, fluent: FluentId) -> Value {
        self.world.properties[self.numbering.property(fluent)].default_value()
    }

    /// Its slot, or else its one value.
    pub(super) fn slot(&self, fluent: FluentId) -> Result<&Slot, Value> {
        let slot = self.possible.0.get(&fluent).ok_or_else(|| self.default_value(fluent))?;
        only_value(slot).map_or(Ok(slot), Err)
    }

    pub(super) fn replace_default(&mut self, fluent: FluentId, value: Value) {
        self.possible.0.insert(fluent, unplaced(Some(vec![value])));
    }

    /// Returns whether the value is new.
    pub(super) fn allow(&mut self, fluent: FluentId, value: Value) -> bool {
        let mut values = match self.slot(fluent) {
            Ok(Slot { values: Some(values), .. }) if values.binary_search(&value).is_err() => values.to_vec(),
            Err(only) if only != value => vec![only],
            _ => return false,
        };
        values.insert(values.partition_point(|&other| other < value), value);
        self.possible.0.insert(fluent, unplaced(Some(values)));
        true
    }

    /// Returns whether any is new.
    pub(super) fn allow_values_of(&mut self, fluent: FluentId, operand: &Operand) -> bool {
        match operand {
            Operand::Constant(value) => self.allow(fluent, *value),
            Operand::Fluent(place) if place.slot.values.is_some() => {
                let values = place.slot.values.iter().flat_map(|values| values.iter());
                values.filter(|&&value| self.allow(fluent, value)).count() > 0
            }
            Operand::If(_, branches) => {
                let from_first = self.allow_values_of(fluent, &branches[0]);
                self.allow_values_of(fluent, &branches[1]) || from_first
            }
            Operand::Fluent(_) | Operand::Arithmetic(..) => {
                debug_assert_eq!(self.world.properties[self.numbering.property(fluent)].kind, NUMBER);
                self.possible.0.insert(fluent, unplaced(None)).is_none_or(|before| before.values.is_some())
            }
        }
    }
}
