//! The delete-free task on which the heuristic runs.

/// The most demands that a query may make. Further ones are ignored, which only weakens the bound.
pub(crate) const MAX_DEMANDS: usize = 16;

/// Operators in one flat array, each as `[step, preconditions' count, effects' count, preconditions.., effects..]`
/// and named by its offset. Several operators may share the cost of one step.
#[derive(Clone, Debug)]
pub struct RelaxedTask {
    pub(crate) fact_count: u32,
    pub(crate) operators: Vec<u32>,
    /// By step, and one more that costs nothing.
    pub(crate) costs: Vec<u32>,
    /// By step: its first operator.
    pub(crate) main_operators: Vec<u32>,
    /// True in every state, so that each operator has a precondition.
    pub(crate) always: u32,
    pub(crate) goal: u32,
    /// The first of the facts that stand for demands.
    pub(crate) first_demand: u32,
}

pub(crate) struct Operator<'a> {
    pub step: usize,
    pub preconditions: &'a [u32],
    pub effects: &'a [u32],
}

impl RelaxedTask {
    /// The caller's own facts are `0..facts`. Every step then needs an operator.
    pub fn new(facts: u32, mut costs: Vec<u32>) -> Self {
        let main_operators = vec![u32::MAX; costs.len()];
        costs.push(0);
        let fact_count = facts + 2 + MAX_DEMANDS as u32;
        let operators = Vec::new();
        Self {
            fact_count,
            operators,
            costs,
            main_operators,
            always: facts,
            goal: facts + 1,
            first_demand: facts + 2,
        }
    }

    pub fn new_fact(&mut self) -> u32 {
        self.fact_count += 1;
        self.fact_count - 1
    }

    /// The fact to reach.
    pub fn goal(&self) -> u32 {
        self.goal
    }

    /// Adds an operator of a step, or a free one. A step's first operator must apply whenever the step does.
    pub fn add(&mut self, step: Option<u32>, preconditions: &[u32], effects: &[u32]) {
        if let Some(main) = step.map(|step| &mut self.main_operators[step as usize]) {
            *main = (*main).min(self.operators.len() as u32);
        }
        let always = [self.always];
        let preconditions = if preconditions.is_empty() { &always } else { preconditions };
        let step = step.unwrap_or(self.main_operators.len() as u32);
        self.operators.extend([step, preconditions.len() as u32, effects.len() as u32]);
        self.operators.extend(preconditions);
        self.operators.extend(effects);
    }

    /// Gives a step that has its first operator one more effect.
    pub fn add_effect(&mut self, step: u32, fact: u32) {
        let preconditions = self.operator(self.main_operators[step as usize]).preconditions.to_vec();
        self.add(Some(step), &preconditions, &[fact]);
    }

    #[inline]
    pub(crate) fn operator(&self, offset: u32) -> Operator<'_> {
        let words = &self.operators[offset as usize..];
        let (preconditions, rest) = words[3..].split_at(words[1] as usize);
        Operator { step: words[0] as usize, preconditions, effects: &rest[..words[2] as usize] }
    }

    pub(crate) fn for_each_operator(&self, mut visit: impl FnMut(u32, Operator<'_>)) {
        let mut offset = 0;
        while (offset as usize) < self.operators.len() {
            let operator = self.operator(offset);
            let length = 3 + operator.preconditions.len() + operator.effects.len();
            visit(offset, operator);
            offset += length as u32;
        }
    }
}

/// A state, for the heuristic.
#[derive(Default)]
pub struct Query {
    /// The facts that are true.
    pub facts: Vec<u32>,
    pub(crate) demands: crate::Lists,
}

impl Query {
    /// Adds a goal of this state alone: every path from here to a goal takes a step from one of these of
    /// [`crate::Space::step_sets`]. Returns whether it was new, and there was room for it.
    pub fn demand(&mut self, sets: &[u32]) -> bool {
        let count = self.demands.len();
        let is_new = count < MAX_DEMANDS && (0..count).all(|demand| self.demands.get(demand) != sets);
        if is_new {
            self.demands.push(sets.iter().copied());
        }
        is_new
    }

    pub(crate) fn clear(&mut self) {
        self.facts.clear();
        self.demands.clear();
    }
}
