//! Tells a story with what its characters want, expect and wrongly believe. Each is told when it is new.

use std::collections::BTreeMap;

use storyplan_belief_model::{Mistake, Reason, Step, Story, StoryStep};
use storyplan_model::ObjectId;

use super::phrases::Phrases;
use crate::english::{Role, Words};
use crate::prose::{Paragraph, Voice};

/// A paragraph of this many sentences ends with its step.
const FULL_PARAGRAPH: usize = 4;

pub fn narrate(phrases: &Phrases, story: &Story) -> Vec<Paragraph> {
    let mut narrator =
        Narrator { phrases, voice: Voice::new(&phrases.wording), last_reasons: BTreeMap::new() };
    for (index, step) in story.steps.iter().enumerate() {
        narrator.tell(index, step);
        if narrator.voice.sentences_in_paragraph() >= FULL_PARAGRAPH {
            narrator.voice.end_paragraph();
        }
    }
    narrator.voice.into_paragraphs()
}

/// Whether `reason` for `step` is only the rest of the plan that `earlier` gave.
pub fn continues(earlier: &Reason, step: &Step, reason: &Reason) -> bool {
    let mut foreseen = earlier.expected.iter().map(|it| &it.step);
    let mut rest = std::iter::once(step).chain(reason.expected.iter().map(|it| &it.step));
    earlier.gains == reason.gains && rest.all(|step| foreseen.any(|it| it == step))
}

struct Narrator<'a> {
    phrases: &'a Phrases<'a>,
    voice: Voice<'a>,
    last_reasons: BTreeMap<ObjectId, &'a Reason>,
}

impl<'a> Narrator<'a> {
    fn tell(&mut self, index: usize, told: &'a StoryStep) {
        let mut deed = self.phrases.step(&told.step);
        let doer = deed.subject();
        let mut hopes = Vec::new();
        for reason in &told.reasons {
            let who = || Words::mention(reason.character, Role::Subject);
            let earlier = self.last_reasons.insert(reason.character, reason);
            if earlier.is_none_or(|earlier| earlier.gains != reason.gains) {
                self.voice.say(vec![(
                    None,
                    who() + " wanted " + self.phrases.wish(reason.character, &reason.gains),
                )]);
            }
            let is_new =
                |mistake: &&Mistake| earlier.is_none_or(|earlier| !earlier.mistakes.contains(mistake));
            let mistakes: Vec<_> = reason.mistakes.iter().filter(is_new).collect();
            let contents = self.phrases.contents(&mistakes, true);
            if !mistakes.is_empty() && doer == Some(reason.character) {
                let name = Words::mention(reason.character, Role::Name);
                deed = name + ", wrongly believing " + contents + "," + deed.predicate();
            } else if !mistakes.is_empty() {
                self.voice.say(vec![(None, who() + " wrongly believed " + contents)]);
            }
            if !reason.expected.is_empty()
                && earlier.is_none_or(|earlier| !continues(earlier, &told.step, reason))
            {
                let mut hope = who() + " pictured what would follow: ";
                for (nth, expected) in reason.expected.iter().enumerate() {
                    hope = hope
                        + if nth == 0 { "" } else { ", then " }
                        + named(&self.phrases.step(&expected.step));
                }
                hopes.push(hope);
            }
        }
        self.voice.say(vec![(Some(index), deed)]);
        let beliefs = told.changes.iter().filter(|change| !change.believers.is_empty());
        let beliefs: Vec<_> = beliefs.map(|belief| self.phrases.fact(belief, true)).collect();
        if !beliefs.is_empty() {
            self.voice.say(vec![(None, Words::from("Now ") + Words::listed(beliefs))]);
        }
        hopes.into_iter().for_each(|hope| self.voice.say(vec![(None, hope)]));
    }
}

/// Without its setting, and with no pronouns, which in a list of steps could mean anybody.
fn named(words: &Words) -> Words {
    words.map_mentions(|object, role| match role {
        Role::Setting => Words::default(),
        Role::Subject | Role::Object => Words::mention(object, Role::Name),
        _ => Words::mention(object, role),
    })
}
