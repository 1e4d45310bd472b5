//! Words for wide goals and for scruples.
//!
//! Both speak of things that are no one object: "some weapon", "anyone". Each is worded as an object past the
//! world's last, a *stand-in*, whose mentions are replaced once the grammar is done.

use storyplan_model::{
    Condition, Fact, FactPhrases, GroundLiteral, ObjectId, Range, Scruple, Template, Term, TypeId, Variable,
};

use super::{Piece, Role, Wording, Words, words_of};

/// How to word each literal of a condition.
#[derive(Clone, Copy)]
enum Mood {
    /// "Ann has the axe".
    Clause,
    /// What follows "wanted", for this character: "to have the axe".
    Wish(ObjectId),
}

impl Wording<'_> {
    /// "Ann has the axe or Ann has the bow". `None` unless the fact is a wide conjunct of a goal.
    pub(super) fn wide_clause(&self, fact: &Fact) -> Option<Words> {
        let condition = self.world.wide_condition(fact)?;
        let worded = self.wide_template(fact, |phrases| phrases.holds.as_ref(), None);
        Some(worded.unwrap_or_else(|| self.condition(&condition, Mood::Clause, 0)))
    }

    /// "to have the axe or to have the bow". `None` unless the fact is a wide conjunct for which the author has no clause.
    pub(super) fn wide_wish(&self, fact: &Fact, who: ObjectId) -> Option<Words> {
        let condition = self.world.wide_condition(fact)?;
        let has_clause = self.wide_template(fact, |phrases| phrases.holds.as_ref(), None).is_some();
        (!has_clause).then(|| self.condition(&condition, Mood::Wish(who), 0))
    }

    /// The author's words for `who` bringing a wide conjunct about.
    pub(super) fn wide_deed(&self, fact: &Fact, who: Option<ObjectId>) -> Option<Words> {
        let Fact::Plain { arguments, .. } = fact else { return None };
        let aim = self.wide_template(fact, |phrases| phrases.aim.as_ref(), who);
        // "Take up arms" will not do for a wish that another be armed, but "be rid of Bob" will.
        let fits = |aim: &Words| {
            let is_named = |object| {
                aim.pieces().iter().any(|piece| matches!(*piece, Piece::Mention(it, _) if it == object))
            };
            who.is_some_and(|who| arguments.contains(&who))
                || arguments.iter().all(|&it| !self.is_character(it) || is_named(it))
        };
        aim.filter(fits).or_else(|| self.wide_template(fact, |phrases| phrases.deed.as_ref(), who))
    }

    fn wide_template(
        &self,
        fact: &Fact,
        kind: fn(&FactPhrases) -> Option<&Template>,
        subject: Option<ObjectId>,
    ) -> Option<Words> {
        let Fact::Plain { predicate, arguments } = fact else { return None };
        let fits = |terms: &[Term]| {
            terms.iter().zip(arguments).all(|(term, argument)| match term {
                Term::Object(object) => object == argument,
                Term::Variable(_) => {
                    terms.iter().zip(arguments).all(|(other, its)| other != term || its == argument)
                }
            })
        };
        let mut wordings = self.world.wide_goal(*predicate)?.wordings.iter();
        let template = wordings.find_map(|(terms, phrases)| kind(phrases).filter(|_| fits(terms)))?;
        Some(self.fill_fact(template, arguments, subject))
    }

    /// `depth` is the number of stand-ins in use.
    fn condition(&self, condition: &Condition, mood: Mood, depth: usize) -> Words {
        let each = |parts: &[Condition]| {
            let word = |part: &Condition| match part {
                Condition::And(inner) if inner.len() == 2 => {
                    Words::from("both ") + self.condition(part, mood, depth)
                }
                Condition::Or(_) => Words::from("either ") + self.condition(part, mood, depth),
                _ => self.condition(part, mood, depth),
            };
            Vec::from_iter(parts.iter().map(word))
        };
        match (condition, mood) {
            (Condition::And(parts), _) if !parts.is_empty() => Words::listed(each(parts)),
            (Condition::Or(parts), _) if !parts.is_empty() => {
                each(parts).into_iter().reduce(|all, next| all + " or " + next).unwrap_or_default()
            }
            (Condition::Exists(variables, body) | Condition::Forall(variables, body), _) => {
                self.quantified(matches!(condition, Condition::Forall(..)), variables, body, mood, depth)
            }
            (Condition::Literal(literal), _) => {
                literal.ground().map_or_else(Words::default, |literal| match mood {
                    Mood::Clause => self.literal(&literal),
                    Mood::Wish(who) => self.wish(&literal.into(), who),
                })
            }
            (_, Mood::Wish(_)) => {
                Words::from("to see to it that ") + self.condition(condition, Mood::Clause, depth)
            }
            (&Condition::Equal { positive, left: Term::Object(left), right: Term::Object(right) }, _) => {
                Words::mention(left, Role::Subject)
                    + if positive { " is " } else { " is not " }
                    + Words::mention(right, Role::Name)
            }
            (Condition::And(_), _) => Words::from("anything is so"),
            _ => Words::from("the impossible is so"),
        }
    }

    fn quantified(
        &self,
        is_universal: bool,
        variables: &[Variable],
        body: &Condition,
        mood: Mood,
        depth: usize,
    ) -> Words {
        let stand_ins: Vec<_> = (0..variables.len()).map(|place| self.stand_in(depth + place)).collect();
        let body = body.with_objects(variables, &stand_ins);
        let depth = depth + variables.len();
        let (words, determiner) = match (as_implication(&body).filter(|_| is_universal), mood) {
            (Some((premise, conclusion)), _) => {
                let [premise, conclusion] =
                    [premise, conclusion].map(|it| self.condition(&it, Mood::Clause, depth));
                let opening = if matches!(mood, Mood::Wish(_)) { "to see to it that if " } else { "if " };
                (Words::from(opening) + premise + " then " + conclusion, "any")
            }
            // Several wishes would not seem to be about the same thing.
            (_, Mood::Wish(_))
                if !matches!(body, Condition::Literal(_) | Condition::Exists(..) | Condition::Forall(..)) =>
            {
                let clause = self.condition(&body, Mood::Clause, depth);
                (Words::from("to see to it that ") + clause, if is_universal { "every" } else { "some" })
            }
            _ => (self.condition(&body, mood, depth), if is_universal { "every" } else { "some" }),
        };
        variables.iter().zip(stand_ins).fold(words, |words, (variable, stand_in)| {
            let noun = match variable.range {
                Range::Objects(kind) => self.noun(kind),
                Range::Literals => None,
            };
            let noun = noun.as_deref().unwrap_or("thing");
            let first =
                if noun == "thing" { format!("{determiner}thing") } else { format!("{determiner} {noun}") };
            named(&words, stand_in, &first, &format!("that {noun}"))
        })
    }

    /// "Hale would never kill anyone".
    pub(super) fn scruple(&self, scruple: &Scruple, is_held: bool) -> Words {
        let places = scruple.arguments.iter().enumerate();
        let arguments: Vec<_> = places.map(|(place, given)| given.unwrap_or(self.stand_in(place))).collect();
        let predicate = &self.world.domain.predicates[scruple.predicate];
        let template =
            if scruple.positive { &predicate.phrases.scruple } else { &predicate.phrases.negative_scruple };
        let words = match template.as_ref().filter(|_| is_held) {
            Some(template) => Words::from(" ") + self.fill_fact(template, &arguments, Some(scruple.who)),
            None => {
                let fact = Fact::Plain { predicate: scruple.predicate, arguments: arguments.clone() };
                let deed = self.task(&GroundLiteral { fact, positive: scruple.positive }, Some(scruple.who));
                Words::from(if is_held { " refuses to " } else { " is willing to " }) + deed
            }
        };
        let words = Words::mention(scruple.who, Role::Subject) + words;
        predicate.signatures[0].iter().enumerate().fold(words, |words, (place, &kind)| {
            let members = &self.world.problem.members[kind];
            let people = members.iter().filter(|&&it| self.is_character(it)).count();
            let anything = match self.noun(kind) {
                _ if people == members.len() => "anyone".to_owned(),
                Some(noun) if noun != "thing" => format!("any {noun}"),
                _ if people > 0 => "anyone or anything".to_owned(),
                _ => "anything".to_owned(),
            };
            named(&words, self.stand_in(place), &anything, &anything)
        })
    }

    fn stand_in(&self, number: usize) -> ObjectId {
        self.world.problem.objects.next_idx() + number
    }

    /// `None` for `object`, which says nothing, and for an `either`.
    fn noun(&self, kind: TypeId) -> Option<String> {
        let declared = &self.world.domain.types[kind];
        (kind.index() != 0 && declared.alternatives.len() == 1)
            .then(|| words_of(&declared.name).join(" ").to_lowercase())
    }
}

/// A disjunction with both negative and other parts, as "if" and "then".
fn as_implication(condition: &Condition) -> Option<(Condition, Condition)> {
    let Condition::Or(parts) = condition else { return None };
    let is_negative = |part: &&Condition| matches!(part, Condition::Literal(literal) if !literal.positive);
    let (mut premises, mut conclusions): (Vec<_>, Vec<_>) = parts.iter().partition(is_negative);
    if conclusions.is_empty() {
        conclusions.extend(premises.pop());
    }
    let premises: Vec<_> = premises.into_iter().map(Condition::negated).collect();
    (!premises.is_empty())
        .then(|| (Condition::And(premises), Condition::Or(conclusions.into_iter().cloned().collect())))
}

/// The words with `first` in place of the first mention of a stand-in, and `later` in place of the others.
fn named(words: &Words, stand_in: ObjectId, first: &str, later: &str) -> Words {
    let mut names = std::iter::once(first).chain(std::iter::repeat(later));
    words.map_mentions(|object, role| {
        if object != stand_in {
            return Words::mention(object, role);
        }
        Words::from(names.next().unwrap_or(later)) + if role == Role::Possessive { "'s" } else { "" }
    })
}
