//! What to show of a symbol: its declaration and the comments on it, in the author's own text.

use storyplan_model::Span;

use crate::{Declaration, Kind, Language, Symbol, Symbols};

/// More would hide the text that is being read.
const MOST_LINES: usize = 24;

impl Symbols {
    /// Text in the world's language. Empty if nothing declares the symbol.
    pub fn description(&self, symbol: &Symbol) -> String {
        let mut lines: Vec<String> = Vec::new();
        for declaration in symbol.declarations.iter().take(MOST_LINES) {
            if symbol.kind != Kind::Variable {
                lines.extend(self.comments_above(declaration.form).into_iter().map(str::to_owned));
            }
            lines.extend(self.declaration_text(symbol, declaration).lines().map(str::to_owned));
        }
        let is_subject = symbol.kind != Kind::Variable && !lines.is_empty();
        for &mention in symbol.mentions.iter().filter(|_| is_subject) {
            let before = self.line_before(mention).trim_start();
            if before.starts_with(self.reading.language.line_comment()) && lines.len() <= MOST_LINES {
                lines.push([before, self.text_from(mention).lines().next().unwrap_or_default()].concat());
            }
        }
        if lines.len() > MOST_LINES {
            lines.splice(MOST_LINES.., ["…".to_owned()]);
        }
        lines.join("\n")
    }

    /// The first line of its first declaration.
    pub fn signature(&self, symbol: &Symbol) -> String {
        let text =
            symbol.declarations.first().map(|it| self.declaration_text(symbol, it)).unwrap_or_default();
        text.lines().next().unwrap_or_default().to_owned()
    }

    fn declaration_text(&self, symbol: &Symbol, declaration: &Declaration) -> String {
        let is_bare = symbol.kind == Kind::Variable || declaration.form == declaration.name;
        let indent = self.line_before(declaration.form);
        let lines =
            self.reading.text(declaration.form).lines().map(|it| it.strip_prefix(indent).unwrap_or(it));
        let text = if is_bare { self.name(symbol) } else { lines.collect::<Vec<_>>().join("\n") };
        match (declaration.of_type.map(|it| self.reading.text(it)), self.reading.language) {
            (Some(kind), Language::Pddl) => format!("{text} - {kind}"),
            (Some(kind), Language::Sabre) => format!("{text} : {kind}"),
            (None, _) => text,
        }
    }

    /// The comment lines just above a form that starts its line, templates aside.
    fn comments_above(&self, form: Span) -> Vec<&str> {
        if !self.line_before(form).trim().is_empty() {
            return Vec::new();
        }
        let above = self.reading.text(Span { start: 0, ..form.before() }).rsplit('\n').skip(1).map(str::trim);
        let comments = above.take_while(|line| line.starts_with(self.reading.language.line_comment()));
        let mut comments: Vec<&str> = comments.take(MOST_LINES).collect();
        comments.retain(|line| !line.trim_start_matches([';', '/']).starts_with('@'));
        comments.reverse();
        comments
    }

    /// At most a screen's width of it, so that one long line costs no more than many short ones.
    pub(crate) fn line_before(&self, span: Span) -> &str {
        const WIDEST: usize = 400;
        let before = self.reading.text(Span { start: 0, ..span.before() });
        let line = before.char_indices().rev().take(WIDEST).take_while(|&(_, it)| it != '\n');
        &before[line.last().map_or(before.len(), |(start, _)| start)..]
    }

    fn text_from(&self, span: Span) -> &str {
        &self.reading.sources[span.source.index()].text[span.start as usize..]
    }
}
