//! Each warning, on a small world and on the same world with a crowd that keeps it from being grounded.

use storyplan_explain::warnings;
use storyplan_model::{Limit, Monitor, Rules, Setting, Unlimited, World};
use storyplan_solve::Cache;

use crate::common::*;

const FARM: &str = "
    (define (domain farm) (:types person place ghost)
      (:predicates (at ?who - person ?where - place) (road ?from ?to - place) (baker ?who - person)
                   (baked) (fed ?who - person) (rich ?who - person) (oven ?where - place))
      (:action walk :parameters (?who - person ?from ?to - place) :actors (?who)
        :precondition (at ?who ?from) :effect (and (not (at ?who ?from)) (at ?who ?to)))
      (:action bake :parameters (?who - person ?where - place) :actors (?who)
        :precondition (and (baker ?who) (at ?who ?where) (oven ?where)) :effect (baked))
      (:action eat :parameters (?who - person) :actors (?who) :precondition (baked) :effect (fed ?who))
      ;more
    )
    (define (problem morning) (:objects ann bob - person barn yard CROWD - place)
      (:init (at ann barn) (at bob yard) (baker ann) (oven barn) (intends ann (baked)) (intends bob (fed bob)))
      (:goal (fed bob)))";

/// The warnings after some replacements, which are the same whether or not the world is small.
#[track_caller]
fn farm(edits: &[(&str, &str)], setting: impl Fn(&World) -> Setting) -> Vec<String> {
    let text = edits.iter().fold(FARM.to_owned(), |text, (old, new)| text.replace(old, new));
    let crowd: String = (0..80).map(|field| format!("field-{field} ")).collect();
    let [small, crowded] = ["", &crowd].map(|crowd| {
        let world = read(&text.replace("CROWD", crowd), &[]);
        let cache = Cache::default();
        let found = warnings(&world, &setting(&world), &cache, &Unlimited);
        assert_eq!(cache.grounded().is_some(), crowd.is_empty());
        assert!(found.iter().all(|warning| warning.span.is_some()));
        found.iter().map(|warning| format!("{}: {}", warning.code, warning.message)).collect::<Vec<_>>()
    });
    assert_eq!(small, crowded);
    small
}

fn strict(_: &World) -> Setting {
    Setting::default()
}

fn bob_plays(world: &World) -> Setting {
    Setting { players: vec![world.object_named("bob").unwrap()], ..Setting::default() }
}

#[test]
fn good_worlds_draw_no_warning() {
    assert_eq!(farm(&[], strict), [""; 0]);
    for name in ["aladdin", "manor", "starship"] {
        assert_eq!(slips(&read(&example_text(name), &[]), &Setting::default()), [], "{name}");
    }
}

#[test]
fn a_fact_that_is_never_true_is_told_with_what_it_stops() {
    let expected = [
        "never-true: (oven ?where) is never true, so `bake` can never happen",
        "action-never-happens: `eat` can never happen",
        "never-true: the outcome needs (fed bob), which never holds",
        "goal-out-of-reach: ann intends (baked), but it can never hold (and likewise 1 more)",
    ];
    assert_eq!(farm(&[("(oven barn)", "")], strict), expected);
}

#[test]
fn actions_that_never_happen_share_a_warning() {
    let actions = "(:action haunt :parameters (?g - ghost) :effect (baked))
                   (:action boast :precondition (baker bob) :effect (baked))";
    assert_eq!(
        farm(&[(";more", actions)], strict),
        ["action-never-happens: `haunt` and `boast` can never happen"]
    );
}

#[test]
fn goalless_actors_share_a_warning_unless_they_play() {
    let aimless = [("(intends bob (fed bob))", "")];
    assert_eq!(farm(&aimless, strict), ["actor-without-goal: bob can never have a goal, and so never acts"]);
    assert_eq!(farm(&aimless, bob_plays), [""; 0]);
    let extras = farm(&[("ann bob -", "ann bob c d e f g h -")], strict);
    assert_eq!(extras, ["actor-without-goal: c, d, e, f and 2 more can never have a goal, and so never act"]);
}

