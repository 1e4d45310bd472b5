//! What has happened: steps, and the edits between them.
//!
//! An edit makes a new world, whose initial state is the edited present. The planner sees only that world and the
//! steps since. All that came before is its `prologue`, which is put in front of each story to be shown.

mod constraints;
mod prologue;

use std::sync::Arc;

use hashbrown::HashMap;
use storyplan_model::{
    self as model, Diagnostic, Domain, Fact, Halt, InitialFact, Monitor, Problem, Rules, Setting, Situation,
    Span, Step, Unlimited, WrittenStep,
};
use storyplan_parse::Edit;
use storyplan_validate as validate;

use crate::inquiry::Inquiry;
use crate::{Error, World};
use constraints::Constraints;
pub(crate) use prologue::Prologue;

/// What a world that an edit made owes to those before it.
#[derive(Default)]
pub(crate) struct Legacy {
    pub prologue: Prologue,
    /// Those that an edit chose, which override the options.
    pub rules: Option<Rules>,
    constraints: Option<Constraints>,
}

/// One story as it was read.
#[derive(Default)]
pub(crate) struct Script {
    /// The real ones.
    pub steps: Vec<WrittenStep>,
    /// Each with the number of steps before it.
    pub edits: Vec<(usize, Edit)>,
}

impl Script {
    pub fn len(&self) -> usize {
        self.steps.len() + self.edits.len()
    }

    /// Takes off the steps that follow the last edit.
    pub fn split_off_tail(&mut self) -> Vec<WrittenStep> {
        self.steps.split_off(self.edits.last().map_or(0, |(after, _)| *after))
    }
}

#[derive(Clone)]
pub(crate) struct History {
    /// As it was loaded. It keeps its grounding for when every edit is undone.
    root: World,
    /// As the last edit left it.
    pub world: World,
    /// Those since the last edit.
    pub steps: Vec<Step>,
    pub situation: Situation,
    /// One for each edit.
    checkpoints: Vec<Arc<Checkpoint>>,
}

/// Enough to undo an edit, and far less than a world with its grounding.
struct Checkpoint {
    /// `None` if the edit left it as it was.
    domain: Option<Domain>,
    problem: Problem,
    sources: usize,
    rules: Option<Rules>,
    constraints: Option<Constraints>,
    steps: Vec<Step>,
}

impl History {
    pub fn new(world: &World) -> Result<Self, Error> {
        let situation = world.situation_after(&[])?;
        Ok(Self {
            root: world.clone(),
            world: world.clone(),
            steps: Vec::new(),
            situation,
            checkpoints: Vec::new(),
        })
    }

    pub fn root(&self) -> &World {
        &self.root
    }

    /// In steps and edits.
    pub fn len(&self) -> usize {
        self.world.legacy().prologue.len() + self.steps.len()
    }

    pub fn texts(&self) -> Vec<String> {
        let model = &self.world.model;
        let earlier = self.world.legacy().prologue.texts(model);
        earlier.chain(self.steps.iter().map(|step| model.step_text(step))).collect()
    }

    /// Adds what `inquiry` has read, and moves the inquiry on to each new world. After an error, the
    /// entries before the faulty one may have been added.
    pub fn play(&mut self, inquiry: &mut Inquiry, script: &Script) -> Result<(), Error> {
        let mut taken = 0;
        for (after, edit) in &script.edits {
            self.take(inquiry, &script.steps[std::mem::replace(&mut taken, *after)..*after])?;
            self.edit(inquiry, edit)?;
        }
        self.take(inquiry, &script.steps[taken..])
    }

    fn take(&mut self, inquiry: &Inquiry, written: &[WrittenStep]) -> Result<(), Error> {
        let written =
            &self.resolved(written.to_vec(), None, &Unlimited).map_err(|halt| inquiry.error(halt))?;
        let steps: Vec<Step> = written.iter().map(|it| it.step.clone()).collect();
        let after = validate::advance_if_possible(&self.world.model, &self.situation, &steps, &Unlimited);
        let Some(situation) = after.map_err(|halt| inquiry.error(halt))? else {
            return Err(self.obstacle(inquiry, written));
        };
        self.situation = situation;
        self.steps.extend(steps);
        Ok(())
    }

    /// Decides, for steps that are to come next, which of several actions of one name each is of.
    pub fn resolved(
        &self,
        mut written: Vec<WrittenStep>,
        setting: Option<&Setting>,
        monitor: &dyn Monitor,
    ) -> Result<Vec<WrittenStep>, Halt> {
        validate::choose_among_namesakes(&self.world.model, &self.steps, &mut written, setting, monitor)?;
        Ok(written)
    }

