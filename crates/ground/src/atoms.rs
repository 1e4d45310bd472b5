//! The table of ground atoms, with the round in which each first becomes true and false.

use hashbrown::HashMap;
use storyplan_model::{
    Atom, Fact, Goal, GroundLiteral, Literal, LiteralPattern, ObjectId, PredicateId, Term, WideGoal, World,
};

use crate::tuning::DENSE_TUPLES;

/// The round of a literal that has not been reached.
pub const NEVER: u32 = u32::MAX;

/// An atom's index times two, plus one if it is negated.
pub type Signed = u32;

pub fn signed(atom: u32, positive: bool) -> Signed {
    atom << 1 | u32::from(!positive)
}

/// A value for each variable: an object, or for a goal-valued parameter a [`Signed`] atom.
pub type Binding = [u32];

#[inline]
pub fn value(term: Term, binding: &Binding) -> u32 {
    match term {
        Term::Object(object) => object.raw(),
        Term::Variable(variable) => binding[variable.index()],
    }
}

/// The atoms of one predicate. `intends` is a relation too: its key is the character, then the goal's
/// literals in ascending order.
#[derive(Default)]
pub struct Relation {
    /// Each holds an atom's index plus one. Empty if the relation is hashed.
    dense: Vec<u32>,
    hashed: HashMap<Box<[u32]>, u32>,
    /// The atoms reached as true, in order of round.
    pub true_atoms: Vec<u32>,
    /// The initial atoms reached as false, in order of round.
    pub deleted_atoms: Vec<u32>,
    /// `true_atoms` by argument position and object. Made when the first one arrives.
    by_argument: Vec<Vec<Vec<u32>>>,
}

impl Relation {
    pub fn with_argument(&self, position: usize, object: u32) -> &[u32] {
        self.by_argument.get(position).and_then(|lists| lists.get(object as usize)).map_or(&[], Vec::as_slice)
    }
}

#[derive(Default)]
pub struct Atoms {
    object_count: usize,
    pub relations: Vec<Relation>,
    relation_of: Vec<u32>,
    key_starts: Vec<u32>,
    keys: Vec<u32>,
    /// By signed atom.
    rounds: Vec<u32>,
}

impl Atoms {
    pub fn new(world: &World) -> Self {
        let object_count = world.problem.objects.len();
        let relations = world.domain.predicates.iter().map(|predicate| {
            let tuples = object_count.checked_pow(predicate.signatures[0].len() as u32);
            let dense = vec![0; tuples.filter(|&tuples| tuples <= DENSE_TUPLES).unwrap_or(0)];
            Relation { dense, ..Relation::default() }
        });
        let relations = relations.chain([Relation::default()]).collect();
        Self { object_count, relations, key_starts: vec![0], ..Self::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.relation_of.len()
    }

    fn intends(&self) -> usize {
        self.relations.len() - 1
    }

    /// `None` for an intention.
    #[inline]
    pub fn predicate(&self, atom: u32) -> Option<PredicateId> {
        let relation = self.relation_of[atom as usize];
        (relation as usize != self.intends()).then_some(PredicateId::from_raw(relation))
    }

    /// Whether one of the patterns fits the literal. `value` gives the object for a term, or `None` if any will do.
    pub fn is_admitted(
        &self,
        literal: Signed,
        patterns: &[LiteralPattern],
        value: impl Fn(Term) -> Option<u32>,
    ) -> bool {
        let Some(predicate) = self.predicate(literal >> 1) else { return false };
        let arguments = || self.key(literal >> 1).iter().copied().map(ObjectId::from_raw);
        let value = |term| value(term).map(ObjectId::from_raw);
        patterns.iter().any(|it| it.admits((predicate, literal & 1 == 0), arguments(), value))
    }

    /// The character and goal of an `intends` atom.
    pub fn intention(&self, atom: u32) -> Option<(u32, &[Signed])> {
        let is_intention = self.relation_of[atom as usize] as usize == self.intends();
        is_intention.then(|| (self.key(atom)[0], &self.key(atom)[1..]))
    }

    /// What a conjunct of a goal stands for, and a binding with its arguments. `None` for a plain literal.
    pub fn wide_conjunct<'w>(&self, world: &'w World, conjunct: Signed) -> Option<(&'w WideGoal, Vec<u32>)> {
        let wide = world.wide_goal(self.predicate(conjunct >> 1)?)?;
        let mut binding = self.key(conjunct >> 1).to_vec();
        binding.resize(wide.slots, 0);
        Some((wide, binding))
    }

    #[inline]
    pub fn key(&self, atom: u32) -> &[u32] {
        &self.keys[self.key_starts[atom as usize] as usize..self.key_starts[atom as usize + 1] as usize]
    }

    #[inline]
    pub fn round(&self, literal: Signed) -> u32 {
        self.rounds[literal as usize]
    }

    /// Whether the atom is true at one time and false at another.
    pub fn changes(&self, atom: u32) -> bool {
        self.round(signed(atom, true)) != NEVER && self.round(signed(atom, false)) != NEVER
    }

    pub fn reach(&mut self, literal: Signed, round: u32) {
        self.rounds[literal as usize] = round;
        let atom = literal >> 1;
        let index = self.relation_of[atom as usize] as usize;
        if index == self.intends() {
            return;
        }
        let key =
            &self.keys[self.key_starts[atom as usize] as usize..self.key_starts[atom as usize + 1] as usize];
        let relation = &mut self.relations[index];
        if literal & 1 == 1 {
            return relation.deleted_atoms.push(atom);
        }
        relation.true_atoms.push(atom);
        relation.by_argument.resize_with(key.len(), Vec::new);
        for (lists, &object) in relation.by_argument.iter_mut().zip(key) {
            if lists.len() <= object as usize {
                lists.resize_with(object as usize + 1, Vec::new);
            }
            lists[object as usize].push(atom);
        }
    }

