//! The delete-free task on which the heuristics run.

use std::sync::Arc;

use storyplan_model::{IndexVec, Lists, ids, table};

use crate::space::{Label, Space};

ids! {
    /// A fact of the relaxed task.
    pub Proposition,
    /// Where an operator starts in its task's array.
    pub OperatorId,
    /// One of [`Relaxable::step_sets`].
    pub SetId,
    pub DemandId,
}

/// Each can be shared with another thread while further ones are added.
pub type StepSets = IndexVec<SetId, Arc<[Label]>>;

/// Each demand lists sets of steps. Every path to a goal takes a step from one of them.
pub type Demands = Lists<DemandId, SetId>;

/// The most demands that a query may make. Further ones are ignored, which only weakens the bound.
pub(crate) const MAX_DEMANDS: usize = 16;

/// The value of a fact that an exploration has not reached.
pub(crate) const UNREACHED: u32 = u32::MAX;

/// A space that has a delete relaxation.
pub trait Relaxable: Space {
    fn relaxed_task(&self) -> &Arc<RelaxedTask>;

    /// Fills in an empty query with the state as the relaxed task sees it.
    fn describe(&mut self, state: &[u64], query: &mut Query);

    /// Appends demands that every path to a goal meets if it takes one of these steps.
    fn sequels(&mut self, _steps: &[Label], _demands: &mut Demands) {}

    /// Whether it ever makes a demand, in a query or as a sequel.
    fn makes_demands(&self) -> bool;

    /// The sets of steps that demands refer to. It only ever grows.
    fn step_sets(&self) -> &StepSets;
}

/// Several operators may share the cost of one step.
#[derive(Clone, Debug)]
pub struct RelaxedTask {
    pub(crate) fact_count: usize,
    /// Each operator as `[step, preconditions' count, effects' count, preconditions.., effects..]`, so that a
    /// visit touches one cache line.
    operators: Vec<Proposition>,
    /// Has one more step, which costs nothing, for the operators that belong to none.
    pub(crate) costs: IndexVec<Label, u32>,
    /// Each step's first operator.
    pub(crate) main_operators: IndexVec<Label, OperatorId>,
    /// True in every state, so that each operator has a precondition.
    pub(crate) always: Proposition,
    pub(crate) goal: Proposition,
    /// The first of the facts that stand for demands.
    pub(crate) first_demand: Proposition,
}

const HEADER: usize = 3;
const NO_OPERATOR: OperatorId = OperatorId::from_raw_unchecked(u32::MAX);

pub(crate) struct Operator<'a> {
    pub step: Label,
    pub preconditions: &'a [Proposition],
    pub effects: &'a [Proposition],
}

impl RelaxedTask {
    /// The caller's own facts are the first `facts`. Every step then needs an operator.
    pub fn new(facts: usize, mut costs: IndexVec<Label, u32>) -> Self {
        let main_operators = table(costs.len(), NO_OPERATOR);
        costs.push(0);
        Self {
            fact_count: facts + 2 + MAX_DEMANDS,
            operators: Vec::new(),
            costs,
            main_operators,
            always: Proposition::new(facts),
            goal: Proposition::new(facts + 1),
            first_demand: Proposition::new(facts + 2),
        }
    }

    pub fn new_fact(&mut self) -> Proposition {
        self.fact_count += 1;
        Proposition::new(self.fact_count - 1)
    }

    /// The fact to reach.
    pub fn goal(&self) -> Proposition {
        self.goal
    }

    #[inline]
    pub fn cost(&self, step: Label) -> u32 {
        self.costs[step]
    }

    /// Adds an operator of a step, or a free one. A step's first operator must apply whenever the step does.
    pub fn add(&mut self, step: Option<Label>, preconditions: &[Proposition], effects: &[Proposition]) {
        if let Some(step) = step
            && self.main_operators[step] == NO_OPERATOR
        {
            self.main_operators[step] = OperatorId::new(self.operators.len());
        }
        let always = [self.always];
        let preconditions = if preconditions.is_empty() { &always } else { preconditions };
        let step = step.unwrap_or(self.costs.last_idx());
        self.operators.extend([step.index(), preconditions.len(), effects.len()].map(Proposition::new));
        self.operators.extend(preconditions);
        self.operators.extend(effects);
    }

    /// Gives a step that has its first operator one more effect, which may need `further` facts.
    pub fn add_effect(&mut self, step: Label, further: &[Proposition], fact: Proposition) {
        let mut preconditions = self.operator(self.main_operators[step]).preconditions.to_vec();
        for &fact in further {
            preconditions.extend((!preconditions.contains(&fact)).then_some(fact));
        }
        self.add(Some(step), &preconditions, &[fact]);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.operators[..]) + 2 * size_of_val(&self.costs.raw[..])
    }

    #[inline]
    pub(crate) fn operator(&self, id: OperatorId) -> Operator<'_> {
        let (header, words) = self.operators[id.index()..].split_at(HEADER);
        let (preconditions, rest) = words.split_at(header[1].index());
        Operator { step: Label::new(header[0].index()), preconditions, effects: &rest[..header[2].index()] }
    }

    pub(crate) fn for_each_operator(&self, mut visit: impl FnMut(OperatorId, Operator<'_>)) {
        let mut id = OperatorId::new(0);
        while id.index() < self.operators.len() {
            let operator = self.operator(id);
            let length = HEADER + operator.preconditions.len() + operator.effects.len();
            visit(id, operator);
            id += length;
        }
    }
}

/// A state, for a heuristic.
#[derive(Default)]
pub struct Query {
    /// The facts that are true.
    pub facts: Vec<Proposition>,
    /// Facts that every path to a goal makes true on its way, though they need not last.
    pub waypoints: Vec<Proposition>,
    /// In ascending order, facts that are of no use until their achievers have been taken this many times in all.
    pub repeats: Vec<(Proposition, u32)>,
    pub(crate) demands: Demands,
}

impl Query {
    /// Adds a goal of this state alone. Returns whether it was new, and there was room for it.
    pub fn demand(&mut self, sets: &[SetId]) -> bool {
        let is_new = self.demands.len() < MAX_DEMANDS && self.demands.iter().all(|known| known != sets);
        if is_new {
            self.demands.push(sets.iter().copied());
        }
        is_new
    }

    /// Its facts and, counting down from the top, the sets that it demands; see [`Space::features`].
    pub fn features(&self) -> impl Iterator<Item = u32> {
        let demanded = self.demands.iter().flatten().map(|set| !set.raw());
        self.facts.iter().map(|fact| fact.raw()).chain(demanded)
    }

    pub(crate) fn repeats_for(&self, fact: Proposition) -> u32 {
        self.repeats.binary_search_by_key(&fact, |it| it.0).map_or(1, |place| self.repeats[place].1)
    }

    pub fn clear(&mut self) {
        self.facts.clear();
        self.waypoints.clear();
        self.repeats.clear();
        self.demands.clear();
    }
}
