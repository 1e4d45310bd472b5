//! Edits that add a declaration to a list, in the manner of those that are there.

use storyplan_model::{Span, TextEdit};
use storyplan_syntax::Node;

use crate::outline::Outline;

/// What comes before `:constants` and `:objects`.
const HEADINGS: [&str; 5] = ["domain", "problem", ":domain", ":requirements", ":types"];

/// Adds `new` to the `items` of the list at `list`: on a line of its own, if its last line holds no head.
pub fn append(outline: &Outline, list: Span, items: &[Node], new: &str) -> TextEdit {
    let text = outline.text_around(list);
    // A `)` that the text lacks takes no room.
    let is_closed =
        items.last().is_none_or(|last| last.span.end < list.end) && text[list.range()].ends_with(')');
    let close = Span { start: list.end - u32::from(is_closed), ..list }.before();
    let Some(last) = items.last() else {
        let space = if text[..close.start as usize].ends_with('(') { "" } else { " " };
        return TextEdit { span: close, text: format!("{space}{new}") };
    };
    let last_line = line_before(text, last.span);
    if last.span.start - last_line.len() as u32 <= list.start {
        return TextEdit { span: last.span.after(), text: format!(" {new}") };
    }
    let indent = indent_of(last_line);
    let before_close = line_before(text, close);
    if before_close.trim().is_empty() {
        let start = close.start - before_close.len() as u32;
        return TextEdit { span: Span { start, ..close }.before(), text: format!("{indent}{new}\n") };
    }
    TextEdit { span: close, text: format!("\n{indent}{new}") }
}

/// Likewise for `name - kind` in a typed list, where a type would reach back to any names that have none.
pub fn append_typed(
    outline: &Outline,
    list: Span,
    items: &[Node],
    name: &str,
    kind: Option<&str>,
) -> TextEdit {
    let Some(kind) = kind else { return append(outline, list, items, name) };
    match untyped_tail(items).first() {
        Some(first) => TextEdit { span: first.span.before(), text: format!("{name} - {kind} ") },
        None => append(outline, list, items, &format!("{name} - {kind}")),
    }
}

/// The names after the last type of a typed list.
pub fn untyped_tail<'n, 't>(items: &'n [Node<'t>]) -> &'n [Node<'t>] {
    let Some(dash) = items.iter().rposition(|it| it.text().starts_with(['-', '–', '—'])) else {
        return items;
    };
    let is_joined = items[dash].text().chars().count() > 1;
    items.get(dash + if is_joined { 1 } else { 2 }..).unwrap_or_default()
}

/// Adds a section near the top of a definition. Two such edits overlap, so that only one section is made.
pub fn new_section(outline: &Outline, definition: &Node, section: &str) -> Option<TextEdit> {
    let heading = definition.rest().iter().take_while(|it| HEADINGS.contains(&it.head())).last()?;
    let text = outline.text_around(heading.span);
    let indent = indent_of(line_before(text, definition.items().last()?.span));
    let close = Span { start: heading.span.end - 1, ..heading.span };
    text[heading.span.range()]
        .ends_with(')')
        .then(|| TextEdit { span: close, text: format!(")\n{indent}{section}") })
}

fn line_before(text: &str, span: Span) -> &str {
    text[..span.start as usize].rsplit('\n').next().unwrap_or_default()
}

fn indent_of(line: &str) -> &str {
    &line[..line.len() - line.trim_start().len()]
}
