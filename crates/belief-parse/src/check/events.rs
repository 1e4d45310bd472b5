//! Actions, triggers, utilities and initial statements.

use storyplan_belief_model::{
    Action, BOOLEAN, CHARACTER, Effect, Event, Expression, NUMBER, Parameter, Utility,
};
use storyplan_syntax::messages::{error, quoted};

use super::Checker;
use super::declarations::check_overload;
use super::sorts::Sort;
use crate::tokens::Token;
use crate::tree::{Node, Statement, WrittenEvent};

impl<'t> Checker<'_, 't> {
    pub(super) fn define(&mut self, statements: &[Statement<'t>]) {
        let mut about_beliefs = Vec::new();
        for statement in statements {
            self.scope.clear();
            match statement {
                Statement::Action(written) => {
                    if self.define_action(written).is_none() {
                        self.report.excuse_name(written.name.text);
                    }
                }
                Statement::Trigger(written) => {
                    let trigger = self.event(written);
                    let mut parts = written.precondition.iter().chain(&written.effect);
                    let mentions_beliefs = parts.any(|part| part.belief_nesting() > 0);
                    let list = if mentions_beliefs { &mut about_beliefs } else { &mut self.world.triggers };
                    list.extend(trigger);
                }
                Statement::Utility { word, owner, value } => {
                    self.define_utility(*word, *owner, value);
                }
                Statement::Initial(written) => {
                    let effect = self.effect(written);
                    self.world.initial.extend(effect);
                }
                Statement::Type { .. } | Statement::Entity { .. } | Statement::Property { .. } => {}
            }
        }
        self.world.triggers.append(&mut about_beliefs);
        self.scope.clear();
    }

    /// Leaves the parameters in scope.
    fn event(&mut self, written: &WrittenEvent<'t>) -> Option<Event> {
        let name = written.name;
        let parameters = self.parameters(&written.parameters)?;
        for (place, parameter) in written.parameters.iter().enumerate() {
            if parameter.kind.is_some() && parameters[..place].iter().any(|it| it.name == parameter.name.text)
            {
                let message = format!("two parameters are named {}", quoted(parameter.name.text));
                return self.report.fail(error("duplicate-variable", parameter.name.span, message));
            }
        }
        let namesakes = self.events.entry(name.text).or_default();
        let signatures = namesakes.iter().map(|(others, span)| (&others[..], *span)).collect();
        self.report.value_of(check_overload(&self.world, name, &parameters, signatures))?;
        namesakes.push((parameters.clone(), name.span));
        self.count_ground(self.world.instance_count(&parameters), name.span)?;

        for (parameter, written) in parameters.iter().zip(&written.parameters) {
            self.bind(parameter.clone(), written);
        }
        let precondition =
            written.precondition.as_ref().map_or(Some(Expression::TRUE), |it| self.typed(it, BOOLEAN));
        let effect = written.effect.as_ref().map_or(Some(Effect::NOTHING), |it| self.effect(it))?;
        Some(Event {
            name: name.text.to_owned(),
            parameters,
            precondition: precondition?,
            effect,
            span: name.span,
        })
    }

    fn define_action(&mut self, written: &WrittenEvent<'t>) -> Option<()> {
        let event = self.event(written);
        // Without its parameters, the rest would only draw more errors.
        if self.scope.len() < written.parameters.len() {
            return None;
        }
        let consenting: Vec<_> = written.consenting.iter().map(|&it| self.character(it)).collect();
        let mut observer = Parameter { name: String::new(), kind: CHARACTER, fixed: None };
        let mut observing = Expression::TRUE;
        if let Some((parameter, condition)) = &written.observing {
            observer = self.parameter(parameter)?;
            self.require(&Sort::of(&observer), CHARACTER, parameter.name.span)?;
            self.bind(observer.clone(), parameter);
            observing = self.typed(condition, BOOLEAN)?;
        }
        let consenting = consenting.into_iter().collect::<Option<_>>()?;
        self.world.actions.push(Action { event: event?, consenting, observer, observing, phrase: None });
        Some(())
    }

    fn define_utility(&mut self, word: Token, owner: Option<Token>, written: &Node) -> Option<()> {
        let (value, sort) = self.expression(written)?;
        if sort.family() != Some(BOOLEAN) {
            self.require(&sort, NUMBER, written.span)?;
        }
        let place = match owner {
            Some(name) => {
                let character = self.character(name)?.value(&[]).entity()?;
                &mut self.world.entities[character].utility
            }
            None => &mut self.world.author_utility,
        };
        let first = place.replace(Utility { value, span: word.span })?;
        let twice = error("duplicate-definition", word.span, "this utility is given twice");
        self.report.fail(twice.with_related(first.span, "also given here"))
    }
}
