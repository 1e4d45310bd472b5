//! Which pairs of literals can hold together: the h² fixpoint of Haslum and Geffner.
//!
//! A step can happen once each pair of its preconditions can hold. Each of its effects can then hold with
//! its other effects, and with whatever goes with all its preconditions and is not undone. A fact that a
//! trigger or a derived rule changes is taken to go with everything.

use fixedbitset::FixedBitSet;
use storyplan_model::{Monitor, StepId};
use storyplan_task::{GroundStep, Lit, Task};

/// The most literals for which the table is made.
const MAX_LITS: usize = 8_192;

pub struct Pairs {
    /// By literal, those that it can hold with.
    rows: Vec<FixedBitSet>,
    pub lits: FixedBitSet,
    pub steps: FixedBitSet,
    has_grown: bool,
}

impl Pairs {
    /// Narrows `lits` and `steps`, which a weaker analysis reached from `start`. `None` if that would visit more
    /// than `most_work` words of the table, counting one row for each step tried.
    pub fn find(
        task: &Task,
        start: &FixedBitSet,
        lits: &FixedBitSet,
        steps: &FixedBitSet,
        most_work: usize,
        monitor: &dyn Monitor,
    ) -> Option<Self> {
        if lits.len() > MAX_LITS {
            return None;
        }
        let triggered = task.triggers.iter().flat_map(|trigger| &trigger.effect.lits).map(|lit| lit.fact());
        let mut unruly = FixedBitSet::with_capacity(lits.len());
        for fact in triggered.chain(task.derived.iter().flatten().map(|rule| rule.head)) {
            unruly.extend([true, false].map(|value| Lit::new(fact, value).index()));
        }
        unruly.intersect_with(lits);
        let mut pairs = Self {
            rows: vec![FixedBitSet::with_capacity(lits.len()); lits.len()],
            lits: start | &unruly,
            steps: FixedBitSet::with_capacity(steps.len()),
            has_grown: true,
        };
        let at_first = pairs.lits.clone();
        at_first.ones().for_each(|lit| pairs.rows[lit].union_with(&at_first));
        let (mut work, round) = (0, steps.count_ones(..) * (lits.len() / 64 + 4));
        while std::mem::take(&mut pairs.has_grown) {
            work += round;
            if work > most_work || monitor.check().is_err() {
                return None;
            }
            for index in steps.ones() {
                if pairs.try_step(&task.steps.get(StepId::new(index)), &unruly) {
                    pairs.steps.insert(index);
                }
            }
        }
        Some(pairs)
    }

    pub fn can_hold(&self, one: Lit, other: Lit) -> bool {
        self.rows[one.index()][other.index()]
    }

    /// Notes what holds after the step, and returns whether it can happen.
    fn try_step(&mut self, step: &GroundStep, unruly: &FixedBitSet) -> bool {
        let mut company = self.lits.clone();
        step.precondition.iter().for_each(|lit| company.intersect_with(&self.rows[lit.index()]));
        let is_possible = |lit: Lit| company[lit.index()];
        if !step.precondition.iter().all(|&lit| is_possible(lit))
            || !step.extras.condition.holds_given(&is_possible)
        {
            return false;
        }
        let fired =
            step.extras.conditional_effects.iter().filter(|it| it.condition.holds_given(&is_possible));
        let effects: Vec<_> = fired.flat_map(|effect| &effect.lits).chain(step.effects).collect();
        step.effects.iter().for_each(|lit| company.remove(lit.negated().index()));
        company.extend(effects.iter().map(|lit| lit.index()));
        company.union_with(unruly);
        for effect in effects.iter().map(|lit| lit.index()) {
            self.lits.insert(effect);
            if !company.is_subset(&self.rows[effect]) {
                let news: Vec<_> = company.difference(&self.rows[effect]).collect();
                news.into_iter().for_each(|other| self.rows[other].insert(effect));
                self.rows[effect].union_with(&company);
                self.has_grown = true;
            }
        }
        true
    }
}
