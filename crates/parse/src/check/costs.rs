//! The metric, and what each action adds to it.
//!
//! `total-cost` is read as a fluent like any other. Plain action costs are then taken out of the effects, so that a
//! world with no other numbers has no values in its states.

use hashbrown::HashMap;
use storyplan_model::{
    Call, Condition, CostTerm, Effect, Expression, Fluent, FunctionId, IdSet, Linear, MAX_STEP_COST, Meaning,
    Metric, Number, Operator, Span, Term, Update, World, cost_in_units,
};
use storyplan_syntax::Node;

use super::Checker;
use super::functions::TOTAL_COST;
use super::grain::Grains;
use super::scope::Scope;
use crate::outline::Outline;
use crate::report::{error, unsupported, warning};

/// In a story it is the number of steps.
const TOTAL_TIME: &str = "total-time";
const RESCALE: &str = "round the costs, or bring them nearer in size";

impl Checker<'_> {
    pub(super) fn read_metric(&mut self, outline: &Outline) {
        let section = outline.sections(&[":metric"]).next();
        let measure = section.and_then(|section| self.measure(section.body, section.span));
        for other in outline.sections(&[":metric"]).skip(1) {
            let again = self.measure(other.body, other.span);
            if let Some(first) = section.filter(|_| again != measure) {
                self.report.add(crate::keys::given_twice(other.key, first.key));
            }
        }
        self.start_total_cost(self.first_cost.unwrap_or_default());
        if let Some((measure, section)) = measure.zip(section) {
            self.set_metric(measure, section.span);
        }
        let is_ignored =
            self.functions.names.find(TOTAL_COST).is_some_and(|it| !functions_read(&self.world).contains(it));
        let lacks_metric = outline.problem.is_some() && section.is_none();
        if let Some(span) = self.first_cost.filter(|_| is_ignored && lacks_metric) {
            let message = "costs are ignored, because the problem has no metric";
            let help = "add `(:metric minimize (total-cost))` to the problem";
            self.report.add(warning("unused-costs", span, message).with_help(help));
        }
    }

    fn measure(&mut self, body: &[Node], span: Span) -> Option<Linear<Fluent>> {
        let metric = Node::list(body.to_vec(), span);
        let [aim, measure] = body else {
            return self.report.fail(unsupported(&metric, "metrics of this form"));
        };
        if !matches!(aim.key(), "minimize" | "minimise") {
            return self.report.fail(unsupported(&metric, "metrics other than `minimize`"));
        }
        if !self.functions.names.contains(TOTAL_TIME) {
            self.add_function(&Node::symbol(TOTAL_TIME, span), Vec::new());
        }
        self.scope = Scope::default();
        let ground = |call: &Call| {
            let arguments = call.arguments.iter().copied().map(Term::object).collect::<Option<_>>()?;
            Some(Expression::Fluent(Fluent { function: call.function, arguments }))
        };
        let expression = self.expression(measure)?.fold(&mut { ground })?;
        let time = self.time();
        let fix = |fluent: &Fluent| match self.functions.numbers.get(fluent) {
            Some(&value)
                if !self.world.domain.functions[fluent.function].is_updated
                    && Some(fluent) != time.as_ref() =>
            {
                Some(Expression::Constant(value))
            }
            _ => Some(Expression::Fluent(fluent.clone())),
        };
        let linear = expression.fold(&mut { fix }).as_ref().and_then(Linear::of);
        linear.or_else(|| self.report.fail(unsupported(measure, "metrics that are not linear")))
    }

    /// `total-time`, unless it is a fluent that the author keeps.
    fn time(&self) -> Option<Fluent> {
        let function = self.functions.names.find(TOTAL_TIME)?;
        (!self.world.domain.functions[function].is_updated)
            .then(|| Fluent { function, arguments: Vec::new() })
    }

    fn set_metric(&mut self, mut measure: Linear<Fluent>, span: Span) -> Option<()> {
        let per_step = self.time().and_then(|time| measure.weights.remove(&time)).unwrap_or_default();
        if measure.weights.is_empty() && per_step == Number::ONE && measure.constant == Number::ZERO {
            return Some(());
        }
        let mut start = Some(measure.constant);
        for (fluent, weight) in &measure.weights {
            let Some(value) = self.functions.numbers.get(fluent) else {
                let message =
                    format!("the metric reads `{}`, which has no value", self.world.fluent_text(fluent));
                return self
                    .report
                    .fail(error("bad-cost", span, message).with_help("give it one in `:init`"));
            };
            start = start.and_then(|start| start.plus(value.times(*weight)?));
        }
        if per_step < Number::ZERO {
            return self.report.fail(error("bad-cost", span, "every step would lower this metric"));
        }
        let unit = self.find_unit(&measure, per_step, span)?;
        let prices = measure.weights.into_iter().map(|(fluent, weight)| Some((fluent, weight.over(unit)?)));
        let (Some(start), Some(prices), Some(per_step)) =
            (start, prices.collect(), cost_in_units(per_step.over(unit)))
        else {
            return self.report.fail(error("bad-cost", span, "the metric overflows").with_help(RESCALE));
        };
        self.world.problem.has_cost_metric = true;
        self.world.problem.metric = Metric { start, unit, prices };
        for action in self.world.domain.actions.iter_mut().filter(|_| per_step > 0) {
            action.cost.push(CostTerm::Constant(per_step));
        }
        Some(())
    }

    /// A number of which every cost is a whole multiple. It is 1 if that will do.
    fn find_unit(&mut self, measure: &Linear<Fluent>, per_step: Number, span: Span) -> Option<Number> {
        let grains = Grains::new(&self.world, &self.functions.numbers);
        let mut grain = Some(per_step);
        let mut highest = per_step;
        for (update, place) in updates(&self.world) {
            for (fluent, &weight) in measure.weights.iter().filter(|it| may_be(&update.target, it.0)) {
                let price = update.sign().and_then(|sign| sign.times(weight));
                let costs = grains.extremes(&update.amount).map(|amount| amount.times(price?));
                let costs: Vec<Number> = costs.flatten().collect();
                if price.is_none() || costs.iter().any(|&cost| cost < Number::ZERO) {
                    let message = format!(
                        "this could lower the metric, by changing `{}`",
                        self.world.fluent_text(fluent)
                    );
                    let help =
                        "a metric may only grow: count what is spent in a fluent of its own, with `increase`";
                    let refusal = error("bad-cost", place, message).with_related(span, "the metric");
                    return self.report.fail(refusal.with_help(help));
                }
                highest = costs.into_iter().fold(highest, Number::max);
                grain =
                    grain.and_then(|grain| grain.common_measure(grains.of(&update.amount)?.times(weight)?));
            }
        }
        let is_large = highest > Number::whole(MAX_STEP_COST as i32 / 16);
        let unit =
            grain.and_then(|grain| if is_large { Some(grain) } else { grain.common_measure(Number::ONE) });
        unit.or_else(|| {
            let message = "the costs are not all multiples of one number, so they cannot be counted exactly";
            self.report.fail(
                error("bad-cost", span, message).with_help("do not divide a cost by a value that changes"),
            )
        })
    }

    /// Takes plain costs out of the effects, and the values that only they read out of the initial state.
    pub(super) fn separate_costs(&mut self) {
        let Some(function) = self.functions.names.find(TOTAL_COST) else { return };
        let total = Fluent { function, arguments: Vec::new() };
        let is_cost = |update: &Update| update.target.function == function;
        let was_read = functions_read(&self.world);
        if was_read.contains(function) || !self.world.domain.functions[function].signature.is_empty() {
            return;
        }
        match self.world.problem.metric.prices.get(&total) {
            Some(&price) => self.separate_plain_costs(function, price),
            None => effects_mut(&mut self.world).for_each(|effect| effect.updates.retain(|it| !is_cost(it))),
        }
        let is_idle =
            |effect: &Effect| effect.literals.is_empty() && effect.updates.is_empty() && is_plain(effect);
        self.world
            .domain
            .actions
            .iter_mut()
            .for_each(|action| action.effects.retain(|effect| !is_idle(effect)));
        let is_updated = updates(&self.world).any(|(update, _)| is_cost(update));
        self.world.domain.functions[function].is_updated = is_updated;

        let is_read = functions_read(&self.world);
        let World { domain, problem, .. } = &mut self.world;
        let is_cost_only =
            |id: FunctionId| id == function || (was_read.contains(id) && !is_read.contains(id));
        let is_needless = |id: FunctionId| is_cost_only(id) && !domain.functions[id].is_updated;
        problem.initial.retain(|it| !it.fact.value().is_some_and(|(fluent, _)| is_needless(fluent.function)));
        self.check_dearest_steps();
    }

    fn separate_plain_costs(&mut self, total: FunctionId, price: Number) {
        // How often each function is read, less the times that it is a summand of a plain cost.
        let mut other_reads: HashMap<FunctionId, usize> = HashMap::new();
        reads(&self.world).for_each(|function| *other_reads.entry(function).or_default() += 1);
        let is_cost =
            |update: &Update| update.target.function == total && update.operator == Some(Operator::Plus);
        let plain =
            self.world.domain.actions.iter().flat_map(|action| &action.effects).filter(|it| is_plain(it));
        for update in plain.flat_map(|effect| &effect.updates).filter(|it| is_cost(it)) {
            for call in summands(&update.amount).into_iter().flatten().flat_map(Expression::fluents) {
                other_reads.entry(call.function).and_modify(|count| *count -= 1);
            }
        }
        let World { domain, problem, .. } = &mut self.world;
        let is_table = |id: FunctionId| other_reads.get(&id) == Some(&0) && !domain.functions[id].is_updated;
        let mut tables: IdSet<FunctionId> = domain.functions.indices().filter(|&id| is_table(id)).collect();
        for (fluent, value) in self.functions.numbers.iter().filter(|it| is_table(it.0.function)) {
            match cost_in_units(value.times(price)) {
                Some(cost) => {
                    _ = problem.cost_functions[fluent.function].values.insert(fluent.arguments.clone(), cost)
                }
                None => tables.remove(fluent.function),
            }
        }
        let term = |summand: &Expression<Call>| match summand {
            Expression::Fluent(call) => tables
                .contains(call.function)
                .then(|| CostTerm::Function(call.function, call.arguments.clone())),
            _ => cost_in_units(summand.constant()?.times(price)).map(CostTerm::Constant),
        };
        for action in &mut domain.actions {
            for effect in action.effects.iter_mut().filter(|it| is_plain(it)) {
                effect.updates.retain(|update| {
                    let summands = summands(&update.amount).filter(|_| is_cost(update));
                    let terms: Option<Vec<_>> = summands.and_then(|all| all.into_iter().map(term).collect());
                    terms.map(|terms| action.cost.extend(terms)).is_none()
                });
            }
        }
    }

    fn check_dearest_steps(&mut self) {
        let tables = self.world.problem.cost_functions.iter();
        let highest: Vec<u32> = tables.map(|it| it.values.values().copied().max().unwrap_or(0)).collect();
        let metric = &self.world.problem.metric;
        for action in &self.world.domain.actions {
            let parts = action.cost.iter().map(|term| match term {
                CostTerm::Constant(amount) => *amount,
                CostTerm::Function(id, _) => highest[id.index()],
            });
            let constants = action.effects.iter().flat_map(|effect| &effect.updates).filter_map(|update| {
                let (_, price) = metric.prices.iter().find(|it| may_be(&update.target, it.0))?;
                Some(
                    cost_in_units(update.amount.constant()?.times(price.times(update.sign()?)?))
                        .unwrap_or(u32::MAX),
                )
            });
            if parts.chain(constants).fold(0, u32::saturating_add) > MAX_STEP_COST {
                let message = format!(
                    "the costs of `{}` can add up to more than {MAX_STEP_COST} times {}, their common unit",
                    action.name, metric.unit
                );
                self.report.add(error("bad-cost", action.span, message).with_help(RESCALE));
            }
        }
    }
}

