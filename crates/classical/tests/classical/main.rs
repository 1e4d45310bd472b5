//! The compilations and their export, checked against the validator and against a plain reading of PDDL.

mod oracle;
mod random;
mod random_worlds;
