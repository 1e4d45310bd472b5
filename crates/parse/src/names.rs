//! Looking names up in any letter case.

use std::borrow::Cow;

use hashbrown::HashMap;
use storyplan_model::{ActionId, ObjectId, PredicateId, World};
use unicode_normalization::UnicodeNormalization;

use crate::report::{Report, error};
use crate::syntax::Node;

/// The words that an unknown predicate may be a misspelling of, besides the predicates.
pub const FORMULA_HEADS: &[&str] = &["intends", "forall", "exists", "imply", "when", "and", "not"];
const NEVER_USED: &str = "neither an action nor the initial state mentions it";

/// The form in which two spellings of one name are equal, whatever their case and however their accents are encoded.
pub fn fold(name: &str) -> Cow<'_, str> {
    if name.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase()) {
        Cow::Borrowed(name)
    } else {
        Cow::Owned(name.to_lowercase().nfc().collect())
    }
}

/// A world's ids by folded name.
#[derive(Default)]
pub struct Names {
    pub objects: HashMap<String, ObjectId>,
    pub predicates: HashMap<String, PredicateId>,
    pub actions: HashMap<String, ActionId>,
    /// Whether using a name is what declares it, as in IPOCL's files.
    pub are_objects_inferred: bool,
    pub are_predicates_inferred: bool,
}

impl Names {
    pub fn of(world: &World) -> Self {
        fn index<'w, Id>(
            names: impl Iterator<Item = &'w String>,
            id: fn(usize) -> Id,
        ) -> HashMap<String, Id> {
            names.enumerate().map(|(place, name)| (fold(name).into_owned(), id(place))).collect()
        }
        Self {
            objects: index(world.problem.objects.iter().map(|it| &it.name), ObjectId::new),
            predicates: index(world.domain.predicates.iter().map(|it| &it.name), PredicateId::new),
            actions: index(world.domain.actions.iter().map(|it| &it.name), ActionId::new),
            ..Self::default()
        }
    }

    pub fn object(&self, name: &Node, world: &World, report: &mut Report) -> Option<ObjectId> {
        let known = world.problem.objects.iter().map(|it| it.name.as_str());
        let advice = match self.are_objects_inferred {
            true => NEVER_USED,
            false => "declare it in the problem's `:objects` or the domain's `:constants`",
        };
        self.objects
            .get(name.key())
            .copied()
            .or_else(|| report.unknown("unknown-object", name, known, advice))
    }

    pub fn predicate(&self, name: &Node, world: &World, report: &mut Report) -> Option<PredicateId> {
        self.predicates.get(name.key()).copied().or_else(|| {
            if self.actions.contains_key(name.key()) {
                let message = format!("unknown predicate {name}: that is an action");
                let help = "name a fact that the action makes true";
                return report.fail(error("unknown-predicate", name.span, message).with_help(help));
            }
            let known = world.domain.predicates.iter().map(|it| it.name.as_str());
            let known = known.chain(FORMULA_HEADS.iter().copied());
            let advice = match self.are_predicates_inferred {
                true => NEVER_USED,
                false => "declare it in the domain's `:predicates`",
            };
            report.unknown("unknown-predicate", name, known, advice)
        })
    }

    pub fn action(&self, name: &Node, world: &World, report: &mut Report) -> Option<ActionId> {
        let known = world.domain.actions.iter().map(|it| it.name.as_str());
        let advice = "the domain has no action of that name";
        self.actions
            .get(name.key())
            .copied()
            .or_else(|| report.unknown("unknown-action", name, known, advice))
    }
}
