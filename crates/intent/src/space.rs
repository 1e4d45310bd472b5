//! The space that search explores: a world's bits, then the number of a ledger if there are actors.

use std::sync::Arc;

use storyplan_model::{Halt, IndexVec, Interner, Limit, Monitor, ObjectId, StepId, ids, table};
use storyplan_search::{
    Demands, Ff, Heuristic, Label, Move, Note, Query, Relaxable, RelaxedTask, Space, StepSets, Successors,
};
use storyplan_task::{Formula, Lit};

use crate::cargo::Cargoes;
use crate::demands::DebtDemands;
use crate::fetching::Deliverables;
use crate::goals::GoalMask;
use crate::ledger::{Debt, Ledger};
use crate::plot::{PlotStep, resolve};
use crate::relaxation::{Reading, add_parts_owed, relax};
use crate::rulebook::Rulebook;
use crate::successor_index::SuccessorIndex;
use crate::turn::{Choice, Turn};

ids! { LedgerId }

/// About what a ledger takes, with a debt or two.
const LEDGER_BYTES: usize = 400;

/// A way to pay debts without real steps.
pub(crate) trait Review: Send {
    /// The ledger without the debts that it pays, and with those that it cannot decide excused.
    fn review(&mut self, world: &[u64], ledger: &Ledger, monitor: &dyn Monitor) -> Result<Ledger, Halt>;

    fn has_excuses(&self) -> bool;

    /// The states that it has evaluated since the last call.
    fn take_effort(&mut self) -> u64;
}

pub struct StorySpace {
    book: Arc<Rulebook>,
    /// Whose imagined branches these are. `None` for the real story.
    pub(crate) dreamer: Option<ObjectId>,
    /// Under `conflict`, in the real story.
    pub(crate) review: Option<Box<dyn Review>>,
    /// In an imagined branch.
    deliverables: Option<Deliverables>,
    index: SuccessorIndex,
    relaxed: Arc<RelaxedTask>,
    reading: Reading,
    demands: DebtDemands,
    ledgers: Interner<LedgerId, Ledger>,
    choices: Interner<Note, Choice>,
    /// Scratch for [`Space::features`].
    query: Query,
}

impl StorySpace {
    pub(crate) fn new(
        book: Arc<Rulebook>,
        steps: Vec<StepId>,
        dreamer: Option<ObjectId>,
        cargoes: Cargoes,
        monitor: &dyn Monitor,
    ) -> Result<Self, Limit> {
        let steps: IndexVec<Label, StepId> = steps.into();
        let nothing_more = Formula::TRUE;
        let goal = if dreamer.is_some() { &nothing_more } else { &book.ending };
        let (relaxed, reading) = relax(&book, &steps, goal, cargoes, monitor)?;
        monitor.check()?;
        Ok(Self {
            dreamer,
            review: None,
            deliverables: dreamer.map(|_| Deliverables::new(&book, &steps.raw)),
            relaxed: Arc::new(relaxed),
            reading,
            demands: DebtDemands::new(&book, &steps),
            index: SuccessorIndex::new(&book.task, steps, &book.start.world),
            ledgers: Interner::with_default(),
            choices: Interner::with_default(),
            query: Query::default(),
            book,
        })
    }

    /// The steps of a relaxed plan from the start, from the goal backwards.
    pub fn relaxed_plan(&mut self) -> Vec<StepId> {
        let start = self.start();
        let mut ff = Ff::new(self);
        ff.evaluate(self, &start, &mut ());
        ff.plan().iter().map(|&label| self.index.steps[label]).collect()
    }

    pub fn book(&self) -> &Arc<Rulebook> {
        &self.book
    }

    pub fn start(&mut self) -> Vec<u64> {
        let book = self.book.clone();
        self.state_of(&book.start.world, book.start.ledger.clone())
    }

