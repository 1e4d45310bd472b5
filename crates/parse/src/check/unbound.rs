//! Fixes for a variable that nothing binds. It may be an object, a slip for a parameter, or a parameter that was
//! forgotten. Only where it can be nothing else is a new parameter certain.

use storyplan_model::{Fix, Range, Span, TextEdit, TypeId, Variable, fold};
use storyplan_syntax::{Node, Unknown};

use super::Checker;
use super::proposals::typed;
use crate::insertion::{append, untyped_tail};
use crate::keys::Fields;
use crate::outline::Outline;
use crate::report::{Report, quoted};

impl Checker<'_> {
    /// Returns the fix that adds the parameter. The others go to `unknown`, to be offered before it.
    pub(super) fn propose_parameter(&self, unknown: &mut Unknown, outline: &Outline) -> Option<Fix> {
        let key = fold(&unknown.name).into_owned();
        if self.world.problem.object_names.contains(&key[1..]) {
            offer_object(unknown, outline);
        }
        let index = outline.actions.iter().position(|action| action.span.encloses(unknown.uses[0]))?;
        let body = outline.actions[index].body;
        let parameters = &self.world.domain.actions[index].parameters;
        let fields = Fields::read(body, &[":parameters", ":precondition"], &mut Report::default());
        let [list] = fields.values(":parameters") else { return None };

        let wanted = self.wanted_type(unknown);
        // Two variables in one fact are meant to be two, so neither is a slip for the other.
        let neighbours = neighbours(&key, body);
        let is_apart = |name: &str| !neighbours.contains(&&*fold(name));
        let could_be_meant = |it: &&Variable| self.may_take(it.range, wanted) && is_apart(&it.name);
        let may_be_slip = unknown.near.as_deref().is_some_and(|near| {
            let parameter = parameters.iter().find(|it| it.name == near);
            parameter.map_or(is_apart(near), |it| could_be_meant(&it))
        });
        unknown.is_plain_slip &= may_be_slip;

        let rivals: Vec<&Variable> = parameters.iter().filter(could_be_meant).collect();
        // One of two unbound variables may be the forgotten parameter, and the other a slip for it.
        let is_unbound_rival = |node: &Node| {
            self.clues.wanted.get(&node.span).is_some_and(|taken| {
                node.is_variable()
                    && is_apart(node.key())
                    && taken.is_none_or(|kind| self.may_take(Range::Objects(kind), wanted))
            })
        };
        let is_certain = !may_be_slip
            && wanted.is_some()
            && unknown.diagnostic.fixes.is_empty()
            && rivals.is_empty()
            && !body.iter().flat_map(Node::descendants).any(is_unbound_rival)
            // Otherwise a quantifier binds it somewhere, and may have been closed too early.
            && count_of(&key, body) == unknown.uses.len()
            // There a parameter means the same as an `exists`. Elsewhere a `forall` may be meant.
            && fields.values(":precondition").iter().any(|it| self.requires_fact_about(it, &key));
        // A constant in the list is a parameter that no text can name.
        let names = rivals.iter().map(|it| it.name.as_str());
        offer_parameters(unknown, names.filter(|name| count_of(&fold(name), list.items()) > 0).collect());

        // Parameters keep their order, so after one without a type this has none either.
        let kind = wanted.filter(|_| untyped_tail(list.items()).is_empty()).and_then(|it| self.type_name(it));
        let declaration = typed(&unknown.name, kind);
        let edits = vec![append(outline, list.span, list.items(), &declaration)];
        list.is_list().then(|| Fix {
            title: format!("add the parameter {}", quoted(&declaration)),
            edits,
            is_certain,
        })
    }

    /// Whether a variable of this range may stand in a place of the type `wanted`, if that is known.
    fn may_take(&self, range: Range, wanted: Option<TypeId>) -> bool {
        match range {
            Range::Objects(kind) => wanted.is_none_or(|wanted| self.types.overlap(kind, wanted)),
            Range::Literals => wanted.is_none(),
        }
    }

    fn requires_fact_about(&self, condition: &Node, variable: &str) -> bool {
        match condition.conjuncts() {
            Some(parts) => parts.iter().any(|part| self.requires_fact_about(part, variable)),
            None => {
                self.world.domain.predicate_names.contains(condition.head())
                    && has_argument(condition, variable)
            }
        }
    }
}

fn offer_object(unknown: &mut Unknown, outline: &Outline) {
    let without_mark = |&it: &Span| TextEdit { span: Span { end: it.start + 1, ..it }, text: String::new() };
    unknown.diagnostic.fixes.push(Fix {
        title: format!("change {} to the object {}", quoted(&unknown.name), quoted(&unknown.name[1..])),
        edits: unknown.uses.iter().map(without_mark).collect(),
        is_certain: unknown.near.is_none() && outline.is_in_problem(unknown.uses[0]),
    });
    unknown.is_plain_slip = false;
}

fn offer_parameters(unknown: &mut Unknown, names: Vec<&str>) {
    let has_better_advice = unknown.near.is_some() || !unknown.diagnostic.fixes.is_empty();
    if !names.is_empty() && !has_better_advice {
        let help = format!("did you mean `{}`? If not, add it to `:parameters`", names.join("` or `"));
        unknown.diagnostic.help = Some(help.into());
    }
    for name in names {
        // The nearest name has its fix already.
        if unknown.near.as_deref() != Some(name) {
            let fix = unknown.respelling(name);
            unknown.diagnostic.fixes.push(fix);
        }
    }
}

/// The arguments of the lists that have `key` as an argument, itself included.
fn neighbours<'n>(key: &str, forms: &'n [Node]) -> Vec<&'n str> {
    let lists = forms.iter().flat_map(Node::descendants).filter(|list| has_argument(list, key));
    lists.flat_map(Node::rest).map(Node::key).collect()
}

fn has_argument(list: &Node, key: &str) -> bool {
    list.rest().iter().any(|it| it.key() == key)
}

fn count_of(key: &str, forms: &[Node]) -> usize {
    forms.iter().flat_map(Node::descendants).filter(|it| it.key() == key).count()
}
