//! What can ever hold, from a given state on, if every character does as the author likes.
//!
//! It errs one way only: what it rules out is proved impossible. The first pass forgets that a step undoes
//! anything. The second ([`Mutexes`]) remembers it for two literals at a time, on a task small enough. Numbers
//! are kept within their [`Bounds`].

mod numbers;
mod willing;

use hashbrown::HashMap;
use storyplan_analyse::{Bounds, Mutexes, Reachability};
use storyplan_model::{
    Fact, FactId, Fluent, Goal, GroundLiteral, IdSet, Limit, Monitor, ObjectId, Situation, StepId, World,
};
use storyplan_task::{GroundStep, Lit, Task};

use crate::tuning::MUTEX_WORK;

pub struct Reach<'a> {
    world: &'a World,
    pub task: &'a Task,
    pub start: Situation,
    ids: HashMap<&'a Fact, FactId>,
    lits: IdSet<Lit>,
    steps: IdSet<StepId>,
    /// The characters who can be handed any delegatable literal.
    biddable: IdSet<ObjectId>,
    mutexes: Option<Mutexes>,
    bounds: Option<Bounds<'a>>,
    /// The comparisons that only the bounds rule out.
    out_of_bounds: IdSet<Lit>,
    /// If given, only these characters act.
    willing: Option<IdSet<ObjectId>>,
}

impl<'a> Reach<'a> {
    pub fn new(
        world: &'a World,
        task: &'a Task,
        start: Situation,
        monitor: &dyn Monitor,
    ) -> Result<Self, Limit> {
        let ids = task.facts.iter_enumerated().map(|(id, fact)| (fact, id)).collect();
        let Reachability { lits, steps, .. } = Reachability::find(task, &task.state_of(&start), monitor)?;
        let mut reach = Self {
            world,
            task,
            start,
            ids,
            lits,
            steps,
            biddable: IdSet::default(),
            mutexes: None,
            bounds: None,
            out_of_bounds: IdSet::default(),
            willing: None,
        };
        reach.note_blanks();
        Ok(reach)
    }

    /// Rules out more, by finding the pairs of literals that never hold together, and the bounds of numbers.
    pub fn sharpen(&mut self, monitor: &dyn Monitor) {
        let start = self.task.state_of(&self.start);
        self.mutexes = Mutexes::find(self.task, &start, &self.lits, &self.steps, MUTEX_WORK, monitor);
        if let Some(mutexes) = &self.mutexes {
            self.lits = mutexes.lits.clone();
            self.steps = mutexes.steps.clone();
        }
        self.keep_within_bounds(&start, monitor);
        self.note_blanks();
    }

    fn note_blanks(&mut self) {
        self.biddable = self.steps().filter_map(|step| Some(step.extras.blank?.holder)).collect();
    }

    /// `None` if the literal never changes.
    pub fn lit(&self, literal: &GroundLiteral) -> Option<Lit> {
        self.ids.get(&literal.fact).map(|&fact| Lit::new(fact, literal.positive))
    }

    pub fn can_hold(&self, literal: &GroundLiteral) -> bool {
        let can_be_handed = || match &literal.fact {
            Fact::Intends { who, goal } if literal.positive && self.is_biddable(*who) => {
                matches!(goal.literals(), [only] if self.world.has_delegatable_predicate(&only.fact))
            }
            _ => false,
        };
        // The task has only the comparisons that one of its steps asks about.
        let is_changed = |fluent: &Fluent| self.task.numbers.variables.iter().any(|it| it.fluent == *fluent);
        let may_hold = || {
            self.world.holds_in(&self.start, literal)
                || self.world.fluents_in(&literal.fact).iter().any(is_changed)
        };
        self.lit(literal).map_or_else(may_hold, |lit| self.lits.contains(lit)) || can_be_handed()
    }

    pub fn exclude_each_other(&self, one: Lit, other: Lit) -> bool {
        one == other.negated() || self.mutexes.as_ref().is_some_and(|it| it.exclude_each_other(one, other))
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
        self.steps.iter().map(|id| self.task.steps.get(id))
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
            return self.can_hold(literal) && !self.world.holds_in(&self.start, literal);
        };
        self.task.triggers.iter().any(|trigger| trigger.effect.lits.contains(&lit))
            || self.task.derived.iter().flatten().any(|rule| rule.head == lit.fact())
            || self.steps_making(lit).any(|step| step.actors.contains(&who))
    }

    pub fn is_biddable(&self, who: ObjectId) -> bool {
        self.biddable.contains(who)
    }

    /// The characters who can have a goal.
    pub fn holders(&self) -> IdSet<ObjectId> {
        self.intentions().iter().map(|intention| intention.0).chain(self.biddable.iter()).collect()
    }

    /// The holder of an intention, if they can have no goal without it.
    pub fn goalless_holder(&self, fact: &Fact) -> Option<ObjectId> {
        let Fact::Intends { who, .. } = *fact else { return None };
        (!self.holders().contains(who)).then_some(who)
    }

    /// The holders and goals of the intentions that can hold, besides those that fill a blank from now on.
    pub fn intentions(&self) -> Vec<(ObjectId, &Goal)> {
        let can_come = |&(id, _): &(FactId, _)| self.lits.contains(Lit::new(id, true));
        let facts = self.task.facts.iter_enumerated().filter(can_come).map(|(_, fact)| fact);
        let unnumbered = self.start.facts.iter().filter(|fact| !self.ids.contains_key(fact));
        let intentions = facts.chain(unnumbered).filter_map(|fact| match fact {
            Fact::Intends { who, goal } => Some((*who, goal)),
            _ => None,
        });
        intentions.collect()
    }
}
