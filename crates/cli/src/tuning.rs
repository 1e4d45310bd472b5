//! The command's tuning constants.

use std::time::Duration;

/// How often the watchdog looks at the clock and the memory, which a search can fill at a gigabyte a second.
pub const TICK: Duration = Duration::from_millis(5);

/// How long a job may take to wind up at a limit, before the watchdog ends the process.
pub const GRACE: Duration = Duration::from_secs(1);

/// A search that holds a story still has to validate it, which is worth a longer wait.
pub const GRACE_WITH_A_STORY: Duration = Duration::from_secs(5);

/// A quicker command shows no progress line, which would only flicker.
pub const PROGRESS_DELAY: Duration = Duration::from_secs(1);

/// Often enough to look alive.
pub const PROGRESS_REFRESH: Duration = Duration::from_millis(100);

/// For each run of `bench`, so that the whole takes well under a minute.
pub const BENCH_TIME_LIMIT: Duration = Duration::from_millis(1500);

/// A quick run is repeated, up to this often and for about this long, and the median is kept.
pub const MOST_REPEATS: usize = 9;
pub const REPEAT_FOR: Duration = Duration::from_millis(100);

/// A listing stops early by this much for each step that it holds, to leave time for writing. It need not be exact,
/// since a list that would still take too long is cut.
pub const TIME_TO_WRITE_A_STEP: Duration = Duration::from_micros(20);

/// The requests that `serve` holds while it works on another. A `cancel` behind more than these has to wait.
pub const LINES_READ_AHEAD: usize = 64;

/// Most replies of `serve` fit in this many bytes, and so take one write.
pub const REPLY_BUFFER: usize = 1 << 16;
