//! The commands and their options. Comments here are the text of `--help`.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, RangedI64ValueParser, RangedU64ValueParser, TypedValueParser};
use clap::{Args, Parser};
use storyplan::{Compilation, Format, MapFormat, Rules};

const AFTER_HELP: &str = "\
Try: storyplan solve --example aladdin

Exit codes: 0 found or valid; 1 proved impossible, or invalid story; 2 bad input or usage;
3 gave up at a limit or on Ctrl-C.";

/// A narrative planner: finds plots in which every character acts for a reason
#[derive(Parser)]
#[command(name = "storyplan", version, after_help = AFTER_HELP)]
pub enum Command {
    /// Find one shortest story, or say why there is none
    Solve(Solve),
    /// List every shortest story, longer ones too, or some that are unlike each other
    Enumerate(Enumerate),
    /// Judge a story: give the reason for each step, and every fault
    #[command(override_usage = "storyplan validate [OPTIONS] DOMAIN PROBLEM STORY")]
    Validate(Validate),
    /// Report errors and likely slips in a domain, with or without a problem
    Check(Check),
    /// Lay out the files of a world, changing only white space
    Fmt(Fmt),
    /// Serve an editor: the Language Server Protocol, on standard input and output
    Lsp {
        /// Accepted because some editors pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Write the world as PDDL for a classical planner
    Compile(Compile),
    /// Turn a classical planner's plan for the files of `compile` into a story
    #[command(override_usage = "storyplan decode [OPTIONS] DOMAIN PROBLEM PLAN")]
    Decode(Decode),
    /// Plan for a game: JSON-RPC 2.0, one message a line, on standard input and output
    Serve(Serve),
    /// Map every choice of a player, to play in a browser or to take to Ink or Twine
    Branch(Branch),
    /// Time the built-in worlds, or yours, stage by stage
    Bench(Bench),
    /// List the built-in worlds, or show one's files
    Examples(Examples),
    /// Print the JSON Schema of `--format json`
    Schema {
        /// Whose JSON to describe
        #[arg(value_enum, default_value_t)]
        subject: crate::schema::Subject,
        /// Write it to FILE
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
}

#[derive(Args)]
pub struct Solve {
    /// Settle for a good story at once, without the proof that it is shortest
    #[arg(long)]
    pub fast: bool,
    /// With `--compilation meta`: show its first plan, even if that is not a story
    #[arg(long)]
    pub meta_first_plan: bool,
    #[command(flatten)]
    pub search: Search,
}

#[derive(Args)]
pub struct Enumerate {
    /// Settle for good stories at once, without proofs: ten, unless --limit or --diverse says
    #[arg(long)]
    pub fast: bool,
    /// Stop after N stories
    #[arg(long, value_name = "N", value_parser = at_least_one())]
    pub limit: Option<usize>,
    /// Include stories up to K steps (or that much cost) longer than the shortest
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32))]
    pub slack: Option<u32>,
    /// Find N stories as unlike each other as possible, longer ones if need be
    #[arg(long, value_name = "N", value_parser = at_least_one(), conflicts_with_all = ["limit", "slack"])]
    pub diverse: Option<usize>,
    #[command(flatten)]
    pub search: Search,
}

