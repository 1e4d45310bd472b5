//! The plans of a lifted `justification` export, as printed, against the validator.

use std::collections::{HashSet, VecDeque};

use storyplan_compile::{Lifted, compile_lifted};
use storyplan_model::{
    Compilation, Condition, Halt, Request, Rules, Setting, Source, Step, Unlimited, World,
};
use storyplan_seeded::{Feature, STRIPS};

use crate::brute_force::Oracle;
use crate::trial::{Checked, GAVE_UP, Marks, Stop, Trial, ensure};

const MAX_LENGTH: usize = 7;
/// The most pairs of a sequence and a state that are visited in one world.
const BUDGET: usize = 1_500;

/// The sequences that the export's plans stand for, shortest first.
fn tellings(world: &World, setting: &Setting) -> Result<Vec<Vec<Step>>, Stop> {
    let request =
        Request { setting: setting.clone(), compilation: Compilation::Justification, ..Request::default() };
    let lifted = compile_lifted(world, &request, &Unlimited).map_err(|halt| match halt {
        Halt::Error(error) if error.code == "compilation-too-large" => Stop::Skipped(GAVE_UP),
        other => other.into(),
    })?;
    let files = lifted.export();
    let classical = storyplan_parse::world_from_text(&files.domain, &files.problem)
        .map_err(|errors| Stop::Wrong(format!("the export is refused: {errors:?}\n{}", files.domain)))?;
    let cache = storyplan_solve::Cache::default();
    let task = cache.task(&classical, &Unlimited)?;
    let written = task.steps.ids().map(|id| classical.step_text(&task.steps.get(id).to_step(None)));
    let origins = origins(world, &lifted, written.collect());

    let mut found = Vec::new();
    let mut seen = HashSet::new();
    let mut open = VecDeque::from([(Vec::new(), task.initial.clone())]);
    while let Some((sequence, state)) = open.pop_front() {
        for (id, origin) in task.steps.ids().zip(&origins) {
            let step = task.steps.get(id);
            if sequence.len() == MAX_LENGTH || seen.len() >= BUDGET || !step.is_applicable(&state) {
                continue;
            }
            let mut after = state.clone();
            task.take(&step, &state, &mut after).map_err(Halt::Error)?;
            let longer = [&sequence[..], std::slice::from_ref(origin)].concat();
            if seen.insert((longer.clone(), after.clone())) {
                open.push_back((longer, after));
            }
        }
        if task.outcome.holds(&state) && found.last() != Some(&sequence) {
            found.push(sequence);
        }
    }
    Ok(found)
}

/// The world's step for each classical step in `text`.
fn origins(world: &World, lifted: &Lifted, text: String) -> Vec<Step> {
    let plan = lifted.read_plan(&Source { name: "steps".to_owned(), text }, Default::default()).unwrap();
    plan.actions.iter().map(|step| lifted.origin(world, step).expect("no action is free")).collect()
}

/// Any ending counts, which makes for many more plans. Conditional effects, which would be refused, are dropped.
fn every_plan_is_a_story(oracle: &mut Oracle, marks: &mut Marks) -> Checked {
    let mut world = oracle.world.clone();
    world.problem.outcome = Condition::default();
    for action in &mut world.domain.actions {
        action.effects.retain(|it| {
            it.variables.is_empty() && matches!(&it.condition, Condition::And(all) if all.is_empty())
        });
    }
    for steps in tellings(&world, &oracle.setting)? {
        let faults = storyplan_validate::faults(&world, &oracle.setting, &steps, &[], &Unlimited)?;
        let text: Vec<String> = steps.iter().map(|step| world.step_text(step)).collect();
        ensure!(faults.is_empty(), "{text:?} is a plan, but has the faults {faults:?}");
        if steps.iter().filter(|step| !world.domain.actions[step.action].actors.is_empty()).count() >= 3 {
            marks.insert("three steps with actors");
        }
    }
    Ok(())
}

fn finds_a_shortest_story(oracle: &mut Oracle, marks: &mut Marks) -> Checked {
    let Some(shortest) = oracle.stories(0)?.found.first().map(Vec::len) else { return Ok(()) };
    let first = tellings(&oracle.world, &oracle.setting)?.first().map(Vec::len);
    ensure!(first.is_none_or(|length| length >= shortest), "a plan is shorter than the shortest story");
    marks.insert(if first == Some(shortest) { "shortest" } else { "missed" });
    Ok(())
}

#[test]
#[ignore = "slow"]
fn every_plan_for_a_lifted_justification_is_a_story() {
    for rules in [Rules::Strict, Rules::Delegate] {
        let trial = Trial::new(rules, 100, &[STRIPS, &[Feature::Adl]]);
        trial.run(every_plan_is_a_story).expect_percent(&[("three steps with actors", 30)]);
    }
}

#[test]
fn a_lifted_justification_has_a_shortest_story_of_most_worlds() {
    for rules in [Rules::Strict, Rules::Delegate] {
        Trial::new(rules, 60, &[STRIPS]).run(finds_a_shortest_story).expect_percent(&[("shortest", 40)]);
    }
}
