//! The values of expressions, and the assignments that an effect makes.

use storyplan_belief_model::{
    Comparison, Effect, Expression, FluentId, Number, Numbering, Operator, PropertyUse, Quantifier, Term,
    Value, World, bad_arithmetic,
};
use storyplan_model::{Halt, ObjectId, Span, TypeId};

/// A fluent, in the world that these characters lead to.
pub type Place = (Vec<ObjectId>, FluentId);

pub struct Evaluator<'a> {
    pub world: &'a World,
    pub numbering: &'a Numbering<'a>,
    pub read: &'a dyn Fn(&[ObjectId], FluentId) -> Value,
    pub binding: Vec<Value>,
    /// The `believes` that we are within.
    pub believers: Vec<ObjectId>,
}

impl<'a> Evaluator<'a> {
    pub fn fluent(&self, used: &PropertyUse) -> FluentId {
        self.numbering.number(used.property, used.arguments.iter().map(|it| it.value(&self.binding)))
    }

    pub fn character(&self, who: Term) -> ObjectId {
        who.value(&self.binding).entity().expect("only characters believe")
    }

    pub fn within<T>(&mut self, who: Term, work: impl FnOnce(&mut Self) -> T) -> T {
        self.believers.push(self.character(who));
        let result = work(self);
        self.believers.pop();
        result
    }

    pub fn with<T>(&mut self, value: Value, work: impl FnOnce(&mut Self) -> T) -> T {
        self.binding.push(value);
        let result = work(self);
        self.binding.pop();
        result
    }

