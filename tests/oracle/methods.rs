//! Each method by itself against brute force. On worlds this small, A* would otherwise leave it nothing to do.

use storyplan_model::{Answer, Request, Rules, Status, Unlimited, Wanted};
use storyplan_solve::{Cache, Method, Solver};

use crate::brute_force::Oracle;
use crate::trial::{Checked, FAULTY_TRIGGERS, Marks, Stop, Trial, blames_triggers, ensure};
use storyplan_seeded::{CHARACTER, Feature, LANGUAGE, SETTINGS, STRIPS};

fn alone(oracle: &Oracle, method: Method) -> Result<Answer, Stop> {
    alone_with(Cache::default(), oracle, method)
}

fn alone_with(cache: Cache, oracle: &Oracle, method: Method) -> Result<Answer, Stop> {
    let now = cache.situation_after(&oracle.world, &oracle.setting.history, &Unlimited)?;
    let request = Request {
        setting: oracle.setting.clone(),
        wanted: Wanted::Fast,
        effort: Some(4_000),
        ..Request::default()
    };
    let answer = Solver::new(request, now).only(method).run(&oracle.world, &cache, &Unlimited);
    if answer.diagnostics.iter().any(blames_triggers) {
        return Err(Stop::Skipped(FAULTY_TRIGGERS));
    }
    ensure!(answer.status != Status::Error, "{method:?} gives {:?}", answer.diagnostics);
    Ok(answer)
}

pub fn finds_only_stories_and_claims_nothing(
    method: Method,
    oracle: &mut Oracle,
    marks: &mut Marks,
) -> Checked {
    let brute = oracle.stories(0)?;
    let answer = alone(oracle, method)?;
    ensure!(answer.status != Status::Impossible && answer.lower_bound.is_none(), "{method:?} claims a proof");
    for story in &answer.stories {
        let sequence = oracle.sequence_of(story);
        let faults = oracle.faults(&sequence, &[])?;
        ensure!(faults.is_empty(), "{method:?} gives {}, which has {faults:?}", oracle.text(&sequence));
    }
    if !answer.stories.is_empty() {
        marks.insert("found");
    }
    if !answer.stories.is_empty() || brute.found.is_empty() {
        marks.insert("missed nothing");
    }
    Ok(())
}

fn try_satisficing(method: Method, percent: u64) {
    for rules in [Rules::Strict, Rules::Delegate] {
        let trial = Trial::new(rules, 150, &[STRIPS, LANGUAGE, SETTINGS, &[Feature::Costs]]);
        let tally = trial.run(|oracle, marks| finds_only_stories_and_claims_nothing(method, oracle, marks));
        tally.expect_percent(&[("found", 30), ("missed nothing", percent)]);
    }
}

#[test]
#[ignore = "slow"]
fn chapters_find_most_stories() {
    try_satisficing(Method::Chapters, 85);
}

#[test]
#[ignore = "slow"]
fn greedy_search_finds_nearly_every_story() {
    try_satisficing(Method::Satisficing, 90);
}

/// Brute force sees only short stories, so A* is asked as well.
pub fn refutes_only_worlds_without_a_story(oracle: &mut Oracle, marks: &mut Marks) -> Checked {
    let answer = alone(oracle, Method::Abstracting)?;
    ensure!(answer.stories.is_empty(), "the refuter gives a story");
    let searched = alone(oracle, Method::Shortest)?.status;
    if answer.status == Status::Impossible {
        marks.insert("refuted");
        ensure!(searched != Status::Found, "a world with a story is refuted");
        if let Some(story) = oracle.stories(0)?.found.first() {
            return Err(Stop::Wrong(format!("refuted, but {} is a story", oracle.text(story))));
        }
    }
    if answer.status == Status::Impossible || searched != Status::Impossible {
        marks.insert("missed nothing");
    }
    Ok(())
}

#[test]
#[ignore = "slow"]
fn abstraction_refutes_only_worlds_without_a_story_and_most_of_those() {
    for rules in [Rules::Strict, Rules::Delegate, Rules::Conflict] {
        let any = Trial::new(rules, 100, &[STRIPS, LANGUAGE, SETTINGS, CHARACTER, &[Feature::Costs]]);
        let constrained = Trial::new(rules, 60, &[STRIPS, LANGUAGE, SETTINGS, &[Feature::Deadlines]])
            .with(Feature::Constraints);
        let journeys =
            Trial::new(rules, 40, &[LANGUAGE, SETTINGS, &[Feature::Delegation, Feature::GoalParameters]])
                .with(Feature::Journeys);
        for trial in [any, constrained, journeys] {
            let tally = trial.run(refutes_only_worlds_without_a_story);
            tally.expect_percent(&[("refuted", 10), ("missed nothing", 75)]);
        }
    }
}

/// With open venues, polished landmarks, cargoes, batches and uncles, against brute force and against A* with none of them.
fn proves_what_plain_search_does(oracle: &mut Oracle, marks: &mut Marks) -> Checked {
    let [plain, large] =
        [Cache::default(), Cache::as_if_large()].map(|it| alone_with(it, oracle, Method::Shortest));
    let (plain, large) = (plain?, large?);
    let floor = if large.status == Status::Impossible { u64::MAX } else { large.lower_bound.unwrap_or(0) };
    let brute = oracle.stories(0)?.found;
    let costs =
        brute.iter().map(|story| oracle.cost(story)).chain(plain.stories.iter().map(|story| story.cost));
    let Some(least) = costs.min() else { return Ok(()) };
    ensure!(floor <= least, "no story is said to cost less than {floor}, but one costs {least}");
    marks.extend((floor == least).then_some("proved"));
    Ok(())
}

#[test]
#[ignore = "slow"]
fn the_methods_of_long_proofs_give_true_bounds() {
    let features = [STRIPS, LANGUAGE, SETTINGS, CHARACTER];
    for rules in [Rules::Strict, Rules::Delegate, Rules::Conflict] {
        for trial in
            [Trial::new(rules, 90, &features), Trial::new(rules, 30, &features).with(Feature::Journeys)]
        {
            trial.run(proves_what_plain_search_does).expect_percent(&[("proved", 15)]);
        }
    }
}
