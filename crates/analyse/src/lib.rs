//! What can be known of a ground task without search. Internal: programs should use `storyplan`.
//!
//! Each analysis errs one way only: what it rules out is proved impossible.

mod bounds;
mod mutexes;
mod ramifications;
mod reachability;

pub use bounds::Bounds;
pub use mutexes::Mutexes;
pub use ramifications::{Ramification, Ramifications};
pub use reachability::Reachability;
