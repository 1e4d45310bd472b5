//! The faults of a world that show only when its events happen.

use storyplan_model::{Diagnostic, Span};

use crate::{Event, Fluent, Value, World};

/// The most triggers that may fire, one after another, as a world settles.
pub const MAX_FIRINGS: usize = 100_000;

impl World {
    /// `event` says what was happening, such as `swap(Ann, Ann)`.
    pub fn conflict(&self, event: &str, fluent: &Fluent, values: [Value; 2], span: Span) -> Diagnostic {
        let [first, second] = values.map(|value| self.value_text(value));
        let message = format!("{event} sets {} to both {first} and {second}", self.fluent_text(fluent));
        let help = "rule this case out with a precondition or an `if`";
        Diagnostic::error("conflicting-effects", message).at(span).with_help(help)
    }

    pub fn endless_firing(&self, trigger: &Event, arguments: &[Value]) -> Diagnostic {
        let message =
            format!("the triggers never settle: {} keeps firing", self.call_text(&trigger.name, arguments));
        let help = "a trigger's effect must make its precondition false, and no other may undo that";
        Diagnostic::error("triggers-never-settle", message).at(trigger.span).with_help(help)
    }
}

pub fn bad_arithmetic(span: Span) -> Diagnostic {
    Diagnostic::error("bad-arithmetic", "this divides by zero, or gives a number too large to hold").at(span)
}
