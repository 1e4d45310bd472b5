//! Resolves names and checks types. Declarations come first, so their order in the text is free.

mod declarations;
mod effects;
mod events;
mod expressions;
mod sorts;
mod templates;
mod types;

use hashbrown::HashMap;
use storyplan_belief_model::{Parameter, World};
use storyplan_model::{IdSet, IndexVec, ObjectId, PredicateId, Span, TypeId};
use storyplan_syntax::{Remark, Report};

use crate::slips;
use crate::tree::Statement;

struct Checker<'r, 't> {
    world: World,
    report: &'r mut Report,
    types: HashMap<&'t str, TypeId>,
    /// Each type's, itself included.
    ancestors: IndexVec<TypeId, IdSet<TypeId>>,
    entities: HashMap<&'t str, ObjectId>,
    properties: HashMap<&'t str, Vec<PredicateId>>,
    /// The parameters of each action and trigger of a name, and its place.
    events: HashMap<&'t str, Vec<(Vec<Parameter>, Span)>>,
    /// What [`storyplan_belief_model::Term::Variable`] indexes.
    scope: Vec<Parameter>,
    /// Where each of those is declared, unless it is a fixed value.
    binders: Vec<Option<Span>>,
    /// The terms of all expressions so far, each counted once for every binding of its scope.
    ground_size: usize,
}

/// The world is whole only if nothing is reported as an error.
pub fn check<'t>(statements: &[Statement<'t>], remarks: &[Remark<'t>], report: &mut Report) -> World {
    let mut checker = Checker {
        world: World::default(),
        report,
        types: HashMap::new(),
        ancestors: IndexVec::new(),
        entities: HashMap::new(),
        properties: HashMap::new(),
        events: HashMap::new(),
        scope: Vec::new(),
        binders: Vec::new(),
        ground_size: 0,
    };
    if checker.declare_types_and_entities(statements).is_none() {
        return checker.world;
    }
    checker.declare_properties(statements);
    checker.define(statements);
    checker.read_templates(remarks);
    if !checker.report.has_errors() {
        slips::warn(&checker.world, checker.report);
    }
    checker.world
}
