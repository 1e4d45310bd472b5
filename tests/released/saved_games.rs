//! Saved games of the first release open, and those of a later format are refused by name.

use serde_json::{Value, json};
use serde_test::{Configure, Token};
use storyplan::{Options, SavedGame, Session, World};

fn released_game() -> SavedGame {
    serde_json::from_str(include_str!("files/saved-game.json")).unwrap()
}

fn refusal(game: Value) -> String {
    serde_json::from_value::<SavedGame>(game).unwrap_err().to_string()
}

#[test]
fn a_game_without_a_version_resumes_whole_and_is_saved_as_version_1() {
    let world = World::from_text(include_str!("files/domain.pddl"), include_str!("files/problem.pddl"));
    let mut session = Session::new(&world.unwrap(), &Options::new()).unwrap();
    session.resume(&released_game()).unwrap();

    let mut expected: Value = serde_json::from_str(include_str!("files/saved-game.json")).unwrap();
    expected["format_version"] = json!(1);
    assert_eq!(json!(session.save()), expected);
    assert_eq!(serde_json::from_value::<SavedGame>(expected).unwrap(), released_game());
}

#[test]
fn a_later_version_is_named_as_the_cause_whatever_else_the_game_holds() {
    for game in [
        json!({"format_version": 2, "history": []}),
        json!({"format_version": 2, "history": [{"edit": []}]}),
        json!({"a-new-field": [], "format_version": 2}),
    ] {
        assert_eq!(
            refusal(game),
            "this game was saved by a later storyplan: its `format_version` is 2, and this one reads up to 1"
        );
    }
}

#[test]
fn a_game_that_no_release_wrote_is_refused() {
    assert!(refusal(json!({"format_version": 0, "history": []})).contains("`format_version` 0"));
    assert!(refusal(json!({"format_version": "1", "history": []})).contains("invalid type"));
    assert!(refusal(json!({"format_version": 1})).contains("missing field `history`"));
    assert!(refusal(json!({"history": [], "planed": []})).contains("unknown field `planed`"));
    let twice = serde_json::from_str::<SavedGame>(r#"{"history": [], "history": []}"#);
    assert!(twice.unwrap_err().to_string().contains("duplicate field `history`"));
}

#[test]
fn in_a_binary_format_a_game_is_still_its_two_lists() {
    let mut game = SavedGame::default();
    game.history.push("(sunrise)".into());
    let history = [Token::Seq { len: Some(1) }, Token::Str("(sunrise)"), Token::SeqEnd];
    let planned = [Token::Seq { len: Some(0) }, Token::SeqEnd];

    let by_name = [
        &[Token::Struct { name: "SavedGame", len: 2 }, Token::Str("history")][..],
        &history,
        &[Token::Str("planned")],
        &planned,
        &[Token::StructEnd],
    ];
    serde_test::assert_tokens(&game.clone().compact(), &by_name.concat());
    let by_position = [&[Token::Seq { len: Some(2) }][..], &history, &planned, &[Token::SeqEnd]];
    serde_test::assert_de_tokens(&game.compact(), &by_position.concat());
}
