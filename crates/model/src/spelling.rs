//! Ground values as PDDL text, in the author's spelling.

use crate::pddl::{conjunction, list, signed};
use crate::{Argument, Fact, Goal, GroundLiteral, ObjectId, Step, World};

impl World {
    pub fn object_name(&self, object: ObjectId) -> &str {
        &self.problem.objects[object].name
    }

    pub fn fact_text(&self, fact: &Fact) -> String {
        match fact {
            Fact::Plain { predicate, arguments } => list(
                &self.domain.predicates[*predicate].name,
                arguments.iter().map(|&it| self.object_name(it)),
            ),
            Fact::Intends { who, goal } => {
                format!("(intends {} {})", self.object_name(*who), self.goal_text(goal))
            }
            Fact::Auxiliary(name) => format!("({name})"),
        }
    }

    pub fn literal_text(&self, literal: &GroundLiteral) -> String {
        signed(literal.positive, self.fact_text(&literal.fact))
    }

    pub fn goal_text(&self, goal: &Goal) -> String {
        conjunction(goal.literals().iter().map(|literal| self.literal_text(literal)))
    }

    pub fn argument_text(&self, argument: &Argument) -> String {
        match argument {
            Argument::Object(object) => self.object_name(*object).to_owned(),
            Argument::Literal(literal) => self.literal_text(literal),
        }
    }

    pub fn step_text(&self, step: &Step) -> String {
        list(&self.domain.actions[step.action].name, step.arguments.iter().map(|it| self.argument_text(it)))
    }
}
