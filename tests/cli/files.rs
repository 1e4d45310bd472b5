//! `--output`, and the standard streams.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Stdio;

use crate::kitchen;
use crate::sandbox::Outcome;
use crate::worlds::KITCHEN;

#[test]
fn the_extension_chooses_the_format_unless_one_is_given() {
    let sandbox = kitchen();
    for (file, format) in
        [("a.json", "json"), ("a.SVG", "svg"), ("a.gv", "dot"), ("a.plan", "plan"), ("a.txt", "text")]
    {
        let outcome = sandbox.run(&format!("solve kitchen.pddl --output {file}"));
        assert_eq!((outcome.code, outcome.out.as_str()), (0, ""));
        assert_eq!(sandbox.read(file), sandbox.run(&format!("solve kitchen.pddl --format {format}")).out);
    }
    sandbox.run("solve kitchen.pddl --format plan --output a.json");
    assert_eq!(sandbox.read("a.json"), sandbox.read("a.plan"));
    assert_eq!(fs::read_dir(sandbox.path(".")).unwrap().count(), 6, "no temporary file is left");
}

#[test]
fn bad_input_leaves_an_earlier_result_alone_unless_that_is_json() {
    let sandbox = kitchen();
    for file in ["story.txt", "story.json"] {
        sandbox.write(file, "earlier");
        assert_eq!(sandbox.run(&format!("solve missing.pddl --output {file}")).code, 2);
    }
    assert_eq!(sandbox.read("story.txt"), "earlier");
    assert!(sandbox.read("story.json").contains("unreadable-file"));
}

#[test]
fn a_destination_that_cannot_or_must_not_be_written_is_refused() {
    let sandbox = kitchen();
    symlink("loop", sandbox.path("loop")).unwrap();
    for file in ["missing/story.txt", ".", "loop", "./kitchen.pddl"] {
        let report = sandbox.json(&format!("solve kitchen.pddl --output {file}"), 2);
        assert_eq!(report["diagnostics"][0]["code"], "unwritable-file", "{file}");
    }
    assert_eq!(sandbox.read("kitchen.pddl"), KITCHEN);
}

#[test]
fn links_are_followed_and_permissions_kept() {
    let sandbox = kitchen();
    let mode = |name| fs::metadata(sandbox.path(name)).unwrap().permissions().mode() & 0o777;
    sandbox.write("old.txt", "earlier");
    fs::set_permissions(sandbox.path("old.txt"), Permissions::from_mode(0o640)).unwrap();
    for (link, target) in [("to-old", "old.txt"), ("to-new", "new.txt")] {
        symlink(target, sandbox.path(link)).unwrap();
        assert_eq!(sandbox.run(&format!("solve kitchen.pddl --output {link}")).code, 0);
        assert!(sandbox.path(link).is_symlink() && sandbox.read(target).contains("sunrise"));
    }
    assert_eq!((mode("old.txt"), mode("new.txt")), (0o640, mode("kitchen.pddl")));
}

#[test]
fn standard_output_by_name_is_written_in_place() {
    let sandbox = kitchen();
    let expected = sandbox.run("solve kitchen.pddl").out;
    assert_eq!(sandbox.run("solve kitchen.pddl --output -").out, expected);
    assert_eq!(sandbox.run("solve kitchen.pddl --output /dev/stdout").out, expected);

    sandbox.write("log", "earlier\n");
    let log = File::options().append(true).open(sandbox.path("log")).unwrap();
    assert!(
        sandbox.command("solve kitchen.pddl --output /dev/stdout").stdout(log).status().unwrap().success()
    );
    assert_eq!(sandbox.read("log"), format!("earlier\n{expected}"));
}

#[test]
fn a_world_can_come_from_standard_input() {
    let sandbox = kitchen();
    let world = File::open(sandbox.path("kitchen.pddl")).unwrap();
    let outcome = Outcome::from(sandbox.command("solve -").stdin(world).output().unwrap());
    assert_eq!(outcome.out, sandbox.run("solve kitchen.pddl").out);
}

#[test]
fn a_file_without_end_is_refused() {
    assert_eq!(kitchen().json("check /dev/zero", 2)["status"], "error");
}

#[test]
fn closed_pipes_change_no_exit_code() {
    let sandbox = kitchen();
    let closed = || Stdio::from(std::io::pipe().unwrap().1);
    for (line, code) in
        [("solve kitchen.pddl --stats", 0), ("examples", 0), ("--help", 0), ("solve missing", 2)]
    {
        let status = sandbox.command(line).stdout(closed()).stderr(closed()).status().unwrap();
        assert_eq!(status.code(), Some(code), "{line}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let full = File::options().write(true).open("/dev/full").unwrap();
    let outcome = Outcome::from(kitchen().command("solve kitchen.pddl").stdout(full).output().unwrap());
    assert!(outcome.code == 2 && outcome.err.contains("cannot write"), "{outcome:?}");
}
