//! Reads story worlds and stories for storyplan.
