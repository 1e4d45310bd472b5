//! What the debts of a state add to its heuristic: sets of steps, of each of which one is still to come.

use hashbrown::HashMap;
use storyplan_model::{ObjectId, Rules, StepId};
use storyplan_search::{Lists, Query};
use storyplan_task::{GroundStep, Lit};

use crate::errands::Class;
use crate::goals::{GoalId, GoalMask};
use crate::ledger::{Debt, Thread};
use crate::rulebook::Rulebook;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum StepSet {
    /// A character's steps that use the literal and could serve one of the goals.
    Users(ObjectId, Lit, GoalMask),
    /// The steps that bring the literal about: one character's, or anyone's.
    Makers(Option<ObjectId>, Lit),
    /// A servant's steps that bring about something that a master could use for one of the goals.
    Deliveries { servant: ObjectId, master: ObjectId, goals: GoalMask },
    /// All of a character's steps.
    All(ObjectId),
}

pub struct Demands {
    pub sets: Lists,
    numbers: HashMap<StepSet, u32>,
    own_steps: Lists,
    /// By literal: whether a trigger or a derived rule may bring it about.
    is_rippled: Vec<bool>,
}

impl Demands {
    pub fn new(book: &Rulebook, steps: &[StepId]) -> Self {
        let own_steps = Lists::grouped(book.character_count(), |add| {
            for (&id, number) in steps.iter().zip(0..) {
                book.task.steps.get(id).actors.iter().for_each(|actor| add(actor.index(), number));
            }
        });
        let mut is_rippled = vec![false; book.task.facts.len() * 2];
        book.ripples.iter().flat_map(|ripple| &ripple.results).for_each(|lit| is_rippled[lit.index()] = true);
        Self { sets: Lists::default(), numbers: HashMap::new(), own_steps, is_rippled }
    }

    pub fn add(&mut self, book: &Rulebook, steps: &[StepId], debt: &Debt, query: &mut Query) {
        for sets in [self.next(book, debt), self.last(book, debt)].into_iter().flatten() {
            query.demand(&self.numbers_of(book, steps, sets));
        }
    }

    /// Whoever is an actor of every one of `taken` will owe a reason, and so will make one of the goals that they serve.
    pub fn add_sequels(&mut self, book: &Rulebook, steps: &[StepId], taken: &[u32], demands: &mut Lists) {
        let taken = || taken.iter().map(|&number| book.task.steps.get(steps[number as usize]));
        for &actor in taken().next().map_or(&[][..], |step| step.actors) {
            if !book.needs_reason(actor) || !taken().all(|step| step.actors.contains(&actor)) {
                continue;
            }
            let goals = taken().fold(0, |goals, step| goals | book.motives[actor.index()].served_by(&step));
            let (who, mut sets) = ((book.rules == Rules::Strict).then_some(actor), Vec::new());
            let mut aims = book.goals.aims(actor).iter().filter(|aim| aim.bit & goals != 0);
            if Class::all_in(goals).next().is_none()
                && aims.try_for_each(|aim| self.makers(book, who, aim.goal, &mut sets)).is_some()
                && !sets.contains(&StepSet::All(actor))
            {
                demands.push(self.numbers_of(book, steps, sets));
            }
        }
    }

    fn numbers_of(&mut self, book: &Rulebook, steps: &[StepId], mut sets: Vec<StepSet>) -> Vec<u32> {
        sets.sort_unstable();
        // One set of users for all the goals is smaller than one for each.
        sets.dedup_by(|later, earlier| match (*later, earlier) {
            (StepSet::Users(who, lit, more), StepSet::Users(same, same_lit, goals))
                if (who, lit) == (*same, *same_lit) =>
            {
                *goals |= more;
                true
            }
            (later, earlier) => later == *earlier,
        });

        sets.into_iter().map(|set| self.number(book, steps, set)).collect()
    }

    /// Adds the sets that hold every step that makes a goal. `None` if that is any step at all.
    fn makers(
        &self,
        book: &Rulebook,
        who: Option<ObjectId>,
        goal: GoalId,
        sets: &mut Vec<StepSet>,
    ) -> Option<()> {
        let parts = book.goals.parts(&goal);
        if parts.is_empty() || parts.iter().any(|lit| self.is_rippled[lit.index()]) {
            sets.push(StepSet::All(who?));
        } else {
            sets.extend(parts.iter().map(|&lit| StepSet::Makers(who, lit)));
        }
        Some(())
    }

    /// The steps that take a debt further.
    fn next(&self, book: &Rulebook, debt: &Debt) -> Option<Vec<StepSet>> {
        let (actor, is_strict, mut sets) = (debt.actor, book.rules == Rules::Strict, Vec::new());
        for lead in &debt.leads {
            let goals = book.bit(actor, lead.goal);
            match lead.thread {
                Thread::Live(lit) => sets.push(StepSet::Users(actor, lit, goals)),
                Thread::Part(_) => self.makers(book, Some(actor), lead.goal, &mut sets)?,
                Thread::Handed(servant, GoalId::Blank(..)) if is_strict && book.ripples.is_empty() => {
                    sets.push(StepSet::Deliveries { servant, master: actor, goals });
                }
                Thread::Handed(servant, handed) if is_strict => {
                    self.makers(book, Some(servant), handed, &mut sets)?
                }
                Thread::Handed(servant, _) => sets.push(StepSet::All(servant)),
            }
        }
        Some(sets)
    }

    /// The steps that pay it.
    fn last(&self, book: &Rulebook, debt: &Debt) -> Option<Vec<StepSet>> {
        let who = (book.rules == Rules::Strict).then_some(debt.actor);
        let mut sets = Vec::new();
        debt.leads.iter().try_for_each(|lead| self.makers(book, who, lead.goal, &mut sets))?;
        let is_implied = sets.contains(&StepSet::All(debt.actor))
            && !debt.leads.iter().any(|lead| matches!(lead.thread, Thread::Handed(..)));
        (!is_implied).then_some(sets)
    }

    fn number(&mut self, book: &Rulebook, steps: &[StepId], set: StepSet) -> u32 {
        *self.numbers.entry(set).or_insert_with(|| {
            let has_effect = |step: &GroundStep, test: &dyn Fn(Lit) -> bool| {
                let mut found = false;
                step.for_each_effect_lit(|lit| found |= test(lit));
                found
            };
            let is_member = |&number: &u32| {
                let step = book.task.steps.get(steps[number as usize]);
                match set {
                    StepSet::Users(who, lit, goals) => {
                        let mut uses = false;
                        step.for_each_condition_lit(|used| uses |= used == lit);
                        uses && book.motives[who.index()].served_by(&step) & goals != 0
                    }
                    StepSet::Makers(_, lit) => {
                        !step.actors.is_empty() && has_effect(&step, &|effect| effect == lit)
                    }
                    StepSet::Deliveries { master, goals, .. } => has_effect(&step, &|lit| {
                        book.is_delegatable(lit) && book.motives[master.index()].supplies(lit) & goals != 0
                    }),
                    StepSet::All(_) => true,
                }
            };
            match set {
                StepSet::Makers(None, _) => self.sets.push((0..steps.len() as u32).filter(is_member)),
                StepSet::Users(who, ..)
                | StepSet::Makers(Some(who), _)
                | StepSet::Deliveries { servant: who, .. }
                | StepSet::All(who) => {
                    self.sets.push(self.own_steps.get(who.index()).iter().copied().filter(is_member))
                }
            }
        })
    }
}
