//! Reads story worlds and stories for storyplan. Internal: programs should use `storyplan`.
//!
//! The lists that the `syntax` crate finds are sorted into sections whatever their dialect and order
//! (`outline`), and the sections are checked and resolved into a [`World`] (`check`). Each stage reports what
//! it finds and carries on.

mod check;
mod closure;
mod edit;
mod insertion;
mod keys;
pub mod limits;
mod names;
mod outline;
mod report;
mod steps;
mod story;
mod tuning;

use storyplan_model::{Diagnostic, Source, SourceId, World};

pub use check::{GOAL_TYPES, Vocabulary};
pub use edit::{Edit, Statements, edit_section};
pub use limits::MAX_FILE_BYTES;
pub use outline::no_definition;
pub use story::{StoryReading, WrittenEdit, read_history, read_story};
pub use storyplan_syntax::{Input, decode_text};

use outline::Outline;
use report::Report;
use storyplan_syntax::{Document, Mention, Slashes, parse_with};

/// A constraint given outside the files. Each becomes a source of its own, after theirs.
#[derive(Clone, Debug)]
pub enum Addition {
    Constraint(String),
    RequireStep(String),
    ForbidStep(String),
    GameOnly(String),
}

impl Addition {
    fn input(&self) -> Input {
        match self {
            Self::Constraint(text) => Input::new("--constraint", text.as_str()),
            Self::RequireStep(text) => Input::new("--require", text.as_str()),
            Self::ForbidStep(text) => Input::new("--forbid", text.as_str()),
            Self::GameOnly(text) => Input::new("--game-only", text.as_str()),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Reading {
    /// Present if there is a problem and no error.
    pub world: Option<World>,
    /// For reading edits to the world.
    pub vocabulary: Vocabulary,
    pub sources: Vec<Source>,
    /// In the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// In no order, and some more than once.
    pub mentions: Vec<Mention>,
}

/// Reads a domain and a problem, given in any order or in one input. Those of further inputs are merged with them.
pub fn read_world(inputs: &[Input], additions: &[Addition]) -> Reading {
    read(inputs, additions, true)
}

/// Like [`read_world`], but a domain by itself is no error.
pub fn check_inputs(inputs: &[Input], additions: &[Addition]) -> Reading {
    read(inputs, additions, false)
}

pub fn world_from_text(domain: &str, problem: &str) -> Result<World, Vec<Diagnostic>> {
    let reading = read_world(&[Input::new("domain.pddl", domain), Input::new("problem.pddl", problem)], &[]);
    reading.world.ok_or(reading.diagnostics)
}

fn read(inputs: &[Input], additions: &[Addition], needs_problem: bool) -> Reading {
    let reading = read_with(Slashes::InNames, inputs, additions, needs_problem);
    let has_slashes = |source: &Source| source.text.contains("//") || source.text.contains("/*");
    if reading.diagnostics.iter().any(Diagnostic::is_error) && reading.sources.iter().any(has_slashes) {
        return read_with(Slashes::InComments, inputs, additions, needs_problem);
    }
    reading
}

fn read_with(slashes: Slashes, inputs: &[Input], additions: &[Addition], needs_problem: bool) -> Reading {
    let mut report = Report::default();
    let added: Vec<Input> = additions.iter().map(Addition::input).collect();
    let decoded: Vec<Option<Source>> =
        inputs.iter().chain(&added).map(|input| report.value_of(decode_text(input))).collect();
    let documents: Vec<Option<Document>> = (decoded.iter().enumerate())
        .map(|(index, source)| parse_with(slashes, &source.as_ref()?.text, SourceId::new(index), &mut report))
        .collect();
    let (files, options) = documents.split_at(inputs.len());

    let mut outline = Outline::default();
    for (input, file) in inputs.iter().zip(files) {
        outline.add_file(&input.name, file.as_ref(), &mut report);
    }
    outline.report_missing_parts(needs_problem, &mut report);
    let options: Vec<_> = additions
        .iter()
        .zip(options)
        .filter_map(|(addition, text)| Some((addition, text.as_ref()?)))
        .collect();
    let (world, vocabulary) =
        outline.has_domain().then(|| check::check(&outline, &options, &mut report)).unzip();
    let world = world.filter(|_| outline.problem.is_some() && !report.has_errors());

    let sources: Vec<Source> = (decoded.into_iter().zip(inputs.iter().chain(&added)))
        .map(|(source, input)| source.unwrap_or(Source { name: input.name.clone(), text: String::new() }))
        .collect();
    let world = world.map(|world| World { sources: sources.clone(), ..world });
    let mentions = std::mem::take(&mut report.mentions);
    Reading {
        world,
        vocabulary: vocabulary.unwrap_or_default(),
        sources,
        diagnostics: report.finish(),
        mentions,
    }
}
