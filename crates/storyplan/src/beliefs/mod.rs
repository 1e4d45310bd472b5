//! A world in Sabre's language, and the questions that it answers.

mod game;
mod setting;

use std::sync::{Arc, OnceLock};

use storyplan_belief::{self as search, Outcome, Request, Task};
use storyplan_belief_model::{self as lifted, Findings, Horizon, Setting, Step};
use storyplan_belief_parse as parse;
use storyplan_belief_validate::Judge;
use storyplan_model::{
    self as model, Diagnostic, Halt, Monitor, Progress, Source, StageStats, Status, Wanted,
};

use storyplan_solve::Variety;

pub(crate) use game::Game;

use crate::answer::{halted, refused};
use crate::inquiry::Inquiry;
use crate::{Answer, Error, Input, Options, World};

pub(crate) struct Beliefs {
    pub world: lifted::World,
    task: OnceLock<Task>,
}

/// What an answer about such a world holds besides the usual.
pub(crate) type Telling = (Arc<Beliefs>, Findings);

/// Reading began at `started`.
pub(crate) fn load(
    sources: Vec<Source>,
    has_constraints: bool,
    started: std::time::Duration,
    monitor: &dyn Monitor,
) -> Result<World, Box<Answer>> {
    let parse::Reading { world, mut diagnostics, .. } = parse::read_world(&sources);
    if has_constraints {
        diagnostics.push(
            unsupported("constraints, and required, forbidden or game-only steps,")
                .with_help("say it in the author's utility"),
        );
    }
    let Some(world) = world.filter(|_| !has_constraints) else {
        return Err(Box::new(Answer {
            more_sources: sources,
            ..Answer::without_world(refused(diagnostics))
        }));
    };
    let sizes = vec![("objects", world.entities.len() as u64), ("actions", world.actions.len() as u64)];
    let stage = StageStats { name: "parse", time: monitor.elapsed().saturating_sub(started), sizes };
    // The PDDL world is empty, and only lends its sources to messages.
    let mut loaded =
        World::new(model::World { sources, ..Default::default() }, Default::default(), diagnostics, stage);
    loaded.beliefs = Some(Arc::new(Beliefs { world, task: OnceLock::new() }));
    Ok(loaded)
}

/// `what` is a plural.
pub(crate) fn unsupported(what: &str) -> Diagnostic {
    Diagnostic::error("unsupported-combination", format!("{what} are not available for a world with beliefs"))
}

fn refuse_variety(inquiry: &Inquiry, variety: Variety) -> Result<(), Error> {
    match variety {
        Variety { seed: Some(_), .. } => Err(inquiry.error(unsupported("seeds"))),
        Variety { lists_quickly: true, .. } => Err(inquiry.error(unsupported("fast lists of stories"))),
        _ => Ok(()),
    }
}

impl Beliefs {
    /// Does `work` with the ground task, and gives an outcome whatever happens.
    fn with_task(&self, monitor: &dyn Monitor, work: impl FnOnce(&Task) -> Outcome) -> Outcome {
        let started = monitor.elapsed();
        let task = match self.task.get() {
            Some(task) => task,
            None => {
                monitor.report(Progress::new("ground", 0));
                match search::ground(&self.world, monitor) {
                    Ok(task) => self.task.get_or_init(|| task),
                    Err(halt) => return Outcome { answer: halted(halt), ..Outcome::default() },
                }
            }
        };
        let sizes = vec![("steps", task.actions.len() as u64), ("triggers", task.triggers.len() as u64)];
        let stage = StageStats { name: "ground", time: monitor.elapsed().saturating_sub(started), sizes };
        let mut outcome = work(task);
        outcome.answer.stages.insert(0, stage);
        outcome
    }

    /// Warns of likely slips. They are read off the ground task, so no limit stops this once that is there.
    fn add_slips(&self, inquiry: &mut Inquiry, setting: &Setting) {
        if let Some(task) = self.task.get() {
            inquiry.add_warnings(search::warnings(&self.world, task, setting));
        }
    }

    fn search(&self, request: &Request, monitor: &dyn Monitor) -> Outcome {
        self.with_task(monitor, |task| search::solve(&self.world, task, request, monitor))
    }

    fn judge(&self, setting: &Setting, steps: &[Step], monitor: &dyn Monitor) -> Outcome {
        self.with_task(monitor, |task| search::judge(&self.world, task, setting, steps, monitor))
    }

    /// For questions about what can happen, in which nobody's plans matter.
    fn replay<T>(
        &self,
        steps: usize,
        monitor: &dyn Monitor,
        work: impl FnOnce(&mut Judge) -> Result<T, Halt>,
    ) -> Result<T, Halt> {
        let margin = self.world.margin(steps + 1).levels;
        work(&mut Judge::new(&self.world, &Setting::default(), Horizon::default(), margin, monitor)?)
    }

    fn answer(
        self: &Arc<Self>,
        world: &World,
        kind: model::Question,
        work: impl FnOnce(&mut Inquiry) -> Result<Outcome, Error>,
    ) -> Answer {
        let mut findings = Findings::default();
        let mut answer = world.answer(kind, |inquiry| {
            let outcome = work(inquiry)?;
            findings = outcome.findings;
            Ok(outcome.answer)
        });
        answer.beliefs = Some((self.clone(), findings));
        answer
    }

    pub fn check(self: &Arc<Self>, world: &World, options: &Options, monitor: &dyn Monitor) -> Answer {
        self.answer(world, model::Question::Check, |inquiry| {
            let setting = self.setting(inquiry, options)?;
            self.replay(0, monitor, |_| Ok(())).map_err(|halt| inquiry.error(halt))?;
            let outcome = self.with_task(monitor, |_| Outcome {
                answer: model::Answer { status: Status::Found, ..Default::default() },
                ..Outcome::default()
            });
            self.add_slips(inquiry, &setting);
            Ok(outcome)
        })
    }

    pub fn solve(
        self: &Arc<Self>,
        world: &World,
        options: &Options,
        (wanted, variety): (Wanted, Variety),
        monitor: &dyn Monitor,
    ) -> Answer {
        self.answer(world, wanted.question(), |inquiry| {
            let setting = self.setting(inquiry, options)?;
            refuse_variety(inquiry, variety)?;
            let explains = !options.skips_diagnosis;
            let request =
                Request { setting, wanted, explains, effort: options.effort, memory: options.memory_limit };
            let outcome = self.search(&request, monitor);
            self.add_slips(inquiry, &request.setting);
            Ok(outcome)
        })
    }

    pub fn validate(
        self: &Arc<Self>,
        world: &World,
        story: &Input,
        options: &Options,
        monitor: &dyn Monitor,
    ) -> Answer {
        self.answer(world, model::Question::Validate, |inquiry| {
            let setting = self.setting(inquiry, options)?;
            let mut steps: Vec<Step> = self.steps(inquiry, story)?.into_iter().map(|it| it.step).collect();
            if !steps.starts_with(&setting.history) {
                steps.splice(0..0, setting.history.iter().cloned());
            }
            let outcome = self.judge(&setting, &steps, monitor);
            self.add_slips(inquiry, &setting);
            Ok(outcome)
        })
    }
}
