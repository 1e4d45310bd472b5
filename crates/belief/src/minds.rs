//! Whether an action is explained for a character: the search for a minimal plan that the others agree to.

use hashbrown::HashMap;
use smallvec::SmallVec;
use storyplan_belief_model::World;
use storyplan_model::{Halt, IndexVec, Monitor};

use crate::meter::{Bounds, Meter};
use crate::prospects::{Prospects, TargetId, ViewId};
use crate::store::WorldId;
use crate::task::{ActionId, Seat, Task};
use crate::worlds::Worlds;

/// What is left to a plan.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    pub steps: usize,
    /// The levels, from this plan's own down, at which a plan may have several steps.
    pub levels: usize,
}

impl Budget {
    fn after_a_step(self) -> Self {
        Self { steps: self.steps - 1, ..self }
    }

    /// What another character has to explain the next step with.
    fn for_others(self) -> Self {
        Self { levels: self.levels - 1, ..self }
    }
}

/// Whose plan it is, and what their utility must exceed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Aim {
    owner: Seat,
    target: TargetId,
}

/// The worlds that the proper subsequences of a plan lead to, in ascending order.
type Rivals = SmallVec<[WorldId; 16]>;

/// A world in a key is cut to the height that its budget can use, so it also tells the budget's levels.
pub struct Minds<'a> {
    pub worlds: Worlds<'a>,
    pub meter: Meter<'a>,
    /// The levels that are kept below the deepest in which anybody plans.
    pub margin: usize,
    prospects: IndexVec<Seat, Prospects<'a>>,
    explained: HashMap<(WorldId, Seat, ActionId), Bounds>,
    gainful: HashMap<(WorldId, Aim), Bounds>,
    outdone: HashMap<(WorldId, WorldId, Aim, u16), bool>,
    counted_bytes: usize,
}

impl<'a> Minds<'a> {
    pub fn new(world: &'a World, task: &'a Task, margin: usize, monitor: &'a dyn Monitor) -> Self {
        Self {
            worlds: Worlds::new(world, task),
            meter: Meter::new(monitor),
            margin,
            prospects: task.utilities.iter().map(|utility| Prospects::new(task, utility, false)).collect(),
            explained: HashMap::new(),
            gainful: HashMap::new(),
            outdone: HashMap::new(),
            counted_bytes: 0,
        }
    }

    pub fn view_count(&self) -> usize {
        self.prospects.iter().map(Prospects::len).sum()
    }

    /// Counts one state as expanded.
    #[inline]
    pub fn tick(&mut self) -> Result<(), Halt> {
        let tables = self.explained.allocation_size()
            + self.gainful.allocation_size()
            + self.outdone.allocation_size();
        self.meter.recount(&mut self.counted_bytes, self.worlds.bytes() + tables);
        self.meter.tick()
    }

    /// The levels of belief that a world needs for a plan to go on from it.
    fn height(&self, budget: Budget) -> usize {
        budget.levels.min(budget.steps) + self.margin
    }

    fn is_met(&mut self, world: WorldId, aim: Aim) -> Result<bool, Halt> {
        self.prospects[aim.owner].is_met(&self.worlds, world, aim.target)
    }

    /// To do better than in `world`. `None` if that is impossible.
    fn aim_above(&mut self, world: WorldId, owner: Seat) -> Result<Option<Aim>, Halt> {
        let target = self.prospects[owner].gain_on(&self.worlds, world)?;
        Ok(target.map(|target| Aim { owner, target }))
    }

    /// To do better than the rival as well.
    fn raised(&mut self, aim: Aim, rival: WorldId) -> Result<Option<Aim>, Halt> {
        if self.is_met(rival, aim)? { self.aim_above(rival, aim.owner) } else { Ok(Some(aim)) }
    }

    /// The aim of a plan that opens with the action in the owner's `believed` world, and the view after it.
    fn opening(
        &mut self,
        believed: WorldId,
        owner: Seat,
        action: ActionId,
    ) -> Result<Option<(Aim, ViewId)>, Halt> {
        if !self.worlds.is_playable(believed, action)? {
            return Ok(None);
        }
        let Some(aim) = self.aim_above(believed, owner)? else { return Ok(None) };
        let prospects = &mut self.prospects[owner];
        let view = prospects.view(&self.worlds.store, believed);
        Ok(Some((aim, prospects.after(&self.worlds.store, view, action))))
    }

    #[inline]
    fn may_meet(&mut self, view: ViewId, aim: Aim, steps: usize) -> Result<bool, Halt> {
        self.prospects[aim.owner].may_exceed(&self.worlds.store, &mut self.meter, view, aim.target, steps)
    }

