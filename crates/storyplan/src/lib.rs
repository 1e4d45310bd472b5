//! A narrative planner: finds plots in which every character acts for a reason.
