//! The example worlds built into storyplan.
