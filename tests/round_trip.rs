//! Worlds are exported, solved by Fast Downward, and decoded to valid stories of the least cost.

#[path = "support/sandbox.rs"]
mod sandbox;

use std::path::Path;
use std::process::Command;

use sandbox::{Sandbox, actions};
use serde_json::Value;

const LM_CUT: &str = "astar(lmcut())";
/// LM-Cut takes neither derived facts nor conditional effects.
const BLIND: &str = "astar(blind())";
/// For the quantifiers of a lifted `justification`, which become derived facts.
const H_MAX: &str = "astar(hmax())";
/// Lifted `meta` is beyond the admissible heuristics.
const FF: &str = "astar(ff())";

/// The path of one of the compiler's test worlds, quoted for a command line.
fn fixture(name: &str) -> String {
    format!("'{}/crates/compile/tests/worlds/{name}.pddl'", env!("CARGO_MANIFEST_DIR"))
}

/// Exports a world, given with its options, and returns Fast Downward's exit code. Its plan is `sas_plan`.
fn plan(sandbox: &Sandbox, world: &str, search: &str) -> i32 {
    let compiled = sandbox.run(&format!("compile {world} --out ."));
    assert_eq!(compiled.code, 0, "{world}: {}", compiled.err);
    let folder =
        std::env::var_os("STORYPLAN_DOWNWARD").expect("STORYPLAN_DOWNWARD names Fast Downward's folder");
    let output = Command::new("python3")
        .arg(Path::new(&folder).join("fast-downward.py"))
        .args(["domain.pddl", "problem.pddl", "--search", search])
        .current_dir(sandbox.path(""))
        .output()
        .expect("python3 is installed");
    eprintln!("{}{}", String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    output.status.code().expect("no signal")
}

/// The decoded story, which `validate` has accepted and which costs as little as the one that `solve` finds.
fn round_trip(world: &str, compilation: &str, search: &str) -> Value {
    let sandbox = Sandbox::with(&[]);
    let options = format!("{world} --compilation {compilation}");
    assert_eq!(plan(&sandbox, &options, search), 0, "{options}");
    let decoded = sandbox.json(&format!("decode {options} sas_plan"), 0);
    sandbox.write("story.plan", &actions(&decoded).join("\n"));
    sandbox.json(&format!("validate {world} story.plan"), 0);
    let solved = sandbox.json(&format!("solve {world}"), 0);
    assert_eq!(decoded["stories"][0]["cost"], solved["stories"][0]["cost"], "{options}");
    decoded
}

fn assert_examples(compilation: &str) {
    for (name, length) in [("aladdin", 13), ("manor", 11), ("starship", 12)] {
        let story = round_trip(&format!("--example {name}"), compilation, LM_CUT);
        assert_eq!(actions(&story).len(), length, "{name}");
    }
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_solves_the_examples_by_justification() {
    assert_examples("justification");
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_solves_the_examples_by_meta_planning() {
    assert_examples("meta");
}

/// Decodes the peer's plan for the lifted export, and returns the story, which `validate` has accepted.
fn lifted_round_trip(world: &str, options: &str, search: &str) -> Value {
    let sandbox = Sandbox::with(&[]);
    let options = format!("{world} --lifted {options}");
    assert_eq!(plan(&sandbox, &options, search), 0, "{options}");
    let decoded = sandbox.json(&format!("decode {options} sas_plan"), 0);
    sandbox.write("story.plan", &actions(&decoded).join("\n"));
    sandbox.json(&format!("validate {world} story.plan"), 0);
    decoded
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_solves_the_lifted_examples_by_justification() {
    for (name, length) in [("aladdin", 13), ("manor", 11), ("starship", 12)] {
        let story = lifted_round_trip(&format!("--example {name}"), "", H_MAX);
        assert_eq!(actions(&story).len(), length, "{name}");
    }
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_solves_the_lifted_examples_by_meta_planning() {
    for (name, options, length) in [("aladdin", "--meta-order at,at", 13), ("manor", "", 11)] {
        let story =
            lifted_round_trip(&format!("--example {name}"), &format!("--compilation meta {options}"), FF);
        assert_eq!(actions(&story).len(), length, "{name}");
    }
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_solves_lifted_delegation_costs_awkward_names_and_types() {
    for compilation in ["justification", "meta"] {
        for (name, rules, cost) in
            [("chain", "--rules delegate", 7), ("gift", "", 12), ("awkward", "", 5), ("ferry", "", 9)]
        {
            let world = format!("{} {rules}", fixture(name));
            let story = lifted_round_trip(&world, &format!("--compilation {compilation}"), H_MAX);
            assert_eq!(story["stories"][0]["cost"], cost, "{name}, {compilation}");
        }
    }
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_keeps_constraints() {
    let jasmine_travels = "(travel jasmine castle mountain)";
    let aladdin_gives = "(give aladdin jafar lamp castle)";
    for (option, telltale) in [
        ("--constraint '(sometime (at jasmine mountain))'", jasmine_travels),
        ("--constraint '(always (at jafar castle))'", aladdin_gives),
        ("--constraint '(at-most-once (at jafar castle))' --forbid '(give * * * *)'", jasmine_travels),
        ("--constraint '(sometime-before (has jafar lamp) (has aladdin lamp))'", aladdin_gives),
        (
            "--constraint '(sometime-after (at jafar mountain) (at jafar castle))' --require '(pillage jafar * * *)'",
            "(travel jafar mountain castle)",
        ),
    ] {
        let story = round_trip(&format!("--example aladdin {option}"), "justification", LM_CUT);
        assert!(actions(&story).contains(&telltale), "{option}: {:?}", actions(&story));
    }
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_solves_delegation_players_costs_awkward_names_and_triggers() {
    for compilation in ["justification", "meta"] {
        for (name, options, search, cost) in [
            ("chain", "--rules delegate", LM_CUT, 7),
            ("thief", "--player knight", LM_CUT, 3),
            ("gift", "", LM_CUT, 12),
            ("awkward", "", LM_CUT, 5),
            ("vault", "", BLIND, 4),
        ] {
            let story = round_trip(&format!("{} {options}", fixture(name)), compilation, search);
            assert_eq!(story["stories"][0]["cost"], cost, "{name}, {compilation}");
        }
    }
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_finds_no_plan_where_there_is_no_story() {
    let broken_at_the_start = "--example manor --constraint '(always (at edmund library))'".to_owned();
    for world in [fixture("chain"), broken_at_the_start] {
        let proved_unsolvable = [10, 11];
        assert!(proved_unsolvable.contains(&plan(&Sandbox::with(&[]), &world, LM_CUT)), "{world}");
    }
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_finds_the_meta_plan_that_is_no_story() {
    let sandbox = Sandbox::with(&[]);
    let world = format!("{} --compilation meta", fixture("thief"));
    assert_eq!(plan(&sandbox, &world, LM_CUT), 0);
    let judged = sandbox.run(&format!("decode {world} sas_plan"));
    assert_eq!(judged.code, 1);
    assert!(judged.out.contains("ride") && judged.out.contains("reason"), "{}", judged.out);
}

#[test]
#[ignore = "needs Fast Downward"]
fn peer_accepts_an_empty_outcome() {
    let world =
        "(define (domain d) (:predicates (p)) (:action a :effect (p))) (define (problem e) (:goal (and)))";
    let sandbox = Sandbox::with(&[("world.pddl", world)]);
    assert_eq!(plan(&sandbox, "world.pddl", LM_CUT), 0);
    assert!(actions(&sandbox.json("decode world.pddl sas_plan", 0)).is_empty());
}
