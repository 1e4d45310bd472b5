//! Bäckström's minimal deordering: start from the total order, and drop each ordering that the plan
//! can do without.
//!
//! A need is met in every sequence if no step that undoes it is unordered with the step in need, and
//! each earlier one (the initial state counts) is followed by a setter that also comes first. Dropping
//! one ordering can only spoil this for a fact that both its steps touch, so few pairs need a test.
//! Pairs are taken by later step, and then nearest first. By then all that could lie between the two
//! is decided, so one pass leaves an order from which nothing more can be dropped.

use fixedbitset::FixedBitSet;
use storyplan_model::Limit;
use storyplan_task::Lit;

use super::PartialOrder;
use crate::facts::FactSet;

/// Steps as the literals that they need and set. One more step, which stays last, is the outcome.
pub struct Plan {
    initial: FactSet,
    needs: Vec<Vec<Lit>>,
    sets: Vec<Vec<Lit>>,
    needers: StepsByLit,
    setters: StepsByLit,
    /// By step: those that must come before it, whatever the needs say.
    fixed: Vec<FixedBitSet>,
}

#[derive(Default)]
struct StepsByLit {
    steps: Vec<FixedBitSet>,
    none: FixedBitSet,
}

impl StepsByLit {
    fn of(&self, lit: Lit) -> &FixedBitSet {
        self.steps.get(lit.index()).unwrap_or(&self.none)
    }

    /// Returns whether the pair is new.
    fn insert(&mut self, lit: Lit, step: usize, width: usize) -> bool {
        if self.steps.len() <= lit.index() {
            self.steps.resize(lit.index() + 1, FixedBitSet::new());
        }
        self.steps[lit.index()].grow(width);
        !self.steps[lit.index()].put(step)
    }
}

impl Plan {
    pub fn new(initial: FactSet, length: usize) -> Self {
        Self {
            initial,
            needs: vec![Vec::new(); length + 1],
            sets: vec![Vec::new(); length + 1],
            needers: StepsByLit::default(),
            setters: StepsByLit::default(),
            fixed: vec![FixedBitSet::with_capacity(length + 1); length + 1],
        }
    }

    fn width(&self) -> usize {
        self.fixed.len()
    }

    pub fn need(&mut self, step: usize, lit: Lit) {
        if self.needers.insert(lit, step, self.width()) {
            self.needs[step].push(lit);
        }
    }

    pub fn set(&mut self, step: usize, lit: Lit) {
        if self.setters.insert(lit, step, self.width()) {
            self.sets[step].push(lit);
        }
    }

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
    pub fn keep_course(&mut self, facts: &FactSet, others: &[usize]) {
        let mut steps: FixedBitSet = others.iter().copied().collect();
        for lit in facts.iter().flat_map(|fact| [Lit::new(fact, true), Lit::new(fact, false)]) {
            steps.union_with(self.setters.of(lit));
        }
        steps.ones().zip(steps.ones().skip(1)).for_each(|(earlier, later)| self.keep_order(earlier, later));
    }

    pub fn deorder(&self, check: impl Fn() -> Result<(), Limit>) -> Result<PartialOrder, Limit> {
        let mut predecessors: Vec<FixedBitSet> = Vec::new();
        let mut orderings = Vec::new();
        for later in 0..self.width() - 1 {
            check()?;
            let mut kept = FixedBitSet::with_capacity(self.width());
            for earlier in self.related(later).ones().rev() {
                let pair = Pair { plan: self, predecessors: &predecessors, kept: &kept, earlier, later };
                if !kept.contains(earlier) && pair.is_needed() {
                    kept.insert(earlier);
                    kept.union_with(&predecessors[earlier]);
                    orderings.push((earlier, later));
                }
            }
            predecessors.push(kept);
        }
        orderings.sort_unstable();
        Ok(PartialOrder { orderings, predecessors: Some(predecessors) })
    }

    /// The earlier steps whose order with `step` may matter.
    fn related(&self, step: usize) -> FixedBitSet {
        let mut related = self.fixed[step].clone();
        self.needs[step].iter().for_each(|&lit| related.union_with(self.setters.of(lit)));
        for lit in self.sets[step].iter().map(|lit| lit.negated()) {
            related.union_with(self.needers.of(lit));
            related.union_with(self.setters.of(lit));
        }
        related.remove_range(step..);
        related
    }
}

/// An ordering with no step between its ends. Steps after `later` are still totally ordered.
struct Pair<'a> {
    plan: &'a Plan,
    predecessors: &'a [FixedBitSet],
    /// The steps known to come before `later`. For now, so do all that are before `earlier`.
    kept: &'a FixedBitSet,
    earlier: usize,
    later: usize,
}

impl Pair<'_> {
    fn is_needed(&self) -> bool {
        let Self { plan, earlier, later, .. } = *self;
        let is_set = |lit: Lit| plan.setters.of(lit).contains(earlier);
        plan.fixed[later].contains(earlier)
            || plan.sets[later].iter().any(|lit| plan.needers.of(lit.negated()).contains(earlier))
            || plan.needs[later].iter().any(|&lit| is_set(lit) && !self.has_other_support(lit))
            || plan.sets[later].iter().any(|&lit| is_set(lit.negated()) && self.is_only_repair(lit))
    }

    /// Whether `later` is sure of `lit` without `earlier`, which sets it.
    fn has_other_support(&self, lit: Lit) -> bool {
        let mut setters = self.kept.clone();
        setters.insert_range(..self.earlier);
        setters.intersect_with(self.plan.setters.of(lit));
        if setters.is_clear() && !self.plan.initial.holds(lit) {
            return false;
        }
        let mut undoers = self.predecessors[self.earlier].clone();
        undoers.intersect_with(self.plan.setters.of(lit.negated()));
        for setter in setters.ones().rev() {
            if undoers.maximum().is_none_or(|last| last > setter) {
                break;
            }
            undoers.difference_with(&self.predecessors[setter]);
        }
        undoers.is_clear()
    }

    /// Whether some step relies on `later` to bring back `lit`, which `earlier` undoes.
    fn is_only_repair(&self, lit: Lit) -> bool {
        let setters = self.plan.setters.of(lit);
        let next = |steps: &FixedBitSet| (self.later + 1..steps.len()).find(|&step| steps.contains(step));
        let is_repair =
            |step: usize| setters.contains(step) && self.predecessors[step].contains(self.earlier);
        let next_setter = next(setters).unwrap_or(usize::MAX);
        let needers = self.plan.needers.of(lit);
        let unrepaired = self.later + 1..needers.len().min(next_setter.saturating_add(1));
        !unrepaired.is_empty()
            && needers.contains_any_in_range(unrepaired)
            && !(self.earlier + 1..self.later).any(is_repair)
    }
}
