//! One question to a world: resolves the caller's names and texts, and keeps what is read on the way, so
//! that the answer or error can quote it.

use storyplan_model::{
    self as model, Diagnostic, Halt, MetaOptions, Monitor, ObjectId, PredicateId, Range, Request, Setting,
    Situation, Source, SourceId, Step, Suggester, Term, Unlimited, WrittenStep, did_you_mean,
};
use storyplan_parse as parse;

use crate::answer::{halted, refused};
use crate::{Answer, Error, Input, Options, World, beliefs};

pub(crate) struct Inquiry<'a> {
    world: &'a World,
    sources: Vec<Source>,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Inquiry<'a> {
    /// A question whose answer opens with `warnings`.
    pub fn new(world: &'a World, warnings: Vec<Diagnostic>) -> Self {
        Self { world, sources: Vec::new(), diagnostics: warnings }
    }

    /// A question whose errors speak only of its own input.
    pub fn bare(world: &'a World) -> Self {
        Self::new(world, Vec::new())
    }

    /// Warns of likely slips, which depend on the rules and the players.
    pub fn add_slips(&mut self, setting: &Setting, monitor: &dyn Monitor) {
        self.diagnostics.extend(storyplan_explain::warnings(
            &self.world.model,
            setting,
            self.world.cache(),
            monitor,
        ));
    }

    pub fn answer(&self, mut inner: model::Answer) -> Answer {
        inner.diagnostics.splice(0..0, self.diagnostics.iter().cloned());
        Answer {
            world: Some(self.world.model.clone()),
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

    /// The request for a shortest story under `options`.
    pub fn request(&mut self, options: &Options) -> Result<Request, Error> {
        if self.world.has_beliefs() {
            return Err(self.error(beliefs::unsupported("classical compilations")));
        }
        if options.goal.is_some() || options.belief_limits != Default::default() {
            let message = "a goal utility and the limits atl, ctl and el are only for worlds with beliefs";
            return Err(self.error(Diagnostic::error("unsupported-combination", message)));
        }
        let model = &self.world.model;
        let mut players =
            options.players.iter().map(|name| self.object(name)).collect::<Result<Vec<_>, _>>()?;
        players.sort();
        players.dedup();
        for &player in players.iter().filter(|&&player| !can_act(model, player)) {
            let message =
                format!("`{}` is a player, but is an actor of no action", model.object_name(player));
            self.diagnostics.push(Diagnostic::warning("idle-player", message));
        }
        let ordering =
            |(first, second): &(String, String)| Ok((self.predicate(first)?, self.predicate(second)?));
        let orderings = options.meta_orderings.iter().map(ordering).collect::<Result<_, Error>>()?;
        let history = match &options.history {
            Some(input) => self.history(input)?.0,
            None => Vec::new(),
        };
        Ok(Request {
            setting: Setting { rules: options.rules.unwrap_or(model.domain.default_rules), players, history },
            compilation: options.compilation.unwrap_or_default(),
            meta: MetaOptions { depth: options.meta_depth, orderings, first_plan: options.meta_first_plan },
            effort: options.effort,
            memory: options.memory_limit,
            ..Request::default()
        })
    }

    /// The real steps of the input's first story.
    pub fn steps(&mut self, input: &Input) -> Result<Vec<WrittenStep>, Error> {
        let mut stories = self.stories(input)?;
        if stories.len() > 1 {
            let message = format!("this holds {} stories, and only the first is used", stories.len());
            let mut warning = Diagnostic::warning("several-stories", message);
            warning.span = stories[1].first().map(|step| step.span);
            self.diagnostics.push(warning);
        }
        Ok(stories.swap_remove(0))
    }

    /// The real steps of one or more stories, in any of the forms that we read.
    pub fn stories(&mut self, input: &Input) -> Result<Vec<Vec<WrittenStep>>, Error> {
        let mut reading = parse::read_story(&self.world.model, &input.for_parser());
        // The reader numbers each story as if it were the only one.
        let assumed = SourceId::new(self.world.model.sources.len());
        let id = self.add_source(reading.source);
        let mut stories = reading.later_stories;
        stories.insert(0, reading.steps);
        let of_steps = stories.iter_mut().flatten().map(|step| &mut step.span);
        let of_diagnostics = reading.diagnostics.iter_mut().flat_map(|diagnostic| {
            diagnostic.span.iter_mut().chain(diagnostic.related.iter_mut().map(|(span, _)| span))
        });
        of_steps
            .chain(of_diagnostics)
            .filter(|span| span.source == assumed)
            .for_each(|span| span.source = id);

        if reading.diagnostics.iter().any(Diagnostic::is_error) {
            return Err(self.errors(reading.diagnostics));
        }
        self.diagnostics.append(&mut reading.diagnostics);
        stories.iter_mut().for_each(|steps| steps.retain(|step| step.is_real));
        Ok(stories)
    }

    /// Steps that can happen in turn from the start, and the situation that they lead to.
    pub fn history(&mut self, input: &Input) -> Result<(Vec<Step>, Situation), Error> {
        let written = self.steps(input)?;
        let steps: Vec<_> = written.iter().map(|it| it.step.clone()).collect();
        let obstacle = storyplan_validate::first_obstacle(&self.world.model, &steps);
        if let Some((index, unmet)) = obstacle.map_err(|halt| self.error(halt))? {
            return Err(self.cannot_happen(&written[index], index, &unmet));
        }
        let situation = self.world.situation_after(&steps)?;
        Ok((steps, situation))
    }

    fn cannot_happen(&self, written: &WrittenStep, index: usize, unmet: &[String]) -> Error {
        let step = self.world.model.step_text(&written.step);
        let message = format!("step {}, {step}, cannot happen: it needs {}", index + 1, unmet.join(" and "));
        self.error(Diagnostic::error("cannot-happen", message).at(written.span))
    }

    /// The situation after `written`, which would be step `index` of the history.
    pub fn advance(
        &self,
        state: &Situation,
        written: &WrittenStep,
        index: usize,
    ) -> Result<Situation, Error> {
        let model = &self.world.model;
        let unmet = storyplan_validate::unmet(model, state, &written.step);
        if !unmet.is_empty() {
            return Err(self.cannot_happen(written, index, &unmet));
        }
        storyplan_validate::advance(model, state, std::slice::from_ref(&written.step), &Unlimited)
            .map_err(|halt| self.error(halt))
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
