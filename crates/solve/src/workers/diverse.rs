//! Stories that are as unlike each other as can be found.
//!
//! A *role* is an action together with who takes it or is moved by it. Each pass bars the roles that the chosen
//! stories rely on most, one after another while a story is still found, and so gathers plots that do without
//! them. The next story is the one of all gathered that is furthest from its nearest chosen neighbour.

use std::collections::{BTreeMap, BTreeSet};

use storyplan_model::{ActionId, Fact, Halt, Limit, ObjectId, StableSort, StepId, World};
use storyplan_task::Task;

use super::listing::{Lister, Quota};
use crate::judge::Valid;
use crate::knowledge::{Coverage, Evidence, Knowledge};
use crate::padding::trim;
use crate::round::Round;
use crate::story_search::{Attempt, StorySearch, Subject};
use crate::tally::Stage;
use crate::tuning::{BARRED_EFFORT, BARRED_SEARCH, SHORTFALL_EFFORT};
use crate::variety::{Profile, furthest, major_steps};
use crate::worker::{Standing, Worker};

type Role = (ActionId, Vec<ObjectId>);

fn role(task: &Task, id: StepId) -> Role {
    let step = task.steps.get(id);
    let mut cast = step.actors.to_vec();
    cast.extend(step.extras.blank.map(|blank| blank.holder));
    step.for_each_effect_lit(|lit| {
        if let Fact::Intends { who, .. } = task.facts[lit.fact()] {
            cast.push(who);
        }
    });
    (step.action, if cast.is_empty() { step.objects.to_vec() } else { cast })
}

struct Candidate {
    story: Valid,
    profile: Profile,
    /// Those of its steps that are not minor.
    roles: BTreeSet<Role>,
}

impl Candidate {
    fn new(world: &World, task: &Task, story: Valid) -> Self {
        let steps = major_steps(world, &story).filter_map(|it| task.steps.locate(&it.step));
        let roles = steps.map(|(id, _)| role(task, id)).collect();
        Self { profile: Profile::new(world, &story), roles, story }
    }
}

pub struct Diverse {
    count: usize,
    chosen: Vec<Candidate>,
    pool: Vec<Candidate>,
    /// Roles without which no story was found.
    essential: BTreeSet<Role>,
}

impl Worker for Diverse {
    /// Its searches with roles barred give only stories. All that it claims comes from a listing of the whole.
    fn coverage(&self) -> Coverage {
        Coverage::Exact
    }

    fn advance(&mut self, round: &mut Round) -> Result<Standing, Halt> {
        let Some(shortest) = round.known().best().cloned() else { return Ok(Standing::Finished) };
        if self.chosen.is_empty() {
            self.pool.push(Candidate::new(round.job.world, round.whole_task()?, shortest));
        }
        let result = self.select(round);
        while self.choose(round) {}
        result.map(|()| Standing::Finished)
    }
}

impl Diverse {
    pub fn new(count: usize) -> Self {
        Self { count, chosen: Vec::new(), pool: Vec::new(), essential: BTreeSet::new() }
    }

    fn gather(&mut self, candidate: Candidate) {
        if self.chosen.iter().chain(&self.pool).all(|known| !known.profile.is_same(&candidate.profile)) {
            self.pool.push(candidate);
        }
    }

    /// Lists one more of the pool, if there is one and it is wanted.
    fn choose(&mut self, round: &mut Round) -> bool {
        let (pool, chosen) =
            (self.pool.iter().map(|it| &it.profile), self.chosen.iter().map(|it| &it.profile));
        let best = furthest(pool, chosen, round.known().best_cost().unwrap_or(0));
        let Some(best) = best.filter(|_| self.chosen.len() < self.count) else { return false };
        let candidate = self.pool.remove(best);
        round.report(Evidence::Listed(candidate.story.clone()));
        self.chosen.push(candidate);
        true
    }

    /// `Ok` means that there are now enough stories to choose from, or all that there are.
    fn select(&mut self, round: &mut Round) -> Result<(), Halt> {
        let prepared = Subject::Whole.prepare(round, round.job.setting().rules)?;
        let mut search = StorySearch::new(round, prepared)?;
        while self.choose(round) && self.chosen.len() < self.count {
            self.explore(round, &mut search)?;
        }
        if self.chosen.len() < self.count { self.make_up_shortfall(round) } else { Ok(()) }
    }

    /// Barring roles finds no story that merely takes another road, or a longer one.
    fn make_up_shortfall(&mut self, round: &mut Round) -> Result<(), Halt> {
        let quota = Quota::All { slack: u64::MAX, limit: Some(self.count.saturating_mul(2)) };
        let mut lister = Lister::new(Subject::Whole, quota);
        let mut listing = Knowledge::default();
        let result = lister.advance(&mut round.aside(&mut listing, lister.coverage(), SHORTFALL_EFFORT));
        let task = round.whole_task()?;
        for story in listing.list() {
            self.gather(Candidate::new(round.job.world, task, story.clone()));
        }
        let gathered = self.chosen.len() + self.pool.len();
        match result {
            Ok(_) | Err(Halt::Limit(Limit::Effort)) if gathered >= self.count => Ok(()),
            Ok(_) if listing.has_whole_list() => {
                round.report(Evidence::AtMost(gathered));
                Ok(())
            }
            Ok(_) => Err(Limit::Effort.into()),
            Err(halt) => Err(halt),
        }
    }

    /// The roles to bar, those that the chosen stories rely on most coming first.
    fn roles_by_reliance(&self) -> Vec<Role> {
        let mut reliance = BTreeMap::new();
        for role in self.chosen.iter().flat_map(|chosen| &chosen.roles) {
            *reliance.entry(role.clone()).or_insert(0) += 1;
        }
        let mut roles: Vec<_> =
            reliance.into_iter().filter(|(role, _)| !self.essential.contains(role)).collect();
        // Each pass starts somewhere else among equals, and so ends up somewhere else.
        let turn = self.chosen.len() * 5 % roles.len().max(1);
        roles.rotate_left(turn);
        roles.stable_sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        roles.into_iter().map(|(role, _)| role).collect()
    }

    fn explore(&mut self, round: &mut Round, search: &mut StorySearch) -> Result<(), Halt> {
        let task = round.whole_task()?;
        let shortest = self.chosen[0].story.cost - round.job.now.cost;
        let mut barred = BTreeSet::new();
        let mut latest: Option<BTreeSet<Role>> = None;
        for next in self.roles_by_reliance() {
            barred.insert(next.clone());
            if latest.as_ref().is_some_and(|roles| !roles.contains(&next)) {
                continue;
            }
            search.restrict(round, &|id| !barred.contains(&role(task, id)))?;
            let bound = shortest + shortest / 2 + 2;
            if let Attempt::Story(story) = search.attempt(round, BARRED_SEARCH, bound, BARRED_EFFORT)? {
                let judge = &mut search.prepared.judge;
                let story = round.during(Stage::Validate, |round| trim(round.job, judge, story))?;
                let candidate = Candidate::new(round.job.world, task, story);
                latest = Some(candidate.roles.clone());
                self.gather(candidate);
            } else {
                barred.remove(&next);
                if barred.is_empty() {
                    self.essential.insert(next);
                }
            }
        }
        Ok(())
    }
}
