//! Functions: their declarations, their calls, and their initial values.
//!
//! An object fluent is a predicate with its value as a last argument. Where one stands in the place of an object,
//! a new variable stands there instead, and a *lookup* ties that variable to the value.

use hashbrown::HashMap;
use storyplan_model::{
    Atom, Call, Condition, CostFunction, Fact, Fluent, Function, FunctionId, IdSet, InitialFact, Literal,
    Meaning, NameIndex, Number, ObjectId, PredicateId, Range, Span, Term, TypeId, Variable,
};
use storyplan_syntax::{Kind, Node};

use super::Checker;
use super::conditions::join;
use super::notation::infix_operator;
use crate::limits::MAX_PARAMETERS;
use crate::outline::Outline;
use crate::report::{error, expected, over_limit, unsupported, wrong_arity};
use crate::steps::all;

pub const TOTAL_COST: &str = "total-cost";
const NUMBER_TYPES: &[&str] = &["number", "int", "integer", "float", "real"];

#[derive(Clone, Default)]
pub struct Functions {
    /// Of the numeric ones.
    pub names: NameIndex<FunctionId>,
    /// The parameter names of each.
    pub parameters: HashMap<FunctionId, Vec<String>>,
    /// The predicate that stands for each comparison and standing wish.
    pub predicates: HashMap<Meaning, PredicateId>,
    /// The initial numbers, and the initial objects.
    pub numbers: HashMap<Fluent, Number>,
    objects: HashMap<(PredicateId, Vec<ObjectId>), ObjectId>,
    /// The object fluents that some effect takes a value from.
    pub emptied: IdSet<PredicateId>,
    /// `None` where an object fluent may not stand for an object.
    lookups: Option<Lookups>,
}

impl Functions {
    pub fn forget_values(&mut self) {
        self.numbers.clear();
        self.objects.clear();
    }
}

#[derive(Clone, Default)]
pub struct Lookups {
    pub variables: Vec<Variable>,
    pub conditions: Vec<Condition>,
}

impl Lookups {
    /// The condition, of the values that are looked up.
    pub fn around(self, condition: Condition) -> Condition {
        if self.variables.is_empty() {
            return condition;
        }
        Condition::Exists(
            self.variables,
            Box::new(join(true, self.conditions.into_iter().chain([condition]))),
        )
    }
}

/// The name and the arguments of `(gold ?who)`, or of a bare `gold`.
pub fn name_and_arguments<'n, 't>(node: &'n Node<'t>) -> (&'n Node<'t>, &'n [Node<'t>]) {
    node.items().split_first().unwrap_or((node, &[]))
}

