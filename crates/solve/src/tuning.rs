//! Numbers that trade one cost against another. None changes what is claimed.
//!
//! *Effort* is in evaluated states. *Work* is in units of about 10 µs, estimated from the sizes of things.

use storyplan_model::{Rules, Situation, World};
use storyplan_search::Strategy;
use storyplan_sketch::Latitude;

/// The work of the first round, in which A* settles most short stories by itself.
pub const FIRST_ROUND: i64 = 1_500;

/// Each round has this many times the work of the last, so that starting afresh in each wastes half at most.
pub const ROUND_GROWTH: i64 = 2;

/// In a round of less work than this, workers take turns: each then gains from what the one before has found.
pub const SHARED_ROUND: i64 = 10_000;

/// It only keeps sums of work from overflowing.
pub const LONGEST_ROUND: i64 = 1 << 40;

/// Chapters solve nearly every long story, so others wait about as long as that usually takes.
pub fn chapters_head_start(world: &World) -> i64 {
    10_000 + 100 * world.problem.objects.len() as i64
}

/// Without characters, greedy search of the whole task gives far better plans than chapters do.
pub const CLASSICAL_HEAD_START: i64 = 150_000;
pub const CLASSICAL_HEAD_START_BESIDE_A_PROOF: i64 = 5_000;

/// In an intrigue, the work for a glance at the objects nearest the outcome, and the effort for each set of them.
pub const GLANCE_WORK: i64 = 40_000;
pub const GLANCE_EFFORT: u64 = 2_500;

/// Once the quick methods have found no story, this much work goes to a proof that there is none. Most take less. Under
/// `conflict` it has fewer methods, and those that are left are quick if they work at all.
pub fn refuting_head_start(rules: Rules) -> i64 {
    if rules == Rules::Conflict { 2_500 } else { 10_000 }
}

/// This much of that work counts as one state towards a limit on effort.
pub const REFUTING_WORK_PER_STATE: u64 = 16;

/// Most sketches expand fewer needs than this.
pub const EASY_SKETCH: usize = 200;

/// An ending of more threads than this is worth splitting into chapters, whatever the world.
pub const FEW_THREADS: usize = 2;

/// LM-Cut skips steps that are out of reach, so it grows more slowly than the task.
pub fn lm_cut_work(steps: usize) -> u64 {
    1 + steps.isqrt() as u64 / 12
}

/// The states that A* evaluates one by one: some hundredths of a second's worth. In a small task each takes less time
/// than handing it to another thread.
pub fn unbatched(steps: usize) -> u64 {
    5_000_000 / steps.max(1) as u64
}

/// A proof looks for a sharper bound after this many states, and again whenever it has grown so many times as long.
pub const FIRST_SHARPENING: u64 = 1_500;
pub const SHARPENING_GROWTH: u64 = 16;

/// A try at better landmarks for the start takes about as long as this many states.
pub const STATES_PER_POLISH: u64 = 80;

/// A better start saves most of a layer. Where each is many times as large as the last, that is worth as much time as the
/// proof has taken so far.
pub fn polishing_tries(evaluated: u64, layer_growth: u64) -> u32 {
    let states = evaluated.saturating_sub(FIRST_SHARPENING) * layer_growth.min(8) / 8;
    (states / STATES_PER_POLISH).clamp(8, 400) as u32
}

/// The states that a proof, and its rival with cargoes, each evaluate in a race.
pub fn racing_effort(evaluated: u64) -> u64 {
    (evaluated / 8).clamp(evaluated.min(800), 4_000)
}

/// Cargoes make a state about twice as dear, and small counts say little.
pub fn clearly_more_than(evaluated: u64) -> u64 {
    2 * evaluated + 200
}

pub fn ff_work(steps: usize) -> u64 {
    2 + steps as u64 / 500
}

/// To ground a task and make it ready for search.
pub fn setup_work(steps: usize) -> u64 {
    10 + steps as u64 / 10
}

pub fn steps_within(work: u64) -> u64 {
    work.saturating_mul(10)
}

/// Grounding that ran out of room is tried again only with this many times as much.
pub const GROUNDING_GROWTH: u64 = 3;

