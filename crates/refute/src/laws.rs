//! What changes each fact of a task.

use std::sync::Arc;

use storyplan_analyse::Ramifications;
use storyplan_intent::{CommissionId, Grounds, Repertoire};
use storyplan_model::{
    ConstraintKind, Fact, FactId, IdSet, IndexVec, Lists, ObjectId, PredicateId, StepId, table,
};
use storyplan_task::{Formula, GroundConstraint, GroundStep, Lit, Task};

use crate::meter::Meter;
use crate::tuning::STEP_TICKS;

/// What every constraint's clock shows here. No deadline ever passes.
pub const NO_TIME: u32 = 0;

/// A repertoire, with the tables that every method reads.
///
/// Besides the task's facts there is one for each commission, which says whether it has been given.
pub struct Laws {
    pub repertoire: Repertoire,
    pub meter: Meter,
    pub task: Arc<Task>,
    /// The repertoire's start, with room for the further facts.
    pub start: Vec<u64>,
    ramifications: Ramifications,
    roles: IndexVec<FactId, Role>,
    /// The steps of the repertoire that may bring each literal about.
    makers: Lists<Lit, StepId>,
}

#[derive(Clone)]
enum Role {
    /// The effects of steps and triggers change it, and nothing else does.
    Basic,
    /// True just when this is.
    Derived(Formula),
    /// Of the constraint at this place in the task's.
    Memory(usize),
    /// Nothing is known of how it changes, so it may be anything at any time.
    Opaque,
}

impl Laws {
    pub fn new(repertoire: Repertoire) -> Self {
        let task = repertoire.task().clone();
        let fact_count = first_commission(&task) + repertoire.commission_count();
        let mut start = repertoire.start().to_vec();
        start.resize(fact_count.div_ceil(64), 0);
        let mut laws = Self {
            repertoire,
            meter: Meter::default(),
            start,
            ramifications: Ramifications::new(&task),
            roles: roles(&task, fact_count),
            makers: Lists::default(),
            task,
        };
        laws.index_steps();
        laws
    }

    /// To be called once the repertoire has lost steps. Until then the makers are too many, which is safe.
    pub fn index_steps(&mut self) {
        self.meter.charge(self.repertoire.steps().len(), 2 * STEP_TICKS);
        self.makers = Lists::grouped(2 * self.roles.len(), |add| {
            for (id, step) in self.steps() {
                step.for_each_effect_lit(|lit| add(lit, id));
                self.commission_given(&step).into_iter().for_each(|lit| add(lit, id));
            }
        });
    }

    pub fn fact_count(&self) -> usize {
        self.roles.len()
    }

    pub fn steps(&self) -> impl Iterator<Item = (StepId, GroundStep<'_>)> {
        self.repertoire.steps().iter().map(|&id| (id, self.task.steps.get(id)))
    }

    pub fn makers(&self, lit: Lit) -> &[StepId] {
        &self.makers[lit]
    }

    /// Whether a pattern may hold the fact.
    pub fn can_follow(&self, fact: FactId) -> bool {
        matches!(self.roles[fact], Role::Basic | Role::Memory(_))
    }

    /// Whether it is a fact of the world, which effects or derived rules set, and no bookkeeping or comparison.
    pub fn is_stated(&self, fact: FactId) -> bool {
        fact < self.task.facts.len_idx() && matches!(self.roles[fact], Role::Basic | Role::Derived(_))
    }

    /// Whether the steps' own effects are all that changes the literal.
    pub fn is_direct(&self, lit: Lit) -> bool {
        matches!(self.roles[lit.fact()], Role::Basic) && !self.ramifications.is_indirect(lit)
    }

    /// `None` unless the literal is of a plain fact.
    pub fn predicate(&self, lit: Lit) -> Option<PredicateId> {
        match self.task.facts.get(lit.fact())? {
            Fact::Plain { predicate, .. } => Some(*predicate),
            _ => None,
        }
    }

