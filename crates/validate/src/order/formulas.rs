//! Conditions as ground formulas over the facts that change in this story.
//!
//! A fact that keeps its value through the story and its branches keeps it in every sequence in which
//! the steps do the same things, so it is folded away. Derived facts are not: another order may pass
//! through a state in which one differs. Those that may hold are unfolded into the facts that they rest on.

use std::rc::Rc;

use hashbrown::HashMap;
use storyplan_model::{Condition, Effect, Fact, FactId, Step};
use storyplan_task::{ConditionalEffect, Formula, Lit};

use crate::evaluate::{Evaluator, Knowledge};
use crate::fact_set::FactSet;

/// The condition under the evaluator's binding.
pub fn formula(evaluator: &mut Evaluator<'_>, condition: &Condition, known: Knowledge<'_>) -> Formula {
    let mut instances = Vec::new();
    match condition {
        Condition::Literal(_) | Condition::Equal { .. } => {
            match (evaluator.weigh(condition, known), condition) {
                (Some(true), _) => Formula::TRUE,
                (None, Condition::Literal(literal)) => {
                    evaluator.ground(literal).map_or(Formula::FALSE, Formula::Lit)
                }
                _ => Formula::FALSE,
            }
        }
        Condition::And(parts) => Formula::all(parts.iter().map(|part| formula(evaluator, part, known))),
        Condition::Or(parts) => Formula::any(parts.iter().map(|part| formula(evaluator, part, known))),
        Condition::Exists(variables, body) => {
            evaluator.for_each_candidate(variables, (body, true), known, |it| {
                instances.push(formula(it, body, known))
            });
            Formula::any(instances)
        }
        Condition::Forall(variables, body) => {
            evaluator.for_each_candidate(variables, (body, false), known, |it| {
                instances.push(formula(it, body, known))
            });
            Formula::all(instances)
        }
    }
}

/// The instances of `effects` that may fire, each also conditional on `context`.
pub fn ground_effects(
    evaluator: &mut Evaluator<'_>,
    effects: &[Effect],
    context: &Formula,
    known: Knowledge<'_>,
) -> Vec<ConditionalEffect> {
    let mut instances = Vec::new();
    for effect in effects {
        evaluator.for_each_candidate(&effect.variables, (&effect.condition, true), known, |evaluator| {
            let condition = Formula::all([context.clone(), formula(evaluator, &effect.condition, known)]);
            if !condition.is_false() {
                let lits = effect.literals.iter().filter_map(|literal| evaluator.ground(literal)).collect();
                instances.push(ConditionalEffect { condition, lits });
            }
        });
    }
    instances
}

pub fn is_true_in(formula: &Formula, state: &FactSet) -> bool {
    formula.holds_given(&|lit| state.holds(lit))
}

/// Adds literals of one satisfied clause of `formula`, unless it has none. `age` ranks the literals, and
/// the clause whose highest is lowest is taken: it has held longest, so it ties the fewest steps.
fn oldest_clause(formula: &Formula, state: &FactSet, age: &impl Fn(Lit) -> usize, clause: &mut Vec<Lit>) {
    match formula {
        Formula::Lit(lit) => clause.push(*lit),
        Formula::And(parts) => parts.iter().for_each(|part| oldest_clause(part, state, age, clause)),
        Formula::Or(parts) => {
            let clauses = parts.iter().filter(|part| is_true_in(part, state)).map(|part| {
                let mut clause = Vec::new();
                oldest_clause(part, state, age, &mut clause);
                clause
            });
            clause.extend(clauses.min_by_key(|it| it.iter().map(|&lit| age(lit)).max()).unwrap_or_default());
        }
    }
}

/// The literals of all satisfied clauses of a formula that is true.
fn all_clauses(formula: &Formula, state: &FactSet, lits: &mut Vec<Lit>) {
    match formula {
        Formula::Lit(lit) => lits.push(*lit),
        Formula::And(parts) | Formula::Or(parts) => {
            parts
                .iter()
                .filter(|part| is_true_in(part, state))
                .for_each(|part| all_clauses(part, state, lits));
        }
    }
}

/// The true formula that is left of `formula` when only clauses with `lit` count, if there are any.
pub fn through(formula: &Formula, lit: Lit, state: &FactSet) -> Option<Formula> {
    match formula {
        Formula::Lit(own) => (*own == lit).then_some(Formula::Lit(lit)),
        Formula::And(parts) => {
            let narrowed = parts.iter().find_map(|part| through(part, lit, state))?;
            Some(Formula::all([formula.clone(), narrowed]))
        }
        Formula::Or(parts) => {
            parts.iter().filter(|part| is_true_in(part, state)).find_map(|part| through(part, lit, state))
        }
    }
}

