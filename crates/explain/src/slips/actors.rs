//! Actors who can never have a goal.

use storyplan_model::{Diagnostic, Fact, Range, StableSort, Term};

use super::Review;
use super::outlook::{Block, Objects, Outlook};
use crate::lifted::{Binding, Origin, Rule, objects_named, objects_of};
use crate::words::{agree, listed};

pub fn warnings(review: &Review) -> Vec<Diagnostic> {
    Vec::from_iter(if has_intentions(review) { goalless(review) } else { no_intentions(review) })
}

fn has_intentions(review: &Review) -> bool {
    review.rules.iter().any(|rule| rule.intentions().next().is_some())
        || review.world.problem.initial.iter().any(|initial| matches!(initial.fact, Fact::Intends { .. }))
}

/// For a world without any `intends`. That is no slip if it has players, or no actors.
fn no_intentions(review: &Review) -> Option<Diagnostic> {
    let action = review.world.domain.actions.iter().find(|action| !action.actors.is_empty())?;
    let message = "actions have actors, but there is no `intends` at all, so nobody has a reason to act";
    let help = "give each character a goal in :init or in an effect, as (intends WHO GOAL)";
    let warning = Diagnostic::warning("no-intentions", message).at(action.span).with_help(help);
    review.setting.players.is_empty().then_some(warning)
}

fn goalless(review: &Review) -> Option<Diagnostic> {
    let world = review.world;
    let mut actors = Objects::default();
    let mut holders = Objects::default();
    let players: Objects = review.setting.players.iter().copied().collect();
    if let Some(reach) = &review.reach {
        actors.extend(reach.steps().flat_map(|step| step.actors).copied());
        holders = reach.holders();
    } else {
        for (rule, ranges) in review.live_rules() {
            actors.extend(rule.actors.iter().flat_map(|&actor| ranges.objects(actor)));
        }
        holders.union_with(&review.outlook.holders);
    }
    // A goal that only the goalless could give is never given, unless in a history, which needs no reasons.
    let willing = Outlook::new(world, &review.rules, Some(players.clone()), review.monitor).ok()?;
    if review.setting.history.is_empty() {
        holders.intersect_with(&willing.holders);
    }
    actors.difference_with(&holders);
    actors.difference_with(&players);
    if actors.is_empty() {
        return None;
    }
    let (needed, _) = stakes(review, &actors, &willing);
    let passive = passive(review, &actors);
    let mut names: Vec<_> =
        actors.iter().filter(|&it| needed.contains(it) || !passive.contains(it)).collect();
    names.stable_sort_by_key(|&it| !needed.contains(it));
    // Only what is lost through those who are named is laid at their door.
    let mut others = Objects::full(world.problem.objects.len());
    names.iter().for_each(|&it| others.remove(it));
    let (_, losses) =
        stakes(review, &actors, &Outlook::new(world, &review.rules, Some(others), review.monitor).ok()?);
    let first = &world.problem.objects[*names.first()?];
    let message = format!(
        "{} can never have a goal, and so never {}",
        listed(names.iter().map(|&it| &world.problem.objects[it].name)),
        agree(names.len(), "acts", "act")
    );
    let loss = if losses.is_empty() { String::new() } else { format!("that rules out {}; ", listed(losses)) };
    let help =
        format!("{loss}to give {0} a goal, add (intends {0} GOAL) to :init or to an effect", first.name);
    Some(Diagnostic::warning("actor-without-goal", message).at(first.span).with_help(help))
}

/// Those of the `goalless` for want of whom an action or a part of the outcome is lost, and what is lost.
/// In the `willing` outlook, some need a goal in order to act.
fn stakes(review: &Review, goalless: &Objects, willing: &Outlook) -> (Objects, Vec<String>) {
    let world = review.world;
    let mut needed = Objects::default();
    let mut losses = Vec::new();
    for ((rule, before), after) in review.rules.iter().zip(&review.outlook.fates).zip(&willing.fates) {
        if let (true, Ok(ranges), Err(Block::Actor(actor))) = (rule.is_whole, before, after) {
            needed.extend(ranges.objects(*actor));
            losses.push(rule.name(world));
        }
    }
    let outcome = Rule::new(Origin::Demand, &[], &world.problem.outcome, world.problem.outcome_span);
    for part in outcome.needs().filter_map(|need| Binding::default().ground(need)) {
        if review.can_hold(&part) && !willing.can_hold(&part) {
            needed.extend(objects_of(&part.fact));
            losses.push(world.literal_text(&part));
        }
    }
    needed.intersect_with(goalless);
    (needed, losses)
}

/// The characters who seem to be there for others to act on: the outcome or a goal is about them, or an
/// action has a part, not an actor's, that only the `goalless` can fill.
fn passive(review: &Review, goalless: &Objects) -> Objects {
    let world = review.world;
    let mut passive = Objects::default();
    let intentions =
        world.problem.initial.iter().filter(|initial| matches!(initial.fact, Fact::Intends { .. }));
    passive.extend(intentions.flat_map(|initial| objects_of(&initial.fact)));
    passive.extend(objects_named(&world.problem.outcome));
    for (rule, ranges) in review.live_rules() {
        let parts =
            rule.variables.iter().filter(|it| it.range != Range::Literals).map(|it| Term::Variable(it.id));
        for part in parts.filter(|part| !rule.actors.contains(part)) {
            if ranges.objects(part).all(|object| goalless.contains(object)) {
                passive.extend(ranges.objects(part));
            }
        }
    }
    passive
}
