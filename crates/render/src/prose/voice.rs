//! Chooses between a name and a pronoun, and sets sentences in paragraphs.
//!
//! A pronoun stands for the subject of its own sentence; or for the subject of the one before, if nobody
//! like them has come up since; or for the only one that it could mean in those two sentences. Someone
//! without a pronoun is like any subject. "They" also needs its person to be alone, or it would read as a plural.

use storyplan_model::{ObjectId, Pronoun};

use super::{Paragraph, Passage, Sentence};
use crate::english::{Piece, Role, Wording, capitalised, sentence};
use crate::tuning::LONGEST_PRONOUN_RUN;

pub struct Voice<'a> {
    wording: &'a Wording<'a>,
    paragraphs: Vec<Paragraph>,
    current: Paragraph,
    sentences: usize,
    previous: Said,
    pronoun_run: usize,
    /// Where the last step took place.
    setting: Option<ObjectId>,
}

/// What a sentence has said so far.
#[derive(Default)]
struct Said {
    subject: Option<ObjectId>,
    mentioned: Vec<ObjectId>,
    /// Those of `mentioned` that were not pronouns.
    named: Vec<ObjectId>,
    opening: String,
}

impl<'a> Voice<'a> {
    pub fn new(wording: &'a Wording<'a>) -> Self {
        Self {
            wording,
            paragraphs: Vec::new(),
            current: Vec::new(),
            sentences: 0,
            previous: Said::default(),
            pronoun_run: 0,
            setting: None,
        }
    }

    /// The subject of the last sentence.
    pub fn topic(&self) -> Option<ObjectId> {
        self.previous.subject
    }

    pub fn opened_with(&self, words: &str) -> bool {
        self.previous.opening.starts_with(words)
    }

    pub fn sentences_in_paragraph(&self) -> usize {
        self.sentences
    }

    pub fn say(&mut self, parts: Sentence) {
        let mut said = Said::default();
        let count = parts.len();
        for (nth, (step, words)) in parts.into_iter().enumerate() {
            let mut text = self.speak(words.pieces(), &mut said);
            if nth + 1 == count {
                // A later part opens with a space or a comma, which takes no capital.
                text = sentence(&text);
            }
            if nth == 0 {
                said.opening = capitalised(&text);
                text = format!("{}{}", if self.sentences == 0 { "" } else { " " }, said.opening);
            }
            self.current.push(Passage { step, text });
        }
        self.sentences += 1;
        self.previous = said;
    }

    fn speak(&mut self, pieces: &[Piece], said: &mut Said) -> String {
        let mut text = String::new();
        for (index, piece) in pieces.iter().enumerate() {
            match *piece {
                Piece::Text(ref words) => text += words,
                Piece::Mention(place, Role::Setting) => {
                    let is_known = self.setting.replace(place) == Some(place)
                        || said.mentioned.contains(&place)
                        || self.previous.mentioned.last() == Some(&place);
                    if !is_known {
                        text += &self.wording.refer(place, Role::Setting, false);
                    }
                }
                Piece::Mention(object, role) => {
                    let is_main_subject = role == Role::Subject && said.subject.is_none();
                    let wants_pronoun = self.is_clear(object, role, said)
                        && !self.seems_plural(object, role, said)
                        && self.agrees(object, role, pieces.get(index + 1))
                        && !(is_main_subject && self.pronoun_run >= LONGEST_PRONOUN_RUN);
                    if role == Role::Subject {
                        said.subject = Some(object);
                    }
                    if is_main_subject {
                        self.pronoun_run = if wants_pronoun { self.pronoun_run + 1 } else { 0 };
                    }
                    said.mentioned.push(object);
                    if !wants_pronoun || role == Role::Name {
                        said.named.push(object);
                    }
                    text += &self.wording.refer(object, role, wants_pronoun);
                }
            }
        }
        text
    }

    fn is_clear(&self, object: ObjectId, role: Role, said: &Said) -> bool {
        if role == Role::Reflexive || said.subject == Some(object) {
            return true;
        }
        let recent = self.previous.mentioned.iter().chain(&said.mentioned);
        let mut candidates = recent.filter(|&&other| self.could_be_taken_for(object, role, other));
        if role == Role::Subject && !said.named.contains(&object) {
            return said.subject.is_none()
                && self.topic() == Some(object)
                && candidates.next_back() == Some(&object);
        }
        let is_fresh =
            [&self.previous, said].iter().any(|it| it.named.contains(&object) || it.subject == Some(object));
        is_fresh && candidates.all(|&other| other == object)
    }

    /// Whether the pronoun of `object` might be that of `other` too.
    fn could_be_taken_for(&self, object: ObjectId, role: Role, other: ObjectId) -> bool {
        match self.wording.pronoun(other) {
            None => role == Role::Subject && self.wording.is_person(object) && self.wording.is_person(other),
            pronoun => pronoun == self.wording.pronoun(object),
        }
    }

    /// After "Tam paid Greta", "they" would be both.
    fn seems_plural(&self, object: ObjectId, role: Role, said: &Said) -> bool {
        if self.wording.pronoun(object) != Some(Pronoun::They) || role == Role::Reflexive {
            return false;
        }
        let has_company =
            |it: &Said| it.mentioned.iter().any(|&other| other != object && self.wording.is_person(other));
        if said.subject == Some(object) {
            // "Tam paid Greta and made their way home" is still about one.
            role == Role::Subject && has_company(said)
        } else {
            has_company(&self.previous) || has_company(said)
        }
    }

    /// Templates are written for one person, and "they was" will not do.
    fn agrees(&self, object: ObjectId, role: Role, next: Option<&Piece>) -> bool {
        let is_singular = |text: &str| text.split_whitespace().next().is_some_and(|verb| verb.ends_with('s'));
        !(role == Role::Subject
            && self.wording.pronoun(object) == Some(Pronoun::They)
            && matches!(next, Some(Piece::Text(text)) if is_singular(text)))
    }

    pub fn end_paragraph(&mut self) {
        if !self.current.is_empty() {
            self.paragraphs.push(std::mem::take(&mut self.current));
        }
        self.sentences = 0;
        self.previous = Said::default();
    }

    pub fn into_paragraphs(mut self) -> Vec<Paragraph> {
        self.end_paragraph();
        self.paragraphs
    }
}
