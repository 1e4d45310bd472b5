//! Warnings that grounding makes possible.

use storyplan_belief_model::{Setting, World};
use storyplan_model::{Diagnostic, IdSet};

use crate::task::{Operand, Task};

pub fn warnings(world: &World, task: &Task, setting: &Setting) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    let possible: IdSet<_> = task.actions.iter().map(|action| action.step.action).collect();
    for (id, action) in world.actions.iter_enumerated() {
        if !possible.contains(id) && !action.event.effect.is_empty() {
            let message = format!("`{}` can never happen, even in anybody's mind", action.event.name);
            warnings.push(Diagnostic::warning("action-never-happens", message).at(action.event.span));
        }
    }
    let consenters: IdSet<_> =
        task.actions.iter().flat_map(|action| action.consenters.iter().copied()).collect();
    for seat in consenters.iter().filter(|&seat| !setting.players.contains(&task.characters[seat])) {
        let character = &world.entities[task.characters[seat]];
        if let Operand::Constant(_) = task.utilities[seat].value {
            let lack =
                if character.utility.is_some() { "a utility that never changes" } else { "no utility" };
            let message = format!("`{}` has {lack}, and so will consent to nothing", character.name);
            warnings.push(Diagnostic::warning("constant-utility", message).at(character.span));
        }
    }
    if let (Some(utility), Operand::Constant(_)) = (&world.author_utility, &task.author_utility.value) {
        let message = "the author's utility never changes, so there can be no story";
        warnings.push(Diagnostic::warning("constant-utility", message).at(utility.span));
    }
    warnings
}
