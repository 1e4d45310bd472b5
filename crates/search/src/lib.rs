//! A*, LM-Cut, greedy search and enumeration over bitset states. It knows nothing of characters.
//! Internal: programs should use `storyplan`.

mod best_first;
mod exploration;
mod landmarks;
mod lists;
mod lm_cut;
mod novelty;
mod open_list;
mod paths;
mod relaxed;
mod sequels;
mod states;

pub use best_first::{BestFirst, Event, NodeId, Statistics, Strategy};
pub use lists::Lists;
pub use lm_cut::LmCut;
pub use paths::{Flow, PathVisitor};
pub use relaxed::{Query, RelaxedTask};

/// One transition of a path.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    /// A step of the relaxed task.
    pub step: u32,
    /// Tells apart the successors of one step. Its meaning is the space's.
    pub note: u32,
}

/// The states that a step leads to, end to end, and the note of each.
#[derive(Default)]
pub struct Successors {
    pub words: Vec<u64>,
    pub notes: Vec<u32>,
}

/// What search explores. All states have the same number of words.
pub trait Space {
    type Error;

    fn is_goal(&mut self, state: &[u64]) -> Result<bool, Self::Error>;

    /// Appends every step that might lead anywhere from `state`.
    fn steps(&mut self, state: &[u64], steps: &mut Vec<u32>);

    /// Appends the states, none or several, that one of [`Space::steps`] leads to.
    fn take(&mut self, state: &[u64], step: u32, successors: &mut Successors) -> Result<(), Self::Error>;

    /// Fills in an empty query with the state as the relaxed task sees it.
    fn describe(&mut self, state: &[u64], query: &mut Query);

    /// Appends demands that every path to a goal meets if it takes one of these steps.
    fn sequels(&mut self, _steps: &[u32], _demands: &mut Lists) {}

    /// The sets of steps that queries' demands refer to. It only ever grows.
    fn step_sets(&self) -> &Lists;
}
