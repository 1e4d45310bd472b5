//! Changes to a world and its setting, made together.

use storyplan_model::{Change, Fact, GroundLiteral, InitialFact, Rules, Setting, Span, World};

use super::values::statements_for;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edit {
    /// What is to hold in `:init`.
    pub literals: Vec<GroundLiteral>,
    /// Indexes into `World::constraints`.
    pub dropped: Vec<usize>,
    pub rules: Option<Rules>,
}

impl Edit {
    pub fn assuming(literals: Vec<GroundLiteral>) -> Self {
        Self { literals, ..Self::default() }
    }

    pub fn changes_world(&self) -> bool {
        !self.literals.is_empty() || !self.dropped.is_empty()
    }

    fn statements(&self, world: &World) -> Vec<GroundLiteral> {
        self.literals.iter().flat_map(|literal| statements_for(world, literal)).collect()
    }

    pub fn apply(&self, world: &mut World) {
        let statements = self.statements(world);
        let is_replaced = |fact: &Fact| statements.iter().any(|it| it.fact == *fact);
        world.problem.initial.retain(|initial| !is_replaced(&initial.fact));
        let added = statements.iter().filter(|literal| literal.positive);
        world
            .problem
            .initial
            .extend(added.map(|it| InitialFact { fact: it.fact.clone(), span: Span::default() }));
        let constraints = std::mem::take(&mut world.problem.constraints).into_iter().enumerate();
        world.problem.constraints =
            constraints.filter(|it| !self.dropped.contains(&it.0)).map(|it| it.1).collect();
    }

    pub fn setting(&self, asked: &Setting) -> Setting {
        Setting { rules: self.rules.unwrap_or(asked.rules), ..asked.clone() }
    }

    pub fn changes(&self, world: &World) -> Vec<Change> {
        let initial = self.statements(world).into_iter().map(|literal| match literal.positive {
            true => Change::AddInitial(world.fact_text(&literal.fact)),
            false => Change::RemoveInitial(world.fact_text(&literal.fact)),
        });
        let dropped =
            self.dropped.iter().map(|&it| Change::DropConstraint(world.problem.constraints[it].text.clone()));
        initial.chain(dropped).chain(self.rules.map(Change::UseRules)).collect()
    }

    /// Whether the two differ only in their objects, so that offering both would add little.
    pub fn is_like(&self, other: &Self) -> bool {
        fn is_like(one: &GroundLiteral, other: &GroundLiteral) -> bool {
            one.positive == other.positive
                && match (&one.fact, &other.fact) {
                    (Fact::Plain { predicate, .. }, Fact::Plain { predicate: theirs, .. }) => {
                        predicate == theirs
                    }
                    (Fact::Intends { goal, .. }, Fact::Intends { goal: theirs, .. }) => {
                        are_like(goal.literals(), theirs.literals())
                    }
                    (Fact::Value(ours), Fact::Value(theirs)) => ours.0.function == theirs.0.function,
                    _ => false,
                }
        }
        fn are_like(ours: &[GroundLiteral], theirs: &[GroundLiteral]) -> bool {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(one, other)| is_like(one, other))
        }
        self.dropped == other.dropped
            && self.rules == other.rules
            && are_like(&self.literals, &other.literals)
    }

    /// Whether it makes every change that `other` does.
    pub fn includes(&self, other: &Self) -> bool {
        other.literals.iter().all(|literal| self.literals.contains(literal))
            && other.dropped.iter().all(|constraint| self.dropped.contains(constraint))
            && other.rules <= self.rules
    }
}
