//! What a character can do now, and what each step would do to the story.
//!
//! Steps after which the current story still works need no search. The others are searched in rounds of
//! growing effort, so that one hard step does not use up the time of the easy ones.

use serde::{Deserialize, Serialize};
use storyplan_model::{
    Argument, Halt, Limit, Monitor, ObjectId, Request, Rules, Setting, Status, Step, Term, Wanted,
};
use storyplan_solve as solve;

use super::{Session, without};
use crate::Error;
use crate::inquiry::Inquiry;
use crate::world::SideWork;

/// States evaluated for each undecided step in the first round, and the factor for each round after.
pub(crate) const FIRST_EFFORT: u64 = 500;
pub(crate) const EFFORT_GROWTH: u64 = 8;

/// A step that a character can take now.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Choice {
    /// The step, as [`Session::act`] takes it.
    pub action: String,
    /// What it would do to the story.
    pub outlook: Outlook,
}

/// What a step would do to the story.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outlook {
    /// It is a step of the current story, and may come next.
    KeepsStory,
    /// The current story does not take it next, but another story can.
    NeedsNewStory,
    /// It is proved that no story reaches the outcome after it.
    Impossible,
    /// The monitor stopped the work first.
    Unknown,
}

impl Session {
    /// Every step that can happen now with `character` among its actors. A step that hands over a goal comes
    /// once for each goal that its receiver has a step to make. If no current story works, one is planned first.
    ///
    /// To prove a step fatal can take as long as any search, so give the monitor a limit in a large world.
    ///
    /// ```
    /// use storyplan::{Options, Outlook, Session, Unlimited, World};
    ///
    /// let mut game = Session::new(&World::example("manor")?, &Options::new().player("edmund"))?;
    /// let choices = game.options("edmund", &Unlimited)?;
    /// let detour = choices.iter().find(|choice| choice.action == "(go edmund study library)").unwrap();
    /// assert_eq!(detour.outlook, Outlook::NeedsNewStory);
    /// # Ok::<(), storyplan::Error>(())
    /// ```
    pub fn options(&mut self, character: &str, monitor: &dyn Monitor) -> Result<Vec<Choice>, Error> {
        if let Some(game) = &mut self.game {
            return game.options(character, monitor);
        }
        let world = self.world.clone();
        let inquiry = Inquiry::bare(&world);
        let character = inquiry.object(character)?;
        let mut steps =
            solve::possible_steps(&world.model, &self.situation, character, world.cache(), monitor)
                .map_err(|halt| inquiry.error(halt))?;
        self.ensure_story(monitor);
        // The story may hand over a goal that its receiver can only hand on, which the list leaves out.
        let planned = self.now.planned.iter().flatten();
        steps.extend(planned.filter(|step| self.can_take(character, step)).cloned());
        steps.sort();
        steps.dedup();

        let monitor: &dyn Monitor = &SideWork::new("options", monitor);
        let mut outlooks: Vec<_> = steps
            .iter()
            .map(|step| self.outlook_by_story(step, monitor).unwrap_or(Outlook::Unknown))
            .collect();
        let mut undecided: Vec<_> = (0..steps.len()).filter(|&it| outlooks[it] == Outlook::Unknown).collect();
        let mut effort = FIRST_EFFORT;
        while !undecided.is_empty() {
            undecided.retain(|&index| match self.outlook_by_search(&steps[index], effort, monitor) {
                Ok(outlook) => {
                    outlooks[index] = outlook;
                    false
                }
                // A doubt about an imagined branch also ends in this limit, however great the effort.
                Err(limit) => limit == Limit::Effort && effort < u64::from(u32::MAX),
            });
            effort = effort.saturating_mul(EFFORT_GROWTH);
        }
        let choice = |(action, outlook)| Choice { action, outlook };
        Ok(self.texts(&steps).into_iter().zip(outlooks).map(choice).collect())
    }

    fn can_take(&self, character: ObjectId, step: &Step) -> bool {
        let is_character = |actor: &Term| match *actor {
            Term::Object(object) => object == character,
            Term::Variable(slot) => step.arguments[slot.index()] == Argument::Object(character),
        };
        let model = &self.world.model;
        model.domain.actions[step.action].actors.iter().any(is_character)
            && storyplan_validate::unmet(model, &self.situation, step).is_empty()
    }

    fn ensure_story(&mut self, monitor: &dyn Monitor) {
        let request = Request { setting: self.setting.clone(), wanted: Wanted::Fast, ..Request::default() };
        let answer = self.keep_or_search(&request, monitor);
        self.remember(&answer);
    }

    fn setting_after(&self, step: &Step) -> Setting {
        let mut setting = self.setting.clone();
        setting.history.push(step.clone());
        setting
    }

    fn outlook_by_story(&self, step: &Step, monitor: &dyn Monitor) -> Result<Outlook, Halt> {
        monitor.check()?;
        let Some(planned) = &self.now.planned else { return Ok(Outlook::Unknown) };
        let (model, setting) = (&self.world.model, self.setting_after(step));
        let steps = [setting.history.clone(), without(planned, step)].concat();
        let still_works = match setting.rules {
            Rules::Conflict => {
                solve::judge(model, &setting, &steps, self.world.cache(), monitor).status == Status::Found
            }
            _ => storyplan_validate::faults(model, &setting, &steps, &[], monitor)?.is_empty(),
        };
        Ok(match (still_works, planned.contains(step)) {
            (true, true) => Outlook::KeepsStory,
            (true, false) => Outlook::NeedsNewStory,
            (false, _) => Outlook::Unknown,
        })
    }

    fn outlook_by_search(&self, step: &Step, effort: u64, monitor: &dyn Monitor) -> Result<Outlook, Limit> {
        monitor.check()?;
        let setting = self.setting_after(step);
        let request = Request { setting, wanted: Wanted::Fast, effort: Some(effort), ..Request::default() };
        let answer = solve::solve(&self.world.model, &request, self.world.cache(), monitor);
        match answer.status {
            Status::Found => Ok(Outlook::NeedsNewStory),
            Status::Impossible => Ok(Outlook::Impossible),
            _ => answer.limit.map_or(Ok(Outlook::Unknown), Err),
        }
    }
}
