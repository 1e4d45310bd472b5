//! The steps that tie one or more threads. Nothing is owed at the end of a chapter.

use storyplan_model::{IdSet, ObjectId, Step, Term, World};
use storyplan_sketch::Sketch;

use super::threads::ThreadId;

#[derive(Clone)]
pub struct Chapter {
    /// At least one.
    pub threads: Vec<ThreadId>,
    /// As last written. They are used again wherever they still work.
    pub steps: Vec<Step>,
    /// The last that was found for it.
    pub sketch: Option<Sketch>,
    /// Whether it has had no sketch so far, and may need what another chapter brings about.
    pub is_waiting: bool,
    /// How hard to try; see [`storyplan_sketch::LEVELS`].
    pub level: usize,
}

impl Chapter {
    pub fn of(thread: ThreadId) -> Self {
        Self { threads: vec![thread], steps: Vec::new(), sketch: None, is_waiting: false, level: 0 }
    }

    /// The thread that it is known by.
    pub fn thread(&self) -> ThreadId {
        self.threads[0]
    }

    pub fn absorb(&mut self, other: Self) {
        self.threads.extend(other.threads);
        self.steps.extend(other.steps);
        self.level = self.level.max(other.level);
        self.sketch = self.sketch.take().into_iter().chain(other.sketch).reduce(Sketch::joined);
    }

    /// Those who act in its steps or in its sketch.
    pub fn cast(&self, world: &World) -> IdSet<ObjectId> {
        let steps = self.steps.iter().chain(self.sketch.iter().flat_map(|sketch| &sketch.steps));
        let actors = steps.flat_map(|step| {
            world.domain.actions[step.action].actors.iter().filter_map(|actor| match *actor {
                Term::Object(object) => Some(object),
                Term::Variable(slot) => step.arguments[slot.index()].object(),
            })
        });
        actors.collect()
    }

    /// Whether it spends something that the other relies on.
    pub fn spoils(&self, other: &Self) -> bool {
        let sketches = self.sketch.as_ref().zip(other.sketch.as_ref());
        sketches
            .is_some_and(|(one, other)| one.spends.iter().any(|literal| other.relies_on.contains(literal)))
    }

    /// Whether it needs a by-product of someone's pursuit.
    pub fn borrows(&self) -> bool {
        self.sketch.as_ref().is_some_and(|sketch| !sketch.borrows.is_empty())
    }

    /// Whether it needs a by-product of a pursuit that the other has.
    pub fn rides_on(&self, other: &Self) -> bool {
        let sketches = self.sketch.as_ref().zip(other.sketch.as_ref());
        sketches
            .is_some_and(|(one, other)| one.borrows.iter().any(|pursuit| other.pursuits.contains(pursuit)))
    }
}
