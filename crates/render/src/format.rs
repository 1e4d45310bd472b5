//! The names of the output formats.

use std::fmt;
use std::str::FromStr;

/// A way to write a result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Each step with its reasons.
    #[default]
    Text,
    /// The story told in sentences, with its motives woven in.
    Prose,
    /// Everything, for programs.
    Json,
    /// One step a line, and all else as `;` comments.
    Plan,
    /// The story's graph, for Graphviz.
    Dot,
    /// The story's graph as a picture.
    Svg,
    /// One page that works offline, with the prose beside the picture.
    Html,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] =
        &[Self::Text, Self::Prose, Self::Json, Self::Plan, Self::Dot, Self::Svg, Self::Html];

    /// Its name, from which it can be parsed.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Prose => "prose",
            Self::Json => "json",
            Self::Plan => "plan",
            Self::Dot => "dot",
            Self::Svg => "svg",
            Self::Html => "html",
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl FromStr for Format {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, UnknownFormat> {
        let found = Self::ALL.iter().find(|format| format.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| UnknownFormat(name.to_owned()))
    }
}

/// The error of parsing a name that no [`Format`] has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownFormat(String);

impl fmt::Display for UnknownFormat {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = Format::ALL.iter().map(|format| format.name()).collect();
        write!(formatter, "unknown format `{}`: the formats are {}", self.0, names.join(", "))
    }
}

impl std::error::Error for UnknownFormat {}
