//! What is asked of the planner.

use crate::{ObjectId, PredicateId, Question, Step};

/// What counts as a reason to act. Each set of rules accepts all that the one before it accepts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rules {
    /// Every plan succeeds, and its owner takes its last step.
    #[default]
    Strict,
    /// A character may also hand their own goal to another.
    Delegate,
    /// A character may also act on a plan that fails.
    Conflict,
}

impl Rules {
    pub fn name(self) -> &'static str {
        match self {
            Self::Strict => "strict",
            Self::Delegate => "delegate",
            Self::Conflict => "conflict",
        }
    }
}

/// How reasons are turned into a search problem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Compilation {
    /// Reasons are chosen as late as possible. Finds every story.
    #[default]
    Deferred,
    /// Haslum's first compilation: one classical action per step and reason.
    Justification,
    /// Haslum's second compilation: characters adopt subgoals by explicit actions.
    Meta,
}

impl Compilation {
    pub fn name(self) -> &'static str {
        match self {
            Self::Deferred => "deferred",
            Self::Justification => "justification",
            Self::Meta => "meta",
        }
    }
}

/// What, besides the world, decides whether steps are a story.
#[derive(Clone, Debug, Default)]
pub struct Setting {
    pub rules: Rules,
    /// Characters whose steps need no reason.
    pub players: Vec<ObjectId>,
    /// Steps that have happened. They open every story and need no reason.
    pub history: Vec<Step>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Wanted {
    #[default]
    Shortest,
    /// A good story at once, without proof that it is shortest.
    Fast,
    /// Every story that costs at most `slack` more than the shortest, up to `limit` of them.
    All { slack: u64, limit: Option<usize> },
    /// This many stories, as unlike each other as can be found.
    Diverse(usize),
}

impl Wanted {
    pub fn question(self) -> Question {
        match self {
            Self::Shortest | Self::Fast => Question::Solve,
            Self::All { .. } | Self::Diverse(_) => Question::Enumerate,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct MetaOptions {
    /// How many intentions a character may have open at once. `None` takes the default.
    pub depth: Option<usize>,
    /// The author's orderings: of two preconditions with these predicates, the first must hold before
    /// anyone plans for the second.
    pub orderings: Vec<(PredicateId, PredicateId)>,
    /// Return the first plan even if it is not a story.
    pub first_plan: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Request {
    pub setting: Setting,
    pub wanted: Wanted,
    pub compilation: Compilation,
    pub meta: MetaOptions,
    /// What was planned to follow the history, and may no longer work. It is repaired before anything else is tried.
    pub former_story: Vec<Step>,
    /// Give up after evaluating this many states. Unlike a time limit, it gives the same answer on
    /// every run.
    pub effort: Option<u64>,
    /// Give up when the tables of grounding and search would take more bytes than this.
    pub memory: Option<u64>,
}
