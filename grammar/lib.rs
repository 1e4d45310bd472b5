//! The pest grammars of storyplan's input files. Internal: programs should use `storyplan`.

/// Reads the tokens of s-expressions. Start from [`Rule::batch`].
#[derive(pest_derive::Parser)]
#[grammar = "sexp.pest"]
pub struct SexpParser;

/// The grammar of Sabre's language.
pub mod sabre {
    /// Reads its tokens. Start from [`Rule::document`].
    #[derive(pest_derive::Parser)]
    #[grammar = "sabre.pest"]
    pub struct SabreParser;
}
