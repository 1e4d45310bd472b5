//! Back-chaining through one character's steps.

use storyplan_model::{IdSet, IndexVec, Limit, Monitor, ObjectId, Rules, StepId, table};
use storyplan_task::{GroundStep, Lit};

use crate::errands::Errands;
use crate::goals::GoalMask;
use crate::premises::Premises;
use crate::tuning::refining_work;

/// What things are good for, to one character. The tables are empty for one who needs no reason or has no goal.
#[derive(Default)]
pub struct Purposes {
    /// The goals served by some step of theirs that uses the literal.
    supplies: IndexVec<Lit, GoalMask>,
    /// The goals that a step of theirs could serve by bringing the literal about.
    brings: IndexVec<Lit, GoalMask>,
    /// The goals that they could serve by handing the servant a blank.
    delegates: IndexVec<ObjectId, GoalMask>,
}

impl Purposes {
    #[inline]
    pub fn supplied_by(&self, lit: Lit) -> GoalMask {
        self.supplies.get(lit).copied().unwrap_or(0)
    }

    #[inline]
    pub fn delegated_to(&self, servant: ObjectId) -> GoalMask {
        self.delegates.get(servant).copied().unwrap_or(0)
    }

    #[inline]
    pub fn served_by(&self, step: &GroundStep) -> GoalMask {
        self.served_by_effects(step) | step.extras.blank.map_or(0, |blank| self.delegated_to(blank.holder))
    }

    #[inline]
    pub fn served_by_effects(&self, step: &GroundStep) -> GoalMask {
        let mut goals = 0;
        if !self.brings.is_empty() {
            step.for_each_effect_lit(|lit| goals |= self.brings[lit]);
        }
        goals
    }

    pub fn bytes(&self) -> usize {
        (self.supplies.len() + self.brings.len() + self.delegates.len()) * size_of::<GoalMask>()
    }
}

/// A holder of blanks.
pub struct Servant {
    who: ObjectId,
    deliverable: Vec<Lit>,
}

impl Servant {
    pub fn new(premises: &Premises, who: ObjectId, own_steps: &[StepId]) -> Self {
        let mut deliverable: Vec<_> = premises.delegatable_lits().collect();
        // Otherwise a delivery may be another's step, or a ramification.
        if premises.rules == Rules::Strict && premises.ramifications.is_empty() {
            let mut effects = IdSet::default();
            for &id in own_steps {
                premises.task.steps.get(id).for_each_effect_lit(|lit| _ = effects.insert(lit));
            }
            deliverable.retain(|&lit| effects.contains(lit));
        }
        Self { who, deliverable }
    }
}

pub struct Chaining<'a> {
    premises: &'a Premises,
    who: ObjectId,
    steps: &'a [StepId],
    servants: &'a [Servant],
    /// The goals that each literal is, or is part of.
    fulfils: IndexVec<Lit, GoalMask>,
    monitor: &'a dyn Monitor,
}

impl<'a> Chaining<'a> {
    pub fn new(
        premises: &'a Premises,
        who: ObjectId,
        steps: &'a [StepId],
        servants: &'a [Servant],
        errands: &Errands,
        monitor: &'a dyn Monitor,
    ) -> Self {
        let mut fulfils: IndexVec<Lit, GoalMask> = table(premises.task.lit_count(), 0);
        for aim in premises.goals.aims(who) {
            premises.goals.parts(&aim.goal).iter().for_each(|&lit| fulfils[lit] |= aim.bit);
        }
        if premises.blank_holders.contains(who) {
            premises.delegatable_lits().for_each(|lit| fulfils[lit] |= errands.classes_with(lit));
        }
        Self { premises, who, steps, servants, fulfils, monitor }
    }

    /// Once a literal is true for good, no later step can need its opposite: nothing that follows from a
    /// genie's death goes through commanding him. So what such a literal supplies is worked out without those steps.
    pub fn purposes(&self) -> Result<Purposes, Limit> {
        let purposes = self.fixpoint(None, &[])?;
        let most_work = refining_work(self.premises.rules);
        if self.steps.len() > most_work {
            return Ok(purposes);
        }
        let mut lost_for_good = IdSet::default();
        for step in self.steps.iter().map(|&id| self.premises.task.steps.get(id)) {
            lost_for_good.extend(step.precondition.iter().copied().filter(|&lit| {
                !self.premises.can_come_true(lit)
                    && purposes.supplied_by(lit.negated()) != 0
                    && !step.effects.contains(&lit.negated())
            }));
        }
        if lost_for_good.len() * self.steps.len() > most_work {
            return Ok(purposes);
        }
        let mut caps = Vec::new();
        for lost in lost_for_good.iter() {
            let goals = self.fixpoint(Some(lost), &[])?.supplied_by(lost.negated());
            if goals != purposes.supplied_by(lost.negated()) {
                caps.push((lost.negated(), goals));
            }
        }
        if caps.is_empty() { Ok(purposes) } else { self.fixpoint(None, &caps) }
    }

    /// The goals that the delivery of one of `lits` could serve.
    fn served_by_delivery(&self, purposes: &Purposes, lits: &[Lit]) -> GoalMask {
        let may_delegate = self.premises.rules != Rules::Strict;
        let served = |lit: Lit| purposes.supplies[lit] | if may_delegate { self.fulfils[lit] } else { 0 };
        lits.iter().fold(0, |goals, &lit| goals | served(lit))
    }

    /// The fixpoint over the steps that do not need `lost`, in which each of `caps` supplies at most its goals.
    fn fixpoint(&self, lost: Option<Lit>, caps: &[(Lit, GoalMask)]) -> Result<Purposes, Limit> {
        let task = &*self.premises.task;
        let mut purposes = Purposes {
            supplies: table(task.lit_count(), 0),
            brings: self.fulfils.clone(),
            delegates: table(self.premises.object_count, 0),
        };
        let mut served = vec![0; self.steps.len()];
        loop {
            self.monitor.check()?;
            let mut has_grown = false;
            let mut add = |known: &mut GoalMask, goals: GoalMask| {
                has_grown |= goals & !*known != 0;
                *known |= goals;
            };
            for (&id, served) in self.steps.iter().zip(&mut served) {
                let step = task.steps.get(id);
                let goals = purposes.served_by(&step);
                let is_news = std::mem::replace(served, goals) != goals;
                if is_news && lost.is_none_or(|lost| !step.precondition.contains(&lost)) {
                    step.for_each_condition_lit(|lit| {
                        let goals = caps.iter().find(|cap| cap.0 == lit).map_or(goals, |cap| goals & cap.1);
                        add(&mut purposes.supplies[lit], goals);
                        purposes.brings[lit] |= goals;
                    });
                }
            }
            for intention in task.intentions.iter().filter(|intention| intention.who != self.who) {
                let goals = self.served_by_delivery(&purposes, &intention.goal);
                add(&mut purposes.brings[Lit::new(intention.fact, true)], goals);
            }
            for servant in self.servants.iter().filter(|servant| servant.who != self.who) {
                let goals = self.served_by_delivery(&purposes, &servant.deliverable);
                add(&mut purposes.delegates[servant.who], goals);
            }
            for ramification in self.premises.ramifications.iter() {
                let goals = ramification.results.iter().fold(0, |goals, &lit| goals | purposes.brings[lit]);
                ramification.causes.iter().for_each(|&lit| add(&mut purposes.brings[lit], goals));
            }
            if !has_grown {
                return Ok(purposes);
            }
        }
    }
}
