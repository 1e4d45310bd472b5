//! A [`Session`](crate::Session) in a world with beliefs. Its methods are those of the session.

use std::sync::Arc;

use storyplan_belief::{Outcome, Request};
use storyplan_belief_model::{Setting, Step};
use storyplan_model::{Diagnostic, Limit, Monitor, Status, Unlimited, Wanted};

use super::Beliefs;
use crate::inquiry::Inquiry;
use crate::session::{EFFORT_GROWTH, FIRST_EFFORT, without};
use crate::world::SideWork;
use crate::{Answer, Choice, Error, Input, Options, Outlook, SavedGame, World};

#[derive(Clone)]
pub(crate) struct Game {
    world: World,
    beliefs: Arc<Beliefs>,
    setting: Setting,
    /// What remains of the story that was last planned. It may no longer work.
    planned: Option<Vec<Step>>,
    /// What was planned just before each step of the history.
    past: Vec<Option<Vec<Step>>>,
}

impl Game {
    pub fn new(world: &World, beliefs: &Arc<Beliefs>, options: &Options) -> Result<Self, Error> {
        let mut inquiry = Inquiry::bare(world);
        let setting = beliefs.setting(&mut inquiry, options)?;
        beliefs.replay(0, &Unlimited, |_| Ok(())).map_err(|halt| inquiry.error(halt))?;
        let past = vec![None; setting.history.len()];
        Ok(Self { world: world.clone(), beliefs: beliefs.clone(), setting, planned: None, past })
    }

    pub fn act(&mut self, step: &str) -> Result<(), Error> {
        let mut inquiry = Inquiry::bare(&self.world);
        let history =
            self.beliefs.continued(&mut inquiry, &self.setting.history, &Input::new("step", step))?;
        let [step] = &history[self.past.len()..] else {
            let message = format!("expected one step, but found {}", history.len() - self.past.len());
            return Err(inquiry.error(Diagnostic::error("not-one-step", message)));
        };
        let planned = self.planned.as_ref().map(|planned| without(planned, step));
        self.past.push(std::mem::replace(&mut self.planned, planned));
        self.setting.history = history;
        Ok(())
    }

    pub fn undo(&mut self) -> Result<String, Error> {
        let last = self
            .setting
            .history
            .pop()
            .ok_or_else(|| Error::new("nothing-to-undo", "there is no step to undo"))?;
        self.planned = self.past.pop().flatten();
        Ok(self.beliefs.world.step_text(&last))
    }

    pub fn facts(&self) -> Vec<String> {
        let history = &self.setting.history;
        let facts = self.beliefs.replay(history.len(), &Unlimited, |judge| judge.facts_after(history));
        facts
            .expect("the history has been played before")
            .iter()
            .map(|it| self.beliefs.world.fact_text(it))
            .collect()
    }

    pub fn history(&self) -> Vec<String> {
        self.texts(&self.setting.history)
    }

    pub fn planned(&self) -> Vec<String> {
        self.texts(self.planned.as_deref().unwrap_or_default())
    }

    pub fn players(&self) -> Vec<String> {
        self.setting.players.iter().map(|&player| self.beliefs.world.entities[player].name.clone()).collect()
    }

    pub fn resume(&mut self, saved: &SavedGame) -> Result<(), Error> {
        let mut inquiry = Inquiry::bare(&self.world);
        let history =
            self.beliefs.continued(&mut inquiry, &[], &Input::new("history", saved.history.join("\n")))?;
        let planned = self.beliefs.steps(&mut inquiry, &Input::new("planned", saved.planned.join("\n")))?;
        self.planned = (!planned.is_empty()).then(|| planned.into_iter().map(|it| it.step).collect());
        self.past = vec![None; history.len()];
        self.setting.history = history;
        Ok(())
    }

    /// The request's own setting is ignored.
    pub fn plan(&mut self, request: Request, monitor: &dyn Monitor) -> Answer {
        let kind = request.wanted.question();
        let outcome = self.keep_or_search(request, monitor);
        self.beliefs.answer(&self.world, kind, |_| Ok(outcome))
    }

