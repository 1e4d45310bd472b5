//! What a character can do now, and what each step would do to the story.
//!
//! Steps after which the current story still works need no search. The others are searched in rounds of
//! growing effort, so that one hard step does not use up the time of the easy ones.

use storyplan_model::{
    Argument, Halt, Limit, Monitor, ObjectId, Request, Rules, Setting, Status, Step, Term, Wanted,
};
use storyplan_render::Offer;
use storyplan_solve::{self as solve, Variety};

use super::Game;
use super::plan::Closing;
use crate::inquiry::Inquiry;
use crate::session::without;
use crate::tuning::{EFFORT_GROWTH, FIRST_EFFORT};
use crate::world::SideWork;
use crate::{Choice, Error, Outlook};

impl Game {
    pub fn options(&mut self, character: &str, monitor: &dyn Monitor) -> Result<Vec<Choice>, Error> {
        let character = Inquiry::bare(self.world()).object(character)?;
        let possible = self.possible_steps(character, monitor)?;
        self.replan(&self.quick_request(), Variety::default(), Closing::AsPlanned, monitor);
        let steps = self.with_planned(possible, character);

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
        let offers = storyplan_render::offers(&self.world().model, character, &steps);
        let choice =
            |(offer, outlook): (Offer, _)| Choice { action: offer.action, outlook, sentence: offer.menu };
        Ok(offers.into_iter().zip(outlooks).map(choice).collect())
    }

    pub fn offers(&self, character: &str, monitor: &dyn Monitor) -> Result<Vec<Offer>, Error> {
        let character = Inquiry::bare(self.world()).object(character)?;
        let steps = self.with_planned(self.possible_steps(character, monitor)?, character);
        Ok(storyplan_render::offers(&self.world().model, character, &steps))
    }

    fn possible_steps(&self, character: ObjectId, monitor: &dyn Monitor) -> Result<Vec<Step>, Error> {
        let world = self.world();
        let now = &self.history.situation;
        solve::possible_steps(&world.model, now, character, world.cache(), monitor)
            .and_then(|steps| storyplan_validate::within_scruples(&world.model, now, steps, monitor))
            .map_err(|halt| Inquiry::bare(world).error(halt))
    }

    /// The story may hand over a goal that its receiver can only hand on, which the possible steps leave out.
    fn with_planned(&self, mut steps: Vec<Step>, character: ObjectId) -> Vec<Step> {
        let orders = self
            .now
            .planned
            .iter()
            .flatten()
            .filter(|it| it.arguments.iter().any(|it| it.literal().is_some()));
        steps.extend(orders.filter(|step| self.can_take(character, step)).cloned());
        steps.sort_unstable();
        steps.dedup();
        steps
    }

    fn can_take(&self, character: ObjectId, step: &Step) -> bool {
        let is_character = |actor: &Term| match *actor {
            Term::Object(object) => object == character,
            Term::Variable(slot) => step.arguments[slot.index()] == Argument::Object(character),
        };
        let model = &self.world().model;
        model.domain.actions[step.action].actors.iter().any(is_character)
            && storyplan_validate::unmet(model, &self.history.situation, step).is_empty()
    }

    fn setting_after(&self, step: &Step) -> Setting {
        let mut setting = self.setting();
        setting.history.push(step.clone());
        setting
    }

    fn outlook_by_story(&self, step: &Step, monitor: &dyn Monitor) -> Result<Outlook, Halt> {
        monitor.check()?;
        let Some(planned) = &self.now.planned else { return Ok(Outlook::Unknown) };
        let (model, setting) = (&self.world().model, self.setting_after(step));
        let steps = [setting.history.clone(), without(planned, step)].concat();
        let still_works = match setting.rules {
            Rules::Conflict => {
                solve::judge(model, &setting, &steps, self.world().cache(), monitor).status == Status::Found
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
        let answer = solve::solve(&self.world().model, &request, self.world().cache(), monitor);
        match answer.status {
            Status::Found => Ok(Outlook::NeedsNewStory),
            Status::Impossible => Ok(Outlook::Impossible),
            _ => answer.limit.map_or(Ok(Outlook::Unknown), Err),
        }
    }
}
