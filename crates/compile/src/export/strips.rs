//! Rewrites a task as plain STRIPS, which is all that many planners and heuristics accept.
//!
//! An action is split into cases until no disjunction or conditional effect is left. A disjunctive goal
//! becomes a free last action, split likewise. A fact that is tested for being false gets a twin that
//! says so. Splitting can grow exponentially, so past a bound the task is left as it is.

use std::collections::BTreeMap;

use storyplan_model::World;
use storyplan_task::{Formula, Lit};

use crate::Compiled;
use crate::draft::Draft;
use crate::label::Label;
use crate::logic::{conjunction, lits_of};
use crate::operator::Operator;
use crate::tuning::MAX_CASES;

pub fn as_strips(world: &World, compiled: &Compiled) -> Option<Compiled> {
    if compiled.task.derived.iter().any(|stratum| !stratum.is_empty()) {
        return None;
    }
    let mut draft = Draft::rewriting(world, compiled);
    let mut ending = Operator::bookkeeping(Label::new("finish"), Vec::new(), Vec::new());
    ending.require(&compiled.task.outcome);
    let mut outcome = std::mem::take(&mut ending.precondition);
    let mut finished = None;
    if !ending.conditions.is_empty() {
        let fact = draft.fact(Label::new("finished"), false);
        outcome.push(fact);
        ending.effects.push(fact);
        finished = Some(fact);
        split(ending, &mut draft)?;
    }
    if outcome.is_empty() {
        // Fast Downward would make an empty goal a derived fact.
        outcome.push(draft.fact(Label::new("nothing-is-asked"), true));
    }
    draft.task().outcome = conjunction(&outcome);
    for mut operator in compiled.operators() {
        operator.precondition.extend(finished.map(Lit::negated));
        split(operator, &mut draft)?;
    }
    Some(without_negation(world, &draft.finish()))
}

fn split(operator: Operator, draft: &mut Draft<'_>) -> Option<()> {
    let mut open = vec![operator];
    for _ in 0..MAX_CASES {
        let Some(operator) = open.pop() else { return draft.check_size().ok() };
        let Some(mut operator) = operator.simplified() else { continue };
        let cases = match (operator.conditions.pop(), operator.conditional_effects.first()) {
            (Some(Formula::Or(parts)), _) => parts,
            (Some(condition), _) => vec![condition],
            (None, Some(effect)) => {
                let lit = lits_of(&effect.condition)[0];
                vec![Formula::Lit(lit), Formula::Lit(lit.negated())]
            }
            (None, None) => {
                draft.push(operator);
                continue;
            }
        };
        open.extend(cases.iter().rev().map(|case| {
            let mut operator = operator.clone();
            operator.require(case);
            operator
        }));
    }
    None
}

fn without_negation(world: &World, compiled: &Compiled) -> Compiled {
    let task = &compiled.task;
    let mut draft = Draft::rewriting(world, compiled);
    let outcome = lits_of(&task.outcome);
    let tested = task.steps.ids().flat_map(|id| task.steps.get(id).precondition).chain(&outcome);
    let mut twins: BTreeMap<Lit, Lit> = BTreeMap::new();
    for &lit in tested.filter(|lit| !lit.is_positive()) {
        twins.entry(lit).or_insert_with(|| draft.fact(Label::default().lit(lit), lit.holds(&task.initial)));
    }
    let positive = |lits: &[Lit]| lits.iter().map(|lit| *twins.get(lit).unwrap_or(lit)).collect::<Vec<_>>();
    draft.task().outcome = conjunction(&positive(&outcome));
    for mut operator in compiled.operators() {
        operator.precondition = positive(&operator.precondition);
        let mirrored =
            |lit: &Lit| twins.get(lit).copied().or(twins.get(&lit.negated()).map(|twin| twin.negated()));
        let mirrors: Vec<Lit> = operator.effects.iter().filter_map(mirrored).collect();
        operator.effects.extend(mirrors);
        draft.push(operator);
    }
    draft.finish()
}
