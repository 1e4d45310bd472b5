//! The queue of a relaxed exploration: buckets for small values, which are nearly all, and a heap for the rest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::relaxed::Proposition;

const BUCKETS: u32 = 2048;

#[derive(Clone, Default)]
pub struct Queue {
    buckets: Vec<Vec<Proposition>>,
    lowest: usize,
    overflow: BinaryHeap<Reverse<(u32, Proposition)>>,
}

impl Queue {
    #[inline]
    pub fn push(&mut self, value: u32, fact: Proposition) {
        if value >= BUCKETS {
            return self.overflow.push(Reverse((value, fact)));
        }
        if value as usize >= self.buckets.len() {
            self.buckets.resize_with(value as usize + 1, Vec::new);
        }
        self.buckets[value as usize].push(fact);
        self.lowest = self.lowest.min(value as usize);
    }

    #[inline]
    pub fn lowest_value(&mut self) -> Option<u32> {
        while self.buckets.get(self.lowest).is_some_and(Vec::is_empty) {
            self.lowest += 1;
        }
        if self.lowest < self.buckets.len() {
            Some(self.lowest as u32)
        } else {
            self.overflow.peek().map(|Reverse((value, _))| *value)
        }
    }

    #[inline]
    pub fn pop_at(&mut self, value: u32) -> Option<Proposition> {
        if value < BUCKETS {
            return self.buckets[value as usize].pop();
        }
        self.overflow.peek().filter(|Reverse((lowest, _))| *lowest == value)?;
        self.overflow.pop().map(|Reverse((_, fact))| fact)
    }

    pub fn clear(&mut self) {
        self.buckets.iter_mut().skip(self.lowest).for_each(Vec::clear);
        self.overflow.clear();
    }
}
