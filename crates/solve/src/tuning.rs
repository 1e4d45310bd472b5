//! Numbers that trade one cost against another. None changes what is claimed. Effort is in evaluated states.

use storyplan_search::Strategy;

/// The effort of the first round, in which A* settles most short stories by itself.
pub const FIRST_ROUND: u64 = 3_000;

/// Each round has this many times the effort of the last, so a worker that starts afresh wastes a third at most.
pub const ROUND_GROWTH: u64 = 4;

/// The effort between looks at the limits, and reports of progress.
pub const SLICE: u64 = 64;

/// With more objects than this, grounding alone may outlast a limit, so a quick story comes first.
pub const CROWD: usize = 64;

/// A world with fewer steps than this is quicker to search whole than to survey.
pub const SMALL_WORLD: u64 = 3_000;

/// About what a ground step takes, with its part of the relaxed task and the indexes.
pub const BYTES_PER_STEP: u64 = 200;

/// Attempts take turns. Greed solves long stories, but dead ends that the estimate cannot see trap it, and there A* is
/// quicker. A taste for novelty crosses plateaus, but makes for detours. The last is for improving on a story.
pub const STRATEGIES: [Strategy; 4] = [
    Strategy::Optimal,
    Strategy::Greedy { weight: 3, staleness: 3 },
    Strategy::Greedy { weight: 4, staleness: 12 },
    Strategy::Greedy { weight: 2, staleness: 1 },
];

/// The most literals that are tried in a blank that a path leaves open.
pub const MAX_FILLINGS: usize = 100_000;

/// The efforts for one imagined branch, tried in turn for every step, so that an easy refutation comes before a hard search.
pub const BRANCH_EFFORTS: [u64; 4] = [150, 2_000, 20_000, 200_000];

/// After this many paths that are not stories, and none that is, a listing gives up: they may go on for ever.
pub const MAX_REJECTIONS: u64 = 200_000;

/// The effort left for improving on a story once it is clear that it cannot be proved shortest.
pub const EFFORT_IN_DOUBT: u64 = 200_000;

/// For diverse stories: the effort for one set of barred roles, and for the listing that makes up any shortfall.
pub const BARRED_EFFORT: u64 = 1_000;
pub const SHORTFALL_EFFORT: u64 = 50_000;

/// Mildly greedy, since a diverse story should still be short.
pub const BARRED_SEARCH: Strategy = Strategy::Greedy { weight: 2, staleness: 1 };

/// How much distance, out of 1, a diverse story forfeits by being twice as long as the shortest.
pub const LENGTH_PENALTY: f64 = 0.4;
