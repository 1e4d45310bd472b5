//! Parses an expression: of the forms that fit a stretch of tokens, the first whose parts all parse.

use std::rc::Rc;

use hashbrown::HashMap;
use storyplan_belief_model::{Comparison, Operator, Quantifier};
use storyplan_model::{Diagnostic, Fix, Span};
use storyplan_syntax::messages::{error, over_limit, quoted};

use crate::limits::{MAX_BELIEF_NESTING, MAX_LOOKS_PER_TOKEN, MAX_NESTING};
use crate::tokens::{Kind, Token, bracketed, outermost, span_of, split};
use crate::tree::{Form, Node, Tree, WrittenParameter};

const COMPARISONS: [Comparison; 6] = [
    Comparison::Equal,
    Comparison::Unequal,
    Comparison::AtLeast,
    Comparison::AtMost,
    Comparison::Greater,
    Comparison::Less,
];
const OPERATORS: [Operator; 4] = [Operator::Multiply, Operator::Divide, Operator::Add, Operator::Subtract];

type Tokens<'a, 't> = &'a [Token<'t>];

/// A way to read some tokens, if its `parts` parse.
struct Candidate<'a, 't> {
    shape: Shape<'t>,
    parts: Vec<Tokens<'a, 't>>,
}

enum Shape<'t> {
    Bracketed,
    Word(Token<'t>),
    Call(Token<'t>),
    And,
    Or,
    Not,
    If,
    Quantified(Quantifier, WrittenParameter<'t>),
    Assign,
    Compare(Comparison),
    HasType(Token<'t>),
    Arithmetic(Operator),
}

/// There must be at least one token.
pub fn parse<'t>(tokens: Tokens<'_, 't>) -> Result<Tree<'t>, Diagnostic> {
    let span = span_of(tokens);
    let mut parser = Parser { known: HashMap::new(), looks_left: MAX_LOOKS_PER_TOKEN * tokens.len() };
    match parser.parse(tokens, 0) {
        Err(TooDeep) => Err(over_limit(span, "levels of brackets and operators", MAX_NESTING)),
        Ok(None) => Err(parser.blame(tokens)),
        Ok(Some(tree)) if tree.belief_nesting() > MAX_BELIEF_NESTING => {
            Err(over_limit(span, "`believes` within each other", MAX_BELIEF_NESTING))
        }
        Ok(Some(tree)) => Ok(tree),
    }
}

struct TooDeep;

struct Parser<'t> {
    known: HashMap<Span, Option<Tree<'t>>>,
    looks_left: usize,
}

impl<'t> Parser<'t> {
    fn parse(&mut self, tokens: Tokens<'_, 't>, depth: usize) -> Result<Option<Tree<'t>>, TooDeep> {
        if tokens.is_empty() {
            return Ok(None);
        }
        let span = span_of(tokens);
        if let Some(known) = self.known.get(&span) {
            return Ok(known.clone());
        }
        self.looks_left = self.looks_left.checked_sub(tokens.len()).ok_or(TooDeep)?;
        let mut tree = None;
        'candidates: for candidate in candidates(tokens) {
            // Each `elseif` will be an `if` within the last.
            let levels = if matches!(candidate.shape, Shape::If) { candidate.parts.len() / 2 } else { 1 };
            if depth + levels > MAX_NESTING {
                return Err(TooDeep);
            }
            let mut parts = Vec::new();
            for part in candidate.parts {
                match self.parse(part, depth + levels)? {
                    Some(part) => parts.push(part),
                    None => continue 'candidates,
                }
            }
            tree = Some(Rc::new(Node { form: built(candidate.shape, parts), span }));
            break;
        }
        self.known.insert(span, tree.clone());
        Ok(tree)
    }

    /// Follows the first form that fits down to the tokens that no form fits.
    fn blame(&self, tokens: Tokens<'_, 't>) -> Diagnostic {
        if let Some(slip) = known_slip(tokens) {
            return slip;
        }
        let fails = |part: &Tokens| part.is_empty() || matches!(self.known.get(&span_of(part)), Some(None));
        let first = candidates(tokens).into_iter().next();
        match first.and_then(|candidate| candidate.parts.into_iter().find(fails)) {
            Some([]) => error("malformed", span_of(tokens), "an expression is missing here"),
            Some(part) => self.blame(part),
            None => unexpected(tokens),
        }
    }
}

