//! Tells a story with its motives woven in.
//!
//! A goal is stated once, at the first step taken for it, unless the reader has just heard it ordered. It
//! is recalled only when its owner returns to it from another. A run of one character's steps toward one
//! goal shares a sentence. A failed plan is told where it branches off, and its ruin where that happens.

use std::collections::BTreeMap;

use storyplan_model::{Argument, FailedPlan, Means, ObjectId, Reason, Story};

use crate::english::{Role, Wording, Words};

mod voice;

use voice::Voice;

/// The most steps that share a sentence.
const LONGEST_RUN: usize = 3;
/// A paragraph of this many sentences ends when another character takes over, and of twice as many at once.
const FULL_PARAGRAPH: usize = 4;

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
    let mut narrator = Narrator {
        wording,
        story,
        voice: Voice::new(wording),
        is_told: vec![false; story.frames.len()],
        pursuing: BTreeMap::new(),
        motives_told: 0,
    };
    let mut next = 0;
    while next < story.steps.len() {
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
    voice: Voice<'a>,
    /// For each frame, whether the reader knows its goal.
    is_told: Vec<bool>,
    /// The frame in which each character last acted.
    pursuing: BTreeMap<ObjectId, usize>,
    motives_told: usize,
}

impl<'a> Narrator<'a> {
    /// Tells one run of steps, and returns the step after it.
    fn tell_from(&mut self, first: usize) -> usize {
        let steps = &self.story.steps;
        let clause = self.clause(first);
        let lead = self.lead_reason(first, &clause);
        let changes_hands = first > 0 && steps[first].actors.first() != steps[first - 1].actors.first();
        let follows_its_cause =
            lead.is_some_and(|it| self.story.frames[it.frame].motivated_by == first.checked_sub(1));
        let room = if changes_hands && !follows_its_cause { FULL_PARAGRAPH } else { 2 * FULL_PARAGRAPH };
        if self.voice.sentences_in_paragraph() >= room && first + 2 < steps.len() {
            self.voice.end_paragraph();
        }
        for reason in steps[first].reasons.iter().filter(|it| Some(it.frame) != lead.map(|it| it.frame)) {
            if !std::mem::replace(&mut self.is_told[reason.frame], true) && !self.was_ordered(reason.frame) {
                self.voice.say(vec![(Some(first), self.wanted(reason.frame))]);
            }
        }
        let (opening, length) = self.opening(first, &clause, lead);
        let last =
            (first..first + length - 1).find(|&step| !self.runs_on(step)).unwrap_or(first + length - 1);
        let mut sentence = vec![(Some(first), opening)];
        for step in first + 1..=last {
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
        last + 1
    }

    fn clause(&self, step: usize) -> Words {
        self.wording.step(&self.story.steps[step].step)
    }

    /// The reason of the one whom the clause is about, or else of the only actor.
    fn lead_reason(&self, step: usize, clause: &Words) -> Option<&'a Reason> {
        let step = &self.story.steps[step];
        let only_actor = step.actors.first().copied().filter(|_| step.actors.len() == 1);
        let lead = only_actor.or(clause.subject())?;
        step.reasons.iter().find(|reason| self.story.frames[reason.frame].character == lead)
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

    fn wanted(&self, frame: usize) -> Words {
        let it = &self.story.frames[frame];
        let verb =
            if it.motivated_by.is_some() && self.motives_told > 0 { " now wanted " } else { " wanted " };
        Words::mention(it.character, Role::Subject) + verb + self.wish(frame)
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
            let is_prompt = frame.motivated_by == step.checked_sub(1);
            (led_by(if is_prompt { "so " } else { "as bidden, " }), LONGEST_RUN)
        } else if is_new {
            let motive = self.with_motive(reason.frame, clause, is_about_owner);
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

    /// Takes turns between two ways to state a motive.
    fn with_motive(&self, frame: usize, clause: &Words, is_about_owner: bool) -> Words {
        let wish = self.wish(frame);
        let has_pronoun = self.wording.pronoun(self.story.frames[frame].character).is_some();
        if is_about_owner && self.motives_told % 3 == 2 && wish.strip_prefix("to ").is_some() {
            Words::from("determined ") + wish + ", " + clause.clone()
        } else if is_about_owner && !has_pronoun {
            self.wanted(frame) + ", and so" + clause.predicate()
        } else {
            self.wanted(frame) + ", so " + clause.clone()
        }
    }

    /// Whether the step after this one can share its sentence.
    fn runs_on(&self, step: usize) -> bool {
        let Some([this, next]) = self.story.steps.get(step..step + 2) else { return false };
        let (clause, next_clause) = (self.clause(step), self.clause(step + 1));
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
                let owner = Words::mention(plan.branch.character, Role::Possessive);
                let cause = self.wording.literal(&thwarting.literal).in_the_past();
                let ruin = Words::from("that was the end of ") + owner + " plan, for now " + cause;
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
        if !clauses.is_empty() {
            let owner = Words::mention(plan.branch.character, Role::Subject);
            let vision = owner + " could already picture how " + Words::listed(clauses);
            self.voice.say(vec![(Some(step), vision)]);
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
