//! Makes an action toggling: its precondition implies that each of its effects changes something.
//!
//! An effect that the precondition leaves open splits the action in two. In one case it is false beforehand and
//! stays an effect. In the other it is true already, and is left out.

use storyplan_model::{Condition, Halt, IdSet, World};

use crate::lifted::literal::{ALWAYS, Literal, NEVER, all, any, is_contradiction, not};
use crate::lifted::operator::expect_schemas;
use crate::lifted::schema::{EffectId, Schema};

#[derive(Clone, Default)]
pub struct Case {
    /// What it adds to the precondition.
    pub conditions: Vec<Condition>,
    /// The effects that are left out.
    pub idle: IdSet<EffectId>,
}

/// The cases of `schema` for the effects `open`, given that those `chosen` change something. The first case
/// has the most effects.
pub fn cases(
    world: &World,
    schema: &Schema,
    open: impl Iterator<Item = EffectId>,
    chosen: &IdSet<EffectId>,
) -> Result<Vec<Case>, Halt> {
    let mut cases = vec![Case::default()];
    for effect in open {
        let literal = &schema.effects[effect].literal;
        let changes = changes(world, schema, literal);
        let stays = if chosen.contains(effect) { NEVER } else { not(&changes) };
        let mut split = Vec::new();
        for case in cases {
            if !is_contradiction(&changes) {
                split.push(case.requiring(&changes));
            }
            if !is_contradiction(&stays) {
                let mut case = case.requiring(&stays);
                case.idle.insert(effect);
                split.push(case);
            }
        }
        cases = split;
        expect_schemas(cases.len())?;
    }
    Ok(cases)
}

impl Case {
    fn requiring(&self, condition: &Condition) -> Self {
        let mut case = self.clone();
        case.conditions.push(condition.clone());
        case
    }
}

/// When the effect changes something, given the precondition. An add of the same fact overrides a delete.
fn changes(world: &World, schema: &Schema, effect: &Literal) -> Condition {
    let is_false = if schema.requires(effect) {
        NEVER
    } else if schema.requires(&effect.negated()) {
        ALWAYS
    } else {
        effect.negated().holds()
    };
    let opposed =
        schema.effects.iter().map(|it| &it.literal).filter(|it| it.symbol == effect.symbol.negated());
    let overriding = opposed.filter(|add| add.symbol.positive && !are_kept_apart(schema, add, effect));
    let is_overridden = any(overriding.map(|add| schema.scope.equal(world, &add.terms, &effect.terms)));
    all([is_false, not(&is_overridden)])
}

/// Whether the precondition says that two of their arguments differ.
fn are_kept_apart(schema: &Schema, first: &Literal, second: &Literal) -> bool {
    let faces = |left, right| first.terms.iter().zip(&second.terms).any(|pair| pair == (&left, &right));
    schema.equalities().any(|equality| {
        matches!(equality, Condition::Equal { positive: false, left, right } if faces(left, right) || faces(right, left))
    })
}
