//! Small jobs on strings.

use std::borrow::Cow;

use storyplan_model::english::capitalised;
use storyplan_model::is_unprintable;
use unicode_width::UnicodeWidthChar;

/// With a capital, and a full stop unless it already ends as a sentence does.
pub fn sentence(text: &str) -> String {
    let ends = text.trim_end_matches(['"', '”', '\'', '’']).ends_with(['.', '!', '?', '。', '！', '？']);
    capitalised(text) + if ends { "" } else { "." }
}

/// "twice" or "3 times".
pub fn times(count: usize) -> String {
    if count == 2 { "twice".to_owned() } else { format!("{count} times") }
}

/// At most `most` characters, the last being `…` if any were cut.
pub fn shortened(text: &str, most: usize) -> Cow<'_, str> {
    match text.chars().nth(most) {
        Some(_) => text.chars().take(most - 1).chain(['…']).collect(),
        None => text.into(),
    }
}

/// Replaces, one for one, the unprintable characters.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return text.into();
    }
    let replace = |it| match it {
        '\t' | '\n' => ' ',
        _ if is_unprintable(it) => char::REPLACEMENT_CHARACTER,
        _ => it,
    };
    text.chars().map(replace).collect()
}

/// Breaks text into lines of at most `columns` in a terminal.
pub fn wrapped(text: &str, columns: usize) -> Vec<String> {
    wrapped_by(text, columns, |character| character.width().unwrap_or(0))
}

/// Breaks text at spaces, and within a word only if it is wider than a line.
pub fn wrapped_by(text: &str, room: usize, width_of: impl Fn(char) -> usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut used = 0;
    for word in printable(text).split(' ').filter(|word| !word.is_empty()) {
        if used + width_of(' ') + word.chars().map(&width_of).sum::<usize>() > room && !line.is_empty() {
            lines.push(std::mem::take(&mut line));
            used = 0;
        }
        let space = (!line.is_empty()).then_some(' ');
        for character in space.into_iter().chain(word.chars()) {
            if used + width_of(character) > room {
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            line.push(character);
            used += width_of(character);
        }
    }
    lines.push(line);
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_counts_columns_and_breaks_long_words() {
        assert_eq!(wrapped("one two three", 7), ["one two", "three"]);
        assert_eq!(wrapped("a 阿拉丁神灯", 6), ["a", "阿拉丁", "神灯"]);
        assert_eq!(wrapped("", 6), [""]);
    }

    #[test]
    fn a_sentence_is_not_ended_twice() {
        assert_eq!(sentence("élise left"), "Élise left.");
        assert_eq!(sentence("she cried \"Fire!\""), "She cried \"Fire!\"");
    }
}
