use storyplan_model::{Compilation, Fault, MetaOptions, PredicateId, Request, Status, World};

use crate::oracle::{compiled, example, fixture, read_one, refusal, request, solve, spelt, tellings};

fn with(meta: MetaOptions) -> Request {
    Request { meta, ..request(Compilation::Meta) }
}

fn told(world: &World, options: MetaOptions, length: usize) -> Vec<String> {
    tellings(&compiled(world, &with(options)).unwrap(), length)
        .iter()
        .map(|steps| spelt(world, steps))
        .collect()
}

#[test]
fn the_first_plan_for_each_example_is_a_shortest_story() {
    for (name, length) in [("aladdin", 13), ("manor", 11), ("starship", 12)] {
        let answer = solve(&example(name), &with(MetaOptions { first_plan: true, ..MetaOptions::default() }));
        assert_eq!((answer.stories[0].steps.len(), answer.faults), (length, Vec::new()), "{name}");
    }
}

#[test]
fn the_thief_leaves_the_knights_ride_without_a_reason() {
    let world = fixture("thief");
    let first = solve(&world, &with(MetaOptions { first_plan: true, ..MetaOptions::default() }));
    let steps = &first.stories[0].steps;
    let [Fault::NoReason { step, actor, .. }] = first.faults[..] else { panic!("{:?}", first.faults) };
    assert_eq!(steps.len(), 3);
    assert_eq!((world.step_text(&steps[step].step).as_str(), world.object_name(actor)), ("(ride)", "knight"));

    let story = solve(&world, &request(Compilation::Meta));
    assert_eq!((story.status, story.stories[0].steps.len()), (Status::Found, 5));
}

#[test]
fn the_depth_bounds_the_open_intentions() {
    // The suitor means to be engaged, so to have a gift, so to be at the shop.
    let world = fixture("gift");
    let at_depth = |depth| told(&world, MetaOptions { depth: Some(depth), ..MetaOptions::default() }, 6);
    assert!(at_depth(2).is_empty());
    assert!(!at_depth(3).is_empty());
    assert_eq!(at_depth(usize::MAX), at_depth(8));
    assert_eq!(
        refusal(&world, &with(MetaOptions { depth: Some(0), ..MetaOptions::default() })).code,
        "bad-meta-depth"
    );
}

#[test]
fn landmarks_put_the_gift_before_the_journey() {
    let plans = told(&fixture("gift"), MetaOptions::default(), 8);
    assert!(!plans.is_empty());
    assert!(
        plans.iter().all(|plan| plan.find("palace").is_none_or(|it| plan[..it].contains("(buy)"))),
        "{plans:#?}"
    );
}

#[test]
fn the_author_can_order_preconditions() {
    let world = fixture("gift");
    let named =
        |name| PredicateId::new(world.domain.predicates.iter().position(|it| it.name == name).unwrap());
    let dresses_first = |orderings| {
        let plans = told(&world, MetaOptions { orderings, ..MetaOptions::default() }, 5);
        let first = plans.iter().filter(|plan| plan.find("(dress)") < plan.find("(buy)")).count();
        (first > 0, first < plans.len())
    };
    let (dressed, has_gift) = (named("dressed"), named("has-gift"));
    assert_eq!(dresses_first(vec![]), (true, true));
    assert_eq!(dresses_first(vec![(dressed, has_gift)]), (true, false));
    assert_eq!(dresses_first(vec![(has_gift, dressed)]), (false, true));
    // Of two that contradict each other, the first holds.
    assert_eq!(dresses_first(vec![(dressed, has_gift), (has_gift, dressed)]), (true, false));
}

#[test]
fn only_a_character_who_can_no_longer_act_may_leave_an_intention_open() {
    let text = "(define (domain d) (:constants ann) (:predicates (alive) (climbed) (famous))
          (:action climb :actors (ann) :precondition (alive) :effect (climbed))
          (:action boast :actors (ann) :precondition (and (alive) (climbed)) :effect (famous))
          (:action avalanche :precondition (and (alive) (climbed)) :effect (not (alive))) REVIVAL)
        (define (problem p) (:init (alive) (intends ann (famous))) (:goal (climbed)))";
    let plans = |revival| told(&read_one(&text.replace("REVIVAL", revival)), MetaOptions::default(), 2);
    assert_eq!(plans(""), ["(climb) (boast)", "(climb) (avalanche)"]);
    assert_eq!(plans("(:action rescue :effect (alive))"), ["(climb) (boast)"]);
}
