//! Resolves an outline into a world, reporting every fault on the way.
//!
//! Declarations are read first, so that their order in the files does not matter. A faulty part is
//! reported and left out, and what it declares is kept where possible, so that one slip gives one error.

mod actions;
mod arithmetic;
mod atoms;
mod bearings;
mod clues;
mod conditions;
mod constraints;
mod costs;
mod declarations;
mod definedness;
mod derived;
mod edit;
mod effects;
mod endings;
mod functions;
mod goals;
mod grain;
mod made_up;
mod namesakes;
mod notation;
mod patterns;
mod problem;
mod proposals;
mod scope;
mod templates;
mod typed_list;
mod types;
mod unbound;
mod undeclared;
mod wide_templates;

use hashbrown::HashSet;
use storyplan_model::{ObjectId, Span, World};

use crate::Addition;
use crate::names::Inferred;
use crate::outline::Outline;
use crate::report::Report;
use clues::Clues;
use functions::Functions;
use made_up::MadeUp;
use scope::Scope;
use storyplan_syntax::Document;
pub use types::GOAL_TYPES;
use types::Types;
use undeclared::{Undeclared, UndeclaredUses};

struct Checker<'r> {
    world: World,
    inferred: Inferred,
    report: &'r mut Report,
    types: Types,
    /// The objects that have had their warning of too wide a type.
    wide_objects: HashSet<ObjectId>,
    /// For each predicate, the parameter names of each declaration.
    predicate_parameters: Vec<Vec<Vec<String>>>,
    functions: Functions,
    /// The predicates that `:intendable` lists, by index, if the domain has that section.
    intendable: Option<Vec<bool>>,
    /// Whether a dialect that infers names may still add some.
    takes_new_names: bool,
    undeclared: UndeclaredUses,
    clues: Clues,
    /// Whether `intends` is a predicate of the author's, in a world without characters.
    has_own_intends: bool,
    made_up: MadeUp,
    /// Whether `*` is a term at the place being read.
    takes_wildcards: bool,
    scope: Scope,
    flattened_size: usize,
    /// The first `(increase (total-cost) ...)`.
    first_cost: Option<Span>,
}

/// What the checker knew of a world's names, besides what the world itself holds.
#[derive(Clone, Default)]
pub struct Vocabulary {
    types: Types,
    predicate_parameters: Vec<Vec<Vec<String>>>,
    functions: Functions,
    intendable: Option<Vec<bool>>,
}

impl std::fmt::Debug for Vocabulary {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Vocabulary").finish_non_exhaustive()
    }
}

impl<'r> Checker<'r> {
    /// One that goes on from the names of `world`, and infers no others.
    fn new(world: World, vocabulary: Vocabulary, report: &'r mut Report) -> Self {
        let Vocabulary { types, predicate_parameters, functions, intendable } = vocabulary;
        Self {
            has_own_intends: world.domain.predicate_names.contains("intends"),
            made_up: MadeUp::of(&world),
            world,
            inferred: Inferred::default(),
            report,
            types,
            wide_objects: HashSet::new(),
            predicate_parameters,
            functions,
            intendable,
            takes_new_names: false,
            undeclared: UndeclaredUses::default(),
            clues: Clues::default(),
            takes_wildcards: false,
            scope: Scope::default(),
            flattened_size: 0,
            first_cost: None,
        }
    }

    fn finish(self) -> (World, Vocabulary) {
        let Self { world, types, predicate_parameters, functions, intendable, .. } = self;
        (world, Vocabulary { types, predicate_parameters, functions, intendable })
    }
}

/// The world is complete only if no error is reported.
pub fn check(
    outline: &Outline,
    additions: &[(&Addition, &Document)],
    report: &mut Report,
) -> (World, Vocabulary) {
    report.lacks_problem = outline.problem.is_none();
    let earlier = report.clone();
    let (resolved, undeclared) = resolve(outline, additions, &[], report);
    // Only a whole reading shows which undeclared predicates are no slips.
    let meant = undeclared.plainly_meant(&resolved.0);
    if meant.is_empty() {
        return resolved;
    }
    *report = earlier;
    resolve(outline, additions, &meant, report).0
}

/// `meant` are predicates to declare although the author has not.
fn resolve(
    outline: &Outline,
    additions: &[(&Addition, &Document)],
    meant: &[Undeclared],
    report: &mut Report,
) -> ((World, Vocabulary), UndeclaredUses) {
    let vocabulary = Vocabulary { types: Types::declare(outline, report), ..Vocabulary::default() };
    let mut checker = Checker {
        inferred: Inferred {
            objects: outline.has_ipocl_problem || (outline.problem.is_none() && outline.domain.is_none()),
            predicates: outline.sections(&[":predicates"]).next().is_none(),
        },
        takes_new_names: true,
        has_own_intends: declarations::has_own_intends(outline),
        ..Checker::new(World::default(), vocabulary, report)
    };
    checker.read_headings(outline);
    checker.declare_objects(outline);
    checker.declare_predicates(outline);
    checker.declare_by_use(meant, outline);
    checker.declare_functions(outline);
    checker.read_derived_rules(outline);
    checker.read_intendable(outline);
    let actions = checker.read_actions(outline);
    checker.read_triggers(outline);
    checker.read_initial_state(outline);

    // A name that neither the domain nor the initial state uses is a slip in any dialect.
    checker.takes_new_names = false;
    checker.read_delegatable(outline);
    checker.read_narrowings(actions);
    checker.refuse_derived_goals_as_effects();
    checker.read_outcome(outline);
    checker.read_metric(outline);
    checker.read_constraints(outline, additions);
    checker.list_type_members();
    checker.separate_costs();
    checker.read_templates(outline);
    checker.require_values();
    checker.find_bearings();
    // The formula of a template may hold a new `either`.
    checker.list_type_members();
    checker.refuse_vast_goals();
    checker.propose_declarations(outline);
    let undeclared = std::mem::take(&mut checker.undeclared);
    (checker.finish(), undeclared)
}
