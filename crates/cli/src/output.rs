//! Writing results. A regular file is replaced in one step by a finished copy beside it, so a reader sees
//! the old contents or the new and never a part.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use storyplan::{Error, Input};
use tempfile::NamedTempFile;

/// The most symbolic links that Linux follows in one path.
const MAX_LINKS: usize = 40;

pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Writes to standard error. If that is closed there is nobody left to tell.
pub fn note(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

/// Writes to a file, or to standard output. A reader that has closed its pipe has had all that it wants.
pub fn write(path: Option<&Path>, text: &(impl AsRef<[u8]> + ?Sized)) -> Result<(), Error> {
    let text = text.as_ref();
    match path {
        Some(path) => write_together(&[(path.to_owned(), text)]),
        None => send(io::stdout().lock(), text).map_err(|cause| unwritable(Path::new("<stdout>"), &cause)),
    }
}

/// Writes `domain.pddl` and `problem.pddl`, and makes their folder if need be.
pub fn write_world(folder: &Path, domain: &str, problem: &str) -> Result<(), Error> {
    write_world_as(folder, "pddl", domain, problem)
}

pub fn write_world_as(folder: &Path, extension: &str, domain: &str, problem: &str) -> Result<(), Error> {
    fs::create_dir_all(folder).map_err(|cause| unwritable(folder, &cause))?;
    let [domain_path, problem_path] = world_paths(folder).map(|path| path.with_extension(extension));
    write_together(&[(domain_path, domain.as_bytes()), (problem_path, problem.as_bytes())])
}

/// Replaces files with new versions of themselves.
pub fn write_inputs(files: &[(PathBuf, Input)]) -> Result<(), Error> {
    write_together(&Vec::from_iter(files.iter().map(|(path, input)| (path.clone(), input.bytes()))))
}

pub fn world_paths(folder: &Path) -> [PathBuf; 2] {
    ["domain.pddl", "problem.pddl"].map(|name| folder.join(name))
}

/// Finds out before a long search whether its result could be written.
pub fn check_writable(path: &Path) -> Result<(), Error> {
    Pending::new(path, &[]).map(drop).map_err(|cause| unwritable(path, &cause))
}

pub fn check_not_an_input(path: &Path, inputs: &[PathBuf]) -> Result<(), Error> {
    let Some(target) = fs::canonicalize(path).ok().filter(|target| target.is_file()) else { return Ok(()) };
    if inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == target)) {
        let message = format!("cannot write `{}`: it is one of the inputs", path.display());
        return Err(Error::new("unwritable-file", message));
    }
    Ok(())
}

/// An author's world has the same file names as an export, and must not be lost to one.
pub fn check_holds_no_world(folder: &Path) -> Result<(), Error> {
    let text_of =
        |path: PathBuf| if path.is_file() { fs::read(path).unwrap_or_default() } else { Vec::new() };
    let [domain, problem] =
        world_paths(folder).map(|path| String::from_utf8_lossy(&text_of(path)).to_lowercase());
    if domain.starts_with("; written by storyplan") || !(domain + &problem).contains("define") {
        return Ok(());
    }
    let message =
        format!("cannot write to `{}`: it holds a world that `compile` did not write", folder.display());
    Err(Error::new("unwritable-file", message).with_help("choose another folder"))
}

/// No file is replaced until all are ready.
fn write_together(files: &[(PathBuf, &[u8])]) -> Result<(), Error> {
    let prepare =
        |(path, text): &(PathBuf, &[u8])| Pending::new(path, text).map_err(|cause| unwritable(path, &cause));
    let pending = files.iter().map(prepare).collect::<Result<Vec<_>, _>>()?;
    pending.into_iter().zip(files).try_for_each(|(pending, (path, text))| {
        pending.finish(path, text).map_err(|cause| unwritable(path, &cause))
    })
}

enum Pending {
    /// A device, a pipe or an open descriptor, which must be written in place.
    Stream,
    Copy {
        copy: NamedTempFile,
        target: PathBuf,
    },
}

impl Pending {
    fn new(path: &Path, text: &[u8]) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|it| it.is_dir()) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        let Some(target) = follow_links(path)?.filter(|_| existing.as_ref().is_none_or(|it| it.is_file()))
        else {
            return Ok(Self::Stream);
        };
        if existing.is_some() {
            // Renaming over a file would ignore its being read-only.
            OpenOptions::new().write(true).open(&target)?;
        }
        // Made by `OpenOptions`, the copy has the permissions of any new file, and errors do not name it.
        let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
        let mut copy = tempfile::Builder::new().prefix(".storyplan-").make_in(folder_of(&target), create)?;
        if let Some(existing) = existing {
            copy.as_file().set_permissions(existing.permissions())?;
        }
        copy.as_file_mut().write_all(text)?;
        Ok(Self::Copy { copy, target })
    }

    fn finish(self, path: &Path, text: &[u8]) -> io::Result<()> {
        match self {
            Self::Stream => send(OpenOptions::new().append(true).open(path)?, text),
            Self::Copy { copy, target } => copy.persist(target).map(drop).map_err(|it| it.error),
        }
    }
}

/// The file, existing or not, to which `path` leads; `None` if it stands for an open descriptor.
fn follow_links(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let folder = fs::canonicalize(folder_of(&path))?;
        if folder.starts_with("/proc") || folder.starts_with("/dev/fd") {
            return Ok(None);
        }
        match fs::read_link(&path) {
            Ok(target) => path = folder.join(target),
            Err(_) => return Ok(Some(path)),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn send(mut stream: impl Write, text: &[u8]) -> io::Result<()> {
    match stream.write_all(text).and_then(|()| stream.flush()) {
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

pub fn unwritable(path: &Path, cause: &io::Error) -> Error {
    Error::new("unwritable-file", format!("cannot write `{}`: {cause}", path.display()))
}
