//! Worlds in Sabre's language, through every command and format.

use std::io::Write;
use std::process::Stdio;

use serde_json::{Value, json};

use crate::sandbox::{Sandbox, actions};

const CON: [&str; 5] = [
    "forge_label(Vera, Studio)",
    "walk(Vera, Studio, Gallery)",
    "show_label(Vera, Edith, Gallery)",
    "vouch(Edith, Otto, Gallery)",
    "sell(Vera, Otto, Gallery)",
];
const FORGERY: &str = "--example forgery --ctl 5 --el 2";

#[test]
fn the_con_turns_on_a_lie_and_on_a_belief_about_a_belief() {
    let sandbox = Sandbox::with(&[]);
    let report = sandbox.json(&format!("solve {FORGERY}"), 0);
    assert_eq!(actions(&report), CON);
    assert_eq!((&report["optimal"], &report["limits"]["ctl"]), (&json!(true), &json!(5)));
    let steps = &report["stories"][0]["steps"];
    let sale_as_vera_sees_it = &steps[0]["reasons"][0]["expectation"]["steps"][3];
    assert_eq!(sale_as_vera_sees_it["expectations"][0]["character"], "Otto");
    assert_eq!(steps[4]["reasons"][1]["expectation"]["mistakes"][0]["fluent"], "genuine()");

    // If Vera cannot think about what the others think, she sees no point in the label.
    let report = sandbox.json("solve --example forgery --max-plan-steps 5 --max-belief-depth 0", 1);
    assert_eq!(report["limits"]["best_utility"], 0.0);
    assert!(report["diagnosis"]["findings"].to_string().contains("has no reason: Vera"));
}

#[test]
fn every_format_tells_what_is_expected_and_what_is_wrongly_believed() {
    for format in ["text", "prose", "plan", "json", "dot", "svg", "html"] {
        let outcome = Sandbox::with(&[]).run(&format!("solve {FORGERY} --format {format}"));
        assert_eq!(outcome.code, 0, "{format}");
        assert!(outcome.out.contains("wrongly"), "{format}");
        assert!(outcome.out.contains(if format == "prose" { "pictured" } else { "expects" }), "{format}");
        assert_eq!(
            outcome.out.matches("Wrong beliefs after it").count(),
            if format == "html" { 5 } else { 0 }
        );
    }
}

#[test]
fn a_copy_of_the_example_is_solved_and_its_stories_are_read_back() {
    let sandbox = Sandbox::with(&[("short.txt", &CON[1..].join("\n")), ("start.txt", CON[0])]);
    assert_eq!(sandbox.run("examples forgery --out con").code, 0);
    let world = "con/domain.txt con/problem.txt";
    assert_eq!(sandbox.json(&format!("check {world}"), 0)["diagnostics"], json!([]));
    for story in ["story.plan", "story.json"] {
        assert_eq!(sandbox.run(&format!("solve {world} --fast --el -1 --output {story}")).code, 0);
        assert_eq!(sandbox.json(&format!("validate {world} {story}"), 0)["valid"], true);
    }
    let faults = &sandbox.json(&format!("validate {FORGERY} short.txt"), 1)["faults"];
    assert_eq!(faults[1]["unmet"], json!(["labelled()"]));
    assert_eq!(actions(&sandbox.json(&format!("enumerate {FORGERY} --after start.txt"), 0)), CON);
    assert_eq!(sandbox.json(&format!("bench {FORGERY}"), 0)["worlds"][0]["runs"][0]["length"], 5);
}

#[test]
fn the_world_in_the_manual_has_its_story() {
    let manual = include_str!("../../docs/beliefs.md");
    let world = manual.split("```text").nth(1).unwrap().split("```").next().unwrap();
    let report = Sandbox::with(&[("ring.txt", world)]).json("solve ring.txt", 0);
    assert_eq!(actions(&report), ["tell(Ann, Bob, Well)", "search(Bob, Well)"]);
}

#[test]
fn what_cannot_work_is_refused_by_name() {
    for line in [
        "compile --example forgery --out export",
        "solve --example forgery --rules conflict",
        "solve --example forgery --compilation meta",
        "solve --example forgery --forbid (sell)",
        "enumerate --example forgery --diverse 2",
        "solve --example aladdin --goal 2",
    ] {
        assert_eq!(
            Sandbox::with(&[]).json(line, 2)["diagnostics"][0]["code"],
            "unsupported-combination",
            "{line}"
        );
    }
}

#[test]
fn a_game_follows_beliefs() {
    let sandbox = Sandbox::with(&[]);
    let mut command = sandbox.command(&format!("serve {FORGERY} --player Vera"));
    let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let requests = [
        ("options", json!({"time_limit": 600})),
        ("act", json!({"action": CON[0]})),
        ("state", json!({})),
        ("act", json!({"action": CON[4]})),
        ("plan", json!({})),
        ("undo", json!({})),
        ("resume", json!({"history": CON[..2]})),
        ("save", json!({})),
    ];
    let mut input = server.stdin.take().unwrap();
    for (method, params) in requests {
        writeln!(input, "{}", json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": params}))
            .unwrap();
    }
    drop(input);
    let output = String::from_utf8(server.wait_with_output().unwrap().stdout).unwrap();
    let replies: Vec<Value> = output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let [options, _, state, refusal, plan, undo, _, saved] = &replies[..] else { panic!("{output}") };
    let expected = json!([{"action": CON[1], "outlook": "needs-new-story", "sentence": "Go to the gallery."}, {"action": CON[0], "outlook": "keeps-story", "sentence": "Secretly paste a forged label on the painting."}]);
    assert_eq!(options["result"]["options"], expected);
    assert!(state["result"]["facts"].as_array().unwrap().contains(&json!("believes(Otto, !labelled())")));
    assert!(refusal["error"].to_string().contains("at(Vera) == Gallery"));
    assert_eq!((actions(&plan["result"]), &plan["result"]["optimal"]), (CON.to_vec(), &json!(true)));
    assert_eq!(undo["result"]["undone"], CON[0]);
    assert_eq!(saved["result"]["history"], json!(CON[..2]));
}

#[test]
fn the_headline_names_the_limits_in_plain_words() {
    let report = Sandbox::with(&[]).json(&format!("solve {FORGERY} --max-steps 6"), 0);
    let limits = "6 steps in a story, 5 steps in a plan and a belief depth of 2";
    assert_eq!(
        report["summary"],
        format!("A story of 5 steps under the limits of {limits}, proved shortest.")
    );
}
