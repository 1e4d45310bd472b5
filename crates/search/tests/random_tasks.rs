//! Search and LM-Cut against exhaustive search, on random STRIPS tasks.

use std::collections::BTreeSet;
use std::convert::Infallible;

use storyplan_search::{
    BestFirst, Event, Flow, Lists, LmCut, Move, PathVisitor, Query, RelaxedTask, Space, Strategy, Successors,
};

const FACTS: u32 = 7;
const SEEDS: u64 = 1_500;

struct Action {
    needs: u64,
    adds: u64,
    deletes: u64,
    cost: u32,
}

struct Strips {
    actions: Vec<Action>,
    goal: u64,
    no_sets: Lists,
}

fn facts_of(bits: u64) -> Vec<u32> {
    (0..FACTS).filter(|fact| bits >> fact & 1 == 1).collect()
}

impl Strips {
    fn random(seed: u64, costs: &[u32]) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let some =
            |random: &mut fastrand::Rng, most| (0..most).fold(0, |bits, _| bits | 1 << random.u32(0..FACTS));
        let action = |random: &mut fastrand::Rng| {
            let needed = random.u32(0..3);
            let (needs, adds, deletes) =
                (some(random, needed), some(random, 1 + needed / 2), some(random, 1));
            Action { needs, adds, deletes, cost: costs[random.usize(..costs.len())] }
        };
        let actions = (0..12).map(|_| action(&mut random)).collect();
        Self { actions, goal: some(&mut random, 3), no_sets: Lists::default() }
    }

    fn heuristic(&self) -> LmCut {
        let mut task = RelaxedTask::new(FACTS, self.actions.iter().map(|action| action.cost).collect());
        for (step, action) in (0..).zip(&self.actions) {
            task.add(Some(step), &facts_of(action.needs), &facts_of(action.adds));
        }
        task.add(None, &facts_of(self.goal), &[task.goal()]);
        LmCut::new(task)
    }

    fn moves(&self, state: u64) -> impl Iterator<Item = (u32, u64, u64)> {
        let possible = (0..).zip(&self.actions).filter(move |(_, action)| action.needs & !state == 0);
        possible.map(move |(step, action)| (step, state & !action.deletes | action.adds, action.cost.into()))
    }

    /// The true cost from every state, by Bellman and Ford.
    fn true_costs(&self) -> Vec<Option<u64>> {
        let mut costs: Vec<_> = (0..1 << FACTS).map(|state| (self.goal & !state == 0).then_some(0)).collect();
        loop {
            let best = |state: u64| {
                let onward =
                    self.moves(state).filter_map(|(_, next, cost)| Some(costs[next as usize]? + cost));
                onward.chain(costs[state as usize]).min()
            };
            let better: Vec<_> = (0..1 << FACTS).map(best).collect();
            if std::mem::replace(&mut costs, better) == costs {
                return costs;
            }
        }
    }

    fn cost_of(&self, path: &[Move]) -> u64 {
        let (state, cost) = path.iter().fold((0, 0), |(state, total), taken| {
            let (_, next, cost) =
                self.moves(state).find(|it| it.0 == taken.step).expect("the step can happen");
            (next, total + cost)
        });
        assert_eq!(self.goal & !state, 0, "the path ends in the goal");
        cost
    }

    fn every_path(&self, state: u64, length: u64, path: &mut Vec<u32>, paths: &mut BTreeSet<Vec<u32>>) {
        if length == 0 {
            paths.extend((self.goal & !state == 0).then(|| path.clone()));
            return;
        }
        for (step, next, _) in self.moves(state) {
            path.push(step);
            self.every_path(next, length - 1, path, paths);
            path.pop();
        }
    }
}

impl Space for Strips {
    type Error = Infallible;

    fn is_goal(&mut self, state: &[u64]) -> Result<bool, Infallible> {
        Ok(self.goal & !state[0] == 0)
    }

    fn steps(&mut self, state: &[u64], steps: &mut Vec<u32>) {
        steps.extend(self.moves(state[0]).map(|it| it.0));
    }

    fn take(&mut self, state: &[u64], step: u32, successors: &mut Successors) -> Result<(), Infallible> {
        successors.words.extend(self.moves(state[0]).filter(|it| it.0 == step).map(|it| it.1));
        successors.notes.push(0);
        Ok(())
    }

    fn describe(&mut self, state: &[u64], query: &mut Query) {
        query.facts = facts_of(state[0]);
    }

    fn step_sets(&self) -> &Lists {
        &self.no_sets
    }
}

