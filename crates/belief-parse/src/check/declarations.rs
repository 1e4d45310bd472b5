//! Properties and parameters, and which declaration a use of a property means.

use storyplan_belief_model::{ENTITY, NUMBER, Parameter, Property, PropertyUse, Value, World};
use storyplan_model::{Diagnostic, PredicateId, Span};
use storyplan_syntax::Kind;
use storyplan_syntax::messages::{error, over_limit, quoted};

use super::Checker;
use super::sorts::Sort;
use crate::limits::{MAX_GROUND_SIZE, MAX_OVERLOADS};
use crate::tokens::Token;
use crate::tree::{Statement, Tree, WrittenParameter};

impl<'t> Checker<'_, 't> {
    pub(super) fn declare_properties(&mut self, statements: &[Statement<'t>]) {
        for statement in statements {
            if let Statement::Property { name, parameters, kind } = statement
                && self.declare_property(*name, parameters, *kind).is_none()
            {
                self.report.excuse_name(name.text);
            }
        }
    }

    fn declare_property(
        &mut self,
        name: Token<'t>,
        parameters: &[WrittenParameter],
        kind: Token,
    ) -> Option<()> {
        let kind = self.kind(kind);
        let parameters = self.parameters(parameters)?;
        let namesakes =
            self.properties.get(name.text).into_iter().flatten().map(|&it| &self.world.properties[it]);
        let namesakes = namesakes.map(|it| (&it.parameters[..], it.span)).collect();
        self.report.value_of(check_overload(&self.world, name, &parameters, namesakes))?;
        self.count_ground(self.world.instance_count(&parameters), name.span)?;
        let property = Property {
            name: name.text.to_owned(),
            parameters,
            kind: kind?,
            phrase: None,
            negative_phrase: None,
            span: name.span,
        };
        self.properties.entry(name.text).or_default().push(self.world.properties.push(property));
        Some(())
    }

    pub(super) fn count_ground(&mut self, size: usize, span: Span) -> Option<()> {
        let was_within_limit = self.ground_size <= MAX_GROUND_SIZE;
        self.ground_size = self.ground_size.saturating_add(size);
        if was_within_limit && self.ground_size > MAX_GROUND_SIZE {
            let message =
                format!("written out for all its entities, the world has over {MAX_GROUND_SIZE} terms");
            let help = "use fewer parameters and quantifiers here, or narrower types";
            return self.report.fail(error("too-large", span, message).with_help(help));
        }
        Some(())
    }

    pub(super) fn parameters(&mut self, written: &[WrittenParameter]) -> Option<Vec<Parameter>> {
        let parameters: Vec<_> = written.iter().map(|it| self.parameter(it)).collect();
        parameters.into_iter().collect()
    }

    pub(super) fn parameter(&mut self, written: &WrittenParameter) -> Option<Parameter> {
        let name = written.name.text.to_owned();
        let Some(kind_name) = written.kind else {
            let value =
                self.named_value(written.name, "give the parameter a type, or declare it as an `entity`")?;
            return Some(Parameter {
                name,
                kind: Sort::Exactly(value).family().unwrap_or(ENTITY),
                fixed: Some(value),
            });
        };
        self.report.declared(written.name.span, Kind::Variable, written.scope, Some(kind_name.span));
        match self.kind(kind_name)? {
            NUMBER => self.report.fail(error(
                "type-mismatch",
                kind_name.span,
                "a variable cannot range over numbers",
            )),
            kind => Some(Parameter { name, kind, fixed: None }),
        }
    }

    /// Brings a parameter into scope.
    pub(super) fn bind(&mut self, parameter: Parameter, written: &WrittenParameter) {
        self.binders.truncate(self.scope.len());
        self.binders.push(written.kind.map(|_| written.name.span));
        self.scope.push(parameter);
    }

    pub(super) fn property_use(&mut self, name: Token, written: &[Tree]) -> Option<PropertyUse> {
        self.report.used(name.span, Kind::Predicate);
        let terms: Vec<_> = written.iter().map(|argument| self.term(argument)).collect();
        let Some(declared) = self.properties.get(name.text) else {
            let known = self.world.properties.iter().map(|it| it.name.as_str()).chain(["believes"]);
            return self.report.unknown("unknown-property", name, known, "declare it with `property`");
        };
        let (arguments, sorts): (Vec<_>, Vec<_>) =
            terms.into_iter().collect::<Option<Vec<_>>>()?.into_iter().unzip();
        let fitting = |is_strict: bool| {
            let takes = |(parameter, sort): (&Parameter, &Sort)| match (parameter.fixed, sort) {
                (_, Sort::Exactly(Value::Unknown)) => false,
                (Some(fixed), Sort::Of(kind)) => !is_strict && self.world.types[*kind].members == [fixed],
                (Some(fixed), _) => *sort == Sort::Exactly(fixed),
                (None, _) if is_strict => self.is_declared_as(sort, parameter.kind),
                (None, _) => self.fits(sort, parameter.kind),
            };
            declared.iter().copied().find(|&property| {
                let parameters = &self.world.properties[property].parameters;
                parameters.len() == sorts.len() && parameters.iter().zip(&sorts).all(takes)
            })
        };
        match fitting(true).or_else(|| fitting(false)) {
            Some(property) => Some(PropertyUse { property, arguments }),
            None => self.report.fail(misfit(&self.world, name, declared, sorts.len())),
        }
    }
}

fn misfit(world: &World, name: Token, declared: &[PredicateId], given: usize) -> Diagnostic {
    let declarations = declared.iter().map(|&it| &world.properties[it]);
    let mut fault = if declarations.clone().any(|it| it.parameters.len() == given) {
        error(
            "type-mismatch",
            name.span,
            format!("these arguments fit no declaration of {}", quoted(name.text)),
        )
    } else {
        let given = storyplan_model::english::counted(given, "argument");
        error("wrong-arity", name.span, format!("no declaration of {} takes {given}", quoted(name.text)))
    };
    for declaration in declarations {
        fault = fault.with_related(declaration.span, "declared here");
    }
    fault
}

/// Declarations may share a name if no instance fits two of them.
pub fn check_overload(
    world: &World,
    name: Token,
    parameters: &[Parameter],
    namesakes: Vec<(&[Parameter], Span)>,
) -> Result<(), Diagnostic> {
    if namesakes.len() >= MAX_OVERLOADS {
        return Err(over_limit(name.span, "declarations of one name", MAX_OVERLOADS));
    }
    let share_a_value = |(own, other): (&Parameter, &Parameter)| {
        world.values_of(own).iter().any(|value| world.values_of(other).binary_search(value).is_ok())
    };
    for (others, span) in namesakes {
        if others.len() == parameters.len() && parameters.iter().zip(others).all(share_a_value) {
            let message = format!("{} is declared twice for the same arguments", quoted(name.text));
            return Err(
                error("duplicate-definition", name.span, message).with_related(span, "also declared here")
            );
        }
    }
    Ok(())
}
