//! Numbers in a state.
//!
//! A value is a fact, `(= (gold ann) 4)`, of which each fluent has at most one. A comparison is worked out from
//! those. Once it has a number it also gets a bit in each new state, like a derived fact.

use hashbrown::HashMap;
use storyplan_model::{
    Atom, Call, Changes, Condition, Direction, Effect, Expression, Fact, FactId, Fluent, Literal, Meaning,
    Number, Printer, Relation, Span, Update, World, cost_in_units,
};
use storyplan_task::Lit;

use crate::evaluate::{Evaluator, Knowledge};
use crate::fact_set::FactSet;
use crate::facts::Facts;

/// The values that have been met.
#[derive(Default)]
pub struct Values {
    /// Oldest first.
    of_fluent: HashMap<Fluent, Vec<(Number, FactId)>>,
    meanings: HashMap<FactId, (Fluent, Number)>,
    facts: HashMap<(Fluent, Number), FactId>,
    /// The comparisons and standing wishes among the first `seen` facts.
    comparisons: Vec<(FactId, Relation, Expression<Fluent>)>,
    places: HashMap<FactId, usize>,
    wishes: Vec<(FactId, Fluent, Direction)>,
    seen: usize,
}

impl Values {
    /// The fluent and the number of a value.
    pub fn meaning(&self, fact: FactId) -> Option<&(Fluent, Number)> {
        self.meanings.get(&fact)
    }

    fn held(&self, fluent: &Fluent, state: &FactSet) -> Option<(Number, FactId)> {
        self.of_fluent.get(fluent)?.iter().rev().find(|it| state.contains(it.1)).copied()
    }

    fn evaluate(&self, expression: &Expression<Fluent>, state: &FactSet) -> Option<Number> {
        expression.evaluate(&mut |fluent| Some(self.held(fluent, state)?.0))
    }

    fn comparison(&self, fact: FactId) -> Option<(Relation, &Expression<Fluent>)> {
        let (_, relation, margin) = &self.comparisons[*self.places.get(&fact)?];
        Some((*relation, margin))
    }

    pub fn is_comparison(&self, fact: FactId) -> bool {
        self.places.contains_key(&fact)
    }

    pub fn comparison_count(&self) -> usize {
        self.comparisons.len()
    }

    pub fn is_wish(&self, fact: FactId) -> bool {
        self.wishes.binary_search_by_key(&fact, |it| it.0).is_ok()
    }

    /// For a comparison, its margin in the state and whether it holds there.
    fn margin(&self, fact: FactId, state: &FactSet) -> Option<(Option<Number>, bool)> {
        let (relation, margin) = self.comparison(fact)?;
        let margin = self.evaluate(margin, state);
        Some((margin, relation.is_met_by(margin)))
    }

    /// Whether the fact is a comparison that has no result in the state.
    pub fn is_undefined(&self, fact: FactId, state: &FactSet) -> bool {
        matches!(self.margin(fact, state), Some((None, _)))
    }

    /// `None` unless the fact is a comparison.
    pub fn past_margin(&self, fact: FactId, state: &FactSet) -> Option<PastMargin<'_>> {
        let (relation, margin) = self.comparison(fact)?;
        let numbers = margin.fluents().into_iter().map(|it| (it, self.held(it, state).map(|held| held.0)));
        Some(PastMargin { values: self, relation, margin, numbers: numbers.collect() })
    }

    /// Whether both are comparisons, and read a fluent whose value differs between the states.
    pub fn share_a_change(&self, one: FactId, other: FactId, before: &FactSet, after: &FactSet) -> bool {
        self.comparison(one).zip(self.comparison(other)).is_some_and(|((_, one), (_, other))| {
            let has_changed = |fluent: &Fluent| self.held(fluent, before) != self.held(fluent, after);
            one.fluents().into_iter().any(|fluent| other.fluents().contains(&fluent) && has_changed(fluent))
        })
    }

    /// Every value that has been met of the fluents that a comparison, a standing wish or a value is about.
    pub fn behind(&self, fact: FactId) -> Vec<FactId> {
        let fluents = self.comparison(fact).map(|(_, margin)| margin.fluents()).into_iter().flatten();
        let wished = self.wishes.iter().filter(|it| it.0 == fact).map(|it| &it.1);
        let all = fluents.chain(wished).chain(self.meaning(fact).map(|it| &it.0));
        all.filter_map(|fluent| self.of_fluent.get(fluent)).flatten().map(|it| it.1).collect()
    }

    /// The comparisons and the values that have been met.
    pub fn all_facts(&self) -> Vec<FactId> {
        let firsts = self.of_fluent.values().map(|values| values[0].1);
        let mut facts: Vec<_> = self.comparisons.iter().map(|it| it.0).chain(firsts).collect();
        facts.sort_unstable();
        facts
    }
}

/// A comparison's margin, followed back from a state one step at a time. To look its values up in each earlier state
/// would take a search through all that its fluents have ever had.
pub struct PastMargin<'a> {
    values: &'a Values,
    pub relation: Relation,
    margin: &'a Expression<Fluent>,
    /// Of each fluent that it reads.
    numbers: Vec<(&'a Fluent, Option<Number>)>,
}

