//! The `storyplan` command: arguments, files, limits, progress and exit codes around the library.

mod advice;
mod arguments;
mod bench;
mod branch;
mod commands;
mod examples;
mod fmt;
mod folder;
mod input;
mod output;
mod printer;
mod schema;
mod serve;
mod tuning;
mod usage;
mod watchdog;

use arguments::Command;

fn main() {
    match usage::parse_or_exit() {
        Command::Solve(arguments) => commands::solve(&arguments),
        Command::Enumerate(arguments) => commands::enumerate(&arguments),
        Command::Validate(arguments) => commands::validate(&arguments),
        Command::Check(arguments) => commands::check(&arguments),
        Command::Fmt(arguments) => fmt::run(&arguments),
        Command::Lsp { .. } => std::process::exit(if storyplan_lsp::serve() { 0 } else { 1 }),
        Command::Compile(arguments) => commands::compile(&arguments),
        Command::Decode(arguments) => commands::decode(&arguments),
        Command::Serve(arguments) => serve::run(&arguments),
        Command::Branch(arguments) => branch::run(&arguments),
        Command::Bench(arguments) => bench::run(&arguments),
        Command::Examples(arguments) => examples::run(&arguments),
        Command::Schema { subject, output } => schema::run(subject, output),
    }
}
