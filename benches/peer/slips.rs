//! An author's slip: the world of `benches/town` without one of its initial facts, for each fact in turn.

use std::ops::Range;

use serde_json::Value;
use tempfile::TempDir;

use crate::bench::{Bench, own_file};
use crate::figures::percentile;
use crate::table::Row;

/// Where each fact of `:init` stands in the text, which has no comments there.
fn initial_facts(problem: &str) -> Vec<Range<usize>> {
    let section = problem.find("(:init").expect("an initial state") + 1;
    let mut facts = Vec::new();
    let mut open = Vec::new();
    for (place, byte) in problem.bytes().enumerate().skip(section) {
        if byte == b'(' {
            open.push(place);
        } else if byte == b')' {
            let Some(start) = open.pop() else { break };
            if open.is_empty() {
                facts.push(start..place + 1);
            }
        }
    }
    facts
}

fn words(text: &str) -> Vec<String> {
    let words = text.split(|it: char| !it.is_alphanumeric() && it != '-');
    words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// Whether one sentence of the cause, or one warning, has the fact's predicate and one of its objects.
fn names(report: &Value, fact: &str) -> bool {
    let fact = words(fact);
    let diagnosis = &report["diagnosis"];
    let lists = [&diagnosis["findings"], &report["diagnostics"]];
    let remarks = lists.into_iter().filter_map(Value::as_array).flatten().map(|remark| &remark["message"]);
    remarks.chain([&diagnosis["summary"]]).filter_map(Value::as_str).any(|remark| {
        let remark = words(remark);
        remark.contains(&fact[0]) && fact[1..].iter().any(|object| remark.contains(object))
    })
}

pub fn without_each_fact(bench: &Bench) {
    let domain = own_file("benches/town/domain.pddl");
    let problem = std::fs::read_to_string(own_file("benches/town/problem.pddl")).unwrap();
    let scratch = TempDir::new().unwrap();
    let file = scratch.path().join("problem.pddl");
    let mut times = Vec::new();
    let mut undecided = Vec::new();
    let mut impossible = 0;
    let mut unexplained = Vec::new();
    for place in initial_facts(&problem) {
        let fact = &problem[place.clone()];
        if !bench.wants(&format!("town without {fact}")) {
            continue;
        }
        std::fs::write(&file, [&problem[..place.start], &problem[place.end..]].concat()).unwrap();
        // Any story decides the matter, and so does a proof whose explanation runs into the limit.
        let arguments = ["solve", &domain, file.to_str().unwrap(), "--player", "wren", "--fast"];
        let run = bench.run_once(&arguments, bench.limit(1.0));
        times.push(run.measurement.seconds);
        if run.status() == "impossible" {
            impossible += 1;
            let has_repair = run.report["diagnosis"]["repairs"][0].is_object();
            if !has_repair || !names(&run.report, fact) {
                unexplained.push(fact);
            }
        } else if run.status() != "found" {
            undecided.push(fact);
        }
    }
    if times.is_empty() {
        return;
    }
    let but =
        |facts: &[&str]| if facts.is_empty() { String::new() } else { format!("; not {}", facts.join(" ")) };
    let time = |percent| bench.time(percentile(times.iter().copied(), percent));
    let result = format!("{} of {}{}", times.len() - undecided.len(), times.len(), but(&undecided));
    let row = Row::new(
        "town without one fact, decided",
        result,
        format!("median {}, worst {}", time(50), time(100)),
    );
    bench.table.print(
        row.target(format!("9 in 10 within {}", bench.target(1.0)), undecided.len() * 10 <= times.len()),
    );

    let result = format!("{} of {impossible}{}", impossible - unexplained.len(), but(&unexplained));
    let row = Row::new("town with no story left, the fact named and a repair given", result, String::new());
    bench.table.print(row.target("all", unexplained.is_empty()));
}
