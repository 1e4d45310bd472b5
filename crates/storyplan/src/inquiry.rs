//! One question to a world: resolves the caller's names and texts, and keeps what is read on the way, so
//! that the answer or error can quote it.

use std::sync::Arc;

use storyplan_model::{
    self as model, Diagnostic, Halt, MetaOptions, Monitor, ObjectId, PredicateId, Range, Request, Setting,
    Source, SourceId, Span, Step, Suggester, Term, WrittenStep, did_you_mean,
};
use storyplan_parse as parse;

use crate::answer::{halted, refused};
use crate::history::{History, Script};
use crate::{Answer, Error, Input, Options, World, beliefs};

#[derive(Clone)]
pub(crate) struct Inquiry {
    /// As the edits that have been read leave it.
    pub world: World,
    sources: Vec<Source>,
    diagnostics: Vec<Diagnostic>,
}

impl Inquiry {
    /// A question whose answer opens with `warnings`.
    pub fn new(world: &World, warnings: Vec<Diagnostic>) -> Self {
        Self { world: world.clone(), sources: Vec::new(), diagnostics: warnings }
    }

    /// A question whose errors speak only of its own input.
    pub fn bare(world: &World) -> Self {
        Self::new(world, Vec::new())
    }

    /// Warns of likely slips.
    pub fn add_slips(&mut self, setting: &Setting, monitor: &dyn Monitor) {
        self.add_warnings(self.world.slips(setting, monitor));
    }

    /// Adds the slips to what comes of `result`, whether that is an answer or a stop at a limit.
    pub fn with_slips(
        &mut self,
        result: Result<model::Answer, Error>,
        setting: &Setting,
        monitor: &dyn Monitor,
    ) -> Result<model::Answer, Error> {
        let answer = match result {
            Ok(answer) => answer,
            Err(error) => halted(error.limit().ok_or(error)?.into()),
        };
        self.add_slips(setting, monitor);
        Ok(answer)
    }

    pub fn add_warnings(&mut self, warnings: Vec<Diagnostic>) {
        self.diagnostics.extend(warnings);
    }

    pub fn answer(&self, mut inner: model::Answer) -> Answer {
        inner.diagnostics.splice(0..0, self.diagnostics.iter().cloned());
        let (model, prologue) = (&self.world.model, &self.world.legacy().prologue);
        Answer {
            world: Some(if prologue.is_empty() {
                model.clone()
            } else {
                Arc::new(prologue.open(model, &mut inner))
            }),
            beliefs: None,
            more_sources: self.sources.clone(),
            inner,
        }
    }

    pub fn error(&self, halt: impl Into<Halt>) -> Error {
        Error(Box::new(self.answer(halted(halt.into()))))
    }

    pub fn errors(&self, diagnostics: Vec<Diagnostic>) -> Error {
        Error(Box::new(self.answer(refused(diagnostics))))
    }

    pub fn add_source(&mut self, source: Source) -> SourceId {
        self.sources.push(source);
        SourceId::new(self.world.model.sources.len() + self.sources.len() - 1)
    }

    /// Those that it has read, which the world does not hold.
    pub fn sources(&self) -> &[Source] {
        &self.sources
    }

    /// Goes on in a world that an edit has made, and that holds the sources read so far.
    pub fn move_to(&mut self, world: &World) {
        self.world = world.clone();
        self.sources.clear();
    }

    /// The request for a shortest story under `options`, in the world that their history leads to.
    pub fn request(&mut self, options: &Options) -> Result<Request, Error> {
        Ok(self.request_and_history(options)?.0)
    }

    pub fn request_and_history(&mut self, options: &Options) -> Result<(Request, Option<History>), Error> {
        self.refuse_other_language(options)?;
        let history = options.history.as_ref().map(|input| self.history(input)).transpose()?;
        let steps = history.as_ref().map_or(Vec::new(), |history| history.steps.clone());
        Ok((self.request_after(steps, options)?, history))
    }

    pub fn refuse_other_language(&self, options: &Options) -> Result<(), Error> {
        if self.world.has_beliefs() {
            return Err(self.error(beliefs::unsupported("classical compilations")));
        }
        if options.goal.is_some() || options.belief_limits != Default::default() {
            let message = "a goal utility and limits on steps, plan steps and belief depth are only for worlds with beliefs";
            return Err(self.error(Diagnostic::error("unsupported-combination", message)));
        }
        Ok(())
    }

