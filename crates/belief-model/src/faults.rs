//! What is wrong with a sequence of steps, in words.

use storyplan_model::Span;
use storyplan_model::english::{agree, counted, listed};

use crate::{Fault, Number, Story, World};

pub fn utility_text(utility: Option<Number>) -> String {
    utility.map_or("?".to_owned(), |number| number.to_string())
}

impl World {
    /// A clause, with steps counted from 1.
    pub fn fault_text(&self, story: &Story, fault: &Fault) -> String {
        let named = |step: usize| format!("step {}, {},", step + 1, self.step_text(&story.steps[step].step));
        match fault {
            Fault::CannotHappen { step, unmet } => {
                format!("{} cannot happen: it needs {}", named(*step), listed(unmet))
            }
            Fault::NoReason { step, character, obstacle } if !obstacle.is_empty() => {
                let name = &self.entities[*character].name;
                format!(
                    "{} has no reason: {name} does not believe that it can happen, for lack of {}",
                    named(*step),
                    listed(obstacle)
                )
            }
            Fault::NoReason { step, character, .. } => {
                let name = &self.entities[*character].name;
                format!(
                    "{} has no reason: {name} foresees no gain that needs it, and that the others would agree to",
                    named(*step)
                )
            }
            Fault::GoalUnmet { initial, goal } => {
                let reached = utility_text(story.utility);
                match goal.filter(|&goal| story.utility < Some(goal)) {
                    Some(goal) => format!(
                        "the goal is not reached: the author's utility ends at {reached}, short of {goal}"
                    ),
                    None => format!(
                        "the author's utility does not rise: it goes from {} to {reached}",
                        utility_text(*initial)
                    ),
                }
            }
            Fault::TooLong { limit } => {
                format!("the story has more than the limit of {}", counted(*limit, "step"))
            }
            Fault::Needless { steps } => {
                let numbers = listed(steps.iter().map(|step| (step + 1).to_string()));
                format!("the story does as well without {} {numbers}", agree(steps.len(), "step", "steps"))
            }
        }
    }

    /// The action or utility that the fault is about.
    pub fn fault_span(&self, story: &Story, fault: &Fault) -> Option<Span> {
        match fault {
            Fault::CannotHappen { step, .. } | Fault::NoReason { step, .. } => {
                Some(self.actions[story.steps[*step].step.action].event.span)
            }
            Fault::GoalUnmet { .. } => self.author_utility.as_ref().map(|utility| utility.span),
            Fault::TooLong { .. } | Fault::Needless { .. } => None,
        }
    }
}
