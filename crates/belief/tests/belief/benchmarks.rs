//! Sabre's benchmarks, which are other people's, from the folder named by `STORYPLAN_SHARED`.

use std::path::{Path, PathBuf};

use storyplan_belief::{ground, judge};
use storyplan_belief_model::{Limits, Setting, World};
use storyplan_belief_parse::read_story;
use storyplan_model::{SourceId, Status, Unlimited, Wanted};

use crate::{ask, setting, text_of, verdict, world};

fn shared(path: &str) -> PathBuf {
    let folder = std::env::var_os("STORYPLAN_SHARED").expect("STORYPLAN_SHARED names the folder");
    Path::new(&folder).join("beliefs").join(path)
}

/// Calls `test` with each benchmark's name, world, setting and shortest length.
fn for_each_benchmark(test: impl Fn(&str, &World, &Setting, &str)) {
    let table = text_of(&shared("EXPECTED.tsv"));
    assert!(table.lines().count() > 20);
    for row in table.lines().skip(1) {
        let columns: Vec<&str> = row.split('\t').collect();
        let world = world(&text_of(&shared(&format!("benchmarks/{}", columns[1]))));
        test(columns[0], &world, &setting(&columns[2..]), columns[6]);
    }
}

#[test]
#[ignore = "reads other people's worlds"]
fn corpus_benchmarks_have_their_shortest_lengths() {
    for_each_benchmark(|name, world, setting, shortest| {
        assert_eq!(verdict(&ask(world, setting, Wanted::Shortest)), shortest, "{name}");
    });
}

#[test]
#[ignore = "reads other people's worlds"]
fn corpus_benchmarks_need_no_limits() {
    for_each_benchmark(|name, world, setting, _| {
        let unlimited = Setting { limits: Limits::default(), ..setting.clone() };
        assert_eq!(ask(world, &unlimited, Wanted::Fast).answer.status, Status::Found, "{name}");
    });
}

#[test]
#[ignore = "reads other people's worlds"]
fn corpus_solutions_are_stories_with_their_limits_and_without() {
    for_each_benchmark(|name, world, setting, _| {
        let text = text_of(&shared(&format!("solutions/{name}.txt")));
        let written = read_story(world, &text, SourceId::new(1)).unwrap();
        let steps: Vec<_> = written.into_iter().map(|it| it.step).collect();
        let task = ground(world, &Unlimited).unwrap();
        for limits in [setting.limits, Limits::default()] {
            let outcome = judge(world, &task, &Setting { limits, ..setting.clone() }, &steps, &Unlimited);
            assert_eq!(
                outcome.answer.status,
                Status::Found,
                "{name}, {limits:?}: {:?}",
                outcome.findings.faults
            );
        }
    });
}
