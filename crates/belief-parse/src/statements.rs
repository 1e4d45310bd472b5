//! Tokens to statements.

use storyplan_model::{Diagnostic, Fix, Span, did_you_mean, spelling_distance};
use storyplan_syntax::messages::{error, over_limit, quoted, respelling};
use storyplan_syntax::{self as syntax, Report, Role};

use crate::limits::MAX_PARAMETERS;
use crate::tokens::{
    DECLARING_WORDS, Kind, Text, Token, bracketed, opens_declaration, outermost, span_of, split,
};
use crate::tree::{Statement, Tree, WrittenEvent, WrittenParameter};
use crate::{forms, precedence};

pub const ACTION_PARTS: [&str; 4] = ["precondition", "effect", "consenting", "observing"];
/// The words after whose brackets an expression goes on.
const HEADS: [&str; 6] = ["if", "elseif", "forall", "exists", "sum", "product"];

pub fn read<'t>(text: &Text<'t>, report: &mut Report) -> Vec<Statement<'t>> {
    let mut reader = Reader { text: text.text, report };
    let mut statements = Vec::new();
    for tokens in reader.clauses(&text.tokens, false) {
        let mut cursor = Cursor { rest: tokens, last: tokens[0].span };
        let read = reader.statement(&mut cursor);
        if read.is_err() || !cursor.rest.is_empty() {
            reader.excuse_declarations(tokens);
        }
        if let Some(statement) = reader.report.value_of(read) {
            statements.push(statement);
            reader.report.value_of(cursor.end("`;`"));
        }
    }
    statements
}

/// Whether the tokens, of which there is at least one, end as a whole phrase does.
fn is_finished(tokens: &[Token]) -> bool {
    let last = tokens[tokens.len() - 1];
    if last.text != ")" {
        return match last.kind {
            Kind::Name => tokens.len() > 1 && last.text != "else",
            Kind::Number => true,
            Kind::Symbol => matches!(last.text, "}" | "?"),
        };
    }
    let open = (0..tokens.len())
        .rfind(|&place| tokens[place].text == "(" && place + tokens[place].extent == tokens.len());
    open.and_then(|open| open.checked_sub(1)).is_none_or(|head| !HEADS.contains(&tokens[head].text))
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

    /// They can be referred to within `scope`.
    fn parameters(&mut self, scope: Span) -> Result<Vec<WrittenParameter<'t>>, Diagnostic> {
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
            parameters.push(WrittenParameter { name, kind, scope });
        }
        Ok(parameters)
    }
}

struct Reader<'r, 't> {
    text: &'t str,
    report: &'r mut Report,
}

