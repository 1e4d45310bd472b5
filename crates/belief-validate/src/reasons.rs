//! Whether a step is explained for a character.

use std::rc::Rc;

use hashbrown::HashMap;
use storyplan_belief_model::{Number, Step};
use storyplan_model::{Diagnostic, Halt, ObjectId};

use crate::Judge;
use crate::worlds::StateId;

/// The search for needless steps recurses once for each step that it may drop.
const MOST_PRUNED_STEPS: usize = 10_000;

/// Finds plans faster than trying them all.
pub trait Adviser {
    /// A plan that explains the step, or `None` if there is none.
    fn plan(&mut self, question: &Question) -> Result<Option<Plan>, Halt>;
}

/// One move on the way from the initial world to a real or imagined one.
#[derive(Clone, Debug)]
pub enum Move {
    Take(Step),
    /// Into the world that this character believes.
    Enter(ObjectId),
}

/// Is `step` explained for `character`, in the world that `route` leads to?
pub struct Question<'a> {
    pub route: &'a [Move],
    pub character: ObjectId,
    pub step: &'a Step,
    pub budget: usize,
    /// 1 for a step of the story.
    pub level: usize,
}

#[derive(Clone, Debug)]
pub struct Plan {
    /// The first is the step to be explained.
    pub steps: Vec<Step>,
    /// The budget under which it is minimal, at most that of the question.
    pub budget: usize,
}

#[derive(Clone)]
pub(crate) struct Position {
    pub state: StateId,
    pub route: Route,
}

/// The last move, and the route before it. Positions share their beginnings, or a story's would take room by the
/// square of its length.
#[derive(Clone, Default)]
pub(crate) struct Route(Option<Rc<(Move, Route)>>);

impl Route {
    fn then(&self, next: Move) -> Self {
        Self(Some(Rc::new((next, self.clone()))))
    }

    fn moves(&self) -> Vec<Move> {
        let links = std::iter::successors(self.0.as_deref(), |(_, earlier)| earlier.0.as_deref());
        let mut moves: Vec<_> = links.map(|(last, _)| last.clone()).collect();
        moves.reverse();
        moves
    }
}

/// Link by link, since a long route is deeper than the stack.
impl Drop for Route {
    fn drop(&mut self) {
        let mut link = self.0.take();
        while let Some((_, mut earlier)) = link.and_then(Rc::into_inner) {
            link = earlier.0.take();
        }
    }
}

/// Whose steps are being judged, which decides who must agree to them.
#[derive(Clone, Copy)]
pub(crate) enum Owner {
    Author,
    Character { character: ObjectId, budget: usize, level: usize },
}

/// The believed world, and the rest of a [`Question`].
pub(crate) type Asked = (StateId, ObjectId, Step, usize, usize);

/// The search for a proper subsequence that does as well as the whole.
struct Pruning<'s> {
    steps: &'s [Step],
    owner: Owner,
    utility: Number,
    /// By the next step, the world, and whether a step has been dropped.
    known: HashMap<(usize, StateId, bool), Option<Vec<usize>>>,
}

