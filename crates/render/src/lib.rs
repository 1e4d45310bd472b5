//! Writes storyplan's answers as text, prose, JSON, DOT, SVG and HTML.
