//! Worlds in which characters have beliefs and utilities, and their stories. Internal: programs should use
//! `storyplan`.
//!
//! docs/beliefs.md gives the language and its meaning.

mod errors;
mod expression;
mod faults;
mod margin;
mod numbering;
mod request;
mod spelling;
mod story;
mod value;
mod world;

pub use errors::*;
pub use expression::*;
pub use faults::*;
pub use margin::*;
pub use numbering::*;
pub use request::*;
pub use story::*;
pub use value::*;
pub use world::*;
