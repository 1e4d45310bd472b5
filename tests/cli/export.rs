use std::path::Path;
use std::process::Command;

use crate::kitchen;
use crate::worlds::KITCHEN;

#[test]
fn compile_writes_a_classical_world_whose_plan_decodes_to_a_story() {
    let sandbox = kitchen();
    for compilation in ["justification", "meta"] {
        sandbox.json(&format!("compile kitchen.pddl --compilation {compilation} --out a/b"), 0);
        assert!(!sandbox.read("a/b/domain.pddl").contains(":actors"));
        assert_eq!(sandbox.run("solve a/b/domain.pddl a/b/problem.pddl --output classical.plan").code, 0);
        let story = sandbox.json("decode kitchen.pddl classical.plan", 0);
        assert_eq!(story["stories"][0]["length"], 3, "{compilation}");
        assert_eq!(story["stories"][0]["frames"][0]["goal"], "(fed tom)");
    }
}

#[test]
fn a_lifted_export_has_parameters_and_its_plan_decodes_to_a_story() {
    let sandbox = kitchen();
    for compilation in ["justification", "meta"] {
        sandbox.json(&format!("compile kitchen.pddl --lifted --compilation {compilation} --out out"), 0);
        assert!(sandbox.read("out/domain.pddl").contains(":parameters (?"));
        assert_eq!(sandbox.run("solve out/domain.pddl out/problem.pddl --output classical.plan").code, 0);
        let story = sandbox.json("decode kitchen.pddl classical.plan --lifted", 0);
        assert_eq!(story["stories"][0]["length"], 3, "{compilation}");
        assert!(sandbox.run("decode kitchen.pddl classical.plan").err.contains("--lifted"));
    }
    let refusal = sandbox.run("compile kitchen.pddl --lifted --player tom --out out");
    assert!(
        refusal.code == 2 && refusal.err.contains("a player") && refusal.err.contains("--lifted"),
        "{refusal:?}"
    );
}

#[test]
fn a_plan_that_does_not_fit_the_export_is_an_error_with_its_place() {
    let sandbox = kitchen();
    sandbox.write("other.plan", "; a plan\n(fly-to-the-moon tom)\n");
    let span = &sandbox.json("decode kitchen.pddl other.plan", 2)["diagnostics"][0]["span"];
    assert_eq!((&span["file"], &span["line"]), (&"other.plan".into(), &2.into()));
}

#[test]
fn compile_replaces_neither_its_inputs_nor_one_file_of_a_pair() {
    let sandbox = kitchen();
    // An earlier export, since an author's world would be spared in any case.
    sandbox.json("compile kitchen.pddl --out out", 0);
    let earlier = sandbox.read("out/domain.pddl");
    assert_eq!(sandbox.run("compile out/domain.pddl out/problem.pddl --out out").code, 2);
    assert_eq!(sandbox.read("out/domain.pddl"), earlier);

    std::fs::remove_file(sandbox.path("out/problem.pddl")).unwrap();
    std::fs::create_dir(sandbox.path("out/problem.pddl")).unwrap();
    let refusal = sandbox.run("compile --example manor --out out");
    assert!(refusal.code == 2 && refusal.err.contains("problem.pddl"), "{refusal:?}");
    assert_eq!(sandbox.read("out/domain.pddl"), earlier);
}

#[test]
#[ignore = "needs Fast Downward in STORYPLAN_DOWNWARD"]
fn the_peer_solves_exports_whose_plans_decode_to_shortest_stories() {
    let driver = Path::new(&std::env::var_os("STORYPLAN_DOWNWARD").unwrap()).join("fast-downward.py");
    for (world, length) in [("aladdin", 13), ("manor", 11), ("starship", 12)] {
        let sandbox = kitchen();
        sandbox.json(&format!("compile --example {world} --out ."), 0);
        let mut peer = Command::new("python3");
        peer.arg(&driver).args(["domain.pddl", "problem.pddl", "--search", "astar(lmcut())"]);
        assert!(peer.current_dir(sandbox.path(".")).output().unwrap().status.success(), "{world}");
        let story = sandbox.json(&format!("decode --example {world} sas_plan"), 0);
        assert_eq!(story["stories"][0]["length"], length, "{world}");
    }
}

#[test]
fn compile_does_not_replace_another_world() {
    let sandbox = kitchen();
    sandbox.write("domain.pddl", KITCHEN);
    assert_eq!(sandbox.run("compile --example manor --out .").code, 2);
    assert_eq!(sandbox.read("domain.pddl"), KITCHEN);
}
