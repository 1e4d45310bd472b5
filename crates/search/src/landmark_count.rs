//! Counts the landmarks that a path has still to reach, as LAMA does (Richter and Westphal, 2010).
//!
//! A landmark here is a fact that every relaxed plan needs. They are found by passing labels forwards (Zhu and
//! Givan, 2003). One that has been reached counts again if it is false, and the goal or a landmark to come needs it.

use std::collections::VecDeque;

use storyplan_model::{IdSet, IndexVec, Interner, Lists, ids, table};

use crate::heuristic::Heuristic;
use crate::relaxed::{OperatorId, Proposition, Query, Relaxable, RelaxedTask};

ids! {
    LandmarkId,
    /// One of the sets of landmarks that paths have reached.
    pub ProgressId,
}

pub struct LandmarkCount {
    landmark_of: IndexVec<Proposition, Option<LandmarkId>>,
    /// The landmarks that hold just before each is first reached.
    needs: Lists<LandmarkId, LandmarkId>,
    goals: IdSet<LandmarkId>,
    /// Each as bits. The default is empty.
    progress: Interner<ProgressId, Vec<u64>>,
    query: Query,
    true_now: IdSet<LandmarkId>,
    wanted: IdSet<LandmarkId>,
}

impl LandmarkCount {
    pub fn new(space: &mut impl Relaxable, start: &[u64]) -> Self {
        let mut query = Query::default();
        space.describe(start, &mut query);
        let task = space.relaxed_task();
        let labels = Labels::find(task, &query.facts);
        // Facts that stand for disjunctions and the like are in no state, so no path would ever reach them.
        let mut facts: IndexVec<LandmarkId, Proposition> =
            labels.of[task.goal].iter().flatten().copied().collect();
        facts.retain(|&fact| fact < task.always);
        let mut landmark_of = table(task.fact_count, None);
        for (landmark, &fact) in facts.iter_enumerated() {
            landmark_of[fact] = Some(landmark);
        }
        let shared =
            labels.shared_preconditions(task, |fact| fact == task.goal || landmark_of[fact].is_some());
        let needs_of = |fact: Proposition| shared[fact].iter().flatten().filter_map(|&it| landmark_of[it]);
        let mut needs = Lists::default();
        for &fact in &facts {
            needs.push(needs_of(fact));
        }
        Self {
            needs,
            goals: needs_of(task.goal).collect(),
            landmark_of,
            progress: Interner::with_default(),
            query,
            true_now: IdSet::default(),
            wanted: IdSet::default(),
        }
    }
}

impl<S: Relaxable> Heuristic<S> for LandmarkCount {
    type Memo = ProgressId;

    fn evaluate(&mut self, space: &mut S, state: &[u64], memo: &mut ProgressId) -> Option<u64> {
        self.query.clear();
        space.describe(state, &mut self.query);
        let mut reached = self.progress[*memo].clone();
        reached.resize(self.needs.len().div_ceil(64), 0);
        self.true_now.clear();
        for landmark in self.query.facts.iter().filter_map(|&fact| self.landmark_of[fact]) {
            self.true_now.insert(landmark);
            reached[landmark.index() / 64] |= 1 << (landmark.index() % 64);
        }
        self.wanted.clear();
        self.wanted.union_with(&self.goals);
        for landmark in
            (0..self.needs.len()).filter(|it| reached[it / 64] >> (it % 64) & 1 == 0).map(LandmarkId::new)
        {
            self.wanted.insert(landmark);
            self.wanted.extend(self.needs[landmark].iter().copied());
        }
        *memo = self.progress.intern(reached);
        self.wanted.difference_with(&self.true_now);
        Some(self.wanted.len() as u64)
    }

    fn bytes(&self) -> usize {
        self.progress.len() * (self.needs.len() / 8 + 48)
    }
}

/// For each fact that can be reached, those that every relaxed plan for it needs, itself included, in ascending order.
struct Labels {
    of: IndexVec<Proposition, Option<Vec<Proposition>>>,
}

impl Labels {
    fn find(task: &RelaxedTask, start: &[Proposition]) -> Self {
        let users: Lists<Proposition, OperatorId> = Lists::grouped(task.fact_count, |add| {
            task.for_each_operator(|id, operator| {
                operator.preconditions.iter().for_each(|&fact| add(fact, id))
            });
        });
        let mut labels = Self { of: table(task.fact_count, None) };
        let mut changed: VecDeque<_> = start.iter().copied().chain([task.always]).collect();
        let mut is_queued: IdSet<Proposition> = changed.iter().copied().collect();
        for &fact in &changed {
            labels.of[fact] = Some(vec![fact]);
        }
        while let Some(fact) = changed.pop_front() {
            is_queued.remove(fact);
            for operator in users[fact].iter().map(|&id| task.operator(id)) {
                if operator.preconditions.iter().any(|&it| labels.of[it].is_none()) {
                    continue;
                }
                for &effect in operator.effects {
                    if labels.narrow(effect, operator.preconditions) && is_queued.insert(effect) {
                        changed.push_back(effect);
                    }
                }
            }
        }
        labels
    }

    fn is_needed_by(&self, preconditions: &[Proposition], fact: Proposition) -> bool {
        preconditions
            .iter()
            .any(|&it| self.of[it].as_ref().is_some_and(|label| label.binary_search(&fact).is_ok()))
    }

    /// Notes one more way to reach `effect`. Returns whether its label changed.
    fn narrow(&mut self, effect: Proposition, preconditions: &[Proposition]) -> bool {
        let Some(label) = &self.of[effect] else {
            let mut label: Vec<_> =
                preconditions.iter().flat_map(|&it| self.of[it].iter().flatten()).copied().collect();
            label.push(effect);
            label.sort_unstable();
            label.dedup();
            self.of[effect] = Some(label);
            return true;
        };
        let stays = |&fact: &Proposition| fact == effect || self.is_needed_by(preconditions, fact);
        if label.iter().all(stays) {
            return false;
        }
        self.of[effect] = Some(label.iter().copied().filter(stays).collect());
        true
    }

    /// For each fact that is wanted, the preconditions of all the operators that can be the first to reach it.
    fn shared_preconditions(
        &self,
        task: &RelaxedTask,
        is_wanted: impl Fn(Proposition) -> bool,
    ) -> IndexVec<Proposition, Option<Vec<Proposition>>> {
        let mut shared: IndexVec<Proposition, Option<Vec<Proposition>>> = table(task.fact_count, None);
        task.for_each_operator(|_, operator| {
            for &effect in operator.effects.iter().filter(|&&effect| is_wanted(effect)) {
                let is_reached = operator.preconditions.iter().all(|&it| self.of[it].is_some());
                if is_reached && !self.is_needed_by(operator.preconditions, effect) {
                    let known = shared[effect].get_or_insert_with(|| operator.preconditions.to_vec());
                    known.retain(|fact| operator.preconditions.contains(fact));
                }
            }
        });
        shared
    }
}
