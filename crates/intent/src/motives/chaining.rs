//! Back-chaining through one character's steps.

use hashbrown::HashMap;
use storyplan_model::{IdSet, Limit, Monitor, ObjectId, Rules, StepId};
use storyplan_task::{Extras, GroundStep, Lit};

use super::masks::Masks;
use crate::errands::Errands;
use crate::goals::GoalMask;
use crate::premises::Premises;

/// What things are good for, to one character. The tables are empty for one who needs no reason or has no goal.
#[derive(Default)]
pub struct Purposes {
    /// The goals served by some step of theirs that uses the literal.
    supplies: Masks<Lit>,
    /// The goals that a step of theirs could serve by bringing the literal about.
    brings: Masks<Lit>,
    /// The goals that they could serve by handing the servant a blank.
    delegates: Masks<ObjectId>,
    /// Those of them that rest on their own use of what is delivered.
    fetches: Masks<ObjectId>,
}

impl Purposes {
    #[inline]
    pub fn supplied_by(&self, lit: Lit) -> GoalMask {
        self.supplies.get(lit)
    }

    #[inline]
    pub fn delegated_to(&self, servant: ObjectId) -> GoalMask {
        self.delegates.get(servant)
    }

    pub fn fetched_by(&self, servant: ObjectId) -> GoalMask {
        self.fetches.get(servant)
    }

    #[inline]
    pub fn served_by(&self, step: &GroundStep) -> GoalMask {
        self.served_by_effects(step) | step.extras.blank.map_or(0, |blank| self.delegated_to(blank.holder))
    }

    #[inline]
    pub fn served_by_effects(&self, step: &GroundStep) -> GoalMask {
        let mut goals = 0;
        step.for_each_effect_lit(|lit| goals |= self.brings.get(lit));
        goals
    }

    pub fn bytes(&self) -> usize {
        self.supplies.bytes() + self.brings.bytes() + self.delegates.bytes() + self.fetches.bytes()
    }
}

/// A holder of blanks.
pub struct Servant {
    who: ObjectId,
    /// `None` for every delegatable literal.
    deliverable: Option<Vec<Lit>>,
}

impl Servant {
    pub fn new(premises: &Premises, who: ObjectId, own_steps: &[StepId]) -> Self {
        // Otherwise a delivery may be another's step, or a ramification.
        let deliverable = (premises.rules == Rules::Strict && premises.ramifications.is_empty()).then(|| {
            let mut effects = IdSet::default();
            for &id in own_steps {
                premises.task.steps.get(id).for_each_effect_lit(|lit| _ = effects.insert(lit));
            }
            effects.iter().filter(|&lit| premises.is_delegatable(lit)).collect()
        });
        Self { who, deliverable }
    }
}

/// The goals that the literals of each step's venues are known to supply. Many steps share them.
#[derive(Default)]
struct ServedByVenues(HashMap<*const Extras, GoalMask>);

impl ServedByVenues {
    /// Notes the goals, and returns false if the step's extras need not be looked at for them.
    fn are_news(&mut self, step: &GroundStep, goals: GoalMask) -> bool {
        if step.extras.venues.is_none() {
            return true;
        }
        let known = self.0.entry(step.extras).or_default();
        goals & !std::mem::replace(known, *known | goals) != 0
    }
}

