//! A session's memory does not grow with the number of requests. The allocator counts for the whole
//! process, so this test has a binary to itself.

use std::alloc::System;

use cap::Cap;
use storyplan::{Options, PlanOptions, Session, Unlimited, World};

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

#[test]
fn a_session_holds_no_more_after_many_different_games_than_after_a_few() {
    let world = World::example("manor").unwrap();
    let mut game = Session::new(&world, &Options::new().player("edmund")).unwrap();
    let start = game.save();
    let mut random = fastrand::Rng::with_seed(1);
    let mut held_after = |games: usize| {
        for _ in 0..games {
            for _ in 0..5 {
                let choices = game.options("edmund", &Unlimited).unwrap();
                game.act(&random.choice(&choices).unwrap().action).unwrap();
                game.act("(go edmund nowhere)").unwrap_err();
                game.plan(&PlanOptions::new().explain(false), &Unlimited).report();
            }
            game.undo().unwrap();
            game.resume(&start).unwrap();
        }
        ALLOCATOR.allocated()
    };
    let early = held_after(5);
    let late = held_after(40);
    // Less than two bytes for each of the 880 later requests.
    assert!(late <= early + 1024, "{early} bytes grew to {late}");
}
