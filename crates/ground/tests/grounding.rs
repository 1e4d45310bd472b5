//! The ground task against the validator's own reading of the lifted world, and the stated limits.

use std::collections::BTreeSet;

use storyplan_ground::{Focus, TOO_LARGE, survey};
use storyplan_model::{
    ActionId, Argument, FactId, Halt, Limit, Monitor, Range, Step, Unlimited, World, tuples,
};
use storyplan_parse::world_from_text;
use storyplan_task::{Lit, Task};
use storyplan_validate::{advance, opening, unmet};

const CASTLE: &str = "(define (domain castle) (:types person room) (:constants hall - room)
  (:predicates (in ?p - person ?r - room) (door ?a ?b - room) (lit ?r - room) (scared ?p - person) (linked ?a ?b - room))
  (:derived (linked ?a ?b - room) (or (door ?a ?b) (exists (?c - room) (and (door ?a ?c) (lit ?c) (linked ?c ?b)))))
  (:action run :parameters (?p - person ?a ?b - room)
    :precondition (and (in ?p ?a) (linked ?a ?b) (imply (scared ?p) (lit ?b)))
    :effect (and (in ?p ?b) (not (in ?p ?a))))
  (:action flick :parameters (?p - person ?r - room) :precondition (and (in ?p ?r) (not (= ?r hall)))
    :effect (and (when (lit ?r) (not (lit ?r))) (when (not (lit ?r)) (lit ?r))))
  (:action calm :parameters (?p - person) :precondition (and (not (scared ?p)) (in ?p hall))
    :effect (forall (?q - person) (when (in ?q hall) (not (scared ?q)))))
  (:axiom :vars (?p - person ?r - room) :context (and (in ?p ?r) (not (lit ?r))) :implies (scared ?p)))";

const NIGHT: &str = "(define (problem night) (:objects ann bo - person crypt tower attic - room)
  (:init (in ann hall) (in bo crypt) (lit hall) (lit tower) (door hall tower) (door tower crypt) (door crypt hall) (door hall hall))
  (:goal (in ann crypt)))";

fn ground_among(world: &World, focus: &Focus, monitor: &dyn Monitor) -> Result<Task, Halt> {
    storyplan_ground::ground(world, &opening(world, &Unlimited)?, focus, u64::MAX, monitor)
}

fn ground(world: &World, monitor: &dyn Monitor) -> Result<Task, Halt> {
    ground_among(world, &Focus::everything(world), monitor)
}

fn example(name: &str) -> World {
    let example = storyplan_domains::find(name).unwrap();
    world_from_text(example.domain, example.problem).unwrap()
}

/// The product of all parameters.
fn every_step(world: &World) -> Vec<Step> {
    let steps = world.domain.actions.iter().enumerate().flat_map(|(index, action)| {
        let ranges = action.parameters.iter().map(|parameter| match parameter.range {
            Range::Objects(kind) => world.problem.members[kind].as_slice(),
            Range::Literals => unreachable!("these worlds have no goal-valued parameter"),
        });
        let arguments =
            tuples(ranges.collect()).map(|objects| objects.into_iter().map(Argument::Object).collect());
        arguments.map(move |arguments| Step { action: ActionId::new(index), arguments })
    });
    steps.collect()
}

#[test]
fn a_walk_through_the_task_agrees_with_the_validator() {
    for world in [world_from_text(CASTLE, NIGHT).unwrap(), example("manor"), example("starship")] {
        let (task, all) = (ground(&world, &Unlimited).unwrap(), every_step(&world));
        for stride in 1..6 {
            let (mut bits, mut state) = (task.initial.clone(), opening(&world, &Unlimited).unwrap());
            for turn in 0..25 {
                for lit in (0..task.facts.len()).map(|fact| Lit::new(FactId::new(fact), true)) {
                    assert_eq!(lit.holds(&bits), state.holds(&task.literal(lit)), "{:?}", task.literal(lit));
                }
                let possible: Vec<_> = task
                    .steps
                    .ids()
                    .map(|id| task.steps.get(id))
                    .filter(|it| it.is_applicable(&bits))
                    .collect();
                let expected: BTreeSet<_> =
                    all.iter().filter(|step| unmet(&world, &state, step).is_empty()).cloned().collect();
                assert_eq!(possible.len(), expected.len());
                assert_eq!(possible.iter().map(|step| step.to_step(None)).collect::<BTreeSet<_>>(), expected);
                let Some(step) = possible.get((turn * turn + stride) * stride % possible.len().max(1)) else {
                    break;
                };
                task.take(step, &bits.clone(), &mut bits).unwrap();
                state = advance(&world, &state, &[step.to_step(None)], &Unlimited).unwrap();
            }
        }
    }
}

