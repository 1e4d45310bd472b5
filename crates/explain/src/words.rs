//! Small pieces of English.

use storyplan_model::{Finding, GroundLiteral, Span};

/// The most items that a list names.
const LISTED: usize = 5;

/// "a, b and c", or "a, b, c, d and 7 more".
pub fn listed(items: impl IntoIterator<Item = impl Into<String>>) -> String {
    let mut items: Vec<String> = items.into_iter().map(Into::into).collect();
    if items.len() > LISTED {
        let others = items.split_off(LISTED - 1).len();
        items.push(format!("{others} more"));
    }
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// "1 step", "2 steps".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", agree(count, "", "s"))
}

pub fn agree<'a>(count: usize, one: &'a str, many: &'a str) -> &'a str {
    if count == 1 { one } else { many }
}

/// The value that a literal gives its fact.
pub fn truth(literal: &GroundLiteral) -> &'static str {
    if literal.positive { "true" } else { "false" }
}

/// Only for text that opens with a word of ours: an author's name keeps its spelling.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

pub fn finding(message: String, span: impl Into<Option<Span>>) -> Finding {
    Finding { message, span: span.into() }
}
