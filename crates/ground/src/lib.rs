//! Grounds a story world by relaxed reachability.
