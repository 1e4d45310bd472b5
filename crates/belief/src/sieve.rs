//! Finds the few events of a list whose preconditions a valuation may meet, without testing them all.

use storyplan_model::Idx;

use crate::task::{Bits, Condition};

/// Each event with the first test of its precondition, side by side in memory.
pub struct Sieve<I>(Vec<(Bits, I)>);

impl<I: Idx> Sieve<I> {
    pub fn new<'a>(events: impl Iterator<Item = (I, &'a Condition)>) -> Self {
        Self(
            events
                .map(|(id, condition)| (condition.required.first().copied().unwrap_or_default(), id))
                .collect(),
        )
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// In the order of the list.
    #[inline]
    pub fn candidates<'a>(&'a self, words: &'a [u64]) -> impl Iterator<Item = I> + 'a {
        self.0.iter().filter(|(bits, _)| bits.are_in(words)).map(|&(_, id)| id)
    }
}
