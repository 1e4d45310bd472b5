//! The way out to classical planners, and the way back.

use storyplan_compile::{self as classical, Compiled};
use storyplan_model::{self as model, Compilation, Halt, Monitor, Request, StageStats};
use storyplan_solve as solve;

use crate::inquiry::Inquiry;
use crate::world::success;
use crate::{Answer, Error, Input, Options, World};

/// A world as classical PDDL, whose plans stand for its stories.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Export {
    /// The text of the classical domain.
    pub domain: String,
    /// The text of the classical problem.
    pub problem: String,
    /// The world's warnings, and the sizes and times of the stages.
    pub answer: Answer,
}

/// An export, and the stages that made it.
type Files = (classical::Export, Vec<StageStats>);

impl World {
    /// Compiles the reasons away, for any classical planner to solve.
    ///
    /// ```
    /// use storyplan::{Options, Unlimited, World};
    ///
    /// let export = World::example("manor")?.export(&Options::new(), &Unlimited)?;
    /// assert!(export.domain.contains("-because-intends-"));
    /// # Ok::<(), storyplan::Error>(())
    /// ```
    pub fn export(&self, options: &Options, monitor: &dyn Monitor) -> Result<Export, Error> {
        let mut files = None;
        let answer = self.ask(model::Question::Check, options, monitor, |inquiry, request| {
            let compilation = options.compilation.unwrap_or(Compilation::Justification);
            let request = Request { compilation, ..request };
            let exported = if options.lifted {
                inquiry.world.export_lifted(&request, monitor)
            } else {
                inquiry.world.export_ground(&request, monitor)
            };
            let (export, stages) = exported.map_err(|halt| inquiry.error(halt))?;
            files = Some(export);
            Ok(model::Answer { stages, ..success(&request) })
        });
        match files {
            Some(classical::Export { domain, problem }) => Ok(Export { domain, problem, answer }),
            None => Err(Error(Box::new(answer))),
        }
    }

    /// Turns a classical planner's plan for an [`Export`] into a story, and judges that.
    ///
    /// `options` must be those of the export, except that the compilation may be left out.
    pub fn decode(&self, plan: &Input, options: &Options, monitor: &dyn Monitor) -> Answer {
        self.ask(model::Question::Validate, options, monitor, |inquiry, request| {
            let world = inquiry.world.clone();
            let source = storyplan_parse::decode_text(&plan.0).map_err(|it| inquiry.error(it))?;
            let id = inquiry.add_source(source.clone());
            let decode_as = |inquiry: &Inquiry, compilation| {
                let request = Request { compilation, ..request.clone() };
                if options.lifted {
                    let halted = |halt| inquiry.error(halt);
                    let lifted =
                        classical::compile_lifted(&world.model, &request, monitor).map_err(halted)?;
                    let plan = lifted.read_plan(&source, id).map_err(|it| inquiry.errors(it))?;
                    return lifted.decode(&world.model, &plan, monitor).map_err(halted);
                }
                let (compiled, _) = world.compile(&request, monitor).map_err(|halt| inquiry.error(halt))?;
                classical::decode(&world.model, &compiled, &source, id).map_err(|it| inquiry.errors(it))
            };
            let steps = match options.compilation {
                Some(compilation) => decode_as(inquiry, compilation),
                None => decode_as(inquiry, Compilation::Justification)
                    .or_else(|error| decode_as(inquiry, Compilation::Meta).map_err(|_| error)),
            }?;
            let steps = match options.lifted {
                true => steps,
                false => solve::bind_stand_ins(&world.model, steps, world.cache(), monitor)
                    .map_err(|halt| inquiry.error(halt))?,
            };
            Ok(solve::judge(&world.model, &request.setting, &steps, world.cache(), monitor))
        })
    }

    fn export_ground(&self, request: &Request, monitor: &dyn Monitor) -> Result<Files, Halt> {
        let (compiled, stages) = self.compile(request, monitor)?;
        Ok((classical::export(&self.model, &compiled), stages))
    }

    fn export_lifted(&self, request: &Request, monitor: &dyn Monitor) -> Result<Files, Halt> {
        let started = monitor.elapsed();
        let lifted = classical::compile_lifted(&self.model, request, monitor)?;
        let sizes = vec![("actions", lifted.classical.domain.actions.len() as u64)];
        let stage = StageStats { name: "compile", time: monitor.elapsed().saturating_sub(started), sizes };
        Ok((lifted.export(), vec![stage]))
    }

    fn compile(&self, request: &Request, monitor: &dyn Monitor) -> Result<(Compiled, Vec<StageStats>), Halt> {
        let mut last = monitor.elapsed();
        let mut stage = |name, task: &storyplan_task::Task| {
            let started = std::mem::replace(&mut last, monitor.elapsed());
            let sizes = vec![("facts", task.facts.len() as u64), ("steps", task.steps.len() as u64)];
            StageStats { name, time: last.saturating_sub(started), sizes }
        };
        let task = self.cache().task(&self.model, monitor)?;
        let grounding = stage("ground", task);
        let compiled = classical::compile(&self.model, task, request, monitor)?;
        let stages = vec![grounding, stage("compile", &compiled.task)];
        Ok((compiled, stages))
    }
}
