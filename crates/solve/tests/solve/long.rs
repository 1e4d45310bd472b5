//! Long stories, most of them too long to prove shortest. Each example's witness was written without the planner.

use storyplan_domains::Example;
use storyplan_model::{Limit, Request, Rules, Status, Unlimited, Wanted, World};
use storyplan_solve::{Cache, Solver, solve};

use crate::{costs, example, request};

fn request_for(name: &str, rules: Rules, wanted: Wanted) -> (World, Request) {
    let world = example(name);
    let mut request = request(rules, wanted);
    let player = storyplan_domains::find(name).unwrap().player;
    request.setting.players.extend(player.map(|name| world.object_named(name).unwrap()));
    (world, request)
}

fn witness_length(example: &Example) -> Option<u64> {
    Some(example.witness?.lines().filter(|line| line.starts_with('(')).count() as u64)
}

#[test]
fn every_long_example_has_a_quick_story_about_as_short_as_its_witness() {
    let mut count = 0;
    for example in storyplan_domains::all() {
        let Some(witness) = witness_length(example) else { continue };
        let (world, mut request) = request_for(example.name, Rules::Strict, Wanted::Fast);
        request.setting.rules = world.domain.default_rules;
        let cache = Cache::default();
        let answer = solve(&world, &request, &cache, &Unlimited);
        let length = costs(&answer)[0];
        assert!(length * 100 <= witness * 115, "{}: {length} steps against {witness}", example.name);
        assert!(world.problem.objects.len() < 200 || cache.grounded().is_none(), "{}", example.name);
        count += 1;
    }
    assert!(count > 10);
}

#[test]
fn a_long_story_is_found_under_every_set_of_rules() {
    for rules in [Rules::Delegate, Rules::Conflict] {
        let (world, request) = request_for("saga/100", rules, Wanted::Fast);
        assert_eq!(solve(&world, &request, &Cache::default(), &Unlimited).status, Status::Found);
    }
}

#[test]
fn a_proof_that_is_cut_short_has_a_story_and_does_not_call_it_shortest() {
    let (world, request) = request_for("saltmarsh/q7-main-quest", Rules::Strict, Wanted::Shortest);
    let answer = solve(&world, &Request { effort: Some(20_000), ..request }, &Cache::default(), &Unlimited);
    assert_eq!((answer.status, answer.limit, answer.optimal), (Status::Found, Some(Limit::Effort), false));
    assert!(answer.lower_bound.unwrap() < costs(&answer)[0]);
}

/// Plain LM-Cut takes millions of states on these, as it sees no way back.
#[test]
#[ignore = "slow"]
fn a_long_errand_is_proved_shortest() {
    let files = [
        include_str!("../../../../benches/saltmarsh/domain.pddl"),
        include_str!("../../../../benches/saltmarsh/q2-fever.pddl"),
    ];
    let town = storyplan_parse::world_from_text(files[0], files[1]).unwrap();
    let mut fever = request(Rules::Delegate, Wanted::Shortest);
    fever.setting.players.extend(town.object_named("wren"));
    let saga = request_for("saga/60", Rules::Strict, Wanted::Shortest);
    for ((world, request), effort, length) in [(saga, 20_000, 25), ((town, fever), 200_000, 16)] {
        let answer =
            solve(&world, &Request { effort: Some(effort), ..request }, &Cache::default(), &Unlimited);
        assert_eq!((costs(&answer), answer.optimal), (vec![length], true));
    }
}

#[test]
fn a_solver_that_gave_up_goes_on_from_where_it_stopped() {
    let (world, request) = request_for("saga/200", Rules::Strict, Wanted::Fast);
    let at_once = solve(&world, &request, &Cache::default(), &Unlimited);
    let cache = Cache::default();
    let mut solver = Solver::new(request, cache.opening(&world, &Unlimited).unwrap().clone());
    solver.allow(Some(at_once.work.evaluated / 10), None);
    let runs = (1..=40).find(|_| solver.run(&world, &cache, &Unlimited).status == Status::Found);
    assert!(runs > Some(1), "{runs:?}");
}

#[test]
fn a_former_story_that_lacks_a_step_is_repaired_with_less_effort_than_planning_anew() {
    let (world, request) = request_for("saltmarsh/q7-main-quest", Rules::Strict, Wanted::Fast);
    let anew = solve(&world, &request, &Cache::default(), &Unlimited);
    let mut former_story: Vec<_> = anew.stories[0].steps.iter().map(|it| it.step.clone()).collect();
    former_story.pop();
    let request = Request { former_story: former_story.clone(), ..request };
    let repaired = solve(&world, &request, &Cache::default(), &Unlimited);
    let opening: Vec<_> = repaired.stories[0].steps.iter().take(10).map(|it| it.step.clone()).collect();
    assert_eq!(opening, former_story[..10]);
    assert!(repaired.work.evaluated * 2 < anew.work.evaluated);
}
