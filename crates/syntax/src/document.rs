//! Nests tokens into a tree, whatever is wrong with their parentheses.
//!
//! Landmarks cut the text into stretches whose change of depth is known beforehand, which confines a
//! fault to one stretch even if another elsewhere cancels it. `blame` then picks the place within it.

use storyplan_grammar::Rule;
use storyplan_model::{Diagnostic, SourceId, Span};

use crate::blame::{Stretch, surplus, unclosed};
use crate::landmarks::Landmarks;
use crate::limits::{MAX_NAME_BYTES, MAX_NESTING};
use crate::messages::{control_character, error, over_limit, respelling, warning};
use crate::tokens::{Token, tokens};
use crate::{Node, Place, Remark, Report};

/// All that is in a text but white space, and the parentheses that are one too many.
pub struct Document<'t> {
    pub text: &'t str,
    pub span: Span,
    pub forms: Vec<Node<'t>>,
    /// In the order of the text.
    pub comments: Vec<Span>,
}

impl<'t> Document<'t> {
    /// The comments that may be meant for us, such as `;@name lamp: the magic lamp`.
    pub fn remarks(&self) -> impl Iterator<Item = Remark<'t>> {
        let comments = self.comments.iter().map(|&span| Remark { text: &self.text[span.range()], span });
        comments.filter(|it| it.text.trim_start_matches(';').trim_start_matches(' ').starts_with('@'))
    }
}

/// `None` if the text is past a limit, or if a comment swallows its end.
pub fn parse<'t>(text: &'t str, source: SourceId, report: &mut Report) -> Option<Document<'t>> {
    parse_with(Slashes::InNames, text, source, report)
}

/// What `//` and `/*` are taken for at the start of a word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slashes {
    /// As PDDL has it.
    InNames,
    /// The author's attempt at a comment, which gives one error where its words would give many.
    InComments,
}

pub fn parse_with<'t>(
    slashes: Slashes,
    text: &'t str,
    source: SourceId,
    report: &mut Report,
) -> Option<Document<'t>> {
    /// The most tokens that it takes to recognise a landmark.
    const LOOKAHEAD: usize = 4;
    let place = |start: usize, end: usize| Span { source, start: start as u32, end: end as u32 };
    let mut comments = Vec::new();
    let mut tree = Tree::new(&place);
    let mut landmarks = Landmarks::default();
    let mut stretch = Stretch::new(text, &place);
    let mut scan = tokens(text);
    let mut ahead: Vec<Token> = Vec::new();
    let mut follows_open = false;
    let mut foreign_comment_end = 0;
    loop {
        while ahead.len() < LOOKAHEAD
            && let Some(token) = scan.next()
        {
            if token.start < foreign_comment_end {
                continue;
            }
            if slashes == Slashes::InComments
                && let Some(end) = foreign_comment(text, &token)
            {
                report.add(not_a_comment(&token, &place));
                foreign_comment_end = end;
                continue;
            }
            if matches!(token.text, "//" | "/*") {
                report.add(read_as_name(&token, &place));
            }
            report.value_of(check_readable(&token, &place))?;
            if token.rule == Rule::comment {
                comments.push(place(token.start, token.end()));
                continue;
            }
            control_characters(&token, &place).for_each(|fault| report.add(fault));
            if !token.text.chars().all(char::is_control) {
                ahead.push(token);
            }
        }
        if let Some(depth) = landmarks.depth_before(follows_open, &ahead) {
            for token in stretch.balance(depth, report) {
                report.value_of(tree.push(token))?;
            }
        }
        if ahead.is_empty() {
            return Some(Document { text, span: place(0, text.len()), forms: tree.items, comments });
        }
        let token = ahead.remove(0);
        follows_open = token.opens();
        if stretch.push(token) > MAX_NESTING as isize {
            return report.fail(too_deep(&token, &place));
        }
    }
}

