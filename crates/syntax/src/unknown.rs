//! Names that nothing declares. Each gives one error, however often it is used.

use hashbrown::{HashMap, HashSet};
use storyplan_model::{Diagnostic, Fix, Severity, Span, TextEdit, did_you_mean, is_plain_slip};

use crate::messages::{error, quoted, respelling};
use crate::tuning::MAX_OTHER_USES;
use crate::{Node, Report};

/// A name at one place.
#[derive(Clone, Copy)]
pub struct Word<'t> {
    pub text: &'t str,
    /// The same for every spelling of the name.
    pub key: &'t str,
    pub span: Span,
}

impl<'t> From<&'t Node<'_>> for Word<'t> {
    fn from(node: &'t Node) -> Self {
        Self { text: if node.is_list() { "(...)" } else { node.text() }, key: node.key(), span: node.span }
    }
}

#[derive(Clone)]
pub struct Unknown {
    pub name: String,
    pub uses: Vec<Span>,
    /// The known name that it may be a misspelling of.
    pub near: Option<String>,
    /// Whether it can hardly be anything but that, if it is used only once.
    pub is_plain_slip: bool,
    /// For the reader to add other fixes to. One may be certain only if the name is no plain slip.
    pub diagnostic: Diagnostic,
}

impl Unknown {
    /// The fix that puts `meant` at each of its uses.
    pub fn respelling(&self, meant: &str) -> Fix {
        let mut uses = self.uses.clone();
        uses.sort_unstable();
        uses.dedup();
        let edits = uses.iter().map(|&span| TextEdit { span, text: meant.to_owned() }).collect();
        Fix { edits, ..respelling(&self.name, meant, uses[0]) }
    }
}

#[derive(Clone, Default)]
pub struct Unknowns {
    list: Vec<Unknown>,
    /// Indexes into the list, by noun, name, and the scope of a variable.
    places: HashMap<(&'static str, String, Option<Span>), usize>,
    /// Names whose declarations have had an error.
    excused: HashSet<String>,
}

impl Unknowns {
    pub fn count(&self, severity: Severity) -> usize {
        self.list.iter().filter(|it| it.diagnostic.severity == severity).count()
    }

    pub fn diagnostics(self, may_be_certain: bool) -> impl Iterator<Item = Diagnostic> {
        self.list.into_iter().map(move |mut unknown| {
            unknown.uses.sort_unstable();
            unknown.uses.dedup();
            let respelling = unknown.near.as_ref().map(|near| unknown.respelling(near));
            let Unknown { uses, is_plain_slip, mut diagnostic, .. } = unknown;
            diagnostic.span = Some(uses[0]);
            for &other in uses[1..].iter().take(MAX_OTHER_USES) {
                diagnostic = diagnostic.with_related(other, "also used here");
            }
            if let Some(fix) = respelling {
                diagnostic.fixes.insert(0, fix.certain_if(is_plain_slip && uses.len() == 1));
            }
            diagnostic.fixes.iter_mut().for_each(|fix| fix.is_certain &= may_be_certain);
            diagnostic
        })
    }
}

impl Report {
    /// Reports a name that is not among `known`, with the nearest that is, or else with `advice`.
    pub fn unknown<'k, 'w, T>(
        &mut self,
        code: &'static str,
        name: impl Into<Word<'w>>,
        known: impl IntoIterator<Item = &'k str>,
        advice: &str,
    ) -> Option<T> {
        let name = name.into();
        let noun = code.trim_start_matches("unknown-");
        let fault = error(code, name.span, format!("unknown {noun} {}", quoted(name.text)));
        self.unknown_within(None, noun, name, known, fault.with_help(advice))
    }

    /// Likewise with another error, for a `noun` that would be the same one only within `scope`.
    pub fn unknown_within<'k, T>(
        &mut self,
        scope: Option<Span>,
        noun: &'static str,
        name: Word,
        known: impl IntoIterator<Item = &'k str>,
        fault: Diagnostic,
    ) -> Option<T> {
        let place = (noun, name.key.to_owned(), scope);
        if let Some(&index) = self.unknowns.places.get(&place) {
            let unknown = &mut self.unknowns.list[index];
            unknown.uses.push(name.span);
            if unknown.diagnostic.is_error() {
                self.count_hidden_error();
            }
            return None;
        }
        if self.unknowns.excused.contains(name.key) {
            self.count_hidden_error();
            return None;
        }
        let mut diagnostic = self.admit(fault)?;
        let known: Vec<&str> = known.into_iter().collect();
        let near = self.suggester.nearest(name.key, known.iter().copied());
        let rivals = known.iter().copied().filter(|&it| Some(it) != near);
        let is_slip_for = |meant: &str| is_plain_slip(name.key, meant);
        let is_plain_slip = near.is_some_and(is_slip_for)
            && !self.suggester.nearest(name.key, rivals).is_some_and(is_slip_for);
        if let Some(near) = near {
            diagnostic = diagnostic.with_help(did_you_mean(near));
        }
        self.unknowns.places.insert(place, self.unknowns.list.len());
        let near = near.map(str::to_owned);
        let unknown =
            Unknown { name: name.text.to_owned(), uses: vec![name.span], near, is_plain_slip, diagnostic };
        self.unknowns.list.push(unknown);
        None
    }

    /// Lets later uses of a name pass, because what should have declared it has had an error.
    pub fn excuse_name(&mut self, key: &str) {
        self.unknowns.excused.insert(key.to_owned());
    }

    pub fn unknowns(&mut self) -> &mut Vec<Unknown> {
        &mut self.unknowns.list
    }

    /// A "did you mean" for `name`, or else `advice`.
    pub fn suggestion<'k>(
        &mut self,
        name: &str,
        known: impl IntoIterator<Item = &'k str>,
        advice: &str,
    ) -> String {
        self.suggester.nearest(name, known).map_or_else(|| advice.to_owned(), did_you_mean)
    }
}
