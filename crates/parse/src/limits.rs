//! The most that an input may hold. Within these limits, reading takes time in proportion to its length.

pub use storyplan_syntax::limits::*;

/// Variables in one list, and arguments of one predicate or function.
pub const MAX_PARAMETERS: usize = 64;
/// Parameters and quantified variables that are visible at one place.
pub const MAX_VARIABLES_IN_SCOPE: usize = 256;
/// Each distinct `either` counts as one.
pub const MAX_TYPES: usize = 4096;
/// Pairs of an object and a type that it belongs to.
pub const MAX_TYPE_MEMBERSHIPS: usize = 20_000_000;
/// Declarations of one predicate with different types.
pub const MAX_SIGNATURES: usize = 64;
/// Literals that the quantifiers of one conjunct of a goal expand to.
pub const MAX_GOAL_LITERALS: usize = 100_000;
/// Actions of one name.
pub const MAX_NAMESAKES: usize = 1024;
/// The number of steps in a constraint such as `within`.
pub const MAX_CONSTRAINT_STEPS: u32 = 1_000_000_000;
pub const MAX_DERIVED_PREDICATES: usize = 4096;
/// Terms and connectives copied in flattening nested `when` and `forall`, over the whole world.
pub const MAX_FLATTENED_SIZE: usize = 4_000_000;
/// It bounds the depth of an expression, which is read and evaluated by recursion.
pub const MAX_OPERANDS: usize = 256;
