//! The search against the language's probes, Sabre's benchmarks and brute force.

mod benchmarks;
mod brute_force;
mod generate;
mod limits;
mod probes;

use std::path::Path;

use storyplan_belief::{Outcome, Request, ground, solve};
use storyplan_belief_model::{Limits, Number, Setting, World};
use storyplan_model::{Status, Unlimited, Wanted};
use storyplan_syntax::{Input, decode_text};

fn text_of(path: &Path) -> String {
    let bytes = std::fs::read(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    decode_text(&Input::new("file", bytes)).unwrap().text
}

fn world(text: &str) -> World {
    storyplan_belief_parse::world_from_text(text).unwrap_or_else(|errors| panic!("{errors:#?}\n{text}"))
}

/// From the columns `goal`, `atl`, `ctl` and `el` of a table.
fn setting(columns: &[&str]) -> Setting {
    let limit = |column: usize| columns[column].parse().ok();
    Setting {
        goal: columns[0].parse().ok().and_then(Number::new),
        limits: Limits { story_steps: limit(1), plan_steps: limit(2), depth: limit(3) },
        ..Setting::default()
    }
}

fn ask(world: &World, setting: &Setting, wanted: Wanted) -> Outcome {
    let request = Request { setting: setting.clone(), wanted, explains: true, ..Request::default() };
    solve(world, &ground(world, &Unlimited).unwrap(), &request, &Unlimited)
}

/// The length of a story that is proved shortest, `none` if it is proved that there is none, or `error`.
fn verdict(outcome: &Outcome) -> String {
    match outcome.answer.status {
        Status::Found if outcome.answer.optimal => outcome.findings.stories[0].steps.len().to_string(),
        Status::Impossible => "none".to_owned(),
        Status::Error if outcome.answer.diagnostics[0].code != "internal-error" => "error".to_owned(),
        _ => format!("{:?}", outcome.answer),
    }
}
