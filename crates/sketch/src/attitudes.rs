//! What a sketch must know of wide goals and of scruples.

use storyplan_ground::atoms::Signed;
use storyplan_model::{Atom, Condition, Fact, Literal, ObjectId, Term, Variable, WideGoal};

use crate::matching::UNBOUND;
use crate::present::Present;
use crate::recipes::{Clause, Recipe};

impl<'a> Present<'a> {
    pub(crate) fn wide_conjunct(&self, conjunct: Signed) -> Option<(&'a WideGoal, Vec<u32>)> {
        self.atoms.wide_conjunct(self.world, conjunct)
    }

    pub(crate) fn is_wide(&self, intention: u32) -> bool {
        self.has_wide_goals
            && self.atoms.key(intention)[1..].iter().any(|&it| self.wide_conjunct(it).is_some())
    }

    pub(crate) fn goal_holds(&self, intention: u32) -> bool {
        self.atoms.key(intention)[1..].iter().all(|&conjunct| match self.wide_conjunct(conjunct) {
            Some((wide, mut binding)) => self.condition_holds(&wide.condition, &mut binding),
            None => self.holds(conjunct),
        })
    }

    /// Whether the literal is in the goal of an `intends` atom, however deep.
    pub(crate) fn is_part_of(&self, literal: Signed, intention: u32) -> bool {
        let is_within = |conjunct: Signed| {
            self.wide_conjunct(conjunct).is_some_and(|(wide, _)| {
                let agrees = |found: &Vec<u32>| {
                    found
                        .iter()
                        .zip(self.atoms.key(conjunct >> 1))
                        .all(|(found, given)| [UNBOUND, *given].contains(found))
                };
                self.occurrences(wide, literal).iter().any(agrees)
            })
        };
        let conjuncts = &self.atoms.key(intention)[1..];
        conjuncts.contains(&literal) || (self.has_wide_goals && conjuncts.iter().copied().any(is_within))
    }

    /// The bindings of a recipe under which the literal is a part of `conjunct`, if that is wide.
    pub(crate) fn bindings_within(
        &self,
        recipe: &Recipe,
        conjunct: &Literal,
        literal: Signed,
    ) -> Vec<Vec<u32>> {
        let Atom::Plain { predicate, terms } = &conjunct.atom else { return Vec::new() };
        let Some(wide) = self.world.wide_goal(*predicate) else { return Vec::new() };
        let transfer = |found: Vec<u32>| {
            let mut binding = vec![UNBOUND; recipe.slots];
            let fits = |(&term, object): (&Term, u32)| {
                object == UNBOUND || self.unify_term(&recipe.clause, term, object, &mut binding)
            };
            terms.iter().zip(found).all(fits).then_some(binding)
        };
        self.occurrences(wide, literal).into_iter().filter_map(transfer).collect()
    }

    /// For each literal of the condition that could be this one, what its variables must then stand for.
    fn occurrences(&self, wide: &WideGoal, literal: Signed) -> Vec<Vec<u32>> {
        let clause = Clause {
            variables: [&wide.parameters[..], &quantified(&wide.condition)].concat(),
            ..Clause::default()
        };
        let mut found = Vec::new();
        wide.condition.for_each_literal(&mut |pattern| {
            let mut binding = vec![UNBOUND; wide.slots];
            if self.unify(&clause, pattern, literal, &mut binding) {
                found.push(binding);
            }
        });
        found
    }

    /// The `avoids` atoms of the actor's that hold, and that bar making the literal.
    pub(crate) fn scruples_against(&self, actor: ObjectId, deed: Signed) -> Vec<u32> {
        let Some(scruples) = self.scruples.get(&actor) else { return Vec::new() };
        let deed = self.atoms.literal(deed);
        let literals = match &deed.fact {
            Fact::Intends { who, goal } if deed.positive && *who != actor => self.world.parts_of(goal),
            _ => vec![deed],
        };
        let barring = scruples.iter().filter(|(_, scruple)| literals.iter().any(|it| scruple.covers(it)));
        barring.map(|&(atom, _)| atom).collect()
    }
}

fn quantified(condition: &Condition) -> Vec<Variable> {
    match condition {
        Condition::And(parts) | Condition::Or(parts) => parts.iter().flat_map(quantified).collect(),
        Condition::Exists(variables, body) | Condition::Forall(variables, body) => {
            [variables.clone(), quantified(body)].concat()
        }
        _ => Vec::new(),
    }
}
