//! A task's literals as facts of its relaxed task.

use storyplan_search::Proposition;
use storyplan_task::Lit;

/// The task's literals are the first facts of the relaxed task.
pub fn proposition(lit: Lit) -> Proposition {
    Proposition::new(lit.index())
}
