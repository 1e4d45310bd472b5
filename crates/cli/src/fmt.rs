//! `storyplan fmt`. Each file stands by itself: one that cannot be laid out is reported, and the others still are.

use std::path::{Path, PathBuf};

use storyplan::Error;

use crate::arguments::Fmt;
use crate::printer::{self, BAD_INPUT};
use crate::{folder, input, output};

pub fn run(Fmt { files, check }: &Fmt) -> ! {
    let mut code = 0;
    for file in files.iter().flat_map(|given| files_of(given)) {
        match file.and_then(|file| format(&file, *check)) {
            Ok(is_changed) => code = code.max(i32::from(is_changed && *check)),
            Err(error) => {
                printer::note_diagnostics(error.into());
                code = BAD_INPUT;
            }
        }
    }
    std::process::exit(code)
}

/// The file itself, or those at any depth of a folder. To find none is an error, lest a check pass unearned.
fn files_of(given: &Path) -> Vec<Result<PathBuf, Error>> {
    let mut files = Vec::new();
    let mut waiting = vec![given.to_owned()];
    while let Some(path) = waiting.pop() {
        if !path.is_dir() {
            files.push(Ok(path));
            continue;
        }
        match folder::entries(&path) {
            Ok(entries) => waiting.extend(entries.into_iter().rev()),
            Err(error) => files.push(Err(error)),
        }
    }
    if files.is_empty() {
        let message = format!("`{}` holds no file to lay out", given.display());
        let help = "name any file that is not a .pddl, a .sabre, or a .txt with Sabre's actions or utility";
        files.push(Err(Error::new("empty-folder", message).with_help(help)));
    }
    files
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
