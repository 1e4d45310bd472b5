//! Statements and expressions as they are written, before any name is looked up.

use std::rc::Rc;

use storyplan_belief_model::{Comparison, Operator, Quantifier};
use storyplan_model::Span;

use crate::tokens::Token;

/// Shared, because one stretch of tokens may be a part of several forms that are tried.
pub type Tree<'t> = Rc<Node<'t>>;

pub struct Node<'t> {
    pub form: Form<'t>,
    pub span: Span,
}

pub enum Form<'t> {
    Bracketed(Tree<'t>),
    /// A constant or a name.
    Word(Token<'t>),
    /// A property, or `believes`.
    Call(Token<'t>, Vec<Tree<'t>>),
    And(Vec<Tree<'t>>),
    Or(Vec<Tree<'t>>),
    Not(Tree<'t>),
    /// Conditions with their branches, and the `else`.
    If(Vec<(Tree<'t>, Tree<'t>)>, Option<Tree<'t>>),
    Quantified(Quantifier, WrittenParameter<'t>, Tree<'t>),
    Assign(Tree<'t>, Tree<'t>),
    Compare(Comparison, Tree<'t>, Tree<'t>),
    HasType(Tree<'t>, Token<'t>),
    Arithmetic(Operator, Tree<'t>, Tree<'t>),
}

impl<'t> Node<'t> {
    pub fn unbracketed(&self) -> &Self {
        match &self.form {
            Form::Bracketed(inner) => inner.unbracketed(),
            _ => self,
        }
    }

    pub fn parts(&self) -> Vec<&Tree<'t>> {
        match &self.form {
            Form::Word(_) => Vec::new(),
            Form::Bracketed(part) | Form::Not(part) => vec![part],
            Form::Quantified(_, _, part) | Form::HasType(part, _) => vec![part],
            Form::Call(_, parts) | Form::And(parts) | Form::Or(parts) => parts.iter().collect(),
            Form::If(branches, otherwise) => {
                branches.iter().flat_map(|(condition, then)| [condition, then]).chain(otherwise).collect()
            }
            Form::Assign(left, right) => vec![left, right],
            Form::Compare(_, left, right) | Form::Arithmetic(_, left, right) => vec![left, right],
        }
    }

    /// The most `believes` that are one within another.
    pub fn belief_nesting(&self) -> usize {
        let own = matches!(&self.form, Form::Call(name, _) if name.text == "believes");
        usize::from(own) + self.parts().iter().map(|part| part.belief_nesting()).max().unwrap_or(0)
    }
}

/// `name : kind`, or a fixed value.
#[derive(Clone, Copy)]
pub struct WrittenParameter<'t> {
    pub name: Token<'t>,
    pub kind: Option<Token<'t>>,
    /// Where it can be referred to.
    pub scope: Span,
}

pub enum Statement<'t> {
    Type { name: Token<'t>, parents: Vec<Token<'t>> },
    Entity { name: Token<'t>, kinds: Vec<Token<'t>> },
    Property { name: Token<'t>, parameters: Vec<WrittenParameter<'t>>, kind: Token<'t> },
    Action(WrittenEvent<'t>),
    Trigger(WrittenEvent<'t>),
    Utility { word: Token<'t>, owner: Option<Token<'t>>, value: Tree<'t> },
    Initial(Tree<'t>),
}

pub struct WrittenEvent<'t> {
    pub name: Token<'t>,
    pub parameters: Vec<WrittenParameter<'t>>,
    pub precondition: Option<Tree<'t>>,
    pub effect: Option<Tree<'t>>,
    pub consenting: Vec<Token<'t>>,
    pub observing: Option<(WrittenParameter<'t>, Tree<'t>)>,
}
