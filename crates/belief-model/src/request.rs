//! What is asked of the planner.

use storyplan_model::ObjectId;

use crate::{Number, Step};

/// Sabre's three limits. `None` is no limit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Limits {
    /// The steps of the story: the author temporal limit.
    pub story_steps: Option<usize>,
    /// The steps of a character's plan: the character temporal limit.
    pub plan_steps: Option<usize>,
    /// The deepest level at which plans of several steps are considered: the epistemic limit.
    pub depth: Option<usize>,
}

/// How far characters look ahead. Together with the world, it decides which steps have reasons.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Horizon {
    pub plan_steps: usize,
    pub depth: usize,
}

impl Horizon {
    /// The levels at which a plan can have several steps. Each level uses up one of the steps.
    pub fn useful_depth(self) -> usize {
        self.depth.min(self.plan_steps.saturating_sub(1))
    }
}

/// What, besides the world, decides whether steps are a story.
#[derive(Clone, Debug, Default)]
pub struct Setting {
    /// The author's utility that the story must reach. The default is the next integer above the initial one.
    pub goal: Option<Number>,
    pub limits: Limits,
    /// Characters whose real steps need no reason.
    pub players: Vec<ObjectId>,
    /// Steps that have happened. They open every story and need no reason.
    pub history: Vec<Step>,
}
