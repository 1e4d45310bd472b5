//! Finds unbalanced parentheses and mends them, so that the rest of the file can still be checked.
//!
//! Landmarks cut the text into stretches whose change of depth is known beforehand, which confines a
//! fault to one stretch even if another elsewhere cancels it. `blame` then picks the place within it.

use std::borrow::Cow;

use storyplan_model::{Diagnostic, SourceId, Span};

use crate::blame::{Fault, Mend, Stretch, surplus, unclosed};
use crate::landmarks::Landmarks;
use crate::limits::MAX_NESTING;
use crate::messages::{error, over_limit};
use crate::tokens::{Token, tokens};
use crate::{Document, Place, parse};

/// A file's text with balanced parentheses, nested within the limit.
pub struct Balanced<'t> {
    text: Cow<'t, str>,
    source: SourceId,
    /// The offsets in `text` of the parentheses that were put in, in ascending order.
    inserted: Vec<usize>,
}

pub struct Mended<'t> {
    pub faults: Vec<Fault>,
    /// `None` if the guesses at the faults leave it unreadable.
    pub text: Option<Balanced<'t>>,
}

/// The error is one after which there is no point in reading on.
pub fn balance(text: &str, source: SourceId) -> Result<Mended<'_>, Diagnostic> {
    let place = |start: usize, end: usize| Span { source, start: start as u32, end: end as u32 };
    let mut balanced = Balanced { text: Cow::Borrowed(text), source, inserted: Vec::new() };
    let mut faults = find_faults(text, &place)?;
    let mends: Vec<_> = faults.iter_mut().flat_map(|fault| std::mem::take(&mut fault.mends)).collect();
    if !mends.is_empty() {
        balanced.apply(text, mends);
        if check_nesting(&balanced.text, &place).is_err() {
            return Ok(Mended { faults, text: None });
        }
    }
    Ok(Mended { faults, text: Some(balanced) })
}

impl Balanced<'_> {
    fn apply(&mut self, original: &str, mut mends: Vec<Mend>) {
        mends.sort_by_key(Mend::offset);
        let mut text = String::new();
        let mut copied = 0;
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
    pub fn parse(&self) -> Result<Document<'_>, Diagnostic> {
        let original = |offset: usize| (offset - self.inserted.partition_point(|&it| it < offset)) as u32;
        let place = |start, end| Span { source: self.source, start: original(start), end: original(end) };
        parse(&self.text, &place)
    }
}

fn find_faults(text: &str, place: Place) -> Result<Vec<Fault>, Diagnostic> {
    /// The most tokens that it takes to recognise a landmark.
    const LOOKAHEAD: usize = 4;
    let mut faults = Vec::new();
    let mut landmarks = Landmarks::default();
    let mut stretch = Stretch::default();
    let mut scan = tokens(text);
    let mut ahead: Vec<Token> = scan.by_ref().take(LOOKAHEAD).collect();
    let mut follows_open = false;
    loop {
        if let Some(depth) = landmarks.depth_before(follows_open, &ahead) {
            faults.extend(stretch.finish(depth, place));
        }
        if ahead.is_empty() {
            return Ok(faults);
        }
        let token = ahead.remove(0);
        ahead.extend(scan.next());
        follows_open = token.opens();
        check_token(&token, stretch.push(token), place)?;
    }
}

/// Finds the faults after which there is no point in reading on. `depth` is that after `token`.
fn check_token(token: &Token, depth: isize, place: Place) -> Result<(), Diagnostic> {
    let span = || place(token.start, token.end());
    if token.text == "#|" {
        Err(error("unclosed-comment", span(), "this comment is never closed").with_help("end it with `|#`"))
    } else if depth > MAX_NESTING as isize {
        Err(over_limit(span(), "levels of nested parentheses", MAX_NESTING))
    } else {
        Ok(())
    }
}

/// The first plain fault of balance or depth.
pub fn check_nesting(text: &str, place: Place) -> Result<(), Diagnostic> {
    let mut open = Vec::new();
    for token in tokens(text) {
        if token.opens() {
            open.push(token.start);
        } else if token.closes() && open.pop().is_none() {
            return Err(surplus(place(token.start, token.end())));
        }
        check_token(&token, open.len() as isize, place)?;
    }
    open.pop().map_or(Ok(()), |start| Err(unclosed(place(start, start + 1))))
}
