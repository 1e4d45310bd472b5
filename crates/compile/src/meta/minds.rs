//! The facts that say what each character is planning, and the free actions that change them.

use std::collections::{BTreeMap, BTreeSet};

use hashbrown::HashSet;
use storyplan_model::{ActionId, ObjectId};
use storyplan_task::Lit;

use super::subgoals::{Adoption, Aim};
use crate::draft::Draft;
use crate::label::{Label, Piece};
use crate::moves::{MoveId, Moves};
use crate::operator::Operator;

pub struct AimFacts {
    /// From when the character adopts the aim until they act for it.
    pub open: Lit,
    /// While it is the aim that they are about to act or plan for.
    pub in_mind: Lit,
    /// For a goal that can be handed to them: from then until they act for it.
    pub delegated: Option<Lit>,
}

pub struct Mind {
    who: ObjectId,
    /// True unless they have an aim in mind.
    pub idle: Lit,
    pub aims: BTreeMap<Aim, AimFacts>,
    /// One holds at a time: the number of open aims besides the one in mind.
    counter: Vec<Lit>,
}

impl Mind {
    pub fn new(
        draft: &mut Draft<'_>,
        who: ObjectId,
        aims: &BTreeSet<Aim>,
        handed: &BTreeSet<(ObjectId, Aim)>,
        depth: usize,
    ) -> Self {
        let label = |word| Label::new(word).with(Piece::Object(who));
        let idle = draft.restored_fact(label("idle"), true);
        let mut counter = vec![draft.restored_fact(label("waiting-intentions").with(Piece::Number(0)), true)];
        let counts = 1..depth.min(aims.len());
        counter.extend(
            counts.map(|count| draft.fact(label("waiting-intentions").with(Piece::Number(count)), false)),
        );
        let facts = |aim: &Aim| {
            let facts = AimFacts {
                open: draft.restored_fact(label("plans").conjunction(aim), false),
                in_mind: draft.fact(label("considers").conjunction(aim), false),
                delegated: handed
                    .contains(&(who, aim.clone()))
                    .then(|| draft.restored_fact(label("delegated").conjunction(aim), false)),
            };
            (aim.clone(), facts)
        };
        Self { who, idle, aims: aims.iter().map(facts).collect(), counter }
    }

    /// How many aims can wait at once.
    pub fn room(&self) -> usize {
        self.counter.len() - 1
    }

    fn label(&self, word: &'static str) -> Label {
        Label::new(word).with(Piece::Object(self.who))
    }

    /// Starts on a goal that the world has given them. `quiet` is who else must be idle.
    pub fn take_up(&self, intends: Lit, goal: &[Lit], quiet: &[Lit]) -> Option<Operator> {
        let facts = self.aims.get(goal)?;
        let precondition = [&[intends, self.idle, facts.open.negated()], quiet].concat();
        let effects = vec![facts.open, facts.in_mind, self.idle.negated()];
        Some(Operator::bookkeeping(Label::new("take-up").lit(intends), precondition, effects))
    }

    /// Goes back to an aim that was waiting for a subgoal. One operator for each value of the counter.
    pub fn return_to(&self, aim: &[Lit], quiet: &[Lit]) -> impl Iterator<Item = Operator> {
        let facts = &self.aims[aim];
        self.counter.windows(2).map(move |counts| {
            Operator::bookkeeping(
                self.label("return-to").conjunction(aim),
                [&[facts.open, self.idle, counts[1]], quiet].concat(),
                vec![facts.in_mind, self.idle.negated(), counts[1].negated(), counts[0]],
            )
        })
    }

    /// Sets the aim in mind aside for one of its preconditions. One operator for each value of the counter.
    pub fn plan_to(&self, adoption: &Adoption, action: ActionId) -> impl Iterator<Item = Operator> {
        let Adoption { aim, subgoal, after, .. } = adoption;
        let parent = &self.aims[aim];
        let child = &self.aims[&[*subgoal][..]];
        let label = self.label("plan-to").with(Piece::Action(action)).word("for").conjunction(aim);
        let label = label.word("needs").lit(*subgoal);
        self.counter.windows(2).map(move |counts| {
            Operator::bookkeeping(
                label.clone(),
                [&[parent.in_mind, child.open.negated(), subgoal.negated(), counts[0]], &after[..]].concat(),
                vec![parent.in_mind.negated(), child.open, child.in_mind, counts[0].negated(), counts[1]],
            )
        })
    }

    /// Excuses a character who can never act again, because `lost` is false, from all their aims.
    pub fn give_up(&self, lost: Lit) -> Operator {
        let aims = self.aims.values().flat_map(|facts| facts.delegated.into_iter().chain([facts.open]));
        let cleared = aims.chain(self.counter[1..].iter().copied()).map(Lit::negated);
        Operator::bookkeeping(
            self.label("give-up").word("because").lit(lost.negated()),
            vec![lost.negated(), self.idle],
            cleared.chain([self.counter[0]]).collect(),
        )
    }
}

/// For each actor, the literals that all their steps need, that can be lost, and that nothing restores.
pub fn lifelines(moves: &Moves<'_>, live: &[MoveId]) -> BTreeMap<ObjectId, Vec<Lit>> {
    let made: HashSet<Lit> = live.iter().flat_map(|&id| &moves.all[id].may_make).copied().collect();
    let is_mortal = |lit: &Lit| made.contains(&lit.negated()) && !made.contains(lit);
    let mut lifelines = BTreeMap::new();
    for step in live.iter().map(|&id| moves.step(id)) {
        for &actor in step.actors {
            let shared: &mut Vec<Lit> = lifelines
                .entry(actor)
                .or_insert_with(|| step.precondition.iter().copied().filter(is_mortal).collect());
            shared.retain(|lit| step.precondition.contains(lit));
        }
    }
    lifelines
}
