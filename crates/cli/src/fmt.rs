//! `storyplan fmt`. Each file stands by itself: one that cannot be laid out is reported, and the others still are.

use std::path::{Path, PathBuf};

use storyplan::Error;

use crate::arguments::Fmt;
use crate::printer::{self, BAD_INPUT};
use crate::{input, output};

/// Those of the files that are taken from a folder. Sabre's own `.txt` could be anything.
const EXTENSIONS: [&str; 2] = ["pddl", "sabre"];

pub fn run(Fmt { files, check }: &Fmt) -> ! {
    let mut code = 0;
    let mut waiting: Vec<PathBuf> = files.iter().rev().cloned().collect();
    while let Some(path) = waiting.pop() {
        let outcome = match path.is_dir() {
            true => entries(&path).map(|entries| waiting.extend(entries.into_iter().rev())).map(|()| false),
            false => format(&path, *check),
        };
        match outcome {
            Ok(is_changed) => code = code.max(i32::from(is_changed && *check)),
            Err(error) => {
                printer::note_diagnostics(error.into());
                code = BAD_INPUT;
            }
        }
    }
    std::process::exit(code)
}

/// Returns whether its layout was not the standard one.
fn format(path: &Path, only_checks: bool) -> Result<bool, Error> {
    let original = input::read(path)?;
    let formatted = original.formatted()?;
    let is_changed = formatted.bytes() != original.bytes();
    if only_checks {
        if is_changed {
            output::write(None, &format!("{}\n", path.display()))?;
        }
    } else if output::is_dash(path) || !path.is_file() {
        output::write(None, formatted.bytes())?;
    } else if is_changed {
        output::write(Some(path), formatted.bytes())?;
    }
    Ok(is_changed)
}

/// Its worlds and its folders, in order. Hidden ones and links are passed over.
fn entries(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let unreadable =
        |cause| Error::new("unreadable-file", format!("cannot read `{}`: {cause}", folder.display()));
    let mut paths = Vec::new();
    for entry in folder.read_dir().map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let path = entry.path();
        let kind = entry.file_type().map_err(unreadable)?;
        let is_world =
            path.extension().is_some_and(|own| EXTENSIONS.iter().any(|it| own.eq_ignore_ascii_case(it)));
        if (kind.is_dir() || (kind.is_file() && is_world))
            && !entry.file_name().as_encoded_bytes().starts_with(b".")
        {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}
