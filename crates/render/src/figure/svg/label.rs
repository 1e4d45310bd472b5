//! Text in the picture. The reader's font is unknown, so every width is an estimate that errs on the wide side.

use unicode_width::UnicodeWidthChar;

use crate::english::{shortened, wrapped_by};
use crate::markup::escaped;

/// Beyond this, a label is a nuisance rather than a help.
const LONGEST_LABEL: usize = 400;

/// Each has a rule of the same name in `figure.css`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Font {
    Title,
    Body,
    Strong,
    Small,
    Code,
}

impl Font {
    fn name(self) -> &'static str {
        match self {
            Self::Title => "title",
            Self::Body => "body",
            Self::Strong => "strong",
            Self::Small => "small",
            Self::Code => "code",
        }
    }

    fn size(self) -> usize {
        match self {
            Self::Title => 15,
            Self::Body => 13,
            Self::Strong | Self::Small => 12,
            Self::Code => 11,
        }
    }

    fn line_height(self) -> i32 {
        self.size() as i32 + 4
    }

    /// In hundredths of a pixel, after DejaVu Sans, the widest of the usual fonts.
    fn advance(self, character: char) -> usize {
        let percent = match character {
            _ if character.width() == Some(2) => 130,
            _ if character.width().unwrap_or(0) == 0 => 0,
            ' '..='~' if self == Self::Code => 62,
            ' ' | 'i' | 'j' | 'l' | 'I' | 'J' | '.' | ',' | ':' | ';' | '\'' => 34,
            'f' | 'r' | 't' | '(' | ')' | '-' | '!' | '/' => 42,
            'm' | 'M' | 'W' | '@' | '%' => 100,
            'w' | 'A'..='Z' | '&' | '#' | '+' | '<' | '=' | '>' | '^' | '~' => 84,
            ' '..='~' | 'ß'..='ÿ' => 64,
            _ => 105,
        };
        let is_bold = matches!(self, Self::Title | Self::Strong);
        percent * self.size() * if is_bold { 114 } else { 100 } / 100
    }
}

/// Text broken into lines.
pub struct Label {
    font: Font,
    class: String,
    lines: Vec<String>,
}

impl Label {
    pub fn new(text: &str, font: Font, class: &str, width: i32) -> Self {
        let lines = wrapped_by(&shortened(text, LONGEST_LABEL), width as usize * 100, |it| font.advance(it));
        Self { font, class: format!("{} {class}", font.name()).trim_end().to_owned(), lines }
    }

    pub fn width(&self) -> i32 {
        let width = |line: &String| line.chars().map(|it| self.font.advance(it)).sum::<usize>();
        self.lines.iter().map(width).max().unwrap_or(0).div_ceil(100) as i32
    }

    pub fn height(&self) -> i32 {
        self.lines.len() as i32 * self.font.line_height()
    }

    pub fn draw(&self, x: i32, top: i32) -> String {
        let line = |(nth, line): (usize, &String)| {
            let baseline = top + nth as i32 * self.font.line_height() + self.font.size() as i32;
            format!("<text class=\"{}\" x=\"{x}\" y=\"{baseline}\">{}</text>\n", self.class, escaped(line))
        };
        self.lines.iter().enumerate().map(line).collect()
    }
}

/// Draws labels one below another.
pub fn stack(labels: &[Label], x: i32, mut top: i32) -> String {
    let draw = |label: &Label| {
        top += label.height();
        label.draw(x, top - label.height())
    };
    labels.iter().map(draw).collect()
}

pub fn height_of(labels: &[Label]) -> i32 {
    labels.iter().map(Label::height).sum()
}
