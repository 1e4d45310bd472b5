//! Numbers for the facts that one sequence of steps touches, and an index of them by their arguments.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashMap, HashTable};
use storyplan_model::{
    Atom, Fact, FactId, Goal, GroundLiteral, IndexVec, ObjectId, PredicateId, Term, World,
};
use storyplan_task::Lit;

use crate::values::Values;

/// Stands where a plain fact's key has its predicate.
const INTENDS: u32 = u32::MAX;
/// Likewise for a value, whose key says no more than its own number.
const VALUE: u32 = u32::MAX - 1;

/// What some facts have in common: a predicate, and perhaps one argument. An intention's only argument is its
/// holder.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Slot {
    head: u32,
    /// In a fact's key. Position 0 is the predicate itself.
    position: u32,
    word: u32,
}

impl Slot {
    fn whole(head: u32) -> Self {
        Self { head, position: 0, word: head }
    }

    pub fn is_whole_predicate(self) -> bool {
        self.position == 0
    }

    /// Those of every fact that the atom may stand for, given the objects that its terms are known to be.
    pub fn all_of(atom: &Atom, object: impl Fn(Term) -> Option<ObjectId>) -> impl Iterator<Item = Self> {
        let (head, terms) = match atom {
            Atom::Plain { predicate, terms } => (Some(predicate.raw()), &terms[..]),
            Atom::Intends { who, .. } => (Some(INTENDS), std::slice::from_ref(who)),
            Atom::Parameter(_) => (None, &[][..]),
        };
        let argument =
            move |(&term, position)| Some(Self { head: head?, position, word: object(term)?.raw() });
        head.map(Self::whole).into_iter().chain(terms.iter().zip(1..).filter_map(argument))
    }
}

/// The facts that have one slot, as a list that is threaded through `Facts::next`.
struct Chain {
    first: FactId,
    last: FactId,
    length: usize,
}

/// Numbers facts as they are met. A plain fact's key is its predicate and then its arguments. An
/// intention's is [`INTENDS`], its holder, and the literals of its goal in ascending order.
#[derive(Default)]
pub struct Facts {
    words: Vec<u32>,
    keys: IndexVec<FactId, std::ops::Range<usize>>,
    index: HashTable<FactId>,
    hasher: DefaultHashBuilder,
    chains: HashMap<Slot, Chain>,
    /// Beside each word: the next fact with the same slot.
    next: Vec<Option<FactId>>,
    pub values: Values,
}

impl Facts {
    pub fn key(&self, fact: FactId) -> &[u32] {
        &self.words[self.keys[fact].clone()]
    }

    pub fn find(&self, key: &[u32]) -> Option<FactId> {
        self.index.find(self.hasher.hash_one(key), |&fact| self.key(fact) == key).copied()
    }

