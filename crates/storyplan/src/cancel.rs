use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use storyplan_model::{Limit, Monitor};

/// A [`Monitor`] that stops work when any clone of it is told to, from any thread.
///
/// ```
/// use storyplan::{Cancel, Options, Status, World};
///
/// let world = World::example("bazaar-32")?;
/// let cancel = Cancel::new();
/// let button = cancel.clone();
/// # std::thread::scope(|scope| drop(scope.spawn(|| button.cancel())));
/// let planner = std::thread::spawn(move || world.solve(&Options::new(), &cancel));
/// button.cancel();
/// assert_eq!(planner.join().unwrap().status(), Status::GaveUp);
/// # Ok::<(), storyplan::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// A monitor that has not been cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops all work, now or later, that this monitor or a clone watches.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

impl Monitor for Cancel {
    fn limit_reached(&self) -> Option<Limit> {
        self.0.load(Ordering::Relaxed).then_some(Limit::Cancelled)
    }
}
