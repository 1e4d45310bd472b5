//! Numbers that `:init` leaves out and that nothing assigns, and the values that the author most likely meant.

use storyplan_model::{Fact, Fluent, FunctionId, GroundLiteral, IdSet, Number, World};

use crate::case::Case;

/// Those that may come by a value later.
pub fn assigned_functions(world: &World) -> IdSet<FunctionId> {
    let updates = world.domain.effects().flat_map(|effect| &effect.updates);
    updates.filter(|it| it.operator.is_none()).map(|it| it.target.function).collect()
}

impl Case<'_> {
    fn lacks_value(&self, fluent: &Fluent) -> bool {
        self.reach.start.value(fluent).is_none() && !assigned_functions(self.world).contains(fluent.function)
    }

    /// A fluent that the fact is about, and that never has a value.
    pub fn missing_value_in(&self, fact: &Fact) -> Option<Fluent> {
        self.world.fluents_in(fact).into_iter().find(|fluent| self.lacks_value(fluent))
    }

    /// The likely values of the fluents that steps would change if only they had one.
    pub fn forgotten_values(&self) -> Vec<GroundLiteral> {
        let fluents = self.reach.task.numbers.variables.iter().map(|variable| &variable.fluent);
        let statements = |fluent: &Fluent| {
            likely_values(self.world, fluent.function).map(|value| valuing(fluent.clone(), value))
        };
        fluents.filter(|fluent| self.lacks_value(fluent)).flat_map(statements).collect()
    }

    /// A likely value with which a comparison that lacks one would hold at first.
    pub fn likely_value_for(&self, literal: &GroundLiteral) -> Option<GroundLiteral> {
        let Fact::Plain { predicate, arguments } = &literal.fact else { return None };
        let comparison = self.world.comparison(*predicate)?;
        let missing = self.missing_value_in(&literal.fact)?;
        let margin = comparison.margin(arguments);
        let meets = |&value: &Number| {
            let mut value_of =
                |it: &Fluent| if *it == missing { Some(value) } else { self.reach.start.value(it) };
            comparison.relation.is_met_by(margin.evaluate(&mut value_of))
        };
        let value = likely_values(self.world, missing.function).into_iter().find(meets)?;
        Some(valuing(missing, value))
    }
}

fn valuing(fluent: Fluent, value: Number) -> GroundLiteral {
    GroundLiteral { fact: Fact::valuing(fluent, value), positive: true }
}

/// Zero, and then the value that `:init` most often gives the function.
fn likely_values(world: &World, function: FunctionId) -> [Number; 2] {
    let stated = world.problem.initial.iter().filter_map(|initial| initial.fact.value());
    let mut values: Vec<Number> = stated.filter(|it| it.0.function == function).map(|it| it.1).collect();
    values.sort_unstable();
    let commonest = values.chunk_by(Number::eq).max_by_key(|run| run.len());
    [Number::ZERO, commonest.map_or(Number::ZERO, |run| run[0])]
}
