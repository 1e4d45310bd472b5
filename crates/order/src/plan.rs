//! A totally ordered plan: what its steps need and set, and the orderings that must stay.

use fixedbitset::FixedBitSet;
use storyplan_model::{FactId, IdSet, IndexVec};
use storyplan_task::Lit;

/// Steps, numbered from 0, as the literals that they need and set. One more step, which stays last, needs
/// the goal. The plan must be valid in its given order.
pub struct Plan {
    /// The facts that are true at first.
    pub(crate) initial: IdSet<FactId>,
    pub(crate) needs: Vec<Vec<Lit>>,
    pub(crate) sets: Vec<Vec<Lit>>,
    pub(crate) needers: StepsByLiteral,
    pub(crate) setters: StepsByLiteral,
    /// By step: those that must come before it, whatever the needs say.
    pub(crate) fixed: Vec<FixedBitSet>,
}

#[derive(Default)]
pub(crate) struct StepsByLiteral {
    steps: IndexVec<Lit, FixedBitSet>,
    none: FixedBitSet,
}

impl StepsByLiteral {
    pub fn of(&self, lit: Lit) -> &FixedBitSet {
        self.steps.get(lit).unwrap_or(&self.none)
    }

    /// Returns whether the pair is new.
    fn insert(&mut self, lit: Lit, step: usize, width: usize) -> bool {
        if self.steps.len() <= lit.index() {
            self.steps.resize(lit.index() + 1, FixedBitSet::new());
        }
        self.steps[lit].grow(width);
        !self.steps[lit].put(step)
    }
}

impl Plan {
    /// A plan of `length` steps that need and set nothing yet, from the state in which the `initial` facts hold.
    pub fn new(initial: impl IntoIterator<Item = FactId>, length: usize) -> Self {
        Self {
            initial: initial.into_iter().collect(),
            needs: vec![Vec::new(); length + 1],
            sets: vec![Vec::new(); length + 1],
            needers: StepsByLiteral::default(),
            setters: StepsByLiteral::default(),
            fixed: vec![FixedBitSet::with_capacity(length + 1); length + 1],
        }
    }

    /// The number of steps, the goal's included.
    pub(crate) fn width(&self) -> usize {
        self.fixed.len()
    }

    /// `lit` must hold just before `step`.
    pub fn need(&mut self, step: usize, lit: Lit) {
        if self.needers.insert(lit, step, self.width()) {
            self.needs[step].push(lit);
        }
    }

    /// `lit` holds just after `step`, whether or not it did before.
    pub fn set(&mut self, step: usize, lit: Lit) {
        debug_assert!(step + 1 < self.width(), "the goal sets nothing");
        debug_assert!(!self.setters.of(lit.negated()).contains(step), "a step gives a fact one value");
        if self.setters.insert(lit, step, self.width()) {
            self.sets[step].push(lit);
        }
    }

    /// Keeps `earlier` before `later`. Does nothing unless it is before it now.
    pub fn keep_order(&mut self, earlier: usize, later: usize) {
        if earlier < later {
            self.fixed[later].insert(earlier);
        }
    }

    /// Keeps every step that undoes `lit` out from between `from` and `to`. All setters must be known.
    pub fn protect(&mut self, lit: Lit, from: usize, to: usize) {
        for undoer in self.setters.of(lit.negated()).ones() {
            if undoer < from {
                self.fixed[from].insert(undoer);
            } else if undoer > to {
                self.fixed[undoer].insert(to);
            }
        }
    }

    /// Keeps `others` and all the steps that set one of `facts` in their present order, so that those
    /// facts go through the same values in every sequence. All setters must be known.
    pub fn keep_course(&mut self, facts: impl IntoIterator<Item = FactId>, others: &[usize]) {
        let mut steps: FixedBitSet = others.iter().copied().collect();
        for lit in facts.into_iter().flat_map(Lit::both) {
            steps.union_with(self.setters.of(lit));
        }
        for (earlier, later) in steps.ones().zip(steps.ones().skip(1)) {
            self.keep_order(earlier, later);
        }
    }
}
