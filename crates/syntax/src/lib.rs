//! Turns bytes into s-expressions that know their places, and holds what the readers of both languages share.
//! Internal: programs should use `storyplan`.
//!
//! [`decode_text`] gives the text, and [`parse`] a [`Document`] that loses nothing of it. Faulty parentheses are
//! mended on the way, so that one slip does not hide the rest of the file. What the tree means is the `parse`
//! crate's job. A [`Report`] collects what a reader finds: its diagnostics, and each [`Mention`] of a name.

mod blame;
mod document;
mod encoding;
mod format;
mod landmarks;
pub mod layout;
pub mod limits;
mod mention;
pub mod messages;
mod node;
mod remark;
mod report;
mod signs;
mod story;
mod tokens;
mod tuning;
mod unknown;

use storyplan_model::Span;

pub use document::{Document, Slashes, parse, parse_fragment, parse_with, starts_with_definition};
pub use encoding::{Input, decode_text};
pub use format::format;
pub use mention::{Kind, Mention, Role};
pub use node::Node;
pub use remark::Remark;
pub use report::Report;
pub use story::starts_story;
pub use unknown::{Unknown, Word};

/// Turns a range of the text being parsed into a span of its source.
type Place<'p> = &'p dyn Fn(usize, usize) -> Span;
