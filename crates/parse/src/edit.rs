//! A change that a game makes to its world, as an entry of the history: `(:edit (:add (lawman yarrow)))`.

use std::collections::{BTreeMap, BTreeSet};

use storyplan_model::pddl::list;
use storyplan_model::{
    Condition, Constraint, Diagnostic, Domain, Fact, Fluent, FunctionId, InitialFact, Meaning, Object,
    ObjectId, PredicateId, Problem, Rules, Span, Type, World,
};
use storyplan_syntax::{Node, parse_fragment};

pub(crate) const SECTIONS: [&str; 7] =
    [":objects", ":remove", ":add", ":outcome", ":constraints", ":drop-constraints", ":rules"];

#[derive(Clone, Debug)]
pub struct Edit {
    /// As it was written, on one line.
    pub text: String,
    pub span: Span,
    /// The whole domain, if the edit adds to it: a new `either`, comparison, scruple or wide goal does.
    pub(crate) domain: Option<Domain>,
    /// The new ones. Their ids follow those of the world.
    pub objects: Vec<Object>,
    pub added: Statements,
    pub removed: Statements,
    pub outcome: Option<(Condition, Span)>,
    /// They replace all that there were.
    pub constraints: Option<Vec<Constraint>>,
    /// The text of each constraint to drop.
    pub dropped: Vec<(String, Span)>,
    pub rules: Option<Rules>,
}

/// Entries of an `:init`.
#[derive(Clone, Debug, Default)]
pub struct Statements {
    pub facts: Vec<InitialFact>,
    pub(crate) costs: Vec<(FunctionId, BTreeMap<Vec<ObjectId>, u32>)>,
}

impl Statements {
    /// Leaves the problem with an empty `:init`.
    pub(crate) fn take(problem: &mut Problem) -> Self {
        let functions = problem.cost_functions.iter_mut_enumerated();
        let costs = functions.map(|(id, function)| (id, std::mem::take(&mut function.values))).collect();
        Self { facts: std::mem::take(&mut problem.initial), costs }
    }
}

impl Edit {
    /// Changes the objects, the initial state and the outcome of the world against which it was read.
    /// Removals come before additions. The constraints and the rules are left to the caller.
    pub fn apply(&self, world: &mut World) {
        self.declare(world);
        let problem = &mut world.problem;
        let mut facts: BTreeMap<_, _> = problem.initial.drain(..).map(|it| (it.fact, it.span)).collect();
        self.removed.facts.iter().for_each(|it| _ = facts.remove(&it.fact));
        let reset: BTreeSet<_> =
            self.added.facts.iter().filter_map(|it| valued_by(&world.domain, &it.fact)).collect();
        facts.retain(|fact, _| valued_by(&world.domain, fact).is_none_or(|it| !reset.contains(&it)));
        facts.extend(self.added.facts.iter().map(|it| (it.fact.clone(), it.span)));
        problem.initial = facts.into_iter().map(|(fact, span)| InitialFact { fact, span }).collect();
        for (function, removed) in &self.removed.costs {
            problem.cost_functions[*function].values.retain(|it, value| removed.get(it) != Some(value));
        }
        for (function, added) in &self.added.costs {
            problem.cost_functions[*function].values.extend(added.clone());
        }
        if let Some((outcome, span)) = &self.outcome {
            problem.outcome = outcome.clone();
            problem.outcome_span = *span;
            problem.endings.clear();
        }
    }

    pub fn changes_domain(&self) -> bool {
        self.domain.is_some()
    }

    fn declare(&self, World { domain, problem, .. }: &mut World) {
        match &self.domain {
            Some(grown) => domain.clone_from(grown),
            None if self.objects.is_empty() => return,
            None => {}
        }
        for object in &self.objects {
            let id = problem.objects.push(object.clone());
            problem.object_names.claim(&object.name, id);
        }
        let members = |kind: &Type| {
            let objects = problem.objects.iter_enumerated();
            objects.filter(|(_, it)| kind.includes(&domain.types[it.kind])).map(|(id, _)| id).collect()
        };
        problem.members = domain.types.iter().map(members).collect();
    }
}

/// Something that has one value at a time.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Valued<'f> {
    Number(&'f Fluent),
    Object(PredicateId, &'f [ObjectId]),
}

/// The fluent to which the fact gives a value, if it does.
fn valued_by<'f>(domain: &Domain, fact: &'f Fact) -> Option<Valued<'f>> {
    match fact {
        Fact::Plain { predicate, arguments }
            if domain.predicates[*predicate].meaning == Meaning::ObjectFluent =>
        {
            Some(Valued::Object(*predicate, arguments.split_last()?.1))
        }
        _ => fact.value().map(|(fluent, _)| Valued::Number(fluent)),
    }
}

/// `(KEY ENTRY ...)` on one line. Each entry is read by itself, so that none can close the section.
pub fn edit_section(key: &str, entries: &[String]) -> Result<String, Diagnostic> {
    let mut parts = Vec::new();
    for entry in entries {
        let refusal = |cause: &str| Diagnostic::error("malformed", format!("cannot read `{entry}`: {cause}"));
        let nodes = parse_fragment(entry, &|_, _| Span::default()).map_err(|it| refusal(&it.message))?;
        if nodes.is_empty() {
            return Err(refusal("it is empty"));
        }
        parts.extend(nodes.iter().map(Node::on_one_line));
        // In a typed list, the type of a later entry would reach back to this one.
        if key == ":objects" && !matches!(&nodes[..], [.., dash, _] if dash.key() == "-") {
            parts.push("- object".to_owned());
        }
    }
    Ok(list(key, parts))
}
