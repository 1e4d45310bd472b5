//! The pest grammars of storyplan.
