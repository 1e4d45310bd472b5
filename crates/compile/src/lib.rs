//! Compiles a ground story task to the state space that search explores.
