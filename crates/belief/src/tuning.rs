//! The numbers that steer the search. None changes which steps are a story. Effort is counted in states expanded.

use storyplan_belief_model::Horizon;

/// The search recurses once for each step, and keeps counts of steps in 16 bits.
pub const MAX_STEPS: usize = 250;

/// Asking the monitor may read a clock. This much effort takes about a millisecond.
pub const EFFORT_PER_CHECK: u64 = 256;

/// What an open question gets at first. Most refutations need no more.
pub const FIRST_QUESTION_EFFORT: u64 = 64;

/// What a question gets when the author's search first meets it. Settling the easy ones there keeps that search
/// out of most unexplained stories.
pub const EAGER_EFFORT: u64 = 4;

/// What each search gets in the first round. It doubles with every round.
pub const FIRST_ROUND_EFFORT: u64 = 2_000;

/// A proof that there is no story of any length is rarely needed, so it gets this fraction of a round.
pub const CLOSURE_SHARE: u64 = 8;

/// Each horizon gets this fraction of what the narrower one before it gets, while that one is still open.
pub const WIDER_HORIZON_SHARE: u64 = 4;

/// In a long proof, the search for any story gets this fraction of a round.
pub const CLIMB_SHARE: u64 = 8;

/// Once there is a story, this many wider horizons are tried, each with this much effort: about a tenth of a second.
pub const WIDENINGS: usize = 2;
pub const WIDENING_EFFORT: u64 = 20_000;

/// Work that is too little to notice. An account of why there is no story gets at least this much.
pub const SIDE_EFFORT: u64 = 50_000;

/// What judging a story may take under each of the limits that the user did not choose: some seconds.
pub const JUDGING_EFFORT: u64 = 5_000_000;

/// The limits that are tried when none are given. The cost of a refutation is exponential in both.
pub const HORIZONS: [Horizon; 6] = [
    Horizon { plan_steps: 3, depth: 2 },
    Horizon { plan_steps: 5, depth: 3 },
    Horizon { plan_steps: 8, depth: 3 },
    Horizon { plan_steps: 12, depth: 4 },
    Horizon { plan_steps: 20, depth: 5 },
    Horizon { plan_steps: 32, depth: 6 },
];

/// The steps for which a world whose actions carry beliefs upward is kept exact, if no limit says how many.
pub const ASSUMED_STEPS: usize = 16;

/// A character's hopes are tried by themselves for as long as they rule out one world in this many,
pub const TRIES_PER_REFUTATION: u64 = 8;
/// after this many tries, which are too few to tell.
pub const FREE_TRIES: u64 = 500;
