//! A loaded world, and the questions that it answers.

use std::fmt;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use storyplan_model::{
    self as model, Diagnostic, Halt, Limit, Monitor, Progress, Request, Situation, StageStats, Step,
    Unlimited, Wanted,
};
use storyplan_parse::Vocabulary;
use storyplan_solve::{self as solve, Cache, Variety};

use crate::beliefs::Beliefs;
use crate::history::Legacy;
use crate::inquiry::Inquiry;
use crate::slips::Slips;
use crate::{Answer, Enumeration, Error, Example, Input, Loader, Options, validation};

/// A domain and a problem, read and checked.
///
/// It is grounded once, by the first question that needs it. Clones share that work, and may answer
/// questions on several threads at once.
#[derive(Clone)]
pub struct World {
    pub(crate) model: Arc<model::World>,
    /// Present for a world in Sabre's language. `model` then holds only its sources.
    pub(crate) beliefs: Option<Arc<Beliefs>>,
    shared: Arc<Shared>,
}

struct Shared {
    cache: Cache,
    slips: Slips,
    reading: Arc<Reading>,
    legacy: Arc<Legacy>,
    /// For each ending, this world with that as its outcome.
    endings: Vec<OnceLock<World>>,
}

/// What the parser gave besides the world.
struct Reading {
    vocabulary: Vocabulary,
    stage: StageStats,
    warnings: Vec<Diagnostic>,
}

impl World {
    /// Reads a domain and a problem. A [`Loader`] can also name them, and add constraints.
    pub fn from_text(domain: &str, problem: &str) -> Result<Self, Error> {
        let loader = Loader::new().input(Input::new("domain.pddl", domain));
        loader.input(Input::new("problem.pddl", problem)).load(&Unlimited)
    }

    /// Reads one of the built-in worlds.
    pub fn example(name: &str) -> Result<Self, Error> {
        Example::named(name)?.loader().load(&Unlimited)
    }

    pub(crate) fn new(
        model: model::World,
        vocabulary: Vocabulary,
        warnings: Vec<Diagnostic>,
        stage: StageStats,
    ) -> Self {
        Self::assemble(model, Arc::new(Reading { vocabulary, stage, warnings }), Arc::default())
    }

    /// What an edit makes of this world.
    pub(crate) fn edited(&self, model: model::World, legacy: Legacy) -> Self {
        Self::assemble(model, self.shared.reading.clone(), Arc::new(legacy))
    }

    /// This world with one of its endings as the outcome, or itself if it has none.
    pub(crate) fn ending(&self, index: usize) -> &Self {
        let Some(world) = self.shared.endings.get(index) else { return self };
        world.get_or_init(|| {
            let mut model = model::World::clone(&self.model);
            let ending = std::mem::take(&mut model.problem.endings).swap_remove(index);
            model.problem.outcome = ending.condition;
            model.problem.outcome_span = ending.span;
            Self::assemble(model, self.shared.reading.clone(), self.shared.legacy.clone())
        })
    }

    fn assemble(model: model::World, reading: Arc<Reading>, legacy: Arc<Legacy>) -> Self {
        let endings = model.problem.endings.iter().map(|_| OnceLock::new()).collect();
        let shared = Shared { cache: Cache::default(), slips: Slips::default(), reading, legacy, endings };
        Self { model: Arc::new(model), beliefs: None, shared: Arc::new(shared) }
    }

    pub(crate) fn slips(&self, setting: &model::Setting, monitor: &dyn Monitor) -> Vec<Diagnostic> {
        self.shared.slips.find(&self.model, setting, self.cache(), monitor)
    }

    /// Whether it is written in Sabre's language, in which characters have beliefs and utilities.
    pub fn has_beliefs(&self) -> bool {
        self.beliefs.is_some()
    }

