//! Deferred commitment: the state space whose paths are stories. Internal: programs should use `storyplan`.
//!
//! Nothing forces a reason to be chosen when a step is taken. A state is the world and a [`ledger`] of debts:
//! each step leaves its actors owing a reason, and later steps pay. So there is one transition per ground
//! step, whatever the number of goals. A task without actors has no ledger, and is a classical search space.

mod blanks;
mod branches;
mod debts;
mod demands;
mod errands;
mod goals;
mod imagination;
mod ledger;
mod motives;
mod plot;
mod prune;
mod relaxation;
mod repertoire;
mod rulebook;
mod space;

pub use branches::{BranchFinder, Found};
pub use plot::{Filling, PlotStep, Position, locate};
pub use rulebook::{Pruning, Rulebook};
pub use space::StorySpace;
