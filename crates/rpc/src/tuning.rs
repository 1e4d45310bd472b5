//! The protocol's tuning constants.

use std::time::Duration;

/// To prove a step fatal may take for ever, so `options` always has a limit.
pub const DEFAULT_OPTIONS_TIME: Duration = Duration::from_secs(2);
