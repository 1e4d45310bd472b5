//! The compilations as the paper wrote them: from action schemas to action schemas.
//!
//! `refusals` turns away what the paper has no form for. `schema` gives each goal-valued parameter a predicate,
//! `relevance` finds each actor's possible reasons, and `toggling` splits a schema by which of its effects change
//! anything. `justification` or `meta` builds an `operator` for each combination, in a world without actors whose
//! modal predicates come from `vocabulary`. `text` prints that world, and `decode` runs a plan in it.

mod counter;
mod decode;
mod hierarchy;
mod justification;
mod literal;
mod meta;
mod obligations;
mod operator;
mod orderings;
mod refusals;
mod relevance;
mod schema;
mod scope;
mod sorts;
mod text;
mod toggling;
mod tracked;
mod vocabulary;

use storyplan_model::{ActionId, Compilation, Halt, IndexVec, Monitor, PredicateId, Request, World};

use self::operator::{Draft, Note};
use self::relevance::Relevance;
use self::vocabulary::Vocabulary;

/// A classical world with parameters, whose plans stand for sequences of a story world's steps.
#[derive(Clone, Debug)]
pub struct Lifted {
    /// It has no actors, and its names are legal PDDL. The story world's types, objects and predicates keep
    /// their indexes in it.
    pub classical: World,
    notes: IndexVec<ActionId, Note>,
    /// The predicates before this one are the author's.
    first_added: PredicateId,
    /// The comment that opens the domain.
    preamble: Vec<String>,
}

/// Compiles the characters' reasons away without grounding, in the way that `request.compilation` names.
pub fn compile_lifted(world: &World, request: &Request, monitor: &dyn Monitor) -> Result<Lifted, Halt> {
    crate::refuse_unsupported(request)?;
    refusals::refuse_inexpressible(world, request)?;
    let mut vocabulary = Vocabulary::new(world, request.compilation);
    let schemas = schema::schemas(world, &mut vocabulary, monitor)?;
    let relevance = Relevance::find(world, &schemas, vocabulary.character, request, monitor)?;
    let preamble = text::preamble(&vocabulary, request, &relevance);
    let draft = Draft::new(world, vocabulary, monitor);
    let lifted = match request.compilation {
        Compilation::Meta => meta::compile(draft, &relevance, &request.meta)?,
        _ => justification::compile(draft, &relevance, request.setting.rules)?,
    };
    Ok(Lifted { preamble, ..lifted })
}
