//! The ground task: fluents packed into words, and events that test and set their bits.

mod formula;
mod slot;

use storyplan_belief_model::{FluentId, Number, Step, Value};
use storyplan_model::{IndexVec, ObjectId, Span, ids};

pub use formula::*;
pub use slot::*;

ids! {
    /// A character's place among the characters, and among the beliefs of a world.
    pub Seat,
    pub ActionId,
    pub TriggerId,
}

pub struct Task {
    pub characters: IndexVec<Seat, ObjectId>,
    /// The length of a valuation.
    pub words: usize,
    /// Those that can happen in some real or believed world, in the order of their steps.
    pub actions: IndexVec<ActionId, Action>,
    /// In the order in which they have the right to fire.
    pub triggers: IndexVec<TriggerId, Trigger>,
    /// Whether a trigger that fires in one world can change which are enabled in a world above it.
    pub has_feedback: bool,
    /// Whether what one character believes never influences the real world or another's beliefs.
    pub are_minds_separate: bool,
    /// The values that the initial statements give, by believers. Shorter paths come first.
    pub initial: Vec<(Place, Value)>,
    pub utilities: IndexVec<Seat, Utility>,
    pub author_utility: Utility,
}

impl Task {
    pub fn action_of(&self, step: &Step) -> Option<ActionId> {
        self.actions.binary_search_by(|action| action.step.cmp(step)).ok()
    }

    pub fn seat_of(&self, character: ObjectId) -> Seat {
        self.characters.binary_search(&character).expect("only characters have seats")
    }
}

pub struct Action {
    pub step: Step,
    pub precondition: Condition,
    pub effect: Vec<Assignment>,
    /// Each once.
    pub consenters: Vec<Seat>,
    /// Those who may observe it, and when they do.
    pub observers: Vec<(Seat, Formula)>,
    pub lessons: Vec<Lesson>,
}

#[derive(Clone)]
pub struct Trigger {
    /// Its place among the world's triggers.
    pub declared: usize,
    pub arguments: Vec<Value>,
    pub precondition: Condition,
    pub effect: Vec<Assignment>,
    /// The levels of belief that its declaration reads. It is skipped in a world with fewer.
    pub depth: usize,
    /// A character whose beliefs its precondition reads.
    pub owner: Option<Seat>,
}

/// Within an effect, those behind fewer believers come first, and those to one place are adjacent.
#[derive(Clone)]
pub struct Assignment {
    pub condition: Formula,
    pub target: Place,
    pub value: Operand,
    pub span: Span,
}

/// Something that an observer who thought an action impossible may learn.
pub struct Lesson {
    /// The alternatives of the precondition that it is within. They must really hold.
    pub guards: Vec<Formula>,
    pub target: Place,
    /// When the observer objects to the part that teaches it.
    pub objection: Objection,
    /// Whether they learn the true value, rather than `?`.
    pub is_definite: bool,
}

#[derive(Clone)]
pub enum Objection {
    Always,
    /// The part is false in their world.
    Unless(Formula),
    /// The comparison fails between their value of the target and the true value of the operand.
    UnlessCompares(storyplan_belief_model::Comparison, Operand),
}

pub struct Utility {
    /// A number or `?`.
    pub value: Operand,
    /// It is never above this.
    pub ceiling: Option<Number>,
}

/// A fluent that can change, in the world that the believers lead to.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub believers: Box<[Seat]>,
    pub fluent: FluentId,
    pub slot: Slot,
}