    /// The current story is kept for as long as it works and no other is shorter.
    fn keep_or_search(&mut self, request: Request, monitor: &dyn Monitor) -> Outcome {
        let request = Request { setting: self.setting.clone(), ..request };
        let wants_one = matches!(request.wanted, Wanted::Shortest | Wanted::Fast);
        let planned = self.planned.as_ref().filter(|_| wants_one);
        let outcome = match planned.and_then(|planned| self.still_works(&self.setting, planned, monitor)) {
            Some(kept) if request.wanted == Wanted::Fast => kept,
            Some(kept) => self.shorter_than(kept, request, monitor),
            None => self.beliefs.search(&request, monitor),
        };
        match (outcome.answer.status, outcome.findings.stories.first()) {
            (Status::Found, Some(story)) => {
                self.planned = Some(story.steps[story.history..].iter().map(|it| it.step.clone()).collect())
            }
            (Status::Impossible, _) => self.planned = None,
            _ => {}
        }
        outcome
    }

    /// A shorter story under the limits of the `kept` one, or else that one with what is proved of it.
    fn shorter_than(&self, mut kept: Outcome, mut request: Request, monitor: &dyn Monitor) -> Outcome {
        request.setting.limits.plan_steps = kept.findings.horizon.map(|horizon| horizon.plan_steps);
        request.setting.limits.depth = kept.findings.horizon.map(|horizon| horizon.depth);
        let fresh = self.beliefs.search(&request, monitor);
        let length = kept.findings.stories[0].steps.len();
        if fresh.answer.status == Status::Error
            || fresh.findings.stories.first().is_some_and(|it| it.steps.len() < length)
        {
            return fresh;
        }
        kept.answer.optimal = fresh.answer.lower_bound >= Some(length as u64);
        kept.answer.lower_bound = fresh.answer.lower_bound;
        kept.answer.limit = fresh.answer.limit;
        kept.answer.stages = fresh.answer.stages;
        kept
    }

    fn still_works(&self, setting: &Setting, planned: &[Step], monitor: &dyn Monitor) -> Option<Outcome> {
        let outcome = self.beliefs.judge(setting, &[&setting.history, planned].concat(), monitor);
        (outcome.answer.status == Status::Found).then_some(outcome)
    }

    pub fn options(&mut self, character: &str, monitor: &dyn Monitor) -> Result<Vec<Choice>, Error> {
        let inquiry = Inquiry::bare(&self.world);
        let character = self.beliefs.character(&inquiry, character)?;
        let history = &self.setting.history;
        let playable = self.beliefs.replay(history.len(), monitor, |judge| judge.playable_after(history));
        let mut steps = playable.map_err(|halt| inquiry.error(halt))?;
        steps.retain(|step| self.beliefs.world.consenters(step).contains(&character));
        self.keep_or_search(Request { wanted: Wanted::Fast, ..Request::default() }, monitor);

        let monitor: &dyn Monitor = &SideWork::new("options", monitor);
        let mut outlooks = vec![Outlook::Unknown; steps.len()];
        let mut undecided: Vec<usize> = (0..steps.len()).collect();
        let mut effort = FIRST_EFFORT;
        while !undecided.is_empty() {
            undecided.retain(|&index| {
                let outlook = self.outlook(&steps[index], effort, monitor);
                outlooks[index] = outlook.unwrap_or(Outlook::Unknown);
                outlook.is_none()
            });
            effort = effort.saturating_mul(EFFORT_GROWTH);
        }
        Ok(self
            .texts(&steps)
            .into_iter()
            .zip(outlooks)
            .map(|(action, outlook)| Choice { action, outlook })
            .collect())
    }

    /// `None` if more effort might tell.
    fn outlook(&self, step: &Step, effort: u64, monitor: &dyn Monitor) -> Option<Outlook> {
        let mut setting = self.setting.clone();
        setting.history.push(step.clone());
        if let Some(planned) =
            self.planned.as_ref().filter(|planned| effort == FIRST_EFFORT && planned.contains(step))
            && self.still_works(&setting, &without(planned, step), monitor).is_some()
        {
            return Some(Outlook::KeepsStory);
        }
        let request = Request { setting, wanted: Wanted::Fast, effort: Some(effort), ..Request::default() };
        let answer = self.beliefs.search(&request, monitor).answer;
        match answer.status {
            Status::Found => Some(Outlook::NeedsNewStory),
            Status::Impossible => Some(Outlook::Impossible),
            _ if answer.limit == Some(Limit::Effort) && answer.work.evaluated >= effort => None,
            _ => Some(Outlook::Unknown),
        }
    }

    fn texts(&self, steps: &[Step]) -> Vec<String> {
        steps.iter().map(|step| self.beliefs.world.step_text(step)).collect()
    }
}
