//! Times whole processes beside Fast Downward, and prints each figure beside its target as Markdown.
//!
//!     cargo bench --bench peer -- [--group NAME]... [FILTER...] [--limit SECONDS] [--plot FILE.svg]
//!
//! Most targets are in U: the time that Fast Downward's search takes, in this same run, on the justification
//! compilation of `bazaar-1`. That makes them hold on any machine. `--help` lists the groups, and the
//! environment variables that choose what is measured.

mod bench;
mod classical;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/support/client.rs"]
mod client;
mod downward;
mod editor;
#[path = "../../tests/support/enhsp.rs"]
mod enhsp;
mod figures;
mod fresh;
mod live;
mod long;
mod numeric;
mod plot;
mod process;
mod proofs;
mod run;
mod serve;
mod short;
mod slips;
mod table;
mod wanderer;

use std::path::PathBuf;
use std::time::Instant;

use clap::{Parser, ValueEnum};

use bench::Bench;
use figures::duration;

const ENVIRONMENT: &str = "\
Environment:
  STORYPLAN_BINARY    The program to measure [default: the one that cargo built]
  STORYPLAN_OLDER     An older program, to run in turn with it. No row may be 10% slower
  STORYPLAN_DOWNWARD  Fast Downward's folder [default: that of `pip install up-fast-downward`]
  STORYPLAN_ENHSP     ENHSP's jar [default: that of `pip install up-enhsp`]
  STORYPLAN_SHARED    The folder that holds classical/, corpus/ and satisficing/, which are other people's";

#[derive(Parser)]
#[command(after_help = ENVIRONMENT)]
struct Arguments {
    /// Measure only the rows whose name holds one of these
    filters: Vec<String>,
    /// Measure only this group of rows (repeatable) [default: all but `slips`]
    #[arg(long = "group", value_name = "NAME")]
    groups: Vec<Group>,
    /// The time limit on each of our runs [default: a little over its target]
    #[arg(long, value_name = "SECONDS", value_parser = positive)]
    limit: Option<f64>,
    /// How many fresh instances of each size to generate
    #[arg(long, value_name = "COUNT", default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..))]
    seeds: u32,
    /// Take this as U instead of measuring it, for a quick look
    #[arg(long, value_name = "SECONDS", value_parser = positive)]
    unit: Option<f64>,
    /// Also measure time against world size, and draw it as SVG
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// `cargo bench` passes this, and `cargo test --all-targets` does not
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Group {
    /// Each saltmarsh quest and bazaar-32, with --fast
    Quests,
    /// Generated saga and highwater worlds, from seeds that are never tuned on
    Fresh,
    /// Large classical tasks, beside lama-first
    Satisficing,
    /// `serve` on saltmarsh, with a player who wanders, steals and kills
    Wanderer,
    /// The language server on saltmarsh, from a keystroke to its diagnostics
    Editor,
    /// Proofs that there is no story
    Impossible,
    /// Proofs that a story is shortest, in large worlds
    Shortest,
    /// One thread against two
    Threads,
    /// A town without each of its initial facts in turn; takes minutes
    Slips,
    /// Short stories in the built-in worlds
    Short,
    /// `serve` on the short stories
    Serve,
    /// Optimal classical planning, beside A* with LM-Cut
    Classical,
    /// Optimal numeric planning, beside ENHSP
    Numeric,
    /// Other people's story worlds
    Corpus,
    // Last, since its maps make this program large, and every later process would show that as its own peak.
    /// Edits, `cancel`, fast lists and `branch`
    Live,
}

impl Group {
    fn measure(self, bench: &Bench) {
        match self {
            Self::Quests => long::quests(bench),
            Self::Fresh => fresh::generated_worlds(bench),
            Self::Satisficing => classical::satisficing(bench),
            Self::Wanderer => wanderer::plan_after_a_move(bench),
            Self::Live => live::live_game(bench),
            Self::Editor => editor::keystrokes(bench),
            Self::Impossible => proofs::impossible(bench),
            Self::Shortest => proofs::shortest(bench),
            Self::Threads => proofs::threads(bench),
            Self::Slips => slips::without_each_fact(bench),
            Self::Short => short::built_in_worlds(bench),
            Self::Serve => serve::plan_after_a_move(bench),
            Self::Classical => classical::optimal(bench),
            Self::Numeric => numeric::optimal(bench),
            Self::Corpus => short::corpus(bench),
        }
    }
}

fn positive(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|seconds: &f64| seconds.is_finite() && *seconds > 0.0)
        .ok_or("not a positive number")
}

fn main() {
    let arguments = Arguments::parse();
    if !arguments.bench {
        return;
    }
    let started = Instant::now();
    let bench = Bench::new(&arguments);
    let source = if arguments.unit.is_some() { "as given" } else { "as measured in this run" };
    println!("U = {}, {source}.", duration(bench.unit));

    for &group in Group::value_variants() {
        let is_default = arguments.groups.is_empty() && group != Group::Slips;
        if is_default || arguments.groups.contains(&group) {
            bench.table.begin(group.to_possible_value().expect("no group is hidden").get_name());
            group.measure(&bench);
        }
    }
    if let Some(path) = &arguments.plot {
        std::fs::write(path, plot::measure_and_draw(&bench)).expect("the plot can be written");
    }
    println!("\n{} The run took {:.0} s.", bench.table.summary(), started.elapsed().as_secs_f64());
}
