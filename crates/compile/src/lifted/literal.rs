//! Literals with variables, and the conditions that are built from them.

use storyplan_model::{
    self as model, Atom, Condition, Fact, Goal, ObjectId, PredicateId, Span, Term, Variable,
};

/// A predicate or its negation. The paper has a modal predicate for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol {
    pub predicate: PredicateId,
    pub positive: bool,
}

impl Symbol {
    pub fn negated(self) -> Self {
        Self { positive: !self.positive, ..self }
    }
}

/// A literal of the classical world, where modal literals are flattened.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Literal {
    pub symbol: Symbol,
    pub terms: Vec<Term>,
}

impl Literal {
    pub fn new(predicate: PredicateId, terms: Vec<Term>) -> Self {
        Self { symbol: Symbol { predicate, positive: true }, terms }
    }

    /// Of a literal that is flat already.
    pub fn from_model(literal: &model::Literal) -> Self {
        let Atom::Plain { predicate, terms } = &literal.atom else { unreachable!("it was flattened") };
        Self::new(*predicate, terms.clone()).signed(literal.positive)
    }

    /// Of a fact that is not an intention.
    pub fn from_fact(fact: &Fact) -> Self {
        let Fact::Plain { predicate, arguments } = fact else { unreachable!("it was flattened or refused") };
        Self::new(*predicate, arguments.iter().copied().map(Term::Object).collect())
    }

    /// Of a goal that is one literal.
    pub fn from_goal(goal: &Goal) -> Self {
        let literal = &goal.literals()[0];
        Self::from_fact(&literal.fact).signed(literal.positive)
    }

    pub fn negated(&self) -> Self {
        Self { symbol: self.symbol.negated(), terms: self.terms.clone() }
    }

    /// Itself if `positive`, and otherwise its negation.
    pub fn signed(self, positive: bool) -> Self {
        if positive { self } else { self.negated() }
    }

    /// With `objects` for the parameters of its action.
    pub fn bound(&self, objects: &[ObjectId]) -> Self {
        let bind = |&term: &Term| match term {
            Term::Variable(variable) => Term::Object(objects[variable.index()]),
            object => object,
        };
        Self { symbol: self.symbol, terms: self.terms.iter().map(bind).collect() }
    }

    /// The atom of a literal that has no variables.
    pub fn fact(&self) -> Fact {
        let object = |term: &Term| match term {
            Term::Object(object) => *object,
            Term::Variable(_) => unreachable!("it was bound"),
        };
        Fact::Plain { predicate: self.symbol.predicate, arguments: self.terms.iter().map(object).collect() }
    }

    pub fn to_model(&self) -> model::Literal {
        let atom = Atom::Plain { predicate: self.symbol.predicate, terms: self.terms.clone() };
        model::Literal { positive: self.symbol.positive, atom, span: Span::default() }
    }

    pub fn holds(&self) -> Condition {
        Condition::Literal(self.to_model())
    }
}

pub const ALWAYS: Condition = Condition::And(Vec::new());
pub const NEVER: Condition = Condition::Or(Vec::new());

pub fn is_trivial(condition: &Condition) -> bool {
    matches!(condition, Condition::And(parts) if parts.iter().all(is_trivial))
}

pub fn is_contradiction(condition: &Condition) -> bool {
    matches!(condition, Condition::Or(parts) if parts.is_empty())
}

/// The parts of nested conjunctions.
pub fn conjuncts(condition: &Condition) -> Vec<&Condition> {
    match condition {
        Condition::And(parts) => parts.iter().flat_map(conjuncts).collect(),
        other => vec![other],
    }
}

pub fn all(parts: impl IntoIterator<Item = Condition>) -> Condition {
    let whole = Condition::And(parts.into_iter().collect());
    match &conjuncts(&whole)[..] {
        parts if parts.iter().copied().any(is_contradiction) => NEVER,
        [only] => (*only).clone(),
        parts => Condition::And(parts.iter().copied().cloned().collect()),
    }
}

pub fn any(parts: impl IntoIterator<Item = Condition>) -> Condition {
    let mut parts: Vec<Condition> = parts.into_iter().filter(|part| !is_contradiction(part)).collect();
    if parts.iter().any(is_trivial) {
        return ALWAYS;
    }
    if parts.len() == 1 { parts.remove(0) } else { Condition::Or(parts) }
}

pub fn not(condition: &Condition) -> Condition {
    match condition {
        Condition::Literal(literal) => Literal::from_model(literal).negated().holds(),
        &Condition::Equal { positive, left, right } => Condition::Equal { positive: !positive, left, right },
        Condition::And(parts) => any(parts.iter().map(not)),
        Condition::Or(parts) => all(parts.iter().map(not)),
        Condition::Exists(variables, body) => Condition::Forall(variables.clone(), Box::new(not(body))),
        Condition::Forall(variables, body) => Condition::Exists(variables.clone(), Box::new(not(body))),
    }
}

/// No binding of `variables` makes all of `parts` true.
pub fn none(variables: Vec<Variable>, parts: impl IntoIterator<Item = Condition>) -> Condition {
    let body = all(parts);
    if is_contradiction(&body) { ALWAYS } else { not(&Condition::Exists(variables, Box::new(body))) }
}
