//! Times whole processes beside Fast Downward, and prints each figure beside its target as Markdown.
//!
//!     cargo bench --bench peer -- [FILTER...] [--limit SECONDS] [--plot FILE.svg]
//!
//! Most targets are in U: the time that Fast Downward's search takes, in this same run, on the justification
//! compilation of `bazaar-1`. That makes them hold on any machine. Fast Downward comes from
//! `pip install up-fast-downward`, or from STORYPLAN_DOWNWARD. Rows on other people's files need
//! STORYPLAN_SHARED, the folder that holds `corpus/` and `classical/`.

#[path = "../../tests/support/client.rs"]
mod client;
mod downward;
mod plot;
mod process;
mod serve;
mod targets;

use std::path::PathBuf;

use clap::Parser;

use downward::Downward;

#[derive(Parser)]
struct Arguments {
    /// Measure only the rows whose name holds one of these
    filters: Vec<String>,
    /// The time limit on each run
    #[arg(long, value_name = "SECONDS", default_value_t = 60)]
    limit: u32,
    /// Also measure time against world size, and draw it as SVG
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// `cargo bench` passes this, and `cargo test --all-targets` does not
    #[arg(long, hide = true)]
    bench: bool,
}

struct Bench {
    filters: Vec<String>,
    limit: u32,
    downward: Downward,
    /// U, in seconds.
    unit: f64,
    shared: Option<PathBuf>,
}

impl Bench {
    fn wants(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| name.contains(filter))
    }

    /// A number of U as a target, such as "U/200 = 17.5 ms".
    fn target(&self, units: f64) -> String {
        let fraction = if units < 1.0 { format!("U/{:.0}", 1.0 / units) } else { format!("{units} U") };
        format!("{fraction} = {}", duration(units * self.unit))
    }
}

/// `is_met` is `None` for a figure that has no target.
fn print_row(name: &str, result: &str, measured: &str, target: &str, is_met: Option<bool>) {
    let verdict = is_met.map_or("", |is_met| if is_met { "yes" } else { "**no**" });
    println!("| {name} | {result} | {measured} | {target} | {verdict} |");
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..0.1 => format!("{:.1} ms", seconds * 1000.0),
        ..1.0 => format!("{:.0} ms", seconds * 1000.0),
        _ => format!("{seconds:.2} s"),
    }
}

fn main() {
    let Arguments { filters, limit, plot, bench } = Arguments::parse();
    if !bench {
        return;
    }
    let downward = Downward::find();
    // The least of several, since a slow moment would loosen every target.
    let unit = (0..3).map(|_| downward.search("bazaar-1").seconds).fold(f64::MAX, f64::min);
    let shared =
        std::env::var_os("STORYPLAN_SHARED").map(|it| std::fs::canonicalize(it).expect("STORYPLAN_SHARED"));
    let bench = Bench { filters, limit, downward, unit, shared };

    println!("U = {}. Each run stops after {limit} s.\n", duration(unit));
    println!("| Benchmark | Result | Measured | Target | Met |\n|---|---|---|---|---|");
    targets::aladdin(&bench);
    targets::built_in_worlds(&bench);
    serve::plan_after_a_move(&bench);
    if let Some(shared) = &bench.shared {
        targets::classical(&bench, &shared.join("classical"));
        targets::corpus(&bench, &shared.join("corpus"));
    }
    if let Some(path) = plot {
        std::fs::write(path, plot::measure_and_draw(&bench)).expect("the plot can be written");
    }
}
