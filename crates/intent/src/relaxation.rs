//! The delete-free task that the heuristic sees.
//!
//! Each literal is a fact, and so is "this actor has a goal that this step could serve". Disjunctions,
//! triggers and derived rules become free operators, so no condition is ever multiplied out. A step's
//! conditional effects are operators that share its cost.

use hashbrown::HashMap;
use storyplan_model::{ConstraintKind, IndexVec, Limit, Monitor, ObjectId, StepId};
use storyplan_search::{Label, Proposition, Query, RelaxedTask};
use storyplan_task::{Formula, Lit, SeenVenues, for_each_fact};

use crate::cargo::Cargoes;
use crate::gains::Gains;
use crate::goals::{Class, GoalId, GoalMask};
use crate::haulage::Haulage;
use crate::ledger::{Debt, Ledger};
use crate::propositions::proposition;
use crate::rulebook::Rulebook;

/// Whichever lead pays the debt, the parts that all their goals share must come true. Demands alone would ask for one.
pub fn add_parts_owed(book: &Rulebook, debt: &Debt, world: &[u64], query: &mut Query) {
    let Some(first) = debt.leads.first().filter(|lead| book.goals.parts(&lead.goal).len() > 1) else {
        return;
    };
    for lit in book.goals.sure_parts(&first.goal).filter(|lit| !lit.holds(world)) {
        let is_part = |goal: &GoalId| *goal == first.goal || book.goals.sure_parts(goal).any(|it| it == lit);
        if debt.leads.iter().all(|lead| is_part(&lead.goal)) {
            query.waypoints.push(proposition(lit));
        }
    }
}

/// How a state of the search reads as facts of the relaxed task.
pub struct Reading {
    /// The facts whose truth, and whose falsehood, some operator needs.
    needed: [Vec<u64>; 2],
    /// The facts that a character holds a blank of a class, filled or not.
    holding: HashMap<(ObjectId, Class), Proposition>,
    gains: Gains,
    haulage: Haulage,
}

impl Reading {
    pub fn describe(&self, book: &Rulebook, world: &[u64], ledger: &Ledger, query: &mut Query) {
        let [if_true, if_false] = &self.needed;
        let needed =
            (0..if_true.len()).map(|word| world[word] & if_true[word] | !world[word] & if_false[word]);
        for_each_fact(needed, |fact| {
            query.facts.push(proposition(Lit::new(fact, Lit::new(fact, true).holds(world))))
        });
        self.gains.describe(&book.task.numbers, world, query);
        self.haulage.describe(world, query);
        let open = ledger.blanks.iter().flat_map(|blank| blank.holders.iter().map(|&who| (who, blank.class)));
        let filled = ledger.held.iter().map(|&(who, lit)| (who, book.motives.errands.smallest_with(lit)));
        query.facts.extend(open.chain(filled).filter_map(|holding| self.holding.get(&holding)));
    }

    fn is_needed(&self, lit: Lit) -> bool {
        Lit::new(lit.fact(), true).holds(&self.needed[usize::from(!lit.is_positive())])
    }

    fn need(&mut self, lit: Lit) {
        Lit::new(lit.fact(), true).make_true(&mut self.needed[usize::from(!lit.is_positive())]);
    }
}

struct Builder<'a> {
    book: &'a Rulebook,
    relaxed: RelaxedTask,
    reading: Reading,
    disjunctions: HashMap<&'a Formula, Proposition>,
    motives: HashMap<(ObjectId, GoalMask), Proposition>,
}

