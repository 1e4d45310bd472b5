//! Stories that are as unlike each other as can be found.
//!
//! A *role* is an action together with who takes it or is moved by it. Each round bars the roles that the chosen
//! stories rely on most, one after another while a story is still found, and so gathers plots that do without
//! them. The next story is the one of all gathered that is furthest from its nearest chosen neighbour.

use std::collections::{BTreeMap, BTreeSet};

use storyplan_intent::{StorySpace, locate};
use storyplan_model::{ActionId, Fact, Goal, Halt, Limit, ObjectId, Request, Step, StepId, Story, Wanted};
use storyplan_search::Strategy;
use storyplan_task::Task;

use crate::arena::{Arena, Subject};
use crate::padding::trim;
use crate::quick::Attempt;
use crate::run::Run;

/// The states evaluated for one set of barred roles, and for the plain listing that makes up any shortfall.
const ATTEMPT_EFFORT: u64 = 1_000;
const LISTING_EFFORT: u64 = 50_000;

const SEARCH: Strategy = Strategy::Greedy { weight: 2, staleness: 1 };

/// How much distance a story forfeits by being twice as long as the shortest.
const LENGTH_PENALTY: f64 = 0.4;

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
    story: Story,
    /// Each with the number of times that it came before.
    steps: BTreeSet<(Step, usize)>,
    roles: BTreeSet<Role>,
    pursuits: BTreeSet<(ObjectId, Goal)>,
}

impl Candidate {
    fn new(task: &Task, story: Story) -> Self {
        let new: Vec<_> = story.steps.iter().filter(|it| !it.is_history).map(|it| &it.step).collect();
        let numbered = |(place, &step): (usize, &&Step)| {
            (step.clone(), new[..place].iter().filter(|&&it| it == step).count())
        };
        let steps = new.iter().enumerate().map(numbered).collect();
        let roles = new.iter().filter_map(|step| locate(task, step)).map(|(id, _)| role(task, id)).collect();
        let pursuits = story.frames.iter().map(|frame| (frame.character, frame.goal.clone())).collect();
        Self { story, steps, roles, pursuits }
    }

    /// From 0 to 1. Who does what, and why, count for more than where they do it.
    fn distance(&self, other: &Self) -> f64 {
        fn jaccard<T: Ord>(one: &BTreeSet<T>, other: &BTreeSet<T>) -> f64 {
            one.symmetric_difference(other).count() as f64 / one.union(other).count().max(1) as f64
        }
        0.2 * jaccard(&self.steps, &other.steps)
            + 0.4 * jaccard(&self.roles, &other.roles)
            + 0.4 * jaccard(&self.pursuits, &other.pursuits)
    }
}

struct Selection<'t> {
    task: &'t Task,
    chosen: Vec<Candidate>,
    pool: Vec<Candidate>,
    /// Roles without which no story was found.
    essential: BTreeSet<Role>,
}

impl Selection<'_> {
    fn gather(&mut self, candidate: Candidate) {
        if self.chosen.iter().chain(&self.pool).all(|known| known.steps != candidate.steps) {
            self.pool.push(candidate);
        }
    }

    fn choose(&mut self) -> bool {
        let shortest = self.chosen[0].story.cost.max(1) as f64;
        let merit = |candidate: &Candidate| {
            let nearest = self.chosen.iter().map(|chosen| chosen.distance(candidate)).fold(1.0, f64::min);
            nearest - LENGTH_PENALTY * (candidate.story.cost as f64 / shortest - 1.0)
        };
        let best =
            (0..self.pool.len()).rev().max_by(|&a, &b| merit(&self.pool[a]).total_cmp(&merit(&self.pool[b])));
        self.chosen.extend(best.map(|best| self.pool.remove(best)));
        best.is_some()
    }
}

impl Run<'_> {
    pub fn find_diverse(&mut self, count: usize) -> Result<(), Halt> {
        self.find_shortest()?;
        let lower_bound = self.answer.lower_bound;
        let Some(first) = self.answer.stories.first().cloned() else { return Ok(()) };
        let task = self.whole_task()?;
        let mut selection = Selection {
            task,
            chosen: vec![Candidate::new(task, first)],
            pool: Vec::new(),
            essential: BTreeSet::new(),
        };
        let result = self.select(&mut selection, count);
        // Searches with roles barred prove nothing about the world.
        self.answer.lower_bound = lower_bound;
        while selection.chosen.len() < count && selection.choose() {}
        self.answer.stories = selection.chosen.into_iter().map(|candidate| candidate.story).collect();
        self.answer.stories.sort_by_key(|story| story.cost);
        self.answer.complete = result.is_ok();
        result
    }

    /// `Ok` means that there are now enough stories to choose from, or all that there are.
    fn select(&mut self, selection: &mut Selection, count: usize) -> Result<(), Halt> {
        self.in_arena(Subject::story(selection.task, &self.request.setting), |run, arena, _| {
            while selection.chosen.len() < count {
                run.explore(arena, selection)?;
                if !selection.choose() {
                    break;
                }
            }
            Ok(())
        })?;
        if selection.chosen.len() == count {
            return Ok(());
        }
        // Barring roles finds no story that merely takes another road, or a longer one.

        let wanted = Wanted::All { slack: u64::MAX, limit: Some(count.saturating_mul(2)) };
        let effort = Some(self.request.effort.map_or(LISTING_EFFORT, |effort| effort.min(LISTING_EFFORT)));
        let request = Request { wanted, effort, ..self.request.clone() };
        let listed = self.during("search", |run| crate::solve(run.world, &request, run.cache, run.monitor));
        listed.stories.into_iter().for_each(|story| selection.gather(Candidate::new(selection.task, story)));
        match listed.limit {
            Some(Limit::Effort) if selection.chosen.len() + selection.pool.len() >= count => Ok(()),
            limit => limit.map_or(Ok(()), |limit| Err(limit.into())),
        }
    }

    fn explore(&mut self, arena: &mut Arena, selection: &mut Selection) -> Result<(), Halt> {
        let mut reliance = BTreeMap::new();
        for role in selection.chosen.iter().flat_map(|chosen| &chosen.roles) {
            *reliance.entry(role.clone()).or_insert(0) += 1;
        }
        let mut roles: Vec<_> =
            reliance.into_iter().filter(|(role, _)| !selection.essential.contains(role)).collect();
        // Each round starts somewhere else among equals, and so ends up somewhere else.
        let turn = selection.chosen.len() * 5 % roles.len().max(1);
        roles.rotate_left(turn);
        roles.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let (task, shortest) = (selection.task, selection.chosen[0].story.cost - self.history_cost);
        let (mut barred, mut latest) = (BTreeSet::new(), None::<BTreeSet<Role>>);
        for (candidate_role, _) in roles {
            barred.insert(candidate_role.clone());
            if latest.as_ref().is_some_and(|roles| !roles.contains(&candidate_role)) {
                continue;
            }
            let allowed = |id| !barred.contains(&role(task, id));
            let (space, mut heuristic) = StorySpace::new(arena.book, &allowed, arena.judge.monitor)?;
            arena.space = space;
            if let Attempt::Story(story) =
                self.attempt(arena, &mut heuristic, SEARCH, shortest + shortest / 2 + 2, ATTEMPT_EFFORT)?
            {
                let candidate =
                    Candidate::new(task, self.during("validate", |_| trim(&mut arena.judge, story))?);
                latest = Some(candidate.roles.clone());
                selection.gather(candidate);
            } else {
                barred.remove(&candidate_role);
                selection.essential.extend(barred.is_empty().then_some(candidate_role));
            }
        }
        Ok(())
    }
}
