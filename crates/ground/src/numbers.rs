//! Grounds comparisons and updates, with the fluents that nothing changes folded away.

use storyplan_model::{
    Action, Call, Condition, Diagnostic, Effect, Expression, Fact, FactId, Fluent, Halt, IdSet, IndexVec,
    Interner, Linear, MAX_STEP_COST, Meaning, Number, ObjectId, Operator, PredicateId, Situation, Update,
    World, cost_in_units, table,
};
use storyplan_task::{
    FluentId, Formula, GroundComparison, GroundUpdate, Numbers, NumericFact, NumericVariable, Task,
};

use crate::atoms::{Atoms, Binding, value};
use crate::schema::each_binding;
use crate::tuning::MODEST_NUMBER;

fn fluent_of(call: &Call, binding: &Binding) -> Fluent {
    call.map(|&term| ObjectId::from_raw(value(term, binding)))
}

/// What is known of the numbers while grounding.
pub struct Fluents<'a> {
    world: &'a World,
    now: &'a Situation,
    /// The targets of the updates that have been reached.
    changing: Interner<FluentId, Fluent>,
    /// Those that the amounts of these updates read.
    read: Vec<Fluent>,
    /// See [`NumericVariable::is_delicate`].
    delicate: IdSet<FluentId>,
}

/// What an atom of a numeric predicate comes to.
enum Folded {
    Constant(bool),
    Fact(NumericFact),
}

impl<'a> Fluents<'a> {
    pub fn new(world: &'a World, now: &'a Situation) -> Self {
        Self { world, now, changing: Interner::default(), read: Vec::new(), delicate: IdSet::default() }
    }

    pub fn note_updates(&mut self, effect: &Effect, binding: &Binding) {
        for update in &effect.updates {
            let target = fluent_of(&update.target, binding);
            let amount = update.amount.map(&mut |call| fluent_of(call, binding));
            let is_delicate = self.is_delicate(update.operator, &target, &amount);
            let id = self.changing.intern(target);
            self.delicate.extend(is_delicate.then_some(id));
            let calls = update.amount.fluents().into_iter();
            let may_change = |call: &&Call| self.world.domain.functions[call.function].is_updated;
            self.read.extend(calls.filter(may_change).map(|call| fluent_of(call, binding)));
        }
    }

    /// Sums of numbers of a modest size are taken never to overflow. If one did, the validator would refuse the story.
    fn is_delicate(&self, operator: Option<Operator>, target: &Fluent, amount: &Expression<Fluent>) -> bool {
        let is_huge =
            |number: Number| number.terms().0.abs().saturating_mul(number.terms().1) > MODEST_NUMBER;
        let sizes = [self.now.value(target), amount.evaluate(&mut |fluent| self.now.value(fluent))];
        matches!(operator, Some(Operator::Times | Operator::Over))
            || amount.fluents().contains(&target)
            || sizes.into_iter().flatten().any(is_huge)
    }

    /// False only if functions that never change make the comparison so.
    pub fn may_hold(&self, predicate: PredicateId, arguments: &[ObjectId]) -> bool {
        self.world.comparison(predicate).is_none_or(|comparison| {
            comparison.calls().any(|call| self.world.domain.functions[call.function].is_updated)
                || comparison
                    .relation
                    .is_met_by(comparison.margin(arguments).evaluate(&mut |it| self.now.value(it)))
        })
    }

    /// `None` if it never has a value.
    fn fold(&self, expression: &Expression<Fluent>) -> Option<Expression<FluentId>> {
        expression.fold(&mut |fluent| match self.changing.find(fluent) {
            Some(id) => Some(Expression::Fluent(id)),
            None => self.now.value(fluent).map(Expression::Constant),
        })
    }

    fn fold_atom(&self, fact: &Fact) -> Option<Folded> {
        let Fact::Plain { predicate, arguments } = fact else { return None };
        Some(match &self.world.domain.predicates[*predicate].meaning {
            Meaning::Comparison(comparison) => match self.fold(&comparison.margin(arguments)) {
                None => Folded::Fact(NumericFact::Undefined),
                Some(Expression::Constant(margin)) => {
                    Folded::Constant(comparison.relation.is_met_by(Some(margin)))
                }
                Some(margin) => {
                    let (relation, linear) = (comparison.relation, Linear::of(&margin));
                    Folded::Fact(NumericFact::Comparison(GroundComparison { relation, margin, linear }))
                }
            },
            &Meaning::Wish(function, direction) => {
                let id = self.changing.find(&Fluent { function, arguments: arguments.clone() });
                id.map_or(Folded::Constant(false), |id| Folded::Fact(NumericFact::Wish(id, direction)))
            }
            _ => return None,
        })
    }