/// The relaxed task in which `steps` are to reach `goal`.
pub fn relax<'a>(
    book: &'a Rulebook,
    steps: &IndexVec<Label, StepId>,
    goal: &'a Formula,
    cargoes: Cargoes,
    monitor: &dyn Monitor,
) -> Result<(RelaxedTask, Reading), Limit> {
    let task = &*book.task;
    let costs = steps.iter().map(|&id| task.steps.get(id).cost).collect();
    let mut relaxed = RelaxedTask::new(task.lit_count(), costs);
    let reading = Reading {
        needed: [0, 1].map(|_| vec![0; task.fact_words()]),
        holding: HashMap::new(),
        gains: Gains::default(),
        haulage: Haulage::new(cargoes, &mut relaxed),
    };
    let mut builder =
        Builder { book, relaxed, reading, disjunctions: HashMap::new(), motives: HashMap::new() };
    builder.find_needed(steps, goal);
    builder.add_steps(steps, monitor)?;
    builder.add_consequences();
    builder.add_constraints(steps);
    let goal_fact = builder.relaxed.goal();
    builder.add_free(goal, &[goal_fact]);
    Ok((builder.relaxed, builder.reading))
}

impl<'a> Builder<'a> {
    fn find_needed(&mut self, steps: &IndexVec<Label, StepId>, goal: &Formula) {
        let task = &*self.book.task;
        let hauled: Vec<_> = self.reading.haulage.lits().collect();
        let mut need = |lit| self.reading.need(lit);
        hauled.into_iter().for_each(&mut need);
        let mut venues = SeenVenues::default();
        steps.iter().for_each(|&id| venues.for_each_condition_lit(&task.steps.get(id), &mut need));
        goal.for_each_lit(&mut need);
        task.intentions.iter().for_each(|intention| need(Lit::new(intention.fact, true)));
        task.scruples.iter().for_each(|scruple| need(Lit::new(scruple.fact, false)));
        let conjunctions = task.intentions.iter().filter(|intention| intention.goal.len() > 1);
        conjunctions.flat_map(|intention| &intention.goal).for_each(|&lit| need(lit));
        self.book.ramifications.iter().flat_map(|it| &it.causes).for_each(|&lit| need(lit));
        task.constraints.iter().flat_map(|it| it.kind.conditions()).for_each(|it| it.for_each_lit(&mut need));
    }

