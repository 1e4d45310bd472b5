//! Derived predicates, and their order of evaluation.
//!
//! Each predicate reaches those that its rules depend on, however indirectly. One that depends on another
//! and not the reverse reaches strictly more, so grouping by the number reached gives the strata.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use storyplan_model::{
    Atom, Condition, DerivedRule, Meaning, Predicate, PredicateId, Range, Span, Term, Variable,
};
use storyplan_syntax::{Kind, Node};

use super::Checker;
use super::conditions::join;
use super::scope::Scope;
use super::typed_list::groups;
use crate::closure::reachable;
use crate::limits::MAX_DERIVED_PREDICATES;
use crate::outline::{Outline, Section};
use crate::report::{error, over_limit, wrong_arity};

impl Checker<'_> {
    pub(super) fn read_derived_rules(&mut self, outline: &Outline) {
        let heads: Vec<_> = outline
            .sections(&[":derived"])
            .filter_map(|section| Some((self.derived_head(section)?, section)))
            .collect();
        let mut rules = Vec::new();
        for (predicate, section) in heads {
            self.scope = Scope::of(section.span);
            let head = &section.body[0];
            let (parameters, mut conditions) = self.head_parameters(head, section.span);
            let declared = &self.world.domain.predicates[predicate];
            let wanted = declared.signatures[0].len();
            if parameters.len() != wanted {
                let usage = format!("it as {}", self.declaration_text(predicate, 0));
                self.report.add(wrong_arity(head.span, &declared.name, wanted, parameters.len(), &usage));
            }
            conditions.push(self.conditions(&section.body[1..]));
            let body = join(true, conditions);
            rules.push(DerivedRule { predicate, parameters, body, span: section.span });
        }
        self.stratify(rules);
    }

    /// A variable for each argument of the head. One for a constant or a repeat comes with an equality that fixes it.
    fn head_parameters(&mut self, head: &Node, rule: Span) -> (Vec<Variable>, Vec<Condition>) {
        let mut parameters = Vec::new();
        let mut equalities = Vec::new();
        for group in groups(head.rest(), self.report) {
            let kind = self.types.resolve(group.kind.as_ref(), self.report);
            for name in &group.names {
                let constant = self.world.object_named(name.key());
                let earlier = self.scope.find(name.key()).map(|it| Term::Variable(it.id));
                if earlier.is_some() {
                    self.variable(name);
                } else {
                    self.note_parameter(name, group.kind.as_ref(), rule);
                }
                let Some(right) = constant.map(Term::Object).or(earlier) else {
                    if !name.is_variable() {
                        self.report_missing_question_mark(name);
                    }
                    parameters.extend(self.bind(name, Range::Objects(kind), 0));
                    continue;
                };
                // In `(owns king ?x - item)`, the type is not the constant's.
                let kind = constant.map_or(kind, |object| self.world.problem.objects[object].kind);
                let Some(parameter) = self.bind_hidden(name, Range::Objects(kind)) else { continue };
                equalities.push(Condition::Equal {
                    positive: true,
                    left: Term::Variable(parameter.id),
                    right,
                });
                parameters.push(parameter);
            }
        }
        (parameters, equalities)
    }

    /// Marks the rule's predicate as derived, and declares it if `:predicates` does not.
    fn derived_head(&mut self, section: &Section) -> Option<PredicateId> {
        let (head, name) = match section.body {
            [head, _, ..]
                if head.items().first().is_some_and(Node::is_name) && self.connective(head) != "intends" =>
            {
                (head, &head.items()[0])
            }
            _ => {
                let message = "expected `(:derived (PREDICATE ?x ...) CONDITION)`";
                return self.report.fail(error("malformed", section.span, message));
            }
        };
        self.report.used(name.span, Kind::Predicate);
        let id = self.world.domain.predicate_names.find(name.key()).unwrap_or_else(|| {
            self.report.declared(name.span, Kind::Predicate, section.span, None);
            let (parameters, signature) = self.signature(head);
            self.declare_predicate(name, parameters, signature)
        });
        self.world.domain.predicates[id].is_derived = true;
        Some(id)
    }

    fn stratify(&mut self, rules: Vec<DerivedRule>) {
        let mut nodes: HashMap<PredicateId, usize> = HashMap::new();
        for rule in &rules {
            let next = nodes.len();
            if *nodes.entry(rule.predicate).or_insert(next) == MAX_DERIVED_PREDICATES {
                return self.report.add(over_limit(rule.span, "derived predicates", MAX_DERIVED_PREDICATES));
            }
        }
        let mut uses = Vec::new();
        for rule in &rules {
            rule.body.for_each_literal(&mut |literal| {
                if let Atom::Plain { predicate, .. } = &literal.atom
                    && let Some(&used) = nodes.get(predicate)
                {
                    uses.push((rule.predicate, used, literal));
                }
            });
        }
        let reached = reachable(nodes.len(), uses.iter().map(|(user, used, _)| (nodes[user], *used)));
        for (user, used, literal) in uses {
            if !literal.positive && reached[used].contains(nodes[&user]) {
                let message =
                    format!("`{}` depends on its own negation", self.world.domain.predicates[user].name);
                let help = "a derived predicate may only negate those that do not depend on it";
                self.report.add(error("not-stratified", literal.span, message).with_help(help));
            }
        }
        let mut strata: BTreeMap<usize, Vec<DerivedRule>> = BTreeMap::new();
        for rule in rules {
            strata.entry(reached[nodes[&rule.predicate]].count_ones(..)).or_default().push(rule);
        }
        self.world.domain.derived = strata.into_values().collect();
    }

    /// A goal-valued parameter that is itself an effect must not be able to stand for a derived fact.
    pub(super) fn refuse_derived_goals_as_effects(&mut self) {
        let predicates = &self.world.domain.predicates;
        let is_unsettable = |it: &&Predicate| it.is_derived || it.meaning == Meaning::ObjectFluent;
        let any_derived = predicates.iter().find(|it| is_unsettable(it) && it.is_delegatable);
        let effects = self.world.domain.actions.iter().flat_map(|action| {
            let derived = action.delegatable.as_ref().map_or(any_derived, |patterns| {
                patterns.iter().map(|it| &predicates[it.predicate]).find(is_unsettable)
            });
            action
                .effects
                .iter()
                .flat_map(|it| &it.literals)
                .filter_map(move |literal| Some((literal, derived?)))
        });
        for (literal, derived) in effects.filter(|(literal, _)| matches!(literal.atom, Atom::Parameter(_))) {
            let message = format!(
                "this effect could set `{}`, which is {}",
                derived.name,
                if derived.is_derived { "derived" } else { "a function" }
            );
            let help = "list the predicates that it may stand for in `(:delegatable ...)`";
            self.report.add(error("derived-fact-set", literal.span, message).with_help(help));
        }
    }
}
