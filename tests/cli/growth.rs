//! The answers for the inputs whose growth `benches/growth.rs` measures.

use std::fs::File;

use crate::growing::{Job, KINDS, page};
use crate::sandbox::{Outcome, Sandbox};

fn output_of(job: &Job) -> String {
    let sandbox = Sandbox::with(&[("world.pddl", &job.world), ("input", &job.input)]);
    let input = File::open(sandbox.path("input")).unwrap();
    Outcome::from(sandbox.command(&job.command).stdin(input).output().unwrap()).out
}

#[test]
fn each_kind_of_input_gets_the_right_answer_at_its_usual_size() {
    for kind in KINDS {
        let job = (kind.job)(kind.size);
        let output = output_of(&job);
        assert!(output.contains(&job.expected), "{}: {:?}", kind.name, output.lines().next());
    }
}

#[test]
fn the_page_grows_no_faster_than_its_story() {
    let [short, long] = [100, 1_000].map(|length| output_of(&page(length)).len());
    assert!(long < 11 * short, "{short} and {long} bytes");
}
