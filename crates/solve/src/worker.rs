//! A method of finding or ruling out stories.

use storyplan_model::Halt;

use crate::knowledge::Coverage;
use crate::round::Round;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// It has more to do.
    Paused,
    Finished,
}

pub trait Worker: Send {
    /// What its evidence is worth. It is the same for the worker's whole life.
    fn coverage(&self) -> Coverage;

    /// Whether it must wait until the world is grounded.
    fn needs_whole_world(&self) -> bool {
        true
    }

    /// Works for about the round's effort, and reports what it finds at once, so that a limit loses nothing.
    /// After a limit it may be called again, and goes on.
    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt>;

    /// The memory that it holds between rounds.
    fn bytes(&self) -> usize {
        0
    }
}
