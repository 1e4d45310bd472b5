//! Collects diagnostics.

use storyplan_model::{Diagnostic, Suggester, did_you_mean};
use storyplan_syntax::messages::{error, quoted};

use crate::limits::MAX_DIAGNOSTICS;
use crate::tokens::Token;

#[derive(Default)]
pub struct Report {
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    has_dropped_errors: bool,
    pub suggester: Suggester,
}

impl Report {
    pub fn add(&mut self, diagnostic: Diagnostic) {
        let is_error = diagnostic.is_error();
        let list = if is_error { &mut self.errors } else { &mut self.warnings };
        if list.len() == MAX_DIAGNOSTICS {
            self.has_dropped_errors |= is_error;
        } else if list.last() != Some(&diagnostic) {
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

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// Reports a name that is not among `known`, with the nearest that is, or else with `advice`.
    pub fn unknown<'k, T>(
        &mut self,
        code: &'static str,
        name: Token,
        known: impl IntoIterator<Item = &'k str>,
        advice: &str,
    ) -> Option<T> {
        let noun = code.trim_start_matches("unknown-");
        let help = self.suggester.nearest(name.text, known).map_or_else(|| advice.to_owned(), did_you_mean);
        self.fail(error(code, name.span, format!("unknown {noun} {}", quoted(name.text))).with_help(help))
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
