//! What a property can hold.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use storyplan_model::ObjectId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Value {
    /// `?`, an ordinary value that equals itself.
    Unknown,
    Boolean(bool),
    Entity(ObjectId),
    Number(Number),
}

impl Value {
    pub const ZERO: Self = Self::Number(Number(0.0));
    pub const ONE: Self = Self::Number(Number(1.0));

    pub fn entity(self) -> Option<ObjectId> {
        if let Self::Entity(entity) = self { Some(entity) } else { None }
    }

    pub fn number(self) -> Option<Number> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }
}

/// A finite double with only one zero, so that equal numbers have equal bits.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Number(f64);

impl Number {
    pub fn new(value: f64) -> Option<Self> {
        // Adding zero turns -0 into 0.
        value.is_finite().then_some(Self(value + 0.0))
    }

    pub fn get(self) -> f64 {
        self.0
    }
}

impl Eq for Number {}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.to_bits().hash(state);
    }
}

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
