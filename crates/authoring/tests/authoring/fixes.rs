//! A sound world is broken in one way. Whatever is then certain must bring that world back.

use std::fmt::Write;

use expect_test::expect_file;
use storyplan_authoring::{Input, Kind, Reading, Symbols, fix};
use storyplan_model::{Span, Unlimited};

use crate::common::*;

fn replaced(files: &Files, span: Span, new: &str) -> Files {
    let mut files = files.clone();
    let mut text = text_of(&files[span.source.index()]);
    text.replace_range(span.range(), new);
    files[span.source.index()].bytes = text.into();
    files
}

fn fixed(files: &Files) -> (Files, Vec<(Span, String)>) {
    let mut files = files.clone();
    let applied = fix(&mut files, &Unlimited).unwrap();
    (files, applied)
}

fn ink(files: &Files) -> String {
    files.iter().map(text_of).collect::<String>().replace(char::is_whitespace, "")
}

/// The share, in percent, of the broken worlds that are mended. None may become another world.
fn percent_mended(original: &Files, broken: impl Iterator<Item = Files>) -> usize {
    let (mut mended, mut tried) = (0, 0);
    for files in broken.filter(|files| !error_codes(files).is_empty()) {
        let (after, applied) = fixed(&files);
        tried += 1;
        if !applied.is_empty() {
            assert!(
                ink(&after) == ink(original) || meaning(&after) == meaning(original),
                "{applied:?} gives\n{}",
                text_of(&after[applied[0].0.source.index()])
            );
            mended += 1;
        }
    }
    100 * mended / tried
}

/// Every `stride`th of the `signs` outside comments is left out, and then doubled.
fn with_broken_signs(files: &Files, signs: &'static [char], stride: usize) -> impl Iterator<Item = Files> {
    let mut places = Vec::new();
    for (source, file) in files.iter().enumerate() {
        let mut start = 0;
        for line in text_of(file).split_inclusive('\n') {
            let code = line.split(if signs.contains(&';') { "//" } else { ";" }).next().unwrap();
            for (offset, sign) in code.match_indices(signs) {
                let start = (start + offset) as u32;
                places.push((Span { source: source.into(), start, end: start + 1 }, sign.repeat(2)));
            }
            start += line.len();
        }
    }
    places
        .into_iter()
        .step_by(stride)
        .flat_map(|(span, doubled)| [replaced(files, span, " "), replaced(files, span, &doubled)])
}

fn assert_signs_are_mended(stride: usize) {
    for (name, signs, least) in [
        ("aladdin", &['(', ')'][..], 90),
        ("manor", &['(', ')'], 90),
        ("highwater", &['(', ')'], 80),
        ("saltmarsh/q7-main-quest", &['(', ')'], 85),
        ("forgery", &['(', ')', ';', '{', '}', '&'], 12),
    ] {
        let files = example(name);
        let stride = if name.starts_with("salt") { 4 * stride + 1 } else { stride };
        let percent = percent_mended(&files, with_broken_signs(&files, signs, stride));
        assert!(percent >= least, "{name}: {percent}");
    }
}

#[test]
fn a_parenthesis_is_put_back_where_it_was() {
    assert_signs_are_mended(13);
}

#[test]
#[ignore = "slow"]
fn every_parenthesis_is_put_back_where_it_was() {
    assert_signs_are_mended(1);
}

#[test]
fn a_misspelt_name_is_mended_or_left_and_never_declared() {
    for name in ["manor", "forgery"] {
        let files = example(name);
        let symbols = Symbols::new(Reading::new(&files));
        let uses = symbols
            .all()
            .iter()
            .filter(|it| it.mentions.len() > 2)
            .map(|it| it.mentions[it.mentions.len() - 1]);
        let misspelt = uses.filter(|span| span.range().len() > 3).flat_map(|span| {
            let word = symbols.reading.text(span);
            let swapped = [&word[..1], &word[2..3], &word[1..2], &word[3..]].concat();
            [swapped, format!("{}q{}", &word[..2], &word[3..])].map(|slip| replaced(&files, span, &slip))
        });
        assert!(percent_mended(&files, misspelt) >= 30, "{name}");
    }
}