impl PastMargin<'_> {
    pub fn value(&self) -> Option<Number> {
        self.margin.evaluate(&mut |fluent| self.numbers.iter().find(|it| it.0 == fluent)?.1)
    }

    /// Goes back to just before the step that made these literals.
    pub fn undo(&mut self, made: &[Lit]) {
        for lit in made {
            let Some((changed, value)) = self.values.meaning(lit.fact()) else { continue };
            for (_, number) in self.numbers.iter_mut().filter(|it| it.0 == changed) {
                if !lit.is_positive() {
                    *number = Some(*value);
                } else if *number == Some(*value) {
                    // It had no value, unless the step also takes an old one away.
                    *number = None;
                }
            }
        }
    }
}

impl Facts {
    pub fn number_value(&mut self, fluent: &Fluent, number: Number) -> FactId {
        let pair = (fluent.clone(), number);
        if let Some(&fact) = self.values.facts.get(&pair) {
            return fact;
        }
        let fact = self.number_anew();
        self.values.of_fluent.entry(fluent.clone()).or_default().push((number, fact));
        self.values.meanings.insert(fact, pair.clone());
        self.values.facts.insert(pair, fact);
        fact
    }
}

/// The updates of one step, or of one round of triggers.
#[derive(Default)]
pub struct Arithmetic {
    pub changes: Changes<Fluent>,
    pub cost: u64,
    /// The values of other fluents that they read.
    pub used: Vec<Lit>,
    /// The values of their targets, before.
    pub replaced: Vec<Lit>,
    /// In words, what those that cannot be worked out lack.
    pub lacks: Vec<String>,
    /// The trigger that the first of those belongs to, if any does.
    pub lacking_trigger: Option<Span>,
}

