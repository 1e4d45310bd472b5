//! Whether steps are a story.

use std::rc::Rc;

use hashbrown::HashMap;
use storyplan_belief_model::{Fact, Fault, FluentId, Horizon, Number, Setting, Step, Story, Value, World};
use storyplan_model::{Halt, Monitor};

use crate::reasons::{Adviser, Asked, Owner, Plan, Position, Route};
use crate::worlds::{StateId, Worlds};

/// An account tells what each believes, and what each believes that the others believe.
const REPORTED_DEPTH: usize = 2;

pub struct Judge<'a> {
    pub(crate) world: &'a World,
    pub(crate) setting: &'a Setting,
    pub(crate) horizon: Horizon,
    pub(crate) worlds: Worlds<'a>,
    pub(crate) adviser: Option<&'a mut dyn Adviser>,
    pub(crate) explanations: HashMap<Asked, Option<Rc<Plan>>>,
    start: Position,
}

pub struct Judgement {
    /// It ends with the first step that cannot happen, if there is one.
    pub story: Story,
    pub faults: Vec<Fault>,
}

impl<'a> Judge<'a> {
    /// `margin` is the number of levels to keep below the deepest in which anybody plans: see [`World::margin`].
    pub fn new(
        world: &'a World,
        setting: &'a Setting,
        horizon: Horizon,
        margin: usize,
        monitor: &'a dyn Monitor,
    ) -> Result<Self, Halt> {
        let mut worlds = Worlds::new(world, monitor);
        let state = worlds.initial((horizon.useful_depth() + 1).max(REPORTED_DEPTH) + margin)?;
        let start = Position { state, route: Route::default() };
        Ok(Self { world, setting, horizon, worlds, adviser: None, explanations: HashMap::new(), start })
    }

    #[must_use]
    pub fn advised_by(self, adviser: &'a mut dyn Adviser) -> Self {
        Self { adviser: Some(adviser), ..self }
    }

    pub fn initial_utility(&self) -> Result<Option<Number>, Halt> {
        self.utility(&self.start, Owner::Author)
    }

    /// `None` if there is no default, because the initial utility is `?`.
    pub fn goal(&self) -> Result<Option<Number>, Halt> {
        let next_integer = self.initial_utility()?.and_then(|it| Number::new(it.get().floor() + 1.0));
        Ok(self.setting.goal.or(next_integer))
    }

    /// `steps` open with the history.
    pub fn judge(&mut self, steps: &[Step]) -> Result<Judgement, Halt> {
        let positions = self.positions(steps)?;
        let faults = self.faults_at(steps, &positions)?;
        Ok(Judgement { story: self.account(steps, &positions)?, faults })
    }

    pub fn faults(&mut self, steps: &[Step]) -> Result<Vec<Fault>, Halt> {
        let positions = self.positions(steps)?;
        self.faults_at(steps, &positions)
    }

    /// The first of `steps` that cannot happen, and the parts of its precondition that are false.
    pub fn obstacle(&mut self, steps: &[Step]) -> Result<Option<(usize, Vec<String>)>, Halt> {
        let positions = self.positions(steps)?;
        let index = positions.len() - 1;
        steps.get(index).map(|step| Ok((index, self.unmet(positions[index].state, step)?))).transpose()
    }

    /// The steps that can happen after `steps`, which must be playable themselves.
    pub fn playable_after(&mut self, steps: &[Step]) -> Result<Vec<Step>, Halt> {
        let state = self.positions(steps)?[steps.len()].state;
        self.playable_in(state)
    }

    /// What is really so after `steps`, less what is false or `?`, and then every wrong belief. They must be playable.
    pub fn facts_after(&mut self, steps: &[Step]) -> Result<Vec<Fact>, Halt> {
        let state = self.positions(steps)?[steps.len()].state;
        let fluents = self.world.properties.iter().map(|it| self.world.instance_count(&it.parameters)).sum();
        let real = (0..fluents).map(|fluent| self.fact(state, &(Vec::new(), FluentId::new(fluent))));
        let real = real.filter(|fact| !matches!(fact.value, Value::Unknown | Value::Boolean(false)));
        Ok(real.chain(self.mistakes(state).into_iter().map(|mistake| mistake.belief)).collect())
    }

    pub(crate) fn playable_in(&self, state: StateId) -> Result<Vec<Step>, Halt> {
        let mut playable = Vec::new();
        for (action, declared) in self.world.actions.iter_enumerated() {
            let parameters = &declared.event.parameters;
            for mut instance in 0..self.world.instance_count(parameters) {
                let mut arguments = Vec::new();
                for values in parameters.iter().rev().map(|it| self.world.values_of(it)) {
                    arguments.insert(0, values[instance % values.len()]);
                    instance /= values.len();
                }
                let step = Step { action, arguments };
                if self.worlds.is_playable(state, &step)? {
                    playable.push(step);
                }
            }
        }
        Ok(playable)
    }

    /// The start, and where each step leads, as far as they can happen.
    pub(crate) fn positions(&mut self, steps: &[Step]) -> Result<Vec<Position>, Halt> {
        let mut positions = vec![self.start.clone()];
        for (index, step) in steps.iter().enumerate() {
            if !self.worlds.is_playable(positions[index].state, step)? {
                break;
            }
            positions.push(self.take(&positions[index], step)?);
        }
        Ok(positions)
    }

    fn faults_at(&mut self, steps: &[Step], positions: &[Position]) -> Result<Vec<Fault>, Halt> {
        let mut faults = Vec::new();
        let played = positions.len() - 1;
        for (index, step) in steps[..played].iter().enumerate() {
            let (askers, budget, level) = self.askers(Owner::Author, index, step);
            for character in askers {
                if self.explanation(&positions[index], character, step, budget, level)?.is_none() {
                    let obstacle =
                        self.unmet(self.worlds.believed(positions[index].state, character), step)?;
                    faults.push(Fault::NoReason { step: index, character, obstacle });
                }
            }
        }
        if let Some(limit) = self.setting.limits.story_steps.filter(|&limit| steps.len() > limit) {
            faults.push(Fault::TooLong { limit });
        }
        if let Some(step) = steps.get(played) {
            faults.push(Fault::CannotHappen {
                step: played,
                unmet: self.unmet(positions[played].state, step)?,
            });
            return Ok(faults);
        }
        let initial = self.initial_utility()?;
        let goal = self.goal()?;
        match (initial, goal, self.utility(&positions[played], Owner::Author)?) {
            (Some(initial), Some(goal), Some(reached)) if reached >= goal && reached > initial => {
                if faults.is_empty() {
                    let needless = self.needless_steps(positions, steps, Owner::Author, reached)?;
                    faults.extend(needless.map(|steps| Fault::Needless { steps }));
                }
            }
            _ => faults.push(Fault::GoalUnmet { initial, goal }),
        }
        Ok(faults)
    }

    fn unmet(&self, state: StateId, step: &Step) -> Result<Vec<String>, Halt> {
        let event = &self.world.actions[step.action].event;
        let mut unmet = Vec::new();
        if event.effect.is_empty() {
            unmet.push("an effect".to_owned());
        }
        for conjunct in event.precondition.conjuncts() {
            if self.worlds.evaluate(state, &step.arguments, |it| it.holds(conjunct, true)) == Ok(false) {
                unmet.push(self.world.expression_text(conjunct, &step.arguments));
            }
        }
        Ok(unmet)
    }
}
