//! Pairs brackets, and mends those that have no partner, so that the rest of the file can still be checked.
//!
//! No `(` stays open past a `;` or a brace, and no `{` past a declaration. That confines a fault to one clause.

use storyplan_model::{Diagnostic, Fix, Span};
use storyplan_syntax::Report;
use storyplan_syntax::messages::error;

use crate::tokens::{Kind, Token, opens_declaration, span_of};

/// The tokens, mended, each opening bracket with its extent.
pub fn paired<'t>(written: &[Token<'t>], report: &mut Report) -> Vec<Token<'t>> {
    let mut pairing =
        Pairing { tokens: Vec::with_capacity(written.len()), brace: None, declaration: 0, report };
    for clause in written.split_inclusive(is_boundary) {
        if opens_declaration(clause) {
            pairing.close_body();
            pairing.declaration = pairing.tokens.len();
        }
        match clause.split_last() {
            Some((&last, words)) if is_boundary(&last) => {
                pairing.add_words(words);
                pairing.add_boundary(last);
            }
            _ => pairing.add_words(clause),
        }
    }
    pairing.close_body();
    pairing.tokens
}

fn is_boundary(token: &Token) -> bool {
    matches!(token.text, ";" | "{" | "}")
}

struct Pairing<'r, 't> {
    tokens: Vec<Token<'t>>,
    /// The place of the `{` that is open.
    brace: Option<usize>,
    /// The place at which the last declaration starts.
    declaration: usize,
    report: &'r mut Report,
}

impl<'t> Pairing<'_, 't> {
    /// None of them is a boundary.
    fn add_words(&mut self, words: &[Token<'t>]) {
        let mut open = Vec::new();
        let mut faults = Vec::new();
        for &word in words {
            match word.text {
                "(" => {
                    open.push(self.tokens.len());
                    self.tokens.push(word);
                }
                ")" => match open.pop() {
                    Some(place) => self.close(place, word),
                    None => faults.push(surplus(word)),
                },
                _ => self.tokens.push(word),
            }
        }
        if let Some(&innermost) = open.last() {
            let end = span_of(words).after();
            // Among operators, there is no telling where it belongs.
            let is_plain = |word: &Token| word.kind == Kind::Name || matches!(word.text, "," | ":");
            let is_certain =
                open.len() == 1 && faults.is_empty() && self.tokens[innermost + 1..].iter().all(is_plain);
            let closers = ")".repeat(open.len());
            let fix = Fix::new(format!("add `{closers}`"), end, closers).certain_if(is_certain);
            faults.push(unclosed(self.tokens[innermost]).with_fix(fix));
            open.into_iter().rev().for_each(|place| self.close(place, supplied(")", end)));
        }
        if !faults.is_empty() {
            self.report.add_damage(span_of(words), faults);
        }
    }

    fn add_boundary(&mut self, token: Token<'t>) {
        match (token.text, self.brace) {
            ("{", None) => {
                self.brace = Some(self.tokens.len());
                self.tokens.push(token);
            }
            ("{", Some(_)) => self.report.add_damage(token.span, vec![unclosed(token)]),
            ("}", Some(open)) => {
                self.brace = None;
                self.close(open, token);
            }
            ("}", None) => {
                // Without their `{`, the parts of an action are taken for statements.
                let first = self.tokens.get(self.declaration).unwrap_or(&token);
                self.report.add_damage(Span { start: first.span.start, ..token.span }, vec![surplus(token)]);
            }
            _ => self.tokens.push(token),
        }
    }

    fn close_body(&mut self) {
        let Some(open) = self.brace.take() else { return };
        let end = span_of(&self.tokens).after();
        let has_both =
            matches!(self.tokens[..], [.., before, last] if before.text == ";" && last.text == ";");
        let fix = match has_both {
            true => Fix::new("add `}`", self.tokens[self.tokens.len() - 1].span.before(), "}"),
            false => Fix::new("add `};`", end, "\n};"),
        };
        self.report.add(unclosed(self.tokens[open]).with_fix(fix.certain()));
        self.close(open, supplied("}", end));
        self.tokens.push(supplied(";", end));
    }

    fn close(&mut self, open: usize, closer: Token<'t>) {
        self.tokens.push(closer);
        self.tokens[open].extent = self.tokens.len() - open;
    }
}

fn supplied(text: &'static str, span: Span) -> Token<'static> {
    Token { kind: Kind::Symbol, text, span, extent: 1 }
}

fn unclosed(bracket: Token) -> Diagnostic {
    error("unclosed-parenthesis", bracket.span, format!("this `{}` is never closed", bracket.text))
}

fn surplus(bracket: Token) -> Diagnostic {
    error("extra-parenthesis", bracket.span, format!("this `{}` closes nothing", bracket.text))
        .with_fix(Fix::new(format!("remove `{}`", bracket.text), bracket.span, ""))
}
