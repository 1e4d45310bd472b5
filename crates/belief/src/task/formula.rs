//! Ground conditions and values. Their constructors fold what is constant.

use storyplan_belief_model::{Comparison, Number, Operator, Value};
use storyplan_model::{Span, StableSort};

use super::{Place, Seat};

/// A condition with its negations pushed into its tests.
#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    All(Vec<Formula>),
    Any(Vec<Formula>),
    /// Whether the place's bits are these, or are not.
    Test {
        place: Place,
        bits: u64,
        is_equal: bool,
    },
    Compare(Comparison, Box<[Operand; 2]>),
    /// A condition and its two branches.
    If(Box<[Formula; 3]>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    Constant(Value),
    Fluent(Place),
    If(Box<Formula>, Box<[Operand; 2]>),
    /// From left to right.
    Arithmetic(Operator, Vec<Operand>, Span),
}

/// Some bits of one word of a valuation.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bits {
    pub word: usize,
    pub mask: u64,
    pub bits: u64,
}

impl Bits {
    #[inline]
    pub fn are_in(&self, words: &[u64]) -> bool {
        words[self.word] & self.mask == self.bits
    }
}

/// A conjunction, with its quickest tests first.
#[derive(Clone, Debug)]
pub struct Condition {
    /// What the world's own valuation must have.
    pub required: Vec<Bits>,
    pub rest: Vec<Formula>,
    pub reads_beliefs: bool,
    pub whole: Formula,
}

impl Condition {
    pub fn new(whole: Formula) -> Self {
        let mut required: Vec<Bits> = Vec::new();
        let mut rest = Vec::new();
        for part in whole.conjuncts() {
            match part {
                Formula::Test { place, bits, is_equal: true } if place.believers.is_empty() => {
                    let test = Bits { word: place.slot.word, mask: place.slot.mask, bits: *bits };
                    match required.iter_mut().find(|it| it.word == test.word && it.mask & test.mask == 0) {
                        Some(merged) => {
                            merged.mask |= test.mask;
                            merged.bits |= test.bits;
                        }
                        None => required.push(test),
                    }
                }
                _ => rest.push(part.clone()),
            }
        }
        required.stable_sort_by_key(|test| test.mask.count_zeros());
        let mut reads_beliefs = false;
        whole.visit_places(&mut |place| reads_beliefs |= !place.believers.is_empty());
        Self { required, rest, reads_beliefs, whole }
    }
}

impl Formula {
    pub const TRUE: Self = Self::All(Vec::new());
    pub const FALSE: Self = Self::Any(Vec::new());

    pub fn constant(holds: bool) -> Self {
        if holds { Self::TRUE } else { Self::FALSE }
    }

    pub fn is(&self, holds: bool) -> bool {
        matches!((self, holds), (Self::All(parts), true) | (Self::Any(parts), false) if parts.is_empty())
    }

    pub fn conjuncts(&self) -> &[Self] {
        if let Self::All(parts) = self { parts } else { std::slice::from_ref(self) }
    }

    /// The conjunction of `parts`, or their disjunction. It takes no more of them once one decides it.
    pub fn joined(needs_all: bool, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut kept = Vec::new();
        for part in parts {
            match part {
                _ if part.is(!needs_all) => return part,
                Self::All(inner) if needs_all => kept.extend(inner),
                Self::Any(inner) if !needs_all => kept.extend(inner),
                _ => kept.push(part),
            }
        }
        match (kept.len(), needs_all) {
            (1, _) => kept.remove(0),
            (_, true) => Self::All(kept),
            (_, false) => Self::Any(kept),
        }
    }

    pub fn choice(condition: Self, then: Self, otherwise: Self) -> Self {
        if condition.is(true) {
            then
        } else if condition.is(false) {
            otherwise
        } else {
            Self::If(Box::new([condition, then, otherwise]))
        }
    }

    pub fn comparison(comparison: Comparison, left: Operand, right: Operand) -> Self {
        match (&left, &right) {
            (Operand::Constant(left), Operand::Constant(right)) => {
                return Self::constant(compare(comparison, *left, *right));
            }
            (Operand::Fluent(place), Operand::Constant(value)) if place.slot.values.is_some() => {
                return Self::among(place, |own| compare(comparison, own, *value));
            }
            (Operand::Constant(value), Operand::Fluent(place)) if place.slot.values.is_some() => {
                return Self::among(place, |own| compare(comparison, *value, own));
            }
            _ => {}
        }
        Self::Compare(comparison, Box::new([left, right]))
    }

