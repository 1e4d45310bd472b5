//! How one story differs from another, in steps and in who pursues which goal.

use std::collections::BTreeMap;

use storyplan_model::{self as model, Argument};

use crate::english::{Wording, counted, listed, times};
use crate::result::{Difference, Story};
use crate::tuning::MOST_DIFFERENCES_SHOWN;

/// What sets a step apart if the other story has it too, but less often.
const ONCE_MORE: &str = "once more";

/// A story in words, and the story itself.
type Telling<'a> = (&'a Story, &'a model::Story);

pub fn difference(wording: &Wording, first: Telling, other: Telling) -> Difference {
    let added = |steps: &[usize]| told(wording, other, steps, first);
    let dropped = |steps: &[usize]| told(wording, first, steps, other);
    worded(first.0, other.0, added, dropped)
}

/// With each step that differs given as it is written.
pub fn plain_difference(first: &Story, other: &Story) -> Difference {
    let written =
        |story: &Story, steps: &[usize]| steps.iter().map(|&it| story.steps[it].action.clone()).collect();
    worded(first, other, |steps| written(other, steps), |steps| written(first, steps))
}

fn worded(
    first: &Story,
    other: &Story,
    added: impl Fn(&[usize]) -> Vec<String>,
    dropped: impl Fn(&[usize]) -> Vec<String>,
) -> Difference {
    let mut added_steps = surplus(actions(other), actions(first));
    let mut dropped_steps = surplus(actions(first), actions(other));
    // Minor steps are told only if nothing else differs.
    if added_steps.iter().any(|&it| !other.steps[it].minor)
        || dropped_steps.iter().any(|&it| !first.steps[it].minor)
    {
        added_steps.retain(|&step| !other.steps[step].minor);
        dropped_steps.retain(|&step| !first.steps[step].minor);
    }
    let added_frames = surplus(pursuits(other), pursuits(first));
    let dropped_frames = surplus(pursuits(first), pursuits(other));
    let sentences = [
        brief("Only here", "step", added(&added_steps).into_iter()),
        brief("Only in story 1", "step", dropped(&dropped_steps).into_iter()),
        brief("New motives", "goal", added_frames.iter().map(|&frame| other.frames[frame].text.clone())),
    ];
    let text = match sentences.into_iter().flatten().collect::<Vec<_>>() {
        sentences if sentences.is_empty() => "The same steps as story 1.".to_owned(),
        sentences => sentences.join(" "),
    };
    Difference { added_steps, dropped_steps, added_frames, dropped_frames, text }
}

/// The steps in words. A template may leave out the very argument that differs, so a step that would read
/// like one of `other` says what sets it apart, after the rest.
fn told(wording: &Wording, story: Telling, steps: &[usize], other: Telling) -> Vec<String> {
    let mut known: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (worded, step) in other.0.steps.iter().zip(&other.1.steps) {
        known.entry(&worded.sentence).or_default().push(&step.step);
    }
    let mut unlike = Vec::new();
    let mut alike = Vec::new();
    for &index in steps {
        let sentence = &story.0.steps[index].sentence;
        let clause = sentence.trim_end_matches('.');
        match known.get(sentence) {
            None => unlike.push(clause.to_owned()),
            Some(twins) => {
                alike.push(format!("{clause} ({})", contrast(wording, &story.1.steps[index].step, twins)))
            }
        }
    }
    unlike.append(&mut alike);
    unlike
}

/// What sets `step` apart from the nearest of the `twins` that read the same: "the castle, not the mountain".
fn contrast(wording: &Wording, step: &model::Step, twins: &[&model::Step]) -> String {
    let words = |argument: &Argument| match argument {
        Argument::Object(object) => wording.name(*object),
        Argument::Literal(literal) => wording.literal_text(literal),
    };
    let changes = twins.iter().filter(|twin| twin.action == step.action).map(|twin| {
        step.arguments.iter().zip(&twin.arguments).filter(|(own, other)| own != other).collect::<Vec<_>>()
    });
    match changes.min_by_key(Vec::len) {
        None => format!("by the action {}", wording.world.domain.actions[step.action].name),
        Some(changes) if changes.is_empty() => ONCE_MORE.to_owned(),
        Some(changes) => {
            let (own, other): (Vec<_>, Vec<_>) = changes.iter().map(|it| (words(it.0), words(it.1))).unzip();
            format!("{}, not {}", listed(own), listed(other))
        }
    }
}

fn actions(story: &Story) -> impl Iterator<Item = &str> {
    story.steps.iter().map(|step| step.action.as_str())
}

fn pursuits(story: &Story) -> impl Iterator<Item = (&str, &str)> {
    story.frames.iter().map(|frame| (frame.character.as_str(), frame.goal.as_str()))
}

/// The positions of the `items` that are left when each of `others` has cancelled one that equals it.
fn surplus<T: Ord>(items: impl Iterator<Item = T>, others: impl Iterator<Item = T>) -> Vec<usize> {
    let mut unmatched = BTreeMap::new();
    others.for_each(|other| *unmatched.entry(other).or_insert(0_isize) += 1);
    let is_left = |(position, item)| {
        let count = unmatched.entry(item).or_insert(0);
        *count -= 1;
        (*count < 0).then_some(position)
    };
    items.enumerate().filter_map(is_left).collect()
}

fn brief(heading: &str, noun: &str, items: impl Iterator<Item = String>) -> Option<String> {
    let tally = tally(items);
    let count = tally.len();
    // "And 1 more" would be no shorter than the thing itself.
    let shown = if count == MOST_DIFFERENCES_SHOWN + 1 { count } else { count.min(MOST_DIFFERENCES_SHOWN) };
    let hidden: usize = tally[shown..].iter().map(|(_, count)| count).sum();
    let more = (hidden > 0).then(|| format!("and {}", counted(hidden, &format!("more {noun}"))));
    let items = tally[..shown].iter().map(|(item, count)| how_often(item, *count));
    (count > 0).then(|| format!("{heading}: {}.", items.chain(more).collect::<Vec<_>>().join("; ")))
}

/// Each item once, where it first comes, with the number of times that it does.
fn tally(items: impl Iterator<Item = String>) -> Vec<(String, usize)> {
    let mut tally: Vec<(String, usize)> = Vec::new();
    let mut places = BTreeMap::new();
    for item in items {
        let place = *places.entry(item.clone()).or_insert(tally.len());
        match tally.get_mut(place) {
            Some((_, count)) => *count += 1,
            None => tally.push((item, 1)),
        }
    }
    tally
}

fn how_often(item: &str, count: usize) -> String {
    match item.strip_suffix(&format!(" ({ONCE_MORE})")) {
        _ if count == 1 => item.to_owned(),
        Some(clause) => format!("{clause} ({} more)", times(count)),
        None => format!("{item}, {}", times(count)),
    }
}
