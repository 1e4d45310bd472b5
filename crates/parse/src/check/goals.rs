//! Characters' goals. A conjunct that is no literal becomes a fact of a made-up predicate; see [`Meaning`].
//!
//! Such a predicate stands for the shape of the conjunct, and takes every object and outer variable in it as an
//! argument. So an effect's `(or (has ?who axe) (has ?who bow))` can be the same goal as one in `:init`.

use std::cell::RefCell;

use storyplan_model::{Atom, Condition, Literal, Meaning, Printer, Term, VariableId, WideGoal, World};
use storyplan_syntax::Node;

use super::types::OBJECT;
use super::{Checker, made_up};
use crate::limits::MAX_GOAL_LITERALS;
use crate::report::{error, expected, over_limit, unsupported, warning};
use crate::steps::all;

/// What tells conditions apart: a text that is blind to names and to free terms, and those terms in order.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Shape {
    text: String,
    /// Each as whether it is a variable, and its number.
    free_terms: Vec<(bool, usize)>,
}

impl Checker<'_> {
    /// The conjuncts of a goal.
    pub(super) fn goal(&mut self, node: &Node) -> Option<Vec<Literal>> {
        match node.conjuncts() {
            Some([]) => self.report.fail(expected(node, "a goal with at least one fact")),
            Some(parts) => {
                Some(all(parts.iter().map(|part| self.goal(part)))?.into_iter().flatten().collect())
            }
            None if self.is_compound(node) => self.compound_goal(node),
            None => {
                let literal = self.literal(node, true, "a character's goal")?;
                self.warn_unless_intendable(&literal);
                Some(vec![literal])
            }
        }
    }

    fn is_compound(&self, node: &Node) -> bool {
        match (node.conjuncts(), node.rest()) {
            (Some([only]), _) => self.is_compound(only),
            (Some(_), _) => true,
            (None, [inner]) if node.is_negation() => self.is_compound(inner),
            _ => matches!(
                self.connective(node),
                "or" | ":or" | "imply" | "exists" | "forall" | "=" | ":eq" | ":neq"
            ),
        }
    }

    fn warn_unless_intendable(&mut self, literal: &Literal) {
        if let (Some(predicate), Some(listed)) = (literal.predicate(), &self.intendable)
            && listed.get(predicate.index()) == Some(&false)
        {
            let message =
                format!("`{}` is not listed in `:intendable`", self.world.domain.predicates[predicate].name);
            self.report
                .add(warning("not-intendable", literal.span, message).with_help("add it to that list"));
        }
    }

    fn compound_goal(&mut self, node: &Node) -> Option<Vec<Literal>> {
        let errors = self.report.error_count();
        let condition = self.condition(node, true);
        condition.for_each_literal(&mut |literal| self.warn_unless_intendable(literal));
        // A faulty part counts as true, and what is left of the goal would only draw more errors.
        if self.report.error_count() > errors {
            return None;
        }
        let conjuncts = match condition {
            Condition::And(parts) if !parts.is_empty() => parts,
            other => vec![other],
        };
        all(conjuncts.into_iter().map(|conjunct| match conjunct {
            Condition::Literal(literal) => Some(literal),
            wide => self.wide_conjunct(wide, node),
        }))
    }

    fn wide_conjunct(&mut self, mut condition: Condition, written: &Node) -> Option<Literal> {
        let mut refusal = None;
        condition.for_each_literal(&mut |literal| match literal.atom {
            Atom::Intends { .. } => {
                let message = "an `intends` cannot stand under `or`, `imply` or a quantifier in a goal";
                let help = "derive a predicate from it, and make that the goal";
                refusal = Some(error("misplaced-formula", literal.span, message).with_help(help));
            }
            Atom::Parameter(_) => {
                let feature = "goal-valued parameters under `or`, `imply` or a quantifier in a goal";
                refusal = Some(unsupported(written, feature));
            }
            _ => {}
        });
        if let Some(refusal) = refusal {
            return self.report.fail(refusal);
        }
        let shape = self.sort_parts(&mut condition, &mut Vec::new());
        let mut abstraction = Abstraction { next_slot: shape.free_terms.len(), ..Abstraction::default() };
        abstraction.apply(&mut condition);
        let terms = abstraction.arguments;
        let predicate = self.made_up.wide_goals.get(&shape.text).copied().unwrap_or_else(|| {
            let parameters = made_up::parameters(&vec![OBJECT; terms.len()]);
            let wide = WideGoal {
                shape: shape.text,
                parameters,
                condition,
                slots: abstraction.next_slot,
                wordings: Vec::new(),
            };
            self.make_up("goal".into(), terms.len(), Meaning::WideGoal(Box::new(wide)), written.span)
        });
        Some(Literal { positive: true, atom: Atom::Plain { predicate, terms }, span: written.span })
    }

    /// Every stage expands a goal's quantifiers, so their size is limited here.
    pub(super) fn refuse_vast_goals(&mut self) {
        let world = &self.world;
        for (id, predicate) in world.domain.predicates.iter_enumerated() {
            if world.wide_goal(id).is_some_and(|wide| expansion(world, &wide.condition) > MAX_GOAL_LITERALS) {
                let what = "literals in a goal, once its quantifiers are expanded";
                self.report.add(over_limit(predicate.span, what, MAX_GOAL_LITERALS));
            }
        }
    }

    /// Sorts the parts of each `and` and `or`, and drops repeats. `bound` are the quantified variables in scope.
    fn sort_parts(&self, condition: &mut Condition, bound: &mut Vec<VariableId>) -> Shape {
        let is_universal = matches!(condition, Condition::And(_) | Condition::Forall(..));
        let head = if is_universal { "all" } else { "any" };
        match condition {
            Condition::And(parts) | Condition::Or(parts) => {
                let mut shaped: Vec<_> =
                    parts.drain(..).map(|mut part| (self.sort_parts(&mut part, bound), part)).collect();
                shaped.sort_by(|one, other| one.0.cmp(&other.0));
                shaped.dedup_by(|one, other| one.0 == other.0);
                let mut whole = Shape { text: format!("[{head}"), ..Shape::default() };
                for (shape, part) in shaped {
                    whole.text += &shape.text;
                    whole.free_terms.extend(shape.free_terms);
                    parts.push(part);
                }
                Shape { text: whole.text + "]", ..whole }
            }
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                bound.extend(variables.iter().map(|it| it.id));
                let inner = self.sort_parts(body, bound);
                bound.truncate(bound.len() - variables.len());
                let ranges: Vec<_> = variables.iter().map(|it| it.range).collect();
                Shape { text: format!("[{head} {ranges:?} {}]", inner.text), ..inner }
            }
            leaf => self.shape_of_leaf(leaf, bound),
        }
    }

    fn shape_of_leaf(&self, leaf: &Condition, bound: &[VariableId]) -> Shape {
        let terms = RefCell::new(Vec::new());
        let mut blank = leaf.clone();
        blank.replace_terms(&|term| {
            terms.borrow_mut().push(std::mem::replace(term, Term::Variable(VariableId::default())))
        });
        let mut shape = Shape { text: Printer::new(&self.world, &[]).condition(&blank), ..Shape::default() };
        for term in terms.into_inner() {
            let depth = bound.iter().position(|&it| term == Term::Variable(it));
            shape.text += &depth.map_or(" _".to_owned(), |depth| format!(" {depth}"));
            match term {
                _ if depth.is_some() => {}
                Term::Object(object) => shape.free_terms.push((false, object.index())),
                Term::Variable(variable) => shape.free_terms.push((true, variable.index())),
            }
        }
        shape
    }
}

