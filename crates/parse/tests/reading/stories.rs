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
             {{"length": 2, "steps": [{{"action": "{ASK}", "more": []}}, {{"action": "{escaped}"}}]}}, {{"steps": []}}]}}"#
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

/// The steps of each story, as 0 for a walk and 1 for an asking, and the codes of the diagnostics.
fn outline(story: &str) -> (Vec<String>, Vec<&'static str>) {
    let world = world(DOMAIN, PROBLEM);
    let reading = read_story(&world, &Input::new("story", story.replace('W', WALK).replace('A', ASK)));
    let digits = |steps: &Vec<storyplan_model::WrittenStep>| {
        steps.iter().map(|it| if world.step_text(&it.step) == WALK { '0' } else { '1' }).collect()
    };
    (
        std::iter::once(&reading.steps).chain(&reading.later_stories).map(digits).collect(),
        codes(&reading.diagnostics),
    )
}

#[test]
fn the_layouts_of_other_planners() {
    for story in [
        "0:   W [D:1.00; C:1.00]\n1:   A [D:1.00; C:1.00] ; done",
        "1: W 2: A",
        "0.000: W [1.000] 1.001: A [1.000]",
        "step    0: W\n        1: A",
        "1:\nW\n2:\nA",
        "W (1) A (1)",
        "(walk\n anna ; (who\n barn\n yard)\n(ask anna bert\n (not (has bert rake))\n)",
        "1: (walk anna\n barn\n yard) [1] 2: A",
        "1: W\n1: A",
    ] {
        assert_eq!(outline(story), (vec!["01".to_owned()], vec![]), "{story}");
    }
}

#[test]
fn time_stamps_order_the_steps_and_other_numbers_do_not() {
    for (story, order) in [
        ("2: W\n1: A", "10"),
        ("10: W\n9.5: A\n9.5: W", "100"),
        ("2: W 1: A", "10"),
        ("2. W\n1. A", "01"),
        ("2: W\n1: A\nW", "010"),
    ] {
        assert_eq!(outline(story), (vec![order.to_owned()], vec!["steps-out-of-order"]), "{story}");
    }
}

#[test]
fn a_heading_starts_each_story_of_a_list() {
    let (stories, codes) =
        outline("; cut short\n; story 1 of 3\n\n; story 2 of 3\n1: W\n2: A\n; story 3 of 3\n1: A");
    assert_eq!(stories, ["", "01", "1"]);
    assert_eq!(codes, [""; 0]);
}
