//! Reads any bytes as a story of the Aladdin world.
#![no_main]

use std::sync::LazyLock;

use storyplan_model::World;
use storyplan_parse::{Input, read_story, world_from_text};

static WORLD: LazyLock<World> = LazyLock::new(|| {
    let domain = include_str!("../../domains/aladdin/domain.pddl");
    world_from_text(domain, include_str!("../../domains/aladdin/problem.pddl")).unwrap()
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let reading = read_story(&WORLD, &Input::new("story", bytes));
    for written in &reading.steps {
        let again = read_story(&WORLD, &Input::new("story", WORLD.step_text(&written.step)));
        assert_eq!(again.steps[0].step, written.step);
    }
    let sources = [WORLD.sources.clone(), vec![reading.source]].concat();
    storyplan_fuzz::assert_well_placed(&reading.diagnostics, &sources);
});
