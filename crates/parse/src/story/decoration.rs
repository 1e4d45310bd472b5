//! What stands round the steps of a plan file: comments, headings, numbers, bullets, durations and costs.

/// What stands before a step.
#[derive(Clone, Copy)]
pub struct Label<'t> {
    pub text: &'t str,
    /// `None` for a bullet.
    pub number: Option<f64>,
    /// Whether a colon follows, as in PDDL's time stamps.
    pub is_time: bool,
}

/// Whether a line is blank, a comment in any common style, or a Markdown fence.
pub fn is_aside(line: &str) -> bool {
    let line = line.trim_start();
    line.is_empty() || [";", "#", "//", "```"].iter().any(|mark| line.starts_with(mark))
}

pub fn is_number(text: &str) -> bool {
    text.starts_with(|it: char| it.is_ascii_digit())
        && text.bytes().all(|it| it.is_ascii_digit() || it == b'.')
}

/// The line without its comment. The `;` in LPG's `(...) [D:1.00; C:1.00]` starts none.
pub fn code_of(line: &str) -> &str {
    let mut end = 0;
    while let Some(offset) = line[end..].find([';', ')']) {
        end += offset;
        if line[end..].starts_with(';') {
            return trimmed(&line[..end]);
        }
        end = line.len() - after_note(&line[end + 1..]).len();
    }
    trimmed(line)
}

fn trimmed(code: &str) -> &str {
    let code =
        code.trim_matches(|it: char| it.is_whitespace() || matches!(it, '\u{1A}' | '\u{200B}' | '\u{FEFF}'));
    if is_aside(code) { "" } else { code }
}

/// What follows a note in square brackets, or all of the text if it starts with none.
fn after_note(text: &str) -> &str {
    let Some(note) = text.trim_start().strip_prefix('[') else { return text };
    note.find(['(', ')', '\n', ']']).and_then(|end| note[end..].strip_prefix(']')).unwrap_or(text)
}

/// `1.`, `0:`, `2)`, `0.000:`, `3 `, `step 4:` or a bullet, and what follows.
pub fn split_label(text: &str) -> Option<(Label<'_>, &str)> {
    if let Some(rest) = ["- ", "* ", "• "].iter().find_map(|bullet| text.strip_prefix(bullet)) {
        return Some((Label { text, number: None, is_time: false }, rest.trim_start()));
    }
    let after_word =
        text.get(..5).filter(|word| word.eq_ignore_ascii_case("step ")).map(|_| text[5..].trim_start());
    let numbered = after_word.unwrap_or(text);
    let rest = numbered.trim_start_matches(|it: char| it.is_ascii_digit() || it == '.');
    let number = &numbered[..numbered.len() - rest.len()];
    // Without a mark after the number, `step 4` could be an action and its argument.
    let is_set_off = number.ends_with('.') || (after_word.is_none() && rest.starts_with([' ', '\t', '(']));
    let step = rest.trim_start().strip_prefix([':', ')']).or(is_set_off.then_some(rest))?;
    let label =
        Label { text: number, number: number.parse().ok(), is_time: rest.trim_start().starts_with(':') };
    is_number(number).then_some((label, step.trim_start()))
}

/// The first step, without the duration or cost after it, and what follows.
pub fn split_step(text: &str) -> (&str, &str) {
    let Some(length) = length_of_list(text) else {
        let timed = text.strip_suffix(']').and_then(|rest| rest.rsplit_once('['));
        let step = timed.filter(|(_, duration)| is_number(duration.trim())).map_or(text, |(step, _)| step);
        return (step.trim_end(), "");
    };
    let mut rest = after_note(&text[length..]).trim_start();
    if let Some(end) = length_of_list(rest).filter(|&end| is_number(rest[1..end - 1].trim())) {
        rest = rest[end..].trim_start();
    }
    let next = split_label(rest).map_or(rest, |(_, step)| step);
    if rest.is_empty() || next.starts_with('(') { (&text[..length], rest) } else { (text, "") }
}

/// `None` unless the text starts with a whole list.
fn length_of_list(text: &str) -> Option<usize> {
    let mut depth = 1;
    let mut is_comment = false;
    for (index, byte) in text.strip_prefix('(')?.bytes().enumerate() {
        match byte {
            b';' | b'\n' => is_comment = byte == b';',
            b'(' if !is_comment => depth += 1,
            b')' if !is_comment && depth == 1 => return Some(index + 2),
            b')' if !is_comment => depth -= 1,
            _ => {}
        }
    }
    None
}

/// The first step of a line.
pub fn without_decoration(line: &str) -> &str {
    let code = code_of(line);
    split_step(split_label(code).map_or(code, |(_, step)| step)).0
}
