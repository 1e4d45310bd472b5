//! The language server on saltmarsh: from a keystroke to its diagnostics.

use std::io::BufReader;
use std::process::{Command, Stdio};
use std::time::Instant;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::bench::Bench;
use crate::figures::{duration, percentile};
use crate::table::Row;

const TARGET_SECONDS: f64 = 0.05;

pub fn keystrokes(bench: &Bench) {
    // Each is typed letter by letter after its mark, so that most versions have errors and some have none.
    for (name, mark, typed) in [
        ("domain.pddl", ":precondition (and ", "(not (robbed ?who)) (not (lawman ?who)) "),
        ("town.pddl", "(:init", " (thief wren) (labourer wren) (lawman wren)"),
        ("q7-main-quest.pddl", "(:goal (and ", "(alive wren) (not (jailed wren)) "),
    ] {
        let row = format!("saltmarsh, typing in {name}");
        if bench.wants(&row) {
            let waits = type_into(bench, name, mark, typed);
            let [median, longest] = [50, 100].map(|share| percentile(waits.iter().copied(), share));
            let measured = format!("median {}, longest {}", duration(median), duration(longest));
            let row = Row::new(&row, format!("{} keystrokes", waits.len()), measured);
            bench.table.print(row.target(duration(TARGET_SECONDS), longest <= TARGET_SECONDS));
        }
    }
}

/// The seconds from each keystroke to the first diagnostics of that version.
fn type_into(bench: &Bench, name: &str, mark: &str, typed: &str) -> Vec<f64> {
    let mut command = Command::new(&bench.program);
    let mut server = command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut input = server.stdin.take().unwrap();
    let mut output = BufReader::new(server.stdout.take().unwrap());
    Message::from(Request::new(0.into(), "initialize".into(), json!({}))).write(&mut input).unwrap();
    let mut notify = |method: &str, params: Value| {
        Message::from(Notification::new(format!("textDocument/{method}"), params)).write(&mut input).unwrap();
    };
    let path = |name: &str| format!("{}/domains/saltmarsh/{name}", env!("CARGO_MANIFEST_DIR"));
    let uri = |name: &str| format!("file://{}", path(name));
    let text = |name: &str| std::fs::read_to_string(path(name)).unwrap();
    for name in ["domain.pddl", "town.pddl", "q7-main-quest.pddl"] {
        notify("didOpen", json!({"textDocument": {"uri": uri(name), "version": -1, "text": text(name)}}));
    }

    let mut waits = Vec::new();
    for version in 0..=typed.len() {
        let text = text(name).replacen(mark, &format!("{mark}{}", &typed[..version]), 1);
        let document = json!({"uri": uri(name), "version": version});
        let started = Instant::now();
        notify("didChange", json!({"textDocument": document, "contentChanges": [{"text": text}]}));
        loop {
            if let Message::Notification(it) = Message::read(&mut output).unwrap().unwrap()
                && it.params["uri"] == document["uri"]
                && it.params["version"] == version
            {
                break;
            }
        }
        waits.push(started.elapsed().as_secs_f64());
    }
    server.kill().and_then(|()| server.wait()).unwrap();
    // The first only waited for the files to open.
    waits.split_off(1)
}
