//! What the schemas alone say about the course of a plan: which precondition must come before which, and what a
//! character cannot act without.

use storyplan_model::{MetaOptions, Term, World};

use crate::lifted::literal::Literal;
use crate::lifted::relevance::Relevance;
use crate::lifted::schema::Schema;
use crate::lifted::sorts::Sort;
use crate::ordering::PartialOrder;

/// For each of the schema's uses, the preconditions that must hold before anyone plans for it.
///
/// The author's orderings come first. Then a precondition precedes another if it can no longer be made once the
/// other has been, as is trivially so of one that nothing makes.
pub fn earlier_preconditions<'a>(
    relevance: &Relevance<'_>,
    schema: &'a Schema,
    options: &MetaOptions,
) -> Vec<Vec<&'a Literal>> {
    let pairs = || schema.required().flat_map(|first| schema.uses.iter().map(move |it| (first, &it.literal)));
    let mut order = PartialOrder::default();
    for &wanted in &options.orderings {
        for (first, second) in pairs().filter(|(a, b)| (a.symbol.predicate, b.symbol.predicate) == wanted) {
            order.add(first, second);
        }
    }
    for (first, second) in pairs() {
        let is_lasting = !relevance.is_made(&schema.scope.pattern(&second.negated()));
        let is_shut_out = |(maker, effect)| is_lasting && needs_false(maker, effect, first, second);
        let can_be_planned = relevance.is_made(&schema.scope.pattern(second));
        if can_be_planned && relevance.makers(&schema.scope.pattern(first)).all(is_shut_out) {
            order.add(first, second);
        }
    }
    schema.uses.iter().map(|it| order.before(&it.literal).collect()).collect()
}

/// Whether `maker`, when its `effect` is `first`, requires `second` to be false.
fn needs_false(maker: &Schema, effect: &Literal, first: &Literal, second: &Literal) -> bool {
    let stands_for = |(own, other): (&Term, &Term)| {
        let is_same_constant = matches!(own, Term::Object(_)) && own == other;
        is_same_constant || effect.terms.iter().zip(&first.terms).any(|pair| pair == (own, other))
    };
    let mut opposites = maker.required().filter(|it| it.symbol == second.symbol.negated());
    opposites.any(|it| it.terms.iter().zip(&second.terms).all(stands_for))
}

/// A literal that all the steps of some characters need, that can be lost and that nothing restores.
pub struct Lifeline {
    pub who: Sort,
    /// Its one variable, if any, is the character.
    literal: Literal,
}

impl Lifeline {
    pub fn of(&self, who: Term) -> Literal {
        let fill = |&term: &Term| if matches!(term, Term::Variable(_)) { who } else { term };
        Literal { symbol: self.literal.symbol, terms: self.literal.terms.iter().map(fill).collect() }
    }

    fn covers(&self, other: &Self, world: &World) -> bool {
        let someone = Term::Variable(Default::default());
        self.who.includes(other.who, world) && self.of(someone) == other.of(someone)
    }
}

pub fn lifelines(world: &World, relevance: &Relevance<'_>) -> Vec<Lifeline> {
    let roles = || relevance.live().flat_map(|(_, schema)| schema.actors.iter().map(move |&it| (schema, it)));
    let mut found: Vec<Lifeline> = Vec::new();
    for (schema, actor) in roles() {
        let is_personal =
            |it: &&Literal| it.terms.iter().all(|term| *term == actor || matches!(term, Term::Object(_)));
        for literal in schema.required().filter(is_personal) {
            let lifeline = Lifeline { who: schema.scope.sort(actor), literal: literal.clone() };
            let mut own_roles =
                roles().filter(|(other, it)| other.scope.sort(*it).overlaps(lifeline.who, world));
            let is_lifeline = !found.iter().any(|known| known.covers(&lifeline, world))
                && relevance.is_made(&schema.scope.pattern(&literal.negated()))
                && !relevance.is_made(&schema.scope.pattern(literal))
                && own_roles.all(|(other, actor)| other.requires(&lifeline.of(actor)));
            if is_lifeline {
                found.retain(|known| !lifeline.covers(known, world));
                found.push(lifeline);
            }
        }
    }
    found
}
