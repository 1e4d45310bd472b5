//! PDDL's `a b - t c`, which declares types, objects and variables.

use storyplan_model::Span;

use crate::report::{Report, error, expected};
use crate::syntax::Node;

/// Names that share a type.
pub struct Group<'n> {
    pub names: Vec<&'n Node<'n>>,
    /// A name or an `(either ...)`.
    pub kind: Option<Node<'n>>,
}

pub fn groups<'n>(items: &'n [Node<'n>], report: &mut Report) -> Vec<Group<'n>> {
    let mut groups = Vec::new();
    let mut names = Vec::new();
    let mut items = items.iter().peekable();
    while let Some(item) = items.next() {
        // Word processors turn a lone hyphen into a dash.
        let kind = match item.text().strip_prefix(['-', '–', '—']) {
            None if item.is_list() || item.is_keyword() => {
                report.add(expected(item, "a name"));
                continue;
            }
            None => {
                names.push(item);
                continue;
            }
            Some("") => items.next_if(|kind| kind.is_name() || kind.is_list()).cloned(),
            Some(joined) => {
                Some(Node::symbol(joined, Span { start: item.span.end - joined.len() as u32, ..item.span }))
            }
        };
        if kind.is_none() {
            report.add(error("malformed", item.span, "expected a type after this `-`"));
        }
        groups.push(Group { names: std::mem::take(&mut names), kind });
    }
    if !names.is_empty() {
        groups.push(Group { names, kind: None });
    }
    groups
}
