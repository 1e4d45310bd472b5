//! Goals left blank, and the branching that fills them.
//!
//! An order's goal stays blank until it matters: until a holder makes some literal, hands a goal on, or is
//! given one in another way. Only then does the search branch on whether that was the goal all along. The
//! filling is dated just before that step, which loses nothing, since the blank has stood in for it so far.

use storyplan_model::{Limit, Monitor, ObjectId, Rules};
use storyplan_task::{GroundStep, Lit};

use crate::debts::{Occurrence, changes, record_handing};
use crate::goals::{GoalId, intender};
use crate::ledger::{Lead, Ledger, OpenBlank, Thread};
use crate::rulebook::Rulebook;

/// What a step's own blank is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Given {
    /// A new blank.
    #[default]
    Fresh,
    /// A goal of one of its actors, which they hand on.
    Goal(GoalId),
    /// Something that will never matter.
    Nothing,
}

/// How one successor of a step differs from the others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Choice {
    /// In order: a blank's place in the ledger at that moment, and its literal. `None` gives the blank up.
    pub fillings: Vec<(u32, Option<Lit>)>,
    pub given: Given,
}

/// A step half taken: the world is known on both sides, and the ledger is still the old one.
#[derive(Clone)]
pub struct Turn {
    pub before: Vec<u64>,
    pub after: Vec<u64>,
    pub ledger: Ledger,
    pub choice: Choice,
}

