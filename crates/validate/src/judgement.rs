//! Plays a sequence out, gives each actor of each step their best reason, and lists the faults.
//!
//! One slip should give one fault. So a step that cannot happen still has its effects and still uses
//! what is true; a missing fact is reported at the first step that needs it, not at each; and a step
//! that cannot happen is not also blamed for serving nothing, unless its actor wants nothing at all.

use std::cmp::Reverse;

use hashbrown::HashMap;
use storyplan_model::{Branch, FactId, Fault, Halt, ObjectId, Rules, Setting, StableSort, Step};

use crate::branches::Imagined;
use crate::evaluate::Evaluator;
use crate::facts::Facts;
use crate::reasons::Reasons;
use crate::scruples::Scruples;
use crate::timeline::Timeline;
use crate::{constraints, unmet};

/// Why one actor takes one step.
#[derive(Clone, Copy)]
pub struct Motive {
    pub actor: ObjectId,
    pub intention: FactId,
    /// Index into `Judgement::imagined`, unless the reason is real.
    pub branch: Option<usize>,
}

pub struct Judgement<'a> {
    pub setting: &'a Setting,
    pub timeline: Timeline<'a>,
    pub reasons: Reasons,
    /// The branches on which some motive rests.
    pub imagined: Vec<Imagined<'a>>,
    /// By step.
    pub motives: Vec<Vec<Motive>>,
    pub faults: Vec<Fault>,
}

impl<'a> Judgement<'a> {
    pub fn new(
        evaluator: &mut Evaluator<'_>,
        setting: &'a Setting,
        steps: &'a [Step],
        branches: &'a [Branch],
    ) -> Result<Self, Halt> {
        let timeline = Timeline::play(evaluator, steps)?;
        let reasons = Reasons::find(evaluator, &timeline, setting.rules)?;
        let real_motives = |step: usize| {
            let motives = timeline.events[step].actors.iter().filter_map(|&actor| {
                let intention = reasons.best(&evaluator.facts, &timeline, step, actor)?;
                Some(Motive { actor, intention, branch: None })
            });
            motives.collect()
        };
        let motives = (0..steps.len()).map(real_motives).collect();
        let mut judgement =
            Self { setting, timeline, reasons, imagined: Vec::new(), motives, faults: Vec::new() };
        if setting.rules >= Rules::Conflict {
            judgement.imagine(evaluator, branches)?;
        }
        judgement.faults = judgement.list_faults(evaluator);
        evaluator.check()?;
        Ok(judgement)
    }

    /// The steps, with their intentions, whose best reasons are real.
    pub fn real_roots(&self) -> impl Iterator<Item = (usize, FactId)> {
        self.motives.iter().enumerate().flat_map(|(step, motives)| {
            motives.iter().filter(|it| it.branch.is_none()).map(move |it| (step, it.intention))
        })
    }

    fn lacks_reason(&self, step: usize, actor: ObjectId) -> bool {
        step >= self.setting.history.len()
            && self.timeline.events[step].actors.contains(&actor)
            && !self.setting.players.contains(&actor)
            && self.motives[step].iter().all(|motive| motive.actor != actor)
    }

    /// Gives imagined reasons to the steps that lack real ones. The branch that explains most goes
    /// first, so that a character is not shown with two plans where one will do.
    fn imagine(&mut self, evaluator: &mut Evaluator<'_>, branches: &'a [Branch]) -> Result<(), Halt> {
        let mut candidates = Vec::new();
        for branch in branches.iter().filter(|branch| branch.after <= self.timeline.len()) {
            let actor = branch.character;
            let lacking: Vec<_> = (0..branch.after).filter(|&step| self.lacks_reason(step, actor)).collect();
            if !lacking.is_empty()
                && let Some(imagined) = Imagined::check(evaluator, self.setting, &self.timeline, branch)?
            {
                let best = |step| imagined.reasons.best(&evaluator.facts, &imagined.timeline, step, actor);
                let explained: Vec<_> =
                    lacking.into_iter().filter_map(|step| Some((step, best(step)?))).collect();
                candidates.push((imagined, explained));
            }
        }
        candidates.stable_sort_by_key(|(it, explained)| (Reverse(explained.len()), it.branch.steps.len()));
        for (mut imagined, mut explained) in candidates {
            let actor = imagined.branch.character;
            explained.retain(|&(step, _)| self.lacks_reason(step, actor));
            for &(step, intention) in &explained {
                self.motives[step].push(Motive { actor, intention, branch: Some(self.imagined.len()) });
            }
            if !explained.is_empty() {
                imagined.roots.extend(explained);
                self.imagined.push(imagined);
            }
        }
        Ok(())
    }

    fn list_faults(&self, evaluator: &mut Evaluator<'_>) -> Vec<Fault> {
        let mut faults = Vec::new();
        // For each literal found missing, the step that had made it false.
        let mut reported = HashMap::new();
        let scruples = Scruples::of(evaluator.world);
        for (step, event) in self.timeline.events.iter().enumerate() {
            let news = event.unmet.iter().filter(|part| {
                part.lit.is_none_or(|lit| {
                    let since = self.timeline.maker(lit.negated(), step);
                    reported.insert(lit, since) != Some(since)
                })
            });
            let unmet: Vec<_> = news.map(|part| part.text.clone()).collect();
            if !unmet.is_empty() {
                faults.push(Fault::CannotHappen { step, unmet });
            }
            if step >= self.setting.history.len() {
                faults.extend(scruples.faults(evaluator, &self.timeline, step));
            }
            let lacking = event.actors.iter().filter(|&&actor| self.lacks_reason(step, actor));
            faults.extend(lacking.filter_map(|&actor| self.no_reason(&evaluator.facts, step, actor)));
        }

        evaluator.bind([]);
        let unmet =
            evaluator.unmet(&evaluator.world.problem.outcome, self.timeline.before(self.timeline.len()));
        if !unmet.is_empty() {
            faults.push(Fault::OutcomeUnmet { unmet: unmet::texts(unmet) });
        }
        faults.extend(constraints::broken(evaluator, &self.timeline, self.setting.history.len()));
        faults.stable_sort_by_key(|fault| match fault {
            Fault::CannotHappen { step, .. }
            | Fault::NoReason { step, .. }
            | Fault::AgainstScruples { step, .. }
            | Fault::ConstraintBroken { step: Some(step), .. } => *step,
            _ => usize::MAX,
        });
        faults
    }

    fn no_reason(&self, facts: &Facts, step: usize, actor: ObjectId) -> Option<Fault> {
        let held = facts.intentions_of(actor).filter(|&it| self.timeline.before(step).contains(it));
        let mut goals: Vec<_> = held.map(|intention| facts.goal(intention)).collect();
        goals.sort_unstable();
        let can_happen = self.timeline.events[step].unmet.is_empty();
        (can_happen || goals.is_empty()).then_some(Fault::NoReason { step, actor, goals })
    }
}
