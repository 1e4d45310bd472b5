//! Counts the search's effort, and pauses it when its allowance is used up.

use storyplan_model::{Halt, Limit, Monitor};

use crate::tuning::EFFORT_PER_CHECK;

/// What a search that has used up its allowance fails with. All that it has finished is remembered, so
/// calling it again takes up the work.
const PAUSED: Halt = Halt::Limit(Limit::Effort);

pub struct Meter<'a> {
    pub monitor: &'a dyn Monitor,
    /// The states expanded so far.
    pub spent: u64,
    /// The value of `spent` at which to pause.
    pub pause_at: u64,
    /// The size of the large tables, and the most that it may be.
    bytes: usize,
    pub most_bytes: u64,
}

impl<'a> Meter<'a> {
    pub fn new(monitor: &'a dyn Monitor) -> Self {
        Self { monitor, spent: 0, pause_at: u64::MAX, bytes: 0, most_bytes: u64::MAX }
    }

    /// Notes that tables which were last `counted` at one size have another `now`.
    #[inline]
    pub fn recount(&mut self, counted: &mut usize, now: usize) {
        self.bytes = self.bytes + now - std::mem::replace(counted, now);
    }

    #[inline]
    pub fn tick(&mut self) -> Result<(), Halt> {
        if self.spent >= self.pause_at {
            return Err(PAUSED);
        }
        if self.bytes as u64 > self.most_bytes {
            return Err(Limit::Memory.into());
        }
        self.spent += 1;
        if self.spent.is_multiple_of(EFFORT_PER_CHECK) {
            self.monitor.check()?;
        }
        Ok(())
    }
}

/// The numbers of steps that are known to be too few for something, and to be enough.
#[derive(Clone, Copy)]
pub struct Bounds {
    /// Fewer than this are too few.
    pub least: u16,
    /// This many are enough.
    pub enough: u16,
}

impl Bounds {
    pub const NEVER: Self = Self { least: u16::MAX, enough: u16::MAX };

    #[inline]
    pub fn verdict(self, steps: usize) -> Option<bool> {
        if steps < usize::from(self.least) {
            Some(false)
        } else {
            (steps >= usize::from(self.enough)).then_some(true)
        }
    }

    #[inline]
    pub fn record(&mut self, steps: usize, is_enough: bool) {
        if is_enough {
            self.enough = self.enough.min(steps as u16);
        } else {
            self.least = self.least.max(steps as u16 + 1);
        }
    }
}

impl Default for Bounds {
    fn default() -> Self {
        Self { least: 0, enough: u16::MAX }
    }
}
