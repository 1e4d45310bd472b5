//! Places in the sources: their lines and columns, and diagnostics that show them.

use std::cell::OnceCell;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use storyplan_model::{Diagnostic, Phrasebook, Source, Span};

use crate::english::{printable, shortened};
use crate::result;
use crate::tuning::{CHECKPOINT_STRIDE, EXCERPT_LEAD, LONGEST_LINE, LONGEST_MESSAGE};

/// The position of a byte. With one every [`CHECKPOINT_STRIDE`], many errors in one huge line cost no more than in many.
#[derive(Clone, Copy)]
struct Checkpoint {
    line: usize,
    column: usize,
}

impl Checkpoint {
    fn after(self, bytes: &[u8]) -> Self {
        bytes.iter().fold(self, |at, &byte| match byte {
            b'\n' => Self { line: at.line + 1, column: 1 },
            // These continue a character.
            0x80..0xC0 => at,
            _ => Self { column: at.column + 1, ..at },
        })
    }
}

pub struct Locator<'a> {
    sources: &'a [Source],
    checkpoints: Vec<OnceCell<Vec<Checkpoint>>>,
}

/// A span with the part of its excerpt that it covers.
struct Located {
    span: result::Span,
    marked: Range<usize>,
    is_cut_before: bool,
}

impl<'a> Locator<'a> {
    pub fn new(sources: &'a [Source]) -> Self {
        Self { sources, checkpoints: vec![OnceCell::new(); sources.len()] }
    }

    pub fn span(&self, span: Span) -> Option<result::Span> {
        self.locate(span).map(|located| located.span)
    }

    fn position(&self, source: usize, offset: usize) -> Checkpoint {
        let bytes = self.sources[source].text.as_bytes();
        let checkpoints = self.checkpoints[source].get_or_init(|| {
            let mut checkpoints = vec![Checkpoint { line: 1, column: 1 }];
            for (index, chunk) in bytes.chunks(CHECKPOINT_STRIDE).enumerate() {
                checkpoints.push(checkpoints[index].after(chunk));
            }
            checkpoints
        });
        checkpoints[offset / CHECKPOINT_STRIDE].after(&bytes[offset - offset % CHECKPOINT_STRIDE..offset])
    }

    fn locate(&self, span: Span) -> Option<Located> {
        let Source { name, text } = self.sources.get(span.source.index())?;
        let boundary =
            |offset: u32| (0..=text.len().min(offset as usize)).rfind(|&at| text.is_char_boundary(at));
        let start = boundary(span.start)?;
        let end = boundary(span.end.max(span.start))?;
        let from = self.position(span.source.index(), start);
        let to = self.position(span.source.index(), end);

        let rest = || text[start..].chars().take_while(|&it| it != '\n');
        let before = from.column - 1;
        let after = rest().take(LONGEST_LINE + 1).count();
        let kept_before = if before + after <= LONGEST_LINE { before } else { before.min(EXCERPT_LEAD) };
        let kept_after = after.min(LONGEST_LINE - kept_before);
        let left = start - text[..start].chars().rev().take(kept_before).map(char::len_utf8).sum::<usize>();
        let right = start + rest().take(kept_after).map(char::len_utf8).sum::<usize>();

        let is_cut_before = kept_before < before;
        let mut excerpt = String::from(if is_cut_before { "…" } else { "" });
        excerpt += &printable(&text[left..start]);
        let mark_start = excerpt.len();
        excerpt += &printable(&text[start..end.min(right)]);
        let marked = mark_start..excerpt.len();
        excerpt += &printable(&text[end.min(right)..right]);
        if kept_after < after {
            excerpt.push('…');
        }
        let line = from.line;
        let column = from.column;
        let end_line = to.line;
        let end_column = to.column;
        let span = result::Span { file: name.clone(), line, column, end_line, end_column, excerpt };
        Some(Located { span, marked, is_cut_before })
    }

    fn show<'g>(&self, group: Group<'g>, span: Span, kind: AnnotationKind) -> Group<'g> {
        let Some(Located { span, marked, is_cut_before }) = self.locate(span) else { return group };
        let file = printable(&span.file).into_owned();
        let snippet = Snippet::source(span.excerpt).line_start(span.line).annotation(kind.span(marked));
        if is_cut_before {
            // The snippet would count its column from the cut.
            group.element(Origin::path(file).line(span.line).char_column(span.column)).element(snippet)
        } else {
            group.element(snippet.path(file))
        }
    }
}

/// Each diagnostic with its source line, for standard error.
pub fn diagnostics_text(
    sources: &[Source],
    diagnostics: &[Diagnostic],
    phrasebook: Phrasebook,
    colour: bool,
) -> String {
    let locator = Locator::new(sources);
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() }.term_width(4 * LONGEST_LINE);
    let tidy = |message: &str| {
        let message = shortened(message, LONGEST_MESSAGE);
        message.lines().map(printable).collect::<Vec<_>>().join("\n")
    };
    let one = |diagnostic: &Diagnostic| {
        let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
        let mut main = Group::with_title(level.primary_title(tidy(&diagnostic.message)).id(diagnostic.code));
        if let Some(span) = diagnostic.span {
            main = locator.show(main, span, AnnotationKind::Primary);
        }
        if let Some(help) = &diagnostic.help {
            main = main.element(Level::HELP.message(tidy(phrasebook.words(help))));
        }
        let related = diagnostic.related.iter().map(|(span, label)| {
            let group = Group::with_title(Level::NOTE.secondary_title(tidy(label)));
            locator.show(group, *span, AnnotationKind::Context)
        });
        let groups: Vec<_> = std::iter::once(main).chain(related).collect();
        renderer.render(&groups) + "\n"
    };
    diagnostics.iter().map(one).collect::<Vec<_>>().join("\n")
}
