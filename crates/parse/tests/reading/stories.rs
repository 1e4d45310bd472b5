//! The three ways to write a story down.

use crate::common::*;
use storyplan_parse::{Input, read_story};

const WALK: &str = "(walk anna barn yard)";
const ASK: &str = "(ask anna bert (not (has bert rake)))";

/// Each step's text, whether it is real, and the text at its span.
#[track_caller]
fn steps(story: &str) -> Vec<(String, bool, String)> {
    let world = world(DOMAIN, PROBLEM);
    let reading = read_story(&world, &Input::new("story", story));
    assert_eq!(reading.diagnostics, [], "{story}");
    let sources = [world.sources.clone(), vec![reading.source]].concat();
    reading
        .steps
        .iter()
        .map(|it| (world.step_text(&it.step), it.is_real, text_at(&sources, it.span).into()))
        .collect()
}

#[test]
fn a_step_a_line_however_it_is_decorated() {
    for form in [
        "(#)",
        "#",
        "1. (#)",
        "1.#",
        "0: (#) [1]",
        "0.000: (#)  [1.000]",
        "12) #",
        "3 (#)",
        "Step 4: #",
        "- (#)",
        "# (5)",
        "\t(#) ; because (",
        "; title\r\n\r\n// note\r\n```\r\n(#)\r\n",
    ] {
        let lines = [WALK, ASK].map(|step| form.replace('#', &step[1..step.len() - 1].to_uppercase()));
        let found: Vec<_> = steps(&lines.join("\n")).into_iter().map(|(text, ..)| text).collect();
        assert_eq!(found, [WALK, ASK], "{form}");
    }
}

#[test]
fn several_steps_on_a_line_and_one_on_several() {
    let wrapped = ASK.replace(" (not", " ; what\n    (not");
    let found = steps(&format!("{WALK} {WALK}\n2. {wrapped} [1]\n{WALK}"));
    assert_eq!(found.iter().map(|(_, _, written)| written).collect::<Vec<_>>(), [WALK, WALK, &wrapped, WALK]);
}

#[test]
fn an_empty_file_is_the_empty_story() {
    assert_eq!(steps("; nothing yet\n"), []);
}

#[test]
fn glaives_plan_marks_imagined_steps() {
    let imagined = format!("(non-executed {WALK})");
    let found =
        steps(&format!("; found\n(define (plan p)\n (:problem morning)\n (:steps {ASK}\n {imagined}))"));
    assert_eq!(found, [(ASK.into(), true, ASK.into()), (WALK.into(), false, imagined)]);
}

#[test]
fn json_gives_its_first_story_with_places() {
    let escaped = r"(walk \u0061nna barn yard)";
    let json = format!(
        r#"{{"format_version": 1, "status": "found", "stories": [
             {{"length": 2, "steps": [{{"action": "{ASK}", "more": []}}, {{"action": "{escaped}"}}]}}, {{"steps": 0}}]}}"#
    );
    assert_eq!(steps(&json), [(ASK.into(), true, ASK.into()), (WALK.into(), true, escaped.into())]);
}

#[test]
fn a_plan_or_json_may_come_in_a_markdown_fence_after_a_comment() {
    let json = format!(r#"{{"format_version": 1.0, "stories": [{{"steps": [{{"action": "{WALK}"}}]}}]}}"#);
    for story in [json, format!("(define (plan p) (:steps {WALK}))")] {
        assert_eq!(steps(&format!("; note\n```text\n{story}\n```\n")), [(WALK.into(), true, WALK.into())]);
    }
}
