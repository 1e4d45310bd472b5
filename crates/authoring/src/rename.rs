//! Whether a world is the same one under a new name. The reader is asked, since it alone knows what is reserved.

use storyplan_model::{SourceId, Span, TextEdit};
use storyplan_parse::GOAL_TYPES;

use crate::{Input, Kind, Language, Reading, Symbol, Symbols};

impl Symbols {
    /// Says why not, unless writing `name` at all these `places` leaves the world as it is. They are in order.
    pub fn check_renaming(&self, places: &[Span], name: &str) -> Result<(), String> {
        if name.is_empty() || !name.chars().all(|it| self.reading.language.is_in_word(it)) {
            return Err(format!("`{name}` is not a name"));
        }
        if places.first().and_then(|&first| self.at(first)).is_some_and(|(_, it)| self.is_built_in(it)) {
            return Err("this name is a part of the language".to_owned());
        }
        if let Some(span) = places.first().and_then(|&first| self.unread_namesake(first)) {
            let source = &self.reading.sources[span.source.index()];
            let (line, _) = source.position(span.start);
            return Err(format!(
                "an error keeps line {line} of {} from being read: mend that first",
                source.name
            ));
        }
        let renamed = self.reading.sources.iter().enumerate().map(|(index, source)| {
            let own = places.iter().filter(|span| span.source == SourceId::new(index));
            let edits: Vec<_> = own.map(|&span| TextEdit { span, text: name.to_owned() }).collect();
            Input::new(&source.name, &*source.text).edited(&source.text, &edits)
        });
        let after = Self::new(Reading::new(&renamed.collect::<Vec<_>>()));
        if after.reading.error_count() > self.reading.error_count() || !after.indexes().eq(self.indexes()) {
            return Err(format!("`{name}` is taken, or cannot stand everywhere that this name does"));
        }
        Ok(())
    }

    /// Whether its name is the language's own: that of a trigger that has no other, or of a type with a meaning.
    pub fn is_built_in(&self, symbol: &Symbol) -> bool {
        let language = self.reading.language;
        let name = self.name(symbol);
        let key = &*language.key(&name);
        let is_goal_type = language == Language::Pddl && GOAL_TYPES.contains(&key);
        key.starts_with(':')
            || (symbol.kind == Kind::Type && (is_goal_type || language.built_in(Kind::Type).contains(&key)))
    }

    /// A word that is spelt like the one at `name`, and that an error may have kept the reader from.
    fn unread_namesake(&self, name: Span) -> Option<Span> {
        if self.reading.error_count() == 0 {
            return None;
        }
        let language = self.reading.language;
        let key = language.key(self.reading.text(name));
        let (_, symbol) = self.at(name)?;
        let scope = symbol.declarations.first().filter(|_| symbol.kind == Kind::Variable).map(|it| it.form);
        self.reading.sources.iter().enumerate().find_map(|(index, source)| {
            let code = source.text.lines().filter_map(|line| line.split(language.line_comment()).next());
            let words = code.flat_map(|code| code.split(|it| it == '?' || !language.is_in_word(it)));
            let mut spans = words.filter(|word| language.key(word) == key).map(|word| {
                let start = (word.as_ptr().addr() - source.text.as_ptr().addr()) as u32;
                Span { source: SourceId::new(index), start, end: start + word.len() as u32 }
            });
            spans.find(|&span| scope.is_none_or(|it| it.encloses(span)) && self.at(span).is_none())
        })
    }
}
