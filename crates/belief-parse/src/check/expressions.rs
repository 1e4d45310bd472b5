//! Expressions that have a value.

use storyplan_belief_model::{BOOLEAN, CHARACTER, Comparison, Expression, NUMBER, Quantifier, Term, Value};
use storyplan_model::{Diagnostic, Fix, Span, TypeId};
use storyplan_syntax::messages::{error, quoted};
use storyplan_syntax::{self as syntax, Role};

use super::Checker;
use super::sorts::{Sort, constant};
use crate::tokens::{Kind, Token};
use crate::tree::{Form, Node, Tree, WrittenParameter};

impl Checker<'_, '_> {
    /// A constant or an entity.
    pub(super) fn named_value(&mut self, word: Token, advice: &str) -> Option<Value> {
        if let Some(value) = constant(word) {
            return Some(value);
        }
        self.report.used(word.span, syntax::Kind::Object);
        if let Some(&entity) = self.entities.get(word.text) {
            return Some(Value::Entity(entity));
        }
        if word.kind == Kind::Number {
            return self.report.fail(error("over-limit", word.span, "this number is too large"));
        }
        if let Some(fault) = self.missing_brackets(word) {
            return self.report.fail(fault);
        }
        let known =
            self.scope.iter().map(|it| &*it.name).chain(self.world.entities.iter().map(|it| &*it.name));
        self.report.unknown("unknown-name", word, known.chain(["True", "False"]), advice)
    }

    /// The error for a word that stands alone, if it is the name of a property.
    pub(super) fn missing_brackets(&self, word: Token) -> Option<Diagnostic> {
        let declarations = self.properties.get(word.text)?;
        let takes_none = declarations.iter().all(|&it| self.world.properties[it].parameters.is_empty());
        let fix = Fix::new("add `()`", word.span.after(), "()").certain_if(takes_none);
        let fault = error("unknown-name", word.span, format!("{} is a property", quoted(word.text)));
        Some(fault.with_help("a property needs brackets, even with no arguments").with_fix(fix))
    }

    pub(super) fn word(&mut self, word: Token) -> Option<(Term, Sort)> {
        if let Some(place) = self.scope.iter().rposition(|it| it.name == word.text) {
            match self.binders[place] {
                Some(binder) => self.report.mention(word.span, syntax::Kind::Variable, Role::BoundBy(binder)),
                None if constant(word).is_none() => self.report.used(word.span, syntax::Kind::Object),
                None => {}
            }
            return Some((Term::Variable(place), Sort::of(&self.scope[place])));
        }
        let advice =
            "it is no entity, and no variable here; a quantifier's variable ends at the next `&` or `|`";
        let value = self.named_value(word, advice)?;
        Some((Term::Constant(value), Sort::Exactly(value)))
    }

    pub(super) fn term(&mut self, node: &Node) -> Option<(Term, Sort)> {
        if let Form::Word(word) = node.unbracketed().form {
            return self.word(word);
        }
        let fault = error("malformed", node.span, "an argument must be a variable or a constant");
        self.report
            .fail(fault.with_help("add a parameter or an `exists`, and compare its variable with this"))
    }

    pub(super) fn character(&mut self, word: Token) -> Option<Term> {
        let (term, sort) = self.word(word)?;
        if sort.family().is_none() {
            return self.report.fail(error("type-mismatch", word.span, "expected a character, found `?`"));
        }
        self.require(&sort, CHARACTER, word.span)?;
        Some(term)
    }

