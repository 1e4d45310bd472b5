//! The pest grammar of storyplan's input files. Internal: programs should use `storyplan`.

/// Reads s-expressions. Start from [`Rule::document`].
#[derive(pest_derive::Parser)]
#[grammar = "sexp.pest"]
pub struct SexpParser;
