//! The messages that several parts of the reader give.

use storyplan_model::english::counted;
use storyplan_model::{Diagnostic, Span};
use storyplan_syntax::Node;
pub use storyplan_syntax::Report;
pub use storyplan_syntax::messages::{error, over_limit, quoted, respelling, warning};

/// Refuses `node` by name. `feature` is a plural, such as "beliefs".
pub fn unsupported(node: &Node, feature: &str) -> Diagnostic {
    error("unsupported", node.span, format!("{feature} are not supported: {node}"))
}

pub fn expected(node: &Node, what: &str) -> Diagnostic {
    error("malformed", node.span, format!("expected {what}, found {node}"))
}

/// `usage` shows the right form.
pub fn wrong_arity(span: Span, name: &str, wanted: usize, given: usize, usage: &str) -> Diagnostic {
    let wanted = counted(wanted, "argument");
    error("wrong-arity", span, format!("{} takes {wanted}, but has {given} here", quoted(name)))
        .with_help(format!("write {usage}"))
}
