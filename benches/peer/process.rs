//! The wall time and peak memory of a whole process.

use std::fmt;
use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Instant;

use serde_json::Value;
use wait4::Wait4;

/// A run is repeated until it has had this many turns or this long, and the median is kept.
const MOST_REPEATS: usize = 101;
const REPEAT_FOR_SECONDS: f64 = 5.0;

pub struct Measurement {
    pub seconds: f64,
    /// The peak of the process, or of its largest child. Linux never reports less than the peak of the
    /// process that started it, so this program keeps itself small.
    pub megabytes: f64,
    pub succeeded: bool,
    pub output: String,
}

impl fmt::Display for Measurement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}, {:.0} MB", crate::duration(self.seconds), self.megabytes)
    }
}

pub fn measure(command: impl Fn() -> Command) -> Measurement {
    let started = Instant::now();
    let mut runs = vec![once(command())];
    while runs.len() < MOST_REPEATS && started.elapsed().as_secs_f64() < REPEAT_FOR_SECONDS {
        runs.push(once(command()));
    }
    runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    runs.swap_remove((runs.len() - 1) / 2)
}

fn once(mut command: Command) -> Measurement {
    let started = Instant::now();
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("the program starts");
    let mut output = String::new();
    child.stdout.take().unwrap().read_to_string(&mut output).unwrap();
    let end = child.wait4().unwrap();
    let megabytes = end.rusage.maxrss as f64 / f64::from(1 << 20);
    Measurement {
        seconds: started.elapsed().as_secs_f64(),
        megabytes,
        succeeded: end.status.success(),
        output,
    }
}

pub fn storyplan(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_storyplan"));
    command.args(arguments);
    command
}

/// One of our runs, with its JSON.
pub struct Run {
    pub measurement: Measurement,
    pub report: Value,
}

impl Run {
    pub fn new(arguments: &[&str], limit: u32) -> Self {
        let limit = limit.to_string();
        let measurement =
            measure(|| storyplan(&[arguments, &["--format", "json", "--time-limit", &limit]].concat()));
        Self { report: serde_json::from_str(&measurement.output).unwrap_or_default(), measurement }
    }

    pub fn cost(&self) -> Option<u64> {
        self.report["stories"][0]["cost"].as_u64()
    }

    pub fn stories(&self) -> usize {
        self.report["stories"].as_array().map_or(0, Vec::len)
    }

    pub fn is_optimal(&self) -> bool {
        self.report["optimal"] == true
    }

    pub fn lower_bound(&self) -> Option<u64> {
        if self.is_optimal() { self.cost() } else { self.report["lower_bound"].as_u64() }
    }

    pub fn result(&self) -> String {
        let bound = self.lower_bound().map_or(String::new(), |bound| format!(", none under {bound}"));
        match (self.cost(), self.stories()) {
            (None, _) => format!("{}{bound}", self.report["status"].as_str().unwrap_or("crashed")),
            (Some(cost), 1) if self.is_optimal() => format!("{cost}, proved shortest"),
            (Some(cost), 1) => format!("{cost}{bound}"),
            (Some(cost), stories) => format!("{stories} stories, from {cost}"),
        }
    }
}
