//! How one step pays old debts and opens new ones. This is rules 1 to 4, read forwards.

use storyplan_model::{ObjectId, Rules};
use storyplan_task::{GroundStep, Lit};

use crate::goals::GoalId;
use crate::ledger::{Debt, Lead, Ledger, Link};
use crate::rulebook::Rulebook;

/// A step as it happens in one state, once every blank that it bears on has been decided.
pub struct Occurrence<'a> {
    book: &'a Rulebook,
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
        book: &'a Rulebook,
        step: &'a GroundStep<'a>,
        before: &'a [u64],
        after: &'a [u64],
        made: &'a [Lit],
        ledger: &'a Ledger,
        given: Option<GoalId>,
    ) -> Self {
        let written =
            made.iter().filter_map(|&lit| Some((book.task.intender(lit)?, book.goals.goal_of(lit.fact())?)));
        let new_intentions = written.chain(step.extras.blank.map(|blank| blank.holder).zip(given)).collect();
        Self { book, step, before, after, ledger, made, new_intentions }
    }

    /// The debts after the step, with new ones for `debtors`. `None` if one can no longer be paid.
    pub fn debts(&self, debtors: impl Iterator<Item = ObjectId>) -> Option<Vec<Debt>> {
        let mut debts = Vec::from_iter(self.book.promptings.debt_of(self.book, self.step, self.made));
        for actor in debtors {
            let mut leads = Vec::new();
            let mut goals = self.book.goals_of(actor, self.before, self.ledger);
            if !goals.any(|goal| self.serves(actor, goal, &mut leads)) {
                debts.push(Debt::alive(actor, leads)?);
            }
        }
        for debt in &self.ledger.debts {
            let mut leads = Vec::new();
            if !debt.leads.iter().any(|&lead| self.follows(debt.actor, lead, &mut leads)) {
                debts.push(Debt::alive(debt.actor, leads)?);
            }
        }
        if !self.book.task.numbers.is_empty() {
            self.book.floors.drop_covered(&mut debts);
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
        self.step.precondition.contains(&lit) || conditions.any(|it| it.holds_through(lit, self.before))
    }

    fn makes(&self, goal: GoalId) -> bool {
        if let Some(formula) = self.book.goals.formula(goal) {
            return formula.holds(self.after) && !formula.holds(self.before);
        }
        let parts = self.book.goals.parts(&goal);
        parts.iter().any(|lit| self.made.contains(lit))
            && parts.iter().all(|&lit| lit.holds(self.after) || self.book.task.numbers.is_wish(lit))
    }

    /// Whether the step makes a goal that `actor` intends. If not, adds the ways in which it may yet serve it.
    fn serves(&self, actor: ObjectId, goal: GoalId, leads: &mut Vec<Lead>) -> bool {
        if self.makes(goal) {
            return true;
        }
        for &lit in self.made {
            self.supply(actor, lit, goal, leads);
            if self.book.goals.parts(&goal).contains(&lit) {
                leads.push(self.lead_by(lit, Link::Part, goal));
            }
        }
        for &(servant, handed) in &self.new_intentions {
            if servant != actor && self.handing_could_serve(actor, servant, handed, goal) {
                leads.push(Lead::new(Link::Handed(servant, handed), goal));
            }
        }
        false
    }

    fn handing_could_serve(&self, actor: ObjectId, servant: ObjectId, handed: GoalId, goal: GoalId) -> bool {
        // A lone actor's own goals are each handed on by name, so no other blank need turn out to be one of them.
        if matches!(handed, GoalId::Blank(..)) && handed != goal && self.step.actors.len() == 1 {
            return self.book.motives.fetched_by(actor, servant) & self.book.bit(actor, goal) != 0;
        }
        self.book.handing_could_serve(actor, servant, handed, goal)
    }

    /// A lead by a literal that this step makes.
    fn lead_by(&self, lit: Lit, link: fn(Lit) -> Link, goal: GoalId) -> Lead {
        Lead {
            floor: self.book.floors.under(&self.book.task.numbers, lit, self.before),
            ..Lead::new(link(lit), goal)
        }
    }

    /// What a delivery supplies by making a part of the goal: that part, and the comparisons that it stands for too.
    fn deliver(&self, actor: ObjectId, part: Lit, goal: GoalId, leads: &mut Vec<Lead>) {
        self.supply(actor, part, goal, leads);
        let numbers = &self.book.task.numbers;
        for (fluent, other) in numbers.kin(part).filter(|_| part.holds(self.after)) {
            if self.made.contains(&other) && numbers.has_changed(fluent, self.before, self.after) {
                self.supply(actor, other, goal, leads);
            }
        }
    }

    fn supply(&self, actor: ObjectId, lit: Lit, goal: GoalId, leads: &mut Vec<Lead>) {
        if self.book.supplying_could_serve(actor, lit, goal) {
            leads.push(self.lead_by(lit, Link::Live, goal));
        }
    }

    fn undoes(&self, lead: Lead) -> bool {
        let (Link::Live(lit) | Link::Part(lit)) = lead.link else { return false };
        self.book.floors.is_undone(&self.book.task.numbers, lit, lead.floor, self.made, self.after)
    }

    /// Whether the step pays a debt of `actor` by this lead. If not, adds what the lead becomes.
    fn follows(&self, actor: ObjectId, lead: Lead, leads: &mut Vec<Lead>) -> bool {
        let goal = lead.goal;
        if lead.is_excuse || !self.undoes(lead) {
            leads.push(lead);
        }
        if lead.is_excuse {
            return false;
        }
        match lead.link {
            Link::Live(lit) => {
                self.is_by(actor)
                    && self.uses(lit)
                    && self.intends(actor, goal)
                    && self.serves(actor, goal, leads)
            }
            Link::Part(lit) => {
                self.is_by(actor)
                    && self.makes(goal)
                    && self.book.goals.formula(goal).is_none_or(|it| it.holds_through(lit, self.after))
            }
            Link::Handed(servant, handed) if self.is_by(servant) && self.intends(servant, handed) => {
                let may_delegate = self.book.rules != Rules::Strict;
                if may_delegate {
                    let handed_on = self.new_intentions.iter().filter(|it| it.0 != servant && it.1 == handed);
                    leads.extend(handed_on.map(|it| Lead::new(Link::Handed(it.0, handed), goal)));
                }
                let delivers = self.makes(handed);
                if delivers {
                    let parts = self.book.goals.parts(&handed).iter().filter(|lit| self.made.contains(lit));
                    parts.for_each(|&lit| self.deliver(actor, lit, goal, leads));
                }
                delivers && may_delegate && handed == goal
            }
            Link::Handed(..) => false,
            Link::Prompted => (self.is_by(actor) || self.book.rules != Rules::Strict) && self.makes(goal),
        }
    }
}
