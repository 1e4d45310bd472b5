//! Balances a stretch of text that ends at the wrong depth: where `signs` points, or else at its end.

use storyplan_grammar::Rule;
use storyplan_model::{Diagnostic, Fix, Span, TextEdit};

use crate::messages::error;
use crate::tokens::Token;
use crate::tuning::MAX_HUNTS;
use crate::{Place, Report, signs};

pub fn unclosed(span: Span) -> Diagnostic {
    error("unclosed-parenthesis", span, "this `(` is never closed").with_help("add the missing `)`")
}

pub fn surplus(span: Span) -> Diagnostic {
    error("extra-parenthesis", span, "this `)` has no `(` to match").with_help("remove it")
}

/// The tokens from one landmark to the next.
pub struct Stretch<'p, 't> {
    text: &'t str,
    place: Place<'p>,
    tokens: Vec<Token<'t>>,
    /// After the last token.
    depth: isize,
    /// The offsets of the parentheses that are open at its start.
    enclosing: Vec<usize>,
}

impl<'p, 't> Stretch<'p, 't> {
    pub fn new(text: &'t str, place: Place<'p>) -> Self {
        Self { text, place, tokens: Vec::new(), depth: 0, enclosing: Vec::new() }
    }

    /// Returns the depth after `token`.
    pub fn push(&mut self, token: Token<'t>) -> isize {
        self.tokens.push(token);
        self.depth += isize::from(token.opens()) - isize::from(token.closes());
        self.depth
    }

    /// Gives up its tokens, mended so that they end at depth `wanted`, and starts the next stretch there.
    pub fn balance(
        &mut self,
        wanted: usize,
        report: &mut Report,
    ) -> impl Iterator<Item = Token<'t>> + use<'_, 'p, 't> {
        if let (Some(first), Some(last)) = (self.tokens.first(), self.tokens.last()) {
            let extent = (self.place)(first.start, last.end());
            let mut errors = Vec::new();
            while self.depth != wanted as isize && errors.len() < MAX_HUNTS {
                let found = if self.depth > wanted as isize { self.close_one() } else { self.open_one() };
                let Some(error) = found else { break };
                errors.push(error);
            }
            errors.extend(self.settle_at_end(wanted, extent.end as usize));
            if let [only] = &mut errors[..] {
                only.fixes[0].is_certain = signs::leaves_no_choice(&self.tokens);
            }
            report.add_damage(extent, errors);
        }
        self.tokens.drain(..)
    }

    /// Removes the last `)`s or adds more, with one error however many it takes.
    fn settle_at_end(&mut self, wanted: usize, end: usize) -> Option<Diagnostic> {
        let excess = usize::try_from(wanted as isize - self.depth).unwrap_or(0);
        let closers = self.tokens.iter().rev().filter(|it| it.closes() && !it.is_supplied);
        let first_removed = closers.take(excess).last().map_or(usize::MAX, |it| it.start);
        let mut removed = Vec::new();
        self.tokens.retain(|token| {
            if token.opens() {
                self.enclosing.push(token.start);
            }
            let is_surplus = token.closes()
                && ((token.start >= first_removed && !token.is_supplied) || self.enclosing.pop().is_none());
            if is_surplus && !token.is_supplied {
                removed.push(*token);
            }
            !is_surplus
        });
        let left_open = self.enclosing.split_off(wanted.min(self.enclosing.len()));
        self.tokens.extend(left_open.iter().map(|_| Token::supplied(Rule::close, end)));
        self.depth = self.enclosing.len() as isize;

        let Some(first) = removed.first() else {
            return left_open.last().map(|&open| self.unclosed_until(open, end, left_open.len()));
        };
        let mut fix = self.removal(first);
        fix.edits.extend(removed[1..].iter().flat_map(|token| self.removal(token).edits));
        if !left_open.is_empty() {
            fix.edits.push(TextEdit { span: (self.place)(end, end), text: ")".repeat(left_open.len()) });
        }
        Some(surplus((self.place)(first.start, first.end())).with_fix(fix))
    }

    /// Supplies a missing `)` or removes a `(`, if something shows which.
    fn close_one(&mut self) -> Option<Diagnostic> {
        if let Some(index) = signs::doubled_open(&self.tokens) {
            return Some(self.remove(index, "this `(` is one too many"));
        }
        let (open, next) = signs::missing_close(&self.tokens)?;
        let open = self.tokens[open].start;
        let end = self.tokens[next - 1].end();
        self.supply(next, Token::supplied(Rule::close, end));
        Some(self.unclosed_until(open, end, 1))
    }

    /// Supplies a missing `(` or removes a `)`, if something shows which.
    fn open_one(&mut self) -> Option<Diagnostic> {
        if let Some(index) = signs::missing_open(&self.tokens) {
            let word = self.tokens[index];
            self.supply(index, Token::supplied(Rule::open, word.start));
            let span = (self.place)(word.start, word.end());
            let missing = error("unopened-parenthesis", span, "a `(` is missing here");
            return Some(missing.with_help("add it before this word").with_fix(Fix::new(
                "add `(`",
                span.before(),
                "(",
            )));
        }
        let index = signs::early_close(&self.tokens)?;
        Some(self.remove(index, "this `)` ends its list too early"))
    }

    fn supply(&mut self, index: usize, token: Token<'t>) {
        self.push(token);
        self.tokens[index..].rotate_right(1);
    }

    fn remove(&mut self, index: usize, message: &str) -> Diagnostic {
        let token = self.tokens.remove(index);
        self.depth += if token.opens() { -1 } else { 1 };
        let extra = error("extra-parenthesis", (self.place)(token.start, token.end()), message);
        extra.with_help("remove it").with_fix(self.removal(&token))
    }

    fn unclosed_until(&self, open: usize, end: usize, count: usize) -> Diagnostic {
        let closers = ")".repeat(count);
        let end = (self.place)(end, end);
        unclosed((self.place)(open, open + 1))
            .with_related(end, "the `)` probably belongs here")
            .with_fix(Fix::new(format!("add `{closers}`"), end, closers))
    }

    fn removal(&self, parenthesis: &Token) -> Fix {
        let ends_word = |it: char| it.is_whitespace() || "();".contains(it);
        let parts_words = !self.text[..parenthesis.start].ends_with(ends_word)
            && self.text[parenthesis.end()..].starts_with(|it| !ends_word(it));
        let span = (self.place)(parenthesis.start, parenthesis.end());
        Fix::new(format!("remove `{}`", parenthesis.text), span, if parts_words { " " } else { "" })
    }
}
