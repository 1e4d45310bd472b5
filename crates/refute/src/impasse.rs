//! Tells a proof as a chain: this never holds, since it needs that.

use std::collections::VecDeque;

use hashbrown::HashMap;
use storyplan_model::{ConstraintInstance, ConstraintKind, FactId, IdSet, StableSort, StepId};
use storyplan_task::{Formula, Lit};

use crate::attempt::Attempt;
use crate::exploration::Exploration;
use crate::laws::Laws;
use crate::pattern::{Lens, Test, Values};
use crate::projection::{OperatorId, Outcomes};
use crate::tuning::MAX_LINKS;

/// All that it says is of the sequences of steps that keep the constraints.
pub struct Impasse {
    /// The facts that rule the ending out by themselves, whatever the others may be, if a few do.
    pub facts: Vec<FactId>,
    /// From a literal that is needed to a step that cannot be taken. Empty if no one literal is at fault.
    pub chain: Vec<Link>,
}

#[derive(Clone)]
pub struct Link {
    /// It never holds.
    pub lit: Lit,
    /// Of the steps that would make it, one that lacks least.
    pub step: StepId,
    pub obstacle: Obstacle,
    /// Something that the step would use up, and that holds throughout.
    pub untouched: Option<Lit>,
}

#[derive(Clone)]
pub enum Obstacle {
    /// It needs this, which never holds.
    Lacks(Lit),
    /// It needs these, which never all hold at once.
    Clash(Vec<Lit>),
    /// Wherever it can happen it breaks a constraint, such as this one. It needs these literals, which never
    /// come back once they are lost.
    Breaks(ConstraintInstance, Vec<Lit>),
}

/// What some method has ruled out.
pub trait Bounds {
    fn never_holds(&self, lit: Lit) -> bool;

    /// What stops a step of whose preconditions none is ruled out by itself.
    fn hindrance(&self, step: StepId) -> Option<Obstacle>;
}

/// The bounds that an exploration shows.
struct Reading<'a> {
    laws: &'a Laws,
    exploration: &'a Exploration,
    lens: Lens<'a>,
    /// The values that the facts have in some state.
    seen: Values,
    operators: HashMap<StepId, OperatorId>,
}

impl Impasse {
    pub(crate) fn of(laws: &Laws, attempt: &Attempt, exploration: &Exploration) -> Self {
        let seen = exploration.states().map(|state| Values { ones: state, zeros: !state });
        let members = exploration.projection.steps.iter_enumerated();
        let reading = Reading {
            laws,
            exploration,
            lens: Lens::new(laws, &attempt.pattern),
            seen: seen.fold(Values::default(), Values::with),
            operators: members.flat_map(|(id, steps)| steps.iter().map(move |&step| (step, id))).collect(),
        };
        let chain = needs(laws, &attempt.goal).into_iter().find_map(|lit| chain(laws, &reading, lit));
        Self {
            facts: attempt.pattern.facts().iter().copied().filter(|&fact| laws.is_stated(fact)).collect(),
            chain: chain.unwrap_or_default(),
        }
    }
}

/// The literals that must hold at some time from now on for the goal to.
pub fn needs(laws: &Laws, goal: &Formula) -> Vec<Lit> {
    let needs_of = |lit: Lit| match laws.constraint(lit.fact()).map(|constraint| &constraint.kind) {
        Some(ConstraintKind::Sometime(condition) | ConstraintKind::Within(_, condition))
            if !lit.holds(&laws.start) =>
        {
            condition.plain_conjuncts().collect()
        }
        _ => vec![lit],
    };
    goal.plain_conjuncts().flat_map(needs_of).collect()
}

impl Bounds for Reading<'_> {
    fn never_holds(&self, lit: Lit) -> bool {
        let Values { ones, zeros } = self.lens.values(&[lit]);
        ones & !self.seen.ones | zeros & !self.seen.zeros != 0
    }

    fn hindrance(&self, step: StepId) -> Option<Obstacle> {
        let projection = &self.exploration.projection;
        let operator = &projection.operators[*self.operators.get(&step)?];
        let mut needs = self.laws.task.steps.get(step).precondition.to_vec();
        needs.retain(|lit| self.lens.bit(lit.fact()) != 0);
        let Some(state) = self.exploration.states().find(|&state| operator.test.passes(state)) else {
            let plain = Test::from(self.lens.values(&needs));
            return (!self.exploration.states().any(|it| plain.passes(it))).then_some(Obstacle::Clash(needs));
        };
        // What matters is what the step cannot wait for, since it never comes back.
        needs.retain(|&lit| self.laws.makers(lit).is_empty() && !self.laws.makers(lit.negated()).is_empty());
        let effects = self.laws.task.steps.get(step).effects;
        needs.retain(|lit| !effects.contains(&lit.negated()));
        let mut outcomes = Outcomes::default();
        projection.take(operator, state, &mut outcomes).ok()?;
        Some(Obstacle::Breaks(self.laws.constraint(outcomes.broken?)?.origin.clone(), needs))
    }
}

/// A shortest chain from the literal to a step that lacks no one thing.
pub fn chain(laws: &Laws, bounds: &impl Bounds, target: Lit) -> Option<Vec<Link>> {
    let mut chains = VecDeque::from([(target, Vec::new())]);
    let mut visited = IdSet::from_iter([target]);
    while let Some((lit, chain)) = chains.pop_front() {
        for link in links(laws, bounds, lit) {
            let longer = || [&chain[..], std::slice::from_ref(&link)].concat();
            match link.obstacle {
                Obstacle::Lacks(next) => chains.extend(visited.insert(next).then(|| (next, longer()))),
                _ => return Some(longer()),
            }
        }
    }
    None
}

/// One for each of the steps that would make the literal and lack least.
fn links(laws: &Laws, bounds: &impl Bounds, lit: Lit) -> impl Iterator<Item = Link> {
    let steps = &laws.task.steps;
    let lacks =
        move |id: StepId| steps.get(id).precondition.iter().copied().filter(|&it| bounds.never_holds(it));
    let mut makers = laws.makers(lit).to_vec();
    makers
        .retain(|&id| bounds.never_holds(lit) && laws.is_direct(lit) && steps.get(id).effects.contains(&lit));
    let least = makers.iter().map(|&id| lacks(id).count()).min();
    makers.retain(|&id| Some(lacks(id).count()) == least);
    // A step that is near at the start is the one that an author would think of.
    makers.stable_sort_by_key(|&id| {
        steps.get(id).precondition.iter().filter(|it| !it.holds(&laws.start)).count()
    });
    makers.into_iter().take(MAX_LINKS).filter_map(move |step| {
        let obstacle = lacks(step).next().map(Obstacle::Lacks).or_else(|| bounds.hindrance(step))?;
        let untouched = steps.get(step).used_up().find(|it| bounds.never_holds(it.negated()));
        Some(Link { lit, step, obstacle, untouched })
    })
}
