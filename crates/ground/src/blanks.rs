//! Which goal-valued parameters may stay blank.
//!
//! A blank saves a factor of thousands, but it hides an `intends` fact until the blank is filled. That is
//! safe only if nothing in the world could tell the difference.

use storyplan_model::{
    Action, ActionId, Atom, Condition, ConstraintKind, Effect, Fact, InitialFact, Literal, Meaning, ObjectId,
    PredicateId, Range, Term, VariableId, World,
};

/// A parameter whose only use is the unconditional effect `(intends holder parameter)`.
#[derive(Clone, Copy)]
pub struct BlankParameter {
    pub variable: VariableId,
    pub holder: Term,
}

pub fn blank_parameter(world: &World, id: ActionId) -> Option<BlankParameter> {
    let action = &world.domain.actions[id];
    let goal_valued = action.parameters.iter().filter(|parameter| parameter.range == Range::Literals);
    goal_valued.map(|parameter| parameter.id).find_map(|variable| {
        let unconditional = action.effects.iter().filter(|effect| is_unconditional(effect));
        let mut literals = unconditional.flat_map(|effect| &effect.literals);
        let holder = literals.find_map(|literal| holder_of(literal, variable))?;
        let is_hidden = uses(action, variable) == 1
            && !is_in_pattern(world, id, variable)
            && action.delegatable.is_none()
            && !may_have_scrupulous_actor(world, action)
            && !intentions_are_watched(world);
        is_hidden.then_some(BlankParameter { variable, holder })
    })
}

pub fn is_unconditional(effect: &Effect) -> bool {
    effect.variables.is_empty() && matches!(&effect.condition, Condition::And(parts) if parts.is_empty())
}

/// The holder, if the literal is `(intends holder variable)`.
pub fn holder_of(literal: &Literal, variable: VariableId) -> Option<Term> {
    let Atom::Intends { who, goal } = &literal.atom else { return None };
    let is_bare = matches!(&goal[..], [only] if only.positive && only.atom == Atom::Parameter(variable));
    (literal.positive && is_bare).then_some(*who)
}

fn uses(action: &Action, variable: VariableId) -> usize {
    fn uses_in(literal: &Literal, variable: VariableId) -> usize {
        match &literal.atom {
            Atom::Plain { .. } => 0,
            Atom::Parameter(it) => usize::from(*it == variable),
            Atom::Intends { goal, .. } => goal.iter().map(|part| uses_in(part, variable)).sum(),
        }
    }
    let mut count = 0;
    let mut visit = |literal| count += uses_in(literal, variable);
    action.precondition.for_each_literal(&mut visit);
    for effect in &action.effects {
        effect.condition.for_each_literal(&mut visit);
        effect.literals.iter().for_each(&mut visit);
    }
    count
}

pub fn is_in_pattern(world: &World, action: ActionId, variable: VariableId) -> bool {
    world.problem.constraints.iter().any(|constraint| match &constraint.kind {
        ConstraintKind::RequireStep(pattern) | ConstraintKind::ForbidStep(pattern) => {
            pattern.action == action && pattern.arguments[variable.index()].is_some()
        }
        _ => false,
    })
}

/// Whether an actor could avoid a literal that a blank could stand for, and so refuse to hand it over.
fn may_have_scrupulous_actor(world: &World, action: &Action) -> bool {
    let bears_on_blanks = |predicate: PredicateId| match &world.domain.predicates[predicate].meaning {
        Meaning::Scruple(avoided) => world.domain.predicates[avoided.predicate].is_delegatable,
        _ => false,
    };
    let may_act = |who: ObjectId| {
        action.actors.iter().any(|actor| match *actor {
            Term::Object(object) => object == who,
            Term::Variable(slot) => match action.parameters[slot.index()].range {
                Range::Objects(kind) => world.problem.is_member(who, kind),
                Range::Literals => false,
            },
        })
    };
    let is_stated = |initial: &InitialFact| match &initial.fact {
        Fact::Plain { predicate, arguments } => bears_on_blanks(*predicate) && may_act(arguments[0]),
        _ => false,
    };
    let is_given = |literal: &Literal| literal.positive && literal.predicate().is_some_and(bears_on_blanks);
    let mut changes = world.domain.effects().flat_map(|effect| &effect.literals);
    world.has_scruples() && (world.problem.initial.iter().any(is_stated) || changes.any(is_given))
}

/// Whether an `intends` that a blank could stand for is tested, deleted, or someone's goal.
fn intentions_are_watched(world: &World) -> bool {
    let could_be_blank = |literal: &Literal| match &literal.atom {
        Atom::Intends { goal, .. } => goal.iter().all(|part| match &part.atom {
            Atom::Plain { predicate, .. } => world.domain.predicates[*predicate].is_delegatable,
            Atom::Parameter(_) => true,
            Atom::Intends { .. } => false,
        }),
        _ => false,
    };
    let is_nested = |literal: &Literal| match &literal.atom {
        Atom::Intends { goal, .. } => goal.iter().any(|part| matches!(part.atom, Atom::Intends { .. })),
        _ => false,
    };
    let conditions = (world.domain.actions.iter().map(|action| &action.precondition))
        .chain(world.domain.effects().map(|effect| &effect.condition))
        .chain(world.domain.triggers.iter().map(|trigger| &trigger.context))
        .chain(world.domain.derived.iter().flatten().map(|rule| &rule.body))
        .chain(world.problem.constraints.iter().flat_map(|constraint| constraint.kind.conditions()))
        .chain([&world.problem.outcome]);
    let mut is_tested = false;
    for condition in conditions {
        condition.for_each_literal(&mut |literal| is_tested |= could_be_blank(literal));
    }
    let is_intention = |fact: &Fact| matches!(fact, Fact::Intends { .. });
    let starts_nested = world.problem.initial.iter().any(|initial| match &initial.fact {
        Fact::Intends { goal, .. } => goal.literals().iter().any(|part| is_intention(&part.fact)),
        _ => false,
    });
    let mut changes = world.domain.effects().flat_map(|effect| &effect.literals);
    is_tested || starts_nested || changes.any(|it| is_nested(it) || (!it.positive && could_be_blank(it)))
}
