//! Wide goals, scruples, actions' own `:delegatable` and deadlines against brute force: each alone, and all together.

use storyplan_model::{Compilation, Fault, Means, Rules};
use storyplan_seeded::{CHARACTER, Feature, LANGUAGE, SETTINGS, STRIPS};
use storyplan_solve::Method;

use crate::brute_force::Oracle;
use crate::methods::{finds_only_stories_and_claims_nothing, refutes_only_worlds_without_a_story};
use crate::solving::{agrees_with_brute_force, try_compilation};
use crate::trial::{Checked, Marks, Trial};

const RULES: [Rules; 3] = [Rules::Strict, Rules::Delegate, Rules::Conflict];

/// Also marks the additions that turn out to matter in the world.
fn agrees(oracle: &mut Oracle, marks: &mut Marks) -> Checked {
    agrees_with_brute_force(oracle, marks)?;
    if let Some(first) = oracle.stories(0)?.found.first() {
        let story = oracle.account(first)?;
        for reason in story.steps.iter().flat_map(|step| &step.reasons) {
            if oracle.world.is_wide(&story.frames[reason.frame].goal) {
                marks.insert("wide goal");
                marks.extend(
                    matches!(reason.means, Means::AchievesPart { .. }).then_some("part of a wide goal"),
                );
            }
        }
    }
    for choice in 0..4 {
        let walk = oracle.walk(&[choice, choice + 1, 2 * choice])?;
        let is_against = |fault: &Fault| matches!(fault, Fault::AgainstScruples { .. });
        marks.extend(oracle.faults(&walk, &[])?.iter().any(is_against).then_some("scruple"));
    }
    Ok(())
}

fn alone(feature: Feature, worlds: u64, least: &[(&str, u64)]) {
    for rules in RULES {
        let trial = Trial::new(rules, worlds, &[STRIPS]).with(feature);
        let trial = if feature == Feature::Narrowing { trial.with(Feature::GoalParameters) } else { trial };
        trial.run(agrees).expect_percent(&[&[("compared", 20), ("impossible", 3)], least].concat());
    }
}

#[test]
#[ignore = "slow"]
fn wide_goals() {
    alone(Feature::WideGoals, 41, &[("wide goal", 20), ("part of a wide goal", 2)]);
}

#[test]
fn scruples() {
    alone(Feature::Scruples, 42, &[("scruple", 10)]);
}

#[test]
fn what_an_action_may_ask_for() {
    alone(Feature::Narrowing, 43, &[]);
}

#[test]
#[ignore = "slow"]
fn deadlines() {
    alone(Feature::Deadlines, 44, &[]);
}

fn together(worlds: u64) {
    for rules in RULES {
        let trial = Trial::new(rules, worlds, &[STRIPS, LANGUAGE, SETTINGS, CHARACTER]);
        trial.run(agrees).expect_percent(&[("compared", 10), ("wide goal", 1), ("scruple", 3)]);
    }
}

#[test]
#[ignore = "slow"]
fn all_together() {
    together(45);
}

#[test]
#[ignore = "slow"]
fn all_together_in_more_worlds() {
    together(110);
}

#[test]
#[ignore = "slow"]
fn the_classical_compilations_heed_them() {
    for rules in [Rules::Strict, Rules::Delegate] {
        let trial = Trial::new(rules, 150, &[STRIPS, CHARACTER, &[Feature::Triggers, Feature::Derived]]);
        try_compilation(&trial, Compilation::Justification).expect_percent(&[("shortest", 25)]);
        try_compilation(&trial, Compilation::Meta).expect_percent(&[("shortest", 20)]);
    }
}

#[test]
#[ignore = "slow"]
fn chapters_heed_them() {
    for rules in [Rules::Strict, Rules::Delegate] {
        let trial = Trial::new(rules, 100, &[STRIPS, CHARACTER]);
        let tally =
            trial.run(|oracle, marks| finds_only_stories_and_claims_nothing(Method::Chapters, oracle, marks));
        tally.expect_percent(&[("found", 25), ("missed nothing", 80)]);
    }
}

#[test]
#[ignore = "slow"]
fn the_refuter_heeds_scruples() {
    for rules in RULES {
        let trial = Trial::new(rules, 120, &[STRIPS, LANGUAGE, SETTINGS]).with(Feature::Scruples);
        trial.run(refutes_only_worlds_without_a_story).expect_percent(&[("refuted", 10)]);
    }
}
