//! The steps of one search, indexed so that those that can happen in a state are found quickly.

use storyplan_model::StepId;
use storyplan_search::Lists;
use storyplan_task::{GroundStep, Task};

/// Steps are named by their place in `ids`, as in the relaxed task.
pub struct Repertoire {
    pub ids: Vec<StepId>,
    /// By fact: the steps filed under that precondition. A last list has those that need no fact to be true.
    by_key: Lists,
}

impl Repertoire {
    /// `sample` is a typical state. A step is filed under a fact that is false there, if it needs one.
    pub fn new(task: &Task, ids: Vec<StepId>, sample: &[u64]) -> Self {
        let mut users = vec![0u32; task.facts.len() * 2];
        ids.iter().flat_map(|&id| task.steps.get(id).precondition).for_each(|lit| users[lit.index()] += 1);
        let key_of = |&id: &StepId| {
            let facts = task.steps.get(id).precondition.iter().filter(|lit| lit.is_positive());
            facts
                .min_by_key(|lit| (lit.holds(sample), users[lit.index()]))
                .map_or(task.facts.len() as u32, |lit| lit.fact().raw())
        };
        let keys: Vec<_> = ids.iter().map(key_of).collect();
        let by_key = Lists::grouped(task.facts.len() + 1, |add| {
            keys.iter().zip(0..).for_each(|(&key, step)| add(key as usize, step));
        });
        Self { ids, by_key }
    }

    pub fn for_each_applicable(&self, task: &Task, world: &[u64], mut visit: impl FnMut(u32, &GroundStep)) {
        let mut try_all = |key: usize| {
            for &number in self.by_key.get(key) {
                let step = task.steps.get(self.ids[number as usize]);
                if step.is_applicable(world) {
                    visit(number, &step);
                }
            }
        };
        for (index, &word) in world.iter().enumerate() {
            let mut bits = word;
            while bits != 0 {
                try_all(index * 64 + bits.trailing_zeros() as usize);
                bits &= bits - 1;
            }
        }
        try_all(task.facts.len());
    }
}
