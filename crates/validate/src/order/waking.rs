//! The triggers that a step can wake, wherever it falls.
//!
//! The state before any step is settled. So those are the triggers that read or write a fact that is being
//! set, and those whose delete was until now cancelled by the add of a woken one.

use std::collections::BTreeSet;

use hashbrown::HashMap;
use storyplan_model::{FactId, IndexVec, ids};
use storyplan_task::{ConditionalEffect, Lit};

use super::formulas::{Grounder, formula, ground_effects, is_true_in, open_facts};
use crate::fact_set::FactSet;
use crate::transition::Event;

ids! { pub EffectId }

/// The effects of all triggers that may fire in some order of the story.
#[derive(Default)]
pub struct Triggers {
    pub effects: IndexVec<EffectId, ConditionalEffect>,
    /// Those that read or write each fact.
    touching: HashMap<FactId, Vec<EffectId>>,
    /// Those that delete each fact.
    deleting: HashMap<FactId, Vec<EffectId>>,
    /// The derived facts whose rules read each fact, as far as triggers depend on them.
    dependents: HashMap<FactId, Vec<FactId>>,
}

impl Triggers {
    pub fn ground(grounder: &mut Grounder<'_, '_>) -> Self {
        let known = grounder.known;
        let mut triggers = Self::default();
        for trigger in &grounder.evaluator.world.domain.triggers {
            grounder.evaluator.bind([]);
            grounder.evaluator.for_each_candidate(
                &trigger.variables,
                (&trigger.context, true),
                known,
                |it| {
                    let context = formula(it, &trigger.context, known);
                    triggers.effects.extend(ground_effects(it, &trigger.effects, &context, known));
                },
            );
        }
        let mut pending = Vec::new();
        for (id, effect) in triggers.effects.iter_enumerated() {
            let mut facts = Vec::new();
            open_facts(&effect.condition, &mut facts);
            pending.extend(&facts);
            facts.extend(effect.lits.iter().map(|lit| lit.fact()));
            for fact in facts {
                triggers.touching.entry(fact).or_default().push(id);
            }
            for lit in effect.lits.iter().filter(|lit| !lit.is_positive()) {
                triggers.deleting.entry(lit.fact()).or_default().push(id);
            }
        }
        let mut unfolded = FactSet::default();
        while let Some(fact) = pending.pop() {
            if grounder.is_derived(fact) && unfolded.insert(fact) {
                let start = pending.len();
                open_facts(&grounder.definition(fact), &mut pending);
                for &read in &pending[start..] {
                    triggers.dependents.entry(read).or_default().push(fact);
                }
            }
        }
        triggers
    }

    /// The effects that write one of `facts` or depend on it, in ascending order. Facts that have been `seen`
    /// are passed over, and the rest are added to them.
    pub fn touching(&self, mut facts: Vec<FactId>, seen: &mut FactSet) -> Vec<EffectId> {
        let mut effects = Vec::new();
        while let Some(fact) = facts.pop() {
            if seen.insert(fact) {
                effects.extend(self.touching.get(&fact).into_iter().flatten());
                facts.extend(self.dependents.get(&fact).into_iter().flatten());
            }
        }
        effects.sort_unstable();
        effects.dedup();
        effects
    }

    /// The effects that the step may wake by setting `sets`.
    pub fn woken(&self, event: &Event<'_>, sets: Vec<FactId>) -> BTreeSet<EffectId> {
        let mut woken = BTreeSet::new();
        if self.effects.is_empty() {
            return woken;
        }
        let first = event.unsettled.first().unwrap_or(&event.after);
        let fired_later = self.fired_after_first_round(event);
        let mut set = FactSet::default();
        let mut cancelled = FactSet::default();
        let mut pending = self.touching(sets, &mut set);
        while let Some(id) = pending.pop() {
            if !woken.insert(id) {
                continue;
            }
            let effect = &self.effects[id];
            if fired_later.contains(&id) || is_true_in(&effect.condition, first) {
                pending.extend(self.touching(effect.lits.iter().map(|lit| lit.fact()).collect(), &mut set));
            }
            for lit in effect.lits.iter().filter(|lit| lit.is_positive() && cancelled.insert(lit.fact())) {
                pending.extend(self.deleting.get(&lit.fact()).into_iter().flatten());
            }
        }
        woken
    }

    /// Among them are all effects that fire in some round of the step but not in its first.
    fn fired_after_first_round(&self, event: &Event<'_>) -> BTreeSet<EffectId> {
        let mut fired = BTreeSet::new();
        for (earlier, state) in event.rounds().zip(event.rounds().skip(1)) {
            let changed = state.changes_since(earlier).into_iter().map(Lit::fact).collect();
            let touched = self.touching(changed, &mut FactSet::default());
            fired.extend(touched.into_iter().filter(|&id| is_true_in(&self.effects[id].condition, state)));
        }
        fired
    }
}
