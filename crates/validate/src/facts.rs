//! Numbers for the facts that one sequence of steps touches, and states as sets of those numbers.

use std::hash::BuildHasher;

use fixedbitset::FixedBitSet;
use hashbrown::{DefaultHashBuilder, HashTable};
use storyplan_model::{Fact, FactId, Goal, GroundLiteral, ObjectId, PredicateId, World};
use storyplan_task::Lit;

/// Stands where a plain fact's key has its predicate.
const INTENDS: u32 = u32::MAX;

/// Numbers facts as they are met. A plain fact's key is its predicate and then its arguments. An
/// intention's is [`INTENDS`], its holder, and the literals of its goal in ascending order.
#[derive(Default)]
pub struct Facts {
    words: Vec<u32>,
    keys: Vec<std::ops::Range<usize>>,
    index: HashTable<FactId>,
    hasher: DefaultHashBuilder,
    intentions: Vec<FactId>,
}

impl Facts {
    pub fn key(&self, fact: FactId) -> &[u32] {
        &self.words[self.keys[fact.index()].clone()]
    }

    pub fn find(&self, key: &[u32]) -> Option<FactId> {
        self.index.find(self.hasher.hash_one(key), |&fact| self.key(fact) == key).copied()
    }

    pub fn number(&mut self, key: &[u32]) -> FactId {
        if let Some(fact) = self.find(key) {
            return fact;
        }
        let fact = FactId::new(self.keys.len());
        self.keys.push(self.words.len()..self.words.len() + key.len());
        self.words.extend(key);
        let Self { words, keys, index, hasher, .. } = self;
        let rehash = |fact: &FactId| hasher.hash_one(&words[keys[fact.index()].clone()]);
        index.insert_unique(hasher.hash_one(key), fact, rehash);
        if key[0] == INTENDS {
            self.intentions.push(fact);
        }
        fact
    }

    pub fn number_plain(&mut self, predicate: PredicateId, arguments: &[ObjectId]) -> FactId {
        let arguments = arguments.iter().map(|object| object.raw());
        self.number(&std::iter::once(predicate.raw()).chain(arguments).collect::<Vec<_>>())
    }

    pub fn number_intention(&mut self, who: ObjectId, mut goal: Vec<Lit>) -> FactId {
        goal.sort_unstable();
        goal.dedup();
        self.number(&intention_key(who, goal.into_iter()))
    }

    pub fn number_fact(&mut self, fact: &Fact) -> FactId {
        match fact {
            Fact::Plain { predicate, arguments } => self.number_plain(*predicate, arguments),
            Fact::Intends { who, goal } => {
                let goal = goal.literals().iter().map(|literal| self.number_literal(literal)).collect();
                self.number_intention(*who, goal)
            }
            Fact::Auxiliary(name) => unreachable!("no world holds the auxiliary fact {name}"),
        }
    }

    pub fn number_literal(&mut self, literal: &GroundLiteral) -> Lit {
        Lit::new(self.number_fact(&literal.fact), literal.positive)
    }

    /// `None` for an intention.
    pub fn predicate(&self, fact: FactId) -> Option<PredicateId> {
        Some(self.key(fact)[0]).filter(|&head| head != INTENDS).map(PredicateId::from_raw)
    }

    pub fn is_derived(&self, world: &World, fact: FactId) -> bool {
        self.predicate(fact).is_some_and(|predicate| world.domain.predicates[predicate].is_derived)
    }

    /// `None` for a plain fact.
    pub fn holder(&self, fact: FactId) -> Option<ObjectId> {
        let key = self.key(fact);
        (key[0] == INTENDS).then(|| ObjectId::from_raw(key[1]))
    }

    /// Every intention of `who`'s that has been met, whether or not it holds.
    pub fn intentions_of(&self, who: ObjectId) -> impl Iterator<Item = FactId> {
        self.intentions.iter().copied().filter(move |&fact| self.holder(fact) == Some(who))
    }

    pub fn goal_lits(&self, intention: FactId) -> impl Iterator<Item = Lit> {
        self.key(intention)[2..].iter().copied().map(Lit::from_raw)
    }

    /// The intention of `who`'s that has the same goal as `intention`.
    pub fn same_goal_for(&self, who: ObjectId, intention: FactId) -> Option<FactId> {
        self.find(&intention_key(who, self.goal_lits(intention)))
    }

    pub fn goal(&self, intention: FactId) -> Goal {
        Goal::new(self.goal_lits(intention).map(|lit| self.literal(lit)).collect())
    }

    pub fn fact(&self, fact: FactId) -> Fact {
        let key = self.key(fact);
        match self.predicate(fact) {
            Some(predicate) => Fact::Plain {
                predicate,
                arguments: key[1..].iter().copied().map(ObjectId::from_raw).collect(),
            },
            None => Fact::Intends { who: ObjectId::from_raw(key[1]), goal: self.goal(fact) },
        }
    }

    pub fn literal(&self, lit: Lit) -> GroundLiteral {
        GroundLiteral { fact: self.fact(lit.fact()), positive: lit.is_positive() }
    }
}

fn intention_key(who: ObjectId, goal: impl Iterator<Item = Lit>) -> Vec<u32> {
    [INTENDS, who.raw()].into_iter().chain(goal.map(|lit| lit.raw())).collect()
}

/// A set of facts, most often those that are true at one time. It grows as facts are numbered.
#[derive(Clone, Default)]
pub struct FactSet(FixedBitSet);

impl FactSet {
    pub fn contains(&self, fact: FactId) -> bool {
        self.0.contains(fact.index())
    }

    /// Returns whether the fact is new to the set.
    pub fn insert(&mut self, fact: FactId) -> bool {
        let is_new = !self.contains(fact);
        self.0.grow_and_insert(fact.index());
        is_new
    }

    pub fn remove(&mut self, fact: FactId) {
        if self.contains(fact) {
            self.0.remove(fact.index());
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = FactId> {
        self.0.ones().map(FactId::new)
    }

    pub fn holds(&self, lit: Lit) -> bool {
        self.contains(lit.fact()) == lit.is_positive()
    }

    /// The literals that are true here and false in `earlier`.
    pub fn changes_since<'a>(&'a self, earlier: &'a Self) -> impl Iterator<Item = Lit> {
        let changed = self.0.symmetric_difference(&earlier.0).map(FactId::new);
        changed.map(|fact| Lit::new(fact, self.contains(fact)))
    }

    pub fn is_same_as(&self, other: &Self) -> bool {
        self.0.symmetric_difference_count(&other.0) == 0
    }

    /// Deletes come before adds.
    pub fn apply(&mut self, effects: &[Lit]) {
        effects.iter().filter(|lit| !lit.is_positive()).for_each(|lit| self.remove(lit.fact()));
        self.extend(effects.iter().filter(|lit| lit.is_positive()).map(|lit| lit.fact()));
    }
}

impl Extend<FactId> for FactSet {
    fn extend<I: IntoIterator<Item = FactId>>(&mut self, facts: I) {
        facts.into_iter().for_each(|fact| self.0.grow_and_insert(fact.index()));
    }
}

impl FromIterator<FactId> for FactSet {
    fn from_iter<I: IntoIterator<Item = FactId>>(facts: I) -> Self {
        let mut set = Self::default();
        set.extend(facts);
        set
    }
}
