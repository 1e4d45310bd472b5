//! Small pieces of English.

pub use storyplan_model::english::{agree, capitalised, counted};
use storyplan_model::{Finding, GroundLiteral, Span, english};

use crate::tuning::MAX_LISTED;

/// "a, b and c", or "a, b, c, d and 7 more".
pub fn listed(items: impl IntoIterator<Item = impl Into<String>>) -> String {
    let mut items: Vec<String> = items.into_iter().map(Into::into).collect();
    if items.len() > MAX_LISTED {
        let others = items.split_off(MAX_LISTED - 1).len();
        items.push(format!("{others} more"));
    }
    english::listed(items)
}

/// The value that a literal gives its fact.
pub fn truth(literal: &GroundLiteral) -> &'static str {
    if literal.positive { "true" } else { "false" }
}

pub fn finding(message: String, span: impl Into<Option<Span>>) -> Finding {
    Finding { message, span: span.into() }
}