    fn needed_facts<'l>(&self, lits: impl IntoIterator<Item = &'l Lit>) -> impl Iterator<Item = Proposition> {
        lits.into_iter().filter(|&&lit| self.reading.is_needed(lit)).map(|&lit| proposition(lit))
    }

    fn add_steps(&mut self, steps: &IndexVec<Label, StepId>, monitor: &dyn Monitor) -> Result<(), Limit> {
        let book = self.book;
        let mut preconditions = Vec::new();
        let mut effects = Vec::new();
        // Many steps share each of these long conditions, so they are known by their address.
        let mut venues = HashMap::new();
        for (label, &id) in steps.iter_enumerated() {
            let step = book.task.steps.get(id);
            if label.index().is_multiple_of(4096) {
                monitor.check()?;
            }
            preconditions.clear();
            preconditions.extend(step.precondition.iter().map(|&lit| proposition(lit)));
            if step.extras.venues.is_some() {
                let known = venues.entry(std::ptr::from_ref(step.extras)).or_insert_with(|| {
                    let mut facts = Vec::new();
                    self.conjuncts(&step.extras.condition, &mut facts);
                    facts
                });
                preconditions.extend(&*known);
            } else {
                self.conjuncts(&step.extras.condition, &mut preconditions);
            }
            for &actor in step.actors.iter().filter(|&&actor| book.needs_reason(actor)) {
                preconditions.push(self.motive(actor, book.motives.served_by(actor, &step)));
            }
            preconditions.extend(book.scruples_barring(&step).map(|scruple| proposition(scruple.negated())));
            self.reading.haulage.require(&step, &mut self.relaxed, &mut preconditions);
            let may_make =
                |&&lit: &&Lit| !book.may_never_make(&step, lit) || book.ramifications.is_indirect(lit);
            effects.clear();
            effects.extend(self.needed_facts(step.effects.iter().filter(may_make)));
            effects.extend(
                step.extras.blank.map(|blank| self.holding(blank.holder, book.motives.class_of(book, &step))),
            );
            self.relaxed.add(Some(label), &preconditions, &effects);
            self.reading.haulage.add_operators(label, &step, &mut self.relaxed);
            for effect in &step.extras.conditional_effects {
                let mut lits = effect.lits.clone();
                lits.retain(|lit| self.reading.is_needed(*lit) && may_make(&lit));
                let way_to =
                    |lit| self.reading.gains.way_to(lit, &step, &book.task.numbers, &mut self.relaxed);
                let effects: Vec<_> = lits.into_iter().filter_map(way_to).collect();
                let shared = preconditions.len();
                if !effects.is_empty() {
                    self.conjuncts(&effect.condition, &mut preconditions);
                    self.relaxed.add(Some(label), &preconditions, &effects);
                    preconditions.truncate(shared);
                }
            }
        }
        Ok(())
    }

    fn add_consequences(&mut self) {
        let task = &*self.book.task;
        for effect in task.triggers.iter().map(|trigger| &trigger.effect) {
            self.add_free(&effect.condition, &self.needed_facts(&effect.lits).collect::<Vec<_>>());
        }
        for rule in task.derived.iter().flatten() {
            let head = Lit::new(rule.head, true);
            self.add_free(&rule.body, &[proposition(head)]);
            // A derived fact cannot fall unless something in its body does.
            rule.body.for_each_lit(&mut |lit| {
                self.relaxed.add(None, &[proposition(lit.negated())], &[proposition(head.negated())])
            });
        }
    }

    /// Adds the ways to settle what [`storyplan_task::Task::ending`] asks of the constraints' memory.
    fn add_constraints(&mut self, steps: &IndexVec<Label, StepId>) {
        for constraint in &self.book.task.constraints {
            let remembered = Lit::new(constraint.memory, true);
            match &constraint.kind {
                ConstraintKind::Sometime(condition) | ConstraintKind::Within(_, condition) => {
                    self.add_free(condition, &[proposition(remembered)])
                }
                ConstraintKind::HoldDuring(..) => self.relaxed.add(None, &[], &[proposition(remembered)]),
                ConstraintKind::SometimeAfter(_, then) | ConstraintKind::AlwaysWithin(_, _, then) => {
                    self.add_free(then, &[proposition(remembered.negated())])
                }
                ConstraintKind::RequireStep(required) => {
                    for label in required.iter().filter_map(|id| steps.binary_search(id).ok()) {
                        self.relaxed.add_effect(label, &[], proposition(remembered));
                    }
                }
                _ => {}
            }
        }
    }

    fn add_free(&mut self, condition: &'a Formula, effects: &[Proposition]) {
        if !effects.is_empty() {
            let mut preconditions = Vec::new();
            self.conjuncts(condition, &mut preconditions);
            self.relaxed.add(None, &preconditions, effects);
        }
    }

    fn conjuncts(&mut self, formula: &'a Formula, facts: &mut Vec<Proposition>) {
        match formula {
            Formula::Lit(lit) => facts.push(proposition(*lit)),
            Formula::And(parts) => parts.iter().for_each(|part| self.conjuncts(part, facts)),
            Formula::Or(parts) => facts.push(self.disjunctions.get(formula).copied().unwrap_or_else(|| {
                let fact = self.relaxed.new_fact();
                parts.iter().for_each(|part| self.add_free(part, &[fact]));
                self.disjunctions.insert(formula, fact);
                fact
            })),
        }
    }

    fn holding(&mut self, who: ObjectId, class: Class) -> Proposition {
        *self.reading.holding.entry((who, class)).or_insert_with(|| self.relaxed.new_fact())
    }

    /// The fact that `actor` has one of `goals`.
    fn motive(&mut self, actor: ObjectId, goals: GoalMask) -> Proposition {
        if let Some(&motive) = self.motives.get(&(actor, goals)) {
            return motive;
        }
        let motive = self.relaxed.new_fact();
        self.motives.insert((actor, goals), motive);
        for aim in self.book.goals.aims(actor).iter().filter(|aim| aim.bit & goals != 0) {
            self.relaxed.add(
                None,
                aim.fact.map(|fact| proposition(Lit::new(fact, true))).as_slice(),
                &[motive],
            );
        }
        for class in Class::all_in(goals) {
            let holding = self.holding(actor, class);
            self.relaxed.add(None, &[holding], &[motive]);
        }
        motive
    }
}
