//! The little that editors must know of each language's spelling.

use std::borrow::Cow;

use storyplan_model::fold;

use crate::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Pddl,
    Sabre,
}

impl Language {
    /// As editors call it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Pddl => "pddl",
            Self::Sabre => "sabre",
        }
    }

    pub(crate) fn line_comment(self) -> &'static str {
        match self {
            Self::Pddl => ";",
            Self::Sabre => "//",
        }
    }

    /// What comes before a variable's name.
    pub fn variable_mark(self) -> &'static str {
        match self {
            Self::Pddl => "?",
            Self::Sabre => "",
        }
    }

    /// The same for every spelling of a name.
    pub(crate) fn key(self, name: &str) -> Cow<'_, str> {
        match self {
            Self::Pddl => fold(name),
            Self::Sabre => name.into(),
        }
    }

    pub(crate) fn is_in_word(self, character: char) -> bool {
        let signs = match self {
            Self::Pddl => "();{}",
            Self::Sabre => "(){},;:=<>+-*/!&|?",
        };
        !character.is_whitespace() && !signs.contains(character)
    }

    /// The words of the language that may stand where a name of this kind does.
    pub(crate) fn built_in(self, kind: Kind) -> &'static [&'static str] {
        match (self, kind) {
            (Self::Pddl, Kind::Type) => &["object", "expression"],
            (Self::Pddl, Kind::Predicate) => &[
                "and", "or", "not", "imply", "exists", "forall", "when", "intends", "avoids", "more", "less",
                "increase", "decrease", "assign",
            ],
            (Self::Sabre, Kind::Type) => &["character", "entity", "boolean", "number"],
            (Self::Sabre, Kind::Object | Kind::Predicate) => &[
                "True", "False", "believes", "if", "elseif", "else", "exists", "forall", "sum", "product",
                "type", "entity", "property", "action", "trigger", "utility",
            ],
            _ => &[],
        }
    }
}
