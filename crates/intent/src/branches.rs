//! Finds the imagined branches that a given story needs. The validator then checks them.

use storyplan_model::{Halt, Monitor, ObjectId, Step};

use crate::blanks::{Choice, Given, Turn};
use crate::goals::GoalId;
use crate::imagination::{Imagination, Imagined};
use crate::ledger::Ledger;
use crate::plot::{PlotStep, lit_of, locate};
use crate::rulebook::Rulebook;

pub enum Found {
    /// The story's first `after` steps, continued by these.
    Branch { after: usize, steps: Vec<PlotStep> },
    /// It is proved that there is none.
    Nothing,
    /// The effort did not suffice.
    Undecided,
}

pub struct BranchFinder<'a> {
    book: &'a Rulebook<'a>,
    imagination: Imagination<'a>,
}

impl<'a> BranchFinder<'a> {
    /// `book` must start at the initial state, and be pruned by [`crate::Pruning::Unreasonable`].
    pub fn new(book: &'a Rulebook<'a>, monitor: &'a dyn Monitor) -> Self {
        Self { book, imagination: Imagination::new(book, monitor) }
    }

    /// A branch in which `story[index]` serves a goal of `actor`. It leaves the story as late as can be
    /// found, so that it explains as much of it as it can.
    pub fn find(
        &mut self,
        story: &[Step],
        index: usize,
        actor: ObjectId,
        effort: u64,
    ) -> Result<Found, Halt> {
        let mut found = Found::Nothing;
        for (after, world, ledger) in self.while_owed(story, index, actor)?.into_iter().rev() {
            match self.imagination.imagine(&world, ledger, effort)? {
                Imagined::Branch(steps) => return Ok(Found::Branch { after, steps }),
                Imagined::Undecided => found = Found::Undecided,
                Imagined::Impossible => {}
            }
        }
        Ok(found)
    }

    /// The states evaluated since the last call.
    pub fn take_effort(&mut self) -> u64 {
        std::mem::take(&mut self.imagination.evaluated)
    }

    /// Each point of the story at which the step's debt is still alive.
    fn while_owed(
        &self,
        story: &[Step],
        index: usize,
        actor: ObjectId,
    ) -> Result<Vec<(usize, Vec<u64>, Ledger)>, Halt> {
        let (book, task) = (self.book, self.book.task);
        let (mut world, mut ledger, mut points) = (book.start.world.clone(), Ledger::default(), Vec::new());
        for (place, step) in story.iter().enumerate() {
            let located = locate(task, step).filter(|(id, _)| task.steps.get(*id).is_applicable(&world));
            let Some((id, filling)) = located else { break };
            let (step, mut after) = (task.steps.get(id), world.clone());
            task.take(&step, &world, &mut after).map_err(Halt::Error)?;
            let goal = filling.and_then(|literal| lit_of(task, literal)).map(GoalId::Lit);
            let is_new = |&goal: &GoalId| {
                step.extras.blank.is_some_and(|it| !book.intends(it.holder, goal, &world, &ledger))
            };
            let choice = Choice {
                given: goal.filter(is_new).map_or(Given::Nothing, Given::Goal),
                fillings: Vec::new(),
            };
            let mut turn = Turn { before: world, after, ledger, choice };
            if !book.close_books(&step, &mut turn, (place == index).then_some(actor).into_iter()) {
                break;
            }
            (world, ledger) = (turn.after, turn.ledger);
            if !ledger.debts.is_empty() {
                points.push((place + 1, world.clone(), ledger.clone()));
            }
        }
        Ok(points)
    }
}
