//! What a character could do next.

use storyplan_model::{Halt, IdSet, Monitor, ObjectId, Situation, Step, World};

use crate::cache::Cache;

/// The steps of a character's that can happen now, with or without a reason. An order comes
/// once for each literal that its receiver has a step to bring about.
pub fn possible_steps(
    world: &World,
    now: &Situation,
    character: ObjectId,
    cache: &Cache,
    monitor: &dyn Monitor,
) -> Result<Vec<Step>, Halt> {
    let task = cache.task(world, monitor)?;
    let state = task.state_of(now);
    let steps_of =
        |who| task.steps.ids().map(|id| task.steps.get(id)).filter(move |step| step.actors.contains(&who));
    let mut possible = Vec::new();
    for step in steps_of(character).filter(|step| step.is_applicable(&state)) {
        monitor.check()?;
        if !task.numbers.is_empty() && matches!(task.take(&step, &state, &mut state.clone()), Ok(None)) {
            continue;
        }
        let Some(blank) = step.extras.blank else {
            possible.extend(cache.loose(world).bind(world, now, vec![step.to_step(None)], monitor)?);
            continue;
        };
        let mut lits = IdSet::default();
        steps_of(blank.holder).for_each(|own| own.for_each_effect_lit(|lit| _ = lits.insert(lit)));
        let goals = lits.iter().map(|lit| task.literal(lit)).filter(|it| world.is_delegatable(&it.fact));
        possible.extend(goals.map(|goal| step.to_step(Some(goal))));
    }
    possible.sort_unstable();
    Ok(possible)
}
