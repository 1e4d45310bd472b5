//! Runs of minor steps, each of which is told as one: "Wren made her way to the chapel".

use std::ops::Range;

use storyplan_model::{Argument, Step, Story, StoryStep};

use crate::english::{Role, Wording, Words, counted, times};

pub struct Fold {
    pub steps: Range<usize>,
    pub clause: Words,
}

/// In order. A run has two steps or more, by the same actors for the same goals.
pub fn folds(wording: &Wording, story: &Story) -> Vec<Fold> {
    let fold = |steps: Range<usize>| Fold { clause: clause(wording, &story.steps[steps.clone()]), steps };
    // A step that gives a motive must be seen.
    let gives_motive = |step: usize| story.frames.iter().any(|frame| frame.motivated_by == Some(step));
    let joins_next = |step: usize| {
        story.steps[step..=step + 1].iter().all(|it| is_minor(wording, it)) && !gives_motive(step)
    };
    runs(story, joins_next).into_iter().map(fold).collect()
}

/// Runs of one step that is not minor: "Brann worked twice".
pub fn repeats(wording: &Wording, story: &Story) -> Vec<Fold> {
    let is_repeated = |step: usize| story.steps[step].step == story.steps[step + 1].step;
    let fold = |steps: Range<usize>| {
        let more = if steps.start.checked_sub(1).is_some_and(is_repeated) { " more" } else { "" };
        let how_often = format!(" {}{more}", times(steps.len()));
        Fold { clause: wording.step(&story.steps[steps.start].step) + how_often.as_str(), steps }
    };
    // An author's other wordings are there for this case, and "twice" would seem part of an order.
    let is_plain = |told: &StoryStep| {
        !is_minor(wording, told)
            && wording.world.domain.actions[told.step.action].telling.other_phrases.is_empty()
            && told.step.arguments.iter().all(|it| it.object().is_some())
    };
    runs(story, |step| is_repeated(step) && is_plain(&story.steps[step])).into_iter().map(fold).collect()
}

fn is_minor(wording: &Wording, told: &StoryStep) -> bool {
    wording.world.domain.actions[told.step.action].telling.is_minor
}

fn runs(story: &Story, joins_next: impl Fn(usize) -> bool) -> Vec<Range<usize>> {
    let frames_of = |step: usize| {
        let frames = story.frames.iter().enumerate();
        frames.filter(move |(_, frame)| frame.steps.binary_search(&step).is_ok()).map(|(index, _)| index)
    };
    // A step at which a plan fails or begins must be seen.
    let is_eventful = |step: usize| {
        let is_thwarted = |it: &storyplan_model::Thwarting| it.step == step;
        story
            .failed_plans
            .iter()
            .any(|it| it.branch.after == step + 1 || it.thwarted.as_ref().is_some_and(is_thwarted))
    };
    let joins = |step: usize| {
        let (this, next) = (&story.steps[step], &story.steps[step + 1]);
        joins_next(step)
            && (&this.actors, this.is_history) == (&next.actors, next.is_history)
            && frames_of(step).eq(frames_of(step + 1))
            && !is_eventful(step)
    };
    let mut runs = Vec::new();
    let mut first = 0;
    for last in (0..story.steps.len()).filter(|&step| step + 1 == story.steps.len() || !joins(step)) {
        if first < last {
            runs.push(first..last + 1);
        }
        first = last + 1;
    }
    runs
}

fn clause(wording: &Wording, run: &[StoryStep]) -> Words {
    let last = &run[run.len() - 1].step;
    let journey = journey(run);
    let mut whole = last.clone();
    if let Some((from, _)) = journey {
        whole.arguments[from] = run[0].step.arguments[from].clone();
    }
    if let Some(words) = wording.run_of(&whole) {
        return words;
    }
    let told = wording.step(last);
    let destination = journey
        .filter(|&(_, to)| wording.is_journey(last, to))
        .and_then(|(_, to)| last.arguments[to].object());
    match (told.subject(), destination) {
        (Some(who), Some(place)) => {
            let way = match wording.pronoun(who) {
                Some(_) => Words::from(" made ") + Words::mention(who, Role::Possessive) + " way to ",
                None => Words::from(" went all the way to "),
            };
            Words::mention(who, Role::Subject) + way + Words::mention(place, Role::Name)
        }
        _ => told + format!(", after {}", counted(run.len() - 1, "routine step")).as_str(),
    }
}

/// If each step starts where the one before it ended: the positions of those two arguments.
fn journey(run: &[StoryStep]) -> Option<(usize, usize)> {
    let Step { action, arguments } = &run[0].step;
    let at = |told: &StoryStep, position: usize| told.step.arguments.get(position).and_then(Argument::object);
    let pairs = (0..arguments.len()).flat_map(|from| (0..arguments.len()).map(move |to| (from, to)));
    pairs.filter(|(from, to)| from != to).find(|&(from, to)| {
        run.windows(2).all(|it| {
            it[1].step.action == *action && at(&it[0], to).is_some() && at(&it[0], to) == at(&it[1], from)
        })
    })
}
