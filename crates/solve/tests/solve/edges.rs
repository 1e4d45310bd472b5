//! Small worlds at the edges of blanks and costs.

use storyplan_model::{Rules, Status, Wanted, World};
use storyplan_parse::world_from_text;

use crate::{ask, costs};

fn world(domain: &str, problem: &str) -> World {
    world_from_text(&format!("(define (domain d) {domain})"), &format!("(define (problem p) {problem})"))
        .unwrap()
}

fn names(count: usize) -> String {
    (0..count).map(|number| format!("o{number} ")).collect()
}

#[test]
fn the_cheapest_story_heads_the_list_even_if_it_comes_back_to_a_state() {
    let world = world(
        "(:predicates (out) (scar)) (:functions (total-cost))
         (:action go :precondition (not (out)) :effect (and (out) (increase (total-cost) 1)))
         (:action back :precondition (out) :effect (and (not (out)) (increase (total-cost) 1)))
         (:action crawl :precondition (out) :effect (and (not (out)) (scar) (increase (total-cost) 2)))",
        "(:init) (:goal (not (out))) (:constraints (sometime (out))) (:metric minimize (total-cost))",
    );
    assert_eq!(costs(&ask(&world, Rules::Strict, Wanted::All { slack: 1, limit: None })), [2, 3]);
}

#[test]
fn an_order_never_asks_for_an_ill_typed_fact() {
    let world = world(
        "(:types person thing) (:constants king knight - person rock - thing) (:predicates (moved ?p - person) (done))
         (:action order :parameters (?g - expression) :actors (king) :effect (intends knight ?g))
         (:action push :parameters (?x - object) :actors (knight) :precondition (= ?x rock) :effect (moved ?x))
         (:action finish :parameters (?x - object) :actors (king) :precondition (moved ?x) :effect (done))",
        "(:init (intends king (done))) (:goal (done))",
    );
    assert_eq!(ask(&world, Rules::Strict, Wanted::Shortest).status, Status::Impossible);
}

#[test]
fn a_blank_with_countless_fillings_is_listed_up_to_the_limit() {
    let world = world(
        "(:constants king knight) (:predicates (big ?a ?b ?c ?d ?e ?f) (done))
         (:action decree :parameters (?g - expression) :actors (king) :effect (and (done) (intends knight ?g)))",
        &format!("(:objects {}) (:init (intends king (done))) (:goal (done))", names(25)),
    );
    assert_eq!(costs(&ask(&world, Rules::Strict, Wanted::All { slack: 0, limit: Some(2) })), [1, 1]);
}

#[test]
fn many_blanks_and_a_step_that_makes_many_literals_do_not_multiply() {
    let world = world(
        &format!(
            "(:types t) (:constants knight first {} - t) (:predicates (p ?x - t) (asked ?x - t))
             (:action hint :parameters (?x - t ?g - expression) :precondition (not (asked ?x))
               :effect (and (asked ?x) (intends knight ?g)))
             (:action sweep :actors (knight) :effect (forall (?x - t) (p ?x)))",
            names(12)
        ),
        "(:init) (:goal (forall (?x - t) (and (asked ?x) (p ?x))))
         (:constraints (sometime-before (p first) (forall (?x - t) (asked ?x))))",
    );
    assert_eq!(costs(&ask(&world, Rules::Strict, Wanted::Shortest)), [15]);
}
