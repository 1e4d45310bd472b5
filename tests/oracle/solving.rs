//! `solve` and `judge` against brute force.
//!
//! Brute force is complete only up to some length, and tries only short imagined branches. So the two
//! are compared from both sides: all that the solver lists must pass the validator, and brute force
//! must find nothing cheaper, and nothing as cheap that the solver left out.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicU64, Ordering};

use fastrand::Rng;
use storyplan_model::{
    Answer, Branch, Compilation, Fault, Limit, Means, Monitor, Request, Rules, Status, Story, Wanted,
};
use storyplan_seeded::{Feature, LANGUAGE, SETTINGS, STRIPS};
use storyplan_solve::{Cache, judge, solve};

use crate::brute_force::{Oracle, Sequence, Stories, multiset};
use crate::orders::check_sampled_orders;
use crate::trial::{Checked, FAULTY_TRIGGERS, GAVE_UP, Marks, Stop, Tally, Trial, blames_triggers, ensure};
use crate::variety::is_padded;

const EFFORT: u64 = 4_000;

/// Stops work that `EFFORT` does not count, by the number of times that it is asked.
#[derive(Default)]
struct Patience(AtomicU64);

impl Monitor for Patience {
    fn limit_reached(&self) -> Option<Limit> {
        (self.0.fetch_add(1, Ordering::Relaxed) > 5 * EFFORT).then_some(Limit::Cancelled)
    }
}

/// Half of the worlds get the methods that only a large one would: open venues, batches and uncles.
fn cache_for(oracle: &Oracle) -> Cache {
    if oracle.world.problem.initial.len().is_multiple_of(2) { Cache::as_if_large() } else { Cache::default() }
}

fn branches(story: &Story) -> Vec<Branch> {
    story.failed_plans.iter().map(|plan| plan.branch.clone()).collect()
}

fn conclusive(answer: Answer) -> Result<Answer, Stop> {
    match answer.status {
        Status::Found | Status::Impossible if answer.limit.is_none() => Ok(answer),
        Status::Error if answer.diagnostics.iter().any(blames_triggers) => {
            Err(Stop::Skipped(FAULTY_TRIGGERS))
        }
        Status::Error => Err(Stop::Wrong(format!("error: {:?} {:?}", answer.diagnostics, answer.faults))),
        _ => Err(Stop::Skipped(GAVE_UP)),
    }
}

/// Solves, and checks that each story in the answer is one, in every order that it allows.
pub fn ask(
    oracle: &mut Oracle,
    wanted: Wanted,
    compilation: Compilation,
    marks: &mut Marks,
) -> Result<Answer, Stop> {
    let setting = oracle.setting.clone();
    let request = Request { setting, wanted, compilation, effort: Some(EFFORT), ..Request::default() };
    let answer = conclusive(solve(&oracle.world, &request, &cache_for(oracle), &Patience::default()))?;
    ensure!(
        answer.stories.is_empty() == (answer.status == Status::Impossible),
        "{wanted:?} gives {:?}",
        answer.status
    );
    for (index, story) in answer.stories.iter().enumerate() {
        let sequence = oracle.sequence_of(story);
        let text = oracle.text(&sequence);
        let faults = oracle.faults(&sequence, &branches(story))?;
        ensure!(faults.is_empty(), "{wanted:?} gives {text}, which has {faults:?}");
        ensure!(sequence.starts_with(&oracle.walk(&[])?), "{wanted:?} gives {text}, without the history");
        ensure!(story.cost == oracle.cost(&sequence), "{wanted:?} says that {text} costs {}", story.cost);
        if index < 3 {
            check_sampled_orders(oracle, story, marks)?;
        }
    }
    Ok(answer)
}

/// The stories of an enumeration, which must be distinct, and known to brute force as far as it looked.
pub fn listed(oracle: &Oracle, answer: &Answer, brute: &Stories) -> Result<BTreeSet<Sequence>, Stop> {
    ensure!(answer.stories.is_empty() || answer.complete, "the enumeration is not marked complete");
    ensure!(answer.stories.is_sorted_by_key(|story| story.cost), "the stories are not shortest first");
    let mut listed = BTreeSet::new();
    for story in &answer.stories {
        let sequence = oracle.sequence_of(story);
        ensure!(listed.insert(multiset(&sequence)), "{} is listed twice", oracle.text(&sequence));
        let is_in_reach = sequence.len() <= brute.complete_to
            && story.failed_plans.iter().all(|plan| plan.branch.steps.len() <= oracle.max_branch_length());
        ensure!(
            !is_in_reach || brute.found.contains(&sequence),
            "brute force missed {}",
            oracle.text(&sequence)
        );
    }
    Ok(listed)
}

