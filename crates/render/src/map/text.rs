//! A map for the terminal: how it can end, and which choices ruin it.

use std::collections::{BTreeMap, BTreeSet};

use storyplan_model::StableSort;

use crate::english::{agree, counted, listed, printable};
use crate::result::{Ruin, SceneKind, StoryMap};
use crate::tuning::MOST_DIFFERENCES_SHOWN;

pub fn summary(map: &StoryMap) -> String {
    let count = |kind| map.scenes.iter().filter(|scene| scene.kind == kind).count();
    let choices = || map.scenes.iter().flat_map(|scene| &scene.choices);
    let first = &map.scenes[0];
    if first.kind != SceneKind::Choice {
        return format!("The player has no choice to make. {}", first.text);
    }
    let mut sentences = vec![format!(
        "{} and {}, with {} and {}.",
        counted(map.scenes.len(), "scene"),
        counted(choices().count(), "choice"),
        counted(count(SceneKind::Ending), "ending"),
        counted(count(SceneKind::DeadEnd), "dead end"),
    )];
    let ruinous = map.ruinous_choices.len();
    sentences.extend(
        (ruinous > 0).then(|| {
            format!("{} {} the story.", counted(ruinous, "choice"), agree(ruinous, "ruins", "ruin"))
        }),
    );
    let cut = choices().filter(|choice| map.scenes[choice.to].kind == SceneKind::CutOff).count();
    sentences.push(match cut {
        0 => "The map is complete.".to_owned(),
        _ => format!("{} {} cut off.", counted(cut, "choice"), agree(cut, "is", "are")),
    });
    sentences.join(" ")
}

pub fn text(map: &StoryMap) -> String {
    let mut lines = vec![map.summary.clone()];
    let mut section = |heading: &str, body: Vec<String>| {
        if !body.is_empty() {
            lines.extend([String::new(), format!("{heading}:")]);
            lines.extend(body.into_iter().map(|line| format!("  {line}")));
        }
    };
    section("Endings", leaves(map, SceneKind::Ending));
    let ruin = |group: RuinGroup| {
        [
            format!("{} {}, in {}", group.sentence, group.action, scenes(&group.scenes)),
            format!("  {}", group.cause),
        ]
    };
    section("Choices that ruin the story", ruin_groups(map).into_iter().flat_map(ruin).collect());
    section("Cut off", leaves(map, SceneKind::CutOff));
    lines.iter().map(|line| printable(line).into_owned() + "\n").collect()
}

/// A line for each text that leaves of this kind have.
fn leaves(map: &StoryMap, kind: SceneKind) -> Vec<String> {
    let mut groups: BTreeMap<&str, BTreeSet<usize>> = BTreeMap::new();
    for (index, scene) in map.scenes.iter().enumerate().filter(|(_, scene)| scene.kind == kind) {
        groups.entry(&scene.text).or_default().insert(index);
    }
    groups.into_iter().map(|(text, indexes)| format!("{text} ({})", scenes(&indexes))).collect()
}

/// "scenes 0, 4, 7 and 12 more".
pub fn scenes(indexes: &BTreeSet<usize>) -> String {
    let shown = indexes.iter().take(MOST_DIFFERENCES_SHOWN).map(usize::to_string);
    let more =
        indexes.len().checked_sub(MOST_DIFFERENCES_SHOWN).filter(|&it| it > 0).map(|it| format!("{it} more"));
    format!("{} {}", agree(indexes.len(), "scene", "scenes"), listed(shown.chain(more)))
}

/// One step, with all the scenes in which it ruins the story for one cause.
pub struct RuinGroup<'a> {
    pub action: &'a str,
    pub sentence: &'a str,
    pub cause: &'a str,
    pub scenes: BTreeSet<usize>,
}

/// In the order of their first scenes.
pub fn ruin_groups(map: &StoryMap) -> Vec<RuinGroup<'_>> {
    let mut groups = BTreeMap::new();
    for Ruin { scene, choice, action, dead_end } in &map.ruinous_choices {
        let leaf = &map.scenes[*dead_end];
        let cause = leaf.cause.as_ref().map_or(&leaf.text, |cause| &cause.summary);
        let sentence = &map.scenes[*scene].choices[*choice].sentence;
        let new = || RuinGroup { action, sentence, cause, scenes: BTreeSet::new() };
        groups.entry((action, cause)).or_insert_with(new).scenes.insert(*scene);
    }
    let mut groups: Vec<_> = groups.into_values().collect();
    groups.stable_sort_by_key(|group| group.scenes.first().copied());
    groups
}
