//! `storyplan bench`: times worlds stage by stage, under each compilation.

mod tables;

use std::time::{Duration, Instant};

use schemars::JsonSchema;
use serde::Serialize;
use storyplan::result::StageStats;
use storyplan::{Answer, Compilation, Enumeration, Error, Example, Format, Loader, Monitor, Options, Status};

use crate::arguments::Bench;
use crate::input;
use crate::printer::{self, Printer};
use crate::tuning::{BENCH_TIME_LIMIT, MOST_REPEATS, REPEAT_FOR};
use crate::watchdog::Watchdog;

#[derive(Serialize, JsonSchema)]
pub struct Benchmark {
    format_version: u32,
    status: Status,
    time_limit: f64,
    worlds: Vec<WorldTimes>,
    published: &'static [Published],
}

#[derive(Serialize, JsonSchema)]
struct WorldTimes {
    name: String,
    runs: Vec<Run>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Task {
    Solve,
    Fast,
    Enumerate,
}

const TRIALS: [(Task, Compilation); 5] = [
    (Task::Solve, Compilation::Deferred),
    (Task::Fast, Compilation::Deferred),
    (Task::Enumerate, Compilation::Deferred),
    (Task::Solve, Compilation::Justification),
    (Task::Solve, Compilation::Meta),
];

#[derive(Serialize, JsonSchema)]
struct Run {
    task: Task,
    compilation: &'static str,
    status: Status,
    /// Whether a limit stopped it, with or without a story.
    cut_short: bool,
    optimal: bool,
    length: Option<usize>,
    stories: usize,
    seconds: f64,
    stages: Vec<StageStats>,
}

#[derive(Serialize, JsonSchema)]
struct Published {
    planner: &'static str,
    world: &'static str,
    time: &'static str,
    seconds: u32,
    hardware: &'static str,
    source: &'static str,
}

const fn published(
    planner: &'static str,
    world: &'static str,
    time: &'static str,
    seconds: u32,
) -> Published {
    let source = "Haslum, Narrative Planning: Compilations to Classical Planning, JAIR 2012";
    Published { planner, world, time, seconds, hardware: "other hardware, of its day", source }
}

const PUBLISHED: &[Published] = &[
    published("IPOCL (Riedl and Young 2010)", "Aladdin", "over 12 hours", 12 * 3600),
    published("Haslum's compilation 1", "Aladdin", "about 45 s", 45),
    published("Haslum's compilation 1", "Aladdin with 3 more actions", "nearly 30 minutes", 30 * 60),
];

struct Subject {
    name: String,
    loader: Loader,
    /// Set for the default worlds, among which a later one of a family is larger.
    family: Option<&'static str>,
    example: Option<Example>,
}

impl Subject {
    fn options(&self, options: &Options) -> Options {
        match self.example.and_then(Example::player) {
            Some(player) => options.clone().player(player),
            None => options.clone(),
        }
    }

