//! Follows docs/tutorial.md as a reader would. Run with UPDATE_EXPECT=1 to rewrite the outputs that it shows.
//!
//! A block marked `lisp NAME` is a file, one marked `diff NAME` an edit to it, and one marked `console` holds
//! commands, each followed by its standard output.

#[allow(dead_code)]
#[path = "support/sandbox.rs"]
mod sandbox;

use std::fs::read_to_string;

use expect_test::expect_file;
use sandbox::Sandbox;

const TUTORIAL: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/tutorial.md");

fn edit(sandbox: &Sandbox, name: &str, diff: &str) {
    let side = |other: char| -> String {
        diff.split_inclusive('\n').filter(|line| !line.starts_with(other)).map(|line| &line[1..]).collect()
    };
    let text = read_to_string(sandbox.path(name)).unwrap();
    let before = side('+');
    assert_eq!(text.matches(&before).count(), 1, "{name} must hold this once:\n{before}");
    sandbox.write(name, &text.replace(&before, &side('-')));
}

/// The block as it should read. Each command's exit code is added to `codes`.
fn run(sandbox: &Sandbox, block: &str, codes: &mut Vec<i32>) -> String {
    let mut transcript = String::new();
    for command in block.lines().filter_map(|line| line.strip_prefix("$ storyplan ")) {
        let outcome = sandbox.run(command);
        assert!(outcome.code != 0 || !outcome.err.contains("warning"), "{command}: {}", outcome.err);
        codes.push(outcome.code);
        transcript += &format!("$ storyplan {command}\n{}", outcome.out);
    }
    transcript
}

#[test]
fn the_tutorial_shows_what_its_commands_print() {
    let tutorial = read_to_string(TUTORIAL).unwrap();
    let sandbox = Sandbox::with(&[]);
    let mut codes = Vec::new();
    let mut pieces: Vec<String> = tutorial.split("```").map(str::to_owned).collect();
    for piece in pieces.iter_mut().skip(1).step_by(2) {
        let (mark, block) = piece.split_once('\n').unwrap();
        match mark.split_once(' ') {
            Some(("lisp", name)) => sandbox.write(name, block),
            Some(("diff", name)) => edit(&sandbox, name, block),
            None if mark == "console" => *piece = format!("console\n{}", run(&sandbox, block, &mut codes)),
            _ => panic!("a block marked {mark:?} would go untested"),
        }
    }
    assert_eq!(codes, [1, 1, 0, 0, 0, 0]);
    for (file, opening) in [("story.svg", "<svg"), ("story.html", "<html")] {
        let text = read_to_string(sandbox.path(file)).unwrap();
        assert!(text.contains(opening) && text.contains("silver"), "{file}");
    }
    expect_file![TUTORIAL].assert_eq(&pieces.join("```"));
}
