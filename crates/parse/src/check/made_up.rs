//! The predicates that stand for scruples and for wide goals, which the author cannot name (see [`Meaning`]), and
//! the names of parameters that no text declares.

use hashbrown::HashMap;
use storyplan_model::{
    Avoided, Meaning, Predicate, PredicateId, Range, Span, TypeId, Variable, VariableId, World,
};

use super::Checker;
use super::types::OBJECT;

/// `?x1` for the first place.
pub fn parameter_name(place: usize) -> String {
    format!("?x{}", place + 1)
}

pub fn parameter_names(arity: usize) -> Vec<String> {
    (0..arity).map(parameter_name).collect()
}

/// One for each type, in the first slots.
pub fn parameters(signature: &[TypeId]) -> Vec<Variable> {
    let parameter = |(slot, &kind)| Variable {
        id: VariableId::new(slot),
        name: parameter_name(slot),
        range: Range::Objects(kind),
    };
    signature.iter().enumerate().map(parameter).collect()
}

/// By what they stand for.
#[derive(Default)]
pub struct MadeUp {
    pub scruples: HashMap<Avoided, PredicateId>,
    /// By shape.
    pub wide_goals: HashMap<String, PredicateId>,
}

impl MadeUp {
    pub fn of(world: &World) -> Self {
        let mut made_up = Self::default();
        world.domain.predicates.iter_enumerated().for_each(|(id, it)| made_up.note(id, &it.meaning));
        made_up
    }

    fn note(&mut self, id: PredicateId, meaning: &Meaning) {
        match meaning {
            Meaning::Scruple(avoided) => _ = self.scruples.insert(avoided.clone(), id),
            Meaning::WideGoal(wide) => _ = self.wide_goals.insert(wide.shape.clone(), id),
            _ => {}
        }
    }
}

impl Checker<'_> {
    pub(super) fn make_up(
        &mut self,
        name: String,
        arity: usize,
        meaning: Meaning,
        span: Span,
    ) -> PredicateId {
        let predicates = &mut self.world.domain.predicates;
        self.made_up.note(predicates.next_idx(), &meaning);
        self.predicate_parameters.push(vec![parameter_names(arity)]);
        let signatures = vec![vec![OBJECT; arity]];
        predicates.push(Predicate { name, signatures, meaning, span, ..Predicate::default() })
    }
}
