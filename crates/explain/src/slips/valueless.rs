//! Finds the calls of a function that have no value, and that some step needs.
//!
//! A backtracking search binds the function's arguments first. Where they have no value it goes on to the other
//! variables, to see whether the precondition leaves such a step any chance.

use std::collections::BTreeSet;

use storyplan_model::pddl::list;
use storyplan_model::{Argument, Condition, IdSet, ObjectId, PredicateId, Range, Term, VariableId};

use super::Review;
use super::outlook::Ranges;
use crate::lifted::{Binding, Rule};

/// Those that nothing changes.
pub fn static_predicates(review: &Review) -> IdSet<PredicateId> {
    let predicates = review.world.domain.predicates.iter_enumerated();
    let mut statics: IdSet<_> = predicates
        .filter(|it| !review.outlook.allows_anything && !it.1.is_numeric())
        .map(|it| it.0)
        .collect();
    let written = review.rules.iter().flat_map(|rule| &rule.results).filter_map(|it| it.predicate());
    written.for_each(|predicate| statics.remove(predicate));
    statics
}

pub struct Search<'a> {
    pub review: &'a Review<'a>,
    /// The predicates that nothing changes.
    pub statics: &'a IdSet<PredicateId>,
    pub rule: &'a Rule<'a>,
    pub ranges: &'a Ranges,
    /// Of the function.
    pub name: &'a str,
    pub has_value: &'a dyn Fn(&[ObjectId]) -> bool,
    pub terms: &'a [Term],
}

impl Search<'_> {
    /// Adds to `missing` the calls without a value that some step needs.
    pub fn run(&self, tries_left: &mut usize, missing: &mut BTreeSet<String>) {
        self.extend(&mut Binding::default(), &self.variables(), tries_left, missing);
    }

    /// Those of the function, then those of the precondition.
    fn variables(&self) -> Vec<VariableId> {
        let objects = self.rule.variables.iter().filter(|it| matches!(it.range, Range::Objects(_)));
        let (mut first, rest): (Vec<_>, Vec<_>) =
            objects.map(|it| it.id).partition(|&it| self.terms.contains(&Term::Variable(it)));
        first.extend(rest.into_iter().filter(|&id| self.rule.conjuncts.iter().any(|it| it.mentions(id))));
        first
    }

    /// Adds to `missing` the calls without a value that some extension of `binding` needs. Returns whether any.
    fn extend(
        &self,
        binding: &mut Binding,
        unbound: &[VariableId],
        tries_left: &mut usize,
        missing: &mut BTreeSet<String>,
    ) -> bool {
        let arguments: Option<Vec<_>> = self.terms.iter().map(|&term| binding.object(term)).collect();
        if arguments.as_deref().is_some_and(|it| (self.has_value)(it) || is_standstill(it))
            || !self.rule.conjuncts.iter().all(|conjunct| self.may_hold(conjunct, binding))
        {
            return false;
        }
        let Some((&variable, rest)) = unbound.split_first() else {
            let names = arguments.iter().flatten().map(|&it| self.review.world.object_name(it).to_owned());
            missing.insert(list(self.name, names));
            return true;
        };
        let mut is_found = false;
        for object in self.ranges.objects(Term::Variable(variable)) {
            // Once the call is fixed, one step that needs it is enough.
            if *tries_left == 0 || (is_found && arguments.is_some()) {
                break;
            }
            *tries_left -= 1;
            binding.set(variable, Some(Argument::Object(object)));
            is_found |= self.extend(binding, rest, tries_left, missing);
        }
        binding.set(variable, None);
        is_found
    }

    /// False only if it is false however the binding is completed.
    fn may_hold(&self, condition: &Condition, binding: &Binding) -> bool {
        match condition {
            // A comparison may be false only for want of the very value that is looked for.
            Condition::Literal(_) if self.review.world.has_comparison(condition) => true,
            Condition::Literal(literal) => binding.ground(literal).is_none_or(|ground| {
                match literal.predicate().is_some_and(|it| self.statics.contains(it)) {
                    true => self.review.outlook.holds_at_first(&ground),
                    false => self.review.can_hold(&ground),
                }
            }),
            Condition::Equal { positive, left, right } => {
                binding.object(*left).zip(binding.object(*right)).is_none_or(|(a, b)| (a == b) == *positive)
            }
            Condition::And(parts) => parts.iter().all(|part| self.may_hold(part, binding)),
            Condition::Or(parts) => parts.iter().any(|part| self.may_hold(part, binding)),
            Condition::Exists(..) | Condition::Forall(..) => true,
        }
    }
}

/// Authors leave out the distance from a place to itself on purpose.
fn is_standstill(arguments: &[ObjectId]) -> bool {
    matches!(arguments, [from, to] if from == to)
}