impl Evaluator<'_> {
    fn fluent(&self, call: &Call) -> Option<Fluent> {
        let arguments = call.arguments.iter().map(|&term| self.object(term)).collect::<Option<_>>()?;
        Some(Fluent { function: call.function, arguments })
    }

    /// `None` if it is no comparison, or a variable is unbound.
    fn margin_of(&self, literal: &Literal) -> Option<(Relation, Expression<Fluent>)> {
        let Atom::Plain { predicate, terms } = &literal.atom else { return None };
        let comparison = self.world.comparison(*predicate)?;
        let objects: Vec<_> = terms.iter().map(|&term| self.object(term)).collect::<Option<_>>()?;
        Some((comparison.relation, comparison.margin(&objects)))
    }

    pub fn is_comparison(&self, literal: &Literal) -> bool {
        self.has_numbers && literal.predicate().is_some_and(|it| self.world.comparison(it).is_some())
    }

    /// `None` if a variable is unbound, or a value is unknown.
    pub fn weigh_comparison(&self, literal: &Literal, known: Knowledge<'_>) -> Option<bool> {
        let (relation, margin) = self.margin_of(literal)?;
        let values = &self.facts.values;
        let is_unknown = |fluent| {
            values.of_fluent.get(fluent).is_some_and(|it| it.iter().any(|it| known.is_unknown(it.1)))
        };
        if known.unknown.is_some() && margin.fluents().into_iter().any(is_unknown) {
            return None;
        }
        let margin = values.evaluate(&margin, known.state);
        (margin.is_some() || !known.doubts_undefined).then(|| relation.is_met_by(margin) == literal.positive)
    }

    /// Adds an update, under the present binding.
    pub fn add_update(&mut self, update: &Update, state: &FactSet, arithmetic: &mut Arithmetic) {
        if self.try_update(update, state, arithmetic).is_some() {
            return;
        }
        let read = update.amount.fluents().into_iter().chain(update.operator.map(|_| &update.target));
        let mut read = read.filter_map(|call| self.fluent(call));
        let undefined = read.find(|fluent| self.facts.values.held(fluent, state).is_none());
        let mut name =
            |call: &Call| self.fluent(call).map(|it| self.world.fluent_text(&it)).unwrap_or_default();
        arithmetic.lacks.push(match undefined {
            Some(fluent) => format!("a value for {}", self.world.fluent_text(&fluent)),
            None => format!("a result for {}", update.text(&mut name)),
        });
    }

    fn try_update(&self, update: &Update, state: &FactSet, arithmetic: &mut Arithmetic) -> Option<()> {
        let target = self.fluent(&update.target)?;
        let amount = update.amount.evaluate(&mut |call| {
            let fluent = self.fluent(call)?;
            let (number, fact) = self.facts.values.held(&fluent, state)?;
            arithmetic.used.extend((fluent != target).then_some(Lit::new(fact, true)));
            Some(number)
        })?;
        if let Some((price, sign)) = self.world.problem.metric.prices.get(&target).zip(update.sign()) {
            arithmetic.cost += u64::from(cost_in_units(amount.times(price.times(sign)?))?);
        }
        let old = self.facts.values.held(&target, state);
        arithmetic.replaced.extend(old.map(|(_, fact)| Lit::new(fact, true)));
        arithmetic.changes.add(target, old.map(|it| it.0), update.operator, amount)
    }

    /// The updates of a step whose arguments are bound.
    pub fn arithmetic_of(&mut self, effects: &[Effect], state: &FactSet) -> Arithmetic {
        let mut arithmetic = Arithmetic::default();
        for effect in effects {
            if effect.updates.is_empty() && !self.world.has_comparison(&effect.condition) {
                continue;
            }
            let doubting = Knowledge { doubts_undefined: true, ..state.into() };
            self.for_each_candidate(&effect.variables, (&effect.condition, true), doubting, |this| {
                if this.holds(&effect.condition, state) {
                    effect.updates.iter().for_each(|update| this.add_update(update, state, &mut arithmetic));
                } else {
                    arithmetic.lacks.push(this.lack_in(&effect.condition));
                }
            });
        }
        arithmetic
    }

    fn lack_in(&self, condition: &Condition) -> String {
        let printer = Printer { world: self.world, variables: &[], values: &self.arguments() };
        format!("a value for {}", printer.condition(condition))
    }

    /// The literals that give the targets their new values.
    pub fn new_values(&mut self, arithmetic: &Arithmetic, state: &FactSet) -> Vec<Lit> {
        let mut lits = Vec::new();
        for (fluent, number) in arithmetic.changes.iter() {
            let old = self.facts.values.held(fluent, state).filter(|old| old.0 != number);
            lits.extend(old.map(|(_, fact)| Lit::new(fact, false)));
            lits.push(Lit::new(self.facts.number_value(fluent, number), true));
        }
        lits
    }

    /// Takes note of the comparisons and standing wishes that have been numbered since the last call.
    pub fn notice_numeric_facts(&mut self) {
        if !self.has_numbers {
            return;
        }
        for fact in (self.facts.values.seen..self.facts.len()).map(FactId::new) {
            let meaning = self.facts.predicate(fact).map(|it| &self.world.domain.predicates[it].meaning);
            if matches!(meaning, Some(Meaning::WideGoal(_) | Meaning::Scruple(_))) {
                let within = self.world.comparisons_within(&self.facts.fact(fact));
                within.iter().for_each(|comparison| _ = self.facts.number_literal(comparison));
            }
        }
        let end = self.facts.len();
        for fact in (std::mem::replace(&mut self.facts.values.seen, end)..end).map(FactId::new) {
            if !self.facts.predicate(fact).is_some_and(|it| self.world.domain.predicates[it].is_numeric()) {
                continue;
            }
            let Fact::Plain { predicate, arguments } = self.facts.fact(fact) else { continue };
            let values = &mut self.facts.values;
            match &self.world.domain.predicates[predicate].meaning {
                Meaning::Comparison(it) => {
                    values.places.insert(fact, values.comparisons.len());
                    values.comparisons.push((fact, it.relation, it.margin(&arguments)));
                }
                &Meaning::Wish(function, direction) => {
                    values.wishes.push((fact, Fluent { function, arguments }, direction))
                }
                _ => {}
            }
        }
    }

    /// Gives each comparison that has a number its bit.
    pub fn mark_comparisons(&mut self, state: &mut FactSet) {
        self.notice_numeric_facts();
        let values = &self.facts.values;
        for (fact, relation, margin) in &values.comparisons {
            let holds = relation.is_met_by(values.evaluate(margin, state));
            state.make_true(Lit::new(*fact, holds));
        }
    }

    /// Adds the standing wishes that a step makes, and drops the comparisons whose bits are merely new.
    pub fn correct_made(&self, made: &mut Vec<Lit>, before: &FactSet, after: &FactSet) {
        let values = &self.facts.values;
        made.retain(|lit| {
            values.margin(lit.fact(), before).is_none_or(|(_, held)| held != lit.is_positive())
        });
        for (fact, relation, margin) in values.comparisons.iter().filter(|it| !before.contains(it.0)) {
            if !after.contains(*fact) && relation.is_met_by(values.evaluate(margin, before)) {
                made.push(Lit::new(*fact, false));
            }
        }
        for (fact, fluent, direction) in &values.wishes {
            let [old, new] = [before, after].map(|state| values.held(fluent, state).map(|it| it.0));
            made.extend(
                (Direction::of_change(old, new) == Some(*direction)).then_some(Lit::new(*fact, true)),
            );
        }
        made.sort_unstable();
    }
}

pub fn has_updating_triggers(world: &World) -> bool {
    world.domain.triggers.iter().flat_map(|trigger| &trigger.effects).any(|effect| !effect.updates.is_empty())
}

pub fn has_numeric_laws(world: &World) -> bool {
    let triggers = &world.domain.triggers;
    let of_effects = triggers.iter().flat_map(|trigger| &trigger.effects).map(|effect| &effect.condition);
    let bodies = world.domain.derived.iter().flatten().map(|rule| &rule.body);
    let mut conditions = triggers.iter().map(|trigger| &trigger.context).chain(of_effects).chain(bodies);
    has_updating_triggers(world) || conditions.any(|condition| world.has_comparison(condition))
}
