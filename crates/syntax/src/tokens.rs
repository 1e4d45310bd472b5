//! The tokens of a text, as the grammar finds them, with their columns.

use pest::Parser;
use storyplan_grammar::{Rule, SexpParser};

#[derive(Clone, Copy, Debug)]
pub struct Token<'t> {
    /// `(`, `)`, a word or a comment.
    pub text: &'t str,
    pub rule: Rule,
    pub start: usize,
    /// In bytes, a tab reaching the next multiple of 4.
    pub column: usize,
    pub starts_line: bool,
    /// Whether a mend put it in, so that it is not in the text.
    pub is_supplied: bool,
}

impl Token<'_> {
    /// A parenthesis that the text lacks at `start`.
    pub fn supplied(rule: Rule, start: usize) -> Self {
        let text = if rule == Rule::open { "(" } else { ")" };
        Self { text, rule, start, column: 0, starts_line: false, is_supplied: true }
    }

    pub fn opens(&self) -> bool {
        self.rule == Rule::open
    }

    pub fn closes(&self) -> bool {
        self.rule == Rule::close
    }

    pub fn is_keyword(&self) -> bool {
        self.text.starts_with(':')
    }

    pub fn is_number(&self) -> bool {
        self.text.parse::<f64>().is_ok_and(f64::is_finite)
    }

    pub fn end(&self) -> usize {
        if self.is_supplied { self.start } else { self.start + self.text.len() }
    }

    pub fn is_one_of(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.text.eq_ignore_ascii_case(word))
    }
}

pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let batch_at =
        |offset: usize| SexpParser::parse(Rule::batch, &text[offset..]).expect("a batch may be empty");
    let mut batch = batch_at(0);
    let mut batch_start = 0;
    let mut end = 0;
    let mut column = 0;
    std::iter::from_fn(move || {
        let pair = batch.next().or_else(|| {
            batch = batch_at(end);
            batch_start = end;
            batch.next()
        })?;
        let start = batch_start + pair.as_span().start();
        let mut starts_line = end == 0;
        for byte in text[end..start].bytes() {
            starts_line |= byte == b'\n';
            column = match byte {
                b'\n' => 0,
                b'\t' => column / 4 * 4 + 4,
                _ => column + 1,
            };
        }
        let token = Token {
            text: pair.as_str(),
            rule: pair.as_rule(),
            start,
            column,
            starts_line,
            is_supplied: false,
        };
        end = token.end();
        column += token.text.len();
        Some(token)
    })
}
