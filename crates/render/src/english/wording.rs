//! Fills the author's templates.

use std::cell::RefCell;
use std::collections::HashMap;

use storyplan_model::{
    Argument, Atom, Fact, Goal, GroundLiteral, IdSet, ObjectId, Pronoun, Step, Story, Template, TemplatePart,
    Term, VariableId, World,
};

use super::{Piece, Role, Words, guess, names, sentence};

/// After one of these a name may open a clause, and "him" would be wrong.
const CONJUNCTIONS: &[&str] = &[
    "after", "although", "and", "as", "because", "before", "but", "how", "if", "once", "or", "since", "so",
    "that", "then", "though", "till", "unless", "until", "what", "when", "where", "whether", "which",
    "while", "who", "whom", "why", "yet",
];

/// Nobody says "the it" or "dug up it".
const NOT_BEFORE_PRONOUNS: &[&str] = &["a", "an", "away", "back", "down", "off", "out", "the", "up"];

pub struct Wording<'a> {
    pub world: &'a World,
    characters: IdSet<ObjectId>,
    /// The names that have been guessed so far. A story asks for the same few again and again.
    guesses: RefCell<HashMap<ObjectId, String>>,
}

fn bound(step: &Step, term: Term) -> Option<ObjectId> {
    match term {
        Term::Object(object) => Some(object),
        Term::Variable(variable) => step.arguments.get(variable.index())?.object(),
    }
}

/// Each once.
pub fn actors_of(world: &World, step: &Step) -> Vec<ObjectId> {
    let mut actors = Vec::new();
    for actor in world.domain.actions[step.action].actors.iter().filter_map(|&term| bound(step, term)) {
        if !actors.contains(&actor) {
            actors.push(actor);
        }
    }
    actors
}

impl<'a> Wording<'a> {
    pub fn new(world: &'a World, stories: &[Story]) -> Self {
        let actors =
            stories.iter().flat_map(|story| &story.steps).flat_map(|step| step.actors.iter().copied());
        Self { world, characters: names::find_characters(world, actors), guesses: RefCell::default() }
    }

    pub fn with_character(mut self, character: ObjectId) -> Self {
        self.characters.insert(character);
        self.guesses.get_mut().remove(&character);
        self
    }

    pub(super) fn is_character(&self, object: ObjectId) -> bool {
        self.characters.contains(object)
    }

    /// Whether it is someone, by what it does or by its pronoun.
    pub fn is_person(&self, object: ObjectId) -> bool {
        self.pronoun(object).map_or(self.is_character(object), |pronoun| pronoun != Pronoun::It)
    }

    pub fn name(&self, object: ObjectId) -> String {
        let given = self.world.problem.objects[object].display_name.clone();
        let guess = || names::guess_name(self.world, object, self.is_character(object));
        given.unwrap_or_else(|| self.guesses.borrow_mut().entry(object).or_insert_with(guess).clone())
    }

    pub fn pronoun(&self, object: ObjectId) -> Option<Pronoun> {
        self.world.problem.objects[object].pronoun
    }

    /// The name, or the pronoun if it is wanted and there is one.
    pub fn refer(&self, object: ObjectId, role: Role, wants_pronoun: bool) -> String {
        let form = match role {
            Role::Name => return self.name(object),
            Role::Setting => return format!(" at {}", self.name(object)),
            Role::Subject => 0,
            Role::Object => 1,
            Role::Reflexive => 2,
            Role::Possessive => 3,
        };
        let forms = match self.pronoun(object).filter(|_| wants_pronoun) {
            Some(Pronoun::He) => ["he", "him", "himself", "his"],
            Some(Pronoun::She) => ["she", "her", "herself", "her"],
            Some(Pronoun::It) => ["it", "it", "itself", "its"],
            Some(Pronoun::They) => ["they", "them", "themselves", "their"],
            None if role == Role::Possessive => return self.name(object) + "'s",
            None => return self.name(object),
        };
        forms[form].to_owned()
    }

    /// So that it stands on its own: a pronoun refers only to the subject.
    pub fn spell(&self, words: &Words) -> String {
        let mut spelt = String::with_capacity(64);
        for piece in words.pieces() {
            match *piece {
                Piece::Text(ref text) => spelt += text,
                Piece::Mention(object, role) => {
                    let is_subject_again = role != Role::Subject && words.subject() == Some(object);
                    spelt += &self.refer(object, role, is_subject_again || role == Role::Reflexive);
                }
            }
        }
        spelt
    }

    pub fn step_sentence(&self, step: &Step) -> String {
        sentence(&self.spell(&self.step(step)))
    }

    pub fn literal_text(&self, literal: &GroundLiteral) -> String {
        self.spell(&self.literal(literal))
    }

    /// "Aladdin slew the dragon".
    pub fn step(&self, step: &Step) -> Words {
        match &self.world.domain.actions[step.action].phrase {
            Some(template) => self.fill(template, &step.arguments, None, |at| self.servant(step, at)),
            None => self.guess_step(step),
        }
    }

