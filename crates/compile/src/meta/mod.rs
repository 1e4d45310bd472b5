//! Meta-planning: characters adopt subgoals by explicit, free actions (Haslum 2012).
//!
//! To act for an effect, a character must have it as an open aim, and acting closes the aim. `plan-to`
//! opens a precondition of a step that would achieve an open aim. Handing an aim over moves it to the
//! servant. A counter bounds each character's open aims, and must end at zero unless they can no longer
//! act. Nothing checks that a subgoal is ever used, so a plan is not always a story.
//!
//! Free actions that could come at any time would multiply the states. So planning is done just in time:
//! a character takes up a goal or returns to an open aim, follows one chain of `plan-to` actions down from
//! it, and must then take the next step of the story. That also keeps the counter out of the real steps.

mod landmarks;
mod minds;
mod subgoals;

use std::collections::{BTreeMap, BTreeSet};

use storyplan_model::{
    Compilation, Diagnostic, Halt, MetaOptions, Monitor, ObjectId, Request, Rules, World, tuples,
};
use storyplan_task::Lit;

use self::minds::{Mind, lifelines};
use self::subgoals::{Deed, Subgoals};
use crate::Compiled;
use crate::draft::{Draft, combinations, expect_actions};
use crate::logic::conjunction;
use crate::moves::{IntentionId, Moves};
use crate::operator::Operator;
use crate::reasons::Reasons;
use crate::tuning::DEFAULT_DEPTH;

/// How many aims a character may have open at once.
pub fn depth(options: &MetaOptions) -> Result<usize, Halt> {
    if options.depth == Some(0) {
        let message = "with a depth of 0, no character could have any intention";
        let help = format!("give a depth of 1 or more; the default is {DEFAULT_DEPTH}");
        return Err(Diagnostic::error("bad-meta-depth", message).with_help(help).into());
    }
    Ok(options.depth.unwrap_or(DEFAULT_DEPTH))
}

pub fn compile(
    world: &World,
    moves: &Moves<'_>,
    reasons: &Reasons,
    request: &Request,
    monitor: &dyn Monitor,
) -> Result<Compiled, Halt> {
    let depth = depth(&request.meta)?;
    let subgoals = Subgoals::find(moves, reasons, &request.meta, monitor)?;
    let mut draft = Draft::new(world, moves, &reasons.live, Compilation::Meta);
    let cast = Cast::new(&mut draft, moves, reasons, &subgoals, depth, request.setting.rules);
    let plans = subgoals.adoptions.keys().map(|it| cast.minds[&it.who].room());
    expect_actions(subgoals.deeds.iter().map(|choices| combinations(choices)).chain(plans))?;
    for (&id, choices) in reasons.live.iter().zip(&subgoals.deeds) {
        let bare = moves.operator(id);
        for deeds in tuples(choices.iter().map(Vec::as_slice).collect()) {
            draft.add(cast.act(&bare, &deeds), monitor)?;
        }
    }
    for (adoption, &action) in &subgoals.adoptions {
        cast.minds[&adoption.who].plan_to(adoption, action).try_for_each(|it| draft.add(it, monitor))?;
    }
    let lifelines = lifelines(moves, &reasons.live);
    for (who, mind) in &cast.minds {
        let quiet = cast.strangers_idle(*who);
        for &intention in cast.intentions.iter().filter(|&&it| moves.intentions[it].who == *who) {
            let goal = &moves.intentions[intention].goal;
            if let Some(mut operator) = mind.take_up(moves.intends(intention), goal, &quiet) {
                operator.require(&conjunction(goal).negated());
                draft.add(operator, monitor)?;
            }
        }
        let parents: BTreeSet<_> =
            subgoals.adoptions.keys().filter(|it| it.who == *who).map(|it| &it.aim).collect();
        let returns = parents.into_iter().flat_map(|aim| mind.return_to(aim, &quiet));
        let excuses = lifelines[who].iter().map(|&lost| mind.give_up(lost));
        returns.chain(excuses).try_for_each(|it| draft.add(it, monitor))?;
    }
    Ok(draft.finish_from(moves))
}

