//! The space that search explores: a world's bits, then the number of a ledger if there are actors.

use storyplan_model::{Halt, Limit, Monitor, ObjectId, Rules, StepId};
use storyplan_search::{Lists, LmCut, Move, Query, Space, Successors};
use storyplan_task::{Formula, Lit};

use crate::blanks::{Choice, Turn};
use crate::demands::Demands;
use crate::imagination::Imagination;
use crate::ledger::{Debt, Interner, Ledger};
use crate::plot::{PlotStep, resolve};
use crate::prune::forbidden;
use crate::relaxation::{Reading, relax};
use crate::repertoire::Repertoire;
use crate::rulebook::Rulebook;

static NOTHING_MORE: Formula = Formula::TRUE;

pub struct StorySpace<'a> {
    book: &'a Rulebook<'a>,
    monitor: &'a dyn Monitor,
    /// Whose imagined branches these are. `None` for the real story.
    dreamer: Option<ObjectId>,
    /// Under `conflict`, in the real story.
    imagination: Option<Box<Imagination<'a>>>,
    repertoire: Repertoire,
    reading: Reading,
    demands: Demands,
    ledgers: Interner<Ledger>,
    choices: Interner<Choice>,
}

impl<'a> StorySpace<'a> {
    /// The space of real stories that take only `allowed` steps, and its heuristic.
    pub fn new(
        book: &'a Rulebook<'a>,
        allowed: &dyn Fn(StepId) -> bool,
        monitor: &'a dyn Monitor,
    ) -> Result<(Self, LmCut), Limit> {
        let forbidden = forbidden(book);
        let steps =
            book.steps.iter().copied().filter(|&id| !forbidden.contains(id.index()) && allowed(id)).collect();
        let (mut space, heuristic) = Self::over(book, steps, None, monitor)?;
        if book.rules == Rules::Conflict && book.has_actors {
            space.imagination = Some(Box::new(Imagination::new(book, monitor)));
        }
        Ok((space, heuristic))
    }

    pub(crate) fn over(
        book: &'a Rulebook<'a>,
        steps: Vec<StepId>,
        dreamer: Option<ObjectId>,
        monitor: &'a dyn Monitor,
    ) -> Result<(Self, LmCut), Limit> {
        let goal = if dreamer.is_some() { &NOTHING_MORE } else { &book.ending };
        let (relaxed, reading) = relax(book, &steps, goal, monitor)?;
        let heuristic = LmCut::new(relaxed);
        monitor.check()?;
        let demands = Demands::new(book, &steps);
        let repertoire = Repertoire::new(book.task, steps, &book.start.world);
        let (ledgers, choices) = (Interner::new(), Interner::new());
        Ok((
            Self {
                book,
                monitor,
                dreamer,
                imagination: None,
                repertoire,
                reading,
                demands,
                ledgers,
                choices,
            },
            heuristic,
        ))
    }

    pub fn start(&mut self) -> Vec<u64> {
        self.state_of(&self.book.start.world, self.book.start.ledger.clone())
    }

    pub(crate) fn state_of(&mut self, world: &[u64], ledger: Ledger) -> Vec<u64> {
        let mut state = world.to_vec();
        self.book.clear_irrelevant(&mut state);
        state.extend(self.book.has_actors.then(|| u64::from(self.ledgers.intern(ledger))));
        state
    }

    fn split<'s>(&self, state: &'s [u64]) -> (&'s [u64], u32) {
        let (world, rest) = state.split_at(self.book.task.state_words());
        (world, rest.first().map_or(0, |&ledger| ledger as u32))
    }

    /// The ledger once every debt that an imagined branch pays is struck off.
    fn reviewed(&mut self, world: &[u64], ledger: u32) -> Result<Ledger, Halt> {
        match &mut self.imagination {
            Some(imagination) => imagination.review(world, self.ledgers.get(ledger)),
            None => Ok(self.ledgers.get(ledger).clone()),
        }
    }

    pub fn plot(&self, path: &[Move]) -> Vec<PlotStep> {
        let moves = path.iter().map(|it| (self.repertoire.ids[it.step as usize], self.choices.get(it.note)));
        resolve(self.book.task, moves)
    }

    /// Whether some paths to a goal may not be stories, because a debt was excused rather than paid.
    pub fn has_excuses(&self) -> bool {
        self.imagination.as_ref().is_some_and(|imagination| imagination.has_excuses)
    }

    /// The states evaluated in search of imagined branches.
    pub fn imagined_states(&self) -> u64 {
        self.imagination.as_ref().map_or(0, |imagination| imagination.evaluated)
    }

    /// At a goal with excused debts, the literals for an open blank that leave each of them an excuse.
    /// `None` if no excuse hangs on the blank.
    pub fn excusing_fillings(&mut self, goal: &[u64], blank: u32) -> Result<Option<Vec<Lit>>, Halt> {
        let (world, ledger) = self.split(goal);
        let ledger = self.reviewed(world, ledger)?;
        if ledger.debts.is_empty() {
            return Ok(None);
        }
        let turn = Turn { before: world.to_vec(), after: world.to_vec(), ledger, choice: Choice::default() };
        let is_excused = |lit| {
            self.book.filled(&turn, blank, lit).is_some_and(|it| it.ledger.debts.iter().all(Debt::is_excused))
        };
        Ok((!is_excused(None))
            .then(|| self.book.delegatable_lits().filter(|&lit| is_excused(Some(lit))).collect()))
    }
}

