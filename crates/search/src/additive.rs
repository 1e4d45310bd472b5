//! h-add: the relaxed cost of each fact when every step counts as one, with the operator that gives it.

use storyplan_model::{IndexVec, Lists, ids, table};

use crate::queue::Queue;
use crate::relaxed::{OperatorId, Proposition, Query, RelaxedTask, UNREACHED};
use crate::space::Label;

ids! {
    /// An operator, counted from the first.
    pub Ordinal,
}

/// Sums can double with each layer, and this keeps them from overflowing.
const HIGHEST: u32 = 1 << 22;

#[derive(Clone, Copy)]
struct Tally {
    /// The preconditions that are not reached yet.
    missing: u32,
    /// The operator's own cost, and that of its preconditions so far.
    cost: u32,
}

/// Most operators have one effect that matters, and this spares looking it up.
const SEVERAL: Proposition = Proposition::from_raw_unchecked(u32::MAX);

pub struct Additive {
    operators: IndexVec<Ordinal, OperatorId>,
    users: Lists<Proposition, Ordinal>,
    /// Each step's first operator.
    main: IndexVec<Label, Ordinal>,
    /// Each operator's only effect, or `SEVERAL`.
    effects: IndexVec<Ordinal, Proposition>,
    fresh: IndexVec<Ordinal, Tally>,
    tallies: IndexVec<Ordinal, Tally>,
    pub values: IndexVec<Proposition, u32>,
    pub supporters: IndexVec<Proposition, OperatorId>,
    queue: Queue<Proposition>,
}

impl Additive {
    pub fn new(task: &RelaxedTask) -> Self {
        let mut operators: IndexVec<Ordinal, OperatorId> = IndexVec::new();
        let mut main = table(task.main_operators.len(), Ordinal::default());
        let mut fresh = IndexVec::new();
        let mut effects = IndexVec::new();
        task.for_each_operator(|id, operator| {
            let ordinal = operators.push(id);
            effects.push(if let [only] = *operator.effects { only } else { SEVERAL });
            let main_id = task.main_operators.get(operator.step);
            if main_id == Some(&id) {
                main[operator.step] = ordinal;
            }
            fresh.push(Tally {
                missing: operator.preconditions.len() as u32,
                cost: u32::from(main_id.is_some()),
            });
        });
        let users = Lists::grouped(task.fact_count, |add| {
            for (ordinal, &id) in operators.iter_enumerated() {
                task.operator(id).preconditions.iter().for_each(|&fact| add(fact, ordinal));
            }
        });
        Self {
            operators,
            users,
            main,
            effects,
            tallies: fresh.clone(),
            fresh,
            values: table(task.fact_count, UNREACHED),
            supporters: table(task.fact_count, OperatorId::default()),
            queue: Queue::default(),
        }
    }

    /// Gives the goal its value, and with `exhaust` every other fact too.
    pub fn explore(&mut self, task: &RelaxedTask, query: &Query, exhaust: bool) {
        let Self { operators, users, effects, tallies, values, supporters, queue, .. } = self;
        tallies.raw.copy_from_slice(&self.fresh.raw);
        for &(fact, repeats) in &query.repeats {
            users[fact].iter().for_each(|&ordinal| tallies[ordinal].cost += repeats - 1);
        }
        values.raw.fill(UNREACHED);
        queue.clear();
        for &fact in query.facts.iter().chain([&task.always]) {
            if std::mem::replace(&mut values[fact], 0) != 0 {
                queue.push(0, fact);
            }
        }
        while let Some(level) = queue.lowest_value() {
            while let Some(fact) = queue.pop_at(level) {
                if values[fact] != level {
                    continue;
                }
                if fact == task.goal && !exhaust {
                    return;
                }
                for &ordinal in &users[fact] {
                    let tally = &mut tallies[ordinal];
                    tally.cost = tally.cost.saturating_add(level);
                    tally.missing -= 1;
                    if tally.missing > 0 {
                        continue;
                    }
                    let value = tally.cost.min(HIGHEST);
                    let only = [effects[ordinal]];
                    let effects =
                        if only[0] == SEVERAL { task.operator(operators[ordinal]).effects } else { &only };
                    for &effect in effects {
                        if value < values[effect] {
                            values[effect] = value;
                            supporters[effect] = operators[ordinal];
                            queue.push(value, effect);
                        }
                    }
                }
            }
        }
    }

    /// `None` if the exploration did not reach it.
    pub fn value_of(&self, step: Label) -> Option<u32> {
        let tally = self.tallies[self.main[step]];
        (tally.missing == 0).then_some(tally.cost)
    }

    pub fn bytes(&self) -> usize {
        self.users.bytes() + self.operators.len() * 2 * (size_of::<OperatorId>() + size_of::<Tally>())
    }
}
