//! Advice as data, so that each front end can put it in its own words.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A way to ask differently. Its words depend on the front end: one has a flag where another has a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Advice {
    /// The search needs more time.
    RaiseTimeLimit,
    /// The search needs more memory.
    RaiseMemoryLimit,
    /// A story without proof that it is shortest is found sooner.
    SettleForAnyStory,
    /// The search is quicker under `delegate` than under `conflict`.
    TryQuickerRules,
    /// The chosen compilation is slower than the default, and can miss stories.
    TryDefaultCompilation,
    /// The part of a repair that asks for the `delegate` rules.
    UseDelegateRules,
    /// The part of a repair that asks for the `conflict` rules.
    UseConflictRules,
    /// Under the `delegate` rules, a character could hand on a goal that they cannot reach.
    AllowHandingOn,
    /// Solving gives the cause of what a warning says.
    SolveForTheCause,
    /// Only `justification` and `meta` can be exported.
    ChooseClassicalCompilation,
    /// A classical compilation cannot follow the `conflict` rules.
    CompileWithoutConflict,
    /// A classical compilation cannot continue a history.
    CompileWithoutHistory,
    /// The world is too large for a classical compilation.
    SolveWithoutCompiling,
    /// A ground export takes what a lifted one cannot.
    ExportGround,
    /// A plan for an export must be decoded before it is a story.
    DecodeThePlan,
    /// A plan is decoded with the world and options of its export.
    DecodeAsExported,
    /// Only the `plan` and `json` formats can be read back.
    WriteReadableFormat,
    /// A story in a newer JSON format needs a newer storyplan, or the `plan` format.
    UpgradeOrWritePlan,
}

/// A front end's words for advice. Where it has none, the library's serve.
#[derive(Clone, Copy, Debug)]
pub struct Phrasebook(pub fn(Advice) -> Option<&'static str>);

impl Default for Phrasebook {
    fn default() -> Self {
        Self(|_| None)
    }
}

impl Phrasebook {
    pub fn words(self, help: &Help) -> &str {
        match help {
            Help::Text(text) => text,
            Help::Advice(advice) => (self.0)(*advice).unwrap_or(library_words(*advice)),
        }
    }
}

/// What to do about an error, a warning or a missing story.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Help {
    /// Words that suit every front end, such as those on how to mend a world.
    Text(String),
    Advice(Advice),
}

impl Help {
    pub fn advice(&self) -> Option<Advice> {
        if let Self::Advice(advice) = self { Some(*advice) } else { None }
    }

    /// In the library's words.
    pub fn text(&self) -> &str {
        Phrasebook::default().words(self)
    }
}

impl<T: Into<String>> From<T> for Help {
    fn from(text: T) -> Self {
        Self::Text(text.into())
    }
}

impl From<Advice> for Help {
    fn from(advice: Advice) -> Self {
        Self::Advice(advice)
    }
}

fn library_words(advice: Advice) -> &'static str {
    match advice {
        Advice::RaiseTimeLimit => "Raise the time limit.",
        Advice::RaiseMemoryLimit => "Raise the memory limit.",
        Advice::SettleForAnyStory => {
            "Set the `fast` option, which looks for any story rather than the shortest."
        }
        Advice::TryQuickerRules => {
            "Try the `delegate` rules, which are quicker. Their stories are stories under `conflict` too."
        }
        Advice::TryDefaultCompilation => {
            "Use the default compilation, which finds every story, and is faster."
        }
        Advice::UseDelegateRules => "use the `delegate` rules",
        Advice::UseConflictRules => "use the `conflict` rules",
        Advice::AllowHandingOn => {
            "a goal is a reason only for one who takes its last step, or under the `delegate` rules hands it on"
        }
        Advice::SolveForTheCause => "solving the world traces that to its cause",
        Advice::ChooseClassicalCompilation => "use the `justification` or the `meta` compilation",
        Advice::CompileWithoutConflict => {
            "use the `strict` or the `delegate` rules, or solve with the `deferred` compilation"
        }
        Advice::CompileWithoutHistory => "leave out the history, or solve with the `deferred` compilation",
        Advice::SolveWithoutCompiling => {
            "solve with the `deferred` compilation, which does not multiply steps by goals"
        }
        Advice::ExportGround => "leave out the `lifted` option: a ground export takes the whole language",
        Advice::DecodeThePlan => "read it with `World::decode`",
        Advice::DecodeAsExported => {
            "the plan must be for the files that were exported: decode it with the same world, constraints and options"
        }
        Advice::WriteReadableFormat => {
            "write the story in the `plan` or the `json` format, which can be read back"
        }
        Advice::UpgradeOrWritePlan => "use a newer storyplan, or save the story in the `plan` format",
    }
}
