//! The FF heuristic (Hoffmann and Nebel, 2001): the number of steps in a relaxed plan, which are also preferred.
//!
//! The plan meets the state's demands, and those that its own steps will bring. So taking one of its steps does not
//! make the estimate jump by what that step leaves owing.

use std::ops::Range;
use std::sync::Arc;

use hashbrown::HashMap;
use storyplan_model::IdSet;

use crate::additive::Additive;
use crate::heuristic::Heuristic;
use crate::relaxed::{
    DemandId, Demands, OperatorId, Proposition, Query, Relaxable, RelaxedTask, SetId, StepSets, UNREACHED,
};
use crate::space::Label;

pub struct Ff {
    task: Arc<RelaxedTask>,
    additive: Additive,
    query: Query,
    plan: Vec<Label>,
    in_plan: IdSet<Label>,
    supported: IdSet<Proposition>,
    open: Vec<Proposition>,
    /// The demands that each step brings with it; see [`Relaxable::sequels`].
    sequels: Demands,
    sequels_of: HashMap<Label, Range<usize>>,
    /// Whether a sequel has been looked at for this state.
    is_met: HashMap<Vec<SetId>, bool>,
}

impl Ff {
    pub fn new(space: &impl Relaxable) -> Self {
        let task = space.relaxed_task().clone();
        Self {
            additive: Additive::new(&task),
            task,
            query: Query::default(),
            plan: Vec::new(),
            in_plan: IdSet::default(),
            supported: IdSet::default(),
            open: Vec::new(),
            sequels: Demands::default(),
            sequels_of: HashMap::new(),
            is_met: HashMap::new(),
        }
    }

    /// The relaxed plan of the state that was evaluated last, from the goal backwards.
    pub fn plan(&self) -> &[Label] {
        &self.plan
    }

    /// Adds an operator's step to the plan, with all that it rests on.
    fn include(&mut self, mut id: OperatorId) {
        loop {
            let operator = self.task.operator(id);
            if operator.step < self.task.main_operators.len_idx() && self.in_plan.insert(operator.step) {
                self.plan.push(operator.step);
            }
            for &fact in operator.preconditions {
                if self.additive.values[fact] > 0 && self.supported.insert(fact) {
                    self.open.push(fact);
                }
            }
            let Some(fact) = self.open.pop() else { return };
            id = self.additive.supporters[fact];
        }
    }

    /// Makes sure that the plan has a step from one of the sets. Returns false if none can be reached.
    fn meet(&mut self, demand: &[SetId], sets: &StepSets) -> bool {
        let steps = || demand.iter().flat_map(|&set| &*sets[set]).copied();
        if steps().any(|step| self.in_plan.contains(step)) {
            return true;
        }
        let reached = steps().filter_map(|step| Some((self.additive.value_of(step)?, step)));
        let Some((_, cheapest)) = reached.min() else { return false };
        self.include(self.task.main_operators[cheapest]);
        true
    }

    fn meet_sequels(&mut self, space: &mut impl Relaxable) {
        let mut sequels = std::mem::take(&mut self.sequels);
        self.is_met.values_mut().for_each(|is_met| *is_met = false);
        let mut next = 0;
        while let Some(&step) = self.plan.get(next) {
            next += 1;
            let demands = self.sequels_of.entry(step).or_insert_with(|| {
                let start = sequels.len();
                space.sequels(&[step], &mut sequels);
                start..sequels.len()
            });
            for demand in demands.clone().map(|demand| &sequels[DemandId::new(demand)]) {
                if !std::mem::replace(self.is_met.entry_ref(demand).or_default(), true) {
                    self.meet(demand, space.step_sets());
                }
            }
        }
        self.sequels = sequels;
    }
}

impl<S: Relaxable> Heuristic<S> for Ff {
    type Memo = ();

    fn evaluate(&mut self, space: &mut S, state: &[u64], (): &mut ()) -> Option<u64> {
        self.query.clear();
        space.describe(state, &mut self.query);
        self.additive.explore(&self.task, &self.query, space.makes_demands());
        for step in self.plan.drain(..) {
            self.in_plan.remove(step);
        }
        self.supported.clear();
        match self.additive.values[self.task.goal] {
            UNREACHED => return None,
            0 => {}
            _ => self.include(self.additive.supporters[self.task.goal]),
        }
        let demands = std::mem::take(&mut self.query.demands);
        let can_be_met = demands.iter().all(|demand| self.meet(demand, space.step_sets()));
        self.query.demands = demands;
        if !can_be_met {
            return None;
        }
        if space.makes_demands() {
            self.meet_sequels(space);
        }
        let repeated = self.query.repeats.iter().filter(|&&(fact, _)| self.supported.contains(fact));
        Some(self.plan.len() as u64 + repeated.map(|&(_, repeats)| u64::from(repeats - 1)).sum::<u64>())
    }

    fn prefers(&self, step: Label) -> bool {
        self.in_plan.contains(step)
    }

    fn bytes(&self) -> usize {
        self.additive.bytes()
    }
}
