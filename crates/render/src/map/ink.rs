//! A map as a script in Ink: a knot for each scene.

use super::lines;
use crate::english::printable;
use crate::result::{SceneKind, StoryMap};

pub fn ink(map: &StoryMap) -> String {
    let mut script: Vec<String> = lines(&map.opening).map(escaped).collect();
    script.push("-> scene_0".to_owned());
    for (index, scene) in map.scenes.iter().enumerate() {
        script.extend([String::new(), format!("=== scene_{index} ===")]);
        if scene.kind != SceneKind::Choice {
            script.extend([format!("{} # {}", escaped(&scene.text), scene.kind.name()), "-> END".to_owned()]);
            continue;
        }
        // The choices are sticky, since a scene may be come back to.
        for entry in map.menu(scene) {
            script.push(format!("+ [{}]", escaped(&entry.label)));
            script.extend(entry.lines.iter().map(|line| format!("    {}", escaped(line))));
            script.push(format!("    -> scene_{}", entry.to));
        }
    }
    script.join("\n") + "\n"
}

/// Ink gives a meaning to most punctuation, and to some words at the start of a line, such as `VAR` and `TODO`.
fn escaped(text: &str) -> String {
    let text = printable(text);
    let first_word = text.split(|it: char| !it.is_ascii_alphabetic()).next().unwrap_or_default();
    let is_keyword =
        ["CONST", "EXTERNAL", "INCLUDE", "LIST", "TODO", "VAR"].iter().any(|it| first_word.starts_with(it));
    let mut escaped = String::from(if is_keyword { "\\" } else { "" });
    for character in text.chars() {
        if character.is_ascii_punctuation() && !matches!(character, '.' | ',' | '\'' | '!' | '?' | '"') {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