struct Cast<'a> {
    moves: &'a Moves<'a>,
    rules: Rules,
    minds: BTreeMap<ObjectId, Mind>,
    /// Those that some step could serve.
    intentions: BTreeSet<IntentionId>,
    /// The pairs of characters who share a step, and each character with themselves.
    partners: BTreeSet<(ObjectId, ObjectId)>,
}

impl<'a> Cast<'a> {
    fn new(
        draft: &mut Draft<'_>,
        moves: &'a Moves<'a>,
        reasons: &Reasons,
        subgoals: &Subgoals,
        depth: usize,
        rules: Rules,
    ) -> Self {
        let servants = subgoals.deeds.iter().flatten().flatten().filter_map(|deed| deed.handed_as);
        let handed =
            servants.map(|it| (moves.intentions[it].who, moves.intentions[it].goal.clone())).collect();
        let minds =
            subgoals.aims.iter().map(|(&who, aims)| (who, Mind::new(draft, who, aims, &handed, depth)));
        let pairs =
            |actors: &'a [ObjectId]| actors.iter().flat_map(move |&a| actors.iter().map(move |&b| (a, b)));
        Self {
            moves,
            rules,
            minds: minds.collect(),
            intentions: reasons.live.iter().flat_map(|&id| reasons.of(id)).map(|it| it.intention).collect(),
            partners: reasons.live.iter().flat_map(|&id| pairs(moves.step(id).actors)).collect(),
        }
    }

    /// Two characters may only plan at the same moment if it could be for the same step.
    fn strangers_idle(&self, who: ObjectId) -> Vec<Lit> {
        let strangers = self.minds.iter().filter(|&(&other, _)| !self.partners.contains(&(who, other)));
        strangers.map(|(_, mind)| mind.idle).collect()
    }

    /// The step, taken by each actor for the aim of their deed.
    fn act(&self, bare: &Operator, deeds: &[Deed]) -> Operator {
        let mut operator = bare.clone();
        let others = self.minds.iter().filter(|(who, _)| deeds.iter().all(|deed| deed.who != **who));
        operator.precondition.extend(others.map(|(_, mind)| mind.idle));
        for (nth, deed) in deeds.iter().enumerate() {
            let mind = &self.minds[&deed.who];
            let facts = &mind.aims[&deed.aim];
            operator.label =
                operator.label.word(if nth == 0 { "for" } else { "and-for" }).conjunction(&deed.aim);
            operator.precondition.extend([facts.in_mind, facts.open]);
            operator.effects.extend([mind.idle, facts.in_mind.negated(), facts.open.negated()]);
            operator.effects.extend(facts.delegated.map(Lit::negated));
            match deed.handed_as {
                None => operator.require(&self.moves.making(bare, &deed.aim)),
                Some(servant) => self.hand_over(&mut operator, bare, deed, servant),
            }
        }
        operator
    }

    fn hand_over(&self, operator: &mut Operator, bare: &Operator, deed: &Deed, servant: IntentionId) {
        operator.require(&self.moves.making(bare, &[self.moves.intends(servant)]));
        let handed = &self.moves.intentions[servant];
        // A player has no mind here, and is trusted to deliver.
        let facts = self.minds.get(&handed.who).and_then(|mind| mind.aims.get(&handed.goal));
        operator.effects.extend(facts.and_then(|facts| facts.delegated));
        if self.rules == Rules::Strict {
            // Only a subgoal may be handed over, not one of the character's own goals.
            let is_own = |&&it: &&IntentionId| {
                self.moves.intentions[it].who == deed.who && self.moves.intentions[it].goal == deed.aim
            };
            operator
                .precondition
                .extend(self.intentions.iter().filter(is_own).map(|&it| self.moves.intends(it).negated()));
        }
    }
}
