//! The targets for one-off commands. A row is met only if its answer is right too.

use std::path::Path;

use crate::process::{Run, measure, storyplan};
use crate::{Bench, print_row};

const MOST_MEGABYTES: f64 = 2048.0;

pub fn aladdin(bench: &Bench) {
    let name = "aladdin, beside the peer's search alone";
    if bench.wants(name) {
        let theirs = bench.downward.search("aladdin");
        let ours = measure(|| storyplan(&["solve", "--example", "aladdin"]));
        let ratio = theirs.seconds / ours.seconds;
        let is_met = ours.succeeded && ratio >= 3.0;
        print_row(
            name,
            &format!("{ratio:.1}x as fast"),
            &format!("{ours}"),
            &format!("3x as fast as {theirs}"),
            Some(is_met),
        );
    }
}

/// Runs a command that should take at most `units` U.
fn within(bench: &Bench, name: &str, arguments: &[&str], units: f64, is_right: impl Fn(&Run) -> bool) {
    if bench.wants(name) {
        let run = Run::new(arguments, bench.limit);
        let ours = &run.measurement;
        let is_met = is_right(&run) && ours.seconds <= units * bench.unit && ours.megabytes <= MOST_MEGABYTES;
        print_row(name, &run.result(), &ours.to_string(), &bench.target(units), Some(is_met));
    }
}

/// Runs a command that has no target, to see how far it gets.
fn report(bench: &Bench, name: &str, arguments: &[&str]) -> Option<Run> {
    let run = bench.wants(name).then(|| Run::new(arguments, bench.limit))?;
    print_row(name, &run.result(), &run.measurement.to_string(), "", None);
    Some(run)
}

pub fn built_in_worlds(bench: &Bench) {
    for (world, length, units) in [
        ("bazaar-1", 13, 1.0 / 200.0),
        ("bazaar-8", 13, 0.5),
        ("bazaar-16", 13, 5.0),
        ("manor/large", 11, 0.05),
    ] {
        let is_right = |run: &Run| run.is_optimal() && run.cost() == Some(length);
        within(bench, &format!("{world}, shortest"), &["solve", "--example", world], units, is_right);
    }
    within(
        bench,
        "starship/large, all shortest",
        &["enumerate", "--example", "starship/large"],
        2.0,
        |run| run.stories() == 4 && run.report["complete"] == true,
    );
    let diverse = ["enumerate", "--example", "aladdin", "--diverse", "6"];
    within(bench, "aladdin, --diverse 6", &diverse, 0.5, |run| run.stories() == 6);

    let shortest = ["solve", "--example", "bazaar-32"];
    let reported = report(bench, "bazaar-32, shortest", &shortest);
    within(
        bench,
        "bazaar-32, --fast, within 25%",
        &["solve", "--example", "bazaar-32", "--fast"],
        0.25,
        |run| {
            let bound = reported
                .as_ref()
                .map_or_else(|| Run::new(&shortest, bench.limit).lower_bound(), Run::lower_bound);
            run.cost().zip(bound).is_some_and(|(cost, bound)| cost * 4 <= bound * 5)
        },
    );
}

pub fn classical(bench: &Bench, folder: &Path) {
    let table = std::fs::read_to_string(folder.join("EXPECTED.tsv")).expect("classical/EXPECTED.tsv");
    let (mut ratios, mut all_right) = (Vec::new(), true);
    for line in table.lines() {
        let [task, cost, "speed"] = line.split('\t').collect::<Vec<_>>()[..] else { continue };
        let name = format!("classical {}", task.trim_end_matches(".pddl"));
        if !bench.wants(&name) {
            continue;
        }
        let problem = folder.join(task);
        let domain = problem.with_file_name("domain.pddl");
        let theirs = bench.downward.solve(&domain, &problem, bench.limit);
        let run = Run::new(&["solve", domain.to_str().unwrap(), problem.to_str().unwrap()], bench.limit);
        let ours = &run.measurement;
        let is_right = run.is_optimal() && run.cost() == cost.parse().ok();
        let ratio = theirs.seconds / ours.seconds;
        let result = format!("{}; {ratio:.1}x as fast", run.result());
        let target =
            format!("no more memory than {theirs}{}", if theirs.succeeded { "" } else { " (stopped)" });
        print_row(
            &name,
            &result,
            &ours.to_string(),
            &target,
            Some(is_right && ours.megabytes <= theirs.megabytes),
        );
        ratios.push(ratio);
        all_right &= is_right;
    }
    if !ratios.is_empty() {
        let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
        let name = format!("classical, geometric mean of {}", ratios.len());
        print_row(&name, "", &format!("{mean:.1}x as fast"), "2x as fast", Some(all_right && mean >= 2.0));
    }
}

pub fn corpus(bench: &Bench, folder: &Path) {
    let files = |world: &str| {
        ["domain.pddl", "problem.pddl"].map(|file| folder.join(world).join(file).display().to_string())
    };
    for (world, most_steps) in [("aladdin", 11), ("ark", 6), ("fantasy", 6), ("space", 2), ("western", 4)] {
        let [domain, problem] = files(&format!("glaive-{world}"));
        let is_right = |run: &Run| run.is_optimal() && run.cost().is_some_and(|cost| cost <= most_steps);
        let name = format!("glaive-{world}, conflict, at most {most_steps}");
        within(bench, &name, &["solve", &domain, &problem, "--rules", "conflict"], 0.1, is_right);
    }
    let [domain, problem] = files("glaive-heist");
    let heist = ["solve", &domain, &problem, "--rules", "conflict", "--fast"];
    let is_right = |run: &Run| run.cost().is_some_and(|cost| cost <= 31);
    within(bench, "glaive-heist, conflict, --fast, at most 31", &heist, 3.0, is_right);

    for (world, rules) in [("glaive-heist", "strict"), ("blp-win", "conflict"), ("blp-die", "conflict")] {
        let [domain, problem] = files(world);
        report(
            bench,
            &format!("{world}, {rules}, shortest"),
            &["solve", &domain, &problem, "--rules", rules],
        );
    }
}