#[derive(Args)]
pub struct Search {
    /// If there is no story, do not look for the cause
    #[arg(long)]
    pub no_explain: bool,
    #[command(flatten)]
    pub seed: Seed,
    #[command(flatten)]
    pub setting: Setting,
    #[command(flatten)]
    pub method: Method,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Validate {
    #[command(flatten)]
    pub setting: Setting,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Check {
    /// First apply the fixes that are certain to the files, and list them
    #[arg(long, conflicts_with = "example")]
    pub fix: bool,
    #[command(flatten)]
    pub setting: Setting,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Fmt {
    /// Files in either language, or folders, for the worlds' files within; `-` is standard input and output
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// Change nothing: list the files that would change, and exit with 1 if there are any
    #[arg(long)]
    pub check: bool,
}

#[derive(Args)]
pub struct Compile {
    /// The folder in which to write domain.pddl and problem.pddl
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// Write a domain with parameters, as in Haslum's paper, in place of a ground one
    #[arg(long)]
    pub lifted: bool,
    #[command(flatten)]
    pub translation: Translation,
}

#[derive(Args)]
pub struct Decode {
    /// The plan is for the files of `compile --lifted`
    #[arg(long)]
    pub lifted: bool,
    #[command(flatten)]
    pub translation: Translation,
}

// What `decode` must be given just as `compile` was. A doc comment here would become their help.
#[derive(Args)]
pub struct Translation {
    #[command(flatten)]
    pub setting: Setting,
    #[command(flatten)]
    pub method: Method,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Serve {
    /// Make `fast` the default of `plan`
    #[arg(long)]
    pub fast: bool,
    /// Put real times in the statistics of each plan
    #[arg(long)]
    pub stats: bool,
    #[command(flatten)]
    pub seed: Seed,
    #[command(flatten)]
    pub setting: Setting,
    #[command(flatten)]
    pub world: WorldSource,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
#[command(mut_arg("player", |it| it.required(true).help("This character's steps are the choices (repeatable)")))]
pub struct Branch {
    /// Stop at N scenes, leaves included
    #[arg(long, value_name = "N", default_value_t = 200, value_parser = RangedU64ValueParser::<usize>::new().range(2..=u64::from(u32::MAX)))]
    pub max_scenes: usize,
    /// Cut a scene off if N states show neither a story nor that there is none [default: 20000]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    pub scene_effort: Option<u64>,
    #[command(flatten)]
    pub seed: Seed,
    #[command(flatten)]
    pub setting: Setting,
    #[command(flatten)]
    pub world: WorldSource,
    /// The form of the map [default: by the extension of --output, else text]
    #[arg(long, value_parser = map_format(), help_heading = "Output")]
    pub format: Option<MapFormat>,
    /// Write the map to FILE, whole or not at all
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub struct Seed {
    /// Find another story that is as good, and the same one for the same N
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
}

#[derive(Args)]
pub struct Bench {
    /// A domain and its problems, or one file that holds both [default: the built-in worlds]
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Time this built-in world (repeatable)
    #[arg(long, value_name = "NAME")]
    pub example: Vec<String>,
    /// What counts as a reason [default: as each domain requires]
    #[arg(long, value_parser = rules())]
    pub rules: Option<Rules>,
    #[command(flatten)]
    pub beliefs: Beliefs,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub struct Examples {
    /// Print this world's domain and problem
    #[arg(group = "chosen")]
    pub name: Option<String>,
    /// The same as NAME
    #[arg(long, value_name = "NAME", group = "chosen")]
    pub example: Option<String>,
    /// Write them to DIR/domain.pddl and DIR/problem.pddl, which must not exist
    #[arg(long, value_name = "DIR", requires = "chosen", conflicts_with_all = ["format", "output"])]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub destination: Destination,
}

/// What every question about a world takes.
#[derive(Args)]
pub struct Common {
    #[command(flatten)]
    pub world: WorldSource,
    #[command(flatten)]
    pub destination: Destination,
    /// Report the time and sizes of each stage
    #[arg(long, help_heading = "Output")]
    pub stats: bool,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub struct WorldSource {
    /// The domain and the problem, in any order and in one file or several, which are merged; or a world in Sabre's language; `-` is standard input
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// A built-in world, in place of the domain and the problem
    #[arg(long, value_name = "NAME", help_heading = "World")]
    pub example: Option<String>,
    /// Add a PDDL3 constraint, such as "(sometime (at jasmine mountain))" (repeatable)
    #[arg(long, value_name = "PDDL", help_heading = "World")]
    pub constraint: Vec<String>,
    /// Require a step that matches, such as "(slay * dragon *)" (repeatable)
    #[arg(long, value_name = "PATTERN", help_heading = "World")]
    pub require: Vec<String>,
    /// Forbid every step that matches (repeatable)
    #[arg(long, value_name = "PATTERN", help_heading = "World")]
    pub forbid: Vec<String>,
    /// Let the history hold steps that match, but never propose one (repeatable)
    #[arg(long, value_name = "PATTERN", help_heading = "World")]
    pub game_only: Vec<String>,
}

#[derive(Args)]
pub struct Setting {
    /// What counts as a reason [default: as the domain requires, else strict]
    #[arg(long, value_parser = rules(), help_heading = "Story")]
    pub rules: Option<Rules>,
    /// The steps and edits in this file have happened, and need no reasons
    #[arg(long, value_name = "STORY", help_heading = "Story")]
    pub after: Option<PathBuf>,
    /// This character's steps need no reason (repeatable)
    #[arg(long, value_name = "NAME", help_heading = "Story")]
    pub player: Vec<String>,
    #[command(flatten)]
    pub beliefs: Beliefs,
}

/// For a world in Sabre's language.
#[derive(Args)]
pub struct Beliefs {
    /// The author's utility that a story must reach [default: the next integer above the initial one]
    #[arg(
        long,
        visible_alias = "utility",
        value_name = "N",
        allow_negative_numbers = true,
        help_heading = "Beliefs"
    )]
    pub goal: Option<f64>,
    /// The most steps in the story [default: no limit]
    #[arg(long, visible_alias = "max-steps", value_name = "N", value_parser = limit(), allow_negative_numbers = true, help_heading = "Beliefs")]
    pub atl: Option<i64>,
    /// The most steps in a character's plan [default: widen until there is a story]
    #[arg(long, visible_alias = "max-plan-steps", value_name = "N", value_parser = limit(), allow_negative_numbers = true, help_heading = "Beliefs")]
    pub ctl: Option<i64>,
    /// How deeply plans of several steps may nest [default: widen until there is a story]
    #[arg(long, visible_alias = "max-belief-depth", value_name = "N", value_parser = limit(), allow_negative_numbers = true, help_heading = "Beliefs")]
    pub el: Option<i64>,
}

#[derive(Args)]
pub struct Method {
    /// How reasons become a search problem [default: deferred; for `compile`, justification]
    #[arg(long, value_parser = compilation(), help_heading = "Method")]
    pub compilation: Option<Compilation>,
    /// With `--compilation meta`: how many intentions a character may have open at once
    #[arg(long, value_name = "N", value_parser = at_least_one(), help_heading = "Method")]
    pub meta_depth: Option<usize>,
    /// With `--compilation meta`: preconditions on predicate FIRST must hold before anyone plans for those
    /// on SECOND (repeatable)
    #[arg(long, value_name = "FIRST,SECOND", value_parser = ordering, help_heading = "Method")]
    pub meta_order: Vec<(String, String)>,
}

#[derive(Args)]
pub struct Destination {
    /// The form of the result [default: by the extension of --output, else text]
    #[arg(long, value_parser = format(), help_heading = "Output")]
    pub format: Option<Format>,
    /// Write the result to FILE, whole or not at all
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Limits {
    /// Stop after this long, with the best so far; in `serve` and `bench`, for each request or run
    #[arg(long, value_name = "SECONDS", value_parser = time_limit, help_heading = "Limits")]
    pub time_limit: Option<Duration>,
    /// Stop at this much memory [default: three quarters of what is free]
    #[arg(long, value_name = "MB", value_parser = at_least_one(), help_heading = "Limits")]
    pub memory_limit: Option<usize>,
    /// Use at most N threads; the result is the same [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..), help_heading = "Limits")]
    pub threads: Option<u16>,
}

/// As in Sabre, -1 is no limit.
fn limit() -> RangedI64ValueParser {
    RangedI64ValueParser::new().range(-1..=i64::from(u32::MAX))
}

fn at_least_one() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=u64::from(u32::MAX))
}

fn one_of<T: Copy + Send + Sync + 'static, const N: usize>(
    choices: [(&'static str, T); N],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.map(|(name, _)| name))
        .try_map(move |name| choices.iter().find(|choice| choice.0 == name).map(|it| it.1).ok_or("unknown"))
}

fn rules() -> impl TypedValueParser<Value = Rules> {
    one_of([Rules::Strict, Rules::Delegate, Rules::Conflict].map(|it| (it.name(), it)))
}

fn compilation() -> impl TypedValueParser<Value = Compilation> {
    one_of([Compilation::Deferred, Compilation::Justification, Compilation::Meta].map(|it| (it.name(), it)))
}

fn format() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name()))
        .try_map(|name| name.parse::<Format>())
}

fn map_format() -> impl TypedValueParser<Value = MapFormat> {
    PossibleValuesParser::new(MapFormat::ALL.iter().map(|format| format.name()))
        .try_map(|name| MapFormat::ALL.iter().copied().find(|it| it.name() == name).ok_or("unknown"))
}

fn ordering(text: &str) -> Result<(String, String), &'static str> {
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [first, second] if !first.is_empty() && !second.is_empty() => Ok((first.into(), second.into())),
        _ => Err("expected two predicates and a comma, such as `has,at`"),
    }
}

fn time_limit(text: &str) -> Result<Duration, &'static str> {
    storyplan_rpc::time_limit(text.parse().unwrap_or(f64::NAN))
}
