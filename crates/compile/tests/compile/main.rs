//! The compilations and their export, checked against the validator and against a plain reading of PDDL.

mod export;
mod justification;
mod lifted;
mod meta;
mod oracle;
mod paper;
mod random;
mod random_worlds;
