//! Turns bytes into s-expressions that know their places. Internal: programs should use `storyplan`.
//!
//! [`decode_text`] gives the text, [`balance`] mends its parentheses so that one slip does not hide the
//! rest of the file, and [`Balanced::parse`] gives the tree. What the tree means is the `parse` crate's job.

mod balance;
mod blame;
mod decode;
mod landmarks;
pub mod limits;
pub mod messages;
mod node;
mod signs;
mod tokens;
mod tuning;

use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pairs;
use storyplan_grammar::{Rule, SexpParser};
use storyplan_model::{Diagnostic, Span};

pub use balance::{Balanced, Mended, balance};
pub use blame::Fault;
pub use decode::{Input, decode_text};
pub use node::Node;

use crate::limits::MAX_NAME_BYTES;
use crate::messages::{error, over_limit};

/// Turns a range of the text being parsed into a span of its source.
type Place<'p> = &'p dyn Fn(usize, usize) -> Span;

pub struct Document<'t> {
    pub forms: Vec<Node<'t>>,
    /// The comments that start with `@`, whole.
    pub remarks: Vec<(&'t str, Span)>,
    pub span: Span,
}

/// Parses text whose nesting is known to be within the limit.
fn parse<'t>(text: &'t str, place: Place) -> Result<Document<'t>, Diagnostic> {
    let pairs = SexpParser::parse(Rule::document, text).map_err(|failure| {
        let (InputLocation::Pos(start) | InputLocation::Span((start, _))) = failure.location;
        let found = text[start..].chars().next();
        let message = format!("unexpected character U+{:04X}", found.map_or(0, u32::from));
        error("bad-character", place(start, start + found.map_or(0, char::len_utf8)), message)
            .with_help("delete it; your editor may not show it")
    })?;
    let mut remarks = Vec::new();
    let forms = nodes(pairs, place, &mut remarks)?;
    Ok(Document { forms, remarks, span: place(0, text.len()) })
}

fn nodes<'t>(
    pairs: Pairs<'t, Rule>,
    place: Place,
    remarks: &mut Vec<(&'t str, Span)>,
) -> Result<Vec<Node<'t>>, Diagnostic> {
    let mut items = Vec::with_capacity(pairs.len());
    for pair in pairs {
        let range = pair.as_span();
        let span = place(range.start(), range.end());
        match pair.as_rule() {
            Rule::symbol if range.as_str().len() > MAX_NAME_BYTES => {
                return Err(over_limit(span, "bytes in a name", MAX_NAME_BYTES));
            }
            Rule::symbol => items.push(Node::symbol(range.as_str(), span)),
            Rule::list => items.push(Node::list(nodes(pair.into_inner(), place, remarks)?, span)),
            Rule::remark => remarks.push((range.as_str(), span)),
            _ => {}
        }
    }
    Ok(items)
}

/// Parses a piece of a file, such as one line of a story, without trying to mend it.
pub fn parse_fragment<'t>(text: &'t str, place: Place) -> Result<Vec<Node<'t>>, Diagnostic> {
    balance::check_nesting(text, place)?;
    Ok(parse(text, place)?.forms)
}

pub fn starts_with_definition(text: &str) -> bool {
    let mut tokens = tokens::tokens(text);
    ["(", "define", "("].iter().all(|word| tokens.next().is_some_and(|it| it.is_one_of(&[word])))
}
