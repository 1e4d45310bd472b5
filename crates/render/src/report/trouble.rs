//! Words faults, diagnoses and diagnostics, and finds their places.

use storyplan_model::{self as model, Advice, Answer, Goal, Help, ObjectId, Phrasebook, Rules};

use crate::english::{Wording, counted, listed, sentence};
use crate::excerpt::Locator;
use crate::result::{
    Change, ChangeKind, Diagnosis, Diagnostic, Fault, FaultKind, Fix, Note, Repair, Severity, TextEdit,
};

pub fn faults(wording: &Wording, locator: &Locator, answer: &Answer) -> Vec<Fault> {
    let first = answer.faults.iter().map(|it| (0, it));
    let later = answer.later_faults.iter().map(|(story, it)| (*story, it));
    first
        .chain(later)
        .map(|(story, it)| fault(wording, locator, answer, story, it, "has no reason:"))
        .collect()
}

pub fn undecided(wording: &Wording, locator: &Locator, answer: &Answer) -> Vec<Fault> {
    let lack = "may have no reason: no failed plan was found or ruled out, and in the real story";
    answer.undecided.iter().map(|(story, it)| fault(wording, locator, answer, *story, it, lack)).collect()
}

/// `lack` is what to say of a step that serves no goal.
fn fault(
    wording: &Wording,
    locator: &Locator,
    answer: &Answer,
    story: usize,
    fault: &model::Fault,
    lack: &str,
) -> Fault {
    let world = wording.world;
    let step_at =
        |index: usize| answer.stories.get(story).and_then(|story| story.steps.get(index)).map(|it| &it.step);
    let named = |index: usize| match step_at(index) {
        Some(step) => format!("step {}, {},", index + 1, world.step_text(step)),
        None => format!("step {}", index + 1),
    };
    let place = if answer.stories.len() > 1 { format!("in story {}, ", story + 1) } else { String::new() };
    let action_span = |index| step_at(index).map(|step| world.domain.actions[step.action].span);
    let new = |kind, step, unmet: &[String], span: Option<model::Span>, message: String| Fault {
        kind,
        story,
        step,
        actor: None,
        goals: Vec::new(),
        unmet: unmet.to_vec(),
        span: span.and_then(|span| locator.span(span)),
        message: sentence(&format!("{place}{message}")),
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
            let message = format!("{} {lack} {}", named(step), unserved(wording, actor, goals));
            Fault {
                actor: Some(world.object_name(actor).to_owned()),
                goals: goals.iter().map(|goal| world.goal_text(goal)).collect(),
                ..new(FaultKind::NoReason, Some(step), &[], action_span(step), message)
            }
        }
        model::Fault::AgainstScruples { step, actor, ref scruple, ref literal, is_handed } => {
            let name = world.object_name(actor);
            let deed =
                format!("{} {}", if is_handed { "asks for" } else { "makes" }, world.literal_text(literal));
            let qualm = wording.literal_text(&model::GroundLiteral { fact: scruple.clone(), positive: true });
            let message =
                format!("{} is against the scruples of {name}: it {deed}, and {qualm}", named(step));
            let stated = world.problem.initial.iter().find(|initial| initial.fact == *scruple);
            let span = stated.map(|initial| initial.span).or(action_span(step));
            Fault {
                actor: Some(name.to_owned()),
                ..new(FaultKind::AgainstScruples, Some(step), &[world.fact_text(scruple)], span, message)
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

pub fn diagnosis(locator: &Locator, phrasebook: Phrasebook, diagnosis: &model::Diagnosis) -> Diagnosis {
    Diagnosis {
        kind: diagnosis.kind.to_owned(),
        summary: diagnosis.summary.clone(),
        findings: diagnosis.findings.iter().map(|it| note(locator, &it.message, it.span)).collect(),
        repairs: diagnosis.repairs.iter().map(|it| repair(phrasebook, it)).collect(),
        advice: diagnosis.advice.iter().map(|it| phrasebook.words(it).to_owned()).collect(),
        advice_kinds: diagnosis.advice.iter().map(Help::advice).collect(),
    }
}

pub fn note(locator: &Locator, message: &str, span: Option<model::Span>) -> Note {
    Note { message: message.to_owned(), span: span.and_then(|span| locator.span(span)) }
}

fn repair(phrasebook: Phrasebook, repair: &model::Repair) -> Repair {
    let orders = listed(repair.changes.iter().map(|it| order(phrasebook, it)));
    let text = format!("{orders}: then there is a story of at most {}", counted(repair.length, "step"));
    Repair {
        changes: repair.changes.iter().map(change).collect(),
        length: repair.length,
        text: sentence(&text),
    }
}

fn change(change: &model::Change) -> Change {
    let (kind, value) = match change {
        model::Change::AddInitial(fact) => (ChangeKind::AddInitial, fact.as_str()),
        model::Change::RemoveInitial(fact) => (ChangeKind::RemoveInitial, fact.as_str()),
        model::Change::DropConstraint(text) => (ChangeKind::DropConstraint, text.as_str()),
        model::Change::UseRules(rules) => (ChangeKind::UseRules, rules.name()),
    };
    Change { kind, value: value.to_owned() }
}

/// The change in the imperative.
fn order(phrasebook: Phrasebook, change: &model::Change) -> String {
    let words = |advice: Advice| phrasebook.words(&advice.into()).to_owned();
    match change {
        model::Change::AddInitial(fact) => format!("add {fact} to :init"),
        model::Change::RemoveInitial(fact) => format!("remove {fact} from :init"),
        model::Change::DropConstraint(text) => format!("drop the constraint {text}"),
        model::Change::UseRules(Rules::Delegate) => words(Advice::UseDelegateRules),
        model::Change::UseRules(Rules::Conflict) => words(Advice::UseConflictRules),
        model::Change::UseRules(rules) => format!("use the `{}` rules", rules.name()),
    }
}

pub fn diagnostic(locator: &Locator, phrasebook: Phrasebook, diagnostic: &model::Diagnostic) -> Diagnostic {
    Diagnostic {
        severity: if diagnostic.is_error() { Severity::Error } else { Severity::Warning },
        code: diagnostic.code.to_owned(),
        message: diagnostic.message.clone(),
        span: diagnostic.span.and_then(|span| locator.span(span)),
        help: diagnostic.help.as_ref().map(|it| phrasebook.words(it).to_owned()),
        help_kind: diagnostic.help.as_ref().and_then(Help::advice),
        related: diagnostic.related.iter().map(|(span, label)| note(locator, label, Some(*span))).collect(),
        fixes: diagnostic.fixes.iter().filter_map(|it| fix(locator, it)).collect(),
    }
}

fn fix(locator: &Locator, fix: &model::Fix) -> Option<Fix> {
    let edit =
        |edit: &model::TextEdit| Some(TextEdit { span: locator.span(edit.span)?, text: edit.text.clone() });
    let edits = fix.edits.iter().map(edit).collect::<Option<_>>()?;
    Some(Fix { title: fix.title.clone(), certain: fix.is_certain, edits })
}
