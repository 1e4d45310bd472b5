//! The lifted world, checked and with every name resolved.

use storyplan_model::{ActionId, IndexVec, ObjectId, PredicateId, Pronoun, Source, Span, Template, TypeId};

use crate::{Effect, Expression, Term, Value};

pub const BOOLEAN: TypeId = TypeId::from_raw_unchecked(0);
pub const NUMBER: TypeId = TypeId::from_raw_unchecked(1);
pub const ENTITY: TypeId = TypeId::from_raw_unchecked(2);
pub const CHARACTER: TypeId = TypeId::from_raw_unchecked(3);

#[derive(Clone, Debug, Default)]
pub struct World {
    pub sources: Vec<Source>,
    pub types: IndexVec<TypeId, Type>,
    pub entities: IndexVec<ObjectId, Entity>,
    pub properties: IndexVec<PredicateId, Property>,
    pub actions: IndexVec<ActionId, Action>,
    /// In the order in which they have the right to fire.
    pub triggers: Vec<Event>,
    /// Run in order.
    pub initial: Vec<Effect>,
    pub author_utility: Option<Utility>,
}

#[derive(Clone, Debug, Default)]
pub struct Type {
    pub name: String,
    /// What a variable of this type ranges over, in ascending order.
    pub members: Vec<Value>,
}

#[derive(Clone, Debug, Default)]
pub struct Entity {
    pub name: String,
    /// Only a character has one.
    pub utility: Option<Utility>,
    /// What prose calls it.
    pub display_name: Option<String>,
    pub pronoun: Option<Pronoun>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Utility {
    /// A number, or a boolean that counts as 1 or 0.
    pub value: Expression,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: String,
    pub kind: TypeId,
    /// The one value that it takes, if it is no variable.
    pub fixed: Option<Value>,
}

#[derive(Clone, Debug)]
pub struct Property {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub kind: TypeId,
    /// The author's clause for it. The value is the argument after the last.
    pub phrase: Option<Template>,
    /// The author's clause for when it is false, or `?`.
    pub negative_phrase: Option<Template>,
    pub span: Span,
}

impl Property {
    /// Its value until a statement sets it.
    pub fn default_value(&self) -> Value {
        match self.kind {
            BOOLEAN => Value::Boolean(false),
            NUMBER => Value::ZERO,
            _ => Value::Unknown,
        }
    }
}

/// A trigger, or what an action has in common with one.
#[derive(Clone, Debug)]
pub struct Event {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub precondition: Expression,
    pub effect: Effect,
    /// Of its name.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Action {
    pub event: Event,
    /// Empty for an author action.
    pub consenting: Vec<Term>,
    /// Those who may observe it. One of them follows the parameters in the binding of `observing`.
    pub observer: Parameter,
    pub observing: Expression,
    /// The author's sentence for it, in the past tense.
    pub phrase: Option<Template>,
}

impl World {
    pub fn values_of<'a>(&'a self, parameter: &'a Parameter) -> &'a [Value] {
        match &parameter.fixed {
            Some(value) => std::slice::from_ref(value),
            None => &self.types[parameter.kind].members,
        }
    }

    pub fn is_member(&self, value: Value, kind: TypeId) -> bool {
        self.types[kind].members.binary_search(&value).is_ok()
    }

    /// In ascending order.
    pub fn characters(&self) -> impl Iterator<Item = ObjectId> {
        self.types[CHARACTER].members.iter().filter_map(|member| member.entity())
    }

    /// The number of ways to fill the parameters, or `usize::MAX` if it is larger.
    pub fn instance_count(&self, parameters: &[Parameter]) -> usize {
        parameters.iter().fold(1, |count: usize, it| count.saturating_mul(self.values_of(it).len()))
    }

    /// Each once.
    pub fn consenters(&self, step: &Step) -> Vec<ObjectId> {
        let mut consenters = Vec::new();
        for term in &self.actions[step.action].consenting {
            let character = term.value(&step.arguments).entity().expect("only characters consent");
            if !consenters.contains(&character) {
                consenters.push(character);
            }
        }
        consenters
    }
}

/// A ground action.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Step {
    pub action: ActionId,
    pub arguments: Vec<Value>,
}

/// A ground property.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fluent {
    pub property: PredicateId,
    pub arguments: Vec<Value>,
}
