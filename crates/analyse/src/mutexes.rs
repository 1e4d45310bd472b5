//! Which pairs of literals never hold together: the h² fixpoint of Haslum and Geffner.
//!
//! A step can happen once each pair of its preconditions can hold. Each of its effects can then hold with
//! its other effects, and with whatever goes with all its preconditions and is not undone. A fact that a
//! trigger or a derived rule changes is taken to go with everything.

use storyplan_model::{IdSet, IndexVec, Monitor, StepId, table};
use storyplan_task::{GroundStep, Lit, Task};

/// The most literals for which the table is made: it then takes 8 MB.
const MAX_LITS: usize = 8_192;

pub struct Mutexes {
    /// The literals that each can hold with.
    companions: IndexVec<Lit, IdSet<Lit>>,
    /// The literals that can hold at all.
    pub lits: IdSet<Lit>,
    /// The steps that can happen.
    pub steps: IdSet<StepId>,
    has_grown: bool,
}

impl Mutexes {
    /// Narrows `lits` and `steps`, which a weaker analysis reached from `start`. `None` if that would visit more
    /// than `most_work` words of the table, counting one row for each step tried.
    pub fn find(
        task: &Task,
        start: &[u64],
        lits: &IdSet<Lit>,
        steps: &IdSet<StepId>,
        most_work: usize,
        monitor: &dyn Monitor,
    ) -> Option<Self> {
        if task.lit_count() > MAX_LITS {
            return None;
        }
        let triggered = task.triggers.iter().flat_map(|trigger| &trigger.effect.lits).map(|lit| lit.fact());
        let derived = task.derived.iter().flatten().map(|rule| rule.head);
        let mut indirect: IdSet<Lit> = triggered.chain(derived).flat_map(Lit::both).collect();
        indirect.intersect_with(lits);
        let mut at_first: IdSet<Lit> = task.lits().filter(|lit| lit.holds(start)).collect();
        at_first.union_with(&indirect);

        let mut companions = table(task.lit_count(), IdSet::default());
        for lit in at_first.iter() {
            companions[lit] = at_first.clone();
        }
        let mut mutexes = Self { companions, lits: at_first, steps: IdSet::default(), has_grown: true };
        let work_of_a_pass = steps.len() * (task.lit_count() / 64 + 4);
        let mut work = 0;
        while std::mem::take(&mut mutexes.has_grown) {
            work += work_of_a_pass;
            if work > most_work || monitor.check().is_err() {
                return None;
            }
            for id in steps.iter() {
                if mutexes.try_step(&task.steps.get(id), &indirect) {
                    mutexes.steps.insert(id);
                }
            }
        }
        Some(mutexes)
    }

    pub fn exclude_each_other(&self, one: Lit, other: Lit) -> bool {
        !self.companions[one].contains(other)
    }

    /// Notes what holds after the step, and returns whether it can happen.
    fn try_step(&mut self, step: &GroundStep, indirect: &IdSet<Lit>) -> bool {
        let mut company = self.lits.clone();
        for &lit in step.precondition {
            company.intersect_with(&self.companions[lit]);
        }
        let is_possible = |lit: Lit| company.contains(lit);
        if !step.precondition.iter().all(|&lit| is_possible(lit))
            || !step.extras.condition.holds_given(&is_possible)
        {
            return false;
        }
        let fired =
            step.extras.conditional_effects.iter().filter(|it| it.condition.holds_given(&is_possible));
        let effects: Vec<Lit> = fired.flat_map(|effect| &effect.lits).chain(step.effects).copied().collect();
        for lit in step.effects {
            company.remove(lit.negated());
        }
        company.extend(effects.iter().copied());
        company.union_with(indirect);
        for effect in effects {
            self.lits.insert(effect);
            if company.is_subset(&self.companions[effect]) {
                continue;
            }
            let news: Vec<_> = company.difference(&self.companions[effect]).collect();
            for other in news {
                self.companions[other].insert(effect);
            }
            self.companions[effect].union_with(&company);
            self.has_grown = true;
        }
        true
    }
}
