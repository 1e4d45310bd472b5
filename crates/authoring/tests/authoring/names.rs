//! Every name is found, and so a renamed world is the same world.

use storyplan_authoring::{Input, Kind, Reading, Symbol, Symbols};
use storyplan_model::{Span, TextEdit};

use crate::common::*;

fn renamed(symbols: &Symbols, new_name: impl Fn(usize, &Symbol) -> Option<String>) -> Files {
    let mut edits = Vec::new();
    for (index, symbol) in symbols.all().iter().enumerate() {
        let text = new_name(index, symbol);
        edits.extend(symbol.mentions.iter().filter_map(|&span| Some(TextEdit { span, text: text.clone()? })));
    }
    edits.sort_by_key(|edit| edit.span);
    let rename = |(index, source): (usize, &storyplan_model::Source)| {
        let own: Vec<_> = edits.iter().filter(|it| it.span.source == index).cloned().collect();
        Input::new(&source.name, &*source.text).edited(&source.text, &own)
    };
    symbols.reading.sources.iter().enumerate().map(rename).collect()
}

/// Each symbol gets a number of its own, so a mention that is missed, or given to another, is then unknown.
fn assert_all_are_found(worlds: Vec<Files>) {
    for files in worlds.into_iter().filter(|files| error_codes(files).is_empty()) {
        let symbols = Symbols::new(Reading::new(&files));
        let is_built_in = |symbol: &Symbol| symbols.is_built_in(symbol);
        let after = renamed(&symbols, |index, it| {
            (!is_built_in(it)).then(|| format!("{}Z{index}Z", symbols.reading.text(it.definitions()[0])))
        });
        let now = Symbols::new(Reading::new(&after));
        let codes = |it: &Symbols| Vec::from_iter(it.reading.diagnostics.iter().map(|it| it.code));
        assert_eq!(codes(&now), codes(&symbols), "{}: {:?}", files[0].name, now.reading.diagnostics);
        let counts = |it: &Symbols| Vec::from_iter(it.all().iter().map(|it| it.mentions.len()));
        assert_eq!(counts(&now), counts(&symbols), "{}", files[0].name);
    }
}

#[test]
fn every_name_in_our_worlds_is_found() {
    assert_all_are_found(own_worlds());
}

#[test]
#[ignore = "needs STORYPLAN_SHARED"]
fn every_name_in_the_corpus_is_found() {
    assert_all_are_found(corpus_worlds());
}

const TEXT: &str = "(define (domain d) (:types place) (:predicates (place ?p - place) (lit ?p - place))
  ;@fact lit: {p} is lit
  ;; Light it.
  ;@action light: {p} was lit
  (:action light :parameters (?p ?q - place)
    :precondition (and (place ?p) (exists (?p - place) (lit ?p)))
    :effect (lit ?p)))";

fn symbols_of(text: &str) -> Symbols {
    Symbols::new(Reading::new(&[Input::new("text", text)]))
}

/// The symbol that starts `piece`.
fn symbol_at<'s>(symbols: &'s Symbols, piece: &str) -> &'s Symbol {
    let start = symbols.reading.sources[0].text.find(piece).unwrap() as u32;
    symbols.at(Span { start, end: start, ..Span::default() }).unwrap().1
}

#[test]
fn a_variable_ends_with_its_scope_and_reaches_its_template() {
    let symbols = symbols_of(TEXT);
    let parameter = symbol_at(&symbols, "?p ?q");
    let after = renamed(&symbols, |_, it| std::ptr::eq(it, parameter).then(|| "x".to_owned()));
    let expected = TEXT
        .replace("{p} was", "{x} was")
        .replace("(?p ?q", "(?x ?q")
        .replace("(place ?p) (", "(place ?x) (");
    assert_eq!(text_of(&after[0]), expected.replace(":effect (lit ?p)", ":effect (lit ?x)"));
    assert_eq!(symbol_at(&symbols, "place) (:pred").kind, Kind::Type);
    assert_eq!(symbol_at(&symbols, "place ?p) (ex").mentions.len(), 2);
}

#[test]
fn a_renaming_that_would_change_the_world_is_refused() {
    let symbols = symbols_of(TEXT);
    let verdict = |piece, name| symbols.check_renaming(&symbol_at(&symbols, piece).mentions, name).is_ok();
    assert!(verdict("lit ?p - ", "bright") && verdict("?q", "r") && verdict("light :", "lit"));
    for (piece, name) in [
        ("lit ?p - ", "place"),
        ("lit ?p - ", "and"),
        ("lit ?p - ", "a b"),
        ("?q", "P"),
        ("place)", "object"),
    ] {
        assert!(!verdict(piece, name), "{piece} to {name}");
    }
    // The reader skips the body of a faulty `when`.
    let faulty = symbols_of(&TEXT.replace(":effect (lit ?p)", ":effect (when (lit ?p))"));
    assert!(faulty.check_renaming(&symbol_at(&faulty, "lit ?p - ").mentions, "bright").is_err());
    assert!(faulty.check_renaming(&symbol_at(&faulty, "light :").mentions, "kindle").is_ok());

    let beliefs = symbols_of("entity Ann : character; utility(): True;");
    assert!(beliefs.check_renaming(&symbol_at(&beliefs, "character").mentions, "person").is_err());
}

#[test]
fn a_description_has_the_declaration_and_its_comments() {
    let symbols = symbols_of(TEXT);
    let description = |piece| symbols.description(symbol_at(&symbols, piece));
    assert_eq!(description("?q"), "?q - place");
    assert_eq!(description("lit ?p - "), "(lit ?p - place)\n;@fact lit: {p} is lit");
    assert!(
        description("light :")
            .starts_with(";; Light it.\n(:action light :parameters (?p ?q - place)\n  :pre")
    );
}
