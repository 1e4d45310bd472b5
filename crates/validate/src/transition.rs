//! Takes one step: its effects, then derived facts and triggers.

use storyplan_model::{CostTerm, Diagnostic, Halt, ObjectId, Step};
use storyplan_task::Lit;

use crate::evaluate::Evaluator;
use crate::fact_set::FactSet;
use crate::unmet::Unmet;
use crate::values::Arithmetic;

/// What came of a step. One that cannot happen has its effects all the same.
pub struct Event<'a> {
    pub step: &'a Step,
    /// Each once.
    pub actors: Vec<ObjectId>,
    /// Empty if it can happen.
    pub unmet: Vec<Unmet>,
    pub cost: u64,
    /// In ascending order.
    pub used: Vec<Lit>,
    pub made: Vec<Lit>,
    /// The literals of its own effects that fired.
    pub effects: Vec<Lit>,
    /// The values that its own updates started from.
    pub replaced: Vec<Lit>,
    /// The state in which each round of triggers fired, but for the last round, which changed nothing.
    pub unsettled: Vec<FactSet>,
    pub after: FactSet,
}

impl Event<'_> {
    /// The states in which triggers are tried after the step.
    pub fn rounds(&self) -> impl Iterator<Item = &FactSet> {
        self.unsettled.iter().chain([&self.after])
    }
}

impl Evaluator<'_> {
    pub fn initial_state(&mut self) -> Result<FactSet, Halt> {
        let mut state =
            self.world.problem.initial.iter().map(|it| self.facts.number_fact(&it.fact)).collect();
        let mut arithmetic = Arithmetic::default();
        self.settle(&mut state, None, &mut arithmetic)?;
        if let Some((lack, trigger)) = arithmetic.lacks.first().zip(arithmetic.lacking_trigger) {
            let message = format!("a trigger fires at the start, and needs {lack}");
            return Err(Diagnostic::error("undefined-value", message).at(trigger).into());
        }
        Ok(state)
    }

    /// What came of the step, or else what keeps it from happening. Unlike [`Self::take`], it plays no step whose
    /// precondition is false, since its effects might set triggers going for ever.
    pub fn attempt<'s>(
        &mut self,
        step: &'s Step,
        before: &FactSet,
    ) -> Result<Result<Event<'s>, Vec<Unmet>>, Halt> {
        let unmet = self.unmet_by_step(step, before);
        if !unmet.is_empty() {
            return Ok(Err(unmet));
        }
        let event = self.take(step, before)?;
        Ok(if event.unmet.is_empty() { Ok(event) } else { Err(event.unmet) })
    }

    pub fn take<'s>(&mut self, step: &'s Step, before: &FactSet) -> Result<Event<'s>, Halt> {
        let action = &self.world.domain.actions[step.action];
        let mut unmet = self.unmet_by_step(step, before);
        let mut actors = Vec::new();
        for actor in action.actors.iter().filter_map(|&term| self.object(term)) {
            if !actors.contains(&actor) {
                actors.push(actor);
            }
        }
        let cost = if self.world.problem.has_cost_metric {
            action.cost.iter().filter_map(|term| self.cost(term)).map(u64::from).sum()
        } else {
            1
        };

        let mut used = Vec::new();
        let mut effects = Vec::new();
        self.collect_used(&action.precondition, before, &mut used);
        for effect in &action.effects {
            self.for_each_match(&effect.variables, &effect.condition, before, |this| {
                effects.extend(effect.literals.iter().filter_map(|literal| this.ground(literal)));
                this.collect_used(&effect.condition, before, &mut used);
            });
        }
        let mut arithmetic = Arithmetic::default();
        if self.has_numbers {
            arithmetic = self.arithmetic_of(&action.effects, before);
            used.append(&mut arithmetic.used);
            effects.extend(self.new_values(&arithmetic, before));
        }
        used.sort_unstable();
        used.dedup();

        let mut after = before.clone();
        let (adds, deletes): (Vec<Lit>, _) = effects.iter().partition(|lit| lit.is_positive());
        // A goal-valued argument may name a derived fact, which no effect can set.
        for lit in
            deletes.into_iter().chain(adds).filter(|lit| !self.facts.is_derived(self.world, lit.fact()))
        {
            after.make_true(lit);
        }
        let unsettled = self.settle(&mut after, Some(before), &mut arithmetic)?;
        let mut made = after.changes_since(before);
        if self.has_numbers {
            self.correct_made(&mut made, before, &after);
        }
        let Arithmetic { lacks, replaced, .. } = arithmetic;
        let cost = cost + arithmetic.cost;
        // An update is beside the point where the precondition is false.
        if unmet.is_empty() {
            unmet.extend(lacks.into_iter().map(|text| Unmet { text, lit: None }));
            unmet.dedup_by(|one, other| one.text == other.text);
        }
        Ok(Event { step, actors, unmet, cost, used, made, effects, replaced, unsettled, after })
    }

    /// `None` if the problem gives the function no value there.
    pub fn cost(&self, term: &CostTerm) -> Option<u32> {
        match term {
            CostTerm::Constant(cost) => Some(*cost),
            CostTerm::Function(function, terms) => {
                let arguments: Option<Vec<_>> = terms.iter().map(|&term| self.object(term)).collect();
                self.world.problem.cost_functions[*function].values.get(&arguments?).copied()
            }
        }
    }
}
