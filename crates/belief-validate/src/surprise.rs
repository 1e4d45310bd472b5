//! What an observer learns from a step that they thought impossible.

use std::collections::BTreeMap;

use storyplan_belief_model::{BOOLEAN, Comparison, Expression, NUMBER, Step, Value};
use storyplan_model::{Halt, ObjectId, StableSort, TypeId};

use crate::evaluate::{Evaluator, Place, compare};
use crate::worlds::{StateId, Worlds};

impl Worlds<'_> {
    /// The beliefs to write in `state`, those behind fewer believers first.
    pub fn surprise(
        &self,
        state: StateId,
        step: &Step,
        observer: ObjectId,
    ) -> Result<Vec<(Place, Value)>, Halt> {
        if self.is_playable(self.believed(state, observer), step)? {
            return Ok(Vec::new());
        }
        let mut pupil = Pupil { observer, lessons: BTreeMap::new() };
        let precondition = &self.world.actions[step.action].event.precondition;
        self.evaluate(state, &step.arguments, |it| pupil.descend(it, precondition, true))?;
        let mut lessons: Vec<_> = pupil.lessons.into_iter().collect();
        lessons.stable_sort_by_key(|((believers, _), _)| believers.len());
        Ok(lessons)
    }
}

struct Pupil {
    observer: ObjectId,
    lessons: BTreeMap<Place, Value>,
}

impl Pupil {
    fn descend(&mut self, real: &mut Evaluator, part: &Expression, positive: bool) -> Result<(), Halt> {
        if !real.holds(part, positive)? {
            return Ok(());
        }
        match part {
            Expression::Not(inner) => self.descend(real, inner, !positive),
            Expression::Believes(who, inner) => real.within(*who, |it| self.descend(it, inner, positive)),
            Expression::And(parts) | Expression::Or(parts) => {
                parts.iter().try_for_each(|part| self.descend(real, part, positive))
            }
            Expression::Quantified(_, kind, body) => {
                let mut members = real.members(*kind).iter();
                members.try_for_each(|&member| real.with(member, |it| self.descend(it, body, positive)))
            }
            Expression::If { condition, then, otherwise } => {
                let is_met = real.holds(condition, true)?;
                self.descend(real, condition, is_met)?;
                self.descend(real, if is_met { then } else { otherwise }, positive)
            }
            Expression::Compare(comparison, left, right) => {
                let comparison = if positive { *comparison } else { comparison.negated() };
                self.compare(real, comparison, left, right)
            }
            Expression::HasType(inner, _) => {
                if self.as_believed(real, |it| it.holds(part, positive))? {
                    return Ok(());
                }
                self.teach(real, inner, false)
            }
            _ => self.teach(real, part, true),
        }
    }

    fn compare(
        &mut self,
        real: &mut Evaluator,
        comparison: Comparison,
        left: &Expression,
        right: &Expression,
    ) -> Result<(), Halt> {
        let is_entity = |side| bare(real, side).is_some_and(|(_, kind)| kind != BOOLEAN && kind != NUMBER);
        let are_entities = is_entity(left) && is_entity(right);
        let believed_left = self.as_believed(real, |it| it.value(left))?;
        let is_definite = comparison == Comparison::Equal;
        if are_entities {
            // `f op g` is read as `g == v & f op v`, for the true value v.
            self.teach(real, right, true)?;
            if !compare(comparison, believed_left, real.value(right)?) {
                self.teach(real, left, is_definite)?;
            }
        } else if !compare(comparison, believed_left, self.as_believed(real, |it| it.value(right))?) {
            self.teach(real, left, is_definite)?;
            self.teach(real, right, is_definite)?;
        }
        Ok(())
    }

    fn as_believed<T>(&self, real: &mut Evaluator, work: impl FnOnce(&mut Evaluator) -> T) -> T {
        real.believers.insert(0, self.observer);
        let result = work(real);
        real.believers.remove(0);
        result
    }

    /// If `side` is a property that the observer has wrong, they learn its value, or only that they do not know it.
    fn teach(&mut self, real: &mut Evaluator, side: &Expression, is_definite: bool) -> Result<(), Halt> {
        let Some(((mut believers, fluent), kind)) = bare(real, side) else { return Ok(()) };
        let truth = real.value(side)?;
        if self.as_believed(real, |it| it.value(side))? == truth {
            return Ok(());
        }
        believers.insert(0, self.observer);
        let lesson = self.lessons.entry((believers, fluent)).or_insert(Value::Unknown);
        if is_definite || kind == BOOLEAN {
            *lesson = truth;
        }
        Ok(())
    }
}

/// The place and type of a property within any number of `believes`.
fn bare(real: &Evaluator, mut side: &Expression) -> Option<(Place, TypeId)> {
    let mut believers = real.believers.clone();
    while let Expression::Believes(who, inner) = side {
        believers.push(real.character(*who));
        side = inner;
    }
    let Expression::Property(used) = side else { return None };
    Some(((believers, real.fluent(used)), real.world.properties[used.property].kind))
}
