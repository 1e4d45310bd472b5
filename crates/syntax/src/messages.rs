//! The pieces that messages about a text are made of.

use storyplan_model::{Diagnostic, Fix, Span};

use crate::tuning::MAX_QUOTED_CHARACTERS;

pub fn error(code: &'static str, span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(code, message).at(span)
}

pub fn warning(code: &'static str, span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::warning(code, message).at(span)
}

/// The fix that puts `meant` where `written` is.
pub fn respelling(written: &str, meant: &str, span: Span) -> Fix {
    Fix::new(format!("change {} to {}", quoted(written), quoted(meant)), span, meant)
}

pub fn control_character(character: char, span: Span) -> Diagnostic {
    let name = format!("U+{:04X}", u32::from(character));
    error("bad-character", span, format!("unexpected character {name}"))
        .with_help("delete it; your editor may not show it")
        .with_fix(Fix::new(format!("remove {name}"), span, "").certain())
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
