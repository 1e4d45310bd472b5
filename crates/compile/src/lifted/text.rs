//! Prints a lifted compilation as PDDL. The domain mentions nothing of the problem but the objects that the
//! author's actions name.

use std::collections::{BTreeMap, BTreeSet};

use hashbrown::HashMap;
use indexmap::IndexSet;
use storyplan_model::pddl::{list, signed};
use storyplan_model::{
    self as model, Action, Condition, CostTerm, DerivedRule, Effect, FunctionId, ObjectId, PredicateId,
    Request, Term, Variable, VariableId, World,
};

use crate::Export;
use crate::export::text::wrapped;
use crate::lifted::Lifted;
use crate::lifted::hierarchy::Hierarchy;
use crate::lifted::literal::{Literal, conjuncts, is_trivial, not};
use crate::lifted::operator::Note;
use crate::lifted::relevance::Relevance;
use crate::lifted::sorts::type_of;
use crate::lifted::vocabulary::{Vocabulary, argument_types};

/// Says which problems the domain is fit for.
pub fn preamble(vocabulary: &Vocabulary, request: &Request, relevance: &Relevance<'_>) -> Vec<String> {
    let goals: Vec<String> = relevance.goals().into_keys().map(|goal| vocabulary.name(goal)).collect();
    vec![
        format!("Written by storyplan, with the `{}` compilation, lifted.", request.compilation.name()),
        "`storyplan decode --lifted`, given the same world and options, turns a plan into a story."
            .to_owned(),
        format!("It has the actions that serve these goals: {}.", goals.join(", ")),
    ]
}

impl Lifted {
    pub fn export(&self) -> Export {
        let world = &self.classical;
        let mut printer = Printer {
            world,
            hierarchy: Hierarchy::new(world),
            variables: HashMap::new(),
            requirements: BTreeSet::new(),
            objects: BTreeSet::new(),
            predicates: BTreeSet::new(),
        };
        let described = world.domain.actions.iter().zip(&self.notes);
        let rules: String = world.domain.derived.iter().flatten().map(|rule| printer.rule(rule)).collect();
        let actions: String = described.map(|(action, note)| printer.action(action, note)).collect();
        let constants = std::mem::take(&mut printer.objects);
        let problem = printer.problem(&constants);
        let preamble: String = self.preamble.iter().map(|line| format!("; {line}\n")).collect();
        Export {
            domain: preamble
                + &printer.declarations(&constants, self.first_added)
                + &rules
                + &actions
                + ")\n",
            problem,
        }
    }
}

struct Printer<'a> {
    world: &'a World,
    hierarchy: Hierarchy<'a>,
    /// The names of those in scope.
    variables: HashMap<VariableId, String>,
    requirements: BTreeSet<&'static str>,
    /// Those mentioned so far.
    objects: BTreeSet<ObjectId>,
    predicates: BTreeSet<PredicateId>,
}

