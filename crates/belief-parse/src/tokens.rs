//! Text to tokens and comments.

use pest::Parser;
use storyplan_grammar::sabre::{Rule, SabreParser};
use storyplan_model::{Diagnostic, SourceId, Span};
use storyplan_syntax::limits::MAX_NAME_BYTES;
use storyplan_syntax::messages::{control_character, error, over_limit, quoted};
use storyplan_syntax::{Remark, Report, Word};

use crate::brackets::paired;
use crate::semicolons::{is_within, likely_comments};

pub const DECLARING_WORDS: [&str; 5] = ["type", "entity", "property", "action", "trigger"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    Number,
    Symbol,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'t> {
    pub kind: Kind,
    pub text: &'t str,
    pub span: Span,
    /// The number of tokens from here to the matching bracket, both included. 1 if it opens nothing.
    pub extent: usize,
}

impl<'t> From<Token<'t>> for Word<'t> {
    fn from(Token { text, span, .. }: Token<'t>) -> Self {
        Self { text, key: text, span }
    }
}

pub struct Text<'t> {
    pub text: &'t str,
    pub span: Span,
    /// Their brackets match, having been mended if need be.
    pub tokens: Vec<Token<'t>>,
    pub comments: Vec<Span>,
    /// The comments that start with `@`.
    pub remarks: Vec<Remark<'t>>,
    /// What is among the tokens, but would be a comment in PDDL.
    pub likely_comments: Vec<Span>,
}

/// What is within `skipped`, which is in the order of the text, is left out.
pub fn read<'t>(text: &'t str, source: SourceId, skipped: &[Span], report: &mut Report) -> Text<'t> {
    let span = Span { source, start: 0, end: text.len() as u32 };
    let mut read = Text {
        text,
        span,
        tokens: Vec::new(),
        comments: Vec::new(),
        remarks: Vec::new(),
        likely_comments: Vec::new(),
    };
    let pairs = SabreParser::parse(Rule::document, text).expect("any character is at least a stray one");
    for pair in pairs {
        let range = pair.as_span();
        let span = Span { source, start: range.start() as u32, end: range.end() as u32 };
        let token = |kind| Token { kind, text: range.as_str(), span, extent: 1 };
        match pair.as_rule() {
            _ if is_within(skipped, span) => {}
            Rule::name if range.as_str().len() > MAX_NAME_BYTES => {
                report.add(over_limit(span, "bytes in a name", MAX_NAME_BYTES));
            }
            Rule::name => read.tokens.push(token(Kind::Name)),
            Rule::number => read.tokens.push(token(Kind::Number)),
            Rule::symbol => read.tokens.push(token(Kind::Symbol)),
            Rule::comment => read.comments.push(span),
            Rule::remark => {
                read.comments.push(span);
                read.remarks.push(Remark { text: range.as_str(), span });
            }
            Rule::unclosed_comment => {
                let opening = Span { end: span.start + 2, ..span };
                report.add(error("unclosed-comment", opening, "this `/*` has no `*/`"));
            }
            Rule::stray => report.add(stray(range.as_str(), span)),
            _ => {}
        }
    }
    let likely_comments = likely_comments(text, &read.tokens);
    Text { tokens: paired(&read.tokens, report), likely_comments, ..read }
}

fn stray(text: &str, span: Span) -> Diagnostic {
    let character = text.chars().next().unwrap_or_default();
    if character.is_control() {
        return control_character(character, span);
    }
    error("bad-character", span, format!("unexpected character {}", quoted(text)))
        .with_help("a name starts with a letter, and a comment with `//`")
}

/// Whether they open as a declaration or a utility does.
pub fn opens_declaration(tokens: &[Token]) -> bool {
    match tokens {
        [word, next, ..] if word.text == "utility" => next.text == "(",
        [word, name, ..] => DECLARING_WORDS.contains(&word.text) && name.kind == Kind::Name,
        _ => false,
    }
}

/// The places of the tokens that no bracket encloses. A closing bracket is not among them.
pub fn outermost(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let first = (!tokens.is_empty()).then_some(0);
    std::iter::successors(first, |&place| Some(place + tokens[place].extent).filter(|&it| it < tokens.len()))
}

/// The stretches between the `separator`s that no bracket encloses.
pub fn split<'a, 't>(tokens: &'a [Token<'t>], separator: &str) -> Vec<&'a [Token<'t>]> {
    let mut parts = Vec::new();
    let mut start = 0;
    for place in outermost(tokens).filter(|&place| tokens[place].text == separator) {
        parts.push(&tokens[start..place]);
        start = place + 1;
    }
    parts.push(&tokens[start..]);
    parts
}

/// What is in the brackets that open `tokens`, and what follows them.
pub fn bracketed<'a, 't>(tokens: &'a [Token<'t>], open: &str) -> Option<(&'a [Token<'t>], &'a [Token<'t>])> {
    let first = tokens.first().filter(|first| first.text == open)?;
    Some((&tokens[1..first.extent - 1], &tokens[first.extent..]))
}

/// From the first token to the last. There must be one.
pub fn span_of(tokens: &[Token]) -> Span {
    Span { end: tokens[tokens.len() - 1].span.end, ..tokens[0].span }
}

/// Whether a text is in Sabre's language rather than in PDDL: after the comments of either it opens with a name, and
/// some statement opens as a declaration does.
pub fn is_belief_language(text: &str) -> bool {
    let text = without_leading_comments(text);
    if !text.starts_with(char::is_alphabetic) {
        return false;
    }
    let tokens = SabreParser::parse(Rule::document, text).into_iter().flatten();
    let words: Vec<&str> =
        tokens.filter(|it| matches!(it.as_rule(), Rule::name | Rule::symbol)).map(|it| it.as_str()).collect();
    let is_pddl = words.windows(2).any(|pair| pair[0] == "(" && pair[1].eq_ignore_ascii_case("define"));
    let declares = |statement: &[&str]| match statement {
        ["utility", "(", ..] => true,
        [word, _] | [word, _, ":" | "(", ..] => DECLARING_WORDS.contains(word),
        _ => false,
    };
    !is_pddl && words.split(|&word| word == ";").any(declares)
}

fn without_leading_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let (comment, closing) = match text.as_bytes() {
            [b'/', b'/', ..] | [b';', ..] => (text, "\n"),
            [b'/', b'*', ..] => (&text[2..], "*/"),
            _ => return text,
        };
        match comment.split_once(closing) {
            Some((_, rest)) => text = rest,
            None => return text,
        }
    }
}
