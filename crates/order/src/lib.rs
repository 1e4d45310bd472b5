//! Loosens a totally ordered STRIPS plan into a partial order, every sequence of which is a plan too.
//! Internal: programs should use `storyplan`.
//!
//! ```
//! use storyplan_model::FactId;
//! use storyplan_order::Plan;
//! use storyplan_task::Lit;
//!
//! // Two socks go on in either order, and then the shoes.
//! let mut plan = Plan::new([], 3);
//! for sock in 0..2 {
//!     let is_on = Lit::new(FactId::new(sock), true);
//!     plan.set(sock, is_on);
//!     plan.need(2, is_on);
//! }
//! let order = plan.deorder(|| Ok::<(), ()>(())).unwrap();
//! assert_eq!(order.orderings, [(0, 2), (1, 2)]);
//! ```

mod deorder;
mod plan;

use fixedbitset::FixedBitSet;

pub use plan::Plan;

#[derive(Debug)]
pub struct PartialOrder {
    /// The transitive reduction, in ascending order.
    pub orderings: Vec<(usize, usize)>,
    /// By step: all that come before it. `None` for the total order.
    predecessors: Option<Vec<FixedBitSet>>,
}

impl PartialOrder {
    /// The order that keeps `length` steps as they are.
    pub fn total(length: usize) -> Self {
        Self { orderings: (1..length).map(|step| (step - 1, step)).collect(), predecessors: None }
    }

    /// Whether `earlier` comes before `later` in every sequence.
    pub fn precedes(&self, earlier: usize, later: usize) -> bool {
        self.predecessors.as_ref().map_or(earlier < later, |all| all[later].contains(earlier))
    }
}
