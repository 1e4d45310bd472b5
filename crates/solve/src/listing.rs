//! Stories in order of cost, each once.
//!
//! A* runs until nothing of a given cost is left, remembering every transition. The paths of that cost are then
//! walked, and each new set of steps goes before the validator. So this also serves where not every path is a story.

use std::hash::{DefaultHasher, Hash, Hasher};

use hashbrown::HashSet;
use storyplan_intent::Filling;
use storyplan_model::{Halt, Limit, Step, Story};
use storyplan_search::{BestFirst, Event, Flow, LmCut, Move, PathVisitor, Strategy};
use storyplan_validate::State;

use crate::arena::Arena;
use crate::judge::{Judge, Ruling};
use crate::padding::{self, Dropping};
use crate::run::Run;

/// After this many paths that are not stories, and none that is, we give up: they may go on for ever.
const MAX_REJECTIONS: u64 = 200_000;

/// The effort left for improving on a story once it is clear that it cannot be proved shortest.
const EFFORT_IN_DOUBT: u64 = 200_000;

#[derive(Clone, Copy)]
pub enum Quota {
    /// One story, which may be the best so far.
    Shortest,
    All {
        slack: u64,
        limit: Option<usize>,
    },
}

#[derive(Default)]
struct Shelf {
    stories: Vec<Story>,
    /// The sorted steps of each story, and of each padded one.
    seen: HashSet<Vec<Step>>,
    /// The sorted steps of `stories`.
    kept: Vec<Vec<Step>>,
    /// Under a cost metric, the cheapest stories that come back to a state. They count only if no other is as cheap.
    circular: Vec<(Vec<Step>, Story)>,
    least_cost: Option<u64>,
    rejections: u64,
}

struct Lister<'r, 'a, 'b> {
    run: &'r mut Run<'a>,
    arena: &'r mut Arena<'b>,
    quota: Quota,
    shelf: &'r mut Shelf,
    /// Of the paths being visited.
    cost: u64,
    /// Whether all orders of the same steps fare alike, so that one may stand for the rest.
    ignores_order: bool,
    prefixes: u64,
}

impl Quota {
    fn slack(self) -> u64 {
        if let Self::All { slack, .. } = self { slack } else { 0 }
    }

    fn is_met(self, shelf: &Shelf) -> bool {
        match self {
            Self::Shortest => shelf.least_cost.is_some(),
            Self::All { limit, .. } => limit.is_some_and(|limit| shelf.stories.len() >= limit),
        }
    }
}

impl Run<'_> {
    pub fn list(&mut self, arena: &mut Arena, heuristic: &mut LmCut, quota: Quota) -> Result<(), Halt> {
        let mut shelf = Shelf::default();
        let result = self.fill(arena, heuristic, quota, &mut shelf);
        let cheapest = shelf.least_cost.map(|cost| cost + self.history_cost);
        if shelf.stories.first().map(|story| story.cost) != cheapest {
            shelf.stories.splice(0..0, shelf.circular.into_iter().map(|(_, story)| story));
            shelf.stories.truncate(if let Quota::All { limit, .. } = quota {
                limit.unwrap_or(usize::MAX)
            } else {
                1
            });
        }
        if !shelf.stories.is_empty() {
            self.answer.stories = shelf.stories;
        }
        if shelf.least_cost.is_some() || result.is_ok() {
            self.conclude();
        }
        self.answer.complete = result == Ok(true) && matches!(quota, Quota::All { .. });
        result.map(drop)
    }

    /// Returns whether every path within the quota's costs was seen.
    fn fill(
        &mut self,
        arena: &mut Arena,
        heuristic: &mut LmCut,
        quota: Quota,
        shelf: &mut Shelf,
    ) -> Result<bool, Halt> {
        let mut search = BestFirst::new(heuristic, Strategy::AllPaths, &arena.space.start());
        let (mut cost, mut has_goal) = (0, false);
        loop {
            // A limit may come long before the layer ends, so look at what there is from time to time.
            let mut next_look = 0;
            let next_path_cost = loop {
                let event = self.prove_slice(arena.subject, &mut arena.space, &mut search, cost)?;
                has_goal |= matches!(event, Event::Goal { .. });
                let (is_done, evaluated) = (event == Event::Exhausted, search.statistics().evaluated);
                let mut next_path_cost = None;
                if has_goal && (is_done || evaluated >= next_look) {
                    next_look = evaluated * 2 + 1_000;
                    let is_simple = quota.slack() == 0 && !self.world.has_actors();
                    let ignores_order =
                        !arena.space.has_excuses() && (is_simple || !self.world.problem.has_cost_metric);
                    let mut lister =
                        Lister { run: self, arena, quota, shelf, cost, ignores_order, prefixes: 0 };
                    next_path_cost = search.visit_paths(cost, &mut lister)?;
                    if quota.is_met(shelf) {
                        return Ok(false);
                    }
                }
                if is_done {
                    break next_path_cost;
                }
            };
            let ceiling = match quota {
                Quota::Shortest => self.bound_to_improve(),
                Quota::All { slack, .. } => {
                    Some(shelf.least_cost.map_or(u64::MAX, |least| least.saturating_add(slack)))
                }
            };
            match next_path_cost.into_iter().chain(search.lower_bound()).min() {
                Some(next) if Some(next) <= ceiling && !self.is_impossible => cost = next,
                _ => return Ok(true),
            }
        }
    }
}

