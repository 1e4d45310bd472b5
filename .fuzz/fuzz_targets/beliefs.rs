//! Reads any bytes as a world in Sabre's language. What follows a byte 1 is read as a story for it.
#![no_main]

use storyplan_belief_parse::{is_belief_language, read_story, read_world};
use storyplan_model::{Diagnostic, Source, SourceId};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let (world, story) = text.split_once('\u{1}').unwrap_or((&text, ""));
    let sources = [world, story].map(|text| Source { name: "file".to_owned(), text: text.to_owned() });
    is_belief_language(world);
    let reading = read_world(&sources[..1]);
    assert_eq!(reading.world.is_none(), reading.diagnostics.iter().any(Diagnostic::is_error));
    storyplan_fuzz::assert_well_placed(&reading.diagnostics, &sources);
    if let Some(Err(errors)) = reading.world.map(|world| read_story(&world, story, SourceId::new(1))) {
        storyplan_fuzz::assert_well_placed(&errors, &sources);
    }
});
