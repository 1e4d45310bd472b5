//! Reads another planner's plan for a lifted export, checks it, and maps it back to steps of the world.

use hashbrown::HashMap;
use storyplan_model::{
    ActionId, Argument, Diagnostic, Fault, Halt, Monitor, ObjectId, Setting, Source, SourceId, Step, World,
};

use crate::lifted::Lifted;
use crate::lifted::sorts::type_of;
use crate::plan::{NO_SUCH_NAME, Plan};

impl Lifted {
    /// The classical steps that `plan` names. Errors point into it as source `id`.
    pub fn read_plan(&self, plan: &Source, id: SourceId) -> Result<Plan<Step>, Vec<Diagnostic>> {
        let names = Names::new(&self.classical);
        Plan::read(plan, id, |entry| names.step(entry))
    }

    /// The steps of `world` that the plan stands for, if it solves the classical problem.
    pub fn decode(&self, world: &World, plan: &Plan<Step>, monitor: &dyn Monitor) -> Result<Vec<Step>, Halt> {
        let steps = &plan.actions;
        match storyplan_validate::faults(&self.classical, &Setting::default(), steps, &[], monitor)?.first() {
            None => Ok(steps.iter().filter_map(|step| self.origin(world, step)).collect()),
            Some(Fault::CannotHappen { step, unmet }) => {
                Err(plan.not_applicable(*step, &self.classical.step_text(&steps[*step]), unmet).into())
            }
            Some(Fault::OutcomeUnmet { unmet }) => Err(plan.goal_unmet(unmet).into()),
            Some(_) => unreachable!("the classical world has neither actors nor constraints"),
        }
    }

    /// The step of `world` that a classical step stands for. `None` is bookkeeping.
    pub fn origin(&self, world: &World, step: &Step) -> Option<Step> {
        let objects: Vec<ObjectId> = step.arguments.iter().filter_map(Argument::object).collect();
        Some(self.notes[step.action].origin.as_ref()?.step(world, &objects))
    }
}

struct Names<'a> {
    world: &'a World,
    actions: HashMap<&'a str, ActionId>,
    objects: HashMap<&'a str, ObjectId>,
}

impl<'a> Names<'a> {
    fn new(world: &'a World) -> Self {
        let actions = world.domain.actions.iter_enumerated().map(|(id, it)| (it.name.as_str(), id)).collect();
        let objects =
            world.problem.objects.iter_enumerated().map(|(id, it)| (it.name.as_str(), id)).collect();
        Self { world, actions, objects }
    }

    /// The step that an entry in lower case names, or what is wrong with it.
    fn step(&self, entry: &str) -> Result<Step, String> {
        let mut words = entry.split_whitespace();
        let &action = words.next().and_then(|name| self.actions.get(name)).ok_or(NO_SUCH_NAME)?;
        let parameters = &self.world.domain.actions[action].parameters;
        let words: Vec<&str> = words.collect();
        if words.len() != parameters.len() {
            return Err(format!(
                "the export's action has {} parameters, not {}",
                parameters.len(),
                words.len()
            ));
        }
        let mut arguments = Vec::new();
        for (word, parameter) in words.into_iter().zip(parameters) {
            match self.objects.get(word) {
                Some(&object) if self.world.problem.is_member(object, type_of(parameter)) => {
                    arguments.push(Argument::Object(object));
                }
                _ => return Err(format!("the argument for `{}` is no object of its type", parameter.name)),
            }
        }
        Ok(Step { action, arguments })
    }
}
