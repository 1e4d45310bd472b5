//! Scruples and wide goals. Each is a fact of a predicate that the reader makes up, so it is stored, matched,
//! added and deleted as any other fact is.

use std::hash::{Hash, Hasher};

use crate::{
    ActionId, Argument, Atom, Comparison, Condition, Direction, Fact, FactPhrases, FunctionId, Goal,
    GroundLiteral, Literal, ObjectId, PredicateId, Range, Term, Variable, World, tuples,
};

/// What a predicate's facts say.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum Meaning {
    /// Whatever the author has in mind.
    #[default]
    Plain,
    /// The last argument is the value of an object fluent at the others.
    ObjectFluent,
    /// Never negated by the author, since the negation is another comparison. Both are false of undefined values.
    Comparison(Comparison),
    /// It holds in no state, and each step that moves the function that way makes it.
    Wish(FunctionId, Direction),
    /// `(avoids WHO LITERAL)`. The arguments are WHO, and then those of the literal that are not `*`.
    Scruple(Avoided),
    /// A conjunct of a goal that is no literal. It stands only within an `intends`, and never in a state.
    WideGoal(Box<WideGoal>),
}

/// The shape of the literals that some scruples are about.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Avoided {
    pub predicate: PredicateId,
    pub positive: bool,
    /// By argument: whether it is a `*`.
    pub wildcards: Vec<bool>,
}

impl Avoided {
    /// The literal's arguments, given those of the scruple after its holder. `None` is a `*`.
    pub(crate) fn spread<T: Copy>(&self, given: &[T]) -> Vec<Option<T>> {
        let mut given = given.iter().copied();
        self.wildcards.iter().map(|&is_wildcard| if is_wildcard { None } else { given.next() }).collect()
    }
}

#[derive(Clone, Debug)]
pub struct WideGoal {
    /// The same for two conditions that differ only in their objects, their variables' names and the order of their parts.
    pub shape: String,
    /// One for each place in the condition that names an object or an outer variable. They take the first slots.
    pub parameters: Vec<Variable>,
    /// It holds no intention and no goal-valued parameter.
    pub condition: Condition,
    /// The length of a binding for it.
    pub slots: usize,
    /// The author's wordings, each for the facts whose arguments fit its terms.
    pub wordings: Vec<(Vec<Term>, FactPhrases)>,
}

impl PartialEq for WideGoal {
    fn eq(&self, other: &Self) -> bool {
        self.shape == other.shape
    }
}

impl Eq for WideGoal {}

impl Hash for WideGoal {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.shape.hash(state);
    }
}

/// A scruple, taken apart.
#[derive(Clone, Debug)]
pub struct Scruple {
    pub who: ObjectId,
    pub predicate: PredicateId,
    pub positive: bool,
    /// `None` is a `*`.
    pub arguments: Vec<Option<ObjectId>>,
}

impl Scruple {
    /// Whether the literal is one of those that are avoided.
    pub fn covers(&self, literal: &GroundLiteral) -> bool {
        let Fact::Plain { predicate, arguments } = &literal.fact else { return false };
        let fits = |(wanted, given): (&Option<ObjectId>, &ObjectId)| wanted.is_none_or(|it| it == *given);
        (*predicate, literal.positive) == (self.predicate, self.positive)
            && self.arguments.iter().zip(arguments).all(fits)
    }
}

/// An entry of an action's `:delegatable`.
#[derive(Clone, Debug)]
pub struct LiteralPattern {
    pub predicate: PredicateId,
    /// `None` for either sign.
    pub positive: Option<bool>,
    /// `None` is a `*`.
    pub terms: Vec<Option<Term>>,
}

impl LiteralPattern {
    /// Whether it fits a literal of this predicate, sign and arguments. `value` gives the object for a parameter,
    /// or `None` if any will do.
    pub fn admits(
        &self,
        (predicate, positive): (PredicateId, bool),
        arguments: impl IntoIterator<Item = ObjectId>,
        value: impl Fn(Term) -> Option<ObjectId>,
    ) -> bool {
        let fits =
            |(term, given): (&Option<Term>, ObjectId)| term.and_then(&value).is_none_or(|it| it == given);
        self.predicate == predicate
            && self.positive.is_none_or(|sign| sign == positive)
            && self.terms.iter().zip(arguments).all(fits)
    }
}

impl World {
    pub fn has_scruples(&self) -> bool {
        self.domain.predicates.iter().any(|it| matches!(it.meaning, Meaning::Scruple(_)))
    }

    pub fn has_wide_goals(&self) -> bool {
        self.domain.predicates.iter().any(|it| matches!(it.meaning, Meaning::WideGoal(_)))
    }

    pub fn scruple(&self, fact: &Fact) -> Option<Scruple> {
        let Fact::Plain { predicate, arguments } = fact else { return None };
        let Meaning::Scruple(avoided) = &self.domain.predicates[*predicate].meaning else { return None };
        Some(Scruple {
            who: arguments[0],
            predicate: avoided.predicate,
            positive: avoided.positive,
            arguments: avoided.spread(&arguments[1..]),
        })
    }

    pub fn wide_goal(&self, predicate: PredicateId) -> Option<&WideGoal> {
        match &self.domain.predicates[predicate].meaning {
            Meaning::WideGoal(wide) => Some(wide),
            _ => None,
        }
    }

