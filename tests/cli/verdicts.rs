//! `validate` says nothing false of a step, and reads what `solve` and `enumerate` write.

use serde_json::json;

use crate::sandbox::Sandbox;

const DOORS: &str = "(define (domain d) (:predicates (key) (open ?d) (rich ?c))
   (:action unlock :parameters (?c ?d) :actors (?c) :precondition (key) :effect (open ?d)))
  (define (problem p) (:objects ann a b) (:init (intends ann (rich ann))) (:goal (and (open a) (open b))))";

/// Bob could use `work` only by first making `(p4)` true, and nobody could have a reason to ask him for that.
const ORDERS: &str =
    "(define (domain d) (:constants ann bob) (:predicates (p1) (p2) (p3) (p4)) (:delegatable p2 p4)
   (:action work :actors (bob) :effect (and (p1) (p2)))
   (:action undo :actors (bob) :precondition (and (p1) (p2)) :effect (and (p3) (not (p4))))
   (:action do :actors (bob) :precondition (and (p2) (p3)) :effect (p4))
   (:action ask :parameters (?g - expression) :actors (bob) :effect (intends ann ?g))
   (:action tell :parameters (?g - expression) :actors (ann) :precondition (p3) :effect (intends bob ?g)))
  (define (problem p) (:init (intends ann (p2)) (p3)) (:goal (p2)))";

#[test]
fn only_a_player_is_said_to_need_no_reason() {
    let sandbox = Sandbox::with(&[("w.pddl", DOORS), ("story", "(unlock ann a) (unlock ann b)")]);
    for format in ["text", "html"] {
        let out = sandbox.run(&format!("validate w.pddl story --format {format}")).out;
        assert!(!out.contains("needs no reason") && out.contains("Ann is not judged"), "{out}");
    }
    assert!(sandbox.run("validate w.pddl story --player ann").out.contains("Ann, who needs no reason"));
}

#[test]
fn orders_that_could_go_back_and_forth_leave_no_fault_undecided() {
    let sandbox = Sandbox::with(&[("w.pddl", ORDERS), ("story", "(tell (not (p4))) (work)")]);
    let report = sandbox.json("validate w.pddl story --rules conflict", 1);
    let actors = [0, 1].map(|it| &report["faults"][it]["actor"]);
    assert_eq!(json!([actors, report["undecided"], report["limit"]]), json!([["ann", "bob"], null, null]));
}

#[test]
fn each_story_of_a_list_is_judged() {
    let sandbox = Sandbox::with(&[]);
    for format in ["plan", "json"] {
        sandbox.write("all", &sandbox.run(&format!("enumerate --example aladdin --format {format}")).out);
        assert_eq!(
            sandbox.json("validate --example aladdin all", 0)["summary"],
            "3 valid stories under the strict rules."
        );
        let continued = sandbox.json("solve --example aladdin --after all", 0);
        assert_eq!(
            json!([continued["stories"][0]["length"], continued["diagnostics"][0]["code"]]),
            json!([13, "several-stories"])
        );
    }
    let plans = sandbox.run("enumerate --example aladdin --format plan").out;
    sandbox.write("all", &plans.replace("; story 3", "(travel jasmine castle castle)\n; story 3"));
    let report = sandbox.json("validate --example aladdin all", 1);
    let faults = report["faults"].as_array().unwrap();
    assert!(faults.iter().all(|it| it["story"] == 1 && it["step"] == 13), "{faults:?}");
    let text = sandbox.run("validate --example aladdin all").out;
    assert!(
        text.starts_with("1 of 3 stories is not valid") && text.contains("In story 2, step 14"),
        "{text}"
    );
    let marked: Vec<_> = text.split("\nStory ").skip(1).map(|story| story.contains("FAULT")).collect();
    assert_eq!(marked, [false, true, false]);
}

#[test]
fn a_plan_reads_back_whatever_its_names() {
    for name in
        ["a\u{202E}", "\u{2066}b\u{2069}", "c\u{FFFF}", "d[1]", "1", "#", "e\u{301}", "x\"\\N", "story"]
    {
        let world = format!(
            "(define (domain d) (:predicates (g)) (:action {name} :parameters (?w) :effect (g)))
             (define (problem p) (:objects {name}) (:goal (g)))"
        );
        let sandbox = Sandbox::with(&[("w.pddl", &world)]);
        for format in ["plan", "json"] {
            sandbox.write("story", &sandbox.run(&format!("solve w.pddl --format {format}")).out);
            assert_eq!(sandbox.json("validate w.pddl story", 0)["stories"][0]["length"], 1, "{name}");
        }
    }
}

#[test]
fn a_player_is_found_however_an_accent_is_composed() {
    for (declared, given) in [("zo\u{EB}", "ZOE\u{308}"), ("zoe\u{308}", "zo\u{EB}")] {
        let world = DOORS.replace("ann", declared).replace("(:init", "(:init (key)");
        let report = Sandbox::with(&[("w.pddl", &world)]).json(&format!("solve w.pddl --player {given}"), 0);
        assert_eq!(report["stories"][0]["characters"][0]["name"], declared);
    }
}

/// An order could only fetch `(ready)`, which nothing but a happening undoes.
#[test]
fn a_list_is_complete_though_orders_could_fetch_what_is_already_so() {
    let world = "(define (domain d) (:constants ann bob) (:predicates (ready) (won) (able ?who) (armed)) (:delegatable ready won)
       (:action win :parameters (?who) :actors (?who) :precondition (able ?who) :effect (won))
       (:action order :parameters (?who ?whom - object ?g - expression) :actors (?who)
         :precondition (and (armed) (ready)) :effect (intends ?whom ?g))
       (:action arm :parameters (?who) :actors (?who) :effect (armed))
       (:action storm :effect (and (armed) (not (ready))))
       (:action calm :parameters (?who) :actors (?who) :precondition (able ?who) :effect (ready)))
      (define (problem p) (:init (ready) (able bob) (intends bob (won))) (:goal (and (armed) (won))))";
    let report = Sandbox::with(&[("w.pddl", world)]).json("enumerate w.pddl --rules conflict", 0);
    assert_eq!(json!([report["complete"], report["limit"]]), json!([true, null]));
}
