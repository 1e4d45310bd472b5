//! Leaves out steps that no story needs: those that cannot be reached once reasons count, and those that
//! bear neither on the outcome nor on a reason.

use storyplan_analyse::Reachability;
use storyplan_model::{ConstraintKind, IdSet, IndexVec, Limit, Monitor, ObjectId, Rules, StepId, table};
use storyplan_task::{GroundStep, GroundUpdate, Lit, SeenVenues};

use crate::goals::GoalMask;
use crate::motives::Motives;
use crate::premises::Premises;

/// Those of `steps` that do not surely break a constraint.
pub fn permitted(premises: &Premises, steps: &[StepId]) -> Vec<StepId> {
    let task = &*premises.task;
    let mut forbidden = IdSet::default();
    let mut lasting = IdSet::default();
    for constraint in &task.constraints {
        match &constraint.kind {
            ConstraintKind::ForbidStep(ids) => forbidden.extend(ids.iter().copied()),
            // A trigger could put the literal back.
            ConstraintKind::Always(condition) if task.triggers.is_empty() => {
                lasting.extend(condition.plain_conjuncts());
            }
            _ => {}
        }
    }
    let has_lasting = !lasting.is_empty();
    let undoes_lasting = |step: GroundStep| {
        let is_sure = |lit: &&Lit| lit.is_positive() || step.extras.conditional_effects.is_empty();
        step.effects.iter().filter(is_sure).any(|lit| lasting.contains(lit.negated()))
    };
    let breaks = |id: StepId| forbidden.contains(id) || (has_lasting && undoes_lasting(task.steps.get(id)));
    steps.iter().copied().filter(|&id| !breaks(id)).collect()
}

/// Relaxed reachability in which a step also waits until each actor has a goal that it could serve.
pub fn reachable(
    premises: &Premises,
    motives: &Motives,
    steps: &[StepId],
    monitor: &dyn Monitor,
) -> Result<Vec<StepId>, Limit> {
    // An imagined step may do what a real one may not.
    let mut steps =
        if premises.rules == Rules::Conflict { steps.to_vec() } else { permitted(premises, steps) };
    if !premises.task.scruples.is_empty() {
        steps.retain(|&id| !premises.is_unthinkable(&premises.task.steps.get(id)));
    }
    let mut reached = Reachability::new(&premises.task, &premises.start.world, steps);
    let mut goals: IndexVec<ObjectId, GoalMask> = table(premises.object_count, 0);
    loop {
        monitor.check()?;
        for who in premises.objects() {
            for aim in premises.goals.aims(who) {
                if aim.fact.is_none_or(|fact| reached.lits.contains(Lit::new(fact, true))) {
                    goals[who] |= aim.bit;
                }
            }
        }
        let has_grown = reached.spread(&premises.task, |_, step| {
            let has_reasons = motives.allow(premises, step, |actor| goals[actor]);
            if has_reasons && let Some(blank) = step.extras.blank {
                goals[blank.holder] |= motives.class_of(premises, step).bit();
            }
            has_reasons
        });
        if !has_grown {
            return Ok(reached.steps.iter().collect());
        }
    }
}

/// The literals and characters that bear on the ending.
struct Relevance<'a> {
    premises: &'a Premises,
    lits: IdSet<Lit>,
    characters: IdSet<ObjectId>,
    has_grown: bool,
}

