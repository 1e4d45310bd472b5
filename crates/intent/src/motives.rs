//! Which goals each step could serve, by chaining back from a character's goals through their own steps.
//!
//! The answers may hold too many goals, never too few. They prune steps and leads that can come to nothing.

use fixedbitset::FixedBitSet;
use storyplan_model::{Limit, Monitor, ObjectId, Rules, StepId};
use storyplan_search::Lists;
use storyplan_task::{GroundStep, Lit};

use crate::errands::{Errands, master};
use crate::goals::{GoalId, GoalMask};
use crate::rulebook::Rulebook;

/// The most steps, summed over the literals that are true for good, that refining one character may go through.
/// It pays best under `conflict`, where it spares searches for branches that do not exist.
fn max_refining_work(rules: Rules) -> usize {
    if rules == Rules::Conflict { 50_000 } else { 1_000 }
}

/// A trigger or a derived rule: a change to one of `causes` may change one of `results`.
pub struct Ripple {
    pub causes: Vec<Lit>,
    pub results: Vec<Lit>,
}

/// One character's. Each table is empty for a character who needs no reason or has no goal.
#[derive(Default)]
pub struct Motives {
    /// By literal: the goals served by some step of theirs that uses it.
    supplies: Vec<GoalMask>,
    /// By literal: the goals that a step of theirs could serve by bringing it about.
    brings: Vec<GoalMask>,
    /// By servant: the goals that they could serve by handing over a blank.
    delegates: Vec<GoalMask>,
}

impl Motives {
    #[inline]
    pub fn supplies(&self, lit: Lit) -> GoalMask {
        self.supplies.get(lit.index()).copied().unwrap_or(0)
    }

    pub fn delegates(&self, servant: ObjectId) -> GoalMask {
        self.delegates.get(servant.index()).copied().unwrap_or(0)
    }

    #[inline]
    pub fn served_by(&self, step: &GroundStep) -> GoalMask {
        self.served_by_effects(step) | step.extras.blank.map_or(0, |blank| self.delegates(blank.holder))
    }

    #[inline]
    pub fn served_by_effects(&self, step: &GroundStep) -> GoalMask {
        let mut goals = 0;
        if !self.brings.is_empty() {
            step.for_each_effect_lit(|lit| goals |= self.brings[lit.index()]);
        }
        goals
    }
}

/// The motives of every object, if only these steps can be taken.
pub fn analyse(
    book: &Rulebook,
    steps: &[StepId],
    monitor: &dyn Monitor,
) -> Result<(Vec<Motives>, Errands), Limit> {
    let task = book.task;
    let own_steps = Lists::grouped(book.character_count(), |add| {
        for &id in steps {
            task.steps.get(id).actors.iter().for_each(|actor| add(actor.index(), id.raw()));
        }
    });
    let deliverable = |servant: usize| {
        let mut lits = FixedBitSet::with_capacity(task.facts.len() * 2);
        if book.rules == Rules::Strict && book.ripples.is_empty() {
            let steps = own_steps.get(servant).iter().map(|&id| task.steps.get(StepId::from_raw(id)));
            steps.for_each(|step| step.for_each_effect_lit(|lit| lits.insert(lit.index())));
        } else {
            lits.insert_range(..);
        }
        (
            servant,
            lits.ones()
                .map(|lit| Lit::from_raw(lit as u32))
                .filter(|&lit| book.is_delegatable(lit))
                .collect(),
        )
    };
    let servants: Vec<(usize, Vec<Lit>)> = book.blank_holders.ones().map(deliverable).collect();
    let analyse_one = |who: usize, errands: &Errands| {
        let (steps, who) = (own_steps.get(who), ObjectId::new(who));
        let has_goals = !book.goals.aims(who).is_empty() || book.blank_holders.contains(who.index());
        if steps.is_empty() || !has_goals || !book.needs_reason(who) {
            return Ok(Motives::default());
        }
        Chain { book, who, steps, servants: &servants, fulfils: fulfilments(book, who, errands), monitor }
            .motives()
    };
    // The classes of blanks come from their masters' motives, and then refine their holders'.
    let unrefined = Errands::default();
    let all = (0..book.character_count()).map(|who| analyse_one(who, &unrefined));
    let mut motives = all.collect::<Result<Vec<_>, _>>()?;
    if servants.is_empty() {
        return Ok((motives, unrefined));
    }
    let mut masters = FixedBitSet::with_capacity(book.character_count());
    masters.extend(
        steps.iter().filter_map(|&id| master(book, &motives, &task.steps.get(id))).map(ObjectId::index),
    );
    let errands = Errands::new(book, masters.ones().map(ObjectId::new), |master, lit| {
        let is_own = || {
            book.blank_holders.contains(master.index()) || book.goals.aim(master, GoalId::Lit(lit)).is_some()
        };
        motives[master.index()].supplies(lit) != 0 || (book.rules != Rules::Strict && is_own())
    });
    for holder in book.blank_holders.ones() {
        motives[holder] = analyse_one(holder, &errands)?;
    }
    Ok((motives, errands))
}

