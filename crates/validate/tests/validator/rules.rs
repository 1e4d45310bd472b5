//! Rules 1 to 4.

use storyplan_model::Rules;

use crate::scene::{Scene, scene};

const WANTS_G: &str = "(intends a (g))";

#[test]
fn a_step_serves_the_goal_that_it_makes() {
    assert_eq!(scene(&["win a | | (g)"], WANTS_G, "(g)").reasons("win"), ["a (g): makes it"]);
    assert_eq!(scene(&["win a | | (g)"], "", "(g)").faults("win"), "0 is idle for a");
    assert_eq!(scene(&["end a | | (not (g))"], "(g) (intends a (not (g)))", "").faults("end"), "");
}

#[test]
fn adding_what_is_true_makes_nothing() {
    assert_eq!(scene(&["win a | | (g)"], WANTS_G, "").faults("win, win"), "1 is idle for a");
    assert_eq!(scene(&["win a | | (not (g)) (g)"], WANTS_G, "(g)").faults("win, win"), "1 is idle for a");
}

#[test]
fn an_intention_outlasts_its_goal() {
    assert_eq!(scene(&["win a | | (g)", "lose | | (not (g))"], WANTS_G, "").faults("win, lose, win"), "");
}

#[test]
fn the_intention_must_hold_just_before_the_step() {
    let scene = scene(
        &["win a | | (g) (intends a (g))", "want | | (intends a (g))", "tire | | (not (intends a (g)))"],
        "",
        "",
    );
    assert_eq!(scene.faults("win"), "0 is idle for a");
    assert_eq!(scene.faults("want, win"), "");
    assert_eq!(scene.faults("want, tire, win"), "2 is idle for a");
}

#[test]
fn each_actor_needs_a_reason_but_only_one() {
    assert_eq!(scene(&["wed a b | | (g)"], WANTS_G, "").faults("wed"), "0 is idle for b");
    assert_eq!(scene(&["wed a a | | (g)"], WANTS_G, "").reasons("wed").len(), 1);
}

#[test]
fn a_step_serves_by_supplying_a_literal_that_stays_true() {
    let scene =
        scene(&["get a | | (p)", "win a | (p) | (g)", "drop | | (not (p))", "find | | (p)"], WANTS_G, "");
    assert_eq!(scene.reasons("get, win"), ["a (g): (p) for 1", "a (g): makes it"]);
    assert_eq!(scene.faults("get, find, win"), "");
    assert_eq!(scene.faults("find, get, win"), "1 is idle for a");
    assert_eq!(scene.faults("get, drop, find, win"), "0 is idle for a");
}

#[test]
fn a_chain_of_supplies_runs_only_through_the_actors_own_steps() {
    let parts = ["get a | | (p)", "luck | (p) | (q)", "help b | (p) | (q)", "win a | (q) | (g)"];
    let scene = scene(&parts, "(intends a (g)) (intends b (q))", "");
    assert_eq!(scene.faults("get, luck, win"), "0 is idle for a");
    assert_eq!(scene.faults("get, help, win"), "0 is idle for a");
}

#[test]
fn a_chain_of_supplies_keeps_to_one_goal() {
    let scene =
        scene(&["get a | | (p)", "want | | (intends a (g))", "win a | (p) | (g)"], "(intends a (h))", "");
    assert_eq!(scene.faults("get, want, win"), "0 is idle for a");
}

#[test]
fn a_part_of_a_goal_must_last_until_the_actor_makes_the_whole() {
    let parts = [
        "one a | | (g)",
        "two a | | (h)",
        "luck | | (h)",
        "undo | | (not (g))",
        "redo | | (g)",
        "tire | | (not (intends a (and (h) (g))))",
    ];
    let scene = scene(&parts, "(intends a (and (g) (h))) (intends a (h))", "");
    assert_eq!(scene.reasons("one, two")[0], "a (and (g) (h)): (g) until 1");
    assert_eq!(scene.faults("one, luck"), "0 is idle for a");
    assert_eq!(scene.faults("one, undo, redo, two"), "0 is idle for a");
    assert_eq!(scene.faults("one, tire, two"), "");
}

