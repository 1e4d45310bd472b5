//! Finds the cuts of one state, starting from landmarks that are already known.
//!
//! Each round grows a zone backwards from the costliest goal, through operators that are now free. The
//! steps that can be the first to enter the zone are a landmark, and give up the cost of their cheapest.

use std::sync::Arc;

use storyplan_model::{IndexVec, Lists, table};

use super::approaches::{Approaches, Scene};
use super::exploration::{Exploration, Outcome};
use super::landmarks::{Finds, LandmarkId, Landmarks};
use super::{Care, Estimate, Job};
use crate::relaxed::{MAX_DEMANDS, OperatorId, Proposition, Query, RelaxedTask, SetId, StepSets, UNREACHED};
use crate::space::Label;

/// The relaxed task, and the indexes of it that all cutters share.
pub struct Tables {
    pub task: Arc<RelaxedTask>,
    pub achievers: Lists<Proposition, OperatorId>,
    /// Each step's operators after the first. Empty if no step has any.
    side_operators: Lists<Label, OperatorId>,
}

pub struct Cutter {
    tables: Arc<Tables>,
    exploration: Exploration,
    finds: Finds,
    /// The landmarks whose costs are taken out of `exploration.costs`.
    charged: Vec<LandmarkId>,
    /// Scratch for [`Self::charge`].
    surplus: IndexVec<LandmarkId, i32>,
    /// The demand that each bit of `exploration.demands_met` stands for. An empty one is free.
    marked: [Vec<SetId>; MAX_DEMANDS],
    targets: Vec<Proposition>,
    zone: Zone,
    approaches: Approaches,
    cut: Vec<Label>,
    is_in_cut: IndexVec<Label, bool>,
}

/// The facts from which the target can be reached for nothing.
#[derive(Default)]
struct Zone {
    facts: Vec<Proposition>,
    contains: IndexVec<Proposition, bool>,
    /// The operators that lead into it at some cost.
    entering: Vec<OperatorId>,
}

impl Zone {
    fn add(&mut self, fact: Proposition) {
        self.contains[fact] = true;
        self.facts.push(fact);
    }

    fn clear(&mut self) {
        for fact in self.facts.drain(..) {
            self.contains[fact] = false;
        }
        self.entering.clear();
    }
}

impl Tables {
    pub fn new(task: Arc<RelaxedTask>) -> Self {
        let achievers = Lists::grouped(task.fact_count, |add| {
            task.for_each_operator(|id, operator| operator.effects.iter().for_each(|&fact| add(fact, id)));
        });
        let mut sides = Vec::new();
        task.for_each_operator(|id, operator| {
            if task.main_operators.get(operator.step).is_some_and(|&main| main != id) {
                sides.push((operator.step, id));
            }
        });
        let steps_with_sides = if sides.is_empty() { 0 } else { task.costs.len() };
        Self {
            achievers,
            side_operators: Lists::grouped(steps_with_sides, |add| {
                sides.iter().for_each(|&(step, id)| add(step, id))
            }),
            task,
        }
    }

    pub fn bytes(&self) -> usize {
        self.achievers.bytes() + self.side_operators.bytes()
    }
}

impl Cutter {
    pub fn new(tables: Arc<Tables>) -> Self {
        let task = &*tables.task;
        Self {
            exploration: Exploration::new(task),
            finds: Finds::default(),
            charged: Vec::new(),
            surplus: IndexVec::new(),
            marked: Default::default(),
            targets: Vec::new(),
            zone: Zone { contains: table(task.fact_count, false), ..Zone::default() },
            approaches: Approaches::new(task.fact_count),
            cut: Vec::new(),
            is_in_cut: table(task.costs.len(), false),
            tables,
        }
    }

    pub fn bytes(&self) -> usize {
        // A watch, what is left of the cost, and marks.
        let for_each_step = 24;
        for_each_step * self.tables.task.costs.len() + size_of_val(&self.surplus.raw[..])
    }

    pub fn forget_landmarks(&mut self, shared: &Landmarks) {
        self.charge(shared, &[]);
        debug_assert!(
            self.exploration.costs == self.tables.task.costs,
            "every claim on a cost has been given back"
        );
    }

    /// See [`Finds::share`].
    pub fn share_finds(&mut self, shared: &mut Landmarks, first: usize) -> impl Fn(&mut LandmarkId) + use<> {
        let renumber = self.finds.share(shared, first);
        self.charged.iter_mut().for_each(&renumber);
        renumber
    }