impl PathVisitor for Lister<'_, '_, '_> {
    type Error = Halt;

    fn key(&mut self, path: &[Move]) -> Result<Option<u128>, Halt> {
        self.prefixes += 1;
        if self.prefixes.is_multiple_of(64) {
            self.run.spent += 1;
            self.run.check_limits()?;
        }
        let hash = |salt: u8, value: &dyn Fn(&mut DefaultHasher)| {
            let mut hasher = DefaultHasher::new();
            salt.hash(&mut hasher);
            value(&mut hasher);
            u128::from(hasher.finish()) << (64 * salt)
        };
        let key_of = |step: &storyplan_intent::PlotStep| {
            let value = |hasher: &mut DefaultHasher| match (self.arena.subject.compiled, step.filling) {
                (Some(compiled), _) => compiled.origin(step.step).hash(hasher),
                (None, Filling::Unused(_)) => step.step.hash(hasher),
                (None, _) => step.hash(hasher),
            };
            hash(0, &value) | hash(1, &value)
        };
        Ok(self
            .ignores_order
            .then(|| self.arena.space.plot(path).iter().map(key_of).fold(0, u128::wrapping_add)))
    }

    fn goal(&mut self, path: &[Move], state: &[u64]) -> Result<Flow, Halt> {
        let Self { run, arena, quota, shelf, cost, .. } = self;
        arena.spell_out(run.world, path, state, matches!(quota, Quota::All { .. }), |judge, steps| {
            run.spent += 1 + judge.take_effort();
            run.check_limits()?;
            run.during("validate", |run| shelf.consider(run, judge, steps, *cost))?;
            Ok(!quota.is_met(shelf))
        })?;
        Ok(if quota.is_met(shelf) { Flow::Stop } else { Flow::Continue })
    }
}

impl Shelf {
    fn consider(
        &mut self,
        run: &mut Run,
        judge: &mut Judge,
        steps: Vec<Step>,
        cost: u64,
    ) -> Result<(), Halt> {
        let mut sorted = steps.clone();
        sorted.sort_unstable();
        if self.seen.contains(&sorted) {
            return Ok(());
        }
        let story = match judge.rule_on(&steps)? {
            Ruling::Story(story) => story,
            ruling => {
                if matches!(ruling, Ruling::Undecided) && run.doubted_cost.is_none() {
                    run.doubted_cost = Some(run.history_cost + cost);
                    // Nothing can be proved any more, so a story in hand is worth more than a long wait.
                    if run.best_cost().is_some() {
                        run.most_effort = run.most_effort.min(run.spent + EFFORT_IN_DOUBT);
                    }
                }
                self.rejections += u64::from(self.least_cost.is_none());
                return if self.rejections < MAX_REJECTIONS { Ok(()) } else { Err(Limit::Effort.into()) };
            }
        };

        let least_cost = *self.least_cost.get_or_insert(cost);
        if run.best_cost().is_none_or(|best| story.cost < best) {
            run.offer(story.clone());
        }
        run.spent += steps.len() as u64;
        if cost > least_cost && self.is_padded(judge, &steps, &sorted)? {
            self.seen.insert(sorted);
        } else if run.world.problem.has_cost_metric && repeats_a_state(judge, &steps)? {
            if cost == least_cost
                && self.stories.is_empty()
                && self.circular.iter().all(|(known, _)| *known != sorted)
            {
                self.circular.push((sorted, story));
            }
        } else {
            self.seen.insert(sorted.clone());
            self.kept.push(sorted);
            self.stories.push(story);
        }
        Ok(())
    }

    fn is_padded(&self, judge: &mut Judge, steps: &[Step], sorted: &[Step]) -> Result<bool, Halt> {
        // The padding is nearly always a step that a shorter story does without, so try those first.
        let shorter =
            self.kept.iter().find(|kept| kept.iter().all(|step| sorted.binary_search(step).is_ok()));
        let mut places: Vec<_> = (judge.setting.history.len()..steps.len()).collect();
        places.sort_by_key(|&place| {
            shorter.is_some_and(|shorter| shorter.binary_search(&steps[place]).is_ok())
        });
        for place in places {
            if padding::without(judge, steps, place, Dropping::Later)?.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn repeats_a_state(judge: &Judge, steps: &[Step]) -> Result<bool, Halt> {
    let (mut state, mut seen) = (State::initial(judge.world)?, HashSet::new());
    for (place, step) in steps.iter().enumerate() {
        let next = state.after(judge.world, step)?;
        if place >= judge.setting.history.len() {
            seen.insert(state);
        }
        if seen.contains(&next) {
            return Ok(true);
        }
        state = next;
    }
    Ok(false)
}
