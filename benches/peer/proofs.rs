//! Proofs in large worlds: that there is no story, and that a story is shortest.

use std::path::Path;

use crate::bench::{Bench, MOST_MEGABYTES, files_in, own_file, world_files};
use crate::run::Run;
use crate::table::Row;

const WREN: &[&str] = &["--player", "wren"];
const CONFLICT: &[&str] = &["--rules", "conflict"];
const LEAST_SPEEDUP: f64 = 1.5;
/// A quicker proof need not gain from a second thread.
const SECONDS_WORTH_SHARING: f64 = 1.0;
/// One thread and two take so many turns each, since single runs differ by a tenth.
const TURNS: usize = 5;

struct Proof {
    name: &'static str,
    world: &'static str,
    flags: &'static [&'static str],
    /// The length of a story that is known, which the shortest cannot exceed.
    known: u64,
    units: f64,
    megabytes: f64,
}

const fn proof(
    name: &'static str,
    world: &'static str,
    flags: &'static [&'static str],
    known: u64,
    units: f64,
) -> Proof {
    Proof { name, world, flags, known, units, megabytes: MOST_MEGABYTES }
}

const BAZAAR: Proof = Proof { megabytes: 300.0, ..proof("bazaar-32", "bazaar/bazaar-32", &[], 13, 1.0) };
const BAZAAR_CONFLICT: Proof = proof("bazaar-32, conflict", "bazaar/bazaar-32", CONFLICT, 13, 3.0);
const LEDGER: Proof = proof("saltmarsh/q1-ledger", "saltmarsh/q1-ledger", WREN, 15, 1.0);
const FEVER: Proof = proof("saltmarsh/q2-fever", "saltmarsh/q2-fever", WREN, 17, 10.0);
const MURDER: Proof = proof("saltmarsh/q4-murder", "saltmarsh/q4-murder", WREN, 21, 10.0);
const SAGA: Proof = proof("saga/60", "saga/60", &[], 26, 15.0);

impl Proof {
    fn run(&self, bench: &Bench, flags: &[&str], limit: f64) -> Run {
        let [domain, problem] = world_files(self.world);
        bench.run(&[&["solve", &domain, &problem], self.flags, flags].concat(), limit)
    }

    fn is_proved_by(&self, run: &Run) -> bool {
        run.is_optimal() && run.length().is_some_and(|length| length <= self.known)
    }
}

/// Each file in `benches/impossible` is a problem of the domain that its name begins with.
pub fn impossible(bench: &Bench) {
    for problem in files_in(Path::new(&own_file("benches/impossible"))) {
        let name = problem.file_stem().unwrap().to_str().unwrap();
        let (family, _) = name.split_once('-').expect("a domain, and what is wrong");
        let domain = own_file(&format!("domains/{family}/domain.pddl"));
        let is_explained = |run: &Run| {
            let diagnosis = &run.report["diagnosis"];
            let has_cause = diagnosis["kind"].as_str().is_some_and(|kind| kind != "unexplained");
            // Such a cause only names what was asked for.
            let is_bare = diagnosis["summary"].as_str().is_some_and(|it| it.starts_with("No story meets"));
            run.status() == "impossible" && run.report["limit"].is_null() && has_cause && !is_bare
        };
        bench.within(
            &format!("{name}, no story"),
            &["solve", &domain, problem.to_str().unwrap()],
            0.5,
            is_explained,
        );
    }
}

pub fn shortest(bench: &Bench) {
    for proof in [BAZAAR, BAZAAR_CONFLICT, LEDGER, FEVER, MURDER, SAGA] {
        let name = format!("{}, shortest", proof.name);
        if bench.wants(&name) {
            let run = proof.run(bench, &[], bench.limit_past(proof.units));
            let is_met = proof.is_proved_by(&run) && run.is_within(proof.units * bench.unit, proof.megabytes);
            let target = format!("{}, {} MB", bench.target(proof.units), proof.megabytes);
            bench.table.print(bench.row(&name, &run).target(target, is_met));
        }
    }
}

pub fn threads(bench: &Bench) {
    let target = format!("{LEAST_SPEEDUP}x as fast, with the same story");
    for proof in [BAZAAR, BAZAAR_CONFLICT, LEDGER, FEVER, MURDER, SAGA] {
        let name = format!("{}, two threads against one", proof.name);
        if !bench.wants(&name) {
            continue;
        }
        let limit = bench.limit_past(proof.units);
        // One thread has long enough to show the gain, even if it is then stopped.
        let run_both = |_| {
            (proof.run(bench, &["--threads", "1"], 2.0 * limit), proof.run(bench, &["--threads", "2"], limit))
        };
        let (ones, twos) = (0..TURNS).map(run_both).unzip();
        let [one, two] = [ones, twos].map(median_run);
        if !proof.is_proved_by(&two) {
            bench.table.print(bench.row(&name, &two).target(&target, false));
            continue;
        }
        let speedup = one.measurement.seconds / two.measurement.seconds;
        let is_same = !one.is_optimal() || one.report["stories"] == two.report["stories"];
        let result = format!(
            "{}{speedup:.2}x as fast{}",
            if one.is_optimal() { "" } else { "over " },
            if is_same { "" } else { ", with another story" }
        );
        let measured =
            format!("{} against {}", bench.figures(&two.measurement), bench.figures(&one.measurement));
        let mut row = Row::new(&name, result, measured);
        if one.measurement.seconds > SECONDS_WORTH_SHARING || !is_same {
            row = row.target(&target, is_same && speedup >= LEAST_SPEEDUP);
        }
        bench.table.print(row);
    }
}

fn median_run(mut runs: Vec<Run>) -> Run {
    runs.sort_by(|one, other| one.measurement.seconds.total_cmp(&other.measurement.seconds));
    runs.swap_remove(runs.len() / 2)
}
