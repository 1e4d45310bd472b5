//! `storyplan examples`: the list of built-in worlds, and their files to start from.

use std::path::Path;

use serde_json::{Value, json};
use storyplan::{Error, Example, Format};

use crate::arguments::Examples;
use crate::output;
use crate::printer::Printer;

pub fn run(arguments: &Examples) -> ! {
    let printer = Printer::new(&arguments.destination, &[]);
    let document = printer.check_text_or_json("examples").and_then(|()| document(arguments, printer.format));
    printer.succeed(&document.unwrap_or_else(|error| printer.fail(error)))
}

fn document(arguments: &Examples, format: Format) -> Result<String, Error> {
    let Some(name) = arguments.name.as_ref().or(arguments.example.as_ref()) else { return Ok(list(format)) };
    let example = Example::named(name)?;
    let domain = example.domain();
    let problem = example.problem();
    match (&arguments.out, format) {
        (Some(folder), _) => copy(example, folder),
        (None, Format::Json) => {
            let mut entry = entry(example);
            entry["domain"] = domain.into();
            entry["problem"] = problem.into();
            Ok(format!("{entry:#}\n"))
        }
        (None, _) => Ok(format!("{domain}\n{problem}")),
    }
}

/// The flags that the example is meant to be solved with.
fn flags(example: Example) -> Vec<&'static str> {
    let mut flags = Vec::new();
    if example.is_long() {
        flags.push("--fast");
    }
    if let Some(player) = example.player() {
        flags.extend(["--player", player]);
    }
    flags
}

fn entry(example: Example) -> Value {
    json!({"name": example.name(), "summary": example.summary(), "flags": flags(example)})
}

fn description(example: Example) -> String {
    match flags(example).as_slice() {
        [] => example.summary().to_owned(),
        flags => format!("{}; use {}", example.summary(), flags.join(" ")),
    }
}

fn list(format: Format) -> String {
    if format == Format::Json {
        let examples: Vec<_> = Example::all().map(entry).collect();
        return format!("{:#}\n", json!({ "examples": examples }));
    }
    let width = Example::all().map(|example| example.name().len()).max().unwrap_or(0);
    Example::all().map(|example| format!("{:width$}  {}\n", example.name(), description(example))).collect()
}

fn copy(example: Example, folder: &Path) -> Result<String, Error> {
    let paths = output::world_paths(folder);
    // They may be an author's work by now.
    if let Some(path) = paths.iter().find(|path| path.symlink_metadata().is_ok()) {
        return Err(Error::new("unwritable-file", format!("`{}` already exists", path.display()))
            .with_help("choose another folder, or remove the file"));
    }
    output::write_world(folder, example.domain(), example.problem())?;
    let mut message = format!("Wrote {} and {}.\n", paths[0].display(), paths[1].display());
    let flags = flags(example);
    if !flags.is_empty() {
        message += &format!("Solve them with {}.\n", flags.join(" "));
    }
    Ok(message)
}
