//! Reading worlds, diagnosing them, and applying a repair from its text alone.

use storyplan_explain::{diagnose, warnings};
use storyplan_model::{
    Answer, Change, Diagnosis, Diagnostic, InitialFact, Repair, Request, Setting, Status, Unlimited, Wanted,
    World,
};
use storyplan_parse::{Addition, Input, read_story, read_world};
use storyplan_solve::{Cache, solve};

pub fn input(text: &str) -> Input {
    Input { name: "test.pddl".to_owned(), bytes: text.as_bytes().to_vec() }
}

#[track_caller]
pub fn read(text: &str, additions: &[Addition]) -> World {
    let reading = read_world(&[input(text)], additions);
    reading.world.unwrap_or_else(|| panic!("{:#?}\n{text}", reading.diagnostics))
}

pub fn example_text(name: &str) -> String {
    let example = storyplan_domains::find(name).unwrap();
    format!("{}\n{}", example.domain, example.problem)
}

/// An example with one piece of its text replaced.
#[track_caller]
pub fn altered(name: &str, old: &str, new: &str) -> World {
    let text = example_text(name);
    assert!(text.contains(old), "{name} has no {old}");
    read(&text.replace(old, new), &[])
}

pub fn after(world: &World, history: &str) -> Setting {
    let history = read_story(world, &input(history)).steps.into_iter().map(|it| it.step).collect();
    Setting { history, ..Setting::default() }
}

pub fn request(setting: &Setting) -> Request {
    Request { setting: setting.clone(), wanted: Wanted::Fast, ..Request::default() }
}

pub fn solved(world: &World, setting: &Setting) -> Answer {
    solve(world, &request(setting), &Cache::default(), &Unlimited)
}

/// `None` if there is a story. Each repair is checked to give one.
#[track_caller]
pub fn explained(world: &World, setting: &Setting) -> Option<Diagnosis> {
    let request = request(setting);
    let cache = Cache::default();
    let diagnosis =
        diagnose(world, &request, &solve(world, &request, &cache, &Unlimited), &cache, &Unlimited)?;
    for repair in &diagnosis.repairs {
        let (world, setting) = repaired(world, setting, repair);
        assert_eq!(solved(&world, &setting).status, Status::Found, "{repair:?}");
    }
    Some(diagnosis)
}

#[track_caller]
pub fn why(world: &World) -> Diagnosis {
    explained(world, &Setting::default()).expect("there is a story")
}

fn repaired(world: &World, setting: &Setting, repair: &Repair) -> (World, Setting) {
    let mut edited = world.clone();
    let mut setting = setting.clone();
    for change in &repair.changes {
        match change {
            Change::AddInitial(fact) => edited.problem.initial.push(initial_fact(world, fact, repair)),
            Change::RemoveInitial(fact) => {
                edited.problem.initial.retain(|it| world.fact_text(&it.fact) != *fact)
            }
            Change::DropConstraint(text) => edited.problem.constraints.retain(|it| it.text != *text),
            Change::UseRules(rules) => setting.rules = *rules,
        }
    }
    (edited, setting)
}

/// Reads the fact as an author's would be, so it must be well typed.
fn initial_fact(world: &World, fact: &str, repair: &Repair) -> InitialFact {
    // A fluent may not have two values.
    let without_old_value = |text: String, change: &Change| match change {
        Change::RemoveInitial(old) if old.starts_with("(= ") => text.replace(old, ""),
        _ => text,
    };
    let with_fact = |text: &str| {
        let text = repair.changes.iter().fold(text.to_owned(), without_old_value);
        input(&text.replacen("(:init", &format!("(:init {fact} "), 1))
    };
    let inputs: Vec<_> =
        world.sources.iter().filter(|it| it.text.contains("(define")).map(|it| with_fact(&it.text)).collect();
    let reread = read_world(&inputs, &[]).world.unwrap_or_else(|| panic!("{fact} cannot be read"));
    reread.problem.initial.iter().find(|initial| reread.fact_text(&initial.fact) == fact).unwrap().clone()
}

/// The summary and the findings, a line each.
pub fn argument(diagnosis: &Diagnosis) -> String {
    diagnosis.findings.iter().fold(diagnosis.summary.clone(), |text, it| text + "\n" + &it.message)
}

#[track_caller]
pub fn assert_says(diagnosis: &Diagnosis, kind: &str, phrases: &[&str]) {
    let text = argument(diagnosis);
    assert_eq!(diagnosis.kind, kind, "{text}");
    phrases.iter().for_each(|phrase| assert!(text.contains(phrase), "no {phrase:?} in:\n{text}"));
}

pub fn add(fact: &str) -> Change {
    Change::AddInitial(fact.to_owned())
}

pub fn slips(world: &World, setting: &Setting) -> Vec<Diagnostic> {
    warnings(world, setting, &Cache::default(), &Unlimited)
}
