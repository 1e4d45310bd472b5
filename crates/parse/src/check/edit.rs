//! Reads `(:edit ...)` against a finished world. Each part is read as the same part of a problem is.

use hashbrown::HashMap;
use storyplan_model::{
    CostTerm, Domain, Fluent, FunctionId, IdSet, InitialFact, Rules, Span, StableSort, World, cost_in_units,
    fold,
};
use storyplan_syntax::Node;

use super::constraints::Quantifiers;
use super::costs::functions_read;
use super::functions::TOTAL_COST;
use super::made_up::parameter_names;
use super::problem::Stated;
use super::scope::Scope;
use super::typed_list::groups;
use super::{Checker, Vocabulary};
use crate::edit::{Edit, SECTIONS, Statements};
use crate::keys::given_twice;
use crate::report::{Report, error, expected};

impl Vocabulary {
    /// Afterwards `world` has the edit's new names, and is good for nothing else.
    pub(crate) fn read_edit(&self, world: &mut World, form: &Node, report: &mut Report) -> Edit {
        let vocabulary = Self {
            types: self.types.closed_as(&world.domain.types),
            predicate_parameters: self.predicate_parameters.clone(),
            functions: self.functions.clone(),
            intendable: self.intendable.clone(),
        };
        let mut checker = Checker::new(std::mem::take(world), vocabulary, report);
        checker.recall_new_predicates();
        let edit = checker.edit(form);
        *world = checker.world;
        edit
    }
}

