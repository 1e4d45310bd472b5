//! Rule 5.

use storyplan_model::Rules;

use crate::scene::{Scene, scene};

fn heist() -> Scene {
    let parts = [
        "get a | | (p)",
        "open a | (p) (not (r)) (not (q)) | (q)",
        "win a | (q) (not (r)) | (g)",
        "bar | | (r)",
        "luck | | (q)",
        "nap a | | (s)",
        "ask a | (p) | (intends b (q))",
        "help b | | (q)",
        "relay b | | (intends c (q))",
        "toil c | | (q)",
        "team a c | (p) | (q)",
    ];
    scene(&parts, "(intends a (g))", "")
}

fn thwarting(scene: &Scene, steps: &str) -> Option<(usize, String)> {
    let plan = scene.story(steps).failed_plans.remove(0);
    plan.thwarted.map(|it| (it.step, scene.world.literal_text(&it.literal)))
}

#[test]
fn a_step_may_serve_in_an_imagined_branch() {
    let scene = heist().imagining("a", 1, "open, win");
    assert_eq!(scene.reasons("get"), ["a (g): plan 0"]);
    assert_eq!(thwarting(&scene, "get"), None);
    assert_eq!(scene.under(Rules::Delegate).faults("get"), "0 is idle for a");
}

#[test]
fn a_plan_is_thwarted_by_the_step_that_makes_it_impossible() {
    assert_eq!(thwarting(&heist().imagining("a", 1, "open, win"), "get, bar"), Some((1, "(r)".into())));
    assert_eq!(heist().imagining("a", 2, "open, win").faults("get, bar"), "0 is idle for a");
}

#[test]
fn carrying_out_part_of_a_plan_does_not_thwart_it() {
    let parts =
        ["get a | | (p)", "open a | (not (q)) | (q)", "win a | (p) (q) (not (r)) | (g)", "bar | | (r)"];
    let scene = scene(&parts, "(intends a (g)) (intends a (q))", "");
    let scene = scene.imagining("a", 1, "open, win");
    assert_eq!(thwarting(&scene, "get, open"), None);
    assert_eq!(thwarting(&scene, "get, open, bar"), Some((2, "(r)".into())));
}

#[test]
fn the_branch_that_explains_most_is_shown_alone() {
    let story = heist().imagining("a", 1, "open, win").imagining("a", 2, "win").story("get, open");
    assert_eq!(Vec::from_iter(story.failed_plans.iter().map(|plan| plan.branch.after)), [2]);
}

#[test]
fn one_branch_may_justify_several_steps_but_none_after_it() {
    let story = heist().imagining("a", 2, "win").story("get, open");
    assert_eq!((story.failed_plans.len(), story.frames[0].steps.as_slice()), (1, &[0, 1][..]));
    assert_eq!(heist().imagining("a", 1, "open, win").faults("get, open"), "1 is idle for a");
}

#[test]
fn a_real_reason_is_preferred_and_bad_branches_are_ignored() {
    assert!(heist().imagining("a", 1, "open, win").story("get, open, win").failed_plans.is_empty());
    let scene = heist().imagining("a", 9, "win").imagining("a", 1, "win").imagining("b", 1, "open, win");
    assert_eq!(scene.faults("get"), "0 is idle for a");
    assert_eq!(scene.imagining("a", 1, "open, win").story("get").failed_plans.len(), 1);
}

#[test]
fn a_branch_has_no_happenings_and_no_idle_steps() {
    assert_eq!(heist().imagining("a", 1, "bar, open, win").faults("get"), "0 is idle for a");
    assert_eq!(heist().imagining("a", 1, "open, luck, win").faults("get"), "0 is idle for a");
    assert_eq!(heist().imagining("a", 1, "nap, open, win").faults("get"), "0 is idle for a");
}

#[test]
fn others_act_in_a_branch_only_once_handed_a_goal() {
    assert_eq!(heist().imagining("a", 1, "ask, help, win").faults("get"), "");
    assert_eq!(heist().imagining("a", 1, "ask, relay, toil, win").faults("get"), "");
    assert_eq!(heist().imagining("a", 2, "help, win").faults("get, ask"), "");
    let volunteer = scene(
        &["get a | | (p)", "help b | | (q)", "win a | (p) (q) | (g)"],
        "(intends a (g)) (intends b (q))",
        "",
    );
    assert_eq!(volunteer.imagining("a", 1, "help, win").faults("get"), "0 is idle for a");
}

#[test]
fn a_partner_in_a_branch_needs_a_reason_unless_a_player() {
    assert_eq!(heist().imagining("a", 1, "team, win").faults("get"), "0 is idle for a");
    assert_eq!(heist().played_by("c").imagining("a", 1, "team, win").faults("get"), "");
}

#[test]
fn constraints_do_not_bind_imagined_steps() {
    let scene = scene(
        &["(:constraints (always (not (g))))", "get a | | (p)", "win a | (p) | (g)"],
        "(intends a (g))",
        "",
    );
    assert_eq!(scene.imagining("a", 1, "win").faults("get"), "");
}

#[test]
fn what_would_spoil_a_branch_stays_after_its_start() {
    let scene = heist().imagining("a", 1, "open, win");
    assert_eq!(scene.orderings("get, bar"), [(0, 1)]);
    assert_eq!(
        scene.after("nap").imagining("a", 2, "open, win").orderings("nap, get, bar"),
        [(0, 1), (1, 2)]
    );
}
