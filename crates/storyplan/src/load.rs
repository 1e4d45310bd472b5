use storyplan_model::{self as model, Monitor, Progress, Question, StageStats};
use storyplan_parse::{self as parse, Addition, Reading};

use crate::answer::{halted, refused};
use crate::{Answer, Error, Input, Options, World, beliefs};

/// Gathers the texts of a world, and any constraints to add to those that they state.
///
/// ```
/// use storyplan::{Enumeration, Example, Options, Unlimited};
///
/// let loader = Example::named("aladdin")?.loader().constraint("(always (at jafar castle))");
/// let answer = loader.load(&Unlimited)?.enumerate(&Options::new(), Enumeration::all(), &Unlimited);
/// assert_eq!(answer.report().stories.len(), 1);
/// # Ok::<(), storyplan::Error>(())
/// ```
#[derive(Default)]
#[must_use]
pub struct Loader {
    inputs: Vec<parse::Input>,
    additions: Vec<Addition>,
    /// What [`Self::fix`] has done.
    fixed: Vec<(model::Span, String)>,
}

impl Loader {
    /// A loader that holds nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a domain, a problem, or a text that holds both. Their order does not matter.
    ///
    /// A text in Sabre's language is known by its content. Several such texts are read as one, in order.
    pub fn input(mut self, input: Input) -> Self {
        self.inputs.push(input.0);
        self
    }

    /// Adds a PDDL3 constraint, such as `(sometime (at jasmine mountain))`.
    pub fn constraint(mut self, text: impl Into<String>) -> Self {
        self.additions.push(Addition::Constraint(text.into()));
        self
    }

    /// Requires a step that matches a pattern such as `(slay * dragon *)`.
    pub fn require(mut self, pattern: impl Into<String>) -> Self {
        self.additions.push(Addition::RequireStep(pattern.into()));
        self
    }

    /// Forbids every step that matches a pattern.
    pub fn forbid(mut self, pattern: impl Into<String>) -> Self {
        self.additions.push(Addition::ForbidStep(pattern.into()));
        self
    }

    /// Keeps the steps that match a pattern for the game: a history may hold them, and the planner never
    /// proposes one.
    pub fn game_only(mut self, pattern: impl Into<String>) -> Self {
        self.additions.push(Addition::GameOnly(pattern.into()));
        self
    }

    /// Reads the world. The error holds every fault that was found.
    pub fn load(&self, monitor: &dyn Monitor) -> Result<World, Error> {
        self.read(parse::read_world, monitor).map_err(Error)
    }

    /// Finds errors and likely slips, without searching. A domain may be checked without a problem.
    pub fn check(&self, options: &Options, monitor: &dyn Monitor) -> Answer {
        let mut answer = match self.read(parse::check_inputs, monitor) {
            Ok(world) => world.check(options, monitor),
            Err(answer) => *answer,
        };
        answer.inner.question = Question::Check;
        answer.inner.fixed.clone_from(&self.fixed);
        answer
    }

    /// Applies every fix that is [certain](crate::result::Fix::certain) to the texts that it holds, and returns
    /// them in the order in which they were added. [`Self::check`] then lists those fixes, and what is left.
    ///
    /// ```
    /// use storyplan::{Input, Loader, Unlimited};
    ///
    /// let mut loader = Loader::new().input(Input::new("a.pddl", "(define (domain d) (:predicats (dawn)))"));
    /// assert_eq!(loader.fix(&Unlimited)?[0].bytes(), b"(define (domain d) (:predicates (dawn)))");
    /// # Ok::<(), storyplan::Error>(())
    /// ```
    pub fn fix(&mut self, monitor: &dyn Monitor) -> Result<Vec<Input>, Error> {
        let mut inputs = self.inputs.clone();
        self.fixed = storyplan_authoring::fix(&mut inputs, monitor)
            .map_err(|limit| Error(Box::new(Answer::without_world(halted(limit.into())))))?;
        self.inputs.clone_from(&inputs);
        Ok(inputs.into_iter().map(Input).collect())
    }

    /// Without a world, the answer says why; for a faultless domain alone, its status is `Found`.
    fn read(
        &self,
        reader: fn(&[parse::Input], &[Addition]) -> Reading,
        monitor: &dyn Monitor,
    ) -> Result<World, Box<Answer>> {
        monitor.report(Progress::new("parse", 0));
        let started = monitor.elapsed();
        if let Some(sources) = storyplan_belief_parse::belief_sources(&self.inputs) {
            return beliefs::load(sources, !self.additions.is_empty(), started, monitor);
        }
        let Reading { world, vocabulary, sources, diagnostics, .. } = reader(&self.inputs, &self.additions);
        let Some(world) = world else {
            let mut inner = refused(diagnostics);
            if !inner.diagnostics.iter().any(model::Diagnostic::is_error) {
                inner.status = model::Status::Found;
            }
            return Err(Box::new(Answer { world: None, beliefs: None, more_sources: sources, inner }));
        };
        let sizes = vec![
            ("objects", world.problem.objects.len() as u64),
            ("actions", world.domain.actions.len() as u64),
        ];
        let stage = StageStats { name: "parse", time: monitor.elapsed().saturating_sub(started), sizes };
        Ok(World::new(world, vocabulary, diagnostics, stage))
    }
}
