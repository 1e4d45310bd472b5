//! A queue that gives the lowest value first: buckets for small values, which are nearly all, and a heap for the rest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

const BUCKETS: u32 = 2048;

pub struct Queue<T> {
    buckets: Vec<Vec<T>>,
    lowest: usize,
    overflow: BinaryHeap<Reverse<(u32, T)>>,
}

impl<T: Ord> Default for Queue<T> {
    fn default() -> Self {
        Self { buckets: Vec::new(), lowest: 0, overflow: BinaryHeap::new() }
    }
}

impl<T: Ord> Queue<T> {
    #[inline]
    pub fn pop(&mut self) -> Option<(u32, T)> {
        let value = self.lowest_value()?;
        Some((value, self.pop_at(value)?))
    }

    #[inline]
    pub fn push(&mut self, value: u32, item: T) {
        if value >= BUCKETS {
            return self.overflow.push(Reverse((value, item)));
        }
        if value as usize >= self.buckets.len() {
            self.buckets.resize_with(value as usize + 1, Vec::new);
        }
        self.buckets[value as usize].push(item);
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
    pub fn pop_at(&mut self, value: u32) -> Option<T> {
        if value < BUCKETS {
            return self.buckets[value as usize].pop();
        }
        self.overflow.peek().filter(|Reverse((lowest, _))| *lowest == value)?;
        self.overflow.pop().map(|Reverse((_, item))| item)
    }

    pub fn clear(&mut self) {
        self.buckets.iter_mut().skip(self.lowest).for_each(Vec::clear);
        self.overflow.clear();
    }
}