    /// Among the default worlds, a long story would only run every other trial into the time limit.
    fn is_only_for_fast(&self) -> bool {
        self.family.is_some() && self.example.is_some_and(Example::is_long)
    }
}

pub fn run(arguments: &Bench) -> ! {
    let printer = Printer::new(&arguments.destination, &arguments.files);
    let benchmark = printer.check_text_or_json("bench").and_then(|()| measure(arguments));
    let benchmark = benchmark.unwrap_or_else(|error| printer.fail(error));
    printer.succeed(&match printer.format {
        Format::Json => serde_json::to_string_pretty(&benchmark).expect("every key is a string") + "\n",
        _ => tables::text(&benchmark),
    })
}

fn subjects(arguments: &Bench) -> Result<Vec<Subject>, Error> {
    let built_in = |example: Example, family| Subject {
        name: example.name().into(),
        loader: example.loader(),
        family,
        example: Some(example),
    };
    let mut subjects = Vec::new();
    for name in &arguments.example {
        subjects.push(built_in(Example::named(name)?, None));
    }
    if let Some((first, problems)) = arguments.files.split_first() {
        let domain = input::read(first)?;
        let with_domain = || Loader::new().input(domain.clone());
        if problems.is_empty() {
            subjects.push(Subject {
                name: first.display().to_string(),
                loader: with_domain(),
                family: None,
                example: None,
            });
        }
        for problem in problems {
            let loader = with_domain().input(input::read(problem)?);
            subjects.push(Subject {
                name: problem.display().to_string(),
                loader,
                family: None,
                example: None,
            });
        }
    }
    if subjects.is_empty() {
        subjects.extend(Example::all().map(|example| built_in(example, Some(example.domain()))));
    }
    Ok(subjects)
}

fn measure(arguments: &Bench) -> Result<Benchmark, Error> {
    let subjects = subjects(arguments)?;
    let watchdog = Watchdog::for_many_jobs(&arguments.limits, true);
    let time_limit = arguments.limits.time_limit.unwrap_or(BENCH_TIME_LIMIT);
    let options = arguments.rules.into_iter().fold(Options::new().explain(false), Options::rules);
    let options = arguments.beliefs.add_to(options);
    for subject in subjects.iter().filter(|subject| subject.family.is_none()) {
        let world = watchdog.watch(None, |monitor| subject.loader.load(monitor))?;
        let options = subject.options(&options);
        printer::note_diagnostics(watchdog.watch(Some(time_limit), |monitor| world.check(&options, monitor)));
    }
    let mut hopeless = Vec::new();
    let mut worlds = Vec::new();
    for subject in subjects {
        let family = subject.family;
        let mut runs = Vec::new();
        let has_beliefs = watchdog.watch(None, |monitor| subject.loader.load(monitor))?.has_beliefs();
        for trial @ (task, compilation) in TRIALS {
            if has_beliefs && compilation != Compilation::Deferred {
                continue;
            }
            if hopeless.contains(&(family, trial)) || (subject.is_only_for_fast() && task != Task::Fast) {
                continue;
            }
            let options = subject.options(&options).compilation(compilation).fast(task == Task::Fast);
            let run = median(|| {
                let started = Instant::now();
                let answer =
                    watchdog.watch(Some(time_limit), |monitor| ask(&subject.loader, task, &options, monitor));
                Run::new(trial, started.elapsed(), &answer)
            });
            if run.cut_short && family.is_some() {
                hopeless.push((family, trial));
            }
            runs.push(run);
        }
        worlds.push(WorldTimes { name: subject.name, runs });
    }
    let time_limit = time_limit.as_secs_f64();
    Ok(Benchmark { format_version: 1, status: Status::Found, time_limit, worlds, published: PUBLISHED })
}

/// Reads the world afresh, so that every run pays for every stage.
fn ask(loader: &Loader, task: Task, options: &Options, monitor: &dyn Monitor) -> Answer {
    loader.load(monitor).map_or_else(Answer::from, |world| match task {
        Task::Solve | Task::Fast => world.solve(options, monitor),
        Task::Enumerate => world.enumerate(options, Enumeration::all(), monitor),
    })
}

fn median(mut once: impl FnMut() -> Run) -> Run {
    let started = Instant::now();
    let mut runs = vec![once()];
    while runs.len() < MOST_REPEATS && started.elapsed() < REPEAT_FOR {
        runs.push(once());
    }
    runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    runs.swap_remove(runs.len() / 2)
}

impl Run {
    fn new((task, compilation): (Task, Compilation), time: Duration, answer: &Answer) -> Self {
        let report = answer.report();
        Self {
            task,
            compilation: compilation.name(),
            status: report.status,
            cut_short: report.limit.is_some(),
            optimal: report.optimal,
            length: report.stories.first().map(|story| story.length),
            stories: report.stories.len(),
            seconds: time.as_secs_f64(),
            stages: report.stats.stages,
        }
    }
}
