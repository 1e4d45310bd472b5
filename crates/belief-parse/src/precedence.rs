//! Warns where the language groups an expression otherwise than most readers would.

use storyplan_belief_model::Operator;
use storyplan_model::{Diagnostic, Span};
use storyplan_syntax::Report;
use storyplan_syntax::messages::quoted;

use crate::tree::{Form, Node, Tree};

/// How far back the start of a line is looked for, so that one long line takes no more time than many short ones.
const MAX_INDENT: usize = 200;

pub fn warn(node: &Node, text: &str, report: &mut Report) {
    if let Some((span, message)) = surprise(node, text) {
        let warning = Diagnostic::warning("surprising-precedence", message).at(span);
        report.add(warning.with_help("add brackets to say which you mean"));
    }
    for part in node.parts() {
        warn(part, text, report);
    }
}

fn surprise(node: &Node, text: &str) -> Option<(Span, String)> {
    let written = |node: &Node| &text[node.span.start as usize..node.span.end as usize];
    let shown = |node: &Node| quoted(&written(node).split_whitespace().collect::<Vec<_>>().join(" "));
    match &node.form {
        Form::And(parts) => {
            if let Some(part) = parts.iter().find(|part| matches!(part.form, Form::Or(_))) {
                return Some((
                    part.span,
                    format!("`|` binds tighter than `&`, so {} is one part", shown(part)),
                ));
            }
            let pair = parts.windows(2).find(|pair| seems_within(&pair[0], &pair[1], text))?;
            Some((pair[1].span, format!("an `if` stops at `&`, so {} is outside it", shown(&pair[1]))))
        }
        Form::Arithmetic(outer, left, right) => {
            let is_product = matches!(outer, Operator::Multiply | Operator::Divide);
            let is_sum = |part: &&Tree| matches!(operator_of(part), Some(Operator::Add | Operator::Subtract));
            let repeats =
                matches!(outer, Operator::Subtract | Operator::Divide) && operator_of(right) == Some(*outer);
            let first = if repeats {
                right
            } else {
                [left, right].into_iter().find(is_sum).filter(|_| is_product)?
            };
            Some((first.span, format!("{} is worked out before the `{}`", shown(first), outer.symbol())))
        }
        Form::If(branches, Some(otherwise)) => {
            let (_, last) = branches.last()?;
            if matches!(last.form, Form::If(..)) {
                return Some((otherwise.span, "this `else` belongs to the outer `if`".to_owned()));
            }
            let is_one_line = !written(node).contains('\n');
            let takes_a_sum = operator_of(otherwise).is_some() && matches!(last.form, Form::Word(_));
            let message = || format!("all of {} belongs to the `else`", shown(otherwise));
            (is_one_line && takes_a_sum).then(|| (otherwise.span, message()))
        }
        _ => None,
    }
}

fn operator_of(node: &Node) -> Option<Operator> {
    if let Form::Arithmetic(operator, ..) = node.form { Some(operator) } else { None }
}

/// Whether the layout puts `next` in the last branch of the `if` before it: on its line, or under it.
fn seems_within(conditional: &Node, next: &Node, text: &str) -> bool {
    let Form::If(..) = conditional.form else { return false };
    let Some(&branch) = conditional.parts().last() else { return false };
    if matches!(branch.form, Form::Bracketed(_)) || matches!(next.form, Form::If(..)) {
        return false;
    }
    let indent = |node: &Node| {
        text[..node.span.start as usize].bytes().rev().take(MAX_INDENT).position(|it| it == b'\n')
    };
    let is_on_its_line = !text[branch.span.end as usize..next.span.start as usize].contains('\n');
    is_on_its_line || (indent(next) == indent(branch) && indent(next) > indent(conditional))
}
