//! The methods for large worlds change no answer.

use std::collections::BTreeSet;

use storyplan_model::{Answer, Request, Rules, Step, Unlimited};
use storyplan_solve::{Cache, solve};

use crate::{ALL_SHORTEST, costs, example, request};

fn sets_of_steps(answer: &Answer) -> BTreeSet<Vec<Step>> {
    assert!(answer.complete, "{:?}", answer.diagnostics);
    let sorted = answer.stories.iter().map(|story| {
        let mut steps: Vec<_> = story.steps.iter().map(|it| it.step.clone()).collect();
        steps.sort();
        steps
    });
    sorted.collect()
}

/// Ann is in two places at once, and Bob has a reason to walk to either only if the gift is given there.
const GIFT: [&str; 2] = [
    "(define (domain gift) (:requirements :typing :intentionality)
       (:types person place)
       (:predicates (at ?who - person ?where - place) (road ?from ?to - place) (pleased ?who - person))
       (:action walk :parameters (?who - person ?from ?to - place) :actors (?who)
         :precondition (and (at ?who ?from) (road ?from ?to)) :effect (and (not (at ?who ?from)) (at ?who ?to)))
       (:action give :parameters (?who ?whom - person ?where - place) :actors (?who)
         :precondition (and (at ?who ?where) (at ?whom ?where) (not (= ?who ?whom))) :effect (pleased ?whom)))",
    "(define (problem gift) (:domain gift) (:objects ann bob - person home inn mill - place)
       (:init (at ann inn) (at ann mill) (at bob home) (at bob inn) (road home mill) (intends bob (pleased ann)))
       (:goal (and (pleased ann) (at bob mill))))",
];

#[test]
fn open_venues_and_batches_list_the_same_stories() {
    let gift = storyplan_parse::world_from_text(GIFT[0], GIFT[1]).unwrap();
    let worlds = [
        (gift, Rules::Strict, 1),
        (example("aladdin"), Rules::Strict, 3),
        (example("manor/small"), Rules::Conflict, 1),
    ];
    for (world, rules, least) in worlds {
        let request = request(rules, ALL_SHORTEST);
        let [plain, large] = [Cache::default(), Cache::as_if_large()];
        let stories = sets_of_steps(&solve(&world, &request, &plain, &Unlimited));
        assert!(stories.len() >= least);
        assert_eq!(sets_of_steps(&solve(&world, &request, &large, &Unlimited)), stories);
        assert!(large.grounded().unwrap().steps.len() < plain.grounded().unwrap().steps.len());
    }
}

#[test]
fn any_number_of_threads_does_the_same_work() {
    let world = example("bazaar-16");
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| solve(&world, &Request::default(), &Cache::as_if_large(), &Unlimited))
    });
    assert_eq!((costs(&one), one.optimal), (vec![13], true));
    assert!(one.work.evaluated > 300, "too easy for batches: {:?}", one.work);
    assert_eq!(one.work.evaluated, three.work.evaluated);
    assert_eq!(format!("{:?}", one.stories), format!("{:?}", three.stories));
}
