//! Names, requirements, objects and predicates.

use storyplan_model::{
    Meaning, Object, ObjectId, Predicate, PredicateId, Rules, TypeId, did_you_mean, is_plain_slip,
};
use storyplan_syntax::{Kind, Node};

use super::Checker;
use super::typed_list::groups;
use super::types::{GOAL_TYPES, OBJECT};
use crate::limits::{MAX_PARAMETERS, MAX_SIGNATURES};
use crate::names;
use crate::outline::Outline;
use crate::report::{error, expected, over_limit, quoted, respelling, warning};

/// The only requirements that change anything.
const RULE_REQUIREMENTS: [(&str, Rules); 2] =
    [(":delegation", Rules::Delegate), (":conflict", Rules::Conflict)];
const RESERVED: &[&str] = &["and", "or", "not"];

/// Whether `intends` can only be an ordinary predicate: no action has actors, and nothing gives it a goal.
pub fn has_own_intends(outline: &Outline) -> bool {
    fn speaks_of_goals(node: &Node) -> bool {
        let takes_formula =
            node.head() == "intends" && node.rest().iter().any(|it| it.is_list() && it.head() != "either");
        let has_goal_type = |pair: &[Node]| pair[0].key() == "-" && GOAL_TYPES.contains(&pair[1].key());
        takes_formula
            || node.items().windows(2).any(has_goal_type)
            || node.items().iter().any(speaks_of_goals)
    }
    let names_actors = |pair: &[Node]| {
        matches!(pair[0].key(), ":actors" | ":agents") && pair[1].conjuncts().is_none_or(|it| !it.is_empty())
    };
    let bodies = || outline.actions.iter().map(|action| action.body);
    let is_declared = outline.sections(&[":predicates"]).next().is_none()
        || outline.items(&[":predicates"]).any(|form| form.head() == "intends");
    is_declared
        && !bodies().any(|body| body.windows(2).any(names_actors))
        && !bodies().flatten().chain(outline.all_items()).any(speaks_of_goals)
}