#[test]
fn a_victim_needs_no_goal() {
    let force = "(:action spoon :parameters (?who ?whom - person) :actors (?who) :effect (fed ?whom))";
    assert_eq!(
        farm(&[("(intends bob (fed bob))", "(intends ann (fed bob))"), (";more", force)], strict),
        [""; 0]
    );
}

#[test]
fn a_goal_that_only_others_reach_is_a_slip_unless_it_can_be_handed_on() {
    let ask =
        "(:action ask :parameters (?who ?whom - person) :actors (?who) :effect (intends ?whom (baked)))";
    let edits = [("(intends ann (baked))", "(intends bob (baked))"), (";more", ask)];
    let expected = "goal-out-of-reach: bob intends (baked), but no step of their own brings it about";
    assert_eq!(farm(&edits, strict), [expected]);
    assert_eq!(farm(&edits, |_| Setting { rules: Rules::Delegate, ..Setting::default() }), [""; 0]);
    assert_eq!(farm(&edits, bob_plays), [""; 0]);
}

#[test]
fn a_goal_that_an_effect_gives_is_judged_too() {
    let dream = "(:action dream :parameters (?who - person) :effect (intends ?who (rich ?who)))";
    let expected = "goal-out-of-reach: `dream` gives ?who the goal (rich ?who), but it can never hold";
    assert_eq!(farm(&[(";more", dream)], strict), [expected]);
}

#[test]
fn a_goal_that_holds_already_is_no_slip() {
    assert_eq!(farm(&[("(baker ann)", "(baker ann) (intends bob (baker ann))")], strict), [""; 0]);
}

#[test]
fn a_world_without_intentions_gets_one_warning() {
    let edits = [("(intends ann (baked)) (intends bob (fed bob))", "")];
    let found = farm(&edits, strict);
    assert!(found.len() == 1 && found[0].starts_with("no-intentions"), "{found:?}");
    assert_eq!(farm(&edits, bob_plays), [""; 0]);
}

#[test]
fn a_cost_without_a_value_is_told_where_a_step_needs_it() {
    let priced = |values: &str, metric: &str| {
        let init = format!("(road barn yard) (road yard barn) (road barn barn) {values} (oven barn)");
        let edits = [
            (";more", "(:functions (total-cost) (dist ?from ?to - place)) ;more"),
            // The roads would otherwise keep even the crowded farm small.
            (";more", "(:action build :parameters (?a ?b - place) :effect (oven ?a))"),
            (":precondition (at ?who ?from)", ":precondition (and (at ?who ?from) (road ?from ?to))"),
            ("(at ?who ?to))", "(at ?who ?to) (increase (total-cost) (dist ?from ?to)))"),
            ("(oven barn)", &init),
            ("(:goal", &format!("{metric} (:goal")),
        ];
        farm(&edits, strict)
    };
    let metric = "(:metric minimize (total-cost))";
    assert_eq!(priced("(= (dist barn yard) 2) (= (dist yard barn) 2)", metric), [""; 0]);
    assert_eq!(
        priced("(= (dist barn yard) 2)", metric),
        ["missing-cost: (dist yard barn) has no value, so no step of `walk` that costs it can happen"]
    );
    let both = priced("(= (dist barn barn) 0)", metric);
    assert!(both[0].starts_with("missing-cost: (dist barn yard) and (dist yard barn) have no"), "{both:?}");
    assert_eq!(priced("", ""), [""; 0]);
}

#[test]
fn no_built_in_world_lacks_a_cost_a_type_a_place_or_a_way_back() {
    for example in storyplan_domains::all() {
        let reading = storyplan_parse::read_world(&[input(&example_text(example.name))], &[]);
        assert_eq!(reading.diagnostics, [], "{}", example.name);
        let is_omission = |code| ["object-nowhere", "one-way-relation"].contains(&code);
        let world = reading.world.unwrap();
        let hasty = warnings(&world, &Setting::default(), &Cache::default(), &Expired);
        assert!(!hasty.iter().any(|warning| is_omission(warning.code)), "{}: {hasty:?}", example.name);
        if !example.domain.contains("total-cost") && example.witness.is_some() {
            // It has no costs to lack, and is slow to ground.
            continue;
        }
        let found = slips(&world, &Setting::default());
        assert!(found.iter().all(|warning| warning.code != "missing-cost"), "{}", example.name);
    }
}

