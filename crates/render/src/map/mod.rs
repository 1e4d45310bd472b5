//! The map of an interactive story, and its formats.

mod builder;
mod dot;
mod html;
mod ink;
mod layout;
mod svg;
mod text;
mod twee;

use std::fmt;

pub use builder::{MapBuilder, Passage, SceneId, events};

use crate::result::{Event, Scene, SceneChoice, SceneKind, StoryMap};

/// A way to write a [`StoryMap`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MapFormat {
    /// The endings, and the choices that ruin the story.
    #[default]
    Text,
    /// Everything, for programs.
    Json,
    /// The map, for Graphviz.
    Dot,
    /// The map as a picture.
    Svg,
    /// One page that can be played offline, beside the map.
    Html,
    /// A script in inkle's Ink.
    Ink,
    /// A Twine story in Twee 3.
    Twee,
}

impl MapFormat {
    /// Every format.
    pub const ALL: &[Self] =
        &[Self::Text, Self::Json, Self::Dot, Self::Svg, Self::Html, Self::Ink, Self::Twee];

    /// Its name, which is also the extension of its files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Dot => "dot",
            Self::Svg => "svg",
            Self::Html => "html",
            Self::Ink => "ink",
            Self::Twee => "twee",
        }
    }
}

impl fmt::Display for MapFormat {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl StoryMap {
    /// The map as a document.
    pub fn render(&self, format: MapFormat) -> String {
        match format {
            MapFormat::Text => text::text(self),
            MapFormat::Json => crate::pretty_json(self),
            MapFormat::Dot => dot::dot(self),
            MapFormat::Svg => svg::svg(self),
            MapFormat::Html => html::html(self),
            MapFormat::Ink => ink::ink(self),
            MapFormat::Twee => twee::twee(self),
        }
    }

    /// The choices of a scene that were followed, and those that end in the leaf for all the rest. A menu of
    /// hundreds of choices that lead nowhere would bury the few that can be played.
    fn explored<'a>(&self, scene: &'a Scene) -> (Vec<&'a SceneChoice>, Vec<&'a SceneChoice>) {
        scene.choices.iter().partition(|choice| self.scenes[choice.to].history.is_some())
    }

    /// What a script offers at a scene: each choice that was followed, and one entry for all the rest.
    fn menu<'a>(&self, scene: &'a Scene) -> Vec<Entry<'a>> {
        let (explored, rest) = self.explored(scene);
        let entry = |choice: &'a SceneChoice| Entry {
            label: choice.sentence.clone(),
            lines: std::iter::once(choice.text.as_str()).chain(lines(&choice.events)).collect(),
            to: choice.to,
        };
        let mut entries: Vec<_> = explored.into_iter().map(entry).collect();
        match rest[..] {
            [] => {}
            [only] => entries.push(entry(only)),
            [first, ..] => entries.push(Entry {
                label: format!("Do something else ({} choices that are not mapped).", rest.len()),
                lines: Vec::new(),
                to: first.to,
            }),
        }
        entries
    }
}

impl SceneKind {
    /// As a tag in a script, or a class in a picture or a page.
    fn name(self) -> &'static str {
        match self {
            Self::Choice => "choice",
            Self::Ending => "ending",
            Self::DeadEnd => "dead-end",
            Self::CutOff => "cut-off",
        }
    }
}

struct Entry<'a> {
    label: String,
    /// What is told on choosing it.
    lines: Vec<&'a str>,
    to: usize,
}

fn lines(events: &[Event]) -> impl Iterator<Item = &str> {
    events.iter().map(|event| event.text.as_str())
}
