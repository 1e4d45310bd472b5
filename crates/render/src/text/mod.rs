//! The formats that are read in a terminal: `text` and `prose`.

mod stats;

pub use stats::stats_text;

use crate::english::{counted, printable, wrapped};
use crate::marks::Marks;
use crate::result::{Note, Question, Report, Status, Story};
use crate::tuning::COLUMNS;

/// Each step with its reasons.
pub fn text(report: &Report) -> String {
    let mut blocks = vec![fixed_lines(report), vec![report.summary.clone()]];
    for (index, story) in report.stories.iter().enumerate() {
        blocks.push(heading(report, index));
        blocks.push(step_lines(story, &Marks::new(report, index)));
        blocks.push(failed_plan_lines(story));
    }
    blocks.push(trouble_lines(report));
    // A plan without characters has no motives to tell.
    if let [story] = &report.stories[..]
        && report.faults.is_empty()
        && report.undecided.is_empty()
        && !story.characters.is_empty()
    {
        blocks.extend(paragraphs(story));
    }
    joined(blocks)
}

fn fixed_lines(report: &Report) -> Vec<String> {
    let line = |note: &Note| {
        let place =
            note.span.as_ref().map_or(String::new(), |it| format!(" {}:{}:{}", it.file, it.line, it.column));
        printable(&format!("Fixed{place}: {}", note.message)).into_owned()
    };
    report.fixed.iter().map(line).collect()
}

/// The stories as prose. Anything that a reader must know about them comes first.
pub fn prose(report: &Report) -> String {
    let is_plain_success = !report.stories.is_empty() && report.faults.is_empty() && report.limit.is_none();
    let mut blocks = Vec::new();
    if !is_plain_success || report.question == Question::Enumerate {
        blocks.extend([vec![report.summary.clone()], trouble_lines(report)]);
    }
    for (index, story) in report.stories.iter().enumerate() {
        blocks.push(heading(report, index));
        blocks.extend(paragraphs(story));
    }
    joined(blocks)
}

fn joined(blocks: Vec<Vec<String>>) -> String {
    let block = |lines: &Vec<String>| lines.iter().map(|line| printable(line).into_owned() + "\n").collect();
    blocks.iter().filter(|lines| !lines.is_empty()).map(block).collect::<Vec<String>>().join("\n")
}

fn paragraphs(story: &Story) -> impl Iterator<Item = Vec<String>> {
    story.prose.split("\n\n").map(|paragraph| wrapped(paragraph, COLUMNS))
}

/// "Story 2 (13 steps)".
pub fn title(story: &Story, index: usize) -> String {
    let cost = if story.cost_text() == story.length.to_string() {
        String::new()
    } else {
        format!(", cost {}", story.cost_text())
    };
    format!("Story {} ({}{cost})", index + 1, counted(story.length, "step"))
}

fn heading(report: &Report, index: usize) -> Vec<String> {
    let story = &report.stories[index];
    let mut lines = Vec::from_iter((report.stories.len() > 1).then(|| title(story, index)));
    lines.extend(story.difference.iter().flat_map(|difference| wrapped(&difference.text, COLUMNS)));
    lines
}

fn step_lines(story: &Story, marks: &Marks) -> Vec<String> {
    let digits = story.length.to_string().len();
    let mut lines = Vec::new();
    for (index, step) in story.steps.iter().enumerate() {
        let mark = if step.history { "  [history]" } else { "" };
        lines.push(format!("{:>digits$}. {}{mark}", index + 1, step.action));
        lines.extend(marks.remarks(index).iter().map(|remark| format!("{:digits$}    {remark}", "")));
    }
    lines
}

pub fn diagnosis_heading(report: &Report) -> &'static str {
    if report.status == Status::GaveUp { "What is known" } else { "Why" }
}

fn failed_plan_lines(story: &Story) -> Vec<String> {
    let mut lines = Vec::new();
    for plan in &story.failed_plans {
        lines.push(format!("Failed plan: {}", plan.text));
        let imagined = plan.imagined_steps.iter();
        lines.extend(imagined.map(|step| format!("    imagined after step {}: {}", plan.after, step.action)));
    }
    lines
}

/// The faults and the diagnosis.
pub fn trouble_lines(report: &Report) -> Vec<String> {
    let mut lines = Vec::new();
    let mut section = |heading: &str, body: Vec<String>| {
        if !body.is_empty() {
            if !lines.is_empty() {
                lines.push(String::new());
            }
            lines.push(format!("{heading}:"));
            lines.extend(body.into_iter().map(|line| format!("  {line}")));
        }
    };
    section("Faults", report.faults.iter().map(|fault| fault.message.clone()).collect());
    section("Undecided", report.undecided.iter().map(|fault| fault.message.clone()).collect());
    if let Some(diagnosis) = &report.diagnosis {
        let findings = diagnosis.findings.iter().flat_map(finding_lines);
        let heading = diagnosis_heading(report);
        section(heading, std::iter::once(diagnosis.summary.clone()).chain(findings).collect());
        let repairs =
            diagnosis.repairs.iter().enumerate().map(|(nth, it)| format!("{}. {}", nth + 1, it.text));
        section("Repairs, each verified by solving", repairs.collect());
        section("What to try", diagnosis.advice.iter().map(|advice| format!("- {advice}")).collect());
    }
    lines
}

fn finding_lines(finding: &Note) -> impl Iterator<Item = String> {
    let place = finding.span.as_ref().map(|it| format!("    {}:{}: {}", it.file, it.line, it.excerpt.trim()));
    std::iter::once(format!("- {}", finding.message)).chain(place)
}
