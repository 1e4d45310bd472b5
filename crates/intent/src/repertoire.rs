//! The steps that a shortest story may hold, for a proof that rules out more and more of them.

use std::collections::BTreeMap;
use std::sync::Arc;

use storyplan_model::{FactId, IndexVec, Interner, Limit, Monitor, ObjectId, Rules, StepId, ids, table};
use storyplan_task::{Formula, GroundStep, Lit, Task};

use crate::goals::GoalMask;
use crate::motives::Motives;
use crate::prune;
use crate::rulebook::Rulebook;
use crate::tuning::PROOF_REFINING_WORK;

ids! {
    /// One who may be handed a blank, together with those who would hand it over.
    pub CommissionId
}

/// If there is a story, then a shortest one takes only these steps.
pub struct Repertoire {
    book: Arc<Rulebook>,
    /// Among the steps that are left, once they differ from the book's.
    motives: Option<Motives>,
    steps: Vec<StepId>,
    commissions: Interner<CommissionId, (ObjectId, Vec<ObjectId>)>,
    /// By holder: their commissions, each with the classes of its blanks.
    classes: IndexVec<ObjectId, BTreeMap<CommissionId, GoalMask>>,
}

/// What an actor may have as their reason for a step. They must have one of these just before it.
pub struct Grounds {
    pub intentions: Vec<FactId>,
    pub commissions: Vec<CommissionId>,
}

impl Repertoire {
    pub fn new(book: Arc<Rulebook>) -> Self {
        let steps = book.steps.clone();
        let (commissions, classes) = Default::default();
        let mut repertoire = Self { book, motives: None, steps, commissions, classes };
        repertoire.classify_blanks();
        repertoire
    }

    fn motives(&self) -> &Motives {
        self.motives.as_ref().unwrap_or(&self.book.motives)
    }

    fn classify_blanks(&mut self) {
        self.classes = table(self.book.object_count, BTreeMap::new());
        for step in self.steps.iter().map(|&id| self.book.task.steps.get(id)) {
            let Some(blank) = step.extras.blank else { continue };
            let commission = self.commissions.intern((blank.holder, step.actors.to_vec()));
            let class = self.motives().class_of(&self.book, &step);
            *self.classes[blank.holder].entry(commission).or_default() |= class.bit();
        }
    }

    /// It does not change as steps are dropped.
    pub fn commission_count(&self) -> usize {
        self.commissions.len()
    }

    /// The one that a step gives, if it hands over a blank.
    pub fn commission_of(&self, step: &GroundStep) -> Option<CommissionId> {
        self.commissions.find(&(step.extras.blank?.holder, step.actors.to_vec()))
    }

    pub fn holder(&self, commission: CommissionId) -> ObjectId {
        self.commissions[commission].0
    }

    pub fn task(&self) -> &Arc<Task> {
        &self.book.task
    }

    /// The state that the story goes on from.
    pub fn start(&self) -> &[u64] {
        &self.book.start.world
    }

    /// What the last state must satisfy.
    pub fn ending(&self) -> &Formula {
        &self.book.ending
    }

    /// In ascending order.
    pub fn steps(&self) -> &[StepId] {
        &self.steps
    }

    /// `keep` may refuse only a step that no story of these steps takes.
    pub fn retain(&mut self, keep: impl Fn(StepId) -> bool) {
        self.steps.retain(|&id| keep(id));
    }

    /// Drops the steps that surely break a constraint.
    pub fn drop_forbidden(&mut self) {
        self.steps = prune::permitted(&self.book, &self.steps);
    }

    /// Drops the steps that were possible, reasonable or of use only through steps that are gone.
    pub fn reconsider(&mut self, monitor: &dyn Monitor) -> Result<(), Limit> {
        let book = &*self.book;
        if book.rules == Rules::Conflict {
            // A step that no story takes may still be imagined, and so give a reason.
            self.steps = prune::reachable(book, &book.motives, &self.steps, monitor)?;
            return Ok(());
        }
        let motives = Motives::find_with(PROOF_REFINING_WORK, book, &self.steps, monitor)?;
        let reachable = prune::reachable(book, &motives, &self.steps, monitor)?;
        self.steps = prune::relevant(book, &reachable, false, monitor)?.steps;
        self.motives = Some(motives);
        self.classify_blanks();
        Ok(())
    }

    /// `None` if the actor needs no reason, or may have one whatever the state.
    pub fn grounds(&self, actor: ObjectId, step: &GroundStep) -> Option<Grounds> {
        if !self.book.needs_reason(actor) {
            return None;
        }
        let served = self.motives().served_by(actor, step);
        let aims = self.book.goals.aims(actor).iter().filter(|aim| aim.bit & served != 0);
        let intentions = aims.map(|aim| aim.fact).collect::<Option<_>>()?;
        let commissions = self.classes[actor].iter().filter(|(_, classes)| *classes & served != 0);
        Some(Grounds { intentions, commissions: commissions.map(|(&id, _)| id).collect() })
    }

    /// Whether an actor may have a reason for the step though they never act again. It must make a goal of theirs, or hand
    /// one over, since any other reason rests on a later step of their own.
    pub fn may_be_last(&self, actor: ObjectId, step: &GroundStep) -> bool {
        let book = &*self.book;
        let may_delegate = book.rules != Rules::Strict;
        if !book.needs_reason(actor)
            || book.rules == Rules::Conflict
            || (may_delegate && step.extras.blank.is_some())
        {
            return true;
        }
        let aims = book.goals.aims(actor);
        let has_blanks = book.blank_holders.contains(actor);
        let is_wanted = |lit: Lit| {
            (has_blanks && book.is_delegatable(lit))
                || aims.iter().any(|aim| book.goals.parts(&aim.goal).contains(&lit))
        };
        let hands_over = |lit: Lit| {
            let goal = book.goals.goal_of(lit.fact()).filter(|_| may_delegate && lit.is_positive());
            goal.is_some_and(|goal| has_blanks || book.goals.aim(actor, goal).is_some())
        };
        let mut effects = Vec::new();
        step.for_each_effect_lit(|lit| effects.push(lit));
        book.ramifications.closure(effects).into_iter().any(|lit| is_wanted(lit) || hands_over(lit))
    }

    pub fn bytes(&self) -> usize {
        self.motives.as_ref().map_or(0, Motives::bytes) + size_of_val(&self.steps[..])
    }
}
