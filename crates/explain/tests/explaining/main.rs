//! Diagnoses and warnings, checked against the solver and on worlds with a known slip.

mod causes;
mod common;
mod corpus;
mod deadlines;
mod gaps;
mod market;
mod proofs;
mod random;
mod slips;
