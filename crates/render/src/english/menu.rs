//! A step as an order to the player: "Ride to the mountain", from "Aladdin rode to the mountain".

use storyplan_model::{ActionId, ObjectId, Step};

use super::verbs::{base_of_past, is_among, past};
use super::{Piece, Role, Wording, Words, sentence, words_of};

/// Words that may open a clause with another subject.
const OPENERS: &str = "that to which who";

impl Wording<'_> {
    /// The author's `;@menu` wording, if any.
    pub fn menu_entry(&self, step: &Step) -> Option<Words> {
        let template = self.world.domain.actions[step.action].telling.menu.as_ref()?;
        Some(self.fill(template, &step.arguments, None, |at| self.servant(step, at)))
    }

    /// `clause` tells the step in the past tense. If that cannot safely be turned round, it stands as it is.
    pub fn as_order(&self, action: ActionId, clause: &Words, player: ObjectId) -> String {
        let name = words_of(&self.world.domain.actions[action].name);
        let order = (clause.subject() == Some(player))
            .then(|| imperative(&clause.predicate(), player, &name))
            .flatten();
        sentence(&self.spell(order.as_ref().unwrap_or(clause)))
    }
}

/// `None` unless the predicate opens with a verb, after any adverb, that we know or that is in the action's `name`.
fn imperative(predicate: &Words, player: ObjectId, name: &[String]) -> Option<Words> {
    let [Piece::Text(opening), ..] = predicate.pieces() else { return None };
    let verb = opening.split_whitespace().find(|word| !word.ends_with("ly"))?;
    let adverbs = &opening[..opening.find(&format!(" {verb}"))?];
    let rest = predicate.strip_prefix(&format!("{adverbs} {verb}"))?;
    let base = base_of_past(verb).or_else(|| name.iter().map(String::as_str).find(|word| past(word) == verb));
    let mut words = Words::from(format!("{adverbs} {}", base.filter(|&base| base != "be")?).trim_start());
    // In "asked Hale to free you", the player is no longer the subject.
    let mut is_subject = true;
    for piece in rest.pieces() {
        is_subject &=
            !matches!(piece, Piece::Text(text) if text.split(' ').any(|word| is_among(word, OPENERS)));
        words = match *piece {
            Piece::Text(ref text) => words + with_joined_verbs(text).as_str(),
            Piece::Mention(_, Role::Setting) => words,
            Piece::Mention(object, Role::Reflexive) if object == player => words + "yourself",
            Piece::Mention(object, Role::Possessive) if object == player => words + "your",
            Piece::Mention(object, _) if object == player && is_subject => words + "yourself",
            Piece::Mention(object, _) if object == player => words + "you",
            Piece::Mention(object, role) => words + Words::mention(object, role),
        };
    }
    Some(words)
}

/// Turns " and found " into " and find ".
fn with_joined_verbs(text: &str) -> String {
    let mut previous = "";
    let words = text.split(' ').map(|word| {
        let is_joined = matches!(std::mem::replace(&mut previous, word), "and" | "then");
        if is_joined { base_of_past(word).unwrap_or(word) } else { word }
    });
    words.collect::<Vec<_>>().join(" ")
}
