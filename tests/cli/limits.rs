//! Each of these would run for ever if its limit did not hold.

use std::process::{Child, Stdio};

use serde_json::Value;

use crate::sandbox::{Outcome, Sandbox};
use crate::worlds::pigeons;

fn loft() -> Sandbox {
    Sandbox::with(&[("loft.pddl", &pigeons())])
}

fn start(sandbox: &Sandbox, line: &str) -> Child {
    sandbox.command(line).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

#[track_caller]
fn assert_gave_up(child: Child, limit: &str) {
    let outcome = Outcome::from(child.wait_with_output().unwrap());
    let report: Value = serde_json::from_str(&outcome.out).unwrap();
    assert_eq!((outcome.code, &report["status"], &report["limit"]), (3, &"gave-up".into(), &limit.into()));
}

#[test]
fn the_time_limit_stops_a_search() {
    for command in ["solve", "solve --fast", "enumerate"] {
        assert_gave_up(
            start(&loft(), &format!("{command} loft.pddl --time-limit 0.1 --format json")),
            "time",
        );
    }
}

#[test]
fn the_memory_limit_stops_a_search() {
    assert_gave_up(start(&loft(), "solve loft.pddl --memory-limit 1 --format json"), "memory");
}

#[test]
fn the_time_limit_stops_a_stage_that_never_looks_up() {
    let sandbox = loft();
    let mut child = start(&sandbox, "solve - --time-limit 0.01 --format json");
    let _never_closed = child.stdin.take();
    assert_gave_up(child, "time");
}

#[test]
#[cfg(unix)]
fn ctrl_c_gives_up_with_a_result() {
    use std::io::Write;

    let sandbox = loft();
    let mut child = start(&sandbox, "solve - --format json");
    // This is more than a pipe holds, so once it is written the command is past its start-up.
    let world = pigeons() + &"\n".repeat(1 << 18);
    child.stdin.take().unwrap().write_all(world.as_bytes()).unwrap();
    let interrupt = format!("kill -INT {}", child.id());
    assert!(std::process::Command::new("sh").args(["-c", &interrupt]).status().unwrap().success());
    assert_gave_up(child, "cancelled");
}

#[test]
fn limits_too_large_to_reach_are_harmless() {
    let line = "solve --example manor --time-limit 1e300 --memory-limit 4000000000 --threads 60000";
    assert_eq!(loft().json(line, 0)["optimal"], true);
}

#[test]
fn a_list_is_cut_to_what_there_is_time_to_write() {
    use std::time::Duration;
    use storyplan::{Enumeration, Format, Input, Limit, Loader, Options, Unlimited, World};

    let text = crate::growing::choices(5);
    let (domain, problem) = text.split_at(text.find("(define (problem").unwrap());
    // The same five choices of three, with beliefs.
    let beliefs = "type way; entity A : way; entity B : way; entity C : way;
        type fork; entity V : fork; entity W : fork; entity X : fork; entity Y : fork; entity Z : fork;
        property passed(fork : fork) : boolean;
        action choose(fork : fork, way : way) { precondition: !passed(fork); effect: passed(fork); };
        utility(): forall(fork : fork) passed(fork);";
    let with_beliefs = Loader::new().input(Input::new("choices.txt", beliefs)).load(&Unlimited);
    for world in [World::from_text(domain, problem), with_beliefs] {
        let all = world.unwrap().enumerate(&Options::new(), Enumeration::all(), &Unlimited);
        // By this clock, the first 32 stories take a second.
        let seconds = std::cell::Cell::new(0);
        let clock = || Duration::from_secs(seconds.replace(seconds.get() + 1));
        for (time, count) in [(0, 32), (4, 96), (60, 243)] {
            let time = Duration::from_secs(time);
            let report = all.clone().fitted(Format::Html, time, Limit::Time, clock).report();
            assert_eq!(
                (report.stories.len(), report.complete, report.limit.is_none()),
                (count, count == 243, count == 243)
            );
        }
    }
}
