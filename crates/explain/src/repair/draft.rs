//! Steps that would be a story if a few characters had reasons, and the goals that would give them some.

use storyplan_model::{
    Atom, Fact, Fault, Goal, GroundLiteral, InitialFact, ObjectId, PredicateId, Setting, Span, StableSort,
    Step, Story, World,
};
use storyplan_solve::judge;

use crate::case::Case;
use crate::lifted::objects_of;
use crate::probe::Variant;
use crate::tuning::{MAX_GOAL_CHOICES, MOTIVE};

pub struct Draft {
    pub steps: Vec<Step>,
    /// By step, the literals that it makes.
    makes: Vec<Vec<GroundLiteral>>,
    /// All of them are `NoReason`.
    pub faults: Vec<Fault>,
    /// The characters at fault, in the order of their first such step.
    pub aimless: Vec<ObjectId>,
}

impl Draft {
    /// From a story in which nobody needs a reason to one in which as few as can be found do without.
    pub fn nearest(case: &Case, variant: &Variant, story: Story) -> Self {
        let mut draft = Self::judged(case, variant, story);
        let mut needed = Vec::new();
        while let Some(&who) = draft.aimless.iter().find(|who| !needed.contains(*who)) {
            let others = draft.aimless.iter().filter(|&&it| it != who);
            let players: Vec<_> = others.chain(&case.setting.players).copied().collect();
            let is_hopeless = draft.aimless.len() == 1 || case.prober.is_spent();
            if !is_hopeless
                && let Some(story) =
                    case.prober.ask(variant, &Setting { players, ..case.setting.clone() }).story()
            {
                draft = Self::judged(case, variant, story);
            }
            needed.push(who);
        }
        draft
    }

    fn judged(case: &Case, variant: &Variant, story: Story) -> Self {
        let (steps, makes): (Vec<_>, _) = story.steps.into_iter().map(|it| (it.step, it.makes)).unzip();
        let faults =
            judge(&variant.world, case.setting, &steps, case.prober.cache_of(variant), case.monitor).faults;
        let mut aimless = Vec::new();
        for fault in &faults {
            if let Fault::NoReason { actor, .. } = fault
                && !aimless.contains(actor)
            {
                aimless.push(*actor);
            }
        }
        Self { steps, makes, faults, aimless }
    }

    /// Intentions for `world`'s `:init` that give each step a reason, and how odd they are. The last step
    /// without one gets a goal that it makes, again and again. The very first gets its `nth` best.
    pub fn intentions(
        &self,
        case: &Case,
        world: &World,
        mut nth: usize,
    ) -> Option<(u32, Vec<GroundLiteral>)> {
        let others = case.unmotivated.players.iter().filter(|who| !self.aimless.contains(who));
        let setting = Setting { players: others.copied().collect(), ..case.setting.clone() };
        let faults_in =
            |world: &World| storyplan_validate::faults(world, &setting, &self.steps, &[], case.monitor).ok();
        let mut world = world.clone();
        let mut added = Vec::new();
        let mut oddness = 0;
        let mut faults = faults_in(&world)?;
        while let Some(fault) = faults.last() {
            let &Fault::NoReason { step, actor: who, .. } = fault else { return None };
            let mut goals: Vec<_> = self.makes[step]
                .iter()
                .filter(|it| it.fact.value().is_none())
                .map(|it| (goal_oddness(case, who, it), it))
                .collect();
            goals.sort_unstable();
            let mut choices = Vec::new();
            for (oddness, goal) in goals.into_iter().take(MAX_GOAL_CHOICES) {
                let fact = Fact::Intends { who, goal: Goal::from(goal.clone()) };
                world.problem.initial.push(InitialFact { fact, span: Span::default() });
                let left = faults_in(&world)?;
                let initial = world.problem.initial.pop()?;
                if left.len() < faults.len() {
                    choices.push((oddness, initial, left));
                }
            }
            choices.stable_sort_by_key(|(oddness, _, left)| oddness + MOTIVE * u32::from(!left.is_empty()));
            let (more, initial, left) = choices.into_iter().nth(std::mem::take(&mut nth))?;
            added.push(GroundLiteral { fact: initial.fact.clone(), positive: true });
            world.problem.initial.push(initial);
            (oddness, faults) = (oddness + more, left);
        }
        added.reverse();
        Some((oddness, added))
    }
}

/// A likely goal is to gain something for oneself, of a kind that the author's characters want elsewhere or
/// that the world has no other use for.
fn goal_oddness(case: &Case, who: ObjectId, goal: &GroundLiteral) -> u32 {
    let Fact::Plain { predicate, .. } = goal.fact else { return 3 * MOTIVE };
    let is_own = objects_of(&goal.fact).contains(&who);
    let (is_wanted, is_tested) = uses(case, predicate, goal.positive);
    let is_loss = !goal.positive && !is_wanted;
    MOTIVE - 2
        + 3 * u32::from(!is_own)
        + u32::from(!is_wanted)
        + 2 * u32::from(is_tested)
        + 6 * u32::from(is_loss)
}

/// Whether a literal of this predicate and sign is anyone's goal, and whether any rule tests the predicate.
fn uses(case: &Case, predicate: PredicateId, positive: bool) -> (bool, bool) {
    let is_ours = |atom: &Atom| matches!(atom, Atom::Plain { predicate: it, .. } if *it == predicate);
    let mut given = case.rules.iter().flat_map(|rule| rule.intentions()).flat_map(|intention| intention.1);
    let is_stated = |initial: &InitialFact| match &initial.fact {
        Fact::Intends { goal, .. } => goal.literals().iter().any(|part| {
            part.positive == positive
                && matches!(part.fact, Fact::Plain { predicate: it, .. } if it == predicate)
        }),
        _ => false,
    };
    (
        given.any(|part| part.positive == positive && is_ours(&part.atom))
            || case.world.problem.initial.iter().any(is_stated),
        case.rules.iter().flat_map(|rule| rule.needs()).any(|need| is_ours(&need.atom)),
    )
}
