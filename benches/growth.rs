//! Each kind of input at one size and at ten times that: `cargo bench --bench growth [WORD]`.
//!
//! It prints a Markdown table of whole processes' times and peak memory, and how they grew. `WORD` picks the rows.

#[allow(dead_code)]
#[path = "peer/figures.rs"]
mod figures;
#[path = "../tests/support/growing.rs"]
mod growing;
#[allow(dead_code)]
#[path = "peer/process.rs"]
mod process;

use std::fs::File;
use std::process::{Command, Stdio};

use growing::{Job, KINDS};
use process::Measurement;

fn measure(job: &Job) -> Measurement {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("world.pddl"), &job.world).unwrap();
    std::fs::write(folder.path().join("input"), &job.input).unwrap();
    let measurement = process::median(|| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_storyplan"));
        command.args(job.command.split(' '));
        command.current_dir(&folder).stdin(Stdio::from(File::open(folder.path().join("input")).unwrap()));
        command
    });
    assert!(measurement.output.contains(&job.expected), "no `{}`", job.expected);
    measurement
}

fn main() {
    let word = std::env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    println!("| Input | N | At N | At 10 N | Time grows | Memory grows |\n|---|---|---|---|---|---|");
    for kind in KINDS.iter().filter(|kind| kind.name.contains(&word)) {
        let small = measure(&(kind.job)(kind.size));
        let large = measure(&(kind.job)(10 * kind.size));
        let time = large.seconds / small.seconds;
        let memory = large.megabytes / small.megabytes;
        println!("| {} | {} | {small} | {large} | {time:.1}x | {memory:.1}x |", kind.name, kind.size);
    }
}
