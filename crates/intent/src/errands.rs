//! What a blank can turn out to be, judging by who left it.
//!
//! An order that does nothing else has a reason only if its giver can use what it asks for. So each such master
//! has a *class*: the literals worth asking for. A servant with a blank of that class has a reason only for steps
//! that could lead to one of them. Without this, any order would seem to motivate anything, and the heuristic
//! would miss that it matters who holds the lamp.

use storyplan_model::ObjectId;
use storyplan_task::{GroundStep, Lit};

use crate::goals::{GoalId, GoalMask};
use crate::motives::Motives;
use crate::rulebook::Rulebook;

/// A set of literals, named by its bit in a [`GoalMask`]. Past 63 masters, several share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Class(u8);

impl Class {
    /// Every delegatable literal.
    pub const ANY: Self = Self(127);

    pub fn bit(self) -> GoalMask {
        1 << self.0
    }

    pub fn all_in(mask: GoalMask) -> impl Iterator<Item = Self> {
        (64..128).map(Self).filter(move |class| mask & class.bit() != 0)
    }
}

#[derive(Default)]
pub struct Errands {
    /// By object.
    of_master: Vec<Class>,
    /// By literal: the classes that hold it, and the smallest of them.
    of_lit: Vec<(GoalMask, Class)>,
}

impl Errands {
    /// `wanted` tells whether a master could gain by having a literal delivered.
    pub fn new(
        book: &Rulebook,
        masters: impl Iterator<Item = ObjectId>,
        wanted: impl Fn(ObjectId, Lit) -> bool,
    ) -> Self {
        let mut of_master = vec![Class::ANY; book.character_count()];
        let mut of_lit = vec![(Class::ANY.bit(), Class::ANY); book.task.facts.len() * 2];
        let mut sizes = [0; 128];
        sizes[usize::from(Class::ANY.0)] = usize::MAX;
        for (number, master) in masters.enumerate() {
            let class = Class(64 + (number % 63) as u8);
            of_master[master.index()] = class;
            for lit in book.delegatable_lits().filter(|&lit| wanted(master, lit)) {
                of_lit[lit.index()].0 |= class.bit();
                sizes[usize::from(class.0)] += 1;
            }
        }
        for (classes, smallest) in of_lit.iter_mut().filter(|(classes, _)| *classes != Class::ANY.bit()) {
            *smallest =
                Class::all_in(*classes).min_by_key(|class| sizes[usize::from(class.0)]).unwrap_or(Class::ANY);
        }
        Self { of_master, of_lit }
    }

    pub fn classes_with(&self, lit: Lit) -> GoalMask {
        self.of_lit.get(lit.index()).map_or(Class::ANY.bit(), |it| it.0)
    }

    pub fn smallest_with(&self, lit: Lit) -> Class {
        self.of_lit.get(lit.index()).map_or(Class::ANY, |it| it.1)
    }
}

/// An actor whose only possible reason for the step is its blank.
pub fn master(book: &Rulebook, motives: &[Motives], step: &GroundStep) -> Option<ObjectId> {
    step.extras.blank?;
    let has_no_other =
        |actor: &ObjectId| book.needs_reason(*actor) && motives[actor.index()].served_by_effects(step) == 0;
    step.actors.iter().copied().find(has_no_other)
}

impl Rulebook<'_> {
    /// The class of the blank that a step leaves.
    pub(crate) fn class_of(&self, step: &GroundStep) -> Class {
        let master = master(self, &self.motives, step);
        master.and_then(|master| self.errands.of_master.get(master.index()).copied()).unwrap_or(Class::ANY)
    }

    /// The bit that stands for one of a character's goals.
    pub(crate) fn bit(&self, who: ObjectId, goal: GoalId) -> GoalMask {
        let own_bit = || self.goals.aim(who, goal).map(|aim| aim.bit);
        match goal {
            GoalId::Blank(_, class) => class.bit(),
            GoalId::Lit(lit) => own_bit().unwrap_or_else(|| self.errands.smallest_with(lit).bit()),
            GoalId::Conjunction(_) => own_bit().unwrap_or(0),
        }
    }
}
