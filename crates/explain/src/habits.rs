//! The author's habits in `:init`, and the few places where they are broken: roads go both ways, everything is
//! somewhere, everybody is alive. It reads the text alone, so it is quick on any world.

use std::collections::BTreeSet;

use storyplan_model::{
    Atom, Fact, IdSet, IndexVec, Literal, Meaning, ObjectId, PredicateId, Range, Term, World, table,
};

use crate::lifted::Rule;
use crate::tuning::HABIT;
use crate::words::either;

/// One argument of a predicate.
pub type Slot = (PredicateId, usize);

pub struct Habits<'a> {
    world: &'a World,
    /// By predicate, the arguments of its facts in `:init`, sorted.
    stated: IndexVec<PredicateId, Vec<&'a [ObjectId]>>,
    /// The predicates of which no rule makes a fact true.
    scenery: IdSet<PredicateId>,
    /// The sets of slots that say where something is.
    families: Vec<BTreeSet<Slot>>,
    pub strays: Vec<Stray>,
}

/// An object that is nowhere, though nearly all that could be in the same places are somewhere.
pub struct Stray {
    pub object: ObjectId,
    /// Where it could stand in a fact that says where it is. Rules only trade one such fact for another.
    pub slots: Vec<Slot>,
}

impl<'a> Habits<'a> {
    pub fn new(world: &'a World, rules: &[Rule]) -> Self {
        let mut stated: IndexVec<PredicateId, _> = table(world.domain.predicates.len(), Vec::new());
        for initial in &world.problem.initial {
            if let Fact::Plain { predicate, arguments } = &initial.fact {
                stated[*predicate].push(&arguments[..]);
            }
        }
        stated.iter_mut().for_each(|facts| facts.sort_unstable());
        let is_scenery = |&id: &PredicateId| {
            matches!(world.domain.predicates[id].meaning, Meaning::Plain)
                && !rules.iter().any(|rule| rule.makes(id, true))
        };
        let scenery = world.domain.predicates.indices().filter(is_scenery).collect();
        let mut habits = Self { world, stated, scenery, families: Vec::new(), strays: Vec::new() };
        // An effect that is a goal-valued parameter could put anything anywhere.
        if !rules.iter().flat_map(|rule| &rule.results).any(|it| matches!(it.atom, Atom::Parameter(_))) {
            habits.families = habits.whereabouts(rules);
            habits.strays = habits.families.iter().flat_map(|it| habits.strays_of(it, rules)).collect();
        }
        habits
    }

    pub fn stated(&self, predicate: PredicateId) -> &[&'a [ObjectId]] {
        &self.stated[predicate]
    }

    fn is_mirrored(&self, predicate: PredicateId, pair: &[ObjectId]) -> bool {
        matches!(*pair, [a, b] if self.stated[predicate].binary_search(&&[b, a][..]).is_ok())
    }

    fn one_way_pairs(&self, predicate: PredicateId) -> impl Iterator<Item = [ObjectId; 2]> {
        let pairs = self.stated[predicate].iter().filter(move |pair| !self.is_mirrored(predicate, pair));
        pairs.filter_map(|&pair| pair.try_into().ok())
    }

    /// Whether most of the stated pairs come both ways round, and `arguments` is the missing way of one.
    pub fn restores_symmetry(&self, predicate: PredicateId, arguments: &[ObjectId]) -> bool {
        self.is_mirrored(predicate, arguments) && self.is_two_way(predicate)
    }

    fn is_two_way(&self, predicate: PredicateId) -> bool {
        self.one_way_pairs(predicate).count() * 2 <= self.stated[predicate].len()
    }

    /// The facts that would be the way back along relations that nothing makes, and that mostly go both ways.
    pub fn missing_ways_back(&self) -> Vec<(PredicateId, [ObjectId; 2])> {
        let relations = self.scenery.iter().filter(|&id| self.is_two_way(id));
        let ways = relations.flat_map(|id| self.one_way_pairs(id).map(move |[from, to]| (id, [to, from])));
        ways.filter(|(id, back)| self.fits(*id, back)).collect()
    }

    /// The number of pairs that come both ways round.
    pub fn two_way_count(&self, predicate: PredicateId) -> usize {
        let pairs = self.stated[predicate].iter().filter(|pair| self.is_mirrored(predicate, pair));
        pairs.filter(|pair| pair[0] < pair[1]).count()
    }

