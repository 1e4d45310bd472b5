//! Explains each kind of line and marker that the picture uses.

use std::collections::HashSet;

use super::label::{Font, Label};
use super::shapes::{Heading, Marker, arrow, outline};
use crate::figure::kinds_used;
use crate::result::{Step, Story};

const SAMPLE_WIDTH: i32 = 44;
const ENTRY_WIDTH: i32 = 240;
const ENTRY_HEIGHT: i32 = 34;

/// The legend, in as many columns as fit, and its height.
pub fn legend(stories: &[Story], has_faults: bool, width: i32) -> (String, i32) {
    let entries = entries(stories, has_faults);
    let per_row = (width / ENTRY_WIDTH).max(1);
    let mut svg = String::from("<g class=\"legend\">\n");
    for (nth, (sample, meaning)) in (0..).zip(&entries) {
        let x = nth % per_row * ENTRY_WIDTH;
        let y = nth / per_row * ENTRY_HEIGHT + ENTRY_HEIGHT / 2;
        let label = Label::new(meaning, Font::Small, "faint", ENTRY_WIDTH - SAMPLE_WIDTH - 12);
        let words = label.draw(SAMPLE_WIDTH + 8, -label.height() / 2);
        svg += &format!("<g transform=\"translate({x} {y})\">{sample}{words}</g>\n");
    }
    (svg + "</g>\n", (entries.len() as i32 + per_row - 1) / per_row * ENTRY_HEIGHT)
}

fn entries(stories: &[Story], has_faults: bool) -> Vec<(String, &'static str)> {
    let line = |kind: crate::figure::EdgeKind| {
        let line = arrow(kind, "M2 0", (SAMPLE_WIDTH - 2, 0), Heading::Right);
        (format!("<g class=\"{}\">{line}</g>", kind.name()), kind.meaning())
    };
    let middle = (SAMPLE_WIDTH / 2, 0);
    let marker = |marker: Marker| marker.draw(middle, "nobody");
    let frame = format!("<g class=\"nobody\">{}</g>{}", outline(middle.0, 0, 0), marker(Marker::Goal));
    let tie = format!("<path class=\"tie\" d=\"M8 0H{}\"/>", SAMPLE_WIDTH - 8);
    let any_step = |test: fn(&Step) -> bool| stories.iter().flat_map(|story| &story.steps).any(test);
    let any_story = |test: fn(&Story) -> bool| stories.iter().any(test);
    let has_failures = any_story(|story| !story.failed_plans.is_empty());
    let markers = [
        (any_step(|step| !step.history), marker(Marker::Step(1)), "a step"),
        (
            any_story(|story| !story.frames.is_empty()),
            frame,
            "a goal, and the outline of the steps taken for it",
        ),
        (any_story(has_shared_step), tie, "one step, shown in each of its frames"),
        (any_step(|step| step.history), marker(Marker::History(1)), "history"),
        (has_failures, marker(Marker::Failure), "a plan fails"),
        (has_failures, marker(Marker::Imagined), "an imagined step"),
        (has_faults, marker(Marker::Faulty(1)), "a step at fault"),
    ];
    let markers =
        markers.into_iter().filter(|(is_used, ..)| *is_used).map(|(_, sample, meaning)| (sample, meaning));
    markers.chain(kinds_used(stories).into_iter().map(line)).collect()
}

/// Whether some step has several actors, or is in several frames.
fn has_shared_step(story: &Story) -> bool {
    let mut framed = HashSet::new();
    story.steps.iter().any(|step| step.actors.len() > 1)
        || story.frames.iter().flat_map(|frame| &frame.steps).any(|step| !framed.insert(step))
}
