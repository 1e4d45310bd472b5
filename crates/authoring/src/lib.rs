//! What an author's tools need of a world's text, in both languages: its layout, the fixes for its errors, and its
//! names. Internal: programs should use `storyplan`.
//!
//! All of it rests on what the readers report, so it knows no rule of either language.

mod completion;
mod fix;
mod format;
mod hover;
mod language;
mod part;
mod rename;
mod symbols;

use storyplan_belief_parse as beliefs;
use storyplan_model::{Diagnostic, Source, Span};
use storyplan_parse as pddl;
use storyplan_syntax::Mention;

pub use completion::{Completion, complete};
pub use fix::fix;
pub use format::format;
pub use language::Language;
pub use part::Part;
pub use storyplan_syntax::{Input, Kind, decode_text};
pub use symbols::{Declaration, Symbol, Symbols};

/// What a reader made of the files of a world, whatever their errors.
pub struct Reading {
    pub language: Language,
    pub sources: Vec<Source>,
    pub diagnostics: Vec<Diagnostic>,
    mentions: Vec<Mention>,
}

impl Reading {
    pub fn new(inputs: &[Input]) -> Self {
        if let Some(sources) = beliefs::belief_sources(inputs) {
            let beliefs::Reading { diagnostics, mentions, .. } = beliefs::read_world(&sources);
            return Self { language: Language::Sabre, sources, diagnostics, mentions };
        }
        let pddl::Reading { sources, diagnostics, mentions, .. } = pddl::check_inputs(inputs, &[]);
        Self { language: Language::Pddl, sources, diagnostics, mentions }
    }

    pub fn text(&self, span: Span) -> &str {
        &self.sources[span.source.index()].text[span.range()]
    }

    fn error_count(&self) -> usize {
        self.diagnostics.iter().filter(|it| it.is_error()).count()
    }
}
