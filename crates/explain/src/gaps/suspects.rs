//! Single facts that an author may well have left out.

use std::cmp::Reverse;

use storyplan_model::{Fact, GroundLiteral, IdSet, ObjectId, PredicateId, StableSort, tuples};

use super::{Filling, Source, Surveyor};
use crate::habits::{Slot, Stray};
use crate::lifted::{objects_named, objects_of};
use crate::tuning::{BROKEN_HABIT, MAX_PLACES, MOTIVE};

impl Surveyor<'_> {
    /// The facts that the author's habits call for, whether or not the outcome is known to need them.
    pub fn omissions(&self) -> Vec<Filling> {
        let habits = &self.case.habits;
        let ways_back =
            habits.missing_ways_back().into_iter().map(|(predicate, pair)| (predicate, pair.to_vec()));
        let traits = habits.missing_traits().into_iter().map(|(predicate, object)| (predicate, vec![object]));
        let places = habits
            .strays
            .iter()
            .flat_map(|stray| stray.slots.iter().flat_map(|&slot| self.places(stray, slot)));
        let filling = |(predicate, arguments)| {
            let literal = GroundLiteral { fact: Fact::Plain { predicate, arguments }, positive: true };
            Some(Filling { oddness: self.conventions.oddness(&literal)?, literals: vec![literal] })
        };
        let values = self.case.forgotten_values().into_iter();
        let values = values.map(|value| Filling { oddness: BROKEN_HABIT, literals: vec![value] });
        self.ranked(ways_back.chain(traits).chain(places).filter_map(filling).chain(values).collect())
    }

    /// A few facts that would put the object somewhere: the places that `:init` ties to it, or else to the outcome.
    fn places(&self, stray: &Stray, (predicate, position): Slot) -> Vec<(PredicateId, Vec<ObjectId>)> {
        let world = self.case.world;
        let near = self.neighbours(&[stray.object]);
        let kinds = world.domain.predicates[predicate].signatures[0].iter();
        let mut choices: Vec<_> = kinds.map(|&kind| world.problem.members[kind].clone()).collect();
        for objects in &mut choices {
            objects
                .stable_sort_by_key(|&object| (!near.contains(object), !self.conventions.is_central(object)));
        }
        choices[position] = vec![stray.object];
        let facts = tuples(choices.iter().map(Vec::as_slice).collect());
        facts.take(MAX_PLACES).map(|arguments| (predicate, arguments)).collect()
    }

    /// The facts that would each open a way to all the demands that are out of this reach, and are likelier slips
    /// than a missing motive.
    pub fn suspects(&self) -> Vec<Filling> {
        let case = self.case;
        let sources =
            case.demands.iter().filter(|it| !case.is_settled(it)).filter_map(|it| Source::of(case, it));
        let targets: Vec<_> = sources.filter(|source| self.is_hopeless(source)).map(|it| vec![it]).collect();
        if targets.is_empty() {
            return Vec::new();
        }
        let mut fillings = self.gaps(targets).fillings();
        fillings.retain(|filling| filling.literals.len() == 1 && filling.oddness < MOTIVE);
        self.ranked(fillings)
    }

    /// The least odd first, and among equals those about objects that `:init` ties to the outcome's.
    pub fn ranked(&self, mut fillings: Vec<Filling>) -> Vec<Filling> {
        let near = self.neighbours(&objects_named(&self.case.world.problem.outcome));
        fillings.stable_sort_by_key(|filling| {
            let objects = filling.literals.iter().flat_map(|literal| objects_of(&literal.fact));
            (filling.oddness, Reverse(objects.filter(|&object| near.contains(object)).count()))
        });
        fillings
    }

    /// The objects that share a fact of `:init` with one of these.
    fn neighbours(&self, objects: &[ObjectId]) -> IdSet<ObjectId> {
        let facts = self.case.world.problem.initial.iter().map(|initial| objects_of(&initial.fact));
        facts.filter(|named| named.iter().any(|object| objects.contains(object))).flatten().collect()
    }
}
