//! A sequence of steps that has been played out: the real story, or an imagined branch of it.

use std::rc::Rc;

use storyplan_model::{FactId, Halt, ObjectId, Step};
use storyplan_task::Lit;

use crate::evaluate::Evaluator;
use crate::fact_set::FactSet;
use crate::facts::Facts;
use crate::transition::Event;

pub struct Timeline<'a> {
    initial: FactSet,
    /// How many comparisons had been met in time for the first state.
    pub first_comparisons: usize,
    /// A branch shares those of its prefix with the real story.
    pub events: Vec<Rc<Event<'a>>>,
    /// Each literal that is made, with the step that makes it, in ascending order.
    makings: Vec<(Lit, usize)>,
}

/// `step` makes `intention`, which `servant` holds. It hands the goal over for each of its other actors.
#[derive(Clone, Copy)]
pub struct Handing {
    pub step: usize,
    pub intention: FactId,
    pub servant: ObjectId,
}

impl<'a> Timeline<'a> {
    pub fn play(evaluator: &mut Evaluator<'_>, steps: &'a [Step]) -> Result<Self, Halt> {
        let initial = evaluator.initial_state()?;
        let first_comparisons = evaluator.facts.values.comparison_count();
        Ok(Self {
            first_comparisons,
            ..Self::extended(evaluator, initial, Vec::with_capacity(steps.len()), steps)?
        })
    }

    /// The first `after` steps, continued by `steps`.
    pub fn branch(
        &self,
        evaluator: &mut Evaluator<'_>,
        after: usize,
        steps: &'a [Step],
    ) -> Result<Self, Halt> {
        Self::extended(evaluator, self.initial.clone(), self.events[..after].to_vec(), steps)
    }

    fn extended(
        evaluator: &mut Evaluator<'_>,
        initial: FactSet,
        mut events: Vec<Rc<Event<'a>>>,
        steps: &'a [Step],
    ) -> Result<Self, Halt> {
        for step in steps {
            let event = evaluator.take(step, events.last().map_or(&initial, |last| &last.after))?;
            events.push(Rc::new(event));
        }
        evaluator.notice_numeric_facts();
        let mut makings = Vec::new();
        for (step, event) in events.iter().enumerate() {
            makings.extend(event.made.iter().map(|&lit| (lit, step)));
        }
        makings.sort_unstable();
        Ok(Self { initial, first_comparisons: 0, events, makings })
    }

    pub fn len(&self) -> usize {
        self.events.len()
    }

    /// The state just before `step`. For `len()` it is the last state.
    pub fn before(&self, step: usize) -> &FactSet {
        step.checked_sub(1).map_or(&self.initial, |previous| &self.events[previous].after)
    }

    /// The last step before `step` that made `lit`. If `lit` holds at `step`, it has held ever since.
    pub fn maker(&self, lit: Lit, step: usize) -> Option<usize> {
        let earlier = &self.makings[..self.makings.partition_point(|&making| making < (lit, step))];
        earlier.last().filter(|(made, _)| *made == lit).map(|&(_, maker)| maker)
    }

    /// The steps that supply `step` with `lit`, last first. For a comparison those are all that found it false, and
    /// above whose margin it has stayed since.
    pub fn suppliers(&self, facts: &Facts, lit: Lit, step: usize) -> Vec<usize> {
        let Some(mut past) = facts.values.past_margin(lit.fact(), self.before(step)) else {
            return self.maker(lit, step).into_iter().collect();
        };
        let mut lowest = past.value();
        let mut suppliers = Vec::new();
        for earlier in (0..step).rev() {
            past.undo(&self.events[earlier].made);
            let margin = past.value();
            if margin < lowest {
                suppliers.extend((!past.relation.is_met_by(margin)).then_some(earlier));
                lowest = margin;
            }
        }
        suppliers
    }

    /// The step that made the intention on which `step` acts. `None` is the initial state.
    pub fn motivator(&self, intention: FactId, step: usize) -> Option<usize> {
        self.maker(Lit::new(intention, true), step)
    }

    /// The earlier steps that made `intention`, last first.
    pub fn handings_of(&self, intention: FactId, before: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.motivator(intention, before), move |&step| self.motivator(intention, step))
    }

    pub fn handings_at(&self, facts: &Facts, step: usize) -> impl Iterator<Item = Handing> {
        let made = self.events[step].made.iter().filter(|lit| lit.is_positive()).map(|lit| lit.fact());
        made.filter_map(move |intention| Some(Handing { step, intention, servant: facts.holder(intention)? }))
    }

    pub fn makes_goal(&self, facts: &Facts, step: usize, intention: FactId) -> bool {
        if let Some(wish) = facts.goal_lits(intention).find(|lit| facts.values.is_wish(lit.fact())) {
            return self.events[step].made.contains(&wish);
        }
        let holds_in = |state: &FactSet| facts.goal_lits(intention).all(|lit| state.holds(lit));
        holds_in(&self.events[step].after) && !holds_in(self.before(step))
    }

    /// Whether the holder of `intention` is an actor of `step`, and has that intention just before it.
    pub fn acts_with(&self, facts: &Facts, step: usize, intention: FactId) -> bool {
        self.before(step).contains(intention)
            && facts.holder(intention).is_some_and(|who| self.events[step].actors.contains(&who))
    }
}