    /// Each step of a story. The wordings of an action take turns.
    pub fn steps(&self, story: &Story) -> Vec<Words> {
        let mut times = HashMap::new();
        let worded = |step: &Step| {
            let others = &self.world.domain.actions[step.action].telling.other_phrases;
            let turn = times.entry(step.action).and_modify(|it| *it += 1).or_insert(0_usize);
            match (*turn % (others.len() + 1)).checked_sub(1) {
                Some(other) => self.fill(&others[other], &step.arguments, None, |at| self.servant(step, at)),
                None => self.step(step),
            }
        };
        story.steps.iter().map(|told| &told.step).map(worded).collect()
    }

    /// The author's words for a run of minor steps that comes to the same as `step`.
    pub fn run_of(&self, step: &Step) -> Option<Words> {
        let template = self.world.domain.actions[step.action].telling.run.as_ref()?;
        Some(self.fill(template, &step.arguments, None, |at| self.servant(step, at)))
    }

    /// Who comes to intend the literal at this position of the step.
    pub(super) fn servant(&self, step: &Step, position: usize) -> Option<ObjectId> {
        let parameter = Atom::Parameter(VariableId::new(position));
        let effects = &self.world.domain.actions[step.action].effects;
        effects.iter().flat_map(|effect| &effect.literals).find_map(|literal| match &literal.atom {
            Atom::Intends { who, goal } if goal.iter().any(|part| part.atom == parameter) => {
                bound(step, *who)
            }
            _ => None,
        })
    }

    /// "the genie is dead".
    pub fn literal(&self, literal: &GroundLiteral) -> Words {
        if let Some(scruple) = self.world.scruple(&literal.fact) {
            return self.scruple(&scruple, literal.positive);
        }
        if let Some(clause) = self.wide_clause(&literal.fact) {
            return clause;
        }
        let positive = match &literal.fact {
            Fact::Plain { predicate, arguments } => {
                let predicate = &self.world.domain.predicates[*predicate];
                match (&predicate.phrases.holds, &predicate.phrases.fails) {
                    (_, Some(fails)) if !literal.positive => return self.fill_fact(fails, arguments, None),
                    (Some(holds), _) => self.fill_fact(holds, arguments, None),
                    (None, _) => self
                        .function_clause(predicate, arguments)
                        .unwrap_or_else(|| guess::fact(&predicate.name, arguments)),
                }
            }
            Fact::Intends { who, goal } => self.wants(goal, *who),
            Fact::Auxiliary(name) => guess::fact(name, &[]),
            Fact::Value(pair) => self.value(&pair.0, pair.1),
        };
        if literal.positive { positive } else { positive.negated() }
    }

    /// "Jafar has the lamp and the genie is dead".
    pub fn goal(&self, goal: &Goal) -> Words {
        Words::listed(goal.literals().iter().map(|literal| self.literal(literal)).collect())
    }

    /// "Jafar wants to marry Jasmine".
    pub fn wants(&self, goal: &Goal, who: ObjectId) -> Words {
        Words::mention(who, Role::Subject) + " wants " + self.wish(goal, who)
    }

    /// What follows "wanted": "to marry Jasmine", "to kill the genie".
    pub fn wish(&self, goal: &Goal, who: ObjectId) -> Words {
        let part = |literal| match self.own_deed(literal, Some(who)) {
            Some(deed) => Words::from("to ") + deed,
            None => self.wished_state(literal, who),
        };
        Words::listed(goal.literals().iter().map(part).collect())
    }

    /// Like [`Self::wish`], for a sentence that goes on to name the deed: "the genie dead".
    pub fn wish_without_deed(&self, goal: &Goal, who: ObjectId) -> Words {
        match goal.literals() {
            [literal] if !is_about(literal, who) && !self.world.is_wide(goal) => {
                self.wished_state(literal, who)
            }
            _ => self.wish(goal, who),
        }
    }

    /// "marry Jasmine", if the goal is about its holder and the author has worded it so.
    pub fn aim(&self, goal: &Goal, who: ObjectId) -> Option<Words> {
        let part = |literal| self.own_deed(literal, Some(who)).filter(|_| is_about(literal, who));
        goal.literals().iter().map(part).collect::<Option<_>>().map(Words::listed)
    }

    /// "Brann to marry her", if the goal is about another, and the author has worded it only as that one's aim.
    pub fn aim_for_another(&self, goal: &Goal, who: ObjectId) -> Option<Words> {
        let [literal] = goal.literals() else { return None };
        self.others_aim(literal, who)
    }

    fn others_aim(&self, literal: &GroundLiteral, who: ObjectId) -> Option<Words> {
        let Fact::Plain { predicate, arguments } = &literal.fact else { return None };
        let phrases = &self.world.domain.predicates[*predicate].phrases;
        let has_clause = phrases.holds.is_some() || (phrases.fails.is_some() && !literal.positive);
        let other = *arguments
            .first()
            .filter(|&&first| first != who && !has_clause && self.world.wide_goal(*predicate).is_none())?;
        Some(Words::mention(other, Role::Object) + " to " + self.own_deed(literal, Some(other))?)
    }

