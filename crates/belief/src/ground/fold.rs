//! Grounds one expression or effect under a binding.

use storyplan_belief_model::{
    Comparison, Effect, Expression, FluentId, NUMBER, Operator, PropertyUse, Quantifier, Term, Value,
};
use storyplan_model::{Span, StableSort, TypeId};

use super::Grounder;
use super::initial::Statements;
use super::possible::unplaced;
use crate::task::{Assignment, Formula, Operand, Place, Seat};

pub struct Folder<'a> {
    pub(super) grounder: &'a Grounder<'a>,
    /// While the initial statements run, every fluent has the value that they have given it so far.
    pub(super) statements: Option<&'a Statements>,
    pub binding: Vec<Value>,
    /// The `believes` that we are within.
    pub believers: Vec<Seat>,
}

impl<'a> Folder<'a> {
    pub fn with<T>(&mut self, value: Value, work: impl FnOnce(&mut Self) -> T) -> T {
        self.binding.push(value);
        let result = work(self);
        self.binding.pop();
        result
    }

    pub fn within<T>(&mut self, who: Term, work: impl FnOnce(&mut Self) -> T) -> T {
        self.believers.push(self.grounder.seat(who.value(&self.binding)));
        let result = work(self);
        self.believers.pop();
        result
    }

    pub fn members(&self, kind: TypeId) -> impl Iterator<Item = Value> + use<'a> {
        self.grounder.world.types[kind].members.iter().copied()
    }

    fn fluent(&self, used: &PropertyUse) -> FluentId {
        self.grounder.numbering.number(used.property, used.arguments.iter().map(|it| it.value(&self.binding)))
    }

    /// The condition, or if `positive` is false its negation.
    pub fn formula(&mut self, condition: &Expression, positive: bool) -> Formula {
        match condition {
            Expression::Not(inner) => self.formula(inner, !positive),
            Expression::Believes(who, inner) => self.within(*who, |it| it.formula(inner, positive)),
            Expression::And(parts) => {
                Formula::joined(positive, parts.iter().map(|it| self.formula(it, positive)))
            }
            Expression::Or(parts) => {
                Formula::joined(!positive, parts.iter().map(|it| self.formula(it, positive)))
            }
            Expression::Quantified(quantifier, kind, body) => {
                let parts =
                    self.members(*kind).map(|member| self.with(member, |it| it.formula(body, positive)));
                Formula::joined((*quantifier == Quantifier::Forall) == positive, parts)
            }
            Expression::If { condition, then, otherwise } => Formula::choice(
                self.formula(condition, true),
                self.formula(then, positive),
                self.formula(otherwise, positive),
            ),
            Expression::Compare(comparison, left, right) => {
                let comparison = if positive { *comparison } else { comparison.negated() };
                Formula::comparison(comparison, self.operand(left), self.operand(right))
            }
            Expression::HasType(inner, kind) => {
                let tested = self.operand(inner);
                self.type_test(tested, *kind, positive)
            }
            Expression::Term(_) | Expression::Property(_) | Expression::Arithmetic(..) => {
                Formula::comparison(
                    Comparison::Equal,
                    self.operand(condition),
                    Operand::Constant(Value::Boolean(positive)),
                )
            }
        }
    }

    fn type_test(&self, tested: Operand, kind: TypeId, positive: bool) -> Formula {
        let fits = |value| match value {
            Value::Number(_) => (kind == NUMBER) == positive,
            _ => self.grounder.world.is_member(value, kind) == positive,
        };
        match tested {
            Operand::Constant(value) => Formula::constant(fits(value)),
            Operand::Fluent(place) if place.slot.values.is_some() => Formula::among(&place, fits),
            Operand::If(condition, branches) => {
                let [then, otherwise] = branches.map(|branch| self.type_test(branch, kind, positive));
                Formula::choice(*condition, then, otherwise)
            }
            _ if kind != NUMBER => Formula::constant(!positive),
            _ => {
                let comparison = if positive { Comparison::Unequal } else { Comparison::Equal };
                Formula::comparison(comparison, tested, Operand::Constant(Value::Unknown))
            }
        }
    }

    pub fn operand(&mut self, expression: &Expression) -> Operand {
        match expression {
            Expression::Term(term) => Operand::Constant(term.value(&self.binding)),
            Expression::Property(used) => self.read(self.fluent(used)),
            Expression::Believes(who, inner) => self.within(*who, |it| it.operand(inner)),
            Expression::If { condition, then, otherwise } => {
                Operand::choice(self.formula(condition, true), self.operand(then), self.operand(otherwise))
            }
            Expression::Arithmetic(operator, left, right, span) => {
                Operand::arithmetic(*operator, vec![self.operand(left), self.operand(right)], *span)
            }
            Expression::Quantified(Quantifier::Sum(span), kind, body) => {
                self.total(Operator::Add, Value::ZERO, *kind, body, *span)
            }
            Expression::Quantified(Quantifier::Product(span), kind, body) => {
                self.total(Operator::Multiply, Value::ONE, *kind, body, *span)
            }
            _ => {
                let [yes, no] = [true, false].map(|it| Operand::Constant(Value::Boolean(it)));
                Operand::choice(self.formula(expression, true), yes, no)
            }
        }
    }

    fn read(&self, fluent: FluentId) -> Operand {
        if let Some(statements) = self.statements {
            let stated = statements.value(&self.believers, fluent);
            return Operand::Constant(stated.unwrap_or_else(|| self.grounder.default_value(fluent)));
        }
        match self.grounder.slot(fluent) {
            Ok(slot) => {
                Operand::Fluent(Place { believers: self.believers[..].into(), fluent, slot: slot.clone() })
            }
            Err(only_value) => Operand::Constant(only_value),
        }
    }

    fn total(
        &mut self,
        operator: Operator,
        neutral: Value,
        kind: TypeId,
        body: &Expression,
        span: Span,
    ) -> Operand {
        let neutral = Operand::Constant(neutral);
        let parts = self.members(kind).map(|member| self.with(member, |it| it.operand(body)));
        let mut parts: Vec<Operand> = parts.filter(|part| *part != neutral).collect();
        if parts.is_empty() {
            parts.push(neutral);
        }
        Operand::arithmetic(operator, parts, span)
    }

    /// Without the assignments that give a fluent the only value that it has.
    pub fn effect(&mut self, effect: &Effect) -> Vec<Assignment> {
        let mut assignments = self.every_assignment(effect);
        assignments.retain(|it| self.grounder.slot(it.target.fluent).is_ok());
        assignments
    }

    pub fn every_assignment(&mut self, effect: &Effect) -> Vec<Assignment> {
        let mut assignments = Vec::new();
        self.collect(effect, &Formula::TRUE, &mut assignments);
        assignments.stable_sort_by_key(|it| {
            (it.target.believers.len(), it.target.believers.clone(), it.target.fluent)
        });
        assignments
    }

    fn collect(&mut self, effect: &Effect, condition: &Formula, assignments: &mut Vec<Assignment>) {
        if condition.is(false) {
            return;
        }
        match effect {
            Effect::All(parts) => parts.iter().for_each(|part| self.collect(part, condition, assignments)),
            Effect::Assign { believers, target, value, span } => {
                let further = believers.iter().map(|who| self.grounder.seat(who.value(&self.binding)));
                let believers = self.believers.iter().copied().chain(further).collect();
                let fluent = self.fluent(target);
                let slot = self.grounder.slot(fluent).map_or(unplaced(None), Clone::clone);
                let target = Place { believers, fluent, slot };
                assignments.push(Assignment {
                    condition: condition.clone(),
                    target,
                    value: self.operand(value),
                    span: *span,
                });
            }
            Effect::Forall(kind, body) => {
                for member in self.members(*kind) {
                    self.with(member, |it| it.collect(body, condition, assignments));
                }
            }
            Effect::If { condition: further, then, otherwise } => {
                let holds = self.formula(further, true);
                // Not its negation, which a `?` can make false as well.
                let fails = Formula::choice(holds.clone(), Formula::FALSE, Formula::TRUE);
                self.collect(then, &Formula::joined(true, [condition.clone(), holds]), assignments);
                self.collect(otherwise, &Formula::joined(true, [condition.clone(), fails]), assignments);
            }
            Effect::Believes(who, body) => self.within(*who, |it| it.collect(body, condition, assignments)),
        }
    }
}
