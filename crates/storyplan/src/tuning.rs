//! Numbers that trade one cost against another. None changes what is claimed. *Effort* is in evaluated states.

/// The effort for each undecided option in the first round, and the factor for each round after.
pub const FIRST_EFFORT: u64 = 500;
pub const EFFORT_GROWTH: u64 = 8;

/// The effort that each ending gets before any gets more. Most stories, and most refutations, need less.
pub const ENDING_GLANCE: u64 = 10_000;

/// How far the search for slips may go past a limit: the polls that it overlooks, times the rules of the world.
pub const SLIPS_GRACE: usize = 200_000;

/// The polls that the work on a world's opening may overlook, since the slips need it.
pub const OPENING_GRACE: usize = 100;

/// The most scenes of a map, and the effort for the story after each choice, unless the caller says.
pub const DEFAULT_SCENES: usize = 200;
pub const SCENE_EFFORT: u64 = 20_000;

/// A scene is cut off if others take this many steps without a choice for the player.
pub const LONGEST_INTERLUDE: usize = 10_000;

/// Two situations in a world with beliefs are the same if they agree as deep as stories and plans of this many
/// steps can look.
pub const COMPARED_STEPS: usize = 32;
pub const COMPARED_DEPTH: usize = 6;
