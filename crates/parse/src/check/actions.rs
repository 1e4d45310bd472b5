//! Actions and triggers.

use hashbrown::HashSet;
use storyplan_model::{Action, ActionId, Condition, Range, Span, Term, Trigger, Variable};
use storyplan_syntax::{Kind, Node};

use super::Checker;
use super::conditions::join;
use super::scope::Scope;
use super::typed_list::groups;
use super::types::GOAL_TYPES;
use crate::keys::{Fields, given_twice};
use crate::limits::MAX_PARAMETERS;
use crate::outline::{Outline, WrittenAction};
use crate::report::{expected, over_limit, unsupported};

const ACTION_KEYS: &[&str] = &[
    ":parameters",
    ":precondition",
    ":effect",
    ":agents",
    ":actors",
    ":constraints",
    ":not-needs-intention",
    ":primitive",
    ":vars",
    ":delegatable",
];
const TRIGGER_KEYS: &[&str] = &[":vars", ":context", ":implies"];

impl Checker<'_> {
    /// Returns the variables and the fields of each, for what must wait until all predicates are known.
    pub(super) fn read_actions<'n>(&mut self, outline: &Outline<'n>) -> Vec<(Scope, Fields<'n>)> {
        // All are named first, so that one mistaken for a predicate is recognised wherever it is.
        for (index, action) in outline.actions.iter().enumerate() {
            self.world.domain.action_names.claim(action.name.key(), ActionId::new(index));
        }
        let mut read = Vec::new();
        for written in &outline.actions {
            self.scope = Scope::of(written.span);
            let fields = Fields::read(written.body, ACTION_KEYS, self.report);
            let action = self.action(written, &fields);
            self.world.domain.actions.push(action);
            read.push((std::mem::take(&mut self.scope), fields));
        }
        read
    }

    fn action(&mut self, &WrittenAction { name, span, .. }: &WrittenAction, fields: &Fields) -> Action {
        let (parameters, mut conditions) = self.parameters(fields, span);
        let mut actors = self.actors(fields);
        if self.flag(fields, ":not-needs-intention") == Some(true) {
            actors.clear();
        }
        if self.flag(fields, ":primitive") == Some(false) {
            self.report.add(unsupported(name, "actions that are not `:primitive`"));
        }
        conditions.extend([":constraints", ":precondition"].map(|key| self.conditions(fields.values(key))));
        let found = self.effects(fields.values(":effect"));
        conditions.extend(found.needs);
        Action {
            name: name.text().to_owned(),
            parameters,
            actors,
            precondition: join(true, conditions),
            effects: found.effects,
            span: name.span,
            ..Action::default()
        }
    }

    /// The parameters, those of `:vars` last, and for each constant among them the condition that fixes it.
    fn parameters(&mut self, fields: &Fields, action: Span) -> (Vec<Variable>, Vec<Condition>) {
        let mut goals = HashSet::new();
        for value in [":precondition", ":effect"].iter().flat_map(|key| fields.values(key)) {
            self.find_goal_variables(value, &mut goals);
        }
        let mut parameters = Vec::new();
        let mut conditions = Vec::new();
        let listed = [":parameters", ":vars"].map(|key| groups(fields.list(key), self.report));
        for group in listed.into_iter().flatten() {
            let is_goal_type = group.kind.as_ref().is_some_and(|kind| self.types.is_goal_type(kind));
            // An author may have a type `fact` of their own, so there the use decides, as it does with no type.
            let use_decides = group.kind.as_ref().is_none_or(|kind| GOAL_TYPES.contains(&kind.key()));
            let kind = self.types.resolve(group.kind.as_ref().filter(|_| !is_goal_type), self.report);
            for name in &group.names {
                let constant = self.world.object_named(name.key());
                let range = match constant {
                    Some(object) => Range::Objects(self.world.problem.objects[object].kind),
                    None if is_goal_type || (use_decides && goals.contains(name.key())) => Range::Literals,
                    None => Range::Objects(kind),
                };
                self.note_parameter(name, group.kind.as_ref(), action);
                let Some(parameter) = self.bind(name, range, 0) else { continue };
                if let Some(object) = constant {
                    let left = Term::Variable(parameter.id);
                    let right = Term::Object(object);
                    conditions.push(Condition::Equal { positive: true, left, right });
                } else if !name.is_variable() {
                    self.report_missing_question_mark(name);
                }
                parameters.push(parameter);
            }
        }
        (parameters, conditions)
    }

    /// Collects the variables that stand where a formula belongs.
    fn find_goal_variables<'n>(&self, formula: &'n Node, goals: &mut HashSet<&'n str>) {
        if formula.is_variable() {
            goals.insert(formula.key());
        }
        let parts = match self.connective(formula) {
            "or" | ":or" | "not" | ":not" | "imply" | "when" => Some(formula.rest()),
            "intends" | "forall" | "exists" => formula.rest().get(1..2),
            _ if self.is_delegation(formula) => formula.rest().get(1..2),
            _ => formula.conjuncts(),
        };
        parts.into_iter().flatten().for_each(|part| self.find_goal_variables(part, goals));
    }

    fn actors(&mut self, fields: &Fields) -> Vec<Term> {
        if let (Some(actors), Some(agents)) = (fields.get(":actors"), fields.get(":agents")) {
            let (first, second) =
                if actors.key.span < agents.key.span { (actors, agents) } else { (agents, actors) };
            self.report
                .add(given_twice(second.key, first.key).with_help("`:actors` and `:agents` mean the same"));
        }
        let listed = [":actors", ":agents"].map(|key| groups(fields.list(key), self.report));
        let mut actors = Vec::new();
        for name in listed.iter().flatten().flat_map(|group| &group.names) {
            if name.is_variable() && self.scope.find(name.key()).is_none() {
                self.report_unbound_actor(name);
            } else if let Some((actor, _)) = self.term(name).filter(|(actor, _)| !actors.contains(actor)) {
                if actors.len() == MAX_PARAMETERS {
                    self.report.add(over_limit(name.span, "actors", MAX_PARAMETERS));
                    break;
                }
                actors.push(actor);
            }
        }
        actors
    }

    /// Lisp's `t` or `nil`, if the key is given.
    fn flag(&mut self, fields: &Fields, key: &str) -> Option<bool> {
        let field = fields.get(key)?;
        match field.values {
            [value] if matches!(value.key(), "t" | "true") => Some(true),
            [value] if matches!(value.key(), "nil" | "false") => Some(false),
            values => self.report.fail(expected(values.last().unwrap_or(field.key), "`t` or `nil`")),
        }
    }

    pub(super) fn read_triggers(&mut self, outline: &Outline) {
        for section in outline.sections(&[":axiom"]) {
            self.scope = Scope::of(section.span);
            let (name, unnamed) = match section.body {
                [name, rest @ ..] if name.is_name() && rest.first().is_some_and(Node::is_keyword) => {
                    (name, rest)
                }
                body => (section.key, body),
            };
            self.report.declared(name.span, Kind::Trigger, section.span, None);
            let fields = Fields::read(unnamed, TRIGGER_KEYS, self.report);
            let variables = self.bind_all(fields.list(":vars"), section.span);
            let context = self.conditions(fields.values(":context"));
            let effects = self.effects(fields.values(":implies")).effects;
            self.world.domain.triggers.push(Trigger {
                variables,
                context,
                effects,
                bearings: Vec::new(),
                span: section.span,
            });
        }
    }
}
