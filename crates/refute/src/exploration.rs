//! Every state of a projection, breadth first.

use storyplan_model::{IdSet, IndexVec, Interner, Lists, StepId, ids};

use crate::meter::Meter;
use crate::pattern::Bits;
use crate::projection::{OperatorId, Outcomes, Projection, TooManyDoubts};
use crate::tuning::{MAX_STATES, MAX_TRANSITIONS, SLICE_TICKS, STATE_TICKS, TEST_TICKS};

ids! { StateId }

#[derive(Clone, Copy, Default)]
struct Transition {
    from: StateId,
    operator: OperatorId,
    to: StateId,
}

pub struct Exploration {
    pub projection: Projection,
    /// The operators that change the pattern's facts, and all that stand for some step.
    active: Vec<OperatorId>,
    all: Vec<OperatorId>,
    states: Interner<StateId, Bits>,
    /// The transition by which each state was first reached. That of the start means nothing.
    origins: IndexVec<StateId, Transition>,
    /// A transition that an idle operator makes from a state to itself may be left out.
    transitions: Vec<Transition>,
    expanded: usize,
}

/// There are too many states to list.
pub struct TooLarge;

impl From<TooManyDoubts> for TooLarge {
    fn from(_: TooManyDoubts) -> Self {
        Self
    }
}

impl Exploration {
    pub fn new(projection: Projection) -> Self {
        let all: Vec<_> = projection.steps.indices().filter(|&id| !projection.steps[id].is_empty()).collect();
        let active = all.iter().copied().filter(|&id| !projection.operators[id].changes_nothing()).collect();
        let mut states = Interner::default();
        states.intern(projection.start);
        let origins = vec![Transition::default()].into();
        Self { projection, active, all, states, origins, transitions: Vec::new(), expanded: 0 }
    }

    pub fn is_complete(&self) -> bool {
        self.expanded == self.states.len()
    }

    /// Expands states for a short while.
    pub fn go_on(&mut self, meter: &Meter) -> Result<(), TooLarge> {
        let pause = meter.ticks() + SLICE_TICKS;
        let mut outcomes = Outcomes::default();
        while !self.is_complete() && meter.ticks() < pause {
            if self.states.len() > MAX_STATES || self.transitions.len() > MAX_TRANSITIONS {
                return Err(TooLarge);
            }
            self.expand(StateId::new(self.expanded), &mut outcomes, meter)?;
            self.expanded += 1;
        }
        Ok(())
    }

    fn expand(&mut self, from: StateId, outcomes: &mut Outcomes, meter: &Meter) -> Result<(), TooLarge> {
        let Self { projection, states, .. } = self;
        let state = states[from];
        // Even after a step that changes nothing here, a trigger or a constraint may.
        projection.take(&projection.operators[OperatorId::default()], state, outcomes)?;
        let operators = if outcomes.states == [state] { &self.active } else { &self.all };
        meter.charge(operators.len() + outcomes.tests, TEST_TICKS);
        for &operator in operators.iter().filter(|&&id| projection.operators[id].test.passes(state)) {
            projection.take(&projection.operators[operator], state, outcomes)?;
            meter.charge(outcomes.tests, TEST_TICKS);
            meter.charge(outcomes.states.len(), STATE_TICKS);
            for &after in &outcomes.states {
                let transition = Transition { from, operator, to: states.intern(after) };
                self.origins.resize(states.len(), transition);
                self.transitions.push(transition);
            }
        }
        Ok(())
    }

    pub fn states(&self) -> impl Iterator<Item = Bits> {
        self.states.iter().map(|(_, &state)| state)
    }

    fn goals(&self) -> impl Iterator<Item = StateId> {
        self.states.iter().filter(|(_, state)| self.projection.goal.passes(**state)).map(|(id, _)| id)
    }

    /// A shortest way to the goal: each operator, and the state after it.
    pub fn path(&self) -> Option<Vec<(OperatorId, Bits)>> {
        let mut path = Vec::new();
        let mut state = self.goals().next()?;
        while state != StateId::default() {
            path.push((self.origins[state].operator, self.states[state]));
            state = self.origins[state].from;
        }
        path.reverse();
        Some(path)
    }

    /// The steps that are on some way to the goal. It must be complete.
    pub fn useful_steps(&self, meter: &Meter) -> IdSet<StepId> {
        self.steps_towards(self.goals().collect(), meter)
    }

    /// The steps after which one of `later` may still come. It must be complete.
    pub fn steps_before(&self, later: &IdSet<StepId>, meter: &Meter) -> IdSet<StepId> {
        let Projection { operators, steps, .. } = &self.projection;
        let mut wanted = self.all.clone();
        wanted.retain(|&operator| steps[operator].iter().any(|&id| later.contains(id)));
        meter.charge(wanted.len() * self.states.len(), TEST_TICKS);
        let allows_one = |state: Bits| wanted.iter().any(|&operator| operators[operator].test.passes(state));
        self.steps_towards(self.states.iter().filter(|it| allows_one(*it.1)).map(|it| it.0).collect(), meter)
    }

    fn steps_towards(&self, mut open: Vec<StateId>, meter: &Meter) -> IdSet<StepId> {
        meter.charge(self.transitions.len(), 2 * TEST_TICKS);
        let arrivals: Lists<StateId, (StateId, OperatorId)> = Lists::grouped(self.states.len(), |add| {
            self.transitions.iter().for_each(|it| add(it.to, (it.from, it.operator)));
        });
        let mut hopeful: IdSet<StateId> = open.iter().copied().collect();
        let mut useful = IdSet::default();
        while let Some(state) = open.pop() {
            for &(from, operator) in &arrivals[state] {
                useful.insert(operator);
                open.extend(hopeful.insert(from).then_some(from));
            }
        }
        for (id, operator) in self.projection.operators.iter().filter(|(_, it)| it.changes_nothing()) {
            let first = hopeful.iter().position(|state| operator.test.passes(self.states[state]));
            meter.charge(first.unwrap_or(self.states.len()), TEST_TICKS);
            useful.extend(first.map(|_| id));
        }
        useful.iter().flat_map(|operator| self.projection.steps[operator].iter().copied()).collect()
    }

    pub fn bytes(&self) -> usize {
        let steps: usize = self.projection.steps.iter().map(|steps| size_of_val(&steps[..])).sum();
        steps + self.states.len() * 4 * size_of::<Bits>() + size_of_val(&self.transitions[..])
    }
}
