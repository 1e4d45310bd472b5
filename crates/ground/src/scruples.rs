//! Finds the literals of a task that each scruple bars.

use std::sync::Arc;

use hashbrown::HashMap;
use storyplan_model::{Fact, GroundLiteral, PredicateId, Scruple, StableSort, World};
use storyplan_task::{GroundScruple, Lit, Task};

/// In the order of their holders.
pub fn ground_scruples(world: &World, task: &Task) -> Vec<GroundScruple> {
    let held = task.facts.iter_enumerated().filter_map(|(fact, it)| Some((fact, world.scruple(it)?)));
    let held: Vec<_> = held.collect();
    if held.is_empty() {
        return Vec::new();
    }
    // For each predicate that is avoided, its literals, each with a literal of the task that makes it or hands it over.
    let mut deeds: HashMap<PredicateId, Vec<(GroundLiteral, Lit)>> =
        held.iter().map(|(_, scruple)| (scruple.predicate, Vec::new())).collect();
    let mut file = |literal: GroundLiteral, lit: Lit| {
        if let Fact::Plain { predicate, .. } = literal.fact
            && let Some(list) = deeds.get_mut(&predicate)
        {
            list.push((literal, lit));
        }
    };
    for (id, fact) in task.facts.iter_enumerated() {
        match fact {
            Fact::Intends { goal, .. } => {
                world.parts_of(goal).into_iter().for_each(|part| file(part, Lit::new(id, true)))
            }
            _ => Lit::both(id).into_iter().for_each(|lit| file(task.literal(lit), lit)),
        }
    }
    let barred_by = |scruple: &Scruple| {
        let covered = deeds[&scruple.predicate].iter().filter(|(literal, _)| scruple.covers(literal));
        let mut lits: Vec<_> = covered.map(|&(_, lit)| lit).collect();
        lits.dedup();
        Arc::from(lits)
    };
    // A crowd often shares a scruple.
    let mut shared: HashMap<_, Arc<[Lit]>> = HashMap::new();
    let mut scruples = Vec::new();
    for (fact, scruple) in &held {
        let key = (scruple.predicate, scruple.positive, &scruple.arguments);
        let lits = shared.entry(key).or_insert_with(|| barred_by(scruple)).clone();
        if !lits.is_empty() {
            scruples.push(GroundScruple { who: scruple.who, fact: *fact, lits });
        }
    }
    scruples.stable_sort_by_key(|scruple| scruple.who);
    scruples
}