#[test]
fn a_forgotten_declaration_gives_one_error_and_comes_back_with_its_type() {
    let files = example("starship");
    let symbols = Symbols::new(Reading::new(&files));
    let type_of = |symbols: &Symbols, kind, name: &str| {
        let symbol = symbols.all().iter().find(|it| it.kind == kind && symbols.name(it) == name)?;
        Some(symbol.declarations.first()?.of_type.map(|it| symbols.reading.text(it).to_owned()))
    };
    let mut mended = 0;
    for symbol in symbols.all().iter().filter(|it| matches!(it.kind, Kind::Object | Kind::Predicate)) {
        let Some(declaration) = symbol.declarations.first() else { continue };
        let broken = replaced(&files, declaration.form, "");
        assert!(error_codes(&broken).len() <= 1, "{}: {:?}", symbols.name(symbol), error_codes(&broken));
        let (after, applied) = fixed(&broken);
        if !applied.is_empty() {
            let name = symbols.name(symbol);
            assert_eq!(error_codes(&after), [""; 0], "{name}");
            let now = type_of(&Symbols::new(Reading::new(&after)), symbol.kind, &name);
            assert_eq!(now, type_of(&symbols, symbol.kind, &name), "{name}");
            mended += 1;
        }
    }
    assert!(mended >= 5, "{mended}");
}

fn assert_only_faulty_files_change(worlds: Vec<Files>) {
    for files in worlds {
        let before = Reading::new(&files).diagnostics;
        let (after, _) = fixed(&files);
        for (source, (old, new)) in files.iter().zip(&after).enumerate() {
            let is_faulty =
                before.iter().any(|it| it.is_error() && it.span.is_some_and(|it| it.source == source));
            assert!(is_faulty || old.bytes == new.bytes, "{}", old.name);
        }
        assert_eq!(fixed(&after).1, [], "{}", files[0].name);
    }
}

#[test]
fn a_valid_file_is_never_touched() {
    assert_only_faulty_files_change(own_worlds());
}

#[test]
#[ignore = "needs STORYPLAN_SHARED"]
fn a_valid_file_of_the_corpus_is_never_touched() {
    assert_only_faulty_files_change(corpus_worlds());
}

const DOMAIN: &str = "(define (domain farm)
  (:types person place thing - object
          tool - thing)
  (:predicates
    (at ?who - person ?where - place)
    (has ?who - person ?what - thing) ; Carried.
  )
  (:action take
    :parameters (?who - person ?what - tool)
    :precondition (and (not (has ?who ?what)))
    :effect (has ?who ?what)
    :agents (?who)))
";
const PROBLEM: &str = "(define (problem morning)
  (:domain farm)
  (:objects anna - person barn - place rake - tool)
  (:init (at anna barn))
  (:goal (has anna rake)))
";

/// Each unindented line of the snapshot breaks the farm, by `OLD => NEW` joined with `&&`. The fixes follow, then
/// the lines that they wrote, and the errors that are left.
#[test]
fn fixes_match_their_snapshots() {
    let mut snapshot = String::new();
    for case in include_str!("fixes.txt").lines().filter(|line| !line.starts_with(' ')) {
        let mut texts = [DOMAIN.to_owned(), PROBLEM.to_owned()];
        for (old, new) in case.split(" && ").map(|change| change.split_once(" => ").unwrap()) {
            let text = texts.iter_mut().find(|text| text.contains(old)).unwrap();
            *text = text.replacen(old, &new.replace(r"\a", "\u{7}"), 1);
        }
        let (after, applied) =
            fixed(&vec![Input::new("domain", &*texts[0]), Input::new("problem", &*texts[1])]);
        writeln!(snapshot, "{case}").unwrap();
        let sources = Reading::new(&after).sources;
        for (span, title) in applied {
            let source = &sources[span.source.index()];
            let (line, _) = source.position(span.start);
            writeln!(
                snapshot,
                "  {title}\n  {}:{line} |{}",
                source.name,
                source.text.lines().nth(line - 1).unwrap()
            )
            .unwrap();
        }
        error_codes(&after).iter().for_each(|code| writeln!(snapshot, "  left: {code}").unwrap());
    }
    expect_file!["fixes.txt"].assert_eq(&snapshot);
}
