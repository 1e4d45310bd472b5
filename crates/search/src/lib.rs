//! A*, LM-Cut, greedy search and enumeration over bitset states.
