//! Text to tokens, each opening bracket paired with its closing one.

use pest::Parser;
use storyplan_grammar::sabre::{Rule, SabreParser};
use storyplan_model::{Diagnostic, SourceId, Span};
use storyplan_syntax::limits::MAX_NAME_BYTES;
use storyplan_syntax::messages::{error, over_limit, quoted};

use crate::report::Report;

pub const DECLARING_WORDS: [&str; 5] = ["type", "entity", "property", "action", "trigger"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    Number,
    Symbol,
    Remark,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'t> {
    pub kind: Kind,
    pub text: &'t str,
    pub span: Span,
    /// The number of tokens from here to the matching bracket, both included. 1 if it opens nothing.
    pub extent: usize,
}

pub struct Text<'t> {
    pub text: &'t str,
    /// Empty if the brackets do not match.
    pub tokens: Vec<Token<'t>>,
    /// The comments that start with `@`.
    pub remarks: Vec<Token<'t>>,
}

pub fn read<'t>(text: &'t str, source: SourceId, report: &mut Report) -> Text<'t> {
    let mut read = Text { text, tokens: Vec::new(), remarks: Vec::new() };
    let pairs = SabreParser::parse(Rule::document, text).expect("any character is at least a stray one");
    for pair in pairs {
        let range = pair.as_span();
        let span = Span { source, start: range.start() as u32, end: range.end() as u32 };
        let token = |kind| Token { kind, text: range.as_str(), span, extent: 1 };
        match pair.as_rule() {
            Rule::name if range.as_str().len() > MAX_NAME_BYTES => {
                report.add(over_limit(span, "bytes in a name", MAX_NAME_BYTES));
            }
            Rule::name => read.tokens.push(token(Kind::Name)),
            Rule::number => read.tokens.push(token(Kind::Number)),
            Rule::symbol => read.tokens.push(token(Kind::Symbol)),
            Rule::remark => read.remarks.push(token(Kind::Remark)),
            Rule::unclosed_comment => {
                let opening = Span { end: span.start + 2, ..span };
                report.add(error("unclosed-comment", opening, "this `/*` has no `*/`"));
            }
            Rule::stray => report.add(stray(range.as_str(), span)),
            _ => {}
        }
    }
    if !pair_brackets(&mut read.tokens, report) {
        read.tokens.clear();
    }
    read
}

fn stray(text: &str, span: Span) -> Diagnostic {
    let character = text.chars().next().unwrap_or_default();
    if character.is_control() {
        let message = format!("unexpected character U+{:04X}", u32::from(character));
        return error("bad-character", span, message).with_help("delete it; your editor may not show it");
    }
    error("bad-character", span, format!("unexpected character {}", quoted(text)))
        .with_help("a name starts with a letter, and a comment with `//`")
}

/// Returns whether they all match. No `(` stays open past a `;` or a brace, which tells where one is missing.
fn pair_brackets(tokens: &mut [Token], report: &mut Report) -> bool {
    let mut faults = Vec::new();
    let mut parentheses: Vec<usize> = Vec::new();
    let mut brace: Option<usize> = None;
    let unclosed = |token: Token| {
        error("unclosed-parenthesis", token.span, format!("this `{}` is never closed", token.text))
    };
    for place in 0..tokens.len() {
        let token = tokens[place];
        if matches!(token.text, ";" | "{" | "}") {
            faults.extend(parentheses.last().map(|&open| unclosed(tokens[open])));
            parentheses.clear();
        }
        let opening = match token.text {
            "(" => {
                parentheses.push(place);
                continue;
            }
            "{" => {
                faults.extend(brace.replace(place).map(|open| unclosed(tokens[open])));
                continue;
            }
            ")" => parentheses.pop(),
            "}" => brace.take(),
            _ => continue,
        };
        match opening {
            Some(open) => tokens[open].extent = place + 1 - open,
            None => {
                let message = format!("this `{}` closes nothing", token.text);
                faults.push(error("extra-parenthesis", token.span, message));
            }
        }
    }
    faults.extend(parentheses.last().copied().or(brace).map(|open| unclosed(tokens[open])));
    let all_match = faults.is_empty();
    faults.into_iter().for_each(|fault| report.add(fault));
    all_match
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

/// Whether a text is in Sabre's language rather than in PDDL: after any comments it opens with a name, and
/// some statement opens as a declaration does.
pub fn is_belief_language(text: &str) -> bool {
    if !without_leading_comments(text).starts_with(char::is_alphabetic) {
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
        let closing = match text.get(..2) {
            Some("//") => "\n",
            Some("/*") => "*/",
            _ => return text,
        };
        match text[2..].split_once(closing) {
            Some((_, rest)) => text = rest,
            None => return text,
        }
    }
}
