//! A classical action schema under construction, and the world that collects them.

use storyplan_model::pddl::{list, signed};
use storyplan_model::{Action, ActionId, Condition, CostTerm, Effect, Halt, IndexVec, Monitor, Term, World};

use crate::draft::within;
use crate::lifted::Lifted;
use crate::lifted::literal::{Literal, all, is_contradiction};
use crate::lifted::schema::{Origin, Schema};
use crate::lifted::scope::{Scope, Translation};
use crate::lifted::toggling::Case;
use crate::lifted::vocabulary::Vocabulary;
use crate::tuning::MAX_SCHEMAS;

pub fn expect_schemas(count: usize) -> Result<(), Halt> {
    within(count, MAX_SCHEMAS, "action schemas")
}

/// What is known of a compiled action besides its PDDL.
#[derive(Clone, Debug, Default)]
pub struct Note {
    /// `None` for bookkeeping.
    pub origin: Option<Origin>,
    /// Sentences for a comment.
    pub remarks: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Operator {
    pub name: String,
    pub scope: Scope,
    pub precondition: Vec<Condition>,
    pub effects: Vec<Literal>,
    pub conditional_effects: Vec<Effect>,
    pub cost: Vec<CostTerm>,
    pub note: Note,
}

impl Operator {
    /// One case of the schema, with no bookkeeping yet.
    pub fn new(schema: &Schema, case: &Case) -> Self {
        let effects = schema.effects.iter_enumerated().filter(|(id, _)| !case.idle.contains(*id));
        Self {
            name: schema.name.clone(),
            scope: schema.scope.clone(),
            precondition: [std::slice::from_ref(&schema.precondition), &case.conditions].concat(),
            effects: effects.map(|(_, effect)| effect.literal.clone()).collect(),
            conditional_effects: Vec::new(),
            cost: schema.cost.clone(),
            note: Note { origin: Some(schema.origin.clone()), remarks: Vec::new() },
        }
    }

    pub fn remark(&mut self, sentence: String) {
        self.note.remarks.push(sentence);
    }

    pub fn who(&self, world: &World, term: Term) -> String {
        self.scope.term_text(world, term)
    }

    pub fn text(&self, world: &World, literal: &Literal) -> String {
        let terms = literal.terms.iter().map(|&term| self.scope.term_text(world, term));
        signed(literal.symbol.positive, list(&world.domain.predicates[literal.symbol.predicate].name, terms))
    }

    /// Says how this case differs from the schema's others.
    pub fn remark_on_case(&mut self, world: &World, schema: &Schema, case: &Case) {
        let idle: Vec<String> =
            case.idle.iter().map(|it| self.text(world, &schema.effects[it].literal)).collect();
        if !idle.is_empty() {
            self.remark(format!("In this case, these change nothing: {}.", idle.join(" ")));
        }
    }
}

pub struct Draft<'a> {
    pub author: &'a World,
    pub vocabulary: Vocabulary,
    pub monitor: &'a dyn Monitor,
    notes: IndexVec<ActionId, Note>,
}

impl<'a> Draft<'a> {
    pub fn new(author: &'a World, vocabulary: Vocabulary, monitor: &'a dyn Monitor) -> Self {
        Self { author, vocabulary, monitor, notes: IndexVec::new() }
    }

    /// Adds an operator, unless it plainly cannot happen, and stops at any limit.
    pub fn add(&mut self, operator: Operator) -> Result<(), Halt> {
        self.monitor.check()?;
        let precondition = all(operator.precondition);
        if is_contradiction(&precondition) {
            return Ok(());
        }
        let plain = Effect {
            literals: operator.effects.iter().map(Literal::to_model).collect(),
            ..Effect::default()
        };
        let name = self.vocabulary.namespace.claim(&operator.name);
        // Parameters were added after quantified variables, and must take the first slots.
        let mut translation = Translation::new(&mut self.vocabulary);
        operator.scope.parameters.iter().for_each(|parameter| translation.parameter(parameter));
        let precondition = translation.condition(&precondition);
        let effects =
            [plain].iter().chain(&operator.conditional_effects).map(|it| translation.effect(it)).collect();
        let cost = translation.cost(&operator.cost);
        let parameters = translation.scope.parameters;
        let action = Action { name, parameters, precondition, effects, cost, ..Action::default() };
        self.vocabulary.world.domain.actions.push(action);
        self.notes.push(operator.note);
        expect_schemas(self.notes.len())
    }

    /// The goal is the author's outcome, and `owed`.
    pub fn finish(mut self, owed: impl IntoIterator<Item = Literal>) -> Lifted {
        let outcome = Translation::new(&mut self.vocabulary).condition(&self.author.problem.outcome);
        let mut classical = self.vocabulary.world;
        classical.problem.outcome = all([outcome].into_iter().chain(owed.into_iter().map(|it| it.holds())));
        let first_added = self.author.domain.predicates.next_idx();
        Lifted { classical, first_added, notes: self.notes, preamble: Vec::new() }
    }
}