impl Relevance<'_> {
    /// With actors both signs matter, since a literal must be false before anyone can make it.
    fn need(&mut self, lit: Lit) {
        self.has_grown |= self.lits.insert(lit);
        if self.premises.has_actors {
            self.lits.insert(lit.negated());
        }
    }

    fn watch(&mut self, lit: Lit) {
        self.need(lit);
        self.need(lit.negated());
    }

    fn involve(&mut self, who: ObjectId) {
        if !self.characters.insert(who) {
            return;
        }
        self.has_grown = true;
        for scruple in self.premises.task.scruples_of(who) {
            self.watch(Lit::new(scruple.fact, true));
        }
        let goals = &self.premises.goals;
        for aim in goals.aims(who) {
            goals.parts(&aim.goal).iter().for_each(|&lit| self.need(lit));
            if let Some(fact) = aim.fact {
                self.need(Lit::new(fact, true));
            }
        }
    }

    fn involve_intender(&mut self, lit: Lit) {
        if let Some(who) = self.premises.task.intender(lit) {
            self.involve(who);
        }
    }

    /// Whether one of its actors may be handed any goal at all, and so want anything that it does.
    fn has_servant(&self, step: &GroundStep) -> bool {
        step.actors
            .iter()
            .any(|&actor| self.characters.contains(actor) && self.premises.blank_holders.contains(actor))
    }

    fn matters(&self, step: &GroundStep) -> bool {
        let mut matters = step.extras.blank.is_some_and(|blank| self.characters.contains(blank.holder));
        step.for_each_effect_lit(|lit| matters |= self.lits.contains(lit));
        matters || self.has_servant(step)
    }

    fn keep(&mut self, step: &GroundStep, venues: &mut SeenVenues) {
        venues.for_each_condition_lit(step, |lit| self.need(lit));
        for effect in &step.extras.conditional_effects {
            effect.condition.for_each_lit(&mut |lit| self.watch(lit));
        }
        // Another step may have to give a fluent a value, or a safer one, before it can be updated.
        for GroundUpdate { update, .. } in &step.extras.updates {
            let variable = &self.premises.task.numbers.variables[update.target];
            let value = Lit::new(variable.value, true);
            if variable.is_delicate || !value.holds(&self.premises.start.world) {
                self.watch(value);
            }
        }
        step.actors.iter().for_each(|&actor| self.involve(actor));
        self.watch_avoided(step);
        if self.has_servant(step) {
            step.for_each_effect_lit(|lit| self.need(lit));
        }
        if self.premises.rules != Rules::Strict {
            // A blank that is handed on may be filled by someone who matters in no other way.
            if let Some(blank) = step.extras.blank {
                self.involve(blank.holder);
            }
            step.for_each_effect_lit(|lit| self.involve_intender(lit));
        }
    }

    /// Whether the step is against a scruple depends on which of the avoided literals hold already.
    fn watch_avoided(&mut self, step: &GroundStep) {
        let Premises { task, ramifications, .. } = self.premises;
        if step.actors.iter().all(|&actor| task.scruples_of(actor).is_empty()) {
            return;
        }
        let mut effects = Vec::new();
        step.for_each_effect_lit(|lit| effects.push(lit));
        for lit in ramifications.closure(effects) {
            if task.scruples_against(step.actors, lit).next().is_some() {
                self.watch(lit);
                // The blank that someone else leaves may turn out to be this very intention.
                self.involve_intender(lit);
            }
        }
    }

    fn keep_ramifications(&mut self) {
        let premises = self.premises;
        let has_servants = !premises.blank_holders.is_disjoint(&self.characters);
        for ramification in premises.ramifications.iter() {
            let is_relevant = |lit: &Lit| self.lits.contains(*lit) || self.lits.contains(lit.negated());
            if has_servants || ramification.results.iter().any(is_relevant) {
                ramification.causes.iter().chain(&ramification.results).for_each(|&lit| self.watch(lit));
                ramification.results.iter().for_each(|lit| self.involve_intender(Lit::new(lit.fact(), true)));
            }
        }
    }
}

pub struct Relevant {
    pub steps: Vec<StepId>,
    /// A mask of the facts that matter, if the others may be cleared.
    pub facts: Option<Vec<u64>>,
}

/// Those of `steps` that matter. With `keep_free`, so does each that costs nothing.
pub fn relevant(
    premises: &Premises,
    steps: &[StepId],
    keep_free: bool,
    monitor: &dyn Monitor,
) -> Result<Relevant, Limit> {
    let task = &*premises.task;
    let mut relevance =
        Relevance { premises, lits: IdSet::default(), characters: IdSet::default(), has_grown: true };
    let mut kept = IdSet::default();
    premises.ending.for_each_lit(&mut |lit| relevance.need(lit));
    for constraint in &task.constraints {
        relevance.watch(Lit::new(constraint.memory, true));
        constraint.clock.iter().for_each(|&bit| relevance.watch(Lit::new(bit, true)));
        constraint.kind.conditions().for_each(|it| it.for_each_lit(&mut |lit| relevance.watch(lit)));
        if let ConstraintKind::HoldDuring(..) = constraint.kind {
            // Any step passes the time.
            kept.extend(steps.iter().copied());
        }
        if let ConstraintKind::RequireStep(ids) = &constraint.kind {
            kept.extend(ids.iter().copied());
        }
    }
    if premises.rules == Rules::Conflict {
        // Handing anyone anything lets them into an imagined branch.
        task.lits().filter(|&lit| task.intender(lit).is_some()).for_each(|lit| relevance.need(lit));
    }
    let mut waiting = steps.to_vec();
    let mut venues = SeenVenues::default();
    while std::mem::take(&mut relevance.has_grown) {
        monitor.check()?;
        waiting.retain(|&id| {
            let step = task.steps.get(id);
            let matters = kept.contains(id) || (keep_free && step.cost == 0) || relevance.matters(&step);
            if matters {
                kept.insert(id);
                relevance.keep(&step, &mut venues);
            }
            !matters
        });
        relevance.keep_ramifications();
    }
    let mut mask = vec![0; task.state_words()];
    for lit in relevance.lits.iter() {
        Lit::new(lit.fact(), true).make_true(&mut mask);
    }
    task.numbers.widen_mask(&mut mask);
    Ok(Relevant {
        steps: steps.iter().copied().filter(|&id| kept.contains(id)).collect(),
        facts: (premises.ramifications.is_empty() && !keep_free).then_some(mask),
    })
}
