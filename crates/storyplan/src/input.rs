use storyplan_model::{Diagnostic, Source};
use storyplan_parse as parse;

use crate::answer::refused;
use crate::{Answer, Error};

/// The contents of a file, in any encoding that storyplan reads, and the name that messages give it.
#[derive(Clone, Debug)]
pub struct Input(pub(crate) parse::Input);

impl Input {
    /// A longer input is refused, so a caller need not read more than one byte past this.
    pub const MAX_BYTES: usize = parse::MAX_FILE_BYTES;

    /// `contents` may be text or undecoded bytes.
    pub fn new(name: impl Into<String>, contents: impl Into<Vec<u8>>) -> Self {
        Self(parse::Input::new(name, contents))
    }

    /// Its contents.
    pub fn bytes(&self) -> &[u8] {
        &self.0.bytes
    }

    /// The same part of a world in the standard layout, in the same encoding. Only white space changes.
    /// The error holds its faults of syntax.
    ///
    /// ```
    /// let input = storyplan::Input::new("a.pddl", "(define (domain  d) (:types t) )");
    /// assert_eq!(input.formatted()?.bytes(), b"(define (domain d)\n  (:types t))\n");
    /// # Ok::<(), storyplan::Error>(())
    /// ```
    pub fn formatted(&self) -> Result<Self, Error> {
        let refusal = |more_sources: Vec<Source>, diagnostics: Vec<Diagnostic>| {
            Error(Box::new(Answer { more_sources, ..Answer::without_world(refused(diagnostics)) }))
        };
        let source = parse::decode_text(&self.0).map_err(|fault| refusal(Vec::new(), vec![fault]))?;
        match storyplan_authoring::format(&source) {
            Ok(edits) => Ok(Self(self.0.edited(&source.text, &edits))),
            Err(faults) => Err(refusal(vec![source], faults)),
        }
    }
}
