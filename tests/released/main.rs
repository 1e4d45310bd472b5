//! What was written against a release, or stored with one, keeps working. See README.md in this folder.

#[path = "../support/sandbox.rs"]
#[expect(dead_code, reason = "other suites use the rest")]
mod sandbox;

mod api;
mod commands;
mod likeness;
mod saved_games;

use std::path::{Path, PathBuf};

fn in_this_folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name)
}
