//! Steps that cannot happen because the problem gives their cost no value.

use std::collections::BTreeSet;

use storyplan_model::{CostTerm, Diagnostic, ObjectId};

use super::Review;
use super::valueless::{Search, static_predicates};
use crate::lifted::Origin;
use crate::tuning::MAX_COST_BINDINGS;
use crate::words::{agree, listed};

pub fn warnings(review: &Review) -> Vec<Diagnostic> {
    let world = review.world;
    if !world.problem.has_cost_metric {
        return Vec::new();
    }
    let statics = static_predicates(review);
    let mut warnings = Vec::new();
    let mut tries_left = MAX_COST_BINDINGS;
    for (rule, fate) in review.rules.iter().zip(&review.outlook.fates).filter(|pair| pair.0.is_whole) {
        let (Origin::Action(action), Ok(ranges)) = (rule.origin, fate) else { continue };
        let mut missing = BTreeSet::new();
        for term in &world.domain.actions[action].cost {
            let CostTerm::Function(function, terms) = term else { continue };
            let function = &world.problem.cost_functions[*function];
            let has_value = &|objects: &[ObjectId]| function.values.contains_key(objects);
            let search =
                Search { review, statics: &statics, rule, ranges, name: &function.name, has_value, terms };
            search.run(&mut tries_left, &mut missing);
        }
        if let Some(first) = missing.first() {
            let verb = agree(missing.len(), "has", "have");
            let steps = agree(missing.len(), "it", "one of them");
            let message = format!(
                "{} {verb} no value, so no step of {} that costs {steps} can happen",
                listed(&missing),
                rule.name(world)
            );
            let help = format!("give a value in :init, such as `(= {first} 1)`");
            warnings.push(Diagnostic::warning("missing-cost", message).at(rule.span).with_help(help));
        }
    }
    warnings
}
