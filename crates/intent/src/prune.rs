//! Leaves out steps that no story needs: those that nobody can have a reason for, those that cannot be
//! reached once reasons count, and those that bear neither on the outcome nor on a reason.

use fixedbitset::FixedBitSet;
use storyplan_model::{ConstraintKind, FactId, Limit, Monitor, ObjectId, Rules, StepId};
use storyplan_task::{Formula, GroundStep, Lit};

use crate::goals::{GoalMask, intender};
use crate::motives::Motives;
use crate::rulebook::Rulebook;

fn has_reasons(
    book: &Rulebook,
    motives: &[Motives],
    step: &GroundStep,
    goals_of: impl Fn(ObjectId) -> GoalMask,
) -> bool {
    let has_reason = |&actor: &ObjectId| motives[actor.index()].served_by(step) & goals_of(actor) != 0;
    step.actors.iter().all(|actor| !book.needs_reason(*actor) || has_reason(actor))
}

pub fn reasonable(book: &Rulebook, motives: &[Motives], steps: &[StepId]) -> Vec<StepId> {
    steps
        .iter()
        .copied()
        .filter(|&id| has_reasons(book, motives, &book.task.steps.get(id), |_| GoalMask::MAX))
        .collect()
}

/// The literals that a formula needs outright.
pub fn plain_conjuncts(formula: &Formula) -> impl Iterator<Item = Lit> {
    formula.conjuncts().iter().filter_map(|part| if let Formula::Lit(lit) = part { Some(*lit) } else { None })
}

/// The steps that surely break a constraint.
pub fn forbidden(book: &Rulebook) -> FixedBitSet {
    let task = book.task;
    let mut steps = FixedBitSet::with_capacity(task.steps.len());
    let mut lasting = FixedBitSet::with_capacity(task.facts.len() * 2);
    for constraint in &task.constraints {
        match &constraint.kind {
            ConstraintKind::ForbidStep(ids) => steps.extend(ids.iter().map(|id| id.index())),
            // A trigger could put the literal back.
            ConstraintKind::Always(condition) if task.triggers.is_empty() => {
                lasting.extend(plain_conjuncts(condition).map(Lit::index));
            }
            _ => {}
        }
    }
    if !lasting.is_clear() {
        let breaks = |step: GroundStep| {
            let is_sure = |lit: &&Lit| lit.is_positive() || step.extras.conditional_effects.is_empty();
            step.effects.iter().filter(is_sure).any(|lit| lasting.contains(lit.negated().index()))
        };
        steps.extend(book.steps.iter().filter(|&&id| breaks(task.steps.get(id))).map(|id| id.index()));
    }
    steps
}

pub fn reachable(book: &Rulebook, monitor: &dyn Monitor) -> Result<Vec<StepId>, Limit> {
    let task = book.task;
    let mut is_reached: Vec<_> =
        (0..task.facts.len() as u32 * 2).map(|lit| Lit::from_raw(lit).holds(&book.start.world)).collect();
    task.derived.iter().flatten().for_each(|rule| is_reached[Lit::new(rule.head, false).index()] = true);
    let mut goals = vec![0; book.character_count()];
    let mut waiting = book.steps.clone();
    // An imagined step may do what a real one may not.
    if book.rules != Rules::Conflict {
        let forbidden = forbidden(book);
        waiting.retain(|id| !forbidden.contains(id.index()));
    }
    let mut kept = FixedBitSet::with_capacity(task.steps.len());
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        monitor.check()?;
        for (who, goals) in goals.iter_mut().enumerate() {
            let aims = book.goals.aims(ObjectId::new(who)).iter();
            let is_had = |fact: FactId| is_reached[Lit::new(fact, true).index()];
            *goals =
                aims.filter(|aim| aim.fact.is_none_or(is_had)).fold(*goals, |goals, aim| goals | aim.bit);
        }
        let mut reach = |condition: &Formula, lits: &[Lit], is_reached: &mut [bool]| {
            let holds = condition.holds_given(&|lit| is_reached[lit.index()]);
            if holds {
                lits.iter()
                    .for_each(|lit| has_grown |= !std::mem::replace(&mut is_reached[lit.index()], true));
            }
            holds
        };
        let mut has_new_holder = false;
        waiting.retain(|&id| {
            let step = task.steps.get(id);
            let is_possible = step.precondition.iter().all(|lit| is_reached[lit.index()])
                && has_reasons(book, &book.motives, &step, |actor| goals[actor.index()])
                && reach(&step.extras.condition, step.effects, &mut is_reached);
            if !is_possible {
                return true;
            }
            kept.insert(id.index());
            if let Some(blank) = step.extras.blank {
                let class = book.class_of(&step).bit();
                has_new_holder |= goals[blank.holder.index()] & class == 0;
                goals[blank.holder.index()] |= class;
            }
            let effects = step.extras.conditional_effects.iter();
            effects.filter(|effect| !reach(&effect.condition, &effect.lits, &mut is_reached)).count() > 0
        });
        for trigger in &task.triggers {
            reach(&trigger.effect.condition, &trigger.effect.lits, &mut is_reached);
        }
        for rule in task.derived.iter().flatten() {
            reach(&rule.body, &[Lit::new(rule.head, true)], &mut is_reached);
        }
        has_grown |= has_new_holder;
    }
    Ok(kept.ones().map(StepId::new).collect())
}

