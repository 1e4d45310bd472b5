//! Balances a stretch of text that ends at the wrong depth: where `signs` points, or else at its end.

use storyplan_model::{Diagnostic, Span};

use crate::Place;
use crate::messages::error;
use crate::signs;
use crate::tokens::Token;
use crate::tuning::MAX_HUNTS;

pub enum Mend {
    Insert(usize, char),
    Remove(usize),
}

impl Mend {
    pub fn offset(&self) -> usize {
        let (Self::Insert(offset, _) | Self::Remove(offset)) = self;
        *offset
    }
}

/// What is wrong with one stretch.
pub struct Fault {
    pub errors: Vec<Diagnostic>,
    pub(crate) mends: Vec<Mend>,
    /// Its structure is a guess, so further findings in it would be noise.
    pub extent: Span,
}

pub fn unclosed(span: Span) -> Diagnostic {
    error("unclosed-parenthesis", span, "this `(` is never closed").with_help("add the missing `)`")
}

pub fn surplus(span: Span) -> Diagnostic {
    error("extra-parenthesis", span, "this `)` has no `(` to match").with_help("remove it")
}

fn unclosed_until(open: usize, end: usize, place: Place) -> Diagnostic {
    unclosed(place(open, open + 1)).with_related(place(end, end), "the `)` probably belongs here")
}

/// The tokens from one landmark to the next.
#[derive(Default)]
pub struct Stretch<'t> {
    tokens: Vec<Token<'t>>,
    /// After the last token.
    depth: isize,
    /// The offsets of the parentheses that are open at its start.
    enclosing: Vec<usize>,
}

impl<'t> Stretch<'t> {
    /// Returns the depth after `token`.
    pub fn push(&mut self, token: Token<'t>) -> isize {
        self.tokens.push(token);
        self.depth += isize::from(token.opens()) - isize::from(token.closes());
        self.depth
    }

    /// Balances the stretch so that it ends at depth `wanted`, and starts the next one there.
    pub fn finish(&mut self, wanted: usize, place: Place) -> Option<Fault> {
        let extent = place(self.tokens.first()?.start, self.tokens.last()?.end());
        let mut fault = Fault { errors: Vec::new(), mends: Vec::new(), extent };
        while self.depth != wanted as isize && fault.errors.len() < MAX_HUNTS {
            let found =
                if self.depth > wanted as isize { self.close_one(place) } else { self.open_one(place) };
            let Some((error, mend)) = found else { break };
            fault.errors.push(error);
            fault.mends.push(mend);
        }
        self.settle_at_end(wanted, place, &mut fault);
        (!fault.errors.is_empty()).then_some(fault)
    }

    /// Removes the last `)`s or adds more, with one error however many it takes.
    fn settle_at_end(&mut self, wanted: usize, place: Place, fault: &mut Fault) {
        let mut first_error = None;
        let excess = usize::try_from(wanted as isize - self.depth).unwrap_or(0);
        let closers = self.tokens.iter().rev().filter(|it| it.closes() && !it.is_supplied);
        let first_removed = closers.take(excess).last().map_or(usize::MAX, |it| it.start);
        for token in &self.tokens {
            if token.opens() {
                self.enclosing.push(token.start);
            } else if token.closes()
                && (token.start >= first_removed || self.enclosing.pop().is_none())
                && !token.is_supplied
            {
                first_error.get_or_insert_with(|| surplus(place(token.start, token.end())));
                fault.mends.push(Mend::Remove(token.start));
            }
        }
        let end = fault.extent.end as usize;
        for open in self.enclosing.drain(wanted.min(self.enclosing.len())..).rev() {
            first_error.get_or_insert_with(|| unclosed_until(open, end, place));
            fault.mends.push(Mend::Insert(end, ')'));
        }
        fault.errors.extend(first_error);
        self.tokens.clear();
        self.depth = self.enclosing.len() as isize;
    }

    /// Supplies a missing `)` or removes a `(`, if something shows which.
    fn close_one(&mut self, place: Place) -> Option<(Diagnostic, Mend)> {
        if let Some(index) = signs::doubled_open(&self.tokens) {
            return Some(self.remove(index, "this `(` is one too many", place));
        }
        let (open, next) = signs::missing_close(&self.tokens)?;
        let open = self.tokens[open].start;
        let end = self.tokens[next - 1].end();
        self.supply(next, ")", end);
        Some((unclosed_until(open, end, place), Mend::Insert(end, ')')))
    }

    /// Supplies a missing `(` or removes a `)`, if something shows which.
    fn open_one(&mut self, place: Place) -> Option<(Diagnostic, Mend)> {
        if let Some(index) = signs::missing_open(&self.tokens) {
            let word = self.tokens[index];
            self.supply(index, "(", word.start);
            let missing =
                error("unopened-parenthesis", place(word.start, word.end()), "a `(` is missing here");
            return Some((missing.with_help("add it before this word"), Mend::Insert(word.start, '(')));
        }
        let index = signs::early_close(&self.tokens)?;
        Some(self.remove(index, "this `)` ends its list too early", place))
    }

    fn supply(&mut self, index: usize, text: &'static str, start: usize) {
        self.push(Token { text, start, column: 0, starts_line: false, is_supplied: true });
        self.tokens[index..].rotate_right(1);
    }

    fn remove(&mut self, index: usize, message: &str, place: Place) -> (Diagnostic, Mend) {
        let token = self.tokens.remove(index);
        self.depth += if token.opens() { -1 } else { 1 };
        let extra =
            error("extra-parenthesis", place(token.start, token.end()), message).with_help("remove it");
        (extra, Mend::Remove(token.start))
    }
}