fn court() -> Scene {
    let parts = [
        "ask a | | (intends b ?goal)",
        "relay b | | (intends c ?goal)",
        "fetch b | | (p)",
        "carry c | | (p)",
        "quit | | (not (intends b (p)))",
        "luck | | (p)",
        "drop | | (not (p))",
        "win a | (p) | (g)",
        "serve b | | (g)",
        "toil c | | (g)",
    ];
    scene(&parts, WANTS_G, "")
}

#[test]
fn a_step_serves_by_handing_over_what_the_actor_will_use() {
    assert_eq!(court().reasons("ask (p), fetch, win")[0], "a (g): (p) via b at 1 for 2");
    assert_eq!(court().faults("ask (p), luck, win"), "0 is idle for a");
    assert_eq!(court().faults("ask (p), fetch, drop, luck, win"), "0 is idle for a");
    assert_eq!(court().faults("ask (p), ask (p), fetch, win"), "1 is idle for a");
}

#[test]
fn a_servant_may_deliver_more_than_once_but_not_after_giving_up() {
    assert_eq!(court().reasons("ask (p), fetch, drop, fetch, win")[0], "a (g): (p) via b at 3 for 4");
    assert_eq!(court().played_by("b").faults("ask (p), quit, fetch, win"), "0 is idle for a");
}

#[test]
fn nobody_hands_a_goal_to_themselves() {
    let scene = scene(&["vow a | | (intends a (p))", "get a | | (p)", "win a | (p) | (g)"], WANTS_G, "");
    assert_eq!(scene.under(Rules::Delegate).faults("vow, get, win"), "0 is idle for a");
}

#[test]
fn a_conjunction_is_supplied_by_a_literal_that_its_delivery_makes() {
    let parts =
        ["ask a | | (intends b (and (p) (q)))", "one b | | (p)", "two b | | (q)", "win a | (q) | (g)"];
    let scene = scene(&parts, WANTS_G, "");
    assert_eq!(scene.faults("ask, one, two, win"), "");
    assert_eq!(scene.faults("ask, two, one, win"), "0 is idle for a");
}

#[test]
fn only_delegate_lets_a_character_hand_over_their_own_goal() {
    assert_eq!(court().faults("ask (g), serve"), "0 is idle for a");
    assert_eq!(court().under(Rules::Delegate).reasons("ask (g), serve")[0], "a (g): (g) via b at 1");
    assert_eq!(court().under(Rules::Delegate).faults("ask (g), luck, win"), "0 is idle for a");
}

#[test]
fn a_goal_may_be_handed_down_a_chain() {
    let chain = "ask (p), relay (p), carry, win";
    assert_eq!(court().faults(chain), "0 is idle for a; 1 is idle for b");
    let court = court().under(Rules::Delegate);
    assert_eq!(court.reasons(chain)[..2], ["a (g): (p) via b at 2 for 3", "b (p): (p) via c at 2"]);
    assert_eq!(court.faults("ask (g), relay (g), toil"), "");
    assert_eq!(court.played_by("b").faults("relay (g), ask (g), toil"), "1 is idle for a");
}

#[test]
fn players_and_history_need_no_reason() {
    let scene = || scene(&["wed a b | | (g)", "nap a | | (p)"], "", "");
    assert_eq!(scene().played_by("a").faults("nap, wed"), "1 is idle for b");
    assert_eq!(scene().after("wed").faults("wed, nap"), "1 is idle for a");
    assert!(scene().after("wed").story("wed").steps[0].is_history);
}

#[test]
fn the_best_reason_is_the_goal_fulfilled_soonest_and_every_goal_has_a_frame() {
    let parts = ["get a | | (p)", "win a | (p) | (g)", "rest a | (p) | (h)"];
    let scene = scene(&parts, "(intends a (g)) (intends a (h))", "");
    assert_eq!(scene.reasons("get, rest, win")[0], "a (h): (p) for 1");
    let frames: Vec<_> = scene.story("get, rest, win").frames.into_iter().map(|frame| frame.steps).collect();
    assert_eq!(frames, [[0, 2], [0, 1]]);
}
