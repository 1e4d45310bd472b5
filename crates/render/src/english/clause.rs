//! Words in which objects are not yet named, so that a narrator may choose pronouns, and the few changes
//! of grammar that let one template serve as "the genie is dead", "was dead" and "to be dead".

use std::ops::{Add, Range};

use storyplan_model::ObjectId;

use super::{separator, verbs};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Subject,
    Object,
    /// An object that is also the subject of its verb.
    Reflexive,
    /// With "'s".
    Possessive,
    /// The place of a step, with " at " before it. A narrator leaves it out if the reader knows it.
    Setting,
    /// Its part in the sentence is unknown, so no pronoun is safe.
    Name,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    Text(String),
    Mention(ObjectId, Role),
}

/// No two pieces of text are next to each other, and none is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Words(Vec<Piece>);

impl From<&str> for Words {
    fn from(text: &str) -> Self {
        Self::default() + text
    }
}

impl Add<&str> for Words {
    type Output = Self;

    fn add(mut self, text: &str) -> Self {
        match self.0.last_mut() {
            Some(Piece::Text(last)) => last.push_str(text),
            _ if text.is_empty() => {}
            _ => self.0.push(Piece::Text(text.to_owned())),
        }
        self
    }
}

impl Add for Words {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        other.0.into_iter().fold(self, |mut words, piece| match piece {
            Piece::Text(text) => words + text.as_str(),
            mention => {
                words.0.push(mention);
                words
            }
        })
    }
}

/// A clause in the present tense, cut at its verb.
struct Parsed {
    /// With the space before the verb.
    subject: Words,
    verb: String,
    base: String,
    /// With the space after the verb.
    rest: Words,
}

impl Words {
    pub fn mention(object: ObjectId, role: Role) -> Self {
        Self(vec![Piece::Mention(object, role)])
    }

    pub fn listed(items: Vec<Self>) -> Self {
        let count = items.len();
        items
            .into_iter()
            .enumerate()
            .fold(Self::default(), |all, (nth, item)| all + separator(nth, count) + item)
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.0
    }

    /// The same text, with what `replace` gives in place of each mention.
    pub fn map_mentions(&self, mut replace: impl FnMut(ObjectId, Role) -> Self) -> Self {
        self.0.iter().fold(Self::default(), |all, piece| match *piece {
            Piece::Text(ref text) => all + text.as_str(),
            Piece::Mention(object, role) => all + replace(object, role),
        })
    }

    /// The text at the end, back to the last mention.
    pub fn tail(&self) -> &str {
        match self.0.last() {
            Some(Piece::Text(text)) => text,
            _ => "",
        }
    }

    /// The object that opens the clause as its subject.
    pub fn subject(&self) -> Option<ObjectId> {
        match self.0.first() {
            Some(&Piece::Mention(object, Role::Subject)) => Some(object),
            _ => None,
        }
    }

    /// All but the opening subject, from the space after it.
    pub fn predicate(&self) -> Self {
        Self(self.0[usize::from(self.subject().is_some())..].to_vec())
    }

    /// Whether the words cannot simply be continued with "and".
    pub fn is_compound(&self) -> bool {
        let joins = |text: &str| text.contains([',', ';', ':', '.', '!', '?']) || text.contains(" and ");
        self.0.iter().any(|piece| matches!(piece, Piece::Text(text) if joins(text)))
    }

    fn parse(&self) -> Option<Parsed> {
        let cut = |index: usize, text: &str, range: Range<usize>| {
            let verb = text[range.clone()].to_owned();
            Some(Parsed {
                subject: Self(self.0[..index].to_vec()) + &text[..range.start],
                base: verbs::base_of_present(&verb)?,
                verb,
                rest: Self::from(&text[range.end..]) + Self(self.0[index + 1..].to_vec()),
            })
        };
        self.0.iter().enumerate().find_map(|(index, piece)| {
            let Piece::Text(text) = piece else { return None };
            let mut start = 0;
            text.split(' ').find_map(|word| {
                let range = start..start + word.len();
                start = range.end + 1;
                let follows_subject = index == 1 && range.start == 1 && self.subject().is_some();
                (follows_subject || matches!(word, "is" | "are" | "has" | "have"))
                    .then(|| cut(index, text, range))?
            })
        })
    }

    pub fn negated(self) -> Self {
        match self.parse() {
            Some(it) if it.is_auxiliary() => it.subject + it.verb.as_str() + " not" + it.rest,
            Some(it) if it.verb == "have" => it.subject + "do not have" + it.rest,
            Some(it) => it.subject + "does not " + it.base.as_str() + it.rest,
            None => Self::from("it is not true that ") + self,
        }
    }

    pub fn in_the_past(self) -> Self {
        match self.parse() {
            Some(it) if it.verb == "are" => it.subject + "were" + it.rest,
            Some(it) => it.subject + verbs::past(&it.base).as_str() + it.rest,
            None => self,
        }
    }

    /// "to have the lamp" for "Jafar has the lamp", and the subject, with its space, as the object of "want".
    pub fn to_infinitive(&self) -> Option<(Self, Self)> {
        let Parsed { mut subject, base, mut rest, .. } = self.parse()?;
        if let Some(Piece::Mention(_, role @ Role::Subject)) = subject.0.first_mut() {
            *role = Role::Object;
        }
        let Some(Piece::Text(text)) = rest.0.first_mut() else {
            return Some((subject, Self::from("to ") + base.as_str()));
        };
        // Whoever wants to have wed wants to wed.
        let participle = text.split_whitespace().next().filter(|it| base == "have" && it.ends_with("ed"));
        if let Some((participle, verb)) = participle.and_then(|it| Some((it, verbs::base_of_past(it)?))) {
            // In "has baked bread" the word may be an adjective.
            if text.len() <= participle.len() + 2 {
                *text = text[1 + participle.len()..].to_owned();
                return Some((subject, Self::from("to ") + verb + rest));
            }
        }
        let opening = match text.strip_prefix(" not ").map(|after| format!(" {after}")) {
            Some(after) => {
                *text = after;
                if base == "do" { "not to".to_owned() } else { format!("not to {base}") }
            }
            None => format!("to {base}"),
        };
        Some((subject, Self::from(opening.as_str()) + rest))
    }

    /// "dead" for "to be dead", as in "wanted the genie dead".
    pub fn without_to_be(self) -> Self {
        let is_one_word = |it: &Self| matches!(&it.0[..], [Piece::Text(text)] if !text.contains(' '));
        self.strip_prefix("to be ").filter(is_one_word).unwrap_or(self)
    }

    /// Drops `prefix` if the words open with it.
    pub fn strip_prefix(&self, prefix: &str) -> Option<Self> {
        let Some(Piece::Text(text)) = self.0.first() else { return None };
        Some(Self::from(text.strip_prefix(prefix)?) + Self(self.0[1..].to_vec()))
    }
}

impl Parsed {
    /// Whether "not" may follow the verb: "is not", "has not jumped", but "does not have the lamp".
    fn is_auxiliary(&self) -> bool {
        let next = match self.rest.0.first() {
            Some(Piece::Text(text)) => text.split_whitespace().next().unwrap_or(""),
            _ => "",
        };
        self.base == "be" || (self.base == "have" && (next == "been" || next.ends_with("ed")))
    }
}
