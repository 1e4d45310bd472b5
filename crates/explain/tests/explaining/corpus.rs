//! Other people's worlds, from the folder that STORYPLAN_SHARED names.

use std::fs::read_to_string;
use std::path::PathBuf;

use storyplan_model::Setting;
use storyplan_parse::read_world;

use crate::common::*;

#[test]
#[ignore = "needs STORYPLAN_SHARED"]
fn every_impossible_corpus_world_gets_a_specific_cause_and_a_repair() {
    let corpus = PathBuf::from(std::env::var_os("STORYPLAN_SHARED").expect("STORYPLAN_SHARED is not set"))
        .join("corpus");
    let index = read_to_string(corpus.join("INDEX.tsv")).unwrap();
    let mut accepted = 0;
    for (name, _) in index.lines().filter_map(|line| line.split_once("\timpossible\t")) {
        let files = ["domain.pddl", "problem.pddl"]
            .map(|file| input(&read_to_string(corpus.join(name).join(file)).unwrap()));
        let Some(world) = read_world(&files, &[]).world else { continue };
        let diagnosis = explained(&world, &Setting::default()).expect(name);
        assert!(
            ["unreachable", "unmotivated", "incompatible"].contains(&diagnosis.kind),
            "{name}: {diagnosis:?}"
        );
        assert!(diagnosis.findings.iter().any(|finding| finding.span.is_some()), "{name}");
        assert!(!diagnosis.repairs.is_empty(), "{name}");
        accepted += 1;
    }
    assert!(accepted >= 5, "{accepted}");
}
