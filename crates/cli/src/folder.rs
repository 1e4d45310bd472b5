//! The files of worlds that a folder holds.

use std::path::{Path, PathBuf};

use storyplan::Error;
use storyplan_authoring::{Input, Part, decode_text};

use crate::input;

/// Its worlds' files and its folders, in order. Hidden ones and links are passed over.
pub fn entries(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let unreadable =
        |cause| Error::new("unreadable-file", format!("cannot read `{}`: {cause}", folder.display()));
    let mut paths = Vec::new();
    for entry in folder.read_dir().map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let path = entry.path();
        let kind = entry.file_type().map_err(unreadable)?;
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        if !is_hidden && (kind.is_dir() || (kind.is_file() && is_part_of_world(&path))) {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

/// What to give in place of `folder`, to a command that takes files.
pub fn advice(folder: &Path) -> String {
    let files = entries(folder).unwrap_or_default().into_iter().filter(|path| path.is_file());
    let names: Vec<String> = files.map(|path| path.display().to_string()).collect();
    match names.len() {
        0 => "name the files of a world; this folder has none".to_owned(),
        1 | 2 => format!("name what is in it: `{}`", names.join(" ")),
        _ => format!("name the files of one world, from among `{}`", names.join("`, `")),
    }
}

fn is_part_of_world(file: &Path) -> bool {
    let has_extension = |wanted| file.extension().is_some_and(|own| own.eq_ignore_ascii_case(wanted));
    has_extension("pddl") || has_extension("sabre") || (has_extension("txt") && is_plainly_sabre(file))
}

/// Sabre's own `.txt` could be anything, so it takes an action or the author's utility to tell.
fn is_plainly_sabre(file: &Path) -> bool {
    let source = input::read(file).ok().and_then(|read| decode_text(&Input::new("", read.bytes())).ok());
    let part = source.map(|source| Part::of(&source.text));
    part.is_some_and(|part| part.has_beliefs && (part.has_laws || part.has_goal))
}
