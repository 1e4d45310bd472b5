//! The ground task: numbered facts and steps over bitset states.
//!
//! Facts that never change are folded away. A task without actors is a classical planning task, so the
//! classical compilations return this type too.

mod formula;
mod steps;
mod transition;

pub use formula::*;
pub use steps::*;
pub use transition::*;

use storyplan_model::{ConstraintKind, Fact, FactId, GroundLiteral, IndexVec, ObjectId, Span, StepId};

#[derive(Clone, Debug, Default)]
pub struct Task {
    pub facts: IndexVec<FactId, Fact>,
    pub steps: Steps,
    /// Triggers have settled here, and the constraints have seen it.
    pub initial: Vec<u64>,
    /// Whether the initial state already breaks a constraint for good.
    pub starts_broken: bool,
    pub outcome: Formula,
    /// The `intends` facts that hold at some time and whose goal some step could make.
    pub intentions: Vec<Intention>,
    pub triggers: Vec<GroundTrigger>,
    /// By stratum, lowest first.
    pub derived: Vec<Vec<GroundRule>>,
    pub constraints: Vec<GroundConstraint>,
}

#[derive(Clone, Debug)]
pub struct Intention {
    pub fact: FactId,
    pub who: ObjectId,
    /// A conjunction, without the parts that are always true.
    pub goal: Vec<Lit>,
}

#[derive(Clone, Debug)]
pub struct GroundTrigger {
    pub effect: ConditionalEffect,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct GroundRule {
    pub head: FactId,
    pub body: Formula,
}

#[derive(Clone, Debug)]
pub struct GroundConstraint {
    /// A step pattern is the steps that match it, in ascending order.
    pub kind: ConstraintKind<Formula, Vec<StepId>>,
    /// The auxiliary fact in which it remembers the past; see [`Task::observe`].
    pub memory: FactId,
    /// Index into `World::constraints`.
    pub origin: usize,
}

impl Task {
    /// The length of a state, in words.
    pub fn state_words(&self) -> usize {
        self.facts.len().div_ceil(64)
    }

    pub fn literal(&self, lit: Lit) -> GroundLiteral {
        GroundLiteral { fact: self.facts[lit.fact().index()].clone(), positive: lit.is_positive() }
    }
}