/// To find a task's steps without writing them out.
pub fn survey_work(steps: u64) -> u64 {
    steps / 25
}

pub fn steps_surveyed_within(work: u64) -> u64 {
    work.saturating_mul(25)
}

/// To index a situation, or to make the next.
pub fn situation_work(now: &Situation) -> u64 {
    2 + now.facts.len() as u64 / 50
}

pub fn validation_work(now: &Situation, steps: usize) -> u64 {
    situation_work(now) + 2 * steps as u64
}

/// To expand `needs`, and to visit `edges` in solving their graph.
pub fn sketch_work(needs: usize, edges: usize) -> u64 {
    1 + needs as u64 + edges as u64 / 60
}

/// From the third level on, each need has many more ways to match.
pub fn middlemen_work(needs: usize, level: usize) -> u64 {
    (20 * needs * level.saturating_sub(1)) as u64
}

/// This many needs of a sketch count as one state towards a limit on effort.
pub const NEEDS_PER_STATE: u64 = 8;

/// The attempts at one chapter: whether each adds another sketch, and how freely it searches. The first level makes
/// three of them, and each later level one more.
pub const LADDER: [(bool, Latitude); 5] = [
    (false, Latitude::Roles),
    (false, Latitude::Cast),
    (true, Latitude::Cast),
    (true, Latitude::Cast),
    (false, Latitude::Neighbours),
];

/// For one attempt at a chapter: the least effort, the effort for each step of its sketch, and the most ground steps.
/// A good sketch needs a tenth of each.
pub const CHAPTER_EFFORT: u64 = 500;
pub const EFFORT_PER_STEP: u64 = 100;
pub const CHAPTER_ROOM: u64 = 20_000;

/// Each level multiplies those by this.
pub const LEVEL_GROWTH: u64 = 3;

/// The effort for shortening one chapter by A*, and then as much again by [`SHORTENING_SEARCH`].
pub const SHORTENING_EFFORT: u64 = 150;
pub const SHORTENING_SEARCH: Strategy = Strategy::Greedy { weight: 2, staleness: 0 };

/// The further sketches that are tried for a chapter that is written.
pub const ALTERNATIVES: usize = 2;

/// The `sometime-before` constraints that are sketched along with a chapter, at the first level.
pub const PREREQUISITES: usize = 4;

/// One or two failures are mended by another order. More suggest threads that must interleave.
pub const FAILURES_BEFORE_MERGING: usize = 3;

/// The most threads that are merged before any has failed. Greedy search copes with about this many.
pub const MOST_MERGED: usize = 6;

/// A thread that has failed this often is given up, and the other methods have the field.
pub const MOST_FAILURES: usize = 9;

/// With no more chapters than this, revision tries every pair, and not only those that share an actor.
pub const FEW_CHAPTERS: usize = 4;

/// The work for shortening a quick story. The pairs of chapters to try grow as the square of its length.
pub fn revision_work(steps: usize) -> u64 {
    1_000 + (steps as u64).min(120).pow(2)
}

/// A focus may be grounded if that takes no more than this many turns' work.
pub const FOCUS_OVERRUN: u64 = 4;

/// Foci are given up when a turn at them is this long, so that a world too large to ground is refused in the end.
pub const FOCUSED_WORK: u64 = 1_000_000;

/// The effort between looks at the limits, and reports of progress.
pub const SLICE: u64 = 64;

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

/// Greedy search finds all of a state's cuts, and then expands it. That takes this many times as long as a state of A*.
pub const GREEDY_STATE_COST: u64 = 4;

/// With no story in hand, a quick attempt gets at least this effort, since weaker ones seldom find anything.
pub const LEAST_ATTEMPT: u64 = 4_000;

/// Parameters that only the precondition names are left open in the whole task if they have more than so many tuples of
/// values, and if that is so many times as many as their largest group has.
pub const LOOSE_TUPLES: u64 = 100_000;
pub const LOOSE_GAIN: u64 = 1_000;

/// The most literals that are tried in a blank that a path leaves open, and the most arguments for its stand-ins.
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
