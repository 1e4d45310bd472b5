//! Rule 5: a debt is paid if its actor can imagine paying it.
//!
//! That is a small search of its own, over the steps of the actor's circle. Showing that it has no solution
//! can take for ever, and most states never lead to a story. So each search gets little effort, and where
//! that does not decide, the debt is excused: the story goes on, and is judged in full if it ever ends.

use std::sync::Arc;

use hashbrown::HashMap;
use storyplan_model::{Halt, IdSet, Limit, Monitor, ObjectId, StepId};
use storyplan_search::{BestFirst, Event};
use storyplan_task::GroundStep;

use crate::cargo::Cargoes;
use crate::ledger::{Debt, Lead, Ledger};
use crate::motives::Motives;
use crate::plot::PlotStep;
use crate::rulebook::Rulebook;
use crate::space::{Review, StorySpace};
use crate::tuning::{BRANCH_SEARCH, REVIEW_EFFORT};

#[derive(Clone)]
pub enum Imagined {
    Branch(Vec<PlotStep>),
    Impossible,
    Undecided,
}

pub struct Imagination {
    book: Arc<Rulebook>,
    /// A search over the steps of each circle. Those who can all give each other orders have the same one.
    minds: Vec<(IdSet<ObjectId>, BestFirst<StorySpace>)>,
    mind_of: HashMap<ObjectId, usize>,
    /// By world and one-debt ledger: the result, and the effort that it was given.
    known: HashMap<(Vec<u64>, Ledger), (Imagined, u64)>,
    has_excuses: bool,
    evaluated: u64,
}

impl Imagination {
    pub fn new(book: Arc<Rulebook>) -> Self {
        let (minds, mind_of, known) = Default::default();
        Self { book, minds, mind_of, known, has_excuses: false, evaluated: 0 }
    }

    /// Searches for a branch that pays the ledger's one debt.
    pub fn imagine(
        &mut self,
        world: &[u64],
        ledger: Ledger,
        effort: u64,
        monitor: &dyn Monitor,
    ) -> Result<Imagined, Halt> {
        debug_assert_eq!(ledger.debts.len(), 1);
        if ledger.debts[0].leads.is_empty() {
            return Ok(Imagined::Impossible);
        }
        let key = (world.to_vec(), ledger);
        match self.known.get(&key) {
            Some((Imagined::Undecided, spent)) if *spent < effort => {}
            Some((known, _)) => return Ok(known.clone()),
            None => {}
        }
        let ledger = &key.1;
        let search = self.mind_of(ledger.debts[0].actor, monitor)?;
        let start = search.space.state_of(world, ledger.clone());
        search.start(BRANCH_SEARCH, &start);
        let imagined = match search.advance(u64::MAX, effort, monitor)? {
            Event::Goal { node, .. } if ledger.blanks.is_empty() => {
                Imagined::Branch(search.space.plot(&search.path_to(node)))
            }
            Event::Exhausted => Imagined::Impossible,
            _ => Imagined::Undecided,
        };
        self.evaluated += search.take_statistics().evaluated;
        self.known.insert(key, (imagined.clone(), effort));
        Ok(imagined)
    }

    fn mind_of(
        &mut self,
        dreamer: ObjectId,
        monitor: &dyn Monitor,
    ) -> Result<&mut BestFirst<StorySpace>, Limit> {
        if !self.mind_of.contains_key(&dreamer) {
            let circle = widest_circle(&self.book, dreamer);
            let known = self.minds.iter().position(|mind| mind.0.iter().eq(circle.iter()));
            if known.is_none() {
                let steps = imaginable_steps(&self.book, &circle, monitor)?;
                let space =
                    StorySpace::new(self.book.clone(), steps, Some(dreamer), Cargoes::default(), monitor)?;
                self.minds.push((circle, BestFirst::new(space)));
            }
            self.mind_of.insert(dreamer, known.unwrap_or(self.minds.len() - 1));
        }
        let mind = &mut self.minds[self.mind_of[&dreamer]].1;
        mind.space.dreamer = Some(dreamer);
        Ok(mind)
    }
}

impl Review for Imagination {
    fn review(&mut self, world: &[u64], ledger: &Ledger, monitor: &dyn Monitor) -> Result<Ledger, Halt> {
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
            let is_excused = match self.imagine(world, without_blanks, REVIEW_EFFORT, monitor)? {
                Imagined::Branch(_) => continue,
                Imagined::Impossible if ledger.blanks.is_empty() => false,
                Imagined::Impossible => {
                    !matches!(self.imagine(world, owing(&|_| true), 1, monitor)?, Imagined::Impossible)
                }
                Imagined::Undecided => true,
            };
            let mut leads = debt.leads.clone();
            if is_excused {
                self.has_excuses = true;
                leads.extend(debt.leads.iter().map(|&lead| Lead { is_excuse: true, ..lead }));
            }
            debts.push(Debt { actor: debt.actor, leads });
        }
        reviewed.debts = debts;
        reviewed.normalise();
        Ok(reviewed)
    }

    fn has_excuses(&self) -> bool {
        self.has_excuses
    }

    fn take_effort(&mut self) -> u64 {
        std::mem::take(&mut self.evaluated)
    }
}

/// An outsider joins in a step of the circle's only for a reason that such joint steps can serve.
fn imaginable_steps(
    book: &Rulebook,
    circle: &IdSet<ObjectId>,
    monitor: &dyn Monitor,
) -> Result<Vec<StepId>, Limit> {
    let mut steps = book.steps.clone();
    steps.retain(|&id| has_actor_in(circle, &book.task.steps.get(id)));
    loop {
        let fewer = Motives::find(book, &steps, monitor)?.reasonable(book, &steps);
        if fewer.len() == steps.len() {
            return Ok(steps);
        }
        steps = fewer;
    }
}

fn has_actor_in(circle: &IdSet<ObjectId>, step: &GroundStep) -> bool {
    step.actors.iter().any(|&actor| circle.contains(actor))
}

/// The dreamer, and everyone who could ever be handed a goal down a chain from them.
fn widest_circle(book: &Rulebook, dreamer: ObjectId) -> IdSet<ObjectId> {
    let task = &*book.task;
    let mut circle: IdSet<ObjectId> = book.start.ledger.circle_of(dreamer).into_iter().collect();
    circle.extend(book.ramifications.results().iter().filter_map(|lit| task.intender(lit)));
    loop {
        let size = circle.len();
        // Any step of the task, since one without a reason may be in the story that is being judged.
        for step in task.steps.ids().map(|id| task.steps.get(id)) {
            if has_actor_in(&circle, &step) {
                circle.extend(step.extras.blank.map(|blank| blank.holder));
                step.for_each_effect_lit(|lit| circle.extend(task.intender(lit)));
            }
        }
        if circle.len() == size {
            return circle;
        }
    }
}