/// Parses a piece of a file, such as one line of a story, without trying to mend it.
pub fn parse_fragment<'t>(text: &'t str, place: Place) -> Result<Vec<Node<'t>>, Diagnostic> {
    let mut tree = Tree::new(place);
    for token in tokens(text).filter(|token| token.rule != Rule::comment) {
        check_readable(&token, place)?;
        if let Some(fault) = control_characters(&token, place).next() {
            return Err(Diagnostic { fixes: Vec::new(), ..fault });
        }
        tree.push(token)?;
    }
    match tree.open.pop() {
        Some((start, _)) => Err(unclosed(place(start, start + 1))),
        None => Ok(tree.items),
    }
}

pub fn starts_with_definition(text: &str) -> bool {
    let mut tokens = tokens(text).filter(|token| token.rule != Rule::comment);
    ["(", "define", "("].iter().all(|word| tokens.next().is_some_and(|it| it.is_one_of(&[word])))
}

/// Finds the faults after which there is no point in reading on.
fn check_readable(token: &Token, place: Place) -> Result<(), Diagnostic> {
    match token.rule {
        Rule::unclosed_comment => {
            let opening = place(token.start, token.start + 2);
            Err(error("unclosed-comment", opening, "this comment is never closed")
                .with_help("end it with `|#`"))
        }
        Rule::symbol if token.text.len() > MAX_NAME_BYTES => {
            Err(over_limit(place(token.start, token.end()), "bytes in a name", MAX_NAME_BYTES))
        }
        _ => Ok(()),
    }
}

/// The end of the `//` or `/*` comment that `token` opens. Read as words, it would give an error for each.
fn foreign_comment(text: &str, token: &Token) -> Option<usize> {
    let closing = match token.text.get(..2)? {
        // It is rather meant for a division.
        _ if text[..token.start].ends_with('(') => return None,
        "//" => "\n",
        "/*" => "*/",
        _ => return None,
    };
    Some(text[token.start..].find(closing).map_or(text.len(), |length| token.start + length + closing.len()))
}

fn not_a_comment(token: &Token, place: Place) -> Diagnostic {
    let opening = &token.text[..2];
    let span = place(token.start, token.start + opening.len());
    let fault = error("malformed", span, format!("`{opening}` does not start a comment in PDDL"));
    match opening {
        "//" => fault.with_help("start it with `;`").with_fix(respelling(opening, ";", span)),
        _ => fault.with_help("start each line with `;`, or put it between `#|` and `|#`"),
    }
}

fn read_as_name(token: &Token, place: Place) -> Diagnostic {
    let message = format!("`{}` is read as a name, and so are the words after it", token.text);
    warning("not-a-comment", place(token.start, token.end()), message).with_help("start a comment with `;`")
}

fn control_characters(token: &Token, place: Place) -> impl Iterator<Item = Diagnostic> {
    token.text.char_indices().filter(|(_, it)| it.is_control()).map(move |(offset, character)| {
        let start = token.start + offset;
        control_character(character, place(start, start + character.len_utf8()))
    })
}

fn too_deep(token: &Token, place: Place) -> Diagnostic {
    over_limit(place(token.start, token.end()), "levels of nested parentheses", MAX_NESTING)
}

struct Tree<'p, 't> {
    place: Place<'p>,
    /// The finished forms, and then the items so far of each open list.
    items: Vec<Node<'t>>,
    /// For each open list, the offset of its `(` and the index of its first item.
    open: Vec<(usize, usize)>,
}

impl<'p, 't> Tree<'p, 't> {
    fn new(place: Place<'p>) -> Self {
        Self { place, items: Vec::new(), open: Vec::new() }
    }

    fn push(&mut self, token: Token<'t>) -> Result<(), Diagnostic> {
        let span_from = |start| (self.place)(start, token.end());
        match token.rule {
            Rule::open if self.open.len() == MAX_NESTING => return Err(too_deep(&token, self.place)),
            Rule::open => self.open.push((token.start, self.items.len())),
            Rule::close => {
                let (start, first) = self.open.pop().ok_or_else(|| surplus(span_from(token.start)))?;
                let items = self.items.drain(first..).collect();
                self.items.push(Node::list(items, span_from(start)));
            }
            _ => self.items.push(Node::symbol(token.text, span_from(token.start))),
        }
        Ok(())
    }
}