#[test]
fn an_action_is_lost_through_the_one_who_could_take_it() {
    // Corvin could come by a goal only through a threat of his own, and Pip has no part in that.
    let world = read(
        "(define (domain d) (:predicates (ruthless ?who) (adult ?who) (gone ?who) (sung))
           (:action threaten :parameters (?who ?whom) :actors (?who) :precondition (and (ruthless ?who) (adult ?whom))
             :effect (intends ?whom (gone ?whom)))
           (:action leave :parameters (?who) :actors (?who) :effect (gone ?who))
           (:action sing :parameters (?who) :actors (?who) :effect (sung)))
         (define (problem p) (:objects pip corvin ann)
           (:init (ruthless corvin) (adult corvin) (adult ann) (intends ann (sung))) (:goal (sung)))",
        &[],
    );
    let warnings = slips(&world, &Setting::default());
    let warning = warnings.iter().find(|it| it.code == "actor-without-goal").unwrap();
    assert_eq!(warning.message, "corvin and pip can never have a goal, and so never act");
    assert!(warning.help.as_ref().unwrap().text().starts_with("that rules out `threaten`; to give corvin"));
}

#[test]
fn somebody_who_is_nowhere_is_told_unless_a_step_brings_them_in() {
    let cy = [("ann bob -", "ann bob cy -"), ("(baker ann)", "(baker ann) (intends cy (fed cy))")];
    assert_eq!(farm(&cy, strict), ["object-nowhere: cy is nowhere: :init has no (at cy ?place)"]);
    let arrive = "(:action arrive :parameters (?who - person) :effect (at ?who yard))";
    assert_eq!(farm(&[cy[0], cy[1], (";more", arrive)], strict), [""; 0]);
}

#[test]
fn a_place_is_not_said_to_be_nowhere_for_want_of_types() {
    let text = "(define (domain d) (:predicates (at ?who ?where) (walker ?who))
          (:action go :parameters (?who ?from ?to) :precondition (and (walker ?who) (at ?who ?from))
            :effect (and (not (at ?who ?from)) (at ?who ?to))))
        (define (problem p) (:objects a b c d e f g h lost inn)
          (:init (walker a) (at a inn) (at b inn) (at c inn) (at d inn) (at e inn) (at f inn) (at g inn) (at h inn))
          (:goal (at a inn)))";
    let found = slips(&read(text, &[]), &Setting::default());
    let messages: Vec<_> = found.iter().map(|warning| &warning.message).collect();
    assert_eq!(messages, ["lost is nowhere: :init has no (at lost ?object)"]);
}

#[test]
fn only_a_lone_one_way_road_is_told() {
    let with_roads = |roads: &str| {
        let roads = format!(
            "(oven barn) (road barn yard) (road yard barn) (road yard mill) (road mill yard) {roads}"
        );
        farm(&[("barn yard CROWD", "barn yard mill pond CROWD"), ("(oven barn)", &roads)], strict)
    };
    let told = "one-way-relation: (road pond mill) is missing: (road mill pond) goes one way only, and the other 2 \
                pairs go both ways";
    assert_eq!(with_roads("(road mill pond)"), [told]);
    assert_eq!(with_roads("(road mill pond) (road pond mill)"), [""; 0]);
    assert_eq!(with_roads("(road mill pond) (road pond barn)"), [""; 0]);
}

struct Expired;

impl Monitor for Expired {
    fn limit_reached(&self) -> Option<Limit> {
        Some(Limit::Time)
    }
}

#[test]
fn an_omission_is_told_even_after_a_search_has_used_up_the_time() {
    let world = altered("bazaar-4", "(road town2 town1)", "");
    let found = warnings(&world, &Setting::default(), &Cache::default(), &Expired);
    assert!(
        matches!(&found[..], [only] if only.message.starts_with("(road town2 town1) is missing")),
        "{found:?}"
    );
}
