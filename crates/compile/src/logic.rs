//! Rewriting formulas.

use storyplan_task::{Formula, Lit};

pub fn conjunction(lits: &[Lit]) -> Formula {
    Formula::all(lits.iter().copied().map(Formula::Lit))
}

/// The disjunction. Unlike [`Formula::any`], it keeps only the truth value: one true part absorbs the rest.
pub fn either(parts: impl IntoIterator<Item = Formula>) -> Formula {
    match Formula::any(parts) {
        Formula::Or(parts) if parts.iter().any(Formula::is_true) => Formula::TRUE,
        formula => formula,
    }
}

/// What is left of `formula` where the sorted literals `known` hold.
pub fn assuming(formula: &Formula, known: &[Lit]) -> Formula {
    match formula {
        Formula::Lit(lit) if known.binary_search(lit).is_ok() => Formula::TRUE,
        Formula::Lit(lit) if known.binary_search(&lit.negated()).is_ok() => Formula::FALSE,
        Formula::Lit(lit) => Formula::Lit(*lit),
        Formula::And(parts) => Formula::all(parts.iter().map(|part| assuming(part, known))),
        Formula::Or(parts) => either(parts.iter().map(|part| assuming(part, known))),
    }
}

/// Given that `formula` holds: when `lit` is in a satisfied clause of its disjunctive normal form.
pub fn relies_on(formula: &Formula, lit: Lit) -> Formula {
    match formula {
        Formula::Lit(other) if *other == lit => Formula::TRUE,
        Formula::Lit(_) => Formula::FALSE,
        Formula::And(parts) => either(parts.iter().map(|part| relies_on(part, lit))),
        Formula::Or(parts) => either(parts.iter().map(|part| holds_relying_on(part, lit))),
    }
}

/// When `formula` holds with `lit` in a satisfied clause.
pub fn holds_relying_on(formula: &Formula, lit: Lit) -> Formula {
    let reliance = relies_on(formula, lit);
    if reliance.is_false() { reliance } else { Formula::all([formula.clone(), reliance]) }
}

/// In ascending order, each once.
pub fn lits_of(formula: &Formula) -> Vec<Lit> {
    sorted(formula.lits())
}

/// In ascending order, each once.
pub fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}
