//! Tells a story with its motives woven in.
//!
//! A goal is stated once, at the first step taken for it, unless the reader has just heard it ordered. It
//! is recalled only when its owner returns to it from another. A run of one character's steps toward one
//! goal shares a sentence. A failed plan is told where it branches off, and its ruin where that happens.

use std::collections::{BTreeMap, HashMap};

use storyplan_model::{Argument, FailedPlan, Means, ObjectId, Pronoun, Reason, Story};

use crate::english::{Role, Wording, Words};
use crate::folds::{folds, repeats};
use crate::tuning::{FULL_PARAGRAPH, LONGEST_RUN};

mod voice;

pub use voice::Voice;

/// A stretch of prose, with the space or comma that joins it to the one before.
pub struct Passage {
    /// The step that it tells of.
    pub step: Option<usize>,
    pub text: String,
}

pub type Paragraph = Vec<Passage>;

/// Its parts, each with the step that it tells of.
type Sentence = Vec<(Option<usize>, Words)>;

pub fn narrate(wording: &Wording, story: &Story) -> Vec<Paragraph> {
    let mut frames_by_wish: HashMap<_, Vec<_>> = HashMap::new();
    for (index, frame) in story.frames.iter().enumerate() {
        frames_by_wish.entry(wording.wish(&frame.goal, frame.character)).or_default().push(index);
    }
    let mut clauses = wording.steps(story);
    let mut is_folded = vec![false; story.steps.len()];
    for fold in folds(wording, story).into_iter().chain(repeats(wording, story)) {
        is_folded[fold.steps.start..fold.steps.end - 1].fill(true);
        clauses[fold.steps.end - 1] = fold.clause;
    }
    let mut narrator = Narrator {
        wording,
        story,
        clauses,
        told: (0..story.steps.len()).filter(|&step| !is_folded[step]).collect(),
        frames_by_wish,
        voice: Voice::new(wording),
        is_told: vec![false; story.frames.len()],
        pursuing: BTreeMap::new(),
        motives_told: 0,
        orders_told: 0,
    };
    let mut next = 0;
    while next < narrator.told.len() {
        next = narrator.tell_from(next);
    }
    narrator.finish()
}

pub fn plain(paragraphs: &[Paragraph]) -> String {
    let joined = |paragraph: &Paragraph| paragraph.iter().map(|it| it.text.as_str()).collect::<String>();
    paragraphs.iter().map(joined).collect::<Vec<_>>().join("\n\n")
}

struct Narrator<'a> {
    wording: &'a Wording<'a>,
    story: &'a Story,
    /// By step. The last of a run of minor steps tells of them all.
    clauses: Vec<Words>,
    /// The steps that are left once such runs are folded.
    told: Vec<usize>,
    frames_by_wish: HashMap<Words, Vec<usize>>,
    voice: Voice<'a>,
    /// For each frame, whether the reader knows its goal.
    is_told: Vec<bool>,
    /// The frame in which each character last acted.
    pursuing: BTreeMap<ObjectId, usize>,
    /// These counts let it take turns between ways of saying the same.
    motives_told: usize,
    orders_told: usize,
}

impl<'a> Narrator<'a> {
    /// Tells one run of steps, from this place among those that are told. Returns the place after it.
    fn tell_from(&mut self, place: usize) -> usize {
        let first = self.told[place];
        let steps = &self.story.steps;
        let clause = self.clause(first);
        let lead = self.lead_reason(first, &clause);
        let changes_hands =
            place > 0 && steps[first].actors.first() != steps[self.told[place - 1]].actors.first();
        let follows_its_cause = lead.is_some_and(|it| self.follows_its_cause(first, it.frame));
        let room = if changes_hands && !follows_its_cause { FULL_PARAGRAPH } else { 2 * FULL_PARAGRAPH };
        if self.voice.sentences_in_paragraph() >= room && place + 2 < self.told.len() {
            self.voice.end_paragraph();
        }
        let (opening, length) = match self.motives_of_partners(first, lead) {
            None => self.opening(first, &clause, lead),
            Some(motives) if lead.is_none_or(|it| self.is_told[it.frame]) => {
                let joint = if self.is_joint_deed(first, &clause) { ", and so " } else { ", and " };
                (motives + joint + clause, 1)
            }
            Some(motives) => {
                self.voice.say(vec![(Some(first), motives)]);
                self.opening(first, &clause, lead)
            }
        };
        let end = (place..place + length - 1).find(|&it| !self.runs_on(it)).unwrap_or(place + length - 1);
        let last = self.told[end];
        let mut sentence = vec![(Some(first), opening)];
        for &step in &self.told[place + 1..=end] {
            sentence.push((
                Some(step),
                Words::from(if step == last { " and" } else { "," }) + self.clause(step).predicate(),
            ));
        }
        self.voice.say(sentence);
        for reason in &steps[last].reasons {
            self.pursuing.insert(self.story.frames[reason.frame].character, reason.frame);
        }
        self.tell_consequences(last);
        end + 1
    }

