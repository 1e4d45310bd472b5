//! What is said of the thing that the author most likely left out.

use hashbrown::HashSet;
use storyplan_model::{Fact, Finding, GroundLiteral};

use super::plots;
use crate::case::Case;
use crate::gaps::Filling;
use crate::repair::Repairs;
use crate::words::{either, finding};

/// The name of the literal's predicate, if no fact of it is in `:init` and nothing makes one. Some action needs it all
/// the same, so it was hardly left out on purpose.
pub fn never_stated<'a>(case: &Case<'a>, literal: &GroundLiteral) -> Option<&'a str> {
    let Fact::Plain { predicate, .. } = literal.fact else { return None };
    let declared = &case.world.domain.predicates[predicate];
    let is_absent = literal.positive
        && !declared.is_numeric()
        && case.habits.stated(predicate).is_empty()
        && !case.rules.iter().any(|rule| rule.makes(predicate, true));
    is_absent.then_some(&declared.name)
}

/// A claim about the world as it stands, led by the lack that the likeliest repair mends, if that is a plain one.
pub fn qualified(case: &Case, repairs: &Repairs, claim: String) -> String {
    let [literal] = repairs.likeliest() else { return claim };
    if let Some(bounds) = case.reach.bounds_against(literal) {
        return format!("Since {bounds}, {claim}");
    }
    let missing = match (never_stated(case, literal), literal.fact.value()) {
        (Some(predicate), _) => format!("any `{predicate}` fact"),
        (_, Some((fluent, _))) => format!("a value for {}", case.world.fluent_text(fluent)),
        _ => match case.reach.goalless_holder(&literal.fact) {
            Some(who) => format!("a goal for {}", case.world.object_name(who)),
            None => return claim,
        },
    };
    format!("Without {missing}, {claim}")
}

/// The plot that the likeliest fact would allow, and the other objects that the fact may have been meant for.
pub fn findings(case: &Case, repairs: &Repairs) -> Vec<Finding> {
    let mut findings = plots::nearest(case, repairs);
    if let chosen @ [literal] = repairs.likeliest()
        && never_stated(case, literal).is_some()
    {
        findings.extend(alternatives(case, chosen, &repairs.suspects));
    }
    findings
}

/// Where a fact is missing and nothing tells whom it was meant for, the others that it may have been.
pub fn alternatives(case: &Case, chosen: &[GroundLiteral], fillings: &[Filling]) -> Option<Finding> {
    let [GroundLiteral { fact: Fact::Plain { predicate, .. }, positive: true }] = chosen else { return None };
    let objects =
        fillings.iter().filter(|it| it.literals != chosen).filter_map(|it| match &it.literals[..] {
            [GroundLiteral { fact: Fact::Plain { predicate: theirs, arguments }, positive: true }]
                if theirs == predicate && arguments.len() == 1 =>
            {
                Some(case.world.object_name(arguments[0]))
            }
            _ => None,
        });
    let mut seen = HashSet::new();
    let objects: Vec<_> = objects.filter(|&name| seen.insert(name)).collect();
    let declared = &case.world.domain.predicates[*predicate];
    let message = format!("The missing `{}` could also be {}.", declared.name, either(&objects));
    (!objects.is_empty() && !declared.is_numeric()).then(|| finding(message, declared.span))
}
