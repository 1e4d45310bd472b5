//! Answers and errors, each with what it needs to be shown.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use storyplan_model::{self as model, Diagnostic, Halt, Limit, Phrasebook, Progress, Source};
use storyplan_render as render;

use crate::beliefs::Telling;
use crate::result::{Advice, Question};
use crate::{Format, Report, Status};

/// So many stories of a list are always kept, and tell how long the rest would take to write.
const SAMPLE: usize = 32;

fn take_beyond_sample<T>(stories: &mut Vec<T>) -> Vec<T> {
    stories.split_off(SAMPLE.min(stories.len()))
}

/// The planner's answer to any question: stories, or why there are none, with errors and warnings.
#[derive(Clone)]
pub struct Answer {
    pub(crate) world: Option<Arc<model::World>>,
    /// Present if the world has beliefs. It then holds the stories and faults.
    pub(crate) beliefs: Option<Telling>,
    /// The texts that were read besides the world's own. Their ids follow those of the world's.
    pub(crate) more_sources: Vec<Source>,
    pub(crate) inner: model::Answer,
}

impl Answer {
    /// The answer for work that the caller abandoned at `limit`, having last heard of `progress`.
    pub fn abandoned(limit: Limit, progress: Progress) -> Self {
        Self::without_world(model::Answer { lower_bound: progress.lower_bound, ..halted(limit.into()) })
    }

    /// Names the question that this answers. An answer made from an [`Error`], or abandoned, cannot know it.
    #[must_use]
    pub fn answering(mut self, question: Question) -> Self {
        self.inner.question = question;
        self
    }

    /// Puts the advice in a front end's own words, in every format. Where `words` has none, the library's stay.
    ///
    /// ```
    /// use storyplan::result::Advice;
    /// use storyplan::{Answer, Compilation, Options, Unlimited, World};
    ///
    /// let options = Options::new().compilation(Compilation::Deferred);
    /// let error = World::example("manor")?.export(&options, &Unlimited).unwrap_err();
    /// let answer = Answer::from(error).advising(|advice| match advice {
    ///     Advice::ChooseClassicalCompilation => Some("pick another method in the Export menu"),
    ///     _ => None,
    /// });
    /// assert!(answer.render_diagnostics(false).contains("help: pick another method in the Export menu"));
    /// # Ok::<(), storyplan::Error>(())
    /// ```
    #[must_use]
    pub fn advising(mut self, words: fn(Advice) -> Option<&'static str>) -> Self {
        self.inner.phrasebook = Phrasebook(words);
        self
    }

    /// Cuts a list of stories short if need be, as at `limit`, so that it takes about `time` at most to write
    /// in `format`. `clock` gives the time since any fixed moment.
    #[must_use]
    pub fn fitted(
        mut self,
        format: Format,
        time: Duration,
        limit: Limit,
        clock: impl Fn() -> Duration,
    ) -> Self {
        let count = self.beliefs.as_ref().map_or(self.inner.stories.len(), |(_, it)| it.stories.len());
        if self.inner.question != model::Question::Enumerate || count <= SAMPLE {
            return self;
        }
        // One of the two lists is empty.
        let rest = take_beyond_sample(&mut self.inner.stories);
        let rest_with_beliefs = self.beliefs.as_mut().map(|(_, it)| take_beyond_sample(&mut it.stories));
        let started = clock();
        drop(self.render(format));
        let samples = time.div_duration_f64(clock().saturating_sub(started).max(Duration::from_nanos(1)));
        let room = ((samples - 2.0) * SAMPLE as f64) as usize;
        if room < count - SAMPLE {
            self.inner.complete = false;
            self.inner.limit.get_or_insert(limit);
        }
        self.inner.stories.extend(rest.into_iter().take(room));
        if let Some(((_, findings), rest)) = self.beliefs.as_mut().zip(rest_with_beliefs) {
            findings.stories.extend(rest.into_iter().take(room));
        }
        self
    }

