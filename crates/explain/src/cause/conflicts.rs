//! Causes that have nothing to do with motives: demands that are at odds.

use storyplan_model::{Finding, GroundLiteral, StableSort};

use super::{Cause, kind_for, places};
use crate::case::Case;
use crate::demand::{Demand, names};
use crate::words::{agree, finding, listed, step_text, truth};

/// The demands for one literal at the end, and those literals.
fn final_literals<'a>(case: &'a Case) -> (Vec<&'a Demand>, Vec<GroundLiteral>) {
    case.demands.iter().filter_map(|demand| Some((demand, demand.at_end.clone()?))).unzip()
}

pub fn contradiction(case: &Case) -> Option<Cause> {
    let (demands, literals) = final_literals(case);
    let mut order = Vec::from_iter(0..literals.len());
    order.stable_sort_by_key(|&it| (&literals[it].fact, it));
    let pair = order.windows(2).find(|pair| literals[pair[0]] == literals[pair[1]].negated())?;
    let pair = [demands[pair[0]], demands[pair[1]]];
    let summary = match pair[1].constraint {
        None => format!("The outcome contradicts itself: it asks for both {}.", names(&pair)),
        Some(_) => format!("{} contradict each other.", names(&pair)),
    };
    let mut cause = Cause::new(kind_for(&pair, "contradictory"), summary, places(&pair));
    cause.advice.push(
        "Drop one of the two. To have one hold during the story and the other at its end, ask for the first \
         with a `sometime` constraint."
            .to_owned(),
    );
    Some(cause)
}

/// Two literals that the end needs, and that never hold together.
pub fn exclusion(case: &Case) -> Option<Cause> {
    let (demands, literals) = final_literals(case);
    let (one, other) = case.reach.clash(&literals)?;
    let pair = [demands[one], demands[other]];
    let [one, other] = [&literals[one], &literals[other]];
    let summary = match pair[1].constraint {
        None => format!("{} can never hold together, whatever anyone intends.", names(&pair)),
        Some(_) => format!("{} cannot both be met, whatever anyone intends.", names(&pair)),
    };
    let mut findings = places(&pair);
    findings.extend([(one, other), (other, one)].map(|(made, lost)| price(case, made, lost)));
    let mut cause = Cause::new(kind_for(&pair, "incompatible"), summary, findings);
    cause.advice.push(ONE_AT_A_TIME.to_owned());
    Some(cause)
}

pub const ONE_AT_A_TIME: &str = "Ask for less. What need only hold at some time can be a `sometime` constraint instead of a part of :goal.";

/// Why bringing about `made` leaves `lost` false.
fn price(case: &Case, made: &GroundLiteral, lost: &GroundLiteral) -> Finding {
    let world = case.world;
    let reach = &case.reach;
    let fact = world.fact_text(&made.fact);
    let value = truth(made);
    let lost_text = world.literal_text(lost);
    let example = reach.lit(made).and_then(|lit| reach.steps_making(lit).next()).zip(reach.lit(lost));
    let Some((step, lost)) = example else {
        return finding(
            format!("Once {fact} is {}, no step makes it {value} again.", truth(&made.negated())),
            None,
        );
    };
    let barred = step.precondition.iter().find(|&&need| reach.exclude_each_other(need, lost));
    let flaw = match barred.map(|&need| reach.task.literal(need)) {
        _ if step.effects.contains(&lost.negated()) => format!("undoes {lost_text}"),
        Some(need) if reach.lit(&need) == Some(lost.negated()) => {
            format!("needs {}", world.literal_text(&need))
        }
        Some(need) => format!("needs {}, which never holds with {lost_text}", world.literal_text(&need)),
        None => format!("cannot leave {lost_text} holding"),
    };
    let message = format!("{} makes {fact} {value}, but it {flaw}.", step_text(world, &step));
    finding(message, world.domain.actions[step.action].span)
}

/// It is proved that no steps at all meet these demands. The `argument` says why, if it is not empty.
pub fn no_sequence(case: &Case, core: &[&Demand], argument: Vec<Finding>) -> Cause {
    let regardless = if case.world.has_actors() { ", whatever anyone intends" } else { "" };
    let together = agree(core.len(), "", " together");
    let verb = if core.iter().any(|it| it.constraint.is_some()) { "meets" } else { "ends in" };
    // Scruples bind even those who need no reason, so the proof says nothing of steps that are against them.
    let scrupulous = if case.world.has_scruples() { " that keeps to everyone's scruples" } else { "" };
    let summary = format!("No sequence of steps{scrupulous} {verb} {}{together}{regardless}.", names(core));
    let mut findings = places(core);
    let mut advice = Vec::new();
    let is_argued = !argument.is_empty();
    findings.extend(argument);
    if let [Demand { at_end: Some(literal), constraint: None, .. }] = core
        && let Some(lit) = case.reach.lit(literal)
    {
        let mut actions: Vec<_> =
            case.reach.steps_making(lit).map(|step| &case.world.domain.actions[step.action]).collect();
        actions.dedup_by_key(|action| &action.name);
        if let Some(first) = actions.first().filter(|_| !is_argued) {
            let names = listed(actions.iter().map(|action| format!("`{}`", action.name)));
            let message =
                format!("{names} would bring it about, but no order of steps gets that far and keeps it.");
            findings.push(finding(message, first.span));
        }
    } else if core.iter().all(|demand| demand.constraint.is_none()) {
        advice.push(ONE_AT_A_TIME.to_owned());
    }
    let kind = kind_for(core, if core.len() > 1 { "incompatible" } else { "unreachable" });
    Cause { advice, ..Cause::new(kind, summary, findings) }
}
