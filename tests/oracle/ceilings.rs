//! The refuter's bounds on numbers against brute force: every kind of update, under every kind of guard, against
//! thresholds on both sides of what it can reach.

use storyplan_model::Rules;
use storyplan_parse::{Input, read_world};

use crate::brute_force::Oracle;
use crate::methods::refutes_only_worlds_without_a_story;
use crate::trial::{Marks, Stop};

/// `(x)` starts at 1 and `(y)` at 2. `(z)` has no value.
const UPDATES: [&str; 12] = [
    "(increase (x) 2)",
    "(decrease (x) 2)",
    "(increase (x) -2)",
    "(and (increase (x) 1) (increase (x) 2))",
    "(and (increase (x) 3) (when (> (x) 1) (decrease (x) 1)))",
    "(and (increase (x) (y)) (increase (y) 1))",
    "(and (increase (x) 1) (decrease (y) 1))",
    "(assign (x) 5)",
    "(scale-up (x) -3)",
    "(scale-down (x) 0.2)",
    "(and (increase (x) 2) (increase (z) 1))",
    "(and (increase (x) 2) (assign (z) 4))",
];

const GUARDS: [&str; 5] = [
    "(<= (x) 3)",
    "(> (* 2 (x)) -3)",
    "(< (x) (y))",
    "(or (< (x) 2) (> (x) 2))",
    "(and (< (x) 2) (> (x) -2))",
];

const NEEDS: [&str; 6] =
    ["(>= (x) 4)", "(>= (x) 5)", "(> (x) 5)", "(<= (x) -3)", "(>= (- (x) (y)) 4)", "(> (* (z) (x)) 1)"];

/// The guard as a precondition, as the condition of an effect, and as the context of two triggers that fire together.
fn ways_to_apply(guard: &str, update: &str) -> [String; 3] {
    let trigger = format!("(:axiom :context (and (rung) {guard}) :implies (and (not (rung)) {update}))");
    [
        format!("(:action work :precondition {guard} :effect {update})"),
        format!("(:action work :effect (when {guard} {update}))"),
        format!("(:action ring :effect (rung)) {trigger} {trigger}"),
    ]
}

/// Returns how many of the worlds are refuted.
fn try_every(nth: usize) -> usize {
    let laws = UPDATES.iter().flat_map(|update| GUARDS.iter().flat_map(|guard| ways_to_apply(guard, update)));
    let texts = laws.flat_map(|law| {
        NEEDS.map(|need| {
            format!(
                "(define (domain d) (:predicates (rung) (done)) (:functions (x) (y) (z))
                   {law} (:action finish :precondition {need} :effect (done)))
                 (define (problem p) (:init (= (x) 1) (= (y) 2)) (:goal (done)))"
            )
        })
    });
    texts.step_by(nth).filter(|text| is_rightly_refuted(text)).count()
}

fn is_rightly_refuted(text: &str) -> bool {
    let reading = read_world(&[Input { name: "test.pddl".to_owned(), bytes: text.into() }], &[]);
    let world = reading.world.unwrap_or_else(|| panic!("{:?}\n{text}", reading.diagnostics));
    let mut oracle = Oracle::new(world, Rules::Strict, Vec::new(), &[]).unwrap();
    let mut marks = Marks::new();
    if let Err(Stop::Wrong(complaint)) = refutes_only_worlds_without_a_story(&mut oracle, &mut marks) {
        panic!("{complaint}\n{text}");
    }
    marks.contains("refuted")
}

#[test]
fn bounds_refute_only_worlds_without_a_story() {
    assert!(try_every(11) >= 30);
}

#[test]
#[ignore = "slow"]
fn bounds_refute_only_worlds_without_a_story_in_every_combination() {
    assert!(try_every(1) >= 330);
}