    pub(crate) fn without_world(inner: model::Answer) -> Self {
        Self { world: None, beliefs: None, more_sources: Vec::new(), inner }
    }

    /// How the question came out.
    pub fn status(&self) -> Status {
        match self.inner.status {
            model::Status::Found => Status::Found,
            model::Status::Impossible => Status::Impossible,
            model::Status::GaveUp => Status::GaveUp,
            _ => Status::Error,
        }
    }

    /// The whole answer as plain data, which serialises to what [`Format::Json`] prints.
    pub fn report(&self) -> Report {
        match &self.beliefs {
            Some((beliefs, findings)) => {
                render::belief_report(&beliefs.world, findings, &self.sources(), &self.inner)
            }
            None => render::report(self.world.as_deref(), &self.sources(), &self.inner),
        }
    }

    /// The result as a document. Only JSON includes the errors and warnings.
    pub fn render(&self, format: Format) -> String {
        match &self.beliefs {
            Some((beliefs, findings)) => {
                render::render_beliefs(&beliefs.world, findings, &self.sources(), &self.inner, format)
            }
            None => render::render(self.world.as_deref(), &self.sources(), &self.inner, format),
        }
    }

    /// The errors and warnings with excerpts of their sources, with or without terminal colours.
    pub fn render_diagnostics(&self, colour: bool) -> String {
        render::diagnostics_text(&self.sources(), &self.inner.diagnostics, self.inner.phrasebook, colour)
    }

    /// The time and sizes of each stage, as a table. Times come from [`crate::Monitor::elapsed`].
    pub fn render_stats(&self) -> String {
        render::stats_text(&self.inner)
    }

    fn sources(&self) -> Cow<'_, [Source]> {
        let own = self.world.as_ref().map_or(&[][..], |world| &world.sources);
        if self.more_sources.is_empty() { own.into() } else { [own, &self.more_sources].concat().into() }
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.report().fmt(formatter)
    }
}

pub(crate) fn halted(halt: Halt) -> model::Answer {
    match halt {
        Halt::Limit(limit) => {
            model::Answer { status: model::Status::GaveUp, limit: Some(limit), ..Default::default() }
        }
        Halt::Error(diagnostic) => refused(vec![*diagnostic]),
    }
}

pub(crate) fn refused(diagnostics: Vec<Diagnostic>) -> model::Answer {
    model::Answer { status: model::Status::Error, diagnostics, ..Default::default() }
}

/// Why a world, an export or a move could not be made: bad input, or a limit.
///
/// It displays as its messages with their excerpts, and turns into an [`Answer`] for every other format.
///
/// ```
/// use storyplan::{Answer, World};
///
/// let error = World::from_text("(define (domain d)", "").unwrap_err();
/// assert!(error.to_string().contains("domain.pddl:1"));
/// assert!(!Answer::from(error).report().diagnostics.is_empty());
/// ```
#[derive(Clone)]
pub struct Error(pub(crate) Box<Answer>);

impl Error {
    /// An error of the caller's own, such as an unreadable file, to be reported as storyplan's are.
    /// `code` is a stable name for programs to match.
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self(Box::new(Answer::without_world(refused(vec![Diagnostic::error(code, message)]))))
    }

    /// Adds advice on how to fix it.
    #[must_use]
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        if let Some(last) = self.0.inner.diagnostics.last_mut() {
            last.help = Some(model::Help::Text(help.into()));
        }
        self
    }

    /// The limit that stopped the work, or `None` if the input is at fault.
    pub fn limit(&self) -> Option<Limit> {
        self.0.inner.limit
    }
}

impl From<Error> for Answer {
    fn from(error: Error) -> Self {
        *error.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self.limit() {
            Some(_) => self.0.render(Format::Text),
            None => self.0.render_diagnostics(false),
        };
        formatter.write_str(text.trim_end())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}
