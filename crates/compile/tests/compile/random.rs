//! On seeded worlds, the plans of a compilation are compared with the validator's stories, sequence by
//! sequence, and the plans of the printed PDDL with those of the compilation.

use std::collections::BTreeSet;
use std::ops::Range;

use storyplan_compile::{Compiled, export};
use storyplan_model::{Compilation, Request, Step};

use crate::oracle::{compiled, decoded_plans, request, spelt, stories, tellings};
use crate::random_worlds::{Features, Sample, sample};

const LENGTH: usize = 4;
/// For the tests in which each step has many more alternatives.
const SHORT: usize = 3;
const PLAIN: Features = Features {
    blanks: false,
    conjunctions: false,
    adl: false,
    ripples: false,
    fickle: false,
    constraints: false,
};
const EVERYTHING: Features =
    Features { blanks: true, conjunctions: true, adl: true, ripples: true, fickle: true, constraints: true };

type Sequences = BTreeSet<Vec<Step>>;

/// Shows `check` each world's compilation and stories, and makes sure that many worlds have long stories.
fn for_each_world(
    seeds: Range<u64>,
    length: usize,
    features: Features,
    compilation: Compilation,
    mut check: impl FnMut(&Sample, &Compiled, &Sequences),
) {
    let mut rich = 0;
    for seed in seeds.clone() {
        let sample = sample(seed, features);
        // Some worlds' triggers never settle.
        let Ok(stories) = stories(&sample.world, &sample.setting, length) else { continue };
        let request = Request { setting: sample.setting.clone(), ..request(compilation) };
        check(&sample, &compiled(&sample.world, &request).unwrap(), &stories);
        rich += u64::from(stories.iter().any(|story| story.len() >= 3));
    }
    assert!(rich * 20 >= seeds.end - seeds.start, "only {rich} worlds have a story of three steps");
}

fn assert_subset(sample: &Sample, part: &Sequences, whole: &Sequences, complaint: &str) {
    if let Some(stray) = part.difference(whole).min_by_key(|steps| steps.len()) {
        panic!("{complaint}: {}\n{}", spelt(&sample.world, stray), sample.text);
    }
}

fn assert_exact(seeds: Range<u64>, features: Features) {
    for_each_world(seeds, LENGTH, features, Compilation::Justification, |sample, compiled, stories| {
        let tellings = tellings(compiled, LENGTH);
        assert_subset(sample, &tellings, stories, "not a story");
        assert_subset(sample, stories, &tellings, "missed");
    });
}

#[test]
fn justification_has_exactly_the_stories_of_strips_worlds() {
    assert_exact(0..300, PLAIN);
}

#[test]
fn justification_has_exactly_the_stories_with_adl_conjunctions_and_constraints() {
    assert_exact(0..150, Features { adl: true, conjunctions: true, ..PLAIN });
    assert_exact(0..100, Features { adl: true, constraints: true, ..PLAIN });
}

#[test]
fn justification_has_exactly_the_stories_with_triggers_and_derived_facts() {
    assert_exact(0..200, Features { ripples: true, adl: true, ..PLAIN });
}

#[test]
fn justification_misses_only_other_fillings_of_a_blank() {
    let actions = |sequences: &Sequences| -> Sequences {
        let bare = |step: &Step| Step { action: step.action, arguments: Vec::new() };
        sequences.iter().map(|steps| steps.iter().map(bare).collect()).collect()
    };
    for_each_world(
        0..60,
        SHORT,
        Features { blanks: true, ..PLAIN },
        Compilation::Justification,
        |sample, compiled, stories| {
            let tellings = tellings(compiled, SHORT);
            assert_subset(sample, &tellings, stories, "not a story");
            assert_subset(sample, &actions(stories), &actions(&tellings), "missed");
        },
    );
}

#[test]
fn justification_is_sound_with_every_feature() {
    for_each_world(0..150, SHORT, EVERYTHING, Compilation::Justification, |sample, compiled, stories| {
        assert_subset(sample, &tellings(compiled, SHORT), stories, "not a story");
    });
}

#[test]
fn meta_finds_a_shortest_story_of_nearly_every_strips_world() {
    let (mut solvable, mut solved) = (0, 0);
    for_each_world(0..200, SHORT, PLAIN, Compilation::Meta, |_, compiled, stories| {
        let Some(shortest) = stories.iter().map(Vec::len).filter(|&length| length > 0).min() else { return };
        solvable += 1;
        solved +=
            u32::from(tellings(compiled, shortest).intersection(stories).any(|it| it.len() == shortest));
    });
    assert!(solved * 100 >= solvable * 97, "{solved} of {solvable}");
}

#[test]
fn the_export_has_the_plans_of_the_compilation() {
    let no_ripples = Features { ripples: false, ..EVERYTHING };
    let constrained = Features { constraints: true, ..PLAIN };
    for compilation in [Compilation::Justification, Compilation::Meta] {
        for features in [constrained, no_ripples, EVERYTHING] {
            for_each_world(
                0..70,
                SHORT,
                Features { blanks: false, ..features },
                compilation,
                |sample, compiled, _| {
                    let (expected, decoded) =
                        (tellings(compiled, SHORT), decoded_plans(&sample.world, compiled, SHORT));
                    assert_subset(sample, &decoded, &expected, "gained");
                    assert_subset(sample, &expected, &decoded, "lost");
                },
            );
        }
    }
}

#[test]
fn a_strips_world_with_constraints_is_exported_as_strips() {
    for compilation in [Compilation::Justification, Compilation::Meta] {
        for seed in 0..50 {
            let sample =
                sample(seed, Features { blanks: true, conjunctions: true, constraints: true, ..PLAIN });
            let request = Request { setting: sample.setting.clone(), ..request(compilation) };
            let domain = export(&sample.world, &compiled(&sample.world, &request).unwrap()).domain;
            let is_strips = [":strips)", ":strips :action-costs)"].iter().any(|it| domain.contains(it));
            assert!(is_strips && !domain.contains("(when ") && !domain.contains("(or "), "{}", sample.text);
        }
    }
}
