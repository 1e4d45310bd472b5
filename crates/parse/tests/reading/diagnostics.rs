//! A snapshot of every diagnostic. Each case in `diagnostics.txt` is a line that breaks the farm of `common`,
//! followed by what is then reported. After a deliberate change, run with UPDATE_EXPECT=1 and read the diff.
//!
//! `edit OLD => NEW` changes the first file that holds OLD. `domain TEXT` and `problem TEXT` add a section.
//! `file TEXT` replaces the domain, and `story TEXT`, `constraint TEXT` and `forbid TEXT` are further inputs.
//! `&&` joins several of these, and `\n`, `\0` and `\a` are escapes.

use std::collections::BTreeSet;
use std::fmt::Write;

use crate::common::*;
use expect_test::expect_file;
use storyplan_model::{Diagnostic, Source, Span};
use storyplan_parse::{Addition, Input, read_story, read_world};

fn run(case: &str) -> (Vec<Diagnostic>, Vec<Source>) {
    let mut domain = DOMAIN.to_owned();
    let mut problem = PROBLEM.to_owned();
    let mut additions = Vec::new();
    let mut story = None;
    for change in case.replace(r"\n", "\n").replace(r"\0", "\0").replace(r"\a", "\u{7}").split(" && ") {
        let (kind, text) = change.split_once(' ').unwrap_or((change, ""));
        match kind {
            "edit" => {
                let (old, new) = text.split_once(" =>").unwrap();
                let file = if domain.contains(old) { &mut domain } else { &mut problem };
                *file = edit(file, old, new.trim_start());
            }
            "domain" => domain = edit(&domain, "(:action walk", &format!("{text}\n  (:action walk")),
            "problem" => problem = edit(&problem, "(:init", &format!("{text}\n  (:init")),
            "file" => domain = text.to_owned(),
            "story" => story = Some(Input::new("story", text)),
            "constraint" => additions.push(Addition::Constraint(text.into())),
            "forbid" => additions.push(Addition::ForbidStep(text.into())),
            _ => panic!("unknown change {change}"),
        }
    }
    let mut reading = read_world(&[Input::new("domain", domain), Input::new("problem", problem)], &additions);
    if let Some(story) = story {
        let story = read_story(&reading.world.unwrap(), &story);
        reading.diagnostics.extend(story.diagnostics);
        reading.sources.push(story.source);
    }
    (reading.diagnostics, reading.sources)
}

fn snapshot(case: &str) -> String {
    let (diagnostics, sources) = run(case);
    assert!(!diagnostics.is_empty(), "nothing is reported for: {case}");
    let place = |span: Span| {
        let source = &sources[span.source.index()];
        let (line, column) = source.position(span.start);
        format!("{}:{line}:{column} «{}»", source.name, text_at(&sources, span).escape_debug())
    };
    let mut text = format!("{case}\n");
    for Diagnostic { severity, code, message, span, help, related, fixes } in diagnostics {
        writeln!(text, "  {severity:?} {code}: {message}").unwrap();
        span.into_iter().for_each(|span| writeln!(text, "    at {}", place(span)).unwrap());
        related.into_iter().for_each(|(span, label)| writeln!(text, "    {label}: {}", place(span)).unwrap());
        help.into_iter().for_each(|help| writeln!(text, "    help: {}", help.text()).unwrap());
        for fix in fixes {
            writeln!(text, "    {}: {}", if fix.is_certain { "certain fix" } else { "fix" }, fix.title)
                .unwrap();
        }
    }
    text
}

#[test]
fn messages_match_their_snapshots() {
    let cases = include_str!("diagnostics.txt").lines().filter(|line| line.starts_with(char::is_alphabetic));
    expect_file!["diagnostics.txt"].assert_eq(&cases.map(snapshot).collect::<Vec<_>>().join("\n"));
}

#[test]
fn the_manual_lists_every_code() {
    let manual = std::fs::read_to_string(in_repository("docs/diagnostics.md")).unwrap();
    let headings = include_str!("diagnostics.txt")
        .lines()
        .filter_map(|it| it.strip_prefix("  Error ").or(it.strip_prefix("  Warning ")));
    let codes: BTreeSet<_> = headings.map(|line| line.split(':').next().unwrap()).collect();
    let unlisted: Vec<_> =
        codes.into_iter().filter(|code| !manual.contains(&format!("| `{code}` |"))).collect();
    assert_eq!(unlisted, [""; 0]);
}
