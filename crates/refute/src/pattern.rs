//! A few facts of a task, and what a condition says of them.

use hashbrown::HashMap;
use storyplan_model::{FactId, IndexVec, table};
use storyplan_task::{Formula, Lit};

use crate::laws::Laws;
use crate::tuning::{MAX_DEFINITION, MAX_NESTING, TEST_TICKS};

/// A set of a pattern's facts. An abstract state is the set of those that hold.
pub type Bits = u128;

#[derive(Clone, Default)]
pub struct Pattern {
    facts: Vec<FactId>,
}

impl Pattern {
    pub fn facts(&self) -> &[FactId] {
        &self.facts
    }

    pub fn room(&self) -> usize {
        Bits::BITS as usize - self.facts.len()
    }

    pub fn contains(&self, fact: FactId) -> bool {
        self.facts.contains(&fact)
    }

    /// Adds the fact if there is room. A constraint's memory brings along what the constraint is about.
    pub fn add(&mut self, laws: &Laws, fact: FactId) {
        if self.room() == 0 || self.contains(fact) || !laws.can_follow(fact) {
            return;
        }
        self.facts.push(fact);
        for condition in laws.constraint(fact).iter().flat_map(|it| it.kind.conditions()) {
            laws.facts_under(condition).into_iter().for_each(|fact| self.add(laws, fact));
        }
    }

    /// The abstract state of one of the task's.
    pub fn image(&self, state: &[u64]) -> Bits {
        let held = self.facts.iter().enumerate().filter(|(_, fact)| Lit::new(**fact, true).holds(state));
        held.fold(0, |bits, (place, _)| bits | 1 << place)
    }

    pub fn members(&self, bits: Bits) -> impl Iterator<Item = FactId> {
        self.facts.iter().enumerate().filter(move |(place, _)| bits >> place & 1 == 1).map(|(_, &fact)| fact)
    }
}

/// Some facts that are true and some that are false.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Values {
    pub ones: Bits,
    pub zeros: Bits,
}

impl Values {
    pub fn is_empty(self) -> bool {
        self.ones | self.zeros == 0
    }

    pub fn with(self, other: Self) -> Self {
        Self { ones: self.ones | other.ones, zeros: self.zeros | other.zeros }
    }
}

/// What an abstract state must be like for a condition to hold in some state of the task that has that image.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Test {
    pub values: Values,
    /// One of each must pass too.
    choices: Vec<Vec<Test>>,
}

impl From<Values> for Test {
    fn from(values: Values) -> Self {
        Self { values, choices: Vec::new() }
    }
}

impl Test {
    #[inline]
    pub fn passes(&self, state: Bits) -> bool {
        state & self.values.ones == self.values.ones
            && state & self.values.zeros == 0
            && (self.choices.is_empty() || self.passes_choices(state))
    }

    fn passes_choices(&self, state: Bits) -> bool {
        self.choices.iter().all(|choice| choice.iter().any(|test| test.passes(state)))
    }

    pub fn always_passes(&self) -> bool {
        self.values.is_empty() && self.choices.is_empty()
    }

    pub fn and(mut self, other: Self) -> Self {
        self.values = self.values.with(other.values);
        self.choices.extend(other.choices);
        self
    }

    pub fn any(tests: impl IntoIterator<Item = Self>) -> Self {
        let mut choice = Vec::new();
        for test in tests {
            if test.always_passes() {
                return test;
            }
            choice.push(test);
        }
        if choice.len() == 1 { choice.remove(0) } else { Self { choices: vec![choice], ..Self::default() } }
    }

    pub fn size(&self) -> usize {
        1 + self.choices.iter().flatten().map(Self::size).sum::<usize>()
    }
}

/// A condition whose value an abstract state may leave in doubt.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Doubtful {
    pub may_hold: Test,
    pub may_fail: Test,
}

/// Reads a task's literals and conditions in a pattern's terms.
pub struct Lens<'a> {
    laws: &'a Laws,
    /// Zero for a fact outside the pattern.
    bits: IndexVec<FactId, Bits>,
    derived: HashMap<Lit, Test>,
    nesting: usize,
}

impl<'a> Lens<'a> {
    pub fn new(laws: &'a Laws, pattern: &Pattern) -> Self {
        laws.meter.charge(laws.fact_count() / 8, TEST_TICKS);
        let mut bits = table(laws.fact_count(), 0);
        pattern.facts.iter().enumerate().for_each(|(place, &fact)| bits[fact] = 1 << place);
        Self { laws, bits, derived: HashMap::new(), nesting: 0 }
    }

    pub fn bit(&self, fact: FactId) -> Bits {
        self.bits[fact]
    }

    #[inline]
    pub fn values(&self, lits: &[Lit]) -> Values {
        let mut values = Values::default();
        for lit in lits {
            *(if lit.is_positive() { &mut values.ones } else { &mut values.zeros }) |= self.bits[lit.fact()];
        }
        values
    }

    pub fn doubtful(&mut self, formula: &Formula) -> Doubtful {
        Doubtful { may_hold: self.test(formula, true), may_fail: self.test(formula, false) }
    }

    /// The test for the formula to have this `value`.
    pub fn test(&mut self, formula: &Formula, value: bool) -> Test {
        self.laws.meter.charge(1, TEST_TICKS);
        match (formula, value) {
            (Formula::Lit(lit), _) => self.test_lit(if value { *lit } else { lit.negated() }),
            (Formula::And(parts), true) | (Formula::Or(parts), false) => {
                parts.iter().fold(Test::default(), |all, part| all.and(self.test(part, value)))
            }
            (Formula::And(parts), false) | (Formula::Or(parts), true) => {
                Test::any(parts.iter().map(|part| self.test(part, value)))
            }
        }
    }

    pub fn test_lits(&mut self, lits: &[Lit]) -> Test {
        match self.laws.task.derived.is_empty() {
            true => self.values(lits).into(),
            false => lits.iter().fold(Test::default(), |all, &lit| all.and(self.test_lit(lit))),
        }
    }

    fn test_lit(&mut self, lit: Lit) -> Test {
        let Some(body) = self.laws.definition(lit.fact()) else { return self.values(&[lit]).into() };
        if let Some(test) = self.derived.get(&lit) {
            return test.clone();
        }
        // Within its own definition, a fact may be anything.
        self.derived.insert(lit, Test::default());
        self.nesting += 1;
        let test = (self.nesting <= MAX_NESTING).then(|| self.test(body, lit.is_positive()));
        self.nesting -= 1;
        let test = test.filter(|test| test.size() <= MAX_DEFINITION).unwrap_or_default();
        self.derived.insert(lit, test.clone());
        test
    }
}
