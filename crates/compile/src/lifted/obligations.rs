//! The modal literals of the initial state and the goal: those that are possible and relevant in this problem.
//!
//! A step opens an obligation when it makes a `justified` fact false or a `delegated` fact true, and a later step
//! must close it. Among the ground steps, back-chaining keeps those whose obligations can be closed, and relaxed
//! reachability those that can happen. The two repeat until no step is lost.
//!
//! No plan has a step that was lost: either the `justified` fact that it needs is not initial and nothing adds it
//! in time, or the goal forbids the delegation that it leaves.

use std::collections::BTreeSet;

use storyplan_analyse::Reachability;
use storyplan_ground::Focus;
use storyplan_model::{
    self as model, Advice, Condition, Diagnostic, Effect, Fact, Halt, IdSet, Interner, Lists, Monitor,
    ObjectId, StepId, World, ids, tuples,
};
use storyplan_task::Task;

use crate::draft::within;
use crate::lifted::literal::{Literal, all, conjuncts};
use crate::lifted::operator::Draft;
use crate::lifted::sorts::type_of;
use crate::lifted::vocabulary::{Modality, Vocabulary};
use crate::tuning::MAX_JUSTIFIED_FACTS;

ids! { ObligationId }

#[derive(Default)]
struct Obligations {
    facts: Interner<ObligationId, Fact>,
    delegations: IdSet<ObligationId>,
    opened: Lists<StepId, ObligationId>,
    closed: Lists<StepId, ObligationId>,
}

/// Adds the `justified` facts to the initial state, and returns what the goal must require.
pub fn open(draft: &mut Draft<'_>) -> Result<Vec<Literal>, Halt> {
    let monitor = draft.monitor;
    let vocabulary = &mut draft.vocabulary;
    let task = ground(&relaxed(vocabulary), monitor)?;
    let obligations = Obligations::new(vocabulary, &task, monitor)?;
    let mut live: Vec<StepId> = task.steps.ids().collect();
    let delegations = obligations.opened_by(&live, true);
    loop {
        let count = live.len();
        live = reachable(&task, obligations.relevant(live, monitor)?, monitor)?;
        if live.len() == count {
            break;
        }
    }
    let justified = obligations.opened_by(&live, false);
    within(justified.len(), MAX_JUSTIFIED_FACTS, "`justified` facts")?;
    let mut goal: Vec<Literal> = justified.into_iter().map(Literal::from_fact).collect();
    for literal in &goal {
        vocabulary.add_initial(literal.fact());
    }
    for literal in &goal {
        if let Some(tracked) = vocabulary.tracking(literal) {
            vocabulary.add_initial(tracked.fact());
        }
    }
    goal.extend(delegations.into_iter().map(|fact| Literal::from_fact(fact).negated()));
    Ok(goal)
}

impl Obligations {
    fn new(vocabulary: &Vocabulary, task: &Task, monitor: &dyn Monitor) -> Result<Self, Halt> {
        let world = &vocabulary.world;
        let mut obligations = Self::default();
        for step in task.steps.ids().map(|id| task.steps.get(id)) {
            monitor.check()?;
            let mut opened = Vec::new();
            let mut closed = Vec::new();
            let effects = &world.domain.actions[step.action].effects;
            for literal in effects.iter().flat_map(|effect| instances(world, effect, step.objects)) {
                let is_delegation = match vocabulary.modality(literal.symbol.predicate) {
                    Some(Modality::Delegated(_)) => true,
                    Some(Modality::Justified { .. }) => false,
                    _ => continue,
                };
                let id = obligations.facts.intern(literal.fact());
                if is_delegation {
                    obligations.delegations.insert(id);
                }
                if literal.symbol.positive == is_delegation { opened.push(id) } else { closed.push(id) }
            }
            obligations.opened.push(opened);
            obligations.closed.push(closed);
        }
        Ok(obligations)
    }

