//! Randomly mangled files never panic, and what is said of them always points into the text.

use crate::common::*;
use fastrand::Rng;
use storyplan_model::{Diagnostic, Source};
use storyplan_parse::{Input, read_story};

const PIECES: &str = "( ) (( )) () - ? ; é #| |# \n \u{7} \u{A0} * nil 1. [1] { } \" (not (and (when (forall (intends (either \
    (define (:action :action :effect :parameters :vars (:derived (:axiom (:constraints (:functions (:metric (= (increase \
    (total-cost) (require-step ;@action ;@name ;@fact walk: ?goal ?who at anna expression";

fn mangle(text: &str, rng: &mut Rng) -> String {
    let pieces: Vec<&str> = PIECES.split(' ').collect();
    let mut parts: Vec<&str> = text.split_inclusive([' ', '(', ')']).collect();
    for _ in 0..rng.usize(1..5) {
        let place = rng.usize(..parts.len());
        let other = rng.usize(..parts.len());
        match rng.u8(..4) {
            0 => parts[place] = "",
            1 => parts.swap(place, other),
            2 => parts.insert(place, parts[other]),
            _ => _ = parts.splice(place..place, [pieces[rng.usize(..pieces.len())], " "]),
        }
    }
    parts.concat()
}

fn assert_well_placed(diagnostics: &[Diagnostic], sources: &[Source]) {
    for diagnostic in diagnostics {
        for span in diagnostic.span.iter().chain(diagnostic.related.iter().map(|(span, _)| span)) {
            let text = &sources[span.source.index()].text;
            let quoted = text.get(span.start as usize..span.end as usize);
            assert!(quoted.is_some(), "{diagnostic:?} is not placed on whole characters of:\n{text}");
        }
    }
}

#[test]
fn worlds() {
    for seed in 0..5000 {
        let rng = &mut Rng::with_seed(seed);
        let reading = if rng.bool() {
            read(&mangle(DOMAIN, rng), PROBLEM)
        } else {
            read(DOMAIN, &mangle(PROBLEM, rng))
        };
        assert_eq!(
            reading.world.is_none(),
            reading.diagnostics.iter().any(Diagnostic::is_error),
            "seed {seed}"
        );
        assert_well_placed(&reading.diagnostics, &reading.sources);
    }
}

#[test]
fn stories() {
    let world = world(DOMAIN, PROBLEM);
    let stories = [
        "1. (walk anna barn yard) [1]\nask anna bert (not (rain))",
        "(define (plan p) (:steps (walk anna barn yard) (non-executed (ask anna bert (rain)))))",
        r#"{ "format_version": 1 , "stories": [ { "steps": [ { "action": "(walk anna barn yard)" } ] } ] }"#,
    ];
    for seed in 0..5000 {
        let text = mangle(stories[seed % 3], &mut Rng::with_seed(seed as u64));
        let reading = read_story(&world, &Input::new("story", text));
        assert_well_placed(&reading.diagnostics, &[world.sources.clone(), vec![reading.source]].concat());
    }
}