impl Printer<'_> {
    fn term(&mut self, term: Term) -> String {
        match term {
            Term::Variable(variable) => self.variables[&variable].clone(),
            Term::Object(object) => {
                self.objects.insert(object);
                self.world.object_name(object).to_owned()
            }
        }
    }

    fn literal(&mut self, literal: &Literal) -> String {
        self.predicates.insert(literal.symbol.predicate);
        let name = &self.world.domain.predicates[literal.symbol.predicate].name;
        signed(literal.symbol.positive, list(name, literal.terms.iter().map(|&term| self.term(term))))
    }

    /// Brings the variables into scope, and returns their typed list.
    fn declare(&mut self, variables: &[Variable]) -> Vec<String> {
        for variable in variables {
            let numbered = (2..).map(|number| format!("{}{number}", variable.name));
            let mut names = std::iter::once(variable.name.clone()).chain(numbered);
            let free = names.find(|name| !self.variables.values().any(|taken| taken == name));
            self.variables.insert(variable.id, free.expect("the names are endless"));
        }
        self.hierarchy.typed(variables.iter().map(|it| (self.variables[&it.id].clone(), type_of(it))))
    }

    fn quantified(
        &mut self,
        word: &str,
        variables: &[Variable],
        body: impl FnOnce(&mut Self) -> String,
    ) -> String {
        let declared = self.declare(variables).join(" ");
        let text = format!("({word} ({declared}) {})", body(self));
        self.variables.retain(|id, _| variables.iter().all(|variable| variable.id != *id));
        text
    }

    fn condition(&mut self, condition: &Condition) -> String {
        match condition {
            Condition::Literal(literal) => {
                if !literal.positive {
                    self.requirements.insert(":negative-preconditions");
                }
                self.literal(&Literal::from_model(literal))
            }
            &Condition::Equal { positive, left, right } => {
                self.requirements.extend([":equality", ":negative-preconditions"]);
                signed(positive, list("=", [self.term(left), self.term(right)]))
            }
            Condition::And(_) => list("and", self.conjuncts(condition)),
            Condition::Or(parts) => {
                self.requirements.insert(":disjunctive-preconditions");
                list("or", parts.iter().map(|part| self.condition(part)))
            }
            Condition::Exists(variables, body) => {
                self.requirements.insert(":existential-preconditions");
                self.quantified("exists", variables, |inner| inner.condition(body))
            }
            // As the paper writes it. PDDL counts the negation of a formula among the disjunctions.
            Condition::Forall(..) => {
                self.requirements.insert(":disjunctive-preconditions");
                signed(false, self.condition(&not(condition)))
            }
        }
    }

    /// Each once.
    fn conjuncts(&mut self, condition: &Condition) -> IndexSet<String> {
        conjuncts(condition).into_iter().map(|part| self.condition(part)).collect()
    }

    fn effect(&mut self, effect: &Effect) -> Vec<String> {
        let literals = |printer: &mut Self| -> Vec<String> {
            effect
                .literals
                .iter()
                .map(|it: &model::Literal| printer.literal(&Literal::from_model(it)))
                .collect()
        };
        if effect.variables.is_empty() && is_trivial(&effect.condition) {
            return literals(self);
        }
        self.requirements.insert(":conditional-effects");
        let body = |printer: &mut Self| {
            let result = model::pddl::conjunction(literals(printer));
            if is_trivial(&effect.condition) {
                return result;
            }
            list("when", [printer.condition(&effect.condition), result])
        };
        vec![if effect.variables.is_empty() {
            body(self)
        } else {
            self.quantified("forall", &effect.variables, body)
        }]
    }

    /// Planners take one `increase` for each action, of a number or a function. Other sums were refused.
    fn cost(&mut self, cost: &[CostTerm]) -> String {
        let mut constant = 0;
        for term in cost {
            match term {
                CostTerm::Constant(amount) => constant += u64::from(*amount),
                CostTerm::Function(function, terms) => {
                    let name = &self.world.problem.cost_functions[*function].name;
                    return list(name, terms.iter().map(|&term| self.term(term)));
                }
            }
        }
        constant.to_string()
    }

    fn rule(&mut self, rule: &DerivedRule) -> String {
        self.requirements.insert(":derived-predicates");
        self.predicates.insert(rule.predicate);
        let head = list(&self.world.domain.predicates[rule.predicate].name, self.declare(&rule.parameters));
        let body = match &rule.body {
            Condition::Or(parts) => {
                self.requirements.insert(":disjunctive-preconditions");
                wrapped("    (or", parts.iter().map(|part| self.condition(part)))
            }
            single => format!("    {}", self.condition(single)),
        };
        self.variables.clear();
        format!(
            "\n\n  ; Some step made this or handed it over, and its actor has not used it yet.\n  (:derived {head}\n{body})"
        )
    }

    fn action(&mut self, action: &Action, note: &Note) -> String {
        let parameters = self.declare(&action.parameters);
        let precondition = self.conjuncts(&action.precondition);
        let mut effects: IndexSet<String> = action.effects.iter().flat_map(|it| self.effect(it)).collect();
        if self.world.problem.has_cost_metric {
            effects.insert(format!("(increase (total-cost) {})", self.cost(&action.cost)));
        }
        self.variables.clear();
        let comment: String = note.remarks.iter().map(|remark| format!("\n  ; {remark}")).collect();
        format!(
            "\n{comment}\n  (:action {}\n{}\n{}\n{})",
            action.name,
            wrapped("    :parameters (", parameters),
            wrapped("    :precondition (and", precondition),
            wrapped("    :effect (and", effects),
        )
    }

    fn object_list(&self, objects: impl Iterator<Item = ObjectId>) -> Vec<String> {
        let declared = objects.map(|object| &self.world.problem.objects[object]);
        self.hierarchy.typed(declared.map(|object| (object.name.clone(), object.kind)))
    }

    fn declarations(&self, constants: &BTreeSet<ObjectId>, first_added: PredicateId) -> String {
        let world = self.world;
        let types = self.hierarchy.declarations();
        let mut requirements = self.requirements.clone();
        if !types.is_empty() {
            requirements.insert(":typing");
        }
        let mut functions = Vec::new();
        if world.problem.has_cost_metric {
            requirements.insert(":action-costs");
            functions.push("(total-cost) - number".to_owned());
            for (function, arity) in self.cost_functions() {
                let parameters = (1..=arity).map(|nth| format!("?x{nth}"));
                functions.push(list(&world.problem.cost_functions[function].name, parameters) + " - number");
            }
        }
        // The author's come first. Which modal predicate was needed first is an accident of the problem.
        let mut added: Vec<PredicateId> = self.predicates.range(first_added..).copied().collect();
        added.sort_by_key(|&id| &world.domain.predicates[id].name);
        let predicates = world.domain.predicates[..first_added].indices().chain(added);
        let declare = |id: PredicateId| {
            let types = argument_types(world, id).into_iter().zip(1..);
            let parameters = self.hierarchy.typed(types.map(|(kind, nth)| (format!("?x{nth}"), kind)));
            list(&world.domain.predicates[id].name, parameters)
        };
        format!("(define (domain {})\n", world.domain.name)
            + &wrapped("  (:requirements :strips", requirements)
            + &section(":types", types)
            + &section(":constants", self.object_list(constants.iter().copied()))
            + &section(":predicates", predicates.map(declare).collect())
            + &section(":functions", functions)
    }

    /// Those that some action's cost names, each with its arity.
    fn cost_functions(&self) -> BTreeMap<FunctionId, usize> {
        let terms = self.world.domain.actions.iter().flat_map(|action| &action.cost);
        let function = |term: &CostTerm| match term {
            CostTerm::Function(function, terms) => Some((*function, terms.len())),
            CostTerm::Constant(_) => None,
        };
        terms.filter_map(function).collect()
    }

    fn problem(&mut self, constants: &BTreeSet<ObjectId>) -> String {
        let problem = &self.world.problem;
        let mut initial: Vec<String> =
            problem.initial.iter().map(|it| self.literal(&Literal::from_fact(&it.fact))).collect();
        let mut metric = "";
        if problem.has_cost_metric {
            metric = "\n  (:metric minimize (total-cost))";
            initial.push("(= (total-cost) 0)".to_owned());
            for function in self.cost_functions().into_keys().map(|id| &problem.cost_functions[id]) {
                for (objects, value) in &function.values {
                    let call = list(&function.name, objects.iter().map(|&it| self.world.object_name(it)));
                    initial.push(format!("(= {call} {value})"));
                }
            }
        }
        format!(
            "(define (problem {})\n  (:domain {}){}\n{}\n{}){metric})\n",
            problem.name,
            self.world.domain.name,
            section(
                ":objects",
                self.object_list(problem.objects.indices().filter(|it| !constants.contains(it)))
            ),
            wrapped("  (:init", initial),
            wrapped("  (:goal (and", self.conjuncts(&problem.outcome)),
        )
    }
}

/// Nothing, if there are no items.
fn section(key: &str, items: Vec<String>) -> String {
    if items.is_empty() { String::new() } else { format!("\n{}", wrapped(&format!("  ({key}"), items)) }
}
