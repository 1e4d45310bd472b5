//! Enumeration with slack against brute force.
//!
//! The solver judges one order of each multiset of steps. So it must list each multiset that has no
//! padded order, and may list one that has some, but only in an order that is not padded.

use std::collections::BTreeMap;

use storyplan_model::{Compilation, Halt, Rules, Wanted};
use storyplan_seeded::{LANGUAGE, SETTINGS, STRIPS};

use crate::brute_force::{Oracle, Sequence, multiset};
use crate::solving::{ask, listed};
use crate::trial::{Checked, Marks, Trial, ensure};

/// What is left after dropping one step, and then each later step that cannot happen or has no reason.
fn without(oracle: &mut Oracle, sequence: &[usize], dropped: usize) -> Result<Sequence, Halt> {
    let mut rest = sequence.to_vec();
    let mut next = Some(dropped);
    while let Some(step) = next {
        rest.remove(step);
        let possible = oracle.course(&rest)?.len() - 1;
        next = if possible < rest.len() {
            Some(possible)
        } else {
            oracle.unmotivated(&rest)?.iter().map(|it| it.0).find(|&step| step >= dropped)
        };
    }
    Ok(rest)
}

pub fn is_padded(oracle: &mut Oracle, sequence: &[usize]) -> Result<bool, Halt> {
    for dropped in oracle.setting.history.len()..sequence.len() {
        let rest = without(oracle, sequence, dropped)?;
        if oracle.is_story(&rest)? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn lists_the_unpadded_stories(oracle: &mut Oracle, slack: usize, marks: &mut Marks) -> Checked {
    let brute = oracle.stories(slack)?;
    let answer = ask(oracle, Wanted::All { slack: slack as u64, limit: None }, Compilation::Deferred, marks)?;
    let Some(least) = answer.stories.first().map(|story| story.steps.len()) else {
        ensure!(
            brute.found.is_empty(),
            "said to be impossible, but there is {}",
            oracle.text(&brute.found[0])
        );
        return Ok(());
    };
    for story in &answer.stories {
        let sequence = oracle.sequence_of(story);
        ensure!(sequence.len() <= least + slack, "{} is too long", oracle.text(&sequence));
        ensure!(!is_padded(oracle, &sequence)?, "{} is padded", oracle.text(&sequence));
        marks.extend((sequence.len() > least).then_some("longer story"));
    }

    let listed = listed(oracle, &answer, &brute)?;
    // A story whose imagined branch is too long for brute force may show others to be padded.
    let mut plans = answer.stories.iter().flat_map(|story| &story.failed_plans);
    if plans.any(|plan| plan.branch.steps.len() > oracle.max_branch_length()) {
        return Ok(());
    }
    let mut unlisted: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for sequence in
        brute.found.iter().filter(|it| it.len() <= least + slack && !listed.contains(&multiset(it)))
    {
        unlisted.entry(multiset(sequence)).or_default().push(sequence);
    }
    for orders in unlisted.values() {
        let mut has_padded_order = false;
        for order in orders {
            has_padded_order = has_padded_order || is_padded(oracle, order)?;
        }
        ensure!(has_padded_order, "{} is not listed with slack {slack}", oracle.text(orders[0]));
        marks.insert("padded story");
    }
    Ok(())
}

fn compare(trial: &Trial, slack: usize) {
    let tally = trial.run(|oracle, marks| lists_the_unpadded_stories(oracle, slack, marks));
    tally.expect_percent(&[("longer story", 2), ("padded story", 10)]);
}

#[test]
#[ignore = "slow"]
fn slack_of_one() {
    compare(&Trial::new(Rules::Strict, 190, &[STRIPS, LANGUAGE, SETTINGS]), 1);
    compare(&Trial::new(Rules::Conflict, 100, &[STRIPS]), 1);
}

#[test]
fn slack_of_two() {
    compare(&Trial::new(Rules::Delegate, 190, &[STRIPS, LANGUAGE]), 2);
}
