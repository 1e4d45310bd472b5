//! Exact numbers.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use num_integer::Integer;
use num_rational::Ratio;

/// A fraction in its lowest terms, both of which are below 2⁶³ in size. Arithmetic gives `None` past that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number(Ratio<i64>);

impl Number {
    pub const ZERO: Self = Self::whole(0);
    pub const ONE: Self = Self::whole(1);

    pub const fn whole(value: i32) -> Self {
        Self(Ratio::new_raw(value as i64, 1))
    }

    /// `None` if the denominator is zero, or the fraction does not fit.
    pub fn fraction(numerator: i128, denominator: i128) -> Option<Self> {
        let (numerator, denominator) = match denominator {
            0 => return None,
            1 => (numerator, 1),
            _ => Ratio::new(numerator, denominator).into_raw(),
        };
        let numerator = i64::try_from(numerator).ok().filter(|&it| it != i64::MIN)?;
        Some(Self(Ratio::new_raw(numerator, i64::try_from(denominator).ok()?)))
    }

    /// Reads a decimal such as `-12.5` or `1e6`.
    pub fn parse(text: &str) -> Option<Self> {
        let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        if !fraction.bytes().all(|it| it.is_ascii_digit()) || !digits.contains(|it: char| it.is_ascii_digit())
        {
            return None;
        }
        let fraction = fraction.trim_end_matches('0');
        let mantissa: i128 = format!("{whole}{fraction}0").parse().ok()?;
        let exponent = exponent.parse::<i32>().ok()?.checked_sub(i32::try_from(fraction.len() + 1).ok()?)?;
        let power = 10_i128.checked_pow(exponent.unsigned_abs())?;
        if exponent < 0 {
            Self::fraction(mantissa, power)
        } else {
            Self::fraction(mantissa.checked_mul(power)?, 1)
        }
    }

    /// The numerator and the denominator, which is positive. They are wide enough to be multiplied.
    pub fn terms(self) -> (i128, i128) {
        (i128::from(*self.0.numer()), i128::from(*self.0.denom()))
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.terms(), other.terms());
        Self::fraction(a * d + c * b, b * d)
    }

    pub fn minus(self, other: Self) -> Option<Self> {
        self.plus(other.negated())
    }

    pub fn times(self, other: Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.terms(), other.terms());
        Self::fraction(a * c, b * d)
    }

    pub fn over(self, other: Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.terms(), other.terms());
        Self::fraction(a * d, b * c)
    }

    pub fn negated(self) -> Self {
        Self(-self.0)
    }

    /// The largest number of which both are whole multiples. Zero is a multiple of every number.
    pub fn common_measure(self, other: Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.terms(), other.terms());
        Self::fraction(a.gcd(&c), b.lcm(&d))
    }

    /// `None` unless it is whole.
    pub fn to_whole(self) -> Option<i64> {
        self.0.is_integer().then_some(*self.0.numer())
    }

    pub fn floor(self) -> i64 {
        Integer::div_floor(self.0.numer(), self.0.denom())
    }

    pub fn ceiling(self) -> i64 {
        -self.negated().floor()
    }

    /// Two words of a state. Cleared words are the number zero.
    pub fn to_words(value: Option<Self>) -> [u64; 2] {
        value.map_or([0, u64::MAX], |Self(it)| [*it.numer() as u64, *it.denom() as u64 - 1])
    }

    pub fn from_words([numerator, denominator]: [u64; 2]) -> Option<Self> {
        Some(Self(Ratio::new_raw(numerator as i64, denominator.checked_add(1)? as i64)))
    }

    /// As a decimal, if one that [`Self::parse`] reads is exact.
    pub fn decimal(self) -> Option<String> {
        let (numerator, denominator) = self.terms();
        let places = (0..=18).find(|&places| 10_i128.pow(places) % denominator == 0)?;
        let digits = numerator.abs() * (10_i128.pow(places) / denominator);
        let (whole, fraction) = digits.div_rem(&10_i128.pow(places));
        let sign = if numerator < 0 { "-" } else { "" };
        Some(match places as usize {
            0 => format!("{sign}{whole}"),
            width => format!("{sign}{whole}.{fraction:0width$}"),
        })
    }
}

impl Default for Number {
    fn default() -> Self {
        Self::ZERO
    }
}

// Lowest terms make these two much simpler than those of `Ratio`.
impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        let ((a, b), (c, d)) = (self.terms(), other.terms());
        (a * d).cmp(&(c * b))
    }
}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.into_raw().hash(state);
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// As PDDL: `2.5`, or `(/ 1 3)`.
impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.decimal() {
            Some(decimal) => formatter.write_str(&decimal),
            None => write!(formatter, "(/ {} {})", self.0.numer(), self.0.denom()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(text: &str) -> Number {
        Number::parse(text).unwrap()
    }

    #[test]
    fn decimals_are_read_and_printed_exactly() {
        for (text, printed) in
            [("0", "0"), ("-.50", "-0.5"), ("+3.", "3"), ("1.5e3", "1500"), ("25e-4", "0.0025")]
        {
            assert_eq!(number(text).to_string(), printed);
        }
        for text in ["", "-", ".", "e5", "1.2.3", "1.-2", "1e", "nan", "1e19", "1e-19", "1e2147483648"] {
            assert_eq!(Number::parse(text), None, "{text}");
        }
        assert_eq!(number("0.1").plus(number("0.2")), Some(number("0.3")));
        assert_eq!(number("-2").over(number("6")).unwrap().to_string(), "(/ -1 3)");
    }

    #[test]
    fn what_does_not_fit_has_no_value() {
        let most = number("9223372036854775807");
        assert_eq!(most.plus(Number::ONE), None);
        assert_eq!(most.negated().minus(Number::ONE), None);
        assert_eq!(Number::ONE.over(Number::ZERO), None);
        assert_eq!(most.times(Number::ONE.over(most).unwrap()), Some(Number::ONE));
    }
}
