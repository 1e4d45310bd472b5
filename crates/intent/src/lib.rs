//! Deferred commitment: the state space whose paths are stories. Internal: programs should use `storyplan`.
//!
//! Nothing forces a reason to be chosen when a step is taken. A state is the world and a ledger of debts:
//! each step leaves its actors owing a reason, and later steps pay. So there is one transition per ground
//! step, whatever the number of goals. A task without actors has no ledger, and is a classical search space.
//!
//! Each module uses only those in the groups above its own, and those before it in its group:
//!
//! - What a state holds: `goals`, `ledger`, `floors`, `position`.
//! - What no step changes: `premises`, `scruples`, `errands`, `motives`, `prune`, `promptings`, `rulebook`, `repertoire`.
//! - One transition: `debts`, `turn`, `fetching`, `plot`.
//! - The space: `successor_index`, `propositions`, `gains`, `cargo`, `haulage`, `relaxation`, `demands`, `space`.
//! - Failed plans: `imagination`, `branches`.
//! - The way in: `real_space`.

mod branches;
mod cargo;
mod debts;
mod demands;
mod errands;
mod fetching;
mod floors;
mod gains;
mod goals;
mod haulage;
mod imagination;
mod ledger;
mod motives;
mod plot;
mod position;
mod premises;
mod promptings;
mod propositions;
mod prune;
mod real_space;
mod relaxation;
mod repertoire;
mod rulebook;
mod scruples;
mod space;
mod successor_index;
mod tuning;
mod turn;

pub use branches::{BranchFinder, Found, Trail};
pub use plot::{Filling, PlotStep};
pub use real_space::{story_space, with_cargoes};
pub use repertoire::{CommissionId, Grounds, Repertoire};
pub use rulebook::{Pruning, Rulebook};
pub use space::StorySpace;
