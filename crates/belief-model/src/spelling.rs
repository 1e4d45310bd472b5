//! Ground values as text in the world's own language.

use crate::{Expression, Fact, Fluent, PropertyUse, Quantifier, Step, Term, Value, World};

impl World {
    pub fn value_text(&self, value: Value) -> String {
        match value {
            Value::Unknown => "?".to_owned(),
            Value::Boolean(true) => "True".to_owned(),
            Value::Boolean(false) => "False".to_owned(),
            Value::Entity(entity) => self.entities[entity].name.clone(),
            Value::Number(number) => number.to_string(),
        }
    }

    pub fn call_text(&self, name: &str, arguments: &[Value]) -> String {
        let arguments: Vec<String> = arguments.iter().map(|&it| self.value_text(it)).collect();
        format!("{name}({})", arguments.join(", "))
    }

    pub fn step_text(&self, step: &Step) -> String {
        self.call_text(&self.actions[step.action].event.name, &step.arguments)
    }

    pub fn fluent_text(&self, fluent: &Fluent) -> String {
        self.call_text(&self.properties[fluent.property].name, &fluent.arguments)
    }

    pub fn fact_text(&self, fact: &Fact) -> String {
        let fluent = self.fluent_text(&fact.fluent);
        let mut text = match fact.value {
            Value::Boolean(true) => fluent,
            Value::Boolean(false) => format!("!{fluent}"),
            value => format!("{fluent} == {}", self.value_text(value)),
        };
        for &believer in fact.believers.iter().rev() {
            text = format!("believes({}, {text})", self.entities[believer].name);
        }
        text
    }

    /// With the values of `binding` for its variables. Quantified variables are numbered.
    pub fn expression_text(&self, expression: &Expression, binding: &[Value]) -> String {
        let mut names = binding.iter().map(|&it| self.value_text(it)).collect();
        Printer { world: self, names: &mut names }.text(expression)
    }
}

struct Printer<'a> {
    world: &'a World,
    names: &'a mut Vec<String>,
}

impl Printer<'_> {
    fn text(&mut self, expression: &Expression) -> String {
        match expression {
            Expression::Term(term) => self.term(*term),
            Expression::Property(used) => self.property(used),
            Expression::Believes(who, inner) => {
                format!("believes({}, {})", self.term(*who), self.text(inner))
            }
            Expression::Not(inner) => format!("!{}", self.operand(inner)),
            Expression::And(parts) => self.joined(parts, " & "),
            Expression::Or(parts) => self.joined(parts, " | "),
            Expression::If { condition, then, otherwise } => {
                format!(
                    "if({}) {} else {}",
                    self.text(condition),
                    self.operand(then),
                    self.operand(otherwise)
                )
            }
            Expression::Quantified(quantifier, kind, body) => {
                let word = match quantifier {
                    Quantifier::Forall => "forall",
                    Quantifier::Exists => "exists",
                    Quantifier::Sum(_) => "sum",
                    Quantifier::Product(_) => "product",
                };
                let variable = format!("v{}", self.names.len());
                self.names.push(variable.clone());
                let body = self.operand(body);
                self.names.pop();
                format!("{word}({variable} : {}) {body}", self.world.types[*kind].name)
            }
            Expression::Compare(comparison, left, right) => {
                format!("{} {} {}", self.operand(left), comparison.symbol(), self.operand(right))
            }
            Expression::HasType(inner, kind) => {
                format!("{} : {}", self.operand(inner), self.world.types[*kind].name)
            }
            Expression::Arithmetic(operator, left, right, _) => {
                format!("{} {} {}", self.operand(left), operator.symbol(), self.operand(right))
            }
        }
    }

    /// In brackets, unless it cannot be misread.
    fn operand(&mut self, expression: &Expression) -> String {
        match expression {
            Expression::Term(_) | Expression::Property(_) | Expression::Believes(..) => self.text(expression),
            _ => format!("({})", self.text(expression)),
        }
    }

    fn joined(&mut self, parts: &[Expression], joint: &str) -> String {
        let part = |part: &Expression| match part {
            Expression::Not(_) | Expression::Compare(..) => self.text(part),
            _ => self.operand(part),
        };
        parts.iter().map(part).collect::<Vec<_>>().join(joint)
    }

    fn property(&self, used: &PropertyUse) -> String {
        let arguments: Vec<String> = used.arguments.iter().map(|&it| self.term(it)).collect();
        format!("{}({})", self.world.properties[used.property].name, arguments.join(", "))
    }

    fn term(&self, term: Term) -> String {
        match term {
            Term::Constant(value) => self.world.value_text(value),
            Term::Variable(place) => self.names[place].clone(),
        }
    }
}
