//! What the uses of undeclared names show of how they should be declared.

use hashbrown::HashMap;
use storyplan_model::{Span, Term, TypeId};
use storyplan_syntax::Node;

use super::Checker;
use super::types::OBJECT;

#[derive(Default)]
pub struct Clues {
    /// For each argument that is unknown, the type that its place takes. `None` if that is in doubt.
    pub wanted: HashMap<Span, Option<TypeId>>,
    /// For each use of an unknown predicate, by the place of its name.
    pub arguments: HashMap<Span, Vec<Argument>>,
    /// For each unknown type, the types that are wanted where it is given.
    pub supertypes: HashMap<TypeId, Vec<TypeId>>,
    /// Likewise those that are given where it is wanted.
    pub subtypes: HashMap<TypeId, Vec<TypeId>>,
}

pub struct Argument {
    pub variable: Option<String>,
    pub kind: TypeId,
}

impl Checker<'_> {
    /// `term` is what `node` was read as, in a place that takes the type `wanted`.
    pub(super) fn note_argument(
        &mut self,
        node: &Node,
        term: Option<(Term, TypeId)>,
        wanted: Option<TypeId>,
    ) {
        match (term, wanted) {
            (None, _) => _ = self.clues.wanted.insert(node.span, wanted),
            (Some((_, given)), Some(wanted)) if given != wanted && given != OBJECT && wanted != OBJECT => {
                if self.types.is_unknown(given) {
                    self.clues.supertypes.entry(given).or_default().push(wanted);
                }
                if self.types.is_unknown(wanted) {
                    self.clues.subtypes.entry(wanted).or_default().push(given);
                }
            }
            _ => {}
        }
    }

    pub(super) fn note_unknown_predicate(&mut self, form: &Node, terms: &[Option<(Term, TypeId)>]) {
        let argument = |(node, term): (&Node, &Option<(Term, TypeId)>)| Argument {
            variable: node.is_variable().then(|| node.key().to_owned()),
            kind: term.map_or(OBJECT, |(_, kind)| kind),
        };
        self.clues
            .arguments
            .insert(form.items()[0].span, form.rest().iter().zip(terms).map(argument).collect());
    }
}
