//! Where Haslum's paper, the lifted exports and the ground ones agree and differ, as docs/compilations.md says.

use std::collections::{BTreeMap, BTreeSet};

use storyplan_compile::compile_lifted;
use storyplan_model::Compilation::{Justification, Meta};
use storyplan_model::Rules::{Delegate, Strict};
use storyplan_model::{Compilation, Rules, Setting, Unlimited, World};

use crate::oracle::{compiled, fixture, lifted_tellings, read_one, spelt, stories, tellings, under};

/// The lists within a list.
fn parts(text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut open = Vec::new();
    for (at, character) in text.char_indices() {
        if character == '(' {
            open.push(at);
        } else if character == ')' {
            let start = open.pop().unwrap();
            if open.len() == 1 {
                parts.push(&text[start..=at]);
            }
        }
    }
    parts
}

fn ground_tellings(world: &World, rules: Rules, compilation: Compilation, length: usize) -> BTreeSet<String> {
    let compiled = compiled(world, &under(rules, compilation)).unwrap();
    tellings(&compiled, length).iter().map(|steps| spelt(world, steps)).collect()
}

fn set(stories: &[&str]) -> BTreeSet<String> {
    stories.iter().map(|&story| story.to_owned()).collect()
}

#[test]
fn slay_becomes_the_three_actions_of_the_worked_example() {
    let domain =
        compile_lifted(&fixture("slay"), &under(Strict, Justification), &Unlimited).unwrap().export().domain;
    let words = domain.lines().filter(|line| !line.trim().starts_with(';')).flat_map(str::split_whitespace);
    let domain = words.collect::<Vec<_>>().join(" ");
    let slays: BTreeMap<&str, Vec<&str>> = parts(&domain)
        .into_iter()
        .filter(|part| part.starts_with("(:action slay"))
        .map(|action| (action.split(' ').nth(1).unwrap(), parts(action)))
        .collect();

    let nobody_is_asked = "(not (exists (?c - character) (delegated-dead ?c ?monster)))";
    let nobody_else_is_asked =
        "(not (exists (?c - character) (and (not (= ?c ?knight)) (delegated-dead ?c ?monster))))";
    // The name, the further parameters, the goal, and preconditions 3b or 3c with the split.
    let expected = [
        ("slay-dead-1-because-intends-dead", "", "dead", "?monster", vec![nobody_else_is_asked]),
        (
            "slay-dead-2-because-intends-dead",
            " ?aim-monster - monster",
            "dead",
            "?aim-monster",
            vec![nobody_is_asked, "(not (= ?aim-monster ?monster))"],
        ),
        (
            "slay-dead-because-intends-has",
            " ?aim-character - character ?aim-thing - thing",
            "has",
            "?aim-character ?aim-thing",
            vec![nobody_is_asked],
        ),
    ];
    assert_eq!(slays.len(), expected.len(), "{:?}", slays.keys());
    for (name, more, goal, arguments, conditions) in expected {
        let [parameters, precondition, effect] = slays[name][..] else { panic!("{name}") };
        assert_eq!(parameters, format!("(?knight - knight ?monster - monster ?where - place{more})"));

        let mut needs =
            set(&["(alive ?knight)", "(at ?knight ?where)", "(alive ?monster)", "(at ?monster ?where)"]);
        needs.insert(format!("(intends-{goal} ?knight {arguments})"));
        needs.extend(set(&conditions));
        let mut effects = set(&["(not (alive ?monster))", "(dead ?monster)"]);
        for who in ["?knight", "?monster"] {
            effects.insert(format!("(justified-at-{goal} {who} ?where ?knight {arguments})"));
        }
        // Toggling adds the negation of the chosen effect, and of the debt that it leaves.
        needs.insert("(not (dead ?monster))".to_owned());
        if more.is_empty() {
            effects.insert("(not (delegated-dead ?knight ?monster))".to_owned());
        } else {
            let justified = format!("(justified-dead-{goal} ?monster ?knight {arguments})");
            effects.insert(format!("(not {justified})"));
            needs.insert(justified);
        }
        assert_eq!(set(&parts(precondition)), needs, "{name}");
        assert_eq!(set(&parts(effect)), effects, "{name}");
    }
}

#[test]
fn only_the_lifted_justification_keeps_a_goal_from_being_delegated_twice() {
    let world = fixture("two-servants");
    let ground = ground_tellings(&world, Strict, Justification, 6);
    assert!(ground.contains("(order k1 s1) (order k2 s2) (build s1 k1) (cross k1) (build s2 k2) (cross k2)"));
    assert_eq!(lifted_tellings(&world, &under(Strict, Justification), 8), set(&[]));
}

