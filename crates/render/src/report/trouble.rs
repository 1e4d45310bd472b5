//! Words faults, diagnoses and diagnostics, and finds their places.

use storyplan_model::{self as model, Answer, Goal, ObjectId};

use crate::english::{Wording, counted, listed, sentence};
use crate::excerpt::Locator;
use crate::result::{Change, ChangeKind, Diagnosis, Diagnostic, Fault, FaultKind, Note, Repair, Severity};

pub fn fault(wording: &Wording, locator: &Locator, answer: &Answer, fault: &model::Fault) -> Fault {
    let world = wording.world;
    let step_at =
        |index: usize| answer.stories.first().and_then(|story| story.steps.get(index)).map(|it| &it.step);
    let named = |index: usize| match step_at(index) {
        Some(step) => format!("step {}, {},", index + 1, world.step_text(step)),
        None => format!("step {}", index + 1),
    };
    let action_span = |index| step_at(index).map(|step| world.domain.actions[step.action].span);
    let new = |kind, step, unmet: &[String], span: Option<model::Span>, message: String| Fault {
        kind,
        step,
        actor: None,
        goals: Vec::new(),
        unmet: unmet.to_vec(),
        span: span.and_then(|span| locator.span(span)),
        message: sentence(&message),
    };
    let falsehood =
        |unmet: &[String]| format!("{} {} false", listed(unmet), if unmet.len() == 1 { "is" } else { "are" });
    match *fault {
        model::Fault::CannotHappen { step, ref unmet } => {
            // What is not a formula is a cost's missing value, which is neither true nor false.
            let (formulas, values): (Vec<_>, Vec<_>) =
                unmet.iter().cloned().partition(|it| it.starts_with('('));
            let causes = [
                (!formulas.is_empty()).then(|| falsehood(&formulas)),
                (!values.is_empty()).then(|| format!("the problem lacks {}", listed(&values))),
            ];
            let causes: Vec<_> = causes.into_iter().flatten().collect();
            let message = format!("{} cannot happen: {}", named(step), causes.join(", and "));
            new(FaultKind::CannotHappen, Some(step), unmet, action_span(step), message)
        }
        model::Fault::NoReason { step, actor, ref goals } => {
            let message = format!("{} has no reason: {}", named(step), unserved(wording, actor, goals));
            Fault {
                actor: Some(world.object_name(actor).to_owned()),
                goals: goals.iter().map(|goal| world.goal_text(goal)).collect(),
                ..new(FaultKind::NoReason, Some(step), &[], action_span(step), message)
            }
        }
        model::Fault::OutcomeUnmet { ref unmet } => {
            let message = format!("the outcome is not reached: {} at the end", falsehood(unmet));
            new(FaultKind::OutcomeUnmet, None, unmet, Some(world.problem.outcome_span), message)
        }
        model::Fault::ConstraintBroken { constraint, step } => {
            let model::Constraint { text, span, .. } = &world.problem.constraints[constraint];
            let culprit = step.map_or("the story".to_owned(), named);
            let message = format!("{culprit} breaks the constraint {text}");
            new(FaultKind::ConstraintBroken, step, std::slice::from_ref(text), Some(*span), message)
        }
    }
}

fn unserved(wording: &Wording, actor: ObjectId, goals: &[Goal]) -> String {
    let name = wording.world.object_name(actor);
    if goals.is_empty() {
        return format!("{name} intends nothing at that point");
    }
    let goals = listed(goals.iter().map(|goal| wording.world.goal_text(goal)));
    format!("it serves no goal of {name}, who intends only {goals}")
}

pub fn diagnosis(locator: &Locator, diagnosis: &model::Diagnosis) -> Diagnosis {
    Diagnosis {
        kind: diagnosis.kind.to_owned(),
        summary: diagnosis.summary.clone(),
        findings: diagnosis.findings.iter().map(|it| note(locator, &it.message, it.span)).collect(),
        repairs: diagnosis.repairs.iter().map(repair).collect(),
        advice: diagnosis.advice.clone(),
    }
}

fn note(locator: &Locator, message: &str, span: Option<model::Span>) -> Note {
    Note { message: message.to_owned(), span: span.and_then(|span| locator.span(span)) }
}

fn repair(repair: &model::Repair) -> Repair {
    let change = |change: &model::Change| {
        let (kind, value, before, after) = match change {
            model::Change::AddInitial(fact) => (ChangeKind::AddInitial, &**fact, "add", " to :init"),
            model::Change::RemoveInitial(fact) => {
                (ChangeKind::RemoveInitial, &**fact, "remove", " from :init")
            }
            model::Change::DropConstraint(text) => {
                (ChangeKind::DropConstraint, &**text, "drop the constraint", "")
            }
            model::Change::UseRules(rules) => (ChangeKind::UseRules, rules.name(), "use --rules", ""),
        };
        (Change { kind, value: value.to_owned() }, format!("{before} {value}{after}"))
    };
    let (changes, orders): (_, Vec<_>) = repair.changes.iter().map(change).unzip();
    let text = sentence(&format!(
        "{}: then there is a story of at most {}",
        listed(orders),
        counted(repair.length, "step")
    ));
    Repair { changes, length: repair.length, text }
}

pub fn diagnostic(locator: &Locator, diagnostic: &model::Diagnostic) -> Diagnostic {
    Diagnostic {
        severity: if diagnostic.is_error() { Severity::Error } else { Severity::Warning },
        code: diagnostic.code.to_owned(),
        message: diagnostic.message.clone(),
        span: diagnostic.span.and_then(|span| locator.span(span)),
        help: diagnostic.help.clone(),
        related: diagnostic.related.iter().map(|(span, label)| note(locator, label, Some(*span))).collect(),
    }
}
