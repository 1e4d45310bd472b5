//! Which goals each step could serve, by chaining back from a character's goals through their own steps.
//!
//! The answers may hold too many goals, never too few. They prune steps and leads that can come to nothing.

use fixedbitset::FixedBitSet;
use storyplan_model::task::{GroundStep, Lit};
use storyplan_model::{Limit, Monitor, ObjectId, Rules, StepId};
use storyplan_search::Lists;

use crate::errands::{Errands, master};
use crate::goals::{GoalId, GoalMask};
use crate::rulebook::Rulebook;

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

/// The motives of every object, given the steps that `book` keeps.
pub fn analyse(book: &Rulebook, monitor: &dyn Monitor) -> Result<(Vec<Motives>, Errands), Limit> {
    let task = book.task;
    let own_steps = Lists::grouped(book.character_count(), |add| {
        for &id in &book.steps {
            task.steps.get(id).actors.iter().for_each(|actor| add(actor.index(), id.0));
        }
    });
    let deliverable = |servant: usize| {
        let mut lits = FixedBitSet::with_capacity(task.facts.len() * 2);
        if book.rules == Rules::Strict && book.ripples.is_empty() {
            let steps = own_steps.get(servant).iter().map(|&id| task.steps.get(StepId(id)));
            steps.for_each(|step| step.for_each_effect_lit(|lit| lits.insert(lit.index())));
        } else {
            lits.insert_range(..);
        }
        (servant, lits.ones().map(|lit| Lit(lit as u32)).filter(|&lit| book.is_delegatable(lit)).collect())
    };
    let servants: Vec<(usize, Vec<Lit>)> = book.blank_holders.ones().map(deliverable).collect();
    let analyse_one = |who: usize, errands: &Errands| {
        let (steps, who) = (own_steps.get(who), ObjectId::new(who));
        let has_goals = !book.goals.aims(who).is_empty() || book.blank_holders.contains(who.index());
        if steps.is_empty() || !has_goals || !book.needs_reason(who) {
            return Ok(Motives::default());
        }
        chain_back(book, who, steps, &servants, errands, monitor)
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
        book.steps.iter().filter_map(|&id| master(book, &motives, &task.steps.get(id))).map(ObjectId::index),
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

fn chain_back(
    book: &Rulebook,
    who: ObjectId,
    steps: &[u32],
    servants: &[(usize, Vec<Lit>)],
    errands: &Errands,
    monitor: &dyn Monitor,
) -> Result<Motives, Limit> {
    let (task, goals) = (book.task, &book.goals);
    let mut fulfils = vec![0; task.facts.len() * 2];
    for aim in goals.aims(who) {
        goals.parts(&aim.goal).iter().for_each(|lit| fulfils[lit.index()] |= aim.bit);
    }
    if book.blank_holders.contains(who.index()) {
        book.delegatable_lits().for_each(|lit| fulfils[lit.index()] |= errands.classes_with(lit));
    }
    let (supplies, delegates) = (vec![0; fulfils.len()], vec![0; book.character_count()]);
    let mut motives = Motives { supplies, brings: fulfils.clone(), delegates };
    let by_delivery = |motives: &Motives, lit: &Lit| {
        motives.supplies[lit.index()] | if book.rules == Rules::Strict { 0 } else { fulfils[lit.index()] }
    };
    let mut served = vec![0; steps.len()];
    loop {
        monitor.check()?;
        let mut has_grown = false;
        let mut add = |known: &mut GoalMask, goals: GoalMask| {
            has_grown |= goals & !*known != 0;
            *known |= goals;
        };
        for (&id, served) in steps.iter().zip(&mut served) {
            let step = task.steps.get(StepId(id));
            let goals = motives.served_by(&step);
            if std::mem::replace(served, goals) != goals {
                step.for_each_condition_lit(|lit| {
                    add(&mut motives.supplies[lit.index()], goals);
                    motives.brings[lit.index()] |= goals;
                });
            }
        }
        for intention in task.intentions.iter().filter(|intention| intention.who != who) {
            let goals = intention.goal.iter().fold(0, |goals, lit| goals | by_delivery(&motives, lit));
            add(&mut motives.brings[Lit::new(intention.fact, true).index()], goals);
        }
        for (servant, lits) in servants.iter().filter(|(servant, _)| *servant != who.index()) {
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
