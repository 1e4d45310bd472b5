//! Turns an answer's ids into names and sentences.

mod difference;
mod story;
mod summary;
mod trouble;

use storyplan_model::{self as model, Answer, Source, World};

use crate::english::Wording;
use crate::excerpt::Locator;
use crate::result::{Ending, LimitReached, Prospect, Question, Report, StageStats, Stats, Status, Story};

pub use difference::plain_difference;
pub use summary::summary;

pub const FORMAT_VERSION: u32 = 1;

/// The answer as programs receive it. `sources` are the world's, then those of any story that was read.
pub fn report(world: Option<&World>, sources: &[Source], answer: &Answer) -> Report {
    let locator = Locator::new(sources);
    let question = answer.question;
    let status = status(answer.status);
    let is_judged = question == Question::Validate && matches!(status, Status::Found | Status::Impossible);
    let mut report = Report {
        format_version: FORMAT_VERSION,
        question,
        status,
        valid: is_judged.then_some(status == Status::Found && answer.faults.is_empty()),
        summary: String::new(),
        domain: world.map(|world| world.domain.name.clone()),
        problem: world.map(|world| world.problem.name.clone()),
        rules: answer.rules.name().to_owned(),
        limits: None,
        ending: None,
        endings: Vec::new(),
        optimal: answer.optimal,
        complete: answer.complete,
        lower_bound: answer
            .lower_bound
            .map(|units| world.map_or(units, |it| it.problem.metric.rounded_down(units))),
        limit: answer.limit.map(limit),
        stories: Vec::new(),
        faults: Vec::new(),
        undecided: Vec::new(),
        diagnosis: answer.diagnosis.as_ref().map(|it| trouble::diagnosis(&locator, answer.phrasebook, it)),
        diagnostics: answer
            .diagnostics
            .iter()
            .map(|it| trouble::diagnostic(&locator, answer.phrasebook, it))
            .collect(),
        fixed: answer.fixed.iter().map(|(span, title)| trouble::note(&locator, title, Some(*span))).collect(),
        stats: Stats { stages: answer.stages.iter().map(stage).collect() },
    };
    if let Some(world) = world {
        let wording = Wording::new(world, &answer.stories);
        report.stories = stories(&wording, answer);
        let ending =
            |(ending, &prospect): (&model::Ending, _)| Ending { name: ending.name.clone(), prospect };
        report.endings = world.problem.endings.iter().zip(&answer.endings).map(ending).collect();
        report.ending =
            report.endings.iter().find(|it| it.prospect == Prospect::Reached).map(|it| it.name.clone());
        report.faults = trouble::faults(&wording, &locator, answer);
        report.undecided = trouble::undecided(&wording, &locator, answer);
    }
    if !report.faults.is_empty() || !report.undecided.is_empty() {
        // A picture must show each step that may be at fault.
        report.stories.iter_mut().for_each(|story| story.folds.clear());
    }
    report.summary = summary(&report, world) + &summary::endings(&report);
    report
}

fn stories(wording: &Wording, answer: &Answer) -> Vec<Story> {
    let mut stories: Vec<_> = answer.stories.iter().map(|it| story::story(wording, it)).collect();
    if let [first, others @ ..] = &mut stories[..] {
        for (other, steps) in others.iter_mut().zip(&answer.stories[1..]) {
            other.difference =
                Some(difference::difference(wording, (first, &answer.stories[0]), (other, steps)));
        }
    }
    stories
}

fn status(status: model::Status) -> Status {
    match status {
        model::Status::Found => Status::Found,
        model::Status::Impossible => Status::Impossible,
        model::Status::GaveUp => Status::GaveUp,
        _ => Status::Error,
    }
}

fn limit(limit: model::Limit) -> LimitReached {
    match limit {
        model::Limit::Time => LimitReached::Time,
        model::Limit::Memory => LimitReached::Memory,
        model::Limit::Cancelled => LimitReached::Cancelled,
        _ => LimitReached::Effort,
    }
}

fn stage(stage: &model::StageStats) -> StageStats {
    StageStats {
        name: stage.name.to_owned(),
        seconds: (!stage.time.is_zero()).then_some(stage.time.as_secs_f64()),
        sizes: stage.sizes.iter().map(|&(name, size)| (name.to_owned(), size)).collect(),
    }
}
