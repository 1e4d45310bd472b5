//! Runs the initial statements.

use std::collections::BTreeMap;

use storyplan_belief_model::{FluentId, Value, bad_arithmetic};
use storyplan_model::{Halt, StableSort};

use super::Grounder;
use super::fold::Folder;
use crate::task::{Formula, Operand, Place, Seat};

/// What is set, by believers. No character is there twice in a row.
#[derive(Default)]
pub struct Statements(BTreeMap<(Vec<Seat>, FluentId), Value>);

impl Statements {
    /// From the longest prefix of the believers at which it is set.
    pub fn value(&self, believers: &[Seat], fluent: FluentId) -> Option<Value> {
        let mut key = (believers.to_vec(), fluent);
        key.0.dedup();
        while !self.0.contains_key(&key) {
            key.0.pop()?;
        }
        Some(self.0[&key])
    }
}

impl Grounder<'_> {
    /// Also makes each stated value a possible one.
    pub(super) fn run_initial_statements(&mut self) -> Result<Statements, Halt> {
        let mut statements = Statements::default();
        for statement in &self.world.initial {
            self.monitor.check()?;
            let assignments =
                Folder { statements: Some(&statements), ..self.folder(&[]) }.every_assignment(statement);
            let mut previous: Option<(&Place, Value)> = None;
            for assignment in &assignments {
                // With every fluent known, only a fault keeps an expression from folding.
                let (true, &Operand::Constant(value)) =
                    (assignment.condition == Formula::TRUE, &assignment.value)
                else {
                    return Err(bad_arithmetic(assignment.span).into());
                };
                let target = &assignment.target;
                if let Some((_, other)) = previous.filter(|&(place, other)| place == target && other != value)
                {
                    let fluent = self.numbering.fluent(target.fluent);
                    return Err(self
                        .world
                        .conflict("this statement", &fluent, [other, value], assignment.span)
                        .into());
                }
                previous = Some((target, value));
                let mut believers = target.believers.to_vec();
                believers.dedup();
                statements.0.insert((believers, target.fluent), value);
            }
        }
        for ((believers, fluent), &value) in &statements.0 {
            if believers.is_empty() {
                self.replace_default(*fluent, value);
            } else {
                self.allow(*fluent, value);
            }
        }
        Ok(statements)
    }

    /// The real value of every fluent that can change, and then the stated beliefs about them.
    pub(super) fn initial_places(&self, statements: &Statements) -> Vec<(Place, Value)> {
        let mut places = Vec::new();
        for (fluent, slot) in self.possible.changing() {
            let value = statements.value(&[], fluent).unwrap_or_else(|| self.default_value(fluent));
            places.push((Place { believers: Box::default(), fluent, slot: slot.clone() }, value));
        }
        for ((believers, fluent), &value) in
            statements.0.iter().filter(|((believers, _), _)| !believers.is_empty())
        {
            if let Ok(slot) = self.slot(*fluent) {
                places.push((
                    Place { believers: believers[..].into(), fluent: *fluent, slot: slot.clone() },
                    value,
                ));
            }
        }
        places.stable_sort_by_key(|(place, _)| place.believers.len());
        places
    }
}
