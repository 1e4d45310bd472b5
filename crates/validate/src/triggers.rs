//! Fires triggers in rounds.
//!
//! The state before a step is settled, and a round does all that the triggers ask. So the next round can
//! change a fact only if an instance starts to fire, if one stops whose add overrode another's delete, or
//! if the step itself undid what one that still fires asks for.

use storyplan_model::{Halt, Literal, Span, Update, World};
use storyplan_task::{Lit, MAX_TRIGGER_ROUNDS, triggers_never_settle};

use crate::evaluate::{Evaluator, Knowledge, Lookup};
use crate::fact_set::FactSet;
use crate::rules::{Instance, Patterns, Rule, Rules};
use crate::values::Arithmetic;

pub struct Triggers<'w> {
    /// One for each effect of each trigger.
    rules: Rules<'w, Implied<'w>>,
    /// Each literal that is implied, with its rule.
    writers: Patterns<(usize, &'w Literal)>,
    has_deletes: bool,
}

struct Implied<'w> {
    literals: &'w [Literal],
    updates: &'w [Update],
    /// The trigger's.
    span: Span,
}

/// A literal that a trigger asks for, and that trigger's place.
type Demand = (Lit, Span);

impl<'w> Triggers<'w> {
    pub fn new(world: &'w World) -> Self {
        let mut rules = Vec::new();
        let mut writers = Patterns::default();
        for trigger in &world.domain.triggers {
            for effect in &trigger.effects {
                for literal in &effect.literals {
                    writers.insert(literal, (rules.len(), literal));
                }
                rules.push(Rule {
                    variables: [&trigger.variables[..], &effect.variables].concat(),
                    conditions: vec![&trigger.context, &effect.condition],
                    result: Implied {
                        literals: &effect.literals,
                        updates: &effect.updates,
                        span: trigger.span,
                    },
                });
            }
        }
        let has_deletes = rules.iter().flat_map(|rule| rule.result.literals).any(|literal| !literal.positive);
        Self { rules: Rules::new(rules), writers, has_deletes }
    }
}

