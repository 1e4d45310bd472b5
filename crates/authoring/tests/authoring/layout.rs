use expect_test::expect;
use fastrand::Rng;
use storyplan_authoring::{Input, decode_text, format};

use crate::common::*;

fn formatted(input: &Input) -> Option<Input> {
    let source = decode_text(input).ok()?;
    Some(input.edited(&source.text, &format(&source).ok()?))
}

fn laid_out(text: &str) -> String {
    text_of(&formatted(&Input::new("text", text)).unwrap())
}

#[track_caller]
fn assert_faithful(files: &Files) {
    let Some(once) = files.iter().map(formatted).collect::<Option<Files>>() else {
        return assert_ne!(error_codes(files), [""; 0], "{} is valid, but is not laid out", files[0].name);
    };
    for (before, after) in files.iter().zip(&once) {
        assert_eq!(text_of(&formatted(after).unwrap()), text_of(after), "{} changes twice", after.name);
        let ink = |input| text_of(input).replace(char::is_whitespace, "");
        assert_eq!(ink(after), ink(before));
    }
    assert!(meaning(&once) == meaning(files), "{} means something else", files[0].name);
}

#[test]
fn our_worlds_keep_their_meaning_and_change_once() {
    own_worlds().iter().for_each(assert_faithful);
}

#[test]
#[ignore = "needs STORYPLAN_SHARED"]
fn corpus_worlds_keep_their_meaning_and_change_once() {
    corpus_worlds().iter().for_each(assert_faithful);
}

#[test]
fn so_do_worlds_with_any_spaces_and_comments() {
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let (name, comments) = match seed % 3 {
            0 => ("forgery", [" // a\n", "/* b */", "\n/* c\n  d */ ", "\n\t// e  \n"]),
            1 => ("aladdin", [" ; a\n", "#| b |#", "\n#| c\n  d |# ", "\n\t;; e  \n"]),
            _ => ("rivals", [" "; 4]),
        };
        let rarity = [5, 40, 4000][rng.usize(..3)];
        let mut files = example(name);
        for file in &mut files {
            let text = text_of(file);
            let code: Vec<&str> = text.lines().filter(|line| !line.trim().starts_with([';', '/'])).collect();
            let code = code
                .iter()
                .map(|line| if name == "forgery" { line } else { line.split(';').next().unwrap() });
            let mut mangled = String::new();
            for piece in
                code.flat_map(str::split_whitespace).flat_map(|word| word.split_inclusive(['(', ')']))
            {
                let gaps = ["\n", "\n\n\n   ", "\t", "\n      "].into_iter().chain(comments);
                mangled = mangled + piece + Vec::from_iter(gaps).get(rng.usize(..8 * rarity)).unwrap_or(&" ");
            }
            file.bytes = mangled.into();
        }
        assert_eq!(error_codes(&files), [""; 0]);
        assert_faithful(&files);
    }
}

#[test]
fn pddl_is_indented_and_broken() {
    let text = "
    ;; The laws.
( define
(domain   d) (:predicates (at?who ?where)   ; Where.
   (rain)


 )  (:action walk :parameters (?who -
 person ?from ?to) :precondition (and (at
 ?who ?from) (not (rain)) (forall (?other) (not (at ?other ?to))) (not (= ?from ?to)) (not (at ?who ?to)))
:effect
(and (at ?who ?to)

  ;@action walk: {who}  went
(when (rain)
(wet ?who)) ; Last.
)
)
)";
    expect![[r#"
        ;; The laws.
        (define (domain d)
          (:predicates (at ?who ?where)   ; Where.
                       (rain))
          (:action walk :parameters (?who - person ?from ?to)
            :precondition (and (at ?who ?from) (not (rain)) (forall (?other) (not (at ?other ?to)))
                               (not (= ?from ?to)) (not (at ?who ?to)))
            :effect
              (and (at ?who ?to)

                   ;@action walk: {who}  went
                   (when (rain)
                         (wet ?who)) ; Last.
                   )))
    "#]]
    .assert_eq(&laid_out(text));
}

#[test]
fn beliefs_are_indented_and_spaced() {
    let text = "type  spot ;entity Ann:character;  // Her.
property at( who:character ):spot;
action go(who:character,to:spot)
{ precondition :!(at(who)==to)&
 forall(c:character)(
   at(c)!=to
 );effect:
\tat(who)=to;observing(c:character) :True;
// The end.
} ;
utility( ) :if(at(Ann)==?)1 else(2 - -1);";
    expect![[r#"
        type spot;
        entity Ann : character;  // Her.
        property at(who : character) : spot;
        action go(who : character, to : spot) {
            precondition: !(at(who) == to) &
                forall(c : character) (
                    at(c) != to
                );
            effect:
                at(who) = to;
            observing(c : character): True;
            // The end.
        };
        utility(): if(at(Ann) == ?) 1 else (2 - -1);
    "#]]
    .assert_eq(&laid_out(text));
}

#[test]
fn the_encoding_and_the_line_ends_stay() {
    let before = "; café \r\n(define (domain d) (:types t))";
    let after = "; café\r\n(define (domain d)\r\n  (:types t))\r\n";
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| format!("\u{FEFF}{text}").into(),
        |text| text.chars().map(|it| it as u8).collect(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
        // Shift JIS, which we do not read, but must not spoil.
        |text| [&b";\x81\x41\x95\xa8\x8c\xea\r\n"[..], text.as_bytes()].concat(),
    ];
    for encode in encodings {
        assert_eq!(formatted(&Input::new("text", encode(before))).unwrap().bytes, encode(after));
    }
}

#[test]
fn a_fault_of_syntax_or_a_text_that_is_no_world_is_refused() {
    for text in [
        "(define (domain d)",
        "(walk anna barn)",
        "Dear reader",
        "type t; entity (;",
        "(define (domain \u{7}d))",
    ] {
        assert!(formatted(&Input::new("text", text)).is_none(), "{text}");
    }
    assert_eq!(laid_out("at(Ann)=Hut;p();"), "at(Ann) = Hut;\np();\n");
}
