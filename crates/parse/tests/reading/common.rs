//! Helpers that the tests share.

use std::path::{Path, PathBuf};

use storyplan_model::{Diagnostic, Source, Span, World};
use storyplan_parse::{Input, Reading, read_world, world_from_text};

pub const DOMAIN: &str = "(define (domain farm)
  (:types person place tool)
  (:predicates (at ?who - person ?where - place) (has ?who - person ?what - tool) (rain))
  (:action walk
    :parameters (?who - person ?from ?to - place)
    :precondition (and (at ?who ?from) (not (rain)))
    :effect (and (not (at ?who ?from)) (at ?who ?to))
    :agents (?who))
  (:action ask
    :parameters (?who ?whom - person ?goal - expression)
    :effect (intends ?whom ?goal)
    :agents (?who)))
";

pub const PROBLEM: &str = "(define (problem morning)
  (:domain farm)
  (:objects anna bert - person barn yard - place rake - tool)
  (:init (at anna barn) (intends anna (at anna yard)))
  (:goal (at anna yard)))
";

pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

pub fn load(path: &Path) -> Input {
    Input::new(path.display().to_string(), std::fs::read(path).unwrap())
}

pub fn read(domain: &str, problem: &str) -> Reading {
    read_world(&[Input::new("domain", domain), Input::new("problem", problem)], &[])
}

#[track_caller]
pub fn world(domain: &str, problem: &str) -> World {
    world_from_text(domain, problem).unwrap()
}

/// Replaces the first `old`, which must be there.
#[track_caller]
pub fn edit(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "no `{old}` to replace");
    text.replacen(old, new, 1)
}

pub fn codes(diagnostics: &[Diagnostic]) -> Vec<&'static str> {
    diagnostics.iter().map(|diagnostic| diagnostic.code).collect()
}

/// Panics if the span is not a range of whole characters of its source.
pub fn text_at(sources: &[Source], span: Span) -> &str {
    &sources[span.source.index()].text[span.start as usize..span.end as usize]
}

/// All that a world means, without its places in the text.
pub fn meaning(world: &World) -> String {
    let text = format!("{:#?}", World { sources: Vec::new(), ..world.clone() });
    let mut span_indent = None;
    let outside_spans = |line: &&str| {
        let indent = line.len() - line.trim_start().len();
        match span_indent {
            Some(start) => span_indent = Some(start).filter(|&start| indent > start),
            None if line.ends_with("Span {") => span_indent = Some(indent),
            None => return true,
        }
        false
    };
    text.lines().filter(outside_spans).map(str::trim).collect()
}
