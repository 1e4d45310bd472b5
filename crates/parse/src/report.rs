//! Collects diagnostics, and finds the name that a misspelling was meant to be.

use storyplan_model::english::counted;
use storyplan_model::{Diagnostic, Severity, Span};

use crate::limits::MAX_DIAGNOSTICS;
use crate::names::fold;
use crate::syntax::Node;

/// Bounds the work of all suggestions together, so that many errors among many names stay quick.
const MAX_COMPARED_LETTERS: usize = 200_000_000;
const MAX_QUOTED_CHARACTERS: usize = 80;

pub fn error(code: &'static str, span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(code, message).at(span)
}

pub fn warning(code: &'static str, span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::warning(code, message).at(span)
}

/// Refuses `node` by name. `feature` is a plural, such as "beliefs".
pub fn unsupported(node: &Node, feature: &str) -> Diagnostic {
    error("unsupported", node.span, format!("{feature} are not supported: {node}"))
}

pub fn over_limit(span: Span, what: &str, limit: usize) -> Diagnostic {
    error("over-limit", span, format!("too many {what}: the limit is {limit}"))
}

pub fn expected(node: &Node, what: &str) -> Diagnostic {
    error("malformed", node.span, format!("expected {what}, found {node}"))
}

/// `usage` shows the right form.
pub fn wrong_arity(span: Span, name: &str, wanted: usize, given: usize, usage: &str) -> Diagnostic {
    let wanted = counted(wanted, "argument");
    error("wrong-arity", span, format!("{} takes {wanted}, but has {given} here", quoted(name)))
        .with_help(format!("write {usage}"))
}

/// The author's text in backticks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED_CHARACTERS) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

#[derive(Default)]
pub struct Report {
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    has_dropped_errors: bool,
    /// Text whose structure is a guess, so that more findings in it would be noise.
    damaged: Vec<Span>,
    compared_letters: usize,
    /// Without a problem, an unknown object may be one that the problem declares.
    pub lacks_problem: bool,
}

impl Report {
    pub fn add(&mut self, mut diagnostic: Diagnostic) {
        if self.lacks_problem && diagnostic.code == "unknown-object" {
            diagnostic.severity = Severity::Warning;
            diagnostic.message.push_str(": the problem will have to declare it");
        }
        let is_error = diagnostic.is_error();
        let list = if is_error { &mut self.errors } else { &mut self.warnings };
        if list.len() == MAX_DIAGNOSTICS {
            self.has_dropped_errors |= is_error;
            return;
        }
        let starts_in = |span: Span, outer: &Span| {
            span.source == outer.source && (outer.start..outer.end).contains(&span.start)
        };
        let is_noise = diagnostic.span.is_some_and(|span| self.damaged.iter().any(|it| starts_in(span, it)));
        if !is_noise && list.last() != Some(&diagnostic) {
            list.push(diagnostic);
        }
    }

    /// Adds a diagnostic, for a caller that then has nothing to return.
    pub fn fail<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.add(diagnostic);
        None
    }

    pub fn value_of<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|diagnostic| self.add(diagnostic)).ok()
    }

    /// Drops later findings within `span`, for which an error has been reported.
    pub fn mark_damaged(&mut self, span: Span) {
        if self.errors.len() < MAX_DIAGNOSTICS {
            self.damaged.push(span);
        }
    }

    /// Whether more errors would only be dropped, so that looking for them is wasted work.
    pub fn is_full(&self) -> bool {
        self.has_dropped_errors
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// Reports a name that is not among `known`, with the nearest that is, or else with `advice`.
    pub fn unknown<'k, T>(
        &mut self,
        code: &'static str,
        name: &Node,
        known: impl IntoIterator<Item = &'k str>,
        advice: &str,
    ) -> Option<T> {
        let noun = code.trim_start_matches("unknown-");
        let help = match self.nearest(name.key(), known) {
            Some(near) => format!("did you mean `{near}`?"),
            None => advice.to_owned(),
        };
        self.fail(error(code, name.span, format!("unknown {noun} {name}")).with_help(help))
    }

    /// The first of the `known` names closest to the folded name `key`, if a third of its letters or fewer differ.
    pub fn nearest<'k>(&mut self, key: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
        let length = key.chars().count();
        let mut best = None;
        let mut allowed = (length / 3).clamp(1, 3);
        for name in known {
            self.compared_letters += (key.len() + 8) * (name.len() + 8);
            if self.compared_letters > MAX_COMPARED_LETTERS {
                break;
            }
            let distance = strsim::osa_distance(key, &fold(name));
            if distance <= allowed && distance < length {
                best = Some(name);
                allowed = distance.saturating_sub(1);
            }
        }
        best
    }

    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.errors.append(&mut self.warnings);
        self.errors.sort_by_key(|diagnostic| diagnostic.span.map(|span| (span.source, span.start)));
        if self.has_dropped_errors {
            let message = format!("only the first {MAX_DIAGNOSTICS} errors are shown");
            self.errors.push(Diagnostic::error("too-many-errors", message));
        }
        self.errors
    }
}
