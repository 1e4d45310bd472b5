//! The situation that steps lead to, and what is true in it, for callers who go on from there.

use storyplan_model::{
    Condition, ConstraintInstance, Fact, Halt, Monitor, Observation, Situation, Step, StepPattern, Term,
    Unlimited, World,
};

use crate::evaluate::Evaluator;
use crate::fact_set::FactSet;

/// The situation before any step.
pub fn opening(world: &World, monitor: &dyn Monitor) -> Result<Situation, Halt> {
    let mut evaluator = Evaluator::new(world, monitor);
    let state = evaluator.initial_state()?;
    let mut now = Situation { facts: facts_of(&evaluator, &state), ..Situation::default() };
    observe(&mut Transition { evaluator: &mut evaluator, from: None, state: &state }, &mut now);
    evaluator.check()?;
    Ok(now)
}

/// The situation after the steps' effects, whether or not they can happen.
pub fn advance(
    world: &World,
    start: &Situation,
    steps: &[Step],
    monitor: &dyn Monitor,
) -> Result<Situation, Halt> {
    Ok(play(world, start, steps, false, monitor)?.expect("only a strict play stops"))
}

/// The situation after the steps, or `None` if one of them cannot happen.
pub fn advance_if_possible(
    world: &World,
    start: &Situation,
    steps: &[Step],
    monitor: &dyn Monitor,
) -> Result<Option<Situation>, Halt> {
    play(world, start, steps, true, monitor)
}

fn play(
    world: &World,
    start: &Situation,
    steps: &[Step],
    is_strict: bool,
    monitor: &dyn Monitor,
) -> Result<Option<Situation>, Halt> {
    if steps.is_empty() {
        return Ok(Some(start.clone()));
    }
    let mut evaluator = Evaluator::new(world, monitor);
    let mut state = state_of(&mut evaluator, start);
    let mut now = Situation {
        facts: Vec::new(),
        remembered: start.remembered.clone(),
        clocks: start.clocks.clone(),
        handed: start.handed.clone(),
        ..*start
    };
    for step in steps {
        let event = evaluator.take(step, &state)?;
        if is_strict && !event.unmet.is_empty() {
            return Ok(None);
        }
        now.cost += event.cost;
        let gained = event.made.iter().filter(|lit| lit.is_positive());
        for servant in gained.filter_map(|lit| evaluator.facts.holder(lit.fact())) {
            let masters = event.actors.iter().filter(|&&actor| actor != servant);
            now.handed.extend(masters.map(|&master| (master, servant)));
        }
        observe(
            &mut Transition { evaluator: &mut evaluator, from: Some((step, &state)), state: &event.after },
            &mut now,
        );
        state = event.after;
    }
    evaluator.check()?;
    now.facts = facts_of(&evaluator, &state);
    Ok(Some(now))
}

/// Whether a condition without free variables holds.
pub fn holds(world: &World, now: &Situation, condition: &Condition) -> bool {
    let mut evaluator = Evaluator::new(world, &Unlimited);
    let state = state_of(&mut evaluator, now);
    evaluator.holds(condition, &state)
}

/// The false parts of the step's precondition, as PDDL text. Empty if and only if it can happen.
pub fn unmet(world: &World, now: &Situation, step: &Step) -> Vec<String> {
    let mut evaluator = Evaluator::new(world, &Unlimited);
    let state = state_of(&mut evaluator, now);
    let mut unmet = evaluator.unmet_by_step(step, &state);
    if evaluator.has_numbers
        && let Ok(Err(lacks)) = evaluator.attempt(step, &state)
    {
        unmet = lacks;
    }
    crate::unmet::texts(unmet)
}

pub fn state_of(evaluator: &mut Evaluator<'_>, now: &Situation) -> FactSet {
    now.facts.iter().map(|fact| evaluator.facts.number_fact(fact)).collect()
}

fn facts_of(evaluator: &Evaluator<'_>, state: &FactSet) -> Vec<Fact> {
    let mut facts: Vec<_> = state.to_vec().into_iter().map(|fact| evaluator.facts.fact(fact)).collect();
    facts.retain(|fact| !evaluator.world.is_numeric(fact));
    facts.sort_unstable();
    facts
}

/// Brings the constraints' memory up to date.
fn observe(transition: &mut Transition, now: &mut Situation) {
    let Transition { from, state, .. } = *transition;
    for (place, constraint) in transition.evaluator.world.problem.constraints.iter().enumerate() {
        transition.evaluator.bind([]);
        transition.evaluator.for_each_binding(&constraint.variables, |evaluator| {
            let arguments =
                constraint.variables.iter().filter_map(|it| evaluator.object(Term::Variable(it.id)));
            let instance = ConstraintInstance { constraint: place, arguments: arguments.collect() };
            let memory = now.remembered.remove(&instance);
            let clock =
                from.map_or(0, |_| constraint.kind.tick(memory, now.clocks.remove(&instance).unwrap_or(0)));
            if clock > 0 {
                now.clocks.insert(instance.clone(), clock);
            }
            match constraint.kind.observe(memory, clock, &mut Transition { evaluator, from, state }) {
                Some(true) => _ = now.remembered.insert(instance),
                Some(false) => {}
                None if constraint.is_game_only => {}
                None => now.is_broken = true,
            }
        });
    }
}

struct Transition<'a, 'w> {
    evaluator: &'a mut Evaluator<'w>,
    /// The step and the state before it, unless this is the opening.
    from: Option<(&'a Step, &'a FactSet)>,
    state: &'a FactSet,
}

impl Observation<Condition, StepPattern> for Transition<'_, '_> {
    fn holds(&mut self, condition: &Condition) -> bool {
        self.evaluator.holds(condition, self.state)
    }

    fn just_held(&mut self, condition: &Condition) -> bool {
        self.from.is_some_and(|(_, before)| self.evaluator.holds(condition, before))
    }

    fn took(&mut self, pattern: &StepPattern) -> bool {
        self.from.is_some_and(|(step, _)| pattern.matches(step))
    }
}
