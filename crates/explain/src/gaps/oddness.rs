//! How odd it would be to put a literal in `:init`, judged from how the author uses its predicate.
//!
//! Scenery that no action changes, such as a road, is the likeliest thing to have been left out. Something
//! that actions pass around, such as a place, comes next. An achievement is odd, and the outcome oddest.

use fixedbitset::FixedBitSet;
use storyplan_model::{Atom, Fact, GroundLiteral, Literal, ObjectId, Term};

use crate::case::Case;
use crate::lifted::Binding;

/// The oddness of one more intention in `:init`. Other changes are measured against it.
pub const MOTIVE: u32 = 12;
/// The oddness of granting a part of the outcome.
pub const GRANT: u32 = 60;

pub struct Taste<'a> {
    case: &'a Case<'a>,
    /// The objects that the outcome, the goals in `:init` or the caller name.
    central: FixedBitSet,
    /// By predicate, the arguments of its facts in `:init`, sorted.
    stated: Vec<Vec<&'a [ObjectId]>>,
}

impl<'a> Taste<'a> {
    pub fn new(case: &'a Case<'a>, leads: impl IntoIterator<Item = ObjectId>) -> Self {
        let world = case.world;
        let mut central = FixedBitSet::with_capacity(world.objects.len());
        central.extend(leads.into_iter().map(ObjectId::index));
        world.outcome.for_each_literal(&mut |literal| {
            if let Atom::Plain { terms, .. } = &literal.atom {
                central.extend(
                    terms.iter().filter_map(|&it| Binding::default().object(it)).map(ObjectId::index),
                );
            }
        });
        let mut stated = vec![Vec::new(); world.predicates.len()];
        for initial in &world.initial {
            match &initial.fact {
                Fact::Plain { predicate, arguments } => stated[predicate.index()].push(&arguments[..]),
                intention => central.extend(objects_of(intention).into_iter().map(ObjectId::index)),
            }
        }
        stated.iter_mut().for_each(|facts| facts.sort_unstable());
        Self { case, central, stated }
    }

    pub fn is_central(&self, object: ObjectId) -> bool {
        self.central[object.index()]
    }

    /// `None` if no change to `:init` can make it hold.
    pub fn oddness(&self, literal: &GroundLiteral) -> Option<u32> {
        let is_stated = self.case.initial_span(&literal.fact).is_some();
        if is_stated == literal.positive {
            return None;
        }
        let Fact::Plain { predicate, arguments } = &literal.fact else { return Some(MOTIVE) };
        let declared = &self.case.world.predicates[predicate.index()];
        let fits = |kinds: &Vec<storyplan_model::TypeId>| {
            kinds.iter().zip(arguments).all(|(kind, &it)| self.case.world.types[kind.index()].contains(it))
        };
        if declared.is_derived || !declared.signatures.iter().any(fits) {
            return None;
        }
        if self.case.demands.iter().any(|demand| demand.at_end.as_ref() == Some(literal)) {
            return Some(GRANT);
        }
        let stated = &self.stated[predicate.index()];
        let is_changed = |positive| self.case.rules.iter().any(|rule| rule.makes(*predicate, positive));
        let base = match (is_changed(literal.positive), is_changed(!literal.positive)) {
            _ if !literal.positive => 12 + 4 * u32::from(is_changed(false)),
            (false, _) => 7,
            (true, _) if !stated.is_empty() => 9,
            (true, true) => 11,
            (true, false) => 18,
        };
        let repeats = arguments.iter().enumerate().any(|(at, object)| arguments[..at].contains(object));
        let strangers = arguments.iter().filter(|&&object| !self.is_central(object)).count() as u32;
        let displaces = !self.displaced_by(literal).is_empty();
        let oddness = base + 20 * u32::from(repeats) + strangers + 8 * u32::from(displaces);
        Some(if literal.positive && restores_symmetry(stated, arguments) {
            oddness - 4 - strangers
        } else {
            oddness
        })
    }

    /// The facts of `:init` that a literal would contradict, as a second place for one character would:
    /// those that are used up by a rule that brings it about.
    pub fn displaced_by(&self, literal: &GroundLiteral) -> Vec<Fact> {
        let mut displaced = Vec::new();
        for rule in self.case.rules.iter().filter(|_| literal.positive) {
            let bindings =
                rule.results.iter().flat_map(|result| Binding::default().matching(result, literal));
            for binding in bindings {
                let used_up = rule.needs().filter(|need| rule.results.iter().any(|it| undoes(it, need)));
                displaced.extend(used_up.filter_map(|need| self.only_match(need, &binding)));
            }
        }
        displaced.sort();
        displaced.dedup();
        displaced
    }

    /// The one fact of `:init` that `need` can be, if the binding ties it to the literal at hand.
    fn only_match(&self, need: &Literal, binding: &Binding) -> Option<Fact> {
        let Atom::Plain { predicate, terms } = &need.atom else { return None };
        let fits = |arguments: &&&[ObjectId]| {
            terms
                .iter()
                .zip(**arguments)
                .all(|(&term, &it)| binding.object(term).is_none_or(|known| known == it))
        };
        let is_tied =
            terms.iter().any(|&term| matches!(term, Term::Variable(it) if binding.get(it).is_some()));
        let mut matches = self.stated[predicate.index()].iter().filter(fits);
        let only = matches.next().filter(|_| is_tied && matches.next().is_none())?;
        Some(Fact::Plain { predicate: *predicate, arguments: only.to_vec() })
    }
}

fn undoes(result: &Literal, need: &Literal) -> bool {
    need.positive && !result.positive && result.atom == need.atom
}

/// Whether most of the stated pairs come both ways round, and `arguments` is the missing way of one.
fn restores_symmetry(stated: &[&[ObjectId]], arguments: &[ObjectId]) -> bool {
    let is_mirrored =
        |pair: &[ObjectId]| matches!(*pair, [a, b] if stated.binary_search(&&[b, a][..]).is_ok());
    is_mirrored(arguments) && stated.iter().filter(|pair| is_mirrored(pair)).count() * 2 >= stated.len()
}

pub fn objects_of(fact: &Fact) -> Vec<ObjectId> {
    match fact {
        Fact::Plain { arguments, .. } => arguments.clone(),
        Fact::Intends { who, goal } => {
            goal.literals().iter().flat_map(|part| objects_of(&part.fact)).chain([*who]).collect()
        }
        Fact::Auxiliary(_) => Vec::new(),
    }
}
