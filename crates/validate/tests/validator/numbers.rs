//! Numeric fluents.

use storyplan_model::{Halt, Unlimited};
use storyplan_validate::opening;

use crate::scene::scene;

#[test]
fn a_value_that_is_missing_at_the_start_is_blamed_on_the_trigger_that_needs_it() {
    let parts = [
        "(:functions (n))",
        "(:axiom :context (r) :implies (q))",
        "(:axiom :context (p) :implies (increase (n) 1))",
        "(:axiom :context (s) :implies (g))",
    ];
    let world = scene(&parts, "(p)", "(q)").world;
    let Err(Halt::Error(error)) = opening(&world, &Unlimited) else { panic!("it has no value") };
    assert_eq!((error.code, error.span), ("undefined-value", Some(world.domain.triggers[1].span)));
}

#[test]
fn each_step_of_a_long_count_supplies_the_total() {
    let parts = [
        "(:functions (n))",
        "start | | (assign (n) 0)",
        "up | (< (n) 9000) | (increase (n) 1)",
        "down | | (decrease (n) 1)",
    ];
    let story = scene(&parts, "", "(>= (n) 1000)").story(&format!("start,up,down{}", ",up".repeat(1000)));
    let suppliers = story.links.iter().filter(|link| link.to.is_none()).filter_map(|link| link.from);
    assert_eq!(Vec::from_iter(suppliers), Vec::from_iter([0].into_iter().chain(3..1003)));
}

#[test]
fn a_step_keeps_clear_of_where_the_condition_of_its_effect_is_undefined() {
    let parts = [
        "(:functions (n))",
        "count | | (assign (n) 0)",
        "open | | (p)",
        "look | | (and (q) (when (> (n) 1) (r)))",
        "peek | | (and (q) (when (and (p) (> (n) 1)) (r)))",
    ];
    for (start, steps, orderings) in [
        ("", "count,look", 1),
        ("", "peek,open", 1),
        ("(= (n) 0)", "count,look", 0),
        ("(= (n) 0)", "peek,open", 0),
    ] {
        assert_eq!(scene(&parts, start, "(q)").story(steps).orderings.len(), orderings, "{start} {steps}");
    }
}
