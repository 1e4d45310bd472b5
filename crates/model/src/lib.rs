//! The types that storyplan's stages pass to each other. Internal: programs should use `storyplan`.
//!
//! Text becomes a [`World`], the world a ground task, a path through that a list of
//! [`Step`]s, and those a [`Story`] inside an [`Answer`].

mod advice;
mod answer;
pub mod english;
mod expression;
mod fact;
mod fluents;
mod ids;
mod meaning;
mod monitor;
mod names;
mod number;
pub mod pddl;
mod printer;
mod request;
mod rewriting;
mod situation;
mod sorting;
mod source;
mod spelling;
mod story;
mod tables;
mod world;

pub use advice::*;
pub use answer::*;
pub use expression::*;
pub use fact::*;
pub use fluents::*;
pub use ids::*;
pub use meaning::*;
pub use monitor::*;
pub use names::*;
pub use number::*;
pub use printer::*;
pub use request::*;
pub use situation::*;
pub use sorting::StableSort;
pub use source::*;
pub use story::*;
pub use tables::*;
pub use world::*;
