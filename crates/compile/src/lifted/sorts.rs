//! What a term may stand for, as far as its type tells. Nothing here depends on the problem's objects.

use storyplan_model::{IdSet, ObjectId, Range, Term, TypeId, Variable, World};

use crate::lifted::literal::Symbol;

pub const OBJECT: TypeId = TypeId::from_raw_unchecked(0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sort {
    Constant(ObjectId),
    Type(TypeId),
}

impl Sort {
    /// `variables` are in the order of their ids.
    pub fn of(term: Term, variables: &[Variable]) -> Self {
        match term {
            Term::Object(object) => Self::Constant(object),
            Term::Variable(variable) => Self::Type(type_of(&variables[variable.index()])),
        }
    }

    fn kind(self, world: &World) -> TypeId {
        match self {
            Self::Constant(object) => world.problem.objects[object].kind,
            Self::Type(kind) => kind,
        }
    }

    pub fn includes(self, other: Self, world: &World) -> bool {
        let types = &world.domain.types;
        match self {
            Self::Constant(_) => self == other,
            Self::Type(kind) => types[other.kind(world)].subtypes.is_subset(&types[kind].subtypes),
        }
    }

    /// Whether one object could be of both sorts.
    pub fn overlaps(self, other: Self, world: &World) -> bool {
        let types = &world.domain.types;
        match (self, other) {
            (Self::Constant(first), Self::Constant(second)) => first == second,
            (Self::Constant(object), Self::Type(kind)) | (Self::Type(kind), Self::Constant(object)) => {
                world.problem.is_member(object, kind)
            }
            (Self::Type(first), Self::Type(second)) => {
                !types[first].subtypes.is_disjoint(&types[second].subtypes)
            }
        }
    }
}

pub fn type_of(variable: &Variable) -> TypeId {
    let Range::Objects(kind) = variable.range else { unreachable!("a goal is no term") };
    kind
}

/// The narrowest type that includes all of `sorts`.
pub fn common_type(world: &World, sorts: impl IntoIterator<Item = Sort>) -> TypeId {
    let types = &world.domain.types;
    let mut needed = IdSet::default();
    for sort in sorts {
        needed.union_with(&types[sort.kind(world)].subtypes);
    }
    let wide_enough =
        types.indices().filter(|&it| !needed.is_empty() && needed.is_subset(&types[it].subtypes));
    wide_enough.min_by_key(|&it| types[it].subtypes.len()).unwrap_or(OBJECT)
}

/// The literals of one symbol whose arguments are of these sorts.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pattern {
    pub symbol: Symbol,
    pub sorts: Vec<Sort>,
}

/// Types that cover the arguments of some patterns of one symbol.
pub fn common_types(world: &World, patterns: Vec<&Pattern>) -> Vec<TypeId> {
    let at = |place: usize| common_type(world, patterns.iter().map(|it| it.sorts[place]));
    (0..patterns[0].sorts.len()).map(at).collect()
}

impl Pattern {
    pub fn overlaps(&self, other: &Self, world: &World) -> bool {
        let mut pairs = self.sorts.iter().zip(&other.sorts);
        self.symbol == other.symbol && pairs.all(|(first, &second)| first.overlaps(second, world))
    }
}
