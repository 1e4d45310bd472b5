//! A set of goals for each index, in a table that is no larger than its owner's part of the task.

use std::hash::Hash;

use hashbrown::HashMap;
use storyplan_model::{Idx, IndexVec, table};

use crate::goals::GoalMask;
use crate::tuning::{DENSE_ENTRIES, DENSE_ENTRIES_PER_STEP};

#[derive(Clone)]
pub enum Masks<I: Idx> {
    Dense(IndexVec<I, GoalMask>),
    Sparse(HashMap<I, GoalMask>),
}

impl<I: Idx> Default for Masks<I> {
    fn default() -> Self {
        Self::Dense(IndexVec::new())
    }
}

impl<I: Idx + Hash> Masks<I> {
    /// For `length` indexes, and a character with so many `steps`.
    pub fn new(length: usize, steps: usize) -> Self {
        if length <= DENSE_ENTRIES + DENSE_ENTRIES_PER_STEP * steps {
            Self::Dense(table(length, 0))
        } else {
            Self::Sparse(HashMap::new())
        }
    }

    #[inline]
    pub fn get(&self, index: I) -> GoalMask {
        match self {
            Self::Dense(masks) => masks.get(index).copied().unwrap_or(0),
            Self::Sparse(masks) => masks.get(&index).copied().unwrap_or(0),
        }
    }

    /// Returns whether any of the goals is new.
    #[inline]
    pub fn add(&mut self, index: I, goals: GoalMask) -> bool {
        let is_new = goals & !self.get(index) != 0;
        if is_new {
            match self {
                Self::Dense(masks) => masks[index] |= goals,
                Self::Sparse(masks) => *masks.entry(index).or_default() |= goals,
            }
        }
        is_new
    }

    pub fn bytes(&self) -> usize {
        match self {
            Self::Dense(masks) => size_of_val(&masks.raw[..]),
            Self::Sparse(masks) => masks.allocation_size(),
        }
    }
}
