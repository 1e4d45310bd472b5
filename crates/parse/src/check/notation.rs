//! What to say of operators and values that are written as other languages write them.

use storyplan_model::Diagnostic;
use storyplan_model::pddl::list;
use storyplan_syntax::Node;

use super::Checker;
use super::effects::{EFFECT, INITIAL};
use super::functions::name_and_arguments;
use crate::report::{error, quoted, respelling};

/// Each with our word for it.
const FOREIGN_OPERATORS: &[(&str, &str)] = &[
    ("=>", ">="),
    ("=<", "<="),
    ("≥", ">="),
    ("≤", "<="),
    ("==", "="),
    ("+=", "increase"),
    ("-=", "decrease"),
    ("&", "and"),
    ("&&", "and"),
    ("|", "or"),
    ("||", "or"),
    ("!", "not"),
];
/// We have no word for these.
const INEQUALITIES: &[&str] = &["!=", "/=", "<>", "≠"];

fn our_word_for(operator: &str) -> Option<&'static str> {
    FOREIGN_OPERATORS.iter().find(|it| it.0 == operator).map(|it| it.1)
}

/// Advice that shows how we write `operator` on these operands.
fn write_as(operator: &str, operands: &[String]) -> String {
    let form = match INEQUALITIES.contains(&operator) {
        true => list("not", &[list("=", operands)]),
        false => list(our_word_for(operator).unwrap_or(operator), operands),
    };
    format!("write {}", quoted(&form))
}

fn texts(nodes: &[Node]) -> Vec<String> {
    nodes.iter().map(Node::on_one_line).collect()
}

/// The error for `(=> A B)` or the like, whose head `name` is no predicate.
pub fn foreign_operator(name: &Node, operands: &[Node]) -> Option<Diagnostic> {
    let meant = our_word_for(name.key());
    if meant.is_none() && !INEQUALITIES.contains(&name.key()) {
        return None;
    }
    let mut help = write_as(name.key(), &texts(operands));
    if name.key() == "=>" {
        help += " to compare numbers, or `(imply IF THEN)` for conditions";
    }
    let fault = error("unknown-predicate", name.span, format!("{name} is no operator")).with_help(help);
    let fixes = Vec::from_iter(meant.map(|meant| respelling(name.text(), meant, name.span)));
    Some(Diagnostic { fixes, ..fault })
}

/// The error for `(A >= B)` or the like.
pub fn infix_operator(form: &Node) -> Option<Diagnostic> {
    let operator = form.infix_operator()?;
    let operands = match form.items() {
        [left, _, right] => vec![left.on_one_line(), right.on_one_line()],
        _ => vec!["A".to_owned(), "B".to_owned()],
    };
    let message = format!("the operator {operator} goes first, before its operands");
    Some(error("malformed", operator.span, message).with_help(write_as(operator.key(), &operands)))
}

impl Checker<'_> {
    /// For a call of a function that stands where a fact should. It may hold its value, as `(coins tam 1)` does.
    pub(super) fn value_advice(&self, form: &Node, role: &str) -> String {
        let (name, given) = name_and_arguments(form);
        let domain = &self.world.domain;
        let arity = match self.object_fluent(form) {
            Some(predicate) => domain.predicates[predicate].signatures[0].len() - 1,
            None => {
                self.functions.names.find(name.key()).map_or(0, |id| domain.functions[id].signature.len())
            }
        };
        let (arguments, surplus) = given.split_at(arity.min(given.len()));
        let (operator, value) = match surplus {
            [value] => ("=", value.on_one_line()),
            [operator, value] if operator.is_operator() => (operator.key(), value.on_one_line()),
            _ if role == INITIAL => ("=", "VALUE".to_owned()),
            _ => return "compare it with `=`, or set it with `assign`".to_owned(),
        };
        let operator = if role == EFFECT && operator == "=" { "assign" } else { operator };
        write_as(operator, &[list(name.text(), texts(arguments)), value])
    }
}
