//! The reader's tuning constants. Its stated limits are in `limits`.

/// Faults hunted one by one in a stretch. Each hunt reads all of it.
pub const MAX_HUNTS: usize = 4;

/// A longer quotation would push the rest of its message off the line.
pub const MAX_QUOTED_CHARACTERS: usize = 80;
