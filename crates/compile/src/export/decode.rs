//! Reads another planner's plan for an export, checks it, and maps it back to steps of the world.

use hashbrown::HashMap;
use storyplan_model::{Advice, Diagnostic, Source, SourceId, Span, Step, StepId, World};
use storyplan_task::{Formula, Lit};

use super::lower;
use super::names::Names;
use crate::Compiled;
use crate::logic::conjunction;

/// The most errors, or unmet conditions in one error, that are spelt out.
const MAX_LISTED: usize = 5;
/// The most characters of a plan's text that a message repeats.
const MAX_QUOTED: usize = 200;

/// The steps of the world that `plan` stands for. Errors point into it as source `id`.
pub fn decode(
    world: &World,
    compiled: &Compiled,
    plan: &Source,
    id: SourceId,
) -> Result<Vec<Step>, Vec<Diagnostic>> {
    let lowered = lower(world, compiled);
    let names = Names::new(world, &lowered);
    let actions = look_up(&names, plan, id)?;

    let task = &lowered.task;
    let mut state = task.initial.clone();
    for (nth, &(action, span)) in actions.iter().enumerate() {
        let step = task.steps.get(action);
        if !step.is_applicable(&state) {
            let needed = Formula::all([conjunction(step.precondition), step.extras.condition.clone()]);
            let (name, unmet) = (&names.actions[action], unmet(&names, &needed, &state));
            let message =
                format!("action {} of the plan, `{name}`, is not applicable: it needs {unmet}", nth + 1);
            return Err(vec![misfit("plan-not-applicable", message, span)]);
        }
        let before = state.clone();
        task.take(&step, &before, &mut state).map_err(|error| vec![*error])?;
    }
    if !task.outcome.holds(&state) {
        let unmet = unmet(&names, &task.outcome, &state);
        let (what, span) = match actions.last() {
            Some(&(_, span)) => ("the plan ends here", span),
            None => ("the plan has no actions", Span { source: id, start: 0, end: 0 }),
        };
        let message = format!("{what}, and the goal is not reached: it still needs {unmet}");
        return Err(vec![misfit("plan-goal-unmet", message, span)]);
    }
    Ok(actions.into_iter().filter_map(|(action, _)| lowered.origin(action)).collect())
}

fn misfit(code: &'static str, message: String, span: Span) -> Diagnostic {
    Diagnostic::error(code, message).at(span).with_help(Advice::DecodeAsExported)
}

fn look_up(names: &Names, plan: &Source, id: SourceId) -> Result<Vec<(StepId, Span)>, Vec<Diagnostic>> {
    let table: HashMap<&str, StepId> =
        names.actions.iter().enumerate().map(|(index, name)| (name.as_str(), StepId::new(index))).collect();
    let (mut actions, mut errors) = (Vec::new(), Vec::new());
    for entry in entries(&plan.text) {
        let start = entry.as_ptr() as usize - plan.text.as_ptr() as usize;
        let span = Span { source: id, start: start as u32, end: (start + entry.len()) as u32 };
        match table.get(entry.to_ascii_lowercase().as_str()) {
            Some(&action) => actions.push((action, span)),
            None if errors.len() < MAX_LISTED => {
                let quoted: String = entry.chars().take(MAX_QUOTED).collect();
                let message = format!("unknown action `{quoted}`: the export has no action of that name");
                errors.push(misfit("plan-unknown-action", message, span));
            }
            None => break,
        }
    }
    if errors.is_empty() { Ok(actions) } else { Err(errors) }
}

/// The actions as written, without comments, brackets, or the numbers that planners put around them:
/// `(a)`, `3: (a) [1.0]`, `step 3: A` and `a (1)` are all the one action.
fn entries(text: &str) -> impl Iterator<Item = &str> {
    let is_numbering = |it: char| it.is_ascii_digit() || it.is_whitespace() || ".:[]".contains(it);
    let lines = text.lines().map(|line| line.split(';').next().unwrap_or(line));
    lines.flat_map(|line| line.split(['(', ')'])).filter_map(move |piece| {
        let piece = piece.trim();
        let piece = match piece.split_once(char::is_whitespace) {
            Some((first, rest)) if first.eq_ignore_ascii_case("step") && rest.starts_with(is_numbering) => {
                rest
            }
            _ => piece,
        };
        let piece = piece.trim_start_matches(is_numbering);
        let (name, after) = piece.split_once(char::is_whitespace).unwrap_or((piece, ""));
        Some(if after.chars().all(is_numbering) { name } else { piece }).filter(|entry| !entry.is_empty())
    })
}

/// The conjuncts of `formula` that are false, in the export's names.
fn unmet(names: &Names, formula: &Formula, state: &[u64]) -> String {
    let spell = |part: &Formula| {
        let mut first: Option<Lit> = None;
        part.for_each_lit(&mut |lit| first = first.or((!lit.holds(state)).then_some(lit)));
        match (part, first) {
            (Formula::Lit(_), Some(lit)) => names.lit(lit),
            (_, Some(lit)) => format!("{} or an alternative", names.lit(lit)),
            (_, None) => "something that can never hold".to_owned(),
        }
    };
    let parts: Vec<&Formula> = formula.conjuncts().iter().filter(|part| !part.holds(state)).collect();
    let listed = parts.iter().take(MAX_LISTED).map(|part| spell(part)).collect::<Vec<_>>().join(", ");
    match parts.len().saturating_sub(MAX_LISTED) {
        0 => listed,
        more => format!("{listed} and {more} more"),
    }
}
