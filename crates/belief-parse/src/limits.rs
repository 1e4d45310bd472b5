//! The most that a world may hold. Within these limits, reading takes time in proportion to its length.

/// Of brackets, operators and `elseif`s. It keeps every recursion over an expression off the stack's end.
pub const MAX_NESTING: usize = 200;
/// Of `believes`, one within another.
pub const MAX_BELIEF_NESTING: usize = 16;
pub const MAX_PARAMETERS: usize = 64;
pub const MAX_TYPES: usize = 4096;
/// Pairs of an entity and a type that it belongs to.
pub const MAX_TYPE_MEMBERSHIPS: usize = 2_000_000;
/// Declarations of one name.
pub const MAX_OVERLOADS: usize = 64;
/// Instances of all properties and events, and their terms with the quantifiers written out, in all.
pub const MAX_GROUND_SIZE: usize = 20_000_000;
/// How often the search for an expression's form may look at each of its tokens.
pub const MAX_LOOKS_PER_TOKEN: usize = 4 * MAX_NESTING;
