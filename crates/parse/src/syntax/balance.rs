//! Finds unbalanced parentheses and mends them, so that the rest of the file can still be checked.
//!
//! Some tokens can only stand at one depth: `(define` at 0, `(:action` at 1, `:effect` at 2. These
//! landmarks cut the text into stretches whose change of depth is known beforehand, which confines a
//! fault to one stretch even if another elsewhere cancels it. `blame` then picks the place within it.

use std::borrow::Cow;

use storyplan_model::{Diagnostic, SourceId, Span};

use super::blame::{Mend, Stretch};
use super::tokens::{Token, tokens};
use super::{Document, parse};
use crate::limits::MAX_NESTING;
use crate::report::{Report, error};

const SECTIONS: &[&str] = &[
    ":action",
    ":axiom",
    ":constants",
    ":constraints",
    ":delegatable",
    ":derived",
    ":domain",
    ":functions",
    ":goal",
    ":init",
    ":intendable",
    ":metric",
    ":objects",
    ":predicates",
    ":requirements",
    ":steps",
    ":types",
];
const KEYS: &[&str] =
    &[":parameters", ":precondition", ":effect", ":actors", ":agents", ":vars", ":context", ":implies"];

/// A file's text with balanced parentheses, nested within the limit.
pub struct Balanced<'t> {
    text: Cow<'t, str>,
    source: SourceId,
    /// The offsets in `text` of the parentheses that were put in, in ascending order.
    inserted: Vec<usize>,
}

impl<'t> Balanced<'t> {
    pub fn new(text: &'t str, source: SourceId, report: &mut Report) -> Option<Self> {
        let place = |start: usize, end: usize| Span { source, start: start as u32, end: end as u32 };
        let mut balanced = Self { text: Cow::Borrowed(text), source, inserted: Vec::new() };
        let mut mends = report.value_of(find_mends(text, &place))?;
        for (faults, _, extent) in &mut mends {
            faults.drain(..).for_each(|fault| report.add(fault));
            report.mark_damaged(*extent);
        }
        if !mends.is_empty() {
            balanced.apply(text, mends.into_iter().flat_map(|(_, mends, _)| mends).collect());
            // A guess that leaves the text unreadable has been reported already.
            check_nesting(&balanced.text, &place).ok()?;
        }
        Some(balanced)
    }

    fn apply(&mut self, original: &str, mut mends: Vec<Mend>) {
        mends.sort_by_key(Mend::offset);
        let (mut text, mut copied) = (String::new(), 0);
        for mend in mends {
            text.push_str(&original[copied..mend.offset().max(copied)]);
            copied = mend.offset().max(copied);
            match mend {
                Mend::Insert(_, parenthesis) => {
                    self.inserted.push(text.len());
                    text.push(parenthesis);
                }
                Mend::Remove(_) => {
                    text.push(' ');
                    copied += 1;
                }
            }
        }
        self.text = Cow::Owned(text + &original[copied..]);
    }

    /// Spans refer to the text as the author wrote it.
    pub fn parse(&self, report: &mut Report) -> Option<Document<'_>> {
        let original = |offset: usize| (offset - self.inserted.partition_point(|&it| it < offset)) as u32;
        let place = |start, end| Span { source: self.source, start: original(start), end: original(end) };
        report.value_of(parse(&self.text, &place))
    }
}

/// For each faulty stretch: its errors, the changes that balance it, and its extent.
type Faults = Vec<(Vec<Diagnostic>, Vec<Mend>, Span)>;

fn find_mends(text: &str, place: &dyn Fn(usize, usize) -> Span) -> Result<Faults, Diagnostic> {
    let mut faults = Faults::new();
    let mut landmarks = Landmarks::default();
    let mut stretch = Stretch::default();
    let mut scan = tokens(text).peekable();
    let mut previous = None;
    loop {
        let token = scan.next();
        let depth = match &token {
            Some(token) => landmarks.depth_before(previous.as_ref(), token, scan.peek()),
            None => Some(0),
        };
        if let Some(depth) = depth {
            let end = token.map_or(text.len(), |token| token.start);
            let extent = place(stretch.tokens.first().map_or(end, |first| first.start), end);
            let (errors, mends) = stretch.finish(depth, place);
            if !errors.is_empty() {
                faults.push((errors, mends, extent));
            }
        }
        let Some(token) = token else { return Ok(faults) };
        stretch.push(token);
        if stretch.depth > MAX_NESTING as isize {
            return Err(too_deep(place(token.start, token.end())));
        }
        previous = Some(token);
    }
}

#[derive(Default)]
struct Landmarks {
    in_definition: bool,
    /// The depth of the keys of the action or trigger that is being read.
    key_depth: Option<usize>,
}

impl Landmarks {
    /// The depth that the text must have just before `token`, if that is a landmark.
    fn depth_before(
        &mut self,
        previous: Option<&Token>,
        token: &Token,
        next: Option<&Token>,
    ) -> Option<usize> {
        let follows_open = previous.is_some_and(Token::opens);
        if !token.opens() {
            let is_key = token.text.starts_with(':') && !follows_open && token.is_one_of(KEYS);
            return self.key_depth.filter(|_| is_key);
        }
        let head = next?;
        if head.is_one_of(&["define"]) {
            *self = Self { in_definition: true, key_depth: None };
            return Some(0);
        }
        if head.is_one_of(&["action"]) && previous.is_some_and(|it| it.is_one_of(&["define"])) {
            self.key_depth = Some(1);
        } else if self.in_definition && head.text.starts_with(':') && head.is_one_of(SECTIONS) {
            self.key_depth = head.is_one_of(&[":action", ":axiom"]).then_some(2);
            return Some(1);
        }
        None
    }
}

fn too_deep(span: Span) -> Diagnostic {
    error("over-limit", span, format!("parentheses are nested too deeply: the limit is {MAX_NESTING} levels"))
}

/// The first plain fault of balance or depth.
pub fn check_nesting(text: &str, place: &dyn Fn(usize, usize) -> Span) -> Result<(), Diagnostic> {
    let mut open = Vec::new();
    for token in tokens(text) {
        let span = || place(token.start, token.end());
        if token.opens() {
            open.push(token.start);
            if open.len() > MAX_NESTING {
                return Err(too_deep(span()));
            }
        } else if token.closes() && open.pop().is_none() {
            return Err(super::blame::surplus(span()));
        }
    }
    open.pop().map_or(Ok(()), |start| Err(super::blame::unclosed(place(start, start + 1))))
}
