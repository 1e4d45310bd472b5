//! What the planner answers.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Diagnostic, Fault, Help, Limit, Phrasebook, Rules, Span, Story};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// There is a story, or the given one is valid, or the checked world has no error.
    Found,
    /// It is proved that there is no story, or the given one is invalid.
    Impossible,
    /// Work stopped with neither a story nor a proof that there is none.
    GaveUp,
    /// The input is at fault.
    #[default]
    Error,
}

/// What a report answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Question {
    /// Find one story.
    #[default]
    Solve,
    /// Find several.
    Enumerate,
    /// Judge the given steps.
    Validate,
    /// Look for errors and likely slips, without search.
    Check,
}

#[derive(Clone, Debug, Default)]
pub struct Answer {
    pub question: Question,
    pub status: Status,
    pub rules: Rules,
    /// Whether the first story is proved shortest.
    pub optimal: bool,
    /// Whether an enumeration is proved to hold all the stories that were asked for.
    pub complete: bool,
    /// Shortest first. For `Validate`, the sequences that were judged.
    pub stories: Vec<Story>,
    /// Those of the first story.
    pub faults: Vec<Fault>,
    /// Those of the others, each with its story's index, in ascending order of that.
    pub later_faults: Vec<(usize, Fault)>,
    /// Likewise, of any story, the faults that more effort might clear.
    pub undecided: Vec<(usize, Fault)>,
    /// No story costs less than this, history included.
    pub lower_bound: Option<u64>,
    /// The limit that cut the work short.
    pub limit: Option<Limit>,
    /// Why there is no story, or what is known when we gave up.
    pub diagnosis: Option<Diagnosis>,
    pub diagnostics: Vec<Diagnostic>,
    /// The title of each fix that was applied to the sources, and its place in them.
    pub fixed: Vec<(crate::Span, String)>,
    pub stages: Vec<StageStats>,
    /// The words in which its advice is given.
    pub phrasebook: Phrasebook,
    pub work: Work,
    /// What became of each of the problem's endings. Empty if it has none, or if they were not looked at.
    pub endings: Vec<Prospect>,
}

/// What is known of one of several endings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Prospect {
    /// The stories end in it.
    Reached,
    /// It is proved that no story does.
    Impossible,
    /// A limit came before either was known.
    Undecided,
    /// It was not looked for.
    Untried,
}

/// What an answer took, for budgets that must not depend on a clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Work {
    /// The states evaluated in search of stories.
    pub evaluated: u64,
    /// The states evaluated in search of imagined branches.
    pub imagined: u64,
    /// The steps of the largest task that was searched.
    pub steps: u64,
}

#[derive(Clone, Debug)]
pub struct StageStats {
    /// Such as `ground` or `search`.
    pub name: &'static str,
    pub time: Duration,
    /// Such as `("steps", 275)`.
    pub sizes: Vec<(&'static str, u64)>,
}

#[derive(Clone, Debug, Default)]
pub struct Diagnosis {
    /// A stable name for programs to match, such as `unmotivated`.
    pub kind: &'static str,
    /// One sentence.
    pub summary: String,
    /// The argument, a sentence at a time, from the outcome down to the gap.
    pub findings: Vec<Finding>,
    /// Best first. Each was verified by solving.
    pub repairs: Vec<Repair>,
    /// What to try when no repair is verified.
    pub advice: Vec<Help>,
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub message: String,
    pub span: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct Repair {
    /// To be made together.
    pub changes: Vec<Change>,
    /// The length of the story that was then found.
    pub length: usize,
}

/// Each holds PDDL text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    AddInitial(String),
    RemoveInitial(String),
    DropConstraint(String),
    UseRules(Rules),
}
