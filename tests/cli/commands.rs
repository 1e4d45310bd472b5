use serde_json::Value;

use crate::kitchen;
use crate::sandbox::actions;
use crate::worlds::KITCHEN;

fn lengths(report: &Value) -> Vec<u64> {
    report["stories"].as_array().unwrap().iter().map(|story| story["length"].as_u64().unwrap()).collect()
}

#[test]
fn solve_tells_the_same_story_on_every_run_and_any_number_of_threads() {
    let sandbox = kitchen();
    for format in ["text", "prose", "json", "plan", "dot", "svg", "html"] {
        let line = format!("solve --example aladdin --format {format}");
        let first = sandbox.run(&line);
        assert_eq!((first.code, first.err.as_str()), (0, ""), "{format}");
        assert!(first.out.to_lowercase().contains("jasmine"), "{format}");
        for threads in [1, 3] {
            assert_eq!(sandbox.run(&format!("{line} --threads {threads}")).out, first.out, "{format}");
        }
    }
}

#[test]
fn only_a_full_search_claims_the_shortest() {
    let sandbox = kitchen();
    let shortest = sandbox.json("solve --example aladdin", 0);
    assert_eq!((lengths(&shortest), &shortest["optimal"]), (vec![13], &true.into()));
    assert_eq!(sandbox.json("solve --example aladdin --fast", 0)["optimal"], false);
}

#[test]
fn times_appear_only_with_stats() {
    let sandbox = kitchen();
    let is_timed =
        |report: Value| report["stats"]["stages"].as_array().unwrap().iter().any(|it| it["seconds"].is_f64());
    assert!(!is_timed(sandbox.json("solve kitchen.pddl", 0)));
    assert!(is_timed(sandbox.json("solve kitchen.pddl --stats", 0)));
    let plain = sandbox.run("solve kitchen.pddl");
    let timed = sandbox.run("solve kitchen.pddl --stats");
    assert_eq!(plain.out, timed.out);
    assert!(["parse", "ground", "search"].iter().all(|stage| timed.err.contains(stage)), "{}", timed.err);
}

#[test]
fn enumerate_takes_a_limit_slack_and_diversity() {
    let sandbox = kitchen();
    let all = sandbox.json("enumerate --example aladdin", 0);
    assert_eq!((lengths(&all), &all["complete"]), (vec![13; 3], &true.into()));
    assert_eq!(lengths(&sandbox.json("enumerate --example aladdin --limit 2", 0)), [13; 2]);
    assert_eq!(
        lengths(&sandbox.json("enumerate --example aladdin --slack 1 --limit 4", 0)),
        [13, 13, 13, 14]
    );
    assert_eq!(lengths(&sandbox.json("enumerate --example aladdin --diverse 4", 0)).len(), 4);
}

#[test]
fn constraints_and_patterns_from_the_command_line_narrow_the_stories() {
    let sandbox = kitchen();
    for (option, count) in [
        ("--constraint '(sometime (at jasmine mountain))'", 1),
        ("--constraint '(always (at jafar castle))'", 1),
        ("--require '(pillage jafar * * *)'", 2),
        ("--forbid '(pillage jafar * * *)'", 1),
    ] {
        let report = sandbox.json(&format!("enumerate --example aladdin {option}"), 0);
        assert_eq!(lengths(&report), vec![13; count], "{option}");
    }
    assert_eq!(sandbox.json("solve kitchen.pddl --forbid '(sunrise)'", 1)["status"], "impossible");
}

#[test]
fn history_and_players_need_no_reasons() {
    let sandbox = kitchen();
    sandbox.write("so-far", "(hum tom)\n(take-key tom)\n");
    assert_eq!(lengths(&sandbox.json("solve kitchen.pddl", 0)), [3]);
    assert_eq!(lengths(&sandbox.json("solve kitchen.pddl --player TOM", 0)), [2]);
    let report = sandbox.json("solve kitchen.pddl --after so-far", 0);
    assert_eq!(actions(&report), ["(hum tom)", "(take-key tom)", "(sunrise)"]);
    assert_eq!(report["stories"][0]["steps"][1]["history"], true);

    for story in ["(sunrise)", "(hum tom)\n(take-key tom)\n(sunrise)"] {
        sandbox.write("story", story);
        assert_eq!(lengths(&sandbox.json("validate kitchen.pddl story --after so-far", 0)), [3]);
    }
}

#[test]
fn a_history_that_cannot_happen_names_its_line_step_and_fact() {
    let sandbox = kitchen();
    sandbox.write("so-far", "(hum tom)\n(raid-larder tom)\n");
    let error = &sandbox.json("solve kitchen.pddl --after so-far", 2)["diagnostics"][0];
    assert_eq!(error["message"], "step 2, (raid-larder tom), cannot happen: it needs (has-key tom)");
    assert_eq!((&error["span"]["file"], &error["span"]["line"]), (&"so-far".into(), &2.into()));
}

#[test]
fn an_error_in_a_story_is_placed_in_that_file_and_not_in_the_history() {
    let sandbox = kitchen();
    sandbox.write("so-far", "(hum tom)\n");
    sandbox.write("story", "(sunrise)\n\n(dance tom)\n");
    let span = &sandbox.json("validate kitchen.pddl story --after so-far", 2)["diagnostics"][0]["span"];
    assert_eq!((&span["file"], &span["line"]), (&"story".into(), &3.into()));
}

