//! What a reader took each name in a text to be. Editors find definitions, references and completions from these.

use storyplan_model::Span;

/// Things of different kinds may share a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Type,
    Object,
    Predicate,
    Function,
    Action,
    Trigger,
    /// Its mentions leave out the `?`, which a template does not write.
    Variable,
    Keyword,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mention {
    pub span: Span,
    pub kind: Kind,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Of whatever has this name and kind, if anything has.
    Use,
    /// `form` is all of the declaration, or for a variable its scope. `of_type` is the type that is written for it.
    Declaration { form: Span, of_type: Option<Span> },
    /// A use of the variable that is declared at this place.
    BoundBy(Span),
    /// A template's `{name}` for a variable of its subject, which is named in this span.
    Placeholder(Span),
    /// An unknown word in the place of one of these.
    InsteadOf(&'static [&'static str]),
}
