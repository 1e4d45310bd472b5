//! PDDL's `a b - t c`, which declares types, objects and variables.

use storyplan_model::{Fix, Span};
use storyplan_syntax::Node;

use crate::report::{Report, error, expected};

/// Names that share a type.
pub struct Group<'n> {
    pub names: Vec<Node<'n>>,
    /// A name or an `(either ...)`.
    pub kind: Option<Node<'n>>,
}

pub fn groups<'n>(items: &'n [Node<'n>], report: &mut Report) -> Vec<Group<'n>> {
    let mut groups = Vec::new();
    let mut names = Vec::new();
    let items: Vec<_> = items.iter().filter_map(|item| without_commas(item, report)).collect();
    let mut items = items.into_iter().peekable();
    while let Some(item) = items.next() {
        // Word processors turn a lone hyphen into a dash.
        let kind = match item.text().strip_prefix(['-', '–', '—']) {
            None if item.is_list() || item.is_keyword() => {
                report.add(expected(&item, "a name"));
                continue;
            }
            None => {
                names.push(item);
                continue;
            }
            Some("") => items.next_if(|kind| kind.is_name() || kind.is_list()),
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

/// Refuses a comma before or after a name, and keeps the name so that its uses draw no more errors.
fn without_commas<'n>(item: &Node<'n>, report: &mut Report) -> Option<Node<'n>> {
    let text = item.text();
    let name = item.text().trim_matches(',');
    if name.len() == text.len() {
        return Some(item.clone());
    }
    let start = item.span.start + (text.len() - text.trim_start_matches(',').len()) as u32;
    let end = start + name.len() as u32;
    let comma = if text.starts_with(',') { item.span.start } else { end };
    let comma = Span { start: comma, end: comma + 1, ..item.span };
    let slip = error("stray-comma", comma, "unexpected comma").with_help("separate names with spaces alone");
    report.add(slip.with_fix(Fix::new("remove `,`", comma, "").certain()));
    (!name.is_empty()).then(|| Node::symbol(name, Span { start, end, ..item.span }))
}
