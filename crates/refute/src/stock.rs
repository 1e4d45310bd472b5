//! Stocks: sets of literals of which no step makes more than it uses up, so that the number that hold never rises.
//!
//! The places of one herb are a stock, and so are they together with the cures that it could work. The search starts
//! from some literals, and for each step that would add to them takes in one of the literals that the step uses up.

use storyplan_model::{IdSet, StepId};
use storyplan_task::{GroundStep, Lit};

use crate::laws::Laws;
use crate::tuning::{STEP_TICKS, STOCK_CHOICES, STOCK_VISITS};

#[derive(Clone, Default)]
pub struct Stock {
    pub lits: IdSet<Lit>,
    /// Those that hold at the start, and need not at the end.
    pub spare: Vec<Lit>,
    /// The steps that may still add to it.
    unchecked: Vec<StepId>,
}

struct Search<'a> {
    laws: &'a Laws,
    kept: &'a IdSet<Lit>,
    most_spare: usize,
    /// The reading of the meter at which it gives up.
    deadline: u64,
}

impl Stock {
    /// One that holds `seeds`, and at most `most_spare` literals that hold at the start and are not to be `kept`.
    pub fn find(laws: &Laws, seeds: &[Lit], kept: &IdSet<Lit>, most_spare: usize) -> Option<Self> {
        if !seeds.iter().all(|&lit| laws.is_direct(lit)) {
            return None;
        }
        let fuel = STOCK_VISITS * STEP_TICKS * (laws.repertoire.steps().len() + 1_000) as u64;
        let search = Search { laws, kept, most_spare, deadline: laws.meter.ticks() + fuel };
        let mut stock = Self::default();
        seeds.iter().for_each(|&lit| search.take_in(&mut stock, lit));
        search.close(stock, STOCK_CHOICES)
    }

    fn may_gain_by(&self, step: &GroundStep) -> bool {
        let mut gains = 0;
        step.for_each_effect_lit(|lit| {
            gains += usize::from(self.lits.contains(lit) && !step.precondition.contains(&lit));
        });
        gains > step.used_up().filter(|&lit| self.lits.contains(lit)).count()
    }
}

impl Search<'_> {
    fn take_in(&self, stock: &mut Stock, lit: Lit) {
        if stock.lits.insert(lit) {
            stock.unchecked.extend(self.laws.makers(lit));
            if lit.holds(&self.laws.start) && !self.kept.contains(lit) {
                stock.spare.push(lit);
            }
        }
    }

    /// What could pay for the step's gain. A literal never pays for its own negation: that would prove nothing.
    fn prices(&self, stock: &Stock, step: &GroundStep) -> Vec<Lit> {
        let is_new = |lit: Lit| !stock.lits.contains(lit) && !stock.lits.contains(lit.negated());
        step.used_up().filter(|&lit| is_new(lit) && self.laws.is_direct(lit)).collect()
    }

    fn close(&self, mut stock: Stock, choices: usize) -> Option<Stock> {
        let steps = &self.laws.task.steps;
        let undecided = self.take_in_forced(&mut stock)?;
        let Some(first) = undecided.first().map(|&id| steps.get(id)) else { return Some(stock) };
        self.prices(&stock, &first).into_iter().find_map(|price| {
            let mut trial = Stock { unchecked: undecided.clone(), ..stock.clone() };
            self.take_in(&mut trial, price);
            // The steps of one action are most likely all paid for in the same way.
            for step in undecided.iter().map(|&id| steps.get(id)).filter(|step| step.action == first.action) {
                let mut alike = self.prices(&stock, &step);
                alike.retain(|&lit| self.laws.predicate(lit) == self.laws.predicate(price));
                if let [only] = alike[..] {
                    self.take_in(&mut trial, only);
                }
            }
            self.laws.meter.charge(undecided.len(), STEP_TICKS);
            self.close(trial, choices.checked_sub(1)?)
        })
    }

    /// Takes in the price of each step that has only one. Returns the steps that are left with a choice.
    fn take_in_forced(&self, stock: &mut Stock) -> Option<Vec<StepId>> {
        let mut undecided = Vec::new();
        while stock.spare.len() <= self.most_spare && self.laws.meter.ticks() < self.deadline {
            let Some(id) = stock.unchecked.pop() else {
                undecided.retain(|&id| stock.may_gain_by(&self.laws.task.steps.get(id)));
                return Some(undecided);
            };
            self.laws.meter.charge(1, STEP_TICKS);
            let step = self.laws.task.steps.get(id);
            if stock.may_gain_by(&step) {
                match self.prices(stock, &step)[..] {
                    [] => return None,
                    [only] => {
                        stock.unchecked.push(id);
                        self.take_in(stock, only);
                    }
                    _ => undecided.push(id),
                }
            }
        }
        None
    }
}
