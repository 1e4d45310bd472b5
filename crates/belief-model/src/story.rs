//! A story with its reasons, and what its characters believe on the way.

use storyplan_model::ObjectId;

use crate::{Fluent, Horizon, Number, Step, Value};

/// That a fluent has a value: really, or as the first of `believers` believes that the next believes, and so on.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fact {
    pub believers: Vec<ObjectId>,
    pub fluent: Fluent,
    pub value: Value,
}

/// A belief that is wrong, about the world or about what another believes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub belief: Fact,
    /// The value without the first believer.
    pub truth: Value,
}

#[derive(Clone, Debug, Default)]
pub struct Story {
    pub steps: Vec<StoryStep>,
    /// The number of steps that are history.
    pub history: usize,
    pub initial_mistakes: Vec<Mistake>,
    pub links: Vec<Link>,
    /// The author's at the end. `None` is `?`.
    pub utility: Option<Number>,
}

#[derive(Clone, Debug)]
pub struct StoryStep {
    pub step: Step,
    pub observers: Vec<ObjectId>,
    /// One for each consenting character who needs one and has one.
    pub reasons: Vec<Reason>,
    /// What really changes, and then the beliefs that the step itself sets.
    pub changes: Vec<Fact>,
    /// All that are held after it.
    pub mistakes: Vec<Mistake>,
}

/// Why a character consents to a step.
#[derive(Clone, Debug)]
pub struct Reason {
    pub character: ObjectId,
    /// What they expect to follow the step.
    pub expected: Vec<ExpectedStep>,
    pub utility_before: Number,
    pub utility_after: Number,
    /// What the plan changes for the better, among the things that their utility reads.
    pub gains: Vec<Fact>,
    /// Their mistakes about what the plan reads. Empty for a reason that is itself imagined.
    pub mistakes: Vec<Mistake>,
}

#[derive(Clone, Debug)]
pub struct ExpectedStep {
    pub step: Step,
    /// Those that the plan's owner ascribes to the others who consent.
    pub reasons: Vec<Reason>,
}

/// A step makes a fact that a later step, or one of its reasons, reads.
#[derive(Clone, Debug)]
pub struct Link {
    pub from: usize,
    /// `None` is the author's utility.
    pub to: Option<usize>,
    pub fact: Fact,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// `unmet` holds the false parts of the precondition, as text.
    CannotHappen {
        step: usize,
        unmet: Vec<String>,
    },
    /// `obstacle` holds the parts of the precondition that the character believes false, if there are any.
    NoReason {
        step: usize,
        character: ObjectId,
        obstacle: Vec<String>,
    },
    /// The author's utility does not both rise and reach the goal.
    GoalUnmet {
        initial: Option<Number>,
        goal: Option<Number>,
    },
    TooLong {
        limit: usize,
    },
    /// Without these steps it is still a story, and as good a one.
    Needless {
        steps: Vec<usize>,
    },
}

/// What an answer holds beyond what every answer does.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// Shortest first. With `faults`, the one sequence that was judged.
    pub stories: Vec<Story>,
    pub faults: Vec<Fault>,
    pub players: Vec<ObjectId>,
    pub goal: Option<Number>,
    /// The limit on the story's steps under which the answer holds.
    pub story_steps: Option<usize>,
    /// The other limits under which it holds. `None` if it holds under all.
    pub horizon: Option<Horizon>,
    pub shortfall: Option<Shortfall>,
}

/// What is known when there is no story.
#[derive(Clone, Debug, Default)]
pub struct Shortfall {
    pub initial_utility: Option<Number>,
    /// The best story that falls short of the goal.
    pub best: Option<Story>,
    /// Whether it is proved that no story does better than `best`, or than the initial utility.
    pub is_best_proved: bool,
    /// A shortest way to the goal if nobody needed a reason, and who lacks one where.
    pub unexplained: Option<(Story, Vec<Fault>)>,
    /// Whether it is proved that there is no such way.
    pub is_out_of_reach: bool,
}
