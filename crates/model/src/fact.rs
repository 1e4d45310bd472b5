//! Ground facts and steps that stand on their own, without a task's tables.

use crate::{ActionId, Fluent, Number, ObjectId, PredicateId, TypeId, World};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Fact {
    Plain {
        predicate: PredicateId,
        arguments: Vec<ObjectId>,
    },
    Intends {
        who: ObjectId,
        goal: Goal,
    },
    /// Bookkeeping that a compilation or a constraint adds, with a name to show. No world holds one.
    Auxiliary(String),
    /// A numeric fluent has this value. These sort last, by fluent.
    Value(Box<(Fluent, Number)>),
}

impl Fact {
    pub fn valuing(fluent: Fluent, number: Number) -> Self {
        Self::Value(Box::new((fluent, number)))
    }

    pub fn value(&self) -> Option<(&Fluent, Number)> {
        if let Self::Value(pair) = self { Some((&pair.0, pair.1)) } else { None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GroundLiteral {
    pub fact: Fact,
    pub positive: bool,
}

impl GroundLiteral {
    pub fn negated(&self) -> Self {
        Self { fact: self.fact.clone(), positive: !self.positive }
    }
}

/// A conjunction of literals. Their order and repeats do not tell two goals apart.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Goal(Vec<GroundLiteral>);

impl Goal {
    pub fn new(mut literals: Vec<GroundLiteral>) -> Self {
        literals.sort_unstable();
        literals.dedup();
        Self(literals)
    }

    pub fn literals(&self) -> &[GroundLiteral] {
        &self.0
    }
}

impl From<GroundLiteral> for Goal {
    fn from(literal: GroundLiteral) -> Self {
        Self(vec![literal])
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Argument {
    Object(ObjectId),
    Literal(GroundLiteral),
}

impl Argument {
    pub fn object(&self) -> Option<ObjectId> {
        match self {
            Self::Object(object) => Some(*object),
            Self::Literal(_) => None,
        }
    }

    pub fn literal(&self) -> Option<&GroundLiteral> {
        match self {
            Self::Object(_) => None,
            Self::Literal(literal) => Some(literal),
        }
    }
}

/// An action with an argument of the right type for each parameter.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Step {
    pub action: ActionId,
    pub arguments: Vec<Argument>,
}

impl World {
    /// Whether each object is of the type at its place in `signature`.
    pub fn fits(&self, signature: &[TypeId], objects: &[ObjectId]) -> bool {
        signature.iter().zip(objects).all(|(kind, &object)| self.problem.is_member(object, *kind))
    }

    /// Whether the fact's predicate is delegatable, whatever its arguments.
    pub fn has_delegatable_predicate(&self, fact: &Fact) -> bool {
        matches!(fact, Fact::Plain { predicate, .. } if self.domain.predicates[*predicate].is_delegatable)
    }

    /// Whether the fact is among [`Self::delegatable_literals`]. An action whose parameter has a wider type
    /// than the predicate's can make one that is not.
    pub fn is_delegatable(&self, fact: &Fact) -> bool {
        let Fact::Plain { predicate, arguments } = fact else { return false };
        let predicate = &self.domain.predicates[*predicate];
        predicate.is_delegatable && predicate.signatures.iter().any(|it| self.fits(it, arguments))
    }

    /// Every well-typed literal that a goal-valued parameter may stand for.
    pub fn delegatable_literals(&self) -> impl Iterator<Item = GroundLiteral> + '_ {
        self.delegatable_literals_of(|_| true)
    }

    /// Those of them whose predicate is wanted.
    pub fn delegatable_literals_of(
        &self,
        is_wanted: impl Fn(PredicateId) -> bool,
    ) -> impl Iterator<Item = GroundLiteral> {
        let predicates = self.domain.predicates.iter().enumerate();
        let predicates =
            predicates.filter(move |&(index, it)| it.is_delegatable && is_wanted(PredicateId::new(index)));
        let facts = predicates.flat_map(move |(index, predicate)| {
            let signatures = &predicate.signatures;
            signatures.iter().enumerate().flat_map(move |(nth, signature)| {
                let fits_earlier = move |tuple: &Vec<ObjectId>| {
                    signatures[..nth].iter().any(|earlier| self.fits(earlier, tuple))
                };
                tuples(signature.iter().map(|kind| self.problem.members[*kind].as_slice()).collect())
                    .filter(move |tuple| !fits_earlier(tuple))
                    .map(move |arguments| Fact::Plain { predicate: PredicateId::new(index), arguments })
            })
        });
        facts.flat_map(|fact| [true, false].map(|positive| GroundLiteral { fact: fact.clone(), positive }))
    }
}

/// The Cartesian product of `choices`, lazily, the last position changing fastest.
pub fn tuples<T: Clone>(choices: Vec<&[T]>) -> impl Iterator<Item = Vec<T>> {
    let mut next = choices.iter().all(|choice| !choice.is_empty()).then(|| vec![0; choices.len()]);
    std::iter::from_fn(move || {
        let places = next.as_mut()?;
        let tuple = places.iter().zip(&choices).map(|(&place, choice)| choice[place].clone()).collect();
        match (0..places.len()).rfind(|&position| places[position] + 1 < choices[position].len()) {
            Some(position) => {
                places[position] += 1;
                places[position + 1..].fill(0);
            }
            None => next = None,
        }
        Some(tuple)
    })
}
