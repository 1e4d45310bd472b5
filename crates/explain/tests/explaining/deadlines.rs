//! A deadline is broken only once no later step could meet it.

use storyplan_parse::Addition;

use crate::common::*;

const WORLD: &str = "
    (define (domain d) (:predicates (lit) (dark) (done))
      (:action light :effect (lit)) (:action wait :effect (dark)) (:action finish :effect (done)))
    (define (problem p) (:init) (:goal (done)))";

#[test]
fn a_deadline_that_has_passed_is_a_broken_constraint() {
    for (constraint, waits, culprit) in [
        ("(hold-during 0 3 (lit))", 0, Some("The initial state")),
        ("(hold-during 0 3 (lit))", 2, Some("The initial state")),
        ("(hold-during 1 3 (lit))", 0, None),
        ("(hold-during 1 3 (lit))", 1, Some("Step 1")),
        ("(hold-during 1 3 (lit))", 2, Some("Step 1")),
        ("(hold-after 1 (lit))", 1, None),
        ("(hold-after 1 (lit))", 2, Some("Step 2")),
        ("(within 0 (lit))", 0, Some("The initial state")),
        ("(within 2 (lit))", 1, None),
        ("(within 2 (lit))", 2, Some("Step 2")),
        ("(always-within 0 (not (done)) (lit))", 0, Some("The initial state")),
        ("(always-within 1 (dark) (lit))", 1, None),
        ("(always-within 1 (dark) (lit))", 2, Some("Step 2")),
    ] {
        let world = read(WORLD, &[Addition::Constraint(constraint.to_owned())]);
        let diagnosis = explained(&world, &after(&world, &"(wait)\n".repeat(waits)));
        assert_eq!(diagnosis.is_some(), culprit.is_some(), "{constraint} after {waits}");
        if let Some((diagnosis, culprit)) = diagnosis.zip(culprit) {
            assert_says(&diagnosis, "broken-constraint", &[culprit, "already breaks"]);
        }
    }
}

#[test]
fn a_deadline_that_is_still_to_come_is_not_broken_yet() {
    let constraints = ["(within 1 (and (lit) (dark)))", "(hold-during 1 2 (and (lit) (dark)))"];
    for constraint in constraints {
        assert_eq!(why(&read(WORLD, &[Addition::Constraint(constraint.to_owned())])).kind, "constraint");
    }
}