/// Marks the rules without which a shortest story would not be one.
fn mark_rules(oracle: &mut Oracle, story: &Story, marks: &mut Marks) -> Checked {
    marks.extend((2..=6).contains(&story.steps.len()).then_some("2 to 6 steps"));
    for reason in story.steps.iter().filter(|step| !step.is_history).flat_map(|step| &step.reasons) {
        marks.extend(match reason.means {
            Means::AchievesPart { .. } => Some("part of a goal"),
            Means::Supplies { .. } => Some("rule 2"),
            Means::Hands { used_by: Some(_), .. } => Some("rule 3"),
            Means::Imagined(_) => Some("rule 5"),
            _ => None,
        });
    }
    let sequence = oracle.sequence_of(story);
    let rules = oracle.setting.rules;
    oracle.setting.rules = Rules::Strict;
    marks.extend(
        (story.failed_plans.is_empty() && !oracle.faults(&sequence, &[])?.is_empty()).then_some("rule 4"),
    );
    oracle.setting.rules = rules;
    Ok(())
}

pub fn agrees_with_brute_force(oracle: &mut Oracle, marks: &mut Marks) -> Checked {
    let brute = oracle.stories(0)?;
    let shortest = ask(oracle, Wanted::Shortest, Compilation::Deferred, marks)?;
    let least = shortest.stories.first().map(|story| story.cost);
    let cheaper = brute.found.iter().find(|it| least.is_none_or(|least| oracle.cost(it) < least));
    ensure!(
        cheaper.is_none(),
        "the least cost is said to be {least:?}, but there is {}",
        oracle.text(cheaper.unwrap())
    );
    ensure!(least.is_none() || shortest.optimal, "the shortest story is not marked optimal");

    let fast = ask(oracle, Wanted::Fast, Compilation::Deferred, marks)?;
    let fast_cost = fast.stories.first().map(|story| story.cost);
    ensure!(
        fast.status == shortest.status && fast_cost >= least,
        "fast costs {fast_cost:?} and shortest {least:?}"
    );
    ensure!(!fast.optimal || fast_cost == least, "fast claims that {fast_cost:?} is least, but {least:?} is");

    let all = ask(oracle, Wanted::All { slack: 0, limit: None }, Compilation::Deferred, marks)?;
    ensure!(all.status == shortest.status, "enumerate says {:?} and solve {:?}", all.status, shortest.status);
    let Some(least) = least else {
        marks.insert("impossible");
        return Ok(());
    };
    ensure!(
        all.stories.iter().all(|story| story.cost == least),
        "a story is listed that does not cost {least}"
    );
    let listed = listed(oracle, &all, &brute)?;
    for sequence in &brute.found {
        if listed.contains(&multiset(sequence)) {
            marks.insert("compared");
        } else if oracle.cost(sequence) == least {
            // Free steps may go round in a circle, or do nothing that matters.
            let may_be_left_out = oracle.world.problem.has_cost_metric
                && (oracle.repeats_a_state(sequence)? || is_padded(oracle, sequence)?);
            ensure!(may_be_left_out, "{} is not listed", oracle.text(sequence));
        }
    }
    marks.extend((listed.len() > 1).then_some("several stories"));
    all.stories.iter().take(3).try_for_each(|story| mark_rules(oracle, story, marks))
}

/// What every trial of the solver must reach, in percent of its worlds.
const VARIED: &[(&str, u64)] =
    &[("compared", 30), ("2 to 6 steps", 25), ("impossible", 5), ("several stories", 3)];

fn compare(trial: &Trial, least: &[(&str, u64)]) {
    trial.run(agrees_with_brute_force).expect_percent(&[VARIED, least].concat());
}

#[test]
fn strict_strips() {
    compare(&Trial::new(Rules::Strict, 400, &[STRIPS]), &[("rule 2", 15), ("rule 3", 5)]);
}

#[test]
fn delegate_strips() {
    compare(&Trial::new(Rules::Delegate, 400, &[STRIPS]), &[("rule 3", 5), ("rule 4", 5)]);
}

#[test]
fn conflict_strips() {
    compare(&Trial::new(Rules::Conflict, 200, &[STRIPS]), &[("rule 4", 3), ("rule 5", 10)]);
}

#[test]
fn strict_whole_language() {
    compare(&Trial::new(Rules::Strict, 340, &[STRIPS, LANGUAGE]), &[("part of a goal", 4), ("rule 3", 3)]);
}