impl Checker<'_> {
    /// Those that earlier edits made up.
    fn recall_new_predicates(&mut self) {
        for (id, predicate) in
            self.world.domain.predicates.iter_enumerated().skip(self.predicate_parameters.len())
        {
            self.predicate_parameters.push(vec![parameter_names(predicate.signatures[0].len())]);
            if predicate.is_numeric() {
                self.functions.predicates.insert(predicate.meaning.clone(), id);
            }
        }
    }

    fn edit(&mut self, form: &Node) -> Edit {
        let sections = self.edit_sections(form.rest());
        let body = |key| sections.get(key).map(|section| section.rest());
        let items = |key| body(key).unwrap_or_default();
        let size = |domain: &Domain| domain.types.len() + domain.predicates.len();
        let old_size = size(&self.world.domain);
        let read_before = functions_read(&self.world);
        let old_objects = self.world.problem.objects.len();
        self.new_objects(items(":objects"));
        self.list_all_type_members();

        let (added, denied) = self.statements(items(":add"));
        let (mut removed, doubly_denied) = self.statements(items(":remove"));
        for InitialFact { span, .. } in doubly_denied {
            let help = "to make a fact true, list it under `add`";
            self.report.add(error("malformed", span, "a negation cannot be removed").with_help(help));
        }
        removed.facts.extend(denied);

        let outcome = sections.get(":outcome").map(|section| {
            self.scope = Scope::default();
            (self.conditions(section.rest()), section.span)
        });
        let constraints = body(":constraints").map(|nodes| {
            self.world.problem.constraints.clear();
            self.scope = Scope::default();
            nodes.iter().for_each(|node| self.constraint(node, &mut Quantifiers::default()));
            std::mem::take(&mut self.world.problem.constraints)
        });
        self.list_type_members();
        self.refuse_vast_goals();
        if size(&self.world.domain) > old_size {
            self.refuse_reading_costs(&read_before, form.span);
            self.find_bearings();
        }
        Edit {
            text: form.on_one_line(),
            span: form.span,
            domain: (size(&self.world.domain) > old_size).then(|| self.world.domain.clone()),
            objects: self.world.problem.objects.raw[old_objects..].to_vec(),
            added,
            removed,
            outcome,
            constraints,
            dropped: items(":drop-constraints").iter().map(|node| (node.on_one_line(), node.span)).collect(),
            rules: sections.get(":rules").and_then(|section| self.rules(section)),
        }
    }

    fn edit_sections<'n, 't>(&mut self, forms: &'n [Node<'t>]) -> HashMap<&'static str, &'n Node<'t>> {
        let mut sections = HashMap::new();
        for form in forms {
            let Some(key) = SECTIONS.into_iter().find(|&key| key == form.head()) else {
                let advice = format!("an edit has the sections `{}`", SECTIONS.join("`, `"));
                let help = self.report.suggestion(form.head(), SECTIONS, &advice);
                self.report.add(expected(form, "a section of an edit").with_help(help));
                continue;
            };
            if let Some(first) = sections.insert(key, form) {
                self.report.add(given_twice(&form.items()[0], &first.items()[0]));
            }
        }
        sections
    }

    fn new_objects(&mut self, items: &[Node]) {
        for group in groups(items, self.report) {
            let kind = self.types.resolve(group.kind.as_ref(), self.report);
            for name in &group.names {
                match self.world.object_named(name.key()) {
                    Some(known) => self.report.add(
                        error(
                            "duplicate-definition",
                            name.span,
                            format!("there is already an object {name}"),
                        )
                        .with_related(self.world.problem.objects[known].span, "declared here"),
                    ),
                    None if name.is_name() => _ = self.add_object(name, kind),
                    None => self.report.add(expected(name, "an object's name")),
                }
            }
        }
    }

    fn list_all_type_members(&mut self) {
        self.world.domain.types.clear();
        self.world.problem.members.clear();
        self.list_type_members();
    }

    /// What the entries would state in an empty `:init`, and the facts that they deny.
    fn statements(&mut self, entries: &[Node]) -> (Statements, Vec<InitialFact>) {
        self.functions.forget_values();
        Statements::take(&mut self.world.problem);
        self.scope = Scope::default();
        let mut stated = Stated::new();
        entries.iter().for_each(|entry| self.initial_fact(entry, &mut stated));
        let denied = stated.into_iter().filter(|(_, (positive, _))| !positive);
        let mut denied: Vec<_> = denied.map(|(fact, (_, span))| InitialFact { fact, span }).collect();
        denied.stable_sort_by_key(|it| it.span);
        self.move_costs_to_tables();
        (Statements::take(&mut self.world.problem), denied)
    }

    /// Whether the function's values are kept out of the state, since only costs read them.
    fn is_only_cost(&self, function: FunctionId) -> bool {
        let is_total = self.functions.names.find(TOTAL_COST) == Some(function);
        self.is_cost_table(function) || (is_total && !self.world.domain.functions[function].is_updated)
    }

    fn is_cost_table(&self, function: FunctionId) -> bool {
        let mut terms = self.world.domain.actions.iter().flat_map(|action| &action.cost);
        terms.any(|term| matches!(term, CostTerm::Function(it, _) if *it == function))
    }

    fn refuse_reading_costs(&mut self, read_before: &IdSet<FunctionId>, span: Span) {
        for function in functions_read(&self.world).difference(read_before) {
            if self.is_only_cost(function) {
                let name = &self.world.domain.functions[function].name;
                self.report.add(error(
                    "unsupported",
                    span,
                    format!("an edit cannot test `{name}`, which is only a cost"),
                ));
            }
        }
    }

    fn move_costs_to_tables(&mut self) {
        let is_read = functions_read(&self.world);
        let total =
            self.functions.names.find(TOTAL_COST).map(|function| Fluent { function, arguments: Vec::new() });
        let price = total.and_then(|total| self.world.problem.metric.prices.get(&total).copied());
        for stated in std::mem::take(&mut self.world.problem.initial) {
            let Some((fluent, value)) = stated.fact.value().filter(|it| self.is_only_cost(it.0.function))
            else {
                self.world.problem.initial.push(stated);
                continue;
            };
            let cost = cost_in_units(price.and_then(|price| value.times(price)));
            let Some(cost) = cost.filter(|_| self.is_cost_table(fluent.function)) else {
                let help =
                    format!("a step's cost can be set to a multiple of {}", self.world.problem.metric.unit);
                self.report
                    .add(error("bad-cost", stated.span, "an edit cannot set this cost").with_help(help));
                continue;
            };
            self.world.problem.cost_functions[fluent.function].values.insert(fluent.arguments.clone(), cost);
            if is_read.contains(fluent.function) {
                self.world.problem.initial.push(stated);
            }
        }
    }

    fn rules(&mut self, section: &Node) -> Option<Rules> {
        let is_named = |rules: &Rules| matches!(section.rest(), [name] if fold(name.text()) == rules.name());
        let rules = [Rules::Strict, Rules::Delegate, Rules::Conflict].into_iter().find(is_named);
        rules.or_else(|| self.report.fail(expected(section, "the rules `strict`, `delegate` or `conflict`")))
    }
}
