//! Where a fluent lies in a valuation, and how its values are written there.

use std::sync::Arc;

use storyplan_belief_model::{Number, Value};

/// No finite double has these bits.
const UNKNOWN_NUMBER: u64 = u64::MAX;

#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    pub word: usize,
    pub mask: u64,
    /// The values that it can have, in ascending order. Its bits are an index into them.
    /// `None` if it can hold any number, which then fills the word.
    pub values: Option<Arc<[Value]>>,
}

impl Slot {
    /// The bits under the mask, or `None` if the fluent never has this value.
    #[inline]
    pub fn encode(&self, value: Value) -> Option<u64> {
        match &self.values {
            Some(values) => Some((values.binary_search(&value).ok()? as u64) << self.mask.trailing_zeros()),
            None => Some(value.number().map_or(UNKNOWN_NUMBER, |number| number.get().to_bits())),
        }
    }

    #[inline]
    pub fn get(&self, words: &[u64]) -> Value {
        let bits = words[self.word] & self.mask;
        match &self.values {
            Some(values) => values[(bits >> self.mask.trailing_zeros()) as usize],
            None => Number::new(f64::from_bits(bits)).map_or(Value::Unknown, Value::Number),
        }
    }

    #[inline]
    pub fn set(&self, words: &mut [u64], value: Value) {
        let bits = self.encode(value).expect("grounding finds every value that a fluent can have");
        words[self.word] = words[self.word] & !self.mask | bits;
    }
}

/// Hands out slots that do not overlap, none across two words.
#[derive(Default)]
pub struct Packer {
    pub words: usize,
    /// The word that is being filled, and its number of free bits.
    open: (usize, u32),
}

impl Packer {
    /// There must be at least two values.
    pub fn slot(&mut self, values: Option<Arc<[Value]>>) -> Slot {
        let Some(count) = values.as_ref().map(|values| values.len()) else {
            self.words += 1;
            return Slot { word: self.words - 1, mask: u64::MAX, values };
        };
        let width = count.next_power_of_two().trailing_zeros();
        if self.open.1 < width {
            self.open = (self.words, u64::BITS);
            self.words += 1;
        }
        self.open.1 -= width;
        Slot { word: self.open.0, mask: ((1 << width) - 1) << self.open.1, values }
    }
}
