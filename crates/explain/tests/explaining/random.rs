//! On seeded tiny worlds, what is said never to hold or happen is checked against every reachable state.

use std::collections::HashSet;

use fastrand::Rng;
use storyplan_model::Unlimited;
use storyplan_model::{ActionId, Argument, Setting, Status, Step, World, tuples};
use storyplan_validate::{advance, opening, unmet};

use crate::common::*;

fn literal(rng: &mut Rng, terms: &[&str]) -> String {
    let mut term = || terms[rng.usize(..terms.len())];
    let atoms = [
        format!("(p {})", term()),
        format!("(q {})", term()),
        format!("(r {} {})", term(), term()),
        "(s)".to_owned(),
    ];
    let atom = &atoms[rng.usize(..atoms.len())];
    if rng.u8(..3) == 0 { format!("(not {atom})") } else { atom.clone() }
}

fn action(rng: &mut Rng, index: usize) -> String {
    let [a, b, c, d, e, f, g] = [(); 7].map(|()| literal(rng, &["?x", "?y"]));
    let precondition = match rng.u8(..5) {
        0 => format!("(or {a} {b})"),
        1 => format!("(and {a} (forall (?z) {}))", literal(rng, &["?z", "?x"])),
        2 => format!("(and {a} (not (= ?x ?y)))"),
        _ => format!("(and {a} {b})"),
    };
    let extra = match rng.u8(..4) {
        0 => format!("(when {e} {f})"),
        1 => format!("(intends ?y {g})"),
        _ => String::new(),
    };
    let actors = ["", "?x", "?x", "?x ?y"][rng.usize(..4)];
    format!(
        "(:action a{index} :parameters (?x ?y) :actors ({actors}) :precondition {precondition} :effect (and {c} {d} {extra}))"
    )
}

fn world(seed: u64) -> World {
    let rng = &mut Rng::with_seed(seed);
    let actions: String = (0..3).map(|index| action(rng, index)).collect();
    let trigger =
        if rng.u8(..4) == 0 { "(:axiom :vars (?x) :context (and (p ?x) (s)) :implies (q ?x))" } else { "" };
    let [a, b, c, d, e, f, g] = [(); 7].map(|()| literal(rng, &["ann", "bob"]));
    let initial: String = [a, b, c].into_iter().filter(|fact| !fact.starts_with("(not")).collect();
    let text = format!(
        "(define (domain d) (:predicates (p ?x) (q ?x) (r ?x ?y) (s)) {actions} {trigger})
         (define (problem p) (:objects ann bob) (:init {initial} (intends ann {d})) (:goal (and {e} {f} {g})))"
    );
    read(&text, &[])
}

/// Every state that steps lead to, as the text of its plain facts, and the actions that ever happen.
fn explore(world: &World) -> (HashSet<Vec<String>>, HashSet<String>) {
    let objects: Vec<_> = world.problem.members[0].iter().copied().map(Argument::Object).collect();
    let steps_of = |action| {
        tuples(vec![&objects[..]; 2]).map(move |arguments| Step { action: ActionId::new(action), arguments })
    };
    let steps: Vec<_> = (0..world.domain.actions.len()).flat_map(steps_of).collect();
    let (mut states, mut actions) = (HashSet::new(), HashSet::new());
    let mut open = vec![opening(world, &Unlimited).unwrap()];
    while let Some(state) = open.pop() {
        let facts = state.facts.iter().map(|fact| world.fact_text(fact));
        if states.insert(facts.filter(|fact| !fact.starts_with("(intends")).collect()) {
            for step in steps.iter().filter(|step| unmet(world, &state, step).is_empty()) {
                actions.insert(format!("`{}`", world.domain.actions[step.action].name));
                open.push(advance(world, &state, std::slice::from_ref(step), &Unlimited).unwrap());
            }
        }
    }
    (states, actions)
}

/// The ground literals that a sentence quotes.
fn literals_in(sentence: &str) -> Vec<(String, bool)> {
    let atom_at = |(start, _): (usize, _)| {
        let atom = &sentence[start..=start + sentence[start..].find(')')?];
        (!atom.starts_with("(not")).then(|| (atom.to_owned(), !sentence[..start].ends_with("(not ")))
    };
    sentence.match_indices('(').filter_map(atom_at).collect()
}

#[test]
fn every_claim_is_true_and_every_repair_works() {
    let mut kinds = HashSet::new();
    for seed in 0..400 {
        let world = world(seed);
        let (states, actions) = explore(&world);
        let can_hold = |literals: &[(String, bool)]| {
            states.iter().any(|state| literals.iter().all(|(atom, value)| state.contains(atom) == *value))
        };
        for warning in slips(&world, &Setting::default()) {
            if warning.message.ends_with("can never happen") {
                assert!(
                    actions.iter().all(|action| !warning.message.contains(action)),
                    "{seed}: {warning:?}"
                );
            }
        }
        let Some(diagnosis) = explained(&world, &Setting::default()) else { continue };
        kinds.insert(diagnosis.kind);
        let (blamed, text) = (literals_in(&diagnosis.summary), argument(&diagnosis));
        assert_eq!(can_hold(&blamed), diagnosis.kind == "unmotivated", "{seed}: {text}");
        for link in diagnosis
            .findings
            .iter()
            .filter(|it| it.message.starts_with("Only") || it.message.starts_with("Each way"))
        {
            let (fact, _) = literals_in(&link.message).swap_remove(0);
            let value = link.message.contains(&format!("{fact} true"));
            assert!(!can_hold(&[(fact, value)]), "{seed}: {text}");
        }
        for (culprit, other) in [("ann", "bob"), ("bob", "ann")] {
            if diagnosis.summary.contains(&format!("if {culprit} acts")) {
                let setting =
                    Setting { players: Vec::from_iter(world.object_named(other)), ..Setting::default() };
                assert_eq!(solved(&world, &setting).status, Status::Impossible, "{seed}: {text}");
            }
        }
    }
    assert_eq!(kinds, HashSet::from(["contradictory", "incompatible", "unmotivated", "unreachable"]));
}
