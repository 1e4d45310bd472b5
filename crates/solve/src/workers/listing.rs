//! Stories in order of cost, each once.
//!
//! A* runs until nothing of a given cost is left, remembering every transition. The paths of that cost are then
//! walked, and each new set of steps goes before the validator. So this also serves where not every path is a story.

use std::hash::{DefaultHasher, Hash, Hasher};

use hashbrown::HashSet;
use storyplan_intent::{Filling, PlotStep, StorySpace};
use storyplan_model::{Halt, Limit, StableSort, Step};
use storyplan_search::{Event, Flow, Move, Path, PathVisitor, Strategy};

use crate::job::Job;
use crate::judge::{Judge, Ruling, Valid};
use crate::knowledge::{Coverage, Evidence};
use crate::padding::{self, Dropping};
use crate::round::Round;
use crate::story_search::{Prepared, StorySearch, Subject};
use crate::tally::Stage;
use crate::tuning::{self, EFFORT_IN_DOUBT, MAX_REJECTIONS, SLICE};
use crate::worker::{Standing, Worker};

#[derive(Clone, Copy)]
pub enum Quota {
    /// One story, unless the best so far is as good.
    Shortest,
    All {
        slack: u64,
        limit: Option<usize>,
    },
}

pub struct Lister {
    subject: Subject,
    search: Option<StorySearch>,
    list: List,
    has_goal: bool,
    /// The states evaluated so far, and the number at which the paths are next walked.
    evaluated: u64,
    next_walk: u64,
}

/// What has come of the paths so far. Costs leave out the history.
struct List {
    quota: Quota,
    /// Of the paths that are being listed.
    cost: u64,
    least_cost: Option<u64>,
    /// The sorted steps of each story that is listed.
    listed: Vec<Vec<Step>>,
    /// The same, and those of each padded story.
    seen: HashSet<Vec<Step>>,
    /// Under a cost metric, the cheapest stories that come back to a state. They count only if no other is as cheap.
    circular: Vec<(Vec<Step>, Valid)>,
    rejections: u64,
    /// Once nothing can be proved any more, a story in hand is worth more than a long wait.
    gives_up_at: Option<u64>,
}

impl Lister {
    pub fn new(subject: Subject, quota: Quota) -> Self {
        Self::taking_over(subject, None, quota)
    }

    /// Uses the tables of a search over the same subject, if there is one.
    pub fn taking_over(subject: Subject, mut search: Option<StorySearch>, quota: Quota) -> Self {
        if let Some(search) = &mut search {
            search.restart(Strategy::AllPaths);
        }
        let list = List {
            quota,
            cost: 0,
            least_cost: None,
            listed: Vec::new(),
            seen: HashSet::new(),
            circular: Vec::new(),
            rejections: 0,
            gives_up_at: None,
        };
        Self { subject, search, list, has_goal: false, evaluated: 0, next_walk: 0 }
    }
}

impl Worker for Lister {
    fn coverage(&self) -> Coverage {
        self.subject.coverage()
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let search = match &mut self.search {
            Some(search) => search,
            empty => empty.insert(StorySearch::begin(round, &self.subject, Strategy::AllPaths)?),
        };
        let list = &mut self.list;
        while !round.is_over() {
            list.check_patience(round)?;
            let spent = round.tally.spent;
            let event = search.slice(round, list.cost)?;
            self.evaluated += round.tally.spent - spent;
            self.has_goal |= matches!(event, Event::Goal { .. });
            let is_layer_done = event == Event::Exhausted;
            let mut next_path_cost = None;
            // A limit may come long before the layer ends, so look at what there is from time to time.
            if self.has_goal && (is_layer_done || self.evaluated >= self.next_walk) {
                self.next_walk = self.evaluated * 2 + 1_000;
                next_path_cost = list.walk_paths(round, search)?;
                if list.is_full() {
                    return Ok(Standing::Finished);
                }
            }
            if is_layer_done {
                let next = next_path_cost.into_iter().chain(search.search.lower_bound()).min();
                if list.end_layer(round, next) == Standing::Finished {
                    return Ok(Standing::Finished);
                }
                self.next_walk = 0;
            }
        }
        Ok(Standing::Paused)
    }

