//! The files that the editor has open, and those on the disk beside them.

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;
use std::time::SystemTime;

use lsp_server::ErrorCode;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::{Value, json};
use storyplan::Loader;
use storyplan_authoring::{self as authoring, Part, Reading, Symbols};
use storyplan_model::{SourceId, Span};

use crate::protocol::{Failure, Position};
use crate::text::Text;
use crate::tuning::MAX_FOLDER_ENTRIES;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'_').remove(b'.').remove(b'~');

/// One version of a file.
pub struct File {
    pub uri: String,
    /// Relative if the text is in no file.
    pub path: PathBuf,
    pub version: Option<i64>,
    pub text: Text,
    pub part: Part,
}

impl File {
    fn new(uri: String, written: &str, version: Option<i64>) -> Rc<Self> {
        let text = Text::new(written);
        Rc::new(Self { path: path_of(&uri), uri, version, part: Part::of(&text.plain), text })
    }

    /// What messages call it.
    pub fn name(&self) -> String {
        self.path.display().to_string()
    }

    /// The protocol's `TextEdit`.
    pub fn edit(&self, span: Span, text: &str) -> Value {
        json!({ "range": self.text.range(span.range()), "newText": self.text.in_its_manner(text) })
    }

    pub fn location(&self, span: Span) -> Value {
        json!({ "uri": self.uri, "range": self.text.range(span.range()) })
    }
}

/// Files that are read together. Each one's place in the list is its source id.
#[derive(Clone)]
pub struct World(pub Vec<Rc<File>>);

impl World {
    pub fn is_same(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.0.iter().zip(&other.0).all(|(a, b)| Rc::ptr_eq(a, b))
    }

    pub fn loader(&self) -> Loader {
        self.0
            .iter()
            .map(|it| storyplan::Input::new(it.name(), &*it.text.plain))
            .fold(Loader::new(), Loader::input)
    }

    pub fn symbols(&self) -> Symbols {
        let inputs: Vec<_> =
            self.0.iter().map(|it| authoring::Input::new(it.name(), &*it.text.plain)).collect();
        Symbols::new(Reading::new(&inputs))
    }

    pub fn file(&self, span: Span) -> &Rc<File> {
        &self.0[span.source.index()]
    }

    pub fn source_of(&self, path: &Path) -> Option<SourceId> {
        self.0.iter().position(|it| it.path == path).map(SourceId::new)
    }

    /// `file` is one of its own.
    pub fn cursor(&self, file: &File, position: Position) -> Span {
        let offset = file.text.offset(position) as u32;
        Span {
            source: self.source_of(&file.path).expect("a world holds its file"),
            start: offset,
            end: offset,
        }
    }
}

#[derive(Default)]
pub struct Workspace {
    /// The one that was opened or changed last comes first.
    pub open: Vec<Rc<File>>,
    /// Each with its time and size when it was read.
    saved: HashMap<PathBuf, (Option<SystemTime>, u64, Rc<File>)>,
}

impl Workspace {
    pub fn open(&mut self, uri: &str, text: &str, version: Option<i64>) {
        self.close(uri);
        self.open.insert(0, File::new(uri.to_owned(), text, version));
    }

    pub fn close(&mut self, uri: &str) {
        let path = path_of(uri);
        self.open.retain(|it| it.path != path);
    }

    pub fn file(&mut self, uri: &str) -> Result<Rc<File>, Failure> {
        let unknown =
            || Failure::new(ErrorCode::InvalidParams, format!("{uri} is not open, and cannot be read"));
        self.file_at(&path_of(uri)).ok_or_else(unknown)
    }

    /// As the editor has it, or else as it is saved.
    pub fn file_at(&mut self, path: &Path) -> Option<Rc<File>> {
        if let Some(open) = self.open.iter().find(|it| it.path == path) {
            return Some(open.clone());
        }
        let is_readable =
            |it: &std::fs::Metadata| it.is_file() && it.len() <= storyplan::Input::MAX_BYTES as u64;
        let metadata = path.metadata().ok().filter(|it| path.is_absolute() && is_readable(it))?;
        let stamp = (metadata.modified().ok(), metadata.len());
        if self.saved.get(path).is_none_or(|(time, size, _)| (*time, *size) != stamp) {
            let source =
                authoring::decode_text(&authoring::Input::new("", std::fs::read(path).ok()?)).ok()?;
            self.saved
                .insert(path.to_owned(), (stamp.0, stamp.1, File::new(uri_of(path), &source.text, None)));
        }
        Some(self.saved[path].2.clone())
    }

    /// Those of a folder that have the extension of `like`, by name.
    pub fn files_in(&mut self, folder: &Path, like: &Path) -> Vec<Rc<File>> {
        let unsaved = self.open.iter().map(|it| it.path.clone()).filter(|it| it.parent() == Some(folder));
        let mut paths: Vec<PathBuf> = entries(folder).chain(unsaved).collect();
        paths.retain(|it| it.extension() == like.extension());
        paths.sort();
        paths.dedup();
        paths.iter().filter_map(|path| self.file_at(path)).collect()
    }
}

pub fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let listed = folder.read_dir().ok().filter(|_| folder.is_absolute());
    let visible = listed
        .into_iter()
        .flatten()
        .flatten()
        .filter(|it| !it.file_name().as_encoded_bytes().starts_with(b"."));
    visible.take(MAX_FOLDER_ENTRIES).map(|it| it.path())
}

/// The path that `name` stands for in `folder`, without any `..`, so that it equals the editor's.
pub fn resolve(folder: &Path, name: &str) -> PathBuf {
    let mut path = PathBuf::new();
    for component in folder.join(name).components() {
        match component {
            Component::ParentDir => _ = path.pop(),
            other => path.push(other),
        }
    }
    path
}

fn path_of(uri: &str) -> PathBuf {
    let Some(escaped) = uri.strip_prefix("file://localhost").or(uri.strip_prefix("file://")) else {
        return uri.replace('/', "%2F").into();
    };
    let path = percent_decode_str(escaped).decode_utf8_lossy();
    // A drive's letter comes after a slash.
    path.strip_prefix('/').filter(|_| cfg!(windows)).unwrap_or(&path).into()
}

fn uri_of(path: &Path) -> String {
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    format!("file:///{}", utf8_percent_encode(path.trim_start_matches('/'), ESCAPED))
}
