//! The plots that are one fact away. Each is the story of a verified repair, so everybody in it has a reason.

use storyplan_model::{Atom, Call, Fact, Finding, Fluent, GroundLiteral, Span, Step, Story};

use super::Cause;
use crate::case::Case;
use crate::lifted::{Binding, Rule};
use crate::repair::Repairs;
use crate::tuning::MAX_LISTED;
use crate::words::{finding, listed};

/// The plot of the likeliest repair, from the step that lacks its fact to the outcome.
pub fn nearest(case: &Case, repairs: &Repairs) -> Vec<Finding> {
    let Some((literal, story)) = repairs.likely_facts().next() else { return Vec::new() };
    let Some((place, span)) = first_need(case, story, literal) else { return Vec::new() };
    let world = case.world;
    let first = &story.steps[place].step;
    let sequel =
        abridged(story, course(story, place).into_iter().skip(1).map(|it| &story.steps[it].step).collect());
    let sequel = match sequel.is_empty() {
        true => "is one of the steps".to_owned(),
        false => format!("leads to {}", listed(sequel.iter().map(|step| world.step_text(step)))),
    };
    let step = world.step_text(first);
    let plot = format!("In the nearest plot in which everyone has a reason, {step} {sequel}.");
    let lack = format!("{step} needs {}, {}.", need_text(case, literal), absence(case, literal));
    vec![finding(plot, world.domain.actions[first.action].span), finding(lack, span)]
}

/// Says what each likely repair is for, unless the cause has named its fact already.
pub fn mention_repairs(case: &Case, cause: &mut Cause, repairs: &Repairs) {
    let world = case.world;
    for (literal, story) in repairs.likely_facts() {
        // One place for an object that is nowhere stands for all.
        let is_told = |text: &str| cause.findings.iter().any(|it| it.message.contains(text));
        if lapse(case, literal).is_some_and(|clause| is_told(&clause)) {
            continue;
        }
        let fact = world.fact_text(&literal.fact);
        if cause.summary.contains(&fact) || is_told(&fact) {
            continue;
        }
        let (need, absence) = (need_text(case, literal), absence(case, literal));
        cause.findings.push(match first_need(case, story, literal) {
            Some((place, span)) => {
                let step = world.step_text(&story.steps[place].step);
                finding(format!("{step} would open a way, but it needs {need}, {absence}."), span)
            }
            None => finding(
                format!("There would be a way with {}, {absence}.", world.literal_text(literal)),
                None,
            ),
        });
    }
}

/// A step needs some value of a fluent, rather than the one that a repair gives it.
fn need_text(case: &Case, literal: &GroundLiteral) -> String {
    match literal.fact.value() {
        Some((fluent, _)) => format!("to read {}", case.world.fluent_text(fluent)),
        None => case.world.literal_text(literal),
    }
}

/// A clause on how the literal comes to be false.
fn absence(case: &Case, literal: &GroundLiteral) -> String {
    match lapse(case, literal) {
        Some(clause) => format!("and {clause}"),
        None if case.reach.can_hold(literal) => "which is false at first".to_owned(),
        None => match case.reach.bounds_against(literal) {
            Some(bounds) => format!("and {bounds}"),
            None => "which never holds".to_owned(),
        },
    }
}

/// A clause that says so, if the literal is about a fluent that has no value or an object that is nowhere.
fn lapse(case: &Case, literal: &GroundLiteral) -> Option<String> {
    let valued = literal.fact.value().map(|(fluent, _)| fluent.clone());
    if let Some(fluent) = valued.or_else(|| case.missing_value_in(&literal.fact)) {
        return Some(format!("{} has no value", case.world.fluent_text(&fluent)));
    }
    let Fact::Plain { predicate, arguments } = &literal.fact else { return None };
    Some(case.habits.nowhere(case.habits.stray_in(*predicate, arguments)?))
}

/// The first step of the story whose precondition asks for the literal, and where its action says so.
fn first_need(case: &Case, story: &Story, literal: &GroundLiteral) -> Option<(usize, Span)> {
    story.steps.iter().enumerate().skip(case.setting.history.len()).find_map(|(place, told)| {
        let rule = case.rules.iter().find(|rule| rule.action() == Some(told.step.action))?;
        let binding = Binding::from(Vec::from_iter(told.step.arguments.iter().cloned().map(Some)));
        if let Some((fluent, _)) = literal.fact.value() {
            return reads(case, rule, &binding, fluent).then_some((place, rule.span));
        }
        let mut needs = rule.needs().filter(|need| !matches!(need.atom, Atom::Parameter(_)));
        Some((place, needs.find(|need| binding.ground(need).as_ref() == Some(literal))?.span))
    })
}

/// Whether an action's precondition compares the fluent, or one of its updates works with it.
fn reads(case: &Case, rule: &Rule, binding: &Binding, fluent: &Fluent) -> bool {
    let is_ours = |call: &Call| call.map(|&term| binding.object(term)) == fluent.map(|&object| Some(object));
    let effects = rule.action().into_iter().flat_map(|action| &case.world.domain.actions[action].effects);
    let mut updates = effects.flat_map(|effect| &effect.updates);
    let mut needs = rule.needs().filter_map(|need| binding.ground(need));
    updates.any(|update| is_ours(&update.target) || update.amount.fluents().into_iter().any(is_ours))
        || needs.any(|need| case.world.fluents_in(&need.fact).contains(fluent))
}

/// The steps along a longest chain of links from one step to the outcome, that step first.
fn course(story: &Story, first: usize) -> Vec<usize> {
    let mut courses: Vec<Vec<usize>> = vec![Vec::new(); story.steps.len()];
    courses[first].push(first);
    let mut links: Vec<_> = story.links.iter().filter_map(|link| link.from.zip(link.to)).collect();
    links.sort_unstable();
    for (from, to) in links.into_iter().filter(|(from, to)| from < to) {
        if !courses[from].is_empty() && courses[from].len() >= courses[to].len() {
            courses[to] = [&courses[from][..], &[to]].concat();
        }
    }
    let is_final =
        |step: &usize| story.links.iter().any(|link| link.from == Some(*step) && link.to.is_none());
    courses
        .into_iter()
        .max_by_key(|course| (course.last().is_some_and(is_final), course.len()))
        .unwrap_or_default()
}

/// Few enough to list. Those of the action that the story takes most often go first, since they are mostly walks.
fn abridged<'s>(story: &Story, mut steps: Vec<&'s Step>) -> Vec<&'s Step> {
    while steps.len() > MAX_LISTED {
        let count = |step: &Step| story.steps.iter().filter(|other| other.step.action == step.action).count();
        let commonest = (0..steps.len() - 1).max_by_key(|&place| count(steps[place]));
        steps.remove(commonest.unwrap_or(0));
    }
    steps
}