pub struct Chaining<'a> {
    premises: &'a Premises,
    who: ObjectId,
    steps: &'a [StepId],
    servants: &'a [Servant],
    /// The goals that each literal is, or is part of.
    fulfils: Masks<Lit>,
    /// The literals that fulfil some.
    wanted: Vec<Lit>,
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
        let mut fulfils = Masks::new(premises.task.lit_count(), steps.len());
        let mut wanted = Vec::new();
        for aim in premises.goals.aims(who) {
            for &lit in premises.goals.parts(&aim.goal) {
                fulfils.add(lit, aim.bit);
                wanted.push(lit);
            }
        }
        if premises.blank_holders.contains(who) {
            for lit in premises.delegatable_lits() {
                fulfils.add(lit, errands.classes_with(lit));
                wanted.push(lit);
            }
        }
        Self { premises, who, steps, servants, fulfils, wanted, monitor }
    }

    /// Once a literal is true for good, no later step can need its opposite: nothing that follows from a
    /// genie's death goes through commanding him. So what such a literal supplies is worked out without those steps,
    /// if that visits at most `most_work` steps.
    pub fn purposes(&self, most_work: usize) -> Result<Purposes, Limit> {
        let purposes = self.fixpoint(None, &[])?;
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

    /// The fixpoint over the steps that do not need `lost`, in which each of `caps` supplies at most its goals,
    /// and a step that needs it serves no others.
    fn fixpoint(&self, lost: Option<Lit>, caps: &[(Lit, GoalMask)]) -> Result<Purposes, Limit> {
        let task = &*self.premises.task;
        let may_delegate = self.premises.rules != Rules::Strict;
        let by_servant = || match self.servants {
            [] => Masks::default(),
            _ => Masks::new(self.premises.object_count, self.steps.len()),
        };
        let mut purposes = Purposes {
            supplies: Masks::new(task.lit_count(), self.steps.len()),
            brings: Masks::new(task.lit_count(), self.steps.len()),
            delegates: by_servant(),
            fetches: by_servant(),
        };
        for &lit in &self.wanted {
            self.bring(&mut purposes, lit, self.fulfils.get(lit));
            if may_delegate {
                self.have_delivered(&mut purposes, lit, self.fulfils.get(lit));
            }
        }
        let mut served = vec![0; self.steps.len()];
        let mut venues = ServedByVenues::default();
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            self.monitor.check()?;
            for (&id, served) in self.steps.iter().zip(&mut served) {
                let step = task.steps.get(id);
                let needed = caps.iter().filter(|cap| step.precondition.contains(&cap.0));
                let goals = needed.fold(purposes.served_by(&step), |goals, cap| goals & cap.1);
                let is_news = std::mem::replace(served, goals) != goals;
                if !is_news || lost.is_some_and(|lost| step.precondition.contains(&lost)) {
                    continue;
                }
                let mut supply = |lit| {
                    let goals = caps.iter().find(|cap| cap.0 == lit).map_or(goals, |cap| goals & cap.1);
                    if purposes.supplies.add(lit, goals) {
                        has_grown = true;
                        self.bring(&mut purposes, lit, goals);
                        self.have_delivered(&mut purposes, lit, goals);
                    }
                };
                if venues.are_news(&step, goals) {
                    step.for_each_condition_lit(supply);
                } else {
                    step.precondition.iter().for_each(|&lit| supply(lit));
                }
            }
            let mut of_every_literal = None;
            for servant in self.servants.iter().filter(|servant| servant.who != self.who) {
                let add = |(fetched, handed), lit| {
                    (fetched | purposes.supplies.get(lit), handed | self.fulfils.get(lit))
                };
                let (fetched, handed) = match &servant.deliverable {
                    Some(lits) => lits.iter().copied().fold((0, 0), add),
                    None => *of_every_literal
                        .get_or_insert_with(|| self.premises.delegatable_lits().fold((0, 0), add)),
                };
                let handed = if may_delegate { handed } else { 0 };
                purposes.fetches.add(servant.who, fetched);
                has_grown |= purposes.delegates.add(servant.who, fetched | handed);
            }
        }
        Ok(purposes)
    }

    /// Notes that bringing `lit` about could serve `goals`, as could anything from which it follows.
    fn bring(&self, purposes: &mut Purposes, lit: Lit, goals: GoalMask) {
        let mut pending = Vec::new();
        let mut next = Some(lit);
        while let Some(lit) = next {
            if purposes.brings.add(lit, goals) {
                pending.extend(self.premises.ramifications.causes_of(lit));
            }
            next = pending.pop();
        }
    }

    /// Notes that giving another a goal with `lit` in it could serve `goals`.
    fn have_delivered(&self, purposes: &mut Purposes, lit: Lit, goals: GoalMask) {
        for intention in self.premises.errands_for[lit].iter().map(|&fact| Lit::new(fact, true)) {
            if self.premises.task.intender(intention) != Some(self.who) {
                self.bring(purposes, intention, goals);
            }
        }
    }
}
