//! Triggers, derived rules and quantifiers against a reading that tries every binding in every round.

use std::collections::BTreeSet;

use fastrand::Rng;
use storyplan_model::{
    ActionId, Argument, Atom, Condition, Effect, Fact, Goal, GroundLiteral, Literal, ObjectId, Range,
    Setting, Step, Term, Unlimited, Variable, World, tuples,
};
use storyplan_parse::world_from_text;
use storyplan_seeded::Laws;
use storyplan_validate::{faults, validate};

use crate::scene::Scene;

type State = BTreeSet<Fact>;
type Binding = [ObjectId; 32];

const UNBOUND: Binding = [ObjectId::from_raw_unchecked(0); 32];

fn bindings(world: &World, variables: &[Variable], outer: Binding) -> Vec<Binding> {
    let members = |variable: &Variable| match variable.range {
        Range::Objects(kind) => world.problem.members[kind].as_slice(),
        Range::Literals => unreachable!(),
    };
    let bind = |objects: Vec<ObjectId>| {
        let mut binding = outer;
        for (variable, object) in variables.iter().zip(objects) {
            binding[variable.id.index()] = object;
        }
        binding
    };
    tuples(variables.iter().map(members).collect()).map(bind).collect()
}

fn object(term: Term, binding: Binding) -> ObjectId {
    match term {
        Term::Object(object) => object,
        Term::Variable(variable) => binding[variable.index()],
    }
}

fn ground(literal: &Literal, binding: Binding) -> GroundLiteral {
    let fact = match &literal.atom {
        Atom::Plain { predicate, terms } => Fact::Plain {
            predicate: *predicate,
            arguments: terms.iter().map(|&it| object(it, binding)).collect(),
        },
        Atom::Intends { who, goal } => Fact::Intends {
            who: object(*who, binding),
            goal: Goal::new(goal.iter().map(|part| ground(part, binding)).collect()),
        },
        Atom::Parameter(_) => unreachable!(),
    };
    GroundLiteral { fact, positive: literal.positive }
}

fn holds(world: &World, condition: &Condition, binding: Binding, state: &State) -> bool {
    let instances = |variables| bindings(world, variables, binding).into_iter();
    match condition {
        Condition::Literal(literal) => state.contains(&ground(literal, binding).fact) == literal.positive,
        Condition::Equal { positive, left, right } => {
            (object(*left, binding) == object(*right, binding)) == *positive
        }
        Condition::And(parts) => parts.iter().all(|part| holds(world, part, binding, state)),
        Condition::Or(parts) => parts.iter().any(|part| holds(world, part, binding, state)),
        Condition::Exists(variables, body) => instances(variables).any(|it| holds(world, body, it, state)),
        Condition::Forall(variables, body) => instances(variables).all(|it| holds(world, body, it, state)),
    }
}

fn fire(world: &World, effects: &[Effect], binding: Binding, state: &State) -> Vec<GroundLiteral> {
    let mut fired = Vec::new();
    for effect in effects {
        for binding in bindings(world, &effect.variables, binding) {
            if holds(world, &effect.condition, binding, state) {
                fired.extend(effect.literals.iter().map(|literal| ground(literal, binding)));
            }
        }
    }
    fired
}

/// With derived facts made afresh.
fn apply(world: &World, fired: &[GroundLiteral], state: &State) -> State {
    let is_derived = |fact: &Fact| matches!(fact, Fact::Plain { predicate, .. } if world.domain.predicates[*predicate].is_derived);
    let mut state = state.clone();
    state.retain(|fact| !is_derived(fact) && !fired.iter().any(|it| it.fact == *fact));
    state.extend(fired.iter().filter(|it| it.positive).map(|it| it.fact.clone()));
    for stratum in &world.domain.derived {
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for rule in stratum {
                for binding in bindings(world, &rule.parameters, UNBOUND) {
                    let arguments = binding[..rule.parameters.len()].to_vec();
                    let head = Fact::Plain { predicate: rule.predicate, arguments };
                    grew |= !state.contains(&head)
                        && holds(world, &rule.body, binding, &state)
                        && state.insert(head);
                }
            }
        }
    }
    state
}

/// `None` if the triggers cycle. Counts the rounds that change something.
fn settle(world: &World, mut state: State, rounds: &mut usize) -> Option<State> {
    let mut seen = BTreeSet::new();
    while seen.insert(state.clone()) {
        let mut fired = Vec::new();
        for trigger in &world.domain.triggers {
            for binding in bindings(world, &trigger.variables, UNBOUND) {
                if holds(world, &trigger.context, binding, &state) {
                    fired.extend(fire(world, &trigger.effects, binding, &state));
                }
            }
        }
        let next = apply(world, &fired, &state);
        if next == state {
            return Some(state);
        }
        state = next;
        *rounds += 1;
    }
    None
}

fn changes(before: &State, after: &State) -> Vec<GroundLiteral> {
    let literal = |fact: &Fact| GroundLiteral { fact: fact.clone(), positive: after.contains(fact) };
    let mut changes: Vec<_> = before.symmetric_difference(after).map(literal).collect();
    changes.sort();
    changes
}

