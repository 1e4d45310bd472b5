//! What a state must remember besides the world: the reasons still owed, and the goals still blank.

use storyplan_model::{ObjectId, ids};
use storyplan_task::Lit;

use crate::goals::{Class, GoalId};

ids! {
    /// What the margin of a comparison must stay above; see `floors`. The default stands for an undefined
    /// margin, which is below every number, and for a link without numbers.
    pub FloorId,
}

/// One way in which a step's work lives on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Link {
    /// It made this literal, or had it delivered, and a later step of the actor's may use it.
    Live(Lit),
    /// It made this part of the goal, and a later step of the actor's may make the whole.
    Part(Lit),
    /// It handed this goal to this character, who may deliver it.
    Handed(ObjectId, GoalId),
    /// It is a happening that did nothing but give the goal, which a later step may make.
    Prompted,
}

/// A link, and the goal that the step serves if the link leads there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lead {
    /// Marks the record of a lead that an imagined branch may have paid: the search for the branch
    /// ran out of effort, or hangs on a blank. The finished story is then judged in full.
    pub is_excuse: bool,
    pub link: Link,
    pub goal: GoalId,
    /// For a link by a comparison, what its margin must stay above.
    pub floor: FloorId,
}

/// A reason owed for one step. Any one lead pays it; with none left, the state is a dead end.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Debt {
    pub actor: ObjectId,
    pub leads: Vec<Lead>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct OpenBlank {
    /// The characters who intend whatever it will be filled with.
    pub holders: Vec<ObjectId>,
    pub class: Class,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ledger {
    pub debts: Vec<Debt>,
    /// Oldest first.
    pub blanks: Vec<OpenBlank>,
    /// The intentions from filled blanks that the task has no fact for.
    pub held: Vec<(ObjectId, Lit)>,
    /// Who has handed a goal to whom. Only `conflict` keeps this.
    pub handed: Vec<(ObjectId, ObjectId)>,
}

impl Lead {
    pub fn new(link: Link, goal: GoalId) -> Self {
        Self { is_excuse: false, link, goal, floor: FloorId::default() }
    }

    pub fn blanks(&self) -> impl Iterator<Item = u32> {
        let handed = if let Link::Handed(_, handed) = self.link { Some(handed) } else { None };
        handed.into_iter().chain([self.goal]).filter_map(|goal| match goal {
            GoalId::Blank(blank, _) => Some(blank),
            _ => None,
        })
    }
}

impl Debt {
    /// `None` if nothing is left to pay it by.
    pub fn alive(actor: ObjectId, leads: Vec<Lead>) -> Option<Self> {
        (!leads.is_empty()).then_some(Self { actor, leads })
    }

    pub fn is_excused(&self) -> bool {
        self.leads.iter().any(|lead| lead.is_excuse)
    }

    /// Whether paying this one pays `other` too.
    fn covers(&self, other: &Self) -> bool {
        self.actor == other.actor && self.leads.iter().all(|lead| other.leads.binary_search(lead).is_ok())
    }
}

fn tidy<T: Ord>(items: &mut Vec<T>) {
    items.sort_unstable();
    items.dedup();
}

impl Ledger {
    /// Gives ledgers that mean the same one form.
    pub fn normalise(&mut self) {
        self.debts.iter_mut().for_each(|debt| tidy(&mut debt.leads));
        tidy(&mut self.debts);
        for index in (0..self.debts.len()).rev() {
            let debt = &self.debts[index];
            if self.debts.iter().enumerate().any(|(place, other)| place != index && other.covers(debt)) {
                self.debts.remove(index);
            }
        }
        tidy(&mut self.held);
        tidy(&mut self.handed);
    }

    pub fn hangs_on(&self, blank: u32) -> bool {
        self.debts.iter().flat_map(|debt| &debt.leads).flat_map(Lead::blanks).any(|it| it == blank)
    }

    pub fn blanks_of(&self, who: ObjectId) -> impl Iterator<Item = u32> {
        (0..self.blanks.len() as u32).filter(move |&blank| self.blanks[blank as usize].holders.contains(&who))
    }

    /// The goals that `who` has by way of blanks, filled or not.
    pub fn goals_of(&self, who: ObjectId) -> impl Iterator<Item = GoalId> {
        let held = self.held.iter().filter(move |held| held.0 == who).map(|held| GoalId::Lit(held.1));
        held.chain(self.blanks_of(who).map(|blank| GoalId::Blank(blank, self.blanks[blank as usize].class)))
    }

    /// `who`, and everyone that they have handed a goal to, directly or down a chain.
    pub fn circle_of(&self, who: ObjectId) -> Vec<ObjectId> {
        let mut circle = vec![who];
        while let Some(pair) =
            self.handed.iter().find(|(from, to)| circle.contains(from) && !circle.contains(to))
        {
            circle.push(pair.1);
        }
        circle
    }
}
