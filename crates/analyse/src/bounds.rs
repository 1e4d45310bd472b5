//! How high and how low each number can get, and so which comparisons never hold.
//!
//! It is relaxed reachability in which a step also waits until its comparisons fit the bounds. A step that adds 3 while
//! a number is below 12 raises its bound to 15 at once, and one without such a guard lifts the bound altogether. So
//! each step is looked at for its updates only once.

use storyplan_model::{Direction, IndexVec, Limit, Linear, Monitor, Number, StepId};
use storyplan_task::{FluentId, GroundStep, GroundUpdate, Lit, Numbers, Task};

use crate::Reachability;

pub struct Bounds<'a> {
    numbers: &'a Numbers,
    /// By fluent and direction. That for `Less` is the ceiling of the number's negation.
    ceilings: IndexVec<FluentId, [Ceiling; 2]>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Ceiling {
    NoValue,
    At(Number),
    Endless,
}

const DIRECTIONS: [Direction; 2] = [Direction::More, Direction::Less];

impl<'a> Bounds<'a> {
    /// The bounds for any sequence of `steps` from `start`, and what is reached within them.
    pub fn find(
        task: &'a Task,
        start: &[u64],
        steps: Vec<StepId>,
        monitor: &dyn Monitor,
    ) -> Result<(Self, Reachability), Limit> {
        let numbers = &task.numbers;
        let at_first = |fluent| match numbers.value(fluent, start) {
            Some(value) => DIRECTIONS.map(|direction| Ceiling::At(towards(direction, value))),
            None => [Ceiling::NoValue; 2],
        };
        let mut bounds = Self { numbers, ceilings: numbers.variables.indices().map(at_first).collect() };
        // Triggers fire together, so their updates add up like those of one step.
        bounds.admit(&Vec::from_iter(task.triggers.iter().flat_map(|trigger| &trigger.updates)), &[]);
        let mut reached = Reachability::new(task, start, steps);
        while reached.spread(task, |_, step| bounds.try_step(step)) {
            monitor.check()?;
        }
        Ok((bounds, reached))
    }

    /// False only for a comparison that no values within the bounds meet.
    pub fn allow(&self, lit: Lit) -> bool {
        let Some(comparison) = self.numbers.comparison(lit) else { return true };
        let best_margin = comparison.linear.as_ref().and_then(|margin| self.highest(margin));
        comparison.margin.fluents().into_iter().all(|&fluent| self.may_have_value(fluent))
            && (best_margin.is_none() || comparison.relation.is_met_by(best_margin))
    }

    /// A value that the fluent never passes in that direction, if one is known.
    pub fn limit(&self, fluent: FluentId, direction: Direction) -> Option<Number> {
        match self.ceilings[fluent][direction as usize] {
            Ceiling::At(ceiling) => Some(towards(direction, ceiling)),
            Ceiling::NoValue | Ceiling::Endless => None,
        }
    }

    fn may_have_value(&self, fluent: FluentId) -> bool {
        !self.ceilings[fluent].contains(&Ceiling::NoValue)
    }

    fn highest(&self, sum: &Linear<FluentId>) -> Option<Number> {
        sum.weights.iter().try_fold(sum.constant, |total, (&fluent, &weight)| {
            let direction = if weight > Number::ZERO { Direction::More } else { Direction::Less };
            total.plus(weight.times(self.limit(fluent, direction)?)?)
        })
    }

    /// Makes room for what the step does, and returns whether it can happen within the bounds so far.
    fn try_step(&mut self, step: &GroundStep) -> bool {
        let lacks_value = |it: &GroundUpdate| {
            it.condition.is_true() && it.update.operator.is_some() && !self.may_have_value(it.update.target)
        };
        let can_happen = step.precondition.iter().all(|&lit| self.allow(lit))
            && step.extras.condition.holds_given(&|lit| self.allow(lit))
            && !step.extras.updates.iter().any(lacks_value);
        if can_happen && !step.extras.updates.is_empty() {
            let guards = step.precondition.iter().copied().chain(step.extras.condition.plain_conjuncts());
            self.admit(&Vec::from_iter(&step.extras.updates), &Vec::from_iter(guards));
        }
        can_happen
    }

    /// Makes room for updates that may happen at once, in a state in which the `guards` hold.
    fn admit(&mut self, updates: &[&GroundUpdate], guards: &[Lit]) {
        for ground @ GroundUpdate { update, condition, .. } in updates.iter().copied() {
            for direction in DIRECTIONS {
                let farthest = match ground.shift() {
                    Some(shift) if towards(direction, shift) <= Number::ZERO => continue,
                    Some(_) => {
                        let guards = guards.iter().copied().chain(condition.plain_conjuncts());
                        let before =
                            guards.filter_map(|it| self.ceiling_by(it, update.target, direction)).min();
                        before.and_then(|before| before.plus(most_gained(updates, update.target, direction)?))
                    }
                    None if update.operator.is_none() => {
                        update.amount.constant().map(|it| towards(direction, it))
                    }
                    None => None,
                };
                let ceiling = &mut self.ceilings[update.target][direction as usize];
                *ceiling = farthest.map_or(Ceiling::Endless, Ceiling::At).max(*ceiling);
            }
        }
    }

    /// The ceiling that a literal puts on the fluent, if it compares only that with a constant.
    fn ceiling_by(&self, guard: Lit, fluent: FluentId, direction: Direction) -> Option<Number> {
        let Linear { constant, weights } = self.numbers.comparison(guard)?.linear.as_ref()?;
        let weight = towards(direction, *weights.get(&fluent)?);
        if weights.len() == 1 && weight < Number::ZERO { constant.over(weight.negated()) } else { None }
    }
}

/// The sum of the constant shifts that move the fluent that way. `None` if it overflows.
fn most_gained(updates: &[&GroundUpdate], fluent: FluentId, direction: Direction) -> Option<Number> {
    let mut shifts = updates.iter().filter(|it| it.update.target == fluent).filter_map(|it| it.shift());
    shifts.try_fold(Number::ZERO, |total, shift| total.plus(towards(direction, shift).max(Number::ZERO)))
}

/// The number as measured in that direction.
fn towards(direction: Direction, number: Number) -> Number {
    if direction == Direction::More { number } else { number.negated() }
}
