//! h-max that looks only as far as it must, and is repaired rather than redone when costs fall.
//!
//! Each operator watches one precondition, as a clause does in a SAT solver. When that fact is reached,
//! the operator either fires or moves on to a later one. Nothing is reset between states, and watches
//! drift to facts that are seldom reached, so a crowd that stays out of the story costs next to nothing.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::relaxed::RelaxedTask;

pub const UNREACHED: u32 = u32::MAX;

/// Buckets for small values, which are nearly all, and a heap for the rest.
#[derive(Default)]
struct Queue {
    buckets: Vec<Vec<u32>>,
    lowest: usize,
    overflow: BinaryHeap<Reverse<(u32, u32)>>,
}

impl Queue {
    const BUCKETS: u32 = 2048;

    #[inline]
    fn push(&mut self, value: u32, fact: u32) {
        if value >= Self::BUCKETS {
            return self.overflow.push(Reverse((value, fact)));
        }
        if value as usize >= self.buckets.len() {
            self.buckets.resize_with(value as usize + 1, Vec::new);
        }
        self.buckets[value as usize].push(fact);
        self.lowest = self.lowest.min(value as usize);
    }

    #[inline]
    fn lowest_value(&mut self) -> Option<u32> {
        while self.buckets.get(self.lowest).is_some_and(Vec::is_empty) {
            self.lowest += 1;
        }
        if self.lowest < self.buckets.len() {
            Some(self.lowest as u32)
        } else {
            self.overflow.peek().map(|it| it.0.0)
        }
    }

    #[inline]
    fn pop_at(&mut self, value: u32) -> Option<u32> {
        if value < Self::BUCKETS {
            return self.buckets[value as usize].pop();
        }
        self.overflow.peek().filter(|it| it.0.0 == value)?;
        self.overflow.pop().map(|it| it.0.1)
    }

    fn clear(&mut self) {
        self.buckets.iter_mut().skip(self.lowest).for_each(Vec::clear);
        self.overflow.clear();
    }
}

pub enum Outcome {
    /// This target is the last to be reached.
    Reached {
        target: u32,
        value: u32,
    },
    /// A target's value is at least this, which is past the limit.
    Beyond(u32),
    Unreachable,
}

pub struct Exploration {
    pub values: Vec<u32>,
    /// By step: what is left of its cost.
    pub costs: Vec<u32>,
    /// By step: a bit for each demand that it meets.
    pub demands_met: Vec<u16>,
    watchers: Vec<Vec<u32>>,
    queue: Queue,
    /// Whether no cost has fallen since the start, so that every later fact is still to be visited.
    is_first_pass: bool,
}

impl Exploration {
    pub fn new(task: &RelaxedTask) -> Self {
        let mut watchers = vec![Vec::new(); task.fact_count as usize];
        task.for_each_operator(|offset, operator| {
            watchers[operator.preconditions[operator.preconditions.len() - 1] as usize].push(offset);
        });
        Self {
            values: vec![UNREACHED; watchers.len()],
            costs: task.costs.clone(),
            demands_met: vec![0; task.costs.len()],
            watchers,
            queue: Queue::default(),
            is_first_pass: true,
        }
    }

    pub fn start(&mut self, task: &RelaxedTask, facts: &[u32]) {
        self.values.fill(UNREACHED);
        self.queue.clear();
        self.is_first_pass = true;
        for &fact in facts.iter().chain([&task.always]) {
            self.values[fact as usize] = 0;
            if !self.watchers[fact as usize].is_empty() {
                self.queue.push(0, fact);
            }
        }
    }

    /// Whether every reachable fact has its value.
    pub fn is_exhausted(&mut self) -> bool {
        self.queue.lowest_value().is_none()
    }

    /// Visits facts level by level until all targets have their values, or one is known to be past `limit`.
    pub fn run(&mut self, task: &RelaxedTask, targets: &[u32], limit: u32) -> Outcome {
        loop {
            let target =
                targets.iter().copied().max_by_key(|&it| self.values[it as usize]).unwrap_or(task.goal);
            let value = self.values[target as usize];
            match self.queue.lowest_value() {
                Some(level) if level < value && level > limit => return Outcome::Beyond(level),
                Some(level) if level < value => self.visit_level(task, level),
                _ if value == UNREACHED => return Outcome::Unreachable,
                _ => return Outcome::Reached { target, value },
            }
        }
    }

    /// Gives every reachable fact its value.
    pub fn exhaust(&mut self, task: &RelaxedTask) {
        while let Some(level) = self.queue.lowest_value() {
            self.visit_level(task, level);
        }
    }

    fn visit_level(&mut self, task: &RelaxedTask, level: u32) {
        while let Some(fact) = self.queue.pop_at(level) {
            if self.values[fact as usize] != level {
                continue;
            }
            let mut watchers = std::mem::take(&mut self.watchers[fact as usize]);
            watchers.retain(|&offset| {
                let operator = task.operator(offset);
                let (mut latest, mut value) = (fact, level);
                for &other in operator.preconditions {
                    let other_value = self.values[other as usize];
                    if other_value > value {
                        (latest, value) = (other, other_value);
                    }
                }
                if latest == fact || (value != UNREACHED && !self.is_first_pass) {
                    self.fire(task, operator.step, operator.effects, value);
                }
                if latest != fact {
                    self.watchers[latest as usize].push(offset);
                }
                latest == fact
            });
            self.watchers[fact as usize] = watchers;
        }
    }

    /// Passes on the fall in cost of an operator whose latest precondition has `value`.
    pub fn cheapen(&mut self, task: &RelaxedTask, offset: u32) {
        self.is_first_pass = false;
        let operator = task.operator(offset);
        let value = operator.preconditions.iter().fold(0, |value, &it| value.max(self.values[it as usize]));
        if value != UNREACHED {
            self.fire(task, operator.step, operator.effects, value);
        }
    }

    #[inline(always)]
    fn fire(&mut self, task: &RelaxedTask, step: usize, effects: &[u32], value: u32) {
        let value = value.saturating_add(self.costs[step]).min(UNREACHED - 1);
        for &fact in effects {
            if value < self.values[fact as usize] {
                self.values[fact as usize] = value;
                self.queue.push(value, fact);
            }
        }
        let mut demands = self.demands_met[step];
        while demands != 0 {
            let known = &mut self.values[(task.first_demand + demands.trailing_zeros()) as usize];
            *known = value.min(*known);
            demands &= demands - 1;
        }
    }
}
