//! Warnings of likely slips. Each is true, and slips with one cause share a warning.
//!
//! Every command runs this, so it uses no search. The [`outlook`] serves for any world. A world that it
//! shows to be small is also grounded, as solving it would anyway, and that rules out more. Which of the two
//! happens depends on the world alone, so the warnings are the same whatever else has been done.

mod actions;
mod actors;
mod costs;
mod goals;
mod omissions;
mod outlook;
mod valueless;
mod values;

use storyplan_model::{
    ActionId, Condition, Diagnostic, GroundLiteral, Halt, IdSet, Monitor, Range, Setting, Term, Variable,
    World,
};
use storyplan_solve::Cache;

use self::outlook::{Outlook, Ranges};
use crate::lifted::{Rule, rules};
use crate::reach::Reach;
use crate::tuning::{GOAL_FACTOR, MAX_WARNINGS_OF_A_KIND, SMALL_WORLD};

/// The likely slips in a world. Of the setting, only the rules, the players and whether there is a history
/// count. At the monitor's limit there are only those that `:init` shows by itself.
pub fn warnings(world: &World, setting: &Setting, cache: &Cache, monitor: &dyn Monitor) -> Vec<Diagnostic> {
    let review = Review::new(world, setting, cache, monitor);
    let finders = [costs::warnings, values::warnings, actions::warnings, actors::warnings, goals::warnings];
    let reviewed = review.iter().flat_map(|review| finders.map(|find| find(review)));
    let kinds = omissions::warnings(world).into_iter().chain(reviewed);
    kinds.flat_map(|kind| kind.into_iter().take(MAX_WARNINGS_OF_A_KIND)).collect()
}

/// What the warnings are drawn from.
struct Review<'a> {
    world: &'a World,
    setting: &'a Setting,
    monitor: &'a dyn Monitor,
    rules: Vec<Rule<'a>>,
    outlook: Outlook<'a>,
    /// Only of a small world.
    reach: Option<Reach<'a>>,
    /// The actions that are not ruled out.
    can_happen: IdSet<ActionId>,
}

impl<'a> Review<'a> {
    fn new(
        world: &'a World,
        setting: &'a Setting,
        cache: &'a Cache,
        monitor: &'a dyn Monitor,
    ) -> Result<Self, Halt> {
        let rules = rules(world);
        let outlook = Outlook::new(world, &rules, None, monitor)?;
        let sizes = rules
            .iter()
            .zip(&outlook.fates)
            .map(|(rule, it)| it.as_ref().map_or(0, |it| size(world, rule, it)));
        let constraints = world
            .problem
            .constraints
            .iter()
            .flat_map(|it| it.kind.conditions().map(|c| (&it.variables[..], c)));
        let demands = constraints.chain([(&[][..], &world.problem.outcome)]);
        let demands =
            demands.map(|(variables, it)| instances(world, variables).saturating_mul(expansion(world, it)));
        let reach = match sizes.chain(demands).fold(0, u64::saturating_add) <= SMALL_WORLD {
            true => Some(Reach::new(
                world,
                cache.task(world, monitor)?,
                cache.opening(world, monitor)?.clone(),
                monitor,
            )?),
            false => None,
        };
        let can_happen = match &reach {
            Some(reach) => reach.steps().map(|step| step.action).collect(),
            None => rules
                .iter()
                .zip(&outlook.fates)
                .filter(|it| it.1.is_ok())
                .filter_map(|it| it.0.action())
                .collect(),
        };
        Ok(Self { world, setting, monitor, rules, outlook, reach, can_happen })
    }

    fn can_hold(&self, literal: &GroundLiteral) -> bool {
        self.reach.as_ref().map_or_else(|| self.outlook.can_hold(literal), |reach| reach.can_hold(literal))
    }

    /// The rules that are not ruled out, each with its ranges.
    fn live_rules(&self) -> impl Iterator<Item = (&Rule<'a>, &Ranges)> {
        let is_live = |rule: &Rule| rule.action().is_none_or(|it| self.can_happen.contains(it));
        let fates = self.rules.iter().zip(&self.outlook.fates).filter(move |pair| is_live(pair.0));
        fates.filter_map(|(rule, fate)| Some((rule, fate.as_ref().ok()?)))
    }
}

/// About how much it takes to ground a rule.
fn size(world: &World, rule: &Rule, ranges: &Ranges) -> u64 {
    let choices = rule.variables.iter().map(|variable| match variable.range {
        Range::Objects(_) => ranges.objects(Term::Variable(variable.id)).count() as u64,
        Range::Literals => GOAL_FACTOR,
    });
    let largest = rule.conjuncts.iter().map(|conjunct| expansion(world, conjunct)).max();
    choices.chain(largest).fold(1, u64::saturating_mul)
}

/// What a condition's quantifiers multiply its size by.
fn expansion(world: &World, condition: &Condition) -> u64 {
    match condition {
        Condition::Literal(_) | Condition::Equal { .. } => 1,
        Condition::And(parts) | Condition::Or(parts) => {
            parts.iter().map(|it| expansion(world, it)).max().unwrap_or(1)
        }
        Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
            instances(world, variables).saturating_mul(expansion(world, body))
        }
    }
}

fn instances(world: &World, variables: &[Variable]) -> u64 {
    let choices = variables.iter().map(|variable| match variable.range {
        Range::Objects(kind) => world.problem.members[kind].len() as u64,
        Range::Literals => GOAL_FACTOR,
    });
    choices.fold(1, u64::saturating_mul)
}
