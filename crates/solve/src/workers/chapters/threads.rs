//! The parts of the ending that can be taken one at a time.

use storyplan_model::{
    Condition, ConstraintInstance, ConstraintKind, IndexVec, ObjectId, Situation, StableSort, StepPattern,
    Variable, World, ids, tuples,
};
use storyplan_sketch::{Present, Target};

ids! { pub ThreadId }

/// No condition here has a free variable.
pub enum Thread {
    /// It must hold at the end.
    Ending(Condition),
    /// `sometime` or `within`.
    Event(ConstraintInstance, Condition),
    RequiredStep(ConstraintInstance, StepPattern),
    /// The second condition of a `sometime-after` or an `always-within`, which is needed only while it is owed.
    Sequel(ConstraintInstance, Condition),
}

#[derive(Default)]
pub struct Threads {
    pub all: IndexVec<ThreadId, Thread>,
    /// The second condition of each `sometime-before`, and that of each `hold-during`. Some thread may have to bring it about first.
    pub prerequisites: Vec<(ConstraintInstance, Condition)>,
}

impl Threads {
    pub fn of(world: &World) -> Self {
        let mut threads = Self::default();
        threads.add_ending(world, world.problem.outcome.clone());
        for (place, constraint) in world.problem.constraints.iter().enumerate() {
            for arguments in bindings(world, &constraint.variables) {
                let closed =
                    |condition: &Condition| condition.with_objects(&constraint.variables, &arguments);
                let instance = ConstraintInstance { constraint: place, arguments: arguments.clone() };
                match &constraint.kind {
                    ConstraintKind::AtEnd(it) | ConstraintKind::HoldAfter(_, it) => {
                        threads.add_ending(world, closed(it))
                    }
                    ConstraintKind::Sometime(it) | ConstraintKind::Within(_, it) => {
                        _ = threads.all.push(Thread::Event(instance, closed(it)))
                    }
                    ConstraintKind::RequireStep(it) => {
                        _ = threads.all.push(Thread::RequiredStep(instance, it.clone()))
                    }
                    ConstraintKind::SometimeAfter(_, it) | ConstraintKind::AlwaysWithin(_, _, it) => {
                        _ = threads.all.push(Thread::Sequel(instance, closed(it)))
                    }
                    ConstraintKind::SometimeBefore(_, it) | ConstraintKind::HoldDuring(_, it) => {
                        threads.prerequisites.push((instance, closed(it)))
                    }
                    ConstraintKind::Always(_)
                    | ConstraintKind::AtMostOnce(_)
                    | ConstraintKind::ForbidStep(_) => break,
                }
            }
        }
        // The nearest deadline goes first.
        let deadline = |thread: &Thread| match world.problem.constraints[thread.constraint()?.constraint].kind
        {
            ConstraintKind::Within(steps, _) => Some(steps),
            _ => None,
        };
        threads.all.raw.stable_sort_by_key(|thread| deadline(thread).unwrap_or(u32::MAX));
        threads
    }

    fn add_ending(&mut self, world: &World, condition: Condition) {
        match condition {
            Condition::And(parts) => parts.into_iter().for_each(|part| self.add_ending(world, part)),
            Condition::Forall(variables, body) => {
                for objects in bindings(world, &variables) {
                    self.add_ending(world, body.with_objects(&variables, &objects));
                }
            }
            other => _ = self.all.push(Thread::Ending(other)),
        }
    }
}

fn bindings<'w>(world: &'w World, variables: &[Variable]) -> impl Iterator<Item = Vec<ObjectId>> + use<'w> {
    tuples(variables.iter().map(|it| world.members(it)).collect())
}

impl Thread {
    pub fn target(&self) -> Target<'_> {
        match self {
            Self::Ending(it) | Self::Event(_, it) | Self::Sequel(_, it) => Target::Condition(it),
            Self::RequiredStep(_, pattern) => Target::Step(pattern),
        }
    }

    pub fn ending(&self) -> Option<&Condition> {
        if let Self::Ending(condition) = self { Some(condition) } else { None }
    }

    pub fn constraint(&self) -> Option<&ConstraintInstance> {
        match self {
            Self::Ending(_) => None,
            Self::Event(it, _) | Self::RequiredStep(it, _) | Self::Sequel(it, _) => Some(it),
        }
    }

    /// Whether a story could end now, as far as this thread goes. `present` is that of `now`.
    pub fn is_tied(&self, now: &Situation, present: &Present) -> bool {
        match self {
            Self::Ending(condition) => present.satisfies(condition),
            Self::Event(it, _) | Self::RequiredStep(it, _) => now.remembered.contains(it),
            Self::Sequel(it, _) => !now.remembered.contains(it),
        }
    }
}
