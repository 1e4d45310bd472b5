//! Which comparisons and standing wishes each update may make.

use storyplan_model::{
    Atom, Call, Condition, Direction, Effect, Expression, FunctionId, IdSet, Linear, Literal, Meaning,
    Number, PredicateId, Range, Term, Update, Variable, VariableId, World,
};

use super::Checker;
use super::conditions::size;
use super::made_up::parameter_name;

impl Checker<'_> {
    /// No predicate may be added after this.
    pub(super) fn find_bearings(&mut self) {
        if self.functions.predicates.is_empty() {
            return;
        }
        let mut predicates: Vec<PredicateId> = self.functions.predicates.values().copied().collect();
        predicates.sort_unstable();
        let signed = signed_functions(&self.world);
        for id in self.world.domain.actions.indices() {
            let action = self.world.domain.actions[id].clone();
            let slots = slot_count(&action.parameters, &action.precondition, &action.effects);
            self.world.domain.actions[id].bearings =
                self.bearings_of(&action.effects, slots, &predicates, &signed);
        }
        for place in 0..self.world.domain.triggers.len() {
            let trigger = self.world.domain.triggers[place].clone();
            let slots = slot_count(&trigger.variables, &trigger.context, &trigger.effects);
            self.world.domain.triggers[place].bearings =
                self.bearings_of(&trigger.effects, slots, &predicates, &signed);
        }
    }

    /// Those on `predicates`. New variables take the slots from `slots` on.
    fn bearings_of(
        &mut self,
        effects: &[Effect],
        slots: usize,
        predicates: &[PredicateId],
        signed: &IdSet<FunctionId>,
    ) -> Vec<Effect> {
        let mut bearings = Vec::new();
        for (effect, update) in
            effects.iter().flat_map(|it| it.updates.iter().map(move |update| (it, update)))
        {
            let shift = shift_direction(update, signed);
            for &predicate in predicates {
                for positions in positions_furthered(&self.world, predicate, update, shift) {
                    if !self.may_copy(self.world.domain.predicates[predicate].span, || {
                        1 + size(&effect.condition)
                    }) {
                        return bearings;
                    }
                    bearings.push(bearing(&self.world, effect, update, predicate, &positions, slots));
                }
            }
        }
        bearings
    }
}

fn slot_count(variables: &[Variable], condition: &Condition, effects: &[Effect]) -> usize {
    use Condition::{And, Exists, Forall, Or};
    let after = |variables: &[Variable]| variables.iter().map(|it| it.id.index() + 1).max().unwrap_or(0);
    let within = match condition {
        And(parts) | Or(parts) => parts.iter().map(|part| slot_count(&[], part, &[])).max().unwrap_or(0),
        Exists(inner, body) | Forall(inner, body) => slot_count(inner, body, &[]),
        _ => 0,
    };
    let of_effects = effects.iter().map(|effect| slot_count(&effect.variables, &effect.condition, &[]));
    of_effects.fold(after(variables).max(within), usize::max)
}

/// For each call in the predicate that the update may move the right way, the positions of that call's arguments.
fn positions_furthered(
    world: &World,
    predicate: PredicateId,
    update: &Update,
    shift: Option<Direction>,
) -> Vec<Vec<usize>> {
    let predicate = &world.domain.predicates[predicate];
    let positions: Vec<usize> = (0..predicate.signatures[0].len()).collect();
    let may_move = |direction| shift.is_none_or(|it| it == direction);
    match &predicate.meaning {
        &Meaning::Wish(function, direction) if function == update.target.function && may_move(direction) => {
            vec![positions]
        }
        Meaning::Comparison(comparison) => {
            let linear = Linear::of(&comparison.margin(&positions));
            let helps = |call: &&Call<usize>| {
                let weight = linear.as_ref().map(|linear| linear.weights[*call]);
                call.function == update.target.function
                    && Direction::of_change(Some(Number::ZERO), weight).is_none_or(may_move)
            };
            comparison.calls().filter(helps).map(|call| call.arguments.clone()).collect()
        }
        _ => Vec::new(),
    }
}

/// The functions whose values may be negative: those that change, and those that start so.
///
/// A game may edit the values of the others, but hardly their signs; and a wrong guess here only misleads a sketch.
fn signed_functions(world: &World) -> IdSet<FunctionId> {
    let updated = world.domain.functions.iter_enumerated().filter(|(_, it)| it.is_updated).map(|(id, _)| id);
    let values = world.problem.initial.iter().filter_map(|it| it.fact.value());
    let negative = values.filter(|&(_, value)| value < Number::ZERO).map(|(fluent, _)| fluent.function);
    updated.chain(negative).collect()
}

/// The way in which it always moves its target, if that is plain to see.
fn shift_direction(update: &Update, signed: &IdSet<FunctionId>) -> Option<Direction> {
    let sign = update.sign()?;
    let amount = match &update.amount {
        Expression::Constant(amount) => *amount,
        Expression::Fluent(call) if !signed.contains(call.function) => Number::ONE,
        _ => return None,
    };
    Direction::of_change(Some(Number::ZERO), amount.times(sign))
}

/// The predicate of the update's target at `positions`, and of any objects elsewhere.
fn bearing(
    world: &World,
    effect: &Effect,
    update: &Update,
    predicate: PredicateId,
    positions: &[usize],
    slots: usize,
) -> Effect {
    let declared = &world.domain.predicates[predicate];
    let mut variables = effect.variables.clone();
    let term_at = |(position, &kind)| match positions.iter().position(|&it| it == position) {
        Some(argument) => update.target.arguments[argument],
        None => {
            let id = VariableId::new(slots + position);
            variables.push(Variable { id, name: parameter_name(position), range: Range::Objects(kind) });
            Term::Variable(id)
        }
    };
    let terms = declared.signatures[0].iter().enumerate().map(term_at).collect();
    let literals =
        vec![Literal { positive: true, atom: Atom::Plain { predicate, terms }, span: declared.span }];
    Effect { variables, condition: effect.condition.clone(), literals, updates: Vec::new() }
}
