//! Rewrites numeric fluents as facts, one for each value, if they have few.
//!
//! An action is split into a case for each tuple of the values that it reads, and what those cases assign is all that
//! the fluents can come to. If that goes on growing, the task is left numeric.

use std::collections::{BTreeMap, BTreeSet};

use hashbrown::HashSet;
use storyplan_model::{Changes, Fact, Number, World, tuples};
use storyplan_task::{FluentId, Formula, GroundUpdate, Lit, Numbers, NumericFact};

use crate::Compiled;
use crate::draft::Draft;
use crate::logic::{assuming, conjunction, either, sorted};
use crate::operator::Operator;
use crate::tuning::{MAX_VALUE_CASES, MAX_VALUES};

/// A value, or none, for each of some fluents.
type Case = BTreeMap<FluentId, Option<Number>>;

/// `None` if the task must stay numeric.
pub fn with_values_as_facts(world: &World, compiled: &Compiled) -> Option<Compiled> {
    let mut operators: Vec<Operator> = compiled.operators().collect();
    if operators.iter().flat_map(|it| &it.updates).any(|it| it.price != Number::ZERO) {
        return None;
    }
    let mut ranges = Ranges::at_first(compiled, &operators);
    operators.iter_mut().for_each(|it| it.updates.retain(|it| ranges.values.contains_key(&it.update.target)));
    while ranges.widen(&operators)? {}

    let mut draft = Draft::rewriting(world, compiled);
    draft.task().numbers = Numbers::default();
    draft.task().initial.truncate(compiled.task.fact_words());
    for (&fluent, values) in &ranges.values {
        let variable = &ranges.numbers.variables[fluent];
        for &value in values {
            let undefined = || Fact::Auxiliary(format!("undefined {}", world.fluent_text(&variable.fluent)));
            let fact = value.map_or_else(undefined, |value| Fact::valuing(variable.fluent.clone(), value));
            let holds = value == ranges.numbers.value(fluent, &compiled.task.initial);
            ranges.facts.insert((fluent, value), draft.task().add_fact(fact, holds));
        }
    }
    draft.task().outcome = ranges.lowered(&compiled.task.outcome)?;
    for rule in draft.task().derived.iter_mut().flatten() {
        rule.body = ranges.lowered(&rule.body)?;
    }
    for operator in &operators {
        for case in ranges.cases(&ranges.fluents_of(operator))? {
            ranges.in_case(operator, &case).into_iter().for_each(|operator| draft.push(operator));
        }
    }
    Some(draft.finish())
}

struct Ranges<'a> {
    numbers: &'a Numbers,
    /// Of the fluents that anything reads.
    values: BTreeMap<FluentId, BTreeSet<Option<Number>>>,
    facts: BTreeMap<(FluentId, Option<Number>), Lit>,
    /// Each with its operator's place.
    tried: HashSet<(usize, Case)>,
}

/// What the updates of one operator do in one case: each condition, target and new value.
type Assignments = Vec<(Formula, FluentId, Number)>;

impl<'a> Ranges<'a> {
    fn at_first(compiled: &'a Compiled, operators: &[Operator]) -> Self {
        let task = &compiled.task;
        let mut ranges = Self {
            numbers: &task.numbers,
            values: BTreeMap::new(),
            facts: BTreeMap::new(),
            tried: HashSet::new(),
        };
        let formulas = task.derived.iter().flatten().map(|rule| &rule.body).chain([&task.outcome]);
        let mut read = ranges.fluents_in(formulas.flat_map(Formula::lits));
        for operator in operators {
            read.extend(ranges.fluents_in(operator.condition_lits()));
            read.extend(operator.updates.iter().flat_map(|it| it.update.amount.fluents()));
        }
        // Whether a fluent is defined matters even if its value does not.
        read.extend(
            task.numbers.variables.indices().filter(|&id| task.numbers.value(id, &task.initial).is_none()),
        );
        ranges.values =
            read.into_iter().map(|id| (id, [task.numbers.value(id, &task.initial)].into())).collect();
        ranges
    }

    fn fluents_in(&self, lits: impl IntoIterator<Item = Lit>) -> Vec<FluentId> {
        let read = |lit: Lit| match self.numbers.fact(lit.fact()) {
            Some(NumericFact::Comparison(comparison)) => comparison.margin.fluents(),
            Some(NumericFact::Value(fluent)) => vec![fluent],
            _ => Vec::new(),
        };
        sorted(lits.into_iter().flat_map(read).copied().collect())
    }

    fn fluents_of(&self, operator: &Operator) -> Vec<FluentId> {
        let mut fluents = self.fluents_in(operator.condition_lits());
        for GroundUpdate { update, .. } in &operator.updates {
            fluents.extend(update.amount.fluents().into_iter().chain([&update.target]));
        }
        sorted(fluents)
    }

    /// `None` if there are too many.
    fn cases(&self, fluents: &[FluentId]) -> Option<Vec<Case>> {
        let values: Vec<Vec<_>> =
            fluents.iter().map(|id| self.values[id].iter().copied().collect()).collect();
        let count = values.iter().map(Vec::len).fold(1, usize::saturating_mul);
        let all = tuples(values.iter().map(Vec::as_slice).collect());
        (count <= MAX_VALUE_CASES)
            .then(|| all.map(|tuple| fluents.iter().copied().zip(tuple).collect()).collect())
    }

