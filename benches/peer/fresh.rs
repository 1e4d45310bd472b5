//! `--fast` on worlds that are generated for this run, by the scripts in `benches/worlds`.

use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::bench::{Bench, own_file};
use crate::figures::{mean, percentile};
use crate::long::{MOST_CONFLICT_SLOWDOWN, witness_length};
use crate::table::Row;

/// Seeds from here up are held out: nothing may be tuned on them.
const FIRST_SEED: u32 = 1000;
const LEAST_PERCENT_SOLVED: usize = 95;
const MOST_OVER_WITNESS: f64 = 1.1;
const MOST_MEGABYTES: f64 = 500.0;

/// Sizes that share a target.
struct Band {
    /// Objects and steps.
    sizes: &'static [(u32, u32)],
    units: f64,
}

const BANDS: [Band; 2] = [
    Band { sizes: &[(30, 15), (60, 25), (100, 40)], units: 0.05 },
    Band { sizes: &[(250, 70), (500, 100)], units: 0.5 },
];

struct Trial {
    seconds: f64,
    megabytes: f64,
    /// The length of its story, if it found one, over that of the witness.
    over_witness: Option<f64>,
}

pub fn generated_worlds(bench: &Bench) {
    let scratch = TempDir::new().unwrap();
    for domain in ["saga", "highwater"] {
        for band in &BANDS {
            measure_band(bench, domain, band, scratch.path());
        }
    }
}

fn generate(bench: &Bench, domain: &str, (objects, steps): (u32, u32), seed: u32, folder: &Path) -> PathBuf {
    let stem = folder.join(format!("{domain}-{objects}-{seed}"));
    let mut command = Command::new(&bench.downward.python);
    command.arg(own_file(&format!("benches/worlds/{domain}.py")));
    command.args([objects, steps, seed].map(|number| number.to_string())).arg(&stem);
    assert!(command.status().expect("Python starts").success(), "{command:?} failed");
    stem.with_extension("pddl")
}

fn solve(bench: &Bench, domain: &str, problem: &Path, rules: &[&str], limit: f64) -> Trial {
    let domain = own_file(&format!("domains/{domain}/domain.pddl"));
    let run =
        bench.run_once(&[&["solve", &domain, problem.to_str().unwrap(), "--fast"], rules].concat(), limit);
    Trial {
        seconds: run.measurement.seconds,
        megabytes: run.measurement.megabytes,
        over_witness: run.length().map(|length| length as f64 / witness_length(problem) as f64),
    }
}

fn measure_band(bench: &Bench, domain: &str, band: &Band, folder: &Path) {
    let conflict_units = band.units * MOST_CONFLICT_SLOWDOWN;
    let limit = bench.limit(conflict_units);
    let mut own_rules = Vec::new();
    let mut conflict = Vec::new();
    let mut measured = Vec::new();
    for &size @ (objects, steps) in band.sizes {
        let name = format!("fresh {domain}, {objects} objects, {steps} steps");
        if !bench.wants(&name) {
            continue;
        }
        let first = own_rules.len();
        for seed in FIRST_SEED..FIRST_SEED + bench.seeds {
            let problem = generate(bench, domain, size, seed, folder);
            own_rules.push(solve(bench, domain, &problem, &[], limit));
            conflict.push(solve(bench, domain, &problem, &["--rules", "conflict"], limit));
        }
        bench.table.print(Sample::new(bench, &own_rules[first..], band.units).row(&name, ""));
        let name = format!("{name}, conflict");
        bench.table.print(Sample::new(bench, &conflict[first..], conflict_units).row(&name, ""));
        measured.push(objects);
    }
    let Some(most_objects) = measured.last() else { return };
    let name = format!("**fresh {domain}, up to {most_objects} objects**");
    let rest = format!("{MOST_MEGABYTES} MB, {MOST_OVER_WITNESS} times the witness");

    let own_rules = Sample::new(bench, &own_rules, band.units);
    let target = format!("{LEAST_PERCENT_SOLVED}% within {}, {rest}", bench.target(band.units));
    bench.table.print(own_rules.row(&name, "").target(target, own_rules.is_met()));

    let conflict = Sample::new(bench, &conflict, conflict_units);
    let slowdown = conflict.total_seconds() / own_rules.total_seconds();
    let row = conflict.row(&format!("{name}, conflict"), &format!("; {slowdown:.2} times as long in all"));
    let target = format!("the same in {MOST_CONFLICT_SLOWDOWN} times as long");
    bench.table.print(row.target(target, conflict.is_met() && slowdown <= MOST_CONFLICT_SLOWDOWN));
}

/// Trials, and the time that each was allowed.
struct Sample<'a> {
    bench: &'a Bench,
    trials: &'a [Trial],
    seconds: f64,
}

impl<'a> Sample<'a> {
    fn new(bench: &'a Bench, trials: &'a [Trial], units: f64) -> Self {
        Self { bench, trials, seconds: units * bench.unit }
    }

    fn solved(&self) -> usize {
        self.trials
            .iter()
            .filter(|trial| trial.over_witness.is_some() && trial.seconds <= self.seconds)
            .count()
    }

    fn total_seconds(&self) -> f64 {
        self.trials.iter().map(|trial| trial.seconds).sum()
    }

    fn over_witness(&self) -> Option<f64> {
        mean(self.trials.iter().filter_map(|trial| trial.over_witness))
    }

    fn megabytes(&self) -> f64 {
        percentile(self.trials.iter().map(|trial| trial.megabytes), 100)
    }

    fn is_met(&self) -> bool {
        self.solved() * 100 >= self.trials.len() * LEAST_PERCENT_SOLVED
            && self.over_witness().is_some_and(|ratio| ratio <= MOST_OVER_WITNESS)
            && self.megabytes() <= MOST_MEGABYTES
    }

    fn row(&self, name: &str, remark: &str) -> Row {
        let length =
            self.over_witness().map_or(String::new(), |ratio| format!(", {ratio:.2} times the witness"));
        let result = format!("{} of {} in time{length}{remark}", self.solved(), self.trials.len());
        let time =
            |percent| self.bench.time(percentile(self.trials.iter().map(|trial| trial.seconds), percent));
        Row::new(
            name,
            result,
            format!("median {}, worst {}, {:.0} MB", time(50), time(100), self.megabytes()),
        )
    }
}
