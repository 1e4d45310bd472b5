//! The wall time and peak memory of a whole process.

use std::fmt;
use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

use crate::figures::duration;

/// A run is repeated until it has had this many turns or this long, and the median is kept.
const MOST_REPEATS: usize = 101;
const REPEAT_FOR_SECONDS: f64 = 1.0;
/// Telling two programs apart by a tenth takes more runs.
const COMPARE_FOR_SECONDS: f64 = 8.0;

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
        write!(formatter, "{}, {:.0} MB", duration(self.seconds), self.megabytes)
    }
}

pub fn median(command: impl Fn() -> Command) -> Measurement {
    let [measurement] = medians([&command]);
    measurement
}

/// The commands take turns.
pub fn medians<const N: usize>(commands: [&dyn Fn() -> Command; N]) -> [Measurement; N] {
    let started = Instant::now();
    let seconds = if N == 1 { REPEAT_FOR_SECONDS } else { COMPARE_FOR_SECONDS };
    let mut runs = commands.map(|command| vec![once(command())]);
    while runs[0].len() < MOST_REPEATS && started.elapsed().as_secs_f64() < seconds {
        for (runs, command) in runs.iter_mut().zip(commands) {
            // Only the first output is kept, or this program would grow.
            runs.push(Measurement { output: String::new(), ..once(command()) });
        }
    }
    runs.map(|mut runs| {
        let output = std::mem::take(&mut runs[0].output);
        runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        Measurement { output, ..runs.swap_remove((runs.len() - 1) / 2) }
    })
}

pub fn once(mut command: Command) -> Measurement {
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
