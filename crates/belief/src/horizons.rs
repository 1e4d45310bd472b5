//! The limits to try in place of those that were not given.

use storyplan_belief_model::{Horizon, Limits};

use crate::tuning::HORIZONS;

/// Narrowest first.
pub fn horizons(limits: Limits) -> Vec<Horizon> {
    let mut horizons = Vec::new();
    for default in HORIZONS {
        let horizon = Horizon { plan_steps: limits.plan_steps.unwrap_or(default.plan_steps), ..default };
        horizons.push(Horizon { depth: limits.depth.unwrap_or(horizon.useful_depth()), ..horizon });
    }
    horizons.dedup();
    horizons
}

/// Whether the horizon is all that the limits ask for.
pub fn is_final(horizon: Horizon, limits: Limits) -> bool {
    limits.plan_steps.is_some() && (limits.depth.is_some() || horizon.depth + 1 >= horizon.plan_steps)
}
