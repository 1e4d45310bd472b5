//! A map as a Twine story, in Twee 3: a passage for each scene, and one for what follows each choice.

use super::{Entry, lines};
use crate::english::printable;
use crate::result::{SceneKind, StoryMap};

pub fn twee(map: &StoryMap) -> String {
    let mut passages =
        vec![passage("Start", "", lines(&map.opening).map(escaped), &[link("Begin", "Scene 0")])];
    for (index, scene) in map.scenes.iter().enumerate() {
        let name = format!("Scene {index}");
        let menu = map.menu(scene);
        let name_of = |nth: usize| format!("{name} choice {}", nth + 1);
        let links: Vec<_> = menu.iter().enumerate().map(|(nth, it)| link(&it.label, &name_of(nth))).collect();
        let tag = match scene.kind {
            SceneKind::Choice => String::new(),
            leaf => format!(" [{}]", leaf.name()),
        };
        passages.push(passage(&name, &tag, (!scene.text.is_empty()).then(|| escaped(&scene.text)), &links));
        for (nth, Entry { lines, to, .. }) in menu.iter().enumerate() {
            let onward = link("Go on", &format!("Scene {to}"));
            passages.push(passage(&name_of(nth), "", lines.iter().map(|line| escaped(line)), &[onward]));
        }
    }
    let body = passages.join("\n");
    let title =
        printable(&map.problem).replace(|it: char| !it.is_alphanumeric() && !" -_.".contains(it), " ");
    let ifid = ifid(&body);
    format!(
        ":: StoryTitle\n{}\n\n:: StoryData\n{{\"ifid\": \"{ifid}\", \"start\": \"Start\"}}\n\n{body}",
        title.trim()
    )
}

fn passage(name: &str, tags: &str, lines: impl IntoIterator<Item = String>, links: &[String]) -> String {
    let parts = [lines.into_iter().collect::<Vec<_>>().join(" "), links.join("\n")];
    let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    format!(":: {name}{tags}\n{}\n", parts.join("\n\n"))
}

fn link(label: &str, target: &str) -> String {
    format!("[[{}->{target}]]", escaped(label))
}

/// Each story format has markup of its own, and all of them show a character reference as its character.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    let mut previous = None;
    for character in printable(text).chars() {
        let is_plain = match character {
            '.' | ',' | '?' | '!' => previous.is_some_and(|it: char| it.is_alphabetic()),
            '\'' | '-' => previous.is_some_and(char::is_alphanumeric),
            _ => !character.is_ascii_punctuation(),
        };
        if is_plain {
            escaped.push(character);
        } else {
            escaped += &format!("&#{};", u32::from(character));
        }
        previous = Some(character);
    }
    escaped
}

/// Twine requires an identifier in the form of a random UUID. This one is a hash, FNV-1a, so that the same map
/// always has the same.
fn ifid(story: &str) -> String {
    let step = |hash: u128, byte: u8| {
        (hash ^ u128::from(byte)).wrapping_mul(0x0000_0000_0100_0000_0000_0000_0000_013b)
    };
    let hex = format!("{:032X}", story.bytes().fold(0x6c62_272e_07bb_0142_62b8_2175_6295_c58d, step));
    format!("{}-{}-4{}-8{}-{}", &hex[..8], &hex[8..12], &hex[13..16], &hex[17..20], &hex[20..])
}
