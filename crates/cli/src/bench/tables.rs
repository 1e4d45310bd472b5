//! The benchmark as text.

use storyplan::{Compilation, Status};

use super::{Benchmark, Run, Task, WorldTimes};

const STAGES: [&str; 5] = ["parse", "ground", "compile", "search", "validate"];

pub fn text(benchmark: &Benchmark) -> String {
    let runs_where = |keep: fn(&Run) -> bool| {
        let worlds = benchmark.worlds.iter();
        worlds.flat_map(move |world| {
            world.runs.iter().filter(move |run| keep(run)).map(move |run| (world, run))
        })
    };
    let by_stage = runs_where(|run| run.compilation == Compilation::Deferred.name()).map(stage_row);
    let by_compilation = runs_where(|run| run.task == Task::Solve).map(compilation_row);
    let published =
        benchmark.published.iter().map(|it| [it.planner, it.world, it.time].map(String::from).to_vec());
    let stage_heads = [&["world", "task", "objects"][..], &STAGES, &["total", "result"]].concat();
    [
        format!(
            "Times are in milliseconds, and each run stops after {} s. Among the default worlds, a run that was\n\
             stopped is not tried on larger ones of the family.\n",
            benchmark.time_limit
        ),
        table("Stage by stage", &stage_heads, by_stage),
        table(
            "The compilations compared",
            &["world", "compilation", "facts", "steps", "expanded", "total", "result"],
            by_compilation,
        ),
        table("Published times, on other hardware (Haslum 2012)", &["planner", "world", "time"], published),
    ]
    .join("\n")
}

fn stage_row((world, run): (&WorldTimes, &Run)) -> Vec<String> {
    let task = match run.task {
        Task::Solve => "solve",
        Task::Fast => "solve --fast",
        Task::Enumerate => "enumerate",
    };
    let time_of = |name: &str| {
        let times = run.stages.iter().filter(|stage| stage.name == name).filter_map(|stage| stage.seconds);
        times.reduce(|a, b| a + b).map_or("-".into(), milliseconds)
    };
    let start = [world.name.clone(), task.into(), size(run, "parse", "objects")];
    [&start[..], &STAGES.map(time_of), &[milliseconds(run.seconds), result(run)]].concat()
}

fn compilation_row((world, run): (&WorldTimes, &Run)) -> Vec<String> {
    vec![
        world.name.clone(),
        run.compilation.into(),
        // The deferred compilation adds debts to the world's facts, and no facts of its own.
        size(
            run,
            if run.compilation == Compilation::Deferred.name() { "ground" } else { "compile" },
            "facts",
        ),
        size(run, "compile", "steps"),
        size(run, "search", "expanded"),
        milliseconds(run.seconds),
        result(run),
    ]
}

fn size(run: &Run, stage: &str, name: &str) -> String {
    let stages = run.stages.iter().filter(|it| it.name == stage);
    stages.filter_map(|stage| stage.sizes.get(name)).next_back().map_or("-".into(), u64::to_string)
}

fn milliseconds(seconds: f64) -> String {
    format!("{:.2}", seconds * 1000.0)
}

fn result(run: &Run) -> String {
    let stopped = if run.cut_short { ", stopped" } else { "" };
    match (run.status, run.length) {
        (Status::Found, Some(length)) if run.task == Task::Enumerate => {
            format!("{} of {length} steps{stopped}", run.stories)
        }
        (Status::Found, Some(length)) if run.optimal => format!("{length} steps, shortest"),
        (Status::Found, Some(length)) => format!("{length} steps{stopped}"),
        (Status::Impossible, _) => "no story".into(),
        (Status::GaveUp, _) => "gave up".into(),
        _ => "cannot do this world".into(),
    }
}

/// The first two columns and the last hold words. Those between hold numbers, and are set to the right.
fn table(title: &str, heads: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let rows: Vec<Vec<String>> =
        std::iter::once(heads.iter().map(|&it| it.into()).collect()).chain(rows).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..heads.len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, &width))| {
            if (2..heads.len() - 1).contains(&column) {
                format!("  {cell:>width$}")
            } else {
                format!("  {cell:width$}")
            }
        });
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    format!("{title}\n{}", rows.iter().map(line).collect::<String>())
}
