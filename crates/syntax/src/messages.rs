//! The pieces that messages about a text are made of.

use storyplan_model::{Diagnostic, Span};

use crate::tuning::MAX_QUOTED_CHARACTERS;

pub fn error(code: &'static str, span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(code, message).at(span)
}

pub fn over_limit(span: Span, what: &str, limit: usize) -> Diagnostic {
    error("over-limit", span, format!("too many {what}: the limit is {limit}"))
}

/// The author's text in backticks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED_CHARACTERS) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}
