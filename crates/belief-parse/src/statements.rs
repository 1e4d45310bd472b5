//! Tokens to statements.

use storyplan_model::{Diagnostic, Span};
use storyplan_syntax::messages::{error, over_limit, quoted};

use crate::limits::MAX_PARAMETERS;
use crate::report::Report;
use crate::tokens::{DECLARING_WORDS, Kind, Text, Token, bracketed, span_of, split};
use crate::tree::{Statement, Tree, WrittenEvent, WrittenParameter};
use crate::{forms, precedence};

const ACTION_PARTS: [&str; 4] = ["precondition", "effect", "consenting", "observing"];

pub fn read<'t>(text: &Text<'t>, report: &mut Report) -> Vec<Statement<'t>> {
    let mut reader = Reader { text: text.text, report };
    let mut statements = Vec::new();
    for mut tokens in split(&text.tokens, ";") {
        // After a missing `;`, the rest is read as the next statement.
        while !tokens.is_empty() {
            let mut cursor = Cursor { rest: tokens, last: tokens[0].span };
            let read = reader.statement(&mut cursor);
            let Some(statement) = reader.report.value_of(read) else { break };
            statements.push(statement);
            if !cursor.rest.is_empty() {
                reader.report.add(cursor.expected("`;`"));
            }
            let declares = cursor
                .rest
                .first()
                .is_some_and(|it| it.text == "utility" || DECLARING_WORDS.contains(&it.text));
            tokens = if declares { cursor.rest } else { &[] };
        }
    }
    statements
}

struct Cursor<'a, 't> {
    rest: &'a [Token<'t>],
    /// Of the last token taken, to blame when there is no next.
    last: Span,
}

impl<'a, 't> Cursor<'a, 't> {
    fn expected(&self, what: &str) -> Diagnostic {
        match self.rest.first() {
            Some(next) => {
                error("malformed", next.span, format!("expected {what}, found {}", quoted(next.text)))
            }
            None => error("malformed", self.last, format!("expected {what} after this")),
        }
    }

    fn take_if(&mut self, fits: impl Fn(&Token) -> bool) -> Option<Token<'t>> {
        let (&next, rest) = self.rest.split_first().filter(|(next, _)| fits(next))?;
        self.rest = rest;
        self.last = next.span;
        Some(next)
    }

    fn has(&mut self, symbol: &str) -> bool {
        self.take_if(|next| next.text == symbol).is_some()
    }

    fn colon(&mut self) -> Result<(), Diagnostic> {
        if self.has(":") { Ok(()) } else { Err(self.expected("`:`")) }
    }

    fn name(&mut self, what: &str) -> Result<Token<'t>, Diagnostic> {
        self.take_if(|next| next.kind == Kind::Name).ok_or_else(|| self.expected(what))
    }

    fn names(&mut self, what: &str) -> Result<Vec<Token<'t>>, Diagnostic> {
        let mut names = vec![self.name(what)?];
        while self.has(",") {
            names.push(self.name(what)?);
        }
        Ok(names)
    }

    /// What is between the next brackets.
    fn within(&mut self, open: &str) -> Result<Self, Diagnostic> {
        let (inner, rest) = bracketed(self.rest, open).ok_or_else(|| self.expected(&format!("`{open}`")))?;
        let within = Self { rest: inner, last: self.rest[0].span };
        self.last = self.rest[inner.len() + 1].span;
        self.rest = rest;
        Ok(within)
    }

    fn end(&self, what: &str) -> Result<(), Diagnostic> {
        if self.rest.is_empty() { Ok(()) } else { Err(self.expected(what)) }
    }

    fn parameters(&mut self) -> Result<Vec<WrittenParameter<'t>>, Diagnostic> {
        let mut list = self.within("(")?;
        let mut parameters = Vec::new();
        while !list.rest.is_empty() {
            if !parameters.is_empty() && !list.has(",") {
                return Err(list.expected("`,` or `)`"));
            }
            let name =
                list.take_if(|it| it.kind != Kind::Symbol).ok_or_else(|| list.expected("a parameter"))?;
            let kind =
                if name.kind == Kind::Name && list.has(":") { Some(list.name("a type")?) } else { None };
            if parameters.len() == MAX_PARAMETERS {
                return Err(over_limit(name.span, "parameters", MAX_PARAMETERS));
            }
            parameters.push(WrittenParameter { name, kind });
        }
        Ok(parameters)
    }
}

struct Reader<'r, 't> {
    text: &'t str,
    report: &'r mut Report,
}

