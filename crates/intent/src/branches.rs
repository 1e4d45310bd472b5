//! Finds the imagined branches that a given story needs. The validator then checks them.

use std::sync::Arc;

use storyplan_model::{Halt, Monitor, ObjectId, Step};

use crate::goals::GoalId;
use crate::imagination::{Imagination, Imagined};
use crate::plot::PlotStep;
use crate::position::Position;
use crate::rulebook::Rulebook;
use crate::space::Review;
use crate::turn::{Choice, Given, Turn};

pub enum Found {
    /// The first `after` steps, continued by these.
    Branch { after: usize, steps: Vec<PlotStep> },
    /// It is proved that there is none.
    Nothing,
    /// The effort did not suffice.
    Undecided,
}

pub struct BranchFinder {
    book: Arc<Rulebook>,
    imagination: Imagination,
}

impl BranchFinder {
    /// `book` must be pruned by [`crate::Pruning::Unreasonable`].
    pub fn new(book: Rulebook) -> Self {
        let book = Arc::new(book);
        Self { imagination: Imagination::new(book.clone()), book }
    }

    /// A branch in which `steps[index]` serves a goal of `actor`, where the steps follow the book's start. It leaves
    /// them as late as can be found, so that it explains as many as it can.
    pub fn find(
        &mut self,
        steps: &[Step],
        index: usize,
        actor: ObjectId,
        effort: u64,
        monitor: &dyn Monitor,
    ) -> Result<Found, Halt> {
        let mut found = Found::Nothing;
        for (after, Position { world, ledger }) in self.while_owed(steps, index, actor)?.into_iter().rev() {
            match self.imagination.imagine(&world, ledger, effort, monitor)? {
                Imagined::Branch(steps) => return Ok(Found::Branch { after, steps }),
                Imagined::Undecided => found = Found::Undecided,
                Imagined::Impossible => {}
            }
        }
        Ok(found)
    }

    /// The states evaluated since the last call.
    pub fn take_effort(&mut self) -> u64 {
        self.imagination.take_effort()
    }

    /// Each point at which the step's debt is still alive, with the number of steps before it.
    fn while_owed(
        &self,
        steps: &[Step],
        index: usize,
        actor: ObjectId,
    ) -> Result<Vec<(usize, Position)>, Halt> {
        let book = &*self.book;
        let task = &*book.task;
        let mut now = book.start.clone();
        let mut points = Vec::new();
        for (place, step) in steps.iter().enumerate() {
            let located = task.steps.locate(step).map(|(id, filling)| (task.steps.get(id), filling));
            let Some((step, filling)) = located.filter(|(step, _)| step.is_applicable(&now.world)) else {
                break;
            };
            let mut after = now.world.clone();
            task.take(&step, &now.world, &mut after).map_err(Halt::Error)?;
            let goal = filling.and_then(|literal| task.lit_of(literal)).map(GoalId::Lit);
            let is_new = |&goal: &GoalId| {
                step.extras.blank.is_some_and(|it| !book.intends(it.holder, goal, &now.world, &now.ledger))
            };
            let given = goal.filter(is_new).map_or(Given::Nothing, Given::Goal);
            let choice = Choice { given, fillings: Vec::new() };
            let mut turn = Turn { before: now.world, after, ledger: now.ledger, choice };
            if !turn.update_ledger(book, &step, (place == index).then_some(actor).into_iter()) {
                break;
            }
            now = Position { world: turn.after, ledger: turn.ledger };
            if !now.ledger.debts.is_empty() {
                points.push((place + 1, now.clone()));
            }
        }
        Ok(points)
    }
}
