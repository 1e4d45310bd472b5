//! Bäckström's minimal deordering: start from the total order, and drop each ordering that the plan
//! can do without.
//!
//! A need is met in every sequence if no step that undoes it is unordered with the step in need, and
//! each earlier one (the initial state counts) is followed by a setter that also comes first. Dropping
//! one ordering can only spoil this for a fact that both its steps touch, so few pairs need a test.
//! Pairs are taken by later step, and then nearest first. By then all that could lie between the two
//! is decided, so one pass leaves an order from which nothing more can be dropped.

use fixedbitset::FixedBitSet;
use storyplan_task::Lit;

use crate::{PartialOrder, Plan};

impl Plan {
    /// An order from which no ordering can be dropped. It takes memory by the square of the plan's length.
    /// `check` is called once for each step, and an error from it ends the work.
    pub fn deorder<E>(&self, mut check: impl FnMut() -> Result<(), E>) -> Result<PartialOrder, E> {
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
        if setters.is_clear() && self.plan.initial.contains(lit.fact()) != lit.is_positive() {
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