fn built<'t>(shape: Shape<'t>, parts: Vec<Tree<'t>>) -> Form<'t> {
    let part = |place: usize| parts[place].clone();
    match shape {
        Shape::Bracketed => Form::Bracketed(part(0)),
        Shape::Word(word) => Form::Word(word),
        Shape::Call(name) => Form::Call(name, parts),
        Shape::And => Form::And(parts),
        Shape::Or => Form::Or(parts),
        Shape::Not => Form::Not(part(0)),
        Shape::If => {
            let branches = (0..parts.len() / 2).map(|nth| (part(2 * nth), part(2 * nth + 1))).collect();
            Form::If(branches, (parts.len() % 2 == 1).then(|| part(parts.len() - 1)))
        }
        Shape::Quantified(quantifier, variable) => Form::Quantified(quantifier, variable, part(0)),
        Shape::Assign => Form::Assign(part(0), part(1)),
        Shape::Compare(comparison) => Form::Compare(comparison, part(0), part(1)),
        Shape::HasType(kind) => Form::HasType(part(0), kind),
        Shape::Arithmetic(operator) => Form::Arithmetic(operator, part(0), part(1)),
    }
}

/// In the order of the language's precedence, loosest first.
fn candidates<'a, 't>(tokens: Tokens<'a, 't>) -> Vec<Candidate<'a, 't>> {
    if let Some(only) = atom(tokens) {
        return vec![only];
    }
    let outer: Vec<usize> = outermost(tokens).collect();
    let halves = |symbol: &str| {
        let place = outer.iter().copied().find(|&place| tokens[place].text == symbol)?;
        Some(vec![&tokens[..place], &tokens[place + 1..]])
    };
    let mut candidates = Vec::new();
    let mut offer = |shape, parts: Option<Vec<Tokens<'a, 't>>>| {
        if let Some(parts) = parts {
            candidates.push(Candidate { shape, parts });
        }
    };
    offer(Shape::And, halves("&").map(|_| split(tokens, "&")));
    offer(Shape::Or, halves("|").map(|_| split(tokens, "|")));
    offer(Shape::Not, (tokens[0].text == "!").then(|| vec![&tokens[1..]]));
    offer(Shape::If, branches(tokens));
    let quantified = quantified(tokens);
    if let Some((quantifier @ (Quantifier::Forall | Quantifier::Exists), variable, body)) = quantified {
        offer(Shape::Quantified(quantifier, variable), Some(vec![body]));
    }
    offer(Shape::Assign, halves("="));
    for comparison in COMPARISONS {
        offer(Shape::Compare(comparison), halves(comparison.symbol()));
    }
    if let [tested @ .., colon, kind] = tokens
        && colon.text == ":"
        && kind.kind == Kind::Name
    {
        offer(Shape::HasType(*kind), Some(vec![tested]));
    }
    if let Some((quantifier @ (Quantifier::Sum(_) | Quantifier::Product(_)), variable, body)) = quantified {
        offer(Shape::Quantified(quantifier, variable), Some(vec![body]));
    }
    for operator in OPERATORS {
        offer(Shape::Arithmetic(operator), halves(operator.symbol()));
    }
    candidates
}

fn atom<'a, 't>(tokens: Tokens<'a, 't>) -> Option<Candidate<'a, 't>> {
    let first = tokens[0];
    if let Some((inner, [])) = bracketed(tokens, "(") {
        return Some(Candidate { shape: Shape::Bracketed, parts: vec![inner] });
    }
    if matches!(first.text, "if" | "elseif" | "else" | "forall" | "exists") {
        return None;
    }
    if tokens.len() == 1 && (first.kind != Kind::Symbol || first.text == "?") {
        return Some(Candidate { shape: Shape::Word(first), parts: Vec::new() });
    }
    match bracketed(&tokens[1..], "(") {
        Some((arguments, [])) if first.kind == Kind::Name => {
            let parts = if arguments.is_empty() { Vec::new() } else { split(arguments, ",") };
            Some(Candidate { shape: Shape::Call(first), parts })
        }
        _ => None,
    }
}