    fn wished_state(&self, literal: &GroundLiteral, who: ObjectId) -> Words {
        if let Some(aim) = self.others_aim(literal, who) {
            return aim;
        }
        if let Some(wish) = self.wide_wish(&literal.fact, who) {
            return wish;
        }
        let clause = self.literal(literal);
        match clause.to_infinitive() {
            Some((_, infinitive)) if clause.subject() == Some(who) => infinitive,
            Some((subject, infinitive)) => subject + infinitive.without_to_be(),
            None => Words::from("to see to it that ") + clause,
        }
    }

    /// What follows "told them to": "bring Jafar the lamp", "see to it that Jafar has the lamp".
    pub(super) fn task(&self, literal: &GroundLiteral, who: Option<ObjectId>) -> Words {
        self.own_deed(literal, who).unwrap_or_else(|| {
            let clause = self.literal(literal);
            let own = clause.to_infinitive().filter(|_| who.is_some() && clause.subject() == who);
            own.and_then(|(_, infinitive)| infinitive.strip_prefix("to "))
                .unwrap_or_else(|| Words::from("see to it that ") + clause)
        })
    }

    /// The author's words for `who` bringing the literal about.
    fn own_deed(&self, literal: &GroundLiteral, who: Option<ObjectId>) -> Option<Words> {
        let Fact::Plain { predicate, arguments } = &literal.fact else { return None };
        if self.world.wide_goal(*predicate).is_some() {
            return self.wide_deed(&literal.fact, who);
        }
        let phrases = &self.world.domain.predicates[*predicate].phrases;
        let template = match (who.is_some_and(|who| is_about(literal, who)), literal.positive) {
            (true, true) => &phrases.aim,
            (true, false) => &phrases.negative_aim,
            (false, true) => &phrases.deed,
            (false, false) => &phrases.negative_deed,
        };
        Some(self.fill_fact(template.as_ref()?, arguments, who))
    }

    pub(super) fn fill_fact(
        &self,
        template: &Template,
        objects: &[ObjectId],
        subject: Option<ObjectId>,
    ) -> Words {
        let arguments: Vec<_> = objects.iter().copied().map(Argument::Object).collect();
        self.fill(template, &arguments, subject, |_| None)
    }

    /// `subject` is the doer of a template that leaves its subject out.
    pub(super) fn fill(
        &self,
        Template(parts): &Template,
        arguments: &[Argument],
        subject: Option<ObjectId>,
        servant_for: impl Fn(usize) -> Option<ObjectId>,
    ) -> Words {
        let text_at = |index: usize| match parts.get(index) {
            Some(TemplatePart::Text(text)) => text.as_str(),
            _ => "",
        };
        let mut words = Words::default();
        let mut taken = 0;
        for (index, part) in parts.iter().enumerate() {
            let position = match part {
                TemplatePart::Argument(position) => *position,
                TemplatePart::Text(text) => {
                    let text = &text[std::mem::take(&mut taken)..];
                    // The sentence may yet go on.
                    let is_last = index + 1 == parts.len() && !text.ends_with("..");
                    words = words + text.strip_suffix('.').filter(|_| is_last).unwrap_or(text);
                    continue;
                }
            };
            let next = text_at(index + 1);
            let filling = match &arguments[position] {
                Argument::Literal(literal) if words.tail().ends_with(" to ") => {
                    self.task(literal, servant_for(position))
                }
                Argument::Literal(literal) => self.literal(literal),
                Argument::Object(object) if next.starts_with("'s ") || next.starts_with("’s ") => {
                    taken = next.find(' ').unwrap_or(0);
                    Words::mention(*object, Role::Possessive)
                }
                Argument::Object(object) => {
                    let is_doer = subject.or(words.subject()) == Some(*object);
                    Words::mention(*object, role_between(&words, next, is_doer))
                }
            };
            words = words + filling;
        }
        words
    }
}

fn is_about(literal: &GroundLiteral, who: ObjectId) -> bool {
    matches!(&literal.fact, Fact::Plain { arguments, .. } if arguments.first() == Some(&who))
}

/// The part that an object plays, judged from the words before it and the text after it.
fn role_between(before: &Words, after: &str, is_doer: bool) -> Role {
    let tail = before.tail();
    let previous = tail.split_whitespace().next_back().unwrap_or("");
    let is_word = after.chars().next().is_none_or(|it| it == ' ' || it.is_ascii_punctuation());
    let follows_word =
        tail.ends_with(' ') && !previous.is_empty() && previous.chars().all(char::is_alphabetic);
    let may_open_clause = CONJUNCTIONS.contains(&previous) && !after.is_empty();
    let opens_clause = |it: &Piece| matches!(it, Piece::Text(text) if text.split(' ').any(|word| matches!(word, "that" | "which" | "who")));
    let is_in_list = after.starts_with(" and ");
    if before.pieces().is_empty() {
        if after.starts_with(' ') && !is_in_list { Role::Subject } else { Role::Name }
    } else if !is_word || !follows_word || may_open_clause || NOT_BEFORE_PRONOUNS.contains(&previous) {
        Role::Name
    } else if is_doer && !before.is_compound() && !before.pieces().iter().any(opens_clause) {
        Role::Reflexive
    } else {
        Role::Object
    }
}
