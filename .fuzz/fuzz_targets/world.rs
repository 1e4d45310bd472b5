//! Reads any bytes as a world. A byte 1 divides them into a file, a second file, a constraint and a step pattern.
#![no_main]

use storyplan_model::Diagnostic;
use storyplan_parse::{Addition, Input, read_world};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parts = bytes.split(|&byte| byte == 1);
    let inputs: Vec<_> = parts.by_ref().take(2).map(|part| Input::new("file", part)).collect();
    let kinds = [Addition::Constraint, Addition::ForbidStep];
    let additions: Vec<_> =
        parts.zip(kinds).map(|(part, kind)| kind(String::from_utf8_lossy(part).into())).collect();
    let reading = read_world(&inputs, &additions);
    assert_eq!(reading.world.is_none(), reading.diagnostics.iter().any(Diagnostic::is_error));
    storyplan_fuzz::assert_well_placed(&reading.diagnostics, &reading.sources);
});
