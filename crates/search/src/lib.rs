//! Spaces, heuristics and search algorithms over bitset states. It knows nothing of characters.
//! Internal: programs should use `storyplan`.

mod additive;
mod batches;
mod best_first;
mod elimination;
mod ff;
mod heuristic;
mod landmark_count;
mod lazy;
mod lm_cut;
mod novelty;
mod open_list;
mod paths;
mod queue;
mod relaxed;
mod space;
mod states;
mod tuning;

pub use batches::Layer;
pub use best_first::{BestFirst, Event, Statistics, Strategy};
pub use elimination::{Path, eliminate};
pub use ff::Ff;
pub use heuristic::Heuristic;
pub use landmark_count::LandmarkCount;
pub use lazy::Lazy;
pub use lm_cut::{Estimate, LmCut};
pub use paths::{Flow, PathVisitor};
pub use queue::Queue;
pub use relaxed::{Demands, Proposition, Query, Relaxable, RelaxedTask, SetId, StepSets};
pub use space::{Label, Move, Note, Space, Successors};
pub use states::NodeId;
