//! Comments that start with `;`, as PDDL's do. Here a `;` that ends nothing is allowed, so they are read as code.

use storyplan_model::{Diagnostic, Span};
use storyplan_syntax::messages::{error, respelling};

use crate::tokens::Token;

/// From each `;` that ends nothing to the end of its line, if there is more on that line.
pub fn likely_comments(text: &str, tokens: &[Token]) -> Vec<Span> {
    let mut comments: Vec<Span> = Vec::new();
    let mut is_between_clauses = true;
    let mut line_end = 0;
    for token in tokens {
        if is_within(&comments, token.span) {
            continue;
        }
        if token.text == ";" && is_between_clauses && token.span.start >= line_end {
            let line = text[token.span.start as usize..].lines().next().unwrap_or_default();
            line_end = token.span.start + line.len() as u32;
            let words = line.trim_start_matches([';', ' ', '\t']);
            if !words.is_empty() && !words.starts_with("//") {
                comments.push(Span { end: line_end, ..token.span });
            }
        }
        is_between_clauses = matches!(token.text, ";" | "{");
    }
    comments
}

/// Whether `place` starts in one of `comments`, or just at its end. They are in the order of the text.
pub fn is_within(comments: &[Span], place: Span) -> bool {
    let earlier = comments.partition_point(|it| it.start <= place.start);
    comments[..earlier].last().is_some_and(|it| place.start <= it.end)
}

/// Whether `fault` is in one of `comments`, or would be fixed there.
pub fn concerns(comments: &[Span], fault: &Diagnostic) -> bool {
    let edits = fault.fixes.iter().flat_map(|fix| &fix.edits).map(|edit| edit.span);
    // A `}` that is missing just before the `;` shows that it does end something.
    let edits = edits.filter(|edit| comments.binary_search_by_key(&edit.start, |it| it.start).is_err());
    fault.is_error() && edits.chain(fault.span).any(|place| is_within(comments, place))
}

pub fn not_a_comment(text: &str, comment: Span) -> Diagnostic {
    let line = &text[comment.range()];
    let opening = &line[..line.len() - line.trim_start_matches(';').len()];
    let span = Span { end: comment.start + opening.len() as u32, ..comment };
    error("malformed", span, "`;` does not start a comment in Sabre's language")
        .with_help("start it with `//`")
        .with_fix(respelling(opening, "//", span))
}