#[test]
fn only_the_lifted_justification_keeps_others_from_making_a_delegated_goal() {
    let world = read_one(
        "(define (domain d) (:constants king cook) (:predicates (fire) (warm) (asked) (struck))
          (:action ask :actors (king) :precondition (not (struck)) :effect (and (asked) (intends cook (fire))))
          (:action kindle :actors (cook) :precondition (struck) :effect (fire))
          (:action lightning :effect (and (fire) (struck)))
          (:action rain :precondition (fire) :effect (not (fire)))
          (:action sit :actors (king) :precondition (fire) :effect (warm)))
        (define (problem p) (:init (intends king (warm))) (:goal (and (asked) (warm))))",
    );
    assert_eq!(
        ground_tellings(&world, Strict, Justification, 5),
        set(&["(ask) (lightning) (rain) (kindle) (sit)"])
    );
    assert_eq!(lifted_tellings(&world, &under(Strict, Justification), 6), set(&[]));
}

#[test]
fn ones_own_goal_is_handed_over_under_delegate_and_always_by_the_lifted_meta() {
    let world = fixture("own-goal");
    let story = set(&["(order) (slay)"]);
    for compilation in [Justification, Meta] {
        assert_eq!(ground_tellings(&world, Strict, compilation, 2), set(&[]));
        assert_eq!(ground_tellings(&world, Delegate, compilation, 2), story);
        assert_eq!(lifted_tellings(&world, &under(Delegate, compilation), 3), story);
    }
    assert_eq!(lifted_tellings(&world, &under(Strict, Justification), 3), set(&[]));
    assert_eq!(lifted_tellings(&world, &under(Strict, Meta), 3), story);
}

#[test]
fn only_the_lifted_meta_deletes_an_intention_that_is_acted_on() {
    let world = read_one(
        "(define (domain d) (:constants ann) (:predicates (lit) (smoke))
          (:action light :actors (ann) :precondition (not (lit)) :effect (lit))
          (:action gust :precondition (lit) :effect (and (not (lit)) (smoke))))
        (define (problem p) (:init (intends ann (lit))) (:goal (and (lit) (smoke))))",
    );
    assert_eq!(ground_tellings(&world, Strict, Meta, 3), set(&["(light) (gust) (light)"]));
    assert_eq!(lifted_tellings(&world, &under(Strict, Meta), 6), set(&[]));
}

#[test]
fn a_step_that_only_motivates_its_own_actor_has_no_reason() {
    let world = fixture("self-motive");
    assert!(stories(&world, &Setting::default(), 4).unwrap().is_empty());
    assert_eq!(ground_tellings(&world, Strict, Justification, 4), set(&[]));
    assert_eq!(lifted_tellings(&world, &under(Strict, Justification), 4), set(&[]));
}

/// The paper's actions alone would accept `(light) (gust) (spark) (read)`.
#[test]
fn a_chosen_effect_that_is_undone_and_made_again_justifies_nothing() {
    let world = read_one(
        "(define (domain d) (:constants ann) (:predicates (lit) (read) (smoke) (draught))
          (:action light :actors (ann) :precondition (not (smoke)) :effect (and (lit) (smoke)))
          (:action gust :precondition (and (lit) (not (draught))) :effect (and (not (lit)) (draught)))
          (:action spark :precondition (and (draught) (not (lit))) :effect (lit))
          (:action read :actors (ann) :precondition (lit) :effect (read)))
        (define (problem p) (:init (intends ann (read))) (:goal (and (draught) (read))))",
    );
    let expected = set(&["(light) (read) (gust)", "(light) (read) (gust) (spark)"]);
    assert_eq!(lifted_tellings(&world, &under(Strict, Justification), 4), expected);
}

/// The paper's actions alone would accept `(ask) (sit)`.
#[test]
fn ordering_what_is_true_already_justifies_nothing() {
    let world = read_one(
        "(define (domain d) (:constants king cook) (:predicates (fire) (warm) (asked))
          (:action ask :actors (king) :effect (and (asked) (intends cook (fire))))
          (:action kindle :actors (cook) :effect (fire))
          (:action rain :precondition (and (fire) (not (asked))) :effect (not (fire)))
          (:action sit :actors (king) :precondition (fire) :effect (warm)))
        (define (problem p) (:init (fire) (intends king (warm))) (:goal (and (asked) (warm))))",
    );
    assert_eq!(
        lifted_tellings(&world, &under(Strict, Justification), 4),
        set(&["(rain) (ask) (kindle) (sit)"])
    );
}
