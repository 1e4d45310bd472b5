//! Reads Sabre's language, and stories for its worlds. Internal: programs should use `storyplan`.
//!
//! Text becomes `tokens`, those `statements` whose expressions are parsed by `forms`, and the statements
//! are checked and resolved into a [`World`] (`check`). A faulty statement is reported and skipped.

mod check;
mod forms;
pub mod limits;
mod precedence;
mod report;
mod slips;
mod statements;
mod story;
mod tokens;
mod tree;

use storyplan_belief_model::World;
use storyplan_model::{Diagnostic, Source, SourceId};

pub use story::{WrittenStep, read_story};
pub use tokens::is_belief_language;

use report::Report;

#[derive(Clone, Debug)]
pub struct Reading {
    /// Present if there is no error.
    pub world: Option<World>,
    /// In the order of the text.
    pub diagnostics: Vec<Diagnostic>,
}

/// Reads the statements of all the sources, in order, as one world.
pub fn read_world(sources: &[Source]) -> Reading {
    let mut report = Report::default();
    let texts: Vec<_> = (sources.iter().enumerate())
        .map(|(index, source)| tokens::read(&source.text, SourceId::new(index), &mut report))
        .collect();
    let statements: Vec<_> = texts.iter().flat_map(|text| statements::read(text, &mut report)).collect();
    let remarks: Vec<_> = texts.iter().flat_map(|text| text.remarks.iter().copied()).collect();
    let world = check::check(&statements, &remarks, &mut report);
    let world = (!report.has_errors()).then(|| World { sources: sources.to_vec(), ..world });
    Reading { world, diagnostics: report.finish() }
}

pub fn world_from_text(text: &str) -> Result<World, Vec<Diagnostic>> {
    let reading = read_world(&[Source { name: "world.txt".to_owned(), text: text.to_owned() }]);
    reading.world.ok_or(reading.diagnostics)
}
