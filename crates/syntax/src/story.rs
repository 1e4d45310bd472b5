//! What the story files of both languages share.

/// Whether the line is `; story 2 of 3`, which the `plan` format puts before each of several.
pub fn starts_story(line: &str) -> bool {
    let Some(comment) = line.trim_start().strip_prefix(';') else { return false };
    let is_number = |word: &str| word.trim_end_matches('.').parse::<u64>().is_ok();
    let words: Vec<_> = comment.split_whitespace().take(5).collect();
    matches!(words[..], ["story", nth, "of", count] if is_number(nth) && is_number(count))
}
