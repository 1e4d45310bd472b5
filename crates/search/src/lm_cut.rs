//! LM-Cut (Helmert and Domshlak, 2009), starting from landmarks that are already known.
//!
//! Each round grows a zone backwards from the costliest goal, through operators that are now free. The
//! steps that enter the zone from outside are a landmark, and give up the cost of their cheapest. The
//! original also sweeps forwards to trim that cut; leaving the sweep out keeps the bound admissible, and
//! keeps the work near the goal.

use crate::Lists;
use crate::exploration::{Exploration, Outcome, UNREACHED};
use crate::landmarks::Landmarks;
use crate::relaxed::{Query, RelaxedTask};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Estimate {
    /// The landmarks are complete, and their costs add up to this.
    Exactly(u64),
    /// Work stopped at the limit.
    AtLeast(u64),
    DeadEnd,
}

pub struct LmCut {
    task: RelaxedTask,
    /// By fact.
    achievers: Lists,
    /// By step: its operators after the first. Empty if no step has any.
    side_operators: Lists,
    exploration: Exploration,
    pub(crate) landmarks: Landmarks,
    /// The landmarks whose costs are taken out of `exploration.costs`.
    charged: Vec<u32>,
    /// By landmark: scratch for [`Self::charge`].
    surplus: Vec<i32>,
    targets: Vec<u32>,
    zone: Vec<u32>,
    is_in_zone: Vec<bool>,
    entering: Vec<u32>,
    cut: Vec<u32>,
    is_in_cut: Vec<bool>,
}

impl LmCut {
    pub fn new(task: RelaxedTask) -> Self {
        let achievers = Lists::grouped(task.fact_count as usize, |add| {
            task.for_each_operator(|offset, it| {
                it.effects.iter().for_each(|&fact| add(fact as usize, offset))
            });
        });
        let mut sides = Vec::new();
        task.for_each_operator(|offset, it| {
            if task.main_operators.get(it.step).is_some_and(|&main| main != offset) {
                sides.push((it.step, offset));
            }
        });
        let steps_with_sides = if sides.is_empty() { 0 } else { task.costs.len() };
        let side_operators =
            Lists::grouped(steps_with_sides, |add| sides.iter().for_each(|it| add(it.0, it.1)));
        let (landmarks, charged, surplus, targets, zone, entering, cut) = Default::default();
        Self {
            achievers,
            side_operators,
            exploration: Exploration::new(&task),
            is_in_zone: vec![false; task.fact_count as usize],
            is_in_cut: vec![false; task.costs.len()],
            task,
            landmarks,
            charged,
            surplus,
            targets,
            zone,
            entering,
            cut,
        }
    }

    /// A lower bound on the cost from a state, or `None` at a dead end.
    pub fn estimate(&mut self, query: &Query, step_sets: &Lists) -> Option<u64> {
        match self.evaluate(query, step_sets, &mut Vec::new(), u64::MAX) {
            Estimate::Exactly(cost) | Estimate::AtLeast(cost) => Some(cost),
            Estimate::DeadEnd => None,
        }
    }

    pub(crate) fn forget_landmarks(&mut self) {
        self.charge(&[]);
        debug_assert!(self.exploration.costs == self.task.costs, "every claim on a cost has been given back");
        self.landmarks.clear();
    }

    pub(crate) fn cost(&self, step: u32) -> u32 {
        self.task.costs[step as usize]
    }

    /// The part of a step's cost that the charged landmarks have not claimed.
    pub(crate) fn spare_cost(&self, step: u32) -> u32 {
        self.exploration.costs[step as usize]
    }

    /// Makes these the charged landmarks. States evaluated in a row share most, so only the difference is applied.
    pub(crate) fn charge(&mut self, wanted: &[u32]) {
        let Self { landmarks, exploration, surplus, charged, .. } = self;
        // Counts, not flags: a landmark comes twice if another gives back the cost that it had run out of.
        surplus.resize(landmarks.len(), 0);
        charged.iter().for_each(|&landmark| surplus[landmark as usize] += 1);
        wanted.iter().for_each(|&landmark| surplus[landmark as usize] -= 1);
        for &landmark in charged.iter().chain(wanted) {
            let refund = std::mem::take(&mut surplus[landmark as usize]) * landmarks.cost(landmark) as i32;
            if refund != 0 {
                for &step in landmarks.steps(landmark) {
                    exploration.costs[step as usize] =
                        exploration.costs[step as usize].wrapping_add_signed(refund);
                }
            }
        }
        charged.clear();
        charged.extend(wanted);
    }

