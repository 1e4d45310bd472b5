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
