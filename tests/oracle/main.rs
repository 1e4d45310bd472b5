//! The solver and the partial order against brute force over the validator, on seeded tiny worlds.
//!
//! The `seeded` crate writes a world as PDDL, `brute_force` lists its stories, and `trial` runs a property on many
//! worlds and shrinks the first that fails. `STORYPLAN_ORACLE_SCALE=50` tries 50 times as many worlds.

mod bounds;
mod brute_force;
mod ceilings;
mod characters;
mod lifted;
mod methods;
mod numbers;
mod orders;
mod solving;
mod trial;
mod variety;