impl<'t> Reader<'_, 't> {
    /// The statements, or the parts in an action's body. A missing `;` is reported, and read as if it were there.
    fn clauses<'a>(&mut self, tokens: &'a [Token<'t>], is_body: bool) -> Vec<&'a [Token<'t>]> {
        let mut clauses = Vec::new();
        for mut rest in split(tokens, ";") {
            while let Some(place) = self.missing_semicolon(rest, is_body) {
                let (clause, next) = rest.split_at(place);
                self.report_missing_semicolon(clause, next);
                clauses.push(clause);
                rest = next;
            }
            clauses.push(rest);
        }
        clauses.retain(|clause| !clause.is_empty());
        clauses
    }

    fn report_missing_semicolon(&mut self, clause: &[Token], next: &[Token]) {
        let extent = span_of(clause);
        let fix = Fix::new("add `;`", extent.after(), ";").certain();
        let mut fault = Cursor { rest: next, last: next[0].span }.expected("`;`").with_fix(fix);
        let follows_semicolon =
            self.text[..extent.start as usize].trim_end_matches([' ', '\t']).ends_with(';');
        let has_signs_of_code = clause.iter().any(|it| matches!(it.text, "(" | ":"));
        if has_signs_of_code && !follows_semicolon {
            return self.report.add(fault);
        }
        if !has_signs_of_code && !opens_declaration(clause) {
            fault = fault.with_help("if the words before this are a comment, start it with `//`");
        }
        // It may be prose, so the fix is certain only if nothing else is wrong with it.
        self.report.add_damage(extent, vec![fault]);
    }

    /// The place of a name that follows a finished phrase, and can only open the next clause.
    fn missing_semicolon(&self, tokens: &[Token], is_body: bool) -> Option<usize> {
        let opens_clause = |rest: &[Token]| match rest {
            [word, next, ..] if is_body => {
                ACTION_PARTS.contains(&word.text) && matches!(next.text, ":" | "(")
            }
            _ => !is_body && opens_declaration(rest),
        };
        // In a part or a utility, a name on a new line may as well lack an operator.
        let may_end_with_line = !is_body && tokens.first()?.text != "utility";
        outermost(tokens).skip(1).find(|&place| {
            let (before, after) = tokens.split_at(place);
            let (last, next) = (before[place - 1], after[0]);
            let continues = matches!(next.text, "else" | "elseif" | "and" | "or");
            if next.kind != Kind::Name || continues || !is_finished(before) {
                return false;
            }
            let starts_line = self.text[last.span.end as usize..next.span.start as usize].contains('\n');
            opens_clause(after) || (may_end_with_line && starts_line)
        })
    }

    /// What a faulty statement may have declared is not reported again where it is used.
    fn excuse_declarations(&mut self, tokens: &[Token]) {
        if let [word, name, ..] = tokens
            && word.kind == Kind::Name
            && name.kind == Kind::Name
        {
            let heading = tokens[1..].iter().take_while(|it| it.text != "(");
            heading.for_each(|it| self.report.excuse_name(it.text));
            if !matches!(word.text, "action" | "trigger") {
                self.report.excuse_code("type-mismatch");
            }
        }
    }

    fn statement(&mut self, cursor: &mut Cursor<'_, 't>) -> Result<Statement<'t>, Diagnostic> {
        let word = cursor.rest[0];
        let form = span_of(cursor.rest);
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
        let known = self.one_of(word, &DECLARING_WORDS)?;
        match known {
            "type" => {
                let parents = if cursor.has(":") { cursor.names("a type")? } else { Vec::new() };
                self.report.declared(name.span, syntax::Kind::Type, form, None);
                Ok(Statement::Type { name, parents })
            }
            "entity" => {
                cursor.colon()?;
                self.report.declared(name.span, syntax::Kind::Object, form, None);
                Ok(Statement::Entity { name, kinds: cursor.names("a type")? })
            }
            "property" => {
                self.report.declared(name.span, syntax::Kind::Predicate, form, None);
                let parameters = cursor.parameters(form)?;
                cursor.colon()?;
                Ok(Statement::Property { name, parameters, kind: cursor.name("a type")? })
            }
            "action" => {
                self.report.declared(name.span, syntax::Kind::Action, form, None);
                Ok(Statement::Action(self.event(name, form, cursor, &ACTION_PARTS)?))
            }
            _ => {
                self.report.declared(name.span, syntax::Kind::Trigger, form, None);
                Ok(Statement::Trigger(self.event(name, form, cursor, &ACTION_PARTS[..2])?))
            }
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
        form: Span,
        cursor: &mut Cursor<'_, 't>,
        known_parts: &'static [&'static str],
    ) -> Result<WrittenEvent<'t>, Diagnostic> {
        let parameters = cursor.parameters(form)?;
        let body = cursor.within("{")?;
        let mut event = WrittenEvent {
            name,
            parameters,
            precondition: None,
            effect: None,
            consenting: Vec::new(),
            observing: None,
        };
        let mut given: Vec<(&str, Span)> = Vec::new();
        for tokens in self.clauses(body.rest, true) {
            let word = tokens[0];
            let read = self.one_of(word, known_parts).and_then(|part| {
                if let Some(&(_, first)) = given.iter().find(|it| it.0 == part) {
                    let twice = error("duplicate-key", word.span, format!("`{part}` is given twice"));
                    return Err(twice.with_related(first, "also given here"));
                }
                given.push((part, word.span));
                self.part(
                    part,
                    span_of(tokens),
                    &mut Cursor { rest: &tokens[1..], last: word.span },
                    &mut event,
                )
            });
            self.report.value_of(read);
        }
        Ok(event)
    }

    fn part(
        &mut self,
        word: &str,
        whole: Span,
        cursor: &mut Cursor<'_, 't>,
        event: &mut WrittenEvent<'t>,
    ) -> Result<(), Diagnostic> {
        if word == "observing" {
            let place = cursor.last;
            let [observer] = cursor.parameters(whole)?[..] else {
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

    /// The known word that `word` is. One that is misspelt is reported, and read as it was meant.
    fn one_of(&mut self, word: Token, known: &'static [&'static str]) -> Result<&'static str, Diagnostic> {
        if let Some(exact) = known.iter().find(|&&it| it == word.text) {
            return Ok(exact);
        }
        self.report.mention(word.span, syntax::Kind::Keyword, Role::InsteadOf(known));
        let message = format!("expected one of `{}`, found {}", known.join("`, `"), quoted(word.text));
        let fault = error("malformed", word.span, message);
        let Some(near) = self.report.suggester.nearest(word.text, known.iter().copied()) else {
            return Err(fault);
        };
        let fix = respelling(word.text, near, word.span).certain_if(spelling_distance(word.text, near) == 1);
        self.report.add(fault.with_help(did_you_mean(near)).with_fix(fix));
        Ok(near)
    }
}
