//! What a step needs in order to do the same thing in another place, and what it then sets.
//!
//! Its precondition must hold, and each of its conditional effects must fire or not, as it did here.
//! So must each trigger that it can wake, in every round. The state before any step is settled, so the
//! only triggers that it can wake are those that read or write a fact that is being set, and those
//! whose delete was until now cancelled by the add of a woken one.

use std::collections::BTreeSet;

use hashbrown::HashMap;
use storyplan_model::FactId;
use storyplan_task::{ConditionalEffect, Formula, Lit};

use super::formulas::{Grounder, formula, ground_effects, is_true_in};
use crate::facts::FactSet;
use crate::timeline::Timeline;
use crate::transition::Event;

pub struct Footprint {
    /// The precondition, and the conditions of the effects that fire.
    pub uses: Vec<Formula>,
    pub needs: Vec<Lit>,
    /// The fluent facts that have a known value after it, whether or not it changes them.
    pub sets: FactSet,
}

/// The effects of all triggers that may fire in some order of the story.
#[derive(Default)]
pub struct Triggers {
    effects: Vec<ConditionalEffect>,
    /// Those that read or write each fact.
    touching: HashMap<FactId, Vec<usize>>,
}

impl Triggers {
    pub fn ground(grounder: &mut Grounder<'_, '_>) -> Self {
        let (known, mut triggers) = (grounder.known, Self::default());
        for trigger in &grounder.evaluator.world.domain.triggers {
            grounder.evaluator.bind([]);
            grounder.evaluator.for_each_candidate(&trigger.variables, &trigger.context, known, |evaluator| {
                let context = formula(evaluator, &trigger.context, known);
                if !context.is_false() {
                    triggers.effects.extend(ground_effects(evaluator, &trigger.effects, &context, known));
                }
            });
        }
        for (index, effect) in triggers.effects.iter().enumerate() {
            let mut facts = grounder.dependencies(&effect.condition);
            facts.extend(effect.lits.iter().map(|lit| lit.fact()));
            facts.iter().for_each(|fact| triggers.touching.entry(fact).or_default().push(index));
        }
        triggers
    }

    fn touching(&self, fact: FactId) -> impl Iterator<Item = usize> {
        self.touching.get(&fact).into_iter().flatten().copied()
    }

    /// The effects that the step may wake by setting `sets`.
    fn woken(&self, event: &Event<'_>, sets: &FactSet) -> Vec<&ConditionalEffect> {
        let mut pending: Vec<_> = sets.iter().flat_map(|fact| self.touching(fact)).collect();
        let mut woken = BTreeSet::new();
        while let Some(index) = pending.pop() {
            if !woken.insert(index) {
                continue;
            }
            let effect = &self.effects[index];
            let fires = rounds(event).any(|state| is_true_in(&effect.condition, state));
            for &lit in &effect.lits {
                let is_cancelled =
                    |other: usize| lit.is_positive() && self.effects[other].lits.contains(&lit.negated());
                pending.extend(self.touching(lit.fact()).filter(|&other| fires || is_cancelled(other)));
            }
        }
        woken.into_iter().map(|index| &self.effects[index]).collect()
    }
}

/// The states in which triggers are tried after a step.
fn rounds<'a>(event: &'a Event<'_>) -> impl Iterator<Item = &'a FactSet> {
    event.unsettled.iter().chain([&event.after])
}

/// The facts that differ between any two moments of the timeline, those within a step included.
pub fn changing_facts<'a>(timeline: &'a Timeline<'_>, from: usize) -> impl Iterator<Item = FactId> + 'a {
    (from..timeline.len()).flat_map(move |step| {
        let changes =
            rounds(&timeline.events[step]).flat_map(move |it| it.changes_since(timeline.before(step)));
        changes.map(Lit::fact)
    })
}

/// Ranks the literals that hold at `step` by when they came true. Those in `settled` tie nothing at all.
pub fn age<'a>(timeline: &'a Timeline<'_>, step: usize, settled: &'a FactSet) -> impl Fn(Lit) -> usize + 'a {
    move |lit| if settled.contains(lit.fact()) { 0 } else { timeline.maker(lit, step).map_or(1, |it| it + 2) }
}

impl Footprint {
    pub fn new(
        grounder: &mut Grounder<'_, '_>,
        triggers: &Triggers,
        timeline: &Timeline<'_>,
        step: usize,
    ) -> Self {
        let (event, before, known) = (&timeline.events[step], timeline.before(step), grounder.known);
        let action = &grounder.evaluator.world.domain.actions[event.step.action];
        grounder.evaluator.bind_step(event.step);
        let mut uses = vec![formula(grounder.evaluator, &action.precondition, known)];
        let effects = ground_effects(grounder.evaluator, &action.effects, &Formula::TRUE, known);
        uses.extend(effects.into_iter().map(|effect| effect.condition).filter(|it| !it.is_true()));

        let (mut needs, mut sets) = (Vec::new(), FactSet::default());
        for condition in &uses {
            needs.extend(grounder.support(condition, before, &age(timeline, step, &sets)));
        }
        uses.retain(|condition| is_true_in(condition, before));
        sets.extend(event.effects.iter().map(|lit| lit.fact()).filter(|&fact| grounder.is_fluent(fact)));

        let woken = triggers.woken(event, &sets);
        for state in rounds(event) {
            let mut fired = Vec::new();
            for effect in &woken {
                let support = grounder.support(&effect.condition, state, &age(timeline, step, &sets));
                needs.extend(support.into_iter().filter(|lit| !sets.contains(lit.fact())));
                if is_true_in(&effect.condition, state) {
                    fired.extend(effect.lits.iter().map(|lit| lit.fact()));
                }
            }
            sets.extend(fired.into_iter().filter(|&fact| grounder.is_fluent(fact)));
        }
        Self { uses, needs, sets }
    }
}
