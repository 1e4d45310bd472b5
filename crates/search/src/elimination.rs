//! Action elimination (Nakhost and Müller, 2010): drops a step, and those that then cannot happen, if a goal is
//! still reached.

use storyplan_model::{Halt, Monitor};

use crate::space::{Move, Space, Successors};

/// A path to a goal.
pub struct Path {
    pub moves: Vec<Move>,
    pub goal: Vec<u64>,
}

/// The path from `start` without its needless steps.
pub fn eliminate(
    space: &mut impl Space,
    start: &[u64],
    mut path: Path,
    monitor: &dyn Monitor,
) -> Result<Path, Halt> {
    let mut successors = Successors::default();
    let mut has_shrunk = true;
    while std::mem::take(&mut has_shrunk) {
        let mut before = start.to_vec();
        let mut place = 0;
        while place < path.moves.len() {
            monitor.check()?;
            let mut state = before.clone();
            let mut rest = Vec::new();
            for &next in &path.moves[place + 1..] {
                rest.extend(follow(space, &mut state, next, &mut successors, monitor)?);
            }
            if space.is_goal(&state, monitor)? {
                path.moves.splice(place.., rest);
                path.goal = state;
                has_shrunk = true;
            } else {
                follow(space, &mut before, path.moves[place], &mut successors, monitor)?;
                place += 1;
            }
        }
    }
    Ok(path)
}

/// Takes the step if it can be taken, with the same note as before if that is still on offer.
fn follow(
    space: &mut impl Space,
    state: &mut [u64],
    Move { step, note }: Move,
    successors: &mut Successors,
    monitor: &dyn Monitor,
) -> Result<Option<Move>, Halt> {
    if !space.is_applicable(state, step) {
        return Ok(None);
    }
    successors.clear();
    space.take(state, step, successors, monitor)?;
    let place = successors.notes.iter().position(|&it| it == note).unwrap_or(0);
    let Some(&note) = successors.notes.get(place) else { return Ok(None) };
    state.copy_from_slice(successors.state(place));
    Ok(Some(Move { step, note }))
}
