//! Expressions, and the conditions, goals and effects that hold them.

use storyplan_model::{
    Atom, Call, Comparison, Direction, Expression, FunctionId, Literal, Meaning, Number, Operator, Predicate,
    PredicateId, Relation, Span, Term, TypeId, Update,
};
use storyplan_syntax::Node;

use super::Checker;
use super::functions::{TOTAL_COST, name_and_arguments};
use super::made_up::parameter_names;
use crate::limits::{MAX_OPERANDS, MAX_PARAMETERS};
use crate::report::{error, expected, over_limit};
use crate::steps::all;

fn operator_of(node: &Node) -> Option<Operator> {
    Operator::ALL.into_iter().find(|it| it.symbol() == node.head())
}

fn looks_like_a_number(node: &Node) -> bool {
    let digits = node.key().trim_start_matches(['-', '+', '.']);
    digits.starts_with(|it: char| it.is_ascii_digit()) && node.key().parse::<f64>().is_ok()
}

fn operand_count(node: &Node) -> usize {
    if operator_of(node).is_some() { node.rest().iter().map(operand_count).sum() } else { 1 }
}

impl Checker<'_> {
    pub(super) fn expression(&mut self, node: &Node) -> Option<Expression<Call>> {
        if operand_count(node) > MAX_OPERANDS {
            return self.report.fail(over_limit(node.span, "operands in one expression", MAX_OPERANDS));
        }
        self.operand(node)
    }

    fn operand(&mut self, node: &Node) -> Option<Expression<Call>> {
        if looks_like_a_number(node) {
            return Number::parse(node.key()).map(Expression::Constant).or_else(|| {
                let refusal =
                    error("bad-number", node.span, format!("{node} has too many digits to be exact"));
                self.report.fail(refusal.with_help("a number has at most 18 digits"))
            });
        }
        if node.is_variable() {
            return self
                .report
                .fail(expected(node, "a number or a function").with_help("a variable is an object"));
        }
        let Some(operator) = operator_of(node) else { return self.call(node).map(Expression::Fluent) };
        let operands = match (operator, node.rest()) {
            (Operator::Minus, [only]) => vec![Expression::Constant(Number::ZERO), self.operand(only)?],
            (Operator::Plus | Operator::Times, operands @ [_, ..]) | (_, operands @ [_, _]) => {
                all(operands.iter().map(|it| self.operand(it)))?
            }
            _ => return self.operands::<2>(node, "NUMBER NUMBER").and(None),
        };
        let whole = operands.into_iter().reduce(|left, right| Expression::binary(operator, left, right))?;
        whole.fold(&mut |call| Some(Expression::Fluent(call.clone()))).or_else(|| {
            self.report.fail(error("bad-number", node.span, format!("{node} divides by zero or overflows")))
        })
    }

    pub(super) fn constant(&mut self, node: &Node) -> Option<Number> {
        let is_constant = looks_like_a_number(node) || operator_of(node).is_some();
        let number = if is_constant { self.expression(node)?.constant() } else { None };
        number.or_else(|| self.report.fail(expected(node, "a number")))
    }

    /// Whether a side of an `=` is a number. An unknown call counts, so that it is reported as an unknown function.
    fn is_number(&self, node: &Node) -> bool {
        if node.is_list() {
            return self.object_fluent(node).is_none();
        }
        let is_function = node.key() == TOTAL_COST || self.functions.names.contains(node.key());
        (is_function || looks_like_a_number(node)) && !self.world.problem.object_names.contains(node.key())
    }

    /// Whether it calls a numeric function whose name is no predicate's.
    pub(super) fn is_numeric_call(&self, node: &Node) -> bool {
        self.functions.names.contains(node.head())
            && !self.world.domain.predicate_names.contains(node.head())
            && !self.inferred.predicates
    }

    /// Whether it is an `=` between numbers.
    pub(super) fn is_equation(&self, node: &Node) -> bool {
        let is_object = |side| self.object_fluent(side).is_some();
        node.head() == "="
            && node.rest().iter().any(|it| self.is_number(it))
            && !node.rest().iter().any(is_object)
    }

    /// The two comparisons of which an equation needs both, or of which its negation needs either.
    pub(super) fn equation(&mut self, node: &Node, positive: bool) -> Option<[Literal; 2]> {
        let sides = self.sides(node)?;
        let relations =
            [Relation::AtLeast, Relation::AtMost].map(|it| if positive { it } else { it.negated() });
        let [first, second] = relations.map(|relation| self.comparison(relation, &sides, node.span));
        Some([first?, second?])
    }

    /// Whether it is a comparison, or an `=` that gives the value of an object fluent.
    pub(super) fn is_fluent_literal(&self, node: &Node) -> bool {
        Relation::ALL.iter().any(|it| it.symbol() == node.head())
            || (node.head() == "=" && node.rest().iter().any(|side| self.object_fluent(side).is_some()))
    }

    pub(super) fn fluent_literal(&mut self, node: &Node, positive: bool) -> Option<Literal> {
        if let Some(relation) = Relation::ALL.into_iter().find(|it| it.symbol() == node.head()) {
            let sides = self.sides(node)?;
            return self.comparison(if positive { relation } else { relation.negated() }, &sides, node.span);
        }
        let [left, right] = self.operands(node, "(FUNCTION ...) OBJECT")?;
        let (call, value) = if self.object_fluent(left).is_some() { (left, right) } else { (right, left) };
        let atom = self.object_value(call, self.object_fluent(call)?, value)?;
        Some(Literal { positive, atom, span: node.span })
    }

    fn sides(&mut self, node: &Node) -> Option<[Expression<Call>; 2]> {
        let [left, right] =
            self.operands::<2>(node, "NUMBER NUMBER")?.each_ref().map(|it| self.expression(it));
        Some([left?, right?])
    }

    fn comparison(
        &mut self,
        relation: Relation,
        sides: &[Expression<Call>; 2],
        span: Span,
    ) -> Option<Literal> {
        let mut terms: Vec<Term> = Vec::new();
        let mut signature: Vec<TypeId> = Vec::new();
        let [left, right] = sides.each_ref().map(|side| {
            side.map(&mut |call| {
                signature.extend(&self.world.domain.functions[call.function].signature);
                call.map(|&term| {
                    terms.push(term);
                    terms.len() - 1
                })
            })
        });
        if terms.len() > MAX_PARAMETERS {
            return self.report.fail(over_limit(span, "arguments in one comparison", MAX_PARAMETERS));
        }
        let meaning = Meaning::Comparison(Comparison { relation, left, right });
        let predicate = self.numeric_predicate(meaning, signature, span);
        Some(Literal { positive: true, atom: Atom::Plain { predicate, terms }, span })
    }

    /// Comparisons of one shape share a predicate, so that a goal is the same goal wherever it is written.
    fn numeric_predicate(&mut self, meaning: Meaning, signature: Vec<TypeId>, span: Span) -> PredicateId {
        *self.functions.predicates.entry(meaning.clone()).or_insert_with(|| {
            let parameters = parameter_names(signature.len());
            let predicate = Predicate { signatures: vec![signature], meaning, span, ..Predicate::default() };
            let id = self.world.domain.predicates.push(predicate);
            self.world.domain.predicates[id].name = self.world.atom_text(id, &parameters);
            self.predicate_parameters.push(vec![parameters]);
            id
        })
    }

    /// The direction of `(more FLUENT)` or `(less FLUENT)`, unless that is a fact of the author's own predicate.
    pub(super) fn wish_direction(&self, node: &Node) -> Option<Direction> {
        let direction = [Direction::More, Direction::Less].into_iter().find(|it| it.word() == node.head())?;
        let [fluent] = node.rest() else { return None };
        let is_own = self.world.domain.predicate_names.contains(node.head());
        (self.is_number(fluent) && (fluent.is_list() || !is_own)).then_some(direction)
    }

    pub(super) fn wish(&mut self, node: &Node, direction: Direction) -> Option<Literal> {
        let Call { function, arguments } = self.call(&node.rest()[0])?;
        let predicate = self.wish_predicate(function, direction);
        Some(Literal { positive: true, atom: Atom::Plain { predicate, terms: arguments }, span: node.span })
    }

    pub(super) fn wish_predicate(&mut self, function: FunctionId, direction: Direction) -> PredicateId {
        let declared = &self.world.domain.functions[function];
        self.numeric_predicate(Meaning::Wish(function, direction), declared.signature.clone(), declared.span)
    }

    /// Whether it is `assign` or the like, and no fact of the author's own predicate of that name.
    pub(super) fn is_update(&self, node: &Node) -> bool {
        let is_fact = !node.rest().iter().any(Node::is_list)
            && (self.world.domain.predicate_names.contains(node.head()) || self.inferred.predicates)
            && !node.rest().first().is_some_and(|it| self.is_number(it) || self.object_fluent(it).is_some());
        !is_fact && Update::<Call>::KEYWORDS.iter().any(|it| it.0 == node.head())
    }

    pub(super) fn update(&mut self, node: &Node) -> Option<Update> {
        let [target, amount] = self.operands(node, "(FUNCTION ...) NUMBER")?;
        if name_and_arguments(target).0.key() == TOTAL_COST {
            self.first_cost.get_or_insert(node.span);
        }
        let operator = Update::<Call>::KEYWORDS.iter().find(|it| it.0 == node.head())?.1;
        let (target, amount) = (self.call(target), self.expression(amount));
        let update = Update { operator, target: target?, amount: amount? };
        self.world.domain.functions[update.target.function].is_updated = true;
        Some(update)
    }
}
