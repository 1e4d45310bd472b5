//! The answer to every question, as data. The `json` format is this, serialised.
//!
//! - Fields and values may be added. None is removed, or changes its meaning, while `format_version` is 1.
//! - Steps, literals and goals are text in the world's own language, in the author's spelling.
//! - Indexes count from 0. Sentences are for people: they count steps from 1, and their wording may change.

/// Gives each type what a promised one needs.
macro_rules! result_types {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[non_exhaustive]
        $item
    )*};
}

mod beliefs;
mod map;
mod story;
mod trouble;

use std::collections::BTreeMap;

pub use beliefs::*;
pub use map::*;
pub use story::*;
pub use storyplan_model::{Prospect, Question};
pub use trouble::*;

result_types! {
    /// The answer to one question about a story world.
    pub struct Report {
        /// The version of this format: 1.
        pub format_version: u32,
        /// What was asked.
        pub question: Question,
        /// How it ended.
        pub status: Status,
        /// Whether the given steps are a story, or each of several sequences is. Present only for `validate`, once it has a verdict.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub valid: Option<bool>,
        /// The result in a sentence or two.
        pub summary: String,
        /// The name of the domain, if the world could be read.
        pub domain: Option<String>,
        /// The name of the problem, if the world could be read.
        pub problem: Option<String>,
        /// The rules that were applied: `strict`, `delegate` or `conflict`, or `beliefs` in a world with beliefs.
        pub rules: String,
        /// Present only for a world with beliefs.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub limits: Option<Limits>,
        /// Of a world's several endings, the one that the first story reaches. `optimal` and `lower_bound` are about it.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub ending: Option<String>,
        /// All of those endings, best first. Absent if the world has one goal.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub endings: Vec<Ending>,
        /// Whether the first story is proved shortest, or cheapest where steps have costs.
        pub optimal: bool,
        /// Whether an enumeration is proved to hold all the stories that were asked for.
        pub complete: bool,
        /// No story costs less than this, history included.
        pub lower_bound: Option<u64>,
        /// The limit that cut the work short.
        pub limit: Option<LimitReached>,
        /// Shortest first. For `validate`, the sequences that were judged, even those that are no stories.
        pub stories: Vec<Story>,
        /// What keeps a judged sequence from being a story, in the order of the sequences.
        pub faults: Vec<Fault>,
        /// Likewise, the `no-reason` faults that an imagined plan might yet clear. Absent if there are none.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub undecided: Vec<Fault>,
        /// Why there is no story, or what was known on giving up.
        pub diagnosis: Option<Diagnosis>,
        /// Errors and warnings about the input.
        pub diagnostics: Vec<Diagnostic>,
        /// The fixes that were applied to the input, with their places in the result. Absent if there were none.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub fixed: Vec<Note>,
        /// The work that was done.
        pub stats: Stats,
    }

    /// One of a world's several endings.
    pub struct Ending {
        /// Its name.
        pub name: String,
        /// What is known of it.
        pub prospect: Prospect,
    }

    /// How the work ended. Each value has its own exit code.
    #[derive(Copy, Eq, Hash)]
    #[serde(rename_all = "kebab-case")]
    pub enum Status {
        /// There is a story, or the given one is valid, or the checked world has no error. Exit code 0.
        Found,
        /// It is proved that there is no story, or the given one is invalid. Exit code 1.
        Impossible,
        /// Work stopped with neither a story nor a proof that there is none. Exit code 3.
        GaveUp,
        /// The input is at fault: see `diagnostics` and `faults`. Exit code 2.
        Error,
    }

    /// Why work stopped early.
    #[derive(Copy, Eq, Hash)]
    #[serde(rename_all = "kebab-case")]
    pub enum LimitReached {
        /// The time limit.
        Time,
        /// The memory limit.
        Memory,
        /// Ctrl-C, or the caller cancelled.
        Cancelled,
        /// A bound on the amount of search.
        Effort,
    }

    /// The work that was done. Stages and sizes describe the planner's insides, and their names may change.
    pub struct Stats {
        /// In the order in which they ran.
        pub stages: Vec<StageStats>,
    }

    /// The work of one stage.
    pub struct StageStats {
        /// Such as `ground` or `search`.
        pub name: String,
        /// The time that it took. Present only if it was measured.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub seconds: Option<f64>,
        /// Counts, such as of ground steps or expanded states.
        pub sizes: BTreeMap<String, u64>,
    }
}