    pub fn members(&self, kind: TypeId) -> &'a [Value] {
        &self.world.types[kind].members
    }

    /// Whether a condition holds, or if `positive` is false, whether its negation does.
    pub fn holds(&mut self, condition: &Expression, positive: bool) -> Result<bool, Halt> {
        match condition {
            Expression::Not(inner) => self.holds(inner, !positive),
            Expression::Believes(who, inner) => self.within(*who, |it| it.holds(inner, positive)),
            Expression::And(parts) | Expression::Or(parts) => {
                let needs_all = matches!(condition, Expression::And(_)) == positive;
                for part in parts {
                    if self.holds(part, positive)? != needs_all {
                        return Ok(!needs_all);
                    }
                }
                Ok(needs_all)
            }
            Expression::Quantified(quantifier, kind, body) => {
                let needs_all = (*quantifier == Quantifier::Forall) == positive;
                for &member in self.members(*kind) {
                    if self.with(member, |it| it.holds(body, positive))? != needs_all {
                        return Ok(!needs_all);
                    }
                }
                Ok(needs_all)
            }
            Expression::If { condition, then, otherwise } => {
                let branch = if self.holds(condition, true)? { then } else { otherwise };
                self.holds(branch, positive)
            }
            Expression::Compare(comparison, left, right) => {
                let comparison = if positive { *comparison } else { comparison.negated() };
                Ok(compare(comparison, self.value(left)?, self.value(right)?))
            }
            Expression::HasType(inner, kind) => {
                let value = self.value(inner)?;
                let is_number = *kind == storyplan_belief_model::NUMBER && value.number().is_some();
                Ok((is_number || self.world.is_member(value, *kind)) == positive)
            }
            _ => Ok(self.value(condition)? == Value::Boolean(positive)),
        }
    }

    pub fn value(&mut self, expression: &Expression) -> Result<Value, Halt> {
        match expression {
            Expression::Term(term) => Ok(term.value(&self.binding)),
            Expression::Property(used) => Ok((self.read)(&self.believers, self.fluent(used))),
            Expression::Believes(who, inner) => self.within(*who, |it| it.value(inner)),
            Expression::If { condition, then, otherwise } => {
                let branch = if self.holds(condition, true)? { then } else { otherwise };
                self.value(branch)
            }
            Expression::Arithmetic(operator, left, right, span) => {
                calculate(*operator, self.value(left)?, self.value(right)?, *span)
            }
            Expression::Quantified(Quantifier::Sum(span), kind, body) => {
                self.total(Operator::Add, Value::ZERO, *kind, body, *span)
            }
            Expression::Quantified(Quantifier::Product(span), kind, body) => {
                self.total(Operator::Multiply, Value::ONE, *kind, body, *span)
            }
            _ => self.holds(expression, true).map(Value::Boolean),
        }
    }

    fn total(
        &mut self,
        operator: Operator,
        start: Value,
        kind: TypeId,
        body: &Expression,
        span: Span,
    ) -> Result<Value, Halt> {
        let mut total = start;
        for &member in self.members(kind) {
            total = calculate(operator, total, self.with(member, |it| it.value(body))?, span)?;
        }
        Ok(total)
    }

    /// Each target once, those behind fewer believers first. `event` names what happens, for an error.
    pub fn assignments(
        &mut self,
        effect: &Effect,
        event: &dyn Fn() -> String,
    ) -> Result<Vec<(Place, Value)>, Halt> {
        let mut found = Vec::new();
        self.collect(effect, &mut found)?;
        found.sort_by(|(first, ..), (second, ..)| (first.0.len(), first).cmp(&(second.0.len(), second)));
        for pair in found.windows(2) {
            if let [(place, first, _), (other, second, span)] = pair
                && place == other
                && first != second
            {
                let fluent = self.numbering.fluent(place.1);
                return Err(self.world.conflict(&event(), &fluent, [*first, *second], *span).into());
            }
        }
        found.dedup_by(|first, second| first.0 == second.0);
        Ok(found.into_iter().map(|(place, value, _)| (place, value)).collect())
    }

    fn collect(&mut self, effect: &Effect, found: &mut Vec<(Place, Value, Span)>) -> Result<(), Halt> {
        match effect {
            Effect::All(parts) => parts.iter().try_for_each(|part| self.collect(part, found)),
            Effect::Assign { believers, target, value, span } => {
                let further = believers.iter().map(|&who| self.character(who));
                let believers = self.believers.iter().copied().chain(further).collect();
                found.push(((believers, self.fluent(target)), self.value(value)?, *span));
                Ok(())
            }
            Effect::Forall(kind, body) => self
                .members(*kind)
                .iter()
                .try_for_each(|&member| self.with(member, |it| it.collect(body, found))),
            Effect::If { condition, then, otherwise } => {
                let branch = if self.holds(condition, true)? { then } else { otherwise };
                self.collect(branch, found)
            }
            Effect::Believes(who, body) => self.within(*who, |it| it.collect(body, found)),
        }
    }

    /// Adds every place that `expression` names, whether or not its value depends on it now.
    pub fn mentions(&mut self, expression: &Expression, places: &mut Vec<Place>) {
        match expression {
            Expression::Property(used) => places.push((self.believers.clone(), self.fluent(used))),
            Expression::Believes(who, inner) => self.within(*who, |it| it.mentions(inner, places)),
            Expression::Quantified(_, kind, body) => {
                for &member in self.members(*kind) {
                    self.with(member, |it| it.mentions(body, places));
                }
            }
            _ => expression.parts().into_iter().for_each(|part| self.mentions(part, places)),
        }
    }

    /// Adds every place that the conditions and values of `effect` name.
    pub fn effect_mentions(&mut self, effect: &Effect, places: &mut Vec<Place>) {
        match effect {
            Effect::All(parts) => parts.iter().for_each(|part| self.effect_mentions(part, places)),
            Effect::Assign { value, .. } => self.mentions(value, places),
            Effect::Forall(kind, body) => {
                for &member in self.members(*kind) {
                    self.with(member, |it| it.effect_mentions(body, places));
                }
            }
            Effect::If { condition, then, otherwise } => {
                self.mentions(condition, places);
                self.effect_mentions(then, places);
                self.effect_mentions(otherwise, places);
            }
            Effect::Believes(who, body) => self.within(*who, |it| it.effect_mentions(body, places)),
        }
    }
}

pub fn compare(comparison: Comparison, left: Value, right: Value) -> bool {
    let is_less = |first: Value, second: Value| matches!((first, second), (Value::Number(a), Value::Number(b)) if a < b);
    match comparison {
        Comparison::Equal => left == right,
        Comparison::Unequal => left != right,
        Comparison::Less => is_less(left, right),
        Comparison::Greater => is_less(right, left),
        Comparison::AtMost => left == right || is_less(left, right),
        Comparison::AtLeast => left == right || is_less(right, left),
    }
}

fn calculate(operator: Operator, left: Value, right: Value, span: Span) -> Result<Value, Halt> {
    let (Value::Number(left), Value::Number(right)) = (left, right) else { return Ok(Value::Unknown) };
    let result = match operator {
        Operator::Multiply => left.get() * right.get(),
        Operator::Divide => left.get() / right.get(),
        Operator::Add => left.get() + right.get(),
        Operator::Subtract => left.get() - right.get(),
    };
    Number::new(result).map(Value::Number).ok_or_else(|| bad_arithmetic(span).into())
}
