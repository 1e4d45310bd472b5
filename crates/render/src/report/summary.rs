//! The result in a sentence or two: what was found, and how much of it is proved.

use storyplan_model::World;

use crate::english::{agree, counted, listed};
use crate::result::{LimitReached, Prospect, Question, Report, Severity, Status, Story};

pub fn summary(report: &Report, world: Option<&World>) -> String {
    let summary = Summary { report, has_costs: world.is_some_and(|world| world.problem.has_cost_metric) };
    // Without actors, all the rules are the same.
    let rules = match world {
        Some(world) if world.has_actors() => format!(" under the {} rules", report.rules),
        _ => report.limits.as_ref().map_or(String::new(), crate::beliefs::under),
    };
    let diagnostics = |severity| report.diagnostics.iter().filter(|it| it.severity == severity).count();
    let mut faults = counted(report.faults.len(), "fault");
    if !report.undecided.is_empty() {
        faults += &format!(", and {} undecided", report.undecided.len());
    }
    match (report.status, report.question, &report.stories[..]) {
        (Status::Error, ..) if !report.faults.is_empty() => "The history cannot have happened.".to_owned(),
        (Status::Error, ..) => {
            format!("The input has {}.", counted(diagnostics(Severity::Error).max(1), "error"))
        }
        (Status::GaveUp, Question::Solve | Question::Enumerate, []) => {
            format!(
                "Gave up{} with no story{rules}, though there may be one.{}",
                summary.stop(),
                summary.bound()
            )
        }
        (Status::GaveUp, ..) if report.faults.is_empty() && !report.undecided.is_empty() => {
            format!(
                "Gave up{}, with {} undecided.",
                summary.stop(),
                counted(report.undecided.len(), "reason")
            )
        }
        (Status::GaveUp, ..) if report.faults.is_empty() => format!("Gave up{}.", summary.stop()),
        (_, Question::Check, _) => match diagnostics(Severity::Warning) {
            0 => "No errors and no warnings.".to_owned(),
            warnings => format!("No errors, {}.", counted(warnings, "warning")),
        },
        (_, Question::Validate, stories @ [_, _, ..]) => summary.verdicts(stories, &rules, &faults),
        _ if !report.faults.is_empty() => format!("Not a valid story{rules}: {faults}."),
        (Status::Impossible, Question::Validate, _) => format!("Not a valid story{rules}."),
        (_, _, []) => format!("No story is possible{rules}."),
        (_, Question::Validate, [story, ..]) => {
            format!("A valid story of {}{rules}.", summary.size(story, story))
        }
        (_, Question::Solve, [story, ..]) => {
            format!("A story of {}{rules}{}", summary.size(story, story), summary.proof())
        }
        (_, _, stories) => summary.enumeration(stories, &rules),
    }
}

/// Which of several endings it is, and why no better one, after a space.
pub fn endings(report: &Report) -> String {
    let mut text = report.ending.as_ref().map_or(String::new(), |name| format!(" The ending is “{name}”."));
    for (prospect, verdict) in [(Prospect::Impossible, "impossible"), (Prospect::Undecided, "undecided")] {
        let endings = report.endings.iter().filter(|it| it.prospect == prospect);
        let names: Vec<_> = endings.map(|it| format!("“{}”", it.name)).collect();
        if !names.is_empty() {
            let (noun, verb) = (agree(names.len(), "ending", "endings"), agree(names.len(), "is", "are"));
            text += &format!(" The {noun} {} {verb} {verdict}.", listed(names));
        }
    }
    text
}

struct Summary<'a> {
    report: &'a Report,
    has_costs: bool,
}