/// Back-chaining through one character's steps.
struct Chain<'a> {
    book: &'a Rulebook<'a>,
    who: ObjectId,
    steps: &'a [u32],
    /// Each holder of blanks, with the literals that they could deliver.
    servants: &'a [(usize, Vec<Lit>)],
    /// By literal: the goals that it is, or is part of.
    fulfils: Vec<GoalMask>,
    monitor: &'a dyn Monitor,
}

impl Chain<'_> {
    /// Once a literal is true for good, no later step can need its opposite: nothing that follows from a
    /// genie's death goes through commanding him. So what such a literal supplies is worked out without those steps.
    fn motives(&self) -> Result<Motives, Limit> {
        let motives = self.settle(None, &[])?;
        let most_work = max_refining_work(self.book.rules);
        if self.steps.len() > most_work {
            return Ok(motives);
        }
        let mut ruled_out = FixedBitSet::with_capacity(self.fulfils.len());
        for step in self.steps.iter().map(|&id| self.book.task.steps.get(StepId::from_raw(id))) {
            let is_lost_for_good =
                |lit: &&Lit| !self.book.can_come_true(**lit) && motives.supplies(lit.negated()) != 0;
            let spares = |lit: &&Lit| !step.effects.contains(&lit.negated());
            ruled_out.extend(
                step.precondition.iter().filter(is_lost_for_good).filter(spares).map(|lit| lit.index()),
            );
        }
        if ruled_out.count_ones(..) * self.steps.len() > most_work {
            return Ok(motives);
        }
        let mut caps = Vec::new();
        for lost in ruled_out.ones().map(|lit| Lit::from_raw(lit as u32)) {
            let goals = self.settle(Some(lost), &[])?.supplies(lost.negated());
            caps.extend((goals != motives.supplies(lost.negated())).then_some((lost.negated(), goals)));
        }
        if caps.is_empty() { Ok(motives) } else { self.settle(None, &caps) }
    }

    /// The fixpoint over the steps that do not need `lost`, in which each of `caps` supplies at most its goals.
    fn settle(&self, lost: Option<Lit>, caps: &[(Lit, GoalMask)]) -> Result<Motives, Limit> {
        let Self { book, who, fulfils, .. } = self;
        let (supplies, delegates) = (vec![0; fulfils.len()], vec![0; book.character_count()]);
        let mut motives = Motives { supplies, brings: fulfils.clone(), delegates };
        let by_delivery = |motives: &Motives, lit: &Lit| {
            motives.supplies[lit.index()] | if book.rules == Rules::Strict { 0 } else { fulfils[lit.index()] }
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
                let step = book.task.steps.get(StepId::from_raw(id));
                let goals = motives.served_by(&step);
                if std::mem::replace(served, goals) != goals
                    && lost.is_none_or(|lost| !step.precondition.contains(&lost))
                {
                    step.for_each_condition_lit(|lit| {
                        let goals = caps.iter().find(|cap| cap.0 == lit).map_or(goals, |cap| goals & cap.1);
                        add(&mut motives.supplies[lit.index()], goals);
                        motives.brings[lit.index()] |= goals;
                    });
                }
            }
            for intention in book.task.intentions.iter().filter(|intention| intention.who != *who) {
                let goals = intention.goal.iter().fold(0, |goals, lit| goals | by_delivery(&motives, lit));
                add(&mut motives.brings[Lit::new(intention.fact, true).index()], goals);
            }
            for (servant, lits) in self.servants.iter().filter(|(servant, _)| *servant != who.index()) {
                let goals = lits.iter().fold(0, |goals, lit| goals | by_delivery(&motives, lit));
                add(&mut motives.delegates[*servant], goals);
            }
            for Ripple { causes, results } in &book.ripples {
                let goals = results.iter().fold(0, |goals, lit| goals | motives.brings[lit.index()]);
                causes.iter().for_each(|lit| add(&mut motives.brings[lit.index()], goals));
            }
            if !has_grown {
                return Ok(motives);
            }
        }
    }
}

fn fulfilments(book: &Rulebook, who: ObjectId, errands: &Errands) -> Vec<GoalMask> {
    let mut fulfils = vec![0; book.task.facts.len() * 2];
    for aim in book.goals.aims(who) {
        book.goals.parts(&aim.goal).iter().for_each(|lit| fulfils[lit.index()] |= aim.bit);
    }
    if book.blank_holders.contains(who.index()) {
        book.delegatable_lits().for_each(|lit| fulfils[lit.index()] |= errands.classes_with(lit));
    }
    fulfils
}

impl Rulebook<'_> {
    /// Whether handing `handed` to `servant` could serve `goal` of `actor`.
    pub(crate) fn handing_could_serve(
        &self,
        actor: ObjectId,
        servant: ObjectId,
        handed: GoalId,
        goal: GoalId,
    ) -> bool {
        let motives = &self.motives[actor.index()];
        let served = match handed {
            GoalId::Blank(..) => motives.delegates(servant),
            _ => self.goals.parts(&handed).iter().fold(0, |served, &lit| served | motives.supplies(lit)),
        };
        served & self.bit(actor, goal) != 0 || (handed == goal && self.rules != Rules::Strict)
    }

    pub(crate) fn supplying_could_serve(&self, actor: ObjectId, lit: Lit, goal: GoalId) -> bool {
        self.motives[actor.index()].supplies(lit) & self.bit(actor, goal) != 0
    }
}
