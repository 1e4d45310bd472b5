//! The most that a text may hold.

pub const MAX_FILE_BYTES: usize = 16 << 20;
/// Of parentheses. It keeps every recursion over a formula, in every crate, off the stack's end.
pub const MAX_NESTING: usize = 256;
pub const MAX_NAME_BYTES: usize = 4096;
/// Errors reported in one run, and likewise warnings.
pub const MAX_DIAGNOSTICS: usize = 200;
