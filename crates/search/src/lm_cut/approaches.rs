//! Tells which operators can be the first to enter a zone. The others need something that lies beyond it.
//!
//! The original LM-Cut sweeps forwards over the whole task for that. This looks backwards from each operator instead,
//! and only as far as a fact that is reached sooner than the zone. It also heeds every precondition, and not just one.

use storyplan_model::{IndexVec, table};

use super::cuts::Tables;
use super::exploration::Exploration;
use crate::relaxed::{Operator, OperatorId, Proposition, Query, UNREACHED};

/// The zone of one cut, and all else that stays the same while it is looked at.
pub struct Scene<'a> {
    pub tables: &'a Tables,
    pub exploration: &'a Exploration,
    /// Whether every reachable fact has its value.
    pub is_exhausted: bool,
    pub query: &'a Query,
    pub zone: &'a IndexVec<Proposition, bool>,
    /// The value of the target. No fact of the zone has less.
    pub level: u32,
    /// The bit of the demand that is the target, if one is.
    pub demand: u16,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Unseen,
    /// No way to it has been found so far. Here the list of what waits for it starts.
    Sought(u32),
    Reached,
}

/// What stands in the way of some facts.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lack {
    Nothing,
    /// This one is not reached yet.
    Fact(Proposition),
    /// One of them never will be.
    Hopeless,
}

/// Ends a list of waits.
const END: u32 = u32::MAX;

/// An operator that would reach a sought fact, but waits for one of its preconditions.
#[derive(Clone, Copy)]
struct Wait {
    operator: OperatorId,
    fact: Proposition,
    next: u32,
}

pub struct Approaches {
    marks: IndexVec<Proposition, Mark>,
    seen: Vec<Proposition>,
    /// Sought facts, each with the number of its achievers that have been tried.
    stack: Vec<(Proposition, usize)>,
    waits: Vec<Wait>,
    /// The lists of those whose wait is over.
    woken: Vec<u32>,
}

impl Approaches {
    pub fn new(facts: usize) -> Self {
        let (seen, stack, waits, woken) = Default::default();
        Self { marks: table(facts, Mark::Unseen), seen, stack, waits, woken }
    }

    /// To be called between two scenes.
    pub fn clear(&mut self) {
        self.seen.drain(..).for_each(|fact| self.marks[fact] = Mark::Unseen);
        self.stack.clear();
        self.waits.clear();
    }

    /// Whether all these facts can be reached without entering the zone.
    pub fn reach(&mut self, facts: &[Proposition], scene: &Scene) -> bool {
        loop {
            let fact = match self.lack(facts, scene) {
                Lack::Nothing => return true,
                Lack::Fact(fact) => fact,
                Lack::Hopeless => return false,
            };
            self.seek(fact, scene);
            while self.marks[fact] != Mark::Reached {
                let Some((sought, tried)) = self.stack.pop() else { return false };
                let achiever = scene.tables.achievers[sought].get(tried);
                if let Some(&operator) = achiever.filter(|_| self.marks[sought] != Mark::Reached) {
                    self.stack.push((sought, tried + 1));
                    self.try_operator(operator, sought, scene);
                    self.wake(scene);
                }
            }
        }
    }

    /// A fact that is sought already comes first, since to wait for it costs nothing. One that is reached sooner
    /// than the zone is taken to need nothing of it, which at worst widens the cut.
    #[inline]
    fn lack(&self, facts: &[Proposition], scene: &Scene) -> Lack {
        let mut lack = Lack::Nothing;
        for &fact in facts.iter().filter(|&&fact| scene.exploration.values[fact] >= scene.level) {
            match self.marks[fact] {
                Mark::Reached => {}
                Mark::Sought(_) => return Lack::Fact(fact),
                Mark::Unseen if scene.rules_out(fact) => return Lack::Hopeless,
                Mark::Unseen => lack = Lack::Fact(fact),
            }
        }
        lack
    }

    /// Most facts are one operator from those that are reached, so that is tried before anything further is sought.
    fn seek(&mut self, fact: Proposition, scene: &Scene) {
        if self.marks[fact] != Mark::Unseen {
            return;
        }
        let mut achievers = scene.tables.achievers[fact].iter().map(|&id| scene.tables.task.operator(id));
        let is_at_hand =
            achievers.any(|it| self.lack(it.preconditions, scene) == Lack::Nothing && !scene.is_entry(&it));
        self.seen.push(fact);
        self.marks[fact] = if is_at_hand { Mark::Reached } else { Mark::Sought(END) };
        self.stack.extend((!is_at_hand).then_some((fact, 0)));
    }

    fn try_operator(&mut self, id: OperatorId, fact: Proposition, scene: &Scene) {
        let operator = scene.tables.task.operator(id);
        if scene.is_entry(&operator) {
            return;
        }
        loop {
            let lacking = match self.lack(operator.preconditions, scene) {
                Lack::Nothing => break,
                Lack::Fact(lacking) => lacking,
                Lack::Hopeless => return,
            };
            self.seek(lacking, scene);
            if let Mark::Sought(next) = self.marks[lacking] {
                self.marks[lacking] = Mark::Sought(self.waits.len() as u32);
                return self.waits.push(Wait { operator: id, fact, next });
            }
        }
        if let Mark::Sought(waiting) = std::mem::replace(&mut self.marks[fact], Mark::Reached) {
            self.woken.push(waiting);
        }
    }

    fn wake(&mut self, scene: &Scene) {
        while let Some(place) = self.woken.pop() {
            let Some(&Wait { operator, fact, next }) = self.waits.get(place as usize) else { continue };
            self.woken.push(next);
            if self.marks[fact] != Mark::Reached {
                self.try_operator(operator, fact, scene);
            }
        }
    }
}

impl Scene<'_> {
    #[inline]
    pub fn rules_out(&self, fact: Proposition) -> bool {
        self.zone[fact] || (self.is_exhausted && self.exploration.values[fact] == UNREACHED)
    }

    /// Whether the zone has been entered once the operator is taken. A fact that takes repeats does not count.
    #[inline]
    fn is_entry(&self, operator: &Operator) -> bool {
        operator.effects.iter().any(|&fact| self.zone[fact] && self.query.repeats_for(fact) == 1)
            || (self.demand != 0 && self.exploration.demands_met[operator.step] & self.demand != 0)
    }
}
