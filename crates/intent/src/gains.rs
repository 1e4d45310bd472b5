//! How the heuristics see that a comparison takes many steps.
//!
//! A step that narrows a comparison's margin by at most some gain does not reach the comparison in the relaxed task,
//! but a fact for that gain, from which the comparison follows. Each state then says how many such steps it takes.

use hashbrown::HashMap;
use storyplan_model::Number;
use storyplan_search::{Proposition, Query, RelaxedTask};
use storyplan_task::{GroundComparison, GroundStep, Lit, Numbers};

use crate::propositions::proposition;

/// More repeats than this count as this many, which keeps estimates far from overflow.
const MOST_REPEATS: i64 = 1 << 16;

#[derive(Default)]
pub struct Gains {
    /// In ascending order of the fact.
    all: Vec<(Lit, Number, Proposition)>,
    facts: HashMap<(Lit, Number), Proposition>,
}

impl Gains {
    /// The fact of the relaxed task that the step reaches on the way to `lit`. `None` if its updates cancel out.
    pub fn way_to(
        &mut self,
        lit: Lit,
        step: &GroundStep,
        numbers: &Numbers,
        relaxed: &mut RelaxedTask,
    ) -> Option<Proposition> {
        let Some(gain) = numbers.comparison(lit).and_then(|it| greatest_gain(it, step)) else {
            return Some(proposition(lit));
        };
        if gain <= Number::ZERO {
            return None;
        }
        Some(*self.facts.entry((lit, gain)).or_insert_with(|| {
            let fact = relaxed.new_fact();
            relaxed.add(None, &[fact], &[proposition(lit)]);
            self.all.push((lit, gain, fact));
            fact
        }))
    }

    pub fn describe(&self, numbers: &Numbers, world: &[u64], query: &mut Query) {
        for &(lit, gain, fact) in self.all.iter().filter(|it| !it.0.holds(world)) {
            let repeats = numbers.comparison(lit).and_then(|comparison| {
                let share = numbers.evaluate(&comparison.margin, world)?.negated().over(gain)?;
                Some(if comparison.relation.is_strict() {
                    share.floor().saturating_add(1)
                } else {
                    share.ceiling()
                })
            });
            query.repeats.extend(repeats.filter(|&it| it > 1).map(|it| (fact, it.min(MOST_REPEATS) as u32)));
        }
    }
}

/// `None` if there is no telling.
fn greatest_gain(comparison: &GroundComparison, step: &GroundStep) -> Option<Number> {
    let mut updates = step.extras.updates.iter().filter(|it| comparison.reads(it.update.target));
    updates.try_fold(Number::ZERO, |sum, update| {
        let shift = comparison.shift_by(update)?;
        sum.plus(if update.condition.is_true() { shift } else { shift.max(Number::ZERO) })
    })
}
