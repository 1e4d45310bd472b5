//! The likely slips of a world, which every answer reports.

use std::sync::{Mutex, PoisonError};

use storyplan_model::{self as model, Diagnostic, Monitor, ObjectId, Rules, Setting};
use storyplan_solve::Cache;

use crate::grace::Grace;
use crate::tuning::{OPENING_GRACE, SLIPS_GRACE};

/// Keeps the last that were found in full, since a game asks for the same ones after every move.
#[derive(Default)]
pub(crate) struct Slips(Mutex<Option<(Premises, Vec<Diagnostic>)>>);

/// All that they depend on, besides the world.
#[derive(PartialEq)]
struct Premises {
    rules: Rules,
    players: Vec<ObjectId>,
    has_history: bool,
}

impl Slips {
    /// They matter most when a search has given up, so this goes on for a moment past a limit.
    pub fn find(
        &self,
        world: &model::World,
        setting: &Setting,
        cache: &Cache,
        monitor: &dyn Monitor,
    ) -> Vec<Diagnostic> {
        let Setting { rules, players, history } = setting;
        let premises = Premises { rules: *rules, players: players.clone(), has_history: !history.is_empty() };
        let last = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, slips)) = last().as_ref().filter(|(known, _)| *known == premises) {
            return slips.clone();
        }
        let grace = Grace::new(monitor, polls_past_a_limit(world, cache, monitor));
        let slips = storyplan_explain::warnings(world, setting, cache, &grace);
        if !grace.has_run_out() {
            *last() = Some((premises, slips.clone()));
        }
        slips
    }
}

fn polls_past_a_limit(world: &model::World, cache: &Cache, monitor: &dyn Monitor) -> usize {
    // The opening may be the very thing that the limit has stopped, and it can take any time.
    if monitor.check().is_err() && cache.opening(world, &Grace::new(monitor, OPENING_GRACE)).is_err() {
        return 0;
    }
    // Between two polls there may be a pass over all the rules.
    let model::Domain { actions, triggers, derived, .. } = &world.domain;
    let rules = actions.len() + triggers.len() + derived.iter().map(Vec::len).sum::<usize>();
    SLIPS_GRACE / rules.max(1)
}
