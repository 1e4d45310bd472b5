//! From some steps to a part of the world in which a search can put them in order, and fill the gaps.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use hashbrown::HashMap;
use storyplan_ground::Focus;
use storyplan_model::{ActionId, Argument, IdSet, ObjectId, Step, Term};

use crate::present::Present;
use crate::recipes::Movement;

/// How far a search may depart from the steps. Each allows all that the one before does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Latitude {
    /// Their actors take the same actions as in the steps, with any of the steps' objects.
    Roles,
    /// Their actors take any action.
    Cast,
    /// Any of their objects may act, and so may whatever shares a fact with one.
    Neighbours,
}

/// The goals that are handed over are spelt out, so that the heuristic knows what a servant is after.
pub fn focus_around(present: &Present, steps: &[Step], latitude: Latitude) -> Focus {
    let actions = &present.world.domain.actions;
    let arguments = || steps.iter().flat_map(|step| &step.arguments);
    let taken: IdSet<ActionId> = steps.iter().map(|step| step.action).collect();
    let mut objects: IdSet<ObjectId> = arguments().filter_map(Argument::object).collect();
    if latitude == Latitude::Neighbours {
        let neighbours: Vec<_> =
            objects.iter().flat_map(|object| present.neighbours(object)).copied().collect();
        objects.extend(neighbours);
    }
    for movement in &present.recipes.movements {
        if latitude > Latitude::Roles || taken.contains(movement.action) {
            add_routes(present, movement, &mut objects);
        }
    }
    let mut goals: Vec<_> = arguments().filter_map(Argument::literal).cloned().collect();
    goals.sort_unstable();
    goals.dedup();
    let mut focus = Focus { goals: Some(goals), ..Focus::on(objects) };

    // A happening has no actor to hold it to the plot, so all its arguments count as roles.
    let is_role = |action: ActionId, position: usize| {
        let actors = &actions[action].actors;
        actors.is_empty() || actors.contains(&Term::Variable(actions[action].parameters[position].id))
    };
    let roles = steps.iter().flat_map(|step| {
        let objects =
            step.arguments.iter().enumerate().filter_map(|(position, it)| Some((position, it.object()?)));
        objects
            .filter(|&(position, _)| is_role(step.action, position))
            .map(|(position, it)| (step.action, position, it))
    });
    match latitude {
        Latitude::Roles => {
            focus.barred = actions.indices().filter(|&action| !taken.contains(action)).collect();
            for (action, position, object) in roles {
                focus.ranges.entry((action, position)).or_default().insert(object);
            }
        }
        Latitude::Cast => {
            let is_deed = |action: ActionId| !actions[action].actors.is_empty();
            let cast: IdSet<ObjectId> = roles.filter(|role| is_deed(role.0)).map(|role| role.2).collect();
            for action in actions.indices().filter(|&action| is_deed(action)) {
                let positions =
                    (0..actions[action].parameters.len()).filter(|&position| is_role(action, position));
                focus.ranges.extend(positions.map(|position| ((action, position), cast.clone())));
            }
        }
        Latitude::Neighbours => {}
    }
    focus
}

/// A relaxed plan never has to come back, or to go from one errand to the next. So this adds a shortest route between
/// each two of the objects, through as few others as can be.
fn add_routes(present: &Present, movement: &Movement, objects: &mut IdSet<ObjectId>) {
    let atoms = &present.atoms;
    let links = &atoms.relations[movement.link.index()];
    let is_stop = |object: &ObjectId| {
        [movement.from, movement.to]
            .iter()
            .any(|&position| !links.with_argument(position, object.raw()).is_empty())
    };
    let stops: Vec<_> = objects.iter().filter(is_stop).collect();
    for &start in &stops {
        // By object: the link that reached it.
        let mut reached: HashMap<ObjectId, Option<u32>> = HashMap::new();
        // By length, and then by the number of new objects on the way.
        let mut queue = BinaryHeap::from([Reverse((0, 0, start, None))]);
        let mut unreached = stops.len();
        while unreached > 0
            && let Some(Reverse((length, strangers, here, link))) = queue.pop()
        {
            if reached.try_insert(here, link).is_err() {
                continue;
            }
            unreached -= usize::from(stops.binary_search(&here).is_ok());
            for &link in links.with_argument(movement.from, here.raw()) {
                let next = ObjectId::from_raw(atoms.key(link)[movement.to]);
                if !reached.contains_key(&next) {
                    queue.push(Reverse((
                        length + 1,
                        strangers + u32::from(!objects.contains(next)),
                        next,
                        Some(link),
                    )));
                }
            }
        }
        for mut here in stops.iter().copied() {
            while let Some(link) = reached.get_mut(&here).and_then(Option::take) {
                objects.extend(atoms.key(link).iter().copied().map(ObjectId::from_raw));
                here = ObjectId::from_raw(atoms.key(link)[movement.from]);
            }
        }
    }
}