struct Relevance<'a> {
    book: &'a Rulebook<'a>,
    lits: Vec<bool>,
    characters: Vec<bool>,
    has_grown: bool,
}

impl Relevance<'_> {
    /// With actors both signs matter, since a literal must be false before anyone can make it.
    fn need(&mut self, lit: Lit) {
        self.has_grown |= !std::mem::replace(&mut self.lits[lit.index()], true);
        self.lits[lit.negated().index()] |= self.book.has_actors;
    }

    fn watch(&mut self, lit: Lit) {
        self.need(lit);
        self.need(lit.negated());
    }

    fn involve(&mut self, who: ObjectId) {
        if std::mem::replace(&mut self.characters[who.index()], true) {
            return;
        }
        self.has_grown = true;
        let book = self.book;
        for aim in book.goals.aims(who) {
            book.goals.parts(&aim.goal).iter().for_each(|&lit| self.need(lit));
            aim.fact.into_iter().for_each(|fact| self.need(Lit::new(fact, true)));
        }
    }

    /// Whether one of its actors may be handed any goal at all, and so want anything that it does.
    fn has_servant(&self, step: &GroundStep) -> bool {
        step.actors
            .iter()
            .any(|actor| self.characters[actor.index()] && self.book.blank_holders.contains(actor.index()))
    }

    fn matters(&self, step: &GroundStep) -> bool {
        let mut matters = step.extras.blank.is_some_and(|blank| self.characters[blank.holder.index()]);
        step.for_each_effect_lit(|lit| matters |= self.lits[lit.index()]);
        matters || self.has_servant(step)
    }

    fn keep(&mut self, step: &GroundStep) {
        step.for_each_condition_lit(|lit| self.need(lit));
        step.extras
            .conditional_effects
            .iter()
            .for_each(|it| it.condition.for_each_lit(&mut |lit| self.watch(lit)));
        step.actors.iter().for_each(|&actor| self.involve(actor));
        if self.has_servant(step) {
            step.for_each_effect_lit(|lit| self.need(lit));
        }
        if self.book.rules != Rules::Strict {
            // A blank that is handed on may be filled by someone who matters in no other way.
            step.extras.blank.into_iter().for_each(|blank| self.involve(blank.holder));
            let task = self.book.task;
            step.for_each_effect_lit(|lit| intender(task, lit).into_iter().for_each(|who| self.involve(who)));
        }
    }
}

/// The steps that matter, and a mask of the facts that do if the others may be cleared.
pub fn relevant(
    book: &Rulebook,
    keep_free: bool,
    monitor: &dyn Monitor,
) -> Result<(Vec<StepId>, Option<Vec<u64>>), Limit> {
    let task = book.task;
    let (lits, characters) = (vec![false; task.facts.len() * 2], vec![false; book.character_count()]);
    let mut relevance = Relevance { book, lits, characters, has_grown: true };
    let mut kept = FixedBitSet::with_capacity(task.steps.len());
    book.ending.for_each_lit(&mut |lit| relevance.need(lit));
    for constraint in &task.constraints {
        relevance.watch(Lit::new(constraint.memory, true));
        constraint.kind.conditions().for_each(|it| it.for_each_lit(&mut |lit| relevance.watch(lit)));
        if let ConstraintKind::RequireStep(ids) = &constraint.kind {
            kept.extend(ids.iter().map(|id| id.index()));
        }
    }
    if book.rules == Rules::Conflict {
        // Handing anyone anything lets them into an imagined branch.
        let all = (0..task.facts.len()).map(|fact| Lit::new(FactId::new(fact), true));
        all.filter(|&lit| intender(task, lit).is_some()).for_each(|lit| relevance.need(lit));
    }
    let mut waiting = book.steps.clone();
    while std::mem::take(&mut relevance.has_grown) {
        monitor.check()?;
        waiting.retain(|&id| {
            let step = task.steps.get(id);
            let matters =
                kept.contains(id.index()) || (keep_free && step.cost == 0) || relevance.matters(&step);
            if matters {
                kept.insert(id.index());
                relevance.keep(&step);
            }
            !matters
        });
        let has_servants = book.blank_holders.ones().any(|holder| relevance.characters[holder]);
        for ripple in &book.ripples {
            if has_servants || ripple.results.iter().any(|lit| relevance.lits[lit.index()]) {
                ripple.causes.iter().chain(&ripple.results).for_each(|&lit| relevance.need(lit));
                ripple
                    .results
                    .iter()
                    .filter_map(|&lit| intender(task, lit))
                    .for_each(|who| relevance.involve(who));
            }
        }
    }
    let mut mask = vec![0; task.state_words()];
    let needed = (0..relevance.lits.len()).filter(|&lit| relevance.lits[lit]);
    needed.for_each(|lit| Lit::new(Lit::from_raw(lit as u32).fact(), true).make_true(&mut mask));
    let steps = book.steps.iter().copied().filter(|id| kept.contains(id.index())).collect();
    Ok((steps, (book.ripples.is_empty() && !keep_free).then_some(mask)))
}
