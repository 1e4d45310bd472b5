//! Variables: which are visible, and the slot of each.

use storyplan_model::{Diagnostic, Fix, Range, Span, Variable, VariableId};
use storyplan_syntax::{Kind, Node, Role};

use super::Checker;
use super::typed_list::groups;
use crate::limits::{MAX_PARAMETERS, MAX_VARIABLES_IN_SCOPE};
use crate::report::{error, expected, over_limit, respelling};

/// The variables of one action, trigger, rule, constraint or outcome.
#[derive(Default)]
pub struct Scope {
    /// The action, trigger or rule, if they are those of one.
    extent: Option<Span>,
    /// Innermost last.
    visible: Vec<Binding>,
    next_slot: usize,
    /// A list was too long to bind, so a variable that is not visible may yet be declared.
    is_overfull: bool,
}

struct Binding {
    key: String,
    variable: Variable,
    span: Span,
    /// Without the `?`.
    name: Span,
}

/// The place of a variable without its `?`.
fn name_of(variable: &Node) -> Span {
    Span { start: variable.span.start + u32::from(variable.is_variable()), ..variable.span }
}

impl Scope {
    pub fn of(extent: Span) -> Self {
        Self { extent: Some(extent), ..Self::default() }
    }

    pub fn find(&self, key: &str) -> Option<&Variable> {
        self.visible.iter().rfind(|binding| binding.key == key).map(|binding| &binding.variable)
    }

    pub fn len(&self) -> usize {
        self.visible.len()
    }

    /// A new variable that no text can name.
    pub fn hidden(&mut self, name: &str, range: Range) -> Variable {
        self.next_slot += 1;
        Variable {
            id: VariableId::new(self.next_slot - 1),
            name: format!("?{name}-{}", self.next_slot),
            range,
        }
    }

    /// Lets the slots after those of the visible variables be used again.
    pub fn reuse_slots(&mut self) {
        self.next_slot = self.visible.last().map_or(0, |binding| binding.variable.id.index() + 1);
    }
}

impl Checker<'_> {
    /// Makes `name` visible. The variables from `list_start` on are of the same list.
    pub(super) fn bind(&mut self, name: &Node, range: Range, list_start: usize) -> Option<Variable> {
        let scope = &mut self.scope;
        let limits = [
            (scope.len() - list_start, "parameters", MAX_PARAMETERS),
            (scope.len(), "variables in scope", MAX_VARIABLES_IN_SCOPE),
        ];
        if let Some((_, what, limit)) = limits.into_iter().find(|(count, _, limit)| count >= limit) {
            if !std::mem::replace(&mut scope.is_overfull, true) {
                self.report.add(over_limit(name.span, what, limit));
            }
            return None;
        }
        if let Some(first) = scope.visible[list_start..].iter().find(|binding| binding.key == name.key()) {
            let twice = error("duplicate-variable", name.span, format!("{name} is declared twice"));
            self.report
                .add(twice.with_related(first.span, "first declared here").with_help("rename one of them"));
        }
        let mark = if name.is_variable() { "" } else { "?" };
        let variable =
            Variable { id: VariableId::new(scope.next_slot), name: [mark, name.text()].concat(), range };
        scope.next_slot += 1;
        scope.visible.push(Binding {
            key: [mark, name.key()].concat(),
            variable: variable.clone(),
            span: name.span,
            name: name_of(name),
        });
        Some(variable)
    }

    /// Records an item of a list of parameters, which can be referred to within `scope`. A constant may stand there.
    pub(super) fn note_parameter(&mut self, name: &Node, kind: Option<&Node>, scope: Span) {
        if self.world.object_named(name.key()).is_some() {
            self.report.used(name.span, Kind::Object);
        } else {
            self.report.declared(name_of(name), Kind::Variable, scope, kind.map(|it| it.span));
        }
    }

    /// Takes the next slot for a parameter that nothing can refer to. Messages call it after `name`.
    pub(super) fn bind_hidden(&mut self, name: &Node, range: Range) -> Option<Variable> {
        // No name that is read holds a space.
        let key = format!("? {}", self.scope.len());
        let variable = self.bind(&Node::symbol(&key, name.span), range, 0)?;
        Some(Variable { name: format!("?{}'", name.text().trim_start_matches('?')), ..variable })
    }

    /// Binds a typed list of variables that range over objects, for use within `scope`.
    pub(super) fn bind_all(&mut self, items: &[Node], scope: Span) -> Vec<Variable> {
        let list_start = self.scope.len();
        let mut variables = Vec::new();
        for group in groups(items, self.report) {
            let range = Range::Objects(self.types.resolve(group.kind.as_ref(), self.report));
            for name in &group.names {
                if !name.is_variable() {
                    self.report_missing_question_mark(name);
                }
                self.note_parameter(name, group.kind.as_ref(), scope);
                variables.extend(self.bind(name, range, list_start));
            }
        }
        variables
    }

    pub(super) fn report_missing_question_mark(&mut self, name: &Node) {
        let help = format!("write `?{0}` for a variable, or `- {0}` for a type", name.text());
        let fix = Fix::new(format!("change {name} to `?{}`", name.text()), name.span.before(), "?");
        self.report.add(expected(name, "a variable").with_help(help).with_fix(fix));
    }

    /// Reads `(QUANTIFIER (VARIABLES) BODY)`, giving the body to `read` while the variables are visible.
    pub(super) fn quantified<T>(
        &mut self,
        form: &Node,
        read: impl FnOnce(&mut Self, Vec<Variable>, &Node) -> T,
    ) -> Option<T> {
        let [list, body] = self.operands(form, "(?x - TYPE) BODY")?;
        if !list.is_list() {
            return self.report.fail(expected(list, "variables in parentheses"));
        }
        let outer = self.scope.len();
        let variables = self.bind_all(list.items(), form.span);
        let result = read(self, variables, body);
        self.scope.visible.truncate(outer);
        Some(result)
    }

    pub(super) fn report_unbound_actor(&mut self, name: &Node) {
        let message = format!("the actor {name} is not a parameter of this action");
        self.report_unbound(
            name,
            error("unknown-actor", name.span, message).with_help("add it to `:parameters`"),
        );
    }

    fn report_unbound(&mut self, name: &Node, fault: Diagnostic) {
        self.report.used(name_of(name), Kind::Variable);
        let known = self.scope.visible.iter().map(|binding| binding.variable.name.as_str());
        self.report.unknown_within::<()>(self.scope.extent, "variable", name.into(), known, fault);
    }

    pub(super) fn variable(&mut self, name: &Node) -> Option<(VariableId, Range)> {
        if let Some(binding) = self.scope.visible.iter().rfind(|binding| binding.key == name.key()) {
            self.report.mention(name_of(name), Kind::Variable, Role::BoundBy(binding.name));
            return Some((binding.variable.id, binding.variable.range));
        }
        if !self.scope.is_overfull {
            let fault = error("unknown-variable", name.span, format!("unknown variable {name}"));
            let fault = if self.world.problem.object_names.contains(&name.key()[1..]) {
                fault.with_help("to mean the object of that name, leave out the `?`")
            } else if self.takes_wildcards {
                fault.with_help("to mean any object, write `*`").with_fix(respelling(
                    name.text(),
                    "*",
                    name.span,
                ))
            } else {
                fault.with_help("declare it as a parameter, or bind it with `exists` or `forall`")
            };
            self.report_unbound(name, fault);
        }
        None
    }
}
