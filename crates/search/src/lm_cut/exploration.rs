//! h-max that looks only as far as it must, and is repaired rather than redone when costs fall.
//!
//! Each operator watches one precondition, as a clause does in a SAT solver. When that fact is reached,
//! the operator either fires or moves on to a later one. Nothing is reset between states, and watches
//! drift to facts that are seldom reached, so a crowd that stays out of the story costs next to nothing.

use storyplan_model::{IndexVec, table};

use crate::queue::Queue;
use crate::relaxed::{Operator, OperatorId, Proposition, RelaxedTask, UNREACHED};
use crate::space::Label;

pub enum Outcome {
    /// This target is the last to be reached.
    Reached {
        target: Proposition,
        value: u32,
    },
    /// A target's value is at least this, which is past the limit.
    Beyond(u32),
    Unreachable,
}

/// An operator, with enough of it to tell without a look that it has nothing to add.
#[derive(Clone, Copy)]
struct Watcher {
    id: OperatorId,
    step: Label,
    /// If it has more, a fact that is never reached.
    effects: [Proposition; 2],
}

pub struct Exploration {
    pub values: IndexVec<Proposition, u32>,
    /// What is left of each step's cost.
    pub costs: IndexVec<Label, u32>,
    /// A bit for each demand that the step meets.
    pub demands_met: IndexVec<Label, u16>,
    watchers: IndexVec<Proposition, Vec<Watcher>>,
    queue: Queue<Proposition>,
    /// Whether no cost has fallen since the start, so that every later fact is still to be visited.
    is_first_pass: bool,
}

impl Exploration {
    pub fn new(task: &RelaxedTask) -> Self {
        let mut watchers: IndexVec<Proposition, _> = table(task.fact_count, Vec::new());
        let never = Proposition::new(task.fact_count);
        task.for_each_operator(|id, Operator { step, preconditions, effects }| {
            let effects = match *effects {
                [] => [task.always; 2],
                [only] => [only; 2],
                [one, other] => [one, other],
                _ => [never; 2],
            };
            watchers[preconditions[preconditions.len() - 1]].push(Watcher { id, step, effects });
        });
        Self {
            values: table(task.fact_count + 1, UNREACHED),
            costs: task.costs.clone(),
            demands_met: table(task.costs.len(), 0),
            watchers,
            queue: Queue::default(),
            is_first_pass: true,
        }
    }

    pub fn start(&mut self, task: &RelaxedTask, facts: &[Proposition]) {
        self.values.raw.fill(UNREACHED);
        self.queue.clear();
        self.is_first_pass = true;
        for &fact in facts.iter().chain([&task.always]) {
            self.values[fact] = 0;
            if !self.watchers[fact].is_empty() {
                self.queue.push(0, fact);
            }
        }
    }

    /// Whether every reachable fact has its value.
    pub fn is_exhausted(&mut self) -> bool {
        self.queue.lowest_value().is_none()
    }

    /// Visits facts level by level until all targets have their values, or one is known to be past `limit`.
    pub fn run(&mut self, task: &RelaxedTask, targets: &[Proposition], limit: u32) -> Outcome {
        loop {
            let target = targets.iter().copied().max_by_key(|&it| self.values[it]).unwrap_or(task.goal);
            let value = self.values[target];
            match self.queue.lowest_value() {
                Some(level) if level < value && level > limit => return Outcome::Beyond(level),
                Some(level) if level < value => self.visit_level(task, level),
                _ if value == UNREACHED => return Outcome::Unreachable,
                _ => return Outcome::Reached { target, value },
            }
        }
    }

    fn visit_level(&mut self, task: &RelaxedTask, level: u32) {
        while let Some(fact) = self.queue.pop_at(level) {
            if self.values[fact] != level {
                continue;
            }
            let mut watchers = std::mem::take(&mut self.watchers[fact]);
            let mut kept = 0;
            for place in 0..watchers.len() {
                let watcher = watchers[place];
                if self.is_idle(watcher, level) || self.wake(task, watcher, fact, level) {
                    watchers[kept] = watcher;
                    kept += 1;
                }
            }
            watchers.truncate(kept);
            self.watchers[fact] = watchers;
        }
    }

    #[inline(always)]
    fn is_idle(&self, Watcher { step, effects, .. }: Watcher, level: u32) -> bool {
        effects.iter().all(|&effect| self.values[effect] <= level) && self.demands_met[step] == 0
    }

    /// Fires the operator, or has it watch a later precondition than `fact`. Returns whether it stays.
    #[inline(always)]
    fn wake(&mut self, task: &RelaxedTask, watcher: Watcher, fact: Proposition, level: u32) -> bool {
        let operator = task.operator(watcher.id);
        let mut latest = fact;
        let mut value = level;
        for &other in operator.preconditions {
            if self.values[other] > value {
                latest = other;
                value = self.values[other];
            }
        }
        if latest == fact || (value != UNREACHED && !self.is_first_pass) {
            self.fire(task, &operator, value);
        }
        if latest != fact {
            self.watchers[latest].push(watcher);
        }
        latest == fact
    }

    /// Passes on the fall in an operator's cost.
    pub fn cheapen(&mut self, task: &RelaxedTask, id: OperatorId) {
        self.is_first_pass = false;
        let operator = task.operator(id);
        let value = operator.preconditions.iter().fold(0, |value, &it| value.max(self.values[it]));
        if value != UNREACHED {
            self.fire(task, &operator, value);
        }
    }

    /// `value` is that of the operator's latest precondition.
    #[inline(always)]
    fn fire(&mut self, task: &RelaxedTask, operator: &Operator, value: u32) {
        let value = value.saturating_add(self.costs[operator.step]).min(UNREACHED - 1);
        for &fact in operator.effects {
            if value < self.values[fact] {
                self.values[fact] = value;
                self.queue.push(value, fact);
            }
        }
        let mut demands = self.demands_met[operator.step];
        while demands != 0 {
            let known = &mut self.values[task.first_demand + demands.trailing_zeros() as usize];
            *known = value.min(*known);
            demands &= demands - 1;
        }
    }
}
