use std::time::Duration;

use expect_test::expect_file;
use serde_json::{Value, json};
use storyplan_model::{Answer, Question, StageStats, Status};
use storyplan_render::{Format, Report, json_schema, render};

use crate::scene::{ALADDIN, JAFAR_FETCHES, Scene};

fn json_of(scene: &Scene) -> Value {
    serde_json::from_str(&scene.render(Format::Json)).unwrap()
}

#[test]
fn the_published_schema_is_current() {
    expect_file!["../../../../docs/result.schema.json"].assert_eq(&json_schema());
}

#[test]
fn every_status_has_the_promised_fields() {
    let statuses = [Status::Found, Status::Impossible, Status::GaveUp, Status::Error];
    for (status, name) in statuses.into_iter().zip(["found", "impossible", "gave-up", "error"]) {
        let answer = Answer { status, ..Answer::default() };
        let json: Value = serde_json::from_str(&render(None, &[], &answer, Format::Json)).unwrap();
        let promised =
            ["format_version", "status", "optimal", "stories", "stats", "valid"].map(|it| &json[it]);
        assert_eq!(json!(promised), json!([1, name, false, [], {"stages": []}, null]));
    }
}

#[test]
fn a_step_carries_its_reasons() {
    let json = json_of(&Scene::aladdin());
    let story = &json["stories"][0];
    assert_eq!(json!([story["length"], story["cost"], story["orderings"][0]]), json!([13, 13, [0, 1]]));
    let order = &story["steps"][1];
    assert_eq!(order["action"], "(order jafar aladdin castle (has jafar lamp))");
    assert_eq!(order["arguments"], json!(["jafar", "aladdin", "castle", "(has jafar lamp)"]));
    assert_eq!(order["sentence"], "Jafar ordered Aladdin to bring him the lamp.");
    let reason =
        ["actor", "goal", "means", "servant", "delivered_by", "used_by"].map(|it| &order["reasons"][0][it]);
    assert_eq!(json!(reason), json!(["jafar", "(married-to jafar jasmine)", "hands", "aladdin", 6, 7]));
    assert_eq!(story["steps"][10]["actors"], json!(["jafar", "jasmine"]));
}

#[test]
fn imagined_steps_are_kept_apart() {
    let report = Scene::rivals().report();
    let story = &report.stories[0];
    let plan = &story.failed_plans[0];
    assert_eq!((story.steps.len(), plan.after, plan.imagined_steps.len()), (9, 3, 3));
    assert!(plan.imagined_steps.iter().all(|it| story.steps.iter().all(|real| real.action != it.action)));
    let thwarting = plan.thwarted.as_ref().unwrap();
    assert_eq!((thwarting.step, thwarting.literal.as_str()), (5, "(asleep otto)"));
}

#[test]
fn validate_says_whether_the_story_is_valid() {
    let mut scene = Scene::aladdin();
    scene.answer.question = Question::Validate;
    assert_eq!(json_of(&scene)["valid"], true);
    let invalid = json_of(&Scene::example("aladdin").telling("(travel aladdin castle mountain)"));
    let kinds = [0, 1].map(|it| &invalid["faults"][it]["kind"]);
    assert_eq!(json!([invalid["valid"], kinds]), json!([false, ["no-reason", "outcome-unmet"]]));
}

#[test]
fn a_time_appears_only_if_it_was_measured() {
    let mut scene = Scene::aladdin();
    let stage = |name, time| StageStats { name, time, sizes: vec![("steps", 7)] };
    scene.answer.stages = vec![stage("parse", Duration::ZERO), stage("search", Duration::from_millis(250))];
    let expected = json!([
        {"name": "parse", "sizes": {"steps": 7}},
        {"name": "search", "seconds": 0.25, "sizes": {"steps": 7}},
    ]);
    assert_eq!(json_of(&scene)["stats"]["stages"], expected);
}

#[test]
fn json_reads_back_as_the_same_report() {
    for scene in [Scene::rivals(), Scene::aladdin().telling(JAFAR_FETCHES)] {
        assert_eq!(serde_json::from_str::<Report>(&scene.render(Format::Json)).unwrap(), scene.report());
    }
}

#[test]
fn a_difference_counts_repeated_steps() {
    let detour = "(travel aladdin castle mountain)\n(travel aladdin mountain castle)\n(travel aladdin castle mountain)";
    let report =
        Scene::aladdin().telling(&ALADDIN.replace("(travel aladdin castle mountain)", detour)).report();
    let difference = report.stories[1].difference.as_ref().unwrap();
    assert_eq!((&difference.added_steps[..], &difference.dropped_steps[..]), (&[4, 7][..], &[][..]));
    assert_eq!(report.stories[0].difference, None);
}