    /// `history` is the steps since the last edit. That of the options is ignored.
    pub fn request_after(&mut self, history: Vec<Step>, options: &Options) -> Result<Request, Error> {
        let model = &self.world.model;
        let mut players =
            options.players.iter().map(|name| self.object(name)).collect::<Result<Vec<_>, _>>()?;
        players.sort_unstable();
        players.dedup();
        for &player in players.iter().filter(|&&player| !can_act(model, player)) {
            let message =
                format!("`{}` is a player, but is an actor of no action", model.object_name(player));
            self.diagnostics.push(Diagnostic::warning("idle-player", message));
        }
        let ordering =
            |(first, second): &(String, String)| Ok((self.predicate(first)?, self.predicate(second)?));
        let orderings = options.meta_orderings.iter().map(ordering).collect::<Result<_, Error>>()?;
        let rules = self.world.legacy().rules.or(options.rules).unwrap_or(model.domain.default_rules);
        Ok(Request {
            setting: Setting { rules, players, history },
            compilation: options.compilation.unwrap_or_default(),
            meta: MetaOptions { depth: options.meta_depth, orderings, first_plan: options.meta_first_plan },
            effort: options.effort,
            memory: options.memory_limit,
            ..Request::default()
        })
    }

    /// The input's first story.
    pub fn script(&mut self, input: &Input) -> Result<Script, Error> {
        let mut scripts = self.scripts(input)?;
        let second = scripts.get(1).and_then(|script| script.steps.first());
        self.warn_of_unused_stories(scripts.len(), second.map(|step| step.span));
        Ok(scripts.swap_remove(0))
    }

    /// Likewise, where no edit may stand.
    pub fn steps(&mut self, input: &Input) -> Result<Vec<WrittenStep>, Error> {
        let mut script = self.script(input)?;
        match script.edits.first() {
            Some((_, edit)) => {
                Err(self.error(Diagnostic::error("malformed", "an edit cannot be planned").at(edit.span)))
            }
            None => Ok(script.split_off_tail()),
        }
    }

    /// For an input of `count` stories, of which only the first is used. `second` is the place of the next.
    pub fn warn_of_unused_stories(&mut self, count: usize, second: Option<Span>) {
        if count > 1 {
            let message = format!("this holds {count} stories, and only the first is used");
            self.diagnostics
                .push(Diagnostic { span: second, ..Diagnostic::warning("several-stories", message) });
        }
    }

    /// One or more stories, in any of the forms that we read.
    pub fn scripts(&mut self, input: &Input) -> Result<Vec<Script>, Error> {
        let id = SourceId::new(self.world.model.sources.len() + self.sources.len());
        let mut reading = parse::read_history(&self.world.model, self.world.vocabulary(), &input.0, id);
        self.add_source(reading.source);
        if reading.diagnostics.iter().any(Diagnostic::is_error) {
            return Err(self.errors(reading.diagnostics));
        }
        self.diagnostics.append(&mut reading.diagnostics);
        let mut edits = reading.edits.into_iter().peekable();
        let mut scripts = Vec::new();
        for (story, steps) in std::iter::once(reading.steps).chain(reading.later_stories).enumerate() {
            let mut script = Script::default();
            for (place, step) in steps.into_iter().map(Some).chain([None]).enumerate() {
                while let Some(written) = edits.next_if(|it| (it.story, it.after) == (story, place)) {
                    script.edits.push((script.steps.len(), written.edit));
                }
                script.steps.extend(step.filter(|step| step.is_real));
            }
            scripts.push(script);
        }
        Ok(scripts)
    }

    /// Steps and edits that can happen in turn from the start.
    pub fn history(&mut self, input: &Input) -> Result<History, Error> {
        let script = self.script(input)?;
        let mut history = History::new(&self.world)?;
        history.play(self, &script)?;
        Ok(history)
    }

    pub fn object(&self, name: &str) -> Result<ObjectId, Error> {
        let model = &self.world.model;
        model.object_named(name).ok_or_else(|| {
            self.unknown("unknown-object", "character", name, model.problem.objects.iter().map(|it| &it.name))
        })
    }

    fn predicate(&self, name: &str) -> Result<PredicateId, Error> {
        let domain = &self.world.model.domain;
        domain.predicate_names.find(name).ok_or_else(|| {
            self.unknown("unknown-predicate", "predicate", name, domain.predicates.iter().map(|it| &it.name))
        })
    }

    pub fn unknown<'n>(
        &self,
        code: &'static str,
        kind: &str,
        name: &str,
        known: impl Iterator<Item = &'n String>,
    ) -> Error {
        let error = self.error(Diagnostic::error(code, format!("the world has no {kind} called `{name}`")));
        match Suggester::default().nearest(name, known.map(String::as_str)) {
            Some(near) => error.with_help(did_you_mean(near)),
            None => error,
        }
    }
}

fn can_act(world: &model::World, who: ObjectId) -> bool {
    let fits = |action: &model::Action, actor: &Term| match actor {
        Term::Object(object) => *object == who,
        Term::Variable(variable) => {
            matches!(action.parameters[variable.index()].range, Range::Objects(kind) if world.problem.is_member(who, kind))
        }
    };
    world.domain.actions.iter().any(|action| action.actors.iter().any(|actor| fits(action, actor)))
}