    fn bytes(&self) -> usize {
        self.search.as_ref().map_or(0, |it| it.search.bytes())
    }
}

impl List {
    fn is_full(&self) -> bool {
        match self.quota {
            Quota::Shortest => self.least_cost.is_some(),
            Quota::All { limit, .. } => limit.is_some_and(|limit| self.listed.len() >= limit),
        }
    }

    fn check_patience(&self, round: &Round) -> Result<(), Limit> {
        let has_waited = self.gives_up_at.is_some_and(|effort| round.tally.spent >= effort);
        if has_waited || self.rejections >= MAX_REJECTIONS { Err(Limit::Effort) } else { Ok(()) }
    }

    /// Returns the least greater cost that a path may have.
    fn walk_paths(&mut self, round: &mut Round, search: &mut StorySearch) -> Result<Option<u64>, Halt> {
        let world = round.job.world;
        let has_slack = matches!(self.quota, Quota::All { slack: 1.., .. });
        // What a stand-in can stand for depends on where it falls.
        let ignores_order = !search.search.space.has_excuses()
            && round.job.cache.loose(world).is_empty()
            && (!world.problem.has_cost_metric || !(has_slack || world.has_actors()));
        round.during(Stage::Search, |round| {
            let cost = self.cost;
            let mut walk =
                Walk { round, prepared: &mut search.prepared, list: self, ignores_order, prefixes: 0 };
            search.search.visit_paths(cost, &mut walk)
        })
    }

    /// Moves on to the paths that cost `next`, if there may be some and they are wanted.
    fn end_layer(&mut self, round: &mut Round, next: Option<u64>) -> Standing {
        let circular = std::mem::take(&mut self.circular);
        if self.listed.is_empty() {
            for (sorted, story) in circular {
                self.keep(round, sorted, story);
                if self.is_full() {
                    return Standing::Finished;
                }
            }
        }
        let ceiling = match self.quota {
            Quota::Shortest => round.bound_to_improve(),
            Quota::All { slack, .. } => Some(self.least_cost.map_or(u64::MAX, |least| {
                least.saturating_add(round.job.world.problem.metric.units_within(slack))
            })),
        };
        let Some(next) = next.filter(|&next| Some(next) <= ceiling) else {
            round.report(Evidence::Exhausted);
            if let Quota::All { .. } = self.quota {
                round.report(Evidence::AtMost(self.listed.len()));
            }
            return Standing::Finished;
        };
        self.cost = next;
        round.report_floor(next);
        Standing::Paused
    }

    fn keep(&mut self, round: &mut Round, sorted: Vec<Step>, story: Valid) {
        self.seen.insert(sorted.clone());
        self.listed.push(sorted);
        round.report(Evidence::Listed(story));
    }

    fn consider(&mut self, round: &mut Round, judge: &mut Judge, steps: Vec<Step>) -> Result<(), Halt> {
        let job = round.job;
        let mut sorted = steps.clone();
        sorted.sort_unstable();
        if self.seen.contains(&sorted) {
            return Ok(());
        }
        let ruling = judge.rule_on(job, &steps)?;
        if matches!(ruling, Ruling::Undecided) {
            round.report(Evidence::Undecided(job.now.cost + self.cost));
            if round.known().best().is_some() {
                self.gives_up_at.get_or_insert(round.tally.spent + EFFORT_IN_DOUBT);
            }
        }
        let Ruling::Story(story) = ruling else {
            self.rejections += u64::from(self.least_cost.is_none());
            return Ok(());
        };
        let is_cheapest = *self.least_cost.get_or_insert(self.cost) == self.cost;
        round.tally.spent += steps.len() as u64;
        round.tally.work += tuning::validation_work(job.now, steps.len());
        if is_cheapest && self.listed.is_empty() {
            round.report_floor(self.cost);
        }
        if let Quota::Shortest = self.quota {
            round.report(Evidence::Story(story));
        } else if !is_cheapest && self.is_padded(job, judge, &steps, &sorted)? {
            self.seen.insert(sorted);
        } else if !job.world.problem.has_cost_metric || !repeats_a_state(job, &steps)? {
            self.keep(round, sorted, story);
        } else if is_cheapest
            && self.listed.is_empty()
            && self.circular.iter().all(|(known, _)| *known != sorted)
        {
            if self.circular.is_empty() {
                round.report(Evidence::Story(story.clone()));
            }
            self.circular.push((sorted, story));
        }
        Ok(())
    }