#[test]
#[ignore = "slow"]
fn delegate_whole_language() {
    compare(&Trial::new(Rules::Delegate, 340, &[STRIPS, LANGUAGE]), &[("part of a goal", 4), ("rule 4", 3)]);
}

#[test]
fn conflict_whole_language() {
    compare(&Trial::new(Rules::Conflict, 170, &[STRIPS, LANGUAGE]), &[("rule 5", 10)]);
}

#[test]
#[ignore = "slow"]
fn constraints_players_and_history() {
    compare(&Trial::new(Rules::Strict, 240, &[STRIPS, LANGUAGE, SETTINGS]), &[("rule 2", 5)]);
    compare(&Trial::new(Rules::Delegate, 240, &[STRIPS, SETTINGS]), &[("rule 4", 1)]);
}

#[test]
fn constraints_players_and_history_in_conflict() {
    compare(&Trial::new(Rules::Conflict, 160, &[STRIPS, LANGUAGE, SETTINGS]), &[("rule 5", 5)]);
}

#[test]
#[ignore = "slow"]
fn costs() {
    for rules in [Rules::Strict, Rules::Delegate, Rules::Conflict] {
        compare(&Trial::new(rules, 80, &[STRIPS, LANGUAGE]).with(Feature::Costs), &[("rule 2", 5)]);
    }
}

#[test]
fn classical_tasks() {
    let features = [STRIPS, LANGUAGE, SETTINGS, &[Feature::Costs]];
    compare(&Trial::new(Rules::Strict, 150, &features).without_characters(), &[]);
}

#[test]
#[ignore = "slow"]
fn judge_finds_every_imagined_branch() {
    let tally = Trial::new(Rules::Conflict, 140, &[STRIPS, LANGUAGE, SETTINGS]).run(|oracle, marks| {
        let mut rng = Rng::with_seed(0);
        let cache = cache_for(oracle);
        for length in [1, 2, 2, 3, 4] {
            let walk = oracle.walk(&Vec::from_iter((0..length).map(|_| rng.u32(..60) as usize)))?;
            let unmotivated = oracle.unmotivated(&walk)?;
            let answer = conclusive(judge(
                &oracle.world,
                &oracle.setting,
                &oracle.steps_of(&walk),
                &cache,
                &Patience::default(),
            ))?;
            let text = oracle.text(&walk);
            let branches = branches(&answer.stories[0]);
            ensure!(
                answer.faults == oracle.faults(&walk, &branches)?,
                "{text} does not have {:?}",
                answer.faults
            );
            ensure!(
                answer.faults.is_empty() == (answer.status == Status::Found),
                "{text} is {:?}",
                answer.status
            );
            for fault in &answer.faults {
                if let Fault::NoReason { step, actor, .. } = *fault {
                    ensure!(
                        unmotivated.contains(&(step, actor)),
                        "step {step} of {text} has an imagined reason"
                    );
                }
            }
            marks.extend((!branches.is_empty()).then_some("rule 5"));
        }
        Ok(())
    });
    tally.expect_percent(&[("rule 5", 20)]);
}

/// These compilations may miss a story, but must never invent one.
fn check_compilation(rules: Rules, compilation: Compilation) {
    let trial = Trial::new(rules, 130, &[STRIPS, &[Feature::Constraints]]);
    try_compilation(&trial, compilation).expect_percent(&[("shortest", 25), ("rule 2", 10)]);
}

pub fn try_compilation(trial: &Trial, compilation: Compilation) -> Tally {
    trial.run(|oracle, marks| {
        let brute = oracle.stories(0)?;
        let answer = match ask(oracle, Wanted::Shortest, compilation, marks) {
            Err(Stop::Skipped(GAVE_UP)) => return Ok(()),
            other => other?,
        };
        let least = brute.found.first().map_or(brute.complete_to + 1, Vec::len);
        let Some(story) = answer.stories.first() else {
            ensure!(
                brute.found.is_empty(),
                "said to be impossible, but there is {}",
                oracle.text(&brute.found[0])
            );
            return Ok(());
        };
        ensure!(story.steps.len() >= least, "brute force missed {}", oracle.text(&oracle.sequence_of(story)));
        marks.extend((story.steps.len() == least).then_some("shortest"));
        mark_rules(oracle, story, marks)
    })
}

#[test]
fn the_justification_compilation_gives_only_stories() {
    check_compilation(Rules::Strict, Compilation::Justification);
    check_compilation(Rules::Delegate, Compilation::Justification);
}

#[test]
fn the_meta_compilation_gives_only_stories() {
    check_compilation(Rules::Strict, Compilation::Meta);
}
