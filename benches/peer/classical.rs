//! Tasks from the planning competitions, beside Fast Downward's whole run.

use std::path::Path;

use crate::bench::{Bench, files_in};
use crate::downward::Plan;
use crate::figures::geometric_mean;
use crate::process::Measurement;
use crate::run::Run;
use crate::table::Row;

/// The peer's time limit. A run of its that is stopped counts only for the time that it had.
const PEER_UNITS: f64 = 20.0;

struct Contest {
    ours: Run,
    theirs: Measurement,
}

impl Contest {
    fn speedup(&self) -> f64 {
        self.theirs.seconds / self.ours.measurement.seconds
    }

    fn row(&self, name: &str, result: &str) -> Row {
        let stopped = if self.theirs.succeeded { "" } else { " (stopped)" };
        let measured = format!("{} against {}{stopped}", self.ours.measurement, self.theirs);
        let result = format!("{result}; {:.1}x as fast", self.speedup());
        Row::new(name, result, measured).beside_older(self.ours.against_older())
    }
}

fn solve(bench: &Bench, problem: &Path, flags: &[&str]) -> Run {
    let domain = problem.with_file_name("domain.pddl");
    let arguments = [&["solve", domain.to_str().unwrap(), problem.to_str().unwrap()], flags].concat();
    bench.run(&arguments, bench.limit_without_target())
}

fn print_mean(bench: &Bench, group: &str, speedups: &[f64], least: f64, are_all_right: bool) {
    if let Some(mean) = geometric_mean(speedups.iter().copied()) {
        let name = format!("**{group}, geometric mean of {}**", speedups.len());
        let row = Row::new(&name, String::new(), format!("{mean:.1}x as fast"));
        bench.table.print(row.target(format!("{least}x as fast"), are_all_right && mean >= least));
    }
}

pub fn optimal(bench: &Bench) {
    let Some(folder) = bench.shared("classical") else { return };
    let table = std::fs::read_to_string(folder.join("EXPECTED.tsv")).expect("classical/EXPECTED.tsv");
    let mut speedups = Vec::new();
    let mut are_all_right = true;
    for line in table.lines() {
        let [task, cost, "speed"] = line.split('\t').collect::<Vec<_>>()[..] else { continue };
        let name = format!("classical {}", task.trim_end_matches(".pddl"));
        if !bench.wants(&name) {
            continue;
        }
        let problem = folder.join(task);
        let theirs = bench.downward.solve_optimally(&problem, PEER_UNITS * bench.unit);
        let contest = Contest { ours: solve(bench, &problem, &[]), theirs };
        let ours = &contest.ours;
        let is_right = ours.is_optimal() && ours.cost() == cost.parse().ok();
        let is_met = is_right && ours.measurement.megabytes <= contest.theirs.megabytes;
        bench.table.print(contest.row(&name, &ours.result()).target("no more memory", is_met));
        speedups.push(contest.speedup());
        are_all_right &= is_right;
    }
    print_mean(bench, "classical", &speedups, 2.0, are_all_right);
}

pub fn satisficing(bench: &Bench) {
    let Some(folder) = bench.shared("satisficing") else { return };
    let domains = files_in(&folder).into_iter().filter(|path| path.is_dir());
    let files = domains.flat_map(|domain| files_in(&domain));
    let is_problem =
        |path: &Path| path.extension().is_some_and(|it| it == "pddl") && !path.ends_with("domain.pddl");
    let mut speedups = Vec::new();
    let mut are_all_solved = true;
    // Ours and theirs, for the tasks that both solved.
    let mut plans = Vec::new();
    for problem in files.filter(|path| is_problem(path)) {
        let name =
            format!("satisficing {}", problem.strip_prefix(&folder).unwrap().with_extension("").display());
        if !bench.wants(&name) {
            continue;
        }
        let theirs = bench.downward.lama_first(&problem, PEER_UNITS * bench.unit);
        let contest = Contest { ours: solve(bench, &problem, &["--fast"]), theirs };
        let our_plan =
            contest.ours.length().zip(contest.ours.cost()).map(|(length, cost)| Plan { length, cost });
        let their_plan = Plan::reported_in(&contest.theirs.output);
        let text = |plan: Option<Plan>| plan.map_or("no plan".into(), |plan| plan.to_string());
        let result = format!("{} against {}", text(our_plan), text(their_plan));
        bench.table.print(contest.row(&name, &result).target("solved", our_plan.is_some()));
        speedups.push(contest.speedup());
        are_all_solved &= our_plan.is_some();
        plans.extend(our_plan.zip(their_plan));
    }
    print_mean(bench, "satisficing", &speedups, 5.0, are_all_solved);
    if !plans.is_empty() {
        let ours: Plan = plans.iter().map(|&(ours, _)| ours).sum();
        let theirs: Plan = plans.iter().map(|&(_, theirs)| theirs).sum();
        let name = format!("**satisficing, the {} plans that both found**", plans.len());
        let ratios = format!(
            "{:.2} times as long, {:.2} times the cost",
            ours.length as f64 / theirs.length as f64,
            ours.cost as f64 / theirs.cost as f64
        );
        let row = Row::new(&name, format!("{ours} against {theirs}"), ratios);
        bench.table.print(row.target("no longer", are_all_solved && ours.length <= theirs.length));
    }
}
