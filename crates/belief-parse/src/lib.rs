//! Reads Sabre's language, and stories for its worlds. Internal: programs should use `storyplan`.
//!
//! Text becomes `tokens`, those `statements` whose expressions are parsed by `forms`, and the statements
//! are checked and resolved into a [`World`] (`check`). A faulty statement is reported and skipped.

mod brackets;
mod check;
mod format;
mod forms;
pub mod limits;
mod precedence;
mod semicolons;
mod slips;
mod statements;
mod story;
mod tokens;
mod tree;

use storyplan_belief_model::World;
use storyplan_model::{Diagnostic, Source, SourceId, TextEdit};
use storyplan_syntax::{Input, Mention, Report, decode_text};

pub use story::{WrittenStep, read_story, story_count};
use tokens::Text;
pub use tokens::is_belief_language;
use tree::Statement;

#[derive(Clone, Debug)]
pub struct Reading {
    /// Present if there is no error.
    pub world: Option<World>,
    /// In the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// In no order, and some more than once.
    pub mentions: Vec<Mention>,
}

/// The decoded inputs, if any of them is in this language.
pub fn belief_sources(inputs: &[Input]) -> Option<Vec<Source>> {
    // PDDL's reader decodes its own inputs, so here their first bytes are made to serve where they can.
    let opens_as_pddl = |input: &Input| {
        let lines = input.bytes.split(|&byte| byte == b'\n');
        let mut openings = lines.filter_map(|line| line.trim_ascii_start().first());
        openings.find(|&&byte| byte != b';') == Some(&b'(')
    };
    if inputs.iter().all(opens_as_pddl) {
        return None;
    }
    let sources = inputs.iter().map(decode_text).collect::<Result<Vec<_>, _>>().ok()?;
    sources.iter().any(|source| is_belief_language(&source.text)).then_some(sources)
}

/// The tokens of a text. If it has an error in what PDDL would take for a comment, all such comments are reported
/// and left out, so that their words are neither blamed nor fixed as code.
fn read_tokens<'t>(text: &'t str, source: SourceId, report: &mut Report) -> Text<'t> {
    let mut trial = Report::default();
    let whole = tokens::read(text, source, &[], &mut trial);
    if whole.likely_comments.is_empty() && !trial.has_errors() {
        return whole;
    }
    statements::read(&whole, &mut trial);
    let mut comments = whole.likely_comments;
    if !trial.finish().iter().any(|fault| semicolons::concerns(&comments, fault)) {
        comments.clear();
    }
    comments.iter().for_each(|&comment| report.add(semicolons::not_a_comment(text, comment)));
    tokens::read(text, source, &comments, report)
}

/// Reads the statements of all the sources, in order, as one world.
pub fn read_world(sources: &[Source]) -> Reading {
    let mut report = Report::default();
    let texts: Vec<_> = (sources.iter().enumerate())
        .map(|(index, source)| read_tokens(&source.text, SourceId::new(index), &mut report))
        .collect();
    let statements: Vec<_> = texts.iter().flat_map(|text| statements::read(text, &mut report)).collect();
    let remarks: Vec<_> = texts.iter().flat_map(|text| text.remarks.iter().copied()).collect();
    let world = check::check(&statements, &remarks, &mut report);
    let world = (!report.has_errors()).then(|| World { sources: sources.to_vec(), ..world });
    let mentions = std::mem::take(&mut report.mentions);
    Reading { world, diagnostics: report.finish(), mentions }
}

/// The edits that lay a text out, or else its errors of syntax.
pub fn format(text: &str) -> Result<Vec<TextEdit>, Vec<Diagnostic>> {
    let mut report = Report::default();
    let text = read_tokens(text, SourceId::new(0), &mut report);
    statements::read(&text, &mut report);
    if report.has_errors() { Err(report.finish()) } else { Ok(format::format(&text)) }
}

/// Whether a text has an action, and whether it has the author's utility.
pub fn has_action_and_goal(text: &str) -> (bool, bool) {
    let mut report = Report::default();
    let statements = statements::read(&read_tokens(text, SourceId::new(0), &mut report), &mut report);
    let has_action = statements.iter().any(|it| matches!(it, Statement::Action(_)));
    (has_action, statements.iter().any(|it| matches!(it, Statement::Utility { owner: None, .. })))
}

pub fn world_from_text(text: &str) -> Result<World, Vec<Diagnostic>> {
    let reading = read_world(&[Source { name: "world.txt".to_owned(), text: text.to_owned() }]);
    reading.world.ok_or(reading.diagnostics)
}
