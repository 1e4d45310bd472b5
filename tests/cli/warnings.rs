//! Every question reports the slips that `check` does, whatever stops it.

use serde_json::Value;
use storyplan::{
    Answer, Cancel, Enumeration, Input, Loader, Options, PlanOptions, Session, Unlimited, World,
};

use crate::sandbox::Sandbox;
use crate::worlds::pigeons;

/// A search without end, and an action that can never happen.
fn loft_with_a_slip() -> String {
    pigeons().replace("(:predicates", "(:predicates (winged ?p - pigeon)").replace(
        "(:action land",
        "(:action soar :parameters (?p - pigeon) :precondition (winged ?p) :effect (home ?p)) (:action land",
    )
}

/// The warden has no utility, and so never opens the gate.
const GATE: &str = "entity Warden : character;
    property open() : boolean;
    action unlock() { effect: open(); consenting: Warden; };
    utility(): open();";

fn load(name: &str, text: &str) -> World {
    Loader::new().input(Input::new(name, text)).load(&Unlimited).unwrap()
}

fn warnings(answer: &Answer) -> Vec<String> {
    answer.report().diagnostics.iter().map(|it| it.message.clone()).collect()
}

#[test]
fn a_search_that_gives_up_still_warns() {
    let sandbox = Sandbox::with(&[("loft.pddl", &loft_with_a_slip())]);
    let slips = &sandbox.json("check loft.pddl", 0)["diagnostics"];
    assert_ne!(slips, &Value::Array(Vec::new()));
    for command in ["solve --time-limit 0.2", "enumerate --time-limit 0.2", "solve --memory-limit 1"] {
        assert_eq!(&sandbox.json(&format!("{command} loft.pddl"), 3)["diagnostics"], slips, "{command}");
    }
}

#[test]
fn every_question_warns_even_if_it_is_cancelled_from_the_start() {
    // Each gets a world that has not been grounded.
    let world = || load("loft.pddl", &loft_with_a_slip());
    let (options, cancel) = (Options::new(), Cancel::new());
    cancel.cancel();
    let slips = warnings(&world().check(&options, &Unlimited));
    for (question, answer) in [
        ("solve", world().solve(&options, &cancel)),
        ("enumerate", world().enumerate(&options, Enumeration::all(), &cancel)),
        ("prepare", world().prepare(&options, &cancel)),
        ("validate", world().validate(&Input::new("story", "(land p0 h0)"), &options, &cancel)),
        ("export", world().export(&options, &cancel).err().unwrap().into()),
        ("plan", Session::new(&world(), &options).unwrap().plan(&PlanOptions::new(), &cancel)),
    ] {
        assert_eq!(warnings(&answer), slips, "{question}");
    }
}

#[test]
fn every_question_about_beliefs_warns() {
    let (world, options) = (load("gate.sabre", GATE), Options::new());
    for (question, answer) in [
        ("check", world.check(&options, &Unlimited)),
        ("solve", world.solve(&options, &Unlimited)),
        ("enumerate", world.enumerate(&options, Enumeration::all(), &Unlimited)),
        ("validate", world.validate(&Input::new("story", "unlock()"), &options, &Unlimited)),
        ("plan", Session::new(&world, &options).unwrap().plan(&PlanOptions::new(), &Unlimited)),
    ] {
        assert_eq!(
            warnings(&answer),
            ["`Warden` has no utility, and so will consent to nothing"],
            "{question}"
        );
    }
}

#[test]
fn one_world_has_other_slips_for_other_players() {
    let text = "(define (domain d) (:constants ann) (:predicates (sung)) (:action sing :actors (ann) :effect (sung)))
                (define (problem p) (:goal (sung)))";
    let world = load("song.pddl", text);
    for _ in 0..2 {
        assert_eq!(warnings(&world.check(&Options::new(), &Unlimited)).len(), 1);
        assert_eq!(warnings(&world.check(&Options::new().player("ann"), &Unlimited)).len(), 0);
    }
}
