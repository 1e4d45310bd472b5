//! What may be written at a place. A made-up word is put there, and the reader says what it took that for.

use storyplan_model::{Source, Span};
use storyplan_syntax::Role;

use crate::{Input, Kind, Language, Reading, Symbol, Symbols};

/// A name in both languages, and like no key.
const PROBE: &str = "zqzqzq";

pub struct Completion {
    pub text: String,
    pub kind: Kind,
    /// Its declaration, if it has one.
    pub detail: String,
}

/// The part of a word that is before the cursor, and all that may take its place, however it is spelt.
pub fn complete(sources: &[Source], cursor: Span) -> (Span, Vec<Completion>) {
    let mut probed = sources.to_vec();
    probed[cursor.source.index()].text.insert_str(cursor.start as usize, PROBE);
    let inputs: Vec<_> = probed.iter().map(|it| Input::new(&it.name, &*it.text)).collect();
    let symbols = Symbols::new(Reading::new(&inputs));
    // The readers refuse a text that is too long or holds a NUL, and the cursor then has no place in what they read.
    if symbols.reading.sources[cursor.source.index()] != probed[cursor.source.index()] {
        return (cursor, Vec::new());
    }
    let language = symbols.reading.language;
    let probe = Span { end: cursor.start + PROBE.len() as u32, ..cursor };
    let line = symbols.line_before(cursor);
    let typed = &line[line.trim_end_matches(|it| language.is_in_word(it)).len()..];
    let word = Span { start: cursor.start - typed.len() as u32, ..cursor };

    let named = |symbol: &Symbol| Completion {
        text: symbols.name(symbol),
        kind: symbol.kind,
        detail: symbols.signature(symbol),
    };
    let keyword =
        |word: &&str| Completion { text: (*word).to_owned(), kind: Kind::Keyword, detail: String::new() };
    let mentions = symbols.reading.mentions.iter().filter(|it| it.span.encloses(probe));
    // A declaration may be recorded as a use too.
    let mention = mentions.max_by_key(|it| matches!(it.role, Role::Declaration { .. }));
    let mut found: Vec<Completion> = match mention.map(|it| (it.kind, it.role)) {
        Some((_, Role::Declaration { .. })) => Vec::new(),
        Some((_, Role::InsteadOf(words))) => words.iter().map(keyword).collect(),
        Some((_, Role::Placeholder(subject))) => {
            let variables =
                symbols.placeholders_of(subject).into_iter().map(|index| named(&symbols.all()[index]));
            variables
                .map(|it| Completion { text: it.text.trim_start_matches('?').to_owned(), ..it })
                .collect()
        }
        None if line.contains(language.line_comment()) => Vec::new(),
        taken_for => {
            // In a form that is still too short, the reader may not have come to the word.
            let kind =
                taken_for.map_or_else(|| likely_kind(&line[..line.len() - typed.len()], typed), |it| it.0);
            let is_offered = |symbol: &&Symbol| {
                may_replace(symbol.kind, kind, language)
                    && (symbol.kind != Kind::Variable
                        || symbol.declarations.iter().any(|it| it.form.encloses(probe)))
            };
            let names = symbols.all().iter().filter(is_offered).map(named);
            names.chain(language.built_in(kind).iter().map(keyword)).collect()
        }
    };
    found.retain(|it| !it.text.contains(PROBE));
    found.sort_by(|a, b| a.text.cmp(&b.text));
    found.dedup_by(|a, b| a.text == b.text);
    (word, found)
}

fn likely_kind(before: &str, typed: &str) -> Kind {
    match before.trim_end().chars().next_back() {
        _ if typed.starts_with('?') => Kind::Variable,
        Some('(') => Kind::Predicate,
        Some('-') => Kind::Type,
        _ => Kind::Object,
    }
}

/// Whether a name of kind `offered` may stand where an unknown one was taken for a `kind`.
fn may_replace(offered: Kind, kind: Kind, language: Language) -> bool {
    match (kind, language) {
        (Kind::Object | Kind::Predicate, Language::Sabre) => {
            matches!(offered, Kind::Object | Kind::Variable | Kind::Predicate)
        }
        (Kind::Object, _) => matches!(offered, Kind::Object | Kind::Variable),
        (Kind::Predicate | Kind::Function, _) => matches!(offered, Kind::Predicate | Kind::Function),
        _ => offered == kind,
    }
}
