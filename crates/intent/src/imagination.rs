//! Rule 5: a debt is paid if its actor can imagine paying it.
//!
//! That is a small search of its own, over the steps of the actor's circle. Showing that it has no solution
//! can take for ever, and most states never lead to a story. So each search gets little effort, and where
//! that does not decide, the debt is excused: the story goes on, and is judged in full if it ever ends.

use fixedbitset::FixedBitSet;
use hashbrown::HashMap;
use hashbrown::hash_map::Entry;
use storyplan_model::{Halt, Limit, Monitor, ObjectId, StepId};
use storyplan_search::{BestFirst, Event, LmCut, Strategy};

use crate::goals::intender;
use crate::ledger::{Debt, Lead, Ledger};
use crate::plot::PlotStep;
use crate::rulebook::Rulebook;
use crate::space::StorySpace;
use crate::{motives, prune};

/// The states that one search may evaluate while the real story is being searched for.
const REVIEW_EFFORT: u64 = 150;

/// Not very greedy, so that the branches shown are short.
const SEARCH: Strategy = Strategy::Greedy { weight: 3, staleness: 0 };

#[derive(Clone)]
pub enum Imagined {
    Branch(Vec<PlotStep>),
    Impossible,
    Undecided,
}

pub struct Imagination<'a> {
    book: &'a Rulebook<'a>,
    monitor: &'a dyn Monitor,
    minds: HashMap<ObjectId, (StorySpace<'a>, LmCut)>,
    /// By world and one-debt ledger: the result, and the effort that it was given.
    known: HashMap<(Vec<u64>, Ledger), (Imagined, u64)>,
    pub has_excuses: bool,
    pub evaluated: u64,
}

impl<'a> Imagination<'a> {
    pub fn new(book: &'a Rulebook<'a>, monitor: &'a dyn Monitor) -> Self {
        Self { book, monitor, minds: HashMap::new(), known: HashMap::new(), has_excuses: false, evaluated: 0 }
    }

    pub fn review(&mut self, world: &[u64], ledger: &Ledger) -> Result<Ledger, Halt> {
        let mut reviewed = Ledger { debts: Vec::new(), ..ledger.clone() };
        let mut debts = Vec::new();
        for debt in &ledger.debts {
            let owing = |keep: &dyn Fn(&Lead) -> bool| {
                let leads = debt.leads.iter().copied().filter(|lead| !lead.is_excuse && keep(lead)).collect();
                Ledger { debts: vec![Debt { actor: debt.actor, leads }], ..reviewed.clone() }
            };
            // A branch that fills a real blank would bind the real story, so it can only excuse.
            let without_blanks =
                Ledger { blanks: Vec::new(), ..owing(&|lead| lead.blanks().next().is_none()) };
            let is_excused = match self.imagine(world, without_blanks, REVIEW_EFFORT)? {
                Imagined::Branch(_) => continue,
                Imagined::Impossible if ledger.blanks.is_empty() => false,
                Imagined::Impossible => {
                    !matches!(self.imagine(world, owing(&|_| true), 1)?, Imagined::Impossible)
                }
                Imagined::Undecided => true,
            };
            let mut debt = debt.clone();
            if is_excused {
                self.has_excuses = true;
                debt.leads
                    .extend(debt.leads.clone().into_iter().map(|lead| Lead { is_excuse: true, ..lead }));
            }
            debts.push(debt);
        }
        reviewed.debts = debts;
        reviewed.normalise();
        Ok(reviewed)
    }

    /// Searches for a branch that pays the ledger's one debt.
    pub fn imagine(&mut self, world: &[u64], ledger: Ledger, effort: u64) -> Result<Imagined, Halt> {
        let dreamer = ledger.debts[0].actor;
        if ledger.debts[0].leads.is_empty() {
            return Ok(Imagined::Impossible);
        }
        let key = (world.to_vec(), ledger);
        match self.known.get(&key) {
            Some((Imagined::Undecided, spent)) if *spent < effort => {}
            Some((known, _)) => return Ok(known.clone()),
            None => {}
        }
        let (book, monitor) = (self.book, self.monitor);
        let (space, heuristic) = match self.minds.entry(dreamer) {
            Entry::Occupied(mind) => mind.into_mut(),
            Entry::Vacant(place) => place.insert(StorySpace::over(
                book,
                imaginable_steps(book, dreamer, monitor)?,
                Some(dreamer),
                monitor,
            )?),
        };
        let mut search = BestFirst::new(heuristic, SEARCH, &space.state_of(world, key.1.clone()));
        let is_spent =
            |search: &BestFirst| search.statistics().evaluated >= effort || monitor.limit_reached().is_some();
        let imagined = match search.advance(space, u64::MAX, is_spent)? {
            Event::Goal { node, .. } if key.1.blanks.is_empty() => {
                Imagined::Branch(space.plot(&search.path_to(node)))
            }
            Event::Exhausted => Imagined::Impossible,
            _ => Imagined::Undecided,
        };
        monitor.check()?;
        self.evaluated += search.statistics().evaluated;
        self.known.insert(key, (imagined.clone(), effort));
        Ok(imagined)
    }
}

/// An outsider joins in a step of the circle's only for a reason that such joint steps can serve.
fn imaginable_steps(book: &Rulebook, dreamer: ObjectId, monitor: &dyn Monitor) -> Result<Vec<StepId>, Limit> {
    let mut steps = steps_of_circle(book, dreamer);
    loop {
        let fewer = prune::reasonable(book, &motives::analyse(book, &steps, monitor)?.0, &steps);
        if fewer.len() == steps.len() {
            return Ok(steps);
        }
        steps = fewer;
    }
}

/// The steps of the dreamer and of everyone who could ever be handed a goal down a chain from them.
fn steps_of_circle(book: &Rulebook, dreamer: ObjectId) -> Vec<StepId> {
    let task = book.task;
    let mut circle = FixedBitSet::with_capacity(book.character_count());
    circle.extend(book.start.ledger.circle_of(dreamer).iter().map(|who| who.index()));
    let rippled = book.ripples.iter().flat_map(|ripple| &ripple.results);
    circle.extend(rippled.filter_map(|&lit| intender(task, lit)).map(|who| who.index()));
    let is_in = |circle: &FixedBitSet, id| {
        task.steps.get(id).actors.iter().any(|actor| circle.contains(actor.index()))
    };
    loop {
        let size = circle.count_ones(..);
        // Any step of the task, since one without a reason may be in the story that is being judged.
        for id in task.steps.ids() {
            if is_in(&circle, id) {
                let step = task.steps.get(id);
                circle.extend(step.extras.blank.map(|blank| blank.holder.index()));
                step.for_each_effect_lit(|lit| circle.extend(intender(task, lit).map(|who| who.index())));
            }
        }
        if circle.count_ones(..) == size {
            return book.steps.iter().copied().filter(|&id| is_in(&circle, id)).collect();
        }
    }
}
