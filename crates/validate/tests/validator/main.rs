//! The validator on small worlds written out here: one for each rule, and for each edge of a rule.

mod characters;
mod conflict;
mod examples;
mod faults;
mod language;
mod laws;
mod numbers;
mod order;
mod rules;
mod scene;
