use expect_test::{expect, expect_file};
use storyplan_model::{
    Advice, Answer, Change, Diagnosis, Finding, Limit, Phrasebook, Question, Repair, Rules, Status,
};
use storyplan_render::Format;

use crate::scene::{ALADDIN, JAFAR_FETCHES, Scene};

#[test]
fn each_step_has_its_reasons() {
    let text = Scene::aladdin().render(Format::Text);
    assert!(text.contains("Aladdin, so that Jafar has the lamp (ordered in step 2)"));
    expect_file!["expected/aladdin.txt"].assert_eq(&text);
}

#[test]
fn a_failed_plan_is_shown() {
    expect_file!["expected/rivals.txt"].assert_eq(&Scene::rivals().render(Format::Text));
}

#[test]
fn later_stories_say_how_they_differ() {
    expect_file!["expected/two-stories.txt"]
        .assert_eq(&Scene::aladdin().telling(JAFAR_FETCHES).render(Format::Text));
}

#[test]
fn an_invalid_story_shows_every_fault_and_the_other_reasons() {
    let story =
        ALADDIN.replace("(appear-threatening genie aladdin castle)", "(give jafar aladdin lamp mountain)");
    expect_file!["expected/invalid.txt"]
        .assert_eq(&Scene::example("aladdin").telling(&story).render(Format::Text));
}

#[test]
fn history_and_players_are_marked() {
    let mut scene = Scene::example("aladdin");
    scene.setting.history = scene.steps("(travel jasmine castle mountain)\n(travel jasmine mountain castle)");
    scene.setting.players = vec![scene.world.object_named("aladdin").unwrap()];
    let rest = ALADDIN.replace("(appear-threatening genie aladdin castle)", "");
    let scene =
        scene.telling(&format!("(travel jasmine castle mountain)\n(travel jasmine mountain castle)\n{rest}"));
    let text = scene.render(Format::Text);
    assert!(text.starts_with("A story of 14 steps (2 of them history)"), "{text}");
    assert_eq!(text.matches("[history]").count(), 2);
    assert!(text.contains("(slay aladdin genie castle)\n      Aladdin, who needs no reason\n"), "{text}");
    assert!(text.contains("That much has"), "{text}");
}

#[test]
fn a_quick_story_that_meets_the_bound_is_not_called_unproved() {
    let mut scene = Scene::aladdin();
    scene.answer =
        Answer { question: Question::Solve, optimal: false, lower_bound: Some(13), ..scene.answer };
    assert_eq!(
        scene.report().summary,
        "A story of 13 steps under the strict rules, which happens to be the shortest."
    );
}

