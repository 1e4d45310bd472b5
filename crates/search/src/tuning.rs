//! Numbers that trade one cost against another. None changes the cost of what A* finds.

/// The states that A* evaluates together, once it has evaluated so many. A batch may hold states that a goal would have
/// made needless, so it stays a small part of the whole.
pub fn batch_size(evaluated: u64) -> usize {
    (evaluated / 32).clamp(16, 512) as usize
}

/// A batch is cut into this many lanes at most, which is the most threads that it can use. Each has tables of its own.
pub const MOST_LANES: usize = 8;

/// States in a row share most of their landmarks, so shorter lanes lose more than they gain.
pub const SHORTEST_LANE: usize = 4;

/// The share of its landmarks that each try at better ones keeps, in turn.
pub const KEPT_PERCENTS: [u64; 4] = [50, 75, 85, 65];
