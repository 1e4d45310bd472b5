//! `storyplan examples`: the list of built-in worlds, and their files to start from.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::Serialize;
use storyplan::{Error, Example, Format};

use crate::arguments::Examples;
use crate::output;
use crate::printer::Printer;

/// What `examples` prints as JSON.
#[derive(Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Listing {
    All {
        examples: Vec<Heading>,
    },
    One {
        #[serde(flatten)]
        heading: Heading,
        domain: &'static str,
        problem: &'static str,
    },
    /// The files that `--out` wrote.
    Copied {
        files: Vec<String>,
    },
}

#[derive(Serialize, JsonSchema)]
pub struct Heading {
    name: &'static str,
    summary: &'static str,
    flags: Vec<&'static str>,
}

impl Listing {
    fn json(&self) -> String {
        serde_json::to_string_pretty(self).expect("every key is a string") + "\n"
    }
}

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
    Ok(match (&arguments.out, format) {
        (Some(folder), Format::Json) => {
            Listing::Copied { files: copy(example, folder)?.map(|path| path.display().to_string()).to_vec() }
                .json()
        }
        (Some(folder), _) => {
            let [domain, problem] = copy(example, folder)?;
            let mut message = format!("Wrote {} and {}.\n", domain.display(), problem.display());
            let flags = flags(example);
            if !flags.is_empty() {
                message += &format!("Solve them with {}.\n", flags.join(" "));
            }
            message
        }
        (None, Format::Json) => Listing::One { heading: heading(example), domain, problem }.json(),
        (None, _) => format!("{domain}\n{problem}"),
    })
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

fn heading(example: Example) -> Heading {
    Heading { name: example.name(), summary: example.summary(), flags: flags(example) }
}

fn description(example: Example) -> String {
    match flags(example).as_slice() {
        [] => example.summary().to_owned(),
        flags => format!("{}; use {}", example.summary(), flags.join(" ")),
    }
}

fn list(format: Format) -> String {
    if format == Format::Json {
        let examples = Example::all().map(heading).collect();
        return Listing::All { examples }.json();
    }
    let width = Example::all().map(|example| example.name().len()).max().unwrap_or(0);
    Example::all().map(|example| format!("{:width$}  {}\n", example.name(), description(example))).collect()
}

fn copy(example: Example, folder: &Path) -> Result<[PathBuf; 2], Error> {
    let paths = output::world_paths(folder).map(|path| path.with_extension(example.extension()));
    // They may be an author's work by now.
    if let Some(path) = paths.iter().find(|path| path.symlink_metadata().is_ok()) {
        return Err(Error::new("unwritable-file", format!("`{}` already exists", path.display()))
            .with_help("choose another folder, or remove the file"));
    }
    output::write_world_as(folder, example.extension(), example.domain(), example.problem())?;
    Ok(paths)
}
