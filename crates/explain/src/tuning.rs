//! Numbers that trade the time for an explanation against its reach. None makes a statement true or false.

/// The oddness of one more intention in `:init`. Other changes are measured against it.
pub const MOTIVE: u32 = 12;

/// The oddness of a fact that the author's habits call for, such as the way back along a road.
pub const BROKEN_HABIT: u32 = 3;

/// A repair that is no odder than this is taken to be the slip.
pub const OBVIOUS: u32 = BROKEN_HABIT + 1;

/// The oddness of a comparison that steps bring nearer, but can never meet.
pub const OUT_OF_BOUNDS: u32 = 6;

/// The oddness of a goal for a character who has none, where a scruple bars the way round them.
pub const FIRST_GOAL: u32 = 7;

/// From here up, a literal is not one that an author is likely to have left out.
pub const ODD: u32 = 20;

/// The oddness of granting a part of the outcome.
pub const GRANT: u32 = 60;

/// The oddness of dropping a constraint: a little less than that of a new motive, since it adds nothing.
pub const DROPPED_CONSTRAINT: u32 = 10;

/// An action that merely has fewer steps than it might is a less likely slip than an idle one.
pub const ODDNESS_IN_USE: u32 = 3;

/// A repair is not offered beside one that is less odd by more than this.
pub const REPAIR_MARGIN: u32 = 8;

/// Once there is a repair, a quick look goes only to those that are odder by no more than this.
pub const RIVALRY: u32 = 5;

/// More repairs than this would bury the best.
pub const MAX_REPAIRS: usize = 3;

/// The most fillings that are solved as they are, and the most that are then given motives too.
pub const MAX_FILLINGS: usize = 48;
pub const MAX_MOTIVATED_FILLINGS: usize = 6;

/// The most goals that are weighed for one step.
pub const MAX_GOAL_CHOICES: usize = 12;

/// A longer chain of causes loses its middle.
pub const MAX_CHAIN_LINKS: usize = 7;

/// The most goals out of reach whose gaps are looked for.
pub const MAX_GOALS: usize = 4;

/// The most steps that give a goal whose preconditions are looked at.
pub const MAX_GIVERS: usize = 64;

/// The most literals whose ways are looked for, for one set of targets.
pub const MAX_EXPANDED: usize = 160;

/// A way that lacks more than one thing counts as this many links for each further one.
pub const FURTHER_LACK: usize = 4;

/// The most sets of several literals that are offered.
pub const MAX_SETS: usize = 4;

/// The literals that one search for near misses may test, and that all of them together may.
pub const SEARCH_FUEL: u64 = 40_000;
pub const TOTAL_FUEL: u64 = 1_500_000;

/// The most near misses of one rule, and the most ways to meet one compound condition.
pub const MAX_MISSES: usize = 96;
pub const MAX_ALTERNATIVES: usize = 8;

/// A world of at most about this many ground steps is grounded for the warnings, which every command pays for.
pub const SMALL_WORLD: u64 = 4_000;

/// What a goal-valued parameter multiplies that by. Most stay blank, and the others stand for many literals.
pub const GOAL_FACTOR: u64 = 50;

/// More warnings of one code most likely have one cause.
pub const MAX_WARNINGS_OF_A_KIND: usize = 5;

/// The most bindings that are tried for a missing cost, so that a crowded world stays quick.
pub const MAX_COST_BINDINGS: usize = 200_000;

/// The most items that a list in a sentence names.
pub const MAX_LISTED: usize = 5;

/// The most items that a choice in a sentence names.
pub const MAX_CHOICES: usize = 12;

/// An omission is worth a warning if at least this many others follow the habit, for each that does not.
pub const HABIT: usize = 3;

/// The most places that are tried for one object that is nowhere, under each predicate.
pub const MAX_PLACES: usize = 3;

/// A task with more steps than this is worth making smaller.
pub const CROWDED_TASK: usize = 5_000;

/// The most characters, and the most goals of each, that are discussed.
pub const MAX_DISCUSSED: usize = 3;

/// The most work for finding mutexes, which an explanation may need several times.
pub const MUTEX_WORK: usize = 8_000_000;

/// The work that one line of enquiry may do, in units of about one state of a small world.
pub const ALLOWANCE: u64 = 16_000;

/// The work that one probe may do, unless that is fewer than `MIN_STATES`.
pub const PROBE_WORK: u64 = 5_000;
pub const MIN_STATES: u64 = 256;

/// One probe of a diagnosis may do this many times as much.
pub const INSISTENCE: u64 = 12;

/// Evaluating a state takes one unit, and another for each so many steps of the task.
pub const STEPS_PER_STATE_UNIT: u64 = 400;

/// Grounding and compiling take one unit for so many steps.
pub const STEPS_PER_SETUP_UNIT: u64 = 8;

/// In a task with more steps than this, a glance is left to the chapters, which ground little of it.
pub const GLANCING_STEPS: u64 = 3_000;

/// The effort of such a glance, and the work that it is taken to do.
pub const GLANCE_EFFORT: u64 = 600;
pub const GLANCE_WORK: u64 = 1_300;

/// The effort of the refuter, on a question that the search has left open.
pub const REFUTING_EFFORT: u64 = 1_000;

/// What even the smallest probe takes.
pub const PROBE_OVERHEAD: u64 = 25;
