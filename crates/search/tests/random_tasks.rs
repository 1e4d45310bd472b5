//! Search and LM-Cut against exhaustive search, on random STRIPS tasks.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use storyplan_model::{Halt, Limit, Monitor, Unlimited};
use storyplan_search::{
    BestFirst, Estimate, Event, Ff, Flow, Label, LandmarkCount, Lazy, LmCut, Move, Note, Path, PathVisitor,
    Proposition, Query, Relaxable, RelaxedTask, SetId, Space, StepSets, Strategy, Successors, eliminate,
};

const FACTS: u32 = 7;
const SEEDS: u64 = 1_500;

#[derive(Clone)]
struct Action {
    needs: u64,
    adds: u64,
    deletes: u64,
    cost: u32,
}

#[derive(Clone)]
struct Strips {
    actions: Vec<Action>,
    goal: u64,
    relaxed: Arc<RelaxedTask>,
    sets: StepSets,
    demands: Vec<Vec<SetId>>,
}

fn facts_of(bits: u64) -> Vec<Proposition> {
    (0..FACTS).filter(|fact| bits >> fact & 1 == 1).map(Proposition::from_raw).collect()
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
        Self::new(actions, some(&mut random, 3))
    }

    fn new(actions: Vec<Action>, goal: u64) -> Self {
        let mut task = RelaxedTask::new(FACTS as usize, actions.iter().map(|action| action.cost).collect());
        for (step, action) in actions.iter().enumerate() {
            task.add(Some(Label::new(step)), &facts_of(action.needs), &facts_of(action.adds));
        }
        task.add(None, &facts_of(goal), &[task.goal()]);
        Self { actions, goal, relaxed: Arc::new(task), sets: StepSets::default(), demands: Vec::new() }
    }

    fn lm_cut(&mut self, state: u64) -> Estimate {
        LmCut::new(self).evaluate(self, &[state], &mut Default::default(), u64::MAX)
    }

    fn search(&self, strategy: Strategy) -> BestFirst<Self> {
        let mut search = BestFirst::new(self.clone());
        // About half of the tasks.
        if self.goal % 2 == 1 || self.goal.count_ones() == 2 {
            search.batch_after(0);
        }
        search.start(strategy, &[0]);
        search
    }

    /// The cost of the first plan that a search finds, however often it is stopped on the way.
    fn solve(&self, strategy: Strategy, monitor: &dyn Monitor) -> Option<u64> {
        let mut search = self.search(strategy);
        loop {
            match search.advance(u64::MAX, 3, monitor) {
                Ok(Event::Goal { node, .. }) => return Some(self.cost_of(&search.path_to(node))),
                Ok(Event::Exhausted) => return None,
                Ok(Event::Paused) | Err(_) => {}
            }
        }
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
                self.moves(state).find(|it| it.0 == taken.step.raw()).expect("the step can happen");
            (next, total + cost)
        });
        assert_eq!(self.goal & !state, 0, "the path ends in the goal");
        cost
    }

    fn every_path(&self, state: u64, length: u64, path: &mut Vec<u32>, paths: &mut BTreeSet<Vec<u32>>) {
        if length == 0 {
            if self.goal & !state == 0 {
                paths.insert(path.clone());
            }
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
    fn cost(&self, step: Label) -> u32 {
        self.actions[step.index()].cost
    }

    fn is_goal(&mut self, state: &[u64], monitor: &dyn Monitor) -> Result<bool, Halt> {
        monitor.check()?;
        Ok(self.goal & !state[0] == 0)
    }

    fn is_applicable(&self, state: &[u64], step: Label) -> bool {
        self.actions[step.index()].needs & !state[0] == 0
    }

    fn steps(&mut self, state: &[u64], steps: &mut Vec<Label>) {
        steps.extend(self.moves(state[0]).map(|it| Label::from_raw(it.0)));
    }

    fn take(
        &mut self,
        state: &[u64],
        step: Label,
        next: &mut Successors,
        monitor: &dyn Monitor,
    ) -> Result<(), Halt> {
        monitor.check()?;
        next.words.extend(self.moves(state[0]).filter(|it| it.0 == step.raw()).map(|it| it.1));
        next.notes.push(Note::default());
        Ok(())
    }
}

impl Relaxable for Strips {
    fn relaxed_task(&self) -> &Arc<RelaxedTask> {
        &self.relaxed
    }

    fn describe(&mut self, state: &[u64], query: &mut Query) {
        query.facts = facts_of(state[0]);
        for demand in &self.demands {
            query.demand(demand);
        }
    }

    fn makes_demands(&self) -> bool {
        !self.demands.is_empty()
    }

    fn step_sets(&self) -> &StepSets {
        &self.sets
    }
}

/// Reports a limit every fifth time that it is asked.
#[derive(Default)]
struct Fitful(AtomicU64);

impl Monitor for Fitful {
    fn limit_reached(&self) -> Option<Limit> {
        (self.0.fetch_add(1, Ordering::Relaxed) % 5 == 3).then_some(Limit::Time)
    }
}

/// Unit costs, costs with zeros, and costs too large for the buckets.
fn tasks() -> impl Iterator<Item = (u64, Strips)> {
    let costs: [&[u32]; 3] = [&[1], &[0, 0, 1, 2, 5], &[1, 900, 5_000, 1_000_000]];
    (0..SEEDS).map(move |seed| (seed, Strips::random(seed, costs[seed as usize % 3])))
}

#[test]
fn lm_cut_never_exceeds_the_true_cost() {
    let mut shares = Vec::new();
    for (seed, mut task) in tasks().take(600) {
        for (state, truth) in (0..).zip(task.true_costs()) {
            let Some(truth) = truth else { continue };
            let Estimate::Exactly(estimate) = task.lm_cut(state) else {
                panic!("seed {seed}, state {state:b}")
            };
            assert!(estimate <= truth, "seed {seed}, state {state:b}: {estimate} > {truth}");
            if truth > 0 {
                shares.push(estimate as f64 / truth as f64);
            }
        }
    }
    let mean = shares.iter().sum::<f64>() / shares.len() as f64;
    assert!(mean > 0.8, "the bound is admissible but weak: {mean}");
}

#[test]
fn a_cut_leaves_out_the_way_back_from_beyond_its_zone() {
    let action = |needs, adds| Action { needs, adds, deletes: 0, cost: 1 };
    // Fact 1 leads on to 2. So the step that makes 1 from 2, and also makes 0, is no way to 1 in the first place.
    let actions = vec![
        action(0, 0b1000),
        action(0b1000, 0b10),
        action(0b10, 0b100),
        action(0b100, 0b11),
        action(0, 0b1),
    ];
    assert_eq!(Strips::new(actions, 0b11).lm_cut(0), Estimate::Exactly(3));
}

#[test]
fn a_demand_adds_the_cost_of_meeting_it() {
    let action = |needs, adds, cost| Action { needs, adds, deletes: 0, cost };
    let mut task = Strips::new(vec![action(0, 1, 3), action(1, 2, 4), action(0, 0, 9)], 0);
    assert_eq!(task.lm_cut(0), Estimate::Exactly(0));
    task.demands.push(vec![task.sets.push([Label::new(1)].into()), task.sets.push([Label::new(2)].into())]);
    assert_eq!(task.lm_cut(0), Estimate::Exactly(7));
    task.demands.push(vec![task.sets.push([].into())]);
    assert_eq!(task.lm_cut(0), Estimate::DeadEnd);
}

#[test]
fn a_star_is_optimal_and_greedy_search_is_complete_however_they_are_stopped() {
    let mut solvable = 0;
    for (seed, task) in tasks() {
        let truth = task.true_costs()[0];
        solvable += u64::from(truth.is_some());
        assert_eq!(task.solve(Strategy::Optimal, &Fitful::default()), truth, "seed {seed}");
        assert_eq!(task.solve(Strategy::Optimal, &Unlimited), truth, "seed {seed}");
        let greedy = Strategy::Greedy { weight: 4, staleness: 3 };
        let found = task.solve(greedy, &Fitful::default());
        assert_eq!(found.is_some(), truth.is_some(), "seed {seed}");
    }
    assert!(
        (SEEDS / 5..SEEDS * 4 / 5).contains(&solvable),
        "{solvable} solvable tasks are too few or too many"
    );
}

#[test]
fn a_star_is_optimal_when_its_start_is_polished_in_mid_search() {
    for (seed, task) in tasks() {
        let mut search = task.search(Strategy::Optimal);
        let mut event = search.advance(u64::MAX, seed % 4, &Unlimited).unwrap();
        if event == Event::Paused {
            search.polish_start(0..8, &Unlimited).unwrap();
            event = search.advance(u64::MAX, u64::MAX, &Unlimited).unwrap();
        }
        let found = if let Event::Goal { cost, .. } = event { Some(cost) } else { None };
        assert_eq!(found, task.true_costs()[0], "seed {seed}");
    }
}

#[test]
fn lazy_search_is_complete_and_elimination_leaves_a_plan() {
    let mut shortened = 0;
    for (seed, mut task) in tasks() {
        let landmarks = LandmarkCount::new(&mut task, &[0]);
        let mut search = Lazy::new(task.clone(), Ff::new(&task), landmarks, &[0]);
        let monitor = Fitful::default();
        let mut events = std::iter::repeat_with(|| search.advance(3, &monitor));
        let event = events.find(|event| !matches!(event, Ok(Event::Paused) | Err(_))).unwrap().unwrap();
        assert_eq!(event == Event::Exhausted, task.true_costs()[0].is_none(), "seed {seed}");
        let Event::Goal { node, cost } = event else { continue };
        let moves = search.path_to(node);
        assert_eq!(task.cost_of(&moves), cost, "seed {seed}");
        // The first step needs nothing, so taking it twice is as good as taking it once.
        let Some(&idle) = moves.first() else { continue };
        let padded = Path { moves: [&[idle], &moves[..]].concat(), goal: search.state(node).to_vec() };
        let path = eliminate(&mut task, &[0], padded, &Unlimited).unwrap();
        assert!(task.cost_of(&path.moves) <= cost && path.moves.len() <= moves.len(), "seed {seed}");
        shortened += 1;
    }
    assert!(shortened > 20);
}

struct Collector(Vec<Vec<u32>>);

impl PathVisitor<Strips> for Collector {
    fn key(&mut self, _: &Strips, _: &[Move]) -> Result<Option<u128>, Halt> {
        Ok(None)
    }

    fn goal(&mut self, _: &mut Strips, path: &[Move], _: &[u64]) -> Result<Flow, Halt> {
        self.0.push(path.iter().map(|it| it.step.raw()).collect());
        Ok(Flow::Continue)
    }
}

#[test]
fn every_path_of_a_given_cost_is_visited_once() {
    let mut paths_seen = 0;
    for seed in 0..300 {
        let task = Strips::random(seed, &[1]);
        let Some(shortest) = task.true_costs()[0].filter(|&cost| cost <= 4) else { continue };
        let mut search = task.search(Strategy::AllPaths);
        for length in [shortest, shortest + 1] {
            while search.advance(length, u64::MAX, &Unlimited) != Ok(Event::Exhausted) {}
            let mut found = Collector(Vec::new());
            search.visit_paths(length, &mut found).unwrap();
            let mut expected = BTreeSet::new();
            task.every_path(0, length, &mut Vec::new(), &mut expected);
            found.0.sort();
            paths_seen += found.0.len();
            assert_eq!(found.0, Vec::from_iter(expected), "seed {seed}, length {length}");
        }
    }
    assert!(paths_seen > 1_000);
}
