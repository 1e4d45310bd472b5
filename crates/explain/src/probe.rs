//! Questions put to the solver about variants of the world, within a budget.
//!
//! The budget counts work, not time, so a diagnosis is the same on every run. Its unit is about what it
//! takes to evaluate one state of a small world. Each line of enquiry gets an allowance of its own, so that
//! a hard one does not starve the next.

use std::borrow::Cow;
use std::cell::Cell;

use storyplan_model::{Answer, Monitor, Request, Setting, Status, Story, Wanted, World};
use storyplan_solve::{Cache, Method, Solver, cannot_happen, solve};

use crate::tuning::{
    ALLOWANCE, GLANCE_EFFORT, GLANCE_WORK, GLANCING_STEPS, INSISTENCE, MIN_STATES, PROBE_OVERHEAD,
    PROBE_WORK, REFUTING_EFFORT, STEPS_PER_SETUP_UNIT, STEPS_PER_STATE_UNIT,
};

pub enum Probe {
    Story(Story),
    /// It is proved that there is none.
    NoStory,
    Unknown,
}

impl From<Answer> for Probe {
    fn from(mut answer: Answer) -> Self {
        match answer.status {
            Status::Found => Self::Story(answer.stories.swap_remove(0)),
            Status::Impossible => Self::NoStory,
            _ => Self::Unknown,
        }
    }
}

impl Probe {
    pub fn story(self) -> Option<Story> {
        if let Self::Story(story) = self { Some(story) } else { None }
    }

    pub fn is_no_story(&self) -> bool {
        matches!(self, Self::NoStory)
    }
}

/// The world or an edited copy, which then has a grounding of its own.
pub struct Variant<'a> {
    pub world: Cow<'a, World>,
    cache: Cache,
}

pub struct Prober<'a> {
    world: &'a World,
    cache: &'a Cache,
    monitor: &'a dyn Monitor,
    steps: u64,
    left: Cell<u64>,
    has_insisted: Cell<bool>,
}

impl<'a> Prober<'a> {
    pub fn new(world: &'a World, cache: &'a Cache, steps: usize, monitor: &'a dyn Monitor) -> Self {
        Self {
            world,
            cache,
            monitor,
            steps: steps as u64,
            left: Cell::new(ALLOWANCE),
            has_insisted: Cell::new(false),
        }
    }

    /// Starts a line of enquiry.
    pub fn renew(&self) {
        self.left.set(ALLOWANCE);
    }

    pub fn is_spent(&self) -> bool {
        self.left.get() == 0 || self.monitor.check().is_err()
    }

    pub fn original(&self) -> Variant<'a> {
        Variant { world: Cow::Borrowed(self.world), cache: Cache::default() }
    }

    pub fn edited(&self, edit: impl FnOnce(&mut World)) -> Variant<'a> {
        let mut variant = self.original();
        edit(variant.world.to_mut());
        variant
    }

    pub fn cache_of<'v>(&'v self, variant: &'v Variant) -> &'v Cache {
        if let Cow::Borrowed(_) = variant.world { self.cache } else { &variant.cache }
    }

    pub fn ask(&self, variant: &Variant, setting: &Setting) -> Probe {
        if self.is_spent() { Probe::Unknown } else { self.ask_with(1, variant, setting) }
    }

    /// Like `ask`, but the first question that gets no answer in this way is put again, with more effort.
    pub fn insist(&self, variant: &Variant, setting: &Setting) -> Probe {
        match self.ask(variant, setting) {
            Probe::Unknown if self.monitor.check().is_ok() && !self.has_insisted.replace(true) => {
                self.ask_with(INSISTENCE, variant, setting)
            }
            probe => probe,
        }
    }

    /// Looks only for a story that is easy to find.
    pub fn glance(&self, variant: &Variant, setting: &Setting) -> Option<Story> {
        if !self.is_crowded() {
            return self.ask(variant, setting).story();
        }
        self.charge(GLANCE_WORK);
        Probe::from(self.run_only(Method::Chapters, GLANCE_EFFORT, variant, setting)?).story()
    }

    /// Whether even one probe takes a while.
    pub fn is_crowded(&self) -> bool {
        self.steps > GLANCING_STEPS
    }

    fn ask_with(&self, patience: u64, variant: &Variant, setting: &Setting) -> Probe {
        let effort = patience * (PROBE_WORK / state_cost(self.steps)).max(MIN_STATES);
        let answer = solve(&variant.world, &request(setting, effort), self.cache_of(variant), self.monitor);
        self.charge(self.work_of(&answer));
        match Probe::from(answer) {
            // So little effort is spent before the refuter has had a turn.
            Probe::Unknown if patience == 1 => self
                .run_only(Method::Abstracting, REFUTING_EFFORT, variant, setting)
                .map_or(Probe::Unknown, Probe::from),
            probe => probe,
        }
    }

    fn run_only(&self, method: Method, effort: u64, variant: &Variant, setting: &Setting) -> Option<Answer> {
        let cache = self.cache_of(variant);
        // An edit may leave a step of the history unable to happen.
        let faults =
            storyplan_validate::faults(&variant.world, setting, &setting.history, &[], self.monitor).ok()?;
        if faults.iter().any(cannot_happen) {
            return None;
        }
        let now = cache.situation_after(&variant.world, &setting.history, self.monitor).ok()?;
        Some(Solver::new(request(setting, effort), now).only(method).run(&variant.world, cache, self.monitor))
    }

    fn charge(&self, work: u64) {
        self.left.set(self.left.get().saturating_sub(work));
    }

    fn work_of(&self, answer: &Answer) -> u64 {
        let states = answer.work.evaluated + answer.work.imagined;
        let setup = (self.steps + self.world.problem.initial.len() as u64) / STEPS_PER_SETUP_UNIT;
        PROBE_OVERHEAD + setup + states * state_cost(answer.work.steps)
    }
}

fn request(setting: &Setting, effort: u64) -> Request {
    Request { setting: setting.clone(), wanted: Wanted::Fast, effort: Some(effort), ..Request::default() }
}

fn state_cost(steps: u64) -> u64 {
    1 + steps / STEPS_PER_STATE_UNIT
}
