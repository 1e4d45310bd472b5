//! What triggers and derived rules may change once a literal has come about.
//!
//! The answer may be too large but never too small: the compilations rely on knowing every step that
//! could make a literal.

use fixedbitset::FixedBitSet;
use hashbrown::{HashMap, HashSet};
use storyplan_task::{Lit, Task};

use crate::logic::{lits_of, sorted};

pub struct Ripples {
    follows: HashMap<Lit, Vec<Lit>>,
    /// The facts that a trigger or a rule writes.
    indirect: FixedBitSet,
}

impl Ripples {
    pub fn new(task: &Task) -> Self {
        let mut follows: HashMap<Lit, Vec<Lit>> = HashMap::new();
        let mut indirect = FixedBitSet::with_capacity(task.facts.len());
        for rule in task.derived.iter().flatten() {
            indirect.insert(rule.head.index());
            for lit in lits_of(&rule.body) {
                follows.entry(lit).or_default().push(Lit::new(rule.head, true));
                follows.entry(lit.negated()).or_default().push(Lit::new(rule.head, false));
            }
        }
        let effects = || task.triggers.iter().map(|trigger| &trigger.effect);
        let written: HashSet<Lit> = effects().flat_map(|effect| effect.lits.iter().copied()).collect();
        for effect in effects() {
            for &lit in &effect.lits {
                indirect.insert(lit.fact().index());
                // A trigger whose context held all along restores what a step undoes.
                follows.entry(lit.negated()).or_default().push(lit);
            }
            // When it stops firing, its adds no longer override another trigger's deletes.
            let deletes = effect.lits.iter().filter(|lit| lit.is_positive()).map(|lit| lit.negated());
            let unmasked: Vec<Lit> = deletes.filter(|lit| written.contains(lit)).collect();
            for lit in lits_of(&effect.condition) {
                follows.entry(lit).or_default().extend(&effect.lits);
                follows.entry(lit.negated()).or_default().extend(&unmasked);
            }
        }
        Self { follows, indirect }
    }

    /// Whether a step's own effects do not settle the literal's value.
    pub fn is_indirect(&self, lit: Lit) -> bool {
        self.indirect.contains(lit.fact().index())
    }

    /// The literals and all that may follow from them, sorted.
    pub fn spread(&self, mut lits: Vec<Lit>) -> Vec<Lit> {
        if !self.follows.is_empty() {
            let mut seen: HashSet<Lit> = lits.iter().copied().collect();
            let mut next = 0;
            while let Some(lit) = lits.get(next) {
                lits.extend(self.follows.get(lit).into_iter().flatten().filter(|&&it| seen.insert(it)));
                next += 1;
            }
        }
        sorted(lits)
    }
}