    /// Adds to the `known` landmarks of a state, until they are complete or the estimate passes `limit`.
    pub(crate) fn evaluate(
        &mut self,
        query: &Query,
        step_sets: &Lists,
        known: &mut Vec<u32>,
        limit: u64,
    ) -> Estimate {
        let mut total: u64 = known.iter().map(|&landmark| u64::from(self.landmarks.cost(landmark))).sum();
        self.charge(known);
        self.targets.clear();
        self.targets.push(self.task.goal);
        for demand in 0..query.demands.len() {
            self.targets.push(self.task.first_demand + demand as u32);
            for &set in query.demands.get(demand) {
                step_sets
                    .get(set as usize)
                    .iter()
                    .for_each(|&it| self.exploration.demands_met[it as usize] |= 1 << demand);
            }
        }
        self.exploration.start(&self.task, &query.facts);
        if known.is_empty() {
            // These landmarks are handed down furthest, so keep unreachable steps out of them.
            self.exploration.exhaust(&self.task);
        }
        let estimate = loop {
            let spare = limit.saturating_sub(total).min(u64::from(UNREACHED)) as u32;
            match self.exploration.run(&self.task, &self.targets, spare) {
                Outcome::Unreachable => break Estimate::DeadEnd,
                Outcome::Reached { value: 0, .. } => break Estimate::Exactly(total),
                Outcome::Beyond(value) => break Estimate::AtLeast(total + u64::from(value)),
                Outcome::Reached { value, .. } if value > spare => {
                    break Estimate::AtLeast(total + u64::from(value));
                }
                Outcome::Reached { target, .. } => {
                    self.find_cut(target, query, step_sets);
                    let landmark = self.charge_cut();
                    total += u64::from(self.landmarks.cost(landmark));
                    known.push(landmark);
                }
            }
        };
        for &set in (0..query.demands.len()).flat_map(|demand| query.demands.get(demand)) {
            step_sets
                .get(set as usize)
                .iter()
                .for_each(|&step| self.exploration.demands_met[step as usize] = 0);
        }
        estimate
    }

    fn find_cut(&mut self, target: u32, query: &Query, step_sets: &Lists) {
        let is_exhausted = self.exploration.is_exhausted();
        let Self { task, exploration, zone, is_in_zone, entering, .. } = self;
        zone.clear();
        entering.clear();
        let mut enter = |offset: u32, zone: &mut Vec<u32>, is_in_zone: &mut [bool]| {
            let operator = task.operator(offset);
            if exploration.costs[operator.step] > 0 {
                return entering.push(offset);
            }
            if operator.preconditions.iter().any(|&fact| is_in_zone[fact as usize]) {
                return;
            }
            let latest =
                operator.preconditions.iter().copied().max_by_key(|&fact| exploration.values[fact as usize]);
            if let Some(latest) =
                latest.filter(|&it| !is_exhausted || exploration.values[it as usize] != UNREACHED)
            {
                is_in_zone[latest as usize] = true;
                zone.push(latest);
            }
        };
        if target == task.goal {
            is_in_zone[target as usize] = true;
            zone.push(target);
        } else {
            let sets = query.demands.get((target - task.first_demand) as usize);
            for &step in sets.iter().flat_map(|&set| step_sets.get(set as usize)) {
                enter(task.main_operators[step as usize], zone, is_in_zone);
            }
        }
        let mut next = 0;
        while let Some(&fact) = zone.get(next) {
            self.achievers.get(fact as usize).iter().for_each(|&offset| enter(offset, zone, is_in_zone));
            next += 1;
        }
        self.cut.clear();
        for operator in entering.iter().map(|&offset| task.operator(offset)) {
            let is_barred = |&fact: &u32| {
                is_in_zone[fact as usize] || (is_exhausted && exploration.values[fact as usize] == UNREACHED)
            };
            if !self.is_in_cut[operator.step] && !operator.preconditions.iter().any(is_barred) {
                self.is_in_cut[operator.step] = true;
                self.cut.push(operator.step as u32);
            }
        }
        zone.iter().for_each(|&fact| is_in_zone[fact as usize] = false);
    }

    fn charge_cut(&mut self) -> u32 {
        let costs = self.cut.iter().map(|&step| self.exploration.costs[step as usize]);
        let cost = costs.min().expect("a reachable goal of some cost has a cut");
        let landmark = self.landmarks.intern(&mut self.cut, cost, |step| self.is_in_cut[step as usize]);
        self.charged.push(landmark);
        for &step in &self.cut {
            self.is_in_cut[step as usize] = false;
            self.exploration.costs[step as usize] -= cost;
            self.exploration.cheapen(&self.task, self.task.main_operators[step as usize]);
            if !self.side_operators.is_empty() {
                self.side_operators
                    .get(step as usize)
                    .iter()
                    .for_each(|&it| self.exploration.cheapen(&self.task, it));
            }
        }
        landmark
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_landmark_that_comes_twice_is_charged_twice() {
        let mut task = RelaxedTask::new(0, vec![5]);
        task.add(Some(0), &[], &[task.goal()]);
        let mut heuristic = LmCut::new(task);
        let landmark = heuristic.landmarks.intern(&mut [0], 2, |_| true);
        for (copies, spare) in [(2, 1), (1, 3), (2, 1), (0, 5)] {
            heuristic.charge(&vec![landmark; copies]);
            assert_eq!(heuristic.spare_cost(0), spare);
        }
    }
}
