//! Finding what a name stands for, however it is spelt, and what a misspelt one was meant to be.

use std::borrow::Cow;

use hashbrown::DefaultHashBuilder;
use indexmap::IndexMap;
use unicode_normalization::char::{canonical_combining_class, compose, decompose_canonical};

use crate::StableSort;

/// Bounds the work of one [`Suggester`], so that many errors among many names stay quick.
const MAX_COMPARED_LETTERS: usize = 200_000_000;

/// The form in which two spellings of one name are equal, whatever their case and however their accents
/// are encoded. A name as it is printed, with U+FFFD for each unprintable character, is the same name too.
pub fn fold(name: &str) -> Cow<'_, str> {
    if name.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase()) {
        Cow::Borrowed(name)
    } else {
        let printed = |it| if is_unprintable(it) { char::REPLACEMENT_CHARACTER } else { it };
        Cow::Owned(composed(&name.to_lowercase()).into_iter().map(printed).collect())
    }
}

/// One form for all canonically equivalent texts, with each accent joined to its letter where that can be done. The
/// library's own `nfc` would bring its compatibility tables into the WebAssembly module too.
fn composed(text: &str) -> Vec<char> {
    if text.is_ascii() {
        return text.chars().collect();
    }
    let mut parts = Vec::new();
    text.chars().for_each(|letter| decompose_canonical(letter, |part| parts.push(part)));
    for accents in parts.split_mut(|&part| canonical_combining_class(part) == 0) {
        accents.stable_sort_by_key(|&accent| canonical_combining_class(accent));
    }
    let mut letters: Vec<char> = Vec::new();
    for part in parts {
        let joined = letters.last().and_then(|&letter| compose(letter, part));
        letters.pop_if(|_| joined.is_some());
        letters.push(joined.unwrap_or(part));
    }
    letters
}

/// Whether the character would steer a terminal, reorder a line or be illegal in XML.
pub fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
}

/// Ids by name, in any spelling that [`fold`]s alike.
#[derive(Clone, Debug, Default)]
pub struct NameIndex<I>(IndexMap<String, I, DefaultHashBuilder>);

impl<I: Copy> NameIndex<I> {
    pub fn find(&self, name: &str) -> Option<I> {
        self.0.get(&*fold(name)).copied()
    }

    pub fn contains(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    /// Gives the name to `id`, unless it is taken. Returns the id that has it.
    pub fn claim(&mut self, name: &str, id: I) -> I {
        *self.0.entry(fold(name).into_owned()).or_insert(id)
    }
}

/// Finds the name for a "did you mean".
#[derive(Clone, Debug, Default)]
pub struct Suggester {
    compared_letters: usize,
}

impl Suggester {
    /// The first of the `known` names that is closest to `name`, if a third of its letters or fewer differ.
    pub fn nearest<'k>(&mut self, name: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
        let key = fold(name);
        let length = key.chars().count();
        let mut best = None;
        let mut allowed = (length / 3).clamp(1, 3);
        for candidate in known {
            // Even the shortest comparison takes some time.
            self.compared_letters += (key.len() + 8) * (candidate.len() + 8);
            if self.compared_letters > MAX_COMPARED_LETTERS {
                break;
            }
            let distance = spelling_distance(&key, &fold(candidate));
            if distance <= allowed && distance < length {
                best = Some(candidate);
                allowed = distance.saturating_sub(1);
            }
        }
        best
    }
}

/// How many letters must be put in, left out, changed or swapped to turn one into the other.
pub fn spelling_distance(one: &str, other: &str) -> usize {
    strsim::osa_distance(one, other)
}

/// The help that offers `name`.
pub fn did_you_mean(name: &str) -> String {
    format!("did you mean `{name}`?")
}

/// Whether `written` can hardly be a name of its own beside `meant`: only their separators differ, or within a
/// longer name one letter is left out, put in, or swapped with the next.
///
/// A changed letter, or one more at either end, too often makes another word: `loves` and `lives`, `room` and `rooms`.
pub fn is_plain_slip(written: &str, meant: &str) -> bool {
    const SHORTEST: usize = 4;
    let letters =
        |name: &str| -> Vec<char> { fold(name).chars().filter(|it| !"-_?".contains(*it)).collect() };
    let [written, meant] = [written, meant].map(letters);
    let same_start = written.iter().zip(&meant).take_while(|(a, b)| a == b).count();
    let (own, other) = (&written[same_start..], &meant[same_start..]);
    let is_letter_more = |longer: &[char], shorter: &[char]| match longer {
        [extra, rest @ ..] => extra.is_alphabetic() && !rest.is_empty() && rest == shorter,
        [] => false,
    };
    let is_swapped = match (own, other) {
        ([a, b, rest @ ..], [c, d, other_rest @ ..]) => {
            (a, b, rest) == (d, c, other_rest) && a.is_alphabetic() && b.is_alphabetic()
        }
        _ => false,
    };
    let is_one_slip = is_swapped || is_letter_more(own, other) || is_letter_more(other, own);
    written == meant || (meant.len() >= SHORTEST && same_start > 0 && is_one_slip)
}

#[cfg(test)]
mod tests {
    use unicode_normalization::UnicodeNormalization;

    use super::*;

    #[test]
    fn names_fold_alike_just_if_they_are_canonically_equivalent() {
        let letters =
            ["e", "é", "ệ", "\u{301}", "\u{302}", "\u{323}", "\u{316}", "ﬁ", "한", "\u{1112}", "\u{1161}"];
        let pairs = letters.iter().flat_map(|one| letters.map(|other| format!("{one}{other}")));
        for name in pairs.flat_map(|pair| letters.map(|last| format!("{pair}{last}"))) {
            let apart: String = name.nfd().collect();
            assert_eq!(fold(&name), fold(&apart), "{name:?}");
            assert_eq!(fold(&name).nfd().collect::<String>(), apart, "{name:?}");
        }
        assert_eq!(fold("Zoe\u{308}"), "zoë");
    }
}
