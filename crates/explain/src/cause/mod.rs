//! Finds the smallest cause that can be proved, by the cheapest argument that works.
//!
//! In turn: a constraint is already broken; two demands contradict each other; a demand needs something
//! that never holds; the outcome does not add up; two demands never hold together; a scruple or an action's
//! own `:delegatable` is in the way. Failing those, probes drop every demand that is not to blame, and ask whether
//! the rest could be met if nobody needed a reason. If so, motives are at fault, and otherwise the order of events is.

mod broken;
mod conflicts;
mod counting;
mod history;
mod impasse;
mod motives;
mod omission;
mod plots;
mod scruples;
mod unreachable;

use storyplan_model::{Diagnosis, Finding, Help, Setting};

use crate::case::Case;
use crate::demand::{Demand, ask_only, names};
use crate::probe::{Probe, Variant};
use crate::repair::Repairs;
use crate::words::{capitalised, finding};

pub struct Cause {
    kind: &'static str,
    summary: String,
    findings: Vec<Finding>,
    advice: Vec<String>,
}

impl Cause {
    fn new(kind: &'static str, summary: String, findings: Vec<Finding>) -> Self {
        Self { kind, summary: capitalised(&summary), findings, advice: Vec::new() }
    }

    /// Puts a more general cause above this one, which becomes its first finding.
    fn under(mut self, mut general: Self) -> Self {
        general.findings.push(finding(self.summary, None));
        general.findings.append(&mut self.findings);
        general.advice.append(&mut self.advice);
        general
    }
}

/// For when a limit leaves no room to look.
pub fn cut_short() -> Diagnosis {
    Diagnosis {
        kind: "unexplained",
        summary: "A limit was reached before the cause was found.".to_owned(),
        advice: vec!["Run it again with a higher limit.".into()],
        ..Diagnosis::default()
    }
}

pub fn diagnose(case: &Case) -> Diagnosis {
    let mut repairs = Repairs::new(case);
    repairs.drop_constraints();
    let cause = flat_refusal(case).unwrap_or_else(|| {
        let mut cause = find(case, &mut repairs);
        repairs.last_resorts();
        plots::mention_repairs(case, &mut cause, &repairs);
        history::blame(case, cause, &mut repairs)
    });
    conclude(case, cause, repairs)
}

/// Without repairs, and without a search of the history.
pub fn alone(case: &Case) -> Diagnosis {
    let mut repairs = Repairs::none(case);
    let cause = flat_refusal(case).unwrap_or_else(|| find(case, &mut repairs));
    conclude(case, cause, repairs)
}

/// A cause that no change to `:init` could mend.
fn flat_refusal(case: &Case) -> Option<Cause> {
    broken::explain(case).or_else(|| conflicts::contradiction(case))
}

fn find(case: &Case, repairs: &mut Repairs) -> Cause {
    unreachable::explain(case, repairs)
        .or_else(|| counting::explain(case))
        .or_else(|| conflicts::exclusion(case))
        .or_else(|| scruples::explain(case, repairs))
        .unwrap_or_else(|| by_probing(case, repairs))
}

fn conclude(case: &Case, cause: Cause, repairs: Repairs) -> Diagnosis {
    let Cause { kind, summary, findings: told, mut advice } = cause;
    // Two chains may end in the same gap.
    let mut findings: Vec<Finding> = Vec::new();
    for finding in told {
        if findings.iter().all(|earlier| earlier.message != finding.message) {
            findings.push(finding);
        }
    }
    if case.monitor.check().is_err() {
        advice.push("A limit cut this explanation short. With a higher one it may say more.".to_owned());
    }
    Diagnosis {
        kind,
        summary,
        findings,
        repairs: repairs.best(),
        advice: advice.into_iter().map(Help::Text).collect(),
    }
}

fn by_probing(case: &Case, repairs: &mut Repairs) -> Cause {
    let core = fewest_demands(case, case.demands.iter().collect(), case.setting);
    let variant = asking_only(case, &core);
    case.prober.renew();
    let without_reasons = match case.world.has_actors() {
        true => case.prober.ask(&variant, &case.unmotivated),
        false => Probe::NoStory,
    };
    let mut is_physical = without_reasons.is_no_story();
    let mut cause = match without_reasons {
        Probe::Story(story) => motives::explain(case, &core, &variant, story, repairs),
        Probe::NoStory => {
            let core = fewest_demands(case, core.clone(), &case.unmotivated);
            let argument = impasse::findings(case, &asking_only(case, &core));
            conflicts::no_sequence(case, &core, argument.unwrap_or_default())
        }
        Probe::Unknown => match impasse::findings(case, &variant) {
            Some(argument) => {
                is_physical = true;
                conflicts::no_sequence(case, &core, argument)
            }
            None => {
                repairs.mend_slips();
                repairs.loosen_rules();
                let together = if core.len() > 1 { " together" } else { "" };
                Cause::new("no-story", format!("No story meets {}{together}.", names(&core)), places(&core))
            }
        },
    };
    if core.iter().any(|demand| demand.constraint.is_some()) {
        cause.findings.extend(repairs.breach());
        if !is_physical {
            cause.kind = "constraint";
        }
    }
    cause
}

/// Drops each demand, constraints first, without which there is still no story.
fn fewest_demands<'a>(case: &Case, mut kept: Vec<&'a Demand>, setting: &Setting) -> Vec<&'a Demand> {
    case.prober.renew();
    // Halving first keeps a long outcome from using up the allowance on one part at a time.
    let mut stride = kept.len().div_ceil(2);
    while stride > 0 {
        let mut end = kept.len();
        while end > 0 && !case.prober.is_spent() {
            let start = end.saturating_sub(stride);
            let others = [&kept[..start], &kept[end..]].concat();
            if !others.is_empty() && case.prober.ask(&asking_only(case, &others), setting).is_no_story() {
                kept = others;
            }
            end = start;
        }
        stride /= 2;
    }
    kept
}

fn asking_only<'a>(case: &Case<'a>, demands: &[&Demand]) -> Variant<'a> {
    match demands.len() == case.demands.len() {
        true => case.prober.original(),
        false => case.prober.edited(|world| ask_only(world, demands)),
    }
}

/// Where each demand is made.
fn places(demands: &[&Demand]) -> Vec<Finding> {
    let place = |demand: &&Demand| {
        let asker = if demand.constraint.is_some() { "The story must meet" } else { "The outcome asks for" };
        finding(format!("{asker} {}.", demand.name), demand.span)
    };
    demands.iter().take(4).map(place).collect()
}

/// The kind of a cause that blames these demands: `kind`, unless one is a constraint.
fn kind_for(demands: &[&Demand], kind: &'static str) -> &'static str {
    if demands.iter().any(|demand| demand.constraint.is_some()) { "constraint" } else { kind }
}
