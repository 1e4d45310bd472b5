//! Picks the likeliest wrong parenthesis in a stretch of text that ends at the wrong depth.
//!
//! With one `)` too few, the best sign is a list that holds more than its kind can, such as a fact
//! within a fact; the next best is a line indented as if a list had ended. With one too many, the signs
//! are a bare word where a list belongs, and a list that ends while its items go on. Failing these,
//! the fault is taken to be at the end of the stretch.

use storyplan_model::{Diagnostic, Span};

use super::tokens::Token;
use crate::report::error;

/// Faults hunted one by one in a stretch. Each hunt reads all of it.
const MAX_HUNTS: usize = 4;
const LISTS_OF_LISTS: &[&str] = &["and", "or", ":init", ":predicates", ":steps"];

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

pub fn unclosed(span: Span) -> Diagnostic {
    error("unclosed-parenthesis", span, "this `(` is never closed").with_help("add the missing `)`")
}

pub fn surplus(span: Span) -> Diagnostic {
    error("extra-parenthesis", span, "this `)` has no `(` to match").with_help("remove it")
}

/// The tokens from one landmark to the next.
#[derive(Default)]
pub struct Stretch<'t> {
    pub tokens: Vec<Token<'t>>,
    /// After the last token.
    pub depth: isize,
    /// The offsets of the parentheses that are open at its start.
    enclosing: Vec<usize>,
}

/// A list that is open at some point of a stretch.
struct OpenList {
    /// The index of its `(`.
    open: usize,
    lists: usize,
    first_list_column: Option<usize>,
}

impl<'t> Stretch<'t> {
    pub fn push(&mut self, token: Token<'t>) {
        self.depth += isize::from(token.opens()) - isize::from(token.closes());
        self.tokens.push(token);
    }

    /// Balances the stretch so that it ends at depth `wanted`, and starts the next one there.
    pub fn finish(
        &mut self,
        wanted: usize,
        place: &dyn Fn(usize, usize) -> Span,
    ) -> (Vec<Diagnostic>, Vec<Mend>) {
        let (mut errors, mut mends) = (Vec::new(), Vec::new());
        let at = |offset: usize| place(offset, offset + 1);
        while self.depth != wanted as isize && errors.len() < MAX_HUNTS {
            let found =
                if self.depth > wanted as isize { self.close_one(place) } else { self.open_one(place) };
            let Some((error, mend)) = found else { break };
            errors.push(error);
            mends.push(mend);
        }

        let hunted = errors.len();
        let mut open = std::mem::take(&mut self.enclosing);
        let excess = wanted as isize - self.depth;
        let last_closers = self.tokens.iter().rev().filter(|it| it.closes() && it.column != usize::MAX);
        let first_removed =
            last_closers.take(excess.max(0) as usize).last().map_or(usize::MAX, |it| it.start);
        for token in &self.tokens {
            if token.opens() {
                open.push(token.start);
            } else if token.closes() && (token.start >= first_removed || open.pop().is_none()) {
                if errors.len() == hunted {
                    errors.push(surplus(at(token.start)));
                }
                mends.push(Mend::Remove(token.start));
            }
        }
        let end = self.tokens.last().map_or(0, Token::end);
        for start in open.drain(wanted.min(open.len())..).rev() {
            if errors.len() == hunted {
                errors.push(unclosed_at(at(start), place(end, end)));
            }
            mends.push(Mend::Insert(end, ')'));
        }
        self.tokens.clear();
        (self.depth, self.enclosing) = (open.len() as isize, open);
        (errors, mends)
    }

    /// Supplies a missing `)`, if something shows where it belongs.
    fn close_one(&mut self, place: &dyn Fn(usize, usize) -> Span) -> Option<(Diagnostic, Mend)> {
        let (open, next) = self.find(Self::is_overfull).or_else(|| self.find(Self::is_outdented))?;
        let (start, end) = (self.tokens[open].start, self.tokens[next - 1].end());
        self.insert(next, ")", end);
        Some((unclosed_at(place(start, start + 1), place(end, end)), Mend::Insert(end, ')')))
    }

