//! The open list: a stack per key, and a priority queue over the few keys in use.

use std::cmp::Reverse;

use hashbrown::{DefaultHashBuilder, HashMap};
use priority_queue::PriorityQueue;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key {
    pub priority: u64,
    pub tie_break: u64,
}

pub struct OpenList<T> {
    stacks: HashMap<Key, Vec<T>>,
    keys: PriorityQueue<Key, Reverse<Key>, DefaultHashBuilder>,
}

impl<T> Default for OpenList<T> {
    fn default() -> Self {
        Self { stacks: HashMap::new(), keys: PriorityQueue::with_default_hasher() }
    }
}

impl<T> OpenList<T> {
    pub fn push(&mut self, key: Key, entry: T) {
        let stack = self.stacks.entry(key).or_default();
        if stack.is_empty() {
            self.keys.push(key, Reverse(key));
        }
        stack.push(entry);
    }

    pub fn lowest(&self) -> Option<Key> {
        self.keys.peek().map(|(key, _)| *key)
    }

    pub fn pop(&mut self) -> Option<T> {
        let key = self.lowest()?;
        let stack = self.stacks.get_mut(&key)?;
        let entry = stack.pop();
        if stack.is_empty() {
            self.keys.pop();
            self.stacks.remove(&key);
        }
        entry
    }

    pub fn bytes(&self) -> usize {
        self.stacks.values().map(|stack| size_of_val(&stack[..])).sum()
    }
}
