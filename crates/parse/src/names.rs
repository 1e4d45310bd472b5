//! Looks up the names of objects, predicates and actions, and reports those that are unknown.

use storyplan_model::{ActionId, ObjectId, PredicateId, World};
use storyplan_syntax::Node;

use crate::report::{Report, error};

/// The words that an unknown predicate may be a misspelling of, besides the predicates.
pub const FORMULA_HEADS: &[&str] = &["intends", "forall", "exists", "imply", "when", "and", "not"];
const NEVER_USED: &str = "neither an action nor the initial state mentions it";

/// Whether using a name is what declares it, as in IPOCL's files.
#[derive(Clone, Copy, Default)]
pub struct Inferred {
    pub objects: bool,
    pub predicates: bool,
}

pub fn object(name: &Node, world: &World, inferred: Inferred, report: &mut Report) -> Option<ObjectId> {
    world.object_named(name.key()).or_else(|| {
        let known = world.problem.objects.iter().map(|it| it.name.as_str());
        let declare = "declare it in the problem's `:objects` or the domain's `:constants`";
        report.unknown("unknown-object", name, known, if inferred.objects { NEVER_USED } else { declare })
    })
}

pub fn predicate(name: &Node, world: &World, inferred: Inferred, report: &mut Report) -> Option<PredicateId> {
    world.domain.predicate_names.find(name.key()).or_else(|| {
        if world.domain.action_names.contains(name.key()) {
            let message = format!("unknown predicate {name}: that is an action");
            let help = "name a fact that the action makes true";
            return report.fail(error("unknown-predicate", name.span, message).with_help(help));
        }
        let known = world.domain.predicates.iter().map(|it| it.name.as_str());
        let known = known.chain(FORMULA_HEADS.iter().copied());
        let declare = "declare it in the domain's `:predicates`";
        report.unknown(
            "unknown-predicate",
            name,
            known,
            if inferred.predicates { NEVER_USED } else { declare },
        )
    })
}

pub fn action(name: &Node, world: &World, report: &mut Report) -> Option<ActionId> {
    world.domain.action_names.find(name.key()).or_else(|| {
        let known = world.domain.actions.iter().map(|it| it.name.as_str());
        report.unknown("unknown-action", name, known, "the domain has no action of that name")
    })
}