pub struct Grounder<'a, 'w> {
    pub evaluator: &'a mut Evaluator<'w>,
    pub known: Knowledge<'a>,
    definitions: HashMap<FactId, Rc<Formula>>,
}

impl<'a, 'w> Grounder<'a, 'w> {
    /// `changing` includes every derived fact that may hold.
    pub fn new(evaluator: &'a mut Evaluator<'w>, initial: &'a FactSet, changing: &'a FactSet) -> Self {
        let known = Knowledge::but_for(initial, changing);
        Self { evaluator, known, definitions: HashMap::new() }
    }

    pub fn is_derived(&self, fact: FactId) -> bool {
        self.evaluator.facts.is_derived(self.evaluator.world, fact)
    }

    /// Whether the fact is one that steps set, and that changes.
    pub fn is_fluent(&self, fact: FactId) -> bool {
        self.known.is_unknown(fact) && !self.is_derived(fact)
    }

    /// The conditions of a step's effects that compare numbers. An undefined comparison stays in them, as a literal.
    pub fn comparing_conditions(&mut self, step: &Step) -> Vec<Formula> {
        let world = self.evaluator.world;
        let doubting = Knowledge { doubts_undefined: true, ..self.known };
        let mut conditions = Vec::new();
        for effect in &world.domain.actions[step.action].effects {
            if world.has_comparison(&effect.condition) {
                self.evaluator.bind_step(step);
                let instances =
                    ground_effects(self.evaluator, std::slice::from_ref(effect), &Formula::TRUE, doubting);
                conditions.extend(instances.into_iter().map(|instance| instance.condition));
                self.evaluator.notice_numeric_facts();
            }
        }
        conditions
    }

    /// The bodies of all the rules for a derived fact.
    pub fn definition(&mut self, fact: FactId) -> Rc<Formula> {
        let Self { evaluator, known, definitions } = self;
        let definition = definitions.entry(fact).or_insert_with(|| {
            let Fact::Plain { predicate, arguments } = evaluator.facts.fact(fact) else {
                unreachable!("no intention is derived")
            };
            let mut bodies = Vec::new();
            for stratum in &evaluator.laws().strata {
                for instance in evaluator.instances_for(stratum, predicate, &arguments) {
                    let rule = evaluator.enter(stratum, &instance);
                    bodies.push(formula(evaluator, rule.conditions[0], *known));
                }
            }
            Rc::new(Formula::any(bodies))
        });
        Rc::clone(definition)
    }

    /// Fluent literals, true in `state`, that are enough for each formula to have the value it has there.
    pub fn support<'f>(
        &mut self,
        formulas: impl IntoIterator<Item = &'f Formula>,
        state: &FactSet,
        age: &impl Fn(Lit) -> usize,
    ) -> Vec<Lit> {
        let mut pending = Vec::new();
        for formula in formulas {
            if is_true_in(formula, state) {
                oldest_clause(formula, state, age, &mut pending);
            } else {
                oldest_clause(&formula.negated(), state, age, &mut pending);
            }
        }
        let mut support = Vec::new();
        let mut unfolded = FactSet::default();
        while let Some(lit) = pending.pop() {
            if self.is_fluent(lit.fact()) {
                support.push(lit);
            } else if self.is_derived(lit.fact()) && unfolded.insert(lit.fact()) {
                let definition = self.definition(lit.fact());
                if lit.is_positive() {
                    // One clause will not do: in a recursive rule it might rest on the fact itself.
                    all_clauses(&definition, state, &mut pending);
                } else {
                    oldest_clause(&definition.negated(), state, age, &mut pending);
                }
            }
        }
        support
    }

    /// The fluent facts on which the formulas' values may depend.
    pub fn dependencies(&mut self, formulas: &[Formula]) -> Vec<FactId> {
        let mut pending = Vec::new();
        let mut seen = FactSet::default();
        for formula in formulas {
            open_facts(formula, &mut pending);
        }
        while let Some(fact) = pending.pop() {
            if seen.insert(fact) && self.is_derived(fact) {
                open_facts(&self.definition(fact), &mut pending);
            }
        }
        seen.to_vec().into_iter().filter(|&fact| self.is_fluent(fact)).collect()
    }
}

/// The formula's facts, but for those in parts that are true whatever the facts.
pub fn open_facts(formula: &Formula, facts: &mut Vec<FactId>) {
    match formula {
        Formula::Lit(lit) => facts.push(lit.fact()),
        _ if formula.holds_given(&|_| false) => {}
        Formula::And(parts) | Formula::Or(parts) => parts.iter().for_each(|part| open_facts(part, facts)),
    }
}