    /// The part of a step's cost that the charged landmarks have not claimed.
    pub fn spare_cost(&self, step: Label) -> u32 {
        self.exploration.costs[step]
    }

    /// Makes these the charged landmarks. States evaluated in a row share most, so only the difference is applied.
    pub fn charge(&mut self, shared: &Landmarks, wanted: &[LandmarkId]) {
        let Self { finds, exploration, surplus, charged, .. } = self;
        // Counts, not flags: a landmark comes twice if another gives back the cost that it had run out of.
        surplus.resize(shared.len() + finds.len(), 0);
        charged.iter().for_each(|&landmark| surplus[landmark] += 1);
        wanted.iter().for_each(|&landmark| surplus[landmark] -= 1);
        for &id in charged.iter().chain(wanted) {
            let landmark = finds.get(shared, id);
            let refund = std::mem::take(&mut surplus[id]) * landmark.cost as i32;
            if refund != 0 {
                for &step in landmark.steps {
                    exploration.costs[step] = exploration.costs[step].wrapping_add_signed(refund);
                }
            }
        }
        charged.clear();
        charged.extend(wanted);
    }

    /// Adds to the job's landmarks, until they are complete or the estimate passes its limit.
    pub fn evaluate(&mut self, job: &mut Job, sets: &StepSets, shared: &Landmarks) -> Estimate {
        let Job { query, landmarks: known, limit, .. } = &*job;
        let limit = *limit;
        let mut total: u64 = known.iter().map(|&id| shared.get(id).worth()).sum();
        self.charge(shared, known);
        self.targets.clear();
        self.targets.push(self.tables.task.goal);
        self.mark_demands(query, sets);
        // Of equal targets the last is cut first. A demand for any one of several waypoints would use up the cost of all.
        self.targets.extend(&query.waypoints);
        if !query.repeats.is_empty() {
            // Likewise a demand would use up the cost of a step that the goal needs many times.
            self.targets.rotate_left(1);
        }
        self.exploration.start(&self.tables.task, &query.facts);
        loop {
            let spare = limit.saturating_sub(total).min(u64::from(UNREACHED)) as u32;
            match self.exploration.run(&self.tables.task, &self.targets, spare) {
                Outcome::Unreachable => break Estimate::DeadEnd,
                Outcome::Reached { value: 0, .. } => break Estimate::Exactly(total),
                Outcome::Reached { target, value } if value <= spare => {
                    let repeats = self.find_cut(target, job, sets);
                    let landmark = self.charge_cut(shared, repeats);
                    total += self.finds.get(shared, landmark).worth();
                    job.landmarks.push(landmark);
                }
                Outcome::Reached { value, .. } | Outcome::Beyond(value) => {
                    break Estimate::AtLeast(total + u64::from(value));
                }
            }
        }
    }

    /// Makes each demand a target. States evaluated in a row share most, so only the new ones' steps are marked.
    fn mark_demands(&mut self, query: &Query, sets: &StepSets) {
        let demands_met = &mut self.exploration.demands_met;
        for (bit, marked) in self.marked.iter_mut().enumerate() {
            if !marked.is_empty() && query.demands.iter().all(|demand| demand != marked) {
                marked.iter().flat_map(|&set| &*sets[set]).for_each(|&step| demands_met[step] &= !(1 << bit));
                marked.clear();
            }
        }
        for demand in query.demands.iter() {
            let bit = self.marked.iter().position(|marked| marked == demand).unwrap_or_else(|| {
                let bit = self
                    .marked
                    .iter()
                    .position(Vec::is_empty)
                    .expect("a query has no more demands than bits");
                demand.iter().flat_map(|&set| &*sets[set]).for_each(|&step| demands_met[step] |= 1 << bit);
                self.marked[bit].extend(demand);
                bit
            });
            self.targets.push(self.tables.task.first_demand + bit);
        }
    }

