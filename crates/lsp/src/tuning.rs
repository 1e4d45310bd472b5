//! The server's tuning constants.

use std::time::Duration;

/// How long errors wait for the warnings of likely slips. If those come in time, the author sees no flicker.
pub const FIRST_CHECK: Duration = Duration::from_millis(25);

/// How long those warnings may take once the author pauses. A world that needs longer goes without them.
pub const FULL_CHECK: Duration = Duration::from_secs(5);

/// In seconds, for a question that sets no limit.
pub const TIME_LIMIT: f64 = 10.0;

/// In megabytes, for a question that sets no limit. The editor needs room too.
pub const MEMORY_LIMIT: usize = 2048;

/// How often a question looks at the memory, which takes a call to the system.
pub const MEMORY_TICK: Duration = Duration::from_millis(5);

/// As much as a main thread has, on which the limits on nesting are based.
pub const STACK_BYTES: usize = 8 << 20;

/// The entries of one folder that are looked at for the other parts of a world.
pub const MAX_FOLDER_ENTRIES: usize = 1000;