    /// Adds the values that the operators assign. Returns whether any was new, or `None` if there are too many.
    fn widen(&mut self, operators: &[Operator]) -> Option<bool> {
        let mut has_grown = false;
        for (place, operator) in operators.iter().enumerate().filter(|it| !it.1.updates.is_empty()) {
            for case in self.cases(&self.fluents_of(operator))? {
                if !self.tried.insert((place, case.clone())) {
                    continue;
                }
                let Some(decided) = self.decided(operator, &case) else { continue };
                if has_rival_conditions(&decided.updates) {
                    return None;
                }
                for (_, fluent, value) in assignments(&decided.updates, &case).0 {
                    let values = self.values.get_mut(&fluent)?;
                    has_grown |= values.insert(Some(value));
                    if values.len() > MAX_VALUES || self.tried.len() > MAX_VALUE_CASES * MAX_VALUES {
                        return None;
                    }
                }
            }
        }
        Some(has_grown)
    }

    /// The numeric literals among `lits`, each with the sign that it has in the case, in ascending order.
    fn known(&self, lits: impl IntoIterator<Item = Lit>, case: &Case) -> Vec<Lit> {
        let decide = |lit: Lit| {
            let holds = match self.numbers.fact(lit.fact())? {
                NumericFact::Comparison(it) => it.relation.is_met_by(it.margin.evaluate(&mut |id| case[id])),
                NumericFact::Value(fluent) => case[fluent].is_some(),
                NumericFact::Wish(..) | NumericFact::Undefined => false,
            };
            Some(Lit::new(lit.fact(), holds))
        };
        sorted(lits.into_iter().filter_map(decide).collect())
    }

    /// The operator without its numeric conditions, or `None` if they rule it out.
    fn decided(&self, operator: &Operator, case: &Case) -> Option<Operator> {
        let known = self.known(operator.condition_lits(), case);
        if operator.precondition.iter().any(|lit| known.binary_search(&lit.negated()).is_ok()) {
            return None;
        }
        let mut operator = operator.clone();
        operator.precondition.extend(known);
        let mut operator = operator.simplified()?;
        operator.precondition.retain(|lit| !self.numbers.is_numeric(lit.fact()));
        Some(operator)
    }

    fn case_lits(&self, case: &Case) -> Vec<Lit> {
        case.iter().map(|(&fluent, &value)| self.facts[&(fluent, value)]).collect()
    }

    fn in_case(&self, operator: &Operator, case: &Case) -> Option<Operator> {
        let mut operator = self.decided(operator, case)?;
        operator.precondition.extend(self.case_lits(case));
        let (assigned, hazards) = assignments(&std::mem::take(&mut operator.updates), case);
        operator.require(&either(hazards).negated());
        for (condition, fluent, value) in assigned {
            operator.when(
                condition,
                [self.facts[&(fluent, case[&fluent])].negated(), self.facts[&(fluent, Some(value))]],
            );
        }
        Some(operator)
    }

    fn lowered(&self, formula: &Formula) -> Option<Formula> {
        let parts =
            |parts: &[Formula]| parts.iter().map(|part| self.lowered(part)).collect::<Option<Vec<_>>>();
        match formula {
            Formula::And(all) => Some(Formula::all(parts(all)?)),
            Formula::Or(any) => Some(either(parts(any)?)),
            &Formula::Lit(lit) => {
                let cases = self.cases(&self.fluents_in([lit]))?;
                let in_case =
                    |case| [conjunction(&self.case_lits(case)), assuming(formula, &self.known([lit], case))];
                Some(either(cases.iter().map(|case| Formula::all(in_case(case)))))
            }
        }
    }
}

/// Whether two updates of one fluent may or may not both fire. Their sum would need a case of its own.
fn has_rival_conditions(updates: &[GroundUpdate]) -> bool {
    let are_rivals = |one: &GroundUpdate, other: &GroundUpdate| {
        one.update.target == other.update.target && one.condition != other.condition
    };
    updates.iter().any(|one| updates.iter().any(|other| are_rivals(one, other)))
}

/// What the updates assign, and the conditions of those that cannot be worked out.
fn assignments(updates: &[GroundUpdate], case: &Case) -> (Assignments, Vec<Formula>) {
    let mut changes = Changes::default();
    let mut hazards = Vec::new();
    for GroundUpdate { condition, update, .. } in updates {
        let amount = update.amount.evaluate(&mut |id| case[id]);
        if amount
            .and_then(|amount| changes.add(update.target, case[&update.target], update.operator, amount))
            .is_none()
        {
            hazards.push(condition.clone());
        }
    }
    let condition_of = |fluent| Some(updates.iter().find(|it| it.update.target == fluent)?.condition.clone());
    let assigned = changes.iter().filter_map(|(&fluent, value)| Some((condition_of(fluent)?, fluent, value)));
    (assigned.collect(), hazards)
}
