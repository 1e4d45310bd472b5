//! Lays a text out anew, piece by piece. Its edits replace only the white space between pieces and comments,
//! so a formatter that is built on it can lose nothing.

use storyplan_model::{Span, TextEdit};

/// What is to come before a piece, unless a comment needs otherwise.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    None,
    Space,
    /// A new line, after one blank line if the author left any.
    Line,
}

pub struct Layout<'t> {
    text: &'t str,
    /// Those that are still to come.
    comments: &'t [Span],
    /// The empty span after what has been laid out.
    done: Span,
    follows_comment: bool,
    column: usize,
    indent: usize,
    line: usize,
    edits: Vec<TextEdit>,
}

impl<'t> Layout<'t> {
    /// `span` is that of the whole text.
    pub fn new(text: &'t str, span: Span, comments: &'t [Span]) -> Self {
        let done = span.before();
        Self {
            text,
            comments,
            done,
            follows_comment: false,
            column: 0,
            indent: 0,
            line: 0,
            edits: Vec::new(),
        }
    }

    /// In characters, after the last piece.
    pub fn column(&self) -> usize {
        self.column
    }

    /// Of the line that is being laid out.
    pub fn indent(&self) -> usize {
        self.indent
    }

    /// The number of that line.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Whether the author began a new line anywhere between the last piece and this one.
    pub fn is_broken_before(&self, piece: Span) -> bool {
        self.before(piece).contains('\n')
    }

    /// Lays out the comments before `piece`, and then that. Whatever starts a line has this `indent`.
    pub fn put(&mut self, piece: Span, gap: Gap, indent: usize) {
        self.put_comments_before(piece, indent);
        let gap = match (self.follows_comment, gap) {
            (true, _) if self.is_broken_before(piece) => Gap::Line,
            (true, Gap::None) => Gap::Space,
            _ => gap,
        };
        self.advance(piece, gap, indent);
        self.follows_comment = false;
        // A piece that is kept as it is may hold comments.
        self.comments = &self.comments[self.comments.partition_point(|it| it.start < piece.end)..];
    }

    pub fn put_comments_before(&mut self, piece: Span, indent: usize) {
        while let Some((&comment, later)) =
            self.comments.split_first().filter(|(it, _)| it.start < piece.start)
        {
            self.comments = later;
            let length = self.text[comment.range()].trim_end().len();
            let comment = Span { end: comment.start + length as u32, ..comment };
            let before = self.before(comment);
            if self.done.end == 0 || before.contains('\n') {
                self.advance(comment, Gap::Line, indent);
            } else {
                // The author may have lined it up with others.
                let spaces = if before.bytes().all(|it| it == b' ') { before.len().max(1) } else { 1 };
                self.replace_gap(comment, " ".repeat(spaces));
            }
            self.follows_comment = true;
        }
    }

    /// Ends the text with one line end. Returns the edits, in order.
    pub fn finish(mut self) -> Vec<TextEdit> {
        let end = Span { start: self.text.len() as u32, end: self.text.len() as u32, ..self.done };
        self.put_comments_before(end, 0);
        let line_end = if self.done.end == 0 { "" } else { "\n" };
        self.replace_gap(end, line_end.to_owned());
        self.edits
    }

    fn before(&self, piece: Span) -> &'t str {
        &self.text[self.done.end as usize..piece.start as usize]
    }

    fn advance(&mut self, piece: Span, gap: Gap, indent: usize) {
        let space = match gap {
            _ if self.done.end == 0 => String::new(),
            Gap::None => String::new(),
            Gap::Space => " ".to_owned(),
            Gap::Line => {
                self.indent = indent;
                let line_ends = self.before(piece).matches('\n').count().clamp(1, 2);
                "\n".repeat(line_ends) + &" ".repeat(indent)
            }
        };
        self.replace_gap(piece, space);
    }

    fn replace_gap(&mut self, piece: Span, space: String) {
        for character in space.chars().chain(self.text[piece.range()].chars()) {
            self.line += usize::from(character == '\n');
            self.column = if character == '\n' { 0 } else { self.column + 1 };
        }
        if self.before(piece) != space {
            self.edits.push(TextEdit { span: Span { end: piece.start, ..self.done }, text: space });
        }
        self.done = piece.after();
    }
}
