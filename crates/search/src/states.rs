//! Every state seen, packed end to end and numbered in order.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

pub struct States {
    width: usize,
    words: Vec<u64>,
    table: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl States {
    pub fn new(width: usize) -> Self {
        Self { width, words: Vec::new(), table: HashTable::new(), hasher: DefaultHashBuilder::default() }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn get(&self, id: u32) -> &[u64] {
        &self.words[id as usize * self.width..][..self.width]
    }

    /// The state's number, and whether it is new.
    pub fn intern(&mut self, state: &[u64]) -> (u32, bool) {
        let Self { width, words, table, hasher } = self;
        let get = |id: u32| &words[id as usize * *width..][..*width];
        let hash = hasher.hash_one(state);
        if let Some(&id) = table.find(hash, |&id| get(id) == state) {
            return (id, false);
        }
        let id = table.len() as u32;
        table.insert_unique(hash, id, |&id| hasher.hash_one(get(id)));
        words.extend(state);
        (id, true)
    }
}
