//! Every fault is reported, and each only once.

use storyplan_model::{ActionId, ConstraintKind, Fault, StepPattern};

use crate::scene::{Scene, scene};

#[test]
fn faults_come_in_the_order_of_their_steps() {
    let scene = scene(
        &["(:constraints (and (sometime (h)) (always (not (q)))))", "one | (p) (r) | (q)", "nap a | | (s)"],
        "(r)",
        "(g) (q)",
    );
    assert_eq!(
        scene.faults("one, nap"),
        "0 needs (p); 0 breaks 1; 1 is idle for a; the end needs (g); the story breaks 0"
    );
    assert_eq!(scene.verdict("one, nap").story.orderings, [(0, 1)]);
}

#[test]
fn one_missing_step_is_one_fault() {
    let parts = ["get a | | (p)", "open a | (p) (r) | (q)", "win a | (q) (r) | (g)"];
    assert_eq!(scene(&parts, "(intends a (g))", "(g)").faults("get, open, win"), "1 needs (r)");
}

#[test]
fn a_fact_that_goes_missing_again_is_reported_again() {
    let scene = scene(&["use | (p) | (q)", "find | | (p)", "drop | | (not (p))"], "", "");
    assert_eq!(scene.faults("use, find, drop, use"), "0 needs (p); 3 needs (p)");
}

#[test]
fn an_impossible_step_is_idle_only_if_its_actor_wants_nothing() {
    assert_eq!(scene(&["nap a | (p) | (s)"], "(intends a (g))", "").faults("nap"), "0 needs (p)");
    assert_eq!(scene(&["nap a | (p) | (s)"], "", "").faults("nap"), "0 needs (p); 0 is idle for a");
}

#[test]
fn an_idle_step_names_the_actors_goals() {
    let scene = scene(&["nap a | | (s)"], "(intends a (h)) (intends a (g)) (intends b (s))", "");
    let [Fault::NoReason { goals, .. }] = &scene.verdict("nap").faults[..] else { panic!() };
    assert_eq!(goals.iter().map(|goal| scene.world.goal_text(goal)).collect::<Vec<_>>(), ["(g)", "(h)"]);
}

#[test]
fn unmet_parts_are_pddl() {
    let scene = scene(
        &[
            "try | (forall (?x) (m ?x)) (or (p) (intends a (not (q)))) (exists (?y) (and (m ?y) (= ?y b))) | (s)",
        ],
        "(m a)",
        "",
    );
    let expected =
        "0 needs (m b) (m c) (or (p) (intends a (not (q)))) (exists (?y - object) (and (m ?y) (= ?y b)))";
    assert_eq!(scene.faults("try"), expected);
}

fn constrained(constraint: &str) -> Scene {
    let constraint = format!("(:constraints {constraint})");
    scene(
        &[&constraint, "p+ | | (p)", "p- | | (not (p))", "q+ | | (q)", "both | | (p) (q)", "mark | | (m b)"],
        "",
        "",
    )
}

#[test]
fn each_kind_of_constraint_blames_the_right_step() {
    for (constraint, kept, broken, fault) in [
        ("(always (not (q)))", "p+", "p+, q+", "1 breaks 0"),
        ("(sometime (p))", "p+, p-", "q+", "the story breaks 0"),
        ("(at end (p))", "p+", "p+, p-", "the story breaks 0"),
        ("(at-most-once (p))", "p+, p+, p-", "p+, p-, p+", "2 breaks 0"),
        ("(at-most-once (not (p)))", "p+", "p+, p-", "1 breaks 0"),
        ("(sometime-before (q) (p))", "p+, p-, q+", "both", "0 breaks 0"),
        ("(sometime-after (q) (p))", "both", "p+, q+, p-", "2 breaks 0"),
        ("(forall (?x) (always (not (m ?x))))", "p+", "p+, mark", "1 breaks 0"),
    ] {
        assert_eq!(constrained(constraint).faults(kept), "", "{constraint}");
        assert_eq!(constrained(constraint).faults(broken), fault, "{constraint}");
    }
    assert_eq!(constrained("(always (p))").faults("p+"), "the story breaks 0");
}

#[test]
fn steps_may_be_required_or_forbidden() {
    let mut scene = constrained("(always (and))");
    let pattern = StepPattern { action: ActionId::from_raw(0), arguments: Vec::new() };
    scene.world.problem.constraints[0].kind = ConstraintKind::RequireStep(pattern.clone());
    assert_eq!([scene.faults("q+, p+"), scene.faults("q+")], ["", "the story breaks 0"]);
    scene.world.problem.constraints[0].kind = ConstraintKind::ForbidStep(pattern);
    assert_eq!([scene.faults("q+, p+"), scene.faults("q+")], ["1 breaks 0", ""]);
}