    /// Whether the character could gain within `steps` that open with the action, if everybody cooperated.
    /// `None` is any number of steps.
    pub fn is_hopeful(
        &mut self,
        world: WorldId,
        character: Seat,
        action: ActionId,
        steps: Option<usize>,
    ) -> Result<bool, Halt> {
        let believed = self.worlds.store.believed(world, character);
        if believed == WorldId::IGNORED {
            return Ok(true);
        }
        let Some((aim, view)) = self.opening(believed, character, action)? else { return Ok(false) };
        match steps {
            Some(steps) => Ok(steps > 0 && self.may_meet(view, aim, steps - 1)?),
            None => self.prospects[character].may_ever_exceed(
                &self.worlds.store,
                &mut self.meter,
                view,
                aim.target,
            ),
        }
    }

    pub fn is_explained(
        &mut self,
        world: WorldId,
        character: Seat,
        action: ActionId,
        budget: Budget,
    ) -> Result<bool, Halt> {
        let believed = self.worlds.store.believed(world, character);
        let steps = if budget.levels == 0 { budget.steps.min(1) } else { budget.steps };
        let Some((aim, view)) = self.opening(believed, character, action)? else { return Ok(false) };
        if steps == 0 || !self.may_meet(view, aim, steps - 1)? {
            return Ok(false);
        }
        self.is_explained_within(believed, aim, view, action, Budget { steps, ..budget })
    }

    /// Smaller budgets are tried first, since a larger one lets more subsequences count against a plan.
    fn is_explained_within(
        &mut self,
        believed: WorldId,
        aim: Aim,
        view: ViewId,
        action: ActionId,
        budget: Budget,
    ) -> Result<bool, Halt> {
        let rest = budget.after_a_step();
        let believed = self.worlds.store.cut(believed, self.height(rest));
        let key = (believed, aim.owner, action);
        if let Some(verdict) = self.explained.get(&key).and_then(|it| it.verdict(budget.steps)) {
            return Ok(verdict);
        }
        let fewer_may_do = rest.steps > 0 && self.may_meet(view, aim, rest.steps - 1)?;
        let is_explained = (fewer_may_do && self.is_explained_within(believed, aim, view, action, rest)?)
            || self.minimal_plan(believed, aim, action, budget)?.is_some();
        self.explained.entry(key).or_default().record(budget.steps, is_explained);
        Ok(is_explained)
    }

    /// A plan that explains the action, and the least budget under which there is one.
    pub fn explanation(
        &mut self,
        world: WorldId,
        character: Seat,
        action: ActionId,
        budget: Budget,
    ) -> Result<Option<(Vec<ActionId>, usize)>, Halt> {
        if !self.is_explained(world, character, action, budget)? {
            return Ok(None);
        }
        let mut least = Budget { steps: 1, ..budget };
        while !self.is_explained(world, character, action, least)? {
            least.steps += 1;
        }
        let believed = self.worlds.store.believed(world, character);
        let aim = self.aim_above(believed, character)?.expect("the action is explained");
        let mut plan =
            self.minimal_plan(believed, aim, action, least)?.expect("no smaller budget explains it");
        plan.reverse();
        Ok(Some((plan, least.steps)))
    }

    /// A plan that opens with `first`, and is minimal under exactly this budget. Its last step comes first.
    fn minimal_plan(
        &mut self,
        believed: WorldId,
        aim: Aim,
        first: ActionId,
        budget: Budget,
    ) -> Result<Option<Vec<ActionId>>, Halt> {
        let rest = budget.after_a_step();
        let without = self.worlds.store.cut(believed, self.height(rest));
        let with = self.worlds.after(without, first, self.height(rest))?;
        let mut plan = self.outdo_all(with, &Rivals::from_elem(without, 1), aim, rest)?;
        plan.iter_mut().for_each(|plan| plan.push(first));
        Ok(plan)
    }

    /// The action at a place of the world's listing, if it can be the next step of a plan that meets the aim.
    #[inline]
    fn next_step(
        &mut self,
        world: WorldId,
        view: ViewId,
        place: usize,
        aim: Aim,
        budget: Budget,
    ) -> Result<Option<ActionId>, Halt> {
        let Some(action) = self.worlds.playable_at(world, place)? else { return Ok(None) };
        if self.worlds.task.actions[action].consenters.is_empty() {
            return Ok(None);
        }
        let after = self.prospects[aim.owner].after(&self.worlds.store, view, action);
        let fits = self.do_others_agree(world, aim.owner, action, budget)?
            && self.may_meet(after, aim, budget.steps - 1)?;
        Ok(fits.then_some(action))
    }