    /// That a place whose values are listed has one that `fits`.
    pub fn among(place: &Place, fits: impl Fn(Value) -> bool) -> Self {
        let values = place.slot.values.iter().flat_map(|values| values.iter().copied());
        let (fitting, others): (Vec<Value>, Vec<Value>) = values.partition(|&value| fits(value));
        let is_equal = fitting.len() <= others.len();
        let test = |value| {
            let bits = place.slot.encode(value).expect("it is one of the slot's values");
            Self::Test { place: place.clone(), bits, is_equal }
        };
        Self::joined(!is_equal, if is_equal { fitting } else { others }.into_iter().map(test))
    }

    pub fn visit_places(&self, visit: &mut impl FnMut(&Place)) {
        match self {
            Self::All(parts) | Self::Any(parts) => parts.iter().for_each(|part| part.visit_places(visit)),
            Self::Test { place, .. } => visit(place),
            Self::Compare(_, sides) => sides.iter().for_each(|side| side.visit_places(visit)),
            Self::If(parts) => parts.iter().for_each(|part| part.visit_places(visit)),
        }
    }

    /// The one character whose world it cannot hold in if that world has the same valuation as this one.
    pub fn dissenter(&self) -> Option<Seat> {
        let tests = || {
            self.conjuncts().iter().filter_map(|part| match part {
                Self::Test { place, bits, is_equal } => Some((place, *bits, *is_equal)),
                _ => None,
            })
        };
        tests().filter(|(place, ..)| place.believers.len() == 1).find_map(|(belief, bits, is_equal)| {
            let mut real =
                tests().filter(|(place, ..)| place.believers.is_empty() && place.fluent == belief.fluent);
            let clashes = real.any(|(_, real_bits, is_real_equal)| match (is_equal, is_real_equal) {
                (true, true) => bits != real_bits,
                (false, false) => false,
                _ => bits == real_bits,
            });
            clashes.then(|| belief.believers[0])
        })
    }
}

impl Operand {
    pub fn choice(condition: Formula, then: Self, otherwise: Self) -> Self {
        if condition.is(true) {
            then
        } else if condition.is(false) {
            otherwise
        } else {
            Self::If(Box::new(condition), Box::new([then, otherwise]))
        }
    }

    /// There must be a part. A fault is left for the time when the value is needed.
    pub fn arithmetic(operator: Operator, parts: Vec<Self>, span: Span) -> Self {
        let constant = |part: &Self| if let Self::Constant(value) = part { Some(*value) } else { None };
        let folded = parts.iter().map(constant).reduce(|total, part| calculate(operator, total?, part?));
        folded.flatten().map_or(Self::Arithmetic(operator, parts, span), Self::Constant)
    }

    pub fn visit_places(&self, visit: &mut impl FnMut(&Place)) {
        match self {
            Self::Constant(_) => {}
            Self::Fluent(place) => visit(place),
            Self::If(condition, branches) => {
                condition.visit_places(visit);
                branches.iter().for_each(|branch| branch.visit_places(visit));
            }
            Self::Arithmetic(_, parts, _) => parts.iter().for_each(|part| part.visit_places(visit)),
        }
    }
}

#[inline]
pub fn compare(comparison: Comparison, left: Value, right: Value) -> bool {
    let order = left.number().zip(right.number()).map(|(left, right)| left.cmp(&right));
    match comparison {
        Comparison::Equal => left == right,
        Comparison::Unequal => left != right,
        Comparison::AtLeast => order.map_or(left == right, |it| it.is_ge()),
        Comparison::AtMost => order.map_or(left == right, |it| it.is_le()),
        Comparison::Greater => order.is_some_and(|it| it.is_gt()),
        Comparison::Less => order.is_some_and(|it| it.is_lt()),
    }
}

/// `None` if the result is not finite.
#[inline]
pub fn calculate(operator: Operator, left: Value, right: Value) -> Option<Value> {
    let Some((left, right)) = left.number().zip(right.number()) else { return Some(Value::Unknown) };
    let result = match operator {
        Operator::Multiply => left.get() * right.get(),
        Operator::Divide => left.get() / right.get(),
        Operator::Add => left.get() + right.get(),
        Operator::Subtract => left.get() - right.get(),
    };
    Number::new(result).map(Value::Number)
}