impl Judge<'_> {
    pub(crate) fn take(&mut self, at: &Position, step: &Step) -> Result<Position, Halt> {
        let route = at.route.then(Move::Take(step.clone()));
        Ok(Position { state: self.worlds.after(at.state, step)?, route })
    }

    pub(crate) fn enter(&self, at: &Position, character: ObjectId) -> Position {
        let route = at.route.then(Move::Enter(character));
        Position { state: self.worlds.believed(at.state, character), route }
    }

    pub(crate) fn utility(&self, at: &Position, owner: Owner) -> Result<Option<Number>, Halt> {
        let utility = match owner {
            Owner::Author => &self.world.author_utility,
            Owner::Character { character, .. } => &self.world.entities[character].utility,
        };
        self.worlds.utility(at.state, utility)
    }

    /// Who needs a reason for step `index` of the owner's sequence, and with what budget and at what level.
    pub(crate) fn askers(&self, owner: Owner, index: usize, step: &Step) -> (Vec<ObjectId>, usize, usize) {
        let mut askers = self.world.consenters(step);
        match owner {
            Owner::Author => {
                askers.retain(|it| index >= self.setting.history.len() && !self.setting.players.contains(it));
                (askers, self.horizon.plan_steps, 1)
            }
            Owner::Character { character, budget, level } => {
                askers.retain(|&it| index > 0 && it != character);
                (askers, budget - index, level + 1)
            }
        }
    }

    fn is_agreed(&mut self, at: &Position, owner: Owner, index: usize, step: &Step) -> Result<bool, Halt> {
        let (askers, budget, level) = self.askers(owner, index, step);
        for character in askers {
            if self.explanation(at, character, step, budget, level)?.is_none() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(crate) fn explanation(
        &mut self,
        at: &Position,
        character: ObjectId,
        step: &Step,
        budget: usize,
        level: usize,
    ) -> Result<Option<Rc<Plan>>, Halt> {
        let budget = if level > self.horizon.depth { budget.min(1) } else { budget };
        let believed = self.enter(at, character);
        let asked = (believed.state, character, step.clone(), budget, level);
        if let Some(known) = self.explanations.get(&asked) {
            return Ok(known.clone());
        }
        let question = Question { route: &at.route.moves(), character, step, budget, level };
        let plan = match &mut self.adviser {
            Some(adviser) => {
                let plan = adviser.plan(&question)?;
                plan.map(|plan| self.checked(plan, &believed, &question)).transpose()?
            }
            None => self.try_every_plan(&believed, &question)?,
        };
        let plan = plan.map(Rc::new);
        self.explanations.insert(asked, plan.clone());
        Ok(plan)
    }

    fn checked(&mut self, plan: Plan, believed: &Position, question: &Question) -> Result<Plan, Halt> {
        let answers_it = plan.steps.first() == Some(question.step)
            && (plan.steps.len()..=question.budget).contains(&plan.budget);
        let owner =
            Owner::Character { character: question.character, budget: plan.budget, level: question.level };
        if answers_it && self.is_explanation(believed, &plan.steps, owner)? {
            return Ok(plan);
        }
        let step = self.world.step_text(question.step);
        let message =
            format!("the search and the validator disagree on a reason for {step}; please report this");
        Err(Diagnostic::error("internal-error", message).into())
    }

    /// Rules 1 to 4 of an explanation.
    fn is_explanation(&mut self, believed: &Position, steps: &[Step], owner: Owner) -> Result<bool, Halt> {
        let mut positions = vec![believed.clone()];
        for (index, step) in steps.iter().enumerate() {
            let is_luck = self.world.actions[step.action].consenting.is_empty();
            if is_luck || !self.worlds.is_playable(positions[index].state, step)? {
                return Ok(false);
            }
            positions.push(self.take(&positions[index], step)?);
        }
        let Some(before) = self.utility(believed, owner)? else { return Ok(false) };
        let Some(after) = self.utility(&positions[steps.len()], owner)?.filter(|&it| it > before) else {
            return Ok(false);
        };
        for (index, step) in steps.iter().enumerate() {
            if !self.is_agreed(&positions[index], owner, index, step)? {
                return Ok(false);
            }
        }
        Ok(self.needless_steps(&positions, steps, owner, after)?.is_none())
    }

    fn try_every_plan(&mut self, believed: &Position, question: &Question) -> Result<Option<Plan>, Halt> {
        let mut plans = vec![vec![question.step.clone()]];
        let mut longest = Vec::new();
        if self.worlds.is_playable(believed.state, question.step)? {
            longest.push((0, self.worlds.after(believed.state, question.step)?));
        }
        for budget in 1..=question.budget {
            let owner = Owner::Character { character: question.character, budget, level: question.level };
            for steps in &plans {
                if self.is_explanation(believed, steps, owner)? {
                    return Ok(Some(Plan { steps: steps.clone(), budget }));
                }
            }
            for (plan, state) in std::mem::take(&mut longest).into_iter().filter(|_| budget < question.budget)
            {
                for step in self.playable_in(state)? {
                    longest.push((plans.len(), self.worlds.after(state, &step)?));
                    plans.push([&plans[plan][..], &[step]].concat());
                }
            }
        }
        Ok(None)
    }

    /// Some steps without which the rest are playable and agreed, and end with at least `utility`. None is of the
    /// history. `positions` are the start, and where each step leads.
    pub(crate) fn needless_steps(
        &mut self,
        positions: &[Position],
        steps: &[Step],
        owner: Owner,
        utility: Number,
    ) -> Result<Option<Vec<usize>>, Halt> {
        let first = match owner {
            Owner::Author => self.setting.history.len().min(steps.len()),
            Owner::Character { .. } => 0,
        };
        if steps.len() - first > MOST_PRUNED_STEPS {
            let message =
                format!("a story to be judged can have at most {MOST_PRUNED_STEPS} steps after its history");
            return Err(Diagnostic::error("over-limit", message).into());
        }
        self.prune(
            &mut Pruning { steps, owner, utility, known: HashMap::new() },
            &positions[first],
            first,
            false,
        )
    }

    fn prune(
        &mut self,
        pruning: &mut Pruning,
        at: &Position,
        index: usize,
        has_dropped: bool,
    ) -> Result<Option<Vec<usize>>, Halt> {
        let Some(step) = pruning.steps.get(index) else {
            let is_as_good =
                has_dropped && self.utility(at, pruning.owner)?.is_some_and(|it| it >= pruning.utility);
            return Ok(is_as_good.then(Vec::new));
        };
        if let Some(known) = pruning.known.get(&(index, at.state, has_dropped)) {
            return Ok(known.clone());
        }
        self.worlds.monitor.check()?;
        let mut dropped =
            self.prune(pruning, at, index + 1, true)?.map(|later| [&[index], &later[..]].concat());
        if dropped.is_none() && self.worlds.is_playable(at.state, step)? {
            let next = self.take(at, step)?;
            dropped = self.prune(pruning, &next, index + 1, has_dropped)?;
            if dropped.is_some() && !self.is_agreed(at, pruning.owner, index, step)? {
                dropped = None;
            }
        }
        pruning.known.insert((index, at.state, has_dropped), dropped.clone());
        Ok(dropped)
    }
}