    pub fn definition(&self, fact: FactId) -> Option<&Formula> {
        if let Role::Derived(body) = &self.roles[fact] { Some(body) } else { None }
    }

    /// The constraint whose memory the fact is.
    pub fn constraint(&self, fact: FactId) -> Option<&GroundConstraint> {
        if let Role::Memory(place) = self.roles[fact] { Some(&self.task.constraints[place]) } else { None }
    }

    /// The facts that a formula rests on: its own, and in place of a derived one those of its definition.
    pub fn facts_under(&self, formula: &Formula) -> Vec<FactId> {
        let mut seen = IdSet::default();
        let mut facts = Vec::new();
        let mut open = vec![formula];
        while let Some(formula) = open.pop() {
            self.meter.charge(1, STEP_TICKS);
            formula.for_each_lit(&mut |lit| match self.definition(lit.fact()) {
                _ if !seen.insert(lit.fact()) => {}
                Some(body) => open.push(body),
                None => facts.push(lit.fact()),
            });
        }
        facts.retain(|&fact| self.can_follow(fact));
        facts
    }

    fn fact_of(&self, commission: CommissionId) -> FactId {
        FactId::new(first_commission(&self.task) + commission.index())
    }

    /// The further effect of a step that hands over a blank.
    pub fn commission_given(&self, step: &GroundStep) -> Option<Lit> {
        self.repertoire.commission_of(step).map(|commission| Lit::new(self.fact_of(commission), true))
    }

    /// The character for whom the fact may be a reason to act.
    pub fn whose_reason(&self, fact: FactId) -> Option<ObjectId> {
        match fact.index().checked_sub(first_commission(&self.task)) {
            Some(place) => Some(self.repertoire.holder(CommissionId::new(place))),
            None => self.task.intender(Lit::new(fact, true)),
        }
    }

    /// The facts of which one must hold for the actor to have a reason for the step. `None` if none need.
    pub fn grounds(&self, actor: ObjectId, step: &GroundStep) -> Option<Vec<FactId>> {
        let Grounds { mut intentions, commissions } = self.repertoire.grounds(actor, step)?;
        intentions.extend(commissions.into_iter().map(|commission| self.fact_of(commission)));
        Some(intentions)
    }

    pub fn bytes(&self) -> usize {
        self.repertoire.bytes() + self.makers.bytes() + size_of_val(&self.roles.raw[..])
    }
}

/// The step's effects that none of its conditional ones may override.
pub fn sure_effects<'a>(step: &GroundStep<'a>) -> impl Iterator<Item = Lit> + use<'a> {
    let conditional = &step.extras.conditional_effects;
    step.effects.iter().copied().filter(|lit| conditional.iter().all(|it| !it.lits.contains(&lit.negated())))
}

/// The further facts lie beyond all that a state of the task holds.
fn first_commission(task: &Task) -> usize {
    task.state_words() * 64
}

fn roles(task: &Task, fact_count: usize) -> IndexVec<FactId, Role> {
    let mut roles = table(fact_count, Role::Basic);
    for (id, fact) in task.facts.iter_enumerated() {
        if !matches!(fact, Fact::Plain { .. } | Fact::Intends { .. }) || task.numbers.is_numeric(id) {
            roles[id] = Role::Opaque;
        }
    }
    for rule in task.derived.iter().flatten() {
        match &mut roles[rule.head] {
            Role::Derived(Formula::Or(bodies)) => bodies.push(rule.body.clone()),
            role => *role = Role::Derived(Formula::Or(vec![rule.body.clone()])),
        }
    }
    for (place, constraint) in task.constraints.iter().enumerate() {
        use ConstraintKind::{AtEnd, ForbidStep, HoldAfter, HoldDuring};
        // The ending and the repertoire see to the first two. The others mean little without a clock.
        if !matches!(constraint.kind, AtEnd(_) | ForbidStep(_) | HoldDuring(..) | HoldAfter(..)) {
            roles[constraint.memory] = Role::Memory(place);
        }
    }
    roles
}
