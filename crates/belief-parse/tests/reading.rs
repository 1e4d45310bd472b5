//! What the reader accepts, and what it says of the rest.

use std::fmt::Write;

use expect_test::expect_file;
use storyplan_belief_parse::{is_belief_language, read_story, read_world, story_count, world_from_text};
use storyplan_model::{Diagnostic, Source, SourceId};

const PRELUDE: &str =
    "entity Ann : character; entity Hut : spot; property p() : boolean; property q() : boolean;
property n() : number; property at(who : character) : spot; utility(): p();
action go(who : character, to : spot) { effect: at(who) = to; consenting: who; };\n";

fn source(text: &str) -> Source {
    Source { name: "world.txt".to_owned(), text: text.to_owned() }
}

fn shown(diagnostic: &Diagnostic, text: &str) -> String {
    let place = diagnostic.span.map_or("", |span| &text[span.start as usize..span.end as usize]);
    let mut line =
        format!("  {:?} {} at `{place}`: {}", diagnostic.severity, diagnostic.code, diagnostic.message);
    if let Some(help) = &diagnostic.help {
        write!(line, " ({})", help.text()).unwrap();
    }
    for fix in &diagnostic.fixes {
        write!(line, " [{}{}]", fix.title, if fix.is_certain { "" } else { "?" }).unwrap();
    }
    line + "\n"
}

/// Each unindented line of the snapshot is a case: more statements, or after `story ` a story.
/// `\n` ends a line.
#[test]
fn messages_match_their_snapshots() {
    let mut snapshot = String::new();
    for case in include_str!("diagnostics.txt").lines().filter(|line| !line.starts_with(' ')) {
        let whole = format!("{PRELUDE}{}", case.replace(r"\n", "\n"));
        let (text, diagnostics) = match case.strip_prefix("story ") {
            Some(story) => {
                (story, read_story(&world_from_text(PRELUDE).unwrap(), story, SourceId::new(1)).unwrap_err())
            }
            None => (&*whole, read_world(&[source(&whole)]).diagnostics),
        };
        assert!(!diagnostics.is_empty(), "{case}");
        writeln!(snapshot, "{case}").unwrap();
        snapshot.extend(diagnostics.iter().map(|it| shown(it, text)));
    }
    expect_file!["diagnostics.txt"].assert_eq(&snapshot);
}

#[test]
fn expressions_group_as_the_language_says() {
    for (written, grouped) in [
        ("p() | q() & p()", "(p() | q()) & p()"),
        ("!n() == 1", "!(n() == 1)"),
        ("1 + 2 * 3", "(1 + 2) * 3"),
        ("5 - 2 - 1", "5 - (2 - 1)"),
        ("if(p()) 1 else 0 + 5", "if(p()) 1 else (0 + 5)"),
        ("if(p()) 1 else 0 + if(q()) 2 else 0", "(if(p()) 1 else 0) + (if(q()) 2 else 0)"),
        ("if(p()) q() & p()", "(if(p()) q() else True) & p()"),
        ("if(p()) q() & p() else q()", "if(p()) (q() & p()) else q()"),
        ("sum(c : character) 1 + 2 > 0", "(sum(v0 : character) (1 + 2)) > 0"),
        ("!at(Ann) : spot", "!(at(Ann) : spot)"),
    ] {
        let world = world_from_text(&format!("{PRELUDE}utility(Ann): {written}")).unwrap();
        let utility = world.entities[0].utility.as_ref().unwrap();
        assert_eq!(world.expression_text(&utility.value, &[]), grouped);
    }
}

#[test]
fn a_semicolon_that_ends_nothing_is_allowed() {
    assert!(world_from_text(&format!("{PRELUDE}; p();; q()\n; n() = 1;")).is_ok());
}

#[test]
fn the_language_is_known_by_its_content() {
    for text in [
        PRELUDE,
        "/* (define (domain d)) */ // x\ntype t;",
        "p(); utility(): p()",
        "type t",
        "; A note.\ntype t;",
    ] {
        assert!(is_belief_language(text), "{text}");
    }
    for text in
        ["", "(define (domain d))", "; type t;\n(define)", "type this: (define (domain d))", "Dear reader;"]
    {
        assert!(!is_belief_language(text), "{text}");
    }
}

