//! How one story differs from another, in steps and in who pursues which goal.

use std::collections::{BTreeMap, BTreeSet};

use crate::english::counted;
use crate::result::{Difference, Story};

/// The most steps or goals that one sentence spells out.
const MOST_SHOWN: usize = 3;

pub fn difference(first: &Story, other: &Story) -> Difference {
    let added_steps = surplus(actions(other), actions(first));
    let dropped_steps = surplus(actions(first), actions(other));
    let added_frames = surplus(pursuits(other), pursuits(first));
    let dropped_frames = surplus(pursuits(first), pursuits(other));
    let sentences = [
        brief("Only here", "step", told(other, &added_steps, first).into_iter()),
        brief("Only in story 1", "step", told(first, &dropped_steps, other).into_iter()),
        brief("New motives", "goal", added_frames.iter().map(|&frame| other.frames[frame].text.clone())),
    ];
    let text = match sentences.into_iter().flatten().collect::<Vec<_>>() {
        sentences if sentences.is_empty() => "The same steps as story 1.".to_owned(),
        sentences => sentences.join(" "),
    };
    Difference { added_steps, dropped_steps, added_frames, dropped_frames, text }
}

/// The steps in words. A template may leave out the very argument that differs, so a step that would read
/// like one of `other` is given as PDDL, after the rest.
fn told(story: &Story, steps: &[usize], other: &Story) -> Vec<String> {
    let known: BTreeSet<_> = other.steps.iter().map(|step| &step.sentence).collect();
    let steps = steps.iter().map(|&step| &story.steps[step]);
    let (alike, unlike): (Vec<_>, Vec<_>) = steps.partition(|step| known.contains(&step.sentence));
    let unlike = unlike.into_iter().map(|step| step.sentence.trim_end_matches('.').to_owned());
    unlike.chain(alike.into_iter().map(|step| step.action.clone())).collect()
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

fn brief(heading: &str, noun: &str, items: impl ExactSizeIterator<Item = String>) -> Option<String> {
    let count = items.len();
    // "And 1 more" would be no shorter than the thing itself.
    let shown = if count == MOST_SHOWN + 1 { count } else { count.min(MOST_SHOWN) };
    let more = (count > shown).then(|| format!("and {}", counted(count - shown, &format!("more {noun}"))));
    (count > 0)
        .then(|| format!("{heading}: {}.", items.take(shown).chain(more).collect::<Vec<_>>().join("; ")))
}