    pub fn set_initial(&mut self, atom: u32) {
        if self.round(signed(atom, true)) == NEVER {
            self.rounds[signed(atom, false) as usize] = NEVER;
            self.reach(signed(atom, true), 0);
        }
    }

    #[inline]
    fn dense_slot(&self, key: impl Iterator<Item = u32>) -> usize {
        key.fold(0, |slot, object| slot * self.object_count + object as usize)
    }

    fn find_key(&self, relation: usize, key: &[u32]) -> Option<u32> {
        let Relation { dense, hashed, .. } = &self.relations[relation];
        if dense.is_empty() {
            hashed.get(key).copied()
        } else {
            dense[self.dense_slot(key.iter().copied())].checked_sub(1)
        }
    }

    fn intern_key(&mut self, relation: usize, key: &[u32]) -> u32 {
        if let Some(atom) = self.find_key(relation, key) {
            return atom;
        }
        let atom = self.len() as u32;
        if self.relations[relation].dense.is_empty() {
            self.relations[relation].hashed.insert(key.into(), atom);
        } else {
            let slot = self.dense_slot(key.iter().copied());
            self.relations[relation].dense[slot] = atom + 1;
        }
        self.relation_of.push(relation as u32);
        self.keys.extend(key);
        self.key_starts.push(self.keys.len() as u32);
        self.rounds.extend([NEVER, 0]);
        atom
    }

    #[inline]
    pub fn find_plain(&self, predicate: PredicateId, terms: &[Term], binding: &Binding) -> Option<u32> {
        let values = terms.iter().map(|&term| value(term, binding));
        let dense = &self.relations[predicate.index()].dense;
        if !dense.is_empty() {
            return dense[self.dense_slot(values)].checked_sub(1);
        }
        let mut short = [0; 8];
        if terms.len() > short.len() {
            return self.find_key(predicate.index(), &values.collect::<Vec<_>>());
        }
        short.iter_mut().zip(values).for_each(|(slot, value)| *slot = value);
        self.find_key(predicate.index(), &short[..terms.len()])
    }

    /// `None` if the atom is not in the table, and so is never true.
    #[inline]
    pub fn find(&self, literal: &Literal, binding: &Binding) -> Option<Signed> {
        match &literal.atom {
            Atom::Plain { predicate, terms } => {
                Some(signed(self.find_plain(*predicate, terms, binding)?, literal.positive))
            }
            Atom::Parameter(variable) => Some(binding[variable.index()] ^ u32::from(!literal.positive)),
            Atom::Intends { who, goal } => {
                Some(signed(self.find_intention(value(*who, binding), goal, binding)?, literal.positive))
            }
        }
    }

    fn find_intention(&self, who: u32, goal: &[Literal], binding: &Binding) -> Option<u32> {
        if let [only] = goal {
            return self.find_key(self.intends(), &[who, self.find(only, binding)?]);
        }
        let goal = goal.iter().map(|part| self.find(part, binding)).collect::<Option<_>>()?;
        self.find_key(self.intends(), &intention_key(who, goal))
    }

    #[inline]
    pub fn intern(&mut self, literal: &Literal, binding: &Binding) -> Signed {
        self.find(literal, binding).unwrap_or_else(|| self.intern_new(literal, binding))
    }

    fn intern_new(&mut self, literal: &Literal, binding: &Binding) -> Signed {
        let (relation, key) = match &literal.atom {
            Atom::Plain { predicate, terms } => {
                (predicate.index(), terms.iter().map(|&term| value(term, binding)).collect())
            }
            Atom::Intends { who, goal } => {
                let goal = goal.iter().map(|part| self.intern(part, binding)).collect();
                (self.intends(), intention_key(value(*who, binding), goal))
            }
            Atom::Parameter(_) => unreachable!("a parameter's literal is interned before it is bound"),
        };
        signed(self.intern_key(relation, &key), literal.positive)
    }

    pub fn intern_literal(&mut self, literal: &GroundLiteral) -> Signed {
        signed(self.intern_fact(&literal.fact), literal.positive)
    }

    pub fn intern_fact(&mut self, fact: &Fact) -> u32 {
        match fact {
            Fact::Plain { predicate, arguments } => {
                self.intern_key(predicate.index(), &arguments.iter().map(|it| it.raw()).collect::<Vec<_>>())
            }
            Fact::Intends { who, goal } => {
                let goal = goal.literals().iter().map(|part| self.intern_literal(part)).collect();
                self.intern_key(self.intends(), &intention_key(who.raw(), goal))
            }
            Fact::Auxiliary(_) => unreachable!("no world holds an auxiliary fact"),
            Fact::Value(_) => unreachable!("a value is no atom"),
        }
    }

    pub fn fact(&self, atom: u32) -> Fact {
        match self.intention(atom) {
            Some((who, goal)) => Fact::Intends {
                who: ObjectId::from_raw(who),
                goal: Goal::new(goal.iter().map(|&it| self.literal(it)).collect()),
            },
            None => Fact::Plain {
                predicate: PredicateId::from_raw(self.relation_of[atom as usize]),
                arguments: self.key(atom).iter().map(|&object| ObjectId::from_raw(object)).collect(),
            },
        }
    }

    pub fn literal(&self, literal: Signed) -> GroundLiteral {
        GroundLiteral { fact: self.fact(literal >> 1), positive: literal & 1 == 0 }
    }
}

fn intention_key(who: u32, mut goal: Vec<Signed>) -> Vec<u32> {
    goal.sort_unstable();
    goal.dedup();
    goal.insert(0, who);
    goal
}
