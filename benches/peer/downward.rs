//! The peer: Fast Downward.

use std::fmt;
use std::fs::File;
use std::iter::Sum;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::process::{Measurement, median};

const SEARCH: [&str; 2] = ["--search", "astar(lmcut())"];

pub struct Downward {
    folder: PathBuf,
    /// The interpreter itself: the start-up of a version manager's wrapper is not Fast Downward's time.
    pub python: String,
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
        let measurement = median(|| {
            let mut command = Command::new(self.folder.join("builds/release/bin/downward"));
            command.args(SEARCH).stdin(File::open(&task).unwrap()).current_dir(&self.scratch);
            command
        });
        assert!(measurement.succeeded, "Fast Downward failed on {name}");
        measurement
    }

    pub fn solve_optimally(&self, problem: &Path, limit: f64) -> Measurement {
        self.whole_run(&[], problem, &SEARCH, limit)
    }

    pub fn lama_first(&self, problem: &Path, limit: f64) -> Measurement {
        self.whole_run(&["--alias", "lama-first"], problem, &[], limit)
    }

    /// Translation included. The domain lies beside the problem.
    fn whole_run(&self, driver: &[&str], problem: &Path, search: &[&str], limit: f64) -> Measurement {
        median(|| {
            let mut command = Command::new(&self.python);
            command.arg(self.folder.join("fast-downward.py")).args(driver);
            command.args(["--overall-time-limit", &format!("{}s", limit.ceil())]);
            command.arg(problem.with_file_name("domain.pddl")).arg(problem).args(search);
            command.current_dir(&self.scratch);
            command
        })
    }
}

#[derive(Clone, Copy, Default)]
pub struct Plan {
    pub length: u64,
    pub cost: u64,
}

impl Plan {
    /// From Fast Downward's log.
    pub fn reported_in(log: &str) -> Option<Self> {
        let number_after = |label: &str| log.rsplit_once(label)?.1.split_whitespace().next()?.parse().ok();
        Some(Self { length: number_after("Plan length:")?, cost: number_after("Plan cost:")? })
    }
}

impl Sum for Plan {
    fn sum<I: Iterator<Item = Self>>(plans: I) -> Self {
        plans.fold(Self::default(), |sum, plan| Self {
            length: sum.length + plan.length,
            cost: sum.cost + plan.cost,
        })
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} steps", self.length)?;
        if self.cost != self.length {
            write!(formatter, " of cost {}", self.cost)?;
        }
        Ok(())
    }
}