    fn do_others_agree(
        &mut self,
        world: WorldId,
        owner: Seat,
        action: ActionId,
        budget: Budget,
    ) -> Result<bool, Halt> {
        for &other in &self.worlds.task.actions[action].consenters {
            if other != owner && !self.is_explained(world, other, action, budget.for_others())? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Where a subsequence gets by keeping the action, if it may.
    fn follow(
        &mut self,
        rival: WorldId,
        owner: Seat,
        action: ActionId,
        budget: Budget,
    ) -> Result<Option<WorldId>, Halt> {
        if !self.worlds.is_playable(rival, action)? || !self.do_others_agree(rival, owner, action, budget)? {
            return Ok(None);
        }
        self.worlds.after(rival, action, self.height(budget.after_a_step())).map(Some)
    }

    /// Whether some agreed plan meets the aim, minimal or not.
    fn can_gain(&mut self, world: WorldId, aim: Aim, budget: Budget) -> Result<bool, Halt> {
        if let Some(verdict) = self.gainful.get(&(world, aim)).and_then(|it| it.verdict(budget.steps)) {
            return Ok(verdict);
        }
        let mut can_gain = self.is_met(world, aim)?;
        let view = self.prospects[aim.owner].view(&self.worlds.store, world);
        if can_gain || budget.steps == 0 || !self.may_meet(view, aim, budget.steps)? {
            return Ok(can_gain);
        }
        self.tick()?;
        let rest = budget.after_a_step();
        for place in self.worlds.listing(world)? {
            let Some(action) = self.next_step(world, view, place, aim, budget)? else { continue };
            let next = self.worlds.after(world, action, self.height(rest))?;
            can_gain = self.can_gain(next, aim, rest)?;
            if can_gain {
                break;
            }
        }
        self.gainful.entry((world, aim)).or_default().record(budget.steps, can_gain);
        Ok(can_gain)
    }

    /// Whether some agreed plan meets the aim, and does better than one rival that keeps every step that it may.
    fn can_outdo(&mut self, world: WorldId, rival: WorldId, aim: Aim, budget: Budget) -> Result<bool, Halt> {
        if world == rival || !self.can_gain(world, aim, budget)? {
            return Ok(false);
        }
        if self.is_met(world, aim)? {
            return Ok(true);
        }
        let key = (world, rival, aim, budget.steps as u16);
        if let Some(&known) = self.outdone.get(&key) {
            return Ok(known);
        }
        self.tick()?;
        let rest = budget.after_a_step();
        let view = self.prospects[aim.owner].view(&self.worlds.store, world);
        let mut can_outdo = false;
        for place in self.worlds.listing(world)? {
            let Some(action) = self.next_step(world, view, place, aim, budget)? else { continue };
            let next = self.worlds.after(world, action, self.height(rest))?;
            if !self.can_gain(next, aim, rest)? {
                continue;
            }
            let followed = self.follow(rival, aim.owner, action, budget)?;
            let next_rival = self.worlds.store.cut(followed.unwrap_or(rival), self.height(rest));
            let Some(next_aim) = self.raised(aim, next_rival)? else { continue };
            can_outdo = self.can_outdo(next, next_rival, next_aim, rest)?;
            if can_outdo {
                break;
            }
        }
        self.outdone.insert(key, can_outdo);
        Ok(can_outdo)
    }

    /// The rest of a plan that does better than all its subsequences, last step first. No rival meets the aim.
    fn outdo_all(
        &mut self,
        world: WorldId,
        rivals: &Rivals,
        aim: Aim,
        budget: Budget,
    ) -> Result<Option<Vec<ActionId>>, Halt> {
        if self.is_met(world, aim)? {
            return Ok(Some(Vec::new()));
        }
        if rivals.contains(&world) {
            return Ok(None);
        }
        for &rival in rivals {
            if !self.can_outdo(world, rival, aim, budget)? {
                return Ok(None);
            }
        }
        self.tick()?;
        let rest = budget.after_a_step();
        let view = self.prospects[aim.owner].view(&self.worlds.store, world);
        for place in self.worlds.listing(world)? {
            let Some(action) = self.next_step(world, view, place, aim, budget)? else { continue };
            let next = self.worlds.after(world, action, self.height(rest))?;
            if !self.can_gain(next, aim, rest)? {
                continue;
            }
            let Some((next_rivals, next_aim)) = self.rivals_after(world, rivals, action, aim, budget)? else {
                continue;
            };
            if let Some(mut plan) = self.outdo_all(next, &next_rivals, next_aim, rest)? {
                plan.push(action);
                return Ok(Some(plan));
            }
        }
        Ok(None)
    }

    /// Each rival may drop the action or keep it, and dropping it from the plan itself makes a new one.
    fn rivals_after(
        &mut self,
        world: WorldId,
        rivals: &Rivals,
        action: ActionId,
        mut aim: Aim,
        budget: Budget,
    ) -> Result<Option<(Rivals, Aim)>, Halt> {
        let height = self.height(budget.after_a_step());
        let mut after = Rivals::from_elem(self.worlds.store.cut(world, height), 1);
        for &rival in rivals {
            after.push(self.worlds.store.cut(rival, height));
            if let Some(followed) = self.follow(rival, aim.owner, action, budget)? {
                let Some(raised) = self.raised(aim, followed)? else { return Ok(None) };
                aim = raised;
                after.push(followed);
            }
        }
        after.sort_unstable();
        after.dedup();
        Ok(Some((after, aim)))
    }
}