impl Checker<'_> {
    pub(super) fn read_headings(&mut self, outline: &Outline) {
        self.world.problem.name = outline.problem.map_or("", Node::text).to_owned();
        self.world.domain.name = outline.domain.or(outline.problem).map_or("", Node::text).to_owned();
        if let (Some(domain), Some(named)) = (outline.domain, outline.stray_domain_name()) {
            let message = format!("the problem is for domain {named}, but the domain given is {domain}");
            self.report
                .add(warning("domain-mismatch", named.span, message).with_related(domain.span, "named here"));
        }
        for requirement in outline.items(&[":requirements"]) {
            let key = format!(":{}", requirement.key().trim_start_matches(':'));
            if let Some(&(_, rules)) = RULE_REQUIREMENTS.iter().find(|(name, _)| *name == key) {
                self.world.domain.default_rules = self.world.domain.default_rules.max(rules);
            } else if let Some(near) =
                self.report.suggester.nearest(&key, RULE_REQUIREMENTS.map(|(name, _)| name))
            {
                let slip =
                    error("misspelt-key", requirement.span, format!("unknown requirement {requirement}"));
                let fix = respelling(requirement.text(), near, requirement.span);
                self.report.add(
                    slip.with_help(did_you_mean(near)).with_fix(fix.certain_if(is_plain_slip(&key, near))),
                );
            }
        }
    }

    pub(super) fn declare_objects(&mut self, outline: &Outline) {
        for section in outline.sections(&[":constants", ":objects"]) {
            for group in groups(section.body, self.report) {
                let kind = self.types.resolve(group.kind.as_ref(), self.report);
                for name in &group.names {
                    self.report.declared(
                        name.span,
                        Kind::Object,
                        name.span,
                        group.kind.as_ref().map(|it| it.span),
                    );
                    match self.world.object_named(name.key()) {
                        Some(id) => self.redeclare_object(id, name, kind),
                        None if name.is_variable() => {
                            self.report
                                .add(expected(name, "an object's name").with_help("leave out the `?`"));
                        }
                        None => _ = self.add_object(name, kind),
                    }
                }
            }
        }
    }

    pub(super) fn add_object(&mut self, name: &Node, kind: TypeId) -> ObjectId {
        let object = Object { kind, name: name.text().to_owned(), span: name.span, ..Object::default() };
        let id = self.world.problem.objects.push(object);
        let owner = self.world.problem.object_names.claim(name.key(), id);
        debug_assert_eq!(owner, id, "{name} is declared once");
        id
    }

    /// Two declarations agree if one type lies within the other, and the narrower then holds.
    fn redeclare_object(&mut self, id: ObjectId, name: &Node, kind: TypeId) {
        let first = self.world.problem.objects[id].kind;
        if self.types.includes(kind, first) {
            return;
        }
        if self.types.includes(first, kind) {
            self.world.problem.objects[id].kind = kind;
            return;
        }
        let [object, first, second] =
            [self.world.object_name(id), self.types.name(first), self.types.name(kind)].map(quoted);
        let message = format!("{object} is declared as both {first} and {second}");
        self.report.add(
            error("conflicting-types", name.span, message)
                .with_related(self.world.problem.objects[id].span, "first declared here")
                .with_help("rename one, or give it a type that has both as parents"),
        );
        self.world.problem.objects[id].kind = OBJECT;
    }

    pub(super) fn declare_predicates(&mut self, outline: &Outline) {
        if let Some(domain) = outline.domain.filter(|_| {
            self.inferred.predicates
                && !outline.actions.is_empty()
                && outline.sections(&[":functions"]).next().is_none()
        }) {
            let message = "the domain has no `:predicates`, so a misspelt one cannot be noticed";
            self.report.add(
                warning("undeclared-predicates", domain.span, message)
                    .with_help("declare them in `(:predicates ...)`"),
            );
        }
        for form in outline.items(&[":predicates"]) {
            let is_goal = |item: &Node| GOAL_TYPES.contains(&item.key());
            match form.items().first() {
                // These are built in, but other planners need them declared.
                Some(name) if name.key() == "=" || (name.key() == "intends" && !self.has_own_intends) => {}
                Some(name)
                    if name.key() == "avoids" && form.rest().iter().any(|it| self.types.is_goal_type(it)) => {
                }
                Some(name) if name.key() == "delegated" && form.rest().iter().any(is_goal) => {}
                Some(name) if name.is_name() && !RESERVED.contains(&name.key()) => {
                    self.report.declared(name.span, Kind::Predicate, form.span, None);
                    let (parameters, signature) = self.signature(form);
                    self.declare_predicate(name, parameters, signature);
                }
                _ => self.report.add(expected(form, "a predicate, such as `(at ?who ?where)`")),
            }
        }
    }

    /// The parameter names and types of a predicate's or function's declaration.
    pub(super) fn signature(&mut self, form: &Node) -> (Vec<String>, Vec<TypeId>) {
        let mut parameters = Vec::new();
        let mut signature = Vec::new();
        for group in groups(form.rest(), self.report) {
            // Giving the predicate a goal as an argument is refused where that is done.
            let written = group.kind.as_ref().filter(|kind| !self.types.is_goal_type(kind));
            let kind = self.types.resolve(written, self.report);
            for (index, name) in group.names.iter().enumerate() {
                self.note_parameter(name, group.kind.as_ref(), form.span);
                // In `(owns king ?x - item)`, the type is not the constant's.
                let has_type = name.is_variable() || (written.is_some() && index + 1 == group.names.len());
                let own_type =
                    || self.world.object_named(name.key()).map(|id| self.world.problem.objects[id].kind);
                signature.push(if has_type { kind } else { own_type().unwrap_or(OBJECT) });
                parameters.push(name.text().to_owned());
            }
        }
        (parameters, signature)
    }

    pub(super) fn declare_predicate(
        &mut self,
        name: &Node,
        parameters: Vec<String>,
        signature: Vec<TypeId>,
    ) -> PredicateId {
        if signature.len() > MAX_PARAMETERS {
            self.report.add(over_limit(name.span, "arguments", MAX_PARAMETERS));
        }
        let domain = &mut self.world.domain;
        let id = domain.predicate_names.claim(name.key(), domain.predicates.next_idx());
        if id == domain.predicates.next_idx() {
            domain.predicates.push(Predicate {
                name: name.text().to_owned(),
                span: name.span,
                ..Predicate::default()
            });
            self.predicate_parameters.push(Vec::new());
        }
        let predicate = &mut self.world.domain.predicates[id];
        if let Some(first) = predicate.signatures.first().filter(|first| first.len() != signature.len()) {
            let message =
                format!("{name} is declared with both {} and {} arguments", first.len(), signature.len());
            let conflict = error("conflicting-arity", name.span, message).with_help("rename one of them");
            self.report.add(conflict.with_related(predicate.span, "first declared here"));
        }
        if predicate.signatures.contains(&signature) {
            return id;
        }
        if predicate.signatures.len() == MAX_SIGNATURES {
            self.report.add(over_limit(name.span, "declarations of one predicate", MAX_SIGNATURES));
        } else {
            predicate.signatures.push(signature);
            self.predicate_parameters[id.index()].push(parameters);
        }
        id
    }

    /// A predicate's declaration as text, such as `(at ?who - character ?where - place)`.
    pub(super) fn declaration_text(&self, id: PredicateId, nth: usize) -> String {
        let predicate = &self.world.domain.predicates[id];
        let mut text = format!("`({}", predicate.name);
        let parameters = self.predicate_parameters[id.index()][nth].iter().zip(&predicate.signatures[nth]);
        for (name, &kind) in parameters.take(MAX_PARAMETERS) {
            text = text + " " + name;
            if kind != OBJECT {
                text = text + " - " + self.types.name(kind);
            }
        }
        text + ")`"
    }

    pub(super) fn read_intendable(&mut self, outline: &Outline) {
        if !self.inferred.predicates {
            self.intendable = self.listed_predicates(outline, &[":intendable"]);
        }
    }

    pub(super) fn read_delegatable(&mut self, outline: &Outline) {
        let listed = self.listed_predicates(outline, &[":delegatable"]);
        for (index, predicate) in self.world.domain.predicates.iter_mut().enumerate() {
            predicate.is_delegatable = matches!(predicate.meaning, Meaning::Plain | Meaning::ObjectFluent)
                && listed.as_ref().is_none_or(|listed| listed[index]);
        }
    }

    /// Whether each predicate is listed in the sections with this key, if there are any.
    fn listed_predicates(&mut self, outline: &Outline, key: &'static [&str]) -> Option<Vec<bool>> {
        outline.sections(key).next()?;
        let mut listed = vec![false; self.world.domain.predicates.len()];
        for item in outline.items(key) {
            let name = item.items().first().unwrap_or(item);
            if let Some(id) = names::predicate(name, &self.world, self.inferred, self.report) {
                listed[id.index()] = true;
            }
        }
        Some(listed)
    }
}
