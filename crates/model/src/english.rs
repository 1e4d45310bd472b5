//! The pieces of English that messages and prose share.

/// "a", "a and b", "a, b and c".
pub fn listed(items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let items: Vec<_> = items.into_iter().collect();
    let parts = items.iter().enumerate().flat_map(|(nth, item)| [separator(nth, items.len()), item.as_ref()]);
    parts.collect()
}

/// What goes before item `nth` of a list.
pub fn separator(nth: usize, count: usize) -> &'static str {
    match nth {
        0 => "",
        _ if nth + 1 == count => " and ",
        _ => ", ",
    }
}

/// "1 step", "2 steps".
pub fn counted(count: usize, noun: &str) -> String {
    match (count, noun) {
        (1, _) => format!("1 {noun}"),
        (_, "story") => format!("{count} stories"),
        _ => format!("{count} {noun}s"),
    }
}

/// The form of a word that agrees with `count`.
pub fn agree<'a>(count: usize, one: &'a str, many: &'a str) -> &'a str {
    if count == 1 { one } else { many }
}

pub fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    let mut capitalised = String::with_capacity(text.len());
    capitalised.extend(characters.next().into_iter().flat_map(char::to_uppercase));
    capitalised + characters.as_str()
}
