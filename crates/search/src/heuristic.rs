//! What a lazy search asks of a heuristic.

use crate::space::{Label, Space};

pub trait Heuristic<S: Space> {
    /// What it keeps with each state, and hands down to the next.
    type Memo: Copy + Default;

    /// Estimates the cost from a state. `None` for a dead end.
    fn evaluate(&mut self, space: &mut S, state: &[u64], memo: &mut Self::Memo) -> Option<u64>;

    /// Whether the step seems a good one in the state that was evaluated last.
    fn prefers(&self, _step: Label) -> bool {
        false
    }

    /// The memory that its tables take.
    fn bytes(&self) -> usize {
        0
    }
}