impl Evaluator<'_> {
    /// Derives facts and fires triggers until a round changes nothing. `settled` is the state that a step has
    /// turned into `state`, if any. Returns the states from which the other rounds began. What the triggers' updates
    /// cost or lack is added to `tally`.
    pub fn settle(
        &mut self,
        state: &mut FactSet,
        settled: Option<&FactSet>,
        tally: &mut Arithmetic,
    ) -> Result<Vec<FactSet>, Halt> {
        let laws = self.laws();
        self.derive(state, settled);
        let mut unsettled: Vec<FactSet> = Vec::new();
        loop {
            let earlier = unsettled.last().or(settled).filter(|_| !laws.has_numbers);
            let mut changes = self.round(&laws.triggers, state, earlier);
            if laws.has_numbers {
                changes.extend(self.round_of_updates(&laws.triggers, state, tally));
            }
            self.check()?;
            let Some(&(_, restless)) = changes.first() else { return Ok(unsettled) };
            unsettled.push(state.clone());
            for (lit, _) in changes {
                state.make_true(lit);
            }
            self.derive(state, unsettled.last());
            // A cycle of any length sooner or later brings back the state from half as many rounds ago.
            if unsettled.len() == MAX_TRIGGER_ROUNDS || unsettled[unsettled.len() / 2] == *state {
                self.check()?;
                return Err(triggers_never_settle(restless).into());
            }
        }
    }

    /// The values that one round changes. If one cannot be worked out, it changes none.
    fn round_of_updates(
        &mut self,
        triggers: &Triggers<'_>,
        state: &FactSet,
        tally: &mut Arithmetic,
    ) -> Vec<Demand> {
        let mut arithmetic = Arithmetic::default();
        let mut place = Span::default();
        for rule in triggers.rules.list.iter().filter(|rule| !rule.result.updates.is_empty()) {
            self.bind([]);
            for objects in self.tuples(&rule.join(), state.into(), |this| this.may_fire(rule, state.into())) {
                self.assign_all(&rule.variables, &objects);
                rule.result.updates.iter().for_each(|update| self.add_update(update, state, &mut arithmetic));
                place = rule.result.span;
                if !arithmetic.lacks.is_empty() {
                    arithmetic.lacking_trigger.get_or_insert(place);
                }
            }
        }
        tally.cost += arithmetic.cost;
        if !arithmetic.lacks.is_empty() {
            tally.lacks = arithmetic.lacks;
            tally.lacking_trigger = arithmetic.lacking_trigger;
            return Vec::new();
        }
        let changes = self.new_values(&arithmetic, state).into_iter().filter(|&lit| !state.holds(lit));
        changes.map(|lit| (lit, place)).collect()
    }

    /// What one round changes. `earlier` is the last state in which the triggers were tried.
    fn round(&mut self, triggers: &Triggers<'_>, state: &FactSet, earlier: Option<&FactSet>) -> Vec<Demand> {
        if triggers.rules.list.is_empty() {
            return Vec::new();
        }
        let mut demands = match earlier {
            Some(earlier) => self.demands_after(triggers, &state.changes_since(earlier), state),
            None => {
                let instances = self.all_instances(&triggers.rules, state.into());
                self.demands_of(triggers, &instances, state)
            }
        };
        let mut seen = FactSet::default();
        demands.retain(|&(lit, _)| !state.holds(lit) && seen.insert(lit.fact()));
        // Deletes come before adds.
        demands.retain(|&(lit, _)| {
            lit.is_positive() || self.demand_for(triggers, lit.negated(), state).is_none()
        });
        demands
    }

    /// Among them are all demands that `changes` leave unmet.
    fn demands_after(&mut self, triggers: &Triggers<'_>, changes: &[Lit], state: &FactSet) -> Vec<Demand> {
        let changed = changes.iter().map(|lit| lit.fact()).collect();
        let known = Knowledge::but_for(state, &changed);
        let started = self.instances_reading(&triggers.rules, changes, known);
        let mut demands = self.demands_of(triggers, &started, state);

        let mut suspects: Vec<Lit> = changes.iter().map(|lit| lit.negated()).collect();
        if triggers.has_deletes {
            for stopped in self.instances_reading(&triggers.rules, &suspects, known) {
                let rule = self.enter(&triggers.rules, &stopped);
                for literal in rule.result.literals.iter().filter(|literal| literal.positive) {
                    if let Lookup::Numbered(lit) = self.look_up(literal) {
                        suspects.push(lit.negated());
                    }
                }
            }
        }
        suspects.retain(|&lit| !state.holds(lit));
        suspects.sort_unstable();
        suspects.dedup();
        demands.extend(suspects.into_iter().filter_map(|lit| self.demand_for(triggers, lit, state)));
        demands
    }

    fn demands_of(
        &mut self,
        triggers: &Triggers<'_>,
        instances: &[Instance],
        state: &FactSet,
    ) -> Vec<Demand> {
        let mut demands = Vec::new();
        for instance in instances {
            let rule = self.enter(&triggers.rules, instance);
            if self.may_go_on() && self.may_fire(rule, state.into()) {
                let lits = rule.result.literals.iter().filter_map(|literal| self.ground(literal));
                demands.extend(lits.map(|lit| (lit, rule.result.span)));
            }
        }
        demands
    }

    /// `None` unless a trigger that fires in `state` asks for `lit`.
    fn demand_for(&mut self, triggers: &Triggers<'_>, lit: Lit, state: &FactSet) -> Option<Demand> {
        for &(rule, literal) in triggers.writers.matching(&self.facts, lit) {
            let rule = &triggers.rules.list[rule];
            let mut asks = |this: &mut Self| {
                this.look_up(literal) == Lookup::Numbered(lit) && this.may_fire(rule, state.into())
            };
            if self.unify(literal, lit.fact(), &rule.variables, &[])
                && self.search(&rule.join(), state.into(), &mut asks)
            {
                return Some((lit, rule.result.span));
            }
        }
        None
    }
}
