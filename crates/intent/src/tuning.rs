//! Numbers that trade one cost against another. None changes which stories there are.

use storyplan_model::Rules;
use storyplan_search::Strategy;

/// The most work for the mutexes that may refute an ending: enough for some hundreds of thousands of steps.
pub const MUTEX_WORK: usize = 400_000_000;

/// The states that one search for a branch may evaluate while the real story is being searched for. Most of these
/// searches bear on no story, and nearly all that can be refuted are refuted at their first state.
pub const REVIEW_EFFORT: u64 = 1;

/// Not very greedy, so that the branches shown are short.
pub const BRANCH_SEARCH: Strategy = Strategy::Greedy { weight: 3, staleness: 0 };

/// The most steps, summed over the literals that are true for good, that refining one character's motives may go
/// through. It pays best under `conflict`, where it spares searches for branches that do not exist.
/// But it is done for each character, and again for each dreamer, so not in a crowd's task of many `steps`.
pub fn refining_work(rules: Rules, steps: usize) -> usize {
    if rules == Rules::Conflict && steps <= 5_000 { 50_000 } else { 1_000 }
}

/// Pruning goes round again only while a round keeps less than this share of the steps, in percent.
pub const PRUNING_PAYS_BELOW: usize = 80;

/// A character's motives take a table with an entry for every literal, which is the quickest to read, only if there
/// are no more literals than this, and so many more for each of their steps. A crowd would take memory by its square.
pub const DENSE_ENTRIES: usize = 256;
pub const DENSE_ENTRIES_PER_STEP: usize = 32;

/// Like [`refining_work`], for a proof that there is no story, which may rest on it.
pub const PROOF_REFINING_WORK: usize = 200_000;

/// With fewer steps than this, finding the characters' motives on several threads costs more than it saves.
pub const PARALLEL_STEPS: usize = 10_000;

/// The most cargoes that a relaxed task follows. Each gives every step that moves someone one more operator.
pub const MOST_CARGOES: usize = 12;
