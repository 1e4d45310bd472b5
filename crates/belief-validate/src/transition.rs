//! What a step does to a world, and how triggers then settle it.

use hashbrown::{HashMap, HashSet};
use storyplan_belief_model::{Event, Expression, MAX_FIRINGS, Step, Value};
use storyplan_model::{Halt, ObjectId};

use crate::evaluate::Evaluator;
use crate::worlds::{StateId, Worlds};

/// The first trigger that is enabled in the shallowest world that has one.
#[derive(Clone)]
pub struct Firing {
    depth: usize,
    trigger: usize,
    arguments: Vec<Value>,
}

impl Worlds<'_> {
    pub fn after(&mut self, state: StateId, step: &Step) -> Result<StateId, Halt> {
        let unsettled = self.apply(state, step)?;
        self.settle(unsettled)
    }

    pub fn observers(&self, state: StateId, step: &Step) -> Result<Vec<ObjectId>, Halt> {
        let action = &self.world.actions[step.action];
        let mut observers = Vec::new();
        for &candidate in self.world.values_of(&action.observer) {
            if self.evaluate(state, &step.arguments, |it| {
                it.with(candidate, |it| it.holds(&action.observing, true))
            })? {
                observers.extend(candidate.entity());
            }
        }
        Ok(observers)
    }

    fn apply(&mut self, state: StateId, step: &Step) -> Result<StateId, Halt> {
        if let Some(&known) = self.applied.get(&(state, step.clone())) {
            return Ok(known);
        }
        self.monitor.check()?;
        let world = self.world;
        let event = &world.actions[step.action].event;
        let assignments = self.evaluate(state, &step.arguments, |it| {
            it.assignments(&event.effect, &|| world.step_text(step))
        })?;

        let mut observed = self.states[state].clone();
        let observers = if observed.beliefs.is_empty() { Vec::new() } else { self.observers(state, step)? };
        for observer in observers {
            let lessons = self.surprise(state, step, observer)?;
            let repaired = self.written(state, &lessons);
            observed.beliefs[self.seat(observer)] = self.apply(self.believed(repaired, observer), step)?;
        }
        let observed = self.states.intern(observed);
        let result = self.written(observed, &assignments);
        self.applied.insert((state, step.clone()), result);
        Ok(result)
    }

    pub fn settle(&mut self, mut state: StateId) -> Result<StateId, Halt> {
        let mut seen = HashSet::new();
        while let Some(firing) = self.next_firing(state)? {
            if !seen.insert(state) || seen.len() > MAX_FIRINGS {
                return Err(self
                    .world
                    .endless_firing(&self.world.triggers[firing.trigger], &firing.arguments)
                    .into());
            }
            state = self.fire(state, firing.depth, &mut HashMap::new())?;
        }
        Ok(state)
    }

    /// Each world at `depth` fires its first trigger. None above has one.
    fn fire(
        &mut self,
        state: StateId,
        depth: usize,
        fired: &mut HashMap<StateId, StateId>,
    ) -> Result<StateId, Halt> {
        let Some(firing) = self.next_firing(state)?.filter(|it| it.depth == depth) else { return Ok(state) };
        if let Some(&known) = fired.get(&state) {
            return Ok(known);
        }
        let result = if depth == 0 {
            let world = self.world;
            let trigger = &world.triggers[firing.trigger];
            let name = || world.call_text(&trigger.name, &firing.arguments);
            let assignments =
                self.evaluate(state, &firing.arguments, |it| it.assignments(&trigger.effect, &name))?;
            self.written(state, &assignments)
        } else {
            let mut changed = self.states[state].clone();
            for belief in &mut changed.beliefs {
                *belief = self.fire(*belief, depth - 1, fired)?;
            }
            self.states.intern(changed)
        };
        fired.insert(state, result);
        Ok(result)
    }

    fn next_firing(&mut self, state: StateId) -> Result<Option<Firing>, Halt> {
        if let Some(known) = self.firings.get(&state) {
            return Ok(known.clone());
        }
        self.monitor.check()?;
        let mut next = self.first_enabled(state)?;
        let beliefs = if next.is_none() { self.states[state].beliefs.clone() } else { Vec::new() };
        for belief in beliefs {
            if let Some(below) = self.next_firing(belief)?
                && next.as_ref().is_none_or(|best| below.depth + 1 < best.depth)
            {
                next = Some(Firing { depth: below.depth + 1, ..below });
            }
        }
        self.firings.insert(state, next.clone());
        Ok(next)
    }

    /// A trigger whose precondition reads below the cut is skipped.
    fn first_enabled(&self, state: StateId) -> Result<Option<Firing>, Halt> {
        let height = self.height(state);
        for (trigger, event) in self.world.triggers.iter().enumerate() {
            if event.effect.is_empty() || event.precondition.belief_depth() > height {
                continue;
            }
            let conjuncts = &self.trigger_conjuncts[trigger];
            if let Some(arguments) = self.evaluate(state, &[], |it| first_binding(it, event, conjuncts, 0))? {
                return Ok(Some(Firing { depth: 0, trigger, arguments }));
            }
        }
        Ok(None)
    }
}

/// The first way to bind the parameters from `bound` on under which the precondition holds.
fn first_binding(
    evaluator: &mut Evaluator,
    event: &Event,
    conjuncts: &[(usize, &Expression)],
    bound: usize,
) -> Result<Option<Vec<Value>>, Halt> {
    // Quantified variables come after all the parameters.
    evaluator.binding.resize(event.parameters.len(), Value::Unknown);
    // An error here counts only if the precondition, read in order, also meets it.
    let mut decided = conjuncts.iter().filter(|&&(needed, _)| needed == bound);
    if decided.any(|(_, conjunct)| evaluator.holds(conjunct, true) == Ok(false)) {
        return Ok(None);
    }
    let Some(parameter) = event.parameters.get(bound) else {
        return Ok(evaluator.holds(&event.precondition, true)?.then(|| evaluator.binding.clone()));
    };
    for &value in evaluator.world.values_of(parameter) {
        evaluator.binding[bound] = value;
        if let Some(found) = first_binding(evaluator, event, conjuncts, bound + 1)? {
            return Ok(Some(found));
        }
    }
    Ok(None)
}