    fn clause(&self, step: usize) -> Words {
        self.clauses[step].clone()
    }

    /// The reason of the one whom the clause is about, or else of the only actor.
    fn lead_reason(&self, step: usize, clause: &Words) -> Option<&'a Reason> {
        let step = &self.story.steps[step];
        let only_actor = step.actors.first().copied().filter(|_| step.actors.len() == 1);
        let lead = only_actor.or(clause.subject())?;
        step.reasons.iter().find(|reason| self.story.frames[reason.frame].character == lead)
    }

    /// Whether the clause is about all the actors, and each has a reason: "Ann and Bob were wed". Before any
    /// other, "and so" would give a partner's motive to its subject.
    fn is_joint_deed(&self, step: usize, clause: &Words) -> bool {
        let step = &self.story.steps[step];
        clause.subject().is_none() && step.reasons.len() >= step.actors.len()
    }

    /// Whether the step that made the intention spelled it out.
    fn was_ordered(&self, frame: usize) -> bool {
        let frame = &self.story.frames[frame];
        let spells_it = |argument: &Argument| matches!((argument, frame.goal.literals()), (Argument::Literal(said), [goal]) if said == goal);
        frame.motivated_by.is_some_and(|step| self.story.steps[step].step.arguments.iter().any(spells_it))
    }

    fn wish(&self, frame: usize) -> Words {
        let frame = &self.story.frames[frame];
        self.wording.wish(&frame.goal, frame.character)
    }

    /// The goals, not yet told, of those who take the step with its lead.
    fn motives_of_partners(&mut self, step: usize, lead: Option<&Reason>) -> Option<Words> {
        let mut motives = Vec::new();
        for reason in
            self.story.steps[step].reasons.iter().filter(|it| Some(it.frame) != lead.map(|it| it.frame))
        {
            if !self.is_told[reason.frame] && !self.was_ordered(reason.frame) {
                motives.push(self.wanted(step, reason.frame, self.wish(reason.frame)));
            }
            self.is_told[reason.frame] = true;
        }
        (!motives.is_empty()).then(|| Words::listed(motives))
    }

    fn wanted(&self, step: usize, index: usize, wish: Words) -> Words {
        let frame = &self.story.frames[index];
        let shares_it =
            |&other: &usize| self.is_told[other] && self.story.frames[other].character != frame.character;
        let verb = if self.frames_by_wish.get(&wish).into_iter().flatten().any(shares_it) {
            " also wanted "
        } else if self.motives_told > 0 && self.follows_its_cause(step, index) {
            " now wanted "
        } else {
            " wanted "
        };
        Words::mention(frame.character, Role::Subject) + verb + wish
    }

    fn follows_its_cause(&self, step: usize, frame: usize) -> bool {
        // A folded step has the place of the last of its run.
        let place_of = |step: usize| self.told.partition_point(|&it| it < step);
        self.story.frames[frame].motivated_by.is_some_and(|cause| place_of(cause) + 1 == place_of(step))
    }

    /// The clause with what leads up to it, and how many steps its sentence has room for.
    fn opening(&mut self, step: usize, clause: &Words, lead: Option<&Reason>) -> (Words, usize) {
        let led_by = |words: &str| Words::from(words) + clause.clone();
        let Some(reason) = lead else { return (clause.clone(), LONGEST_RUN) };
        let frame = &self.story.frames[reason.frame];
        let is_about_owner = clause.subject() == Some(frame.character);
        let is_new = !std::mem::replace(&mut self.is_told[reason.frame], true);
        let was_pursuing = self.pursuing.get(&frame.character) == Some(&reason.frame);
        if is_new && self.was_ordered(reason.frame) {
            self.orders_told += 1;
            let obedience = match self.follows_its_cause(step, reason.frame) {
                true if is_about_owner && self.orders_told % 2 == 1 => {
                    Words::mention(frame.character, Role::Subject) + " duly" + clause.predicate()
                }
                true => led_by("so "),
                false => led_by("as bidden, "),
            };
            (obedience, LONGEST_RUN)
        } else if is_new {
            let motive = self.with_motive(step, reason, clause);
            self.motives_told += 1;
            (motive, LONGEST_RUN - 1)
        } else if reason.means == Means::Achieves && step + 1 == self.story.steps.len() {
            (led_by("at last "), 1)
        } else if !was_pursuing && is_about_owner && reason.means != Means::Achieves {
            (Words::from("still wanting ") + self.wish(reason.frame) + ", " + clause.clone(), LONGEST_RUN - 1)
        } else if is_about_owner && self.voice.topic() == clause.subject() && !self.voice.opened_with("Then ")
        {
            (led_by("then "), LONGEST_RUN)
        } else {
            (clause.clone(), LONGEST_RUN)
        }
    }

    fn with_motive(&self, step: usize, reason: &Reason, clause: &Words) -> Words {
        let frame = &self.story.frames[reason.frame];
        let is_about_owner = clause.subject() == Some(frame.character);
        let wish = match reason.means {
            Means::Achieves => self.wording.wish_without_deed(&frame.goal, frame.character),
            _ => self.wish(reason.frame),
        };
        let may_lead = is_about_owner && wish.strip_prefix("to ").is_some();
        let hands_it =
            |it: &Reason| matches!(it.means, Means::Hands { servant, .. } if servant == frame.character);
        let is_errand =
            frame.motivated_by.is_some_and(|cause| self.story.steps[cause].reasons.iter().any(hands_it));
        // The wish may name others, after whom "they" would not do.
        let has_safe_pronoun = self.wording.pronoun(frame.character).is_some_and(|it| it != Pronoun::They);
        if may_lead && is_errand {
            Words::from("meaning ") + wish + ", " + clause.clone()
        } else if may_lead && self.motives_told % 3 == 2 {
            Words::from("determined ") + wish + ", " + clause.clone()
        } else if is_about_owner && !has_safe_pronoun {
            self.wanted(step, reason.frame, wish) + ", and so" + clause.predicate()
        } else {
            self.wanted(step, reason.frame, wish) + ", so " + clause.clone()
        }
    }

    /// Whether the step that is told after the one at this place can share its sentence.
    fn runs_on(&self, place: usize) -> bool {
        let Some(&[step, following]) = self.told.get(place..place + 2) else { return false };
        let (this, next) = (&self.story.steps[step], &self.story.steps[following]);
        let clause = self.clause(step);
        let next_clause = self.clause(following);
        let frames = |reasons: &[Reason]| reasons.iter().map(|it| it.frame).collect::<Vec<_>>();
        let has_consequences = self.story.failed_plans.iter().any(|plan| {
            plan.branch.after == step + 1 || plan.thwarted.as_ref().is_some_and(|it| it.step == step)
        });
        // After "ordered him to leave", "and rode off" would seem part of the order.
        let ends_in_goal = this.step.arguments.iter().any(|it| matches!(it, Argument::Literal(_)));
        clause.subject().is_some()
            && clause.subject() == next_clause.subject()
            && frames(&this.reasons) == frames(&next.reasons)
            && this.is_history == next.is_history
            && !(clause.is_compound() || next_clause.is_compound() || has_consequences || ends_in_goal)
    }

    fn tell_consequences(&mut self, step: usize) {
        let story = self.story;
        for plan in story.failed_plans.iter().filter(|plan| plan.branch.after == step + 1) {
            self.tell_plan(plan, step);
        }
        for plan in &story.failed_plans {
            if let Some(thwarting) = plan.thwarted.as_ref().filter(|it| it.step == step) {
                let owner = Words::mention(plan.branch.character, Role::Name);
                let cause = self.wording.literal(&thwarting.literal).in_the_past();
                let ruin = Words::from("that was the end of ") + owner + "'s plan, for now " + cause;
                self.voice.say(vec![(Some(step), ruin)]);
            }
        }
        if story.steps[step].is_history && story.steps.get(step + 1).is_some_and(|next| !next.is_history) {
            self.voice.say(vec![(None, Words::from("that much has already happened"))]);
            self.voice.end_paragraph();
        }
    }

    /// Templates are in the past tense, so the plan is told as its owner saw it.
    fn tell_plan(&mut self, plan: &FailedPlan, step: usize) {
        let mut subject = None;
        let mut clauses = Vec::new();
        for clause in plan.branch.steps.iter().map(|imagined| self.wording.step(imagined)) {
            let is_same = subject.is_some() && clause.subject() == subject;
            subject = clause.subject();
            clauses.push(clause.predicate().strip_prefix(" ").filter(|_| is_same).unwrap_or(clause));
        }
        if let Some(first) = clauses.first() {
            let owner = plan.branch.character;
            // "In Ann's mind's eye Ann" would be clumsy.
            let opening = if self.wording.pronoun(owner).is_none() && first.subject() == Some(owner) {
                Words::from("in imagination, ")
            } else {
                Words::from("in ") + Words::mention(owner, Role::Possessive) + " mind's eye "
            };
            self.voice.say(vec![(Some(step), opening + Words::listed(clauses))]);
        }
    }

    fn finish(mut self) -> Vec<Paragraph> {
        let mut unfinished = Vec::new();
        for plan in self.story.failed_plans.iter().filter(|plan| plan.thwarted.is_none()) {
            let owner = Words::mention(plan.branch.character, Role::Name);
            if !unfinished.contains(&owner) {
                unfinished.push(owner);
            }
        }
        if !unfinished.is_empty() {
            let ending = Words::from("there the story ends, before ") + Words::listed(unfinished);
            self.voice.say(vec![(None, ending + " could see it through")]);
        }
        if self.story.steps.is_empty() {
            self.voice.say(vec![(None, Words::from("nothing happened"))]);
        }
        self.voice.into_paragraphs()
    }
}