    /// Why the steps cannot all happen.
    fn obstacle(&self, inquiry: &Inquiry, written: &[WrittenStep]) -> Error {
        let model = &self.world.model;
        let steps: Vec<Step> = self.steps.iter().chain(written.iter().map(|it| &it.step)).cloned().collect();
        let (index, unmet) = match validate::first_obstacle(model, &steps) {
            Ok(obstacle) => obstacle.expect("one of the steps cannot happen"),
            Err(halt) => return inquiry.error(halt),
        };
        let number = model.problem.steps_before + index + 1;
        let step = model.step_text(&steps[index]);
        let message = format!("step {number}, {step}, cannot happen: it needs {}", unmet.join(" and "));
        inquiry.error(Diagnostic::error("cannot-happen", message).at(written[index - self.steps.len()].span))
    }

    fn edit(&mut self, inquiry: &mut Inquiry, edit: &Edit) -> Result<(), Error> {
        let old = &*self.world.model;
        let legacy = self.world.legacy();
        let setting = Setting { history: self.steps.clone(), ..Setting::default() };
        let verdict = validate::validate(old, &setting, &self.steps, &[], &Unlimited)
            .map_err(|it| inquiry.error(it))?;

        let mut model = old.clone();
        model.sources.extend_from_slice(inquiry.sources());
        model.problem.initial = stored_facts(old, &self.situation, edit.span);
        model.problem.steps_before = self.len() + 1;
        model.problem.constraints.clear();
        edit.apply(&mut model);
        let after = validate::opening(&model, &Unlimited).map_err(|halt| inquiry.error(halt))?;

        let mut constraints = legacy.constraints.clone().unwrap_or_else(|| Constraints::of(old));
        constraints
            .carry_over(&self.steps, (old, &self.situation), (&model, &after))
            .map_err(|it| inquiry.error(it))?;
        constraints.amend(edit).map_err(|error| inquiry.error(error))?;
        model.problem.constraints = constraints.still_binding();

        let mut prologue = legacy.prologue.clone();
        prologue.add_steps(verdict.story);
        prologue.add_edit(&model, edit, &self.situation, &after);
        let rules = edit.rules.or(legacy.rules);
        let world = self.world.edited(model, Legacy { prologue, rules, constraints: Some(constraints) });
        self.situation = world.situation_after(&[])?;
        self.checkpoints.push(Arc::new(Checkpoint {
            domain: edit.changes_domain().then(|| old.domain.clone()),
            problem: old.problem.clone(),
            sources: old.sources.len(),
            rules: legacy.rules,
            constraints: legacy.constraints.clone(),
            steps: std::mem::take(&mut self.steps),
        }));
        inquiry.move_to(&world);
        self.world = world;
        Ok(())
    }

    /// Takes back the last step or edit, and gives its text.
    pub fn undo(&mut self) -> Result<Option<String>, Error> {
        let undone = match self.steps.pop() {
            Some(step) => self.world.model.step_text(&step),
            None => {
                let Some(checkpoint) = self.checkpoints.pop() else { return Ok(None) };
                let edit =
                    self.world.legacy().prologue.texts(&self.world.model).next_back().unwrap_or_default();
                self.world =
                    if self.checkpoints.is_empty() { self.root.clone() } else { self.restored(&checkpoint) };
                self.steps.clone_from(&checkpoint.steps);
                edit
            }
        };
        self.situation = self.world.situation_after(&self.steps)?;
        Ok(Some(undone))
    }

    fn restored(&self, checkpoint: &Checkpoint) -> World {
        let Checkpoint { domain, problem, sources, rules, constraints, .. } = checkpoint;
        let model = model::World {
            sources: self.world.model.sources[..*sources].to_vec(),
            domain: domain.as_ref().unwrap_or(&self.world.model.domain).clone(),
            problem: problem.clone(),
        };
        let prologue = self.world.legacy().prologue.first(problem.steps_before);
        self.world.edited(model, Legacy { prologue, rules: *rules, constraints: constraints.clone() })
    }

    /// The text of each constraint that is in force.
    pub fn constraints(&self) -> Vec<String> {
        match &self.world.legacy().constraints {
            Some(constraints) => constraints.texts(),
            None => Constraints::of(&self.world.model).texts(),
        }
    }
}

/// The present as an initial state. A fact that `:init` did not state is placed at `span`.
fn stored_facts(world: &model::World, now: &Situation, span: Span) -> Vec<InitialFact> {
    let stated: HashMap<&Fact, Span> = world.problem.initial.iter().map(|it| (&it.fact, it.span)).collect();
    let is_derived = |fact: &Fact| match fact {
        Fact::Plain { predicate, .. } => world.domain.predicates[*predicate].is_derived,
        _ => false,
    };
    let initial = |fact: &Fact| InitialFact { fact: fact.clone(), span: *stated.get(fact).unwrap_or(&span) };
    now.facts.iter().filter(|fact| !is_derived(fact)).map(initial).collect()
}
