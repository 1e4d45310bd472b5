//! ADL, triggers, derived facts and costs.

use storyplan_model::{Halt, Limit, Monitor, Unlimited};
use storyplan_validate::{advance, faults, opening, unmet};

use crate::scene::{Scene, scene};

const WANTS_G: &str = "(intends a (g))";

#[test]
fn a_step_uses_every_satisfied_clause_and_no_other() {
    let scene = scene(
        &["one a | | (p)", "two a | | (q)", "set a | | (r)", "win a | (or (p) (q) (and (r) (s))) | (g)"],
        WANTS_G,
        "",
    );
    assert_eq!(scene.faults("one, two, win"), "");
    assert_eq!(scene.faults("one, set, win"), "1 is idle for a");
}

#[test]
fn a_step_uses_every_witness_and_every_instance() {
    let with = |condition: &str| {
        scene(
            &["one a | | (m b)", "two a | | (m c)", &format!("win a | {condition} | (g)")],
            "(m a) (intends a (g))",
            "",
        )
    };
    assert_eq!(with("(exists (?x) (m ?x))").faults("one, two, win"), "");
    assert_eq!(with("(forall (?x) (m ?x))").faults("one, two, win"), "");
    assert_eq!(with("(exists (?x) (and (m ?x) (not (= ?x b))))").faults("one, two, win"), "0 is idle for a");
}

#[test]
fn a_step_uses_the_conditions_of_the_effects_that_fire() {
    let scene =
        scene(&["one a | | (p)", "two | | (q)", "win a | | (g) (when (and (p) (q)) (h))"], WANTS_G, "");
    assert_eq!(scene.faults("one, two, win"), "");
    assert_eq!(scene.faults("one, win"), "0 is idle for a");
}

#[test]
fn effects_read_the_old_state() {
    let scene = scene(
        &["flip | | (when (p) (not (p))) (when (not (p)) (p)) (forall (?x) (when (p) (m ?x)))"],
        "(p)",
        "(not (p)) (m c)",
    );
    assert_eq!(scene.faults("flip"), "");
}

#[test]
fn a_goal_valued_parameter_may_be_tested_and_negated() {
    let scene = scene(&["deny | ?goal | (not ?goal)"], "", "(p)");
    assert_eq!(scene.faults("deny (not (p))"), "");
    assert_eq!(scene.faults("deny (p)"), "0 needs (p); the end needs (p)");
}

#[test]
fn a_goal_may_be_that_someone_else_intends() {
    let scene = scene(&["coax a | | (intends b (g))"], "(intends a (intends b (g)))", "");
    assert_eq!(scene.reasons("coax"), ["a (intends b (g)): makes it"]);
}

#[test]
fn a_step_makes_what_triggers_change_but_does_not_use_their_contexts() {
    let parts = [
        "(:axiom :vars () :context (and (p) (q)) :implies (r))",
        "(:axiom :vars () :context (r) :implies (g))",
        "one a | | (p)",
        "two a | | (q)",
    ];
    assert_eq!(scene(&parts, WANTS_G, "(g)").faults("one, two"), "0 is idle for a");
    assert_eq!(scene(&parts, "(p) (q)", "(g)").faults(""), "");
}

#[test]
fn triggers_fire_together_and_deletes_come_first() {
    let parts = [
        "(:axiom :vars () :context (p) :implies (and (not (p)) (not (q))))",
        "(:axiom :vars () :context (p) :implies (and (q) (r)))",
    ];
    assert_eq!(scene(&parts, "(p)", "(not (p)) (q) (r)").faults(""), "");
}

#[test]
fn triggers_that_never_settle_are_an_error() {
    let parts = [
        "(:axiom :vars () :context (and (p) (q)) :implies (not (q)))",
        "(:axiom :vars () :context (and (p) (not (q))) :implies (q))",
        "start | | (p)",
    ];
    let scene = scene(&parts, "", "");
    let result =
        advance(&scene.world, &opening(&scene.world, &Unlimited).unwrap(), &scene.steps("start"), &Unlimited);
    assert!(matches!(result, Err(Halt::Error(error)) if error.code == "triggers-never-settle"));
}

#[test]
fn a_derived_literal_is_made_and_used_as_itself() {
    let parts = [
        "(:derived (r) (and (p) (q)))",
        "(:derived (s) (not (r)))",
        "one a | | (p)",
        "two a | | (q)",
        "win a | (not (s)) | (g)",
    ];
    let scene = scene(&parts, WANTS_G, "");
    assert_eq!(scene.faults("one, two, win"), "0 is idle for a");
    assert_eq!(scene.played_by("a").reasons("one, two, win")[0], "a (g): (not (s)) for 2");
}

#[test]
fn a_recursive_rule_does_not_hold_itself_up() {
    let scene = scene(
        &["(:derived (m ?x) (or (and (= ?x a) (p)) (exists (?y) (m ?y))))", "cut | (m c) | (not (p))"],
        "(p)",
        "(not (m c))",
    );
    assert_eq!(scene.faults("cut"), "");
}

fn toll(metric: &str) -> Scene {
    Scene::read(
        "(define (domain d) (:predicates (at ?x)) (:functions (total-cost) (toll ?x))
           (:action go :parameters (?x) :effect (and (at ?x) (increase (total-cost) (toll ?x))))
           (:action wait :parameters () :effect (and)))",
        &format!(
            "(define (problem p) (:domain d) (:objects a b) (:init (= (toll a) 7)) (:goal (and)) {metric})"
        ),
    )
}

#[test]
fn costs_count_only_under_the_metric() {
    let priced = toll("(:metric minimize (total-cost))");
    assert_eq!(priced.story("go a, wait, go a").cost, 14);
    assert_eq!(priced.faults("go b"), "0 needs a value for (toll b)");
    assert_eq!(toll("").story("go a, wait, go b").cost, 3);
}

#[test]
fn states_are_equal_however_they_were_reached() {
    let scene = scene(&["one | | (p)", "two | (p) | (q)", "free | | (q)"], "", "");
    let world = &scene.world;
    let start = opening(&scene.world, &Unlimited).unwrap();
    let play = |text| advance(world, &start, &scene.steps(text), &Unlimited).unwrap();
    assert_eq!(play("one, two"), play("free, one"));
    assert_eq!(
        play("free, one").facts.iter().map(|it| world.fact_text(it)).collect::<Vec<_>>(),
        ["(p)", "(q)"]
    );
    assert_eq!(unmet(world, &start, &scene.steps("two")[0]), ["(p)"]);
}

#[test]
fn a_vast_quantifier_stops_at_a_limit() {
    struct Late;
    impl Monitor for Late {
        fn limit_reached(&self) -> Option<Limit> {
            Some(Limit::Time)
        }
    }
    let each = |form: &dyn Fn(usize) -> String| (0..30).map(form).collect::<String>();
    let step = format!(
        "look | (exists ({}) (and {} (m ?x29))) | (p)",
        each(&|n| format!(" ?x{n}")),
        each(&|n| format!("(not (m ?x{n}))"))
    );
    let scene = scene(&[&step], "", "");
    assert_eq!(
        faults(&scene.world, &scene.setting, &scene.steps("look"), &[], &Late),
        Err(Halt::Limit(Limit::Time))
    );
    assert_eq!(faults(&scene.world, &scene.setting, &[], &[], &Unlimited), Ok(Vec::new()));
}