    /// The condition, without free variables, that a conjunct of a goal stands for. `None` for a plain literal.
    pub fn wide_condition(&self, conjunct: &Fact) -> Option<Condition> {
        let Fact::Plain { predicate, arguments } = conjunct else { return None };
        let wide = self.wide_goal(*predicate)?;
        Some(wide.condition.with_objects(&wide.parameters, arguments))
    }

    pub fn is_wide(&self, goal: &Goal) -> bool {
        let is_wide = |fact: &Fact| matches!(fact, Fact::Plain { predicate, .. } if self.wide_goal(*predicate).is_some());
        goal.literals().iter().any(|conjunct| is_wide(&conjunct.fact))
    }

    /// Whether a conjunct of a goal holds, given which literals do.
    pub fn satisfies(&self, conjunct: &GroundLiteral, holds: &dyn Fn(&GroundLiteral) -> bool) -> bool {
        self.wide_condition(&conjunct.fact).map_or_else(|| holds(conjunct), |it| self.is_true(&it, holds))
    }

    /// Likewise for a condition without free variables.
    pub fn is_true(&self, condition: &Condition, holds: &dyn Fn(&GroundLiteral) -> bool) -> bool {
        match condition {
            Condition::Literal(literal) => literal.ground().is_some_and(|it| holds(&it)),
            Condition::Equal { positive, left, right } => (left == right) == *positive,
            Condition::And(parts) => parts.iter().all(|part| self.is_true(part, holds)),
            Condition::Or(parts) => parts.iter().any(|part| self.is_true(part, holds)),
            Condition::Exists(variables, body) => {
                self.instances(variables, body).any(|it| self.is_true(&it, holds))
            }
            Condition::Forall(variables, body) => {
                self.instances(variables, body).all(|it| self.is_true(&it, holds))
            }
        }
    }

    /// The objects that a variable ranges over. A goal-valued one has none.
    pub fn members(&self, variable: &Variable) -> &[ObjectId] {
        match variable.range {
            Range::Objects(kind) => &self.problem.members[kind],
            Range::Literals => &[],
        }
    }

    fn instances(&self, variables: &[Variable], body: &Condition) -> impl Iterator<Item = Condition> {
        tuples(variables.iter().map(|it| self.members(it)).collect())
            .map(|objects| body.with_objects(variables, &objects))
    }

    /// Every literal of the goal, with its quantifiers expanded.
    pub fn parts_of(&self, goal: &Goal) -> Vec<GroundLiteral> {
        let mut parts = Vec::new();
        for conjunct in goal.literals() {
            match self.wide_condition(&conjunct.fact) {
                Some(condition) => self.add_parts(&condition, &mut parts),
                None => parts.push(conjunct.clone()),
            }
        }
        parts
    }

    fn add_parts(&self, condition: &Condition, parts: &mut Vec<GroundLiteral>) {
        match condition {
            Condition::Literal(literal) => parts.extend(literal.ground()),
            Condition::And(inner) | Condition::Or(inner) => {
                inner.iter().for_each(|part| self.add_parts(part, parts))
            }
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                self.instances(variables, body).for_each(|it| self.add_parts(&it, parts))
            }
            Condition::Equal { .. } => {}
        }
    }

    /// The comparisons that a wide goal holds, or that a scruple is about.
    pub fn comparisons_within(&self, fact: &Fact) -> Vec<GroundLiteral> {
        let mut literals = Vec::new();
        if let Some(condition) = self.wide_condition(fact).filter(|it| self.has_comparison(it)) {
            self.add_parts(&condition, &mut literals);
            literals.retain(|literal| self.is_numeric(&literal.fact));
        }
        if let Some(scruple) = self.scruple(fact).filter(|it| self.comparison(it.predicate).is_some()) {
            let Scruple { predicate, positive, .. } = scruple;
            let places = scruple.arguments.iter().zip(&self.domain.predicates[predicate].signatures[0]);
            let choices =
                places.map(
                    |(given, &kind)| {
                        if given.is_some() { given.as_slice() } else { &self.problem.members[kind] }
                    },
                );
            let facts = tuples(choices.collect()).map(|arguments| Fact::Plain { predicate, arguments });
            literals.extend(facts.map(|fact| GroundLiteral { fact, positive }));
        }
        literals
    }

    /// Whether an action's own `:delegatable` lets it take this goal, with these arguments by position.
    pub fn may_ask_for(
        &self,
        action: ActionId,
        goal: &GroundLiteral,
        argument: impl Fn(usize) -> Option<Argument>,
    ) -> bool {
        let Some(patterns) = &self.domain.actions[action].delegatable else { return true };
        let Fact::Plain { predicate, arguments } = &goal.fact else { return false };
        let value = |term| match term {
            Term::Object(object) => Some(object),
            Term::Variable(variable) => argument(variable.index())?.object(),
        };
        patterns.iter().any(|it| it.admits((*predicate, goal.positive), arguments.iter().copied(), value))
    }
}

impl Literal {
    /// `None` if it holds a variable.
    pub fn ground(&self) -> Option<GroundLiteral> {
        let fact = match &self.atom {
            Atom::Plain { predicate, terms } => Fact::Plain {
                predicate: *predicate,
                arguments: terms.iter().map(|term| term.object()).collect::<Option<_>>()?,
            },
            Atom::Intends { who, goal } => Fact::Intends {
                who: who.object()?,
                goal: Goal::new(goal.iter().map(Self::ground).collect::<Option<_>>()?),
            },
            Atom::Parameter(_) => return None,
        };
        Some(GroundLiteral { fact, positive: self.positive })
    }
}
