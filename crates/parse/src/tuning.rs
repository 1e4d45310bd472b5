//! The reader's tuning constants. Its stated limits are in `limits`.

/// How far to look for the `)` that ends a step. One with the most arguments fits, even at one to a line.
pub const MAX_LINES_OF_A_STEP: usize = 128;

/// The most words of an exported name that are tried as the name of an action. Few actions have more.
pub const MAX_WORDS_OF_AN_ACTION: usize = 16;
