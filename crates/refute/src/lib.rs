//! Proves that a world has no story. Internal: programs should use `storyplan`.
//!
//! Every method here allows more than the world does, so what it rules out is proved impossible. They share a
//! repertoire of the steps that a story could still take, and each step that one drops helps the others.
//!
//! - `stock` and `counting` find that the ending needs more of something than there is.
//! - A `blockade` finds that it lies beyond steps which the constraints rule out.
//! - A `pattern` is a few facts. Its `projection` of the task is small enough for a complete `exploration`, which
//!   finds no way to the ending, or drops the steps that are on none. If a way fails in the task itself, its `flaws`
//!   join the pattern. An `attempt` goes round that loop.
//! - `traps` finds the steps after which their actor could never reach a goal.
//! - `scruples` finds the deeds that nobody would be the first to do.
//! - The `refuter` takes turns between those, the characters' motives, mutexes and the bounds of numbers.
//!
//! An `argument` is a proof that is plain enough to tell an author.

mod argument;
mod attempt;
mod blockade;
mod counting;
mod exploration;
mod flaws;
mod impasse;
mod laws;
mod meter;
mod pattern;
mod projection;
mod refuter;
mod scruples;
mod stock;
mod traps;
mod tuning;

pub use argument::{impasse, miscount};
pub use counting::{Leftover, Miscount, Shortage};
pub use impasse::{Impasse, Link, Obstacle};
pub use refuter::{Progress, Refuter};
