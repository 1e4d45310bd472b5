//! Sets of numbered facts, most often those that are true at one time.

use std::rc::Rc;

use storyplan_model::FactId;
use storyplan_task::Lit;

use crate::tuning::BLOCK_WORDS;

type Block = [u64; BLOCK_WORDS];

const BLOCK_BITS: usize = 64 * BLOCK_WORDS;
const EMPTY: Block = [0; BLOCK_WORDS];

/// Bits, in blocks that copies share until they differ. So keeping every state of a story, and comparing
/// one with the next, costs about as much as what changed.
#[derive(Clone, Default)]
pub struct FactSet(Vec<Option<Rc<Block>>>);

impl FactSet {
    fn block(&self, index: usize) -> &Block {
        self.0.get(index).and_then(Option::as_deref).unwrap_or(&EMPTY)
    }

    pub fn contains(&self, fact: FactId) -> bool {
        let bit = fact.index() % BLOCK_BITS;
        self.block(fact.index() / BLOCK_BITS)[bit / 64] >> (bit % 64) & 1 == 1
    }

    pub fn holds(&self, lit: Lit) -> bool {
        self.contains(lit.fact()) == lit.is_positive()
    }

    /// Returns whether the literal was false.
    pub fn make_true(&mut self, lit: Lit) -> bool {
        if self.holds(lit) {
            return false;
        }
        let index = lit.fact().index() / BLOCK_BITS;
        let bit = lit.fact().index() % BLOCK_BITS;
        if self.0.len() <= index {
            self.0.resize(index + 1, None);
        }
        let block = self.0[index].get_or_insert_with(|| Rc::new(EMPTY));
        Rc::make_mut(block)[bit / 64] ^= 1 << (bit % 64);
        true
    }

    /// Returns whether the fact is new to the set.
    pub fn insert(&mut self, fact: FactId) -> bool {
        self.make_true(Lit::new(fact, true))
    }

    /// In ascending order.
    pub fn to_vec(&self) -> Vec<FactId> {
        self.changes_since(&Self::default()).into_iter().map(Lit::fact).collect()
    }

    /// The literals that are true here and false in `earlier`, in ascending order.
    pub fn changes_since(&self, earlier: &Self) -> Vec<Lit> {
        let mut changes = Vec::new();
        for index in 0..self.0.len().max(earlier.0.len()) {
            let now = self.block(index);
            let then = earlier.block(index);
            if std::ptr::eq(now, then) {
                continue;
            }
            for word in 0..BLOCK_WORDS {
                let mut differing = now[word] ^ then[word];
                while differing != 0 {
                    let bit = differing.trailing_zeros() as usize;
                    let fact = FactId::new(index * BLOCK_BITS + word * 64 + bit);
                    changes.push(Lit::new(fact, now[word] >> bit & 1 == 1));
                    differing &= differing - 1;
                }
            }
        }
        changes
    }
}

impl PartialEq for FactSet {
    fn eq(&self, other: &Self) -> bool {
        (0..self.0.len().max(other.0.len())).all(|index| self.block(index) == other.block(index))
    }
}

impl Extend<FactId> for FactSet {
    fn extend<I: IntoIterator<Item = FactId>>(&mut self, facts: I) {
        for fact in facts {
            self.insert(fact);
        }
    }
}

impl FromIterator<FactId> for FactSet {
    fn from_iter<I: IntoIterator<Item = FactId>>(facts: I) -> Self {
        let mut set = Self::default();
        set.extend(facts);
        set
    }
}