    /// The `delegated` facts that the steps add, or else the `justified` facts that they delete.
    fn opened_by(&self, steps: &[StepId], delegations: bool) -> BTreeSet<&Fact> {
        let opened = steps.iter().flat_map(|&step| &self.opened[step]);
        opened
            .filter(|&&id| self.delegations.contains(id) == delegations)
            .map(|&id| &self.facts[id])
            .collect()
    }

    /// The steps whose delegations some step ends, and whose chosen effects lead to a final step.
    fn relevant(&self, mut steps: Vec<StepId>, monitor: &dyn Monitor) -> Result<Vec<StepId>, Halt> {
        let closings = steps.iter().flat_map(|&step| &self.closed[step]).copied();
        let mut closable: IdSet<ObligationId> =
            closings.filter(|&id| self.delegations.contains(id)).collect();
        let mut relevant = Vec::new();
        loop {
            monitor.check()?;
            let can_close = |step: &mut StepId| self.opened[*step].iter().all(|&id| closable.contains(id));
            let found: Vec<StepId> = steps.extract_if(.., can_close).collect();
            if found.is_empty() {
                return Ok(relevant);
            }
            closable.extend(found.iter().flat_map(|&step| &self.closed[step]).copied());
            relevant.extend(found);
        }
    }
}

fn ground(world: &World, monitor: &dyn Monitor) -> Result<Task, Halt> {
    let opening = storyplan_validate::opening(world, monitor)?;
    match storyplan_ground::ground(world, &opening, &Focus::everything(world), u64::MAX, monitor) {
        // The grounder would blame a place in the author's files, which the compiled actions do not have.
        Err(Halt::Error(error)) if error.code == storyplan_ground::TOO_LARGE => {
            let message = "the world is too large for a lifted `justification`: its actions, with each reason \
                           that they could have, are past the limits on ground size";
            Err(Diagnostic::error("compilation-too-large", message)
                .with_help(Advice::SolveWithoutCompiling)
                .into())
        }
        other => other,
    }
}

fn reachable(task: &Task, steps: Vec<StepId>, monitor: &dyn Monitor) -> Result<Vec<StepId>, Halt> {
    let mut reached = Reachability::new(task, &task.initial, steps);
    while reached.spread(task, |_, _| true) {
        monitor.check()?;
    }
    Ok(reached.steps.iter().collect())
}

/// All that the effect may bring about in the step with these arguments, whatever its condition.
fn instances(world: &World, effect: &Effect, arguments: &[ObjectId]) -> Vec<Literal> {
    let slots = effect.variables.iter().map(|it| it.id.index() + 1).fold(arguments.len(), usize::max);
    let mut binding = arguments.to_vec();
    binding.resize(slots, ObjectId::default());
    let mut instances = Vec::new();
    for objects in tuples(effect.variables.iter().map(|it| &world.problem.members[type_of(it)][..]).collect())
    {
        for (variable, object) in effect.variables.iter().zip(objects) {
            binding[variable.id.index()] = object;
        }
        instances.extend(effect.literals.iter().map(|literal| Literal::from_model(literal).bound(&binding)));
    }
    instances
}

/// The classical world without the bookkeeping and the quantifiers, which are slow to ground and rule out
/// little when nothing is lost.
fn relaxed(vocabulary: &Vocabulary) -> World {
    let is_kept = |literal: &model::Literal| {
        let modality = literal.predicate().and_then(|predicate| vocabulary.modality(predicate));
        matches!(modality, None | Some(Modality::Intends(_)))
    };
    let mut world = vocabulary.world.clone();
    world.domain.derived.clear();
    for action in &mut world.domain.actions {
        let simple = conjuncts(&action.precondition).into_iter().filter(|part| match part {
            Condition::Literal(literal) => is_kept(literal),
            other => matches!(other, Condition::Equal { .. }),
        });
        action.precondition = all(simple.cloned());
        for effect in &mut action.effects {
            effect.literals.retain(is_kept);
        }
        action.effects.retain(|effect| !effect.literals.is_empty());
    }
    world
}
