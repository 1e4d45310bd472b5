//! Expressions that change something.

use storyplan_belief_model::{BOOLEAN, Comparison, Effect, Expression, PropertyUse, Quantifier, Term, Value};
use storyplan_model::Diagnostic;
use storyplan_syntax::messages::error;

use super::Checker;
use crate::tree::{Form, Node, Tree};

impl Checker<'_, '_> {
    pub(super) fn effect(&mut self, node: &Node) -> Option<Effect> {
        self.count_ground(self.world.instance_count(&self.scope), node.span)?;
        match &node.form {
            Form::Bracketed(inner) => self.effect(inner),
            Form::Word(word) if word.text == "True" => Some(Effect::NOTHING),
            Form::And(parts) => {
                let checked: Vec<_> = parts.iter().map(|part| self.effect(part)).collect();
                checked.into_iter().collect::<Option<_>>().map(Effect::All)
            }
            Form::Call(name, arguments) if name.text == "believes" => {
                let (who, what) = self.belief(arguments, node.span)?;
                Some(Effect::Believes(who, self.effect(what)?.into()))
            }
            Form::Call(..) | Form::Not(_) => self.switch(node, true),
            Form::If(branches, otherwise) => self.conditional_effect(branches, otherwise.as_deref()),
            Form::Quantified(Quantifier::Forall, variable, body) => {
                let (kind, body) = self.with_variable(variable, |checker| checker.effect(body))?;
                Some(Effect::Forall(kind, body.into()))
            }
            Form::Assign(target, value) | Form::Compare(Comparison::Equal, target, value) => {
                let (believers, target) = self.target(target)?;
                let value = self.typed(value, self.world.properties[target.property].kind)?;
                Some(Effect::Assign { believers, target, value, span: node.span })
            }
            _ => self.not_an_effect(node),
        }
    }

    /// A boolean property, within any number of `!` and `believes`.
    fn switch(&mut self, node: &Node, value: bool) -> Option<Effect> {
        match &node.unbracketed().form {
            Form::Not(inner) => self.switch(inner, !value),
            Form::Call(name, arguments) if name.text == "believes" => {
                let (who, what) = self.belief(arguments, node.span)?;
                Some(Effect::Believes(who, self.switch(what, value)?.into()))
            }
            Form::Call(name, arguments) => {
                let target = self.property_use(*name, arguments)?;
                if self.world.properties[target.property].kind != BOOLEAN {
                    let fault = error("type-mismatch", node.span, "this property is not a boolean");
                    return self.report.fail(fault.with_help("give it a value with `=`"));
                }
                let value = Expression::Term(Term::Constant(Value::Boolean(value)));
                Some(Effect::Assign { believers: Vec::new(), target, value, span: node.span })
            }
            _ => self.not_an_effect(node),
        }
    }

    /// A property within any number of `believes`.
    fn target(&mut self, node: &Node) -> Option<(Vec<Term>, PropertyUse)> {
        match &node.unbracketed().form {
            Form::Call(name, arguments) if name.text == "believes" => {
                let (who, what) = self.belief(arguments, node.span)?;
                let (mut believers, target) = self.target(what)?;
                believers.insert(0, who);
                Some((believers, target))
            }
            Form::Call(name, arguments) => Some((Vec::new(), self.property_use(*name, arguments)?)),
            _ => self
                .refuse(node, error("misplaced-formula", node.span, "only a property can be given a value")),
        }
    }

    fn conditional_effect(&mut self, branches: &[(Tree, Tree)], otherwise: Option<&Node>) -> Option<Effect> {
        let Some(((condition, then), later)) = branches.split_first() else {
            return otherwise.map_or(Some(Effect::NOTHING), |it| self.effect(it));
        };
        let condition = self.typed(condition, BOOLEAN);
        let then = self.effect(then);
        let otherwise = self.conditional_effect(later, otherwise)?;
        Some(Effect::If { condition: condition?, then: then?.into(), otherwise: otherwise.into() })
    }

    fn not_an_effect(&mut self, node: &Node) -> Option<Effect> {
        let help = "an effect is made of `f(x) = V`, `f(x)`, `!f(x)`, `&`, `forall`, `if` and `believes`";
        self.refuse(node, error("misplaced-formula", node.span, "this is not an effect").with_help(help))
    }

    /// Reports `fault`, unless `node` is a property that only lacks its brackets.
    fn refuse<T>(&mut self, node: &Node, fault: Diagnostic) -> Option<T> {
        let slip = match node.unbracketed().form {
            Form::Word(word) => self.missing_brackets(word),
            _ => None,
        };
        self.report.fail(slip.unwrap_or(fault))
    }
}
