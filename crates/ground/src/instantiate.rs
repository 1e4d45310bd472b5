//! Puts the ground task together: its facts, what each schema's writer gives, and the problem's own conditions.

use rayon::prelude::*;
use storyplan_model::{
    Condition, ConstraintInstance, ConstraintKind, Fact, FactId, GroundLiteral, Halt, Meaning, Monitor,
    ObjectId, PredicateId, Situation, StepId, StepPattern, World,
};
use storyplan_task::{GroundConstraint, GroundStep, Numbers, Steps, Task};

use crate::atoms::{Atoms, NEVER, Signed, signed};
use crate::dormant::drop_dormant_laws;
use crate::folder::Folder;
use crate::join::Join;
use crate::numbers::intern_comparisons;
use crate::reach::Reach;
use crate::schema::{Kind, Schemas, each_binding, slots_for};
use crate::scruples::ground_scruples;
use crate::tuning::PARALLEL_STEPS;
use crate::writer::Writer;

pub fn instantiate(
    schemas: &Schemas,
    reach: &mut Reach,
    now: &Situation,
    monitor: &dyn Monitor,
) -> Result<Task, Halt> {
    let world = schemas.world;
    let outcome = schemas.focus.outcome.as_ref().unwrap_or(&world.problem.outcome);
    if schemas.has_numbers {
        intern_problem_comparisons(world, outcome, &mut reach.atoms)?;
        intern_characters_comparisons(world, &mut reach.atoms);
    }
    let atoms = &reach.atoms;
    let mut task = Task { derived: vec![Vec::new(); world.domain.derived.len()], ..Task::default() };
    let mut fact_of = vec![None; atoms.len()];
    for atom in (0..atoms.len() as u32).filter(|&atom| atoms.changes(atom) || is_attitude(world, atoms, atom))
    {
        fact_of[atom as usize] = Some(FactId::new(task.facts.len()));
        task.facts.push(atoms.fact(atom));
    }
    if schemas.has_numbers {
        reach.fluents.add_facts(&mut reach.atoms, &mut fact_of, &mut task);
    }
    let reach = &*reach;
    let atoms = &reach.atoms;
    let numbers = std::mem::take(&mut task.numbers);
    let folder = Folder { world, atoms, fact_of: &fact_of, fluents: &reach.fluents, numbers: &numbers };

    let write = |(schema, goal_literals): (_, &Vec<Signed>)| {
        let mut writer = Writer::new(&folder, schema, monitor);
        Join::new(schema, goal_literals, monitor, NEVER - 1, None).run(&mut writer)?;
        Ok(writer)
    };
    let writers: Vec<Result<Writer, Halt>> = if reach.instances < PARALLEL_STEPS {
        schemas.list.iter().zip(&reach.goal_literals).map(write).collect()
    } else {
        schemas.list.par_iter().zip(&reach.goal_literals).with_max_len(1).map(write).collect()
    };
    for writer in writers {
        let writer = writer?;
        task.steps.append(writer.steps);
        task.triggers.extend(writer.triggers);
        if let Kind::Derived { stratum } = writer.schema.kind {
            task.derived[stratum].extend(writer.rules);
        }
    }

    let mut binding = vec![0; slots_for(world, &[], outcome, world.problem.outcome_span)?];
    task.outcome = folder.formula(outcome, &mut binding);
    task.intentions = (0..atoms.len() as u32).filter_map(|atom| folder.intention(atom)).collect();
    task.scruples = ground_scruples(world, &task);
    add_constraints(&folder, &mut task)?;

    task.numbers = Numbers { first_word: task.fact_words(), ..numbers };
    drop_dormant_laws(&mut task);
    task.initial = task.state_of(now);
    task.starts_broken = now.is_broken;
    Ok(task)
}

fn intern_problem_comparisons(world: &World, outcome: &Condition, atoms: &mut Atoms) -> Result<(), Halt> {
    let constraints = world.problem.constraints.iter();
    let conditions = constraints
        .flat_map(|it| it.kind.conditions().map(|condition| (&it.variables[..], condition, it.span)));
    for (variables, condition, span) in conditions.chain([(&[][..], outcome, world.problem.outcome_span)]) {
        let mut binding = vec![0; slots_for(world, variables, condition, span)?];
        each_binding(world, variables, &mut binding, |binding| {
            intern_comparisons(world, atoms, condition, binding)
        });
    }
    Ok(())
}

