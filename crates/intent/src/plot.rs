//! Between paths of the search and steps of the world.

use storyplan_model::{Argument, Fact, Goal, GroundLiteral, Halt, Rules, Step, StepId};
use storyplan_task::{GroundStep, Lit, Task};

use crate::blanks::{Choice, Given};
use crate::debts::{changes, record_handing};
use crate::goals::GoalId;
use crate::ledger::Ledger;

/// What a step's blank holds at the end of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Filling {
    NoBlank,
    Literal(Lit),
    /// This one of the ledger's blanks, which the path never filled.
    Open(u32),
    /// Given up. Steps with one number take one literal.
    Unused(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PlotStep {
    pub step: StepId,
    pub filling: Filling,
}

/// Carries each filling back to the steps that left the blank.
pub fn resolve<'a>(task: &Task, path: impl Iterator<Item = (StepId, &'a Choice)>) -> Vec<PlotStep> {
    let mut plot: Vec<PlotStep> = Vec::new();
    let mut open = 0;
    for (step, choice) in path {
        for &(blank, lit) in &choice.fillings {
            let first = plot.iter().position(|it| it.filling == Filling::Open(blank)).unwrap_or(0);
            for PlotStep { filling, .. } in &mut plot {
                match filling {
                    Filling::Open(it) if *it == blank => {
                        *filling = lit.map_or(Filling::Unused(first as u32), Filling::Literal)
                    }
                    Filling::Open(it) if *it > blank => *it -= 1,
                    _ => {}
                }
            }
            open -= 1;
        }
        let filling = match choice.given {
            _ if task.steps.get(step).extras.blank.is_none() => Filling::NoBlank,
            Given::Fresh => {
                open += 1;
                Filling::Open(open - 1)
            }
            Given::Goal(GoalId::Blank(blank, _)) => Filling::Open(blank),
            Given::Goal(GoalId::Lit(lit)) => Filling::Literal(lit),
            Given::Goal(GoalId::Conjunction(_)) | Given::Nothing => Filling::Unused(plot.len() as u32),
        };
        plot.push(PlotStep { step, filling });
    }
    plot
}

/// The task's step for a step of the world, and what fills its blank.
pub fn locate<'s>(task: &Task, step: &'s Step) -> Option<(StepId, Option<&'s GroundLiteral>)> {
    let objects: Vec<_> = step.arguments.iter().filter_map(Argument::object).collect();
    let literal_at = |position: usize| match &step.arguments[position] {
        Argument::Literal(literal) => Some(literal),
        Argument::Object(_) => None,
    };
    let is_it = |ground: GroundStep| {
        ground.action == step.action
            && ground.objects == objects
            && ground
                .extras
                .goal_arguments
                .iter()
                .all(|(position, literal)| literal_at(*position) == Some(literal))
    };
    let id = task.steps.ids().find(|&id| is_it(task.steps.get(id)))?;
    Some((id, task.steps.get(id).extras.blank.and_then(|blank| literal_at(blank.position))))
}

/// `None` for a literal that never changes.
pub fn lit_of(task: &Task, literal: &GroundLiteral) -> Option<Lit> {
    let fact = task.facts.iter().position(|fact| *fact == literal.fact)?;
    Some(Lit::new(storyplan_model::FactId::new(fact), literal.positive))
}

/// Where a story stands when nothing is owed.
#[derive(Clone)]
pub struct Position {
    pub(crate) world: Vec<u64>,
    pub(crate) ledger: Ledger,
    /// Whether a constraint is already broken for good.
    pub(crate) is_broken: bool,
}

impl Position {
    pub fn initial(task: &Task) -> Self {
        Self { world: task.initial.clone(), ledger: Ledger::default(), is_broken: task.starts_broken }
    }

    /// The position after steps that need no reason. `None` if the task does not allow them.
    pub fn after(task: &Task, rules: Rules, history: &[Step]) -> Result<Option<Self>, Halt> {
        let mut position = Self::initial(task);
        for step in history {
            let located =
                locate(task, step).filter(|(id, _)| task.steps.get(*id).is_applicable(&position.world));
            let Some((id, filling)) = located else { return Ok(None) };
            let (step, before) = (task.steps.get(id), position.world.clone());
            task.take(&step, &before, &mut position.world).map_err(Halt::Error)?;
            if rules == Rules::Conflict {
                record_handing(task, &step, &changes(&before, &position.world), &mut position.ledger);
            }
            if let Some((blank, literal)) = step.extras.blank.zip(filling) {
                let fact = Fact::Intends { who: blank.holder, goal: Goal::from(literal.clone()) };
                match lit_of(task, &GroundLiteral { fact, positive: true }) {
                    Some(intention) => intention.make_true(&mut position.world),
                    None => position.ledger.held.extend(lit_of(task, literal).map(|lit| (blank.holder, lit))),
                }
            }
            position.is_broken |= !task.observe(Some((id, &before)), &mut position.world);
        }
        position.ledger.normalise();
        Ok(Some(position))
    }

    pub fn world(&self) -> &[u64] {
        &self.world
    }
}
