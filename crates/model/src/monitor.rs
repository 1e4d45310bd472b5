//! How limits, cancellation, the clock and progress reach the stages, which touch none themselves.

use std::time::Duration;

use crate::Diagnostic;

/// Why work stopped before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    Time,
    Memory,
    Cancelled,
    /// The effort that the options allow, or a bound on one side task, such as the search for an imagined branch.
    Effort,
}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Progress {
    /// The stage at work, such as `ground` or `search`.
    pub stage: &'static str,
    /// Steps grounded, states expanded or scenes mapped so far.
    pub done: u64,
    /// No story costs less than this.
    pub lower_bound: Option<u64>,
    /// The cost of the best story so far.
    pub best: Option<u64>,
    /// About how many steps the stories that are listed so far have in all. Writing them out will take time too.
    pub listed_steps: u64,
}

impl Progress {
    pub fn new(stage: &'static str, done: u64) -> Self {
        Self { stage, done, ..Self::default() }
    }
}

/// Watches over long work. Every stage asks it often, so its methods must be quick.
pub trait Monitor: Sync {
    /// The limit that has been reached, if any. Work then stops with what it has.
    fn limit_reached(&self) -> Option<Limit> {
        None
    }

    /// The time since any fixed moment. Only the statistics use it.
    fn elapsed(&self) -> Duration {
        Duration::ZERO
    }

    fn report(&self, _progress: Progress) {}
}

impl dyn Monitor + '_ {
    pub fn check(&self) -> Result<(), Limit> {
        self.limit_reached().map_or(Ok(()), Err)
    }
}

/// A monitor that never stops anything.
#[derive(Clone, Copy, Debug, Default)]
pub struct Unlimited;

impl Monitor for Unlimited {}

/// Why a stage has no value to return.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Halt {
    Limit(Limit),
    /// The input is at fault in a way that reading alone does not show.
    Error(Box<Diagnostic>),
}

impl From<Limit> for Halt {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

impl From<Diagnostic> for Halt {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Error(Box::new(diagnostic))
    }
}
