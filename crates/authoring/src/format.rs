//! The layout of one file, in whichever language it is.

use storyplan_belief_parse::{self as beliefs, is_belief_language};
use storyplan_model::{Diagnostic, Source, SourceId, TextEdit};
use storyplan_parse::no_definition;
use storyplan_syntax::{self as syntax, Report};

/// The edits that lay the text out, or else its errors of syntax. Its names need not be known.
pub fn format(source: &Source) -> Result<Vec<TextEdit>, Vec<Diagnostic>> {
    if is_belief_language(&source.text) {
        return beliefs::format(&source.text);
    }
    let mut report = Report::default();
    let document = syntax::parse(&source.text, SourceId::new(0), &mut report);
    match document {
        Some(document) if document.forms.iter().all(|form| form.head() != "define") => {
            // A file of Sabre's that only states facts does not show its language.
            let statements = beliefs::format(&source.text).ok().filter(|_| source.text.contains(';'));
            statements.ok_or_else(|| vec![no_definition(&source.name, &document)])
        }
        Some(document) if !report.has_errors() => Ok(syntax::format(&document)),
        _ => Err(report.finish()),
    }
}
