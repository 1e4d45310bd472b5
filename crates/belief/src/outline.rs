//! A bound on the author's search: the same search among worlds with one level of belief, in which a hope of
//! gain is reason enough. It is bounded in turn by itself among worlds in which only one character has beliefs.

use hashbrown::HashMap;
use storyplan_model::{Halt, IndexVec};

use crate::meter::Bounds;
use crate::planner::Planner;
use crate::prospects::TargetId;
use crate::store::WorldId;
use crate::task::{ActionId, Seat};
use crate::tuning::{FREE_TRIES, TRIES_PER_REFUTATION};

pub struct Outline {
    plan_steps: usize,
    target: TargetId,
    known: HashMap<WorldId, Bounds>,
    records: IndexVec<Seat, Record>,
}

/// How well one character's hopes have served as a bound.
#[derive(Clone, Copy, Default)]
struct Record {
    tries: u64,
    refutations: u64,
}

impl Outline {
    pub fn new(plan_steps: usize, target: TargetId) -> Self {
        Self { plan_steps, target, known: HashMap::new(), records: IndexVec::new() }
    }

    /// The action at a place of the world's listing, if it opens a plausible story of at most `steps`.
    #[inline]
    pub fn step(
        &mut self,
        planner: &mut Planner,
        world: WorldId,
        place: usize,
        steps: usize,
    ) -> Result<Option<ActionId>, Halt> {
        let Some(action) = planner.minds.worlds.playable_at(world, place)? else { return Ok(None) };
        let view = planner.view(world);
        if !planner.may_lead_to(view, action, self.target, steps - 1)?
            || !planner.are_hopeful(world, action, Some(self.plan_steps))?
        {
            return Ok(None);
        }
        if steps > 1 && self.is_stopped_by_one(planner, world, action, steps - 1)? {
            return Ok(None);
        }
        let next = planner.minds.worlds.after(world, action, planner.shallow_height())?;
        Ok(self.is_plausible(planner, next, steps - 1)?.then_some(action))
    }

    fn is_plausible(&mut self, planner: &mut Planner, world: WorldId, steps: usize) -> Result<bool, Halt> {
        if let Some(verdict) = self.known.get(&world).and_then(|it| it.verdict(steps)) {
            return Ok(verdict);
        }
        let is_met = planner.is_met(world, self.target)?;
        if is_met || steps == 0 {
            return Ok(is_met);
        }
        let mut is_plausible = false;
        planner.minds.tick()?;
        for place in planner.minds.worlds.listing(world)? {
            is_plausible = self.step(planner, world, place, steps)?.is_some();
            if is_plausible {
                break;
            }
        }
        self.known.entry(world).or_default().record(steps, is_plausible);
        Ok(is_plausible)
    }

    /// Whether one character's hopes rule out a story within `steps` after the action.
    fn is_stopped_by_one(
        &mut self,
        planner: &mut Planner,
        world: WorldId,
        action: ActionId,
        steps: usize,
    ) -> Result<bool, Halt> {
        let task = planner.task();
        let is_focused = planner.minds.worlds.store.beliefs(world).contains(&WorldId::IGNORED);
        if is_focused || task.characters.len() < 3 || !task.are_minds_separate || planner.minds.margin > 0 {
            return Ok(false);
        }
        self.records.resize(task.characters.len(), Record::default());
        // The most successful is tried first, so the others are judged only by what they add.
        let best = self.records.indices().max_by_key(|&it| self.records[it].refutations);
        for character in best.into_iter().chain(task.characters.indices().filter(|&it| Some(it) != best)) {
            let Record { tries, refutations } = self.records[character];
            if tries > FREE_TRIES + refutations * TRIES_PER_REFUTATION {
                continue;
            }
            let focused = planner.minds.worlds.store.focused(world, character);
            let next = planner.minds.worlds.after(focused, action, 1)?;
            let is_plausible = self.is_plausible(planner, next, steps)?;
            self.records[character] =
                Record { tries: tries + 1, refutations: refutations + u64::from(!is_plausible) };
            if !is_plausible {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
