use expect_test::expect_file;
use storyplan_model::{Answer, Diagnostic, Source, SourceId, Span};
use storyplan_render::{diagnostics_text, report};

fn source(text: &str) -> [Source; 1] {
    [Source { name: "w.pddl".into(), text: text.into() }]
}

fn span_of(text: &str, word: &str) -> Span {
    let start = text.find(word).unwrap() as u32;
    Span { source: SourceId::from_raw(0), start, end: start + word.len() as u32 }
}

#[test]
fn a_diagnostic_shows_its_line_help_and_related_places() {
    let text = "(:predicates (alive ?c))\n\t(名前 alvie x)\n";
    let diagnostics = [
        Diagnostic::error("unknown-predicate", "unknown predicate `alvie`")
            .at(span_of(text, "alvie"))
            .with_help("did you mean `alive`?")
            .with_related(span_of(text, "alive"), "declared here"),
        Diagnostic::warning("no-intentions", "nobody intends anything"),
    ];
    expect_file!["expected/diagnostics.txt"].assert_eq(&diagnostics_text(
        &source(text),
        &diagnostics,
        Default::default(),
        false,
    ));
    assert!(diagnostics_text(&source(text), &diagnostics, Default::default(), true).contains('\u{1b}'));
}

#[test]
fn a_huge_line_is_cut_and_keeps_its_column() {
    let text = format!("{0}oops{0}", "é".repeat(500_000));
    let diagnostic = Diagnostic::error("bad", text.clone()).at(span_of(&text, "oops"));
    let shown = diagnostics_text(&source(&text), &[diagnostic], Default::default(), false);
    assert!(shown.len() < 3000 && shown.contains("w.pddl:1:500001") && shown.contains("éoopsé"), "{shown}");
}

#[test]
fn any_span_of_any_text_is_placed_rightly_and_shown_safely() {
    let alphabet = ['a', ' ', '\t', '\u{1b}', '\0', '\u{202e}', '\u{301}', 'é', '灯', '🧞', '(', '\n'];
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..300 {
        // Without the last letter, there is one long line.
        let letters = &alphabet[..alphabet.len() - random.usize(..2)];
        let text: String = (0..random.usize(..900)).map(|_| letters[random.usize(..letters.len())]).collect();
        let sources = source(&text);
        let [start, end] = [(); 2].map(|()| random.u32(..text.len() as u32 + 3));
        let diagnostic =
            Diagnostic::error("bad", "a \u{1b}[31m b").at(Span { source: SourceId::from_raw(0), start, end });
        let answer = Answer { diagnostics: vec![diagnostic], ..Answer::default() };

        let shown = diagnostics_text(&sources, &answer.diagnostics, Default::default(), false);
        assert!(!shown.contains(|it: char| (it.is_control() && it != '\n') || it == '\u{202e}'), "{shown:?}");
        if text.is_char_boundary(start as usize) {
            let span = report(None, &sources, &answer).diagnostics.remove(0).span.unwrap();
            let (line, column) = sources[0].position(start);
            assert_eq!((span.line, span.column), (line, column));
            assert!(shown.contains(&format!("w.pddl:{line}:{column}\n")), "{line}:{column} in {shown}");
        }
    }
}

#[test]
fn a_span_of_an_unknown_source_is_left_out() {
    let diagnostic =
        Diagnostic::error("bad", "lost").at(Span { source: SourceId::from_raw(3), start: 0, end: 1 });
    assert_eq!(diagnostics_text(&[], &[diagnostic], Default::default(), false), "error[bad]: lost\n");
}
