//! Lifted expressions and effects.

use storyplan_model::{PredicateId, Span, TypeId};

use crate::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    Constant(Value),
    /// A place in the binding, which holds the event's parameters and then the quantified variables in
    /// scope, outermost first.
    Variable(usize),
}

impl Term {
    pub fn value(self, binding: &[Value]) -> Value {
        match self {
            Self::Constant(value) => value,
            Self::Variable(place) => binding[place],
        }
    }
}

#[derive(Clone, Debug)]
pub struct PropertyUse {
    pub property: PredicateId,
    pub arguments: Vec<Term>,
}

#[derive(Clone, Debug)]
pub enum Expression {
    Term(Term),
    Property(PropertyUse),
    Believes(Term, Box<Expression>),
    Not(Box<Expression>),
    And(Vec<Expression>),
    Or(Vec<Expression>),
    If { condition: Box<Expression>, then: Box<Expression>, otherwise: Box<Expression> },
    Quantified(Quantifier, TypeId, Box<Expression>),
    Compare(Comparison, Box<Expression>, Box<Expression>),
    HasType(Box<Expression>, TypeId),
    Arithmetic(Operator, Box<Expression>, Box<Expression>, Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Forall,
    Exists,
    Sum(Span),
    Product(Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Equal,
    Unequal,
    AtLeast,
    AtMost,
    Greater,
    Less,
}

impl Comparison {
    /// What `!` turns it into. With a `?` on one side, both may be false.
    pub fn negated(self) -> Self {
        match self {
            Self::Equal => Self::Unequal,
            Self::Unequal => Self::Equal,
            Self::AtLeast => Self::Less,
            Self::AtMost => Self::Greater,
            Self::Greater => Self::AtMost,
            Self::Less => Self::AtLeast,
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Equal => "==",
            Self::Unequal => "!=",
            Self::AtLeast => ">=",
            Self::AtMost => "<=",
            Self::Greater => ">",
            Self::Less => "<",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Multiply,
    Divide,
    Add,
    Subtract,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Add => "+",
            Self::Subtract => "-",
        }
    }
}

impl Expression {
    pub const TRUE: Self = Self::Term(Term::Constant(Value::Boolean(true)));
    pub const ZERO: Self = Self::Term(Term::Constant(Value::ZERO));

    /// The expressions directly within this one.
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Term(_) | Self::Property(_) => Vec::new(),
            Self::Believes(_, part) | Self::Not(part) => vec![part],
            Self::Quantified(_, _, part) | Self::HasType(part, _) => vec![part],
            Self::And(parts) | Self::Or(parts) => parts.iter().collect(),
            Self::If { condition, then, otherwise } => vec![condition, then, otherwise],
            Self::Compare(_, left, right) | Self::Arithmetic(_, left, right, _) => vec![left, right],
        }
    }

    /// Each use of a property, with the number of `believes` round it.
    pub fn reads(&self) -> Vec<(PredicateId, usize)> {
        let mut reads = Vec::new();
        self.collect_reads(0, &mut reads);
        reads
    }

    pub(crate) fn collect_reads(&self, depth: usize, reads: &mut Vec<(PredicateId, usize)>) {
        match self {
            Self::Property(used) => reads.push((used.property, depth)),
            Self::Believes(_, inner) => inner.collect_reads(depth + 1, reads),
            _ => self.parts().iter().for_each(|part| part.collect_reads(depth, reads)),
        }
    }

    /// The parts that `&` joins, or else itself.
    pub fn conjuncts(&self) -> Vec<&Self> {
        match self {
            Self::And(parts) => parts.iter().flat_map(Self::conjuncts).collect(),
            _ => vec![self],
        }
    }

    /// How many of the event's `parameters` must be bound, from the first on, before it has a value.
    pub fn parameters_needed(&self, parameters: usize) -> usize {
        let terms = match self {
            Self::Term(term) | Self::Believes(term, _) => std::slice::from_ref(term),
            Self::Property(used) => &used.arguments,
            _ => &[],
        };
        let own = terms.iter().map(|term| match *term {
            Term::Variable(place) if place < parameters => place + 1,
            _ => 0,
        });
        own.chain(self.parts().iter().map(|part| part.parameters_needed(parameters))).max().unwrap_or(0)
    }

    /// The most `believes` round any property in it.
    pub fn belief_depth(&self) -> usize {
        self.reads().iter().map(|&(_, depth)| depth).max().unwrap_or(0)
    }
}

#[derive(Clone, Debug)]
pub enum Effect {
    All(Vec<Effect>),
    /// `believes(a, believes(b, target)) = value`, where `value` is read outside the `believers`.
    Assign {
        believers: Vec<Term>,
        target: PropertyUse,
        value: Expression,
        span: Span,
    },
    Forall(TypeId, Box<Effect>),
    If {
        condition: Expression,
        then: Box<Effect>,
        otherwise: Box<Effect>,
    },
    /// Everything within is read and written in the character's world.
    Believes(Term, Box<Effect>),
}

impl Effect {
    pub const NOTHING: Self = Self::All(Vec::new());

    /// Whether it has no assignment at all.
    pub fn is_empty(&self) -> bool {
        match self {
            Self::All(parts) => parts.iter().all(Self::is_empty),
            Self::Assign { .. } => false,
            Self::Forall(_, body) | Self::Believes(_, body) => body.is_empty(),
            Self::If { then, otherwise, .. } => then.is_empty() && otherwise.is_empty(),
        }
    }
}
