use storyplan_authoring::complete;
use storyplan_model::{Source, Span};

/// What has been typed of the word at the `^`, and what is offered there.
fn offers(text: &str) -> (String, Vec<String>) {
    let start = text.find('^').unwrap() as u32;
    let source = Source { name: "text".to_owned(), text: text.replace('^', "") };
    let (word, found) =
        complete(std::slice::from_ref(&source), Span { start, end: start, ..Span::default() });
    (source.text[word.range()].to_owned(), found.into_iter().map(|it| it.text).collect())
}

#[test]
fn pddl_offers_what_fits_the_place_in_an_unfinished_text() {
    let start = "(define (domain d) (:types place) (:constants home - place) (:predicates (at ?p - place))
                 (:action stay :parameters (?other - place))
                 (:action go :parameters (?to - place) ";
    for (end, typed, offered, not_offered) in [
        (":effect (and (a^", "a", "at and", "home ?to place"),
        (":effect (when (^", "", "at", "home"),
        (":effect (at ^", "", "home ?to", "at ?other ?p"),
        (":effect (at ?^)))", "?", "?to", "home ?other"),
        (":effect (forall (?x - pl^", "pl", "place object", "home at"),
        (":effect (forall (?x - place) (at ?^)) (at ?to)))", "?", "?x ?to", "?other"),
        (":pre^", ":pre", ":precondition :effect", ":types at"),
        (") (:^", ":", ":action :derived", ":effect"),
        ("))\n;@action go: went to {^}", "", "to", "other ?to"),
        ("))\n;@action ^: rested", "", "stay go", "at"),
        ("))\n; a note ^", "", "", "home at"),
    ] {
        let (word, found) = offers(&format!("{start}{end}"));
        assert_eq!(word, typed);
        assert!(offered.split_whitespace().all(|it| found.contains(&it.to_owned())), "{end}: {found:?}");
        assert!(!not_offered.split_whitespace().any(|it| found.contains(&it.to_owned())), "{end}: {found:?}");
    }
}

#[test]
fn beliefs_offer_what_fits_the_place_in_an_unfinished_text() {
    let start =
        "type spot; entity Hut : spot; property at(c : character) : spot; action go(who : character) { ";
    for (end, offered, not_offered) in [
        ("effect: at(w^", "who Hut", "c spot"),
        ("effect: ^ };", "at believes", "spot go"),
        ("eff^ };", "effect consenting", "at"),
        ("}; entity Ann : ^;", "spot character", "Hut"),
    ] {
        let (_, found) = offers(&format!("{start}{end}"));
        assert!(offered.split_whitespace().all(|it| found.contains(&it.to_owned())), "{end}: {found:?}");
        assert!(!not_offered.split_whitespace().any(|it| found.contains(&it.to_owned())), "{end}: {found:?}");
    }
}

#[test]
fn a_text_that_the_readers_refuse_offers_nothing() {
    assert_eq!(offers("(define (domain d) \0 (:^"), (String::new(), Vec::new()));
}
