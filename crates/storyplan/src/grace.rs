//! Lets brief work finish after a limit has been reached.

use std::sync::atomic::{AtomicUsize, Ordering};

use storyplan_model::{Limit, Monitor};

/// Overlooks a limit for a number of polls. They are counted, since a monitor need not have a clock.
pub(crate) struct Grace<'a> {
    monitor: &'a dyn Monitor,
    allowed: usize,
    overlooked: AtomicUsize,
}

impl<'a> Grace<'a> {
    pub fn new(monitor: &'a dyn Monitor, polls: usize) -> Self {
        Self { monitor, allowed: polls, overlooked: AtomicUsize::new(0) }
    }

    /// Whether it has passed a limit on.
    pub fn has_run_out(&self) -> bool {
        self.overlooked.load(Ordering::Relaxed) > self.allowed
    }
}

impl Monitor for Grace<'_> {
    fn limit_reached(&self) -> Option<Limit> {
        let limit = self.monitor.limit_reached()?;
        (self.overlooked.fetch_add(1, Ordering::Relaxed) >= self.allowed).then_some(limit)
    }
}