    pub fn fits(&self, predicate: PredicateId, arguments: &[ObjectId]) -> bool {
        self.world.domain.predicates[predicate].signatures.iter().any(|it| self.world.fits(it, arguments))
    }

    fn objects_in(&self, (predicate, position): Slot) -> impl Iterator<Item = ObjectId> {
        self.stated[predicate].iter().map(move |arguments| arguments[position])
    }

    /// Whether the fact would be the first of its predicate for an object, where all the others of its type have one.
    pub fn ends_an_exception(&self, predicate: PredicateId, arguments: &[ObjectId]) -> bool {
        arguments
            .iter()
            .enumerate()
            .any(|(position, object)| self.exceptions((predicate, position)).contains(object))
    }

    /// The objects that never stand in the slot, though all the others of some type, two or more, do.
    fn exceptions(&self, slot: Slot) -> Vec<ObjectId> {
        let present: IdSet<ObjectId> = self.objects_in(slot).collect();
        let problem = &self.world.problem;
        let declared =
            self.world.domain.predicates[slot.0].signatures.iter().map(|signature| signature[slot.1]);
        let kinds: BTreeSet<_> =
            present.iter().map(|object| problem.objects[object].kind).chain(declared).collect();
        let exception = |members: &Vec<ObjectId>| {
            let mut absent = members.iter().copied().filter(|&object| !present.contains(object));
            absent.next().filter(|_| absent.next().is_none() && members.len() > 2)
        };
        kinds.into_iter().filter_map(|kind| exception(&problem.members[kind])).collect()
    }

    /// The facts of one argument that nothing makes, and that all but one object of a type have.
    pub fn missing_traits(&self) -> BTreeSet<(PredicateId, ObjectId)> {
        let traits =
            self.scenery.iter().filter(|&id| self.world.domain.predicates[id].signatures[0].len() == 1);
        traits.flat_map(|id| self.exceptions((id, 0)).into_iter().map(move |object| (id, object))).collect()
    }

    /// A clause that says so.
    pub fn nowhere(&self, stray: &Stray) -> String {
        let world = self.world;
        let place = |&(predicate, position): &Slot| {
            let kinds = world.domain.predicates[predicate].signatures[0].iter();
            let mut arguments: Vec<_> =
                kinds.map(|&kind| format!("?{}", world.domain.types[kind].name)).collect();
            arguments[position] = world.object_name(stray.object).to_owned();
            world.atom_text(predicate, &arguments)
        };
        let places = either(&Vec::from_iter(stray.slots.iter().map(place)));
        format!("{} is nowhere: :init has no {places}", world.object_name(stray.object))
    }

    /// The object that the fact would put somewhere, if it is nowhere.
    pub fn stray_in(&self, predicate: PredicateId, arguments: &[ObjectId]) -> Option<&Stray> {
        let places = |stray: &&Stray| {
            stray.slots.iter().any(|it| it.0 == predicate && arguments[it.1] == stray.object)
        };
        self.strays.iter().find(places)
    }

    /// The facts of `:init` that have an object somewhere else than this fact would.
    pub fn other_places(&self, predicate: PredicateId, arguments: &[ObjectId]) -> Vec<Fact> {
        let mut places = Vec::new();
        for family in &self.families {
            for object in family.iter().filter(|slot| slot.0 == predicate).map(|slot| arguments[slot.1]) {
                for &(predicate, position) in family {
                    let stated = self.stated[predicate].iter().filter(|other| other[position] == object);
                    places.extend(stated.map(|other| Fact::Plain { predicate, arguments: other.to_vec() }));
                }
            }
        }
        places
    }

