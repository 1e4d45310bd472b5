//! The steps of one space, indexed so that those that can happen in a state are found quickly.

use storyplan_model::{FactId, IndexVec, Lists, StepId, table};
use storyplan_search::Label;
use storyplan_task::{Extras, GroundStep, Lit, Task, for_each_fact};

pub struct SuccessorIndex {
    /// In ascending order.
    pub steps: IndexVec<Label, StepId>,
    /// The steps filed under each precondition. A last list has those that need no fact to be true.
    by_fact: Lists<FactId, Label>,
}

impl SuccessorIndex {
    /// `sample` is a typical state. A step is filed under a fact that is false there, if it needs one.
    pub fn new(task: &Task, steps: IndexVec<Label, StepId>, sample: &[u64]) -> Self {
        let mut users: IndexVec<Lit, u32> = table(task.lit_count(), 0);
        for &lit in steps.iter().flat_map(|&id| task.steps.get(id).precondition) {
            users[lit] += 1;
        }
        let key_of = |&id: &StepId| {
            let facts = task.steps.get(id).precondition.iter().filter(|lit| lit.is_positive());
            let rarest = facts.min_by_key(|&&lit| (lit.holds(sample), users[lit]));
            rarest.map_or(task.facts.next_idx(), |lit| lit.fact())
        };
        let keys: IndexVec<Label, FactId> = steps.iter().map(key_of).collect();
        let by_fact = Lists::grouped(task.facts.len() + 1, |add| {
            keys.iter_enumerated().for_each(|(label, &key)| add(key, label));
        });
        Self { steps, by_fact }
    }

    /// Appends the steps that can happen and are wanted.
    pub fn add_applicable(
        &self,
        task: &Task,
        world: &[u64],
        steps: &mut Vec<Label>,
        mut is_wanted: impl FnMut(&GroundStep) -> bool,
    ) {
        // Steps in a row often share a long condition.
        let mut last = (std::ptr::null(), false);
        let mut is_allowed = |extras: &Extras| {
            if !std::ptr::eq(last.0, extras) {
                last = (extras, extras.allow(world));
            }
            last.1
        };
        let mut try_all = |key: FactId| {
            for &label in &self.by_fact[key] {
                let step = task.steps.get(self.steps[label]);
                if step.precondition.iter().all(|lit| lit.holds(world))
                    && is_wanted(&step)
                    && is_allowed(step.extras)
                {
                    steps.push(label);
                }
            }
        };
        for_each_fact(world[..task.fact_words()].iter().copied(), &mut try_all);
        try_all(task.facts.next_idx());
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.steps.raw[..]) + self.by_fact.bytes()
    }
}
