//! Lists the stories, shortest first. Each ends as soon as it reaches the goal.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;

use hashbrown::HashSet;
use storyplan_belief_model::{Fault, Step};
use storyplan_claims::Evidence;
use storyplan_model::Halt;

use crate::planner::Planner;
use crate::plot::Plot;
use crate::run::{Run, accepted};
use crate::shortest::Shortest;
use crate::store::WorldId;
use crate::task::ActionId;
use crate::tuning::MAX_STEPS;
use crate::workers::Valid;

impl Run<'_, '_> {
    /// Adds to the story that `search` found the others, one order for each set of steps.
    pub fn list(&mut self, search: &mut Shortest, slack: u64, limit: Option<usize>) -> Result<(), Halt> {
        let history = self.setting.history.len();
        let allowed = self.setting.limits.story_steps.map_or(usize::MAX, |limit| limit - history);
        let most = search.least.saturating_add(usize::try_from(slack).unwrap_or(usize::MAX)).min(allowed);
        let horizon = search.plot.horizon;
        let sorted = |mut steps: Vec<Step>| {
            steps.sort_unstable();
            steps
        };
        let first = self.known.best().expect("the search has found a story").clone();
        let mut listed: HashSet<_> =
            HashSet::from([sorted(first.0.steps.iter().map(|it| it.step.clone()).collect())]);
        let mut stories = vec![first];
        let is_whole = self.with_judge(self.setting, horizon, |judge| {
            let mut offer = |actions: &[ActionId]| {
                let steps = self.steps(actions);
                if listed.contains(&sorted(steps.clone()))
                    || matches!(judge.faults(&steps)?[..], [Fault::Needless { .. }])
                {
                    return Ok(ControlFlow::Continue(()));
                }
                if limit.is_some_and(|limit| stories.len() >= limit) {
                    return Ok(ControlFlow::Break(()));
                }
                stories.push(Valid(Rc::new(accepted(judge.judge(&steps)?)?)));
                listed.insert(sorted(steps));
                Ok(ControlFlow::Continue(()))
            };
            for steps in search.least..=most.min(MAX_STEPS) {
                let seen = (steps == search.least).then(HashSet::new);
                let mut listing = Listing {
                    planner: self.planner,
                    plot: &mut search.plot,
                    offer: &mut offer,
                    seen,
                    actions: Vec::new(),
                };
                if listing.extend(search.start, steps)?.is_break() {
                    return Ok(false);
                }
            }
            Ok(most <= MAX_STEPS)
        });
        let coverage = self.coverage(Some(most.saturating_add(history)), Some(horizon.plan_steps));
        stories.into_iter().for_each(|story| self.known.learn(coverage, Evidence::Listed(story)));
        if is_whole? {
            self.known.learn(coverage, Evidence::AtMost(listed.len()));
        }
        Ok(())
    }
}

type Offer<'r> = dyn FnMut(&[ActionId]) -> Result<ControlFlow<()>, Halt> + 'r;

struct Listing<'r, 'a> {
    planner: &'r RefCell<Planner<'a>>,
    plot: &'r mut Plot,
    /// Is offered each sequence, and may use the planner.
    offer: &'r mut Offer<'r>,
    /// Each world that has been reached, with the sorted actions that led there. Another order of them has the
    /// same sequels, unless a sequence may be turned down for steps that are needless in only one order.
    seen: Option<HashSet<(WorldId, Vec<ActionId>)>>,
    actions: Vec<ActionId>,
}

impl Listing<'_, '_> {
    /// Offers every way to go on from `world` with exactly `steps` more.
    fn extend(&mut self, world: WorldId, steps: usize) -> Result<ControlFlow<()>, Halt> {
        let is_met = self.planner.borrow_mut().is_met(world, self.plot.target)?;
        if is_met && steps == 0 {
            return (self.offer)(&self.actions);
        }
        let mut sorted = self.actions.clone();
        sorted.sort_unstable();
        if is_met || steps == 0 || self.seen.as_mut().is_some_and(|seen| !seen.insert((world, sorted))) {
            return Ok(ControlFlow::Continue(()));
        }
        self.planner.borrow_mut().minds.tick()?;
        let listing = self.planner.borrow_mut().minds.worlds.listing(world)?;
        for place in listing {
            let Some((action, next)) = self.step(world, place, steps)? else { continue };
            self.actions.push(action);
            let flow = self.extend(next, steps - 1)?;
            self.actions.pop();
            if flow.is_break() {
                return Ok(flow);
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// The action at a place of the world's listing and the world after it, if it opens a story of `steps`.
    fn step(
        &mut self,
        world: WorldId,
        place: usize,
        steps: usize,
    ) -> Result<Option<(ActionId, WorldId)>, Halt> {
        let planner = &mut *self.planner.borrow_mut();
        let Some(action) = self.plot.outline.step(planner, world, place, steps)? else { return Ok(None) };
        let next = planner.minds.worlds.after(world, action, planner.height(self.plot.horizon))?;
        let opens_a_story = self.plot.story_opening_with(planner, world, action, next, steps)?;
        Ok(opens_a_story.then_some((action, next)))
    }
}
