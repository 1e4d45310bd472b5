//! The compilations and their export, checked against the validator and against a plain reading of PDDL.

mod export;
mod justification;
mod meta;
mod oracle;
mod random;
mod random_worlds;
