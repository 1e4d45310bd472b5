//! The things that a world names, each with all of its mentions.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use storyplan_model::Span;
use storyplan_syntax::{Mention, Role};

use crate::{Kind, Reading};

pub struct Symbol {
    pub kind: Kind,
    /// In the order of the text, declarations included.
    pub mentions: Vec<Span>,
    /// None if it is unknown or declared by its use, and several if it is overloaded.
    pub declarations: Vec<Declaration>,
}

#[derive(Clone, Copy)]
pub struct Declaration {
    pub name: Span,
    /// All of it, or for a variable its scope.
    pub form: Span,
    pub of_type: Option<Span>,
}

pub struct Symbols {
    pub reading: Reading,
    list: Vec<Symbol>,
    /// Each mention's index into the list.
    by_place: BTreeMap<Span, usize>,
}

#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Named(Kind, String),
    /// By where it is declared.
    Variable(Span),
}

impl Symbols {
    pub fn new(reading: Reading) -> Self {
        let mut mentions: BTreeMap<Span, Mention> = BTreeMap::new();
        for &mention in
            reading.mentions.iter().filter(|it| it.kind != Kind::Keyword && !it.span.range().is_empty())
        {
            // A reader may take a name for a use before it sees that this declares it.
            if matches!(mention.role, Role::Declaration { .. }) || !mentions.contains_key(&mention.span) {
                mentions.insert(mention.span, mention);
            }
        }
        let mut symbols = Self { reading, list: Vec::new(), by_place: BTreeMap::new() };
        let mut indexes = HashMap::new();
        let mut placeholders = Vec::new();
        for Mention { span, kind, role } in mentions.into_values() {
            let identity = match role {
                Role::Placeholder(subject) => {
                    placeholders.push((span, subject));
                    continue;
                }
                Role::BoundBy(binder) => Identity::Variable(binder),
                _ if kind == Kind::Variable => Identity::Variable(span),
                _ => Identity::Named(kind, symbols.key(span)),
            };
            let index = *indexes.entry(identity).or_insert(symbols.list.len());
            if index == symbols.list.len() {
                symbols.list.push(Symbol { kind, mentions: Vec::new(), declarations: Vec::new() });
            }
            symbols.add(span, index);
            if let Role::Declaration { form, of_type } = role {
                symbols.list[index].declarations.push(Declaration { name: span, form, of_type });
            }
        }
        for (span, subject) in placeholders {
            let key = symbols.key(span);
            let is_named = |&index: &usize| symbols.key(symbols.list[index].mentions[0]) == key;
            if let Some(index) = symbols.placeholders_of(subject).into_iter().find(is_named) {
                symbols.add(span, index);
            }
        }
        symbols.list.iter_mut().for_each(|symbol| symbol.mentions.sort());
        symbols
    }

    fn add(&mut self, span: Span, index: usize) {
        self.list[index].mentions.push(span);
        self.by_place.insert(span, index);
    }

    fn key(&self, span: Span) -> String {
        self.reading.language.key(self.reading.text(span)).into_owned()
    }

    pub fn all(&self) -> &[Symbol] {
        &self.list
    }

    /// The mention that a cursor is in or beside, or on the `?` of, and what it names.
    pub fn at(&self, cursor: Span) -> Option<(Span, &Symbol)> {
        let next = Span { start: cursor.start + 1, end: u32::MAX, ..cursor };
        let is_at = |span: Span| {
            span.encloses(cursor)
                || (span.before() == next.before()
                    && self.reading.text(Span { end: span.start, ..cursor }) == "?")
        };
        let (&span, &index) = self.by_place.range(..=next).rev().take(2).find(|(span, _)| is_at(**span))?;
        Some((span, &self.list[index]))
    }

    /// As it is declared, or else first used, with its `?` if it has one.
    pub fn name(&self, symbol: &Symbol) -> String {
        let mark = if symbol.kind == Kind::Variable { self.reading.language.variable_mark() } else { "" };
        [mark, self.reading.text(symbol.definitions()[0])].concat()
    }

    /// The index of the symbol of each mention, in the order of the text.
    pub(crate) fn indexes(&self) -> impl Iterator<Item = usize> {
        self.by_place.values().copied()
    }

    fn mentioned_within(&self, extent: Span) -> impl Iterator<Item = usize> {
        self.by_place.range(extent.before()..extent.after()).map(|(_, &index)| index)
    }

    /// The indexes of the variables that a template may name, if this is where it names its subject.
    pub(crate) fn placeholders_of(&self, subject: Span) -> Vec<usize> {
        let is_variable = |index: &usize| self.list[*index].kind == Kind::Variable;
        // The subject may be a formula, with variables of its own.
        let own: Vec<usize> = self.mentioned_within(subject).filter(is_variable).collect();
        if !own.is_empty() {
            return own;
        }
        let declarations = self.mentioned_within(subject).flat_map(|index| &self.list[index].declarations);
        let parameters = declarations.flat_map(|declared| {
            let is_parameter =
                |index: &usize| self.list[*index].declarations.iter().any(|it| it.form == declared.form);
            self.mentioned_within(declared.form).filter(is_variable).filter(is_parameter)
        });
        parameters.collect()
    }
}

impl Symbol {
    /// The names in its declarations, or else its first use.
    pub fn definitions(&self) -> Vec<Span> {
        match self.declarations.is_empty() {
            true => vec![self.mentions[0]],
            false => self.declarations.iter().map(|it| it.name).collect(),
        }
    }
}