impl Rulebook<'_> {
    /// Every way to finish a turn in which no debt dies.
    pub(crate) fn finish_turn(
        &self,
        step: &GroundStep,
        turn: Turn,
        monitor: &dyn Monitor,
    ) -> Result<Vec<Turn>, Limit> {
        let made =
            if turn.ledger.blanks.is_empty() { Vec::new() } else { changes(&turn.before, &turn.after) };
        let blanks = turn.ledger.blanks.clone();
        // A blank on which no debt hangs is filled only to pay for this very step, and one does that for an actor.
        let is_idle: Vec<_> = (0..blanks.len() as u32).map(|blank| !turn.ledger.hangs_on(blank)).collect();
        let idle_fillings =
            |turn: &Turn| turn.choice.fillings.iter().filter(|it| is_idle[it.0 as usize]).count();
        let mut turns = vec![turn];
        // From the last, so that filling one does not renumber those to come.
        for (blank, OpenBlank { holders, .. }) in blanks.iter().enumerate().rev() {
            let (lits, unfilled) = (self.fillings_at_stake(step, &made, holders), turns.len());
            for (turn, &lit) in (0..unfilled).flat_map(|turn| lits.iter().map(move |lit| (turn, lit))) {
                monitor.check()?;
                if !is_idle[blank] || idle_fillings(&turns[turn]) < step.actors.len() {
                    turns.extend(self.filled(&turns[turn], blank as u32, Some(lit)));
                }
            }
        }
        if let Some(blank) = step.extras.blank {
            turns = turns.into_iter().flat_map(|turn| self.ways_to_give(step, blank.holder, turn)).collect();
        }
        let debtors = || step.actors.iter().copied().filter(|&actor| self.needs_reason(actor));
        turns.retain_mut(|turn| self.close_books(step, turn, debtors()));
        Ok(turns)
    }

    fn fillings_at_stake(&self, step: &GroundStep, made: &[Lit], holders: &[ObjectId]) -> Vec<Lit> {
        let holder_acts = step.actors.iter().any(|actor| holders.contains(actor));
        let at_stake = |&lit: &Lit| match (intender(self.task, lit), self.goals.goal_of(lit.fact())) {
            (Some(who), Some(GoalId::Lit(goal))) => {
                (holders.contains(&who) || (holder_acts && self.rules != Rules::Strict)).then_some(goal)
            }
            _ => holder_acts.then_some(lit),
        };
        let mut lits: Vec<_> =
            made.iter().filter_map(at_stake).filter(|&lit| self.is_delegatable(lit)).collect();
        lits.sort_unstable();
        lits.dedup();
        lits
    }

    /// The turn with a blank filled or given up, unless that kills a debt or a holder has the goal already.
    pub(crate) fn filled(&self, turn: &Turn, blank: u32, lit: Option<Lit>) -> Option<Turn> {
        let holders = &turn.ledger.blanks[blank as usize].holders;
        let goal = lit.map(GoalId::Lit);
        if holders
            .iter()
            .any(|&who| goal.is_some_and(|goal| self.intends(who, goal, &turn.before, &turn.ledger)))
        {
            return None;
        }
        let renamed = |old: GoalId| match old {
            GoalId::Blank(other, _) if other == blank => goal,
            GoalId::Blank(other, class) if other > blank => Some(GoalId::Blank(other - 1, class)),
            _ => Some(old),
        };
        let mut ledger = turn.ledger.clone();
        for debt in &mut ledger.debts {
            let actor = debt.actor;
            let rewritten = debt.leads.iter().filter_map(|lead| {
                let goal = renamed(lead.goal)?;
                let (thread, could_serve) = match lead.thread {
                    Thread::Handed(servant, handed) => {
                        let handed = renamed(handed)?;
                        (
                            Thread::Handed(servant, handed),
                            self.handing_could_serve(actor, servant, handed, goal),
                        )
                    }
                    Thread::Live(lit) => (lead.thread, self.supplying_could_serve(actor, lit, goal)),
                    Thread::Part(_) => (lead.thread, true),
                };
                could_serve.then_some(Lead { thread, goal, ..*lead })
            });
            debt.leads = Some(rewritten.collect::<Vec<_>>()).filter(|leads| !leads.is_empty())?;
        }
        ledger.blanks.remove(blank as usize);
        let mut turn = Turn {
            ledger,
            before: turn.before.clone(),
            after: turn.after.clone(),
            choice: turn.choice.clone(),
        };
        turn.choice.fillings.push((blank, lit));
        for (&who, lit) in holders.iter().zip(lit.into_iter().cycle()) {
            self.grant(who, lit, &mut [&mut turn.before, &mut turn.after], &mut turn.ledger);
        }
        Some(turn)
    }

    fn grant(&self, who: ObjectId, lit: Lit, worlds: &mut [&mut Vec<u64>], ledger: &mut Ledger) {
        match self.goals.aim(who, GoalId::Lit(lit)).and_then(|aim| aim.fact) {
            Some(fact) => worlds.iter_mut().for_each(|world| Lit::new(fact, true).make_true(world)),
            None => ledger.held.push((who, lit)),
        }
    }

    fn ways_to_give(&self, step: &GroundStep, holder: ObjectId, turn: Turn) -> Vec<Turn> {
        let giving = |given| Turn { choice: Choice { given, ..turn.choice.clone() }, ..turn.clone() };
        let mut turns = Vec::new();
        if self.rules != Rules::Strict {
            let goals =
                step.actors.iter().flat_map(|&actor| self.goals_of(actor, &turn.before, &turn.ledger));
            let can_hand_on = |goal: &GoalId| {
                self.goals.parts(goal).iter().all(|&lit| self.is_delegatable(lit))
                    && !matches!(goal, GoalId::Conjunction(_))
                    && !self.intends(holder, *goal, &turn.before, &turn.ledger)
            };
            turns.extend(goals.filter(can_hand_on).map(|goal| giving(Given::Goal(goal))));
        }
        // With more blanks than literals, one can never be filled. Deciding which keeps the space finite.
        let open = turn.ledger.blanks_of(holder).count();
        if self.delegatable_lits().nth(open).is_some() {
            turns.push(turn);
        } else {
            turns.push(giving(Given::Nothing));
            turns.extend(turn.ledger.blanks_of(holder).filter_map(|blank| self.filled(&turn, blank, None)));
        }
        turns
    }

    /// Brings the ledger up to date. Returns false if a debt dies.
    pub(crate) fn close_books(
        &self,
        step: &GroundStep,
        turn: &mut Turn,
        debtors: impl Iterator<Item = ObjectId>,
    ) -> bool {
        let Turn { before, after, ledger, choice } = turn;
        let made = changes(before, after);
        let given = match choice.given {
            Given::Fresh => Some(GoalId::Blank(ledger.blanks.len() as u32, self.class_of(step))),
            Given::Goal(goal) => Some(goal),
            Given::Nothing => None,
        };
        let Some(debts) = Occurrence::new(self, step, (before, after), &made, ledger, given).debts(debtors)
        else {
            return false;
        };
        ledger.debts = debts;
        if self.rules == Rules::Conflict {
            record_handing(self.task, step, &made, ledger);
        }
        match (step.extras.blank, given) {
            (Some(blank), Some(GoalId::Blank(index, class))) => match ledger.blanks.get_mut(index as usize) {
                Some(handed_on) => handed_on.holders.push(blank.holder),
                None => ledger.blanks.push(OpenBlank { holders: vec![blank.holder], class }),
            },
            (Some(blank), Some(GoalId::Lit(lit))) => self.grant(blank.holder, lit, &mut [after], ledger),
            _ => {}
        }
        ledger.normalise();
        true
    }
}
