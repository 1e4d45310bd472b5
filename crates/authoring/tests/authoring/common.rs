//! The worlds that we have, and what a world means.

use std::path::{Path, PathBuf};

use storyplan_authoring::{Input, Reading, decode_text};
use storyplan_belief_parse::belief_sources;

/// The files of one world.
pub type Files = Vec<Input>;

pub fn example(name: &str) -> Files {
    let example = storyplan_domains::find(name).unwrap();
    vec![
        Input::new(format!("{name} domain"), example.domain),
        Input::new(format!("{name} problem"), example.problem),
    ]
}

/// Between them they use most of both languages.
pub fn own_worlds() -> Vec<Files> {
    let mut worlds = Vec::from(
        [
            "aladdin",
            "manor",
            "starship",
            "rivals",
            "bazaar-1",
            "saga/30",
            "highwater/60",
            "saltmarsh/q7-main-quest",
            "forgery",
        ]
        .map(example),
    );
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    for folder in
        ["tests/cases", "tests/released/files", "crates/belief/tests/probes", "crates/compile/tests/worlds"]
    {
        worlds.extend(worlds_under(&repository.join(folder)));
    }
    worlds
}

pub fn corpus_worlds() -> Vec<Files> {
    let shared = PathBuf::from(std::env::var_os("STORYPLAN_SHARED").expect("STORYPLAN_SHARED is not set"));
    let folders = ["corpus", "classical", "worlds", "impossible", "beliefs/benchmarks"];
    folders.iter().flat_map(|folder| worlds_under(&shared.join(folder))).collect()
}

/// Each problem with the domain beside it, and each file in Sabre's language.
fn worlds_under(folder: &Path) -> Vec<Files> {
    let mut paths: Vec<_> = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let load = |path: &Path| Input::new(path.display().to_string(), std::fs::read(path).unwrap());
    let domain = folder.join("domain.pddl");
    let mut worlds = Vec::new();
    for path in paths {
        match path.extension().and_then(|it| it.to_str()) {
            _ if path.is_dir() => worlds.extend(worlds_under(&path)),
            Some("txt") if belief_sources(&[load(&path)]).is_some() => worlds.push(vec![load(&path)]),
            Some("pddl") if !domain.exists() => worlds.push(vec![load(&path)]),
            Some("pddl") if path != domain => worlds.push(vec![load(&domain), load(&path)]),
            _ => {}
        }
    }
    worlds
}

pub fn text_of(input: &Input) -> String {
    decode_text(input).unwrap().text
}

pub fn error_codes(files: &[Input]) -> Vec<&'static str> {
    Reading::new(files).diagnostics.iter().filter(|it| it.is_error()).map(|it| it.code).collect()
}

/// All that a world means, and the codes of its diagnostics, without places.
pub fn meaning(files: &[Input]) -> String {
    let (world, diagnostics) = match belief_sources(files) {
        Some(sources) => {
            let mut reading = storyplan_belief_parse::read_world(&sources);
            reading.world.iter_mut().for_each(|world| world.sources.clear());
            (format!("{:?}", reading.world), reading.diagnostics)
        }
        None => {
            let mut reading = storyplan_parse::read_world(files, &[]);
            reading.world.iter_mut().for_each(|world| world.sources.clear());
            (format!("{:?}", reading.world), reading.diagnostics)
        }
    };
    let without_spans: String =
        world.split("Span {").map(|part| part.split_once('}').map_or(part, |it| it.1)).collect();
    let before_any = world.split("Span {").next().unwrap();
    format!("{before_any}{without_spans} {:?}", Vec::from_iter(diagnostics.iter().map(|it| it.code)))
}
