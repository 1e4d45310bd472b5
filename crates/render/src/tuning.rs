//! Numbers that shape the words. The pictures keep their measures beside the code that draws them.

/// Prose is wrapped to this. Other lines are left whole, so that they can be searched and pasted.
pub const COLUMNS: usize = 80;

/// The most steps or goals that one sentence spells out.
pub const MOST_DIFFERENCES_SHOWN: usize = 3;

/// The most steps that share a sentence.
pub const LONGEST_RUN: usize = 3;

/// A paragraph of this many sentences ends when another character takes over, and of twice as many at once.
pub const FULL_PARAGRAPH: usize = 4;

/// After this many sentences that open with a pronoun, the reader is given the name again.
pub const LONGEST_PRONOUN_RUN: usize = 2;

/// A line of source with more characters than this is cut.
pub const LONGEST_LINE: usize = 120;

/// How much of a cut line stays before the place.
pub const EXCERPT_LEAD: usize = 40;

/// A message may quote a name of any length.
pub const LONGEST_MESSAGE: usize = 1000;

/// The bytes between two places whose line and column are kept, and so the most that are counted to find another's.
pub const CHECKPOINT_STRIDE: usize = 1024;
