//! A symbol or a list, and its place.

use std::borrow::Cow;
use std::fmt;

use storyplan_model::{Span, fold};

use crate::messages::quoted;
use crate::tuning::MAX_QUOTED_CHARACTERS;

#[derive(Clone, Debug)]
pub struct Node<'t> {
    pub span: Span,
    shape: Shape<'t>,
}

#[derive(Clone, Debug)]
enum Shape<'t> {
    Symbol { text: &'t str, key: Cow<'t, str> },
    List(Vec<Node<'t>>),
}

impl<'t> Node<'t> {
    pub fn symbol(text: &'t str, span: Span) -> Self {
        // A control character has had its error, and should not also make the name unknown.
        let key = match text.contains(char::is_control) {
            true => Cow::Owned(fold(&text.replace(char::is_control, "")).into_owned()),
            false => fold(text),
        };
        Self { span, shape: Shape::Symbol { text, key } }
    }

    pub fn list(items: Vec<Self>, span: Span) -> Self {
        Self { span, shape: Shape::List(items) }
    }

    pub fn is_list(&self) -> bool {
        matches!(self.shape, Shape::List(_))
    }

    pub fn is_variable(&self) -> bool {
        self.key().starts_with('?')
    }

    pub fn is_keyword(&self) -> bool {
        self.key().starts_with(':')
    }

    /// A Markdown fence, which is what text copied from a chat comes in.
    pub fn is_fence(&self) -> bool {
        self.key().starts_with("```")
    }

    /// Whether it can be the name of a type, object, predicate or action.
    pub fn is_name(&self) -> bool {
        !self.is_list() && !self.is_variable() && !self.is_keyword()
    }

    /// Whether it is `and`, `or`, or made of signs alone, such as `>=`.
    pub fn is_operator(&self) -> bool {
        matches!(self.key(), "and" | "or") || (self.is_name() && !self.key().contains(char::is_alphanumeric))
    }

    /// The `>=` of `((gold ?who) >= 2)`: an operator that follows a list, a variable or a number.
    pub fn infix_operator(&self) -> Option<&Self> {
        let [first, second, _, ..] = self.items() else { return None };
        let is_operand =
            first.is_list() || first.is_variable() || first.key().bytes().all(|it| it.is_ascii_digit());
        (is_operand && second.is_operator()).then_some(second)
    }

    /// A symbol as the author spelt it. Empty for a list.
    pub fn text(&self) -> &'t str {
        match self.shape {
            Shape::Symbol { text, .. } => text,
            Shape::List(_) => "",
        }
    }

    /// A symbol, folded for comparison. Empty for a list.
    pub fn key(&self) -> &str {
        match &self.shape {
            Shape::Symbol { key, .. } => key,
            Shape::List(_) => "",
        }
    }

    /// Empty for a symbol.
    pub fn items(&self) -> &[Self] {
        match &self.shape {
            Shape::Symbol { .. } => &[],
            Shape::List(items) => items,
        }
    }

    /// The key of a list's first item, or empty.
    pub fn head(&self) -> &str {
        self.items().first().map_or("", Self::key)
    }

    /// A list's items after the first.
    pub fn rest(&self) -> &[Self] {
        self.items().get(1..).unwrap_or_default()
    }

    /// The parts of `(and a b)`, of Lisp's `(a b)` whose first item is a list, of `(?goal)`, or of `()` or `nil`.
    pub fn conjuncts(&self) -> Option<&[Self]> {
        match self.head() {
            "and" | ":and" => Some(self.rest()),
            "" if self.infix_operator().is_some() => None,
            "" if self.is_list() || self.key() == "nil" => Some(self.items()),
            _ => Some(self.items()).filter(|items| matches!(items, [only] if only.is_variable())),
        }
    }

    /// Itself and all that is within it, in the order of the text.
    pub fn descendants(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            waiting.extend(node.items().iter().rev());
            Some(node)
        })
    }

    pub fn is_negation(&self) -> bool {
        matches!(self.head(), "not" | ":not")
    }

    /// As the author wrote it, without comments or line breaks.
    pub fn on_one_line(&self) -> String {
        let mut line = String::new();
        self.write(&mut line, usize::MAX);
        line
    }

    /// Stops early once `line` holds `enough` bytes.
    fn write(&self, line: &mut String, enough: usize) {
        if !self.is_list() {
            return line.push_str(self.text());
        }
        line.push('(');
        for (index, item) in self.items().iter().enumerate() {
            if line.len() >= enough {
                return;
            }
            if index > 0 {
                line.push(' ');
            }
            item.write(line, enough);
        }
        line.push(')');
    }
}

/// For messages: in backticks, and cut short if it is long.
impl fmt::Display for Node<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut line = String::new();
        // A character has at most four bytes, so this is more than is quoted.
        self.write(&mut line, 5 * MAX_QUOTED_CHARACTERS);
        formatter.write_str(&quoted(&line))
    }
}
