use crate::kitchen;

/// Each mistake, and the words that its message must hold.
const MISTAKES: &[(&str, &[&str])] = &[
    ("solve", &["--example"]),
    ("slove kitchen.pddl", &["slove"]),
    ("solve missing.pddl", &["missing.pddl"]),
    ("solve aladdin", &["--example aladdin"]),
    ("solve .", &["cannot read"]),
    ("solve --example aladin", &["aladin", "aladdin"]),
    ("solve --example aladdin kitchen.pddl", &["--example", "kitchen.pddl"]),
    ("solve kitchen.pddl kitchen.pddl third", &["third"]),
    ("solve - --after -", &["standard input"]),
    ("solve kitchen.pddl --rules loose", &["--rules", "conflict"]),
    ("solve kitchen.pddl --time-limit 0", &["--time-limit"]),
    ("solve kitchen.pddl --time-limit NaN", &["--time-limit"]),
    ("solve kitchen.pddl --memory-limit 0", &["--memory-limit"]),
    ("solve kitchen.pddl --threads 0", &["--threads"]),
    ("solve kitchen.pddl --player tomm", &["`tomm`", "`tom`"]),
    ("solve kitchen.pddl --after missing.plan", &["missing.plan"]),
    ("solve kitchen.pddl --constraint '(sometime (dusk))'", &["dusk"]),
    ("solve kitchen.pddl --require '(dance *)'", &["dance"]),
    ("solve kitchen.pddl --meta-depth 3", &["--meta-depth", "--compilation meta"]),
    ("solve kitchen.pddl --meta-first-plan", &["--meta-first-plan", "--compilation meta"]),
    ("solve kitchen.pddl --compilation meta --meta-order dawn", &["--meta-order"]),
    ("solve kitchen.pddl --compilation meta --meta-order dawn,dusk", &["`dusk`"]),
    ("solve kitchen.pddl --rules conflict --compilation justification", &["conflict", "justification"]),
    ("check kitchen.pddl --fast", &["--fast"]),
    ("enumerate kitchen.pddl --limit 0", &["--limit"]),
    ("enumerate kitchen.pddl --diverse 2 --slack 1", &["--diverse", "--slack"]),
    ("validate kitchen.pddl", &["STORY"]),
    ("decode --example aladdin", &["PLAN"]),
    ("compile kitchen.pddl", &["--out"]),
    ("compile kitchen.pddl --out out --compilation deferred", &["deferred"]),
    ("compile kitchen.pddl --out out --rules conflict", &["conflict"]),
    ("examples nowhere", &["nowhere"]),
    ("bench missing.pddl", &["missing.pddl"]),
];

#[test]
fn each_mistake_is_named_on_standard_error_and_in_json() {
    let sandbox = kitchen();
    for (line, words) in MISTAKES {
        let outcome = sandbox.run(line);
        assert_eq!((outcome.code, outcome.out.as_str()), (2, ""), "{line}");
        let report = sandbox.json(line, 2);
        assert_eq!(report["status"], "error", "{line}");
        for word in *words {
            assert!(outcome.err.contains(word), "{line}: {}", outcome.err);
            assert!(report["diagnostics"].to_string().contains(word), "{line}: {report}");
        }
    }
    assert!(!sandbox.path("out").exists());
}

#[test]
fn an_error_states_the_question_that_was_asked() {
    for (line, question) in
        [("enumerate missing", "enumerate"), ("validate --odd", "validate"), ("check missing", "check")]
    {
        assert_eq!(kitchen().json(line, 2)["question"], question);
    }
}

#[test]
fn a_command_without_a_story_refuses_the_formats_for_one() {
    for command in ["check kitchen.pddl", "compile kitchen.pddl --out out", "examples", "bench kitchen.pddl"]
    {
        let outcome = kitchen().run(&format!("{command} --format svg"));
        assert!(outcome.code == 2 && outcome.err.contains("--format svg"), "{outcome:?}");
    }
}

fn options_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphabetic() && it != '-').filter(|word| word.starts_with("--"))
}

#[test]
fn the_manual_names_every_command_and_option() {
    let manual = include_str!("../../docs/command-line.md");
    let sandbox = kitchen();
    let help = sandbox.run("--help").out;
    let listed =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<_> =
        listed.filter_map(|line| line.split_whitespace().next()).filter(|it| *it != "help").collect();
    assert!(commands.contains(&"solve"));
    for command in commands {
        assert!(manual.contains(&format!("`{command}")), "{command}");
        let help = sandbox.run(&format!("{command} --help")).out;
        for option in options_in(&help) {
            assert!(options_in(manual).any(|named| named == option), "{command} {option}");
        }
    }
}

#[test]
fn near_misses_get_advice() {
    let sandbox = crate::kitchen();
    for (line, code, advice) in [
        ("solve kitchen.pddl --output story.png", 2, ".svg"),
        ("solve .", 2, "kitchen.pddl"),
        ("solve --example aladdin --player lamp", 0, "an actor of no action"),
    ] {
        let outcome = sandbox.run(line);
        assert!(outcome.code == code && outcome.err.contains(advice), "{line}: {}", outcome.err);
    }
    assert!(!sandbox.path("story.png").exists());
}

#[test]
#[cfg(target_os = "linux")]
fn help_that_cannot_be_written_is_an_error() {
    for line in ["--help", "solve -h", "help solve", "--version", "schema"] {
        let full = std::fs::File::create("/dev/full").unwrap();
        let output = crate::kitchen().command(line).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{line}");
    }
}
