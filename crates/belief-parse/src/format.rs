//! The layout of Sabre's language, as `docs/editors.md` gives it.
//!
//! Within a clause, the author's line breaks and steps of indentation are kept. They show how the expression is
//! meant, and `precedence` warns where the language reads it otherwise.

use storyplan_model::TextEdit;
use storyplan_syntax::layout::{Gap, Layout};

use crate::statements::ACTION_PARTS;
use crate::tokens::{Kind, Text, Token};

const INDENT: usize = 4;

/// The text must have had no error.
pub fn format(text: &Text) -> Vec<TextEdit> {
    let mut layout = Layout::new(text.text, text.span, &text.comments);
    let mut written = WrittenIndent { text: text.text, read: 0, width: 0 };
    let mut base = 0;
    for clause in text.tokens.split_inclusive(|token| matches!(token.text, ";" | "{")) {
        // The author's indents of the lines that the present one is under.
        let mut steps = vec![written.at(clause[0])];
        let label = label_colon(clause, base > 0);
        for (place, &token) in clause.iter().enumerate() {
            if token.text == "}" {
                layout.put_comments_before(token.span, base);
                base = 0;
                layout.put(token.span, Gap::Line, base);
            } else if place == 0 {
                layout.put(token.span, if token.text == ";" { Gap::None } else { Gap::Line }, base);
            } else if layout.is_broken_before(token.span) && !matches!(token.text, ";" | "," | "{") {
                let width = written.at(token);
                steps.truncate(steps.partition_point(|&it| it < width).max(1));
                if width > steps[0] {
                    steps.push(width);
                }
                let depth = (steps.len() - 1).max(usize::from(token.text != ")"));
                layout.put(token.span, Gap::Line, base + INDENT * depth);
            } else {
                let is_glued = label == Some(place) || is_glued(clause[place - 1], token);
                layout.put(token.span, if is_glued { Gap::None } else { Gap::Space }, base + INDENT);
            }
            if token.text == "{" {
                base = INDENT;
            }
        }
    }
    layout.finish()
}

/// The place of the `:` after `utility(...)`, or after the name of a part.
fn label_colon(clause: &[Token], is_in_body: bool) -> Option<usize> {
    let is_labelled =
        if is_in_body { ACTION_PARTS.contains(&clause[0].text) } else { clause[0].text == "utility" };
    let second = clause.get(1).filter(|_| is_labelled)?;
    Some(if second.text == "(" { 1 + second.extent } else { 1 })
}

fn is_glued(previous: Token, next: Token) -> bool {
    matches!(next.text, ";" | "," | ")")
        || matches!(previous.text, "(" | "!")
        || (next.text == "(" && previous.kind == Kind::Name && previous.text != "else")
}

/// Finds the indent of the line that each token is on, in one pass over the text.
struct WrittenIndent<'t> {
    text: &'t str,
    read: usize,
    width: usize,
}

impl WrittenIndent<'_> {
    fn at(&mut self, token: Token) -> usize {
        let passed = &self.text[self.read..token.span.start as usize];
        if let Some(line) = passed.rsplit_once('\n').map(|it| it.1).or((self.read == 0).then_some(passed)) {
            let spaces = line.chars().take_while(|it| it.is_whitespace());
            self.width = spaces.map(|it| if it == '\t' { INDENT } else { 1 }).sum();
        }
        self.read = token.span.start as usize;
        self.width
    }
}