    pub fn number(&mut self, key: &[u32]) -> FactId {
        if let Some(fact) = self.find(key) {
            return fact;
        }
        let fact = self.keys.push(self.words.len()..self.words.len() + key.len());
        self.words.extend(key);
        self.next.resize(self.words.len(), None);
        let Self { words, keys, index, hasher, .. } = self;
        let rehash = |fact: &FactId| hasher.hash_one(&words[keys[*fact].clone()]);
        index.insert_unique(hasher.hash_one(key), fact, rehash);
        for slot in slots(key) {
            let chain = self.chains.entry(slot).or_insert(Chain { first: fact, last: fact, length: 0 });
            if chain.length > 0 {
                self.next[self.keys[chain.last].start + slot.position as usize] = Some(fact);
            }
            chain.last = fact;
            chain.length += 1;
        }
        fact
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// A number for a new value.
    pub fn number_anew(&mut self) -> FactId {
        self.number(&[VALUE, self.keys.next_idx().raw()])
    }

    pub fn number_plain(&mut self, predicate: PredicateId, arguments: &[ObjectId]) -> FactId {
        self.number(&plain_key(predicate, arguments))
    }

    pub fn find_plain(&self, predicate: PredicateId, arguments: &[ObjectId]) -> Option<FactId> {
        self.find(&plain_key(predicate, arguments))
    }

    pub fn number_intention(&mut self, who: ObjectId, goal: Vec<Lit>) -> FactId {
        self.number(&intention_key(who, goal))
    }

    pub fn find_intention(&self, who: ObjectId, goal: Vec<Lit>) -> Option<FactId> {
        self.find(&intention_key(who, goal))
    }

    pub fn slots(&self, fact: FactId) -> impl Iterator<Item = Slot> {
        slots(self.key(fact))
    }

    /// The facts that have been met with this slot, whether or not they hold, in ascending order.
    pub fn with(&self, slot: Slot) -> impl Iterator<Item = FactId> {
        let next = move |&fact: &FactId| self.next[self.keys[fact].start + slot.position as usize];
        std::iter::successors(self.chains.get(&slot).map(|chain| chain.first), next)
    }

    pub fn count(&self, slot: Slot) -> usize {
        self.chains.get(&slot).map_or(0, |chain| chain.length)
    }

    /// Whether the atom may stand for the fact, if each term that is shown to `agrees` can be its object.
    /// The terms of a conjunctive goal are not shown, since its parts have no fixed order.
    pub fn pair_terms(
        &self,
        atom: &Atom,
        fact: FactId,
        agrees: &mut impl FnMut(Term, ObjectId) -> bool,
    ) -> bool {
        let key = self.key(fact);
        match atom {
            Atom::Plain { predicate, terms } => {
                let mut pairs = terms.iter().zip(&key[1..]);
                key[0] == predicate.raw()
                    && pairs.all(|(&term, &word)| agrees(term, ObjectId::from_raw(word)))
            }
            Atom::Intends { who, goal } => {
                if !self.holder(fact).is_some_and(|holder| agrees(*who, holder)) {
                    return false;
                }
                match (&goal[..], &key[2..]) {
                    ([only], &[word]) if !matches!(only.atom, Atom::Parameter(_)) => {
                        let lit = Lit::from_raw(word);
                        lit.is_positive() == only.positive && self.pair_terms(&only.atom, lit.fact(), agrees)
                    }
                    (parts, words) => words.len() <= parts.len(),
                }
            }
            Atom::Parameter(_) => true,
        }
    }

    pub fn number_fact(&mut self, fact: &Fact) -> FactId {
        match fact {
            Fact::Plain { predicate, arguments } => self.number_plain(*predicate, arguments),
            Fact::Intends { who, goal } => {
                let goal = goal.literals().iter().map(|literal| self.number_literal(literal)).collect();
                self.number_intention(*who, goal)
            }
            Fact::Value(pair) => self.number_value(&pair.0, pair.1),
            Fact::Auxiliary(name) => unreachable!("no world holds the auxiliary fact {name}"),
        }
    }

    pub fn number_literal(&mut self, literal: &GroundLiteral) -> Lit {
        Lit::new(self.number_fact(&literal.fact), literal.positive)
    }

    /// `None` for an intention or a value.
    pub fn predicate(&self, fact: FactId) -> Option<PredicateId> {
        Some(self.key(fact)[0]).filter(|&head| head < VALUE).map(PredicateId::from_raw)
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
        self.with(Slot { head: INTENDS, position: 1, word: who.raw() })
    }

    /// Every fact of the predicate that has been met with this first argument.
    pub fn with_first(&self, predicate: PredicateId, object: ObjectId) -> impl Iterator<Item = FactId> {
        self.with(Slot { head: predicate.raw(), position: 1, word: object.raw() })
    }

    pub fn goal_lits(&self, intention: FactId) -> impl Iterator<Item = Lit> {
        self.key(intention)[2..].iter().copied().map(Lit::from_raw)
    }

    /// The intention of `who`'s that has the same goal as `intention`.
    pub fn same_goal_for(&self, who: ObjectId, intention: FactId) -> Option<FactId> {
        self.find_intention(who, self.goal_lits(intention).collect())
    }

    pub fn goal(&self, intention: FactId) -> Goal {
        Goal::new(self.goal_lits(intention).map(|lit| self.literal(lit)).collect())
    }

    pub fn fact(&self, fact: FactId) -> Fact {
        let key = self.key(fact);
        if key[0] == VALUE
            && let Some((fluent, number)) = self.values.meaning(fact)
        {
            return Fact::valuing(fluent.clone(), *number);
        }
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

fn plain_key(predicate: PredicateId, arguments: &[ObjectId]) -> Vec<u32> {
    std::iter::once(predicate.raw()).chain(arguments.iter().map(|object| object.raw())).collect()
}

fn intention_key(who: ObjectId, mut goal: Vec<Lit>) -> Vec<u32> {
    goal.sort_unstable();
    goal.dedup();
    [INTENDS, who.raw()].into_iter().chain(goal.into_iter().map(|lit| lit.raw())).collect()
}

fn slots(key: &[u32]) -> impl Iterator<Item = Slot> {
    let head = key[0];
    let indexed = match head {
        INTENDS => &key[..2],
        VALUE => &key[..1],
        _ => key,
    };
    indexed.iter().zip(0..).map(move |(&word, position)| Slot { head, position, word })
}
