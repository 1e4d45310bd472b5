//! The methods.

mod clash;
mod diverse;
mod greedy;
mod haslum;
mod listing;
mod shortest;

pub use clash::Clash;
pub use diverse::Diverse;
pub use greedy::{Focused, Greedy};
pub use haslum::{Confirming, FirstPlan};
pub use listing::{Lister, Quota};
pub use shortest::Shortest;
