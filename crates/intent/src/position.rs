//! A situation in a task's terms.

use storyplan_model::{Fact, Rules, Situation};
use storyplan_task::{Lit, Task};

use crate::ledger::Ledger;

#[derive(Clone)]
pub struct Position {
    pub world: Vec<u64>,
    pub ledger: Ledger,
}

impl Position {
    pub fn of(task: &Task, situation: &Situation, rules: Rules) -> Self {
        let world = task.state_of(situation);
        let mut ledger = Ledger::default();
        let mut numbered: Vec<_> = (task.facts.iter_enumerated())
            .filter(|&(id, _)| task.intender(Lit::new(id, true)).is_some())
            .map(|(_, fact)| fact)
            .collect();
        numbered.sort_unstable();
        // An order whose goal the task left blank has made an intention that it has no fact for.
        for fact in &situation.facts {
            if let Fact::Intends { who, goal } = fact
                && let [literal] = goal.literals()
                && numbered.binary_search(&fact).is_err()
            {
                ledger.held.extend(task.lit_of(literal).map(|lit| (*who, lit)));
            }
        }
        if rules == Rules::Conflict {
            ledger.handed.extend(&situation.handed);
        }
        ledger.normalise();
        Self { world, ledger }
    }
}
