//! What is worth sending for in an imagined branch.
//!
//! A branch has only some of the world's steps, so a literal that the real story can undo may be true for good in it.
//! Nobody can deliver such a literal. Were it thought worth an order, orders would go back and forth without end.

use storyplan_model::{IdSet, StepId};
use storyplan_task::{GroundStep, Lit};

use crate::goals::GoalId;
use crate::ledger::{Lead, Link};
use crate::rulebook::Rulebook;
use crate::turn::{Given, Turn};

pub struct Deliverables {
    /// The literals that the branch's steps may bring about.
    achievable: IdSet<Lit>,
    /// Those of them that a blank may stand for.
    delegatable: Vec<Lit>,
}

impl Deliverables {
    pub fn new(book: &Rulebook, steps: &[StepId]) -> Self {
        let mut achievable = book.ramifications.results().clone();
        for &id in steps {
            book.task.steps.get(id).for_each_effect_lit(|lit| _ = achievable.insert(lit));
        }
        let delegatable = achievable.iter().filter(|&lit| book.is_delegatable(lit)).collect();
        Self { achievable, delegatable }
    }

    /// Drops the leads that wait for a delivery that cannot come. Returns false if a debt dies.
    ///
    /// A lone actor's new blank serves them only by a delivery that they then use.
    pub fn prune(&self, book: &Rulebook, step: &GroundStep, turn: &mut Turn) -> bool {
        let ([actor], Some(_), Given::Fresh) = (step.actors, step.extras.blank, turn.choice.given) else {
            return true;
        };
        let newest = turn.ledger.blanks.len() as u32 - 1;
        let can_be_made = |&&lit: &&Lit| !lit.holds(&turn.after) || self.achievable.contains(lit.negated());
        let served = self.delegatable.iter().filter(can_be_made);
        let served = served.fold(0, |goals, &lit| goals | book.motives.supplied_by(*actor, lit));
        let is_futile = |lead: &Lead| {
            matches!(lead.link, Link::Handed(_, GoalId::Blank(blank, _)) if blank == newest)
                && served & book.bit(*actor, lead.goal) == 0
        };
        for debt in &mut turn.ledger.debts {
            debt.leads.retain(|lead| !is_futile(lead));
        }
        turn.ledger.debts.iter().all(|debt| !debt.leads.is_empty())
    }
}
