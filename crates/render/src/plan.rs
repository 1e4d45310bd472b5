//! One step a line, as other planners write plans and as `validate` reads them.

use crate::english::printable;
use crate::result::{Report, Story};
use crate::text::trouble_lines;

/// A single story with nothing to remark on has no comments at all.
pub fn plan(report: &Report) -> String {
    let mut lines = Vec::new();
    if report.stories.is_empty() || !report.faults.is_empty() || report.limit.is_some() {
        lines.push(format!("; {}", report.summary));
        lines.extend(trouble_lines(report).iter().map(|line| format!("; {line}").trim_end().to_owned()));
    }
    for (index, story) in report.stories.iter().enumerate() {
        if report.stories.len() > 1 {
            if index > 0 {
                lines.push(String::new());
            }
            lines.push(format!("; story {} of {}", index + 1, report.stories.len()));
        }
        push_story(&mut lines, story);
    }
    lines.iter().map(|line| printable(line).into_owned() + "\n").collect()
}

fn push_story(lines: &mut Vec<String>, story: &Story) {
    for (index, step) in story.steps.iter().enumerate() {
        lines.push(step.action.clone());
        // What a character expects cannot be told from the steps that happen.
        let expectations = step.reasons.iter().filter(|reason| reason.expectation.is_some());
        lines.extend(expectations.map(|reason| format!(";   {}", reason.text)));
        if step.history && story.steps.get(index + 1).is_none_or(|next| !next.history) {
            lines.push("; the steps above are history".to_owned());
        }
    }
    for plan in &story.failed_plans {
        lines.push(format!("; failed plan: {}", plan.text));
        let imagined = plan.imagined_steps.iter();
        lines.extend(imagined.map(|step| format!(";   imagined after step {}: {}", plan.after, step.action)));
    }
}
