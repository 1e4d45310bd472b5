//! The inputs in `tests/cases`: those that expect an error get it, and the others are read without a word.

use crate::common::*;
use storyplan_parse::read_world;

#[test]
fn every_case_is_refused_or_accepted_as_it_expects() {
    let mut refused = 0;
    for entry in std::fs::read_dir(in_repository("tests/cases")).unwrap() {
        let folder = entry.unwrap().path();
        let Ok(expectation) = std::fs::read_to_string(folder.join("EXPECT")) else { continue };
        let reading = read_world(&["domain.pddl", "problem.pddl"].map(|name| load(&folder.join(name))), &[]);
        let Some(word) = expectation.lines().next().unwrap().strip_prefix("error ") else {
            assert_eq!(reading.diagnostics, [], "{folder:?}");
            continue;
        };
        assert!(reading.world.is_none() && !reading.diagnostics.is_empty(), "{folder:?}");
        for diagnostic in reading.diagnostics {
            let words = format!("{} {}", diagnostic.message, diagnostic.help.unwrap());
            assert!(words.contains(&format!("`{word}`")) && diagnostic.span.is_some(), "{folder:?}: {words}");
        }
        refused += 1;
    }
    assert!(refused >= 6);
}
