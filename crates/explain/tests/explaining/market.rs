//! Slips in a world with money and scruples, where theft is the way that is left once trade has failed.

use storyplan_model::{Change, Diagnosis, Rules, Setting, World};

use crate::common::*;

const MARKET: &str = "
    (define (domain market) (:types person place)
      (:predicates (at ?who - person ?where - place) (mine ?where - place) (has-oil ?who - person) (on-sale)
                   (robbed ?who - person) (keeper ?who - person) (lit))
      (:functions (gold ?who - person) (price))
      (:action walk :parameters (?who - person ?from ?to - place) :actors (?who)
        :precondition (at ?who ?from) :effect (and (not (at ?who ?from)) (at ?who ?to)))
      (:action dig :parameters (?who - person ?where - place) :actors (?who)
        :precondition (and (at ?who ?where) (mine ?where) (< (gold ?who) 6)) :effect (increase (gold ?who) 3))
      (:action buy :parameters (?who ?seller - person) :actors (?who ?seller)
        :precondition (and (not (= ?who ?seller)) (on-sale) (has-oil ?seller) (>= (gold ?who) (price)))
        :effect (and (not (has-oil ?seller)) (has-oil ?who) (not (on-sale))
                     (decrease (gold ?who) (price)) (increase (gold ?seller) (price))))
      (:action steal :parameters (?who ?victim - person) :actors (?who)
        :precondition (and (not (= ?who ?victim)) (has-oil ?victim))
        :effect (and (not (has-oil ?victim)) (has-oil ?who) (robbed ?victim)))
      (:action give :parameters (?who ?whom - person) :actors (?who)
        :precondition (and (not (= ?who ?whom)) (has-oil ?who)) :effect (and (not (has-oil ?who)) (has-oil ?whom)))
      (:action hire :parameters (?who ?keeper - person) :actors (?who)
        :precondition (and (not (= ?who ?keeper)) (keeper ?keeper) (>= (gold ?who) 2) (< (gold ?keeper) 6))
        :effect (and (decrease (gold ?who) 2) (increase (gold ?keeper) 2) (intends ?keeper (lit))))
      (:action light :parameters (?who - person) :actors (?who)
        :precondition (and (keeper ?who) (has-oil ?who)) :effect (lit)))
    (define (problem beacon) (:objects ann kit max - person quay hill - place)
      (:init (at ann quay) (at kit quay) (at max quay) (mine hill) (has-oil max) (on-sale) (keeper kit)
             (= (price) 4) (= (gold ann) 1) (= (gold kit) 0) (= (gold max) 0)
             (intends max (more (gold max))) (avoids ann (robbed *)) (avoids kit (robbed *)))
      (:goal (lit)))";

fn market(edits: &[(&str, &str)]) -> (World, Setting) {
    let edit = |text: String, (old, new): &(&str, &str)| {
        assert!(text.contains(old), "{old}");
        text.replace(old, new)
    };
    let world = read(&edits.iter().fold(MARKET.to_owned(), edit), &[]);
    let players = Vec::from_iter(world.object_named("ann"));
    (world, Setting { players, rules: Rules::Delegate, ..Setting::default() })
}

#[track_caller]
fn why_not(edits: &[(&str, &str)]) -> Diagnosis {
    let (world, setting) = market(edits);
    explained(&world, &setting).expect("there is a story")
}

#[track_caller]
fn assert_scruple_comes_second(diagnosis: &Diagnosis) {
    let changes = &diagnosis.repairs[1].changes;
    assert!(matches!(&changes[..], [Change::RemoveInitial(it)] if it.starts_with("(avoids")), "{changes:?}");
}

#[test]
fn a_forgotten_fact_comes_before_a_scruple() {
    let diagnosis = why_not(&[("(on-sale) (keeper kit)", "(keeper kit)")]);
    assert_says(
        &diagnosis,
        "scruple",
        &["Without any `on-sale` fact", "needs (on-sale)", "is against (avoids"],
    );
    assert_eq!(diagnosis.repairs[0].changes, [add("(on-sale)")]);
    assert_scruple_comes_second(&diagnosis);
}

#[test]
fn a_forgotten_goal_comes_before_a_scruple() {
    let diagnosis = why_not(&[("(intends max (more (gold max)))", "")]);
    assert_says(&diagnosis, "scruple", &["Without a goal for max", "max can never intend anything"]);
    let changes = &diagnosis.repairs[0].changes;
    assert!(
        matches!(&changes[..], [Change::AddInitial(it)] if it.starts_with("(intends max")),
        "{changes:?}"
    );
    assert_scruple_comes_second(&diagnosis);
}

#[test]
fn a_price_beyond_every_capped_income_is_named() {
    let diagnosis = why_not(&[("(= (price) 4)", "(= (price) 500)")]);
    assert_says(
        &diagnosis,
        "scruple",
        &["Since (gold ann) never rises above 9,", "needs (>= (gold ann) (price))"],
    );
}

#[test]
fn an_outcome_beyond_the_bounds_is_unreachable() {
    let diagnosis = why_not(&[
        ("(:goal (lit))", "(:goal (< (gold ann) -1))"),
        ("(on-sale) (keeper kit)", "(keeper kit)"),
    ]);
    assert_says(&diagnosis, "unreachable", &["(gold ann) never falls below 0"]);
}

#[test]
fn a_missing_value_is_the_first_repair_and_draws_one_warning() {
    for cap in [" (< (gold ?keeper) 6)", ""] {
        let edits = [("(= (gold kit) 0)", ""), (" (< (gold ?keeper) 6)", cap)];
        let diagnosis = why_not(&edits);
        assert_says(
            &diagnosis,
            "unmotivated",
            &["Without a value for (gold kit)", "(gold kit) has no value"],
        );
        assert_eq!(diagnosis.repairs[0].changes, [add("(= (gold kit) 0)")]);
        assert!(!format!("{:?}", &diagnosis.repairs[1..]).contains("(gold kit)"));

        let (world, setting) = market(&edits);
        let warnings = slips(&world, &setting).into_iter().filter(|it| it.code == "undefined-value");
        let messages: Vec<_> = warnings.map(|it| it.message).collect();
        assert_eq!(
            messages,
            ["(gold kit) has no value, so no step of `dig`, `buy` or `hire` that reads it can happen"]
        );
    }
}

#[test]
fn a_missing_value_that_zero_will_not_mend_gets_the_usual_one() {
    let text = "(define (domain d) (:predicates (done ?x)) (:functions (skill ?x))
                  (:action act :parameters (?x) :precondition (> (skill ?x) 2) :effect (done ?x)))
                (define (problem p) (:objects a b c) (:init (= (skill a) 7) (= (skill b) 7)) (:goal (done c)))";
    let diagnosis = why(&read(text, &[]));
    assert_says(&diagnosis, "unreachable", &["(skill c) has no value"]);
    assert_eq!(diagnosis.repairs[0].changes, [add("(= (skill c) 7)")]);
}

#[test]
fn a_predicate_that_is_never_stated_is_blamed_rather_than_the_cast() {
    let diagnosis = why_not(&[("(mine hill)", "")]);
    assert_says(
        &diagnosis,
        "unmotivated",
        &["Without any `mine` fact", "The missing `mine` could also be hill."],
    );
    assert!(!argument(&diagnosis).contains("has no reason"), "{}", argument(&diagnosis));
}
