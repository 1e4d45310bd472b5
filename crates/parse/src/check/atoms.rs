//! Terms, facts and intentions.

use storyplan_model::{Atom, Diagnostic, Literal, PredicateId, Range, Term, TypeId, did_you_mean};
use storyplan_syntax::{Kind, Node};

use super::Checker;
use super::constraints::OPERATORS;
use super::made_up::parameter_names;
use super::notation::{foreign_operator, infix_operator};
use super::patterns::WILDCARD;
use super::types::OBJECT;
use crate::names::{self, FORMULA_HEADS};
use crate::report::{error, expected, respelling, unsupported, warning, wrong_arity};

/// Heads that mean something in other dialects, unless the author declares a predicate of that name.
const FOREIGN_HEADS: &[(&[&str], &str)] = &[
    (&["+", "-", "*", "/"], "numbers in the place of a fact"),
    (
        &["increase", "decrease", "assign", "scale-up", "scale-down"],
        "numeric effects within a condition or goal",
    ),
    (&["preference", "is-violated"], "preferences"),
    (&["probabilistic", "oneof", "unknown"], "chance and uncertainty"),
    (&["believes", "believe", "believes-not", "knows"], "beliefs"),
    (OPERATORS, "constraints within a condition or effect"),
];
const CONNECTIVES: &[&str] =
    &["and", "or", "imply", "exists", "forall", "when", "=", ":eq", ":neq", ":or", ":and"];

/// The refusal of `form`, if it belongs to a feature that we lack.
pub fn foreign_form(form: &Node) -> Option<Diagnostic> {
    let has_formula = form.rest().iter().any(Node::is_list);
    let is_timed = matches!(form.head(), "at" | "over")
        && matches!(form.rest(), [time, fact] if fact.is_list()
            && (matches!(time.key(), "start" | "end" | "all") || time.key().parse::<f64>().is_ok()));
    if is_timed {
        return Some(unsupported(form, "timed conditions, effects and facts"));
    }
    let is_word = form.head().starts_with(char::is_alphabetic);
    let (_, feature) = FOREIGN_HEADS.iter().find(|(heads, _)| heads.contains(&form.head()))?;
    (has_formula || !is_word).then(|| unsupported(form, feature))
}

/// What to write in place of the unknown `head` of a form that has a formula among its arguments.
fn formula_advice(head: &Node, role: &str) -> &'static str {
    match (head.key(), role) {
        ("if" | "cond" | "implies", "an effect") => "a conditional effect is `(when CONDITION EFFECT)`",
        ("if" | "cond" | "implies", _) => "use `(imply IF THEN)` in a condition, and `when` in an effect",
        _ => "no predicate takes a fact as an argument; a character's goal is `(intends WHO GOAL)`",
    }
}

