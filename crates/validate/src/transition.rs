//! Takes one step: its effects, then derived facts and triggers.

use storyplan_model::{CostTerm, Effect, Halt, ObjectId, Span, Step, Term};
use storyplan_task::{Lit, MAX_TRIGGER_ROUNDS, triggers_never_settle};

use crate::evaluate::Evaluator;
use crate::facts::FactSet;
use crate::unmet::Unmet;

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
    /// The state in which each round of triggers fired, but for the last round, which changed nothing.
    pub unsettled: Vec<FactSet>,
    pub after: FactSet,
}

impl Evaluator<'_> {
    pub fn initial_state(&mut self) -> Result<FactSet, Halt> {
        let mut state =
            self.world.problem.initial.iter().map(|it| self.facts.number_fact(&it.fact)).collect();
        self.settle(&mut state)?;
        Ok(state)
    }

    pub fn take<'s>(&mut self, step: &'s Step, before: &FactSet) -> Result<Event<'s>, Halt> {
        let action = &self.world.domain.actions[step.action];
        let unmet = self.unmet_by_step(step, before);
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

        let (mut used, mut effects) = (Vec::with_capacity(8), Vec::new());
        self.collect_used(&action.precondition, before, &mut used);
        self.fire(&action.effects, before, &mut effects, Some(&mut used));
        used.sort_unstable();
        used.dedup();

        let mut after = before.clone();
        after.apply(&effects);
        let unsettled = self.settle(&mut after)?;
        let made = after.changes_since(before).collect();
        Ok(Event { step, actors, unmet, cost, used, made, effects, unsettled, after })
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

    fn fire(
        &mut self,
        effects: &[Effect],
        state: &FactSet,
        lits: &mut Vec<Lit>,
        mut used: Option<&mut Vec<Lit>>,
    ) {
        for effect in effects {
            self.for_each_match(&effect.variables, &effect.condition, state, |this| {
                lits.extend(effect.literals.iter().filter_map(|literal| this.ground(literal)));
                if let Some(used) = &mut used {
                    this.collect_used(&effect.condition, state, used);
                }
            });
        }
    }

    /// Fires triggers until a round changes nothing. Returns the states from which the other rounds began.
    fn settle(&mut self, state: &mut FactSet) -> Result<Vec<FactSet>, Halt> {
        self.derive(state);
        let mut unsettled: Vec<FactSet> = Vec::new();
        loop {
            let round = self.trigger_round(state);
            self.check()?;
            let Some((mut next, restless)) = round else { return Ok(unsettled) };
            self.derive(&mut next);
            unsettled.push(std::mem::replace(state, next));
            // A cycle of any length sooner or later brings back the state from half as many rounds ago.
            if unsettled.len() == MAX_TRIGGER_ROUNDS || unsettled[unsettled.len() / 2].is_same_as(state) {
                self.check()?;
                return Err(triggers_never_settle(restless).into());
            }
        }
    }

    /// The state after one round and a trigger that changed something in it, unless none did.
    fn trigger_round(&mut self, state: &FactSet) -> Option<(FactSet, Span)> {
        let (mut lits, mut ends) = (Vec::new(), Vec::new());
        for trigger in &self.world.domain.triggers {
            self.bind([]);
            self.for_each_match(&trigger.variables, &trigger.context, state, |this| {
                this.fire(&trigger.effects, state, &mut lits, None);
            });
            ends.push(lits.len());
        }
        if lits.iter().all(|&lit| state.holds(lit)) {
            return None;
        }
        let mut next = state.clone();
        next.apply(&lits);
        let change = lits.iter().position(|&lit| next.holds(lit) && !state.holds(lit))?;
        Some((next, self.world.domain.triggers[ends.partition_point(|&end| end <= change)].span))
    }

    fn derive(&mut self, state: &mut FactSet) {
        let world = self.world;
        if world.domain.derived.is_empty() {
            return;
        }
        *state = state.iter().filter(|&fact| !self.facts.is_derived(world, fact)).collect();
        for stratum in &world.domain.derived {
            let mut grew = true;
            while std::mem::take(&mut grew) {
                for rule in stratum {
                    let mut heads = Vec::new();
                    self.bind([]);
                    self.for_each_match(&rule.parameters, &rule.body, state, |this| {
                        let arguments =
                            rule.parameters.iter().filter_map(|it| this.object(Term::Variable(it.id)));
                        let arguments: Vec<_> = arguments.collect();
                        heads.push(this.facts.number_plain(rule.predicate, &arguments));
                    });
                    heads.into_iter().for_each(|head| grew |= state.insert(head));
                }
            }
        }
    }
}
