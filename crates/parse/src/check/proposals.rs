//! Fixes that declare what is unknown, as its uses show it.
//!
//! One is certain if the name is like none that would fit in its place, and the uses leave one way to declare it.
//! The world then means what its text already says.

use storyplan_model::{Fix, TextEdit, TypeId, fold};
use storyplan_syntax::Unknown;

use super::Checker;
use super::made_up::parameter_name;
use super::types::OBJECT;
use crate::insertion::{append, append_typed, new_section};
use crate::outline::Outline;
use crate::report::quoted;

/// The fix that adds `declaration` to `:predicates`.
pub fn predicate_declaration(outline: &Outline, declaration: &str) -> Option<Fix> {
    let section = outline.sections(&[":predicates"]).last()?;
    Some(declaring(declaration, append(outline, section.span, section.body, declaration)))
}

fn declaring(what: &str, edit: TextEdit) -> Fix {
    Fix { title: format!("declare {}", quoted(what)), edits: vec![edit], is_certain: false }
}

pub fn typed(name: &str, kind: Option<&str>) -> String {
    kind.map_or(name.to_owned(), |kind| format!("{name} - {kind}"))
}

impl Checker<'_> {
    pub(super) fn propose_declarations(&mut self, outline: &Outline) {
        let mut unknowns = std::mem::take(self.report.unknowns());
        // Otherwise it is likelier that a file is missing, or is the wrong one.
        let are_few = |code: &str, declared: usize| {
            unknowns.iter().filter(|it| it.diagnostic.code == code).count() <= declared
                && outline.stray_domain_name().is_none()
        };
        let are_few_objects = are_few("unknown-object", self.world.problem.objects.len());
        let are_few_predicates = are_few("unknown-predicate", self.world.domain.predicates.len());
        for unknown in &mut unknowns {
            let (fix, is_trusted) = match unknown.diagnostic.code {
                "unknown-type" => (self.propose_type(unknown, outline), true),
                "unknown-predicate" => (self.propose_predicate(unknown, outline), are_few_predicates),
                "unknown-object" => (self.propose_object(unknown, outline), are_few_objects),
                "unknown-variable" | "unknown-actor" => (self.propose_parameter(unknown, outline), true),
                _ => continue,
            };
            let fix = fix.map(|fix| Fix { is_certain: fix.is_certain && is_trusted, ..fix });
            unknown.diagnostic.fixes.extend(fix);
        }
        *self.report.unknowns() = unknowns;
    }

    pub(super) fn type_name(&self, kind: TypeId) -> Option<&str> {
        (kind != OBJECT).then(|| self.types.name(kind))
    }

    /// The one of `kinds` that lies within all the others.
    fn narrowest(&self, kinds: impl IntoIterator<Item = TypeId>) -> Option<TypeId> {
        let mut narrowest = OBJECT;
        for kind in kinds {
            let is_wider = self.types.includes(kind, narrowest);
            if self.types.is_unknown(kind) || !(is_wider || self.types.includes(narrowest, kind)) {
                return None;
            }
            if !is_wider {
                narrowest = kind;
            }
        }
        Some(narrowest)
    }

    /// The type that all the uses of an object or a variable take.
    pub(super) fn wanted_type(&self, unknown: &Unknown) -> Option<TypeId> {
        let wanted = unknown.uses.iter().filter_map(|span| self.clues.wanted.get(span).copied());
        self.narrowest(wanted.collect::<Option<Vec<_>>>()?)
    }

    fn propose_type(&self, unknown: &Unknown, outline: &Outline) -> Option<Fix> {
        let kind = self.types.stand_in(&fold(&unknown.name))?;
        let parent = self.narrowest(self.clues.supertypes.get(&kind).into_iter().flatten().copied());
        let mut given = self.clues.subtypes.get(&kind).into_iter().flatten();
        // Any other type that is given for it would have to become its child.
        let is_leaf = given.all(|&it| parent.is_some_and(|parent| self.types.includes(it, parent)));
        let parent_name = parent.and_then(|it| self.type_name(it));
        let section = outline.sections(&[":types"]).last()?;
        let edit = append_typed(outline, section.span, section.body, &unknown.name, parent_name);
        let is_certain = unknown.near.is_none() && parent.is_some() && is_leaf;
        Some(declaring(&typed(&unknown.name, parent_name), edit).certain_if(is_certain))
    }

    fn propose_predicate(&self, unknown: &mut Unknown, outline: &Outline) -> Option<Fix> {
        let uses: Vec<_> = unknown.uses.iter().filter_map(|span| self.clues.arguments.get(span)).collect();
        let arity = uses.first()?.len();
        let near = unknown.near.as_ref().map(|near| self.world.domain.predicate_names.find(near));
        let may_be_slip = near.is_some_and(|near| {
            near.is_none_or(|id| self.world.domain.predicates[id].signatures[0].len() == arity)
        });
        unknown.is_plain_slip &= may_be_slip;
        let is_consistent = uses.iter().all(|it| it.len() == arity);

        let placeholders = self.undeclared.placeholders(&fold(&unknown.name));
        let mut declaration = format!("({}", unknown.name);
        let mut names: Vec<String> = Vec::new();
        for place in 0..arity {
            let arguments = || uses.iter().filter_map(|it| it.get(place));
            let kind = self.types.common_supertype(arguments().map(|it| it.kind));
            let variables = arguments().filter_map(|it| it.variable.clone()).filter(|it| !names.contains(it));
            let written = variables.min_by_key(|it| !placeholders.contains(it));
            names.push(written.unwrap_or_else(|| parameter_name(place)));
            // Without a type of its own, it would take that of the next.
            let has_types = outline.sections(&[":types"]).next().is_some() || kind != OBJECT;
            declaration += &format!(" {}", typed(&names[place], has_types.then(|| self.types.name(kind))));
        }
        let is_certain = !may_be_slip
            && is_consistent
            && !self.world.domain.action_names.contains(&unknown.name)
            && placeholders.iter().all(|it| names.contains(it));
        Some(predicate_declaration(outline, &(declaration + ")"))?.certain_if(is_certain))
    }

    fn propose_object(&self, unknown: &mut Unknown, outline: &Outline) -> Option<Fix> {
        let wanted = self.wanted_type(unknown);
        let near = unknown.near.as_ref().and_then(|near| self.world.object_named(near));
        let may_be_slip = near.is_some_and(|near| {
            wanted.is_none_or(|wanted| self.types.overlap(self.world.problem.objects[near].kind, wanted))
        });
        unknown.is_plain_slip &= may_be_slip;
        // IPOCL's files declare no objects.
        if self.inferred.objects || !unknown.name.starts_with(char::is_alphabetic) {
            return None;
        }

        let kind = wanted.and_then(|it| self.type_name(it));
        let declaration = typed(&unknown.name, kind);
        let in_domain = unknown.uses.iter().find(|&&it| !outline.is_in_problem(it));
        let definition = outline.definition_around(*in_domain.unwrap_or(&unknown.uses[0]))?;
        let mut sections = outline.sections(&[":constants", ":objects"]);
        let edit = match sections.find(|section| definition.span.encloses(section.span)) {
            Some(section) => append_typed(outline, section.span, section.body, &unknown.name, kind),
            None => {
                let key = if in_domain.is_some() { ":constants" } else { ":objects" };
                new_section(outline, definition, &format!("({key} {declaration})"))?
            }
        };
        // It could as well be of any subtype.
        let is_certain = !may_be_slip && wanted.is_some_and(|it| self.types.breadth(it) == 1);
        Some(declaring(&declaration, edit).certain_if(is_certain))
    }
}
