//! Conditions as PDDL text, under a binding.

use storyplan_model::pddl::{conjunction, list, signed};
use storyplan_model::{Argument, Atom, Condition, Literal, Range, Term, Variable, World};

use super::Binding;

impl Binding {
    /// PDDL text, in which a variable without a value keeps its name.
    pub fn text(&self, world: &World, variables: &[&Variable], condition: &Condition) -> String {
        let text = |part| self.text(world, variables, part);
        match condition {
            Condition::Literal(literal) => self.literal_text(world, variables, literal),
            Condition::Equal { positive, left, right } => {
                let [left, right] = [left, right].map(|term| self.term_text(world, variables, *term));
                signed(*positive, format!("(= {left} {right})"))
            }
            Condition::And(parts) => list("and", parts.iter().map(text)),
            Condition::Or(parts) => list("or", parts.iter().map(text)),
            Condition::Exists(bound, body) | Condition::Forall(bound, body) => {
                let head = if matches!(condition, Condition::Exists(..)) { "exists" } else { "forall" };
                let typed = |variable: &Variable| match variable.range {
                    Range::Objects(kind) if kind.index() > 0 => {
                        format!("{} - {}", variable.name, world.domain.types[kind].name)
                    }
                    _ => variable.name.clone(),
                };
                let declared: Vec<_> = bound.iter().map(typed).collect();
                let in_scope: Vec<_> = variables.iter().copied().chain(bound).collect();
                format!("({head} ({}) {})", declared.join(" "), self.text(world, &in_scope, body))
            }
        }
    }

    pub fn literal_text(&self, world: &World, variables: &[&Variable], literal: &Literal) -> String {
        let term = |term: &Term| self.term_text(world, variables, *term);
        let atom = match &literal.atom {
            Atom::Plain { predicate, terms } => {
                list(&world.domain.predicates[*predicate].name, terms.iter().map(term))
            }
            Atom::Intends { who, goal } => {
                format!("(intends {} {})", term(who), self.goal_text(world, variables, goal))
            }
            Atom::Parameter(variable) => term(&Term::Variable(*variable)),
        };
        signed(literal.positive, atom)
    }

    pub fn goal_text(&self, world: &World, variables: &[&Variable], goal: &[Literal]) -> String {
        conjunction(goal.iter().map(|part| self.literal_text(world, variables, part)))
    }

    pub fn term_text(&self, world: &World, variables: &[&Variable], term: Term) -> String {
        match term {
            Term::Object(object) => world.object_name(object).to_owned(),
            Term::Variable(id) => match self.get(id) {
                Some(Argument::Object(object)) => world.object_name(*object).to_owned(),
                Some(Argument::Literal(literal)) => world.literal_text(literal),
                None => variables.iter().rfind(|it| it.id == id).map_or("?", |it| &it.name).to_owned(),
            },
        }
    }
}
