//! What the partial order must keep, and what it must not.

use storyplan_validate::MAX_DEORDERED_STEPS;

use crate::scene::scene;

#[test]
fn a_negative_precondition_comes_before_its_undoing() {
    assert_eq!(
        scene(&["sneak | (not (p)) | (q)", "wake | | (p)", "hum | | (r)"], "", "")
            .orderings("sneak, hum, wake"),
        [(0, 2)]
    );
}

#[test]
fn opposite_effects_are_ordered_only_if_something_depends_on_them() {
    let parts = ["off | | (not (p))", "on | | (p)"];
    assert_eq!(scene(&parts, "", "(p)").orderings("off, on"), [(0, 1)]);
    assert_eq!(scene(&parts, "", "").orderings("off, on"), []);
}

#[test]
fn a_need_takes_whichever_setter_is_there_anyway() {
    let scene = scene(&["one | | (p)", "two | | (p) (q)", "use | (p) (q) | (r)"], "", "");
    assert_eq!(scene.orderings("one, two, use"), [(1, 2)]);
    assert!(scene.story("one, two, use").links.iter().all(|link| link.from != Some(0)));
}

#[test]
fn one_true_disjunct_is_enough_unless_another_is_a_reason() {
    let parts = ["one a | | (p)", "luck | | (p)", "win a | (or (p) (q)) | (g)"];
    let scene = scene(&parts, "(q) (intends a (g))", "");
    assert_eq!(scene.orderings("luck, win"), []);
    assert_eq!(scene.orderings("one, win"), [(0, 1)]);
}

#[test]
fn an_effect_that_does_not_fire_must_not_come_to() {
    let scene = scene(&["walk | | (q) (when (p) (not (g)))", "arm | | (p)"], "(g)", "(g)");
    assert_eq!(scene.orderings("walk, arm"), [(0, 1)]);
}

#[test]
fn a_step_that_makes_a_goal_comes_before_others_that_add_it() {
    assert_eq!(
        scene(&["win a | | (g)", "luck | | (g)"], "(intends a (g))", "").orderings("win, luck"),
        [(0, 1)]
    );
}

#[test]
fn a_step_stays_within_its_intention() {
    let scene =
        scene(&["want | | (intends a (g))", "win a | | (g)", "tire | | (not (intends a (g)))"], "", "");
    assert_eq!(scene.orderings("want, win, tire"), [(0, 1), (1, 2)]);
}

#[test]
fn a_trigger_that_never_fired_must_not_come_to() {
    let parts = [
        "(:axiom :vars () :context (and (p) (q)) :implies (not (g)))",
        "p+ | | (p)",
        "p- | | (not (p))",
        "q+ | | (q)",
        "hum | | (r)",
    ];
    assert_eq!(scene(&parts, "(g)", "(g)").orderings("p+, p-, hum, q+"), [(0, 1), (1, 3)]);
}

#[test]
fn a_delete_that_another_trigger_cancels_is_minded() {
    let parts = [
        "(:axiom :vars () :context (p) :implies (g))",
        "(:axiom :vars () :context (q) :implies (not (g)))",
        "p- | | (not (p))",
        "q- | | (not (q))",
    ];
    assert_eq!(scene(&parts, "(p) (q)", "(g)").orderings("q-, p-"), [(0, 1)]);
}

#[test]
fn a_derived_need_is_a_need_for_what_it_rests_on() {
    let parts = ["(:derived (s) (and (p) (q)))", "p+ | | (p)", "q- | | (not (q))", "sneak | (not (s)) | (g)"];
    assert_eq!(scene(&parts, "(q)", "").orderings("q-, p+, sneak"), [(0, 2)]);
}

#[test]
fn constraints_order_only_the_steps_that_bear_on_them() {
    for (constraint, orderings) in [
        ("(sometime-before (q) (p))", &[(0, 2)][..]),
        ("(always (imply (q) (p)))", &[(0, 2)]),
        ("(sometime (and (p) (not (q))))", &[(0, 2)]),
        ("(sometime (q))", &[]),
    ] {
        let scene = scene(
            &[&format!("(:constraints {constraint})"), "p+ | | (p)", "hum | | (r)", "q+ | | (q)"],
            "",
            "",
        );
        assert_eq!(scene.orderings("p+, hum, q+"), orderings, "{constraint}");
    }
}

#[test]
fn history_comes_first_and_in_its_own_order() {
    let scene = scene(&["one | | (p)", "two | | (q)"], "", "").after("one, two");
    assert_eq!(scene.orderings("one, two, one, two"), [(0, 1), (1, 2), (1, 3)]);
}

#[test]
fn a_chain_of_thousands_of_reasons_is_followed() {
    let parts = ["out a | (not (p)) | (p)", "back a | (p) | (not (p))", "win a | (not (p)) | (g)"];
    let story = scene(&parts, "(intends a (g))", "(g)").story(&("out, back,".repeat(2000) + "win"));
    assert_eq!((story.orderings.len(), story.frames[0].steps.len()), (4000, 4001));
}

#[test]
fn thousands_of_independent_steps_are_unordered_up_to_the_limit() {
    let scene = scene(&["set | | (p)", "use | (p) | (q)"], "", "");
    assert_eq!(scene.orderings(&("set,".repeat(1000) + &"use,".repeat(1000))).len(), 1000);
    assert_eq!(scene.orderings(&"set,".repeat(MAX_DEORDERED_STEPS)), []);
    assert_eq!(scene.orderings(&"set,".repeat(MAX_DEORDERED_STEPS + 1)).len(), MAX_DEORDERED_STEPS);
}
