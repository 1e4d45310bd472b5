//! Seeded worlds for the tests of every crate.

mod generate;
mod laws;
mod sketch;

pub use generate::{Feature, LANGUAGE, SETTINGS, STRIPS, sketch};
pub use laws::Laws;
pub use sketch::Sketch;