impl Summary<'_> {
    /// For several sequences that were judged.
    fn verdicts(&self, stories: &[Story], rules: &str, faults: &str) -> String {
        match self.report.faults.chunk_by(|a, b| a.story == b.story).count() {
            0 => format!("{} valid stories{rules}.", stories.len()),
            1 => format!("1 of {} stories is not valid{rules}: {faults}.", stories.len()),
            invalid => format!("{invalid} of {} stories are not valid{rules}: {faults}.", stories.len()),
        }
    }

    fn enumeration(&self, stories: &[Story], rules: &str) -> String {
        // The cheapest come first.
        let costing_as = |story: &Story| {
            let cost = story.cost_text();
            stories.iter().filter(move |it| it.cost_text() == cost)
        };
        let least = costing_as(&stories[0]).min_by_key(|it| it.length).unwrap_or(&stories[0]);
        let most =
            stories.last().and_then(|last| costing_as(last).max_by_key(|it| it.length)).unwrap_or(least);
        let proof = match (self.report.optimal, least.cost_text() == most.cost_text()) {
            (true, false) => format!("; the first is proved {}.", self.best()),
            _ => self.proof(),
        };
        let extent = match (self.report.complete, self.report.limit) {
            (true, _) => "The list is complete: it holds all that were asked for.".to_owned(),
            (false, None) => "The list was cut short: there may be more.".to_owned(),
            (false, Some(_)) => format!("The list was cut short{}: there may be more.", self.stop()),
        };
        format!("{} of {}{rules}{proof} {extent}", counted(stories.len(), "story"), self.size(least, most))
    }

    fn size(&self, least: &Story, most: &Story) -> String {
        let steps = match (least.length.min(most.length), least.length.max(most.length)) {
            (fewest, most) if fewest == most => counted(most, "step"),
            (fewest, most) => format!("{fewest} to {most} steps"),
        };
        let is_one_size = least.length == most.length
            && least.cost_text() == most.cost_text()
            && self.report.stories.len() == 1;
        let history = match least.steps.iter().filter(|step| step.history).count() {
            0 => String::new(),
            past => format!(" ({past} of them history)"),
        };
        match (self.has_costs, least.cost_text() == most.cost_text()) {
            (false, _) => steps + &history,
            (true, true) if is_one_size => format!("{steps}{history} and cost {}", least.cost_text()),
            (true, true) => format!("cost {}", least.cost_text()),
            (true, false) => format!("cost {} to {}", least.cost_text(), most.cost_text()),
        }
    }

    fn best(&self) -> &'static str {
        if self.has_costs { "cheapest" } else { "shortest" }
    }

    /// Ends the sentence.
    fn proof(&self) -> String {
        match (self.report.optimal, self.report.limit, self.report.question) {
            (true, ..) => format!(", proved {}.", self.best()),
            // `--fast` never seeks a proof, but the bound may meet its story all the same.
            (false, _, Question::Solve) if self.is_at_bound() => {
                format!(", which happens to be the {}.", self.best())
            }
            (false, Some(_), Question::Solve) => {
                format!(", not proved {}: the search stopped{}.{}", self.best(), self.stop(), self.bound())
            }
            _ => format!(", not proved {}.{}", self.best(), self.bound()),
        }
    }

    fn is_at_bound(&self) -> bool {
        let story = self.report.stories.first().filter(|story| story.exact_cost.is_none());
        story.is_some_and(|story| Some(story.cost) == self.report.lower_bound)
    }

    fn stop(&self) -> &'static str {
        match self.report.limit {
            Some(LimitReached::Time) => " at the time limit",
            Some(LimitReached::Memory) => " at the memory limit",
            Some(LimitReached::Cancelled) => " when interrupted",
            Some(LimitReached::Effort) => " at the limit on effort",
            None => "",
        }
    }

    fn bound(&self) -> String {
        match self.report.lower_bound {
            None | Some(0) => String::new(),
            Some(bound) if self.has_costs => format!(" Lower bound: no story costs less than {bound}."),
            Some(bound) => {
                format!(" Lower bound: no story has fewer than {}.", counted(bound as usize, "step"))
            }
        }
    }
}
