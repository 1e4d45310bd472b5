//! What is known of an expression's value before it has one.

use storyplan_belief_model::{BOOLEAN, ENTITY, NUMBER, Number, Parameter, Value};
use storyplan_model::{Span, TypeId};
use storyplan_syntax::messages::error;

use super::Checker;
use crate::tokens::{Kind, Token};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sort {
    Of(TypeId),
    Exactly(Value),
    /// The branches of an `if`.
    Either(Box<Sort>, Box<Sort>),
}

impl Sort {
    pub fn of(parameter: &Parameter) -> Self {
        parameter.fixed.map_or(Self::Of(parameter.kind), Self::Exactly)
    }

    /// `boolean`, `number` or `entity`. `None` for `?`, which is a number or an entity.
    pub fn family(&self) -> Option<TypeId> {
        match self {
            Self::Exactly(Value::Unknown) => None,
            Self::Of(BOOLEAN) | Self::Exactly(Value::Boolean(_)) => Some(BOOLEAN),
            Self::Of(NUMBER) | Self::Exactly(Value::Number(_)) => Some(NUMBER),
            Self::Of(_) | Self::Exactly(Value::Entity(_)) => Some(ENTITY),
            Self::Either(first, second) => first.family().or(second.family()),
        }
    }

    /// Whether a value of each can be compared, or stand in one place.
    pub fn is_akin_to(&self, other: &Self) -> bool {
        match (self.family(), other.family()) {
            (Some(own), Some(others)) => own == others,
            (own, others) => own.or(others) != Some(BOOLEAN),
        }
    }
}

/// `None` also for a number that is too large to hold.
pub fn constant(word: Token) -> Option<Value> {
    match word.text {
        "True" => Some(Value::Boolean(true)),
        "False" => Some(Value::Boolean(false)),
        "?" => Some(Value::Unknown),
        text if word.kind == Kind::Number => Number::new(text.parse().ok()?).map(Value::Number),
        _ => None,
    }
}

impl Checker<'_, '_> {
    /// Whether the declarations alone show that every value of `sort` is a `kind`.
    pub(super) fn is_declared_as(&self, sort: &Sort, kind: TypeId) -> bool {
        match sort {
            Sort::Of(own) => self.ancestors[*own].contains(kind),
            Sort::Exactly(Value::Unknown) => kind != BOOLEAN,
            Sort::Exactly(Value::Number(_)) => kind == NUMBER,
            Sort::Exactly(value) => self.world.is_member(*value, kind),
            Sort::Either(first, second) => self.fits(first, kind) && self.fits(second, kind),
        }
    }

    /// Like [`Self::is_declared_as`], but a wider type also fits if all its entities do.
    pub(super) fn fits(&self, sort: &Sort, kind: TypeId) -> bool {
        let all_members_fit = |own: TypeId| {
            let members = &self.world.types[own].members;
            !members.is_empty() && members.iter().all(|&member| self.world.is_member(member, kind))
        };
        self.is_declared_as(sort, kind) || matches!(*sort, Sort::Of(own) if all_members_fit(own))
    }

    pub(super) fn require(&mut self, sort: &Sort, kind: TypeId, span: Span) -> Option<()> {
        if self.fits(sort, kind) {
            return Some(());
        }
        let wanted = &self.world.types[kind].name;
        let message = format!("expected a value of type `{wanted}`, found {}", self.describe(sort));
        self.report.fail(error("type-mismatch", span, message))
    }

    pub(super) fn describe(&self, sort: &Sort) -> String {
        match sort {
            Sort::Of(kind) => format!("one of type `{}`", self.world.types[*kind].name),
            Sort::Exactly(value) => format!("`{}`", self.world.value_text(*value)),
            Sort::Either(first, second) => format!("{} or {}", self.describe(first), self.describe(second)),
        }
    }
}