#[test]
fn the_summary_says_what_is_proved() {
    let summary = |question, optimal, complete, limit| {
        let mut scene = Scene::aladdin();
        scene.answer = Answer { question, optimal, complete, limit, lower_bound: Some(11), ..scene.answer };
        scene.report().summary + "\n"
    };
    let summaries = [
        summary(Question::Solve, true, false, None),
        summary(Question::Solve, false, false, None),
        summary(Question::Solve, false, false, Some(Limit::Cancelled)),
        summary(Question::Enumerate, true, true, None),
        summary(Question::Enumerate, true, false, Some(Limit::Time)),
        summary(Question::Validate, false, false, None),
    ];
    expect![[r#"
        A story of 13 steps under the strict rules, proved shortest.
        A story of 13 steps under the strict rules, not proved shortest. Lower bound: no story has fewer than 11 steps.
        A story of 13 steps under the strict rules, not proved shortest: the search stopped when interrupted. Lower bound: no story has fewer than 11 steps.
        1 story of 13 steps under the strict rules, proved shortest. The list is complete: it holds all that were asked for.
        1 story of 13 steps under the strict rules, proved shortest. The list was cut short at the time limit: there may be more.
        A valid story of 13 steps under the strict rules.
    "#]]
    .assert_eq(&summaries.concat());
}

fn without_story() -> Scene {
    let mut scene = Scene::example("rivals");
    let changes = vec![Change::AddInitial("(owns vera skiff)".into()), Change::UseRules(Rules::Conflict)];
    let diagnosis = Diagnosis {
        kind: "unmotivated",
        summary: "Otto has no reason to mend the skiff.".into(),
        findings: vec![Finding {
            message: "The outcome\nneeds it.".into(),
            span: Some(scene.world.problem.outcome_span),
        }],
        repairs: vec![Repair { changes, length: 6 }],
        advice: vec![Advice::SettleForAnyStory.into()],
    };
    let phrasebook = Phrasebook(|advice| match advice {
        Advice::SettleForAnyStory => Some("Try --fast."),
        Advice::UseConflictRules => Some("use --rules conflict"),
        _ => None,
    });
    scene.answer =
        Answer { status: Status::Impossible, diagnosis: Some(diagnosis), phrasebook, ..Answer::default() };
    scene
}

#[test]
fn a_diagnosis_has_source_lines_and_repairs() {
    expect_file!["expected/no-story.txt"].assert_eq(&without_story().render(Format::Text));
}

#[test]
fn advice_has_a_kind_and_by_default_names_no_flag() {
    let mut scene = without_story();
    scene.answer.phrasebook = Phrasebook::default();
    let diagnosis = scene.report().diagnosis.unwrap();
    assert_eq!(diagnosis.advice_kinds, [Some(Advice::SettleForAnyStory)]);
    assert!(diagnosis.advice[0].starts_with("Set the `fast` option"));
    assert!(diagnosis.repairs[0].text.contains("and use the `conflict` rules:"));
}

#[test]
fn every_format_gives_the_cause_and_the_failed_plan() {
    let without = without_story();
    let rivals = Scene::rivals();
    for &format in Format::ALL {
        assert!(without.render(format).contains("Otto has no reason to mend the skiff."), "{format}");
        assert!(rivals.render(format).contains("asleep"), "{format}");
    }
}

#[test]
fn giving_up_names_the_limit_and_the_bound() {
    let mut scene = Scene::example("aladdin");
    scene.answer = Answer {
        status: Status::GaveUp,
        limit: Some(Limit::Memory),
        lower_bound: Some(9),
        ..Answer::default()
    };
    let expected = "Gave up at the memory limit with no story under the strict rules, though there may be one. \
        Lower bound: no story has fewer than 9 steps.\n";
    assert_eq!(scene.render(Format::Text), expected);
}

#[test]
fn a_plan_reads_back_as_its_real_steps() {
    for scene in [Scene::aladdin(), Scene::rivals()] {
        let told: Vec<_> = scene.answer.stories[0].steps.iter().map(|it| it.step.clone()).collect();
        assert_eq!(scene.steps(&scene.render(Format::Plan)), told);
    }
    assert_eq!(Scene::aladdin().render(Format::Plan).lines().count(), 13);
}

#[test]
fn all_else_in_a_plan_is_comment() {
    let no_plan = without_story().render(Format::Plan);
    assert!(!no_plan.is_empty() && no_plan.lines().all(|line| line.starts_with(';')));
    let plans = Scene::aladdin().telling(JAFAR_FETCHES).render(Format::Plan);
    let shape: String = plans.lines().map(|line| line.chars().next().unwrap_or('_')).collect();
    assert_eq!(shape, format!(";{0}_;{0}", "(".repeat(13)));
}

#[test]
fn formats_are_known_by_their_names() {
    for &format in Format::ALL {
        assert_eq!(format.name().parse(), Ok(format));
    }
    assert!("png".parse::<Format>().unwrap_err().to_string().contains("svg"));
}

#[test]
fn steps_that_read_alike_are_told_apart_in_words() {
    let domain = "(define (domain d) (:predicates (sung))
        ;@action sing: {who} sang
        (:action sing :parameters (?who ?where) :effect (sung))
        ;@action hum: {who} sang
        (:action hum :parameters (?who) :effect (sung)))";
    let problem = "(define (problem p) (:objects ann barn yard) (:goal (sung)))
        ;@name ann: Ann\n;@name barn: the barn\n;@name yard: the yard";
    let difference = |other: &str| {
        let report = Scene::new(domain, problem).telling("(sing ann barn)").telling(other).report();
        report.stories[1].difference.clone().unwrap().text
    };
    assert_eq!(
        difference("(sing ann yard)"),
        "Only here: Ann sang (the yard, not the barn). Only in story 1: Ann sang (the barn, not the yard)."
    );
    assert_eq!(difference("(sing ann barn) (sing ann barn)"), "Only here: Ann sang (once more).");
    assert_eq!(difference(&"(sing ann barn)".repeat(3)), "Only here: Ann sang (twice more).");
    assert_eq!(
        difference("(hum ann) (sing ann barn) (hum ann)"),
        "Only here: Ann sang (by the action hum), twice."
    );
    assert_eq!(difference("(sing ann barn) (hum ann)"), "Only here: Ann sang (by the action hum).");
}

#[test]
fn a_cost_without_a_value_is_told_in_words() {
    let domain = "(define (domain d) (:predicates (open ?x) (at ?x)) (:functions (total-cost) (toll ?x))
        (:action go :parameters (?x) :precondition (open ?x)
          :effect (and (at ?x) (increase (total-cost) (toll ?x)))))";
    let problem = "(define (problem p) (:objects a b) (:init (open a)) (:goal (at a))
        (:metric minimize (total-cost)))";
    let text = Scene::new(domain, problem).telling("(go a) (go b)").render(Format::Text);
    for line in [
        "cannot happen without (open b) and a value for (toll b)",
        "(go a), cannot happen: the problem lacks a value for (toll a).",
        "(go b), cannot happen: (open b) is false, and the problem lacks a value for (toll b).",
    ] {
        assert!(text.contains(line), "{text}");
    }
}

#[test]
fn a_fault_that_is_undecided_is_shown_as_such() {
    let mut scene = Scene::example("aladdin").telling("(travel aladdin castle mountain)");
    scene.answer.undecided.push((0, scene.answer.faults.remove(0)));
    assert!(
        scene
            .render(Format::Text)
            .starts_with("Not a valid story under the strict rules: 1 fault, and 1 undecided.")
    );
    for format in [Format::Text, Format::Dot, Format::Svg, Format::Html] {
        let output = scene.render(format);
        assert!(output.contains("UNDECIDED: Aladdin") && !output.contains("needs no reason"), "{output}");
    }
    assert_eq!(scene.report().undecided[0].step, Some(0));
}
