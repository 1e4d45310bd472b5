//! The goals that characters may have, numbered.

use hashbrown::HashMap;
use storyplan_model::{Fact, FactId, ObjectId};
use storyplan_task::{Lit, Task};

use crate::errands::Class;

/// A literal, a conjunction in [`Goals`], or a blank in a ledger.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum GoalId {
    Lit(Lit),
    Conjunction(u32),
    /// Its place in the ledger, and its class.
    Blank(u32, Class),
}

/// A set of one character's goals: 64 bits for those that the task names, which share bits if there are more,
/// and 64 for the classes of blanks. So a set may seem larger than it is.
pub type GoalMask = u128;

/// A goal that one character may have.
#[derive(Clone, Copy)]
pub struct Aim {
    pub goal: GoalId,
    /// `None` if the character intends it for good, by a blank filled before the search began.
    pub fact: Option<FactId>,
    pub bit: GoalMask,
}

pub struct Goals {
    /// By character.
    aims: Vec<Vec<Aim>>,
    places: HashMap<(ObjectId, GoalId), usize>,
    conjunctions: Vec<Vec<Lit>>,
    /// By fact: the goal of an intention that some step could fulfil.
    goal_of: Vec<Option<GoalId>>,
}

impl Goals {
    pub fn new(task: &Task, characters: usize, held: &[(ObjectId, Lit)]) -> Self {
        let (places, conjunctions) = Default::default();
        let mut goals = Self {
            aims: vec![Vec::new(); characters],
            places,
            conjunctions,
            goal_of: vec![None; task.facts.len()],
        };
        let mut numbers = HashMap::new();
        for intention in &task.intentions {
            let goal = match &task.facts[intention.fact] {
                Fact::Intends { goal, .. } if goal.literals().len() > 1 => {
                    GoalId::Conjunction(*numbers.entry(goal).or_insert_with(|| {
                        goals.conjunctions.push(intention.goal.clone());
                        goals.conjunctions.len() as u32 - 1
                    }))
                }
                _ => GoalId::Lit(intention.goal[0]),
            };
            goals.goal_of[intention.fact.index()] = Some(goal);
            goals.add(intention.who, goal, Some(intention.fact));
        }
        held.iter().for_each(|&(who, lit)| goals.add(who, GoalId::Lit(lit), None));
        goals
    }

    fn add(&mut self, who: ObjectId, goal: GoalId, fact: Option<FactId>) {
        let aims = &mut self.aims[who.index()];
        self.places.insert((who, goal), aims.len());
        aims.push(Aim { goal, fact, bit: 1 << (aims.len() % 64) });
    }

    pub fn aims(&self, who: ObjectId) -> &[Aim] {
        &self.aims[who.index()]
    }

    pub fn aim(&self, who: ObjectId, goal: GoalId) -> Option<&Aim> {
        self.places.get(&(who, goal)).map(|&place| &self.aims[who.index()][place])
    }

    pub fn goal_of(&self, fact: FactId) -> Option<GoalId> {
        self.goal_of[fact.index()]
    }

    /// The literals of a goal. A blank has none yet.
    pub fn parts<'a>(&'a self, goal: &'a GoalId) -> &'a [Lit] {
        match goal {
            GoalId::Lit(lit) => std::slice::from_ref(lit),
            GoalId::Conjunction(index) => &self.conjunctions[*index as usize],
            GoalId::Blank(..) => &[],
        }
    }
}

impl Aim {
    pub fn is_intended(&self, state: &[u64]) -> bool {
        self.fact.is_none_or(|fact| Lit::new(fact, true).holds(state))
    }
}

/// Whose intention a literal asserts, if it asserts one.
pub fn intender(task: &Task, lit: Lit) -> Option<ObjectId> {
    match task.facts[lit.fact()] {
        Fact::Intends { who, .. } if lit.is_positive() => Some(who),
        _ => None,
    }
}
