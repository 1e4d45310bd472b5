//! Drops the triggers and derived rules that no step of a task can wake.
//!
//! They range over the whole world even when the steps do not, and each would be tested after every step.

use storyplan_model::{FactId, IdSet, Lists};
use storyplan_task::Task;

/// A derived fact whose rules are dropped keeps its bit, with the value that it has in the initial state.
pub fn drop_dormant_laws(task: &mut Task) {
    // For each law, the facts that it reads and those that it writes.
    let mut laws: Vec<(Vec<FactId>, Vec<FactId>)> = Vec::new();
    for rule in task.derived.iter().flatten() {
        laws.push((rule.body.lits().iter().map(|lit| lit.fact()).collect(), vec![rule.head]));
    }
    for effect in task.triggers.iter().map(|trigger| &trigger.effect) {
        let written: Vec<_> = effect.lits.iter().map(|lit| lit.fact()).collect();
        // It also restores what a step undoes.
        let read =
            effect.condition.lits().iter().map(|lit| lit.fact()).chain(written.iter().copied()).collect();
        laws.push((read, written));
    }
    if laws.is_empty() {
        return;
    }
    let readers: Lists<FactId, usize> = Lists::grouped(task.facts.len(), |add| {
        for (law, (read, _)) in laws.iter().enumerate() {
            read.iter().for_each(|&fact| add(fact, law));
        }
    });
    let mut changing = IdSet::default();
    for step in task.steps.ids().map(|id| task.steps.get(id)) {
        step.for_each_effect_lit(|lit| _ = changing.insert(lit.fact()));
    }
    let mut open: Vec<_> = changing.iter().collect();
    while let Some(fact) = open.pop() {
        let written = readers[fact].iter().flat_map(|&law| &laws[law].1);
        open.extend(written.filter(|&&fact| changing.insert(fact)));
    }
    for stratum in &mut task.derived {
        stratum.retain(|rule| changing.contains(rule.head));
    }
    task.triggers.retain(|trigger| trigger.effect.lits.iter().any(|lit| changing.contains(lit.fact())));
}