    /// Gives the task its numeric facts, and the other numeric atoms the value that they always have.
    pub fn add_facts(&self, atoms: &mut Atoms, fact_of: &mut [Option<FactId>], task: &mut Task) {
        let mut numeric: Vec<(FactId, NumericFact)> = Vec::new();
        let mut add = |task: &mut Task, fact: Fact, meaning: NumericFact| {
            numeric.push((task.facts.push(fact), meaning));
            task.facts.last_idx()
        };
        let mut undefined = None;
        for atom in 0..atoms.len() as u32 {
            if !atoms.predicate(atom).is_some_and(|it| self.world.domain.predicates[it].is_numeric()) {
                continue;
            }
            match self.fold_atom(&atoms.fact(atom)) {
                Some(Folded::Constant(true)) => atoms.set_initial(atom),
                Some(Folded::Fact(NumericFact::Undefined)) => {
                    let add_it =
                        || add(task, Fact::Auxiliary("undefined".to_owned()), NumericFact::Undefined);
                    fact_of[atom as usize] = Some(*undefined.get_or_insert_with(add_it));
                }
                Some(Folded::Fact(meaning)) => {
                    fact_of[atom as usize] = Some(add(task, atoms.fact(atom), meaning))
                }
                Some(Folded::Constant(false)) | None => {}
            }
        }
        let mut variables: IndexVec<FluentId, NumericVariable> = IndexVec::new();
        for (id, fluent) in self.changing.iter() {
            let is_delicate = self.delicate.contains(id);
            let name = format!("value {}", self.world.fluent_text(fluent));
            let value = add(task, Fact::Auxiliary(name), NumericFact::Value(id));
            variables.push(NumericVariable {
                fluent: fluent.clone(),
                value,
                readers: Vec::new(),
                is_read: is_delicate,
                is_delicate,
            });
        }
        let mut facts = table(if numeric.is_empty() { 0 } else { task.facts.len() }, None);
        for (fact, meaning) in numeric {
            let mut read = match &meaning {
                NumericFact::Comparison(comparison) => comparison.margin.fluents(),
                NumericFact::Wish(id, _) => vec![id],
                NumericFact::Value(_) | NumericFact::Undefined => Vec::new(),
            };
            read.sort_unstable();
            read.dedup();
            for &id in read {
                variables[id].readers.push(fact);
                variables[id].is_read = true;
            }
            facts[fact] = Some(meaning);
        }
        for id in self.read.iter().filter_map(|fluent| self.changing.find(fluent)) {
            variables[id].is_read = true;
        }
        task.numbers = Numbers { variables, facts, first_word: 0 };
    }

    /// `None` if no update of its target was reached. Then it never fires, even if folding leaves its condition open.
    pub fn update(&self, update: &Update, condition: &Formula, binding: &Binding) -> Option<GroundUpdate> {
        let target = fluent_of(&update.target, binding);
        let id = self.changing.find(&target)?;
        let price = self.world.problem.metric.prices.get(&target).zip(update.sign());
        let amount = self.fold(&update.amount.map(&mut |call| fluent_of(call, binding)));
        Some(GroundUpdate {
            condition: condition.clone(),
            price: price.and_then(|(price, sign)| price.times(sign)).unwrap_or_default(),
            update: Update {
                operator: update.operator,
                target: id,
                amount: amount.unwrap_or_else(never_defined),
            },
        })
    }
}

/// Stands for an amount that has no value in any state.
fn never_defined() -> Expression<FluentId> {
    Expression::binary(Operator::Over, Expression::Constant(Number::ONE), Expression::Constant(Number::ZERO))
}

/// Whether a step with this update can never happen.
pub fn is_fatal(update: &GroundUpdate) -> bool {
    update.condition.is_true() && update.update.amount == never_defined()
}

/// Adds to a step's own cost the prices that it always pays, so that the heuristics see them.
pub fn with_fixed_prices(mut cost: u32, updates: &mut [GroundUpdate], action: &Action) -> Result<u32, Halt> {
    for GroundUpdate { condition, update, price } in updates.iter_mut().filter(|it| it.price != Number::ZERO)
    {
        let Some(amount) = update.amount.constant() else { continue };
        let total = cost_in_units(amount.times(*price)).and_then(|more| cost.checked_add(more));
        let Some(total) = total.filter(|&total| total <= MAX_STEP_COST) else {
            let message =
                format!("a step of `{}` costs less than 0, or over {MAX_STEP_COST} units", action.name);
            return Err(Diagnostic::error("bad-cost", message).at(action.span).into());
        };
        if condition.is_true() {
            (cost, *price) = (total, Number::ZERO);
        }
    }
    Ok(cost)
}

/// Puts each comparison of the condition in the table, so that it may become a fact.
pub fn intern_comparisons(world: &World, atoms: &mut Atoms, condition: &Condition, binding: &mut Binding) {
    match condition {
        Condition::Literal(literal) if world.has_comparison(condition) => _ = atoms.intern(literal, binding),
        Condition::And(parts) | Condition::Or(parts) => {
            parts.iter().for_each(|part| intern_comparisons(world, atoms, part, binding));
        }
        Condition::Exists(variables, body) | Condition::Forall(variables, body)
            if world.has_comparison(body) =>
        {
            each_binding(world, variables, binding, |binding| {
                intern_comparisons(world, atoms, body, binding)
            });
        }
        _ => {}
    }
}
