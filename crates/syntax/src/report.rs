//! Collects what a reader finds, so that one slip gives one error.

use storyplan_model::{Diagnostic, Severity, Span, StableSort, Suggester};

use crate::limits::MAX_DIAGNOSTICS;
use crate::unknown::Unknowns;
use crate::{Kind, Mention, Role};

#[derive(Clone, Default)]
pub struct Report {
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    pub(crate) unknowns: Unknowns,
    /// Those that are not shown included.
    error_count: usize,
    has_dropped_errors: bool,
    damages: Vec<Damage>,
    /// The codes of errors that may only follow from one that is reported.
    excused_codes: Vec<&'static str>,
    pub mentions: Vec<Mention>,
    pub suggester: Suggester,
    /// Without a problem, an unknown object may be one that the problem declares.
    pub lacks_problem: bool,
}

/// Text whose structure is a guess, so that more findings in it would be noise.
#[derive(Clone)]
struct Damage {
    extent: Span,
    /// The indexes of the errors that mend it.
    errors: std::ops::Range<usize>,
}

impl Report {
    pub fn add(&mut self, diagnostic: Diagnostic) {
        let Some(diagnostic) = self.admit(diagnostic) else { return };
        let list = if diagnostic.is_error() { &mut self.errors } else { &mut self.warnings };
        if list.last() != Some(&diagnostic) {
            list.push(diagnostic);
        }
    }

    /// The diagnostic as it is to be shown, if it is.
    pub(crate) fn admit(&mut self, mut diagnostic: Diagnostic) -> Option<Diagnostic> {
        if self.lacks_problem && diagnostic.code == "unknown-object" {
            diagnostic.severity = Severity::Warning;
            diagnostic.message.push_str(": the problem will have to declare it");
        }
        let is_error = diagnostic.is_error();
        self.error_count += usize::from(is_error);
        let list = if is_error { &self.errors } else { &self.warnings };
        if list.len() + self.unknowns.count(diagnostic.severity) >= MAX_DIAGNOSTICS {
            self.has_dropped_errors |= is_error;
            return None;
        }
        let starts_in = |span: Span, outer: Span| outer.encloses(span.before()) && span.start < outer.end;
        let damage =
            self.damages.iter().find(|it| diagnostic.span.is_some_and(|span| starts_in(span, it.extent)));
        let Some(damage) = damage else {
            return (!self.excused_codes.contains(&diagnostic.code)).then_some(diagnostic);
        };
        // It may be the guess that is wrong, even if only a name is unknown: `(more gold ann)`.
        if is_error || diagnostic.code == "missing-and" {
            let mends = self.errors[damage.errors.clone()].iter_mut().flat_map(|it| &mut it.fixes);
            mends.for_each(|fix| fix.is_certain = false);
        }
        None
    }

    pub(crate) fn count_hidden_error(&mut self) {
        self.error_count += 1;
    }

    /// Adds the errors of a stretch of text that has been mended by guesswork. Later findings in it are dropped.
    pub fn add_damage(&mut self, extent: Span, errors: Vec<Diagnostic>) {
        let first = self.errors.len();
        errors.into_iter().for_each(|error| self.add(error));
        if self.errors.len() > first {
            self.damages.push(Damage { extent, errors: first..self.errors.len() });
        }
    }

    /// Drops later findings with this code, which an error that was reported would cause.
    pub fn excuse_code(&mut self, code: &'static str) {
        if !self.excused_codes.contains(&code) {
            self.excused_codes.push(code);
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

    /// Whether more errors would only be dropped, so that looking for them is wasted work.
    pub fn is_full(&self) -> bool {
        self.has_dropped_errors
    }

    pub fn error_count(&self) -> usize {
        self.error_count
    }

    pub fn has_errors(&self) -> bool {
        self.error_count > 0
    }

    /// Whether an error may have kept a declaration or a use from being read.
    fn may_have_missed_names(&self) -> bool {
        const SHAPELESS: [&str; 7] = [
            "malformed",
            "stray-text",
            "misplaced-section",
            "duplicate-definition",
            "empty-file",
            "unclosed-comment",
            "over-limit",
        ];
        !self.damages.is_empty()
            || self.errors.iter().any(|it| it.span.is_none() || SHAPELESS.contains(&it.code))
    }

    pub fn mention(&mut self, span: Span, kind: Kind, role: Role) {
        self.mentions.push(Mention { span, kind, role });
    }

    pub fn used(&mut self, name: Span, kind: Kind) {
        self.mention(name, kind, Role::Use);
    }

    pub fn declared(&mut self, name: Span, kind: Kind, form: Span, of_type: Option<Span>) {
        self.mention(name, kind, Role::Declaration { form, of_type });
    }

    /// In the order of the text.
    pub fn finish(self) -> Vec<Diagnostic> {
        let is_sure_of_names = !self.may_have_missed_names();
        let mut all = self.errors;
        all.extend(self.unknowns.diagnostics(is_sure_of_names));
        all.extend(self.warnings);
        all.stable_sort_by_key(|diagnostic| diagnostic.span.map(|span| (span.source, span.start)));
        spare_valid_files(&mut all);
        if self.has_dropped_errors {
            let message = format!("only the first {MAX_DIAGNOSTICS} errors are shown");
            all.push(Diagnostic::error("too-many-errors", message));
        }
        all
    }

    /// For a story. In its JSON, a name has no place of its own to edit.
    pub fn finish_without_fixes(self) -> Vec<Diagnostic> {
        self.finish().into_iter().map(|it| Diagnostic { fixes: Vec::new(), ..it }).collect()
    }
}

/// Nothing is done unasked about a warning, or to a file that has no error.
fn spare_valid_files(diagnostics: &mut [Diagnostic]) {
    let faulty: Vec<_> = diagnostics.iter().filter(|it| it.is_error()).filter_map(|it| it.span).collect();
    for diagnostic in diagnostics {
        for fix in &mut diagnostic.fixes {
            fix.is_certain &= diagnostic.severity == Severity::Error
                && fix.edits.iter().all(|edit| faulty.iter().any(|it| it.source == edit.span.source));
        }
    }
}