    /// The sets of slots between which rules move an object, and in which `:init` has no object twice.
    fn whereabouts(&self, rules: &[Rule]) -> Vec<BTreeSet<Slot>> {
        let is_single = |slots: &BTreeSet<Slot>| {
            let mut seen = IdSet::default();
            slots.iter().flat_map(|&slot| self.objects_in(slot)).all(|object| seen.insert(object))
        };
        let mut families: Vec<BTreeSet<Slot>> = Vec::new();
        // A move within one predicate is the surest sign, so those come first.
        let moves: BTreeSet<_> =
            rules.iter().flat_map(moves).map(|(from, to)| (from != to, from, to)).collect();
        for (_, from, to) in moves {
            let is_joined = |family: &BTreeSet<Slot>| family.contains(&from) || family.contains(&to);
            let joined =
                families.iter().filter(|it| is_joined(it)).flatten().copied().chain([from, to]).collect();
            if is_single(&joined) {
                families.retain(|family| !is_joined(family));
                families.push(joined);
            }
        }
        families
    }

    fn strays_of(&self, family: &BTreeSet<Slot>, rules: &[Rule]) -> Vec<Stray> {
        let problem = &self.world.problem;
        let placed: IdSet<ObjectId> = family.iter().flat_map(|&slot| self.objects_in(slot)).collect();
        let mut accounted = placed.clone();
        for rule in rules {
            let held: Vec<_> =
                rule.needs().flat_map(slots).filter(|it| family.contains(&it.0)).map(|it| it.1).collect();
            let results = rule.results.iter().flat_map(|result| slots(result));
            // A rule that puts something somewhere without finding it anywhere brings it into the world.
            for (_, term) in results.filter(|(slot, term)| family.contains(slot) && !held.contains(term)) {
                accounted.extend(self.candidates(rule, term));
            }
        }
        let stray = |object: ObjectId| {
            let suits = |&(predicate, position): &Slot| {
                let mut signatures = self.world.domain.predicates[predicate].signatures.iter();
                signatures.any(|signature| problem.is_member(object, signature[position]))
            };
            let slots: Vec<_> = family.iter().copied().filter(suits).collect();
            (!slots.is_empty()).then_some(Stray { object, slots })
        };
        let strays = problem.objects.indices().filter(|&it| !accounted.contains(it)).filter_map(stray);
        let strays: Vec<_> = strays.collect();
        let is_habit = placed.len() >= HABIT * strays.len() || (strays.len() == 1 && placed.len() > 1);
        if strays.is_empty() || !is_habit {
            return Vec::new();
        }
        let places = self.places_of(family, &placed);
        strays.into_iter().filter(|stray| !places.contains(stray.object)).collect()
    }

    /// Without types, a place could stand where a thing does. It shows by holding things in a way that nothing does
    /// which is itself somewhere.
    fn places_of(&self, family: &BTreeSet<Slot>, placed: &IdSet<ObjectId>) -> IdSet<ObjectId> {
        let slots_of = |&(predicate, _): &Slot| {
            let arity = self.world.domain.predicates[predicate].signatures[0].len();
            (0..arity).map(move |position| (predicate, position))
        };
        let holds_no_thing = |&slot: &Slot| !self.objects_in(slot).any(|object| placed.contains(object));
        family
            .iter()
            .flat_map(slots_of)
            .filter(holds_no_thing)
            .flat_map(|slot| self.objects_in(slot))
            .collect()
    }

    /// The objects that a term may stand for, going by its type.
    fn candidates(&self, rule: &Rule, term: Term) -> Vec<ObjectId> {
        let range =
            |id| rule.variables.iter().find(|variable| variable.id == id).map(|variable| variable.range);
        match term {
            Term::Object(object) => vec![object],
            Term::Variable(id) => match range(id) {
                Some(Range::Objects(kind)) => self.world.problem.members[kind].clone(),
                _ => Vec::new(),
            },
        }
    }
}

/// The arguments of a positive literal that relates two or more objects.
fn slots(literal: &Literal) -> Vec<(Slot, Term)> {
    match &literal.atom {
        Atom::Plain { predicate, terms } if literal.positive && terms.len() > 1 => {
            terms.iter().enumerate().map(|(position, &term)| ((*predicate, position), term)).collect()
        }
        _ => Vec::new(),
    }
}

/// Each way in which the rule takes something out of one fact and puts it in another.
fn moves(rule: &Rule) -> Vec<(Slot, Slot)> {
    let gained: Vec<_> = rule.results.iter().flat_map(|result| slots(result)).collect();
    let lost = rule.used_up().flat_map(slots);
    lost.flat_map(|(from, term)| gained.iter().filter(move |it| it.1 == term).map(move |it| (from, it.0)))
        .collect()
}