/// The comparisons within wide goals, and those that scruples are about.
fn intern_characters_comparisons(world: &World, atoms: &mut Atoms) {
    for atom in 0..atoms.len() as u32 {
        let Some(predicate) = atoms.predicate(atom) else { continue };
        if matches!(world.domain.predicates[predicate].meaning, Meaning::WideGoal(_) | Meaning::Scruple(_)) {
            world.comparisons_within(&atoms.fact(atom)).iter().for_each(|it| _ = atoms.intern_literal(it));
        }
    }
}

/// An intention or a scruple keeps its bit even if it never changes, so that one test finds those that anyone has.
fn is_attitude(world: &World, atoms: &Atoms, atom: u32) -> bool {
    let is_scruple = |it: PredicateId| matches!(world.domain.predicates[it].meaning, Meaning::Scruple(_));
    (atoms.intention(atom).is_some() || atoms.predicate(atom).is_some_and(is_scruple))
        && atoms.round(signed(atom, true)) != NEVER
}

fn add_constraints(folder: &Folder, task: &mut Task) -> Result<(), Halt> {
    let world = folder.world;
    for (place, constraint) in world.problem.constraints.iter().enumerate() {
        let mut slots = constraint.variables.len();
        for condition in constraint.kind.conditions() {
            slots = slots.max(slots_for(world, &constraint.variables, condition, constraint.span)?);
        }
        each_binding(world, &constraint.variables, &mut vec![0; slots], |binding| {
            let mut fold = |condition| folder.formula(condition, binding);
            let kind = match &constraint.kind {
                ConstraintKind::Always(it) => ConstraintKind::Always(fold(it)),
                ConstraintKind::Sometime(it) => ConstraintKind::Sometime(fold(it)),
                ConstraintKind::AtMostOnce(it) => ConstraintKind::AtMostOnce(fold(it)),
                ConstraintKind::SometimeBefore(a, b) => ConstraintKind::SometimeBefore(fold(a), fold(b)),
                ConstraintKind::SometimeAfter(a, b) => ConstraintKind::SometimeAfter(fold(a), fold(b)),
                ConstraintKind::AtEnd(it) => ConstraintKind::AtEnd(fold(it)),
                ConstraintKind::Within(steps, it) => ConstraintKind::Within(*steps, fold(it)),
                ConstraintKind::AlwaysWithin(steps, a, b) => {
                    ConstraintKind::AlwaysWithin(*steps, fold(a), fold(b))
                }
                ConstraintKind::HoldDuring(span, it) => ConstraintKind::HoldDuring(span.clone(), fold(it)),
                ConstraintKind::HoldAfter(steps, it) => ConstraintKind::HoldAfter(*steps, fold(it)),
                ConstraintKind::RequireStep(it) => ConstraintKind::RequireStep(matching(&task.steps, it)),
                ConstraintKind::ForbidStep(it) => ConstraintKind::ForbidStep(matching(&task.steps, it)),
            };
            let arguments = constraint.variables.iter().map(|it| ObjectId::from_raw(binding[it.id.index()]));
            let origin = ConstraintInstance { constraint: place, arguments: arguments.collect() };
            let name = format!("constraint-{}", task.constraints.len() + 1);
            let bits = 0..u32::BITS - kind.clock_limit().leading_zeros();
            let clock =
                bits.map(|bit| task.facts.push(Fact::Auxiliary(format!("{name}-clock-{bit}")))).collect();
            let memory = task.facts.push(Fact::Auxiliary(name));
            task.constraints.push(GroundConstraint { kind, memory, clock, origin });
        });
    }
    Ok(())
}

fn matching(steps: &Steps, pattern: &StepPattern) -> Vec<StepId> {
    // No pattern names a blank's argument, so any filling will do.
    let filling = GroundLiteral { fact: Fact::Auxiliary(String::new()), positive: true };
    let fits = |step: GroundStep| {
        step.action == pattern.action && pattern.matches(&step.to_step(Some(filling.clone())))
    };
    steps.ids().filter(|&id| fits(steps.get(id))).collect()
}
