//! What a compiled fact or action stands for. Names and comments are spelt from this, never parsed.

use hashbrown::HashMap;
use storyplan_model::{ActionId, Fact, FactId, GroundLiteral, IndexVec, ObjectId, Step, World};
use storyplan_task::Lit;

use crate::moves::MoveId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    Word(&'static str),
    Number(usize),
    /// A step of the world. It only comes first.
    Origin(MoveId),
    Action(ActionId),
    Object(ObjectId),
    Lit(Lit),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Label(pub Vec<Piece>);

impl Label {
    pub fn new(word: &'static str) -> Self {
        Self(vec![Piece::Word(word)])
    }

    pub fn with(mut self, piece: Piece) -> Self {
        self.0.push(piece);
        self
    }

    pub fn word(self, word: &'static str) -> Self {
        self.with(Piece::Word(word))
    }

    pub fn lit(self, lit: Lit) -> Self {
        self.with(Piece::Lit(lit))
    }

    pub fn conjunction(self, lits: &[Lit]) -> Self {
        let joined =
            |label: Self, (nth, &lit)| if nth == 0 { label.lit(lit) } else { label.word("and").lit(lit) };
        lits.iter().enumerate().fold(self, joined)
    }

    pub fn origin(&self) -> Option<MoveId> {
        match self.0.first() {
            Some(&Piece::Origin(origin)) => Some(origin),
            _ => None,
        }
    }

    /// In the author's spelling, such as `justified (has jafar lamp) (intends jafar (rich jafar))`.
    pub fn text(
        &self,
        world: &World,
        facts: &IndexVec<FactId, Fact>,
        origins: &HashMap<MoveId, Step>,
    ) -> String {
        let spell = |piece: &Piece| match *piece {
            Piece::Word(word) => word.to_owned(),
            Piece::Number(number) => number.to_string(),
            Piece::Origin(origin) => world.step_text(&origins[&origin]),
            Piece::Action(action) => world.domain.actions[action].name.clone(),
            Piece::Object(object) => world.object_name(object).to_owned(),
            Piece::Lit(lit) => world.literal_text(&GroundLiteral {
                fact: facts[lit.fact()].clone(),
                positive: lit.is_positive(),
            }),
        };
        self.0.iter().map(spell).collect::<Vec<_>>().join(" ")
    }
}
