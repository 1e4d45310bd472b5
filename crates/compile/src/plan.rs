//! Reads the plan that a classical planner wrote, and words the errors for one that does not fit the export.

use storyplan_model::{Advice, Diagnostic, Source, SourceId, Span};

use crate::tuning::{MAX_LISTED, MAX_QUOTED};

pub const NO_SUCH_NAME: &str = "the export has no action of that name";

#[derive(Debug)]
pub struct Plan<T> {
    pub actions: Vec<T>,
    spans: Vec<Span>,
    source: SourceId,
}

impl<T> Plan<T> {
    /// `look_up` is given each entry in lower case, and says what is wrong with one that is no action.
    pub fn read(
        plan: &Source,
        source: SourceId,
        look_up: impl Fn(&str) -> Result<T, String>,
    ) -> Result<Self, Vec<Diagnostic>> {
        let mut read = Self { actions: Vec::new(), spans: Vec::new(), source };
        let mut errors = Vec::new();
        for entry in entries(&plan.text) {
            let start = entry.as_ptr() as usize - plan.text.as_ptr() as usize;
            let span = Span { source, start: start as u32, end: (start + entry.len()) as u32 };
            match look_up(&entry.to_ascii_lowercase()) {
                Ok(action) => {
                    read.actions.push(action);
                    read.spans.push(span);
                }
                Err(cause) if errors.len() < MAX_LISTED => {
                    let quoted: String = entry.chars().take(MAX_QUOTED).collect();
                    errors.push(misfit(
                        "plan-unknown-action",
                        format!("unknown action `{quoted}`: {cause}"),
                        span,
                    ));
                }
                Err(_) => break,
            }
        }
        if errors.is_empty() { Ok(read) } else { Err(errors) }
    }

    pub fn not_applicable(&self, nth: usize, name: &str, unmet: &[String]) -> Diagnostic {
        let message = format!(
            "action {} of the plan, `{name}`, is not applicable: it needs {}",
            nth + 1,
            listed(unmet)
        );
        misfit("plan-not-applicable", message, self.spans[nth])
    }

    pub fn goal_unmet(&self, unmet: &[String]) -> Diagnostic {
        let what = if self.actions.is_empty() { "the plan has no actions" } else { "the plan ends here" };
        let span = self.spans.last().copied().unwrap_or(Span { source: self.source, start: 0, end: 0 });
        let message = format!("{what}, and the goal is not reached: it still needs {}", listed(unmet));
        misfit("plan-goal-unmet", message, span)
    }
}

fn misfit(code: &'static str, message: String, span: Span) -> Diagnostic {
    Diagnostic::error(code, message).at(span).with_help(Advice::DecodeAsExported)
}

fn listed(parts: &[String]) -> String {
    if parts.len() <= MAX_LISTED {
        return parts.join(", ");
    }
    format!("{} and {} more", parts[..MAX_LISTED].join(", "), parts.len() - MAX_LISTED)
}

/// The actions as written, without comments, brackets, or the numbers that planners put around them:
/// `(a b)`, `3: (a b) [1.0]`, `step 3: A B` and `a b (1)` are all the one action.
fn entries(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.lines().map(|line| line.split(';').next().unwrap_or(line));
    lines.flat_map(|line| line.split(['(', ')'])).map(without_numbering).filter(|entry| !entry.is_empty())
}

fn without_numbering(piece: &str) -> &str {
    let is_numbering = |it: char| it.is_ascii_digit() || it.is_whitespace() || ".:[]".contains(it);
    let mut piece = piece.trim();
    if let Some((first, rest)) = piece.split_once(char::is_whitespace)
        && first.eq_ignore_ascii_case("step")
        && rest.starts_with(is_numbering)
    {
        piece = rest;
    }
    piece = piece.trim_start_matches(is_numbering);
    while let Some((rest, last)) = piece.rsplit_once(char::is_whitespace)
        && last.chars().all(is_numbering)
    {
        piece = rest;
    }
    piece
}
