//! Turns the findings in a world with beliefs into the same [`Report`] as any other answer.

mod faults;
mod narrate;
mod phrases;
mod story;

use storyplan_belief_model::{Findings, Number, Step, World};
use storyplan_model::{Answer, ObjectId, Source};

use crate::english::{Wording, counted, listed};
use crate::excerpt::Locator;
use crate::offers::{Offer, offer, told_apart};
use crate::prose::Paragraph;
use crate::report::{plain_difference, summary};
use crate::result::{Limits, Report};
use phrases::Phrases;

/// The report, and each of its stories as prose.
pub fn report(
    world: &World,
    findings: &Findings,
    sources: &[Source],
    answer: &Answer,
) -> (Report, Vec<Vec<Paragraph>>) {
    let lexicon = phrases::lexicon(world);
    let phrases = Phrases { world, wording: Wording::new(&lexicon, &[]) };
    let narrations: Vec<_> = findings.stories.iter().map(|story| narrate::narrate(&phrases, story)).collect();
    let mut report = crate::report(None, sources, answer);
    report.domain = world.sources.first().map(|source| source.name.clone());
    report.problem = world.sources.last().map(|source| source.name.clone());
    report.rules = "beliefs".to_owned();
    report.limits = Some(limits(findings));
    for (told, narration) in findings.stories.iter().zip(&narrations) {
        let mut story = story::story(&phrases, told, &findings.players, narration);
        story.difference = report.stories.first().map(|first| plain_difference(first, &story));
        report.stories.push(story);
    }
    report.faults = faults::faults(world, &Locator::new(sources), findings);
    report.summary = summary(&report, None);
    (report, narrations)
}

/// [`offers`](crate::offers) for a world with beliefs.
pub fn belief_offers(world: &World, player: ObjectId, steps: &[Step]) -> Vec<Offer> {
    let lexicon = phrases::lexicon(world);
    let phrases = Phrases { world, wording: Wording::new(&lexicon, &[]) };
    let worded = |step: &Step| {
        offer(
            &phrases.wording,
            (player, &world.consenters(step)),
            step.action,
            world.step_text(step),
            &phrases.step(step),
        )
    };
    told_apart(steps.iter().map(worded).collect())
}

fn limits(findings: &Findings) -> Limits {
    let best = findings
        .shortfall
        .as_ref()
        .and_then(|it| it.best.as_ref().map_or(it.initial_utility, |best| best.utility));
    Limits {
        goal: findings.goal.map(Number::get),
        atl: findings.story_steps,
        ctl: findings.horizon.map(|horizon| horizon.plan_steps),
        el: findings.horizon.map(|horizon| horizon.depth),
        best_utility: best.map(Number::get),
    }
}

/// " under the limits of 5 steps in a plan and a belief depth of 3", or nothing.
pub fn under(limits: &Limits) -> String {
    let worded = [
        limits.atl.map(|steps| format!("{} in a story", counted(steps, "step"))),
        limits.ctl.map(|steps| format!("{} in a plan", counted(steps, "step"))),
        limits.el.map(|depth| format!("a belief depth of {depth}")),
    ];
    let given: Vec<String> = worded.into_iter().flatten().collect();
    match given.len() {
        0 => String::new(),
        1 => format!(" under the limit of {}", given[0]),
        _ => format!(" under the limits of {}", listed(given)),
    }
}