/// The number of literals that the condition's quantifiers expand it to.
fn expansion(world: &World, condition: &Condition) -> usize {
    match condition {
        Condition::And(parts) | Condition::Or(parts) => {
            parts.iter().map(|part| expansion(world, part)).fold(0, usize::saturating_add).max(1)
        }
        Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
            let choices = variables.iter().map(|variable| world.members(variable).len().max(1));
            choices.fold(expansion(world, body), usize::saturating_mul)
        }
        _ => 1,
    }
}

/// Gives each free term of a condition a parameter of its own, and each quantified variable a later slot.
#[derive(Default)]
struct Abstraction {
    /// The terms that the parameters have replaced.
    arguments: Vec<Term>,
    /// The old and the new slot of each quantified variable in scope.
    renumbered: Vec<(VariableId, VariableId)>,
    next_slot: usize,
}

impl Abstraction {
    fn apply(&mut self, condition: &mut Condition) {
        match condition {
            Condition::And(parts) | Condition::Or(parts) => {
                parts.iter_mut().for_each(|part| self.apply(part))
            }
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                for variable in variables.iter_mut() {
                    let slot = VariableId::new(self.next_slot);
                    self.renumbered.push((std::mem::replace(&mut variable.id, slot), slot));
                    self.next_slot += 1;
                }
                self.apply(body);
                self.renumbered.truncate(self.renumbered.len() - variables.len());
            }
            leaf => {
                let arguments = RefCell::new(&mut self.arguments);
                leaf.replace_terms(&|term| {
                    let quantified = self.renumbered.iter().find(|(old, _)| *term == Term::Variable(*old));
                    *term = Term::Variable(quantified.map(|&(_, new)| new).unwrap_or_else(|| {
                        let mut arguments = arguments.borrow_mut();
                        arguments.push(*term);
                        VariableId::new(arguments.len() - 1)
                    }));
                });
            }
        }
    }
}