impl Checker<'_> {
    pub(super) fn declare_functions(&mut self, outline: &Outline) {
        for section in outline.sections(&[":functions"]) {
            let mut untyped = Vec::new();
            let mut items = section.body.iter();
            while let Some(item) = items.next() {
                let kind = match item.text().strip_prefix('-') {
                    None => {
                        untyped.push(item);
                        continue;
                    }
                    Some("") => items.next().cloned(),
                    Some(joined) => {
                        Some(Node::symbol(joined, Span { start: item.span.start + 1, ..item.span }))
                    }
                };
                if kind.is_none() {
                    self.report.add(error("malformed", item.span, "expected a type after this `-`"));
                }
                untyped.drain(..).for_each(|form| self.declare_function(form, kind.as_ref()));
            }
            untyped.into_iter().for_each(|form| self.declare_function(form, None));
        }
    }

    fn declare_function(&mut self, form: &Node, kind: Option<&Node>) {
        let (name, _) = name_and_arguments(form);
        if !name.is_name() || Number::parse(name.key()).is_some() {
            return self.report.add(expected(form, "a function, such as `(distance ?from ?to)`"));
        }
        let (mut parameters, mut signature) = self.signature(form);
        if signature.len() > MAX_PARAMETERS {
            return self.report.add(over_limit(name.span, "arguments", MAX_PARAMETERS));
        }
        let is_numeric =
            |kind: &Node| NUMBER_TYPES.contains(&kind.key()) && self.types.find(kind.key()).is_none();
        let object_kind = kind.filter(|kind| kind.key() != "number" && !is_numeric(kind));
        if name.key() != TOTAL_COST {
            let role = if object_kind.is_some() { Kind::Predicate } else { Kind::Function };
            self.report.declared(name.span, role, form.span, kind.map(|it| it.span));
        }
        let clash = match (object_kind, self.functions.names.find(name.key())) {
            (None, Some(id)) if self.world.domain.functions[id].signature.len() == signature.len() => return,
            (_, Some(id)) => Some(self.world.domain.functions[id].span),
            (None, None) => self.object_fluent(name).map(|id| self.world.domain.predicates[id].span),
            (Some(_), None) => {
                let taken = self.world.domain.predicate_names.find(name.key());
                taken
                    .filter(|_| self.object_fluent(name).is_none())
                    .map(|id| self.world.domain.predicates[id].span)
            }
        };
        if let Some(first) = clash {
            let twice = error("conflicting-function", name.span, format!("{name} is declared in two ways"));
            return self
                .report
                .add(twice.with_related(first, "first declared here").with_help("rename one of them"));
        }
        if object_kind.is_some() {
            parameters.push("?value".to_owned());
            signature.push(self.types.resolve(object_kind, self.report));
            let id = self.declare_predicate(name, parameters, signature);
            self.world.domain.predicates[id].meaning = Meaning::ObjectFluent;
        } else {
            let id = self.add_function(name, signature);
            self.functions.parameters.insert(id, parameters);
        }
    }

    pub(super) fn add_function(&mut self, name: &Node, signature: Vec<TypeId>) -> FunctionId {
        let function =
            Function { name: name.text().to_owned(), signature, span: name.span, ..Function::default() };
        self.world
            .problem
            .cost_functions
            .push(CostFunction { name: function.name.clone(), ..CostFunction::default() });
        let id = self.world.domain.functions.push(function);
        self.functions.names.claim(name.key(), id)
    }

    /// The predicate of the object fluent that `node` calls, if it does. An object of the same name comes first.
    pub(super) fn object_fluent(&self, node: &Node) -> Option<PredicateId> {
        let id = self.world.domain.predicate_names.find(name_and_arguments(node).0.key())?;
        let is_object = !node.is_list() && self.world.problem.object_names.contains(node.key());
        (self.world.domain.predicates[id].meaning == Meaning::ObjectFluent && !is_object).then_some(id)
    }

    pub(super) fn numeric_function(&mut self, name: &Node) -> Option<FunctionId> {
        if name.key() != TOTAL_COST {
            self.report.used(name.span, Kind::Function);
        }
        match self.functions.names.find(name.key()) {
            None if name.key() == TOTAL_COST => Some(self.add_function(name, Vec::new())),
            None => {
                let known = self.world.domain.functions.iter().map(|it| it.name.as_str()).chain([TOTAL_COST]);
                self.report.unknown(
                    "unknown-function",
                    name,
                    known,
                    "declare it in the domain's `:functions`",
                )
            }
            found => found,
        }
    }

    /// A call of a numeric function.
    pub(super) fn call(&mut self, node: &Node) -> Option<Call> {
        let (name, given) = name_and_arguments(node);
        if !name.is_name() || Number::parse(name.key()).is_some() {
            let fault = infix_operator(node);
            return self
                .report
                .fail(fault.unwrap_or_else(|| expected(node, "a function, such as `(gold ?who)`")));
        }
        if self.report.is_full() {
            return None;
        }
        let is_object =
            self.object_fluent(node).is_some() || self.world.problem.object_names.contains(name.key());
        if is_object && !self.functions.names.contains(name.key()) {
            return self.report.fail(error(
                "type-mismatch",
                node.span,
                format!("{node} is an object, not a number"),
            ));
        }
        let function = self.numeric_function(name)?;
        let signature = self.world.domain.functions[function].signature.clone();
        Some(Call { function, arguments: self.arguments_of(node, given, &signature)? })
    }

    fn arguments_of(&mut self, form: &Node, given: &[Node], signature: &[TypeId]) -> Option<Vec<Term>> {
        let (name, _) = name_and_arguments(form);
        if signature.len() != given.len() {
            let usage = "it as `:functions` declares it";
            return self.report.fail(wrong_arity(
                form.span,
                name.text(),
                signature.len(),
                given.len(),
                usage,
            ));
        }
        all(given.iter().zip(signature).map(|(node, &wanted)| self.typed_term(node, wanted, name)))
    }

    pub(super) fn typed_term(&mut self, node: &Node, wanted: TypeId, function: &Node) -> Option<Term> {
        let read = self.term(node);
        self.note_argument(node, read, Some(wanted));
        let (term, kind) = read?;
        if !self.types.overlap(kind, wanted) {
            let [kind, wanted] = [kind, wanted].map(|it| self.types.name(it));
            let message = format!("{node} has type `{kind}`, but {function} takes type `{wanted}` here");
            self.report.add(error("type-mismatch", node.span, message));
        }
        Some(term)
    }

    /// Whether the object fluent is without a value at some time, for some arguments.
    pub(super) fn may_lack_value(&self, predicate: PredicateId) -> bool {
        let kinds = self.world.domain.predicates[predicate].signatures[0].iter().rev().skip(1);
        let calls = kinds.map(|&kind| self.world.problem.members[kind].len()).fold(1, usize::saturating_mul);
        self.functions.emptied.contains(predicate)
            || self.functions.objects.keys().filter(|it| it.0 == predicate).count() < calls
    }

    /// The arguments of a call of an object fluent, and the type of its value.
    pub(super) fn object_call(&mut self, node: &Node, predicate: PredicateId) -> Option<(Vec<Term>, TypeId)> {
        self.report.used(name_and_arguments(node).0.span, Kind::Predicate);
        let mut signature = self.world.domain.predicates[predicate].signatures[0].clone();
        let kind = signature.pop()?;
        Some((self.arguments_of(node, name_and_arguments(node).1, &signature)?, kind))
    }

    /// The atom that says that `call`, of an object fluent, has this value.
    pub(super) fn object_value(&mut self, call: &Node, predicate: PredicateId, value: &Node) -> Option<Atom> {
        let (mut terms, kind) = self.object_call(call, predicate)?;
        terms.push(self.typed_term(value, kind, name_and_arguments(call).0)?);
        Some(Atom::Plain { predicate, terms })
    }

    /// The variable that stands for the value of an object fluent, and its type.
    pub(super) fn look_up(&mut self, call: &Node, predicate: PredicateId) -> Option<(Term, TypeId)> {
        let (mut terms, kind) = self.object_call(call, predicate)?;
        let Some(lookups) = &mut self.functions.lookups else {
            return self
                .report
                .fail(unsupported(call, "object fluents in this place").with_help("name the object"));
        };
        let variable = self.scope.hidden(&self.world.domain.predicates[predicate].name, Range::Objects(kind));
        let value = Term::Variable(variable.id);
        terms.push(value);
        lookups.variables.push(variable);
        let atom = Atom::Plain { predicate, terms };
        lookups.conditions.push(Condition::Literal(Literal { positive: true, atom, span: call.span }));
        Some((value, kind))
    }

    /// Reads something within which an object fluent may stand for an object.
    pub(super) fn with_lookups<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> (T, Lookups) {
        let outer = self.functions.lookups.replace(Lookups::default());
        let result = read(self);
        (result, std::mem::replace(&mut self.functions.lookups, outer).unwrap_or_default())
    }

    /// Reads `(= (FUNCTION OBJECT ...) VALUE)` in the initial state.
    pub(super) fn read_function_value(&mut self, form: &Node) -> Option<()> {
        let [call, value] = self.operands(form, "(FUNCTION OBJECT ...) VALUE")?;
        let ground = |terms: Vec<Term>| terms.into_iter().map(Term::object).collect::<Option<Vec<_>>>();
        let (fact, earlier) = if let Some(predicate) = self.object_fluent(call) {
            let Atom::Plain { terms, .. } = self.object_value(call, predicate, value)? else { return None };
            let arguments = ground(terms)?;
            let (&object, others) = arguments.split_last()?;
            let earlier = self.functions.objects.insert((predicate, others.to_vec()), object);
            let names =
                earlier.map(|earlier| [earlier, object].map(|it| self.world.object_name(it).to_owned()));
            (Fact::Plain { predicate, arguments }, names)
        } else {
            let (call, number) = (self.call(call), self.constant(value));
            let (Call { function, arguments }, number) = (call?, number?);
            let fluent = Fluent { function, arguments: ground(arguments)? };
            let earlier = self.functions.numbers.insert(fluent.clone(), number);
            (Fact::valuing(fluent, number), earlier.map(|earlier| [earlier, number].map(|it| it.to_string())))
        };
        match earlier {
            None => self.world.problem.initial.push(InitialFact { fact, span: form.span }),
            Some([first, second]) if first != second => {
                let message = format!("{call} is given both {first} and {second}");
                self.report.add(error("contradiction", form.span, message).with_help("remove one of them"));
            }
            Some(_) => {}
        }
        Some(())
    }

    /// `total-cost` starts at 0 unless the problem says otherwise.
    pub(super) fn start_total_cost(&mut self, span: Span) {
        let Some(function) = self.functions.names.find(TOTAL_COST) else { return };
        let fluent = Fluent { function, arguments: Vec::new() };
        if self.functions.numbers.try_insert(fluent.clone(), Number::ZERO).is_ok() {
            self.world.problem.initial.push(InitialFact { fact: Fact::valuing(fluent, Number::ZERO), span });
        }
    }
}
