//! The layout of PDDL, as `docs/editors.md` gives it.
//!
//! The author's line breaks are kept where they may group things, and more are added where a line is too long.
//! Adding one never lengthens a line, so a second run finds nothing to do.

use storyplan_model::{Span, TextEdit};

use crate::layout::{Gap, Layout};
use crate::tuning::{DEEPEST_ALIGNMENT, LINE_WIDTH};
use crate::{Document, Node};

const INDENT: usize = 2;
/// The keys that may share a line with an action's name.
const HEADING_KEYS: [&str; 4] = [":parameters", ":vars", ":actors", ":agents"];

/// The document must have had no error.
pub fn format(document: &Document) -> Vec<TextEdit> {
    let layout = Layout::new(document.text, document.span, &document.comments);
    let mut formatter = Formatter { text: document.text, layout };
    let mut follows_definition = false;
    for form in &document.forms {
        let is_definition = form.head() == "define";
        if is_definition {
            formatter.node(form, Gap::Line, 0, 0);
        } else {
            // Lisp that is meant for another program may hold strings, so it stays as it is.
            let starts_line = follows_definition || formatter.layout.is_broken_before(form.span);
            formatter.layout.put(form.span, if starts_line { Gap::Line } else { Gap::Space }, 0);
        }
        follows_definition = is_definition;
    }
    formatter.layout.finish()
}

/// Whether an item starts a line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Break {
    Never,
    IfWritten,
    IfTooLong,
    IfWrittenOrTooLong,
    Always,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// A definition, an action or a trigger: a heading, and then sections, or keys with their values.
    Keyed,
    /// A head and variables, and under them a body.
    Block,
    /// A name and other words.
    Fact,
    /// A head, and operands that are lined up.
    Operator,
    /// Items that are all alike, such as parameters.
    Plain,
}

impl Style {
    fn of(list: &Node) -> Self {
        match list.head() {
            "define" | ":action" | ":axiom" => Self::Keyed,
            "forall" | "exists" | ":derived" => Self::Block,
            _ if list.items().first().is_none_or(|it| it.is_list() || it.is_variable()) => Self::Plain,
            head if head.starts_with(':') || list.rest().iter().any(Node::is_list) => Self::Operator,
            _ => Self::Fact,
        }
    }

    fn break_before(self, items: &[Node], index: usize) -> Break {
        let Some(previous) = index.checked_sub(1).map(|it| &items[it]) else { return Break::Never };
        let item = &items[index];
        match self {
            _ if previous.key() == "'" => Break::Never,
            Self::Keyed if HEADING_KEYS.contains(&item.key()) => Break::IfWrittenOrTooLong,
            Self::Keyed if item.is_keyword() => Break::Always,
            Self::Keyed | Self::Block | Self::Fact if index == 1 => Break::Never,
            Self::Keyed if previous.is_keyword() => Break::IfWritten,
            Self::Keyed if item.is_list() => Break::Always,
            Self::Operator if index == 1 => Break::IfWritten,
            // A type stays with its name.
            _ if item.key() == "-" || previous.key() == "-" => Break::Never,
            Self::Fact => Break::IfTooLong,
            _ => Break::IfWrittenOrTooLong,
        }
    }
}

struct Formatter<'t> {
    text: &'t str,
    layout: Layout<'t>,
}

impl Formatter<'_> {
    /// `closers` is the number of `)`s that follow the node at once. Returns whether it takes several lines.
    fn node(&mut self, node: &Node, gap: Gap, indent: usize, closers: usize) -> bool {
        if !node.is_list() {
            self.layout.put(node.span, gap, indent);
            return false;
        }
        self.layout.put(Span { end: node.span.start + 1, ..node.span }, gap, indent);
        let first_line = self.layout.line();
        let style = Style::of(node);
        let items = node.items();
        let mut indent = self.indent_at(if style == Style::Plain { 0 } else { INDENT - 1 });
        let mut follows_tall_item = false;
        for (index, item) in items.iter().enumerate() {
            let is_too_long = || {
                let width = self.run_width(style, items, index, closers + 1);
                self.layout.column() > indent && self.layout.column() + 1 + width > LINE_WIDTH
            };
            let rule = style.break_before(items, index);
            let gap = match rule {
                _ if self.keeps_break(style, items, index) => Gap::Line,
                Break::IfWrittenOrTooLong if follows_tall_item => Gap::Line,
                Break::IfWrittenOrTooLong | Break::IfTooLong if is_too_long() => Gap::Line,
                _ if index == 0 || (items[index - 1].key() == "'" && item.is_list()) => Gap::None,
                _ => Gap::Space,
            };
            if index == 1 && gap == Gap::Space && matches!(style, Style::Operator | Style::Fact) {
                indent = self.indent_at(1);
            }
            let is_value = style == Style::Keyed && rule == Break::IfWritten;
            let own_indent = if is_value { indent + INDENT } else { indent };
            let closers = if index + 1 == items.len() { closers + 1 } else { 0 };
            follows_tall_item = self.node(item, gap, own_indent, closers);
        }
        self.layout.put(Span { start: node.span.end - 1, ..node.span }, Gap::None, indent);
        self.layout.line() > first_line
    }

    /// The indent that lines up with the column this far beyond the last piece.
    fn indent_at(&self, offset: usize) -> usize {
        let column = self.layout.column() + offset;
        if column > DEEPEST_ALIGNMENT { self.layout.indent() + INDENT } else { column }
    }

    fn is_written_break(&self, items: &[Node], index: usize) -> bool {
        index > 0
            && self.text[items[index - 1].span.end as usize..items[index].span.start as usize].contains('\n')
    }

    fn keeps_break(&self, style: Style, items: &[Node], index: usize) -> bool {
        match style.break_before(items, index) {
            Break::Never | Break::IfTooLong => false,
            Break::IfWritten | Break::IfWrittenOrTooLong => self.is_written_break(items, index),
            Break::Always => true,
        }
    }

    /// The width of an item and of those that cannot be parted from it, up to the first line break in them.
    fn run_width(&self, style: Style, items: &[Node], first: usize, closers: usize) -> usize {
        let is_attached =
            |&index: &usize| matches!(style.break_before(items, index), Break::Never | Break::IfWritten);
        let end = first + 1 + (first + 1..items.len()).take(LINE_WIDTH).take_while(is_attached).count();
        let mut width = 0;
        let is_whole = self.measure(style, items, first..end, &mut width);
        width + if is_whole && end == items.len() { closers } else { 0 }
    }

    /// Adds the width of some items. Returns false if it stopped early, at a line break or past a line's width.
    fn measure(
        &self,
        style: Style,
        items: &[Node],
        range: std::ops::Range<usize>,
        width: &mut usize,
    ) -> bool {
        for index in range.clone() {
            if *width > LINE_WIDTH || (index > range.start && self.keeps_break(style, items, index)) {
                return false;
            }
            let item = &items[index];
            *width += usize::from(index > range.start) + item.text().chars().count();
            if item.is_list() {
                *width += 1;
                if !self.measure(Style::of(item), item.items(), 0..item.items().len(), width) {
                    return false;
                }
                *width += 1;
            }
        }
        true
    }
}
