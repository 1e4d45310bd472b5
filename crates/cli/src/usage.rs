//! Mistakes on the command line, which are reported in JSON too when that was asked for.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;

use clap::Parser;
use storyplan::result::Question;
use storyplan::{Answer, Error, Format};

use crate::arguments::Command;
use crate::output;
use crate::printer::{self, BAD_INPUT};

pub fn error(message: impl Into<String>) -> Error {
    Error::new("usage", message)
}

/// What the command asks, which JSON states even if the rest of the command line makes no sense.
pub fn question() -> Question {
    match std::env::args_os().nth(1).unwrap_or_default().to_str() {
        Some("enumerate") => Question::Enumerate,
        Some("validate" | "decode") => Question::Validate,
        Some("check" | "compile") => Question::Check,
        _ => Question::Solve,
    }
}

pub fn parse_or_exit() -> Command {
    let words: Vec<OsString> = std::env::args_os().collect();
    Command::try_parse_from(&words).unwrap_or_else(|refusal| {
        if refusal.use_stderr() && asks_for_json(&words) {
            let text = refusal.render().to_string();
            let cause = text.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ");
            let cause = cause.split_whitespace().collect::<Vec<_>>().join(" ");
            // The exit code and standard error say the same, should standard output be closed.
            let _ =
                output::write(None, &Answer::from(error(cause)).answering(question()).render(Format::Json));
        }
        let printed = refusal.print().and_then(|()| io::stdout().flush());
        if let Err(cause) = printed
            && cause.kind() != io::ErrorKind::BrokenPipe
        {
            printer::abort(output::unwritable(Path::new("<stdout>"), &cause).into());
        }
        std::process::exit(if refusal.use_stderr() { BAD_INPUT } else { 0 })
    })
}

/// Reads the format from arguments that could not be parsed as a whole.
fn asks_for_json(words: &[OsString]) -> bool {
    let words: Vec<_> = words.iter().map(|word| word.to_string_lossy()).collect();
    let value_of = |option: &str| {
        words.iter().enumerate().find_map(|(place, word)| match word.strip_prefix(option)? {
            "" => words.get(place + 1).map(|value| &**value),
            rest => rest.strip_prefix('='),
        })
    };
    match value_of("--format") {
        Some(format) => format == "json",
        None => value_of("--output")
            .or_else(|| value_of("-o"))
            .is_some_and(|file| printer::format_of(Path::new(file)) == Format::Json),
    }
}
