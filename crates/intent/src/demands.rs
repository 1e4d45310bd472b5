//! What the debts of a state add to its heuristic: sets of steps, of each of which one is still to come.

use hashbrown::HashMap;
use storyplan_model::{IndexVec, Lists, ObjectId, Rules, StepId};
use storyplan_search::{Demands, Label, Query, SetId, StepSets};
use storyplan_task::{GroundStep, Lit};

use crate::goals::{Class, GoalId, GoalMask};
use crate::ledger::{Debt, Link};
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

/// The task's step for each of a space's.
type Steps = IndexVec<Label, StepId>;

pub struct DebtDemands {
    pub sets: StepSets,
    numbers: HashMap<StepSet, SetId>,
    own_steps: Lists<ObjectId, Label>,
    /// The steps that may bring each literal about, once that has been asked.
    makers: Option<Lists<Lit, Label>>,
    /// For each set without its goals, the steps that are in it for some, and those goals. Many different ones are asked for.
    members: HashMap<StepSet, Vec<(Label, GoalMask)>>,
    /// What the sets and their members take.
    bytes: usize,
}

impl DebtDemands {
    pub fn new(book: &Rulebook, steps: &Steps) -> Self {
        let own_steps = Lists::grouped(book.object_count, |add| {
            for (label, &id) in steps.iter_enumerated() {
                book.task.steps.get(id).actors.iter().for_each(|&actor| add(actor, label));
            }
        });
        Self {
            sets: StepSets::default(),
            numbers: HashMap::new(),
            own_steps,
            makers: None,
            members: HashMap::new(),
            bytes: 0,
        }
    }

    pub fn bytes(&self) -> usize {
        let indexes = self.own_steps.bytes() + self.makers.as_ref().map_or(0, Lists::bytes);
        self.bytes + indexes + self.numbers.allocation_size() + self.members.allocation_size()
    }

    pub fn add(&mut self, book: &Rulebook, steps: &Steps, debt: &Debt, query: &mut Query) {
        for sets in [continuing(book, debt), paying(book, debt)].into_iter().flatten() {
            query.demand(&self.numbers_of(book, steps, sets));
        }
    }

    /// Whoever is an actor of every one of `taken` will owe a reason, and so will make one of the goals that they serve.
    pub fn add_sequels(&mut self, book: &Rulebook, steps: &Steps, taken: &[Label], demands: &mut Demands) {
        let taken = || taken.iter().map(|&label| book.task.steps.get(steps[label]));
        for &actor in taken().next().map_or(&[][..], |step| step.actors) {
            if !book.needs_reason(actor) || !taken().all(|step| step.actors.contains(&actor)) {
                continue;
            }
            let goals = taken().fold(0, |goals, step| goals | book.motives.served_by(actor, &step));
            let maker = (book.rules == Rules::Strict).then_some(actor);
            let mut sets = Vec::new();
            let mut aims = book.goals.aims(actor).iter().filter(|aim| aim.bit & goals != 0);
            if Class::all_in(goals).next().is_none()
                && aims.try_for_each(|aim| makers(book, maker, aim.goal, &mut sets)).is_some()
                && !sets.contains(&StepSet::All(actor))
            {
                demands.push(self.numbers_of(book, steps, sets));
            }
        }
    }