impl Checker<'_> {
    /// The `N` items after the head of `form`, which `usage` describes.
    pub(super) fn operands<'n, 't, const N: usize>(
        &mut self,
        form: &'n Node<'t>,
        usage: &str,
    ) -> Option<&'n [Node<'t>; N]> {
        form.rest().try_into().ok().or_else(|| {
            let hint = if form.rest().len() > N { ", joining several parts with `and`" } else { "" };
            let usage = format!("`({} {usage})`{hint}", form.head());
            self.report.fail(wrong_arity(form.span, form.head(), N, form.rest().len(), &usage))
        })
    }

    /// The head of `form`, or nothing if the author has made that word a predicate, as in `(exists ?ghost)`.
    pub(super) fn connective<'n>(&self, form: &'n Node) -> &'n str {
        let is_fact = matches!(form.head(), "exists" | "forall" | "when" | "imply")
            && !form.rest().iter().any(Node::is_list)
            && self.world.domain.predicate_names.contains(form.head());
        if is_fact || (form.head() == "intends" && self.has_own_intends) { "" } else { form.head() }
    }

    /// An object or a variable that stands for one, with its type.
    pub(super) fn term(&mut self, node: &Node) -> Option<(Term, TypeId)> {
        if node.is_variable() {
            return match self.variable(node)? {
                (id, Range::Objects(kind)) => Some((Term::Variable(id), kind)),
                (_, Range::Literals) => self.report.fail(
                    unsupported(node, "goal-valued parameters in the place of an object")
                        .with_help("use it as a condition, as an effect, or as the goal of an `intends`"),
                ),
            };
        }
        if let Some(predicate) = self.object_fluent(node) {
            return self.look_up(node, predicate);
        }
        if self.takes_wildcards && node.key() == "*" {
            return Some((WILDCARD, OBJECT));
        }
        if !node.is_name() {
            let help = "only `intends` takes a fact as an argument; a `)` may be missing before this";
            return self.report.fail(expected(node, "an object or a variable").with_help(help));
        }
        self.report.used(node.span, Kind::Object);
        let id = match self.world.object_named(node.key()) {
            Some(id) => id,
            None if self.scope.find(&format!("?{}", node.key())).is_some() => {
                let slip = error("unknown-object", node.span, format!("unknown object {node}"));
                let variable = format!("?{}", node.text());
                let fix = respelling(node.text(), &variable, node.span).certain();
                return self.report.fail(slip.with_help(did_you_mean(&variable)).with_fix(fix));
            }
            None if self.takes_new_names && self.inferred.objects => self.add_object(node, OBJECT),
            None => names::object(node, &self.world, self.inferred, self.report)?,
        };
        Some((Term::Object(id), self.world.problem.objects[id].kind))
    }

    /// A fact, an intention or a goal-valued parameter, under any number of `not`s. `role` is its place, such as "an effect".
    pub(super) fn literal(&mut self, node: &Node, positive: bool, role: &str) -> Option<Literal> {
        if let Some([only]) = node.conjuncts() {
            return self.literal(only, positive, role);
        }
        if node.is_negation() {
            let [inner] = self.operands(node, "FACT")?;
            return self
                .literal(inner, !positive, role)
                .map(|literal| Literal { span: node.span, ..literal });
        }
        if self.is_fluent_literal(node) {
            return self.fluent_literal(node, positive);
        }
        let atom = match self.connective(node) {
            "intends" => self.intention(node)?,
            head if CONNECTIVES.contains(&head) => {
                let negated = if positive { "" } else { "a negated " };
                let message = format!("{negated}`{head}` cannot be {role}");
                let help = match head {
                    "when" => "`when` is for effects; in a condition, use `imply`",
                    _ => "only facts and their negations can, joined by `and`",
                };
                return self.report.fail(error("misplaced-formula", node.span, message).with_help(help));
            }
            _ if self.wish_direction(node).is_some() => {
                let help = "a standing wish is a whole goal: `(intends WHO (more FLUENT))`";
                let message = format!("`{}` cannot be {role} here", node.head());
                return self.report.fail(error("misplaced-formula", node.span, message).with_help(help));
            }
            _ if self.object_fluent(node).is_some() || self.is_numeric_call(node) => {
                let message = format!("{node} is a value, so it cannot be {role}");
                let help = self.value_advice(node, role);
                return self.report.fail(error("type-mismatch", node.span, message).with_help(help));
            }
            _ if self.is_scruple(node) => self.scruple(node)?,
            _ if self.is_delegation(node) => {
                let message = format!("`delegated` cannot be {role}");
                let help = "it is only a note beside an `intends` effect; test the `intends` instead";
                return self.report.fail(error("misplaced-formula", node.span, message).with_help(help));
            }
            _ if node.is_variable() => match self.variable(node)? {
                (id, Range::Literals) => Atom::Parameter(id),
                _ => {
                    let help = "a parameter that stands for a goal has type `expression`";
                    let message = format!("{node} stands for an object, so it cannot be {role}");
                    return self.report.fail(error("type-mismatch", node.span, message).with_help(help));
                }
            },
            _ => self.fact(node, role)?,
        };
        Some(Literal { positive, atom, span: node.span })
    }

    fn fact(&mut self, form: &Node, role: &str) -> Option<Atom> {
        if form.items().first().is_some_and(Node::is_name)
            && !self.inferred.predicates
            && !self.world.domain.predicate_names.contains(form.head())
        {
            self.undeclared.note(form, role);
        }
        if self.report.is_full() {
            return None;
        }
        if !self.world.domain.predicate_names.contains(form.head())
            && let Some(fault) = infix_operator(form)
        {
            return self.report.fail(fault);
        }
        let Some(name) = form.items().first().filter(|name| name.is_name()) else {
            return self.report.fail(expected(form, "a fact in parentheses, such as `(at ?who ?where)`"));
        };
        if let Some(refusal) = foreign_form(form) {
            return self.report.fail(refusal);
        }
        let given = form.rest();
        let known = self.world.domain.predicate_names.find(name.key());
        let is_declared_by_use = self.takes_new_names && self.inferred.predicates;
        if known.is_none()
            && !is_declared_by_use
            && let Some(fault) = foreign_operator(name, given)
        {
            return self.report.fail(fault);
        }
        self.report.used(name.span, Kind::Predicate);
        let predicate = match known {
            Some(id) => Some(id),
            None if is_declared_by_use => {
                let parameters = parameter_names(given.len());
                Some(self.declare_predicate(name, parameters, vec![OBJECT; given.len()]))
            }
            // Declaring it would not help, since no predicate takes a formula.
            None if given.iter().any(Node::is_list)
                && !self.world.domain.action_names.contains(name.key()) =>
            {
                let advice = formula_advice(name, role);
                self.report.unknown(
                    "unknown-predicate",
                    name,
                    FORMULA_HEADS.iter().copied().chain(["avoids"]),
                    advice,
                )
            }
            None => names::predicate(name, &self.world, self.inferred, self.report),
        };
        if predicate.is_none() && given.iter().any(Node::is_list) {
            return None;
        }
        let arguments: Vec<_> = given.iter().map(|argument| self.term(argument)).collect();
        let Some(predicate) = predicate else {
            self.note_unknown_predicate(form, &arguments);
            return None;
        };
        for (place, (node, &term)) in given.iter().zip(&arguments).enumerate() {
            let wanted = match &self.world.domain.predicates[predicate].signatures[..] {
                [only] if only.len() == given.len() => Some(only[place]),
                _ => None,
            };
            self.note_argument(node, term, wanted);
        }
        let declared = &self.world.domain.predicates[predicate];
        if declared.signatures.iter().all(|signature| signature.len() != given.len()) {
            if given.iter().any(Node::is_list) {
                return None;
            }
            let usage = self.declaration_text(predicate, 0);
            let arity = wrong_arity(
                form.span,
                name.text(),
                declared.signatures[0].len(),
                given.len(),
                &format!("it as {usage}"),
            );
            return self.report.fail(arity.with_related(declared.span, "declared here"));
        }
        let (terms, kinds): (Vec<Term>, Vec<TypeId>) = arguments.into_iter().collect::<Option<_>>()?;
        self.check_argument_types(predicate, given, &kinds);
        self.warn_of_wide_objects(predicate, given, &terms);
        Some(Atom::Plain { predicate, terms })
    }

    /// Reports the arguments that cannot fit the declaration that comes closest.
    fn check_argument_types(&mut self, id: PredicateId, given: &[Node], kinds: &[TypeId]) {
        let predicate = &self.world.domain.predicates[id];
        let misfits = |signature: &[TypeId]| -> Vec<usize> {
            (0..kinds.len()).filter(|&place| !self.types.overlap(kinds[place], signature[place])).collect()
        };
        let candidates = predicate.signatures.iter().enumerate().filter(|(_, it)| it.len() == kinds.len());
        let closest =
            candidates.map(|(nth, signature)| (nth, misfits(signature))).min_by_key(|(_, it)| it.len());
        let Some((nth, places)) = closest else { return };
        for &place in &places {
            let message = format!(
                "{} has type `{}`, but argument {} of `{}` has type `{}`",
                given[place],
                self.types.name(kinds[place]),
                place + 1,
                predicate.name,
                self.types.name(predicate.signatures[nth][place]),
            );
            let advice =
                if places.len() > 1 { "check the order of the arguments" } else { "change one of the types" };
            self.report.add(
                error("type-mismatch", given[place].span, message)
                    .with_related(predicate.span, "declared here")
                    .with_help(format!("{advice}: the declaration is {}", self.declaration_text(id, nth))),
            );
        }
    }

    /// A variable of a wider type may still stand for the right objects. A named object is simply not one of them.
    fn warn_of_wide_objects(&mut self, id: PredicateId, given: &[Node], terms: &[Term]) {
        // After an error, an object may have lost its type to that.
        if self.inferred.objects || self.report.has_errors() {
            return;
        }
        let predicate = &self.world.domain.predicates[id];
        let outsiders = |signature: &Vec<TypeId>| -> Vec<_> {
            let objects = terms.iter().enumerate().filter_map(|(place, &it)| Some((place, it.object()?)));
            objects
                .map(|(place, object)| (place, object, signature[place]))
                .filter(|&(_, object, wanted)| {
                    !self.types.includes(wanted, self.world.problem.objects[object].kind)
                })
                .collect()
        };
        let signatures = predicate.signatures.iter().filter(|it| it.len() == terms.len());
        for (place, object, wanted) in signatures.map(outsiders).min_by_key(Vec::len).unwrap_or_default() {
            if !self.wide_objects.insert(object) {
                continue;
            }
            let name = &given[place];
            let wanted = self.types.name(wanted);
            let message = format!(
                "{name} has type `{}`, but argument {} of `{}` has type `{wanted}`",
                self.types.name(self.world.problem.objects[object].kind),
                place + 1,
                predicate.name,
            );
            let help =
                format!("no parameter of type `{wanted}` can stand for it: declare it with `- {wanted}`");
            let declared = self.world.problem.objects[object].span;
            self.report.add(
                warning("wide-type", name.span, message)
                    .with_related(declared, "declared here")
                    .with_help(help),
            );
        }
    }

    fn intention(&mut self, form: &Node) -> Option<Atom> {
        let [who, goal] = self.operands(form, "WHO GOAL")?;
        let who = self.term(who);
        let goal = match self.wish_direction(goal) {
            Some(direction) => self.wish(goal, direction).map(|wish| vec![wish]),
            None => self.goal(goal),
        };
        Some(Atom::Intends { who: who?.0, goal: goal? })
    }

    pub(super) fn is_delegation(&self, form: &Node) -> bool {
        form.head() == "delegated" && !self.world.domain.predicate_names.contains("delegated")
    }

    /// Checks `form` if it is a `delegated` or its negation, which have no effect. Returns whether it is.
    pub(super) fn skip_delegation(&mut self, form: &Node) -> bool {
        if let (true, [inner]) = (form.is_negation(), form.rest()) {
            return self.skip_delegation(inner);
        }
        let is_delegation = self.is_delegation(form);
        if is_delegation && let Some([boss, goal, servant]) = self.operands(form, "BOSS GOAL SERVANT") {
            self.term(boss);
            self.goal(goal);
            self.term(servant);
        }
        is_delegation
    }
}
