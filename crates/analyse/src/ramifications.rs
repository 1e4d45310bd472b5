//! Ramifications: what triggers and derived rules may change once a literal has come about.

use hashbrown::{HashMap, HashSet};
use storyplan_model::IdSet;
use storyplan_task::{Lit, Task};

/// When one of `causes` comes about, any of `results` may follow.
pub struct Ramification {
    pub causes: Vec<Lit>,
    pub results: Vec<Lit>,
}

#[derive(Default)]
pub struct Ramifications {
    all: Vec<Ramification>,
    /// Places in `all`.
    by_cause: HashMap<Lit, Vec<usize>>,
    by_result: HashMap<Lit, Vec<usize>>,
    results: IdSet<Lit>,
}

impl Ramifications {
    pub fn new(task: &Task) -> Self {
        let mut found = Self::default();
        for rule in task.derived.iter().flatten() {
            let body = rule.body.lits();
            found.add(negations(&body), vec![Lit::new(rule.head, false)]);
            found.add(body, vec![Lit::new(rule.head, true)]);
        }
        let effects = || task.triggers.iter().map(|trigger| &trigger.effect);
        let written: IdSet<Lit> = effects().flat_map(|effect| effect.lits.iter().copied()).collect();
        for effect in effects() {
            // A trigger whose context held all along restores what a step undoes.
            for &lit in &effect.lits {
                found.add(vec![lit.negated()], vec![lit]);
            }
            // When it stops firing, its adds no longer override another trigger's deletes.
            let context = effect.condition.lits();
            let mut unmasked = negations(&effect.lits);
            unmasked.retain(|&lit| !lit.is_positive() && written.contains(lit));
            found.add(negations(&context), unmasked);
            found.add(context, effect.lits.clone());
        }
        found
    }

    fn add(&mut self, causes: Vec<Lit>, results: Vec<Lit>) {
        if results.is_empty() {
            return;
        }
        for &cause in &causes {
            self.by_cause.entry(cause).or_default().push(self.all.len());
        }
        for &result in &results {
            self.by_result.entry(result).or_default().push(self.all.len());
        }
        self.results.extend(results.iter().copied());
        self.all.push(Ramification { causes, results });
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Ramification> {
        self.all.iter()
    }

    /// The literals from which this one may follow at once.
    pub fn causes_of(&self, lit: Lit) -> impl Iterator<Item = Lit> {
        self.by_result
            .get(&lit)
            .into_iter()
            .flatten()
            .flat_map(|&place| self.all[place].causes.iter().copied())
    }

    /// Every literal that a trigger or a derived rule may bring about.
    pub fn results(&self) -> &IdSet<Lit> {
        &self.results
    }

    /// Whether a step's own effects do not settle the literal's value.
    pub fn is_indirect(&self, lit: Lit) -> bool {
        self.results.contains(lit) || self.results.contains(lit.negated())
    }

    /// The literals and all that may follow from them, in ascending order.
    pub fn closure(&self, mut lits: Vec<Lit>) -> Vec<Lit> {
        if !self.is_empty() {
            let mut seen: HashSet<Lit> = lits.iter().copied().collect();
            let mut next = 0;
            while let Some(lit) = lits.get(next) {
                let ramifications = self.by_cause.get(lit).into_iter().flatten();
                let results = ramifications.flat_map(|&place| &self.all[place].results);
                lits.extend(results.filter(|&&result| seen.insert(result)));
                next += 1;
            }
        }
        lits.sort_unstable();
        lits.dedup();
        lits
    }
}

fn negations(lits: &[Lit]) -> Vec<Lit> {
    lits.iter().map(|lit| lit.negated()).collect()
}