    /// Supplies a missing `(` or removes a `)`, if something shows which.
    fn open_one(&mut self, place: &dyn Fn(usize, usize) -> Span) -> Option<(Diagnostic, Mend)> {
        if let Some((_, word)) = self.find(Self::is_bare_word) {
            let token = self.tokens[word];
            self.insert(word, "(", token.start);
            let missing =
                error("extra-parenthesis", place(token.start, token.end()), "a `(` is missing here");
            return Some((missing.with_help("add it before this word"), Mend::Insert(token.start, '(')));
        }
        let token = self.tokens.remove(self.early_close()?);
        self.depth += 1;
        let message = "this `)` ends its list too early";
        let early =
            error("extra-parenthesis", place(token.start, token.end()), message).with_help("remove it");
        Some((early, Mend::Remove(token.start)))
    }

    fn insert(&mut self, index: usize, text: &'static str, start: usize) {
        self.push(Token { text, start, column: usize::MAX, starts_line: false });
        self.tokens[index..].rotate_right(1);
    }

    /// The first token at which `is_sign` holds of the open lists, and the `(` of the innermost of them.
    fn find(&self, is_sign: fn(&Self, &[OpenList], usize) -> bool) -> Option<(usize, usize)> {
        let mut open: Vec<OpenList> = Vec::new();
        for (index, token) in self.tokens.iter().enumerate() {
            if token.closes() {
                open.pop();
                continue;
            }
            if let Some(list) = open.last().filter(|list| index > list.open + 1)
                && is_sign(self, &open, index)
            {
                return Some((list.open, index));
            }
            if token.opens() {
                if let Some(list) = open.last_mut() {
                    list.lists += 1;
                    list.first_list_column.get_or_insert(token.column);
                }
                open.push(OpenList { open: index, lists: 0, first_list_column: None });
            }
        }
        None
    }

    fn head(&self, list: &OpenList) -> &Token<'t> {
        &self.tokens[list.open + 1]
    }

    fn is_overfull(&self, open: &[OpenList], index: usize) -> bool {
        let Some(list) = open.last() else { return false };
        let is_type = self.tokens[index - 1].text == "-";
        let head = self.head(list);
        let room = match head.text.to_ascii_lowercase().as_str() {
            "and" | "or" | "(" | "define" => usize::MAX,
            "not" | ":not" | "intends" | "delegated" | "always" | "sometime" | "at-most-once"
            | "non-executed" | "require-step" | "forbid-step" => 1,
            "when" | "imply" | "forall" | "exists" | "=" | "increase" | "sometime-before"
            | "sometime-after" => 2,
            "at" if self.tokens[list.open + 2].is_one_of(&["end"]) => 1,
            _ if head.text.starts_with(':') => usize::MAX,
            _ => 0,
        };
        self.tokens[index].opens() && !is_type && list.lists >= room
    }

    fn is_outdented(&self, open: &[OpenList], index: usize) -> bool {
        // The outermost formula can only end with the stretch, however its lines hang.
        let outermost = if self.tokens.get(1).is_some_and(|it| it.is_one_of(&[":goal"])) { 2 } else { 1 };
        let Some(list) = open.last().filter(|_| open.len() > outermost) else { return false };
        let token = &self.tokens[index];
        token.starts_line
            && token.column <= self.tokens[list.open].column
            && list.first_list_column.is_some_and(|column| token.column < column)
            && !self.head(list).is_one_of(&["forall", "exists", "when", "imply"])
    }

    fn is_bare_word(&self, open: &[OpenList], index: usize) -> bool {
        let token = &self.tokens[index];
        let holds_lists =
            |list| self.head(list).is_one_of(LISTS_OF_LISTS) || self.head(list).is_one_of(&["not"]);
        !token.opens() && !token.text.starts_with('?') && open.last().is_some_and(holds_lists)
    }

    /// The `)` that ends the stretch's outermost list, if more than parentheses follows it.
    fn early_close(&self) -> Option<usize> {
        let last_word = self.tokens.iter().rposition(|token| !token.closes())?;
        let mut depth = 0;
        self.tokens[..last_word].iter().position(|token| {
            depth += isize::from(token.opens()) - isize::from(token.closes());
            token.closes() && depth <= 0 && token.column != usize::MAX
        })
    }
}

fn unclosed_at(open: Span, likely_end: Span) -> Diagnostic {
    unclosed(open).with_related(likely_end, "the `)` probably belongs here")
}
