//! Action costs: the only use of numbers that we support.

use storyplan_model::{CostFunction, CostTerm, FunctionId, MAX_STEP_COST, Term};
use storyplan_syntax::Node;

use super::Checker;
use super::problem::ground_term;
use crate::outline::Outline;
use crate::report::{error, expected, unsupported, warning, wrong_arity};
use crate::steps::all;

pub fn is_total_cost(node: &Node) -> bool {
    node.key() == "total-cost" || (node.head() == "total-cost" && node.rest().is_empty())
}

impl Checker<'_> {
    pub(super) fn declare_functions(&mut self, outline: &Outline) {
        for form in outline.items(&[":functions"]).filter(|form| !is_total_cost(form)) {
            match form.items().first() {
                Some(name) if name.is_name() && !self.functions.contains_key(name.key()) => {
                    let id = FunctionId::new(self.world.problem.cost_functions.len());
                    let (_, signature) = self.signature(form);
                    self.functions.insert(name.key().to_owned(), (id, signature));
                    let name = name.text().to_owned();
                    self.world.problem.cost_functions.push(CostFunction { name, ..CostFunction::default() });
                }
                Some(name) if name.is_name() => {}
                _ if matches!(form.key(), "-" | "number" | "-number" | "int" | "integer") => {}
                _ if form.is_name() => {
                    self.report.add(unsupported(form, "functions whose values are objects"))
                }
                _ => self.report.add(expected(form, "a function, such as `(distance ?from ?to)`")),
            }
        }
    }

    /// Reads `(increase (total-cost) AMOUNT)`.
    pub(super) fn read_cost(&mut self, form: &Node, cost: &mut Vec<CostTerm>) {
        self.first_cost.get_or_insert(form.span);
        if let Some([_, amount]) = self.operands(form, "(total-cost) AMOUNT") {
            self.add_amount(amount, cost);
        }
    }

    fn add_amount(&mut self, amount: &Node, cost: &mut Vec<CostTerm>) {
        match amount.head() {
            "" => cost.extend(self.whole_number(amount).map(CostTerm::Constant)),
            "+" => amount.rest().iter().for_each(|part| self.add_amount(part, cost)),
            "-" | "*" | "/" | "total-cost" => {
                self.report.add(unsupported(amount, "costs computed other than by `+`"))
            }
            _ => cost.extend(self.function_term(amount).map(|(id, terms)| CostTerm::Function(id, terms))),
        }
    }

    fn whole_number(&mut self, node: &Node) -> Option<u32> {
        let (whole, fraction) = node.key().split_once('.').unwrap_or((node.key(), ""));
        let value = whole
            .parse()
            .ok()
            .filter(|&it| it <= MAX_STEP_COST && fraction.bytes().all(|digit| digit == b'0'));
        value.or_else(|| {
            let message = format!("a cost must be a whole number from 0 to {MAX_STEP_COST}, not {node}");
            self.report
                .fail(error("bad-cost", node.span, message).with_help("scale all costs by the same factor"))
        })
    }

    fn function_term(&mut self, form: &Node) -> Option<(FunctionId, Vec<Term>)> {
        let Some(name) = form.items().first().filter(|name| name.is_name()) else {
            return self.report.fail(expected(form, "a function, such as `(distance here there)`"));
        };
        if self.report.is_full() {
            return None;
        }
        let arguments = all(form.rest().iter().map(|argument| self.term(argument)));
        let Some((id, signature)) = self.functions.get(name.key()) else {
            let known =
                self.world.problem.cost_functions.iter().map(|it| it.name.as_str()).chain(["total-cost"]);
            return self.report.unknown(
                "unknown-function",
                name,
                known,
                "declare it in the domain's `:functions`",
            );
        };
        if signature.len() != form.rest().len() {
            let usage = "it as `:functions` declares it";
            return self.report.fail(wrong_arity(
                form.span,
                name.text(),
                signature.len(),
                form.rest().len(),
                usage,
            ));
        }
        let arguments = arguments?;
        for ((node, &(_, kind)), &wanted) in form.rest().iter().zip(&arguments).zip(signature) {
            if !self.types.overlap(kind, wanted) {
                let kind = self.types.name(kind);
                let wanted = self.types.name(wanted);
                let message = format!("{node} has type `{kind}`, but {name} takes type `{wanted}` here");
                self.report.add(error("type-mismatch", node.span, message));
            }
        }
        Some((*id, arguments.into_iter().map(|(term, _)| term).collect()))
    }

    /// Reads `(= (FUNCTION OBJECT ...) NUMBER)` in the initial state.
    pub(super) fn read_function_value(&mut self, form: &Node) -> Option<()> {
        let [function, value] = self.operands(form, "(FUNCTION OBJECT ...) NUMBER")?;
        if is_total_cost(function) {
            return match self.whole_number(value)? {
                0 => Some(()),
                _ => self.report.fail(error("bad-cost", value.span, "`total-cost` must start at 0")),
            };
        }
        let term = self.function_term(function);
        let number = self.whole_number(value);
        let ((id, terms), number) = (term?, number?);
        let arguments = terms.into_iter().map(ground_term).collect::<Option<_>>()?;
        let earlier = self.world.problem.cost_functions[id].values.insert(arguments, number)?;
        if earlier != number {
            let message = format!("{function} is given both {earlier} and {number}");
            self.report.add(error("contradiction", form.span, message).with_help("remove one of them"));
        }
        Some(())
    }

    pub(super) fn read_metric(&mut self, outline: &Outline) {
        for section in outline.sections(&[":metric"]) {
            match section.body {
                [aim, measure] if matches!(aim.key(), "minimize" | "minimise") && is_total_cost(measure) => {
                    self.world.problem.has_cost_metric = true;
                }
                body => {
                    let metric = Node::list(body.to_vec(), section.span);
                    self.report.add(unsupported(&metric, "metrics other than `minimize (total-cost)`"));
                }
            }
        }
        if self.world.problem.has_cost_metric {
            self.check_dearest_steps();
        } else if let (Some(span), Some(_), None) =
            (self.first_cost, outline.problem, outline.sections(&[":metric"]).next())
        {
            let message = "costs are ignored, because the problem has no metric";
            let help = "add `(:metric minimize (total-cost))` to the problem";
            self.report.add(warning("unused-costs", span, message).with_help(help));
        }
    }

    fn check_dearest_steps(&mut self) {
        let highest: Vec<u32> = self
            .world
            .problem
            .cost_functions
            .iter()
            .map(|it| it.values.values().copied().max().unwrap_or(0))
            .collect();
        for action in &self.world.domain.actions {
            let parts = action.cost.iter().map(|term| match term {
                CostTerm::Constant(amount) => *amount,
                CostTerm::Function(id, _) => highest[id.index()],
            });
            if parts.fold(0, u32::saturating_add) > MAX_STEP_COST {
                let message =
                    format!("the costs of `{}` can add up to more than {MAX_STEP_COST}", action.name);
                self.report.add(
                    error("bad-cost", action.span, message).with_help("scale all costs by the same factor"),
                );
            }
        }
    }
}
