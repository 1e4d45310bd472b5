//! Worlds that search alone cannot decide: those that fail on counting, on the order of events, or on motives.

use storyplan_explain::cause;
use storyplan_model::{Diagnosis, Request, Setting, Status, Unlimited, World};
use storyplan_solve::{Cache, Method, Solver};

use crate::common::*;

const VILLAGE: &str = "
    (define (domain village) (:types person herb crown - object)
      (:predicates (sick ?who - person) (cures ?herb - herb ?who - person) (lies ?what) (has ?who - person ?what)
                   (single ?who - person) (fancies ?a ?b - person) (guarded ?what) (beast) (crowned ?who - person))
      (:action take :parameters (?who - person ?what) :precondition (and (lies ?what) (not (guarded ?what)))
        :effect (and (not (lies ?what)) (has ?who ?what)))
      (:action give :parameters (?who ?whom - person ?what) :precondition (has ?who ?what)
        :effect (and (not (has ?who ?what)) (has ?whom ?what)))
      (:action heal :parameters (?who - person ?herb - herb) :precondition (and (sick ?who) (has ?who ?herb) (cures ?herb ?who))
        :effect (and (not (sick ?who)) (not (has ?who ?herb))))
      (:action marry :parameters (?a ?b - person) :precondition (and (fancies ?a ?b) (single ?a) (single ?b))
        :effect (and (not (single ?a)) (not (single ?b))))
      (:action slay :parameters (?what - crown) :precondition (beast) :effect (and (not (beast)) (not (guarded ?what))))
      (:action crown :parameters (?who - person ?what - crown) :precondition (has ?who ?what) :effect (crowned ?who)))";

fn each(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(|nth| text(nth) + " ").collect()
}

fn village(people: usize, herbs: usize, initial: &str, outcome: &str, constraints: &str) -> World {
    let (people, herbs) = (each(people, |it| format!("p{it}")), each(herbs, |it| format!("h{it}")));
    let problem = format!(
        "(define (problem p) (:objects {people} - person {herbs} - herb gold - crown) (:init {initial})
           (:goal (and {outcome})) (:constraints (and {constraints})))"
    );
    read(&format!("{VILLAGE} {problem}"), &[])
}

/// Everybody is sick and must be cured.
fn plague(people: usize, herbs: usize, cures: impl Fn(usize, usize) -> bool) -> World {
    let uses = |herb| {
        each(people, |it| if cures(herb, it) { format!("(cures h{herb} p{it})") } else { String::new() })
    };
    let initial =
        each(people, |it| format!("(sick p{it})")) + &each(herbs, |it| format!("(lies h{it}) {}", uses(it)));
    village(people, herbs, &initial, &each(people, |it| format!("(not (sick p{it}))")), "")
}

/// Each fancies the next, and all must wed.
fn ring(people: usize) -> World {
    let initial = each(people, |it| format!("(single p{it}) (fancies p{it} p{})", (it + 1) % people));
    village(people, 1, &initial, &each(people, |it| format!("(not (single p{it}))")), "")
}

/// The cause, if the refuter alone proves that there is no story.
fn refuted(world: &World) -> Option<Diagnosis> {
    let cache = Cache::default();
    let now = cache.opening(world, &Unlimited).unwrap().clone();
    let request = Request { effort: Some(200), ..Request::default() };
    let answer = Solver::new(request, now).only(Method::Abstracting).run(world, &cache, &Unlimited);
    (answer.status == Status::Impossible).then(|| cause(world, &Setting::default(), &cache, &Unlimited))
}

#[test]
fn too_few_herbs_are_counted_however_many_there_are() {
    let few = refuted(&plague(3, 2, |_, _| true)).unwrap();
    assert_says(&few, "incompatible", &["3 persons are `sick`", "only 2 herbs: h0 and h1", "(lies h0)"]);
    assert!(few.repairs.is_empty());
    assert_says(&refuted(&plague(12, 11, |_, _| true)).unwrap(), "incompatible", &["12 persons", "11 herbs"]);
    assert!(refuted(&plague(3, 3, |_, _| true)).is_none());
}

#[test]
fn herbs_that_cure_only_others_do_not_count() {
    let diagnosis = refuted(&plague(4, 5, |herb, patient| (herb < 2) == (patient < 3))).unwrap();
    assert_says(&diagnosis, "incompatible", &["3 persons", "only 2 herbs: h0 and h1"]);
    assert!(!argument(&diagnosis).contains("(sick p3)"));
}

#[test]
fn an_odd_number_cannot_all_wed() {
    assert_says(
        &refuted(&ring(21)).unwrap(),
        "incompatible",
        &["21 persons are `single`", "2 at a time, so 1 is left"],
    );
    assert!(refuted(&ring(4)).is_none());
}

#[test]
fn an_order_of_events_that_cannot_be_kept_is_traced_to_its_obstacle() {
    let crowning = |order| village(3, 1, "(lies gold) (guarded gold) (beast)", "(crowned p0)", order);
    let diagnosis = refuted(&crowning("(sometime-before (not (beast)) (crowned p0))")).unwrap();
    let phrases =
        ["needs (not (guarded gold))", "(slay gold) would", "(lies gold) stays true until (not (beast))."];
    assert_says(&diagnosis, "constraint", &phrases);
    assert!(refuted(&crowning("(sometime-before (crowned p0) (not (beast)))")).is_none());
}

const TOWN: [&str; 2] = [
    include_str!("../../../../benches/town/domain.pddl"),
    include_str!("../../../../benches/town/problem.pddl"),
];

#[test]
#[ignore = "a town takes some seconds"]
fn a_slip_in_a_town_is_named_and_undone() {
    for (fact, phrase) in [
        ("(has corvin warehouse-key)", "warehouse-key is nowhere"),
        ("(opens warehouse-key warehouse)", "needs (opens warehouse-key warehouse)"),
        ("(alive hale)", "(alive hale)"),
        // The captain could carry the ledger out by arresting its bearer, but would then be stranded.
        ("(road warehouse docks)", "needs (road warehouse docks)"),
    ] {
        let world = read(&TOWN.concat().replace(fact, ""), &[]);
        let players = vec![world.object_named("wren").unwrap()];
        let setting = Setting { rules: world.domain.default_rules, players, ..Setting::default() };
        let diagnosis = explained(&world, &setting).unwrap();
        assert!(argument(&diagnosis).contains(phrase), "{}", argument(&diagnosis));
        assert!(
            diagnosis.repairs.iter().any(|repair| repair.changes == [add(fact)]),
            "{:?}",
            diagnosis.repairs
        );
    }
}