    pub(crate) fn state_of(&mut self, world: &[u64], ledger: Ledger) -> Vec<u64> {
        let mut state = world.to_vec();
        self.book.clear_irrelevant(&mut state);
        if self.book.has_actors {
            state.push(self.ledgers.intern(ledger).raw().into());
        }
        state
    }

    fn split<'s>(&self, state: &'s [u64]) -> (&'s [u64], LedgerId) {
        let (world, rest) = state.split_at(self.book.task.state_words());
        (world, LedgerId::from_raw(rest.first().map_or(0, |&ledger| ledger as u32)))
    }

    /// The ledger once every debt that an imagined branch pays is struck off.
    fn reviewed(&mut self, world: &[u64], ledger: LedgerId, monitor: &dyn Monitor) -> Result<Ledger, Halt> {
        match &mut self.review {
            Some(review) => review.review(world, &self.ledgers[ledger], monitor),
            None => Ok(self.ledgers[ledger].clone()),
        }
    }

    pub fn plot(&self, path: &[Move]) -> Vec<PlotStep> {
        resolve(&self.book.task, path.iter().map(|it| (self.index.steps[it.step], &self.choices[it.note])))
    }

    /// Whether some paths to a goal may not be stories, because a debt was excused rather than paid.
    pub fn has_excuses(&self) -> bool {
        self.review.as_ref().is_some_and(|review| review.has_excuses())
    }

    /// The states evaluated in search of imagined branches since the last call.
    pub fn take_imagined(&mut self) -> u64 {
        self.review.as_mut().map_or(0, |review| review.take_effort())
    }

    /// At a goal with excused debts, the literals for an open blank that leave each of them an excuse.
    /// `None` if no excuse hangs on the blank.
    pub fn excusing_fillings(
        &mut self,
        goal: &[u64],
        blank: u32,
        monitor: &dyn Monitor,
    ) -> Result<Option<Vec<Lit>>, Halt> {
        let (world, ledger) = self.split(goal);
        let ledger = self.reviewed(world, ledger, monitor)?;
        if ledger.debts.is_empty() {
            return Ok(None);
        }
        let turn = Turn { before: world.to_vec(), after: world.to_vec(), ledger, choice: Choice::default() };
        let is_excused = |lit| {
            turn.filled(&self.book, blank, lit).is_some_and(|it| it.ledger.debts.iter().all(Debt::is_excused))
        };
        if is_excused(None) {
            return Ok(None);
        }
        Ok(Some(self.book.delegatable_lits().filter(|&lit| is_excused(Some(lit))).collect()))
    }
}

impl Space for StorySpace {
    fn cost(&self, step: Label) -> u32 {
        self.relaxed.cost(step)
    }

    fn cost_of(&self, via: Move) -> u64 {
        let surcharge = if via.note == Note::default() { 0 } else { self.choices[via.note].surcharge };
        u64::from(self.cost(via.step)) + surcharge
    }

    fn is_goal(&mut self, state: &[u64], monitor: &dyn Monitor) -> Result<bool, Halt> {
        let (world, ledger) = self.split(state);
        let has_ended = self.dreamer.is_some() || self.book.ending.holds(world);
        Ok(has_ended && self.reviewed(world, ledger, monitor)?.debts.iter().all(Debt::is_excused))
    }

    fn is_applicable(&self, state: &[u64], step: Label) -> bool {
        self.book.task.steps.get(self.index.steps[step]).is_applicable(state)
    }

    fn steps(&mut self, state: &[u64], steps: &mut Vec<Label>) {
        let book = &*self.book;
        let (world, ledger) = self.split(state);
        if !book.has_actors {
            return self.index.add_applicable(&book.task, world, steps, |_| true);
        }
        let ledger = &self.ledgers[ledger];
        let circle = self.dreamer.map(|dreamer| ledger.circle_of(dreamer));
        let mut goals: IndexVec<ObjectId, Option<GoalMask>> = table(book.object_count, None);
        self.index.add_applicable(&book.task, world, steps, |step| {
            let goals_of =
                |actor: ObjectId| *goals[actor].get_or_insert_with(|| book.goal_mask(actor, world, ledger));
            let is_in_circle = |circle: &Vec<_>| step.actors.iter().any(|actor| circle.contains(actor));
            circle.as_ref().is_none_or(is_in_circle) && book.motives.allow(book, step, goals_of)
        });
    }

