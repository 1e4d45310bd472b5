//! Ground steps, such as `(order jafar aladdin castle (has jafar lamp))`, and patterns of them.

use storyplan_model::pddl::list;
use storyplan_model::{
    Action, ActionId, Argument, Fact, GroundLiteral, ObjectId, Range, Span, Step, StepPattern, Variable,
    World,
};
use storyplan_syntax::Node;

use crate::names::{self, Inferred};
use crate::report::{Report, error, expected, unsupported, wrong_arity};

pub struct StepReader<'a> {
    pub world: &'a World,
    pub inferred: Inferred,
    pub report: &'a mut Report,
}

/// Every item's value, or `None` if any has none. Unlike `collect`, it visits them all, so that each is checked.
pub fn all<T>(items: impl Iterator<Item = Option<T>>) -> Option<Vec<T>> {
    let mut is_whole = true;
    let values = items.inspect(|item| is_whole &= item.is_some()).flatten().collect();
    is_whole.then_some(values)
}

impl<'a> StepReader<'a> {
    /// The step, and the later actions of the same name that it fits too. `items` are the action's name and its
    /// arguments, and `span` is their extent.
    pub fn step(&mut self, items: &[Node], span: Span) -> Option<(Step, Vec<ActionId>)> {
        let mut readings = self.readings(items, span, false).into_iter();
        let StepPattern { action, arguments } = readings.next()?;
        let step = Step { action, arguments: arguments.into_iter().flatten().collect() };
        Some((step, readings.map(|it| it.action).collect()))
    }

    /// Like a step, but `*` stands for any argument, and an action's name alone for any step of it. There is one
    /// for each action of that name that it fits.
    pub fn patterns(&mut self, items: &[Node], span: Span) -> Vec<StepPattern> {
        self.readings(items, span, true)
    }

    /// Empty after an error.
    fn readings(&mut self, items: &[Node], span: Span, is_pattern: bool) -> Vec<StepPattern> {
        if self.report.is_full() {
            return Vec::new();
        }
        let Some(name) = items.first().filter(|name| name.is_name()) else {
            let help = "write an action's name and its arguments, such as `(travel aladdin castle mountain)`";
            self.report.add(error("malformed", span, "expected a step").with_help(help));
            return Vec::new();
        };
        let actions = names::actions(name, self.world, self.report);
        let mut readings = Vec::new();
        if actions.len() > 1 {
            let mut quiet = StepReader { report: &mut Report::default(), ..*self };
            readings.extend(actions.iter().filter_map(|&id| quiet.read(id, items, span, is_pattern)));
            let mut mentions = std::mem::take(&mut quiet.report.mentions);
            self.report.mentions.append(&mut mentions);
        }
        if readings.is_empty() {
            // The errors are those of the action that comes nearest.
            let has_arity =
                |id: &&ActionId| self.world.domain.actions[**id].parameters.len() + 1 == items.len();
            let nearest = actions.iter().find(has_arity).or(actions.first());
            readings.extend(nearest.and_then(|&id| self.read(id, items, span, is_pattern)));
        }
        readings
    }

    fn read(&mut self, id: ActionId, items: &[Node], span: Span, is_pattern: bool) -> Option<StepPattern> {
        let (name, given) = items.split_first()?;
        let action: &'a Action = &self.world.domain.actions[id];
        let wanted = action.parameters.len();
        if is_pattern && given.is_empty() {
            return Some(StepPattern { action: id, arguments: vec![None; wanted] });
        }
        if given.len() != wanted {
            let usage = list(&action.name, action.parameters.iter().map(|it| &it.name));
            let arity = wrong_arity(span, name.text(), wanted, given.len(), &format!("`{usage}`"));
            return self.report.fail(arity.with_related(action.span, "declared here"));
        }
        let arguments =
            all(given.iter().zip(&action.parameters).map(|(node, parameter)| match node.key() {
                "*" if is_pattern => Some(None),
                _ => self.argument(node, parameter, action).map(Some),
            }))?;
        Some(StepPattern { action: id, arguments })
    }

    fn argument(&mut self, node: &Node, parameter: &Variable, action: &Action) -> Option<Argument> {
        let Range::Objects(kind) = parameter.range else { return self.literal(node).map(Argument::Literal) };
        let object = self.object(node)?;
        if !self.world.problem.is_member(object, kind) {
            let kind = &self.world.domain.types[kind];
            let message = format!(
                "{node} is not of type `{}`, as `{}` of `{}` must be",
                kind.name, parameter.name, action.name
            );
            let declared = self.world.problem.objects[object].span;
            let mismatch = error("type-mismatch", node.span, message).with_related(declared, "declared here");
            return self.report.fail(mismatch.with_help("check the order of the arguments"));
        }
        Some(Argument::Object(object))
    }

    fn object(&mut self, node: &Node) -> Option<ObjectId> {
        match node.key() {
            "" => self.report.fail(expected(node, "an object")),
            "*" => self
                .report
                .fail(expected(node, "an object").with_help("`*` is for a whole argument of a pattern")),
            _ if node.is_variable() => self.report.fail(unsupported(node, "variables in steps and patterns")),
            _ => names::object(node, self.world, self.inferred, self.report),
        }
    }

    fn literal(&mut self, node: &Node) -> Option<GroundLiteral> {
        let is_connective = |name: &Node| {
            matches!(name.key(), "and" | "not" | "or" | "imply" | "exists" | "forall" | "intends" | "avoids")
                && !self.world.domain.predicate_names.contains(name.key())
        };
        let (name, given) = match node.items() {
            [_, inner] if node.is_negation() => return self.literal(inner).map(|literal| literal.negated()),
            [_, inner] if node.head() == "and" => return self.literal(inner),
            // An object fluent is a predicate with its value as a last argument.
            [_, call, value] if node.head() == "=" && call.is_list() => {
                return self
                    .literal(&Node::list([call.items(), std::slice::from_ref(value)].concat(), node.span));
            }
            [name, given @ ..] if name.is_name() && !is_connective(name) => (name, given),
            _ => return self.report.fail(expected(node, "one fact or its negation, as the goal")),
        };
        let id = names::predicate(name, self.world, self.inferred, self.report)?;
        let predicate = &self.world.domain.predicates[id];
        let wanted = &predicate.signatures[0];
        let usage = list(&predicate.name, wanted.iter().map(|&kind| &self.world.domain.types[kind].name));
        if given.len() != wanted.len() {
            return self.report.fail(wrong_arity(
                node.span,
                name.text(),
                wanted.len(),
                given.len(),
                &format!("`{usage}`"),
            ));
        }
        if !predicate.is_delegatable {
            let message = format!("{name} cannot be handed on as a goal");
            let help = "the domain's `:delegatable` does not list it";
            return self.report.fail(error("not-delegatable", name.span, message).with_help(help));
        }
        let arguments = all(given.iter().map(|argument| self.object(argument)))?;
        if !predicate.signatures.iter().any(|signature| self.world.fits(signature, &arguments)) {
            let mismatch =
                error("type-mismatch", node.span, format!("the arguments of {node} have the wrong types"));
            return self.report.fail(mismatch.with_help(format!("the form is `{usage}`")));
        }
        Some(GroundLiteral { fact: Fact::Plain { predicate: id, arguments }, positive: true })
    }
}
