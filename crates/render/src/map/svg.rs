//! A map as SVG. Each box is a scene, and bears the choice that first led to it; see `layout`.

use std::collections::BTreeSet;

use super::layout::{Cell, Place, places};
use super::lines;
use crate::english::{counted, shortened};
use crate::figure::{Font, Label, height_of, stack};
use crate::markup::escaped;
use crate::result::{SceneKind, StoryMap};

pub const STYLE: &str = include_str!("map.css");

const MARGIN: i32 = 16;
const BOX_WIDTH: i32 = 176;
const PADDING: i32 = 7;
const COLUMN_GAP: i32 = 22;
const ROW_GAP: i32 = 34;
const NARROWEST: i32 = 640;
const LONGEST_CHOICE: usize = 90;
const LONGEST_LEAF: usize = 160;
const KEY: &str = "Each box is a scene, under the choice that leads to it. Blue lines follow the planned story, grey ones \
    stray from it, and red ones ruin it. “Also to” lists the scenes that its other choices lead to.";

pub fn svg(map: &StoryMap) -> String {
    let head = format!("<title>{}</title>\n<style>\n{STYLE}</style>\n", escaped(&map.summary));
    let heading = [(map.summary.as_str(), Font::Title), (KEY, Font::Small)];
    Picture::new(map, &heading).draw("xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"", &head)
}

/// For a page that includes [`STYLE`].
pub fn inline_svg(map: &StoryMap) -> String {
    Picture::new(map, &[(KEY, Font::Small)]).draw("role=\"group\" aria-label=\"The map\"", "")
}

struct Picture<'a> {
    map: &'a StoryMap,
    places: Vec<Option<Place<'a>>>,
    heading: Vec<Label>,
    /// By scene.
    words: Vec<Vec<Label>>,
    /// The top of each row, and then that of one more.
    row_y: Vec<i32>,
}

impl<'a> Picture<'a> {
    fn new(map: &'a StoryMap, heading: &[(&str, Font)]) -> Self {
        let heading: Vec<_> =
            heading.iter().map(|&(text, font)| Label::new(text, font, "", NARROWEST)).collect();
        let mut picture = Self { map, places: places(map), heading, words: Vec::new(), row_y: Vec::new() };
        picture.words = (0..map.scenes.len()).map(|scene| picture.words_for(scene)).collect();
        let mut heights = Vec::new();
        for (scene, place) in picture.placed() {
            heights.resize(heights.len().max(place.cell.row + 1), 0);
            heights[place.cell.row] = heights[place.cell.row].max(picture.box_height(scene));
        }
        let mut y = 2 * MARGIN + height_of(&picture.heading);
        picture.row_y.push(y);
        for height in heights {
            y += height + ROW_GAP;
            picture.row_y.push(y);
        }
        picture
    }

    fn placed(&self) -> impl Iterator<Item = (usize, Place<'a>)> {
        self.places.iter().enumerate().filter_map(|(scene, place)| Some((scene, (*place)?)))
    }

    fn words_for(&self, index: usize) -> Vec<Label> {
        let Some(place) = self.places[index] else { return Vec::new() };
        let scene = &self.map.scenes[index];
        let label = |text: &str, font, class| Label::new(text, font, class, BOX_WIDTH - 2 * PADDING);
        let choice = place.origin.map_or("The start", |(_, choice)| &choice.sentence);
        let mut words =
            vec![label(&format!("{index}. {}", shortened(choice, LONGEST_CHOICE)), Font::Small, "")];
        match &scene.cause {
            Some(cause) => words.extend([
                label("A dead end.", Font::Strong, "verdict"),
                label(&shortened(&cause.summary, LONGEST_LEAF), Font::Small, "verdict"),
            ]),
            None if scene.text.is_empty() => {}
            None => words.push(label(&shortened(&scene.text, LONGEST_LEAF), Font::Strong, "verdict")),
        }
        let others: Vec<_> = self.joins(index).iter().map(usize::to_string).collect();
        let cut = self.map.explored(scene).1.len();
        let notes = [
            (!others.is_empty()).then(|| format!("Also to {}", others.join(", "))),
            (cut > 0).then(|| format!("{} cut off", counted(cut, "choice"))),
        ];
        words.extend(
            notes.iter().flatten().map(|note| label(&shortened(note, LONGEST_CHOICE), Font::Small, "faint")),
        );
        words
    }

