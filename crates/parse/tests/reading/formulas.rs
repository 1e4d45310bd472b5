//! Random nested conditions and effects. The oracle is the meaning that the generator works out as it writes
//! the text, against which the normal forms that the reader produces are evaluated.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use storyplan_model::{Atom, Condition, Literal, Term, Variable, VariableId};

const OBJECTS: [&str; 2] = ["a", "b"];
const PREDICATES: [&str; 2] = ["p", "q"];
/// Few names, so that inner variables often hide outer ones.
const VARIABLES: [&str; 2] = ["?x", "?y"];

/// Bit `2 * predicate + object` is that fact.
type State = u8;
/// The object that each of `VARIABLES` stands for.
type Values = [usize; 2];
/// Pairs of a sign and a fact's bit.
type Changes = BTreeSet<(bool, usize)>;
type Written<T> = (String, Box<dyn Fn(State, Values) -> T>);

fn term(rng: &mut Rng) -> Written<usize> {
    let choice = rng.usize(..2);
    match rng.u8(..4) {
        0 => (OBJECTS[choice].into(), Box::new(move |_, _| choice)),
        _ => (VARIABLES[choice].into(), Box::new(move |_, values| values[choice])),
    }
}

fn fact(rng: &mut Rng) -> Written<usize> {
    let (predicate, (text, object)) = (rng.usize(..2), term(rng));
    (format!("({} {text})", PREDICATES[predicate]), Box::new(move |s, v| 2 * predicate + object(s, v)))
}

fn rebound(values: Values, variable: usize) -> impl Iterator<Item = Values> {
    (0..2).map(move |object| std::array::from_fn(|it| if it == variable { object } else { values[it] }))
}

fn condition(rng: &mut Rng, depth: u32) -> Written<bool> {
    if depth == 0 {
        let ((text, bit), (left_text, left), (right_text, right)) = (fact(rng), term(rng), term(rng));
        return match rng.u8(..5) {
            0 => (format!("(= {left_text} {right_text})"), Box::new(move |s, v| left(s, v) == right(s, v))),
            1 if rng.bool() => ("(or)".into(), Box::new(|_, _| false)),
            _ => (text, Box::new(move |s, v| s >> bit(s, v) & 1 == 1)),
        };
    }
    let ((a, first), (b, second)) = (condition(rng, depth - 1), condition(rng, depth - 1));
    let bound = rng.usize(..2);
    let name = VARIABLES[bound];
    match rng.u8(..6) {
        0 => (format!("(and {a} {b})"), Box::new(move |s, v| first(s, v) && second(s, v))),
        1 => (format!("(or {a} {b})"), Box::new(move |s, v| first(s, v) || second(s, v))),
        2 => (format!("(imply {a} {b})"), Box::new(move |s, v| !first(s, v) || second(s, v))),
        3 => (format!("(not {a})"), Box::new(move |s, v| !first(s, v))),
        4 => (format!("(exists ({name}) {a})"), Box::new(move |s, v| rebound(v, bound).any(|v| first(s, v)))),
        _ => (format!("(forall ({name}) {a})"), Box::new(move |s, v| rebound(v, bound).all(|v| first(s, v)))),
    }
}

fn effect(rng: &mut Rng, depth: u32) -> Written<Changes> {
    if depth == 0 {
        let (positive, (text, bit)) = (rng.bool(), fact(rng));
        let text = if positive { text } else { format!("(not {text})") };
        return (text, Box::new(move |s, v| [(positive, bit(s, v))].into()));
    }
    let ((a, first), (b, second), (c, holds)) =
        (effect(rng, depth - 1), effect(rng, depth - 1), condition(rng, 2));
    let bound = rng.usize(..2);
    let name = VARIABLES[bound];
    match rng.u8(..3) {
        0 => (format!("(and {a} {b})"), Box::new(move |s, v| &first(s, v) | &second(s, v))),
        1 => (
            format!("(when {c} {a})"),
            Box::new(move |s, v| if holds(s, v) { first(s, v) } else { [].into() }),
        ),
        _ => (
            format!("(forall ({name}) {a})"),
            Box::new(move |s, v| rebound(v, bound).flat_map(|v| first(s, v)).collect()),
        ),
    }
}

type Slots = BTreeMap<VariableId, usize>;

fn value(term: &Term, slots: &Slots) -> usize {
    match term {
        Term::Object(object) => object.index(),
        Term::Variable(variable) => slots[variable],
    }
}

fn bit(literal: &Literal, slots: &Slots) -> usize {
    let Atom::Plain { predicate, terms } = &literal.atom else { panic!("{literal:?}") };
    2 * predicate.index() + value(&terms[0], slots)
}

fn extensions(slots: &Slots, variables: &[Variable]) -> Vec<Slots> {
    let extend = |objects: usize| {
        let mut slots = slots.clone();
        for (place, variable) in variables.iter().enumerate() {
            assert!(slots.insert(variable.id, objects >> place & 1).is_none(), "a slot is used twice");
        }
        slots
    };
    (0..1 << variables.len()).map(extend).collect()
}

fn holds(condition: &Condition, state: State, slots: &Slots) -> bool {
    match condition {
        Condition::Literal(literal) => (state >> bit(literal, slots) & 1 == 1) == literal.positive,
        Condition::Equal { positive, left, right } => {
            (value(left, slots) == value(right, slots)) == *positive
        }
        Condition::And(parts) => parts.iter().all(|part| holds(part, state, slots)),
        Condition::Or(parts) => parts.iter().any(|part| holds(part, state, slots)),
        Condition::Exists(variables, body) => {
            extensions(slots, variables).iter().any(|it| holds(body, state, it))
        }
        Condition::Forall(variables, body) => {
            extensions(slots, variables).iter().all(|it| holds(body, state, it))
        }
    }
}

#[test]
fn normal_forms_mean_what_the_text_does() {
    for seed in 0..500 {
        let rng = &mut Rng::with_seed(seed);
        let ((precondition, allows), (effects, changes)) = (condition(rng, 4), effect(rng, 4));
        let domain = format!(
            "(define (domain d) (:predicates (p ?x) (q ?x))
               (:action act :parameters (?x ?y) :precondition {precondition} :effect {effects}))"
        );
        let world = crate::common::world(&domain, "(define (problem p) (:objects a b) (:goal (and)))");
        let action = &world.domain.actions[0];
        for (state, values) in (0..64).map(|bits| (bits as State & 15, [bits >> 4 & 1, bits >> 5])) {
            let slots =
                Slots::from([(VariableId::from_raw(0), values[0]), (VariableId::from_raw(1), values[1])]);
            assert_eq!(holds(&action.precondition, state, &slots), allows(state, values), "{domain}");
            let mut found = Changes::new();
            for effect in &action.effects {
                for slots in extensions(&slots, &effect.variables)
                    .iter()
                    .filter(|it| holds(&effect.condition, state, it))
                {
                    found.extend(
                        effect.literals.iter().map(|literal| (literal.positive, bit(literal, slots))),
                    );
                }
            }
            assert_eq!(found, changes(state, values), "{domain}");
        }
    }
}
