//! A step a line, as people and other planners write it: `3: (travel aladdin castle mountain) [1] ; why`.

use storyplan_model::Span;
use storyplan_syntax::{Node, parse_fragment};

use super::{StoryReader, is_aside};

impl StoryReader<'_> {
    pub(super) fn read_lines(&mut self) {
        let mut lines = self.text.lines().map(without_decoration).filter(|line| !line.is_empty()).peekable();
        while let Some(line) = lines.next() {
            let mut span = self.span_of(line);
            let mut open = unclosed_count(line);
            // A step goes on only in lines that close more than they open, so a missing `)` swallows nothing.
            while let Some(more) = lines.next_if(|next| open > 0 && unclosed_count(next) < 0) {
                span.end = self.span_of(more).end;
                open += unclosed_count(more);
            }
            self.add_written_steps(&self.text[span.start as usize..span.end as usize], span, true);
        }
    }

    /// Reads the steps in `text`. Unless it `is_verbatim` at `span`, everything in it is placed at the whole span.
    pub(super) fn add_written_steps(&mut self, text: &str, span: Span, is_verbatim: bool) {
        let place = |start: usize, end: usize| match is_verbatim {
            true => Span { start: span.start + start as u32, end: span.start + end as u32, ..span },
            false => span,
        };
        let Some(mut nodes) = self.report().value_of(parse_fragment(text, &place)) else { return };
        // Fast Downward prints a step's cost after it, as `(1)`.
        if nodes.len() > 1 {
            nodes.pop_if(|last| matches!(last.items(), [cost] if is_number(cost.key())));
        }
        if !nodes.is_empty() && nodes.iter().all(Node::is_list) {
            nodes.iter().for_each(|step| self.add_step(step.items(), step.span));
        } else {
            self.add_step(&nodes, span);
        }
    }
}

fn unclosed_count(line: &str) -> isize {
    line.matches('(').count() as isize - line.matches(')').count() as isize
}

fn is_number(text: &str) -> bool {
    text.starts_with(|it: char| it.is_ascii_digit())
        && text.bytes().all(|it| it.is_ascii_digit() || it == b'.')
}

/// The line without its comment, its number or bullet, and the duration after it.
pub(super) fn without_decoration(line: &str) -> &str {
    let line = line.split(';').next().unwrap_or(line);
    let line =
        line.trim_matches(|it: char| it.is_whitespace() || matches!(it, '\u{1A}' | '\u{200B}' | '\u{FEFF}'));
    if is_aside(line) {
        return "";
    }
    let line = match line.strip_suffix(']').and_then(|rest| rest.rsplit_once('[')) {
        Some((step, duration)) if is_number(duration.trim()) => step.trim_end(),
        _ => line,
    };
    without_label(line).unwrap_or(line).trim_start()
}

/// What follows `1.`, `0:`, `2)`, `0.000:`, `3 `, `step 4:` or a bullet.
fn without_label(line: &str) -> Option<&str> {
    if let Some(rest) = ["- ", "* ", "• "].iter().find_map(|bullet| line.strip_prefix(bullet)) {
        return Some(rest);
    }
    let after_word =
        line.get(..5).filter(|word| word.eq_ignore_ascii_case("step ")).map(|_| line[5..].trim_start());
    let numbered = after_word.unwrap_or(line);
    let rest = numbered.trim_start_matches(|it: char| it.is_ascii_digit() || it == '.');
    let number = &numbered[..numbered.len() - rest.len()];
    // Without a mark after the number, `step 4` could be an action and its argument.
    let is_set_off = number.ends_with('.') || (after_word.is_none() && rest.starts_with([' ', '\t', '(']));
    rest.trim_start().strip_prefix([':', ')']).or(is_set_off.then_some(rest)).filter(|_| is_number(number))
}
