//! A demand that needs something which never holds.

use super::omission::alternatives;
use super::{Cause, kind_for};
use crate::case::Case;
use crate::demand::names;
use crate::gaps::{Filling, Source, Surveyor};
use crate::lifted::Origin;
use crate::repair::Repairs;
use crate::tuning::ODD;
use crate::words::finding;

pub fn explain(case: &Case, repairs: &mut Repairs) -> Option<Cause> {
    let surveyor = Surveyor::new(case, []);
    let open = case.demands.iter().filter(|demand| !case.is_settled(demand));
    let (demands, targets): (Vec<_>, Vec<_>) = open
        .filter_map(|demand| Some((demand, Source::of(case, demand)?)))
        .filter(|(_, source)| surveyor.is_hopeless(source))
        .map(|(demand, source)| (demand, vec![source]))
        .unzip();
    let (first, others) = demands.split_first()?;
    let gaps = surveyor.gaps(targets);
    let fillings = surveyor.ranked(gaps.fillings());
    repairs.restore_habits(&surveyor);
    let filling = repairs.fill(&surveyor.conventions, &fillings).or(fillings.first());

    let after = if case.setting.history.is_empty() { "" } else { " after the history" };
    let summary = match first.constraint {
        None => format!("The outcome needs {}, which can never hold{after}.", first.name),
        Some(_) => format!("{} can never be met{after}.", first.name),
    };
    let opening = |source: &Source| match source.rule.origin {
        Origin::Demand => "It".to_owned(),
        _ => format!("For such a step, {}", source.rule.name(case.world)),
    };
    let is_plain = first.constraint.is_none() && first.at_end.is_some();
    // An odd filling says little about what went wrong, so the chain then goes on past it.
    let is_likely = |filling: &&Filling| filling.oddness < ODD * filling.literals.len() as u32;
    let literals = filling.filter(is_likely).map_or(&[][..], |filling| &filling.literals);
    let mut findings = gaps.chain((!is_plain).then_some(&opening), literals);
    findings.extend(alternatives(case, literals, &fillings));
    if let Some(other) = others.first() {
        findings.push(finding(format!("Out of reach as well: {}.", names(others)), other.span));
    }
    let mut cause = Cause::new(kind_for(&[first], "unreachable"), summary, findings);
    if !repairs.has_natural() {
        cause.advice.push("Give an action the missing effect, or relax what it needs.".to_owned());
    }
    Some(cause)
}
