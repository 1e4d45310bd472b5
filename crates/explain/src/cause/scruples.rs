//! There would be a story, but for a scruple or for an action's own `:delegatable`.

use storyplan_model::{Argument, Fact, Fault, Finding, GroundLiteral, Meaning, Step, World};

use super::{Cause, motives, omission};
use crate::case::Case;
use crate::gaps::Surveyor;
use crate::repair::Repairs;
use crate::tuning::MAX_DISCUSSED;
use crate::words::finding;

pub fn explain(case: &Case, repairs: &mut Repairs) -> Option<Cause> {
    against_scruples(case, repairs).or_else(|| not_to_be_asked(case, repairs))
}

/// The steps of a story of the edited world.
fn story_if(case: &Case, edit: impl FnOnce(&mut World)) -> Option<Vec<Step>> {
    case.prober.renew();
    let story = case.prober.ask(&case.prober.edited(edit), case.setting).story()?;
    Some(story.steps.into_iter().map(|it| it.step).collect())
}

fn against_scruples(case: &Case, repairs: &mut Repairs) -> Option<Cause> {
    let world = case.world;
    if !world.has_scruples() {
        return None;
    }
    // The facts stay, for the conditions that test them.
    let steps = story_if(case, |world| {
        let scruples =
            world.domain.predicates.iter_mut().filter(|it| matches!(it.meaning, Meaning::Scruple(_)));
        scruples.for_each(|predicate| predicate.meaning = Meaning::Plain);
    })?;
    let mut findings = Vec::new();
    let mut obstacles: Vec<Fact> = Vec::new();
    for fault in storyplan_validate::faults(world, &case.unmotivated, &steps, &[], case.monitor).ok()? {
        let Fault::AgainstScruples { step, scruple, literal, is_handed, .. } = fault else { continue };
        if obstacles.contains(&scruple) {
            continue;
        }
        let message = format!(
            "In one plot that gets there, {} {} {}, which is against {}.",
            world.step_text(&steps[step]),
            if is_handed { "asks for" } else { "makes" },
            world.literal_text(&literal),
            world.fact_text(&scruple),
        );
        let action = world.domain.actions[steps[step].action].span;
        findings.push(finding(message, case.initial_span(&scruple).unwrap_or(action)));
        obstacles.push(scruple);
    }
    if findings.is_empty() {
        findings.push(finding(
            "In one plot that gets there, a plan that fails is against a scruple.".to_owned(),
            None,
        ));
    }
    findings.truncate(MAX_DISCUSSED);
    obstacles.retain(|scruple| case.initial_span(scruple).is_some());
    // A scruple often bars only the way that is left once a slip has closed the one that was meant.
    repairs.motivate(None);
    repairs.favour_first_goals();
    repairs.mend_slips();
    repairs.open_other_ways(&Surveyor::new(case, []), &[]);
    let claim = "there is a story only if somebody acts against their scruples.".to_owned();
    let summary = omission::qualified(case, repairs, claim);
    let findings = [goalless(case, repairs), omission::findings(case, repairs), findings].concat();
    repairs
        .lift_scruples(obstacles.into_iter().map(|fact| GroundLiteral { fact, positive: false }).collect());
    repairs.loosen_rules();
    Some(Cause::new("scruple", summary, findings))
}

/// Names those to whom the likeliest repair gives their only goal.
fn goalless(case: &Case, repairs: &Repairs) -> Vec<Finding> {
    let named = repairs.likeliest().iter().filter_map(|literal| case.reach.goalless_holder(&literal.fact));
    named.map(|who| motives::never_intends(case, who)).collect()
}

fn not_to_be_asked(case: &Case, repairs: &mut Repairs) -> Option<Cause> {
    let world = case.world;
    world.domain.actions.iter().find(|action| action.delegatable.is_some())?;
    let steps = story_if(case, |world| world.domain.actions.iter_mut().for_each(|it| it.delegatable = None))?;
    let complaint = |step: &Step| {
        let is_listed = |goal: &&GroundLiteral| {
            world.may_ask_for(step.action, goal, |at| step.arguments.get(at).cloned())
        };
        let goal = step.arguments.iter().filter_map(Argument::literal).find(|goal| !is_listed(goal))?;
        let action = &world.domain.actions[step.action];
        let message = format!(
            "One plot that gets there has {}, but the :delegatable of `{}` does not allow {}.",
            world.step_text(step),
            action.name,
            world.literal_text(goal),
        );
        Some(finding(message, action.span))
    };
    let findings: Vec<_> = steps.iter().filter_map(complaint).take(MAX_DISCUSSED).collect();
    findings.first()?;
    repairs.mend_slips();
    repairs.loosen_rules();
    repairs.motivate(None);
    let summary = "there is a story only if somebody asks for what that action may not ask for.";
    Some(Cause::new("not-delegatable", summary.into(), findings))
}
