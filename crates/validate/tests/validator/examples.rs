//! Whole stories: Aladdin, the long examples, and a classical plan.

use storyplan_model::{LinkKind, Rules, Unlimited};
use storyplan_validate::faults;

use crate::scene::Scene;

const ALADDIN: &str = "fall-in-love jafar jasmine castle,
    order jafar aladdin castle (has jafar lamp),
    travel aladdin castle mountain,
    slay aladdin dragon mountain,
    pillage aladdin dragon lamp mountain,
    travel aladdin mountain castle,
    give aladdin jafar lamp castle,
    summon jafar genie lamp castle,
    command jafar genie lamp (loves jasmine jafar),
    love-spell genie jasmine jafar,
    marry jafar jasmine castle,
    appear-threatening genie aladdin castle,
    slay aladdin genie castle";

fn aladdin() -> Scene {
    let example = storyplan_domains::find("aladdin").unwrap();
    Scene::read(example.domain, example.problem)
}

fn one_line(steps: &str) -> String {
    steps.replace('\n', "")
}

#[test]
fn every_witness_of_a_long_example_is_a_story() {
    for example in storyplan_domains::all() {
        let Some(witness) = example.witness else { continue };
        let mut scene = Scene::read(example.domain, example.problem);
        if example.domain.contains(":delegation") {
            scene = scene.under(Rules::Delegate);
        }
        if let Some(player) = example.player {
            scene = scene.played_by(player);
        }
        let lines: Vec<_> = witness.lines().map(|line| &line[1..line.len() - 1]).collect();
        let steps = scene.steps(&lines.join(","));
        let found = faults(&scene.world, &scene.setting, &steps, &[], &Unlimited).unwrap();
        assert_eq!(found, [], "{}", example.name);
    }
}

#[test]
fn aladdin_has_the_reasons_that_a_reader_would_give() {
    let expected = [
        "jafar (married-to jafar jasmine): (has jafar lamp) via aladdin at 6 for 7",
        "aladdin (has jafar lamp): (at aladdin mountain) for 3",
        "aladdin (has jafar lamp): (not (alive dragon)) for 4",
        "aladdin (has jafar lamp): (has aladdin lamp) for 6",
        "aladdin (has jafar lamp): (at aladdin castle) for 6",
        "aladdin (has jafar lamp): makes it",
        "jafar (married-to jafar jasmine): (controls jafar genie lamp) for 8",
        "jafar (married-to jafar jasmine): (loves jasmine jafar) via genie at 9 for 10",
        "genie (loves jasmine jafar): makes it",
        "jafar (married-to jafar jasmine): makes it",
        "jasmine (married-to jasmine jafar): makes it",
        "aladdin (not (alive genie)): makes it",
    ];
    assert_eq!(aladdin().reasons(&one_line(ALADDIN)), expected);
}

#[test]
fn aladdin_has_five_frames_and_an_ending_in_any_order() {
    let story = aladdin().story(&one_line(ALADDIN));
    let frames: Vec<_> =
        story.frames.iter().map(|it| (it.motivated_by.unwrap(), it.steps.as_slice())).collect();
    assert_eq!(frames, [(0, &[1, 7, 8, 10][..]), (1, &[2, 3, 4, 5, 6]), (8, &[9]), (9, &[10]), (11, &[12])]);

    let ends = |kind| {
        story.links.iter().filter(move |it| it.kind == kind).map(|it| (it.from.unwrap(), it.to.unwrap()))
    };
    assert_eq!(Vec::from_iter(ends(LinkKind::Motivational)), [(0, 10), (1, 6), (8, 9), (9, 10), (11, 12)]);
    assert_eq!(
        Vec::from_iter(ends(LinkKind::Chosen)),
        [(2, 3), (3, 4), (4, 6), (5, 6), (6, 7), (7, 8), (9, 10)]
    );
    assert_eq!(story.orderings[7..], [(7, 8), (7, 11), (8, 9), (9, 10), (9, 12), (11, 12)]);
}

#[test]
fn two_hands_work_independently() {
    let scene = Scene::read(
        "(define (domain porter) (:predicates (here ?room) (in ?box ?room) (empty ?hand) (holds ?hand ?box))
           (:action walk :parameters (?from ?to) :precondition (here ?from)
             :effect (and (not (here ?from)) (here ?to)))
           (:action lift :parameters (?hand ?box ?room) :precondition (and (here ?room) (in ?box ?room) (empty ?hand))
             :effect (and (holds ?hand ?box) (not (in ?box ?room)) (not (empty ?hand))))
           (:action put :parameters (?hand ?box ?room) :precondition (and (here ?room) (holds ?hand ?box))
             :effect (and (in ?box ?room) (empty ?hand) (not (holds ?hand ?box)))))",
        "(define (problem move) (:domain porter) (:objects hall attic l r x y)
           (:init (here hall) (in x hall) (in y hall) (empty l) (empty r)) (:goal (and (in x attic) (in y attic))))",
    );
    let plan = "lift l x hall, lift r y hall, walk hall attic, put l x attic, put r y attic";
    assert_eq!(scene.orderings(plan), [(0, 2), (1, 2), (2, 3), (2, 4)]);
}
