//! Effects, flattened: each `when` and `forall` becomes one effect, with all the variables and conditions around it.

use storyplan_model::{Atom, Condition, CostTerm, Effect, Literal, Span, Variable};
use storyplan_syntax::Node;

use super::Checker;
use super::conditions::{join, size};
use crate::limits::MAX_FLATTENED_SIZE;
use crate::report::{error, over_limit, unsupported};

#[derive(Default)]
pub struct Effects {
    pub effects: Vec<Effect>,
    pub cost: Vec<CostTerm>,
    /// Of the `forall`s and `when`s around the place being read.
    variables: Vec<Variable>,
    conditions: Vec<Condition>,
    /// Whether a cost may stand at the place being read.
    takes_cost: bool,
}

/// What copying these variables counts toward the limit on flattening.
pub fn variables_size(variables: &[Variable]) -> usize {
    variables.iter().map(|variable| 1 + variable.name.len() / 16).sum()
}

impl Checker<'_> {
    /// The value of an action's `:effect`, which `takes_cost`, or of a trigger's `:implies`.
    pub(super) fn effects(&mut self, values: &[Node], takes_cost: bool) -> Effects {
        self.warn_of_missing_and(values);
        let mut found = Effects { takes_cost, ..Effects::default() };
        self.effect_group(values, &mut found);
        found
    }

    /// Adds one effect for the literals directly in `nodes`, before those of the groups nested in them.
    fn effect_group(&mut self, nodes: &[Node], found: &mut Effects) {
        let place = found.effects.len();
        let mut literals = Vec::new();
        nodes.iter().for_each(|node| self.effect(node, &mut literals, found));
        let Some(first) = literals.first() else { return };
        if self.may_copy(first.span, || {
            variables_size(&found.variables) + found.conditions.iter().map(size).sum::<usize>()
        }) {
            let condition = join(true, found.conditions.iter().cloned());
            found.effects.insert(place, Effect { variables: found.variables.clone(), condition, literals });
        }
    }

    /// Counts a copy toward the limit on flattening, and says whether it is within it.
    pub(super) fn may_copy(&mut self, span: Span, size: impl FnOnce() -> usize) -> bool {
        if self.flattened_size <= MAX_FLATTENED_SIZE {
            self.flattened_size += size();
            if self.flattened_size > MAX_FLATTENED_SIZE {
                let what = "terms once nested `when` and `forall` are flattened";
                self.report.add(over_limit(span, what, MAX_FLATTENED_SIZE));
            }
        }
        self.flattened_size <= MAX_FLATTENED_SIZE
    }

    fn effect(&mut self, node: &Node, literals: &mut Vec<Literal>, found: &mut Effects) {
        if let Some(parts) = node.conjuncts() {
            return parts.iter().for_each(|part| self.effect(part, literals, found));
        }
        match self.connective(node) {
            "when" => {
                let Some([condition, body]) = self.operands(node, "CONDITION EFFECT") else { return };
                found.conditions.push(self.condition(condition, true));
                self.nested_effect(body, found);
                found.conditions.pop();
            }
            "forall" => {
                self.quantified(node, |checker, variables, body| {
                    let outer = found.variables.len();
                    found.variables.extend(variables);
                    checker.nested_effect(body, found);
                    found.variables.truncate(outer);
                });
            }
            "increase" if node.rest().first().is_some_and(super::costs::is_total_cost) => {
                match found.takes_cost {
                    true => self.read_cost(node, &mut found.cost),
                    false => self.report.add(
                        unsupported(node, "costs within `when`, `forall` or a trigger")
                            .with_help("give each case an action of its own"),
                    ),
                }
            }
            _ if self.skip_delegation(node) => {}
            _ => literals.extend(self.stored_literal(node, "an effect")),
        }
    }

    fn nested_effect(&mut self, body: &Node, found: &mut Effects) {
        let takes_cost = std::mem::take(&mut found.takes_cost);
        self.effect_group(std::slice::from_ref(body), found);
        found.takes_cost = takes_cost;
    }

    /// A literal that is to be put into a state, which a derived one cannot be.
    pub(super) fn stored_literal(&mut self, node: &Node, role: &str) -> Option<Literal> {
        let literal = self.literal(node, true, role)?;
        if let Atom::Plain { predicate, .. } = literal.atom
            && let predicate = &self.world.domain.predicates[predicate]
            && predicate.is_derived
        {
            let message = format!("`{}` is derived, so it cannot be {role}", predicate.name);
            let help = "set the facts that it is derived from";
            return self.report.fail(error("derived-fact-set", node.span, message).with_help(help));
        }
        Some(literal)
    }
}