/// The condition and branch of the `if` and of each `elseif`, and then the `else` branch.
fn branches<'a, 't>(tokens: Tokens<'a, 't>) -> Option<Vec<Tokens<'a, 't>>> {
    if tokens[0].text != "if" {
        return None;
    }
    let sides = split(&tokens[1..], "else");
    let (guarded, otherwise) = sides.split_first().filter(|(_, otherwise)| otherwise.len() <= 1)?;
    let mut parts = Vec::new();
    for branch in split(guarded, "elseif") {
        let (condition, then) = bracketed(branch, "(")?;
        parts.extend([condition, then]);
    }
    parts.extend(otherwise);
    Some(parts)
}

fn quantified<'a, 't>(tokens: Tokens<'a, 't>) -> Option<(Quantifier, WrittenParameter<'t>, Tokens<'a, 't>)> {
    let quantifier = match tokens[0].text {
        "forall" => Quantifier::Forall,
        "exists" => Quantifier::Exists,
        "sum" => Quantifier::Sum(tokens[0].span),
        "product" => Quantifier::Product(tokens[0].span),
        _ => return None,
    };
    match bracketed(&tokens[1..], "(")? {
        (&[name, colon, kind], body)
            if (name.kind, colon.text, kind.kind) == (Kind::Name, ":", Kind::Name) =>
        {
            Some((quantifier, WrittenParameter { name, kind: Some(kind), scope: span_of(tokens) }, body))
        }
        _ => None,
    }
}

/// Habits from other languages, which would otherwise be blamed on the wrong token.
fn known_slip(tokens: Tokens) -> Option<Diagnostic> {
    let slip = |place: usize| {
        let pair = tokens.get(place..place + 2)?;
        let (message, meant, is_certain) = match (pair[0].text, pair[1].text) {
            ("&", "&") => ("`&&` is no operator", "&", true),
            ("|", "|") => ("`||` is no operator", "|", true),
            ("else", "if") => ("`else if` cannot be followed by another `else`", "elseif", false),
            ("when", "(") => ("`when` is no part of this language", "if", false),
            _ => return None,
        };
        let replaced = if pair[1].text == "(" { pair[0].span } else { span_of(pair) };
        let help = format!("write `{meant}`");
        let fix = Fix::new(help.clone(), replaced, meant).certain_if(is_certain);
        Some(error("malformed", span_of(pair), message).with_help(help).with_fix(fix))
    };
    outermost(tokens).find_map(slip)
}

/// For tokens that no form fits.
fn unexpected(tokens: Tokens) -> Diagnostic {
    const LOGIC_ADVICE: &str = "write `&` for `and`, `|` for `or`, and `!` for `not`";
    let first = tokens[0];
    let usage = match first.text {
        "if" => {
            Some("write `if(C) X elseif(C) X else X`, with brackets round any inner `if` that has an `else`")
        }
        "forall" | "exists" | "sum" | "product" => {
            Some("it takes one variable, as in `exists(c : character) X`")
        }
        _ => None,
    };
    if let Some(usage) = usage {
        return error("malformed", first.span, format!("this `{}` is malformed", first.text))
            .with_help(usage);
    }
    let Some(length) = (1..=2).rev().find_map(|items| {
        let end = outermost(tokens).nth(items)?;
        atom(&tokens[..end]).map(|_| end)
    }) else {
        return error(
            "malformed",
            first.span,
            format!("expected an expression, found {}", quoted(first.text)),
        );
    };
    let next = tokens[length];
    let fault =
        error("malformed", next.span, format!("expected an operator or `;`, found {}", quoted(next.text)));
    match next.text {
        "and" | "or" => fault.with_help(LOGIC_ADVICE),
        _ if first.text == "not" => fault.with_help(LOGIC_ADVICE),
        "," => fault.with_help("join conditions or effects with `&`"),
        "else" | "elseif" => fault.with_help("an `if` stops at `&` and `|`: put brackets round its branch"),
        text if next.kind == Kind::Number && text.starts_with('-') => {
            fault.with_help("a `-` that touches a digit belongs to the number: put a space after it")
        }
        _ => fault,
    }
}
