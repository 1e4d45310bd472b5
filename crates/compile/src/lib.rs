//! Haslum's compilations of story tasks to classical planning, and their PDDL export.
//!
//! `moves` fills the task's blanks and finds what each step may make. `reasons` keeps the steps that
//! someone could have a reason for. `justification` or `meta` turns those into operators without actors,
//! collected in a `draft`. `export` prints the result, and reads back another planner's plan for it.

mod draft;
mod export;
mod justification;
mod label;
mod logic;
mod meta;
mod moves;
mod operator;
mod reasons;
mod ripples;

use hashbrown::HashMap;
use storyplan_model::{Compilation, Diagnostic, FactId, Halt, Monitor, Request, Rules, Step, StepId, World};
use storyplan_task::Task;

pub use draft::MAX_ACTIONS;
pub use export::{Export, decode, export};

use crate::label::Label;
use crate::moves::Moves;
use crate::reasons::Reasons;

/// A classical task whose plans stand for sequences of a world's steps.
#[derive(Clone, Debug)]
pub struct Compiled {
    /// It has no actors and no blanks.
    pub task: Task,
    compilation: Compilation,
    /// One for each step of `task`.
    labels: Vec<Label>,
    /// For the facts that the compilation added.
    fact_labels: HashMap<FactId, Label>,
    /// The world's steps, which labels name by index.
    origins: Vec<Step>,
}

impl Compiled {
    /// The step of the world that `step` stands for. `None` is bookkeeping, which costs nothing.
    pub fn origin(&self, step: StepId) -> Option<Step> {
        self.labels[step.index()].origin().map(|origin| self.origins[origin].clone())
    }
}

/// Compiles the characters' reasons away, in the way that `request.compilation` names.
pub fn compile(
    world: &World,
    task: &Task,
    request: &Request,
    monitor: &dyn Monitor,
) -> Result<Compiled, Halt> {
    refuse_unsupported(request)?;
    let moves = Moves::new(world, task, request.setting.rules, monitor)?;
    let reasons = Reasons::find(&moves, &request.setting, monitor)?;
    match request.compilation {
        Compilation::Meta => meta::compile(world, &moves, &reasons, request, monitor),
        _ => justification::compile(world, &moves, &reasons, monitor),
    }
}

fn refuse_unsupported(request: &Request) -> Result<(), Halt> {
    let name = request.compilation.name();
    let (message, help) = if request.compilation == Compilation::Deferred {
        (
            "the `deferred` compilation has no classical form".to_owned(),
            "use --compilation justification or --compilation meta",
        )
    } else if request.setting.rules > Rules::Delegate {
        (
            format!(
                "the `{name}` compilation cannot follow the `{}` rules: a classical plan has no imagined steps",
                request.setting.rules.name()
            ),
            "use --rules strict or --rules delegate, or solve with --compilation deferred",
        )
    } else if !request.setting.history.is_empty() {
        (
            format!("the `{name}` compilation cannot continue a history"),
            "leave out --after, or solve with --compilation deferred",
        )
    } else {
        return Ok(());
    };
    Err(Diagnostic::error("unsupported-combination", message).with_help(help).into())
}