fn may_be(call: &Call, fluent: &Fluent) -> bool {
    let fits = |(term, object): (&Term, _)| term.object().is_none_or(|it| it == object);
    call.function == fluent.function && call.arguments.iter().zip(fluent.arguments.iter().copied()).all(fits)
}

fn is_plain(effect: &Effect) -> bool {
    effect.variables.is_empty() && matches!(&effect.condition, Condition::And(parts) if parts.is_empty())
}

/// `None` unless it is a sum of numbers and calls.
fn summands(amount: &Expression<Call>) -> Option<Vec<&Expression<Call>>> {
    match amount {
        Expression::Binary(Operator::Plus, sides) => {
            Some([summands(&sides[0])?, summands(&sides[1])?].concat())
        }
        Expression::Binary(..) => None,
        _ => Some(vec![amount]),
    }
}

/// Each with the place of its action or trigger.
pub fn updates(world: &World) -> impl Iterator<Item = (&Update, Span)> {
    let of_actions = world.domain.actions.iter().map(|action| (&action.effects, action.span));
    let all = of_actions.chain(world.domain.triggers.iter().map(|trigger| (&trigger.effects, trigger.span)));
    all.flat_map(|(effects, span)| {
        effects.iter().flat_map(|effect| &effect.updates).map(move |update| (update, span))
    })
}

fn effects_mut(world: &mut World) -> impl Iterator<Item = &mut Effect> {
    let of_actions = world.domain.actions.iter_mut().flat_map(|action| &mut action.effects);
    of_actions.chain(world.domain.triggers.iter_mut().flat_map(|trigger| &mut trigger.effects))
}

/// The function of each call in a comparison, a standing wish or an amount.
fn reads(world: &World) -> impl Iterator<Item = FunctionId> {
    let in_predicates = world.domain.predicates.iter().flat_map(|predicate| match &predicate.meaning {
        Meaning::Comparison(comparison) => comparison.calls().map(|call| call.function).collect(),
        Meaning::Wish(function, _) => vec![*function],
        _ => Vec::new(),
    });
    in_predicates
        .chain(updates(world).flat_map(|(update, _)| update.amount.fluents()).map(|call| call.function))
}

pub fn functions_read(world: &World) -> IdSet<FunctionId> {
    reads(world).collect()
}