    fn numbers_of(&mut self, book: &Rulebook, steps: &Steps, mut sets: Vec<StepSet>) -> Vec<SetId> {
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

    fn number(&mut self, book: &Rulebook, steps: &Steps, set: StepSet) -> SetId {
        *self.numbers.entry(set).or_insert_with(|| {
            let (general, goals) = set.split();
            let members = self.members.entry(general).or_insert_with(|| {
                let member = |label: Label| {
                    let goals = general.goals_with(book, &book.task.steps.get(steps[label]));
                    (goals != 0).then_some((label, goals))
                };
                let candidates = match set {
                    StepSet::Makers(_, lit) => {
                        &self.makers.get_or_insert_with(|| index_makers(book, steps))[lit]
                    }
                    StepSet::Users(who, ..)
                    | StepSet::Deliveries { servant: who, .. }
                    | StepSet::All(who) => &self.own_steps[who],
                };
                let mut members: Vec<_> = candidates.iter().copied().filter_map(member).collect();
                members.dedup();
                self.bytes += size_of_val(&members[..]);
                members
            });
            let id = self.sets.push(members.iter().filter(|it| it.1 & goals != 0).map(|it| it.0).collect());
            self.bytes += size_of_val(&*self.sets[id]);
            id
        })
    }
}

fn index_makers(book: &Rulebook, steps: &Steps) -> Lists<Lit, Label> {
    Lists::grouped(book.task.lit_count(), |add| {
        for (label, &id) in steps.iter_enumerated() {
            book.task.steps.get(id).for_each_effect_lit(|lit| add(lit, label));
        }
    })
}

impl StepSet {
    /// The same set for any goals, and its own goals.
    fn split(self) -> (Self, GoalMask) {
        match self {
            Self::Users(who, lit, goals) => (Self::Users(who, lit, GoalMask::MAX), goals),
            Self::Deliveries { servant, master, goals } => {
                (Self::Deliveries { servant, master, goals: GoalMask::MAX }, goals)
            }
            Self::Makers(..) | Self::All(_) => (self, GoalMask::MAX),
        }
    }

    /// The goals with which it holds a step that makes its literal, or else is its actor's.
    fn goals_with(self, book: &Rulebook, step: &GroundStep) -> GoalMask {
        let mut goals = 0;
        match self {
            Self::Users(who, lit, _) => step.for_each_condition_lit(|used| {
                if used == lit {
                    goals = book.motives.served_by(who, step);
                }
            }),
            Self::Makers(who, _) => {
                if who.map_or(!step.actors.is_empty(), |who| step.actors.contains(&who)) {
                    goals = GoalMask::MAX;
                }
            }
            Self::Deliveries { master, .. } => step.for_each_effect_lit(|lit| {
                if book.is_delegatable(lit) {
                    goals |= book.motives.supplied_by(master, lit);
                }
            }),
            Self::All(_) => goals = GoalMask::MAX,
        }
        goals
    }
}

/// Adds the sets that hold every step that makes a goal. `None` if that is any step at all.
fn makers(book: &Rulebook, who: Option<ObjectId>, goal: GoalId, sets: &mut Vec<StepSet>) -> Option<()> {
    let parts = book.goals.parts(&goal);
    if parts.is_empty() || parts.iter().any(|lit| book.ramifications.results().contains(*lit)) {
        sets.push(StepSet::All(who?));
    } else {
        sets.extend(parts.iter().map(|&lit| StepSet::Makers(who, lit)));
    }
    Some(())
}

/// The steps that take a debt further.
fn continuing(book: &Rulebook, debt: &Debt) -> Option<Vec<StepSet>> {
    let actor = debt.actor;
    let is_strict = book.rules == Rules::Strict;
    let mut sets = Vec::new();
    for lead in &debt.leads {
        let goals = book.bit(actor, lead.goal);
        match lead.link {
            Link::Live(lit) => sets.push(StepSet::Users(actor, lit, goals)),
            Link::Part(_) => makers(book, Some(actor), lead.goal, &mut sets)?,
            Link::Prompted => makers(book, is_strict.then_some(actor), lead.goal, &mut sets)?,
            Link::Handed(servant, GoalId::Blank(..)) if is_strict && book.ramifications.is_empty() => {
                sets.push(StepSet::Deliveries { servant, master: actor, goals });
            }
            Link::Handed(servant, handed) if is_strict => makers(book, Some(servant), handed, &mut sets)?,
            Link::Handed(servant, _) => sets.push(StepSet::All(servant)),
        }
    }
    Some(sets)
}

/// The steps that pay it.
fn paying(book: &Rulebook, debt: &Debt) -> Option<Vec<StepSet>> {
    let who = (book.rules == Rules::Strict).then_some(debt.actor);
    let mut sets = Vec::new();
    debt.leads.iter().try_for_each(|lead| makers(book, who, lead.goal, &mut sets))?;
    let is_implied = sets.contains(&StepSet::All(debt.actor))
        && !debt.leads.iter().any(|lead| matches!(lead.link, Link::Handed(..)));
    (!is_implied).then_some(sets)
}
