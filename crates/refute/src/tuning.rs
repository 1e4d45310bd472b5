//! Numbers that trade the time for a proof against its reach. None changes what is proved.
//!
//! Costs are in ticks of about 10 ns.

/// The solver's unit of work.
pub const TICKS_PER_WORK: u64 = 1_000;

/// To read one step, to test one operator in one state, and to look one state up.
pub const STEP_TICKS: u64 = 6;
pub const TEST_TICKS: u64 = 1;
pub const STATE_TICKS: u64 = 5;

/// For each step, to work out the motives again.
pub const MOTIVE_TICKS: u64 = 100;

/// To visit one row of the table of mutexes.
pub const ROW_TICKS: u64 = 15;

/// The most rows that finding the mutexes may visit: some dozens of passes, over steps with compound conditions too.
pub fn mutex_rows(steps: usize) -> usize {
    5_000_000 + 60 * steps
}

/// An exploration pauses after this long.
pub const SLICE_TICKS: u64 = 200_000;

/// What one attempt may take in the first sweep: enough to project the task some twenty times.
pub fn first_allowance(steps: usize) -> u64 {
    300_000 + 20 * STEP_TICKS * steps as u64
}

/// Each sweep allows this many times as much as the last, for so many sweeps. The last bounds the memory.
pub const ALLOWANCE_GROWTH: u64 = 5;
pub const GROWING_SWEEPS: u32 = 4;

/// The most states of one projection, and the most transitions.
pub const MAX_STATES: usize = 500_000;
pub const MAX_TRANSITIONS: usize = 4_000_000;

/// An exploration is given up if one step leaves more of the pattern's facts than this in doubt.
pub const MAX_DOUBTS: u32 = 10;

/// Likewise if the triggers may go through more states than this after one step.
pub const MAX_UNSETTLED: usize = 128;

/// A derived fact whose projected definition has more parts than this is taken to be anything.
pub const MAX_DEFINITION: usize = 256;

/// Likewise one that is defined through more derived facts than this, one within another.
pub const MAX_NESTING: usize = 32;

/// The most flaws that one refinement takes on.
pub const MAX_FLAWS: usize = 4;

/// An actor with more possible reasons than this is seldom without one, so that is the last flaw to mend.
pub const FEW_GROUNDS: usize = 2;

/// The search for one stock visits each step at most about so often, and makes at most so many choices in a row.
pub const STOCK_VISITS: u64 = 8;
pub const STOCK_CHOICES: usize = 12;

/// The most literals of an ending whose supplies are traced one by one.
pub const MAX_TRACED: usize = 64;

/// The sweeps that are spent on an argument for an author.
pub const ARGUING_SWEEPS: u32 = 3;

/// The most steps that a chain tries for one literal.
pub const MAX_LINKS: usize = 256;

/// The slices for listing one character's whereabouts. They are few, unless several facts of theirs vary freely.
pub const TRAP_SLICES: usize = 2;
