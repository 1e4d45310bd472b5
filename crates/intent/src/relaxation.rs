//! The delete-free task that the heuristic sees.
//!
//! Each literal is a fact, and so is "this actor has a goal that this step could serve". Disjunctions,
//! triggers and derived rules become free operators, so no condition is ever multiplied out. A step's
//! conditional effects are operators that share its cost.

use hashbrown::HashMap;
use storyplan_model::{ConstraintKind, Limit, Monitor, ObjectId, StepId};
use storyplan_search::{Query, RelaxedTask};
use storyplan_task::{Formula, Lit};

use crate::errands::Class;
use crate::goals::GoalMask;
use crate::ledger::Ledger;
use crate::rulebook::Rulebook;

/// How a state of the search reads as facts of the relaxed task, the first of which are the task's literals.
pub struct Reading {
    /// The facts whose truth, and whose falsehood, some operator needs.
    needed: [Vec<u64>; 2],
    /// The facts that a character holds a blank of a class, filled or not.
    holding: HashMap<(ObjectId, Class), u32>,
}

impl Reading {
    pub fn describe(&self, book: &Rulebook, world: &[u64], ledger: &Ledger, query: &mut Query) {
        for (index, &word) in world.iter().enumerate() {
            for (sign, mut bits) in [(0, word & self.needed[0][index]), (1, !word & self.needed[1][index])] {
                while bits != 0 {
                    query.facts.push((index as u32 * 64 + bits.trailing_zeros()) * 2 + sign);
                    bits &= bits - 1;
                }
            }
        }
        let open = ledger.blanks.iter().flat_map(|blank| blank.holders.iter().map(|&who| (who, blank.class)));
        let filled = ledger.held.iter().map(|&(who, lit)| (who, book.errands.smallest_with(lit)));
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
    book: &'a Rulebook<'a>,
    relaxed: RelaxedTask,
    reading: Reading,
    disjunctions: HashMap<&'a Formula, u32>,
    motives: HashMap<(ObjectId, GoalMask), u32>,
}

/// The relaxed task in which `steps` are to reach `goal`. Its steps are numbered by their place in `steps`.
pub fn relax<'a>(
    book: &'a Rulebook<'a>,
    steps: &[StepId],
    goal: &'a Formula,
    monitor: &dyn Monitor,
) -> Result<(RelaxedTask, Reading), Limit> {
    let task = book.task;

    let costs = steps.iter().map(|&id| task.steps.get(id).cost).collect();
    let relaxed = RelaxedTask::new(task.facts.len() as u32 * 2, costs);
    let reading = Reading { needed: [0, 1].map(|_| vec![0; task.state_words()]), holding: HashMap::new() };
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
    fn find_needed(&mut self, steps: &[StepId], goal: &Formula) {
        let task = self.book.task;
        let mut need = |lit| self.reading.need(lit);
        steps.iter().for_each(|&id| task.steps.get(id).for_each_condition_lit(&mut need));
        goal.for_each_lit(&mut need);
        task.intentions.iter().for_each(|intention| need(Lit::new(intention.fact, true)));
        self.book.ripples.iter().flat_map(|ripple| &ripple.causes).for_each(|&lit| need(lit));
        task.constraints.iter().flat_map(|it| it.kind.conditions()).for_each(|it| it.for_each_lit(&mut need));
    }

    fn needed_facts<'l>(&self, lits: impl IntoIterator<Item = &'l Lit>) -> impl Iterator<Item = u32> {
        lits.into_iter().filter(|&&lit| self.reading.is_needed(lit)).map(|lit| lit.raw())
    }

    fn add_steps(&mut self, steps: &[StepId], monitor: &dyn Monitor) -> Result<(), Limit> {
        let book = self.book;
        let (mut preconditions, mut effects) = (Vec::new(), Vec::new());
        for (number, step) in (0..).zip(steps.iter().map(|&id| book.task.steps.get(id))) {
            if number % 4096 == 0 {
                monitor.check()?;
            }
            preconditions.clear();
            preconditions.extend(step.precondition.iter().map(|lit| lit.raw()));
            self.conjuncts(&step.extras.condition, &mut preconditions);
            for &actor in step.actors.iter().filter(|&&actor| book.needs_reason(actor)) {
                preconditions.push(self.motive(actor, book.motives[actor.index()].served_by(&step)));
            }
            effects.clear();
            effects.extend(self.needed_facts(step.effects));
            effects.extend(step.extras.blank.map(|blank| self.holding(blank.holder, book.class_of(&step))));
            self.relaxed.add(Some(number), &preconditions, &effects);
            for effect in &step.extras.conditional_effects {
                let (effects, shared): (Vec<_>, _) =
                    (self.needed_facts(&effect.lits).collect(), preconditions.len());
                if !effects.is_empty() {
                    self.conjuncts(&effect.condition, &mut preconditions);
                    self.relaxed.add(Some(number), &preconditions, &effects);
                    preconditions.truncate(shared);
                }
            }
        }
        Ok(())
    }

    fn add_consequences(&mut self) {
        let task = self.book.task;
        for effect in task.triggers.iter().map(|trigger| &trigger.effect) {
            self.add_free(&effect.condition, &self.needed_facts(&effect.lits).collect::<Vec<_>>());
        }
        for rule in task.derived.iter().flatten() {
            let head = Lit::new(rule.head, true);
            self.add_free(&rule.body, &[head.raw()]);
            // A derived fact cannot fall unless something in its body does.
            rule.body.for_each_lit(&mut |lit| {
                self.relaxed.add(None, &[lit.negated().raw()], &[head.negated().raw()])
            });
        }
    }

    /// Adds the ways to settle what [`storyplan_task::Task::ending`] asks of the constraints' memory.
    fn add_constraints(&mut self, steps: &[StepId]) {
        for constraint in &self.book.task.constraints {
            let remembered = Lit::new(constraint.memory, true);
            match &constraint.kind {
                ConstraintKind::Sometime(condition) => self.add_free(condition, &[remembered.raw()]),
                ConstraintKind::SometimeAfter(_, then) => self.add_free(then, &[remembered.negated().raw()]),
                ConstraintKind::RequireStep(required) => {
                    for number in required.iter().filter_map(|id| steps.binary_search(id).ok()) {
                        self.relaxed.add_effect(number as u32, remembered.raw());
                    }
                }
                _ => {}
            }
        }
    }

    fn add_free(&mut self, condition: &'a Formula, effects: &[u32]) {
        if !effects.is_empty() {
            let mut preconditions = Vec::new();
            self.conjuncts(condition, &mut preconditions);
            self.relaxed.add(None, &preconditions, effects);
        }
    }

    fn conjuncts(&mut self, formula: &'a Formula, facts: &mut Vec<u32>) {
        match formula {
            Formula::Lit(lit) => facts.push(lit.raw()),
            Formula::And(parts) => parts.iter().for_each(|part| self.conjuncts(part, facts)),
            Formula::Or(parts) => facts.push(self.disjunctions.get(formula).copied().unwrap_or_else(|| {
                let fact = self.relaxed.new_fact();
                parts.iter().for_each(|part| self.add_free(part, &[fact]));
                self.disjunctions.insert(formula, fact);
                fact
            })),
        }
    }

    fn holding(&mut self, who: ObjectId, class: Class) -> u32 {
        *self.reading.holding.entry((who, class)).or_insert_with(|| self.relaxed.new_fact())
    }

    /// The fact that `actor` has one of `goals`.
    fn motive(&mut self, actor: ObjectId, goals: GoalMask) -> u32 {
        if let Some(&motive) = self.motives.get(&(actor, goals)) {
            return motive;
        }
        let motive = self.relaxed.new_fact();
        self.motives.insert((actor, goals), motive);
        for aim in self.book.goals.aims(actor).iter().filter(|aim| aim.bit & goals != 0) {
            self.relaxed.add(None, aim.fact.map(|fact| Lit::new(fact, true).raw()).as_slice(), &[motive]);
        }
        for class in Class::all_in(goals) {
            let holding = self.holding(actor, class);
            self.relaxed.add(None, &[holding], &[motive]);
        }
        motive
    }
}
