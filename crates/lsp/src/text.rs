//! A file's text as the readers see it, and its places as an editor counts them.

use storyplan::result;

use crate::protocol::{ContentChange, Position, Range};

pub struct Text {
    /// Every line ends in `\n` alone.
    pub plain: String,
    /// Where each of the editor's lines starts.
    lines: Vec<usize>,
    /// Likewise for the readers, to whom Unicode's own separators end a line too.
    plain_lines: Vec<usize>,
    has_carriage_returns: bool,
}

impl Text {
    pub fn new(written: &str) -> Self {
        let mut plain = String::with_capacity(written.len());
        let mut lines = vec![0];
        let mut plain_lines = vec![0];
        let mut characters = written.chars().peekable();
        // The readers would drop a byte order mark, which here has a column.
        while characters.next_if_eq(&'\u{FEFF}').is_some() {
            plain.push(' ');
        }
        while let Some(character) = characters.next() {
            if character == '\r' {
                characters.next_if_eq(&'\n');
            }
            if !matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}') {
                plain.push(character);
                continue;
            }
            plain.push('\n');
            plain_lines.push(plain.len());
            if character.is_ascii() {
                lines.push(plain.len());
            }
        }
        Self { plain, lines, plain_lines, has_carriage_returns: written.contains("\r\n") }
    }

    /// A position past the end of its line stands for that end.
    pub fn offset(&self, position: Position) -> usize {
        let Some(&start) = self.lines.get(position.line) else { return self.plain.len() };
        let end = self.lines.get(position.line + 1).map_or(self.plain.len(), |next| next - 1);
        let mut units = 0;
        let is_past = |&(_, character): &(usize, char)| {
            units += character.len_utf16();
            units > position.character
        };
        self.plain[start..end].char_indices().find(is_past).map_or(end, |(offset, _)| start + offset)
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.lines.partition_point(|&start| start <= offset) - 1;
        let before = &self.plain[self.lines[line]..offset];
        Position {
            line,
            character: if before.is_ascii() { before.len() } else { before.encode_utf16().count() },
        }
    }

    pub fn range(&self, offsets: std::ops::Range<usize>) -> Range {
        Range { start: self.position(offsets.start), end: self.position(offsets.end) }
    }

    pub fn range_of(&self, span: &result::Span) -> Range {
        let offset = |line: usize, column: usize| {
            let start = self.plain_lines.get(line - 1).copied().unwrap_or(self.plain.len());
            self.plain[start..].char_indices().nth(column - 1).map_or(self.plain.len(), |(it, _)| start + it)
        };
        self.range(offset(span.line, span.column)..offset(span.end_line, span.end_column))
    }

    /// New text, with this one's line ends.
    pub fn in_its_manner(&self, plain: &str) -> String {
        if self.has_carriage_returns { plain.replace('\n', "\r\n") } else { plain.to_owned() }
    }

    pub fn changed(&self, change: ContentChange) -> String {
        let Some(Range { start, end }) = change.range else { return change.text };
        let before = self.in_its_manner(&self.plain[..self.offset(start)]);
        before + &change.text + &self.in_its_manner(&self.plain[self.offset(end.max(start))..])
    }
}
