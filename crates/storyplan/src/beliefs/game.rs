//! A [`Session`](crate::Session) in a world with beliefs. Its methods are those of the session.

use std::sync::Arc;

use storyplan_belief::{Outcome, Request};
use storyplan_belief_model::{Horizon, Setting, Step};
use storyplan_belief_validate::Judge;
use storyplan_model::{Diagnosis, Limit, Monitor, ObjectId, Question, Status, Unlimited, Wanted};
use storyplan_render::Offer;

use super::{Beliefs, refuse_variety, unsupported};
use crate::inquiry::Inquiry;
use crate::session::{Position, not_one_step, without};
use crate::tuning::{COMPARED_DEPTH, COMPARED_STEPS, EFFORT_GROWTH, FIRST_EFFORT};
use crate::world::SideWork;
use crate::{Answer, Choice, Edit, Error, Input, Options, Outlook, PlanOptions, SavedGame, World};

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
            return Err(inquiry.error(not_one_step(history.len() - self.past.len())));
        };
        let planned = self.planned.as_ref().map(|planned| without(planned, step));
        self.past.push(std::mem::replace(&mut self.planned, planned));
        self.setting.history = history;
        Ok(())
    }

    pub fn world(&self) -> &World {
        &self.world
    }

    pub fn edit(&mut self, _: &Edit) -> Result<(), Error> {
        let refusal = unsupported("edits").with_help("declare an action without consenters, and act it");
        Err(Inquiry::bare(&self.world).error(refusal))
    }

    pub fn undo(&mut self) -> Result<Option<String>, Error> {
        let Some(last) = self.setting.history.pop() else { return Ok(None) };
        self.planned = self.past.pop().flatten();
        Ok(Some(self.beliefs.world.step_text(&last)))
    }

    pub fn steps_taken(&self) -> usize {
        self.setting.history.len()
    }

    pub fn position(&self) -> Result<Position, Error> {
        let Setting { limits, history, .. } = &self.setting;
        let plan_steps = limits.plan_steps.unwrap_or(COMPARED_STEPS);
        let horizon = Horizon { plan_steps, depth: limits.depth.unwrap_or(COMPARED_DEPTH) };
        let margin = self.beliefs.world.margin(COMPARED_STEPS).levels;
        let fingerprint = Judge::new(&self.beliefs.world, &self.setting, horizon, margin, &Unlimited)
            .and_then(|mut judge| judge.fingerprint_after(history))
            .map_err(|halt| Inquiry::bare(&self.world).error(halt))?;
        Ok(Position::Beliefs(fingerprint, limits.story_steps.map(|_| history.len())))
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

    pub fn plan(&mut self, options: &PlanOptions, monitor: &dyn Monitor) -> Answer {
        let request = Request {
            wanted: options.wanted(),
            explains: !options.skips_diagnosis,
            effort: options.effort,
            memory: options.memory_limit,
            ..Request::default()
        };
        let (world, beliefs) = (self.world.clone(), self.beliefs.clone());
        beliefs.answer(&world, request.wanted.question(), |inquiry| {
            refuse_variety(inquiry, options.variety())?;
            let outcome = self.keep_or_search(request, monitor);
            beliefs.add_slips(inquiry, &self.setting);
            Ok(outcome)
        })
    }

    /// Here a story that could have ended sooner is no story, so none goes on past its goal.
    pub fn forecast(&mut self, effort: u64, monitor: &dyn Monitor) -> Answer {
        let request = Request { wanted: Wanted::Fast, effort: Some(effort), ..Request::default() };
        let outcome = self.keep_or_search(request, monitor);
        self.beliefs.answer(&self.world, Question::Solve, |_| Ok(outcome))
    }

    pub fn cause(&self, effort: u64, monitor: &dyn Monitor) -> Option<Diagnosis> {
        let setting = self.setting.clone();
        let request =
            Request { setting, wanted: Wanted::Fast, explains: true, effort: Some(effort), memory: None };
        self.beliefs.search(&request, monitor).answer.diagnosis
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

    pub fn offers(&self, character: &str, monitor: &dyn Monitor) -> Result<Vec<Offer>, Error> {
        let (character, steps) = self.possible_steps(character, monitor)?;
        Ok(storyplan_render::belief_offers(&self.beliefs.world, character, &steps))
    }

    fn possible_steps(&self, character: &str, monitor: &dyn Monitor) -> Result<(ObjectId, Vec<Step>), Error> {
        let inquiry = Inquiry::bare(&self.world);
        let character = self.beliefs.character(&inquiry, character)?;
        let history = &self.setting.history;
        let playable = self.beliefs.replay(history.len(), monitor, |judge| judge.playable_after(history));
        let mut steps = playable.map_err(|halt| inquiry.error(halt))?;
        steps.retain(|step| self.beliefs.world.consenters(step).contains(&character));
        Ok((character, steps))
    }

    pub fn options(&mut self, character: &str, monitor: &dyn Monitor) -> Result<Vec<Choice>, Error> {
        let (character, steps) = self.possible_steps(character, monitor)?;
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
        let offers = storyplan_render::belief_offers(&self.beliefs.world, character, &steps);
        let choice =
            |(offer, outlook): (Offer, _)| Choice { action: offer.action, outlook, sentence: offer.menu };
        Ok(offers.into_iter().zip(outlooks).map(choice).collect())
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
