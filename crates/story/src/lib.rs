//! The rules of a story as a validator, with links, frames and deordering.