#[test]
fn validate_accepts_what_solve_writes_and_not_a_part_of_it() {
    let sandbox = kitchen();
    for file in ["story.plan", "story.json"] {
        assert_eq!(sandbox.run(&format!("solve --example manor --output {file}")).code, 0);
        assert_eq!(sandbox.json(&format!("validate --example manor {file}"), 0)["valid"], true);
    }
    sandbox.write("part.plan", sandbox.read("story.plan").split_once('\n').unwrap().1);
    assert_eq!(sandbox.json("validate --example manor part.plan", 1)["valid"], false);
}

#[test]
fn check_takes_a_domain_alone_but_solve_does_not() {
    let sandbox = kitchen();
    sandbox.write("domain.pddl", KITCHEN.split("(define (problem").next().unwrap());
    assert_eq!(sandbox.json("check domain.pddl", 0)["status"], "found");
    assert_eq!(sandbox.json("solve domain.pddl", 2)["status"], "error");
}

#[test]
fn every_command_reports_warnings_and_errors() {
    let sandbox = kitchen();
    sandbox.write("odd.pddl", &KITCHEN.replace("(:action hum ", "(:action hum :consent (?who) "));
    sandbox.write("bad.pddl", &KITCHEN.replace(":effect (dawn)", ":effect (dwan)"));
    sandbox.write("story", "(take-key tom)\n(raid-larder tom)\n(sunrise)\n");
    for line in
        ["check W", "solve W", "enumerate W", "validate W story", "compile W --out out", "serve W", "bench W"]
    {
        let odd = sandbox.run(&line.replace('W', "odd.pddl"));
        assert!(
            odd.code == 0 && odd.err.contains(":consent") && !odd.out.contains(":consent"),
            "{line}: {odd:?}"
        );
        let bad = sandbox.run(&line.replace('W', "bad.pddl"));
        assert!(bad.code == 2 && bad.err.contains("bad.pddl:9") && bad.out.is_empty(), "{line}: {bad:?}");
    }
}

#[test]
fn a_world_without_a_motive_gets_a_warning_and_a_cause_unless_a_player_needs_none() {
    let sandbox = kitchen();
    sandbox.write("idle.pddl", &KITCHEN.replace("(intends tom (fed tom))", ""));
    let warnings = sandbox.json("check idle.pddl", 0)["diagnostics"].clone();
    assert_eq!(warnings[0]["severity"], "warning");
    let report = sandbox.json("solve idle.pddl", 1);
    assert_eq!(report["diagnostics"], warnings);
    assert!(report["diagnosis"].to_string().contains("tom"), "{report}");
    assert!(sandbox.json("solve idle.pddl --no-explain", 1)["diagnosis"].is_null());
    assert_eq!(sandbox.run("check idle.pddl --player tom").err, "");
}

#[test]
fn the_examples_say_which_flags_they_need() {
    let sandbox = kitchen();
    let listing = sandbox.run("examples").out;
    let line = |name: &str| listing.lines().find(|line| line.starts_with(name)).unwrap();
    assert!(line("saltmarsh ").ends_with("; use --fast --player wren"), "{listing}");
    assert!(line("saga/500").ends_with("; use --fast"), "{listing}");
    assert!(!line("aladdin").contains("--"), "{listing}");
    assert_eq!(
        sandbox.json("examples saltmarsh", 0)["flags"],
        serde_json::json!(["--fast", "--player", "wren"])
    );
    assert!(sandbox.run("examples saltmarsh --out town").out.ends_with("with --fast --player wren.\n"));
}

#[test]
fn an_example_can_be_printed_or_copied_but_never_over_an_authors_files() {
    let sandbox = kitchen();
    let listed = sandbox.json("examples", 0);
    assert!(listed["examples"].as_array().unwrap().iter().any(|example| example["name"] == "manor/medium"));

    let expected = sandbox.run("solve --example manor").out;
    sandbox.write("both.pddl", &sandbox.run("examples manor").out);
    assert_eq!(sandbox.run("solve both.pddl").out, expected);
    assert_eq!(sandbox.run("examples manor --out mine").code, 0);
    assert_eq!(sandbox.run("solve mine/problem.pddl mine/domain.pddl").out, expected);

    sandbox.write("mine/domain.pddl", "my work");
    assert_eq!(sandbox.run("examples manor --out mine").code, 2);
    assert_eq!(sandbox.read("mine/domain.pddl"), "my work");
}

#[test]
fn the_schema_describes_each_field_of_a_result() {
    let sandbox = kitchen();
    let schema: Value = serde_json::from_str(&sandbox.run("schema").out).unwrap();
    for field in sandbox.json("solve kitchen.pddl", 0).as_object().unwrap().keys() {
        assert!(schema["properties"][field].is_object(), "{field}");
    }
}

#[test]
fn bench_compares_the_compilations_and_labels_the_published_times() {
    let sandbox = kitchen();
    let benchmark = sandbox.json("bench kitchen.pddl --time-limit 60", 0);
    let runs = benchmark["worlds"][0]["runs"].as_array().unwrap();
    let solves = runs.iter().filter(|run| run["task"] == "solve");
    let found: Vec<_> =
        solves.map(|run| (run["compilation"].as_str().unwrap(), run["length"].as_u64())).collect();
    assert_eq!(found, [("deferred", Some(3)), ("justification", Some(3)), ("meta", Some(3))]);

    let text = sandbox.run("bench kitchen.pddl --time-limit 60").out;
    assert!(text.contains("other hardware") && text.contains("IPOCL"), "{text}");
    let mut rows = text.lines().filter(|line| line.contains("kitchen.pddl"));
    assert!(rows.clone().count() == 6 && rows.all(|row| !row.contains(" - ")), "a figure is missing: {text}");
}
