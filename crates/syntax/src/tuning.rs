//! The reader's tuning constants. Its stated limits are in `limits`.

/// Faults hunted one by one in a stretch. Each hunt reads all of it.
pub const MAX_HUNTS: usize = 4;

/// A longer quotation would push the rest of its message off the line.
pub const MAX_QUOTED_CHARACTERS: usize = 80;

/// The later uses of an unknown name that its error points to.
pub const MAX_OTHER_USES: usize = 3;

/// The formatter breaks a longer line, where it can.
pub const LINE_WIDTH: usize = 110;

/// Items are not aligned beyond this column, since little would fit on their lines.
pub const DEEPEST_ALIGNMENT: usize = 60;
