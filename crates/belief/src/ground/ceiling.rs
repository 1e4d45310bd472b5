//! The most that a utility can be, by interval arithmetic.

use storyplan_belief_model::{Number, Operator, Value};

use crate::task::Operand;

const ANY: (f64, f64) = (f64::NEG_INFINITY, f64::INFINITY);

pub fn is_boolean(operand: &Operand) -> bool {
    match operand {
        Operand::Constant(value) => matches!(value, Value::Boolean(_)),
        Operand::Fluent(place) => matches!(place.slot.values.as_deref(), Some([Value::Boolean(_), ..])),
        Operand::If(_, branches) => is_boolean(&branches[0]),
        Operand::Arithmetic(..) => false,
    }
}

pub fn ceiling(operand: &Operand) -> Option<Number> {
    Number::new(range(operand).1)
}

/// The least and the greatest number. A `?` is no number, and whatever is made from it is `?` too.
fn range(operand: &Operand) -> (f64, f64) {
    let of_value = |value: &Value| value.number().map(|number| (number.get(), number.get()));
    let hull = |first: (f64, f64), second: (f64, f64)| (first.0.min(second.0), first.1.max(second.1));
    let range = match operand {
        Operand::Constant(value) => of_value(value),
        Operand::Fluent(place) => {
            place.slot.values.as_ref().and_then(|it| it.iter().filter_map(of_value).reduce(hull))
        }
        Operand::If(_, branches) => branches.iter().map(range).reduce(hull),
        Operand::Arithmetic(operator, parts, _) => {
            parts.iter().map(range).reduce(|left, right| match operator {
                Operator::Add => (left.0 + right.0, left.1 + right.1),
                Operator::Subtract => (left.0 - right.1, left.1 - right.0),
                Operator::Multiply | Operator::Divide => ANY,
            })
        }
    };
    range.filter(|(least, most)| least <= most).unwrap_or(ANY)
}