#[test]
fn an_order_is_one_step_per_place_unless_its_intention_is_tested() {
    let orders = |domain: &str| {
        let world = world_from_text(domain, storyplan_domains::find("aladdin").unwrap().problem).unwrap();
        let task = ground(&world, &Unlimited).unwrap();
        let count = task
            .steps
            .ids()
            .filter(|&id| world.domain.actions[task.steps.get(id).action].name == "order")
            .count();
        (count, world.delegatable_literals().count())
    };
    let domain = storyplan_domains::find("aladdin").unwrap().domain;
    assert_eq!(orders(domain).0, 2);
    let (count, literals) =
        orders(&domain.replace("(single ?man)", "(not (intends ?man (married-to ?man ?woman)))"));
    assert_eq!(count, 2 * literals);
}

/// Folding leaves each of these conditions open: one rests on a value that is missing, and one on a scruple.
#[test]
fn an_update_that_never_fires_is_left_out() {
    for law in [
        "(:action never :precondition (not (= (c) 1)) :effect (increase (f) 1))",
        "(:axiom :context (and (p) (not (= (c) 1))) :implies (and (not (p)) (increase (f) 1)))",
        "(:action idle :effect (when (not (avoids ann (q))) (increase (f) 1)))",
    ] {
        let domain = format!(
            "(define (domain d) (:constants ann) (:predicates (p) (q)) (:functions (c) (f)) {law}
               (:action finish :precondition (or (not (= (c) 1)) (not (p))) :effect (p)))"
        );
        let problem = "(define (problem p) (:init (= (f) 0) (avoids ann (q))) (:goal (p)))";
        let task = ground(&world_from_text(&domain, problem).unwrap(), &Unlimited).unwrap();
        assert!(task.numbers.variables.is_empty(), "{law}");
        let finish = task.steps.get(task.steps.ids().next_back().unwrap());
        let mut after = task.initial.clone();
        assert!(finish.is_applicable(&task.initial), "{law}");
        assert!(task.take(&finish, &task.initial, &mut after).unwrap().is_some(), "{law}");
        assert!(task.outcome.holds(&after), "{law}");
    }
}

#[test]
fn the_first_focus_leaves_out_the_crowd() {
    let world = example("bazaar-8");
    let survey =
        survey(&world, &opening(&world, &Unlimited).unwrap(), u64::MAX, &Unlimited).unwrap().unwrap();
    let (whole, focused) =
        (ground(&world, &Unlimited).unwrap(), ground_among(&world, &survey.foci[0], &Unlimited).unwrap());
    assert_eq!(survey.steps, whole.steps.len() as u64);
    assert!(focused.steps.len() * 10 < whole.steps.len());
    assert!(!focused.outcome.is_false());
}

fn crowd(action: &str) -> World {
    let objects: Vec<_> = (0..200).map(|number| format!("o{number}")).collect();
    let domain = format!("(define (domain d) (:predicates (p ?a ?b ?c ?d) (q)) (:action a {action}))");
    world_from_text(
        &domain,
        &format!("(define (problem p) (:objects {}) (:init) (:goal (q)))", objects.join(" ")),
    )
    .unwrap()
}

#[test]
fn a_world_past_a_limit_is_refused() {
    for action in [
        ":parameters (?a ?b ?c ?d) :effect (p ?a ?b ?c ?d)",
        ":precondition (forall (?a ?b ?c ?d) (p ?a ?b ?c ?d)) :effect (q)",
        ":effect (forall (?a ?b ?c ?d) (p ?a ?b ?c ?d))",
    ] {
        let refusal = ground(&crowd(action), &Unlimited).map(drop);
        assert!(
            matches!(&refusal, Err(Halt::Error(error)) if error.code == TOO_LARGE && error.span.is_some()),
            "{action}"
        );
    }
}

#[test]
fn grounding_stops_at_a_limit() {
    struct OutOfTime;
    impl Monitor for OutOfTime {
        fn limit_reached(&self) -> Option<Limit> {
            Some(Limit::Time)
        }
    }
    let world = crowd(":parameters (?a ?b ?c ?d) :effect (q)");
    assert_eq!(ground(&world, &OutOfTime).map(drop), Err(Halt::Limit(Limit::Time)));
}

#[test]
fn triggers_that_never_settle_are_an_error() {
    let domain = "(define (domain d) (:predicates (on))
      (:axiom :context (on) :implies (not (on))) (:axiom :context (not (on)) :implies (on)))";
    let world = world_from_text(domain, "(define (problem p) (:init) (:goal (on)))").unwrap();
    assert!(
        matches!(ground(&world, &Unlimited), Err(Halt::Error(error)) if error.code == "triggers-never-settle")
    );
}