    /// Finds likely slips, such as an action that can never happen. Every other answer reports them too.
    pub fn check(&self, options: &Options, monitor: &dyn Monitor) -> Answer {
        if let Some(beliefs) = &self.beliefs {
            return beliefs.check(self, options, monitor);
        }
        self.answer(model::Question::Check, |inquiry| {
            let request = inquiry.request(options)?;
            inquiry
                .world
                .cache()
                .opening(&inquiry.world.model, monitor)
                .map_err(|halt| inquiry.error(halt))?;
            inquiry.add_slips(&request.setting, monitor);
            // A check that was cut short must not pass for a clean one.
            monitor.check().map_err(|limit| inquiry.error(limit))?;
            Ok(success(&request))
        })
    }

    /// Grounds the world now, so that no later question waits for it. The answer has its warnings.
    pub fn prepare(&self, options: &Options, monitor: &dyn Monitor) -> Answer {
        if let Some(beliefs) = &self.beliefs {
            return beliefs.check(self, options, monitor);
        }
        self.ask(model::Question::Check, options, monitor, |inquiry, request| {
            match inquiry.world.cache().task(&inquiry.world.model, monitor) {
                // Such a world may still have stories among some of its objects.
                Err(Halt::Error(error)) if error.code == storyplan_ground::TOO_LARGE => {}
                Err(halt) => return Err(inquiry.error(halt)),
                Ok(_) => {}
            }
            Ok(success(&request))
        })
    }

    /// Finds one shortest story, or says why there is none. Of several endings, it aims at the best that is possible.
    ///
    /// If the monitor stops the work, the answer holds the best story so far, if any, and is not `optimal`.
    pub fn solve(&self, options: &Options, monitor: &dyn Monitor) -> Answer {
        let wanted = if options.fast { Wanted::Fast } else { Wanted::Shortest };
        self.search(options, wanted, Variety { seed: options.seed, lists_quickly: false }, monitor)
    }

    /// Lists stories, shortest first, each once. If the monitor stops the work, the list is not `complete`.
    ///
    /// ```
    /// use storyplan::{Enumeration, Options, Unlimited, World};
    ///
    /// let answer = World::example("aladdin")?.enumerate(&Options::new(), Enumeration::all(), &Unlimited);
    /// let lengths: Vec<_> = answer.report().stories.iter().map(|story| story.length).collect();
    /// assert_eq!(lengths, [13, 13, 13]);
    /// # Ok::<(), storyplan::Error>(())
    /// ```
    pub fn enumerate(&self, options: &Options, which: Enumeration, monitor: &dyn Monitor) -> Answer {
        self.search(
            options,
            which.wanted,
            Variety { seed: options.seed, lists_quickly: which.is_fast },
            monitor,
        )
    }

    /// Judges a story: one step a line, a plan of Glaive's, or our JSON. The answer gives each step's
    /// reason, and every fault. A story that does not open with the options' history is taken to follow it.
    /// If the input lists several stories, each is judged, or in a world with beliefs only the first.
    /// All up to an edit is history.
    ///
    /// ```
    /// use storyplan::{Input, Options, Status, Unlimited, World};
    ///
    /// let story = Input::new("draft", "(travel jasmine castle mountain)");
    /// let answer = World::example("aladdin")?.validate(&story, &Options::new(), &Unlimited);
    /// assert_eq!(answer.status(), Status::Impossible);
    /// assert_eq!(answer.report().faults.len(), 2); // She has no reason, and the outcome is not reached.
    /// # Ok::<(), storyplan::Error>(())
    /// ```
    pub fn validate(&self, story: &Input, options: &Options, monitor: &dyn Monitor) -> Answer {
        if let Some(beliefs) = &self.beliefs {
            return beliefs.validate(self, story, options, monitor);
        }
        self.answer(model::Question::Validate, |inquiry| validation::judge(inquiry, story, options, monitor))
    }

    /// The situation after steps that are known to be able to happen.
    pub(crate) fn situation_after(&self, history: &[Step]) -> Result<Situation, Error> {
        self.cache()
            .situation_after(&self.model, history, &Unlimited)
            .map_err(|halt| Inquiry::bare(self).error(halt))
    }

    pub(crate) fn cache(&self) -> &Cache {
        &self.shared.cache
    }