impl<'t> Reader<'_, 't> {
    fn statement(&mut self, cursor: &mut Cursor<'_, 't>) -> Result<Statement<'t>, Diagnostic> {
        let word = cursor.rest[0];
        let next = cursor.rest.get(1);
        if word.text == "utility" && next.is_some_and(|it| it.text == "(") {
            cursor.has(word.text);
            return self.utility(word, cursor);
        }
        if word.kind != Kind::Name || next.is_none_or(|it| it.kind != Kind::Name) {
            return Ok(Statement::Initial(self.expression(cursor)?));
        }
        cursor.has(word.text);
        let name = cursor.name("a name")?;
        match word.text {
            "type" => {
                let parents = if cursor.has(":") { cursor.names("a type")? } else { Vec::new() };
                Ok(Statement::Type { name, parents })
            }
            "entity" => {
                cursor.colon()?;
                Ok(Statement::Entity { name, kinds: cursor.names("a type")? })
            }
            "property" => {
                let parameters = cursor.parameters()?;
                cursor.colon()?;
                Ok(Statement::Property { name, parameters, kind: cursor.name("a type")? })
            }
            "action" => Ok(Statement::Action(self.event(name, cursor, &ACTION_PARTS)?)),
            "trigger" => Ok(Statement::Trigger(self.event(name, cursor, &ACTION_PARTS[..2])?)),
            _ => Err(self.none_of(word, &DECLARING_WORDS)),
        }
    }

    fn utility(&mut self, word: Token<'t>, cursor: &mut Cursor<'_, 't>) -> Result<Statement<'t>, Diagnostic> {
        let mut within = cursor.within("(")?;
        let owner = within.take_if(|it| it.kind == Kind::Name);
        within
            .end("`)`")
            .map_err(|it| it.with_help("write `utility(Name)` for a character, or `utility()`"))?;
        cursor.colon()?;
        Ok(Statement::Utility { word, owner, value: self.expression(cursor)? })
    }

    fn event(
        &mut self,
        name: Token<'t>,
        cursor: &mut Cursor<'_, 't>,
        known_parts: &[&str],
    ) -> Result<WrittenEvent<'t>, Diagnostic> {
        let parameters = cursor.parameters()?;
        let body = cursor.within("{")?;
        let mut event = WrittenEvent {
            name,
            parameters,
            precondition: None,
            effect: None,
            consenting: Vec::new(),
            observing: None,
        };
        let mut given: Vec<Token> = Vec::new();
        for tokens in split(body.rest, ";") {
            let Some((&word, rest)) = tokens.split_first() else { continue };
            let read = if !known_parts.contains(&word.text) {
                Err(self.none_of(word, known_parts))
            } else if let Some(first) = given.iter().find(|it| it.text == word.text) {
                let twice = error("duplicate-key", word.span, format!("`{}` is given twice", word.text));
                Err(twice.with_related(first.span, "also given here"))
            } else {
                given.push(word);
                self.part(word.text, &mut Cursor { rest, last: word.span }, &mut event)
            };
            self.report.value_of(read);
        }
        Ok(event)
    }

    fn part(
        &mut self,
        word: &str,
        cursor: &mut Cursor<'_, 't>,
        event: &mut WrittenEvent<'t>,
    ) -> Result<(), Diagnostic> {
        if word == "observing" {
            let place = cursor.last;
            let [observer] = cursor.parameters()?[..] else {
                let fault = error("malformed", place, "`observing` takes one parameter");
                return Err(fault.with_help("write `observing(c : character): CONDITION`"));
            };
            cursor.colon()?;
            event.observing = Some((observer, self.expression(cursor)?));
            return Ok(());
        }
        cursor.colon()?;
        match word {
            "precondition" => event.precondition = Some(self.expression(cursor)?),
            "effect" => event.effect = Some(self.expression(cursor)?),
            _ if cursor.rest.is_empty() => {}
            _ => event.consenting = cursor.names("a character")?,
        }
        cursor.end("`,` or `;`")
    }

    /// Takes all that is left.
    fn expression(&mut self, cursor: &mut Cursor<'_, 't>) -> Result<Tree<'t>, Diagnostic> {
        if cursor.rest.is_empty() {
            return Err(cursor.expected("an expression"));
        }
        cursor.last = span_of(cursor.rest);
        let tree = forms::parse(std::mem::take(&mut cursor.rest))?;
        precedence::warn(&tree, self.text, self.report);
        Ok(tree)
    }

    fn none_of(&mut self, word: Token, known: &[&str]) -> Diagnostic {
        let message = format!("expected one of `{}`, found {}", known.join("`, `"), quoted(word.text));
        let fault = error("malformed", word.span, message);
        match self.report.suggester.nearest(word.text, known.iter().copied()) {
            Some(near) => fault.with_help(storyplan_model::did_you_mean(near)),
            None => fault,
        }
    }
}
