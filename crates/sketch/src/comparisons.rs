//! Comparisons in the present. No table of facts holds them, so each is worked out when it is asked about.

use storyplan_ground::atoms::{Binding, Signed, value};
use storyplan_model::{Atom, Literal, ObjectId, PredicateId};

use crate::present::Present;

impl Present<'_> {
    /// `None` unless the literal is a comparison.
    #[inline]
    pub(crate) fn compare(&self, literal: Signed) -> Option<bool> {
        let predicate = self.atoms.predicate(literal >> 1).filter(|_| self.recipes.has_numbers)?;
        let objects = self.atoms.key(literal >> 1).iter().copied();
        Some(self.comparison_holds(predicate, objects)? == (literal & 1 == 0))
    }

    /// Likewise, with all the literal's variables bound.
    #[inline]
    pub(crate) fn compare_bound(&self, literal: &Literal, binding: &Binding) -> Option<bool> {
        match &literal.atom {
            Atom::Plain { predicate, terms } if self.recipes.has_numbers => {
                let objects = terms.iter().map(|&term| value(term, binding));
                Some(self.comparison_holds(*predicate, objects)? == literal.positive)
            }
            _ => None,
        }
    }

    fn comparison_holds(&self, predicate: PredicateId, objects: impl Iterator<Item = u32>) -> Option<bool> {
        let comparison = self.world.comparison(predicate)?;
        let margin = comparison.margin(&Vec::from_iter(objects.map(ObjectId::from_raw)));
        Some(comparison.relation.is_met_by(margin.evaluate(&mut |fluent| self.values.get(fluent).copied())))
    }
}
