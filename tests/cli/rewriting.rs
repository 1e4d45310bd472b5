//! The commands that change an author's files: `fmt` and `check --fix`.

use crate::sandbox::{Sandbox, actions};
use crate::worlds::KITCHEN;

fn read(sandbox: &Sandbox, name: &str) -> String {
    std::fs::read_to_string(sandbox.path(name)).unwrap()
}

#[test]
fn fmt_checks_and_then_rewrites_a_folder() {
    let sandbox = Sandbox::with(&[("kitchen.pddl", KITCHEN), ("notes.txt", "a  b;")]);
    let story = sandbox.json("solve kitchen.pddl", 0);
    let unformatted = sandbox.run("fmt --check .");
    assert_eq!((unformatted.code, unformatted.out.trim()), (1, "./kitchen.pddl"));
    assert_eq!(read(&sandbox, "kitchen.pddl"), KITCHEN);

    assert_eq!(sandbox.run("fmt .").code, 0);
    assert_ne!(read(&sandbox, "kitchen.pddl"), KITCHEN);
    assert_eq!(read(&sandbox, "notes.txt"), "a  b;");
    assert_eq!(sandbox.run("fmt --check kitchen.pddl").code, 0);
    assert_eq!(sandbox.json("solve kitchen.pddl", 0), story);
}

#[test]
fn fmt_takes_the_text_files_of_a_folder_that_are_plainly_sabre() {
    let notes = "To  do; type this: later";
    let sandbox = Sandbox::with(&[("notes.txt", notes)]);
    let empty = sandbox.run("fmt --check .");
    assert!(empty.code == 2 && empty.err.contains("empty-folder"), "{}", empty.err);

    sandbox.write("world.txt", "utility( ): True;");
    let unformatted = sandbox.run("fmt --check .");
    assert_eq!((unformatted.code, unformatted.out.trim()), (1, "./world.txt"));
    assert_eq!(sandbox.run("fmt .").code, 0);
    assert_eq!(read(&sandbox, "notes.txt"), notes);
}

#[test]
fn a_folder_is_refused_with_the_names_of_its_files() {
    let sandbox = Sandbox::with(&[]);
    assert_eq!(sandbox.run("examples forgery --out con").code, 0);
    let outcome = sandbox.run("solve con");
    assert!(outcome.code == 2 && outcome.err.contains("`con/domain.txt con/problem.txt`"), "{}", outcome.err);
}

#[test]
fn fix_leaves_a_comment_of_the_other_language_alone() {
    let world = "; walking about\ntype place;\n; type thing\nutility(): True;\n";
    let sandbox = Sandbox::with(&[("world.sabre", world)]);
    let outcome = sandbox.run("check --fix world.sabre");
    assert!(outcome.code == 2 && outcome.err.contains("start it with `//`"), "{}", outcome.err);
    assert_eq!(read(&sandbox, "world.sabre"), world);
}

#[test]
fn fmt_leaves_a_broken_file_and_goes_on() {
    let sandbox =
        Sandbox::with(&[("broken.pddl", "(define  (domain d)"), ("sound.pddl", "(define  (domain d))")]);
    let outcome = sandbox.run("fmt broken.pddl missing.pddl sound.pddl");
    assert_eq!(outcome.code, 2);
    assert!(
        outcome.err.contains("broken.pddl:1:1") && outcome.err.contains("missing.pddl"),
        "{}",
        outcome.err
    );
    assert_eq!(read(&sandbox, "broken.pddl"), "(define  (domain d)");
    assert_eq!(read(&sandbox, "sound.pddl"), "(define (domain d))\n");
}

#[test]
fn fmt_is_a_filter_too() {
    let sandbox = Sandbox::with(&[("world", "type  t ;")]);
    let input = std::fs::File::open(sandbox.path("world")).unwrap();
    assert_eq!(sandbox.command("fmt -").stdin(input).output().unwrap().stdout, b"type t;\n");
}

#[test]
fn fix_lists_what_it_did_and_what_is_left() {
    let broken = KITCHEN.replace(":predicates", ":predicats").replace("(:objects tom)", "(:objects tom");
    let sandbox = Sandbox::with(&[("kitchen.pddl", &broken.replace("(dawn))))", "(dawn tom))))"))]);
    let outcome = sandbox.run("check --fix kitchen.pddl");
    let listed =
        "Fixed kitchen.pddl:3:4: change `:predicats` to `:predicates`\nFixed kitchen.pddl:11:16: add `)`\n";
    assert_eq!((outcome.code, outcome.out), (2, format!("{listed}\nThe input has 1 error.\n")));
    assert!(outcome.err.contains("wrong-arity"));

    sandbox.write("kitchen.pddl", &broken.replace('\n', "\r\n"));
    assert_eq!(sandbox.json("check --fix kitchen.pddl", 0)["fixed"].as_array().unwrap().len(), 2);
    assert_eq!(read(&sandbox, "kitchen.pddl"), KITCHEN.replace('\n', "\r\n"));
    assert_eq!(actions(&sandbox.json("solve kitchen.pddl", 0)).len(), 3);
}

#[test]
fn json_has_each_fix_as_edits() {
    let sandbox =
        Sandbox::with(&[("kitchen.pddl", &KITCHEN.replace("(:init (intends tom", "(:init (intends tim"))]);
    let fixes = &sandbox.json("check kitchen.pddl", 2)["diagnostics"][0]["fixes"];
    let edit = &fixes[0]["edits"][0];
    assert_eq!(edit["text"], "tom");
    assert_eq!([&edit["span"]["line"], &edit["span"]["column"], &edit["span"]["end_column"]], [12, 19, 22]);
    assert_eq!(fixes[1]["title"], "declare `tim`");
    assert_eq!([&fixes[0]["certain"], &fixes[1]["certain"]], [false, false]);
}

#[test]
fn fix_does_not_rewrite_a_valid_file_or_take_what_is_no_file() {
    let sandbox = Sandbox::with(&[(
        "kitchen.pddl",
        &KITCHEN
            .replace(" (humming ?who))\n  (:action take", ")\n  (:action take")
            .replace(":effect (fed ?who)", ":effect (and (fed ?who) (not (humming ?who)))")
            .replace("(not (key-lost))", "(not (humming ?who))"),
    )]);
    let modified = || sandbox.path("kitchen.pddl").metadata().unwrap().modified().unwrap();
    let before = modified();
    let outcome = sandbox.run("check --fix kitchen.pddl");
    assert!(outcome.code == 0 && outcome.err.contains("undeclared-predicate"), "{outcome:?}");
    assert_eq!(modified(), before);
    for line in ["check --fix -", "check --fix --example aladdin"] {
        assert_eq!(sandbox.json(line, 2)["diagnostics"][0]["code"], "usage");
    }
}