    /// The two arguments of `believes`.
    pub(super) fn belief<'n, 't>(
        &mut self,
        arguments: &'n [Tree<'t>],
        span: Span,
    ) -> Option<(Term, &'n Node<'t>)> {
        if let [who, what] = arguments
            && let Form::Word(who) = who.unbracketed().form
        {
            return Some((self.character(who)?, what));
        }
        let fault = error("malformed", span, "`believes` takes a character and what they believe");
        self.report.fail(fault.with_help("write `believes(c, X)`, where `c` is a variable or a name"))
    }

    pub(super) fn typed(&mut self, node: &Node, kind: TypeId) -> Option<Expression> {
        let (expression, sort) = self.expression(node)?;
        self.require(&sort, kind, node.span)?;
        Some(expression)
    }

    /// Checks `body` with one more variable in scope, and gives that variable's type.
    pub(super) fn with_variable<T>(
        &mut self,
        variable: &WrittenParameter,
        body: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<(TypeId, T)> {
        let parameter = self.parameter(variable)?;
        let kind = parameter.kind;
        self.bind(parameter, variable);
        let body = body(self);
        self.scope.pop();
        Some((kind, body?))
    }

    pub(super) fn expression(&mut self, node: &Node) -> Option<(Expression, Sort)> {
        self.count_ground(self.world.instance_count(&self.scope), node.span)?;
        let boolean = |expression| Some((expression, Sort::Of(BOOLEAN)));
        match &node.form {
            Form::Bracketed(inner) => self.expression(inner),
            Form::Word(word) => self.word(*word).map(|(term, sort)| (Expression::Term(term), sort)),
            Form::Call(name, arguments) => self.call(*name, arguments, node.span),
            Form::And(parts) => boolean(Expression::And(self.conditions(parts)?)),
            Form::Or(parts) => boolean(Expression::Or(self.conditions(parts)?)),
            Form::Not(inner) => boolean(Expression::Not(self.typed(inner, BOOLEAN)?.into())),
            Form::If(branches, otherwise) => self.conditional(branches, otherwise.as_deref()),
            Form::Quantified(quantifier, variable, body) => self.quantified(*quantifier, variable, body),
            Form::Assign(left, right) => {
                let fault = error("misplaced-formula", node.span, "an assignment has no value");
                let between = Span { start: left.span.end, end: right.span.start, ..node.span };
                // A wider gap may hold a comment.
                let fix =
                    Fix::new("write `==`", between, " == ").certain_if(between.range().len() <= " = ".len());
                self.report.fail(fault.with_help("write `==` to compare").with_fix(fix))
            }
            Form::Compare(comparison, left, right) => boolean(self.comparison(*comparison, left, right)?),
            Form::HasType(inner, kind) => {
                boolean(Expression::HasType(self.expression(inner)?.0.into(), self.kind(*kind)?))
            }
            Form::Arithmetic(operator, left, right) => {
                let left = self.typed(left, NUMBER);
                let right = self.typed(right, NUMBER)?;
                Some((
                    Expression::Arithmetic(*operator, left?.into(), right.into(), node.span),
                    Sort::Of(NUMBER),
                ))
            }
        }
    }

    fn call(&mut self, name: Token, arguments: &[Tree], span: Span) -> Option<(Expression, Sort)> {
        if name.text == "believes" {
            let (who, what) = self.belief(arguments, span)?;
            let (what, sort) = self.expression(what)?;
            return Some((Expression::Believes(who, what.into()), sort));
        }
        let used = self.property_use(name, arguments)?;
        let sort = Sort::Of(self.world.properties[used.property].kind);
        Some((Expression::Property(used), sort))
    }

    fn quantified(
        &mut self,
        quantifier: Quantifier,
        variable: &WrittenParameter,
        body: &Node,
    ) -> Option<(Expression, Sort)> {
        let result =
            if matches!(quantifier, Quantifier::Forall | Quantifier::Exists) { BOOLEAN } else { NUMBER };
        let (kind, body) = self.with_variable(variable, |checker| checker.typed(body, result))?;
        Some((Expression::Quantified(quantifier, kind, body.into()), Sort::Of(result)))
    }

    fn conditions(&mut self, parts: &[Tree]) -> Option<Vec<Expression>> {
        let checked: Vec<_> = parts.iter().map(|part| self.typed(part, BOOLEAN)).collect();
        checked.into_iter().collect()
    }

    fn comparison(&mut self, comparison: Comparison, left: &Node, right: &Node) -> Option<Expression> {
        let checked_left = self.expression(left);
        let (right_value, right_sort) = self.expression(right)?;
        let (left_value, left_sort) = checked_left?;
        if !matches!(comparison, Comparison::Equal | Comparison::Unequal) {
            self.require(&left_sort, NUMBER, left.span)?;
            self.require(&right_sort, NUMBER, right.span)?;
        }
        self.require_akin(&left_sort, &right_sort, right.span)?;
        Some(Expression::Compare(comparison, left_value.into(), right_value.into()))
    }

    fn require_akin(&mut self, first: &Sort, second: &Sort, span: Span) -> Option<()> {
        if first.is_akin_to(second) {
            return Some(());
        }
        let message =
            format!("expected a value like {}, found {}", self.describe(first), self.describe(second));
        self.report.fail(error("type-mismatch", span, message))
    }

    fn conditional(
        &mut self,
        branches: &[(Tree, Tree)],
        otherwise: Option<&Node>,
    ) -> Option<(Expression, Sort)> {
        let Some(((condition, branch), later)) = branches.split_first() else {
            return otherwise.map_or(Some((Expression::TRUE, Sort::Of(BOOLEAN))), |it| self.expression(it));
        };
        let condition = self.typed(condition, BOOLEAN);
        let (then, sort) = self.expression(branch)?;
        if otherwise.is_none() && sort.family() != Some(BOOLEAN) {
            return self.report.fail(error(
                "malformed",
                branch.span,
                "an `if` that gives no boolean needs an `else`",
            ));
        }
        let (otherwise, other_sort) = self.conditional(later, otherwise)?;
        self.require_akin(&other_sort, &sort, branch.span)?;
        let whole =
            Expression::If { condition: condition?.into(), then: then.into(), otherwise: otherwise.into() };
        Some((whole, Sort::Either(sort.into(), other_sort.into())))
    }
}
