//! Reads a story that someone wrote down: a step a line, Glaive's plan, or our own JSON.

mod decoration;
mod json;
mod lines;
mod lookalikes;

use std::borrow::Cow;

use storyplan_model::{Diagnostic, Source, SourceId, Span, World, WrittenStep};
use storyplan_syntax::{Node, parse, starts_with_definition};

use self::decoration::is_aside;
use crate::names::Inferred;
use crate::report::{Report, expected};
use crate::steps::StepReader;
use crate::{Edit, Input, Vocabulary, decode_text};

#[derive(Clone, Debug)]
pub struct StoryReading {
    /// Spans in the story refer to this as the source after the world's last.
    pub source: Source,
    /// Those of the first story. Incomplete if there is an error.
    pub steps: Vec<WrittenStep>,
    /// The others, if the file lists several.
    pub later_stories: Vec<Vec<WrittenStep>>,
    /// Those of all the stories, in order.
    pub edits: Vec<WrittenEdit>,
    pub diagnostics: Vec<Diagnostic>,
}

/// An edit among the steps of a story. It was read against the world as that story's earlier edits left it.
#[derive(Clone, Debug)]
pub struct WrittenEdit {
    pub story: usize,
    /// How many written steps of that story come before it.
    pub after: usize,
    pub edit: Edit,
}

/// Checks names, arity and types. Whether the steps can happen is for the validator to say.
pub fn read_story(world: &World, input: &Input) -> StoryReading {
    read(world, None, input, SourceId::new(world.sources.len()))
}

/// Likewise for steps among which there may be edits. Spans refer to the input as `id`.
pub fn read_history(world: &World, vocabulary: &Vocabulary, input: &Input, id: SourceId) -> StoryReading {
    read(world, Some(vocabulary), input, id)
}

fn read(world: &World, vocabulary: Option<&Vocabulary>, input: &Input, id: SourceId) -> StoryReading {
    let mut report = Report::default();
    let source = report.value_of(decode_text(input));
    let source = source.unwrap_or(Source { name: input.name.clone(), text: String::new() });
    let mut reader = StoryReader {
        original: world,
        world: Cow::Borrowed(world),
        vocabulary,
        report: &mut report,
        edits: Vec::new(),
        text: &source.text,
        source: id,
        stories: Vec::new(),
        steps: Vec::new(),
    };
    let content = content(&source.text);
    if content.starts_with('{') {
        reader.read_json(content);
    } else if starts_with_definition(content) {
        reader.read_plan();
    } else if let Some(error) = reader.lookalike() {
        reader.report.add(error);
    } else {
        reader.read_lines();
    }
    reader.end_story();
    let StoryReader { stories: mut later_stories, edits, .. } = reader;
    let steps = later_stories.remove(0);
    StoryReading { source, steps, later_stories, edits, diagnostics: report.finish_without_fixes() }
}

/// The text without the asides at its start and end.
fn content(text: &str) -> &str {
    let before: usize = text.split_inclusive('\n').take_while(|line| is_aside(line)).map(str::len).sum();
    let after: usize =
        text[before..].split_inclusive('\n').rev().take_while(|line| is_aside(line)).map(str::len).sum();
    text[before..text.len() - after].trim()
}

struct StoryReader<'a> {
    original: &'a World,
    /// With the objects that the present story's edits have added.
    world: Cow<'a, World>,
    vocabulary: Option<&'a Vocabulary>,
    report: &'a mut Report,
    edits: Vec<WrittenEdit>,
    text: &'a str,
    source: SourceId,
    /// Those that have ended, and the steps of the next.
    stories: Vec<Vec<WrittenStep>>,
    steps: Vec<WrittenStep>,
}

impl StoryReader<'_> {
    fn end_story(&mut self) {
        self.stories.push(std::mem::take(&mut self.steps));
        self.world = Cow::Borrowed(self.original);
    }

    /// The place of `part`, which is a slice of the story's text.
    fn span_of(&self, part: &str) -> Span {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        Span { source: self.source, start: start as u32, end: (start + part.len()) as u32 }
    }

    fn add_step(&mut self, items: &[Node], span: Span) {
        if let Some(vocabulary) =
            self.vocabulary.filter(|_| items.first().is_some_and(|it| it.key() == ":edit"))
        {
            let edit =
                vocabulary.read_edit(self.world.to_mut(), &Node::list(items.to_vec(), span), self.report);
            return self.edits.push(WrittenEdit { story: self.stories.len(), after: self.steps.len(), edit });
        }
        let (items, is_real) = match items {
            [mark, step] if mark.key() == "non-executed" && step.is_list() => (step.items(), false),
            _ => (items, true),
        };
        let mut reader =
            StepReader { world: &self.world, inferred: Inferred::default(), report: self.report };
        if let Some((step, namesakes)) = reader.step(items, span) {
            self.steps.push(WrittenStep { step, namesakes, is_real, span });
        }
    }

    /// Reads `(define (plan NAME) (:problem NAME) (:steps STEP ...))`.
    fn read_plan(&mut self) {
        let Some(document) = parse(self.text, self.source, self.report) else { return };
        let mut forms = document.forms.iter().filter(|form| !form.is_fence());
        let Some(plan) = forms.next() else { return };
        let Some((_, sections)) = plan.rest().split_first().filter(|(header, _)| header.head() == "plan")
        else {
            let help = "a story is a step a line, a `(define (plan ...) ...)` or storyplan's JSON";
            return self
                .report
                .add(expected(plan.rest().first().unwrap_or(plan), "`(plan NAME)`").with_help(help));
        };
        for section in sections {
            match section.head() {
                ":steps" => section.rest().iter().for_each(|step| self.add_step(step.items(), step.span)),
                ":problem" | ":domain" => {}
                _ => self.report.add(expected(section, "`(:steps ...)`")),
            }
        }
        if let Some(other) = forms.next() {
            self.report.add(expected(other, "nothing after the plan").with_help("give one story at a time"));
        }
    }
}