    /// Returns how many times its steps must be taken: the fewest that any way into the zone needs.
    fn find_cut(&mut self, target: Proposition, job: &Job, sets: &StepSets) -> u32 {
        let query = &job.query;
        let is_exhausted = self.exploration.is_exhausted();
        let Self { exploration, zone, .. } = self;
        let task = &*self.tables.task;
        let is_out_of_reach = |fact: Proposition| is_exhausted && exploration.values[fact] == UNREACHED;
        let tie_break = |fact: Proposition| job.care.preference(fact, self.tables.achievers[fact].len());
        let enter = |id: OperatorId, zone: &mut Zone| {
            let operator = task.operator(id);
            if exploration.costs[operator.step] > 0 {
                return zone.entering.push(id);
            }
            if operator.preconditions.iter().any(|&fact| zone.contains[fact]) {
                return;
            }
            let latest = match *operator.preconditions {
                [only] => Some(only),
                ref several => {
                    several.iter().copied().max_by_key(|&it| (exploration.values[it], tie_break(it)))
                }
            };
            if let Some(latest) = latest.filter(|&fact| !is_out_of_reach(fact)) {
                zone.add(latest);
            }
        };
        let mut demand = 0;
        if target == task.goal || query.waypoints.contains(&target) {
            zone.add(target);
        } else {
            let bit = target.index() - task.first_demand.index();
            demand = 1 << bit;
            for &step in self.marked[bit].iter().flat_map(|&set| &*sets[set]) {
                enter(task.main_operators[step], zone);
            }
        }
        // The first of the entering operators are those that meet the demand itself.
        let demanded = zone.entering.len();
        let mut next = 0;
        while let Some(&fact) = zone.facts.get(next) {
            self.tables.achievers[fact].iter().for_each(|&id| enter(id, zone));
            next += 1;
        }
        let level = exploration.values[target];
        let scene = Scene {
            tables: &self.tables,
            exploration,
            is_exhausted,
            query,
            zone: &zone.contains,
            level,
            demand,
        };
        self.cut.clear();
        let mut repeats = if query.repeats.is_empty() { 1 } else { u32::MAX };
        for (place, operator) in zone.entering.iter().map(|&id| task.operator(id)).enumerate() {
            let is_known = self.is_in_cut[operator.step];
            if is_known && repeats == 1 {
                continue;
            }
            // A windfall that comes too late, such as selling back what is to be bought, would hide the repeats.
            let can_be_first = if job.care != Care::Quick || !query.repeats.is_empty() {
                self.approaches.reach(operator.preconditions, &scene)
            } else {
                !operator.preconditions.iter().any(|&fact| scene.rules_out(fact))
            };
            if !can_be_first {
                continue;
            }
            if place < demanded {
                repeats = 1;
            } else if repeats > 1 {
                let entries = operator.effects.iter().filter(|&&fact| zone.contains[fact]);
                repeats = entries.map(|&it| query.repeats_for(it)).fold(repeats, u32::min);
            }
            if !is_known {
                self.is_in_cut[operator.step] = true;
                self.cut.push(operator.step);
            }
        }
        self.approaches.clear();
        zone.clear();
        repeats
    }

    fn charge_cut(&mut self, shared: &Landmarks, repeats: u32) -> LandmarkId {
        let costs = self.cut.iter().map(|&step| self.exploration.costs[step]);
        let cost = costs.min().expect("a reachable goal of some cost has a cut");
        debug_assert!(cost > 0, "free operators are inside the zone");
        let landmark = self.finds.intern(shared, &mut self.cut, cost, repeats, |step| self.is_in_cut[step]);
        self.charged.push(landmark);
        let task = &*self.tables.task;
        for &step in &self.cut {
            self.is_in_cut[step] = false;
            self.exploration.costs[step] -= cost;
            self.exploration.cheapen(task, task.main_operators[step]);
            if !self.tables.side_operators.is_empty() {
                self.tables.side_operators[step].iter().for_each(|&id| self.exploration.cheapen(task, id));
            }
        }
        landmark
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lm_cut::landmarks::Landmark;

    #[test]
    fn a_landmark_that_comes_twice_is_charged_twice() {
        let step = Label::new(0);
        let mut task = RelaxedTask::new(0, vec![5].into());
        task.add(Some(step), &[], &[task.goal()]);
        let mut cutter = Cutter::new(Arc::new(Tables::new(Arc::new(task))));
        let mut shared = Landmarks::default();
        let landmark = shared.intern(Landmark::new(&[step], 2, 1));
        for (copies, spare) in [(2, 1), (1, 3), (2, 1), (0, 5)] {
            cutter.charge(&shared, &vec![landmark; copies]);
            assert_eq!(cutter.spare_cost(step), spare);
        }
    }
}
