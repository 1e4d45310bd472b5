//! Names the false parts of a condition, as PDDL text with the step's arguments filled in.

use storyplan_model::pddl::{conjunction, list, signed};
use storyplan_model::{Argument, Atom, Condition, CostTerm, Literal, Range, Step, Term, Variable};
use storyplan_task::Lit;

use crate::evaluate::Evaluator;
use crate::facts::FactSet;

/// A `forall` can fail for millions of bindings, and nobody reads that many.
const MAX_PARTS: usize = 100;

pub struct Unmet {
    pub text: String,
    /// The part itself, if it is a single literal.
    pub lit: Option<Lit>,
}

pub fn texts(unmet: impl IntoIterator<Item = Unmet>) -> Vec<String> {
    unmet.into_iter().map(|part| part.text).collect()
}

impl Evaluator<'_> {
    /// What keeps `step` from happening: false conditions, and in words any cost without a value.
    /// Leaves its arguments bound.
    pub fn unmet_by_step(&mut self, step: &Step, state: &FactSet) -> Vec<Unmet> {
        let world = self.world;
        let action = &world.domain.actions[step.action];
        self.bind_step(step);
        let mut unmet = self.unmet(&action.precondition, state);
        for term in action.cost.iter().filter(|_| world.problem.has_cost_metric) {
            if let (CostTerm::Function(function, terms), None) = (term, self.cost(term)) {
                let call = self.call_text(&world.problem.cost_functions[*function].name, terms, &[]);
                unmet.push(Unmet { text: format!("a value for {call}"), lit: None });
            }
        }
        for argument in &step.arguments {
            let Argument::Literal(literal) = argument else { continue };
            if !world.has_delegatable_predicate(&literal.fact) {
                unmet.push(Unmet {
                    text: format!("(delegatable {})", world.literal_text(literal)),
                    lit: None,
                });
            }
        }
        unmet
    }

    pub fn unmet(&mut self, condition: &Condition, state: &FactSet) -> Vec<Unmet> {
        let mut unmet = Vec::new();
        self.collect_unmet(condition, state, &mut unmet);
        unmet
    }

    fn collect_unmet(&mut self, condition: &Condition, state: &FactSet, unmet: &mut Vec<Unmet>) {
        if unmet.len() == MAX_PARTS || self.holds(condition, state) {
            return;
        }
        match condition {
            Condition::And(parts) => parts.iter().for_each(|part| self.collect_unmet(part, state, unmet)),
            Condition::Forall(variables, body) => {
                self.for_each_binding(variables, |this| this.collect_unmet(body, state, unmet));
            }
            _ => {
                let text = self.condition_text(condition, &[]);
                let lit =
                    if let Condition::Literal(literal) = condition { self.ground(literal) } else { None };
                if unmet.iter().all(|part| part.text != text) {
                    unmet.push(Unmet { text, lit });
                }
            }
        }
    }

    /// `free` are the variables of the quantifiers around it.
    fn condition_text(&self, condition: &Condition, free: &[&Variable]) -> String {
        match condition {
            Condition::Literal(literal) => self.literal_text(literal, free),
            Condition::Equal { positive, left, right } => {
                signed(*positive, self.call_text("=", &[*left, *right], free))
            }
            Condition::And(parts) | Condition::Or(parts) => {
                let head = if matches!(condition, Condition::And(_)) { "and" } else { "or" };
                list(head, parts.iter().map(|part| self.condition_text(part, free)))
            }
            Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
                let head = if matches!(condition, Condition::Exists(..)) { "exists" } else { "forall" };
                let declared: Vec<_> = variables.iter().map(|variable| self.declaration(variable)).collect();
                let free: Vec<_> = free.iter().copied().chain(variables).collect();
                format!("({head} ({}) {})", declared.join(" "), self.condition_text(body, &free))
            }
        }
    }

    fn declaration(&self, variable: &Variable) -> String {
        match variable.range {
            Range::Objects(kind) => format!("{} - {}", variable.name, self.world.domain.types[kind].name),
            Range::Literals => variable.name.clone(),
        }
    }

    fn literal_text(&self, literal: &Literal, free: &[&Variable]) -> String {
        let atom = match &literal.atom {
            Atom::Plain { predicate, terms } => {
                self.call_text(&self.world.domain.predicates[*predicate].name, terms, free)
            }
            Atom::Intends { who, goal } => {
                let goal = conjunction(goal.iter().map(|part| self.literal_text(part, free)));
                format!("(intends {} {goal})", self.term_text(*who, free))
            }
            Atom::Parameter(variable) => {
                let lit = Lit::from_raw(self.value(*variable).expect("a step binds every parameter"));
                let lit = if literal.positive { lit } else { lit.negated() };
                return self.world.literal_text(&self.facts.literal(lit));
            }
        };
        signed(literal.positive, atom)
    }

    fn call_text(&self, head: &str, terms: &[Term], free: &[&Variable]) -> String {
        list(head, terms.iter().map(|&term| self.term_text(term, free)))
    }

    fn term_text(&self, term: Term, free: &[&Variable]) -> String {
        let variable = free.iter().find(|variable| Term::Variable(variable.id) == term);
        let object = || self.object(term).map_or("?", |object| self.world.object_name(object));
        variable.map_or_else(object, |variable| &variable.name).to_owned()
    }
}
