//! The bounds of long proofs against the true costs of a search space, and A* with them against brute force.

use std::collections::HashMap;
use std::sync::Arc;

use storyplan_ground::{Focus, ground};
use storyplan_intent::{Pruning, Rulebook, StorySpace, story_space, with_cargoes};
use storyplan_model::{Halt, Rules, Unlimited};
use storyplan_search::{BestFirst, Estimate, LmCut, Move, Space, Strategy, Successors};
use storyplan_seeded::{CHARACTER, Feature, LANGUAGE, SETTINGS, STRIPS};
use storyplan_solve::Cache;

use crate::brute_force::Oracle;
use crate::solving::agrees_with_brute_force;
use crate::trial::{Checked, Marks, Trial, ensure};

const MOST_STATES: usize = 500;

/// The states nearest the start that have a way to a goal among them, and the least cost of one.
fn known_costs(space: &mut StorySpace) -> Result<Vec<(Vec<u64>, u64)>, Halt> {
    let mut states = vec![space.start()];
    let mut numbers = HashMap::from([(space.start(), 0)]);
    let mut transitions = Vec::new();
    for from in 0..MOST_STATES {
        let Some(state) = states.get(from).cloned() else { break };
        let mut steps = Vec::new();
        space.steps(&state, &mut steps);
        for step in steps {
            let mut successors = Successors::default();
            space.take(&state, step, &mut successors, &Unlimited)?;
            for (after, &note) in successors.words.chunks(state.len().max(1)).zip(&successors.notes) {
                let to = *numbers.entry(after.to_vec()).or_insert_with(|| {
                    states.push(after.to_vec());
                    states.len() - 1
                });
                transitions.push((from, space.cost_of(Move { step, note }), to));
            }
        }
    }
    let mut costs = Vec::new();
    for state in &states {
        costs.push(if space.is_goal(state, &Unlimited)? { 0 } else { u64::MAX });
    }
    let mut has_fallen = true;
    while std::mem::take(&mut has_fallen) {
        for &(from, cost, to) in transitions.iter().rev() {
            let by_it = costs[to].saturating_add(cost);
            has_fallen |= by_it < costs[from];
            costs[from] = costs[from].min(by_it);
        }
    }
    Ok(states.into_iter().zip(costs).filter(|known| known.1 < u64::MAX).collect())
}

fn estimate(heuristic: &mut LmCut, space: &mut StorySpace, state: &[u64]) -> u64 {
    match heuristic.evaluate(space, state, &mut Default::default(), u64::MAX) {
        Estimate::Exactly(estimate) | Estimate::AtLeast(estimate) => estimate,
        Estimate::DeadEnd => u64::MAX,
    }
}

fn never_exceeds_the_true_cost(oracle: &mut Oracle, marks: &mut Marks) -> Checked {
    let Oracle { world, setting, .. } = &*oracle;
    let cache = Cache::default();
    let now = cache.situation_after(world, &setting.history, &Unlimited)?;
    let focus = Focus { leaves_venues_open: now.facts.len().is_multiple_of(2), ..Focus::everything(world) };
    let task = Arc::new(ground(world, cache.opening(world, &Unlimited)?, &focus, u64::MAX, &Unlimited)?);
    let book = Rulebook::new(world, task, setting, Some(&now), Pruning::Needless, &Unlimited);
    let book = Arc::new(book.expect("there is no limit"));
    let mut plain = story_space(&book, &|_| true, &Unlimited).expect("there is no limit");
    let start = plain.start();
    let plain_estimate = estimate(&mut LmCut::new(&plain), &mut plain, &start);
    let sharp = with_cargoes(&book, &plain.relaxed_plan(), &Unlimited).expect("there is no limit");
    let mut space = sharp.inspect(|_| _ = marks.insert("cargo")).unwrap_or(plain);

    let costs = known_costs(&mut space)?;
    let mut heuristic = LmCut::new(&space);
    for (state, cost) in &costs {
        let estimate = estimate(&mut heuristic, &mut space, state);
        ensure!(estimate <= *cost, "a state from which the rest costs {cost} is estimated at {estimate}");
    }
    let Some((start, cost)) = costs.first().filter(|known| known.0 == space.start()) else { return Ok(()) };
    marks.insert("story");
    let mut search = BestFirst::new(space);
    search.start(Strategy::Optimal, start);
    search.polish_start(0..8, &Unlimited).expect("there is no limit");
    let polished = search.lower_bound();
    ensure!(polished <= Some(*cost), "a story costs {cost}, and the polished bound is {polished:?}");
    marks.extend((polished > Some(plain_estimate)).then_some("sharper"));
    Ok(())
}

#[test]
fn cargoes_sharpen_the_bound_and_never_make_it_too_high() {
    let trial = Trial::new(Rules::Strict, 60, &[&[Feature::Players, Feature::Adl, Feature::Triggers]]);
    let tally = trial.with(Feature::Journeys).run(never_exceeds_the_true_cost);
    tally.expect_percent(&[("story", 50), ("cargo", 30), ("sharper", 2)]);
}

#[test]
#[ignore = "slow"]
fn no_bound_is_too_high_in_the_whole_language() {
    let features = [STRIPS, LANGUAGE, SETTINGS, CHARACTER, &[Feature::Costs, Feature::Numbers]];
    for rules in [Rules::Strict, Rules::Delegate, Rules::Conflict] {
        let journeys = Trial::new(rules, 50, &features).with(Feature::Journeys);
        journeys.run(never_exceeds_the_true_cost).expect_percent(&[("story", 20), ("cargo", 10)]);
        Trial::new(rules, 70, &features).run(never_exceeds_the_true_cost).expect_percent(&[("story", 20)]);
    }
}

#[test]
#[ignore = "slow"]
fn journeys() {
    for rules in [Rules::Strict, Rules::Delegate] {
        let trial = Trial::new(rules, 45, &[&[Feature::Players, Feature::Constraints, Feature::Adl]]);
        trial.with(Feature::Journeys).run(agrees_with_brute_force).expect_percent(&[("compared", 15)]);
    }
}
