//! What can ever hold, from a given state on, if every character does as the author likes.
//!
//! It errs one way only: what it rules out is proved impossible. The first pass forgets that a step undoes
//! anything. The second ([`Pairs`]) remembers it for two literals at a time, on a task small enough.

use fixedbitset::FixedBitSet;
use hashbrown::HashMap;
use storyplan_model::{Fact, FactId, GroundLiteral, Limit, Monitor, ObjectId, World};
use storyplan_task::{Formula, GroundStep, Lit, Task};
use storyplan_validate::State;

use crate::lifted::is_delegatable;
use storyplan_ground::Pairs;

/// The most work for [`Pairs::find`], which an explanation may need several times.
const PAIRS_WORK: usize = 8_000_000;

pub struct Reach<'a> {
    world: &'a World,
    pub task: &'a Task,
    pub start: State,
    ids: HashMap<&'a Fact, FactId>,
    lits: FixedBitSet,
    steps: FixedBitSet,
    /// The characters who can be handed any delegatable literal.
    biddable: FixedBitSet,
    pairs: Option<Pairs>,
}

impl<'a> Reach<'a> {
    pub fn new(world: &'a World, task: &'a Task, start: State, monitor: &dyn Monitor) -> Result<Self, Limit> {
        let ids = task.facts.iter().enumerate().map(|(index, fact)| (fact, FactId::new(index))).collect();
        let (steps, biddable) = Default::default();
        let mut reach =
            Self { world, task, start, ids, lits: FixedBitSet::new(), steps, biddable, pairs: None };
        reach.lits = reach.starting_lits();
        reach.steps.grow(task.steps.len());
        while reach.spread() {
            monitor.check()?;
        }
        reach.note_blanks();
        Ok(reach)
    }

    /// Rules out more, by finding the pairs of literals that never hold together.
    pub fn sharpen(&mut self, monitor: &dyn Monitor) {
        if let Some(pairs) =
            Pairs::find(self.task, &self.starting_lits(), &self.lits, &self.steps, PAIRS_WORK, monitor)
        {
            (self.lits, self.steps) = (pairs.lits.clone(), pairs.steps.clone());
            self.pairs = Some(pairs);
            self.note_blanks();
        }
    }

    fn starting_lits(&self) -> FixedBitSet {
        let mut lits = FixedBitSet::with_capacity(self.task.facts.len() * 2);
        for (index, fact) in self.task.facts.iter().enumerate() {
            lits.insert(Lit::new(FactId::new(index), self.start.facts().binary_search(fact).is_ok()).index());
        }
        lits
    }

    /// One round. Returns whether it reached anything new.
    fn spread(&mut self) -> bool {
        let Self { task, lits, steps, .. } = self;
        let before = lits.count_ones(..);
        let holds = |formula: &Formula, lits: &FixedBitSet| formula.holds_given(&|lit| lits[lit.index()]);
        for id in task.steps.ids() {
            let step = task.steps.get(id);
            if !steps[id.index()] {
                if !step.precondition.iter().all(|lit| lits[lit.index()])
                    || !holds(&step.extras.condition, lits)
                {
                    continue;
                }
                steps.insert(id.index());
                lits.extend(step.effects.iter().map(|lit| lit.index()));
            }
            for effect in &step.extras.conditional_effects {
                if holds(&effect.condition, lits) {
                    lits.extend(effect.lits.iter().map(|lit| lit.index()));
                }
            }
        }
        for trigger in &task.triggers {
            if holds(&trigger.effect.condition, lits) {
                lits.extend(trigger.effect.lits.iter().map(|lit| lit.index()));
            }
        }
        for rule in task.derived.iter().flatten() {
            // Facts that are derived from each other can lapse together, so each is taken to.
            lits.insert(Lit::new(rule.head, false).index());
            if holds(&rule.body, lits) {
                lits.insert(Lit::new(rule.head, true).index());
            }
        }
        lits.count_ones(..) > before
    }

    fn note_blanks(&mut self) {
        let mut biddable = FixedBitSet::with_capacity(self.world.problem.objects.len());
        biddable.extend(self.steps().filter_map(|step| Some(step.extras.blank?.holder.index())));
        self.biddable = biddable;
    }

    /// `None` if the literal never changes.
    pub fn lit(&self, literal: &GroundLiteral) -> Option<Lit> {
        self.ids.get(&literal.fact).map(|&fact| Lit::new(fact, literal.positive))
    }

    pub fn can_hold(&self, literal: &GroundLiteral) -> bool {
        let can_be_handed = || match &literal.fact {
            Fact::Intends { who, goal } if literal.positive && self.is_biddable(*who) => {
                matches!(goal.literals(), [only] if is_delegatable(self.world, only))
            }
            _ => false,
        };
        self.lit(literal).map_or_else(|| self.start.holds(literal), |lit| self.lits[lit.index()])
            || can_be_handed()
    }

    pub fn exclude_each_other(&self, one: Lit, other: Lit) -> bool {
        one == other.negated() || self.pairs.as_ref().is_some_and(|pairs| !pairs.can_hold(one, other))
    }

    /// The places of two of `literals` that never hold together.
    pub fn clash(&self, literals: &[GroundLiteral]) -> Option<(usize, usize)> {
        let lits: Vec<_> =
            literals.iter().enumerate().filter_map(|(at, it)| Some((at, self.lit(it)?))).collect();
        lits.iter().enumerate().find_map(|(nth, &(later, lit))| {
            let earlier = lits[..nth].iter().find(|(_, other)| self.exclude_each_other(lit, *other))?;
            Some((earlier.0, later))
        })
    }

    /// The steps that are not ruled out.
    pub fn steps(&self) -> impl Iterator<Item = GroundStep<'a>> + '_ {
        self.steps.ones().map(|index| self.task.steps.get(storyplan_model::StepId::new(index)))
    }

    pub fn steps_making(&self, lit: Lit) -> impl Iterator<Item = GroundStep<'a>> + '_ {
        self.steps().filter(move |step| {
            let mut makes = false;
            step.for_each_effect_lit(|it| makes |= it == lit);
            makes
        })
    }

    /// Whether a step of the character's own might make the literal, by a trigger or a derived rule if need be.
    pub fn can_make(&self, who: ObjectId, literal: &GroundLiteral) -> bool {
        let Some(lit) = self.lit(literal) else {
            return self.can_hold(literal) && !self.start.holds(literal);
        };
        self.task.triggers.iter().any(|trigger| trigger.effect.lits.contains(&lit))
            || self.task.derived.iter().flatten().any(|rule| rule.head == lit.fact())
            || self.steps_making(lit).any(|step| step.actors.contains(&who))
    }

    pub fn is_biddable(&self, who: ObjectId) -> bool {
        self.biddable[who.index()]
    }

    /// The holders and goals of the intentions that can hold, besides those that fill a blank from now on.
    pub fn intentions(&self) -> Vec<(ObjectId, &storyplan_model::Goal)> {
        let can_come = |&(index, _): &(usize, _)| self.lits[Lit::new(FactId::new(index), true).index()];
        let facts = self.task.facts.iter().enumerate().filter(can_come).map(|(_, fact)| fact);
        let unnumbered = self.start.facts().iter().filter(|fact| !self.ids.contains_key(fact));
        let intentions = facts.chain(unnumbered).filter_map(|fact| match fact {
            Fact::Intends { who, goal } => Some((*who, goal)),
            _ => None,
        });
        intentions.collect()
    }
}
