//! Deorders seeded random plans, and checks each result against every permutation of the steps.

use fastrand::Rng;
use storyplan_model::FactId;
use storyplan_order::{PartialOrder, Plan};
use storyplan_task::Lit;

const PLANS: u64 = 1500;
const FACTS: usize = 4;
const MAX_STEPS: usize = 6;

type State = [bool; FACTS];

/// A valid plan. Its last needs are the goal.
#[derive(Debug)]
struct Sample {
    initial: State,
    needs: Vec<Vec<Lit>>,
    sets: Vec<Vec<Lit>>,
    kept: Vec<(usize, usize)>,
}

impl Sample {
    fn new(rng: &mut Rng) -> Self {
        let initial: State = std::array::from_fn(|_| rng.bool());
        let length = rng.usize(0..=MAX_STEPS);
        let mut sample = Self { initial, needs: Vec::new(), sets: Vec::new(), kept: Vec::new() };
        let mut state = initial;
        for step in 0..length {
            sample.needs.push(some_literals(rng, state));
            let values = std::array::from_fn(|_| rng.bool());
            sample.sets.push(some_literals(rng, values));
            state = sample.after(step, state);
            if step > 0 && rng.u8(..10) == 0 {
                sample.kept.push((rng.usize(..step), step));
            }
        }
        sample.needs.push(some_literals(rng, state));
        sample
    }

    fn len(&self) -> usize {
        self.sets.len()
    }

    fn plan(&self) -> Plan {
        let mut plan = Plan::new((0..FACTS).filter(|&fact| self.initial[fact]).map(FactId::new), self.len());
        for (step, needs) in self.needs.iter().enumerate() {
            needs.iter().for_each(|&lit| plan.need(step, lit));
        }
        for (step, sets) in self.sets.iter().enumerate() {
            sets.iter().for_each(|&lit| plan.set(step, lit));
        }
        for &(earlier, later) in &self.kept {
            plan.keep_order(earlier, later);
        }
        plan
    }

    fn after(&self, step: usize, mut state: State) -> State {
        for lit in &self.sets[step] {
            state[lit.fact().index()] = lit.is_positive();
        }
        state
    }

    fn is_valid(&self, sequence: &[usize]) -> bool {
        let is_met = |step: usize, state: State| {
            self.needs[step].iter().all(|lit| state[lit.fact().index()] == lit.is_positive())
        };
        let mut state = self.initial;
        for &step in sequence {
            if !is_met(step, state) {
                return false;
            }
            state = self.after(step, state);
        }
        is_met(self.len(), state) && self.kept.iter().all(|&pair| keeps(sequence, pair))
    }
}

/// About a third of the literals that hold in `state`.
fn some_literals(rng: &mut Rng, state: State) -> Vec<Lit> {
    (0..FACTS).filter(|_| rng.u8(..3) == 0).map(|fact| Lit::new(FactId::new(fact), state[fact])).collect()
}

fn keeps(sequence: &[usize], (earlier, later): (usize, usize)) -> bool {
    sequence.iter().position(|&it| it == earlier) < sequence.iter().position(|&it| it == later)
}

/// Every permutation of `length` steps that keeps the orderings.
fn sequences(length: usize, orderings: &[(usize, usize)]) -> Vec<Vec<usize>> {
    let mut sequences = vec![Vec::new()];
    for _ in 0..length {
        for prefix in std::mem::take(&mut sequences) {
            let is_ready =
                |step| orderings.iter().all(|(earlier, later)| *later != step || prefix.contains(earlier));
            let ready = (0..length).filter(|&step| !prefix.contains(&step) && is_ready(step));
            sequences.extend(ready.map(|step| [&prefix[..], &[step]].concat()));
        }
    }
    sequences
}

fn deordered(plan: &Plan) -> PartialOrder {
    plan.deorder(|| Ok::<(), ()>(())).unwrap()
}

#[test]
fn every_sequence_is_a_plan_and_no_ordering_can_be_dropped() {
    let mut loosened = 0;
    for seed in 0..PLANS {
        let sample = Sample::new(&mut Rng::with_seed(seed));
        let order = deordered(&sample.plan());
        let allowed = sequences(sample.len(), &order.orderings);
        assert!(allowed.contains(&Vec::from_iter(0..sample.len())), "seed {seed}");
        assert!(allowed.iter().all(|it| sample.is_valid(it)), "seed {seed}: {sample:?} {order:?}");
        loosened += u64::from(allowed.len() > 1);

        let pairs = (0..sample.len()).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
        let closure: Vec<_> =
            pairs.clone().filter(|&pair| allowed.iter().all(|it| keeps(it, pair))).collect();
        assert_eq!(
            Vec::from_iter(pairs.filter(|pair| order.precedes(pair.0, pair.1))),
            closure,
            "seed {seed}"
        );
        for dropped in &order.orderings {
            let others: Vec<_> = closure.iter().copied().filter(|pair| pair != dropped).collect();
            let is_needed = sequences(sample.len(), &others).iter().any(|it| !sample.is_valid(it));
            assert!(is_needed, "seed {seed}: {dropped:?} is needless in {sample:?}");
        }
    }
    assert!(loosened > PLANS / 2, "{loosened}");
}

#[test]
fn a_kept_course_goes_through_the_same_values_in_every_sequence() {
    for seed in 0..PLANS {
        let sample = Sample::new(&mut Rng::with_seed(seed));
        let course = |sequence: &[usize]| -> Vec<Lit> {
            sequence
                .iter()
                .flat_map(|&step| &sample.sets[step])
                .filter(|lit| lit.fact().index() < 2)
                .copied()
                .collect()
        };
        let mut plan = sample.plan();
        plan.keep_course((0..2).map(FactId::new), &[]);
        let expected = course(&Vec::from_iter(0..sample.len()));
        for sequence in sequences(sample.len(), &deordered(&plan).orderings) {
            assert_eq!(course(&sequence), expected, "seed {seed}");
        }
    }
}

#[test]
fn no_step_undoes_a_protected_literal_in_any_sequence() {
    let lit = Lit::new(FactId::new(0), true);
    let mut threats = 0;
    for seed in 0..PLANS {
        let sample = Sample::new(&mut Rng::with_seed(seed));
        let undoes = |step: &usize| sample.sets[*step].contains(&lit.negated());
        if sample.len() < 4 || (1..=2).any(|step| undoes(&step)) {
            continue;
        }
        let mut plan = sample.plan();
        plan.keep_order(1, 2);
        plan.protect(lit, 1, 2);
        threats += (0..sample.len()).filter(undoes).count();
        for sequence in sequences(sample.len(), &deordered(&plan).orderings) {
            let mut between = sequence.iter().skip_while(|&&it| it != 1).take_while(|&&it| it != 2);
            assert!(!between.any(undoes), "seed {seed}");
        }
    }
    assert!(threats > 100, "{threats}");
}

#[test]
fn an_error_from_the_check_ends_the_work() {
    assert_eq!(Plan::new([], 2).deorder(|| Err("stop")).unwrap_err(), "stop");
}
