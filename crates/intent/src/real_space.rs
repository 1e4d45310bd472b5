//! Makes the space of real stories, as opposed to imagined branches.

use std::sync::Arc;

use storyplan_model::{Limit, Monitor, Rules, StepId};

use crate::cargo::Cargoes;
use crate::imagination::Imagination;
use crate::prune;
use crate::rulebook::Rulebook;
use crate::space::StorySpace;

/// The space of real stories that take only `allowed` steps.
pub fn story_space(
    book: &Arc<Rulebook>,
    allowed: &dyn Fn(StepId) -> bool,
    monitor: &dyn Monitor,
) -> Result<StorySpace, Limit> {
    let mut steps = prune::permitted(book, &book.steps);
    steps.retain(|&id| allowed(id));
    real_space(book, steps, Cargoes::default(), monitor)
}

/// The space of all real stories, with a relaxed task that follows what `plan` carries about. `None` if that is nothing.
pub fn with_cargoes(
    book: &Arc<Rulebook>,
    plan: &[StepId],
    monitor: &dyn Monitor,
) -> Result<Option<StorySpace>, Limit> {
    let steps = prune::permitted(book, &book.steps);
    Cargoes::needed_by(book, plan, &steps)
        .map(|cargoes| real_space(book, steps, cargoes, monitor))
        .transpose()
}

fn real_space(
    book: &Arc<Rulebook>,
    steps: Vec<StepId>,
    cargoes: Cargoes,
    monitor: &dyn Monitor,
) -> Result<StorySpace, Limit> {
    let mut space = StorySpace::new(book.clone(), steps, None, cargoes, monitor)?;
    if book.rules == Rules::Conflict && book.has_actors {
        space.review = Some(Box::new(Imagination::new(book.clone())));
    }
    Ok(space)
}
