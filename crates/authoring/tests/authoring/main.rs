//! Layout, fixes and names. The oracle is the world that the readers make of a text, before and after.

mod common;
mod completion;
mod fixes;
mod layout;
mod names;
