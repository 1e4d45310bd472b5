//! Looks up the names of objects, predicates and actions, and reports those that are unknown.

use storyplan_model::{ActionId, Meaning, ObjectId, PredicateId, Span, World, fold};
use storyplan_syntax::{Kind, Node};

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
    report.used(name.span, Kind::Object);
    world.object_named(name.key()).or_else(|| {
        let known = world.problem.objects.iter().map(|it| it.name.as_str());
        let declare = "declare it in the problem's `:objects` or the domain's `:constants`";
        report.unknown("unknown-object", name, known, if inferred.objects { NEVER_USED } else { declare })
    })
}

/// The names that an unknown predicate may be a misspelling of.
pub fn predicate_like_names(world: &World) -> impl Iterator<Item = &str> {
    let declared = world
        .domain
        .predicates
        .iter()
        .filter(|it| matches!(it.meaning, Meaning::Plain | Meaning::ObjectFluent));
    declared.map(|it| it.name.as_str()).chain(FORMULA_HEADS.iter().copied())
}

pub fn predicate(name: &Node, world: &World, inferred: Inferred, report: &mut Report) -> Option<PredicateId> {
    report.used(name.span, Kind::Predicate);
    world.domain.predicate_names.find(name.key()).or_else(|| {
        if world.domain.action_names.contains(name.key()) {
            let message = format!("unknown predicate {name}: that is an action");
            let help = "name a fact that the action makes true";
            let fault = error("unknown-predicate", name.span, message).with_help(help);
            return report.unknown_within(None, "predicate", name.into(), [], fault);
        }
        let known = predicate_like_names(world);
        let declare = "declare it in the domain's `:predicates`";
        report.unknown(
            "unknown-predicate",
            name,
            known,
            if inferred.predicates { NEVER_USED } else { declare },
        )
    })
}

/// The actions of that name. Empty if it is unknown.
pub fn actions(name: &Node, world: &World, report: &mut Report) -> Vec<ActionId> {
    let first = world.domain.action_names.find(name.key()).or_else(|| {
        let known = world.domain.actions.iter().map(|it| it.name.as_str());
        report.unknown("unknown-action", name, known, "the domain has no action of that name")
    });
    let Some(first) = first else {
        report.used(name.span, Kind::Action);
        return Vec::new();
    };
    let action = &world.domain.actions[first];
    // A numbered name, such as `push~1`, is that of one action.
    let is_numbered = fold(&action.name) != name.key();
    let unnumbered = name.text().trim_end_matches(|it: char| it.is_ascii_digit()).trim_end_matches('~');
    let end = if is_numbered { name.span.start + unnumbered.len() as u32 } else { name.span.end };
    report.used(Span { end, ..name.span }, Kind::Action);
    let others = if is_numbered { &[] } else { &action.namesakes[..] };
    [&[first], others].concat()
}
