//! Steps that cannot happen because they read a fluent that never has a value.

use std::collections::BTreeSet;

use hashbrown::HashSet;
use storyplan_model::{Atom, Call, Condition, Diagnostic, Effect, Fluent, ObjectId, Term, World};

use super::Review;
use super::valueless::{Search, static_predicates};
use crate::lifted::{Origin, Rule};
use crate::missing_values::assigned_functions;
use crate::tuning::MAX_COST_BINDINGS;
use crate::words::{agree, either, listed};

pub fn warnings(review: &Review) -> Vec<Diagnostic> {
    let world = review.world;
    if !world.has_numbers() {
        return Vec::new();
    }
    let stated: HashSet<&Fluent> =
        world.problem.initial.iter().filter_map(|it| Some(it.fact.value()?.0)).collect();
    let assigned = assigned_functions(world);
    let statics = static_predicates(review);
    let mut tries_left = MAX_COST_BINDINGS;
    let mut all_missing = BTreeSet::new();
    let mut readers = Vec::new();
    for whole in review.rules.iter().filter(|rule| rule.is_whole) {
        let Origin::Action(action) = whole.origin else { continue };
        let mut missing = BTreeSet::new();
        for (rule, calls) in readings(world, whole, &world.domain.actions[action].effects) {
            let Ok(ranges) = &review.outlook.ranges(&rule) else { continue };
            for Call { function, arguments: terms } in
                calls.iter().filter(|it| !assigned.contains(it.function))
            {
                let has_value = &|objects: &[ObjectId]| {
                    stated.contains(&Fluent { function: *function, arguments: objects.to_vec() })
                };
                let name = &world.domain.functions[*function].name;
                let search =
                    Search { review, statics: &statics, rule: &rule, ranges, name, has_value, terms };
                search.run(&mut tries_left, &mut missing);
            }
        }
        if !missing.is_empty() {
            readers.push(whole);
            all_missing.append(&mut missing);
        }
    }
    Vec::from_iter(warning(world, &all_missing, &readers))
}

fn warning(world: &World, missing: &BTreeSet<String>, readers: &[&Rule]) -> Option<Diagnostic> {
    let message = format!(
        "{} {} no value, so no step of {} that reads {} can happen",
        listed(missing),
        agree(missing.len(), "has", "have"),
        either(&Vec::from_iter(readers.iter().map(|rule| rule.name(world)))),
        agree(missing.len(), "it", "one of them"),
    );
    let help = format!("give a value in :init, such as `(= {} 0)`", missing.first()?);
    Some(Diagnostic::warning("undefined-value", message).at(readers.first()?.span).with_help(help))
}

/// The calls that an action cannot do without, each with the rule under which it reads them.
fn readings<'a>(world: &World, whole: &Rule<'a>, effects: &'a [Effect]) -> Vec<(Rule<'a>, Vec<Call>)> {
    let mut readings =
        vec![(whole.clone(), whole.conjuncts.iter().flat_map(|it| compared(world, it)).collect())];
    for effect in effects {
        let mut rule = whole.clone();
        rule.variables.extend(&effect.variables);
        rule.conjuncts.push(&effect.condition);
        let mut calls = compared(world, &effect.condition);
        for update in &effect.updates {
            calls.extend(update.amount.fluents().into_iter().chain([&update.target]).cloned());
        }
        readings.push((rule, calls));
    }
    readings
}

/// The calls in the comparisons that a condition needs outright.
fn compared(world: &World, condition: &Condition) -> Vec<Call> {
    match condition {
        Condition::And(parts) => parts.iter().flat_map(|part| compared(world, part)).collect(),
        Condition::Literal(literal) => {
            let Atom::Plain { predicate, terms } = &literal.atom else { return Vec::new() };
            let calls = world.comparison(*predicate).into_iter().flat_map(|comparison| comparison.calls());
            calls.map(|call| call.map::<Term>(|&position| terms[position])).collect()
        }
        _ => Vec::new(),
    }
}
