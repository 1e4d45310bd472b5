//! Each line of `commands.txt` does what it did under the released binary.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::sandbox::{Outcome, Sandbox};
use crate::{in_this_folder, likeness};

fn command_lines() -> impl Iterator<Item = &'static str> {
    include_str!("commands.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

fn recordings() -> Vec<Value> {
    let text = fs::read_to_string(in_this_folder("recorded.jsonl")).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Runs `line` in a copy of `files/`, and returns what a program could rely on.
fn observe(binary: &Path, line: &str) -> Value {
    let sandbox = Sandbox::with(&[]);
    for entry in fs::read_dir(in_this_folder("files")).unwrap() {
        let entry = entry.unwrap();
        fs::copy(entry.path(), sandbox.path(".").join(entry.file_name())).unwrap();
    }
    fs::create_dir(sandbox.path("out")).unwrap();

    let (arguments, input) =
        line.split_once(" < ").map_or((line, None), |(before, file)| (before, Some(file)));
    let mut command = Command::new(binary);
    command.args(sandbox.command(arguments).get_args()).current_dir(sandbox.path("."));
    if let Some(file) = input {
        command.stdin(File::open(sandbox.path(file)).unwrap());
    }
    let outcome = Outcome::from(command.output().unwrap());

    let mut written = json!({});
    for entry in fs::read_dir(sandbox.path("out")).unwrap() {
        let entry = entry.unwrap();
        written[entry.file_name().to_str().unwrap()] = gist(&fs::read_to_string(entry.path()).unwrap());
    }
    json!({"command": line, "exit": outcome.code, "printed": gist(&outcome.out), "written": written})
}

/// JSON in full, the steps of a plan, the flags of a help text, and of anything else only what it is.
fn gist(output: &str) -> Value {
    if output.is_empty() {
        return Value::Null;
    }
    if let Ok(mut documents) =
        serde_json::Deserializer::from_str(output).into_iter().collect::<Result<Vec<Value>, _>>()
    {
        documents.iter_mut().for_each(forget_effort);
        return json!({"json": documents});
    }
    if output.contains("Usage: ") {
        let entries = output.lines().map(str::trim_start).filter(|line| line.starts_with('-'));
        let names = entries.flat_map(|entry| flags(entry.split("  ").next().unwrap()));
        return json!({"flags": BTreeSet::from_iter(names)});
    }
    for (mark, kind) in [("<html", "html"), ("<svg", "svg"), ("digraph", "dot"), ("(define", "pddl")] {
        if output.contains(mark) {
            return json!(kind);
        }
    }
    let lines: Vec<_> = output.lines().filter(|line| !line.is_empty() && !line.starts_with(';')).collect();
    if lines.iter().all(|line| line.starts_with('(')) { json!({"plan": lines}) } else { json!("text") }
}

/// Blanks out times, and how much was proved by a search that did not have to prove everything.
fn forget_effort(document: &mut Value) {
    let is_search = document["question"] == "solve" || document["task"].is_string();
    let is_unproved = is_search && document["status"] == "found" && document["optimal"] == false;
    if is_unproved || document["status"] == "gave-up" {
        let fields = document.as_object_mut().unwrap();
        fields.remove("lower_bound");
        fields.remove("optimal");
    }
    match document {
        Value::Array(members) => members.iter_mut().for_each(forget_effort),
        Value::Object(fields) => {
            for (name, value) in fields {
                if name.ends_with("seconds") && value.is_number() {
                    *value = json!(0);
                }
                forget_effort(value);
            }
        }
        _ => {}
    }
}

fn flags(text: &str) -> BTreeSet<&str> {
    let words = text.split(|letter: char| !letter.is_ascii_alphabetic() && letter != '-');
    words.filter(|word| word.starts_with('-') && word.ends_with(char::is_alphabetic)).collect()
}

/// Records the lines that have no recording.
fn record(binary: &Path) {
    let recorded = recordings();
    let mut text = String::new();
    for line in command_lines() {
        let earlier = recorded.iter().find(|it| it["command"] == line).cloned();
        text += &format!("{}\n", earlier.unwrap_or_else(|| observe(binary, line)));
    }
    fs::write(in_this_folder("recorded.jsonl"), text).unwrap();
}

#[test]
fn every_command_does_what_it_did() {
    if let Some(binary) = std::env::var_os("STORYPLAN_RECORD") {
        record(binary.as_ref());
    }
    let recorded = recordings();
    let recorded_lines: Vec<_> = recorded.iter().map(|it| it["command"].as_str().unwrap()).collect();
    assert_eq!(recorded_lines, Vec::from_iter(command_lines()));

    let mut faults = Vec::new();
    for (line, recording) in command_lines().zip(&recorded) {
        let now = observe(env!("CARGO_BIN_EXE_storyplan").as_ref(), line);
        if let Err(fault) = likeness::compare(recording, &now) {
            faults.push(format!("storyplan {line}\n  {fault}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_commands_use_every_released_flag_and_exit_code() {
    let recorded = recordings();
    let accepted = recorded.iter().filter(|it| it["exit"] != 2);
    let used: BTreeSet<_> = accepted.flat_map(|it| flags(it["command"].as_str().unwrap())).collect();
    let helps = recorded.iter().filter_map(|it| it["printed"]["flags"].as_array());
    let released: BTreeSet<_> = helps.flatten().map(|flag| flag.as_str().unwrap()).collect();
    assert_eq!(used, released);

    let codes: BTreeSet<_> = recorded.iter().map(|it| it["exit"].as_i64().unwrap()).collect();
    assert_eq!(codes, BTreeSet::from([0, 1, 2, 3]));
}