impl Space for StorySpace<'_> {
    type Error = Halt;

    fn is_goal(&mut self, state: &[u64]) -> Result<bool, Halt> {
        let (world, ledger) = self.split(state);
        let has_ended = self.dreamer.is_some() || self.book.ending.holds(world);
        Ok(has_ended && self.reviewed(world, ledger)?.debts.iter().all(Debt::is_excused))
    }

    fn steps(&mut self, state: &[u64], steps: &mut Vec<u32>) {
        let (book, (world, ledger)) = (self.book, self.split(state));
        if !book.has_actors {
            return self.repertoire.for_each_applicable(book.task, world, |number, _| steps.push(number));
        }
        let ledger = self.ledgers.get(ledger);
        let circle = self.dreamer.map(|dreamer| ledger.circle_of(dreamer));
        let mut goals = vec![None; book.character_count()];
        self.repertoire.for_each_applicable(book.task, world, |number, step| {
            let mut has_reason = |actor: ObjectId| {
                let goals = goals[actor.index()].get_or_insert_with(|| book.goal_mask(actor, world, ledger));
                book.motives[actor.index()].served_by(step) & *goals != 0
            };
            if circle.as_ref().is_none_or(|circle| step.actors.iter().any(|actor| circle.contains(actor)))
                && step.actors.iter().all(|&actor| !book.needs_reason(actor) || has_reason(actor))
            {
                steps.push(number);
            }
        });
    }

    fn take(&mut self, state: &[u64], step: u32, successors: &mut Successors) -> Result<(), Halt> {
        let (book, task, (before, ledger)) = (self.book, self.book.task, self.split(state));
        let id = self.repertoire.ids[step as usize];
        let (step, start) = (task.steps.get(id), successors.words.len());
        successors.words.extend(before);
        let after = &mut successors.words[start..];
        task.take(&step, before, after).map_err(Halt::Error)?;
        book.clear_irrelevant(after);
        let is_allowed = self.dreamer.is_some() || task.observe(Some((id, before)), after);
        if is_allowed && !book.has_actors {
            successors.notes.push(0);
            return Ok(());
        }
        let after = successors.words.split_off(start);
        if !is_allowed {
            return Ok(());
        }
        let turn = Turn {
            before: before.to_vec(),
            after,
            ledger: self.reviewed(before, ledger)?,
            choice: Choice::default(),
        };
        for Turn { after, ledger, choice, .. } in book.finish_turn(&step, turn, self.monitor)? {
            successors.words.extend(after);
            successors.words.push(self.ledgers.intern(ledger).into());
            successors.notes.push(self.choices.intern(choice));
        }
        Ok(())
    }

    fn describe(&mut self, state: &[u64], query: &mut Query) {
        let (world, ledger) = self.split(state);
        let ledger = self.ledgers.get(ledger);
        self.reading.describe(self.book, world, ledger, query);
        // A debt that may be paid in imagination demands no real step.
        if self.imagination.is_none() {
            ledger
                .debts
                .iter()
                .for_each(|debt| self.demands.add(self.book, &self.repertoire.ids, debt, query));
        }
    }

    fn sequels(&mut self, steps: &[u32], demands: &mut Lists) {
        if self.imagination.is_none() {
            self.demands.add_sequels(self.book, &self.repertoire.ids, steps, demands);
        }
    }

    fn step_sets(&self) -> &Lists {
        &self.demands.sets
    }
}