    fn take(
        &mut self,
        state: &[u64],
        label: Label,
        successors: &mut Successors,
        monitor: &dyn Monitor,
    ) -> Result<(), Halt> {
        let (before, ledger) = self.split(state);
        let task = &*self.book.task;
        let id = self.index.steps[label];
        let start = successors.words.len();
        successors.words.extend(before);
        let after = &mut successors.words[start..];
        let surcharge = task.take(&task.steps.get(id), before, after).map_err(Halt::Error)?;
        if surcharge.is_none() && task.numbers.are_defined_for(&task.steps.get(id), before) {
            self.book.mishap.get_or_init(|| id);
        }
        self.book.clear_irrelevant(after);
        let Some(surcharge) = surcharge.filter(|_| self.dreamer.is_some() || task.observe(id, before, after))
        else {
            successors.words.truncate(start);
            return Ok(());
        };
        let choice = Choice { surcharge, ..Choice::default() };
        if !self.book.has_actors {
            let venues = task.steps.get(id).extras.venues.as_ref();
            let venue = venues.and_then(|it| it.open_in(before).next()).map(|case| case.0);
            let choice = Choice { venue, ..choice };
            let is_plain = choice == Choice::default();
            successors.notes.push(if is_plain { Note::default() } else { self.choices.intern(choice) });
            return Ok(());
        }
        let turn = Turn {
            before: before.to_vec(),
            after: successors.words.drain(start..).collect(),
            ledger: self.reviewed(before, ledger, monitor)?,
            choice,
        };
        let step = self.book.task.steps.get(id);
        let mut turns = turn.finish(&self.book, &step, monitor)?;
        if let Some(deliverables) = &self.deliverables {
            turns.retain_mut(|turn| deliverables.prune(&self.book, &step, turn));
        }
        for Turn { after, ledger, choice, .. } in turns {
            successors.words.extend(after);
            successors.words.push(self.ledgers.intern(ledger).raw().into());
            successors.notes.push(self.choices.intern(choice));
        }
        Ok(())
    }

    fn features(&mut self, state: &[u64], features: &mut Vec<u32>) {
        let mut query = std::mem::take(&mut self.query);
        query.clear();
        self.describe(state, &mut query);
        features.extend(query.features());
        self.query = query;
    }

    fn bytes(&self) -> usize {
        let tables = self.book.bytes() + self.index.bytes() + self.relaxed.bytes() + self.demands.bytes();
        tables + self.ledgers.len() * LEDGER_BYTES
    }
}

impl Relaxable for StorySpace {
    fn relaxed_task(&self) -> &Arc<RelaxedTask> {
        &self.relaxed
    }

    fn describe(&mut self, state: &[u64], query: &mut Query) {
        let (world, ledger) = self.split(state);
        let ledger = &self.ledgers[ledger];
        self.reading.describe(&self.book, world, ledger, query);
        if self.makes_demands() {
            for debt in &ledger.debts {
                self.demands.add(&self.book, &self.index.steps, debt, query);
                add_parts_owed(&self.book, debt, world, query);
            }
            query.waypoints.sort_unstable();
            query.waypoints.dedup();
        }
    }

    fn sequels(&mut self, steps: &[Label], demands: &mut Demands) {
        if self.makes_demands() {
            self.demands.add_sequels(&self.book, &self.index.steps, steps, demands);
        }
    }

    /// A debt that may be paid in imagination demands no real step.
    fn makes_demands(&self) -> bool {
        self.book.has_actors && self.review.is_none()
    }

    fn step_sets(&self) -> &StepSets {
        &self.demands.sets
    }
}
