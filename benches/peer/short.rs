//! Short stories: the built-in worlds, and other people's.

use crate::bench::Bench;
use crate::run::Run;
use crate::table::Row;

fn aladdin(bench: &Bench) {
    let name = "aladdin, beside the peer's search alone";
    if bench.wants(name) {
        let theirs = bench.downward.search("aladdin");
        let ours = bench.run(&["solve", "--example", "aladdin"], bench.limit_without_target());
        let speedup = theirs.seconds / ours.measurement.seconds;
        let measured = format!("{} against {theirs}", ours.measurement);
        let row =
            Row::new(name, format!("{speedup:.1}x as fast"), measured).beside_older(ours.against_older());
        bench.table.print(row.target("3x as fast", ours.is_optimal() && speedup >= 3.0));
    }
}

pub fn built_in_worlds(bench: &Bench) {
    aladdin(bench);
    for (world, length, units) in [
        ("bazaar-1", 13, 1.0 / 200.0),
        ("bazaar-8", 13, 0.5),
        ("bazaar-16", 13, 5.0),
        ("manor/large", 11, 0.05),
    ] {
        let is_right = |run: &Run| run.is_optimal() && run.cost() == Some(length);
        bench.within(&format!("{world}, shortest"), &["solve", "--example", world], units, is_right);
    }
    let is_complete = |run: &Run| run.stories() == 4 && run.report["complete"] == true;
    bench.within(
        "starship/large, all shortest",
        &["enumerate", "--example", "starship/large"],
        2.0,
        is_complete,
    );
    let diverse = ["enumerate", "--example", "aladdin", "--diverse", "6"];
    bench.within("aladdin, --diverse 6", &diverse, 0.5, |run| run.stories() == 6);
}

pub fn corpus(bench: &Bench) {
    let Some(folder) = bench.shared("corpus") else { return };
    let files = |world: &str| {
        ["domain.pddl", "problem.pddl"].map(|file| folder.join(world).join(file).display().to_string())
    };
    for (world, most_steps) in [("aladdin", 11), ("ark", 6), ("fantasy", 6), ("space", 2), ("western", 4)] {
        let [domain, problem] = files(&format!("glaive-{world}"));
        let is_right = |run: &Run| run.is_optimal() && run.cost().is_some_and(|cost| cost <= most_steps);
        let name = format!("glaive-{world}, conflict, at most {most_steps}");
        bench.within(&name, &["solve", &domain, &problem, "--rules", "conflict"], 0.1, is_right);
    }
    let [domain, problem] = files("glaive-heist");
    let heist = ["solve", &domain, &problem, "--rules", "conflict", "--fast"];
    let is_right = |run: &Run| run.cost().is_some_and(|cost| cost <= 31);
    bench.within("glaive-heist, conflict, --fast, at most 31", &heist, 3.0, is_right);

    for (world, rules) in [("glaive-heist", "strict"), ("blp-win", "conflict"), ("blp-die", "conflict")] {
        let [domain, problem] = files(world);
        bench.report(&format!("{world}, {rules}, shortest"), &["solve", &domain, &problem, "--rules", rules]);
    }
}
