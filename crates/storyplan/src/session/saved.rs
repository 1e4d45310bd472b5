//! A saved game, and its stored form.

use std::fmt;

use serde::de::{self, Deserializer, IgnoredAny, MapAccess, SeqAccess};
use serde::ser::{SerializeStruct, Serializer};
use serde::{Deserialize, Serialize};

/// The version that is written, and the latest that is read.
const FORMAT_VERSION: u64 = 1;
const FIELDS: &[&str] = &["history", "planned", "format_version"];

/// All that a [`Session`](crate::Session) needs to go on later, as text that outlives the process.
///
/// In JSON and other text formats it has a `format_version`. One without it is of version 1, and one of a
/// later version than this library knows is refused. In a binary format it is the two lists alone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SavedGame {
    /// The steps and edits that have happened.
    pub history: Vec<String>,
    /// The steps that were planned next, so that the resumed game keeps its story.
    pub planned: Vec<String>,
}

impl Serialize for SavedGame {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A binary format may find fields by position, and could not tell a game with a version from one
        // that was stored without.
        let has_version = serializer.is_human_readable();
        let mut fields = serializer.serialize_struct("SavedGame", if has_version { 3 } else { 2 })?;
        if has_version {
            fields.serialize_field("format_version", &FORMAT_VERSION)?;
        }
        fields.serialize_field("history", &self.history)?;
        fields.serialize_field("planned", &self.planned)?;
        fields.end()
    }
}

impl<'de> Deserialize<'de> for SavedGame {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_struct("SavedGame", FIELDS, Visitor)
    }
}

#[derive(Deserialize)]
#[serde(field_identifier, rename_all = "snake_case")]
enum Field {
    History,
    Planned,
    FormatVersion,
    Unknown(String),
}

struct Visitor;

impl<'de> de::Visitor<'de> for Visitor {
    type Value = SavedGame;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a saved game")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut lists: A) -> Result<SavedGame, A::Error> {
        let history = lists.next_element()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let planned = lists.next_element()?.unwrap_or_default();
        Ok(SavedGame { history, planned })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<SavedGame, A::Error> {
        let mut history = None;
        let mut planned = None;
        let mut unknown = None;
        while let Some(field) = fields.next_key()? {
            match field {
                Field::FormatVersion => check_version(fields.next_value()?)?,
                Field::History if history.is_some() => return Err(de::Error::duplicate_field("history")),
                Field::History => history = Some(fields.next_value()?),
                Field::Planned if planned.is_some() => return Err(de::Error::duplicate_field("planned")),
                Field::Planned => planned = Some(fields.next_value()?),
                // Its refusal waits, since a later version that is still to be read would be the real cause.
                Field::Unknown(name) => {
                    fields.next_value::<IgnoredAny>()?;
                    unknown.get_or_insert(name);
                }
            }
        }
        if let Some(name) = unknown {
            return Err(de::Error::unknown_field(&name, FIELDS));
        }
        let history = history.ok_or_else(|| de::Error::missing_field("history"))?;
        Ok(SavedGame { history, planned: planned.unwrap_or_default() })
    }
}

fn check_version<E: de::Error>(version: u64) -> Result<(), E> {
    match version {
        0 => Err(E::custom("there is no `format_version` 0: the first is 1")),
        1..=FORMAT_VERSION => Ok(()),
        _ => Err(E::custom(format!(
            "this game was saved by a later storyplan: its `format_version` is {version}, and this one reads \
             up to {FORMAT_VERSION}"
        ))),
    }
}
