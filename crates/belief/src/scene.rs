//! Evaluates ground formulas in one world.

use std::cell::Cell;

use storyplan_belief_model::{Number, Value};
use storyplan_model::Span;

use crate::store::{Store, WorldId};
use crate::task::{Assignment, Condition, Formula, Operand, Place, Utility, calculate, compare};

/// What went wrong as an event happened.
#[derive(Clone, Copy, Debug)]
pub enum Mishap {
    Arithmetic(Span),
    /// The assignment at this place in the effect gives another value than an earlier one.
    Conflict(usize, [Value; 2]),
}

/// A test that reads below the cut counts as true, and a value there as the deepest one that is kept.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub store: &'a Store,
    pub words: &'a [u64],
    pub beliefs: &'a [WorldId],
    /// Where arithmetic failed. Evaluation goes on with `?`, so the caller must look here.
    pub fault: &'a Cell<Option<Span>>,
}

impl<'a> Scene<'a> {
    /// The valuation that holds the place, or as an error the last one before the cut.
    #[inline]
    fn words_of(&self, place: &Place) -> Result<&'a [u64], &'a [u64]> {
        let mut words = self.words;
        let mut beliefs = self.beliefs;
        for believer in &place.believers {
            let believed = *beliefs.get(believer.index()).ok_or(words)?;
            words = self.store.words(believed);
            beliefs = self.store.beliefs(believed);
        }
        Ok(words)
    }

    #[inline]
    pub fn read(&self, place: &Place) -> Value {
        let (Ok(words) | Err(words)) = self.words_of(place);
        place.slot.get(words)
    }

    #[inline]
    pub fn meets(&self, condition: &Condition) -> bool {
        condition.required.iter().all(|bits| bits.are_in(self.words))
            && condition.rest.iter().all(|it| self.holds(it))
    }

    #[inline]
    pub fn holds(&self, formula: &Formula) -> bool {
        match formula {
            Formula::Test { place, bits, is_equal } => match self.words_of(place) {
                Ok(words) => (words[place.slot.word] & place.slot.mask == *bits) == *is_equal,
                Err(_) => true,
            },
            Formula::All(parts) if parts.is_empty() => true,
            _ => self.compound_holds(formula),
        }
    }

    fn compound_holds(&self, formula: &Formula) -> bool {
        match formula {
            Formula::Test { .. } => self.holds(formula),
            Formula::All(parts) => parts.iter().all(|part| self.holds(part)),
            Formula::Any(parts) => parts.iter().any(|part| self.holds(part)),
            Formula::Compare(comparison, sides) => {
                self.is_below_cut(|visit| {
                    sides.iter().for_each(|side| side.visit_places(&mut |it| visit(it)))
                }) || compare(*comparison, self.value(&sides[0]), self.value(&sides[1]))
            }
            Formula::If(parts) => {
                self.is_below_cut(|visit| parts[0].visit_places(&mut |it| visit(it)))
                    || self.holds(&parts[if self.holds(&parts[0]) { 1 } else { 2 }])
            }
        }
    }

    fn is_below_cut(&self, places: impl FnOnce(&mut dyn FnMut(&Place))) -> bool {
        let mut is_below = false;
        places(&mut |place| is_below |= self.words_of(place).is_err());
        is_below
    }

    pub fn value(&self, operand: &Operand) -> Value {
        match operand {
            Operand::Constant(value) => *value,
            Operand::Fluent(place) => self.read(place),
            Operand::If(condition, branches) => self.value(&branches[usize::from(!self.holds(condition))]),
            Operand::Arithmetic(operator, parts, span) => {
                let total = parts.iter().map(|part| self.value(part)).reduce(|total, part| {
                    calculate(*operator, total, part).unwrap_or_else(|| {
                        self.fault.set(Some(*span));
                        Value::Unknown
                    })
                });
                total.expect("arithmetic has parts")
            }
        }
    }

    /// `None` is `?`.
    pub fn utility(&self, utility: &Utility) -> Option<Number> {
        self.value(&utility.value).number()
    }

    /// Calls `assign` with each target of the effect, once, and its value.
    #[inline]
    pub fn assignments<'e>(
        &self,
        effect: &'e [Assignment],
        mut assign: impl FnMut(&'e Place, Value),
    ) -> Result<(), Mishap> {
        let mut previous: Option<(&Place, Value)> = None;
        for (index, Assignment { condition, target, value, .. }) in effect.iter().enumerate() {
            if !self.holds(condition) {
                continue;
            }
            let value = self.value(value);
            if let Some(span) = self.fault.take() {
                return Err(Mishap::Arithmetic(span));
            }
            match previous
                .filter(|(place, _)| place.fluent == target.fluent && place.believers == target.believers)
            {
                Some((_, other)) if other != value => return Err(Mishap::Conflict(index, [other, value])),
                Some(_) => {}
                None => assign(target, value),
            }
            previous = Some((target, value));
        }
        self.fault.take().map_or(Ok(()), |span| Err(Mishap::Arithmetic(span)))
    }
}
