//! Every sequence of steps, judged by the validator alone, against the search.

use std::collections::BTreeSet;

use storyplan_belief::{ground, judge};
use storyplan_belief_model::{Fault, Horizon, Limits, Setting, Step, World};
use storyplan_belief_validate::Judge;
use storyplan_model::{Halt, Status, Unlimited, Wanted};

use crate::generate::world_text;
use crate::{ask, verdict, world};

type Judged = (Vec<Step>, Vec<Fault>);

/// Each playable sequence within the limit with its faults, shortest first. None goes on past a step that
/// has no reason, or past the goal.
fn sequences(world: &World, setting: &Setting) -> Result<Vec<Judged>, Halt> {
    let Limits { story_steps: Some(story_steps), plan_steps: Some(plan_steps), depth: Some(depth) } =
        setting.limits
    else {
        panic!("brute force needs every limit");
    };
    // Deeper than the search, to show that its cut changes nothing.
    let margin = world.margin(story_steps + plan_steps).levels + 1;
    let mut judge = Judge::new(world, setting, Horizon { plan_steps, depth }, margin, &Unlimited)?;
    let mut sequences = vec![(setting.history.clone(), judge.faults(&setting.history)?)];
    let mut next = 0;
    while let Some((steps, faults)) = sequences.get(next).cloned() {
        next += 1;
        if steps.len() < story_steps && matches!(faults[..], [Fault::GoalUnmet { .. }]) {
            for step in judge.playable_after(&steps)? {
                let longer = [&steps[..], &[step]].concat();
                let faults = judge.faults(&longer)?;
                sequences.push((longer, faults));
            }
        }
    }
    Ok(sequences)
}

pub fn stories(world: &World, setting: &Setting) -> Result<Vec<Vec<Step>>, Halt> {
    let stories = sequences(world, setting)?.into_iter().filter(|(_, faults)| faults.is_empty());
    Ok(stories.map(|(steps, _)| steps).collect())
}

fn random_setting(world: &World, seed: u64) -> Setting {
    let mut random = fastrand::Rng::with_seed(!seed);
    let limits =
        Limits { story_steps: Some(4), plan_steps: Some(random.usize(2..5)), depth: Some(random.usize(..4)) };
    let mut setting = Setting { limits, ..Setting::default() };
    setting.players = world.characters().filter(|_| random.u8(..10) == 0).collect();
    if random.u8(..6) == 0 {
        let judge = Judge::new(world, &setting, Horizon::default(), world.margin(1).levels, &Unlimited);
        let playable = judge.and_then(|mut judge| judge.playable_after(&[])).unwrap_or_default();
        setting.history = Vec::from_iter(random.choice(playable));
    }
    setting
}

fn sorted(mut steps: Vec<Step>) -> Vec<Step> {
    steps.sort();
    steps
}

/// The length of a shortest story, if there is one. An error if the world has one, or no proof is possible.
fn compare(seed: u64) -> Result<Option<usize>, ()> {
    let text = world_text(seed);
    let world = world(&text);
    let setting = random_setting(&world, seed);
    let context = format!("seed {seed}, {setting:?}\n{text}");
    let sequences = sequences(&world, &setting).ok().filter(|_| world.margin(8).is_exact).ok_or(())?;
    let stories: Vec<_> =
        sequences.iter().filter(|(_, faults)| faults.is_empty()).map(|(steps, _)| steps).collect();
    let shortest = stories.first().map(|steps| steps.len());

    let listed = ask(&world, &setting, Wanted::All { slack: 1, limit: None });
    if verdict(&listed) == "error" {
        return Err(());
    }
    assert_eq!(verdict(&listed), shortest.map_or("none".to_owned(), |it| it.to_string()), "{context}");
    let within_slack = stories.iter().filter(|steps| Some(steps.len()) <= shortest.map(|it| it + 1));
    let expected: BTreeSet<_> = within_slack.map(|steps| sorted(steps.to_vec())).collect();
    let found = listed
        .findings
        .stories
        .iter()
        .map(|story| sorted(story.steps.iter().map(|it| it.step.clone()).collect()));
    assert_eq!(found.collect::<BTreeSet<_>>(), expected, "{context}");

    let fast = ask(&world, &setting, Wanted::Fast);
    assert_eq!(fast.answer.status, listed.answer.status, "{context}");

    // Without a limit on the story's steps, a proof must hold for every length.
    let limits = Limits { story_steps: None, ..setting.limits };
    let request = storyplan_belief::Request {
        setting: Setting { limits, ..setting.clone() },
        effort: Some(3000),
        ..Default::default()
    };
    let task = ground(&world, &Unlimited).unwrap();
    let unlimited = storyplan_belief::solve(&world, &task, &request, &Unlimited);
    assert!(shortest.is_none() || unlimited.answer.status != Status::Impossible, "{context}");

    for (steps, faults) in sequences.iter().rev().step_by(5).take(6) {
        let judged = judge(&world, &task, &setting, steps, &Unlimited);
        let is_faulty_world = judged.answer.diagnostics.iter().any(|it| it.code != "internal-error");
        assert!(is_faulty_world || judged.answer.status != Status::Error, "{steps:?}, {context}");
        assert!(is_faulty_world || judged.findings.faults == *faults, "{steps:?}, {context}");
    }
    Ok(shortest)
}

/// `STORYPLAN_SEEDS` sets the number of worlds.
#[test]
fn the_search_agrees_with_brute_force_on_random_worlds() {
    let count = std::env::var("STORYPLAN_SEEDS").map_or(150, |count| count.parse().unwrap());
    let results: Vec<_> = (0..count as u64).filter_map(|seed| compare(seed).ok()).collect();
    let long = results.iter().filter(|&&length| length >= Some(3)).count();
    let impossible = results.iter().filter(|length| length.is_none()).count();
    println!(
        "{} compared, {long} with a story of three steps or more, {impossible} with none",
        results.len()
    );
    assert!(results.len() > count * 3 / 4 && long > count / 20 && impossible > count / 10);
}
