//! The shapes of PDDL text.

/// `(head item item ...)`.
pub fn list(head: &str, items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    // Room for most, since a report spells out hundreds.
    let opening = String::with_capacity(48) + "(" + head;
    items.into_iter().fold(opening, |text, item| text + " " + item.as_ref()) + ")"
}

/// The atom, or `(not atom)`.
pub fn signed(positive: bool, atom: String) -> String {
    if positive { atom } else { format!("(not {atom})") }
}

/// A single part as it is, and otherwise `(and part part ...)`.
pub fn conjunction(parts: impl IntoIterator<Item = String>) -> String {
    let mut parts = Vec::from_iter(parts);
    if parts.len() == 1 { parts.remove(0) } else { list("and", parts) }
}