/// Unit costs, costs with zeros, and costs too large for the buckets.
fn tasks() -> impl Iterator<Item = (u64, Strips)> {
    let costs: [&[u32]; 3] = [&[1], &[0, 0, 1, 2, 5], &[1, 900, 5_000, 1_000_000]];
    (0..SEEDS).map(move |seed| (seed, Strips::random(seed, costs[seed as usize % 3])))
}

#[test]
fn lm_cut_never_exceeds_the_true_cost() {
    let (mut estimated, mut total) = (0.0, 0.0);
    for (seed, task) in tasks().take(600) {
        let mut heuristic = task.heuristic();
        for (state, truth) in (0..).zip(task.true_costs()) {
            let Some(truth) = truth else { continue };
            let mut query = Query::default();
            query.facts = facts_of(state);
            let estimate = heuristic.estimate(&query, &task.no_sets);
            assert!(
                estimate.is_some_and(|it| it <= truth),
                "seed {seed}, state {state:b}: {estimate:?} > {truth}"
            );
            if let Some(estimate) = estimate.filter(|_| truth > 0) {
                (estimated, total) = (estimated + estimate as f64 / truth as f64, total + 1.0);
            }
        }
    }
    assert!(estimated / total > 0.8, "the bound is admissible but weak: {}", estimated / total);
}

#[test]
fn a_demand_adds_the_cost_of_meeting_it() {
    let mut task = RelaxedTask::new(2, vec![3, 4, 9]);
    task.add(Some(0), &[], &[0]);
    task.add(Some(1), &[0], &[1]);
    task.add(Some(2), &[], &[]);
    task.add(None, &[], &[task.goal()]);
    let (mut heuristic, mut sets, mut query) = (LmCut::new(task), Lists::default(), Query::default());
    assert_eq!(heuristic.estimate(&query, &sets), Some(0));
    query.demand(&[sets.push([1]), sets.push([2])]);
    assert_eq!(heuristic.estimate(&query, &sets), Some(7));
    query.demand(&[sets.push([])]);
    assert_eq!(heuristic.estimate(&query, &sets), None);
}

#[test]
fn a_star_is_optimal_and_greedy_search_is_complete() {
    let mut solvable = 0;
    for (seed, mut task) in tasks() {
        let (truth, mut heuristic) = (task.true_costs()[0], task.heuristic());
        solvable += u64::from(truth.is_some());
        for strategy in [Strategy::Optimal, Strategy::Greedy { weight: 4, staleness: 3 }] {
            let mut search = BestFirst::new(&mut heuristic, strategy, &[0]);
            let Ok(event) = search.advance(&mut task, u64::MAX, |_| false);
            let found = if let Event::Goal { node, .. } = event {
                Some(task.cost_of(&search.path_to(node)))
            } else {
                None
            };
            assert_eq!(found.is_some(), truth.is_some(), "seed {seed}");
            assert!(found == truth || strategy != Strategy::Optimal, "seed {seed}: {found:?}, not {truth:?}");
        }
    }
    assert!(
        (SEEDS / 5..SEEDS * 4 / 5).contains(&solvable),
        "{solvable} solvable tasks are too few or too many"
    );
}

struct Collector(Vec<Vec<u32>>);

impl PathVisitor for Collector {
    type Error = Infallible;

    fn key(&mut self, _: &[Move]) -> Result<Option<u128>, Infallible> {
        Ok(None)
    }

    fn goal(&mut self, path: &[Move], _: &[u64]) -> Result<Flow, Infallible> {
        self.0.push(path.iter().map(|it| it.step).collect());
        Ok(Flow::Continue)
    }
}

#[test]
fn every_path_of_a_given_cost_is_visited_once() {
    let mut paths_seen = 0;
    for seed in 0..300 {
        let mut task = Strips::random(seed, &[1]);
        let Some(shortest) = task.true_costs()[0].filter(|&cost| cost <= 4) else { continue };
        let mut heuristic = task.heuristic();
        let mut search = BestFirst::new(&mut heuristic, Strategy::AllPaths, &[0]);
        for length in [shortest, shortest + 1] {
            while search.advance(&mut task, length, |_| false) != Ok(Event::Exhausted) {}
            let (mut found, mut expected) = (Collector(Vec::new()), BTreeSet::new());
            let Ok(_) = search.visit_paths(length, &mut found);
            task.every_path(0, length, &mut Vec::new(), &mut expected);
            found.0.sort();
            paths_seen += found.0.len();
            assert_eq!(found.0, Vec::from_iter(expected), "seed {seed}, length {length}");
        }
    }
    assert!(paths_seen > 1_000);
}