    /// Of the domain and the problem, as a report gives them.
    pub(crate) fn names(&self) -> (String, String) {
        let model::World { domain, problem, sources } = &*self.model;
        match (sources.first(), sources.last()) {
            (Some(first), Some(last)) if self.has_beliefs() => (first.name.clone(), last.name.clone()),
            _ => (domain.name.clone(), problem.name.clone()),
        }
    }

    pub(crate) fn vocabulary(&self) -> &Vocabulary {
        &self.shared.reading.vocabulary
    }

    pub(crate) fn legacy(&self) -> &Legacy {
        &self.shared.legacy
    }

    /// Resolves the options and does `work`. Slips come last, when the grounding that they use is there.
    pub(crate) fn ask(
        &self,
        kind: model::Question,
        options: &Options,
        monitor: &dyn Monitor,
        work: impl FnOnce(&mut Inquiry, Request) -> Result<model::Answer, Error>,
    ) -> Answer {
        self.answer(kind, |inquiry| {
            let request = inquiry.request(options)?;
            let result = work(inquiry, request.clone());
            inquiry.with_slips(result, &request.setting, monitor)
        })
    }

    pub(crate) fn answer(
        &self,
        kind: model::Question,
        work: impl FnOnce(&mut Inquiry) -> Result<model::Answer, Error>,
    ) -> Answer {
        let mut inquiry = Inquiry::new(self, self.shared.reading.warnings.clone());
        let mut answer = work(&mut inquiry).map_or_else(Answer::from, |inner| inquiry.answer(inner));
        answer.inner.question = kind;
        answer.inner.stages.insert(0, self.shared.reading.stage.clone());
        answer
    }

    fn search(&self, options: &Options, wanted: Wanted, variety: Variety, monitor: &dyn Monitor) -> Answer {
        if let Some(beliefs) = &self.beliefs {
            return beliefs.solve(self, options, (wanted, variety), monitor);
        }
        self.ask(wanted.question(), options, monitor, |inquiry, request| {
            let request = Request { wanted, ..request };
            let (mut answer, ending) = inquiry.world.aim_at_best(request.effort, monitor, |aim| {
                let request = Request { effort: aim.effort, ..request.clone() };
                solve::solve_varied(&aim.world.model, &request, variety, aim.world.cache(), aim.monitor)
            });
            if !options.skips_diagnosis {
                inquiry.world.ending(ending).diagnose(&request, &mut answer, monitor);
            }
            Ok(answer)
        })
    }

    pub(crate) fn diagnose(&self, request: &Request, answer: &mut model::Answer, monitor: &dyn Monitor) {
        if answer.stories.is_empty()
            && matches!(answer.status, model::Status::Impossible | model::Status::GaveUp)
        {
            let started = monitor.elapsed();
            let side_work = SideWork::new("explain", monitor);
            answer.diagnosis =
                storyplan_explain::diagnose(&self.model, request, answer, self.cache(), &side_work);
            let time = monitor.elapsed().saturating_sub(started);
            answer.stages.push(StageStats { name: "explain", time, sizes: Vec::new() });
        }
    }
}

/// The answer to a question that asks for no story.
pub(crate) fn success(request: &Request) -> model::Answer {
    model::Answer { status: model::Status::Found, rules: request.setting.rules, ..Default::default() }
}

impl fmt::Debug for World {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let model::World { domain, problem, .. } = &*self.model;
        formatter.debug_struct("World").field("domain", &domain.name).field("problem", &problem.name).finish()
    }
}

/// Passes limits on to work that solves other problems than the caller's, and keeps their bounds out of
/// the caller's progress.
pub(crate) struct SideWork<'a>(&'a dyn Monitor);

impl<'a> SideWork<'a> {
    pub fn new(stage: &'static str, monitor: &'a dyn Monitor) -> Self {
        monitor.report(Progress::new(stage, 0));
        Self(monitor)
    }
}

impl Monitor for SideWork<'_> {
    fn limit_reached(&self) -> Option<Limit> {
        self.0.limit_reached()
    }

    fn elapsed(&self) -> Duration {
        self.0.elapsed()
    }
}