    /// The other scenes that it leads to, but for those that hang from it.
    fn joins(&self, index: usize) -> BTreeSet<usize> {
        let is_joined =
            |to: &usize| self.places[*to].is_some_and(|it| it.origin.is_none_or(|(from, _)| from != index));
        self.map.scenes[index]
            .choices
            .iter()
            .map(|choice| choice.to)
            .filter(|&to| to != index)
            .filter(is_joined)
            .collect()
    }

    fn box_height(&self, scene: usize) -> i32 {
        height_of(&self.words[scene]) + 2 * PADDING
    }

    fn corner(&self, cell: Cell) -> (i32, i32) {
        (MARGIN + cell.column as i32 * (BOX_WIDTH + COLUMN_GAP), self.row_y[cell.row])
    }

    fn draw(&self, attributes: &str, head: &str) -> String {
        let right = self.placed().map(|(_, place)| self.corner(place.cell).0 + BOX_WIDTH).max().unwrap_or(0);
        let width = right.max(MARGIN + NARROWEST) + MARGIN;
        let height = self.row_y[self.row_y.len() - 1];
        let mut body = stack(&self.heading, MARGIN, MARGIN);
        // The plan is drawn last, so that no other line hides it.
        for is_planned in [false, true] {
            let lines = self
                .placed()
                .filter(|(_, it)| it.origin.is_some_and(|(_, choice)| choice.planned == is_planned));
            body.extend(lines.filter_map(|(scene, place)| self.line(scene, place)));
        }
        body.extend(self.placed().map(|(scene, place)| self.scene_box(scene, place)));
        format!(
            "<svg {attributes} class=\"map\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n\
             {head}<rect class=\"paper\" width=\"{width}\" height=\"{height}\"/>\n{body}</svg>\n"
        )
    }

    /// Down from the scene's origin, along the gap between their rows, and down again. The gap has a track for each
    /// of a few columns in turn, so that lines from neighbouring scenes can be told apart.
    fn line(&self, scene: usize, place: Place) -> Option<String> {
        let (from, choice) = place.origin?;
        let origin = self.places[from]?.cell;
        let ((from_x, from_y), (to_x, to_y)) = (self.corner(origin), self.corner(place.cell));
        let (from_x, to_x) = (from_x + BOX_WIDTH / 2, to_x + BOX_WIDTH / 2);
        let bottom = from_y + self.box_height(from);
        let track = to_y - 12 - 5 * (origin.column % 4) as i32;
        let line = |class: &str, path: String| format!("<path class=\"line {class}\" d=\"{path}\"/>\n");
        if choice.planned {
            return Some(line("planned", format!("M{from_x} {bottom}V{to_y}")));
        }
        // A scene's stray choices share a track, so only the last stretch can say that one is ruinous.
        let last = if self.map.scenes[scene].kind == SceneKind::DeadEnd { "ruinous" } else { "stray" };
        let shared = line("stray", format!("M{} {bottom}V{track}H{to_x}", from_x + BOX_WIDTH / 4));
        Some(shared + &line(last, format!("M{to_x} {track}V{to_y}")))
    }

    fn scene_box(&self, index: usize, place: Place) -> String {
        let scene = &self.map.scenes[index];
        let (x, y) = self.corner(place.cell);
        let told: Vec<&str> = match place.origin {
            Some((_, choice)) => std::iter::once(choice.text.as_str()).chain(lines(&choice.events)).collect(),
            None => lines(&self.map.opening).collect(),
        };
        format!(
            "<g class=\"scene {}\" data-scene=\"{index}\"><title>{}</title>\n\
             <rect x=\"{x}\" y=\"{y}\" width=\"{BOX_WIDTH}\" height=\"{}\" rx=\"6\"/>\n{}</g>\n",
            scene.kind.name(),
            escaped(format!("{} {}", told.join(" "), scene.text).trim()),
            self.box_height(index),
            stack(&self.words[index], x + PADDING, y + PADDING - 1),
        )
    }
}