#[test]
fn a_story_is_read_in_each_of_its_forms() {
    let world = world_from_text(PRELUDE).unwrap();
    for text in [
        "go(Ann, Hut)\n| go(Ann, Hut)\n| goal(Ann, at(Ann) == Hut)\ngo(Ann, Hut)\ngoal(p() == True)",
        "go(Ann,Hut) go( Ann , Hut ) goal(p())",
        "; a plan\n1. go(Ann, Hut); // first\n\n- go(Ann, Hut)",
        r#"{"stories": [{"steps": [{"action": "go(Ann, Hut)"}, {"action": "go(Ann, Hut)"}]}]}"#,
    ] {
        let steps = read_story(&world, text, SourceId::new(1)).unwrap();
        assert_eq!(
            Vec::from_iter(steps.iter().map(|it| world.step_text(&it.step))),
            ["go(Ann, Hut)"; 2],
            "{text}"
        );
    }
}

#[test]
fn what_is_too_deep_or_too_large_is_refused() {
    let entities: String = (0..100).map(|number| format!("entity E{number} : spot;")).collect();
    for (statement, code) in [
        (format!("{}p(){}", "(".repeat(100_000), ")".repeat(100_000)), "over-limit"),
        (format!("n() = {}1", "1 + ".repeat(10_000)), "over-limit"),
        (format!("n() = {}", "1 + 2 * 3 - 4 / 5 < 6 == ".repeat(300)), "over-limit"),
        (format!("n() = if(p()) 1 {} else 0", "elseif(p()) 1 ".repeat(10_000)), "over-limit"),
        (format!("{}p(){}", "believes(Ann, ".repeat(17), ")".repeat(17)), "over-limit"),
        (format!("{entities} {}p()", "forall(s : spot) ".repeat(5)), "too-large"),
    ] {
        assert_eq!(world_from_text(&format!("{PRELUDE}{statement}")).unwrap_err()[0].code, code);
    }
    assert!(world_from_text(&format!("{PRELUDE}{}p()", "p() & ".repeat(10_000))).is_ok());
    assert!(world_from_text(&format!("{PRELUDE}n() = {}1", "1 + ".repeat(190))).is_ok());
}

#[test]
fn a_mangled_world_gives_a_world_or_a_well_placed_error() {
    let whole = format!(
        "{PRELUDE}//@action go: {{who}} went\nbelieves(Ann, n()) = if(p() | !q()) 1 else sum(s : spot) 2;"
    );
    let pieces: Vec<&str> = whole.split_inclusive(|it: char| !it.is_alphanumeric()).collect();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let mut mangled = pieces.clone();
        for _ in 0..random.usize(1..4) {
            mangled[random.usize(..pieces.len())] =
                ["", "é", pieces[random.usize(..pieces.len())]][random.usize(..3)];
        }
        let text = mangled.concat();
        let reading = read_world(&[source(&text)]);
        assert_eq!(reading.world.is_none(), reading.diagnostics.iter().any(Diagnostic::is_error), "{text}");
        for span in reading.diagnostics.iter().filter_map(|it| it.span) {
            assert!(text.get(span.start as usize..span.end as usize).is_some(), "{text}");
        }
    }
}

#[test]
fn of_several_stories_only_the_first_is_read() {
    let world = world_from_text(PRELUDE).unwrap();
    for text in [
        "; story 1 of 2\ngo(Ann, Hut)\n\n; story 2 of 2\ngo(Ann, Hut)\n",
        r#"{"stories": [{"steps": [{"action": "go(Ann, Hut)"}]}, {"steps": []}]}"#,
    ] {
        assert_eq!(read_story(&world, text, SourceId::new(1)).unwrap().len(), 1, "{text}");
        assert_eq!(story_count(text), 2, "{text}");
    }
}

#[test]
fn a_fault_in_json_is_placed_at_its_brace() {
    let text = "\u{A0}{}";
    let faults = read_story(&world_from_text(PRELUDE).unwrap(), text, SourceId::new(1)).unwrap_err();
    assert_eq!(text.get(faults[0].span.unwrap().range()), Some("{"));
}
