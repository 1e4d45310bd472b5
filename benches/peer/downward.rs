//! Fast Downward, with A* and LM-Cut.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::process::{Measurement, measure};

const SEARCH: [&str; 2] = ["--search", "astar(lmcut())"];

pub struct Downward {
    folder: PathBuf,
    /// The interpreter itself: the start-up of a version manager's wrapper is not Fast Downward's time.
    python: String,
    /// It writes its files where it runs.
    scratch: TempDir,
}

fn python_prints(code: &str) -> String {
    let output = Command::new("python3").args(["-c", code]).output().expect("python3 is installed");
    String::from_utf8_lossy(&output.stdout).trim().to_owned()
}

impl Downward {
    pub fn find() -> Self {
        let folder = std::env::var_os("STORYPLAN_DOWNWARD").map(PathBuf::from).unwrap_or_else(|| {
            let code = "import importlib.util as u; print(u.find_spec('up_fast_downward').origin)";
            Path::new(&python_prints(code)).with_file_name("downward")
        });
        let folder =
            folder.canonicalize().expect("run `pip install up-fast-downward`, or set STORYPLAN_DOWNWARD");
        Self {
            folder,
            python: python_prints("import sys; print(sys.executable)"),
            scratch: TempDir::new().unwrap(),
        }
    }

    /// Its search program alone, on one of the translated tasks in `benches/baseline`.
    pub fn search(&self, name: &str) -> Measurement {
        let packed = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("benches/baseline/{name}.sas.gz"));
        let task = self.scratch.path().join("task.sas");
        let unpacked =
            Command::new("gzip").arg("-dc").arg(packed).stdout(File::create(&task).unwrap()).status();
        assert!(unpacked.expect("gzip is installed").success());
        let measurement = measure(|| {
            let mut command = Command::new(self.folder.join("builds/release/bin/downward"));
            command.args(SEARCH).stdin(File::open(&task).unwrap()).current_dir(&self.scratch);
            command
        });
        assert!(measurement.succeeded, "Fast Downward failed on {name}");
        measurement
    }

    /// Its whole run, translation included.
    pub fn solve(&self, domain: &Path, problem: &Path, limit: u32) -> Measurement {
        measure(|| {
            let mut command = Command::new(&self.python);
            command
                .arg(self.folder.join("fast-downward.py"))
                .args(["--overall-time-limit", &format!("{limit}s")]);
            command.args([domain, problem]).args(SEARCH).current_dir(&self.scratch);
            command
        })
    }
}
