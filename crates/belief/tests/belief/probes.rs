//! One tiny world for each rule of the language.

use std::path::Path;

use storyplan_belief_parse::world_from_text;
use storyplan_model::Wanted;

use crate::{ask, brute_force, setting, text_of, verdict};

#[test]
fn search_and_brute_force_give_each_probe_its_answer() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/probes");
    let table = text_of(&folder.join("EXPECTED.tsv"));
    assert_eq!(table.lines().count(), folder.read_dir().unwrap().count(), "each probe has a row");
    for row in table.lines().skip(1) {
        let columns: Vec<&str> = row.split('\t').collect();
        let expected = columns[5];
        let Ok(world) = world_from_text(&text_of(&folder.join(format!("{}.txt", columns[0])))) else {
            assert_eq!("error", expected, "{row}");
            continue;
        };
        let setting = setting(&columns[1..]);
        assert_eq!(verdict(&ask(&world, &setting, Wanted::Shortest)), expected, "{row}");
        let by_brute_force = match brute_force::stories(&world, &setting) {
            Ok(stories) => stories.first().map_or("none".to_owned(), |story| story.len().to_string()),
            Err(_) => "error".to_owned(),
        };
        assert_eq!(by_brute_force, expected, "{row}");
    }
}
