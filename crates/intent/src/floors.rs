//! What keeps a numeric link alive.
//!
//! A step that brings a false comparison nearer makes the weaker comparisons just above where its margin stood. One
//! of those stays true for as long as the margin stays above that *floor*.

use std::sync::{Mutex, MutexGuard, PoisonError};

use storyplan_model::{Interner, Number};
use storyplan_task::{Lit, Numbers};

use crate::ledger::{Debt, FloorId, Lead};

/// Floors are numbered as search meets them, so that a lead stays small.
pub struct Floors(Mutex<Interner<FloorId, Option<Number>>>);

impl Default for Floors {
    fn default() -> Self {
        Self(Mutex::new(Interner::with_default()))
    }
}

impl Floors {
    fn table(&self) -> MutexGuard<'_, Interner<FloorId, Option<Number>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The floor of a link by `lit`, which a step has made from this state.
    #[inline]
    pub fn under(&self, numbers: &Numbers, lit: Lit, before: &[u64]) -> FloorId {
        match numbers.comparison(lit) {
            Some(comparison) => self.table().intern(numbers.evaluate(&comparison.margin, before)),
            None => FloorId::default(),
        }
    }

    /// Whether a step that has `made` these literals undoes the link by `lit`.
    #[inline]
    pub fn is_undone(
        &self,
        numbers: &Numbers,
        lit: Lit,
        floor: FloorId,
        made: &[Lit],
        after: &[u64],
    ) -> bool {
        if !numbers.is_numeric(lit.fact()) {
            return !lit.holds(after);
        }
        match numbers.comparison(lit) {
            Some(comparison) => numbers.evaluate(&comparison.margin, after) <= self.table()[floor],
            // To make a value anew is to undo the old one.
            None => made.contains(&lit),
        }
    }

    /// Drops each debt that is paid whenever another is, because it differs only by lower floors. Otherwise each day's
    /// work would leave a debt of its own.
    pub fn drop_covered(&self, debts: &mut Vec<Debt>) {
        let table = self.table();
        let implies = |one: &Lead, other: &Lead| {
            Lead { floor: other.floor, ..*one } == *other && table[one.floor] >= table[other.floor]
        };
        let covers = |one: &Debt, other: &Debt| {
            one.actor == other.actor
                && one.leads.iter().all(|lead| other.leads.iter().any(|it| implies(lead, it)))
        };
        for place in (0..debts.len()).rev() {
            if debts.iter().enumerate().any(|(other, debt)| other != place && covers(debt, &debts[place])) {
                debts.remove(place);
            }
        }
    }
}