    fn is_padded(&self, job: Job, judge: &mut Judge, steps: &[Step], sorted: &[Step]) -> Result<bool, Halt> {
        // The padding is nearly always a step that a shorter story does without, so try those first.
        let shorter = self.listed.iter().find(|it| it.iter().all(|step| sorted.binary_search(step).is_ok()));
        let mut places: Vec<_> = (job.history().len()..steps.len()).collect();
        places.stable_sort_by_key(|&place| {
            shorter.is_some_and(|shorter| shorter.binary_search(&steps[place]).is_ok())
        });
        for place in places {
            if padding::without(job, judge, steps, place, Dropping::Later)?.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn repeats_a_state(job: Job, steps: &[Step]) -> Result<bool, Halt> {
    let mut now = job.now.clone();
    let mut seen = HashSet::new();
    for step in &steps[job.history().len()..] {
        let next = storyplan_validate::advance(job.world, &now, std::slice::from_ref(step), job.monitor)?;
        seen.insert(std::mem::replace(&mut now, next).facts);
        if seen.contains(&now.facts) {
            return Ok(true);
        }
    }
    Ok(false)
}

struct Walk<'a, 'r> {
    round: &'a mut Round<'r>,
    prepared: &'a mut Prepared,
    list: &'a mut List,
    /// Whether all orders of the same steps fare alike, so that one may stand for the rest.
    ignores_order: bool,
    prefixes: u64,
}

impl Walk<'_, '_> {
    fn half_key(&self, step: &PlotStep, salt: u8) -> u64 {
        let mut hasher = DefaultHasher::new();
        salt.hash(&mut hasher);
        match (&self.prepared.compiled, step.filling) {
            (Some(compiled), _) => compiled.origin(step.step).hash(&mut hasher),
            (None, Filling::Unused(_)) => step.step.hash(&mut hasher),
            (None, _) => step.hash(&mut hasher),
        }
        hasher.finish()
    }
}

impl PathVisitor<StorySpace> for Walk<'_, '_> {
    fn key(&mut self, space: &StorySpace, path: &[Move]) -> Result<Option<u128>, Halt> {
        self.prefixes += 1;
        if self.prefixes.is_multiple_of(SLICE) {
            self.round.tally.spent += 1;
            self.round.check_limits()?;
            self.list.check_patience(self.round)?;
        }
        let key_of =
            |step: &PlotStep| u128::from(self.half_key(step, 0)) | u128::from(self.half_key(step, 1)) << 64;
        Ok(self.ignores_order.then(|| space.plot(path).iter().map(key_of).fold(0, u128::wrapping_add)))
    }

    fn goal(&mut self, space: &mut StorySpace, path: &[Move], state: &[u64]) -> Result<Flow, Halt> {
        let Self { round, prepared, list, .. } = self;
        let wants_every = matches!(list.quota, Quota::All { .. });
        let path = Path { moves: path.to_vec(), goal: state.to_vec() };
        prepared.spell_out(round.job, space, &path, wants_every, |judge, steps| {
            round.tally.spent += 1 + judge.take_effort();
            round.check_limits()?;
            list.check_patience(round)?;
            round.during(Stage::Validate, |round| list.consider(round, judge, steps))?;
            Ok(!list.is_full())
        })?;
        Ok(if list.is_full() { Flow::Stop } else { Flow::Continue })
    }
}
