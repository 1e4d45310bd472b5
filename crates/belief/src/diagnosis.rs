//! Why there is no story, in words.

use storyplan_belief_model::{Findings, Story, World, utility_text};
use storyplan_model::english::{capitalised, counted};
use storyplan_model::{Advice, Answer, Diagnosis, Finding, Help, Limit, Status};

pub fn diagnosis(world: &World, findings: &Findings, answer: &Answer) -> Diagnosis {
    let mut diagnosis = Diagnosis { advice: advice(findings, answer), ..Diagnosis::default() };
    let goal = utility_text(findings.goal);
    let within =
        findings.story_steps.map_or(String::new(), |steps| format!(" within {}", counted(steps, "step")));
    (diagnosis.kind, diagnosis.summary) = match &findings.shortfall {
        Some(shortfall) if shortfall.is_out_of_reach => (
            "unreachable",
            format!("The author's utility cannot rise to {goal}{within}, whatever anybody does."),
        ),
        _ if answer.status == Status::Impossible => {
            ("unmotivated", format!("No way to a utility of {goal}{within} has a reason for every step."))
        }
        _ => (
            "gave-up",
            format!("No way to a utility of {goal}{within} was found that has a reason for every step."),
        ),
    };
    let Some(shortfall) = &findings.shortfall else { return diagnosis };
    let mut add = |message: String, span| diagnosis.findings.push(Finding { message, span });
    let best = if shortfall.is_best_proved {
        "The best utility that can be reached"
    } else {
        "The best utility that was reached"
    };
    let message = match &shortfall.best {
        Some(story) => format!("{best} is {}, by {}.", utility_text(story.utility), steps_text(world, story)),
        None => format!("{best} is the initial one, {}.", utility_text(shortfall.initial_utility)),
    };
    add(message, world.author_utility.as_ref().map(|utility| utility.span));
    if let Some((story, faults)) = shortfall.unexplained.as_ref().filter(|(_, faults)| !faults.is_empty()) {
        add(
            format!("If nobody needed a reason, a shortest story would be {}.", steps_text(world, story)),
            None,
        );
        for fault in faults {
            add(capitalised(&world.fault_text(story, fault)) + ".", world.fault_span(story, fault));
        }
    }
    diagnosis
}

fn steps_text(world: &World, story: &Story) -> String {
    story.steps.iter().map(|it| world.step_text(&it.step)).collect::<Vec<_>>().join(", then ")
}

fn advice(findings: &Findings, answer: &Answer) -> Vec<Help> {
    let is_out_of_reach = findings.shortfall.as_ref().is_some_and(|it| it.is_out_of_reach);
    match answer.limit {
        Some(Limit::Time) => vec![Advice::RaiseTimeLimit.into()],
        Some(Limit::Memory) => vec![Advice::RaiseMemoryLimit.into()],
        _ if findings.story_steps.is_some() || (findings.horizon.is_some() && !is_out_of_reach) => {
            vec!["Wider limits may allow a story.".into()]
        }
        _ => Vec::new(),
    }
}