/// Steps that can happen, and the states from the first on. The last is missing if the triggers cycle there.
fn walk(world: &World, rng: &mut Rng, rounds: &mut usize) -> (Vec<Step>, Vec<State>) {
    let initial = world.problem.initial.iter().map(|it| it.fact.clone()).collect();
    let mut states = Vec::from_iter(settle(world, apply(world, &[], &initial), &mut 0));
    let mut steps = Vec::new();
    while steps.len() < 8 && states.len() > steps.len() {
        let state = &states[steps.len()];
        let id = ActionId::from_raw(rng.u32(..world.domain.actions.len() as u32));
        let action = &world.domain.actions[id];
        let mut binding = UNBOUND;
        for parameter in &action.parameters {
            binding = rng.choice(bindings(world, std::slice::from_ref(parameter), binding)).unwrap();
        }
        if holds(world, &action.precondition, binding, state) {
            let arguments =
                binding[..action.parameters.len()].iter().copied().map(Argument::Object).collect();
            steps.push(Step { action: id, arguments });
            let after = apply(world, &fire(world, &action.effects, binding, state), state);
            states.extend(settle(world, after, rounds));
        }
    }
    (steps, states)
}

fn linearisation(steps: &[Step], orderings: &[(usize, usize)], rng: &mut Rng) -> Vec<Step> {
    let mut taken = Vec::new();
    while taken.len() < steps.len() {
        let is_ready = |step: &usize| {
            !taken.contains(step) && orderings.iter().all(|(from, to)| to != step || taken.contains(from))
        };
        taken.extend(rng.choice((0..steps.len()).filter(is_ready).collect::<Vec<_>>()));
    }
    taken.into_iter().map(|step| steps[step].clone()).collect()
}

#[test]
fn each_step_makes_what_the_naive_reading_says_and_every_order_is_a_story() {
    let scale = std::env::var("STORYPLAN_ORACLE_SCALE").map_or(1, |it| it.parse().expect("a whole number"));
    let setting = Setting::default();
    let mut rounds = 0;
    let mut reordered = 0;
    for seed in 0..60 * scale {
        let laws = Laws::new(seed);
        let rng = &mut Rng::with_seed(seed);
        let context = format!("seed {seed}\n{}\n{}", laws.domain, laws.problem(""));
        let world = world_from_text(&laws.domain, &laws.problem("")).expect(&context);
        let (steps, states) = walk(&world, rng, &mut rounds);
        if states.len() == steps.len() {
            assert!(faults(&world, &setting, &steps, &[], &Unlimited).is_err(), "{context}");
            continue;
        }
        let mut outcome = changes(&states[0], &states[steps.len()]);
        rng.shuffle(&mut outcome);
        let outcome: String = outcome.iter().take(4).map(|it| world.literal_text(it)).collect();
        let world = world_from_text(&laws.domain, &laws.problem(&outcome)).unwrap();

        let verdict = validate(&world, &setting, &steps, &[], &Unlimited).expect(&context);
        for (step, pair) in verdict.story.steps.iter().zip(states.windows(2)) {
            assert_eq!(step.makes, changes(&pair[0], &pair[1]), "{}, {context}", world.step_text(&step.step));
        }
        assert_eq!(verdict.faults, [], "{context}");
        for _ in 0..4 {
            let other = linearisation(&steps, &verdict.story.orderings, rng);
            assert_eq!(faults(&world, &setting, &other, &[], &Unlimited), Ok(Vec::new()), "{context}");
            reordered += usize::from(other != steps);
        }
    }
    assert!(rounds > 40 && reordered > 100, "{rounds} rounds of triggers, {reordered} other orders");
}

fn dominoes(count: usize, law: &str) -> Scene {
    let domain = format!(
        "(define (domain d) (:predicates (next ?a ?b) (pushed ?a) (down ?a)) {law}
           (:action push :parameters (?a) :effect (pushed ?a)))"
    );
    let objects: String = (0..count).map(|at| format!(" d{at}")).collect();
    let row: String = (1..count).map(|at| format!("(next d{} d{at})", at - 1)).collect();
    Scene::read(
        &domain,
        &format!("(define (problem p) (:objects{objects}) (:init {row}) (:goal (down d{})))", count - 1),
    )
}

#[test]
fn one_step_topples_as_many_dominoes_as_there_may_be_rounds() {
    let trigger = "(:axiom :vars (?a) :context (pushed ?a) :implies (down ?a))
        (:axiom :vars (?a ?b) :context (and (down ?a) (next ?a ?b)) :implies (down ?b))";
    let rule = "(:derived (down ?b) (or (pushed ?b) (exists (?a) (and (down ?a) (next ?a ?b)))))";
    for law in [trigger, rule] {
        assert_eq!(dominoes(9_999, law).story("push d0").steps[0].makes.len(), 10_000);
    }
}
