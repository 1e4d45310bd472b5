//! How one step pays old debts and opens new ones. This is rules 1 to 4, read forwards.

use storyplan_model::{FactId, ObjectId, Rules};
use storyplan_task::{Formula, GroundStep, Lit, Task};

use crate::goals::{GoalId, intender};
use crate::ledger::{Debt, Lead, Ledger, Thread};
use crate::rulebook::Rulebook;

/// The literals that are true in `after` and not in `before`.
pub fn changes(before: &[u64], after: &[u64]) -> Vec<Lit> {
    let mut made = Vec::new();
    for (index, (&old, &new)) in before.iter().zip(after).enumerate() {
        let mut changed = old ^ new;
        while changed != 0 {
            let bit = changed.trailing_zeros();
            made.push(Lit::new(FactId::from_raw(index as u32 * 64 + bit), new >> bit & 1 == 1));
            changed &= changed - 1;
        }
    }
    made
}

/// Whether the literal is in a satisfied clause of the formula's disjunctive normal form.
fn is_used_in(formula: &Formula, lit: Lit, state: &[u64]) -> bool {
    fn within(formula: &Formula, lit: Lit, state: &[u64]) -> bool {
        match formula {
            Formula::Lit(other) => *other == lit,
            Formula::And(parts) => parts.iter().any(|part| within(part, lit, state)),
            Formula::Or(parts) => parts.iter().any(|part| is_used_in(part, lit, state)),
        }
    }
    formula.holds(state) && within(formula, lit, state)
}

/// Records who hands a goal to whom by a step that makes `made`.
pub fn record_handing(task: &Task, step: &GroundStep, made: &[Lit], ledger: &mut Ledger) {
    let holder = step.extras.blank.map(|blank| blank.holder);
    for servant in made.iter().filter_map(|&lit| intender(task, lit)).chain(holder) {
        ledger
            .handed
            .extend(step.actors.iter().filter(|&&actor| actor != servant).map(|&actor| (actor, servant)));
    }
}

/// A step as it happens in one state, once every blank that it bears on has been decided.
pub struct Occurrence<'a> {
    book: &'a Rulebook<'a>,
    step: &'a GroundStep<'a>,
    before: &'a [u64],
    after: &'a [u64],
    ledger: &'a Ledger,
    made: &'a [Lit],
    new_intentions: Vec<(ObjectId, GoalId)>,
}

impl<'a> Occurrence<'a> {
    /// `ledger` is the one before the step. `given` is the new goal, if any, that the step's blank gives.
    pub fn new(
        book: &'a Rulebook<'a>,
        step: &'a GroundStep<'a>,
        (before, after): (&'a [u64], &'a [u64]),
        made: &'a [Lit],
        ledger: &'a Ledger,
        given: Option<GoalId>,
    ) -> Self {
        let written =
            made.iter().filter_map(|&lit| Some((intender(book.task, lit)?, book.goals.goal_of(lit.fact())?)));
        let new_intentions = written.chain(step.extras.blank.map(|blank| blank.holder).zip(given)).collect();
        Self { book, step, before, after, ledger, made, new_intentions }
    }

    /// The debts after the step, with new ones for `debtors`. `None` if one can no longer be paid.
    pub fn debts(&self, debtors: impl Iterator<Item = ObjectId>) -> Option<Vec<Debt>> {
        let mut debts = Vec::new();
        let mut owe = |actor, is_paid: bool, leads: Vec<Lead>| {
            let is_alive = is_paid || !leads.is_empty();
            debts.extend((!is_paid).then_some(Debt { actor, leads }));
            is_alive.then_some(())
        };
        for actor in debtors {
            let mut leads = Vec::new();
            let mut goals = self.book.goals_of(actor, self.before, self.ledger);
            owe(actor, goals.any(|goal| self.serves(actor, goal, &mut leads)), leads)?;
        }
        for debt in &self.ledger.debts {
            let mut leads = Vec::new();
            owe(
                debt.actor,
                debt.leads.iter().any(|&lead| self.follows(debt.actor, lead, &mut leads)),
                leads,
            )?;
        }
        Some(debts)
    }

    fn is_by(&self, who: ObjectId) -> bool {
        self.step.actors.contains(&who)
    }

    fn intends(&self, who: ObjectId, goal: GoalId) -> bool {
        self.book.intends(who, goal, self.before, self.ledger)
    }

    fn uses(&self, lit: Lit) -> bool {
        let extras = self.step.extras;
        let mut conditions =
            extras.conditional_effects.iter().map(|it| &it.condition).chain([&extras.condition]);
        self.step.precondition.contains(&lit) || conditions.any(|it| is_used_in(it, lit, self.before))
    }

    fn makes(&self, goal: GoalId) -> bool {
        let parts = self.book.goals.parts(&goal);
        parts.iter().any(|lit| self.made.contains(lit)) && parts.iter().all(|lit| lit.holds(self.after))
    }

    /// Whether the step makes a goal that `actor` intends. If not, adds the ways in which it may yet serve it.
    fn serves(&self, actor: ObjectId, goal: GoalId, leads: &mut Vec<Lead>) -> bool {
        if self.makes(goal) {
            return true;
        }
        for &lit in self.made {
            self.supply(actor, lit, goal, leads);
            if self.book.goals.parts(&goal).contains(&lit) {
                leads.push(Lead::new(Thread::Part(lit), goal));
            }
        }
        for &(servant, handed) in &self.new_intentions {
            if servant != actor && self.book.handing_could_serve(actor, servant, handed, goal) {
                leads.push(Lead::new(Thread::Handed(servant, handed), goal));
            }
        }
        false
    }

    fn supply(&self, actor: ObjectId, lit: Lit, goal: GoalId, leads: &mut Vec<Lead>) {
        if self.book.supplying_could_serve(actor, lit, goal) {
            leads.push(Lead::new(Thread::Live(lit), goal));
        }
    }

    /// Whether the step pays a debt of `actor` by this lead. If not, adds what the lead becomes.
    fn follows(&self, actor: ObjectId, lead: Lead, leads: &mut Vec<Lead>) -> bool {
        let goal = lead.goal;
        if lead.is_excuse
            || !matches!(lead.thread, Thread::Live(lit) | Thread::Part(lit) if !lit.holds(self.after))
        {
            leads.push(lead);
        }
        match lead.thread {
            _ if lead.is_excuse => false,
            Thread::Live(lit) => {
                self.is_by(actor)
                    && self.uses(lit)
                    && self.intends(actor, goal)
                    && self.serves(actor, goal, leads)
            }
            Thread::Part(_) => self.is_by(actor) && self.makes(goal),
            Thread::Handed(servant, handed) if self.is_by(servant) && self.intends(servant, handed) => {
                let may_delegate = self.book.rules != Rules::Strict;
                if may_delegate {
                    let handed_on = self.new_intentions.iter().filter(|it| it.0 != servant && it.1 == handed);
                    leads.extend(handed_on.map(|it| Lead::new(Thread::Handed(it.0, handed), goal)));
                }
                let delivers = self.makes(handed);
                if delivers {
                    let parts = self.book.goals.parts(&handed).iter().filter(|lit| self.made.contains(lit));
                    parts.for_each(|&lit| self.supply(actor, lit, goal, leads));
                }
                delivers && may_delegate && handed == goal
            }
            Thread::Handed(..) => false,
        }
    }
}
