//! The ground task: numbered facts and steps over bitset states.
//!
//! Facts that never change are folded away. A task without actors is a classical planning task, so the
//! classical compilations return this type too.

mod formula;
mod numbers;
mod scruples;
mod steps;
mod transition;
mod updates;
mod venues;

pub use formula::*;
pub use numbers::*;
pub use scruples::*;
pub use steps::*;
pub use transition::*;
pub use venues::{SeenVenues, Venues};

use storyplan_model::{
    ConstraintInstance, ConstraintKind, Fact, FactId, GroundLiteral, Idx, IndexVec, ObjectId, Situation,
    Span, StepId,
};

#[derive(Clone, Debug, Default)]
pub struct Task {
    pub facts: IndexVec<FactId, Fact>,
    pub steps: Steps,
    /// The situation that it was grounded from. Triggers have settled there, and the constraints have seen it.
    pub initial: Vec<u64>,
    /// Whether the initial state already breaks a constraint for good.
    pub starts_broken: bool,
    pub outcome: Formula,
    /// The `intends` facts that hold at some time and whose goal some step could make.
    pub intentions: Vec<Intention>,
    /// In the order of their holders. A step that is against one is still in the task, since it may be history.
    pub scruples: Vec<GroundScruple>,
    pub triggers: Vec<GroundTrigger>,
    /// By stratum, lowest first.
    pub derived: Vec<Vec<GroundRule>>,
    pub constraints: Vec<GroundConstraint>,
    pub numbers: Numbers,
}

#[derive(Clone, Debug)]
pub struct Intention {
    pub fact: FactId,
    pub who: ObjectId,
    /// The literals of its goal that change.
    pub goal: Vec<Lit>,
    /// The goal, unless it is the conjunction of those.
    pub formula: Option<Formula>,
}

#[derive(Clone, Debug)]
pub struct GroundTrigger {
    pub effect: ConditionalEffect,
    pub updates: Vec<GroundUpdate>,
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
    /// The auxiliary fact in which it remembers the past; see [`ConstraintKind::observe`].
    pub memory: FactId,
    /// The auxiliary facts that are the bits of its clock, lowest first; see [`ConstraintKind::tick`].
    pub clock: Vec<FactId>,
    pub origin: ConstraintInstance,
}

impl Task {
    /// The length of a state, in words: its facts, and then its values.
    pub fn state_words(&self) -> usize {
        self.fact_words() + self.numbers.words()
    }

    #[inline]
    pub fn fact_words(&self) -> usize {
        self.facts.len().div_ceil(64)
    }

    /// The literals that a step makes, in ascending order. See [`Numbers`] for the numeric ones.
    pub fn made(&self, before: &[u64], after: &[u64]) -> Vec<Lit> {
        let mut made = changes(&before[..self.fact_words()], after);
        if !self.numbers.is_empty() {
            self.numbers.add_made(before, after, &mut made);
        }
        made
    }

    /// Adds a fact, which holds at the start or not.
    pub fn add_fact(&mut self, fact: Fact, holds: bool) -> Lit {
        let id = self.facts.push(fact);
        self.make_room();
        Lit::new(id, holds).make_true(&mut self.initial);
        Lit::new(id, true)
    }

    pub fn add_comparison(&mut self, fact: Fact, comparison: GroundComparison) -> Lit {
        let holds = comparison.relation.is_met_by(self.numbers.evaluate(&comparison.margin, &self.initial));
        let lit = self.add_fact(fact, holds);
        self.numbers.add_comparison(lit.fact(), comparison);
        lit
    }

    /// Lays the initial state out anew, after facts have been added.
    pub fn make_room(&mut self) {
        let values = self.initial.split_off(self.initial.len() - self.numbers.words());
        self.numbers.first_word = self.fact_words();
        self.initial.resize(self.fact_words(), 0);
        self.initial.extend(values);
    }

    pub fn lit_count(&self) -> usize {
        self.facts.len() * 2
    }

    pub fn lits(&self) -> impl Iterator<Item = Lit> + use<> {
        (0..self.lit_count()).map(Lit::from_usize)
    }

    pub fn literal(&self, lit: Lit) -> GroundLiteral {
        GroundLiteral { fact: self.facts[lit.fact()].clone(), positive: lit.is_positive() }
    }

    /// `None` for a literal that never changes.
    pub fn lit_of(&self, literal: &GroundLiteral) -> Option<Lit> {
        let fact = self.facts.position(|fact| *fact == literal.fact)?;
        Some(Lit::new(fact, literal.positive))
    }

    /// Whose intention a literal asserts, if it asserts one.
    pub fn intender(&self, lit: Lit) -> Option<ObjectId> {
        match self.facts[lit.fact()] {
            Fact::Intends { who, .. } if lit.is_positive() => Some(who),
            _ => None,
        }
    }

    /// The state for the situation that the task was grounded from, or for one that its steps lead to.
    pub fn state_of(&self, situation: &Situation) -> Vec<u64> {
        let mut state = vec![0; self.state_words()];
        for (id, fact) in self.facts.iter_enumerated() {
            Lit::new(id, situation.contains(fact)).make_true(&mut state);
        }
        self.numbers.read_situation(situation, &mut state);
        for constraint in &self.constraints {
            let is_remembered = situation.remembered.contains(&constraint.origin);
            Lit::new(constraint.memory, is_remembered).make_true(&mut state);
            constraint.set_clock(situation.clocks.get(&constraint.origin).copied().unwrap_or(0), &mut state);
        }
        state
    }
}
